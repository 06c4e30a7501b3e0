"""What a tweak changed in one notebook, against the baseline in results/."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from pelve._workflow import compare
from pelve.study import _audit
from pelve.study._claims import ClaimFile
from pelve.study._files import read_json
from pelve.study._project import Project
from pelve.study._record import Record

_WOULD = {
    "holds": "would hold",
    "fails": "would fail",
    "is unclear": "would be unclear",
    "cannot be evaluated": "cannot be evaluated",
}


class Statement(NamedTuple):
    """A paper's statement under a tweak, and in the baseline."""

    row: _audit.Row
    baseline: _audit.Row

    @property
    def turned(self) -> bool:
        return self.row.outcome not in ("", self.baseline.outcome)


class Pair(NamedTuple):
    """A figure or table of both runs. It is None in a run that lacks it."""

    name: str
    baseline: Any
    tweak: Any
    captions: tuple[str, str]


@dataclass
class Changes:
    """The run of the notebook `name` in `folder`, beside the one in results/."""

    project: Project
    name: str
    folder: Path

    @property
    def _folders(self) -> tuple[Path, Path]:
        return self.project.results / self.name, self.folder

    @cached_property
    def _records(self) -> list[Record]:
        return [Record.read(folder) or Record({}) for folder in self._folders]

    @cached_property
    def rows(self) -> list[_audit.Row]:
        """The audit of the tweaked run."""
        return _audit.collect(self.project, self.folder.parent, [self.name])

    @property
    def parameters(self) -> dict[str, tuple[Any, Any]]:
        """The parameters that differ, with both values."""
        baseline, tweak = self._records
        return baseline.changed(tweak.parameters)

    @cached_property
    def metrics(self) -> pd.DataFrame:
        """The headline numbers of both runs."""
        stored = self.project.results / self.name / "metrics.json"
        was = read_json(stored) if stored.is_file() else {}
        now = read_json(self.folder / "metrics.json")
        table = pd.DataFrame({"baseline": was, "tweak": now}, index=list(now | was), dtype=float)
        return table.assign(change=table["tweak"] - table["baseline"])

    @cached_property
    def statements(self) -> list[Statement]:
        """The paper's statements that depend on a changed parameter, those that turned first."""
        claims = ClaimFile.read(self.project.claims(self.name))
        baseline = _audit.judge(self.name, claims, Record.read(self._folders[0]))
        found = [
            Statement(row, before)
            for row, before in zip(self.rows, baseline, strict=True)
            if row.verdict == "not-comparable" and row.paper != _audit.OWN
        ]
        return sorted(found, key=lambda statement: not statement.turned)

    @property
    def summary(self) -> str:
        """How the paper's statements fare, in a sentence."""
        tally = Counter(statement.row.standing for statement in self.statements)
        parts = ", ".join(f"{tally[now]} {words}" for now, words in _WOULD.items() if tally[now])
        return f"Of the paper's statements that depend on this change, {parts}."

    @property
    def figures(self) -> list[Pair]:
        """The figures that changed, as PNG data."""
        return list(self._changed("figures", "png", Path.read_bytes))

    @property
    def tables(self) -> list[Pair]:
        """The tables that changed, as rows of text."""
        return list(self._changed("tables", "csv", compare.read_table))

    def _changed(self, kind: str, suffix: str, read: Callable[[Path], Any]) -> Iterator[Pair]:
        was, now = (getattr(record, kind) for record in self._records)
        for name in now | was:
            old, new = (folder / kind / f"{name}.{suffix}" for folder in self._folders)
            captions = was.get(name, {}).get("caption", ""), now.get(name, {}).get("caption", "")
            baseline, tweak = (read(file) if file.is_file() else None for file in (old, new))
            if baseline != tweak:
                yield Pair(name, baseline, tweak, captions)


def plot_sweep(metrics: pd.DataFrame, key: str, path: Path) -> None:
    """Draw each row of a table, a metric, against its columns, the values of the parameter."""
    from matplotlib.figure import Figure

    from pelve.study import style

    style.use()
    numbers = pd.to_numeric(metrics.columns, errors="coerce")
    numeric = not numbers.isna().any()
    if numeric:
        metrics = metrics.set_axis(numbers, axis="columns").sort_index(axis="columns")
    columns = min(3, len(metrics)) or 1
    rows = math.ceil(len(metrics) / columns) or 1
    fig = Figure(figsize=(3.6 * columns, 2.7 * rows))
    for at, (name, values) in enumerate(metrics.iterrows(), start=1):
        ax = fig.add_subplot(
            rows, columns, at, title=style.literal(name), xlabel=style.literal(key)
        )
        places = values.index if numeric else range(len(values))
        ax.plot(places, values, "o-" if numeric else "o")
        if not numeric:
            ax.set_xticks(places, [style.literal(value) for value in values.index])
    fig.savefig(path)
