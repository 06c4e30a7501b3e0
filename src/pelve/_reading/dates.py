"""Dates as people write them, with one order of day, month and year for the whole column."""

import re
from datetime import date
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pelve._checks import Floats
from pelve._reading.cells import Cells, Stamps
from pelve._reading.options import DATE_ORDERS, Options, option
from pelve._reading.words import month_number

Integers = NDArray[np.integer[Any]]

_GAP = r"(?:st|nd|rd|th|er)?(?: de |[-/.,' 年月년월]{1,3})"
_PART = r"\d{4}|\d{1,2}|[^\W\d_]{3,10}"
_WEEKDAY = r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]* |[^\W\d_]{2,12}\.?, )?"
_CLOCK = (
    r"(?:(?:T|,? +)(?P<hour>\d{1,2}):(?P<minute>\d\d)"
    r"(?::(?P<second>\d\d)(?:[.,](?P<fraction>\d{1,6})\d*)?)? ?(?P<half>[ap]m)?"
    r" ?(?:Z|UTC|GMT|[A-Z]{1,3}T)?(?:(?P<sign>[-+])(?P<zone>\d\d):?(?P<zone_minute>\d\d)?)?)?"
)
_SPELLINGS = [
    re.compile(day + _CLOCK, re.IGNORECASE)
    for day in (
        rf"{_WEEKDAY}(?P<a>{_PART}){_GAP}(?P<b>{_PART}){_GAP}(?P<c>\d{{4}}|\d{{1,2}})[.日일]?",
        r"(?P<a>\d{1,2})(?P<b>[a-z]{3})(?P<c>\d{4}|\d\d)",  # 02JAN2024
        r"(?P<a>\d{4})(?P<b>\d\d)(?P<c>\d\d)(?=[T ])",  # 20240102 09:30
        r"(?P<a>\d{4})(?:[-/M年]|[- ]?(?P<quarter>Q))(?P<b>\d{1,2})月?",  # 2024-01, 2024Q1
        rf"(?P<b>[^\W\d_]{{3,10}}){_GAP}(?P<a>\d{{4}}|\d\d)",  # Jan 2024
        r"(?P<b>\d{1,2})[-/](?P<a>\d{4})",
    )
]
_ORDER_NAMES = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}


class Spelling(NamedTuple):
    """How the cells of one shape spell a date."""

    match: re.Match[str]
    orders: tuple[str, ...]  # what its parts a, b and c may stand for


@lru_cache(maxsize=4096)
def date_spelling(shape: str) -> Spelling | None:
    """The spelling of a shape, or None if it is no date."""
    match = next(filter(None, (spelling.fullmatch(shape) for spelling in _SPELLINGS)), None)
    if not match:
        return None
    parts = match["a"], match["b"], match.groupdict().get("c")

    def fits(part: str, role: str) -> bool:
        if not part.isdigit():
            return role == "m" and month_number(part) > 0
        return part.isascii() and len(part) in ((2, 4) if role == "y" else (1, 2))

    orders = tuple(
        order
        for order in (DATE_ORDERS if parts[2] else ("ymd",))
        if all(fits(part, role) for part, role in zip(parts, order, strict=True) if part)
    )
    return Spelling(match, orders) if orders else None


def is_dotted(shape: str) -> bool:
    """Whether a date is written like 31.01.2024, as it is where decimals follow a comma."""
    return bool(re.match(r"\d\d?\. ?\d\d?\. ?\d\d", shape))


def parse_dates(cells: Cells, keep: NDArray[np.bool_], options: Options) -> Stamps:
    """The dates in the cells to keep, and NaT elsewhere. The cells' note says how they read."""
    order = options.date_order

    def refuse(at: int | np.intp, how: str = "") -> ValueError:
        advice = f"Correct it, or choose another {option('date_column')}"
        if options.kind != "prices":  # whose losses would depend on the order of the file
            advice += ", or ignore dates with date_column=False (--no-dates)"
        return ValueError(f"{cells.title}: {cells.cite(at)} is not a date{how}. {advice}")

    firsts = cells.first_of_each(keep)
    spellings = {shape: found for shape in firsts if (found := date_spelling(shape))}
    numeric = [shape for shape in firsts if re.fullmatch(r"[09]{1,19}([.,]9*)?", shape)]
    allowed = spellings or set(numeric)
    if strays := [at for shape, at in firsts.items() if shape not in allowed]:
        raise refuse(strays[0])
    if not spellings:
        numbers = np.full(len(keep), np.nan)
        for _, at, texts in cells.groups(keep):
            numbers[at] = [float(text.replace(",", ".")) for text in texts]
        stamps, cells.note = from_numbers(numbers)
        if (failed := np.isnat(stamps) & keep).any():
            raise refuse(failed.argmax())
        return stamps

    # Every order is tried on every cell; a cell that allows only one, as 2024-01-31 does, keeps it.
    open_shapes = [shape for shape, spelling in spellings.items() if len(spelling.orders) > 1]
    orders = [o for o in DATE_ORDERS if any(o in spellings[s].orders for s in open_shapes)]
    orders = [order] if order else orders or ["ymd"]
    readings = {o: np.full(len(keep), "NaT", dtype="M8[us]") for o in orders}
    offsets = np.zeros(len(keep), dtype=np.int16)
    for shape, at, texts in cells.groups(keep):
        spelling = spellings[shape]
        parts, clock, offsets[at] = _fields(spelling.match, texts)
        for o, stamps in readings.items():
            own = o if o in spelling.orders else spelling.orders[0]
            stamps[at] = _calendar(*(parts[own.index(role)] for role in "ymd")) + clock

    failures = {o: np.isnat(stamps) & keep for o, stamps in readings.items()}
    valid = [o for o in orders if not failures[o].any()]
    if not valid:
        best = min(orders, key=lambda o: failures[o].sum())
        why = f"as {option('date_order')} asks" if order else "and no other order fits every row"
        how = f" when read {_ORDER_NAMES[best]}, {why}"
        raise refuse(failures[best].argmax(), how if open_shapes else "")
    if "ymd" in valid[1:]:  # 15/03/21 is no day of 2015 if that would scatter the dates more
        travel = {o: np.abs(np.diff(readings[o][keep]).astype(float)).sum() for o in valid}
        if travel["ymd"] >= min(travel[o] for o in valid[:-1]):
            valid.remove("ymd")
    if valid == ["dmy", "mdy"] and all(map(is_dotted, open_shapes)):
        valid.remove("mdy")
    stamps = readings[valid[0]]
    for other in valid[1:]:
        if (differs := (readings[other] != stamps) & keep).any():
            raise ValueError(
                f"{cells.title} is ambiguous: {cells.cite(differs.argmax())} may be "
                f"{' or '.join(f'{_ORDER_NAMES[o]} ({o})' for o in valid)}, and no row settles "
                f"it. Say which with {option('date_order')}"
            )
    notes = [_ORDER_NAMES[valid[0]]] if open_shapes else []
    # Daily data keep their local dates across a change of the clocks; intraday data cannot.
    if np.ptp(offsets[keep]) and np.ptp(stamps[keep] - stamps[keep].astype("M8[D]")):
        stamps, notes = stamps - offsets.astype("m8[m]"), [*notes, "converted to UTC"]
    cells.note = ", ".join(notes)
    return stamps


def _fields(match: re.Match[str], texts: list[str]) -> tuple[list[Integers], Any, Integers]:
    """The three parts of the date, the time of day and the zone's offset in minutes."""
    found = match.groupdict()
    digits = np.array(texts).view(np.uint32).reshape(len(texts), -1)

    def field(name: str, default: int = 0) -> Integers:
        text = found.get(name)
        if not text or not (text.isascii() and text.isdigit()):
            return np.full(len(texts), month_number(text) if text else default)
        return (digits[:, slice(*match.span(name))] - 48) @ 10 ** np.arange(len(text))[::-1]

    parts = [field("a"), field("b"), field("c", 1)]
    if found.get("quarter"):
        parts[1] = 3 * parts[1] - 2
    hour, minute, second = field("hour"), field("minute"), field("second")
    impossible = (hour > 24) | (minute > 59) | (second > 60)
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"].lower() == "pm")
    fraction = field("fraction") * 10 ** (6 - len(found["fraction"] or ""))
    clock = (((hour * 60 + minute) * 60 + second) * 10**6 + fraction).astype("m8[us]")
    clock[impossible] = np.timedelta64("NaT", "us")
    offset = (field("zone") * 60 + field("zone_minute")) * (-1 if found["sign"] == "-" else 1)
    return parts, clock, offset


def _calendar(year: Integers, month: Integers, day: Integers) -> Stamps:
    """Dates, NaT where there is no such day. A two-digit year is next year at the latest."""
    latest = date.today().year + 1
    year = np.where(year < 100, latest - (latest - year) % 100, year)
    months = ((year - 1970) * 12 + month - 1).astype("M8[M]")
    days = months.astype("M8[D]") + (day - 1).astype("m8[D]")
    real = (month >= 1) & (month <= 12) & (days.astype("M8[M]") == months)
    return np.where(real, days, np.datetime64("NaT", "D")).astype("M8[us]")


def from_numbers(numbers: Floats) -> tuple[Stamps, str]:
    """Dates written as numbers, whose size tells their form. NaT where they are none."""
    size = np.nanmedian(numbers)
    if 1600 <= size < 2200 and (numbers % 1 > 0).any():  # 1871.01, where 1871.1 is October
        return from_numbers(np.round(100 * numbers, 6))[0], "year.month"
    whole = np.where((numbers % 1 == 0) & (numbers < 1e9), numbers, 0).astype(np.int64)
    for scale, start, note in ((1, 101, "years"), (100, 1, "yyyymm"), (10_000, 0, "yyyymmdd")):
        if 1600 * scale <= size < 2200 * scale:
            full = whole * (10_000 // scale) + start
            month = np.where(full >= 10**7, full // 100 % 100, 0)
            return _calendar(full // 10_000, month, full % 100), note
    for least, most, origin, seconds, note in (
        (7e3, 8e4, -25_569, 86_400, "spreadsheet day numbers"),
        (1e8, 5e9, 0, 1, "Unix seconds"),
        (1e11, 5e12, 0, 1e-3, "Unix milliseconds"),
        (1e14, 5e15, 0, 1e-6, "Unix microseconds"),
    ):
        if least <= size < most:
            inside = np.where((numbers >= 1) & (numbers < most), numbers + origin, np.nan)
            step = 1000 if origin else 1  # a day number resolves milliseconds, no more
            ticks = np.round(inside * (seconds * 1e6 / step)) * step
            return ticks.astype("M8[us]"), note
    return np.full(len(numbers), "NaT", dtype="M8[us]"), ""
