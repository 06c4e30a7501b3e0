"""The encoding and the separator of a text file, judged from its content."""

import codecs
import csv
import re

from pelve._reading.layout import cell_type
from pelve._reading.options import Options, option, quoted
from pelve._reading.words import KNOWN, key

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1250", "cp1251", "cp1254", "gb18030", "cp932", "cp949", "cp950"]


def find_encoding(start: bytes, foreign: bytes, options: Options) -> str:
    """The encoding, from the first bytes and the first lines that are not ASCII."""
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


def find_separator(lines: list[str], decimal: str | None) -> str | None:
    """The separator that leaves most of the text in numbers and dates; None for one column."""
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?\s*', lines[0])):
        lines[0] = "\n"
        return declared[1]

    def split(line: str, separator: str | None) -> list[str]:
        return next(csv.reader([line[:10_000]], delimiter=separator or "\x1f"), [])

    def score(line: str, separator: str | None) -> int:
        wanted = ("number", "date") if separator else ("number",)  # "a, 1, 2.50" fits a date too
        return sum(len(c.strip()) for c in split(line, separator) if cell_type(c) in wanted)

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
