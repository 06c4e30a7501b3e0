"""A notebook's parameters: declared in its `parameters` cell, set in params.yaml or by --set."""

import ast
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from pydantic import TypeAdapter, ValidationError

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
        """The value if it is of this type. A whole number will do for a float."""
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
    return {
        key: Parameter(value, annotations.get(key) or _kind(value))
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
        _apply(override, sections, known)
    checked = {key: _check(key, sections.get(key, {}), known[key]) for key in known}
    formats = checked["figures"]["formats"]
    if unknown := set(formats) - set(_FORMATS):
        raise ValueError(f"parameter figures.formats takes {_FORMATS}, got {sorted(unknown)}")
    return {name: Settings(checked[section(name)], formats) for name in names}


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
    override: str, sections: dict[str, dict[str, Any]], known: dict[str, dict[str, Parameter]]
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
        kind = known[owner][key].kind
        verbatim = kind is str or (kind == str | None and text not in ("null", "None"))
        value = text if verbatim else parse_yaml("null" if text == "None" else text, override)
        sections.setdefault(owner, {})[key] = value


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
