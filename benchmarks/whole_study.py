"""The whole study against the same pipeline of notebooks that only import."""

import ast
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

import nbformat
from harness import Ratio, seconds, show

from pelve import study
from pelve._workflow.copy import write_copy


def keep_imports_only(root: Path) -> None:
    """Leave each notebook its parameters, its imports and `study.start`, and no claims."""
    for path in root.glob("notebooks/*.ipynb"):
        notebook = nbformat.read(path, as_version=4)
        code = [cell for cell in notebook.cells if cell.cell_type == "code"]
        nodes = [node for cell in code for node in ast.parse(cell.source).body]
        lines = [ast.unparse(n) for n in nodes if isinstance(n, ast.Import | ast.ImportFrom)]
        lines.append(f"study.start({path.stem!r}, globals()).not_comparable('imports only')")
        notebook.cells = [cell for cell in code if "parameters" in cell.metadata.get("tags", [])]
        notebook.cells.append(nbformat.v4.new_code_cell("\n".join(lines)))
        nbformat.write(notebook, path)


def run(root: Path) -> None:
    command = [sys.executable, "-m", "pelve", "run"]
    done = subprocess.run(command, cwd=root, capture_output=True, text=True)
    if "The audit passed" not in done.stdout:
        raise RuntimeError(done.stdout + done.stderr)


def measure() -> Iterable[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        root = Path(folder, "study")
        write_copy(root)
        shutil.copytree(study.path("data/raw"), root / "data/raw", dirs_exist_ok=True)
        whole = seconds(lambda: run(root), 1)
        keep_imports_only(root)
        empty = seconds(lambda: run(root), 1)
    yield Ratio("whole study: time over notebooks that only import", whole / empty, at_most=2.5)
    yield Ratio("whole study: time over three minutes", whole / 180)


if __name__ == "__main__":
    sys.exit(not show(measure()))
