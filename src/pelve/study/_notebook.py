"""What a running notebook uses to save figures, tables and computed values."""

import html
import io
import os
import re
import shutil
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from IPython.display import HTML, Image, Markdown, display
from matplotlib.figure import Figure

from pelve.study import _audit, datasets, style
from pelve.study._claims import ClaimFile
from pelve.study._files import plain, write_csv, write_json
from pelve.study._parameters import declared, settings
from pelve.study._project import Project
from pelve.study._record import Record

# Without these a file would hold its date, or the version of matplotlib.
_METADATA: dict[str, dict[str, None]] = {
    "png": {"Software": None},
    "pdf": {"CreationDate": None},
    "svg": {"Date": None},
}


class Notebook:
    """One run of a notebook, as `study.start` returns it.

    The pipeline names the folder that it writes to. Run in JupyterLab, it writes to
    scratch/interactive/, and never to results/.
    """

    def __init__(self, project: Project, name: str, variables: Mapping[str, Any]) -> None:
        self._project, self._name = project, project.resolve(name)
        known = declared(project, self._name)
        self._record = Record({key: plain(variables[key]) for key in known if key in variables})
        self._metrics: dict[str, Any] = {}
        if "PELVE_OUTPUT" in os.environ:
            self._folder = Path(os.environ["PELVE_OUTPUT"])
            self._formats = os.environ["PELVE_FORMATS"].split()
        else:
            self._folder = project.scratch / "interactive" / self._name
            self._formats = settings(project, [self._name])[self._name].formats
            shutil.rmtree(self._folder, ignore_errors=True)
        (self._folder / "figures").mkdir(parents=True, exist_ok=True)
        style.use()
        self._save()

    def require(self, **ranges: str) -> None:
        """Refuse a parameter, or an entry of a list, outside its range: `level="(0, 0.1]"`."""
        for name, text in ranges.items():
            given = self._record.parameters[name]
            low, high = map(float, text[1:-1].split(","))
            values = np.array(given, dtype=float, ndmin=1)
            above = values >= low if text[0] == "[" else values > low
            below = values <= high if text[-1] == "]" else values < high
            if not (values.size and (above & below).all()):
                raise ValueError(f"parameter {name} must lie in {text}, got {given}")

    def figure(self, fig: Figure, name: str, *, caption: str, item: str | None = None) -> None:
        """Save a figure and show it. `item` is what it redraws, such as "Figure 2"."""
        stem = self._folder / "figures" / _file_name(name)
        for kind in dict.fromkeys(["png", *self._formats]):
            buffer = io.BytesIO()
            fig.savefig(buffer, format=kind, metadata=_METADATA[kind])
            Path(f"{stem}.{kind}").write_bytes(buffer.getvalue())
        width = round(fig.get_figwidth() * 96)
        plt.close(fig)
        self._record.figures[name] = {"item": item, "caption": caption}
        self._save()
        display(Image(Path(f"{stem}.png").read_bytes(), width=width, alt=html.escape(caption)))
        _show_caption(item, caption)

    def table(
        self,
        frame: pd.DataFrame | pd.Series,
        name: str,
        *,
        caption: str,
        item: str | None = None,
        digits: int | None = None,
    ) -> None:
        """Save a table as CSV and show it, with `digits` decimals (default: six in all)."""
        frame = pd.DataFrame(frame)
        labelled = not isinstance(frame.index, pd.RangeIndex) or frame.index.name is not None
        write_csv(self._folder / "tables" / f"{_file_name(name)}.csv", frame, index=labelled)
        self._record.tables[name] = {"item": item, "caption": caption}
        self._save()
        _show_caption(item, caption)
        _show_table(frame, labelled, digits)

    def record(self, claim: str, value: Any, *, se: float | None = None) -> None:
        """Note what was computed for a claim: a number, a truth value or a text."""
        value = plain(value)
        if not isinstance(value, str | int | float):
            raise TypeError(f"the value for {claim} must be one number or text, got {value!r:.80}")
        self._record.values[claim] = value
        if se is not None:
            self._record.standard_errors[claim] = float(se)
        self._save()

    def not_comparable(self, reason: str, ids: Iterable[str] | None = None) -> None:
        """Declare that claims (default: all) do not apply, for a reason that no parameter shows."""
        ids = [claim.id for claim in self._claims().claims] if ids is None else ids
        self._record.not_comparable.update(dict.fromkeys(ids, reason.rstrip(".")))
        self._save()

    def metric(self, name: str, value: float) -> None:
        """Note a headline number, for `dvc metrics show` and `dvc metrics diff`."""
        self._metrics[name] = float(f"{float(value):.10g}")
        self._save()

    def say(self, text: str) -> None:
        """Show Markdown: the way to put a computed number in a sentence."""
        _show(Markdown(text), text)

    def verdicts(self) -> None:
        """Show this notebook's claims with their verdicts, those that differ first."""
        self._save()
        rows = _audit.judge(self._name, self._claims(), self._record)
        frame = _audit.table(rows)
        _show_table(_audit.counts(rows), labelled=True)
        columns = ["location", "claim", "published", "computed", "tolerance", "verdict"]
        notable = frame[~frame.verdict.isin(["reproduced", "not-comparable"])]
        for (verdict, note), group in notable.groupby(["verdict", "note"], sort=False):
            _show_caption(str(verdict).capitalize(), str(note))
            _show_table(group[columns[:-1]], labelled=False)
        listing = frame[columns].to_html(index=False, border=0)
        summary = f"All {len(frame)} claims of this notebook"
        _show(HTML(f"<details><summary>{summary}</summary>\n{listing}\n</details>"), summary)

    def _claims(self) -> ClaimFile:
        return ClaimFile.read(self._project.claims(self._name))

    def _save(self) -> None:
        self._record.datasets = dict(sorted(datasets._opened.items()))
        self._record.write(self._folder)
        write_json(self._folder / "metrics.json", self._metrics)


def _file_name(name: str) -> str:
    if not re.fullmatch(r"\w[\w.-]*", name):
        raise ValueError(f"a name may hold letters, digits, '_', '-' and '.', got {name!r}")
    return name


def _show(rich: HTML | Markdown, text: str) -> None:
    kind = "text/html" if isinstance(rich, HTML) else "text/markdown"
    display({kind: rich.data, "text/plain": text}, raw=True)


def _show_caption(item: str | None, caption: str) -> None:
    label = f"{item}. " if item else ""
    _show(HTML(f"<p><b>{html.escape(label)}</b>{html.escape(caption)}</p>"), label + caption)


def _show_table(frame: pd.DataFrame, labelled: bool, digits: int | None = None) -> None:
    number = ("{:.6g}" if digits is None else f"{{:.{digits}f}}").format
    options: dict[str, Any] = {
        "index": labelled,
        "float_format": number,
        "na_rep": "",
        "max_rows": 80,
    }
    _show(HTML(frame.to_html(border=0, **options)), frame.to_string(**options))
