"""From the text of a table to series of losses in date order, each with an account of itself."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from pelve._checks import Floats
from pelve._laws.discrete import Discrete
from pelve._reading.cells import Cells, Positions
from pelve._reading.dates import Stamps, parse_dates
from pelve._reading.doubts import label_doubts, long_gaps, placeholders
from pelve._reading.files import open_file
from pelve._reading.layout import Column
from pelve._reading.numbers import number_form, parse_numbers
from pelve._reading.options import Options, listed, on_lines, option, quoted
from pelve._reading.rows import Extract, extract
from pelve._reading.words import SERIES, mentions


class WeightedLosses(Discrete):
    """The law of a table with weights. As on a Series, ``attrs["read"]`` says what was read."""

    attrs: dict[str, str]


@dataclass(frozen=True)
class Reading:
    """One series of losses, and what became of the file's rows."""

    losses: pd.Series
    data: pd.Series | WeightedLosses  # what the measures take: the losses, with any weights
    group: str | None
    title: str  # tells it from the file's other series
    rows_used: int
    rows_skipped: int
    date_range: tuple[str, str] | None
    account: list[str]
    omissions: list[str]  # the rows left out, unless that is routine
    doubts: list[str]


def read_columns(path: str | os.PathLike[str], options: Options) -> list[Reading]:
    """A reading for each column asked for and each group, from one pass over the file."""
    if not isinstance(path, str | os.PathLike):
        raise TypeError(f"path must be the name of a file, got {type(path).__name__}")
    path = Path(path).expanduser()
    try:
        with open_file(path, options) as file:
            table = extract(file, options)
        return list(_readings(table, options, file.note))
    except ValueError as error:
        raise ValueError(f"{quoted(path.name)}: {error}") from None


def _readings(table: Extract, options: Options, opened: str) -> Iterator[Reading]:
    roles = table.roles
    numbers = {column.position: _numbers(table, column, options) for column in roles.values}
    weights = _numbers(table, roles.weights, options)[0] if roles.weights else None
    dates = {}
    for j in {column.position for column in roles.dates.values()}:
        users = [numbers[k][0] for k, column in roles.dates.items() if column.position == j]
        try:
            dates[j] = parse_dates(table.cells[j], np.logical_or.reduce(~np.isnan(users)), options)
        except ValueError:
            if options.date_column is not False:  # else they only serve to warn of the order
                raise
    groups: dict[str | None, Positions] = {None: np.arange(len(table.lines))}
    if roles.by:
        labels = table.cells[roles.by.position].labels()
        groups = pd.Series(labels).groupby(labels, observed=True).indices
        table.doubts.extend(label_doubts(labels.categories))

    for column in roles.values:
        values, spelling = numbers[column.position]
        least, noun = (2, "two prices") if options.kind == "prices" else (1, "a value")
        counts = {label: np.count_nonzero(~np.isnan(values[at])) for label, at in groups.items()}
        if counts.pop("", 0) and roles.by:
            line = table.lines[groups[""][~np.isnan(values[groups[""]])][0]]
            raise ValueError(f"column {roles.by.title} has no label on line {line}. Fill it in")
        if max(counts.values()) < least:
            raise ValueError(f"column {column.title} has one price, and a loss takes two")
        if few := [quoted(str(label)) for label, count in counts.items() if count < least]:
            table.doubts.append(f"{listed(few)} left out of {column.title} for want of {noun}")
        date = roles.dates.get(column.position)
        stamps, style = dates.get(date.position if date else -1, (None, ""))
        for label in (label for label, count in counts.items() if count >= least):
            series = _Series(table, column, label, groups[label], values, options)
            series.notes += [opened, spelling]
            if date and stamps is not None:
                series.order_by(stamps, table.cells[date.position], style)
            yield series.reading(weights)


def _numbers(table: Extract, column: Column, options: Options) -> tuple[Floats, str]:
    """The column's numbers, NaN where a row has none or is surely a total, and their format."""
    cells = table.cells[column.position]
    keep = cells.filled()
    keep[[at for at, certain in table.totals.items() if certain]] = False
    values, spelling = parse_numbers(cells, keep, options.decimal, table.clues)
    codes = pd.to_numeric([code for code in options.missing if number_form(code)], errors="coerce")
    values[np.isin(values, codes)] = np.nan  # -999 also stands for -999.00
    if np.isnan(values).all():
        raise ValueError(f"{cells.title} has no values. Choose another {option('column')}")
    return values, spelling


class _Series:
    """The rows of one column and group, on their way to a reading."""

    def __init__(
        self,
        table: Extract,
        column: Column,
        group: str | None,
        rows: Positions,
        values: Floats,
        options: Options,
    ) -> None:
        self.table, self.column, self.group, self.values = table, column, group, values
        self.options, self.cells = options, table.cells[column.position]
        self.notes: list[str] = []
        self.doubts: list[str] = []
        self.dates: tuple[pd.DatetimeIndex, str] | None = None
        empty = np.isnan(values[rows])
        self.used = rows[~empty]
        sums = self._sums()
        totals = rows[np.isin(rows, [i for i, certain in table.totals.items() if certain] + sums)]
        self.used = self.used[~np.isin(self.used, sums)]
        first, last = table.lines[rows[[0, -1]]]
        self.skipped = {
            "no value": table.lines[np.setdiff1d(rows[empty], totals)],
            "a total": table.lines[totals],
            "blank": table.blanks[(table.blanks > first) & (table.blanks < last)],
            "a note": table.remarks[(table.remarks > first) & (table.remarks < last)],
        }

    def _sums(self) -> list[int]:
        """The rows that add up those above them and say so. Others like them are doubted.

        The label alone is not enough: "Total" is also a company and a kind of claim.
        """
        values = self.values[self.used]
        labelled = np.flatnonzero(np.isin(self.used, list(self.table.totals))).tolist()
        if len(labelled) == len(values):  # a name in every row, such as "Total return"
            labelled = []
        sums: list[int] = []
        with np.errstate(over="ignore", invalid="ignore"):
            running = np.concatenate([[0.0], np.cumsum(values)])
            since, counted = 0, 0.0
            for i in labelled:
                candidates = [running[i] - running[since], running[i] - counted]
                candidates += [candidates[1] / max(i - len(sums), 1)]  # their mean
                if i > 1 and any(abs(values[i] - sum_) <= 1e-4 * abs(sum_) for sum_ in candidates):
                    sums.append(i)
                    since, counted = i + 1, counted + values[i]
            last, whole = len(values) - 1, running[-2] - counted
            if last > 3 and abs(values[last] - whole) < 1e-4 * abs(whole):
                labelled.append(last)
        if suspects := sorted({*labelled} - {*sums}):
            lines = on_lines(self.table.lines[self.used[suspects]])
            self.doubts.append(f"what looks like a total was counted as data: {lines}")
        return self.used[sums].tolist()

    def order_by(self, stamps: Stamps, dates: Cells, style: str) -> None:
        """Put the rows in the order of their dates, and settle those that share one."""
        at, kind, lines = self.used, self.options.kind, self.table.lines
        steps = np.diff(stamps[at]).astype(np.int64)
        if self.options.date_column is False:
            if kind == "prices" and (steps < 0).any():
                self.doubts.append(
                    f"the ignored {dates.title} runs backwards, as on line "
                    f"{lines[at[np.argmax(steps < 0) + 1]]}, so some losses are wrong: the rows "
                    "were taken as one series, oldest first. Let the dates be read"
                )
            return
        self.notes.append(style)
        if (steps < 0).any() and (steps <= 0).all():
            at = at[::-1]
            self.notes.append("newest first, so reversed")
        elif (steps < 0).any():
            at = at[np.argsort(stamps[at], kind="stable")]
            self.notes.append("sorted by date")
        repeats = 1 + np.flatnonzero(stamps[at[1:]] == stamps[at[:-1]])
        if repeats.size and not self.options.one_row_per_date:
            self.notes.append(f"duplicate dates ({repeats.size:,}) kept as separate losses")
        elif repeats.size:
            differs = self.values[at[repeats]] != self.values[at[repeats - 1]]
            if kind == "returns" or differs.any() or repeats.size == len(at) - 1:
                clash = repeats[np.argmax(differs)]
                raise self._duplicate(stamps, dates, *sorted(at[clash - 1 : clash + 1]))
            self.skipped["a repeat"] = np.sort(lines[at[repeats]])
            at = np.delete(at, repeats)
        turns = np.sign(np.diff(at)) != np.sign(at[-1] - at[0])
        if turns.any() and self.options.one_row_per_date:
            self.doubts.append(
                f"the dates are out of order, as on line {lines[at[np.argmax(turns)]]}, so the "
                "rows were sorted. Has a spreadsheet swapped some days and months?"
            )
        self.used, self.dates = at, (pd.DatetimeIndex(stamps[at], name="date"), dates.title)

    def _duplicate(self, stamps: Stamps, dates: Cells, one: int, other: int) -> ValueError:
        advice = (
            f"Remove one, choose another {option('date_column')}, or if the file holds several "
            f"series, name the column of their labels with {option('by')}"
        )
        for column in reversed(self.table.roles.labels):
            labels = self.table.cells[column.position].labels()[self.used]
            rows = pd.DataFrame({"label": labels, "date": stamps[self.used]})
            if not rows.duplicated().any() and rows["label"].nunique() <= len(rows) / 2:
                advice = f"Column {column.title} tells the series apart: give it to {option('by')}"
        return ValueError(
            f"duplicate date: {dates.cite(other)} is also on line {self.table.lines[one]}, and "
            f"{self.options.kind} need one row per date. {advice}"
        )

    def _losses(self) -> pd.Series:
        values, index = self.values[self.used], self.dates[0] if self.dates else None
        for i in placeholders(values):
            self.doubts.append(
                f"{self.cells.cite(self.used[i])} looks like a placeholder, but was counted as a "
                f"number. If it stands for no value, name it with {option('missing')}"
            )
        if self.options.kind == "prices":
            if (values <= 0).any():
                raise ValueError(
                    f"{self.cells.title}: a price must be above zero, got "
                    f"{self.cells.cite(self.used[np.argmax(values <= 0)])}. Correct that cell, "
                    f"name it with {option('missing')} if it stands for no price, or change "
                    f"{option('kind')} if these are no prices"
                )
            for column in (c for c in self.table.roles.labels if mentions(c.name, SERIES)):
                labels = self.table.cells[column.position].labels()[self.used].unique()
                if 1 < len({*labels} - {""}) <= len(values) / 2:
                    self.doubts.append(
                        f"column {column.title} names several series, and a loss was formed from "
                        f"one to the next. Give it to {option('by')}"
                    )
            values = np.diff(np.log(values))
            if index is not None:
                self.doubts += long_gaps(index)
                index = index[1:]
        signed = values if self.options.kind == "losses" else 0.0 - values
        return pd.Series(signed, index=index, name=self.column.name)

    def _weighted(self, losses: pd.Series, weights: Floats, cells: Cells) -> WeightedLosses:
        weights = weights[self.used]
        if not (weights >= 0).all() or not weights.any():
            raise ValueError(
                f"{cells.title}: each value needs a weight of 0 or more, and some must be above 0, "
                f"got {cells.cite(self.used[np.argmin(weights >= 0)])}"
            )
        total = weights.sum()
        if (weights % 1).any() and not np.isclose(total, [1, 100], rtol=1e-6).any():
            self.doubts.append(
                f"the weights add up to {total:.7g}, and were scaled to 1. The results are for the "
                "loss given that one of these rows occurs, and not for a year of such events. If "
                "the rest of the probability is for no loss, add a row for it"
            )
        return WeightedLosses(losses.to_numpy(), weights / total)

    def reading(self, weights: Floats | None) -> Reading:
        """The losses, and what was read in a few sentences."""
        roles, kind, losses = self.table.roles, self.options.kind, self._losses()
        data, title, made = losses, self.column.title, kind
        if kind == "prices":
            count = f"{len(losses):,} loss{'es' if len(losses) > 1 else ''}"
            made += f", giving {count} (negative log returns)"
        elif kind != "losses":
            made += ", negated to give losses"
        if roles.by:
            title += f" for {roles.by.title} {quoted(str(self.group))}"
        if roles.weights and weights is not None:
            data = self._weighted(losses, weights, self.table.cells[roles.weights.position])
            made += f", weighted by column {roles.weights.title}"
        skipped = {why: lines for why, lines in self.skipped.items() if lines.size}
        used, unused = len(self.used), sum(map(len, skipped.values()))
        reasons = "; ".join(f"{why}: {on_lines(lines)}" for why, lines in skipped.items())
        account = [
            f"Column {title}, read as {made}.",
            f"{used:,} row{'s' if used > 1 else ''} used, {unused:,} skipped"
            + (f" ({reasons})." if reasons else "."),
        ]
        if (around := np.setdiff1d(self.table.remarks, self.skipped["a note"])).size:
            account.append(f"Taken as titles or notes: {on_lines(around)}.")
        span = None
        if self.dates:
            first, last = (str(self.dates[0][i]).removesuffix(" 00:00:00") for i in (0, -1))
            span = first, last
            account.append(f"Dates {first} to {last}, from {self.dates[1]}.")
        else:
            account.append("No dates: rows are taken in the file's order, as oldest first.")
        if any(self.notes):
            account.append(f"Format: {'; '.join(filter(None, self.notes))}.")
        data.attrs = {"read": " ".join(account)}
        omissions = [
            f"left out {on_lines(lines)} ({why})"
            for why, lines in skipped.items()
            if why not in ("blank", "a repeat") and (kind, why) != ("prices", "no value")
        ]
        doubts = self.table.doubts + [f"column {title}: {doubt}" for doubt in self.doubts]
        return Reading(
            losses, data, self.group, title, used, unused, span, account, omissions, doubts
        )
