"""From a file to numbered rows of text: size limits, archives, text, workbooks, Parquet."""

import csv
import gzip
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any, NamedTuple

from pelve._reading.layout import HEAD_ROWS, Row, cell_type
from pelve._reading.options import Options, listed, option, quoted
from pelve._reading.text import find_encoding, find_separator

MAX_LINES = 20_000_000
MAX_BYTES = 2 * 2**30  # after decompression
MAX_SHEET_ROWS = 2**20  # the most that the xlsx format allows
_BLOCK = 2**20
_FORMATS = "save it as CSV, TSV, a workbook or Parquet"
_MARKS = {b"\x1f\x8b": "gzip", b"PAR1\x15": "parquet", b"\xd0\xcf\x11\xe0\xa1\xb1": "workbook"}
_PARTS = {"xl/workbook.xml": "xlsx", "xl/workbook.bin": "workbook", "content.xml": "workbook"}
_NO_TABLE = re.compile(
    r"(?i)(^|/)(\.\w|__macosx|readme|licen[cs]e\b)|(/|\.(pdf|html?|md|json|xml))$"
)


class OpenFile(NamedTuple):
    """The rows of a file, not yet read."""

    rows: Iterator[Row]
    separator: str | None = None
    note: str = ""  # how it was opened, if that was a choice
    header_line: int | None = None  # where the format itself says so


@contextmanager
def open_file(path: Path, options: Options) -> Iterator[OpenFile]:
    """Open a file by its content, whatever its extension."""
    with ExitStack() as stack:
        stream: Any = stack.enter_context(path.open("rb"))
        if not stream.seekable():  # a pipe
            stream = io.BytesIO(b"".join(_blocks(stream)))
        _check_size(stream.seek(0, io.SEEK_END))
        try:
            if _format(stream) == "zip":
                stream = stack.enter_context(_only_table(stream))
            form = _format(stream)
            if form in ("xlsx", "workbook"):
                with _workbook_faults():
                    sheets = (
                        _xlsx_sheets(stream, stack) if form == "xlsx" else _other_sheets(stream)
                    )
                    yield _choose_sheet(sheets, options.sheet)
            elif options.sheet is not None:
                raise ValueError(f"{option('sheet')} is for xlsx workbooks, xls and ods only")
            elif form == "parquet":
                yield _open_parquet(stream)
            else:
                stream = stack.enter_context(gzip.open(stream)) if form == "gzip" else stream
                yield _open_text(stream, options, stack)
        except (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile) as error:
            raise ValueError(f"the file is damaged or incomplete ({error})") from None


def _format(stream: IO[bytes]) -> str:
    """What the first bytes say, or the names in an archive, which must unpack within the limit."""
    start = _start(stream, 8)
    if not start.startswith(b"PK\x03\x04"):
        return next((form for mark, form in _MARKS.items() if start.startswith(mark)), "text")
    with zipfile.ZipFile(stream) as archive:
        _check_size(sum(item.file_size for item in archive.infolist()))
        return next((form for part, form in _PARTS.items() if part in archive.namelist()), "zip")


def _only_table(stream: IO[bytes]) -> IO[bytes]:
    archive = zipfile.ZipFile(stream)
    members = archive.namelist()
    tables = [name for name in members if not _NO_TABLE.search(name)]
    if len(tables) != 1:
        names = listed([quoted(name) for name in tables or members])
        raise ValueError(f"a ZIP archive must hold one table, and this has {names}: unpack it")
    try:
        return archive.open(tables[0])
    except RuntimeError:
        raise ValueError("the archive has a password or a rare compression: unpack it") from None


def _start(stream: IO[bytes], size: int) -> bytes:
    stream.seek(0)
    start = stream.read(size)
    stream.seek(0)
    return start


def _check_size(size: int, lines: int = 0) -> None:
    if size > MAX_BYTES or lines > MAX_LINES:
        raise ValueError(
            f"the file is past the limit of {MAX_LINES:,} lines or {MAX_BYTES / 2**30:g} GiB "
            "uncompressed. Split it, or load it yourself and pass the array to the library"
        )


def _blocks(stream: IO[bytes]) -> Iterator[bytes]:
    """The bytes of a stream, for as long as they stay within the limits."""
    size = feeds = returns = 0
    while block := stream.read(_BLOCK):
        before = feeds + returns
        size += len(block)
        feeds, returns = feeds + block.count(b"\n"), returns + block.count(b"\r")
        _check_size(size, max(feeds, returns))
        if len(block) == _BLOCK and feeds + returns == before:
            raise ValueError("a line is past the limit of 1 MiB: put each value on its own line")
        yield block


def _open_text(stream: IO[bytes], options: Options, stack: ExitStack) -> OpenFile:
    foreign = b""  # the first lines that are not ASCII; this pass also enforces the limits
    for block in _blocks(stream):
        if len(foreign) < 2**14 and not block.isascii():
            foreign += b"\n".join(line for line in block.splitlines() if not line.isascii())
    encoding = options.encoding or find_encoding(_start(stream, 4096), foreign[: 2**14], options)
    stream.seek(0)
    try:  # A byte that cannot be decoded matters only in a number or date, where it is refused.
        text = stack.enter_context(io.TextIOWrapper(stream, encoding, errors="replace"))
        lines = [line.lstrip("\ufeff") for line in islice(text, 100)]
    except (LookupError, UnicodeError) as error:
        raise ValueError(f"{option('encoding')} {encoding!r} does not fit: {error}") from None
    start = "".join(lines)[:4096].lstrip()
    if len(re.findall("[\x00-\x08]", start)) > 4 + len(start) / 100 and not start.isascii():
        raise ValueError(f"this is not a text file: {_FORMATS}")
    if re.match(r"(?i)<(!doctype|html|\?xml|table)|%PDF|\{\s*\"|\[\s*[\[{\"\d-]", start):
        raise ValueError(f"this is a web page, XML, JSON or PDF, not a table: {_FORMATS}")
    separator = options.separator or find_separator(lines, options.decimal)

    def rows() -> Iterator[Row]:
        dialect: dict[str, Any] = {"delimiter": separator or "\x1f", "skipinitialspace": True}
        reader, last = csv.reader(chain(lines, text), strict=True, **dialect), 0
        try:
            for row in reader:
                yield last + 1, row
                last = reader.line_num
        except csv.Error as error:
            raise ValueError(
                f"line {last + 1} has a quotation mark out of place or a cell that is too long "
                f"({error}). Correct it, or give {option('separator')}"
            ) from None

    return OpenFile(rows(), separator, "" if encoding.startswith("utf") else f"encoding {encoding}")


def _open_parquet(stream: IO[bytes]) -> OpenFile:
    try:
        from pyarrow.parquet import ParquetFile
    except ImportError:
        raise ValueError("Parquet files need the package pyarrow: pip install pyarrow") from None
    file = ParquetFile(stream)
    groups = map(file.metadata.row_group, range(file.num_row_groups))
    _check_size(sum(group.total_byte_size for group in groups), file.metadata.num_rows)

    def rows() -> Iterator[list[str]]:
        yield [re.sub(r"__index_level_\d+__", "", name) for name in file.schema_arrow.names]
        for batch in file.iter_batches(10_000):
            table = batch.to_pandas(ignore_metadata=True, integer_object_nulls=True)
            yield from csv.reader(io.StringIO(table.to_csv(header=False, index=False)))

    return OpenFile(enumerate(rows(), 1), header_line=1)


class _Sheet(NamedTuple):
    title: str
    visible: bool
    values: Callable[[], Iterable[Any]]

    def rows(self) -> Iterator[Row]:
        for line, row in enumerate(self.values(), 1):
            _check_sheet(line)
            yield line, [_cell_text(value) for value in row]

    def has_numbers(self) -> bool:
        return any("number" in map(cell_type, row) for _, row in islice(self.rows(), HEAD_ROWS))


def _choose_sheet(sheets: list[_Sheet], name: str | None) -> OpenFile:
    if name is None:
        found = [s for s in sheets if s.visible and s.has_numbers()]
        fault = "several sheets hold numbers" if found else "no sheet holds numbers"
    else:
        found = [s for s in sheets if s.title.casefold() == name.casefold()]
        fault = f"there is no sheet {quoted(name)}"
    if len(found) != 1:
        titles = listed([quoted(sheet.title) for sheet in found or sheets])
        raise ValueError(f"{fault}. Choose one of {titles} with {option('sheet')}")
    return OpenFile(found[0].rows(), note=f"sheet {quoted(found[0].title)}")


def _xlsx_sheets(stream: IO[bytes], stack: ExitStack) -> list[_Sheet]:
    """By openpyxl, which streams the rows and keeps errors such as #DIV/0!, unlike calamine."""
    import openpyxl

    with zipfile.ZipFile(stream) as archive:
        for part in filter(re.compile(r"xl/worksheets/[^/]+$").match, archive.namelist()):
            with archive.open(part) as xml:
                count = 0
                while block := xml.read(_BLOCK):
                    count += sum(map(block.count, (b"<row ", b"<row>", b"<x:row ", b"<x:row>")))
                    _check_sheet(count)
    stack.enter_context(warnings.catch_warnings())
    warnings.filterwarnings("ignore", module="openpyxl")  # about styles that it does not keep
    book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
    stack.callback(book.close)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # some programs record a wrong size
    return [
        _Sheet(s.title, s.sheet_state == "visible", partial(s.iter_rows, values_only=True))
        for s in book.worksheets
    ]


def _other_sheets(stream: IO[bytes]) -> list[_Sheet]:
    from python_calamine import SheetVisibleEnum, load_workbook

    stream.seek(0)
    book = load_workbook(stream)

    def values(title: str) -> Iterable[Any]:
        return book.get_sheet_by_name(title).to_python(False, nrows=MAX_SHEET_ROWS + 1)

    return [
        _Sheet(s.name, s.visible == SheetVisibleEnum.Visible, partial(values, s.name))
        for s in book.sheets_metadata
    ]


def _check_sheet(rows: int) -> None:
    if rows > MAX_SHEET_ROWS:
        raise ValueError(f"a sheet is past the limit of {MAX_SHEET_ROWS:,} rows: save it as CSV")


@contextmanager
def _workbook_faults() -> Iterator[None]:
    from python_calamine import CalamineError

    try:
        yield
    except (LookupError, TypeError, SyntaxError, RuntimeError, CalamineError) as error:
        raise ValueError(f"the workbook is damaged or locked ({error}): save it again") from None


def _cell_text(value: Any) -> str:
    if not isinstance(value, float):
        return "" if value is None else str(value)
    # A stored 1.234 is written 1.2340, which cannot be taken for thousands.
    return re.sub(r"\.\d{3}$", r"\g<0>0", str(value).removesuffix(".0"))
