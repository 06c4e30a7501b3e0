"""One pass over the rows that keeps the chosen columns and accounts for every other line."""

import re
from array import array
from dataclasses import dataclass
from itertools import chain, islice
from statistics import median_low

import numpy as np
from numpy.typing import NDArray

from pelve._reading.cells import Cells
from pelve._reading.columns import clock_column, date_columns, decimal_clues, value_columns
from pelve._reading.files import Source
from pelve._reading.layout import HEAD_ROWS, Row, cell_type, find_layout, is_blank, is_value
from pelve._reading.numbers import Clues
from pelve._reading.options import Options, on_lines, option, quoted
from pelve._reading.splits import spare_column, split_rows
from pelve._reading.words import has_total

_BLOCK_CELLS = 2_000  # rows that live longer draw the garbage collector's full passes
_SUSPECT = {"", *"# \t\u00a0\x1a"}  # how a blank row or a comment may start


@dataclass(frozen=True)
class Table:
    """The chosen columns of a file, still as text."""

    values: list[Cells]
    dates: Cells | None
    lines: NDArray[np.int32]  # where each row stands in the file
    totals: dict[int, bool]  # rows labelled as totals, and whether nothing else can be meant
    skipped: dict[str, NDArray[np.int32]]  # the lines among the rows that are no rows, by reason
    remarks: list[int]  # the lines of titles, units and footnotes around the rows
    clues: Clues
    doubts: list[str]


def collect(source: Source, options: Options) -> Table:
    """Read the source to its end."""
    head: list[Row] = []
    blanks, remarks = array("i"), array("i")
    for line, cells in source.rows:
        if is_blank(cells):
            blanks.append(line)
            continue
        head.append((line, cells))
        if len(head) == HEAD_ROWS:
            break
    if not head:
        raise ValueError("the file is empty")
    layout = find_layout(head, options, source.separator)
    columns, width = layout.columns, len(layout.columns)
    dated = date_columns(columns, options)
    chosen = value_columns(columns, dated, options, complete=len(head) < HEAD_ROWS)
    date = dated[0] if dated and options.date_column is not False else None
    clock = clock_column(columns, date) if date else None
    typed = [column.position for column in columns if column.type in ("number", "date")]
    needed = 1 + max(typed + [column.position for column in chosen])
    remarks.extend(layout.above)
    delimited = source.separator is not None  # else no cell can have slipped to another column
    usual = median_low(len(cells) for _, cells in head[layout.start :])
    spare = spare_column(columns, chosen)

    def repaired(line: int, cells: list[str]) -> bool:
        """Bring an irregular row to the table's width, or say that it holds no data."""
        if is_blank(cells):
            blanks.append(line)
            return False
        if date and date.position == 0 and not cells[0] and not any(map(is_value, cells)):
            remarks.append(line)
            return False
        if len(cells) == width and not cells[0].startswith("#"):
            return True
        short = len(cells) < needed and delimited
        long = delimited and (len(cells) > max(width, usual) or not is_blank(cells[width:]))
        lone = width > 1 and is_blank(cells[1:]) and cell_type(cells[0]) == "text"
        valued = len(cells) >= needed and cell_type(cells[chosen[0].position]) == "number"
        if (re.match(r"#( |$)", cells[0]) and not valued) or (
            short and lone and not _has_fields(cells[0])
        ):
            remarks.append(line)
            return False
        if long or (short and not (len(cells) == 1 and cell_type(cells[0]) == "date")):
            raise ValueError(
                f"line {line} has {len(cells)} cell{'s' * (len(cells) > 1)} where the table has "
                f"{width}: {quoted((source.separator or ' ').join(cells))}. Correct it (a number "
                f"that holds the separator needs quotes), or give {option('separator')} or "
                f"{option('header_line')}"
            )
        cells[:] = (cells + [""] * width)[:width]
        return True

    values = [Cells(column.name) for column in chosen]
    dates = Cells(date.name) if date else None
    lines, totals, split, count = [], {}, array("i"), 0
    rows = chain(head[layout.start :], source.rows)
    while block := list(islice(rows, max(_BLOCK_CELLS // width, 100))):
        block = [
            row
            for row in block
            if (len(row[1]) == width and row[1][0][:1] not in _SUSPECT) or repaired(*row)
        ]
        if not block:
            continue
        body = [cells for _, cells in block]
        lines.append(np.array([line for line, _ in block], dtype=np.int32))
        for column, store in zip(chosen, values, strict=True):
            store.extend([cells[column.position] for cells in body])
        if date and dates:
            texts = [cells[date.position] for cells in body]
            if clock:
                texts = [f"{cells[date.position]} {cells[clock.position]}" for cells in body]
            dates.extend(texts)
        if source.separator and spare:
            split.extend(split_rows(block, columns, spare, source.separator, options))
        if width > 1 and has_total(chain.from_iterable(body)):
            for i, cells in enumerate(body, count):
                if has_total(cells):
                    undated = any(is_blank([cells[column.position]]) for column in dated[:1])
                    totals[i] = undated or has_total(cells[j] for j in typed)
        count += len(body)
    if not count:
        raise ValueError("there are no rows of data")
    clues = decimal_clues(columns, source.separator)
    places = np.concatenate(lines)
    others = {"blank": np.array(blanks, np.int32), "a note": np.array(remarks, np.int32)}
    skipped = {why: at[(at > places[0]) & (at < places[-1])] for why, at in others.items()}
    around = np.setdiff1d(others["a note"], skipped["a note"]).tolist()
    doubts = [f"a cell may be split for want of quotes on {on_lines(split)}"] * bool(split)
    line, first = head[layout.start]
    bare = not any(c.labels for c in columns) and chosen[0].sample.count("0") < 2
    if bare and first == [*map(str, range(width))] and "." in "".join(chosen[0].sample):
        doubts.append(
            f"line {line} was read as data. If it is a header, give {option('header_line')}"
        )
    return Table(values, dates, places, totals, skipped, around, clues, doubts)


def _has_fields(text: str) -> bool:
    """Whether a lone cell is a row of data written with another separator."""
    return any(cell_type(cell) == "number" for cell in re.split(r"[,;|\t]", text)[1:])
