"""From the text of a table to losses in date order, with an account of what was read."""

import os
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from pelve._checks import Floats
from pelve._reading.cells import Cells, is_missing
from pelve._reading.dates import Stamps, parse_dates
from pelve._reading.files import open_rows
from pelve._reading.numbers import parse_numbers
from pelve._reading.options import NO_DATES, Options, on_lines, option, quoted
from pelve._reading.table import Table, collect


@dataclass(frozen=True)
class Reading:
    """The losses of one column, and what became of the file's rows."""

    losses: pd.Series
    kind: str
    rows_used: int
    skipped: dict[str, NDArray[np.int32]]  # the lines left out, by reason
    remarks: list[int]  # the lines of titles, units, comments and footnotes
    date_column: str | None
    date_range: tuple[str, str] | None
    notes: list[str]  # the formats that were found
    doubts: list[str]

    @property
    def rows_skipped(self) -> int:
        """How many rows of the table gave no value."""
        return sum(map(len, self.skipped.values()))

    def account(self) -> list[str]:
        """What was read, in a few sentences."""
        count = len(self.losses)
        made = {
            "losses": "losses",
            "returns": "returns, negated to give losses",
            "prices": f"prices, giving {count:,} loss{'es' * (count > 1)} (negative log returns)",
        }[self.kind]
        reasons = "; ".join(f"{why}: {on_lines(lines)}" for why, lines in self.skipped.items())
        dates = "No dates: rows are taken in the file's order, as oldest first."
        if self.date_range:
            first, last = self.date_range
            dates = f"Dates {first} to {last}, from column {quoted(str(self.date_column))}."
        return [
            f"Column {quoted(str(self.losses.name))}, read as {made}.",
            f"{self.rows_used:,} row{'s' * (self.rows_used > 1)} used, "
            + f"{self.rows_skipped:,} skipped"
            + (f" ({reasons})." if reasons else "."),
            *[f"Taken as titles or notes: {on_lines(self.remarks)}."] * bool(self.remarks),
            dates,
            *[f"Format: {'; '.join(self.notes)}."] * bool(self.notes),
        ]


def read_columns(path: str | os.PathLike[str], options: Options) -> list[Reading]:
    """One reading for each column asked for, from one pass over the file."""
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be the name of a file, got {type(path).__name__}")
    path = Path(path).expanduser()
    try:
        with open_rows(path, options) as source:
            table = collect(source, options)
        filled = [~np.array([*map(is_missing, c.shapes)])[c.codes()] for c in table.values]
        for cells, keep in zip(table.values, filled, strict=True):
            keep[[at for at, certain in table.totals.items() if certain]] = False
            if not keep.any():
                raise ValueError(
                    f"column {quoted(cells.name)} has no values. Choose another {option('column')}"
                )
        numbers = [
            parse_numbers(cells, keep, table.lines, options.decimal, table.clues)
            for cells, keep in zip(table.values, filled, strict=True)
        ]
        stamps, spelling = None, ""
        if table.dates:
            needed = np.logical_or.reduce(filled)
            stamps, spelling = parse_dates(table.dates, needed, table.lines, options.date_order)
        return [
            _reading(table, cells, keep, values, stamps, options.kind, [source.note, how, spelling])
            for cells, keep, (values, how) in zip(table.values, filled, numbers, strict=True)
        ]
    except ValueError as error:
        raise ValueError(f"{quoted(path.name)}: {error}") from None


def _reading(
    table: Table,
    cells: Cells,
    keep: NDArray[np.bool_],
    values: Floats,
    stamps: Stamps | None,
    kind: str,
    notes: list[str],
) -> Reading:
    at = np.flatnonzero(keep)
    sums, doubts = _totals(table, at, values)
    totals = sorted([i for i, certain in table.totals.items() if certain] + at[sums].tolist())
    empty = ~keep
    empty[totals] = False
    skipped = {
        "no value": table.lines[empty],
        "a total": table.lines[totals],
        **table.skipped,
    }
    if sums:
        at, values = np.delete(at, sums), np.delete(values, sums)
    if kind == "prices" and (values <= 0).any():
        raise ValueError(
            f"column {quoted(cells.name)}: a price must be above zero, got "
            f"{cells.cite(at[np.argmax(values <= 0)], table.lines)}. Correct or empty that cell, "
            f"or change {option('kind')} if these are returns or losses"
        )
    if kind == "prices" and len(values) < 2:
        raise ValueError(f"column {quoted(cells.name)} has one price, and a loss takes two")

    index, span = None, None
    if stamps is not None and table.dates:
        stamps = stamps[at]
        if not (stamps[1:] >= stamps[:-1]).all():
            newest_first = (stamps[1:] <= stamps[:-1]).all()
            order = slice(None, None, -1) if newest_first else np.argsort(stamps, kind="stable")
            at, values, stamps = at[order], values[order], stamps[order]
            notes = [*notes, "newest first, so reversed" if newest_first else "sorted by date"]
            if not newest_first and kind != "losses":
                turns = np.sign(np.diff(at)) != np.sign(at[-1] - at[0])
                doubts.append(
                    f"the dates are out of order, as on line {table.lines[at[np.argmax(turns)]]}, "
                    "so the rows were sorted. Has a spreadsheet swapped some days and months?"
                )
        repeats = np.flatnonzero(stamps[1:] == stamps[:-1])
        if repeats.size and kind != "losses":
            one, other = sorted(at[repeats[0] : repeats[0] + 2])
            raise ValueError(
                f"duplicate date: {table.dates.cite(other, table.lines)} is also on line "
                f"{table.lines[one]}, and {kind} need one row per date. Remove one, choose "
                f"another {option('date_column')}, or keep the file's order with {NO_DATES}"
            )
        if repeats.size:
            notes = [*notes, f"duplicate dates ({repeats.size:,}) kept as separate losses"]
        index = pd.DatetimeIndex(stamps, name="date")
        first, last = (str(index[i]).removesuffix(" 00:00:00") for i in (0, -1))
        span = first, last

    rows_used = len(values)
    if kind == "prices":
        values, index = np.diff(np.log(values)), None if index is None else index[1:]
    losses = pd.Series(values if kind == "losses" else 0.0 - values, index=index, name=cells.name)
    return Reading(
        losses,
        kind,
        rows_used,
        {why: lines for why, lines in skipped.items() if lines.size},
        table.remarks,
        table.dates.name if table.dates else None,
        span,
        [note for note in notes if note],
        doubts,
    )


def _totals(table: Table, at: NDArray[np.intp], values: Floats) -> tuple[list[int], list[str]]:
    """Which values add up the rows above them and say so, and doubts about others.

    The label alone is not enough: "Total" is also a company and a kind of claim.
    """
    labelled = np.flatnonzero(np.isin(at, list(table.totals)))
    if len(labelled) == len(values):  # a name in every row, such as "Total return"
        labelled = labelled[:0]
    sums: list[int] = []
    with np.errstate(over="ignore", invalid="ignore"):
        running = np.concatenate([[0.0], np.cumsum(values)])
        since, counted = 0, 0.0
        for i in labelled.tolist():
            candidates = [running[i] - running[since], running[i] - counted]
            candidates += [candidates[1] / max(i - len(sums), 1)]  # their mean
            if i > 1 and any(abs(values[i] - total) <= 1e-4 * abs(total) for total in candidates):
                sums.append(i)
                since, counted = i + 1, counted + values[i]
        last, whole = len(values) - 1, running[-2] - counted
        bare = last > 3 and abs(values[last] - whole) < 1e-4 * abs(whole)
    suspects = np.setdiff1d(np.append(labelled, [last] * int(bare)), sums).astype(int)
    doubt = f"what looks like a total was counted as data: {on_lines(table.lines[at[suspects]])}"
    return sums, table.doubts + [doubt] * bool(suspects.size)
