"""Signs that a file, though it can be read, does not mean what the options take it to mean."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from pelve._checks import Floats
from pelve._reading.columns import Roles
from pelve._reading.layout import Column, Layout
from pelve._reading.options import DEFAULT_KIND, Options, option, quoted
from pelve._reading.words import BARE_WEIGHTS, GOOD_IF_LARGE, PREFERRED, WEIGHTS, key, mentions


def heading_doubts(layout: Layout, roles: Roles, options: Options) -> list[str]:
    """Profits that are taken for losses, names taken for data, and weights that are not used."""
    doubts = [
        f"column {column.title} sounds like profits or returns, but was read as losses, where "
        "large is bad. If large is good, give kind='profits' (--kind profits) or 'returns'; "
        "if not, say kind='losses' (--kind losses)"
        for column in roles.values
        if options.kind is DEFAULT_KIND and any(mentions(s, GOOD_IF_LARGE) for s in column.labels)
    ]
    sample = roles.values[0].sample
    numbered = all(not c.labels and c.sample[0] == str(c.position) for c in layout.columns)
    if numbered and sample.count("0") < 2 and "." in "".join(sample):  # as pandas names columns
        doubts.append(
            f"line {layout.start} was read as data. If it is a header, give {option('header_line')}"
        )
    return doubts + [
        f"column {column.title} looks like weights, but every row counts alike. If it holds "
        f"probabilities or counts, name it with {option('weights')}"
        for column in roles.unused
        if options.kind != "prices" and not roles.weights and _looks_like_weights(column)
    ]


def _looks_like_weights(column: Column) -> bool:
    """Whether numbers are named as weights, or are fractions that add up to 1."""
    if column.type != "number" or any(cell.startswith("-") for cell in column.sample):
        return False
    cells = [c.replace(",", ".").replace("%", "e-2") for c in column.sample if c]
    shares = pd.to_numeric(cells, errors="coerce")
    adds_up = bool(shares.max(initial=0) < 1 and abs(shares.sum() - 1) < 1e-6)
    return (
        adds_up
        or mentions(column.name, WEIGHTS)
        or (key(column.name) in BARE_WEIGHTS and column.position > 0)
    )


def label_doubts(labels: Iterable[str]) -> Iterator[str]:
    """Labels that are one but for case, a final point or the way in which a letter is encoded."""
    first: dict[str, str] = {}
    for label in labels:
        plain = unicodedata.normalize("NFKC", label).casefold().rstrip(".")
        if first.setdefault(plain, label) != label:
            yield (
                f"the labels {quoted(first[plain])} and {quoted(label)} were taken for two series. "
                "If they are one, spell them alike"
            )


def placeholders(values: Floats) -> Iterator[int]:
    """The first place of each extreme value that looks like a code, as -99.99 and 9999 do."""
    for sign in (-1, 1):
        rest = sign * values
        while rest.size and re.fullmatch(r"[0.]*9\.?9[9.]*", f"{(top := rest.max()):.12g}"):
            repeated, rest = np.count_nonzero(rest == top) > 1, rest[rest < top]
            apart = top / max(rest.max(initial=0), top / 100)
            if (apart > 3 and rest.size > 4) or (
                repeated and (sign < 0 or apart > 1.5 or top >= 999)
            ):
                yield int(np.argmax(values == sign * top))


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
        jumps = np.median(np.abs(losses)) > 0.3
        return ["these values jump too much to look like prices. Is --kind right?"] if jumps else []
    values = losses.to_numpy() if kind == "losses" else -losses.to_numpy()
    if values.min() <= 0:
        return []
    steps = np.diff(logs := np.log(values))
    dated = isinstance(losses.index, pd.DatetimeIndex)
    in_time = len(values) >= 20 and (dated or steps.min() < 0 < steps.max())  # and not by size
    creeping = in_time and np.mean(steps**2) < 0.5 * logs.var()  # independent values give 2
    if creeping or any(key(str(losses.name)) in names for names in PREFERRED["prices"]):
        return [f"these {kind} look like prices. If they are, give kind='prices' (--kind prices)"]
    return []
