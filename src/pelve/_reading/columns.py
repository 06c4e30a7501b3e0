"""Which columns hold the values, the dates, the weights and the labels of the series."""

import re

import numpy as np

from pelve._reading.cells import shape_of
from pelve._reading.dates import DOTTED, from_numbers
from pelve._reading.layout import Column, Layout, cell_type, is_value
from pelve._reading.numbers import number_form
from pelve._reading.options import Options, listed, quoted
from pelve._reading.words import CLOSES, COUNTER, DATE, PERIOD, PREFERRED, SERIES, key, mentions


class Roles:
    """The columns that matter."""

    def __init__(self, layout: Layout, options: Options) -> None:
        def named(name: str | None, flag: str) -> Column | None:
            return None if name is None else _find_column(columns, name, flag, kind)

        columns, kind = layout.columns, options.kind
        self.values = [_find_column(columns, name, "--column", kind) for name in options.columns]
        self.weights, self.by = named(options.weights, "--weights"), named(options.by, "--by")
        asked = [*self.values, *filter(None, (self.weights, self.by))]
        if len(set(asked)) < len(asked):
            raise ValueError(f"an option names a column twice: {_titles(asked)}")
        dates = _date_columns([c for c in columns if c not in asked], len(columns), options)
        date = named(options.date_column or None, "--date-column")
        free = [c for c in columns if c not in (*asked, *dates, date)]
        if not self.values:
            candidates = [c for c in free if c.type != "missing" or not layout.complete]
            self.values = [_value_column(candidates, columns, kind)]
        self.numeric = [*self.values, *filter(None, [self.weights])]
        dated = self.values if date or dates else []
        self.dates = {c: date or _own_dates(c, dates, columns, kind) for c in dated}
        self.unused = [c for c in free if c not in self.values]
        # Without `by`, these might tell several series apart.
        suspects = self.unused if options.one_row_per_date and not self.by else []
        labels = filter(_may_be_labels, suspects)
        self.labels = sorted(labels, key=lambda c: not mentions(c.name, SERIES))[:3]
        # The cells of a row that is split once too often spill into this one.
        last = next(c.position for c in reversed(columns) if c in self.values or _is_full(c))
        self.first_sparse = next(iter(columns[last + 1 :]), None)


def _is_full(column: Column) -> bool:
    return column.type != "text" and 2 * sum(map(is_value, column.sample)) > len(column.sample)


def _may_be_labels(column: Column) -> bool:
    repeats = 2 * len(set(column.sample)) <= len(column.sample) or mentions(column.name, SERIES)
    return column.type == "text" or (repeats and all(map(str.isdigit, column.sample)))


def _titles(columns: list[Column]) -> str:
    return listed([column.title for column in columns])


def _called(column: Column, words: frozenset[str]) -> bool:
    return any(key(label) in words for label in column.labels)


def _preferred(columns: list[Column], kind: str) -> list[Column]:
    """The columns with the best name for this kind of data, if any has such a name."""
    ranks = [[c for c in columns if _called(c, names)] for names in PREFERRED[kind]]
    if kind == "prices":  # "XYZ Close", or "XYZ Adj Close" if no other security has a close
        parts = {c: re.match(r"(?i)(?!prev|prior)([^ _]+)[ _](.*)", c.name) for c in columns}
        adjusted, plain = (
            {c: m[1] for c, m in parts.items() if m and key(m[2]) in k} for k in CLOSES
        )
        ranks.append([*adjusted, *(c for c in plain if plain[c] not in adjusted.values())])
    return next(filter(None, ranks), [])


def _find_column(columns: list[Column], name: str, flag: str, kind: str) -> Column:
    """The column with this name, however loosely spelled, or with this number."""
    for matches in (
        lambda c: name == c.name,
        lambda c: name.strip().casefold() in map(str.casefold, (c.name, *c.labels)),
        lambda c: name == str(c.position + 1),
        lambda c: key(name) and key(name) in map(key, (c.name, *c.labels)),
    ):
        found = list(filter(matches, columns))
        found = _preferred(found, kind) or found  # a ticker heads its open, high, low and close
        if len(found) == 1:
            return found[0]
        if found:
            choices = listed([f"{c.position + 1} ({quoted(c.name)})" for c in found])
            fault = f"several columns are called {quoted(name)}"
            raise ValueError(f"{fault}. Give {flag} the number of one: {choices}")
    raise ValueError(f"there is no column {quoted(name)}. Give {flag} one of {_titles(columns)}")


def _date_columns(columns: list[Column], width: int, options: Options) -> list[Column]:
    """The columns that hold dates, the likeliest first."""

    def numbers_are_dates(column: Column) -> bool:
        cells = [c for c in column.sample if re.fullmatch(r"[0-9]{1,19}(\.[0-9]*)?", c)]
        if not cells:
            return False
        stamps, form = from_numbers(np.array(cells, dtype=float))
        if _called(column, PERIOD) or re.search(r"(?i)(\b|_)date(\b|_)", column.name):
            return bool(form)
        if column.position or width == 1 or np.isnat(stamps).any():
            return False
        steps = set(np.sign(np.diff(stamps).astype(float)))
        if options.one_row_per_date and len(cells) > 4 and steps in ({1}, {-1}):
            return form.startswith(("yyyymm", "Unix")) and not _preferred([column], options.kind)
        return form.startswith("yyyymm") and not column.labels

    def holds_dates(column: Column) -> bool:
        if column.type == "number" and key(column.name) == "data":  # a date only in some languages
            return width > 1 and all(re.fullmatch(r"\d{8}", c) for c in column.sample)
        if column.type == "text" and key(column.name) == "data":
            return any(character.isdigit() for character in column.sample[0])
        named = _called(column, DATE) and column.type != "missing"
        return named or column.type == "date" or numbers_are_dates(column)

    found = list(filter(holds_dates, columns))
    if not found and options.one_row_per_date:  # order matters, so unread dates must not pass
        found = list(filter(_resembles_dates, columns))
    return sorted(found, key=lambda c: (not _called(c, DATE), c.type != "date"))


def _own_dates(values: Column, dates: list[Column], columns: list[Column], kind: str) -> Column:
    """The likeliest dates, or in tables that stand side by side, those next to the values."""
    suffix = r"[ ._]?\d+$"  # Date.1; or for securities, AAA Date and Date AAA
    affix = rf"{suffix}|^[A-Z\d]+[ _]|[ _][A-Z]+$" if kind in ("prices", "returns") else suffix
    stems = {c: re.sub(affix, "", "".join(c.labels[:1])) for c in dates}
    twins = dates[:1]
    for left, column in zip(columns[-1:] + columns, columns, strict=False):
        apart = left.type == "missing" and not left.labels  # after an empty column
        if column in dates and (apart or (stems[column] == stems[dates[0]] and left not in dates)):
            twins.append(column)
    dates_follow = columns[-1] in twins and columns[0].type == "number"
    side = [c for c in twins if (c.position > values.position) == dates_follow]
    return min(side or twins, key=lambda c: abs(c.position - values.position))


def _resembles_dates(column: Column) -> bool:
    """Whether a column of text has a year in its cells, and changes from row to row."""
    years = sum(bool(re.search(r"(?<!\d)(19|20)\d\d(?!\d)", cell)) for cell in column.sample)
    return column.type == "text" and min(years, len(set(column.sample))) > len(column.sample) / 2


def clock_follows(columns: list[Column], dates: Column) -> bool:
    """Whether the times of day stand in a column of their own after the dates."""
    if dates is columns[-1] or ":" in dates.sample[0]:
        return False
    after = columns[dates.position + 1]
    return _called(after, PERIOD) and bool(re.match(r"\d\d?:\d\d", after.sample[0]))


def _value_column(candidates: list[Column], columns: list[Column], kind: str) -> Column:
    """The only column that can be meant."""
    amounts = (c for c in candidates if _may_hold_amounts(c) and not _counts_rows(c, columns))
    found = candidates if len(candidates) == 1 else _preferred(candidates, kind) or list(amounts)
    if len(found) == 1:
        return found[0]
    if not found:
        fault = f"no column holds {kind} as numbers; the columns are {_titles(columns)}"
        raise ValueError(f"{fault}. Name one with --column, or check --separator")
    prices = kind != "prices" and _preferred(found, "prices")
    advice = "Choose with --column" + (", or pass --kind prices" if prices else "")
    raise ValueError(f"several columns could hold the {kind}: {_titles(found)}. {advice}")


def _may_hold_amounts(column: Column) -> bool:
    """Amounts that cannot be read, such as 1.2M, count too: else another column would pass."""
    if column.type != "text":
        return column.type == "number" or (column.type == "missing" and bool(column.labels))
    amounts = [re.fullmatch(r"\W{0,3}\d[\d.,' ]*[^\W\d]{0,8}\.?", c) for c in column.sample]
    return sum(map(bool, amounts)) > len(amounts) / 2


def _counts_rows(column: Column, columns: list[Column]) -> bool:
    """Whether a column only numbers the rows."""
    cells = [cell.removesuffix(".0") for cell in column.sample if cell_type(cell) == "number"]
    if not cells or not all(re.fullmatch("[0-9]{1,18}", cell) for cell in cells):
        return False
    if column.position == 0 and not column.labels and columns[1].labels:  # row names
        return True
    if not column.labels or _called(column, PERIOD):
        return column.position == 0 and bool((np.diff(np.array(cells, dtype=int)) == 1).all())
    return _called(column, COUNTER)


def decimal_clue(columns: list[Column], separator: str) -> str:
    """The decimal mark that the first rows prove. Else "?" if the file's style allows a comma."""
    shapes = {shape_of(cell) for c in columns if c.type == "number" for cell in c.sample}
    marks = {form.marks for form in map(number_form, shapes) if form} - {".,"}
    dotted = any(DOTTED.match(cell) for c in columns if c.type == "date" for cell in c.sample)
    return marks.pop() if len(marks) == 1 else "?" if dotted or separator == ";" else ""
