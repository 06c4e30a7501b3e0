"""Reading losses from the files that people have."""

import os
import warnings
from numbers import Integral
from typing import Literal

import pandas as pd

from pelve._reading.losses import read_columns
from pelve._reading.options import Options, on_lines


def read_losses(
    path: str | os.PathLike[str],
    *,
    column: str | int | None = None,
    kind: str = "losses",
    date_column: str | Literal[False] | None = None,
    date_order: str | None = None,
    decimal: str | None = None,
    separator: str | None = None,
    header_line: int | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> pd.Series:
    """Read one column of a file as losses.

    The encoding, the separator, the header and the formats of numbers and dates are found from
    the file. Where it is ambiguous, the error names the line and the option that settles it.

    Parameters
    ----------
    path : str or path
        CSV, TSV or a bare column of numbers, gzipped or not, of at most 20,000,000 lines and
        2 GiB uncompressed; or an xlsx workbook.
    column : str or int, optional
        A name in any letter case, or a position counted from 1. By default the column named for
        `kind` (for prices: the adjusted close, then the close), or else the only one of numbers.
    kind : {"losses", "returns", "prices"}
        Losses are taken as they are and returns are negated. Prices ``P`` give the negative log
        returns ``log(P[t-1] / P[t])``, each dated ``t``. A cell such as ``1.5%`` is 0.015.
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
    pandas.Series
        The losses, named after the column. Where there are dates they are its index, oldest
        first. ``attrs["read"]`` says in words what was read and which lines were skipped.

    Raises
    ------
    ValueError
        If the file is ambiguous or wrong: several candidate columns, text among numbers,
        duplicate dates of prices or returns, a price at or below zero.

    Warns
    -----
    UserWarning
        If a total or a row without a value is left out, or a row is in doubt. A day without a
        price is a holiday and draws no warning: the next loss spans it.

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
    if isinstance(column, bool) or not isinstance(column, str | Integral | None):
        raise TypeError(f"column must be one name or number, got {column!r}")
    columns = () if column is None else (str(column),)
    options = Options(
        columns, kind, date_column, date_order, decimal, separator, header_line, encoding, sheet
    )
    (reading,) = read_columns(path, options)
    left_out = [
        f"left out {on_lines(lines)} ({why})"
        for why, lines in reading.skipped.items()
        if why != "blank" and (kind, why) != ("prices", "no value")
    ]
    for message in left_out + reading.doubts:
        warnings.warn(f"{os.path.basename(path)!r}: {message}", stacklevel=2)
    reading.losses.attrs["read"] = " ".join(reading.account())
    return reading.losses
