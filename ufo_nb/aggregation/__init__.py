"""From many offers to one."""

from .groups import Aggregate, aggregate, disaggregate
from .uncertain import expected_offer, joint_offer

__all__ = ["Aggregate", "aggregate", "disaggregate", "expected_offer", "joint_offer"]
