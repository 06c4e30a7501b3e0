"""The whole study against its first release, and against notebooks that only import."""

import ast
import shutil
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path

import nbformat
from harness import Ratio, python, show, unpack_released

from pelve import study
from pelve._workflow.copy import write_copy


def keep_imports_only(root: Path) -> None:
    """Leave each notebook its parameters, its imports and `study.start`, and no claims."""
    for path in root.glob("notebooks/*.ipynb"):
        notebook = nbformat.read(path, as_version=4)
        code = [cell for cell in notebook.cells if cell.cell_type == "code"]
        nodes = [node for cell in code for node in ast.parse(cell.source).body]
        lines = [ast.unparse(n) for n in nodes if isinstance(n, ast.Import | ast.ImportFrom)]
        start = f"study.start({path.stem!r}, globals()).not_comparable('imports only')"
        lines = ["from pelve import study", start, *lines]
        notebook.cells = [cell for cell in code if "parameters" in cell.metadata.get("tags", [])]
        notebook.cells.append(nbformat.v4.new_code_cell("\n".join(lines)))
        nbformat.write(notebook, path)


def run(root: Path) -> float:
    """The seconds that `pelve run` takes in a copy, with the data that were fetched here."""
    shutil.copytree(study.path("data/raw"), root / "data/raw", dirs_exist_ok=True)
    start = time.perf_counter()
    done = python(root, "-m", "pelve", "run", check=False)  # other results make it exit with 1
    if "The fresh results" not in done:
        raise RuntimeError(done)
    return time.perf_counter() - start


def measure() -> Iterable[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        before = run(unpack_released(Path(folder, "released")))
        write_copy(root := Path(folder, "study"))
        whole = run(root)
        keep_imports_only(root)
        empty = run(root)
    work = f"whole study ({whole:.0f} s): time over"
    yield Ratio(f"{work} the first release's ({before:.0f} s)", whole / before, at_most=0.6)
    yield Ratio(f"{work} notebooks that only import", whole / empty, at_most=2.5)


if __name__ == "__main__":
    sys.exit(not show(measure()))
