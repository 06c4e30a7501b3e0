"""Functions sampled on panels that can be halved, and the rules that integrate them."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import chebyshev, legendre

from pelve._checks import Floats

DEGREE = 24

# Chebyshev nodes include both ends of a panel, so that no jump can hide beside them.
NODES = chebyshev.chebpts2(DEGREE + 1)
TO_SERIES = np.linalg.inv(chebyshev.chebvander(NODES, DEGREE))
INTEGRATE_SERIES = chebyshev.chebint(np.eye(DEGREE + 1), lbnd=-1)
CUMULATE = chebyshev.chebvander(NODES, DEGREE + 1) @ INTEGRATE_SERIES @ TO_SERIES
WEIGHTS = CUMULATE[-1]

_GAUSS_NODES, _GAUSS_WEIGHTS = legendre.leggauss(20)


class Panels:
    """The `values` of a function at the Chebyshev nodes between `edges`, a row for each panel.

    The function may return a stack of arrays; panels and nodes are then the last two axes.
    """

    def __init__(self, function: Callable[[Floats], Floats], edges: Floats) -> None:
        self.function, self.edges = function, edges
        self.half_widths = np.diff(edges) / 2
        self.values = function(nodes_between(edges[:-1], edges[1:]))

    def holding(self, points: Floats) -> np.ndarray:
        """The panel that holds each point."""
        after = np.searchsorted(self.edges, points, side="right")
        return np.clip(after - 1, 0, self.half_widths.size - 1)

    def halve(self, at: np.ndarray) -> np.ndarray:
        """Halve the panels at these ascending places, and give the places of their halves."""
        self.edges = np.insert(self.edges, at + 1, self.edges[at] + self.half_widths[at])
        self.half_widths = np.diff(self.edges) / 2
        self.values = np.insert(self.values, at, 0, axis=-2)
        halves = (at + np.arange(at.size))[:, None] + [0, 1]
        nodes = nodes_between(self.edges[halves], self.edges[halves + 1])
        self.values[..., halves, :] = self.function(nodes)
        return halves


def nodes_between(start: Floats, stop: Floats, nodes: Floats = NODES) -> Floats:
    """A row of nodes for each interval."""
    return start[..., None] + (stop - start)[..., None] * (nodes + 1) / 2


def roughness(values: Floats) -> Floats:
    """The size of each row's last Chebyshev coefficients: an estimate of its error."""
    return np.abs(values @ TO_SERIES[-3:].T).max(axis=-1)


def gauss_rule(edges: Floats) -> tuple[Floats, Floats]:
    """Gauss-Legendre nodes and weights, for a function known to be smooth between the edges."""
    weights = np.diff(edges)[:, None] / 2 * _GAUSS_WEIGHTS
    return nodes_between(edges[:-1], edges[1:], _GAUSS_NODES).ravel(), weights.ravel()
