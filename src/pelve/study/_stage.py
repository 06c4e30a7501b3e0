"""One DVC stage: a notebook into results/, or its stored results where its data are missing."""

from pathlib import Path

from pelve.study import _audit
from pelve.study._claims import ClaimFile
from pelve.study._fetch import missing_data
from pelve.study._files import read_json
from pelve.study._parameters import Settings, is_path, lab_edits, settings
from pelve.study._project import Project
from pelve.study._record import Record


def stage(project: Project, name: str) -> int:
    """Recompute one notebook. Claims that fail are for the audit to act on."""
    from pelve.study._execute import execute  # papermill is slow to import

    show(*lab_edits(project, [name]))
    wanted = settings(project, [name])[name]
    if reason := kept_because(project, name, wanted):
        show(reason)
        return 0
    execute(project, name, wanted, project.results / name)
    _watch_files(project, name, wanted)
    faults = _audit.faults(_audit.collect(project, project.results, [name]))
    show_list("Not as on record:", faults)
    return 0


def kept_because(project: Project, name: str, wanted: Settings) -> str | None:
    """Why stored results stand in for a run. Raises if they are not of the run that is wanted."""
    advice = missing_data(project, name, wanted.parameters.get("file"))
    if advice is None:
        return None
    kept, executed = Record.read(project.results / name), project.executed(name)
    if kept is None:
        cause = "there are no stored results"
    elif changed := kept.changed(wanted.parameters):
        cause = f"its stored results are for another {', '.join(changed)}"
    elif executed.is_file() and _code(executed) != _code(project.notebook(name)):
        cause = "its stored results were made by other code"
    else:
        return f"{name} was not recomputed: its stored results are kept.\n  {advice}"
    raise FileNotFoundError(f"{name} cannot run without its data, and {cause}. {advice}")


def show(*lines: str) -> None:
    """Print at once, also into a pipe."""
    for line in lines:
        print(line, flush=True)


def show_list(heading: str, lines: list[str]) -> None:
    """Print lines under a heading, if there are any."""
    if lines:
        show(heading, *(f"  {line}" for line in lines))


def _code(notebook: Path) -> list[str]:
    return [
        "".join(cell["source"])
        for cell in read_json(notebook)["cells"]
        if cell["cell_type"] == "code"
        and not {"parameters", "injected-parameters"} & set(cell["metadata"].get("tags", []))
    ]


def _watch_files(project: Project, name: str, wanted: Settings) -> None:
    """Link the user's files into the stage's output, so that DVC reruns it when one changes.

    dvc.yaml cannot list them: a dependency there must exist, and these parameters may be null.
    """
    listed = ClaimFile.read(project.claims(name)).setup  # the study's own data are in dvc.yaml
    for key, value in wanted.parameters.items():
        if not is_path(key) or value in (None, "", listed.get(key)):
            continue
        source = project.locate(value).resolve()
        for file in sorted(source.glob("*.*")) if source.is_dir() else [source]:
            link = project.results / name / "inputs" / key / file.name
            link.parent.mkdir(parents=True, exist_ok=True)
            try:
                link.symlink_to(file)
            except OSError:
                show(f"DVC cannot watch {value} here. After you change it, use `pelve run`.")
