"""`pelve run` and `pelve verify`: recompute the study, and compare it with what is stored."""

import io
import shutil
import subprocess
import zipfile
from collections.abc import Sequence
from pathlib import Path

from pelve._workflow import compare, report
from pelve._workflow.processes import notebook_command, run_all, tool_environment
from pelve.study import _audit
from pelve.study._fetch import missing_data
from pelve.study._files import read_yaml, write_text
from pelve.study._parameters import lab_edits, settings
from pelve.study._project import Project
from pelve.study._stage import kept_because, show, show_list

_NO_GIT = "# This copy has no git repository.\n[core]\n    no_scm = true\n"
# Results are kept in git, so that DVC would find nothing to do unless forced.
_REPRO = ["dvc", "--wait-for-lock", "repro", "--force", "--single-item"]
_TOLERANCE = f"{compare.RELATIVE:g} relative or {compare.ABSOLUTE:g} absolute"


def run(project: Project, names: Sequence[str], jobs: int | None) -> int:
    """Recompute through DVC, audit, and compare the numbers with the committed results."""
    show(*lab_edits(project, names or project.names))
    chosen = settings(project, names or project.names)
    kept = {name: why for name in chosen if (why := kept_because(project, name, chosen[name]))}
    stages = list(read_yaml(project.root / "dvc.yaml")["stages"])
    # The later notebooks take longer. Started first, they leave short ones to even out the end.
    notebooks = [name for name in reversed(chosen) if names or name in stages]
    closing = ["audit"] if names else [stage for stage in stages if stage not in chosen]
    _configure_dvc(project)
    variables = tool_environment(project)
    with project.temporary() as temporary:
        committed = _committed_results(project, temporary)
        commands = {name: [*_REPRO, name] for name in notebooks}
        failures = run_all(project, commands, jobs, variables)
        failures = failures or run_all(project, {"audit": [*_REPRO, *closing]}, 1, variables)
        if failures:
            show("", *failures.values(), f"Failed: {', '.join(failures)}. All other results stand.")
            return 1
        show("", *kept.values())
        status = report.conclude(_audit.collect(project, project.results, project.names))
        tweaks = {n: compare.parameters(committed / n, project.results / n) for n in chosen}
        show_list("Not compared, as parameters changed:", [t for n in tweaks for t in tweaks[n]])
        same = [name for name in chosen if name not in kept and not tweaks[name]]
        moved = [line for n in same for line in compare.numbers(committed / n, project.results / n)]
        return max(status, _agreement(same, moved, f"numbers to {_TOLERANCE}"))


def verify(project: Project, names: Sequence[str], jobs: int | None) -> int:
    """Recompute in a temporary folder, and compare all that people read with results/."""
    show(*lab_edits(project, names or project.names))
    chosen = settings(project, names or project.names)
    advice = {n: missing_data(project, n, chosen[n].parameters.get("file")) for n in chosen}
    stored = project.results
    with project.temporary() as folder:
        commands = {
            n: notebook_command(n, chosen[n], folder) for n in reversed(chosen) if not advice[n]
        }
        failures = run_all(project, commands, jobs)
        fresh = [name for name in chosen if name in commands and name not in failures]
        reasons = {name: why for name in chosen if (why := advice[name] or failures.get(name))}
        show_list("Not recomputed, and so not verified:", [f"{n}: {reasons[n]}" for n in reasons])
        if not fresh:
            show("The verification FAILED: nothing could be recomputed.")
            return 1
        status = report.conclude(_audit.collect(project, folder, fresh))
        checks = (compare.parameters, compare.numbers, compare.presentation)
        moved = [line for n in fresh for check in checks for line in check(stored / n, folder / n)]
        # The audit's files follow from the stored values, which have just been compared.
        report.write(project, folder / "audit")
        moved += compare.texts(stored, folder / "audit")
    covered = f"numbers to {_TOLERANCE}; figures, executed notebooks and the audit's files"
    return max(status, _agreement(fresh, moved, covered), int(bool(failures)))


def _agreement(names: Sequence[str], moved: list[str], covered: str) -> int:
    show_list("The fresh results DIFFER from the committed ones:", moved)
    if names and not moved:
        show(
            "The fresh results agree with the committed ones "
            f"(notebooks compared: {len(names)}; {covered})."
        )
    return int(bool(moved))


def _committed_results(project: Project, folder: Path) -> Path:
    """A copy of results/ as git has it or, in a copy without history, as it is now."""
    if (project.root / ".git").exists() and shutil.which("git"):
        command = ["git", "archive", "--format=zip", "-0", "HEAD", "results"]
        archive = subprocess.run(command, cwd=project.root, capture_output=True)
        if archive.returncode == 0:
            zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
            return folder / "results"
    if project.results.is_dir():
        shutil.copytree(
            project.results, folder / "results", ignore=shutil.ignore_patterns("inputs")
        )
    return folder / "results"


def _configure_dvc(project: Project) -> None:
    local = project.root / ".dvc" / "config.local"
    if not (project.root / ".git").exists():
        if not local.exists():
            write_text(local, _NO_GIT)
    elif local.exists() and local.read_text(encoding="utf-8") == _NO_GIT:
        local.unlink()
