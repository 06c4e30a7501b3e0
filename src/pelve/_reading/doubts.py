"""Signs that a file, though it can be read, does not mean what the options take it to mean."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from pelve._checks import Floats
from pelve._reading import words
from pelve._reading.cells import Cells, Positions
from pelve._reading.layout import Column
from pelve._reading.options import DEFAULT_KIND, on_lines, option, quoted
from pelve._reading.table import Table
from pelve._reading.words import key, mentions

_JUMP = 0.3  # a log return that is rare in one series of prices


def of_table(table: Table) -> Iterator[str]:
    """The doubts that concern all series of a table."""
    layout, roles, kind = table.layout, table.roles, table.options.kind
    for column in roles.values:
        if kind is DEFAULT_KIND and any(mentions(s, words.GOOD_IF_LARGE) for s in column.labels):
            yield (
                f"column {column.title} sounds like profits or returns, but was read as losses, "
                "where large is bad. If large is good, give kind='profits' (--kind profits) or "
                "'returns'; if not, say kind='losses' (--kind losses)"
            )
    sample, header_line = roles.values[0].sample, option("header_line")
    numbered = all(not c.labels and c.sample[0] == str(c.position) for c in layout.columns)
    if numbered and sample.count("0") < 2 and "." in "".join(sample):  # as pandas names columns
        yield f"line {layout.start} was read as data. If it is a header, give {header_line}"
    if kind != "prices" and not roles.weights:
        for column in filter(_looks_like_weights, roles.unused):
            yield (
                f"column {column.title} looks like weights, but every row counts alike. If it "
                f"holds probabilities or counts, name it with {option('weights')}"
            )
    if line := table.next_table:
        yield (
            f"only the first table was read. A second one seems to start on line {line}: to read "
            f"that, give {header_line} {line}"
        )
    if table.split:
        yield f"a cell may be split for want of quotes on {on_lines(table.split)}"
    if roles.by:
        yield from _twin_labels(table.cells[roles.by].labels.categories)


def _looks_like_weights(column: Column) -> bool:
    """Whether numbers are named as weights, or add up to 1 or 100."""
    if column.type != "number" or any(cell.startswith("-") for cell in column.sample):
        return False
    cells = [c.replace(",", ".").replace("%", "e-2") for c in column.sample if c]
    shares = pd.to_numeric(cells, errors="coerce")
    adds_up = any(
        shares.max(initial=0) < whole and abs(shares.sum() / whole - 1) < 1e-6 for whole in (1, 100)
    )
    named = mentions(column.name, words.WEIGHTS) or (
        column.position and key(column.name) in words.BARE_WEIGHTS
    )
    return adds_up or bool(named)


def _twin_labels(labels: Iterable[str]) -> Iterator[str]:
    """Labels that are one but for case, a final point or the way in which a letter is encoded."""
    first: dict[str, str] = {}
    for label in labels:
        plain = unicodedata.normalize("NFKC", label).casefold().rstrip(".")
        if first.setdefault(plain, label) != label:
            yield (
                f"the labels {quoted(first[plain])} and {quoted(label)} were taken for two series. "
                "If they are one, spell them alike"
            )


def find_sums(values: Floats, labelled: Any) -> tuple[list[int], list[int]]:
    """The values `labelled` as totals that are the sum or mean of those above, and the suspects.

    The label alone is not enough: "Total" is also a company and a kind of claim.
    """
    suspects = [] if labelled.all() else np.flatnonzero(labelled).tolist()  # as in "Total return"
    sums: list[int] = []
    with np.errstate(over="ignore", invalid="ignore"):
        running = np.concatenate([[0.0], np.cumsum(values)])
        since, counted = 0, 0.0
        for i in suspects:
            part, whole = running[i] - running[since], running[i] - counted
            candidates = part, whole, whole / max(i - len(sums), 1)
            if i > 1 and any(abs(values[i] - sum_) <= 1e-4 * abs(sum_) for sum_ in candidates):
                sums.append(i)
                since, counted = i + 1, counted + values[i]
        last, whole = len(values) - 1, running[-2] - counted
        if last > 3 and abs(values[last] - whole) < 1e-4 * abs(whole):
            suspects.append(last)
    return sums, sorted({*suspects} - {*sums})


def placeholders(cells: Cells, rows: Positions) -> Iterator[str]:
    """Extreme values that look like codes, as -99.99 and 9999 do."""
    values = cells.numbers[rows]
    for sign in (-1, 1):
        rest = sign * values
        while rest.size and re.fullmatch(r"[0.]*9\.?9[9.]*", f"{(top := rest.max()):.12g}"):
            repeated, rest = np.count_nonzero(rest == top) > 1, rest[rest < top]
            apart = top / max(rest.max(initial=0), top / 100)
            if (apart > 3 and rest.size > 4) or (
                repeated and (sign < 0 or apart > 1.5 or top >= 999)
            ):
                yield (
                    f"{cells.cite(rows[np.argmax(values == sign * top)])} looks like a placeholder,"
                    " but was counted as a number. If it stands for no value, name it with "
                    + option("missing")
                )


def mixed_series(table: Table, rows: Positions, losses: Floats) -> Iterator[str]:
    """Labels that change among the prices, under a name such as "ticker" or always with a jump."""
    jumps = np.abs(losses) > _JUMP
    for column in table.roles.labels:
        named = mentions(column.name, words.SERIES)
        if named or jumps.any():
            labels = table.cells[column].labels[rows]
            several = 1 < len({*labels.unique()} - {""}) <= len(rows) / 2
            if several and (named or jumps[np.diff(labels.codes) != 0].all()):
                yield (
                    f"column {column.title} names several series, and a loss was formed from one "
                    f"to the next. Give it to {option('by')}"
                )


def long_gaps(dates: pd.DatetimeIndex) -> Iterator[str]:
    """Steps of over ten times the usual one. Nights and long weekends are none."""
    steps = np.diff(dates)
    limit = max(10 * np.sort(steps)[(len(steps) - 1) // 2], np.timedelta64(5, "D"))
    if count := np.count_nonzero(steps > limit):
        start, end = dates[np.argmax(steps) :][:2]
        yield (
            f"one loss spans a gap of {(end - start).days:,} days, from {start.date()} to "
            f"{end.date()}, far longer than the usual step"
            + (f". There are {count:,} such gaps" if count > 1 else "")
        )


def price_doubts(losses: pd.Series, kind: str) -> list[str]:
    """Prices that jump, and other values that are named as prices or creep like them."""
    if kind == "prices":
        jumps = np.median(np.abs(losses)) > _JUMP
        return ["these values jump too much to look like prices. Is --kind right?"] if jumps else []
    values = losses.to_numpy() if kind == "losses" else -losses.to_numpy()
    if values.min() <= 0:
        return []
    steps = np.diff(logs := np.log(values))
    dated = isinstance(losses.index, pd.DatetimeIndex)
    in_time = len(values) >= 20 and (dated or steps.min() < 0 < steps.max())  # and not by size
    creeping = in_time and np.mean(steps**2) < 0.5 * logs.var()  # independent values give 2
    if creeping or any(key(str(losses.name)) in names for names in words.PREFERRED["prices"]):
        return [f"these {kind} look like prices. If they are, give kind='prices' (--kind prices)"]
    return []
