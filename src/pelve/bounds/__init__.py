"""Tools around `pelve.tail_bound` and `pelve.quantile_bound`, from Pinelis (2014)."""

from pelve.bounds._spectrum import multiplier

__all__ = ["multiplier"]
