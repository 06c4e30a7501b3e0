"""Rewrites the parts of the manual that come from the code and the results (`make docs`)."""

import inspect
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pelve as pv
from pelve import study
from pelve._laws.calibrated import CalibratedLaw
from pelve.study import _audit, datasets, style
from pelve.study._files import read_json
from pelve.study._notebook import Notebook
from pelve.study._project import Project
from pelve._workflow.report import PAPERS

ROOT = Path(__file__).parents[1]
LAW_METHODS = ["isf", "ppf", "sf", "cdf", "mean", "support", "rvs", "scaled"]


def pages() -> dict[Path, str]:
    """Each page as it should be."""
    project = Project(ROOT)
    audit = _audit.collect(project, project.results, project.names)
    parts = {
        "README.md": {
            "counts": counts(audit),
            "findings": findings(audit),
            "notebooks": notebooks(project, audit),
        },
        "docs/api.md": {"reference": reference()},
        "docs/parameters.md": {"parameters": parameters()},
    }
    result = {}
    for name, blocks in parts.items():
        text = (ROOT / name).read_text(encoding="utf-8")
        for key, lines in blocks.items():
            start, end = f"<!-- {key}: written by `make docs` -->\n", f"<!-- end of {key} -->"
            before, after = text.split(start)[0], text.split(end)[1]
            text = before + start + "\n".join(lines) + "\n" + end + after
        result[ROOT / name] = text
    return result


def counts(rows: list[_audit.Row]) -> Iterator[str]:
    yield "| paper | subject | reproduced | differs | needs data |\n|---|---|--:|--:|--:|"
    for key, (authors, subject, arxiv) in PAPERS.items():
        verdicts = [row.verdict for row in rows if row.paper == key]
        tally = (str(verdicts.count(v)) for v in ("reproduced", "differs", "needs-data"))
        name = authors if key == _audit.OWN else f"[{authors}](https://arxiv.org/abs/{arxiv})"
        yield f"| {name} | {subject} | {' | '.join(tally)} |"


def findings(rows: list[_audit.Row]) -> Iterator[str]:
    yield "| where | finding | printed | ours |\n|---|---|---|---|"
    for row in rows:
        if row.source.headline and row.verdict == "differs":
            place = f"{PAPERS[row.paper][0].split()[0].rstrip(',')}, {row.source.location}"
            yield f"| {place} | {row.source.headline} | {row.source.published} | {row.computed} |"


def notebooks(project: Project, rows: list[_audit.Row]) -> Iterator[str]:
    yield "| notebook | asks | reproduces |\n|---|---|---|"
    for name in project.names:
        title = read_json(project.notebook(name))["cells"][0]["source"][0].strip("# \n")
        papers = {row.paper for row in rows if row.notebook == name} - {_audit.OWN}
        authors = ", ".join(PAPERS[paper][0] for paper in sorted(papers))
        yield f"| [{name}](results/{name}/{name}.ipynb) | {title} | {authors} |"


def parameters() -> Iterator[str]:
    for line in (ROOT / "params.yaml").read_text(encoding="utf-8").splitlines():
        if section := re.fullmatch(r"(\w+):", line):
            yield f"\n### `{section[1]}`\n\n| parameter | default | meaning |\n|---|---|---|"
        elif entry := re.fullmatch(r"  (\w+): (.*?) +# (.*)", line):
            yield f"| `{entry[1]}` | `{entry[2]}` | {entry[3]} |"


def reference() -> Iterator[str]:
    modules = {"pv": pv, "pv.bounds": pv.bounds, "pv.scores": pv.scores, "study": study}
    for prefix, module in (modules | {"datasets": datasets, "style": style}).items():
        yield f"\n## `{module.__name__}`\n\n{markdown(module)}"
        for name in module.__all__:
            if callable(member := getattr(module, name)):
                yield from entry(f"{prefix}.{name}", member)
    yield "\n## Objects that functions return"
    for name, kind, methods in (
        ("law", CalibratedLaw, LAW_METHODS),
        ("interval", type(pv.pelve_interval(range(1000), 0.1)), []),
        ("nb", Notebook, [name for name in vars(Notebook) if not name.startswith("_")]),
    ):
        yield f"\n### `{name}`\n\n{markdown(kind)}"
        for method in methods:
            yield from entry(f"{name}.{method}", getattr(kind, method))


def entry(name: str, member: Any) -> Iterator[str]:
    yield f"\n### `{name}`\n"
    if not (inspect.isclass(member) and issubclass(member, Exception)):
        arguments = inspect.signature(member).parameters.values()
        bare = [p.replace(annotation=p.empty) for p in arguments if p.name != "self"]
        yield f"`{name}{inspect.Signature(bare)}`\n"
    yield markdown(member)


def markdown(member: Any) -> str:
    """A numpydoc docstring as Markdown."""
    summary, *rest = re.split(r"\n+(\w[\w ]*)\n-{3,}\n", inspect.getdoc(member).replace("``", "`"))
    parts = [summary.replace("::\n", ":\n")]
    for title, body in zip(rest[::2], rest[1::2], strict=True):
        if title == "Examples":
            parts.append(f"```pycon\n{body}\n```")
        elif title == "Notes":
            parts.append(body)
        else:
            items = re.findall(r"^(\S.*)((?:\n+ .*)*)", body, re.M)
            lines = (
                f"- `{head}`{textwrap.indent(textwrap.dedent(text), '  ')}" for head, text in items
            )
            parts.append(f"{title}:\n\n" + "\n".join(lines))
    return "\n\n".join(parts)


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
