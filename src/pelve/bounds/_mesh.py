"""Adaptive quadrature of E g(X) over X > t, in logarithms, for a g that may be huge.

A `Chart` lays a part of a law along a variable v. Its `Mesh` keeps the nodes and their
weights, so that a search over g and t asks the law for few new points.
"""

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np
from numpy.polynomial import chebyshev

from pelve._checks import Floats
from pelve._laws.panels import NODES, WEIGHTS

# A larger loss is stored as this value and the logarithm of the factor that is missing.
LOG_LARGEST = 575.0
_TOLERANCE = 1e-10
_MAX_PANELS = 4000
_GRADING = 4.0 ** -np.arange(1, 17)
_LAST_COEFFICIENTS = np.linalg.inv(chebyshev.chebvander(NODES, NODES.size - 1))[-3:].T
_ROUNDING = 8 * np.finfo(float).eps

LogFunction = Callable[[Floats, Floats], Floats]  # log g at the loss x exp(beyond)


class Nodes(NamedTuple):
    """Losses `x exp(beyond)`, and the logarithms of their weights, without and with g."""

    x: Floats
    beyond: Floats
    log_weight: Floats
    terms: Floats
    error: float = 0.0  # of the sum, relative


class Chart(Protocol):
    """A part of a law, along a variable v that grows with the loss."""

    def place(self, v: Floats) -> tuple[Floats, Floats, Floats]:
        """`x` and `beyond` as in `Nodes`, and the log-density of v."""

    def locate(self, t: float) -> float:
        """The v at which the loss passes t."""

    def doubt(self, v: Floats) -> Floats | float:
        """The relative error of the density."""


class Mesh:
    """Clenshaw-Curtis panels on a chart. Those before `first` are left out of the sum."""

    def __init__(self, chart: Chart, edges: Floats) -> None:
        self.chart, self.edges, self.first = chart, edges, 0
        self._table = self._place(edges[:-1], edges[1:])

    def above(self, t: float) -> list["Mesh"]:
        """Meshes that cover the losses above t. g is not smooth at t, so panels shrink to it."""
        v, left, right = self.chart.locate(t), self.edges[:-1], self.edges[1:]
        self.first = int(np.flatnonzero(3 * (left - v) < right - left).max(initial=-1)) + 1
        meshes = [self] if self.first < left.size else []
        end = self.edges[self.first]
        if self.first and v < end:
            edges = np.append(self.edges[: self.first + 1], v + (end - v) * _GRADING)
            meshes.append(Mesh(self.chart, np.unique(np.maximum(edges, max(v, left[0])))))
        return meshes

    def weigh(self, log_g: LogFunction) -> Nodes:
        """The nodes, a row for each panel."""
        x, beyond, log_weight, _ = self._table[:, self.first :]
        return Nodes(x, beyond, log_weight, np.fmax(log_weight + log_g(x, beyond), -np.inf))

    def refine(self, nodes: Nodes, log_total: float) -> tuple[bool, float]:
        """Halve the panels that spoil the total. Say whether there were any, and the error."""
        shares = np.exp(nodes.terms - log_total)
        roughness = np.abs((shares / WEIGHTS) @ _LAST_COEFFICIENTS).max(axis=1)

        # Rounding in x or in a large logarithm looks like roughness, and halving cannot help.
        rows, peak = np.arange(len(shares)), nodes.terms.argmax(axis=1)
        span = np.where(nodes.beyond[:, -1] > 0, np.inf, nodes.x[:, -1] - nodes.x[:, 0])
        noise = np.abs(nodes.x[:, -1] / span) + np.abs(nodes.log_weight[rows, peak])
        doubt = (shares * self._table[3, self.first :]).sum()
        resolvable = roughness * WEIGHTS[peak] > _ROUNDING * noise * shares[rows, peak]
        error = np.where(resolvable, roughness, 0.0)

        # A narrow peak between two nodes rises above them by less than they fall off.
        inner = np.clip(peak, 1, NODES.size - 2)
        height = nodes.terms[rows, peak]
        fall = height - np.minimum(nodes.terms[rows, inner - 1], nodes.terms[rows, inner + 1])
        hidden = (inner == peak) & (fall > 5) & (fall < 1e12) & (height + fall > log_total - 30)

        at = self.first + np.flatnonzero((error > _TOLERANCE) | hidden)
        at = at[self.edges[at + 1] - self.edges[at] > _ROUNDING * np.abs(self.edges[at])]
        halve = 0 < at.size <= _MAX_PANELS - self.edges.size
        if halve:
            self._halve(at)
        return halve, float(error.sum() + doubt)

    def _halve(self, at: np.ndarray) -> None:
        copies = np.ones(self.edges.size - 1, dtype=int)
        copies[at] = 2
        self.edges = np.insert(self.edges, at + 1, (self.edges[at] + self.edges[at + 1]) / 2)
        self._table = np.repeat(self._table, copies, axis=1)
        halves = ((at + np.arange(at.size))[:, None] + [0, 1]).ravel()
        self._table[:, halves] = self._place(self.edges[halves], self.edges[halves + 1])

    def _place(self, left: Floats, right: Floats) -> Floats:
        half = (right - left)[:, None] / 2
        v = left[:, None] + half * (NODES + 1)
        x, beyond, log_density = self.chart.place(v)
        log_weight = np.fmax(log_density + np.log(half * WEIGHTS), -np.inf)
        return np.stack(np.broadcast_arrays(x, beyond, log_weight, self.chart.doubt(v)))


def integrate(atoms: Nodes, meshes: list[Mesh], t: float, log_g: LogFunction) -> Nodes:
    """The atoms, joined by nodes of the meshes above t that are fine enough for g."""
    meshes = [part for mesh in meshes for part in mesh.above(t)]
    while True:
        parts = [mesh.weigh(log_g) for mesh in meshes]
        columns = zip(*(part[:4] for part in [atoms, *parts]), strict=True)
        x, beyond, log_weight, terms = (np.concatenate(c, axis=None) for c in columns)
        total = log_sum(terms)
        if not np.isfinite(total):
            return Nodes(x, beyond, log_weight, terms)
        reports = [mesh.refine(part, total) for mesh, part in zip(meshes, parts, strict=True)]
        if not any(halved for halved, _ in reports):
            return Nodes(x, beyond, log_weight, terms, sum(error for _, error in reports))


def log_sum(terms: Floats) -> float:
    """log(sum(exp(terms))); scipy's checks cost more than the sum, in a search's inner loop."""
    top = terms.max(initial=-np.inf)
    return float(top + np.log(np.exp(terms - top).sum()) if np.isfinite(top) else top)
