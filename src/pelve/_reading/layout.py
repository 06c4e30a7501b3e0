"""Where the table starts and what its columns are called, judged from the first rows."""

import re
from collections import Counter
from dataclasses import dataclass
from itertools import zip_longest

from pelve._reading.cells import is_missing, shape_of, tidy
from pelve._reading.dates import date_spelling
from pelve._reading.numbers import number_form
from pelve._reading.options import Options, option, quoted
from pelve._reading.words import DATE, KNOWN, key

Row = tuple[int, list[str]]  # the number of its first line, and its cells
HEAD_ROWS = 300

_UNITS = re.compile(r"[(\[].*[)\]]|(?i:in .*|units?)|[A-Z]{3}|\W+")


def cell_type(cell: str) -> str:
    """One of "missing", "number", "date" and "text"."""
    shape = shape_of(tidy(cell))
    if is_missing(shape):
        return "missing"
    return "number" if number_form(shape) else "date" if date_spelling(shape) else "text"


def is_blank(cells: list[str]) -> bool:
    """Whether a row has nothing in it."""
    return not tidy("".join(cells))


@dataclass(frozen=True)
class Column:
    """A column as the first rows show it."""

    position: int
    labels: tuple[str, ...]  # its cells in the header rows, the main one first
    name: str
    type: str
    sample: list[str]


@dataclass(frozen=True)
class Layout:
    """The columns of a table, and where in the first rows its data start."""

    columns: list[Column]
    start: int
    width: int  # no row may have a value beyond it
    above: list[int]  # the lines before the data, but for the one of names


def find_layout(head: list[Row], options: Options) -> Layout:
    """Tell titles, names and units from data. `head` holds no blank row."""
    rows = [[tidy(cell) for cell in cells] for _, cells in head]
    grid = [[cell_type(cell) for cell in row] for row in rows]
    asked = options.header_line
    top = next((i for i, (line, _) in enumerate(head) if line == asked), None) if asked else 0
    if top is None:
        raise ValueError(
            f"{option('header_line')} must be one of the first {HEAD_ROWS} lines that are not "
            f"blank, got {asked}"
        )
    valued = [row for row in grid[top + bool(asked) :] if "number" in row or "date" in row]
    if not valued:
        raise ValueError(
            f"there are no numbers in its first {HEAD_ROWS} rows; line {head[-1][0]} reads "
            f"{quoted(' '.join(rows[-1]))}. If there should be, give {option('separator')} or "
            f"{option('encoding')}"
        )
    lower = valued[len(valued) // 4 :]
    types = [_main_type(column) for column in zip_longest(*lower, fillvalue="missing")]
    typed = {j: kind for j, kind in enumerate(types) if kind in ("number", "date")}

    def seen(i: int) -> list[str]:
        """What row i has where numbers and dates belong: "fit", "missing", "text" or "absent"."""
        found = (grid[i][j] if j < len(grid[i]) else "absent" for j in typed)
        return [
            "fit" if kind == wanted else "text" if kind in ("number", "date") else kind
            for kind, wanted in zip(found, typed.values(), strict=True)
        ]

    def is_remark(i: int) -> bool:
        return bool(re.fullmatch(r"#(\D.*)?|.*:", rows[i][0]))

    if asked is not None:
        start, block = top + bool(asked), [top] * bool(asked)
    else:
        fitting = [i for i in range(len(rows)) if "fit" in seen(i) and not is_remark(i)]
        clean = [i for i in fitting if set(seen(i)) <= {"fit", "missing"}]
        start = (clean or fitting or [1])[0]
        # Rows with gaps or faults before the first clean one are data too, if a header is above.
        headers = [i for i in range(start) if "text" in seen(i) and "fit" not in seen(i)]
        block = [i for i in headers if sum(map(bool, rows[i])) > 1 or len(types) == 1]
        block = block or [i for i in headers if rows[i][-1] and len(rows[i]) >= len(types)]
        if block:
            start = block[-1] + 1
            block = [i for i in block if not any(i < k < start for k in fitting)]
        else:
            start = next((i for i in fitting if "absent" not in seen(i)), start)
            if 0 in typed and len(rows[start]) > 1 and _names_are_numbers(rows[start]):
                start, block = start + 1, [start]

    expected = KNOWN | {key(name) for name in options.columns}

    def merit(i: int) -> tuple[bool, int, int]:
        return any(key(cell) in expected for cell in rows[i]), sum(map(bool, rows[i])), i

    header = max(block, key=merit, default=None)
    labelled = []
    if header is not None:
        # Under the names may come units or tickers. A lone word among numbers is a faulty value.
        start = header + 1
        while start < len(rows) and "fit" not in seen(start) and "text" in seen(start):
            if len(typed) < 2 and not all(_UNITS.fullmatch(rows[start][j]) for j in typed):
                break
            start += 1
        over = [i for i in block if i == header - 1 and len(types) > 1]
        labelled = [rows[i] for i in (header, *range(header + 1, start), *over)]
    body = rows[start:]
    if not body:
        raise ValueError(f"there are no rows under the header on line {head[start - 1][0]}")
    width = len(labelled[0]) if labelled else max(len(types), len(body[0]))
    labels = list(zip_longest(*labelled, [""] * width, fillvalue=""))[:width]
    names = _names(labels)
    columns = []
    for j in range(width):
        sample = [row[j] if j < len(row) else "" for row in body]
        kind = types[j] if j < len(types) else "missing"
        if kind == "missing":
            kind = _main_type(tuple(map(cell_type, sample)))
        columns.append(Column(j, tuple(filter(None, labels[j])), names[j], kind, sample))
    return Layout(columns, start, width, [head[i][0] for i in range(start) if i != header])


def _main_type(types: tuple[str, ...]) -> str:
    present = [kind for kind in ("number", "date", "text") if kind in types]
    return max(present, key=types.count, default="missing")


def _names_are_numbers(row: list[str]) -> bool:
    """Whether a row is like "Date,7203,6758", or the ",0,1" that pandas writes."""
    if not row[0]:
        return row[1:] == [str(j) for j in range(len(row) - 1)]
    return row[0].isalpha() and all(c.isdigit() or cell_type(c) == "text" for c in row[1:])


def _names(labels: list[tuple[str, ...]]) -> list[str]:
    """One name for each column: its main label, longer if others share it, or its number."""
    mains = [next((cell for cell in cells if key(cell) in DATE), cells[0]) for cells in labels]
    counts = Counter(mains)
    return [
        main if main and counts[main] == 1 else " ".join(filter(None, cells)) or str(j)
        for j, (main, cells) in enumerate(zip(mains, labels, strict=True), 1)
    ]
