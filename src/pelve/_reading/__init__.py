"""Reading losses from the files that people have."""

import os
import re
import warnings
from collections.abc import Sequence
from numbers import Integral
from typing import Any, Literal

import numpy as np

from pelve._reading.doubts import price_doubts
from pelve._reading.losses import read_columns
from pelve._reading.options import DEFAULT_KIND, Options

# A flag with the kind after it, or else text from the file, which stays as it is.
_FLAG = re.compile(r"""--([a-z-]+)(?: (losses|profits|prices))?|'(?:\\.|[^'])*'|"[^"]*\"""")


def read_losses(
    path: str | os.PathLike[str],
    *,
    column: str | int | None = None,
    kind: str = DEFAULT_KIND,
    weights: str | int | None = None,
    by: str | int | None = None,
    missing: str | float | Sequence[str | float] | None = None,
    date_column: str | Literal[False] | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    header_line: int | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Any:
    """Read one column of a file as losses.

    The encoding, the separator, the header and the formats of numbers and dates are found from
    the file. Where it is ambiguous, the error names the line and the option that settles it.

    Parameters
    ----------
    path : str or path
        CSV, TSV, a bare column of numbers, a workbook (xlsx, xls, ods) or Parquet, also alone in
        a ZIP archive; text may be gzipped. At most 20,000,000 lines and 2 GiB uncompressed.
    column : str or int, optional
        A name in any letter case, or a position counted from 1. By default the column named for
        `kind` (for prices: the adjusted close, then the close), or else the only one of numbers.
    kind : {"losses", "profits", "returns", "prices"}
        Losses are taken as they are; profits and returns are negated. Prices ``P`` give negative
        log returns ``log(P[t-1] / P[t])``, each dated ``t``. A cell such as ``1.5%`` is 0.015.
    weights : str or int, optional
        The column with each row's probability or count.
    by : str or int, optional
        The column whose labels, such as tickers, divide the rows into separate series.
    missing : str, number or list of them, optional
        Codes that stand for no value, such as ``[-99.99, "C"]``.
    date_column : str or False, optional
        The column of dates. False ignores dates and takes the rows as oldest first.
    date_order : {"dmy", "mdy", "ymd"}, optional
        The order of day, month and year in a date such as 01/02/03.
    decimal : {".", ","}, optional
        The decimal mark.
    separator : str, optional
        The character between cells.
    header_line : int, optional
        The line with the names of the columns, counted from 1; 0 if there is none.
    encoding : str, optional
        The name of a text encoding, such as "cp1250".
    sheet : str, optional
        The sheet of a workbook.

    Returns
    -------
    pandas.Series, Discrete or dict
        The losses, named after the column. Where there are dates they are its index, oldest
        first. ``attrs["read"]`` says in words what was read and which lines were skipped.
        With `weights` it is a `Discrete` law with the same ``attrs``. With `by` it is a dict from
        each label, as text and in the file's order, to its Series or law.

    Raises
    ------
    ValueError
        If the file is ambiguous or wrong: several candidate columns, text among numbers,
        duplicate dates of prices or returns, a price at or below zero.

    Warns
    -----
    UserWarning
        If a total or a row without a value is left out, or the meaning is in doubt: profits read
        as losses, unused weights, a placeholder, a long gap between prices, a second table.
        A day without a price is a holiday and draws no warning: the next loss spans it.

    Examples
    --------
    >>> import pathlib, tempfile
    >>> import pelve as pv
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     file = pathlib.Path(folder, "kurse.csv")
    ...     _ = file.write_text("Datum;Schluss\\n16.01.2024;1.000,0\\n15.01.2024;1.250,0\\n")
    ...     losses = pv.read_losses(file, kind="prices")
    >>> losses.round(4)
    date
    2024-01-16    0.2231
    Name: Schluss, dtype: float64
    """
    columns = [] if column is None else [_name(column, "column")]
    codes = [] if missing is None else [str(code) for code in np.array(missing, object, ndmin=1)]
    weights, by = _name(weights, "weights"), _name(by, "by")
    form = date_column, date_order, decimal, separator, header_line, encoding, sheet
    try:
        readings = read_columns(path, Options(columns, kind, weights, by, codes, *form))
    except ValueError as error:
        raise ValueError(_FLAG.sub(_keyword, str(error))) from None
    messages: list[str] = []
    for reading in readings:
        messages += [*reading.omissions(), *reading.doubts]
        if len(reading.losses) >= 20:  # fewer say little about their kind
            messages += price_doubts(reading.losses, kind)
    for message in dict.fromkeys(messages):
        warnings.warn(f"{os.path.basename(path)!r}: {_FLAG.sub(_keyword, message)}", stacklevel=2)
    return readings[0].data if by is None else {r.group: r.data for r in readings}


def _name(column: str | int | None, keyword: str) -> Any:
    if isinstance(column, bool) or not isinstance(column, str | Integral | None):
        raise TypeError(f"{keyword} must be one name or number, got {column!r}")
    return None if column is None else str(column)


def _keyword(match: re.Match[str]) -> str:
    """Messages name an option by its flag. Put the keyword of `read_losses` before that."""
    text, flag, value = match.group(0, 1, 2)
    if not flag:
        return text
    keyword = f"{flag.replace('-', '_')}={repr(value) if value else ''}"
    return f"{'date_column=False' if flag == 'no-dates' else keyword} ({text})"
