"""Rewrites the parts of the README and the manual that come from the results (`make docs`)."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pelve._workflow import report
from pelve.study import _audit
from pelve.study._files import markdown_text, read_json
from pelve.study._project import Project

ROOT = Path(__file__).parents[1]


def pages() -> dict[Path, str]:
    """Each page as it should be."""
    project = Project(ROOT)
    audit = report.context(project, _audit.collect(project, project.results, project.names))
    parts = {
        "README.md": {
            "conclusions": report.render("conclusions.md.j2", **audit).splitlines(),
            "findings": findings(audit),
            "counts": report.render("counts.md.j2", **audit).splitlines(),
            "notebooks": notebooks(project, audit),
        },
        "docs/parameters.md": {"parameters": parameters()},
    }
    result = {}
    for name, blocks in parts.items():
        text = (ROOT / name).read_text(encoding="utf-8")
        for key, lines in blocks.items():
            start, end = f"<!-- {key}: written by `make docs` -->\n", f"<!-- end of {key} -->"
            before, after = text.split(start)[0], text.split(end)[1]
            text = before + start + "\n".join(lines) + "\n\n" + end + after
        result[ROOT / name] = text
    return result


def findings(audit: dict[str, Any]) -> Iterator[str]:
    """The titles of all findings but the details, the gravest first."""
    for consequence in ("conclusion", "result"):
        for case in audit["evidence"]:
            if case.finding.consequence == consequence and case.paper != _audit.OWN:
                author = audit["papers"][case.paper].authors.split()[0].rstrip(",")
                link = f"[{author}](results/{case.notebook}/{case.notebook}.ipynb)"
                yield f"- {markdown_text(case.finding.title).rstrip('.')} ({link})."


def notebooks(project: Project, audit: dict[str, Any]) -> Iterator[str]:
    yield "| notebook | asks | reproduces |\n|---|---|---|"
    for name in project.names:
        title = read_json(project.notebook(name))["cells"][0]["source"][0].strip("# \n")
        papers = {row.paper for row in audit["rows"] if row.notebook == name} - {_audit.OWN}
        authors = ", ".join(audit["papers"][paper].authors for paper in sorted(papers))
        yield f"| [{name}](results/{name}/{name}.ipynb) | {title} | {authors} |"


def parameters() -> Iterator[str]:
    for line in (ROOT / "params.yaml").read_text(encoding="utf-8").splitlines():
        if section := re.fullmatch(r"(\w+):", line):
            yield f"\n### `{section[1]}`\n\n| parameter | default | meaning |\n|---|---|---|"
        elif entry := re.fullmatch(r"  (\w+): (.*?) +# (.*)", line):
            yield f"| `{entry[1]}` | `{entry[2]}` | {markdown_text(entry[3])} |"


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
