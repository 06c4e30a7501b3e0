"""The figures of notebook 13, and a way to show the library's warnings on the page."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


@contextmanager
def warnings_as_text(nb: Any, ignore: str | None = None) -> Iterator[None]:
    """Show each warning as a sentence, without a path, but for those that start with `ignore`."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        if ignore:
            warnings.filterwarnings("ignore", ignore)
        yield
    for message in dict.fromkeys(str(warning.message) for warning in caught):
        nb.say(f"**Warning:** {nb.literal(message.rstrip('.'))}.")
