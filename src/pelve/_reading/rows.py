"""One pass over the rows that keeps the columns that matter and accounts for every other line."""

import re
from array import array
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, islice, pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from pelve._reading.cells import Cells
from pelve._reading.columns import Roles, assign_roles, clock_column, decimal_clues
from pelve._reading.doubts import heading_doubts
from pelve._reading.files import OpenFile
from pelve._reading.layout import HEAD_ROWS, Layout, Row, cell_type, find_layout, is_blank, is_value
from pelve._reading.numbers import Clues
from pelve._reading.options import Options, on_lines, option, quoted
from pelve._reading.words import NOTES, has_total, mentions

_BLOCK_CELLS = 2_000  # rows that live longer draw the garbage collector's full passes
_SUSPECT = {"", *"# \t\u00a0\x1a"}  # how a blank row or a comment may start
_DIGIT_FIRST = re.compile(r"\W{0,3}\d")
_HALVES = re.compile(r"\D{0,5}(\d{1,3}[, ]\d{3}(\.\d*)?|\d[\d.]*,\d\d?|0,\d+)\D{0,5}")


@dataclass(frozen=True)
class Extract:
    """The columns that matter, still as text."""

    roles: Roles
    cells: dict[int, Cells]  # by position
    lines: NDArray[np.int32]  # where each row stands in the file
    totals: dict[int, bool]  # rows labelled as totals, and whether nothing else can be meant
    blanks: NDArray[np.int32]
    remarks: NDArray[np.int32]  # the lines of titles, units, comments and footnotes
    clues: Clues
    doubts: list[str]


def extract(file: OpenFile, options: Options) -> Extract:
    """Read the file's first table to its end."""
    if options.header_line is None:
        options = replace(options, header_line=file.header_line)
    aside = {why: array("i") for why in ("blank", "a note", "another table")}
    blank, head = [], []
    for row in file.rows:
        if row[0] + 1 < (options.header_line or 0):
            aside["blank" if is_blank(row[1]) else "a note"].append(row[0])
        elif is_blank(row[1]):
            blank.append((row[0], [""]))
        else:
            head.append(row)
            if len(head) == HEAD_ROWS:
                break
    if not head and not aside["a note"]:
        raise ValueError("the file is empty")
    layout = find_layout(head, options, file.separator)
    roles = assign_roles(layout.columns, options, complete=len(head) < HEAD_ROWS)
    aside["a note"].extend(layout.above)

    numeric = [*roles.values, *filter(None, [roles.weights])]
    stores = {c.position: Cells(c.title, options.missing) for c in numeric}
    for column in filter(None, [roles.by, *roles.labels, *roles.dates.values()]):
        stores.setdefault(column.position, Cells(column.title))
    clocks = {c.position: clock_column(layout.columns, c) for c in roles.dates.values()}
    body = chain(sorted(row for row in blank + head if row[0] >= layout.start), file.rows)
    rows = _data_rows(body, layout, roles, file.separator, aside)

    totals: dict[int, bool] = {}
    lines, split, count = [], array("i"), 0
    while block := list(islice(rows, max(_BLOCK_CELLS // len(layout.columns), 100))):
        lines.append(np.array([line for line, _ in block], dtype=np.int32))
        for j, store in stores.items():
            if clock := clocks.get(j):
                store.extend([f"{cells[j]} {cells[clock.position]}" for _, cells in block])
            else:
                store.extend([cells[j] for _, cells in block])
        if file.separator:
            split.extend(_split_rows(block, layout, roles, file.separator, options))
        totals |= {count + i: certain for i, certain in _totals(block, layout, roles)}
        count += len(block)
    if not count:
        raise ValueError("there are no rows of data")
    places = np.concatenate(lines)
    for store in stores.values():
        store.lines = places

    doubts = heading_doubts(layout, roles, options) + [
        f"only the first table was read. A second one seems to start on line {line}: to read that, "
        f"give {option('header_line')} {line}"
        for line in aside["another table"]
    ]
    if split:
        doubts.append(f"a cell may be split for want of quotes on {on_lines(split)}")
    blanks, remarks = np.array(aside["blank"]), np.array(aside["a note"])
    clues = decimal_clues(layout.columns, file.separator)
    return Extract(roles, stores, places, totals, blanks, remarks, clues, doubts)


def _data_rows(
    rows: Iterator[Row], layout: Layout, roles: Roles, separator: str | None, aside: dict[str, Any]
) -> Iterator[Row]:
    """The rows of the table, brought to its width. The other lines are noted in `aside`."""
    width, value = len(layout.columns), roles.values[0].position
    needed = 1 + max(layout.typed + [column.position for column in roles.values])
    dates_first = any(column.position == 0 for column in roles.dates.values())
    most, after_break = max(width, layout.usual_cells), False
    for row in rows:
        line, cells = row
        if len(cells) == width and cells[value] and not (after_break or cells[0][:1] in _SUSPECT):
            yield row
            continue
        if is_blank(cells):
            aside["blank"].append(line)
            after_break = True
            continue
        if after_break and layout.is_header(cells):
            aside["another table"].append(line)
            return
        short = bool(separator) and len(cells) < needed  # else no cell can have slipped
        long = separator and (len(cells) > most or not is_blank(cells[width:]))
        valued = len(cells) >= needed and cell_type(cells[value]) == "number"
        lone = short and is_blank(cells[1:]) and cell_type(cells[0]) == "text"
        if (
            (dates_first and not cells[0] and not any(map(is_value, cells)))
            or (re.match(r"#( |$)", cells[0]) and not valued)
            or (lone and not _has_fields(cells[0]))
        ):
            aside["a note"].append(line)
            after_break = True
            continue
        fault = None
        if long or (short and not (len(cells) == 1 and cell_type(cells[0]) == "date")):
            fault = f"{len(cells)} cell{'s' if len(cells) > 1 else ''} where the table has {width}"
        elif separator and not valued and any(map(_is_joined, cells[max(value - 1, 0) :][:3])):
            fault = "no value, but two cells that lack the separator between them"
        if fault:
            raise ValueError(
                f"line {line} has {fault}: {quoted((separator or ' ').join(cells))}. Correct it "
                f"(a number that holds the separator needs quotes), or give "
                f"{option('separator')} or {option('header_line')}"
            )
        after_break = after_break and not any(map(is_value, cells))
        yield line, (cells + [""] * width)[:width]


def _has_fields(text: str) -> bool:
    """Whether a lone cell is a row of data written with another separator."""
    return any(cell_type(cell) == "number" for cell in re.split(r"[,;|\t]", text)[1:])


def _is_joined(cell: str) -> bool:
    """Whether a cell ends in a number after another value, or after what was meant as a tab."""
    parts = re.fullmatch(r"(.{0,200}?\S)([\s;|]+)(\S+)", cell.strip())
    if not parts or is_value(cell) or cell_type(parts[3]) != "number":
        return False
    return parts[2] != " " or is_value(parts[1])


def _totals(block: list[Row], layout: Layout, roles: Roles) -> Iterator[tuple[int, bool]]:
    """The rows labelled as totals, and whether they also lack a date, a group or a number."""
    if len(layout.columns) == 1 or not has_total(chain.from_iterable(row for _, row in block)):
        return
    keys = [column.position for column in roles.dates.values() or filter(None, [roles.by])]
    notes = [c.position for c in layout.columns[1:] if mentions(c.name, NOTES)]
    for i, (_, cells) in enumerate(block):
        nameless = is_blank([cells[j] for j in keys or [0]])  # else no note or sentence is a label
        labels = [c for j, c in enumerate(cells) if j not in notes and c.strip().count(" ") < 6]
        if has_total(cells if nameless else labels):
            yield i, (nameless and bool(keys)) or has_total(cells[j] for j in layout.typed)


def _split_rows(
    block: list[Row], layout: Layout, roles: Roles, separator: str, options: Options
) -> Iterator[int]:
    """The lines that an unquoted 1,500.5 may have filled up to the right length.

    Such a row has left out its last cell, so a number has moved into the first column after those
    that are full of numbers. Where text belongs, it is refused unless vouched for.
    """
    at = 1 + max(layout.last_full, *(column.position for column in roles.values))
    if at == len(layout.columns):
        return
    spare = layout.columns[at]
    for line, cells in block:
        if not (_DIGIT_FIRST.match(cells[at]) and is_value(cells[at])):
            continue
        numeric = spare.type == "number"
        pairs = map(separator.join, pairwise(cells[at - 1 if numeric else 0 : at + 1]))
        typed = [cells[j] for j in layout.typed if j < at and cells[j] not in options.missing]
        moved = "text" in map(cell_type, typed) and not has_total(typed)
        if moved or any(_HALVES.fullmatch(pair) and is_value(pair) for pair in pairs):
            if not (numeric or options.separator):
                raise ValueError(
                    f"line {line} has {quoted(cells[at])} in column {spare.title}, as if a "
                    f"cell had been split: {quoted(separator.join(cells))}. Put a cell that holds "
                    f"the separator in quotes, or give {option('separator')} if the row is right"
                )
            yield line
