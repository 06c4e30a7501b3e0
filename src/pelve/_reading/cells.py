"""A column of text, and the one format in which all of it can be read.

The shape of a cell is its text with the digits written as 9: "-1,234.50" has the shape
"-9,999.99". Millions of cells have a few dozen shapes, so only those are examined, and all cells
of one shape are converted together: in every format that may apply, of which one is then kept.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from functools import cached_property
from itertools import count
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from pelve._reading.options import FORMATS, quoted

Positions = NDArray[np.intp]
Mask = NDArray[np.bool_]

_PLAIN = str.maketrans(
    "０１２３４５６７８９．，－＋％（）−–’\u00a0\u202f\u2009\n",
    "0123456789.,-+%()--'    ",
    "\u200b\u200e\u200f\ufeff\x00\x1a",
)
_NINES = bytes.maketrans(b"012345678\xff", b"9999999990")
_LEADING_ZERO = re.compile(rb"0(?<![0-9.,]0)")  # kept, as 0.123 cannot mean 123


def tidy(cells: list[str], missing: Collection[str] = ()) -> list[str]:
    """Cells with plain digits, signs and spaces, and none around them. The `missing` are empty."""
    text = "".join(cells)
    if not (text.isascii() and text.isprintable()):
        cells = [cell.translate(_PLAIN) for cell in cells]
    return ["" if missing and c.casefold() in missing else c for c in map(str.strip, cells)]


def shape_of(text: str) -> str:
    """The shape of a tidy cell, or of several on a line each."""
    return _LEADING_ZERO.sub(b"\xff", text.encode()).translate(_NINES).decode()


def _numbered(texts: Iterable[str]) -> tuple[Positions, list[str]]:
    """A number for each text, and the distinct texts that the numbers stand for."""
    known: dict[str, int] = defaultdict(count().__next__)
    return np.fromiter(map(known.__getitem__, texts), np.intp), list(known)


class Cells:
    """The tidy text of one column, and once it is parsed its `values` and a `note` on how."""

    values: NDArray[Any]

    def __init__(self, title: str, lines: Any) -> None:
        self.title, self.lines, self.note = title, lines, ""
        self.blocks: dict[int, str] = {}  # a cell on each line, under the position of the first

    @cached_property
    def labels(self) -> pd.Categorical:
        """The cells of a column that repeats a few."""
        codes, known = _numbered(c for text in self.blocks.values() for c in text.split("\n"))
        return pd.Categorical.from_codes(codes, pd.Index(known, dtype=object))

    def cite(self, at: int | np.intp) -> str:
        """A cell and its place, for a message."""
        start = max(start for start in self.blocks if start <= at)
        cell = self.blocks[start].split("\n")[at - start]
        return f"{quoted(cell)} on line {self.lines[at]}"

    def refuse(self, wrong: Mask | Positions, fault: str) -> None:
        """Raise an error if any cells are wrong. The `fault` may name the first, or its line."""
        for at in (np.flatnonzero(wrong) if wrong.dtype == bool else wrong)[:1]:
            fault = fault.format(cell=self.cite(at), line=self.lines[at])
            raise ValueError(f"column {self.title} {fault}")

    def by_shape(self) -> Iterator[tuple[str, Positions, list[str]]]:
        """The shape, positions and texts of groups that cover the cells."""
        for start, text in self.blocks.items():
            cells = np.array(text.split("\n"), dtype=object)
            codes, shapes = _numbered(shape_of(text).split("\n"))
            for code, shape in enumerate(shapes):
                at = np.flatnonzero(codes == code)
                yield shape, start + at, cells[at].tolist()

    def settle(
        self, readings: dict[str, Any], keep: Mask, flag: str, given: str | None, unlikely: set[str]
    ) -> None:
        """Take the values of the one format that reads every cell to keep.

        `readings` holds the values in each format, with NaN where it fails. The option `flag` may
        have `given` the format. One that is `unlikely` is taken only if no other fits.
        """
        failed = {f: np.isnan(readings[f]) & keep for f in readings if given in (None, f)}
        valid = [f for f in failed if not failed[f].any()]
        if not valid:
            firsts = {failed[f].argmax(): FORMATS[f] for f in reversed(failed)}
            faults = "; ".join(f"{self.cite(at)} rules out {firsts[at]}" for at in sorted(firsts))
            advice = f"Correct it, or change {flag}" if given else "Write all cells one way"
            raise ValueError(f"in column {self.title}, {faults}. {advice}")
        best, *others = [f for f in valid if f not in unlikely] or valid
        differs = {f: (values != readings[best]) & keep for f, values in readings.items()}
        if rivals := [f for f in others if differs[f].any()]:
            choices = " or ".join(f"{FORMATS[f]} ({f})" for f in (best, *rivals))
            fault = f"is ambiguous: {{cell}} may have {choices}. Say which with {flag}"
            self.refuse(differs[rivals[0]], fault)
        self.values = readings[best]
        self.note = FORMATS[best] if any(map(np.any, differs.values())) else ""
