"""One pass over the rows that keeps the columns that matter and accounts for every other line."""

import re
from array import array
from collections.abc import Iterator
from itertools import chain, islice, pairwise

from pelve._reading.cells import Cells
from pelve._reading.columns import Roles, clock_follows
from pelve._reading.files import OpenFile
from pelve._reading.layout import HEAD_ROWS, Row, cell_type, find_layout, is_blank, is_value
from pelve._reading.options import Options, option, plural, quoted
from pelve._reading.words import NOTES, has_total, mentions

_BLOCK_CELLS = 2_000  # rows that live longer draw the garbage collector's full passes
_SUSPECT = {"", *"# \t\u00a0\x1a"}  # how a blank row or a comment may start
_DIGIT_FIRST = re.compile(r"\W{0,3}\d")
_HALVES = re.compile(r"\D{0,5}(\d{1,3}[, ]\d{3}(\.\d*)?|\d[\d.]*,\d\d?|0,\d+)\D{0,5}")


class Table:
    """The first table of a file: the columns that matter, still as text, and the other lines."""

    def __init__(self, file: OpenFile, options: Options) -> None:
        self.options, self.separator, self.opened = options, file.separator, file.note
        self.lines = array("i")  # where each row stands in the file
        self.blanks, self.remarks, self.split = array("i"), array("i"), array("i")
        self.totals: list[int] = []  # the rows labelled as totals
        self.sure_totals: list[int] = []  # those of them that can be nothing else
        self.next_table: int | None = None

        header_line = file.header_line if options.header_line is None else options.header_line
        head, blanks = self._head(file.rows, header_line or 0)
        self.layout = layout = find_layout(head, header_line, options, file.separator)
        self.roles = roles = Roles(layout.columns, options, complete=len(head) < HEAD_ROWS)
        self.remarks.extend(layout.above)
        self.numeric = [*roles.values, *filter(None, [roles.weights])]
        self.cells = {
            column: Cells(
                column.title, self.lines, options.missing if column in self.numeric else ()
            )
            for column in [*self.numeric, roles.by, *roles.labels, *roles.dates.values()]
            if column
        }
        start = sorted(row for row in head + blanks if row[0] >= layout.start)
        self._store(self._data_rows(chain(start, file.rows)))

    def _head(self, rows: Iterator[Row], header_line: int) -> tuple[list[Row], list[Row]]:
        """The first rows from just above the header on, and the blank ones among them."""
        head: list[Row] = []
        blanks: list[Row] = []
        while len(head) < HEAD_ROWS and (row := next(rows, None)):
            if is_blank(row[1]):
                blanks.append((row[0], [""]))
            elif row[0] < header_line - 1:
                self.remarks.append(row[0])
            else:
                head.append(row)
        if not head and not self.remarks:
            raise ValueError("the file is empty")
        return head, blanks

    def _store(self, rows: Iterator[Row]) -> None:
        columns = self.layout.columns
        timed = [dates for dates in self.roles.dates.values() if clock_follows(columns, dates)]
        while block := list(islice(rows, max(_BLOCK_CELLS // len(columns), 100))):
            for column, store in self.cells.items():
                j = column.position
                if column in timed:
                    store.extend([f"{cells[j]} {cells[j + 1]}" for _, cells in block])
                else:
                    store.extend([cells[j] for _, cells in block])
            self._find_splits(block)
            self._find_totals(block)
            self.lines.extend([line for line, _ in block])
        if not self.lines:
            raise ValueError("there are no rows of data")

    def _data_rows(self, rows: Iterator[Row]) -> Iterator[Row]:
        """The rows of the table, brought to its width. The other lines are noted."""
        width, value = len(self.layout.columns), self.roles.values[0].position
        after_break = False
        for row in rows:
            line, cells = row
            full = len(cells) == width and cells[value]
            if full and not after_break and cells[0][:1] not in _SUSPECT:
                yield row
            elif is_blank(cells):
                self.blanks.append(line)
                after_break = True
            elif after_break and self.layout.is_header(cells):
                self.next_table = line
                return
            elif self._is_remark(line, cells):
                self.remarks.append(line)
                after_break = True
            else:
                after_break = after_break and not any(map(is_value, cells))
                yield line, (cells + [""] * width)[:width]

    def _is_remark(self, line: int, cells: list[str]) -> bool:
        """Tell a comment or footnote from data, and refuse a row whose cells may have slipped."""
        width, value = len(self.layout.columns), self.roles.values[0].position
        short = len(cells) <= max(self.layout.typed + [c.position for c in self.roles.values])
        valued = not short and cell_type(cells[value]) == "number"
        undated = not cells[0] and self.layout.columns[0] in self.roles.dates.values()
        if undated and not any(map(is_value, cells)):
            return True
        if re.match(r"#( |$)", cells[0]) and not valued:
            return True
        if not self.separator:
            return False
        lone = cell_type(cells[0]) if short and is_blank(cells[1:]) else None
        if lone == "text" and "number" not in map(cell_type, re.split("[,;|\t]", cells[0])[1:]):
            return True
        long = len(cells) > max(width, self.layout.usual_cells) or not is_blank(cells[width:])
        if long or (short and (len(cells), lone) != (1, "date")):
            fault = f"{plural(len(cells), 'cell')} where the table has {width}"
        elif not valued and any(map(_is_joined, cells[max(value - 1, 0) :][:3])):
            fault = "no value, but two cells that lack the separator between them"
        else:
            return False
        raise ValueError(
            f"line {line} has {fault}: {quoted(self.separator.join(cells))}. Correct it "
            f"(a number that holds the separator needs quotes), or give "
            f"{option('separator')} or {option('header_line')}"
        )

    def _find_totals(self, block: list[Row]) -> None:
        """A row labelled as a total is sure to be one if it lacks its date, group or a number."""
        columns, roles = self.layout.columns, self.roles
        if len(columns) == 1 or not has_total(chain.from_iterable(row for _, row in block)):
            return
        keys = [column.position for column in roles.dates.values() or filter(None, [roles.by])]
        notes = [c.position for c in columns[1:] if mentions(c.name, NOTES)]
        for i, (_, cells) in enumerate(block, len(self.lines)):
            nameless = is_blank([cells[j] for j in keys or [0]])  # else no sentence is a label
            labels = [c for j, c in enumerate(cells) if j not in notes and c.strip().count(" ") < 6]
            if has_total(cells if nameless else labels):
                self.totals.append(i)
                if (nameless and keys) or has_total(cells[j] for j in self.layout.typed):
                    self.sure_totals.append(i)

    def _find_splits(self, block: list[Row]) -> None:
        """Note the lines that an unquoted 1,500.5 may have filled up to the right length.

        Such a row has left out its last cell, so a number has moved into the first column after
        those that are full of numbers. Where text belongs, it is refused unless vouched for.
        """
        layout, options, separator = self.layout, self.options, self.separator
        at = 1 + max(layout.last_full, *(column.position for column in self.roles.values))
        if not separator or at == len(layout.columns):
            return
        numeric = layout.columns[at].type == "number"
        for line, cells in block:
            if not (_DIGIT_FIRST.match(cells[at]) and is_value(cells[at])):
                continue
            pairs = map(separator.join, pairwise(cells[at - 1 if numeric else 0 : at + 1]))
            typed = [cells[j] for j in layout.typed if j < at and cells[j] not in options.missing]
            moved = "text" in map(cell_type, typed) and not has_total(typed)
            if moved or any(_HALVES.fullmatch(pair) and is_value(pair) for pair in pairs):
                if not (numeric or options.separator):
                    raise ValueError(
                        f"line {line} has {quoted(cells[at])} in column {layout.columns[at].title},"
                        f" as if a cell had been split: {quoted(separator.join(cells))}. Put a cell"
                        f" that holds the separator in quotes, or give {option('separator')} if the"
                        " row is right"
                    )
                self.split.append(line)


def _is_joined(cell: str) -> bool:
    """Whether a cell ends in a number after another value, or after what was meant as a tab."""
    parts = re.fullmatch(r"(.{0,200}?\S)([\s;|]+)(\S+)", cell.strip())
    if not parts or is_value(cell) or cell_type(parts[3]) != "number":
        return False
    return parts[2] != " " or is_value(parts[1])
