"""Sphinx's settings for `make site`. The source folder is the repository's root."""

import shutil
from pathlib import Path
from typing import Any

from pelve import __version__

project, release = "pelve", __version__
extensions = ["myst_nb", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinx-mathjax-offline"]
root_doc = "README"
include_patterns = [
    "README.md",
    "docs**.md",
    "data/README.md",
    "data/*/README.md",
    "results/README.md",
    "results/*/*.ipynb",
]
exclude_patterns = [".*", "site", "scratch", "**/inputs", "**/.ipynb_checkpoints"]

myst_enable_extensions = ["dollarmath", "html_image"]
myst_dmath_double_inline = True
myst_heading_anchors = 3
nb_execution_mode = "off"
nb_render_markdown_format = "myst"
default_role = "code"
autodoc_typehints = "none"
autodoc_member_order = "bysource"
napoleon_use_rtype = add_module_names = False
napoleon_custom_sections = [("Attributes", "params_style")]

html_theme = "sphinx_book_theme"
html_title = "pelve"
html_static_path = ["site.css"]
html_css_files = ["site.css"]
html_context = {"default_mode": "light"}  # the figures have a white ground
html_copy_source = html_show_copyright = html_use_index = html_domain_indices = False
html_show_search_summary = False  # it needs a server
html_theme_options = {
    "use_download_button": False,
    "footer_content_items": [],
    "navbar_persistent": [],
}

# The sidebar. It stands here, so that the README stays plain Markdown.
CONTENTS = {
    "Results": ["results/README"],
    "Notebooks": ["results/*/*"],
    "Manual": ["docs/parameters", "docs/your-data", "docs/conventions", "data/README", "data/*/*"],
    "Methods": [
        "docs/intervals",
        "docs/calibration",
        "docs/calibration-curves",
        "docs/multi-pelve",
        "docs/quantile-bounds",
        "docs/scores",
    ],
    "Reference": ["docs/api", "docs/numerics", "docs/performance", "docs/architecture"],
}


def add_contents(app: Any, name: str, source: list[str]) -> None:
    if name == root_doc:
        for caption, pages in CONTENTS.items():
            lines = [
                "```{toctree}",
                ":hidden:",
                ":glob:",
                f":caption: {caption}",
                "",
                *pages,
                "```",
            ]
            source[0] += "\n" + "\n".join(lines) + "\n"


def add_index(app: Any, error: Exception | None) -> None:
    if error is None:
        shutil.copy(Path(app.outdir, f"{root_doc}.html"), Path(app.outdir, "index.html"))


def setup(app: Any) -> None:
    app.connect("source-read", add_contents)
    app.connect("build-finished", add_index)
