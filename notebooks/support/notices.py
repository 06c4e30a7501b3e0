"""The library's warnings as part of the page: without a path, and never taken for Markdown."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


@contextmanager
def warnings_as_text(nb: Any, *, about: str = "", ignore: str = "") -> Iterator[None]:
    """Say each warning once, but for those that start with `ignore`. `about` is their subject."""
    with warnings.catch_warnings(record=True, action="always", category=UserWarning) as caught:
        if ignore:
            warnings.filterwarnings("ignore", ignore)
        yield
    label = f"Warning for {nb.literal(about)}" if about else "Warning"
    for message in dict.fromkeys(str(warning.message) for warning in caught):
        nb.say(f"**{label}:** {nb.literal(message.rstrip('.'))}.")
