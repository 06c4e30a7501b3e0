"""How a notebook shows text, tables and verdicts: as HTML, with plain text beside it."""

from collections import Counter
from collections.abc import Sequence
from html import escape

import pandas as pd
from IPython.display import display

from pelve.study._audit import OWN, Row

_SIGNS = {"reproduced": "✓", "differs": "✗", "inconclusive": "?"}
_LONGEST_LIST = 6  # a longer list of claims folds away those that are reproduced


def markdown(text: str) -> None:
    """Show a passage."""
    display({"text/markdown": text, "text/plain": text}, raw=True)


def caption(item: str | None, text: str) -> None:
    """Show the caption of a figure or table."""
    label = f"{item}. " if item else ""
    _show(f"<p><b>{escape(label)}</b>{escape(text)}</p>", label + text)


def table(frame: pd.DataFrame, labelled: bool, digits: int | None = None) -> None:
    """Show a table, with its index if that is `labelled`."""
    number = ("{:.6g}" if digits is None else f"{{:.{digits}f}}").format
    options = {"index": labelled, "float_format": number, "na_rep": "", "max_rows": 80}
    _show(frame.to_html(border=0, **options), frame.to_string(**options))


def claims(rows: Sequence[Row], shown: set[str]) -> None:
    """Show claims with their verdicts, and each note that is not yet in `shown`."""
    notable = [row for row in rows if row.verdict in ("differs", "inconclusive") or row.fault]
    rest = [row for row in rows if row not in notable]
    folded = rest if len(rows) > _LONGEST_LIST and len(rest) > 1 else []
    parts = [_grid([row for row in rows if row not in folded])]
    if folded:
        summary = f"{len(folded)} {'further ' if notable else ''}claims: {_counted(folded)}"
        parts.append(f"<details><summary>{summary}</summary>{_grid(folded)}</details>")
    lines = [" | ".join(_cells(row)) for row in rows]
    for row in rows:
        key = row.source.note or row.note
        if row.verdict in ("differs", "inconclusive", "needs-data") and key not in shown:
            lines.append(f"{row.source.location}: {row.note}")
            parts.append(f"<p><small>{escape(lines[-1])}</small></p>")
            shown.add(key)
        shown.add(row.source.id)
    _show("\n".join(filter(None, parts)), "\n".join(lines))


def tally(rows: Sequence[Row]) -> None:
    """Show how many of the paper's claims, and of our own, have each verdict."""
    groups = {
        "The paper's claims": [row for row in rows if row.paper != OWN],
        "Our own checks": [row for row in rows if row.paper == OWN],
    }
    markdown(
        " ".join(f"**{title}:** {_counted(group)}." for title, group in groups.items() if group)
    )


def _verdict(row: Row) -> str:
    if row.verdict == "not-comparable" and row.outcome:
        return f"not-comparable ({row.standing} here)"
    return row.verdict


def _counted(rows: Sequence[Row]) -> str:
    return ", ".join(
        f"{count} {verdict}" for verdict, count in Counter(map(_verdict, rows)).items()
    )


def _cells(row: Row) -> list[str]:
    place = "Our own check" if row.paper == OWN else row.source.location
    verdict = f"{_SIGNS.get(row.verdict, '')} {_verdict(row)}".strip()
    tolerance = "" if row.tolerance == "exact" else row.tolerance
    if row.fault:
        verdict += f" (the audit fails: {row.fault})"
    return [f"{place}: {row.claim}", row.source.published, row.computed, tolerance, verdict]


def _grid(rows: Sequence[Row]) -> str:
    if not rows:
        return ""
    lines = [("th", ["claim", "stated", "ours", "tolerance", "verdict"])]
    lines += [("td", _cells(row)) for row in rows]
    body = (
        "".join(f'<{tag} style="text-align: left">{escape(cell)}</{tag}>' for cell in cells)
        for tag, cells in lines
    )
    return '<table class="dataframe">' + "\n".join(f"<tr>{line}</tr>" for line in body) + "</table>"


def _show(html: str, text: str) -> None:
    display({"text/html": html, "text/plain": text}, raw=True)
