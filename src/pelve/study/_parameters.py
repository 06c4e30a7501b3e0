"""A notebook's parameters: declared in its `parameters` cell, set in params.yaml or by --set."""

import ast
import json
import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, get_args, get_origin

from pydantic import TypeAdapter, ValidationError

from pelve.study._claims import ClaimFile
from pelve.study._files import parse_yaml, read_json, read_yaml
from pelve.study._project import Project, section

_FORMATS = ("png", "pdf", "svg")
# papermill overlooks a parameter annotated `str | None`, but reads `file = None  # type: str|None`.
_TYPE_COMMENT = re.compile(r"^(\w+) *=.*# type: (\S+)", re.M)


@dataclass(frozen=True)
class Parameter:
    """A default, and the type that is annotated or that the default shows."""

    default: Any
    kind: Any

    def check(self, name: str, value: Any) -> Any:
        """The value as this type: 1e5 will do for an int, 5 for a column, one item for a list."""
        options = get_args(self.kind) if isinstance(self.kind, UnionType) else (self.kind,)
        kinds = {get_origin(kind) or kind for kind in options}
        if isinstance(value, float) and value.is_integer() and int in kinds:
            value = int(value)
        elif type(value) is int and str in kinds and int not in kinds and not is_path(name):
            value = str(value)
        elif isinstance(value, str | int | float) and kinds <= {list, NoneType}:
            value = [value]
        try:
            return TypeAdapter(self.kind).validate_python(value, strict=True)
        except ValidationError:
            kind = self.kind.__name__ if isinstance(self.kind, type) else self.kind
            raise TypeError(f"parameter {name} must be of type {kind}, got {value!r}") from None


@dataclass(frozen=True)
class Settings:
    """Everything that one run of a notebook is given."""

    parameters: dict[str, Any]
    formats: list[str]


def declared(project: Project, name: str) -> dict[str, Parameter]:
    """The parameters in a notebook's `parameters` cell."""
    cells = read_json(project.notebook(name))["cells"]
    tagged = [cell for cell in cells if "parameters" in cell["metadata"].get("tags", [])]
    if len(tagged) != 1:
        raise ValueError(f"{name} must have one cell tagged `parameters`, found {len(tagged)}")
    source = "".join(tagged[0]["source"])
    values: dict[str, Any] = {}
    try:
        exec(source, values)
        # Read from the source, as Python 3.14 no longer stores a module's annotations.
        annotated = [node for node in ast.parse(source).body if isinstance(node, ast.AnnAssign)]
        written = {ast.unparse(node.target): ast.unparse(node.annotation) for node in annotated}
        written.update(_TYPE_COMMENT.findall(source))
        annotations = {key: eval(text) for key, text in written.items()}
    except Exception as error:
        raise ValueError(f"the parameters cell of {name} must hold literals: {error}") from None
    # The set-up on record keeps `rate = 0`, typed in JupyterLab, from making the rate an integer.
    claims = ClaimFile.read(project.claims(name))
    usual = claims.setup if claims.other_parameters is not None else {}
    return {
        key: Parameter(value, annotations.get(key) or _kind(usual.get(key, value)))
        for key, value in values.items()
        if not key.startswith("_")
    }


def settings(
    project: Project, names: Sequence[str], overrides: Sequence[str] = ()
) -> dict[str, Settings]:
    """The checked settings of each named notebook, from params.yaml and `KEY=VALUE` texts."""
    sections = _read_sections(project)
    known = {section(name): declared(project, name) for name in names}
    known["figures"] = {"formats": Parameter(["png"], list[str])}
    for override in overrides:
        _apply(project, override, sections, known)
    checked = {key: _check(key, sections.get(key, {}), known[key]) for key in known}
    formats = checked["figures"]["formats"]
    if unknown := set(formats) - set(_FORMATS):
        raise ValueError(f"parameter figures.formats takes {_FORMATS}, got {sorted(unknown)}")
    return {name: Settings(checked[section(name)], formats) for name in names}


def is_path(key: str) -> bool:
    """Whether a parameter names a file or folder, as `file`, `meps_file` and `tables` do."""
    return key.endswith(("file", "tables"))


def is_usual(project: Project, name: str, parameters: dict[str, Any]) -> bool:
    """Whether these are the parameters that the notebook's marked passages describe."""
    setup = ClaimFile.read(project.claims(name)).setup
    known = declared(project, name)
    return all(parameters[key] == setup.get(key, known[key].default) for key in known)


def lab_edits(project: Project, names: Sequence[str]) -> list[str]:
    """A notice for each parameter that was edited in a notebook, but not in params.yaml."""
    sections, notices = _read_sections(project), []
    for name in names:
        given, setup = sections.get(section(name), {}), ClaimFile.read(project.claims(name)).setup
        for key, parameter in declared(project, name).items():
            if key in given and parameter.default not in (given[key], setup.get(key, given[key])):
                edited = json.dumps(parameter.default, ensure_ascii=False)
                notices.append(
                    f"Note: {key} is {edited} in notebooks/{name}.ipynb, but runs take theirs from "
                    f"params.yaml, which has {json.dumps(given[key], ensure_ascii=False)}.\n"
                    f"  To keep the edit, write `{key}: {edited}` under {section(name)} there. "
                    f"To undo it: git restore notebooks/{name}.ipynb"
                )
    return notices


def _read_sections(project: Project) -> dict[str, dict[str, Any]]:
    sections = read_yaml(project.root / "params.yaml")
    if not isinstance(sections, dict):
        raise ValueError("params.yaml must hold one section for each notebook")
    valid = ["figures", *(section(path.stem) for path in project.root.glob("notebooks/*.ipynb"))]
    for key, values in sections.items():
        if key not in valid:
            raise ValueError(f"unknown section {key!r} in params.yaml: no notebook has that name")
        if not isinstance(values, dict):
            raise ValueError(f"section {key} of params.yaml must map names to values")
    return sections


def _apply(
    project: Project,
    override: str,
    sections: dict[str, dict[str, Any]],
    known: dict[str, dict[str, Parameter]],
) -> None:
    """Set `section.key=value`, or `key=value` in every chosen notebook that has the key."""
    target, equals, text = override.partition("=")
    if not equals:
        raise ValueError(f"--set takes KEY=VALUE, got {override!r}")
    scope, _, key = target.strip().rpartition(".")
    owners = [s for s in known if key in known[s] and scope in ("", s, f"{scope[:2]}_{s}")]
    if not owners:
        choices = ", ".join(f"{s}.{k}" for s in known for k in known[s])
        raise ValueError(f"unknown parameter {target!r}; choose from {choices}")
    for owner in owners:
        value = _parsed(text, known[owner][key].kind, override)
        if is_path(key) and isinstance(value, str) and value:
            value = _from_root(project, value)
        sections.setdefault(owner, {})[key] = value


def _parsed(text: str, kind: Any, source: str) -> Any:
    if kind is str or (kind == str | None and text not in ("null", "None")):
        return text
    if "," in text and not text.lstrip().startswith(("[", "{")) and "list" in str(kind):
        text = f"[{text}]"
    return parse_yaml("null" if text == "None" else text, source)


def _from_root(project: Project, typed: str) -> str:
    """A path typed in the working directory, or from the root, as the notebook will find it."""
    here = Path(typed).expanduser()
    if here.is_absolute() or not here.exists():
        return typed
    path = Path(os.path.abspath(here))
    return (
        path.relative_to(project.root) if path.is_relative_to(project.root) else path
    ).as_posix()


def _check(scope: str, given: dict[str, Any], known: dict[str, Parameter]) -> dict[str, Any]:
    for key in given.keys() - known.keys():
        raise ValueError(f"unknown parameter {scope}.{key}; choose from {', '.join(known)}")
    return {
        key: parameter.check(f"{scope}.{key}", given.get(key, parameter.default))
        for key, parameter in known.items()
    }


def _kind(default: Any) -> Any:
    if default is None or default == []:
        return Any if default is None else list
    if not isinstance(default, list):
        return type(default)
    kinds = {_kind(item) for item in default}
    item = float if kinds == {int, float} else kinds.pop() if len(kinds) == 1 else Any
    return list[item]  # type: ignore[valid-type]
