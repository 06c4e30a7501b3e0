"""Cells split by an unquoted separator, as 1,500.5 is, in rows that still have the right length.

Such a row has left out its last cell, so a number has moved into the first column after those
that are full of numbers.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from pelve._reading.layout import Column, Row, cell_type, is_value
from pelve._reading.options import Options, option, quoted
from pelve._reading.words import has_total

_DIGIT_FIRST = re.compile(r"\W{0,3}\d")
_HALVES = re.compile(r"\D{0,5}(\d{1,3}[, ]\d{3}(\.\d*)?|\d[\d.]*,\d\d?|0,\d+)\D{0,5}")


def spare_column(columns: list[Column], chosen: list[Column]) -> Column | None:
    """The column that a split cell would push a number into."""
    full = [c for c in columns if 2 * sum(map(is_value, c.sample)) > len(c.sample)]
    last = max(c.position for c in chosen + [c for c in full if c.type != "text"])
    return next(iter(columns[last + 1 :]), None)


def split_rows(
    rows: list[Row], columns: list[Column], spare: Column, separator: str, options: Options
) -> Iterator[int]:
    """The lines in doubt. One with a number where text belongs is refused unless vouched for."""
    at, numeric = spare.position, spare.type == "number"
    for line, cells in rows:
        if not (_DIGIT_FIRST.match(cells[at]) and is_value(cells[at])):
            continue
        pairs = map(separator.join, pairwise(cells[at - 1 if numeric else 0 : at + 1]))
        typed = [cells[c.position] for c in columns[:at] if c.type in ("number", "date")]
        moved = "text" in map(cell_type, typed) and not has_total(typed)
        if moved or any(_HALVES.fullmatch(pair) and is_value(pair) for pair in pairs):
            if not (numeric or options.separator):
                raise ValueError(
                    f"line {line} has {quoted(cells[at])} in column {quoted(spare.name)}, as if a "
                    f"cell had been split: {quoted(separator.join(cells))}. Put a cell that holds "
                    f"the separator in quotes, or give {option('separator')} if the row is right"
                )
            yield line
