"""Where the table starts and what its columns are called, judged from the first rows."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from statistics import median_low, mode
from typing import NamedTuple

from pelve._reading.cells import shape_of, tidy
from pelve._reading.dates import date_spelling
from pelve._reading.numbers import number_form
from pelve._reading.options import Options, quoted
from pelve._reading.words import DATE, KNOWN, MISSING, NOTES, key

Row = tuple[int, list[str]]  # the number of its first line, and its cells
Rows = dict[int, list[str]]
HEAD_ROWS = 300
VALUES = {"number", "date"}

_UNITS = re.compile(r"[(\[].*[)\]]|(?i:in .*|units?)|[A-Z]{3}|\W+")
_FAULTY = re.compile(r"[^a-zA-Z]*\d.?|[-+]?(?i:inf|infinity)|(\w+ )?-?\d+[.,]\d+|#[A-Z/0]+[!?]")
_REMARK = re.compile(r"#(\D.*)?|.*:")


class Source(NamedTuple):
    """The rows of a file, not yet read."""

    rows: Iterator[Row]
    separator: str = ""
    note: str = ""  # how it was opened, if that was a choice
    header_line: int | None = None  # where the format itself says so


def cell_type(cell: str) -> str:
    """One of "missing", "number", "date" and "text"."""
    if not (shape := shape_of(*tidy([cell], MISSING))):
        return "missing"
    return "number" if number_form(shape) else "date" if date_spelling(shape) else "text"


def is_value(cell: str) -> bool:
    """Whether a cell is a number or a date."""
    return cell_type(cell) in VALUES


@dataclass(frozen=True, eq=False)
class Column:
    """A column as the first rows show it."""

    position: int
    labels: tuple[str, ...]  # its cells in the header rows, the main one first
    name: str
    title: str  # for messages: the name in quotes, after the position if others share it
    type: str
    sample: list[str]


class Layout:
    """The columns of the first table, and the lines of its names and of its first data.

    `head` holds the first rows that are not blank, by line. The line of names may be `given`.
    """

    def __init__(self, head: Rows, given: int | None, separator: str, options: Options) -> None:
        if given and given not in head:
            raise ValueError(f"--header-line must be a line with text in it, got {given}")
        if not head:
            raise ValueError("the file is empty")
        self.complete = len(head) < HEAD_ROWS  # else an empty column may yet fill
        self.codes = {code.strip().casefold() + u for code in options.missing for u in ("", "%")}
        grid = _first_table({n: [*map(cell_type, tidy(head[n], self.codes))] for n in head})
        rows = {n: tidy(head[n]) for n in grid}

        valued = [row for n, row in grid.items() if n > (given or 0) and VALUES & {*row}]
        if not valued:
            last = f"line {max(rows)} reads {quoted(' '.join(rows[max(rows)]))}"
            raise ValueError(f"no numbers were found; {last}. Check --separator and --encoding")
        types = [_main_type(column) for column in zip_longest(*valued[len(valued) // 4 :])]
        header = _Header(rows, grid, types)
        self.header, start = header.find(options) if given is None else (given, given + 1)
        labels = header.labels(self.header, separator) if self.header else []
        self.start = min((n for n in rows if n >= start and n not in labels), default=0)
        if not self.start:
            raise ValueError(f"there are no rows under the header on line {self.header}")
        body = [tidy(rows[n], MISSING | self.codes) for n in rows if n >= self.start]
        self.columns = list(_columns([rows[n] for n in labels], body, types))
        self.typed = [column.position for column in self.columns if column.type in VALUES]
        self.unread = [n for n in grid if given is None and n < self.header and "number" in grid[n]]
        self.usual_cells = median_low(map(len, body))  # a row may end in a separator


def _first_table(grid: Rows) -> Rows:
    """The rows of types, up to one of words after a blank line and three like rows of values."""
    lines, rows = list(grid), list(grid.values())
    for i in range(3, len(rows)):
        like = rows[i - 3] == rows[i - 2] == rows[i - 1] and sum(map(rows[i - 1].count, VALUES)) > 1
        if like and lines[i] - 1 not in grid and VALUES.isdisjoint(rows[i]):
            return {n: grid[n] for n in lines[:i]}
    return grid


def _main_type(types: tuple[str, ...]) -> str:
    present = [kind for kind in ("number", "date", "text") if kind in types]
    return max(present, key=types.count, default="missing")


class _Header:
    """The search for names among the rows that have words where numbers and dates belong."""

    def __init__(self, rows: Rows, grid: Rows, types: list[str]) -> None:
        self.rows, self.width = rows, len(types)
        self.typed = [j for j, kind in enumerate(types) if kind in VALUES]
        # For each row, whether each of its cells in these columns fits, if it is not empty.
        self.fits = {
            n: {row[j] == types[j] for j in self.typed if j < len(row) and row[j] != "missing"}
            for n, row in grid.items()
        }

    def find(self, options: Options) -> tuple[int, int]:
        """The line of names, or 0, and the line from which data may follow.

        In doubt the upper row is taken: a faulty value under it is then refused, not lost.
        """
        rows, fits, width = self.rows, self.fits, self.width
        data = [n for n in rows if True in fits[n] and not _REMARK.fullmatch(rows[n][0])]
        clean = [n for n in data if fits[n] == {True} and len(rows[n]) > self.typed[-1]]
        first = (clean or data or [min(rows) + 1])[0]
        full = [n for n in rows if n < first and len(rows[n]) >= width and rows[n][-1]]
        wordy = [n for n in rows if n < first and fits[n] == {False}]
        if width == 1:
            block = [n for n in wordy if not _FAULTY.fullmatch(rows[n][0])]
        else:
            block = [n for n in wordy if sum(map(bool, rows[n])) > 1] or sorted({*wordy} & {*full})
        if not block:
            start = (full or [first])[0]
            named = self.typed[:1] == [0] and width > 1 and _names_are_numbers(rows[start])
            return (start, start + 1) if named else (0, start)
        asked = {key(name) for name in options.columns}

        def merit(n: int) -> tuple[int, ...]:
            row, names = rows[n], {key(cell) for cell in rows[n]} - {""}
            detail = 2 * len(names) < min(width, 3) or "date" in map(cell_type, row)
            known = 0 if detail else 2 if names & KNOWN else bool(names & asked)
            paragraph = n - list(rows).index(n)  # grows with every blank line
            title = width == 1 and n != block[-1] and (" " in row[0] or row[0][0] in "#`")
            filled = sum(map(bool, row)) + bool(row[-1] and not row[0])  # over an index
            stamped = any(re.search(r"\d:\d\d", cell) for cell in row)
            return known, filled - stamped, paragraph - title, -n if len(self.typed) < 2 else n

        header = max((n for n in block if not any(n < k < block[-1] for k in data)), key=merit)
        return header, header + 1

    def labels(self, header: int, separator: str) -> list[int]:
        """The lines of names, of units or tickers under them, and of groups over them."""
        rows, lines = self.rows, [header]
        below = [n for n in rows if n > header]
        while below and self.fits[below[0]] == {False}:
            if len(self.typed) < 2 and not _UNITS.fullmatch(rows[below[0]][self.typed[0]]):
                break  # a lone word among numbers is a faulty value
            lines.append(below.pop(0))
        names, last, over = rows[header], rows[max(rows)], rows.get(header - 1, [])
        counted = all(rows[n][0] == str(i) for i, n in enumerate(below, 1))
        if names[0] == "#" and len(names) == self.width + 1 == len(last) + 1:
            del names[0]  # numpy writes its header as a comment
        elif separator in ("\t", " ") and counted and len(names) + 1 == len(last) and last[-1]:
            names.insert(0, "")  # R has no name for its row names
        grouped = len(over) == len(names) and all(over[1:]) and self.width > 1
        return [*lines, header - 1] if grouped else lines


def _names_are_numbers(row: list[str]) -> bool:
    """Whether a row is like "Date,7203,6758", or the ",0,1" that pandas writes."""
    if not row[0]:
        return row[1:] == [str(j) for j in range(len(row) - 1)]
    return row[0].isalpha() and all(c.isdigit() or cell_type(c) == "text" for c in row[1:])


def _columns(header: list[list[str]], body: list[list[str]], types: list[str]) -> Iterator[Column]:
    """The columns. Each is named by its main label, by all if others share that, or by number."""
    width = len(header[0]) if header else mode(map(len, body))
    labels = list(zip_longest(*header, [""] * width, fillvalue=""))[:width]
    mains = [next((cell for cell in cells if key(cell) in DATE), cells[0]) for cells in labels]
    counts = Counter(mains)
    names = [
        main if main and counts[main] == 1 else " ".join(filter(None, labels[j])) or str(j + 1)
        for j, main in enumerate(mains)
    ]
    for j, name in enumerate(names):
        sample = [row[j] if j < len(row) else "" for row in body]
        kind = types[j] if j < len(types) else "missing"
        if kind == "missing":
            kind = _main_type(tuple(map(cell_type, sample)))
        if key(name) in NOTES and j == width - 1 > 0:
            kind = "text"
        title = f"{j + 1} ({quoted(name)})" if names.count(name) > 1 else quoted(name)
        yield Column(j, tuple(filter(None, labels[j])), name, title, kind, sample)
