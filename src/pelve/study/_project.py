"""Where the files of a copy of the study are."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Project:
    """A folder with params.yaml and notebooks/."""

    root: Path

    @classmethod
    def find(cls) -> "Project":
        """The study that holds the working directory."""
        here = Path.cwd()
        for folder in (here, *here.parents):
            if (folder / "params.yaml").is_file() and (folder / "notebooks").is_dir():
                return cls(folder)
        raise FileNotFoundError(
            f"{here} is not inside a copy of the study (no params.yaml beside notebooks/). "
            "Go to one, or write one with `pelve new DIR`"
        )

    @property
    def results(self) -> Path:
        """The versioned results."""
        return self.root / "results"

    @property
    def scratch(self) -> Path:
        """The ignored folder for everything else that a run writes."""
        return self.root / "scratch"

    @property
    def python_path(self) -> str:
        """A PYTHONPATH under which this copy's source wins over an installed one."""
        return os.pathsep.join(filter(None, [str(self.root / "src"), os.environ.get("PYTHONPATH")]))

    @property
    def names(self) -> list[str]:
        """The study's notebooks: those with a claims file. Other notebooks are the user's."""
        paths = sorted((self.root / "notebooks").glob("[0-9][0-9]_*.ipynb"))
        return [path.stem for path in paths if self.claims(path.stem).is_file()]

    @contextmanager
    def temporary(self) -> Iterator[Path]:
        """A folder under scratch/ for work in progress. Those that killed runs left are removed."""
        import psutil

        self.scratch.mkdir(exist_ok=True)
        for left in self.scratch.glob(".staging-*-*"):
            owner = left.name.split("-")[1]
            if owner.isdigit() and not psutil.pid_exists(int(owner)):
                shutil.rmtree(left, ignore_errors=True)
        with tempfile.TemporaryDirectory(
            prefix=f".staging-{os.getpid()}-", dir=self.scratch
        ) as name:
            yield Path(name)

    def notebook(self, name: str) -> Path:
        """The source of a notebook."""
        return self.root / "notebooks" / f"{name}.ipynb"

    def executed(self, name: str) -> Path:
        """A notebook as it stands in results/, with its outputs."""
        return self.results / name / f"{name}.ipynb"

    def locate(self, name: str | Path) -> Path:
        """A file named from the root or, if there is none such, from the working directory.

        A queued DVC experiment runs in a copy that lacks what git ignores. There, the file is
        also looked for in the study that was copied.
        """
        copied = [folder.parent for folder in self.root.parents if folder.name == ".dvc"]
        paths = [folder / Path(name).expanduser() for folder in (self.root, Path.cwd(), *copied)]
        return next((path for path in paths if path.exists()), paths[0])

    def label(self, path: Path) -> str:
        """A path for a message, as seen from the working directory."""
        return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)

    def claims(self, name: str) -> Path:
        """The claims that a notebook checks."""
        return self.root / "data" / "claims" / f"{name}.yaml"

    def resolve(self, text: str) -> str:
        """The notebook meant by its name, its number, its section of params.yaml or its path."""
        stem = Path(text).name.removesuffix(".ipynb")
        for name in self.names:
            if stem.zfill(2) in (name, name[:2], section(name)):
                return name
        if self.notebook(stem).is_file():
            raise FileNotFoundError(f"notebook {stem} needs a file data/claims/{stem}.yaml")
        raise ValueError(f"no notebook {text!r}; choose from {', '.join(self.names)}")


def section(name: str) -> str:
    """A notebook's key in params.yaml. `dvc exp run -S` takes no key that starts with a digit."""
    return name.partition("_")[2]
