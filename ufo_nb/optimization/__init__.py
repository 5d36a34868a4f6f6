"""From one offer and its costs to a schedule."""

from .optimizer import optimize
from .pulp_models import add_to_problem
from .reserve import Reserve
from .thresholds import at_probability
from .two_steps import conditional_probability, two_step

__all__ = ["Reserve", "add_to_problem", "at_probability", "conditional_probability", "optimize", "two_step"]
