"""The global minimum of the MSE objective, by branch and bound.

The agents' changes ES - VaR, times the roots of their weights, draw a curve as the multiplier c
varies, and we want its point closest to the origin. Since t ES(t) is concave in t (Laudagé and
Sass, Lemma 2.4), every change is concave in 1/c. So a piece of the curve strays from its chord
by at most twice as much as its midpoint does. That bounds the distance on the whole piece: we
drop the pieces that cannot hold the minimum and cut the others until they are straight.
"""

from collections.abc import Sequence

import numpy as np

from pelve._checks import Floats
from pelve._laws.base import Law
from pelve._laws.discrete import Atomic
from pelve._solve import first_crossing

TOLERANCE = 1e-10  # distances this close, relative to the one at c = 1, are tied
ROUNDING = 1e-13  # a piece that strays no further from its chord is straight
CUTS = 4  # pieces made of each piece in a round
WINDOW = 1e-3  # how far, relatively, the last step looks for a zero of the slope
UP, DOWN = 1, -1  # the direction in which c runs through a flat minimum


def es_level(multiplier: Floats, level: Floats) -> Floats:
    """The product of the two, and exactly 1 at the largest multiplier."""
    return np.where(multiplier >= 1 / level, 1.0, multiplier * level)


def _length(vectors: Floats) -> Floats:
    return np.linalg.norm(vectors, axis=0)


class ChangeCurve:
    """The weighted changes of several laws at each of several VaR levels, which `row` indexes."""

    def __init__(self, laws: Sequence[Law], weights: Floats, level: Floats) -> None:
        self.laws, self.roots, self.level = laws, np.sqrt(weights)[:, None], level
        at, unit = level, np.abs(self._changes(level, level)).max(axis=0)
        # Where every tail is flat, the first change that is not zero sets the unit.
        while ((unit == 0) & (at < 1)).any():
            at = np.minimum(2 * at, 1)
            unit = np.where(unit > 0, unit, np.abs(self._changes(at, level)).max(axis=0))
        self.unit = np.where((unit > 0) & (unit < np.inf), unit, 1)

    def _changes(self, at: Floats, level: Floats) -> Floats:
        return self.roots * np.array([law.gap(at, level) for law in self.laws])

    def point(self, c: Floats, row: np.ndarray) -> Floats:
        """One column of changes per multiplier. A mean of minus infinity counts as remote."""
        level = self.level[row]
        return np.maximum(self._changes(es_level(c, level), level) / self.unit[row], -1e100)

    def descent(self, c: Floats, row: np.ndarray, side: int) -> Floats:
        """Positive where the distance falls as c moves in the direction `side`."""
        at = np.minimum(c * self.level[row], 1 - 1e-12)
        point, speed = self.point(c, row), self._changes(at, at) / self.unit[row]
        return side * (point * speed).sum(axis=0) - TOLERANCE * _length(point) * _length(speed)


def minimisers(laws: Sequence[Law], weights: Floats, level: Floats, side: int = UP) -> Floats:
    """The smallest minimiser at each level or, going DOWN, the end of its flat stretch."""
    if not level.size:
        return np.empty(0)
    curve = ChangeCurve(laws, weights, level)
    pieces = _straight_pieces(curve)
    groups = np.split(pieces, np.searchsorted(pieces["row"], np.arange(1, level.size)))
    rough = np.array([_end_of_stretch(group, side) for group in groups])
    rough = np.clip(rough, 1, 1 / level)
    # Between its atoms a sample's curve is straight, and the closest point of a chord is exact.
    return rough if pieces["error"].max() <= ROUNDING else _polish(curve, rough, side)


def _cut(curve: ChangeCurve, row: np.ndarray, start: Floats, stop: Floats) -> np.ndarray:
    """Cut each piece, and bound the distance on every part: a record for each."""
    edges = np.geomspace(start, stop, CUTS + 1)
    midpoints = 2 / (1 / edges[:-1] + 1 / edges[1:])  # halfway in 1/c
    grid = np.vstack([edges, midpoints])
    points = curve.point(grid.ravel(), np.tile(row, len(grid)))
    at_edges, middle = np.hsplit(points, [edges.size])
    first, last = at_edges[:, : -row.size], at_edges[:, row.size :]

    chord, bulge = last - first, middle - (first + last) / 2
    span, error = _length(chord), 2 * _length(bulge)
    share = np.clip(-(first * chord).sum(axis=0) / np.maximum(span**2, 1e-300), 0, 1)
    nearest = _length(first + share * chord)
    monotone = _length(np.maximum(np.maximum(last, -first), 0))  # no change rises with c
    ceiling = np.minimum(nearest + error, _length(middle))
    columns = {
        "row": np.tile(row, CUTS),
        "start": edges[:-1].ravel(),
        "stop": edges[1:].ravel(),
        "share": share,  # how far along the chord its closest point lies
        "still": span <= TOLERANCE,
        "error": error,  # how far the curve can be from the chord
        "noise": _length(np.minimum(bulge, 0)),  # only rounding can break concavity
        "entry": _length(first) - error,  # the least that the distance at the start can be
        "floor": np.clip(nearest - error, monotone, ceiling),
        "ceiling": ceiling,
    }
    parts = np.empty(CUTS * row.size, [(name, column.dtype) for name, column in columns.items()])
    for name, column in columns.items():
        parts[name] = column
    return parts


def _straight_pieces(curve: ChangeCurve) -> np.ndarray:
    """The pieces on which the minimum may lie, in order, with `entry` measured from it."""
    size = curve.level.size
    # Cutting samples down to their atoms is quicker than polishing across their kinks.
    straight = ROUNDING if all(isinstance(law, Atomic) for law in curve.laws) else TOLERANCE
    pieces = _cut(curve, np.arange(size), np.ones(size), 1 / curve.level)
    while True:
        best, attainable = np.full(size, np.inf), np.full(size, straight)
        np.minimum.at(best, pieces["row"], pieces["ceiling"])
        pieces = pieces[pieces["floor"] <= best[pieces["row"]] + TOLERANCE]
        np.maximum.at(attainable, pieces["row"], 8 * pieces["noise"])
        bent = pieces["error"] > attainable[pieces["row"]]
        bent &= pieces["stop"] > pieces["start"] * (1 + 1e-13)
        if not bent.any():
            pieces["entry"] -= best[pieces["row"]]
            return pieces[np.lexsort((pieces["start"], pieces["row"]))]
        parts = _cut(curve, *(pieces[name][bent] for name in ("row", "start", "stop")))
        pieces = np.concatenate([pieces[~bent], parts])


def _end_of_stretch(pieces: np.ndarray, side: int) -> float:
    """Where the first run of tied pieces stops falling, as c moves in the direction `side`."""
    apart = (pieces["start"][1:] != pieces["stop"][:-1]) | (pieces["entry"][1:] > 2 * TOLERANCE)
    run = pieces[: apart.argmax() + 1] if apart.any() else pieces
    run, near_end = (run, 0) if side == UP else (run[::-1], 1)
    share = np.where(run["still"], near_end, run["share"])
    turns = np.flatnonzero(share != 1 - near_end)
    at = turns[0] if turns.size else -1
    return float(1 / ((1 - share[at]) / run["start"][at] + share[at] / run["stop"][at]))


def _polish(curve: ChangeCurve, rough: Floats, side: int) -> Floats:
    """Values fix a smooth minimum to half their digits only; the slope's zero gives the rest."""
    row = np.arange(rough.size)
    ends = [np.clip(rough * (1 + way * WINDOW), 1, 1 / curve.level) for way in (-side, side)]
    root = side * first_crossing(
        lambda c, at: curve.descent(side * c, at.astype(int), side),
        side * ends[0],
        side * ends[1],
        row.astype(float),
    )
    root = np.where(np.isfinite(root), root, rough)
    loss = _length(curve.point(root, row)) - _length(curve.point(rough, row))
    return np.where(loss <= TOLERANCE / 100, root, rough)
