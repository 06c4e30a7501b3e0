"""`pelve run --set` and `--sweep`: run with other parameters, and say what changed."""

import re
import shutil
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path

import pandas as pd

from pelve._workflow import pages, report
from pelve._workflow.changes import Changes, plot_sweep
from pelve._workflow.processes import notebook_command, run_all
from pelve.study import _audit
from pelve.study._fetch import missing_data
from pelve.study._files import write_csv
from pelve.study._parameters import Settings, lab_edits, settings
from pelve.study._project import Project
from pelve.study._stage import show, show_list

_MOST_LISTED = 8  # statements printed for each notebook; the page has all


def tweak(
    project: Project, names: Sequence[str], overrides: Sequence[str], jobs: int | None
) -> int:
    """Run once with other parameters. With no notebook named, run those that they affect."""
    (chosen,) = _plan(project, names, [overrides])
    folder = _new_folder(project, " ".join(overrides))
    failures = run_all(project, {n: notebook_command(n, chosen[n], folder) for n in chosen}, jobs)
    show(*failures.values())
    if not (done := [name for name in chosen if name not in failures]):
        folder.rmdir()
        return 1
    changes = _report(project, folder, done)
    for change in changes:
        _print(change)
    latest = project.scratch / "tweaks"
    for name in done:
        shutil.rmtree(latest / name, ignore_errors=True)
    shutil.copytree(folder, latest, dirs_exist_ok=True)
    show("")
    status = report.judgement([row for change in changes for row in change.rows])
    show(f"results/ is unchanged. Side by side: {project.label(folder / 'index.html')}")
    return max(status, int(bool(failures)))


def sweep(
    project: Project, names: Sequence[str], overrides: Sequence[str], swept: str, jobs: int | None
) -> int:
    """Run once for each value in `KEY=A,B,C`, and tabulate and plot the metrics."""
    key, _, listed = swept.partition("=")
    # A comma inside brackets belongs to its value, as in levels=[0.01, 0.05],[0.02, 0.1].
    values = [text.strip() for text in re.findall(r"(?:[\[{][^\]}]*[\]}]|[^,])+", listed)]
    if not values or len(set(values)) < len(values):
        raise ValueError(f"--sweep takes KEY=A,B,C with different values, got {swept!r}")
    plans = _plan(project, names, [[*overrides, f"{key}={value}"] for value in values])
    home = _new_folder(project, f"sweep {key}")
    folders = {value: home / _slug(f"{at} {value}") for at, value in enumerate(values, start=1)}
    commands = {
        f"{name} with {key}={value}": notebook_command(name, plan[name], folders[value])
        for value, plan in zip(values, plans, strict=True)
        for name in plan
    }
    failures = run_all(project, commands, jobs)
    show(*(f"\n{label}: {output}" for label, output in failures.items()))

    metrics: dict[str, dict[str, dict[str, float]]] = {}  # by notebook, value and name
    rows = []
    for value, folder in folders.items():
        if done := [name for name in plans[0] if (folder / name).is_dir()]:
            for change in _report(project, folder, done):
                metrics.setdefault(change.name, {})[value] = change.metrics["tweak"].to_dict()
                rows += change.rows
    tables = {name: pd.DataFrame(found).reindex(columns=values) for name, found in metrics.items()}
    for name, table in tables.items():
        show(
            "",
            name,
            table.rename_axis(columns=key).to_string(float_format="{:.6g}".format, na_rep="-"),
        )
        write_csv(home / f"{name}.csv", table.T.rename_axis(key), index=True)
        plot_sweep(table, key, home / f"{name}.png")
    links = {value: folder.name for value, folder in folders.items() if folder.is_dir()}
    pages.write(
        home / "index.html", "sweep", key=key, tables=tables, links=links, failures=failures
    )
    show("")
    show_list("Not as on record:", _audit.faults(rows))
    show(f"results/ is unchanged. The plot and each run: {project.label(home / 'index.html')}")
    return int(bool(failures or _audit.faults(rows)))


def _plan(
    project: Project, names: Sequence[str], variants: Sequence[Sequence[str]]
) -> list[dict[str, Settings]]:
    """For each list of overrides, the settings of the notebooks to run."""
    candidates = names or project.names
    show(*lab_edits(project, candidates))
    for key, times in Counter(text.partition("=")[0] for text in variants[0]).items():
        if times > 1:
            show(
                f"Note: {key} is given {times} times, and the last counts. --sweep runs each value."
            )
    plans = [settings(project, candidates, overrides) for overrides in variants]
    usual = settings(project, candidates)
    affected = [name for name in usual if any(plan[name] != usual[name] for plan in plans)]
    chosen = []
    for name in names or affected or candidates:
        advice = missing_data(project, name, plans[0][name].parameters.get("file"))
        if advice and (names or len(affected) == 1):
            raise FileNotFoundError(f"{name} cannot run without its data. {advice}")
        if advice:
            show(f"{name} is left out. {advice}")
        else:
            chosen.append(name)
    return [{name: plan[name] for name in chosen} for plan in plans]


def _new_folder(project: Project, label: str) -> Path:
    """A numbered folder, so that no tweak replaces an earlier one."""
    runs = project.scratch / "tweaks" / "runs"
    runs.mkdir(parents=True, exist_ok=True)
    numbers = [path.name.partition("_")[0] for path in runs.iterdir()]
    for number in count(1 + max(map(int, filter(str.isdigit, numbers)), default=0)):
        folder = runs / f"{number:03}_{_slug(label)}"
        with suppress(FileExistsError):  # another tweak started in the same instant
            folder.mkdir()
            break
    return folder


def _slug(text: str) -> str:
    return re.sub(r"[^\w.=-]+", "_", text)[:60].strip("_.")


def _report(project: Project, folder: Path, names: Sequence[str]) -> list[Changes]:
    changes = [Changes(project, name, folder / name) for name in names]
    _audit.write([row for change in changes for row in change.rows], folder)
    pages.write(folder / "index.html", "tweak", changes=changes)
    return changes


def _print(change: Changes) -> None:
    edits = ", ".join(f"{key} {was} → {now}" for key, (was, now) in change.parameters.items())
    show("", f"{change.name}: {edits or 'the parameters of results/'}")
    if len(change.metrics):
        show(change.metrics.to_string(float_format="{:.6g}".format, na_rep="-"))
    if change.statements:
        show("", change.summary)
    turned = [
        f"{s.row.source.location}: {s.row.claim}. It {s.row.standing} here ({s.row.computed}; "
        f"stated: {s.row.source.published})"
        for s in change.statements
        if s.turned
    ]
    more = [f"and {len(turned) - _MOST_LISTED} more"] if len(turned) > _MOST_LISTED else []
    show_list("Not as in the baseline:", turned[:_MOST_LISTED] + more)
