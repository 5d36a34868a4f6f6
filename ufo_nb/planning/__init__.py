"""From a fleet to a plan. The names of `optimization` and `aggregation` can be imported from here too."""

from ..aggregation import Aggregate, aggregate, disaggregate, expected_offer, joint_offer
from ..optimization import (
    Reserve,
    add_to_problem,
    at_probability,
    conditional_probability,
    optimize,
    two_step,
)
from .planner import plan
from .result import Plan
from .tariffs import Tariff

__all__ = [
    "Aggregate",
    "Plan",
    "Reserve",
    "Tariff",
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
