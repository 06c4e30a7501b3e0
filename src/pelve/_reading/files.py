"""From a file to numbered rows of text: size limits, compression, encoding, separator, sheets."""

import codecs
import csv
import gzip
import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Generator, Iterator
from contextlib import ExitStack, closing, contextmanager
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any, NamedTuple

from pelve._reading.layout import HEAD_ROWS, Row, cell_type, is_value
from pelve._reading.options import Options, listed, option, quoted
from pelve._reading.words import KNOWN, key

MAX_LINES = 20_000_000
MAX_BYTES = 2 * 2**30  # after decompression
MAX_SHEET_ROWS = 2**20  # the most that the xlsx format allows
_BLOCK = 2**20

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1254", "gb18030", "cp932", "cp949", "cp950"]
_FORMATS = "save it as CSV, TSV, gzipped text or an xlsx workbook"


class Source(NamedTuple):
    """An open file."""

    rows: Iterator[Row]
    separator: str | None
    note: str  # how it was opened, if that was a choice


@contextmanager
def open_rows(path: Path, options: Options) -> Iterator[Source]:
    """Open a file by its content, whatever its extension."""
    with ExitStack() as stack:
        stream: Any = stack.enter_context(path.open("rb"))
        if not stream.seekable():  # a pipe
            stream = io.BytesIO(b"".join(_blocks(stream)))
        _check_size(stream.seek(0, io.SEEK_END))
        magic = _start(stream, 4)
        try:
            if magic == b"PK\x03\x04":
                yield _open_workbook(stream, options.sheet, stack)
                return
            if options.sheet is not None:
                raise ValueError(f"{option('sheet')} is for xlsx workbooks, and this is none")
            if magic[:2] == b"\x1f\x8b":
                stream = stack.enter_context(gzip.open(stream))
            yield _open_text(stream, options, stack)
        except (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile) as error:
            raise ValueError(f"the file is damaged or incomplete ({error})") from None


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


def _open_text(stream: IO[bytes], options: Options, stack: ExitStack) -> Source:
    foreign = b""  # the first lines that are not ASCII; this pass also enforces the limits
    for block in _blocks(stream):
        if len(foreign) < 2**14 and not block.isascii():
            foreign += b"\n".join(line for line in block.splitlines() if not line.isascii())
    encoding = options.encoding or _encoding(_start(stream, 4096), foreign[: 2**14], options)
    stream.seek(0)
    try:  # A byte that cannot be decoded matters only in a number or date, where it is refused.
        text = stack.enter_context(io.TextIOWrapper(stream, encoding, errors="replace"))
        lines = [line.lstrip("\ufeff") for line in islice(text, 100)]
    except (LookupError, UnicodeError) as error:
        raise ValueError(f"{option('encoding')} {encoding!r} does not fit: {error}") from None
    start = "".join(lines)[:4096].lstrip()
    if len(re.findall("[\x00-\x08]", start)) > 4 + len(start) / 100 and not start.isascii():
        raise ValueError(f"this is not a text file (old .xls workbooks are not read): {_FORMATS}")
    if re.match(r"(?i)<(!doctype|html|\?xml|table)|%PDF|\{\s*\"|\[\s*[\[{\"\d-]", start):
        raise ValueError(f"this is a web page, XML, JSON or PDF, not a table: {_FORMATS}")
    separator = options.separator or _separator(lines, options.decimal)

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

    return Source(rows(), separator, "" if encoding.startswith("utf") else f"encoding {encoding}")


def _encoding(start: bytes, foreign: bytes, options: Options) -> str:
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 3 > 4 * start[1 - offset :: 2].count(0):
            return encoding
    text = foreign.decode(errors="replace")
    if 5 * text.count("\ufffd") <= len(re.findall(r"[^\x00-\x7f]", text)):
        return "utf-8"
    # A few bytes say little about their code page, unless they spell a name that we expect.
    expected = KNOWN | {key(name) for name in options.columns}
    for encoding in _CODE_PAGES:
        names = re.split(r"[,;|\t\n]", foreign[:2048].decode(encoding, errors="replace"))
        words = [name for name in names if re.search(r"[^\W\x00-\x7f]", name)]
        if any("\ufffd" not in word and key(word) in expected for word in words):
            return encoding
    if not re.search(rb"[\x80-\xff]{3}", foreign):  # lone accents and currency signs
        return "cp1252"
    from charset_normalizer import from_bytes

    guess = from_bytes(foreign, cp_isolation=[*_CODE_PAGES, "cp1253", "cp1255", "cp1256"]).best()
    return guess.encoding if guess else "cp1252"


def _separator(lines: list[str], decimal: str | None) -> str | None:
    """The separator that leaves most of the text in numbers and dates; None for one column."""
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?\s*', lines[0])):
        lines[0] = "\n"
        return declared[1]

    def split(line: str, separator: str | None) -> list[str]:
        return next(csv.reader([line[:10_000]], delimiter=separator or "\x1f"), [])

    def score(line: str, separator: str | None) -> int:
        cells = split(line, separator)
        return sum(len(cell.strip()) for cell in cells if is_value(cell))

    scores = {s: sum(score(line, s) for line in lines) for s in ("\t", ";", "|", None, ",")}
    present = [
        s for s in scores if s is None or sum(s in line for line in lines) > (len(lines) > 1)
    ]
    best = max(present, key=scores.__getitem__)
    if sum(score(line, " ") > score(line, best) == 0 for line in lines) > len(lines) / 2:
        return " "
    if best is None and _are_pairs([line.rstrip() for line in lines], decimal):
        return ","
    return best


def _are_pairs(lines: list[str], decimal: str | None) -> bool:
    """Whether lines such as 1,5 are two cells: they have two names, or the first cell counts."""
    if decimal != "," and any(line.startswith(",") for line in lines):  # an empty first cell
        return True
    rows = [i for i, line in enumerate(lines) if re.fullmatch(r"[^,]*\d(,[^,]+)+", line)]
    if not rows:
        return False
    above = next(filter(None, reversed(lines[: rows[0]])), "")
    named = above.count(",") == lines[rows[0]].count(",") and ", " not in above
    cells = [lines[i].split(",") for i in rows]
    if above or len(rows) < 3 or not all(re.fullmatch(r"\d{1,18}", c[0]) for c in cells):
        return named and cell_type(above.partition(",")[0]) != "number"
    firsts = [int(c[0]) for c in cells]
    if decimal == "," or len(rows) < sum(map(bool, lines)):
        return False
    if firsts == list(range(firsts[0], firsts[0] + len(firsts))):
        return True
    ordered = len(rows) > 4 and sorted(firsts) in (firsts, firsts[::-1]) and any(firsts)
    years = min(firsts) >= 1900 and max(firsts) < 2100 and any(len(c[1]) > 2 for c in cells)
    if (ordered or years) and not decimal:
        raise ValueError(
            f"the file is ambiguous: {quoted(lines[rows[0]])} on line {rows[0] + 1} may be one "
            f"number or two cells. Give {option('decimal')} for one, {option('separator')} for two"
        )
    return False


def _open_workbook(stream: IO[bytes], name: str | None, stack: ExitStack) -> Source:
    with zipfile.ZipFile(stream) as archive:
        _check_size(sum(item.file_size for item in archive.infolist()))
        if "xl/workbook.xml" not in archive.namelist():
            raise ValueError(f"this is a ZIP archive but no xlsx workbook: unpack it or {_FORMATS}")
        for part in filter(re.compile(r"xl/worksheets/[^/]+$").match, archive.namelist()):
            with _workbook_faults(), archive.open(part) as xml:
                count = 0
                while block := xml.read(_BLOCK):
                    count += sum(map(block.count, (b"<row ", b"<row>", b"<x:row ", b"<x:row>")))
                    _check_sheet(count)
    import openpyxl

    stack.enter_context(warnings.catch_warnings())
    warnings.filterwarnings("ignore", module="openpyxl")  # about styles that it does not keep
    with _workbook_faults():
        book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
    stack.callback(book.close)

    def has_numbers(sheet: Any) -> bool:
        with closing(_sheet_rows(sheet)) as rows:
            cells = (cell for _, row in islice(rows, HEAD_ROWS) for cell in row)
            return any(cell_type(cell) == "number" for cell in cells)

    if name is None:
        sheets = [s for s in book.worksheets if s.sheet_state == "visible" and has_numbers(s)]
        fault = "several sheets hold numbers" if sheets else "no sheet holds numbers"
    else:
        sheets = [s for s in book.worksheets if s.title.casefold() == name.casefold()]
        fault = f"there is no sheet {quoted(name)}"
    if len(sheets) != 1:
        titles = listed([quoted(sheet.title) for sheet in sheets or book.worksheets])
        raise ValueError(f"{fault}. Choose one of {titles} with {option('sheet')}")
    rows = stack.enter_context(closing(_sheet_rows(sheets[0])))
    return Source(rows, None, f"sheet {quoted(sheets[0].title)}")


def _check_sheet(rows: int) -> None:
    if rows > MAX_SHEET_ROWS:
        raise ValueError(f"a sheet is past the limit of {MAX_SHEET_ROWS:,} rows: save it as CSV")


@contextmanager
def _workbook_faults() -> Iterator[None]:
    try:
        yield
    except (KeyError, IndexError, TypeError, SyntaxError, RuntimeError) as error:
        raise ValueError(f"the workbook is damaged ({error}): save it again") from None


def _sheet_rows(sheet: Any) -> Generator[Row, None, None]:
    sheet.reset_dimensions()  # some programs record a wrong size
    with _workbook_faults():
        for line, row in enumerate(sheet.iter_rows(values_only=True), 1):
            _check_sheet(line)
            yield line, [_cell_text(value) for value in row]


def _cell_text(value: Any) -> str:
    text = "" if value is None else str(value)
    # A stored 1.234 is written 1.2340, which cannot be taken for thousands.
    return text + "0" if isinstance(value, float) and re.search(r"\.\d{3}$", text) else text
