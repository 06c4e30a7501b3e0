"""From the text of a table to series of losses in date order, each with an account of itself."""

import os
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from pelve._laws.discrete import Discrete
from pelve._reading import doubts
from pelve._reading.cells import Cells, Positions
from pelve._reading.columns import decimal_clues
from pelve._reading.dates import parse_dates
from pelve._reading.files import open_file
from pelve._reading.layout import Column
from pelve._reading.numbers import parse_numbers
from pelve._reading.options import Options, listed, on_lines, option, plural, quoted
from pelve._reading.table import Table


class WeightedLosses(Discrete):
    """The law of a table with weights. As on a Series, ``attrs["read"]`` says what was read."""

    attrs: dict[str, str]


def read_columns(path: str | os.PathLike[str], options: Options) -> list["Reading"]:
    """A reading for each column asked for and each group, from one pass over the file."""
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be the name of a file, got {type(path).__name__}")
    path = Path(path).expanduser()
    try:
        with open_file(path, options) as file:
            table = Table(file, options)
        _parse(table)
        return list(_readings(table))
    except ValueError as error:
        raise ValueError(f"{quoted(path.name)}: {error}") from None


def _parse(table: Table) -> None:
    """Give the cells their numbers, and their dates in the rows that have a value."""
    roles, options, cells = table.roles, table.options, table.cells
    clues = decimal_clues(table.layout.columns, table.separator)
    for column in table.numeric:
        keep = cells[column].filled()
        keep[table.sure_totals] = False
        cells[column].numbers = parse_numbers(cells[column], keep, options, clues)
    for dates in dict.fromkeys(roles.dates.values()):
        users = [~np.isnan(cells[c].numbers) for c, own in roles.dates.items() if own is dates]
        try:
            cells[dates].dates = parse_dates(cells[dates], np.logical_or.reduce(users), options)
        except ValueError:
            if options.date_column is not False:  # else they only serve to warn of the order
                raise
            roles.dates = {column: own for column, own in roles.dates.items() if own is not dates}


def _readings(table: Table) -> Iterator["Reading"]:
    by, shared = table.roles.by, list(doubts.of_table(table))
    least, noun = (2, "two prices") if table.options.kind == "prices" else (1, "a value")
    groups: dict[str | None, Positions] = {None: np.arange(len(table.lines))}
    if by:
        labels = table.cells[by].labels
        groups = pd.Series(labels).groupby(labels, observed=True).indices
    unlabelled = groups.pop("", np.arange(0))
    for column in table.roles.values:
        valued = ~np.isnan(table.cells[column].numbers)
        if by and (lines := [table.lines[i] for i in unlabelled if valued[i]]):
            raise ValueError(f"column {by.title} has no label on line {lines[0]}. Fill it in")
        enough = {label: rows for label, rows in groups.items() if valued[rows].sum() >= least}
        if not enough:
            raise ValueError(f"column {column.title} has one price, and a loss takes two")
        if few := [quoted(str(label)) for label in groups if label not in enough]:
            shared.append(f"{listed(few)} left out of {column.title} for want of {noun}")
        for label, rows in enough.items():
            yield Reading(table, column, label, rows, shared)


class Reading:
    """The losses in the `rows` of one column and group, and what became of the other rows."""

    def __init__(
        self, table: Table, column: Column, group: str | None, rows: Positions, shared: list[str]
    ) -> None:
        by, weights, dates = table.roles.by, table.roles.weights, table.roles.dates.get(column)
        self.table, self.cells, self.kind = table, table.cells[column], table.options.kind
        self.group, self.lines = group, np.asarray(table.lines)
        self.title = column.title + (f" for {by.title} {quoted(str(group))}" if by else "")
        self.doubts = list(shared)
        self.notes = [table.opened, self.cells.note]
        self.skipped: dict[str, Positions] = {}  # their lines, by the reason
        self.index: pd.DatetimeIndex | None = None
        self.date_range: list[str] | None = None

        self.used = self._select(rows)
        if dates:
            self._order_by(table.cells[dates])
        self.losses = self._losses().rename(column.name)
        self.data = self._weighted(table.cells[weights]) if weights else self.losses
        self.skipped = {why: lines for why, lines in self.skipped.items() if lines.size}
        self.rows_skipped = sum(map(len, self.skipped.values()))
        self.account = list(self._account(dates))
        self.data.attrs = {"read": " ".join(self.account)}

    def doubt(self, *messages: str) -> None:
        """Add warnings about this series."""
        self.doubts += [f"column {self.title}: {message}" for message in messages]

    def omissions(self) -> Iterator[str]:
        """The rows left out, unless that is routine."""
        for why, lines in self.skipped.items():
            if why not in ("blank", "a repeat") and (self.kind, why) != ("prices", "no value"):
                yield f"left out {on_lines(lines)} ({why})"

    def _select(self, rows: Positions) -> Positions:
        """The rows that have a value and are no total."""
        empty = np.isnan(self.cells.numbers[rows])
        valued = rows[~empty]
        labelled = np.isin(valued, self.table.totals)
        sums, suspects = doubts.find_sums(self.cells.numbers[valued], labelled)
        if suspects:
            lines = on_lines(self.lines[valued[suspects]])
            self.doubt(f"what looks like a total was counted as data: {lines}")
        total = np.isin(rows, [*self.table.sure_totals, *valued[sums]])
        self.skipped["no value"] = self.lines[rows[empty & ~total]]
        self.skipped["a total"] = self.lines[rows[total]]
        for why, others in (("blank", self.table.blanks), ("a note", self.table.remarks)):
            start, end = np.searchsorted(others, self.lines[rows[[0, -1]]])
            self.skipped[why] = np.asarray(others[start:end])
        return rows[~empty & ~total]

    def _order_by(self, dates: Cells) -> None:
        """Put the rows in the order of their dates, and settle those that share one."""
        at, stamps, options = self.used, dates.dates, self.table.options
        steps = np.diff(stamps[at]).astype(np.int64)
        if options.date_column is False:
            if self.kind == "prices" and (steps < 0).any():
                self.doubt(
                    f"the ignored {dates.title} runs backwards, as on line "
                    f"{self.lines[at[np.argmax(steps < 0) + 1]]}, so some losses are wrong: the "
                    "rows were taken as one series, oldest first. Let the dates be read"
                )
            return
        self.notes.append(dates.note)
        if (steps < 0).any():
            newest_first = (steps <= 0).all()
            at = at[::-1] if newest_first else at[np.argsort(stamps[at], kind="stable")]
            self.notes.append("newest first, so reversed" if newest_first else "sorted by date")
        repeats = 1 + np.flatnonzero(stamps[at[1:]] == stamps[at[:-1]])
        if repeats.size and not options.one_row_per_date:
            self.notes.append(f"duplicate dates ({repeats.size:,}) kept as separate losses")
        elif repeats.size:
            differs = self.cells.numbers[at[repeats]] != self.cells.numbers[at[repeats - 1]]
            if self.kind == "returns" or differs.any() or repeats.size == len(at) - 1:
                clash = repeats[np.argmax(differs)]
                raise self._duplicate(dates, *sorted(at[clash - 1 : clash + 1]))
            self.skipped["a repeat"] = np.sort(self.lines[at[repeats]])
            at = np.delete(at, repeats)
        turns = np.sign(np.diff(at)) != np.sign(at[-1] - at[0])
        if turns.any() and options.one_row_per_date:
            self.doubt(
                f"the dates are out of order, as on line {self.lines[at[np.argmax(turns)]]}, so "
                "the rows were sorted. Has a spreadsheet swapped some days and months?"
            )
        self.used, self.index = at, pd.DatetimeIndex(stamps[at], name="date")
        self.date_range = [str(day).removesuffix(" 00:00:00") for day in self.index[[0, -1]]]

    def _duplicate(self, dates: Cells, one: int, other: int) -> ValueError:
        advice = (
            f"Remove one, choose another {option('date_column')}, or if the file holds several "
            f"series, name the column of their labels with {option('by')}"
        )
        for column in reversed(self.table.roles.labels):
            rows = pd.DataFrame({"label": self.table.cells[column].labels, "date": dates.dates})
            rows = rows.iloc[self.used]
            if not rows.duplicated().any() and rows["label"].nunique() <= len(rows) / 2:
                advice = f"Column {column.title} tells the series apart: give it to {option('by')}"
        return ValueError(
            f"duplicate date: {dates.cite(other)} is also on line {self.lines[one]}, and "
            f"{self.kind} need one row per date. {advice}"
        )

    def _losses(self) -> pd.Series:
        values, index = self.cells.numbers[self.used], self.index
        self.doubt(*doubts.placeholders(self.cells, self.used))
        if self.kind != "prices":
            return pd.Series(values if self.kind == "losses" else 0.0 - values, index)
        if (values <= 0).any():
            raise ValueError(
                f"{self.cells.title}: a price must be above zero, got "
                f"{self.cells.cite(self.used[np.argmax(values <= 0)])}. Correct that cell, "
                f"name it with {option('missing')} if it stands for no price, or change "
                f"{option('kind')} if these are no prices"
            )
        losses = 0.0 - np.diff(np.log(values))
        self.doubt(*doubts.mixed_series(self.table, self.used, losses))
        if index is None:
            return pd.Series(losses)
        self.doubt(*doubts.long_gaps(index))
        return pd.Series(losses, index[1:])

    def _weighted(self, cells: Cells) -> WeightedLosses:
        weights = cells.numbers[self.used]
        if not (weights >= 0).all() or not weights.any():
            raise ValueError(
                f"{cells.title}: each value needs a weight of 0 or more, and some must be above 0, "
                f"got {cells.cite(self.used[np.argmin(weights >= 0)])}"
            )
        total = weights.sum()
        if (weights % 1).any() and not np.isclose(total, [1, 100], rtol=1e-6).any():
            self.doubt(
                f"the weights add up to {total:.7g}, and were scaled to 1. The results are for the "
                "loss given that one of these rows occurs, and not for a year of such events. If "
                "the rest of the probability is for no loss, add a row for it"
            )
        return WeightedLosses(self.losses.to_numpy(), weights / total)

    def _account(self, dates: Column | None) -> Iterator[str]:
        """What was read, in a few sentences."""
        how = self.kind
        if self.kind == "prices":
            how += f", giving {plural(len(self.losses), 'loss')} (negative log returns)"
        elif self.kind != "losses":
            how += ", negated to give losses"
        if weights := self.table.roles.weights:
            how += f", weighted by column {weights.title}"
        yield f"Column {self.title}, read as {how}."
        counts = f"{plural(len(self.used), 'row')} used, {self.rows_skipped:,} skipped"
        reasons = "; ".join(f"{why}: {on_lines(lines)}" for why, lines in self.skipped.items())
        yield f"{counts} ({reasons})." if reasons else f"{counts}."
        if (around := np.setdiff1d(self.table.remarks, self.skipped.get("a note", []))).size:
            yield f"Taken as titles or notes: {on_lines(around)}."
        if dates and self.date_range:
            yield f"Dates {' to '.join(self.date_range)}, from column {dates.title}."
        else:
            yield "No dates: rows are taken in the file's order, as oldest first."
        if any(self.notes):
            yield f"Format: {'; '.join(filter(None, self.notes))}."
