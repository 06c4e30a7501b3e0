"""Compares two results folders by number. Bytes differ between machines; numbers must not."""

import csv
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pelve.study._files import read_json
from pelve.study._record import Record

RELATIVE, ABSOLUTE = 1e-6, 1e-9


def changed_parameters(old: Path, new: Path) -> list[str]:
    """One line for each parameter that differs between two runs of a notebook."""
    before, after = (r.parameters if (r := Record.read(f)) else {} for f in (old, new))
    return [
        f"{new.name}: parameter {key} was {before[key]}, is {after[key]}"
        for key in after
        if key in before and before[key] != after[key]
    ]


def differences(old: Path, new: Path) -> list[str]:
    """One line for each value, table or figure that moved between two runs of a notebook."""
    before, after = _contents(old), _contents(new)
    if not before:
        return [f"{new.name}: there are no earlier results"]
    lines = []
    for file in dict.fromkeys([*before, *after]):
        if file not in before or file not in after:
            lines.append(f"{new.name}/{file} is {'new' if file in after else 'gone'}")
            continue
        was, now = before[file], after[file]
        moved = [key for key in {**was, **now} if not _same(was.get(key), now.get(key))]
        for key in moved[:5]:
            change = f"was {was.get(key, 'absent')}, is {now.get(key, 'absent')}"
            lines.append(f"{new.name}/{file}: {key} {change}")
        if len(moved) > 5:
            lines.append(f"{new.name}/{file}: {len(moved) - 5} more values moved")
    return lines


def _contents(folder: Path) -> dict[str, dict[str, Any]]:
    """The values in each file, by a label for their place. A figure need only be there."""
    record = Record.read(folder)
    if record is None:
        return {}
    errors = {f"standard error of {key}": se for key, se in record.standard_errors.items()}
    contents = {"computed.json": record.values | errors | record.datasets}
    for path in sorted(folder.rglob("*")):
        file = path.relative_to(folder).as_posix()
        if file == "metrics.json":
            contents[file] = read_json(path)
        elif path.suffix == ".csv":
            contents[file] = dict(_cells(path))
        elif path.suffix in (".png", ".ipynb"):
            contents[file] = {}
    return contents


def _cells(path: Path) -> Iterator[tuple[str, str]]:
    with path.open(encoding="utf-8", newline="") as stream:
        for line, row in enumerate(csv.reader(stream), start=1):
            yield from ((f"line {line}, column {at}", cell) for at, cell in enumerate(row, start=1))


def _same(first: Any, second: Any) -> bool:
    try:
        close = math.isclose(float(first), float(second), rel_tol=RELATIVE, abs_tol=ABSOLUTE)
    except (TypeError, ValueError):
        close = False
    return close or first == second
