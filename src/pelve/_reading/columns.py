"""Which columns hold the values and the dates."""

import re

import numpy as np

from pelve._reading.cells import is_missing, shape_of
from pelve._reading.dates import from_numbers, is_dotted
from pelve._reading.layout import Column, cell_type
from pelve._reading.numbers import Clues, number_form
from pelve._reading.options import Options, listed, option, quoted
from pelve._reading.words import COUNTER, DATE, PERIOD, PREFERRED, key


def _names(columns: list[Column]) -> str:
    return listed([quoted(column.name) for column in columns])


def _called(column: Column, words: frozenset[str]) -> bool:
    return any(key(label) in words for label in column.labels)


def _preferred(columns: list[Column], kind: str) -> list[Column]:
    """The columns with the best name for this kind of data, if any has such a name."""
    ranks = ([c for c in columns if _called(c, names)] for names in PREFERRED[kind])
    return next(filter(None, ranks), [])


def find_column(columns: list[Column], name: str, keyword: str, kind: str) -> Column:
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
            raise ValueError(
                f"several columns are called {quoted(name)}. Give {option(keyword)} the number "
                f"of one: {choices}"
            )
    raise ValueError(
        f"there is no column {quoted(name)}. Give {option(keyword)} one of {_names(columns)}"
    )


def date_columns(columns: list[Column], options: Options) -> list[Column]:
    """The columns that hold dates, the likeliest first."""

    def numbers_are_dates(column: Column) -> bool:
        cells = [c for c in column.sample if re.fullmatch(r"[0-9]{1,19}(\.[0-9]*)?", c)]
        if not cells:
            return False
        stamps, form = from_numbers(np.array(cells, dtype=float))
        if _called(column, PERIOD) or re.search(r"(?i)(\b|_)date(\b|_)", column.name):
            return bool(form)
        if column.position or len(columns) == 1 or np.isnat(stamps).any():
            return False
        steps = set(np.sign(np.diff(stamps).astype(float)))
        if options.kind != "losses" and len(cells) > 4 and steps in ({1}, {-1}):
            return form.startswith(("yyyymm", "Unix")) and not _preferred([column], options.kind)
        return form.startswith("yyyymm") and not column.labels

    def holds_dates(column: Column) -> bool:
        if column.type == "number" and key(column.name) == "data":  # a date only in some languages
            return len(columns) > 1 and all(re.fullmatch(r"\d{8}", c) for c in column.sample)
        if column.type == "text" and key(column.name) == "data":
            return any(character.isdigit() for character in column.sample[0])
        named = _called(column, DATE) and column.type != "missing"
        return named or column.type == "date" or numbers_are_dates(column)

    asked = [find_column(columns, name, "column", options.kind) for name in options.columns]
    found = [c for c in columns if c not in asked and holds_dates(c)]
    if not found and options.kind != "losses":  # order matters, so unread dates must not pass
        found = [c for c in columns if c not in asked and _resembles_dates(c)]
    found.sort(key=lambda c: (not _called(c, DATE), c.type != "date"))
    if isinstance(options.date_column, str):
        found.insert(0, find_column(columns, options.date_column, "date_column", options.kind))
    return found


def _resembles_dates(column: Column) -> bool:
    """Whether a column of text has a year in its cells, and changes from row to row."""
    years = sum(bool(re.search(r"(?<!\d)(19|20)\d\d(?!\d)", cell)) for cell in column.sample)
    return column.type == "text" and min(years, len(set(column.sample))) > len(column.sample) / 2


def clock_column(columns: list[Column], dates: Column) -> Column | None:
    """The times of day, where they stand in a column of their own beside the dates."""
    for column in columns[dates.position + 1 : dates.position + 2]:
        timed = re.match(r"\d\d?:\d\d", column.sample[0]) and ":" not in dates.sample[0]
        if timed and _called(column, PERIOD):
            return column
    return None


def value_columns(
    columns: list[Column], dates: list[Column], options: Options, *, complete: bool
) -> list[Column]:
    """The columns asked for, or the only one that can be meant.

    Unless the samples are `complete`, a column that starts empty may yet hold numbers.
    """
    if options.columns:
        chosen = [find_column(columns, name, "column", options.kind) for name in options.columns]
        if len({column.position for column in chosen}) < len(chosen):
            raise ValueError(f"{option('column')} names a column twice: {_names(chosen)}")
        return chosen
    others = [c for c in columns if c not in dates and not (complete and c.type == "missing")]
    found = _preferred(others, options.kind) or [
        c
        for c in others
        if len(others) == 1 or (_may_hold_amounts(c) and not _counts_rows(c, columns))
    ]
    if len(found) == 1:
        return found
    if not found:
        raise ValueError(
            f"no column holds {options.kind} as numbers; the columns are {_names(columns)}. "
            f"Name one with {option('column')}, or check {option('separator')}"
        )
    closes = bool(_preferred(found, "prices"))
    hint = ", or pass kind='prices' (--kind prices)" * (closes and options.kind != "prices")
    raise ValueError(
        f"several columns could hold the {options.kind}: {_names(found)}. "
        f"Choose with {option('column')}{hint}"
    )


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


def decimal_clues(columns: list[Column], separator: str | None) -> Clues:
    """What the first rows of all columns say about the decimal mark."""
    marks, dotted = set(), False
    for column in columns:
        shapes = [s for s in set(map(shape_of, column.sample)) if not is_missing(s)]
        dotted |= column.type == "date" and any(map(is_dotted, shapes))
        if column.type == "number":
            marks |= {form.marks for form in map(number_form, shapes) if form} - {".,"}
    return Clues(marks.pop() if len(marks) == 1 else None, separator, dotted)
