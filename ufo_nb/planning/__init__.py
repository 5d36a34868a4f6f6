"""From offers to a bid and schedules."""

from .aggregation import Aggregate, aggregate, disaggregate
from .optimization import optimize
from .planner import plan
from .pulp_models import add_to_problem
from .result import Plan
from .thresholds import at_probability
from .two_steps import conditional_probability, two_step
from .uncertain_aggregation import expected_offer, joint_offer

__all__ = [
    "Aggregate",
    "Plan",
    "add_to_problem",
    "aggregate",
    "at_probability",
    "conditional_probability",
    "disaggregate",
    "expected_offer",
    "joint_offer",
    "optimize",
    "plan",
    "two_step",
]
