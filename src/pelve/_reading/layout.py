"""Where the table starts and what its columns are called, judged from the first rows."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from statistics import median_low, mode

from pelve._reading.cells import is_missing, shape_of, tidy
from pelve._reading.dates import date_spelling
from pelve._reading.numbers import number_form
from pelve._reading.options import Options, option, quoted
from pelve._reading.words import DATE, KNOWN, NOTES, key

Row = tuple[int, list[str]]  # the number of its first line, and its cells
HEAD_ROWS = 300

_UNITS = re.compile(r"[(\[].*[)\]]|(?i:in .*|units?)|[A-Z]{3}|\W+")
_FAULTY = re.compile(r"[^a-zA-Z]*\d.?|[-+]?(?i:inf|infinity)|(\w+ )?-?\d+[.,]\d+|#[A-Z/0]+[!?]")


def cell_type(cell: str) -> str:
    """One of "missing", "number", "date" and "text"."""
    shape = shape_of(tidy(cell))
    if is_missing(shape):
        return "missing"
    return "number" if number_form(shape) else "date" if date_spelling(shape) else "text"


def is_value(cell: str) -> bool:
    """Whether a cell is a number or a date."""
    return cell_type(cell) in ("number", "date")


def is_blank(cells: list[str]) -> bool:
    """Whether a row has nothing in it."""
    return not tidy("".join(cells))


@dataclass(frozen=True, eq=False)
class Column:
    """A column as the first rows show it."""

    position: int
    labels: tuple[str, ...]  # its cells in the header rows, the main one first
    name: str
    title: str  # for messages: the name in quotes, after the position if others share it
    type: str
    sample: list[str]


@dataclass(frozen=True)
class Layout:
    """The columns of a table, and where its data start."""

    columns: list[Column]
    typed: list[int]  # the positions of the columns of numbers and dates
    last_full: int  # the position of the last that has a number or date in most rows
    start: int  # the first line of data
    above: list[int]  # the lines before that, but for the one of names
    usual_cells: int  # in a row, which may end in a separator

    def is_header(self, cells: list[str]) -> bool:
        """Whether a row after a blank line or a title names the columns of another table."""
        words = {j: tidy(cell) for j, cell in enumerate(cells) if cell_type(cell) == "text"}
        if cells[0].startswith("#") or any(map(is_value, cells)):
            return False
        if any(words.get(c.position) in c.labels for c in self.columns if c.type == "number"):
            return True
        other_width = len(cells) != len(self.columns) and len(words) > 1
        return other_width or len(words.keys() & self.typed) > 1


def find_layout(
    head: list[Row], header_line: int | None, options: Options, separator: str | None
) -> Layout:
    """Tell titles, names and units from data. `head` holds no blank row."""
    lines = [line for line, _ in head]
    rows = [[tidy(cell) for cell in cells] for _, cells in head]
    grid = [["missing" if c in options.missing else cell_type(c) for c in row] for row in rows]
    end = _first_table_end(lines, grid)
    lines, rows, grid = lines[:end], rows[:end], grid[:end]
    header, start = None, 0
    if header_line:
        if header_line not in lines:
            raise ValueError(
                f"{option('header_line')} must be a line with text in it, got {header_line}"
            )
        header = lines.index(header_line)
        start = header + 1
    valued = [row for row in grid[start:] if "number" in row or "date" in row]
    if not valued:
        raise ValueError(
            f"no numbers were found; line {lines[-1]} reads {quoted(' '.join(rows[-1]))}. If "
            f"there should be some, give {option('separator')} or {option('encoding')}"
        )
    lower = valued[len(valued) // 4 :]
    types = [_main_type(column) for column in zip_longest(*lower, fillvalue="missing")]
    typed = [j for j, kind in enumerate(types) if kind in ("number", "date")]
    fits = [{_fit(row, j, types[j]) for j in typed} for row in grid]
    if header_line is None:
        asked = {key(name) for name in options.columns}
        header, start = _find_header(lines, rows, fits, typed, len(types), asked)

    labelled = []
    if header is not None:
        # Under the names may come units or tickers. A lone word among numbers is a faulty value.
        while start < len(rows) and _is_wordy(fits[start]):
            if len(typed) < 2 and not _UNITS.fullmatch(rows[start][typed[0]]):
                break
            start += 1
        names, last = rows[header], rows[-1]
        counted = all(row[0] == str(i) for i, row in enumerate(rows[start:], 1))
        if names[0] == "#" and len(names) == len(types) + 1 == len(last) + 1:
            del names[0]  # numpy writes its header as a comment
        elif separator in ("\t", " ") and counted and len(names) + 1 == len(last) and last[-1]:
            names.insert(0, "")  # R has no name for its row names
        labelled = rows[header:start]
        over = rows[header - 1] if lines[header] - 1 in lines else []
        if len(over) == len(names) and all(over[1:]) and len(types) > 1:
            labelled.append(over)  # names of groups
    body = rows[start:]
    if not body:
        raise ValueError(f"there are no rows under the header on line {lines[start - 1]}")
    columns = list(_columns(labelled, body, types, options))
    typed = [c.position for c in columns if c.type in ("number", "date")]
    full = [c for c in columns if c.type != "text" and 2 * sum(map(is_value, c.sample)) > len(body)]
    last_full = full[-1].position if full else 0
    above = [lines[i] for i in range(start) if i != header]
    return Layout(columns, typed, last_full, lines[start], above, median_low(map(len, body)))


def _columns(
    labelled: list[list[str]], body: list[list[str]], types: list[str], options: Options
) -> Iterator[Column]:
    """The columns, from the rows of labels, the main one first, and the rows of data."""
    width = len(labelled[0]) if labelled else mode(map(len, body))
    labels = list(zip_longest(*labelled, [""] * width, fillvalue=""))[:width]
    names = _names(labels)
    for j, name in enumerate(names):
        sample = [row[j] if j < len(row) and row[j] not in options.missing else "" for row in body]
        kind = types[j] if j < len(types) else "missing"
        if kind == "missing":
            kind = _main_type(tuple(map(cell_type, sample)))
        if key(name) in NOTES and j == width - 1 > 0:
            kind = "text"
        title = f"{j + 1} ({quoted(name)})" if names.count(name) > 1 else quoted(name)
        yield Column(j, tuple(filter(None, labels[j])), name, title, kind, sample)


def _first_table_end(lines: list[int], grid: list[list[str]]) -> int | None:
    """The first row of words after a blank line that follows three like rows of values."""
    for i in range(3, len(grid)):
        if lines[i] > lines[i - 1] + 1 and {"number", "date"}.isdisjoint(grid[i]):
            values = grid[i - 1].count("number") + grid[i - 1].count("date")
            if values > 1 and grid[i - 3] == grid[i - 2] == grid[i - 1]:
                return i
    return None


def _fit(row: list[str], j: int, wanted: str) -> str:
    """What a row of types has where a number or date belongs: fit, missing, text or absent."""
    found = row[j] if j < len(row) else "absent"
    return "fit" if found == wanted else found if found in ("missing", "absent") else "text"


def _is_wordy(fit: set[str]) -> bool:
    return "text" in fit and "fit" not in fit


def _find_header(
    lines: list[int],
    rows: list[list[str]],
    fits: list[set[str]],
    typed: list[int],
    width: int,
    asked: set[str],
) -> tuple[int | None, int]:
    """The row of names, if there is one, and the first row after it.

    In doubt the upper row is taken: a faulty value under it is then refused, not lost.
    """
    remark = re.compile(r"#(\D.*)?|.*:")
    data = [i for i, fit in enumerate(fits) if "fit" in fit and not remark.fullmatch(rows[i][0])]
    clean = next((i for i in data if fits[i] <= {"fit", "missing"}), data[0] if data else 1)
    wordy = [i for i in range(clean) if _is_wordy(fits[i])]
    wordy = [i for i in wordy if width > 1 or not _FAULTY.fullmatch(rows[i][0])]
    block = [i for i in wordy if sum(map(bool, rows[i])) > 1 or width == 1]
    block = block or [i for i in wordy if rows[i][-1] and len(rows[i]) >= width]
    if not block:
        start = next((i for i in range(clean) if len(rows[i]) >= width and rows[i][-1]), clean)
        if typed[:1] == [0] and width > 1 and _names_are_numbers(rows[start]):
            return start, start + 1
        return None, start

    def merit(i: int) -> tuple[int, ...]:
        names = {key(cell) for cell in rows[i]} - {""}
        detail = 2 * len(names) < min(width, 3) or "date" in map(cell_type, rows[i])
        known = 0 if detail else 2 if names & KNOWN else bool(names & asked)
        paragraph = lines[i] - i  # grows with every blank line
        title = width == 1 and i != block[-1] and (" " in rows[i][0] or rows[i][0][0] in "#`")
        filled = sum(map(bool, rows[i])) + bool(rows[i][-1] and not rows[i][0])  # over an index
        stamped = any(re.search(r"\d:\d\d", cell) for cell in rows[i])
        return known, filled - stamped, paragraph - title, -i if len(typed) < 2 else i

    header = max((i for i in block if not any(i < k < block[-1] for k in data)), key=merit)
    return header, header + 1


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
