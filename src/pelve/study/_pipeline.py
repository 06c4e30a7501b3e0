"""The study's commands: one stage, the audit, the whole run, a trial and the verification."""

import io
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from collections.abc import Sequence
from pathlib import Path

from pelve.study import _audit, _report
from pelve.study._compare import ABSOLUTE, RELATIVE, changed_parameters, differences
from pelve.study._fetch import missing_data
from pelve.study._files import write_text
from pelve.study._parameters import Settings, settings
from pelve.study._project import Project
from pelve.study._record import Record

_NO_GIT = "# This copy has no git repository.\n[core]\n    no_scm = true\n"


def stage(project: Project, name: str) -> int:
    """Recompute one notebook into results/. Claims that fail are for the audit to act on."""
    _recompute(project, settings(project, [name]), project.results)
    _list("Not as on record:", _audit.faults(_audit.collect(project, project.results, [name])))
    return 0


def audit(project: Project) -> int:
    """Write the audit of results/."""
    rows = _audit.collect(project, project.results, project.names)
    _audit.write(rows, project.results)
    _report.write(project, rows)
    return _conclude(rows)


def run(project: Project, names: Sequence[str]) -> int:
    """Recompute through DVC, audit, and compare with the committed results."""
    chosen = settings(project, names or project.names)
    with tempfile.TemporaryDirectory() as temporary:
        committed = _committed_results(project, Path(temporary))
        # Results are kept in git, so that DVC would find nothing to do unless forced.
        if names:
            status = _dvc(project, "repro", "--force", "--single-item", *names, "audit")
        else:
            status = _dvc(project, "repro", "--force")
        if status:
            return status
        print()
        fresh = [name for name in chosen if not _skipped(project, name, chosen[name])]
        tweaks = {n: changed_parameters(committed / n, project.results / n) for n in fresh}
        _list("Not compared, as parameters changed:", [t for n in fresh for t in tweaks[n]])
        return _compare(committed, project.results, [n for n in fresh if not tweaks[n]])


def trial(project: Project, names: Sequence[str], overrides: Sequence[str]) -> int:
    """Run with other parameters into scratch/. With no notebook named, those they affect."""
    chosen = settings(project, names or project.names, overrides)
    if not names:
        usual = settings(project, project.names)
        chosen = {name: s for name, s in chosen.items() if s != usual[name]} or chosen
    folder = project.scratch / "tweaks"
    if not (fresh := _recompute(project, chosen, folder)):
        return 1
    rows = _audit.collect(project, folder, fresh)
    _audit.write(rows, folder)
    print("The results are in scratch/tweaks/. Nothing in results/ has changed.")
    return _conclude(rows)


def verify(project: Project, names: Sequence[str]) -> int:
    """Recompute in a temporary folder, and compare with results/."""
    chosen = settings(project, names or project.names)
    project.scratch.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".verify-", dir=project.scratch) as temporary:
        folder = Path(temporary)
        fresh = _recompute(project, chosen, folder)
        tweaks = [t for n in fresh for t in changed_parameters(project.results / n, folder / n)]
        _list("params.yaml is not what results/ was made with:", tweaks)
        failed = _conclude(_audit.collect(project, folder, fresh)) if fresh else 0
        return max(failed, _compare(project.results, folder, fresh), int(bool(tweaks)))


def lab(project: Project, options: Sequence[str]) -> int:
    """Serve JupyterLab to this machine alone, behind its usual token."""
    command = ["--ip=127.0.0.1", "--FileContentsManager.preferred_dir=notebooks", *options]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        command.append("--allow-root")
    return _call(project, "jupyterlab", *command)


def _recompute(project: Project, chosen: dict[str, Settings], results: Path) -> list[str]:
    """Run each notebook whose data are at hand, and return the names of those."""
    # jsonschema spends a second of each stage on this optional parser, which no notebook needs.
    sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
    from pelve.study._execute import execute  # the audit has no use for papermill

    fresh = [name for name in chosen if not _skipped(project, name, chosen[name])]
    for name in fresh:
        execute(project, name, chosen[name], results / name)
    return fresh


def _skipped(project: Project, name: str, wanted: Settings) -> bool:
    advice = missing_data(project, name, wanted.parameters.get("file"))
    if advice is None:
        return False
    kept = Record.read(project.results / name)
    if kept is None:
        raise FileNotFoundError(f"{name} has no results to keep, and cannot run. {advice}")
    other = " They were made with other parameters." if kept.parameters != wanted.parameters else ""
    print(f"{name} was not recomputed: its stored results are kept.{other}\n  {advice}", flush=True)
    return True


def _conclude(rows: Sequence[_audit.Row]) -> int:
    print(_audit.counts(rows).to_string())
    faults = _audit.faults(rows)
    _list("The audit FAILED:", faults)
    if not faults:
        print("The audit passed: every verdict that can be compared is the one on record.")
    return int(bool(faults))


def _compare(old: Path, new: Path, names: Sequence[str]) -> int:
    moved = [line for name in names for line in differences(old / name, new / name)]
    _list("The fresh results DIFFER from the committed ones:", moved)
    if names and not moved:
        print(
            f"The fresh results agree with the committed ones (notebooks compared: {len(names)}; "
            f"tolerance {RELATIVE:g} relative or {ABSOLUTE:g} absolute)."
        )
    return int(bool(moved))


def _list(heading: str, lines: Sequence[str]) -> None:
    if lines:
        print(heading, *lines, sep="\n  ", flush=True)


def _committed_results(project: Project, folder: Path) -> Path:
    """A copy of results/ as git has it or, in a copy without history, as it is now."""
    if (project.root / ".git").exists() and shutil.which("git"):
        command = ["git", "archive", "--format=zip", "HEAD", "results"]
        archive = subprocess.run(command, cwd=project.root, capture_output=True)
        if archive.returncode == 0:
            zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
            return folder / "results"
    if project.results.is_dir():
        shutil.copytree(project.results, folder / "results")
    return folder / "results"


def _dvc(project: Project, *arguments: str) -> int:
    local = project.root / ".dvc" / "config.local"
    if not (project.root / ".git").exists():
        if not local.exists():
            write_text(local, _NO_GIT)
    elif local.exists() and local.read_text(encoding="utf-8") == _NO_GIT:
        local.unlink()
    return _call(project, "dvc", *arguments)


def _call(project: Project, module: str, *arguments: str) -> int:
    """Run a tool of this environment, so that it finds this environment's commands and kernel."""
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ.get("PATH", "")])
    environment = os.environ | {"PATH": path, "PYTHONPATH": project.python_path}
    environment["JUPYTER_PREFER_ENV_PATH"] = "1"
    command = [sys.executable, "-m", module, *arguments]
    with subprocess.Popen(command, cwd=project.root, env=environment) as process:
        while True:
            try:
                return process.wait()
            except KeyboardInterrupt:
                continue  # the tool got the same Ctrl-C, and is tidying up or asking
