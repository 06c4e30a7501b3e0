"""The subcommands that work on a copy of the study."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pelve._cli import require_extra
from pelve._workflow.copy import write_copy
from pelve.study._fetch import DOWNLOADS
from pelve.study._project import Project

_NOTEBOOKS = "by name or number, such as 09 (default: all)"


def add_commands(commands: Any) -> None:
    """Add the subcommands to argparse's subparsers. A handler's docstring is its help."""

    def add(handler: Callable[[argparse.Namespace], int]) -> argparse.ArgumentParser:
        summary = (handler.__doc__ or "").rstrip(".")
        parser = commands.add_parser(handler.__name__[1:], help=summary, description=summary)
        parser.set_defaults(handler=handler)
        return parser

    run = add(_run)
    run.add_argument("notebooks", nargs="*", metavar="NOTEBOOK", help=_NOTEBOOKS)
    run.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="try another value, and compare with results/; the output goes to scratch/tweaks/",
    )
    run.add_argument(
        "--sweep",
        action="append",
        default=[],
        metavar="KEY=A,B,C",
        help="try each of these values, and tabulate and plot the metrics",
    )
    verify = add(_verify)
    verify.add_argument("notebooks", nargs="*", metavar="NOTEBOOK", help=_NOTEBOOKS)
    for parser in (run, verify):
        parser.add_argument(
            "-j", "--jobs", type=int, metavar="N", help="notebooks at a time (default: the cores)"
        )
    add(_lab).add_argument("options", nargs="*", help="options for JupyterLab, after --")
    fetch = add(_fetch)
    fetch.add_argument("name", choices=DOWNLOADS)
    fetch.add_argument(
        "--from", dest="source", type=Path, metavar="FILE", help="take this copy; do not download"
    )
    add(_new).add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    add(_stage).add_argument("notebook", metavar="NOTEBOOK", help="by name or number")
    add(_audit)


def _open() -> Project:
    require_extra("study")
    return Project.find()


def _run(args: argparse.Namespace) -> int:
    """Recompute the study, audit it, and compare it with the committed results."""
    project = _open()
    names = [project.resolve(text) for text in args.notebooks]
    from pelve._workflow import run, tweak

    if len(args.sweep) > 1:
        raise ValueError("--sweep varies one parameter; hold the others fixed with --set")
    if args.sweep:
        return tweak.sweep(project, names, args.set, args.sweep[0], args.jobs)
    if args.set:
        return tweak.tweak(project, names, args.set, args.jobs)
    return run.run(project, names, args.jobs)


def _verify(args: argparse.Namespace) -> int:
    """Recompute elsewhere and compare with results/, changing nothing."""
    project = _open()
    from pelve._workflow.run import verify

    return verify(project, [project.resolve(text) for text in args.notebooks], args.jobs)


def _lab(args: argparse.Namespace) -> int:
    """Open the notebooks in JupyterLab."""
    project = _open()
    from pelve._workflow.lab import lab

    return lab(project, args.options)


def _fetch(args: argparse.Namespace) -> int:
    """Get a dataset that may not be shipped."""
    project, download = Project.find(), DOWNLOADS[args.name]
    path = download.fetch(project, args.source).relative_to(project.root).as_posix()
    print(f"Checked and saved {path}. Recompute with `pelve run {download.notebook}`.")
    return 0


def _new(args: argparse.Namespace) -> int:
    """Write a working copy of the study."""
    require_extra("study")
    write_copy(args.folder)
    print(f"Wrote the study to {args.folder}. Go there, and recompute it with `pelve run`.")
    return 0


def _stage(args: argparse.Namespace) -> int:
    """Run one notebook into results/, as its DVC stage does."""
    project = _open()
    from pelve.study._stage import stage

    return stage(project, project.resolve(args.notebook))


def _audit(args: argparse.Namespace) -> int:
    """Give the verdicts on results/ and write the report, as the last DVC stage does."""
    project = _open()
    from pelve._workflow import report

    return report.conclude(report.write(project, project.results))
