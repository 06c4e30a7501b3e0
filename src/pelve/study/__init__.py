"""What the notebooks use beside the library: `start`, `path`, `datasets` and `style`.

Needs the `study` extra. It imports the library, never the reverse.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pelve.study._project import Project

if TYPE_CHECKING:
    from pelve.study._notebook import Notebook

__all__ = ["path", "start"]


def start(name: str, variables: Mapping[str, Any]) -> "Notebook":
    """Begin a run of the notebook `name`, whose parameters are read from its `globals()`."""
    from pelve.study._notebook import Notebook  # so that `style` needs matplotlib alone

    return Notebook(Project.find(), name, variables)


def path(name: str | Path) -> Path:
    """A file named from the study's root folder or, failing that, from the working directory."""
    return Project.find().locate(name)
