"""Offline HTML pages. They load no script, font or style from anywhere."""

import base64
import re
from collections.abc import Iterator
from functools import cache
from html import escape
from pathlib import Path
from typing import Any
from urllib.parse import urljoin

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from pelve._workflow.compare import same
from pelve.study._files import read_json, write_text

LAYOUT: dict[str, Any] = {
    "loader": PackageLoader("pelve._workflow"),
    "undefined": StrictUndefined,
    "trim_blocks": True,
    "lstrip_blocks": True,
    "keep_trailing_newline": True,
}


def write(path: Path, template: str, **context: Any) -> None:
    """Fill templates/`template`.html.j2. Every value is escaped unless it is `Markup`."""
    environment = Environment(autoescape=True, **LAYOUT)
    environment.filters |= {"picture": _picture, "number": _number, "notebook": _notebook}
    environment.tests["close"] = same
    write_text(path, environment.get_template(f"{template}.html.j2").render(context))


def markdown(text: str, *, html: bool = False) -> Markup:
    """Markdown as HTML, with formulas as MathML. HTML in it stays text unless it is allowed."""
    return Markup(_parser(html).render(text))


@cache
def _parser(html: bool) -> Any:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.anchors import anchors_plugin
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("commonmark", {"html": html}).enable("table")
    parser.use(dollarmath_plugin, renderer=_formula, double_inline=True)
    return parser.use(anchors_plugin, max_level=3) if html else parser


def _formula(latex: str, options: dict[str, Any]) -> str:
    from latex2mathml.converter import convert

    try:
        mathml = convert(latex, display="block" if options["display_mode"] else "inline")
    except Exception:  # the converter's errors have no common base
        return f"<code>{escape(latex)}</code>"
    # The converter passes the content of \text{} through as it is.
    return re.sub(r"<(?!/?m[a-z]+[ >/])", "&lt;", mathml)


def _notebook(path: Path, home: Path) -> Markup:
    """An executed notebook as HTML. Its links lead where they would from the file `home`."""
    return Markup("\n").join(_cells(path, home.as_uri().removeprefix("file://")))


def _cells(path: Path, base: str) -> Iterator[Markup]:
    from pygments import highlight
    from pygments.formatters import HtmlFormatter
    from pygments.lexers import PythonLexer

    def absolute(link: re.Match[str]) -> str:
        return f"]({urljoin(base, link[1])})"

    for cell in read_json(path)["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            yield markdown(re.sub(r"\]\((\.\./[^)\s]+)\)", absolute, source))
        else:
            yield Markup(highlight(source, PythonLexer(), HtmlFormatter(noclasses=True)))
        for output in cell.get("outputs", []):
            yield Markup('<div class="output">{}</div>').format(_output(output))


def _output(output: dict[str, Any]) -> Markup:
    data = {kind: "".join(content) for kind, content in output.get("data", {}).items()}
    if "image/png" in data:
        return _picture(base64.b64decode(data["image/png"]))
    if "text/html" in data:
        return Markup(data["text/html"])
    if "text/markdown" in data:
        return markdown(data["text/markdown"])
    return Markup("<pre>{}</pre>").format(data.get("text/plain") or "".join(output.get("text", "")))


def _picture(png: bytes, description: str = "A figure") -> Markup:
    tag = Markup('<img alt="{}" src="data:image/png;base64,{}">')
    return tag.format(description, base64.b64encode(png).decode())


def _number(cell: Any) -> str:
    """A table's cell with at most six digits. Text and whole numbers stay as they are."""
    try:
        return str(cell) if str(cell).isdigit() else f"{float(cell):.6g}".replace("nan", "–")
    except ValueError:
        return str(cell)
