"""A column of text, grouped by shape.

The shape of a cell is its text with the digits written as 9: "-1,234.50" has the shape
"-9,999.99". Millions of cells have a few dozen shapes, so a format is decided for the whole
column by looking at those, and all cells of one shape are converted together.
"""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import count

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from pelve._checks import Floats
from pelve._reading.options import quoted
from pelve._reading.words import MISSING

Positions = NDArray[np.intp]
Stamps = NDArray[np.datetime64]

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

    numbers: Floats  # once they are parsed
    dates: Stamps
    note = ""  # on how they were read

    def __init__(self, title: str, lines: Sequence[int], missing: Sequence[str]) -> None:
        self.title, self.lines = f"column {title}", lines
        self._missing = {code + unit for code in missing for unit in ("", "%")}
        self._shapes: dict[str, int] = defaultdict(count().__next__)  # numbered as they come
        self._codes = array("i")  # the number of each cell's shape
        self._blocks: dict[int, str] = {}  # a cell on each line, under the position of the first

    def extend(self, cells: Sequence[str]) -> None:
        """Append a block of cells."""
        text = "".join(cells)
        plain = text.isascii() and not any(mark in text for mark in "\n\x00\x1a")
        tidied = ["" if c in self._missing else c for c in map(str.strip if plain else tidy, cells)]
        self._blocks[len(self._codes)] = text = "\n".join(tidied)
        self._codes.fromlist([self._shapes[shape] for shape in shape_of(text).split("\n")])

    @cached_property
    def labels(self) -> pd.Categorical:
        """The cells as they are written, for a column that repeats a few."""
        known: dict[str, int] = defaultdict(count().__next__)
        codes = [known[cell] for text in self._blocks.values() for cell in text.split("\n")]
        return pd.Categorical.from_codes(codes, pd.Index(known, dtype=object))

    def filled(self) -> NDArray[np.bool_]:
        """Which cells hold something."""
        return ~np.array([*map(is_missing, self._shapes)])[self._codes]

    def groups(self, keep: NDArray[np.bool_]) -> Iterator[tuple[str, Positions, list[str]]]:
        """The shape, positions and texts of groups that cover the cells to keep."""
        shapes, kept = list(self._shapes), np.where(keep, self._codes, -1)
        for start, text in self._blocks.items():
            cells = np.array(text.split("\n"), dtype=object)
            codes = kept[start : start + len(cells)]
            for code in np.unique(codes[codes >= 0]):
                at = np.flatnonzero(codes == code)
                yield shapes[code], start + at, cells[at].tolist()

    def first_of_each(self, keep: NDArray[np.bool_]) -> dict[str, int]:
        """Each shape among the cells to keep, with its first position, in file order."""
        shapes, firsts = list(self._shapes), pd.Series(np.asarray(self._codes))[keep]
        return {shapes[code]: at for at, code in firsts.drop_duplicates().items()}

    def cite(self, position: int | np.intp) -> str:
        """A cell and its place, for a message."""
        start = max(start for start in self._blocks if start <= position)
        cell = self._blocks[start].split("\n")[position - start]
        return f"{quoted(cell)} on line {self.lines[int(position)]}"
