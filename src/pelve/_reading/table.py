"""One pass over the rows that keeps the columns that matter and accounts for every other line."""

import re
from array import array
from collections.abc import Iterator
from itertools import chain, islice, pairwise

import numpy as np

from pelve._reading.cells import Cells, tidy
from pelve._reading.columns import Roles, clock_follows, decimal_clue
from pelve._reading.dates import parse_dates
from pelve._reading.layout import HEAD_ROWS, Layout, Row, Source, cell_type, is_value
from pelve._reading.numbers import parse_numbers
from pelve._reading.options import Options, plural, quoted
from pelve._reading.words import NOTES, has_total, mentions

_BLOCK_CELLS = 2_000  # rows that live longer draw the garbage collector's full passes
_SUSPECT = {"", *"# \t\u00a0\x1a"}  # how a blank row or a comment may start
_DIGIT_FIRST = re.compile(r"\W{0,3}\d")
_HALVES = re.compile(r"\D{0,5}(\d{1,3}[, ]\d{3}(\.\d*)?|\d[\d.]*,\d\d?|0,\d+)\D{0,5}")


class Table:
    """The first table of a file: the cells of the columns that matter, and the other lines."""

    def __init__(self, source: Source, options: Options) -> None:
        self.options, self.separator, self.opened = options, source.separator, source.note
        # The lines that are blank, are notes, are labelled as totals, or may hold a split cell.
        self.blanks, self.remarks, self.totals, self.split = (array("i") for _ in range(4))
        self.next_table = 0
        header = source.header_line if options.header_line is None else options.header_line
        rows = self._filled(source.rows, (header or 0) - 1)
        head = dict(islice(rows, HEAD_ROWS))
        self.layout = layout = Layout(head, header, self.separator, options)
        self.columns, self.typed, self.roles = layout.columns, layout.typed, Roles(layout, options)
        self.remarks.extend(n for n in head if n < layout.start and n != layout.header)
        body = chain((row for row in head.items() if row[0] >= layout.start), rows)
        self._store(self._data_rows(body))
        self._parse()

    def _filled(self, rows: Iterator[Row], first: int) -> Iterator[Row]:
        """The rows that are not blank, from the `first` line on. The others are noted."""
        for line, cells in rows:
            if (not cells or cells[0][:1] in _SUSPECT) and _is_blank(cells):
                self.blanks.append(line)
            elif line < first:
                self.remarks.append(line)
            else:
                yield line, cells

    def _store(self, rows: Iterator[Row]) -> None:
        roles, lines = self.roles, array("i")
        stored = [*roles.numeric, roles.by, *roles.labels, *roles.dates.values()]
        self.cells = {column: Cells(column.title, lines) for column in stored if column}
        timed = [dates for dates in roles.dates.values() if clock_follows(self.columns, dates)]
        while block := list(islice(rows, max(_BLOCK_CELLS // len(self.columns), 100))):
            self._find_splits(block)
            self._find_totals(block)
            for column, cells in self.cells.items():
                j, clock = column.position, column in timed
                texts = [f"{row[j]} {row[j + 1]}" if clock else row[j] for _, row in block]
                codes = self.layout.codes if column in roles.numeric else ()
                cells.blocks[len(lines)] = "\n".join(tidy(texts, codes))
            lines.extend([line for line, _ in block])
        if not lines:
            raise ValueError("there are no rows of data")
        self.lines = np.asarray(lines)

    def _parse(self) -> None:
        """Give the cells their numbers, and their dates in the rows that have a value."""
        roles, options, cells = self.roles, self.options, self.cells
        clue = decimal_clue(self.columns, self.separator)
        for column in roles.numeric:
            parse_numbers(cells[column], options, clue, self.separator)
        for dates in dict.fromkeys(roles.dates.values()):
            users = [~np.isnan(cells[c].values) for c, own in roles.dates.items() if own is dates]
            try:
                parse_dates(cells[dates], np.any(users, axis=0), options)
            except ValueError:
                if options.date_column is not False:  # else they only serve to warn of the order
                    raise
                roles.dates = {c: own for c, own in roles.dates.items() if own is not dates}

    def _data_rows(self, rows: Iterator[Row]) -> Iterator[Row]:
        """The rows of the table, brought to its width. The other lines are noted."""
        width, value = len(self.columns), self.roles.values[0].position
        after_break, previous = False, self.layout.start
        for line, cells in rows:
            after_break, previous = after_break or line > previous + 1, line
            full = len(cells) == width and cells[value]
            if full and not after_break and cells[0][:1] not in _SUSPECT:
                yield line, cells
            elif after_break and self._is_header(cells):
                self.next_table = line
                return
            elif self._is_remark(line, cells):
                self.remarks.append(line)
                after_break = True
            else:
                after_break = after_break and not any(map(is_value, cells))
                yield line, (cells + [""] * width)[:width]

    def _is_header(self, cells: list[str]) -> bool:
        """Whether a row after a blank line or a title names the columns of another table."""
        words = {j: cell for j, cell in enumerate(tidy(cells)) if cell_type(cell) == "text"}
        if cells[0].startswith("#") or any(map(is_value, cells)):
            return False
        again = any(words.get(c.position) in c.labels for c in self.columns if c.type == "number")
        names = words.keys() & self.typed if len(cells) == len(self.columns) else words
        return again or len(names) > 1

    def _is_remark(self, line: int, cells: list[str]) -> bool:
        """Tell a comment or footnote from data, and refuse a row whose cells may have slipped."""
        width, value = len(self.columns), self.roles.values[0].position
        short = len(cells) <= max(self.typed + [c.position for c in self.roles.values])
        valued = not short and cell_type(cells[value]) == "number"
        undated = not cells[0] and self.columns[0] in self.roles.dates.values()
        comment = re.match(r"#( |$)", cells[0]) and not valued
        if comment or (undated and not any(map(is_value, cells))):
            return True
        if not self.separator:
            return False
        lone = cell_type(cells[0]) if short and _is_blank(cells[1:]) else None
        if lone == "text" and "number" not in map(cell_type, re.split("[,;|\t]", cells[0])[1:]):
            return True
        long = len(cells) > max(width, self.layout.usual_cells) or not _is_blank(cells[width:])
        if long or (short and (len(cells), lone) != (1, "date")):
            self._refuse(line, cells, f"{plural(len(cells), 'cell')} where the table has {width}")
        if not valued and any(map(_is_joined, cells[max(value - 1, 0) :][:3])):
            self._refuse(line, cells, "no value, but two cells without a separator between them")
        return False

    def _refuse(self, line: int, cells: list[str], fault: str) -> None:
        raise ValueError(
            f"line {line} has {fault}: {quoted(self.separator.join(cells))}. Correct it (a cell "
            "that holds the separator needs quotes), or give --separator or --header-line"
        )

    def _find_totals(self, block: list[Row]) -> None:
        """Note the rows labelled as totals, and empty those without a date, group or number."""
        columns, roles = self.columns, self.roles
        if len(columns) == 1 or not has_total(chain.from_iterable(row for _, row in block)):
            return
        keys = [column.position for column in roles.dates.values() or filter(None, [roles.by])]
        notes = [c.position for c in columns[1:] if mentions(c.name, NOTES)]
        for line, cells in block:
            nameless = _is_blank([cells[j] for j in keys or [0]])  # else no sentence is a label
            labels = [c for j, c in enumerate(cells) if j not in notes and c.strip().count(" ") < 6]
            if has_total(cells if nameless else labels):
                self.totals.append(line)
                if (nameless and keys) or has_total(cells[j] for j in self.typed):
                    for column in roles.numeric:
                        cells[column.position] = ""

    def _find_splits(self, block: list[Row]) -> None:
        """Note the lines that an unquoted 1,500.5 may have filled up to the right length.

        Such a row has left out its last cell, so a number has moved into the first column after
        those that are full of numbers. Where text belongs, it is refused unless vouched for.
        """
        if not self.separator or not (column := self.roles.first_sparse):
            return
        at, numeric = column.position, column.type == "number"
        for line, cells in block:
            if not (_DIGIT_FIRST.match(cells[at]) and is_value(cells[at])):
                continue
            pairs = map(self.separator.join, pairwise(cells[at - 1 if numeric else 0 : at + 1]))
            typed = tidy([cells[j] for j in self.typed if j < at], self.layout.codes)
            moved = "text" in map(cell_type, typed) and not has_total(typed)
            if moved or any(_HALVES.fullmatch(pair) and is_value(pair) for pair in pairs):
                if not (numeric or self.options.separator):
                    fault = f"{quoted(cells[at])} in column {column.title}, as if a cell were split"
                    self._refuse(line, cells, fault)
                self.split.append(line)


def _is_blank(cells: list[str]) -> bool:
    return tidy(["".join(cells)]) == [""]


def _is_joined(cell: str) -> bool:
    """Whether a cell ends in a number after another value, or after what was meant as a tab."""
    parts = re.fullmatch(r"(.{0,200}?\S)([\s;|]+)(\S+)", cell.strip())
    if not parts or is_value(cell) or cell_type(parts[3]) != "number":
        return False
    return parts[2] != " " or is_value(parts[1])
