"""Section 4 of the paper, rerun on real prices."""

from ufo_nb.experiments.reproduction import reproduce

__all__ = ["reproduce"]
