"""A column of text, grouped by shape.

The shape of a cell is its text with the digits written as 9: "-1,234.50" has the shape
"-9,999.99". Millions of cells have a few dozen shapes, so a format is decided for the whole
column by looking at those, and all cells of one shape are converted together.
"""

import re
from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from pelve._reading.options import quoted
from pelve._reading.words import MISSING

Positions = NDArray[np.intp]

_PLAIN = str.maketrans(
    "０１２３４５６７８９．，－＋％（）−–’\u00a0\u202f\u2009\n",
    "0123456789.,-+%()--'    ",
    "\u200b\u200e\u200f\ufeff\x00\x1a",
)
_NINES = bytes.maketrans(b"012345678\xff", b"9999999990")
_LEADING_ZERO = re.compile(rb"0(?<![0-9.,]0)")  # kept, as 0.123 cannot mean 123


def tidy(cell: str) -> str:
    """A cell with plain digits, signs and spaces, and none around it."""
    return (cell if cell.isascii() and cell.isprintable() else cell.translate(_PLAIN)).strip()


def shape_of(text: str) -> str:
    """The shape of a tidy cell, or of several on a line each."""
    return _LEADING_ZERO.sub(b"\xff", text.encode()).translate(_NINES).decode()


def is_missing(shape: str) -> bool:
    """Whether a cell says that there is no value."""
    return shape.casefold() in MISSING


class Cells:
    """The cells of one column, stored compactly in blocks. The `missing` codes become empty."""

    def __init__(self, title: str, missing: Sequence[str] = ()) -> None:
        self.title = f"column {title}"
        self._missing = {code + unit for code in missing for unit in ("", "%")}
        self.shapes: dict[str, int] = {}
        self.lines = np.zeros(0, dtype=np.int32)  # where the cells stand in the file
        self._blocks: list[tuple[str, NDArray[np.int32]]] = []

    def extend(self, cells: Sequence[str]) -> None:
        """Append a block of cells."""
        text = "".join(cells)
        plain = text.isascii() and not any(mark in text for mark in "\n\x00\x1a")
        tidied = map(str.strip, cells) if plain else map(tidy, cells)
        text = "\n".join(
            ["" if c in self._missing else c for c in tidied] if self._missing else tidied
        )
        codes, shapes = pd.factorize(np.array(shape_of(text).split("\n"), dtype=object))
        known = [self.shapes.setdefault(shape, len(self.shapes)) for shape in shapes]
        self._blocks.append((text, np.array(known, dtype=np.int32)[codes]))

    def labels(self) -> pd.Categorical:
        """The cells as they are written, for a column that repeats a few."""
        known: dict[str, int] = {}
        cells = (cell for text, _ in self._blocks for cell in text.split("\n"))
        codes = np.fromiter((known.setdefault(cell, len(known)) for cell in cells), np.int32)
        return pd.Categorical.from_codes(codes, pd.Index(known, dtype=object))

    def filled(self) -> NDArray[np.bool_]:
        """Which cells hold something."""
        return ~np.array([*map(is_missing, self.shapes)])[self.codes()]

    def codes(self) -> NDArray[np.int32]:
        """For each cell, the position of its shape in `shapes`."""
        return np.concatenate([codes for _, codes in self._blocks])

    def groups(self, keep: NDArray[np.bool_]) -> Iterator[tuple[str, Positions, list[str]]]:
        """The shape, positions and texts of groups that cover the cells to keep."""
        shapes, start = list(self.shapes), 0
        for text, codes in self._blocks:
            at = np.flatnonzero(keep[start : start + len(codes)])
            cells = np.array(text.split("\n") if at.size else [], dtype=object)
            at = at[np.argsort(codes[at], kind="stable")]
            for group in np.split(at, np.flatnonzero(np.diff(codes[at])) + 1) if at.size else ():
                yield shapes[codes[group[0]]], start + group, cells[group].tolist()
            start += len(codes)

    def first_of_each(self, keep: NDArray[np.bool_]) -> dict[str, int]:
        """Each shape among the cells to keep, with its first position, in file order."""
        shapes, at = list(self.shapes), np.flatnonzero(keep)
        firsts = pd.Series(self.codes()[at]).drop_duplicates()
        return {shapes[code]: int(at[i]) for i, code in firsts.items()}

    def cite(self, position: int) -> str:
        """A cell and its place, for a message."""
        _, _, (text,) = next(self.groups(np.arange(len(self.lines)) == position))
        return f"{quoted(text)} on line {self.lines[position]}"
