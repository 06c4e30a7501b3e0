"""Numbers as people write them, with one decimal mark for the whole column."""

import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pelve._checks import Floats
from pelve._reading.cells import Cells
from pelve._reading.options import Options, option

_UNIT = (
    r"%|[A-Z]{0,2}\$|[£¤¥\u20a0-\u20c0￥円元원]|(?i:kr|zł|kč|ft|fr|rs|rp|tl|lei|руб"
    r"|usd|eur|gbp|chf|jpy|cny|rmb|cad|aud|nzd|hkd|sgd|inr|krw|brl|mxn|zar|rub|try|dkk|sek|nok"
    r"|pln|czk|huf|ron|ils|aed|sar|twd|thb|idr|myr|php|ars|clp|cop|ngn)\.?"
)
_SIDE = rf"(?:[-+() ]|{_UNIT}){{0,8}}"
_NUMBER = re.compile(
    rf"(?P<before>{_SIDE})(?P<digits>[.,]?\d(?:[\d.,' ]*\d)?[.,]?)"
    rf"(?P<exponent>[eE][-+]?\d+)?(?P<after>{_SIDE})"
)
_DIGITS = {  # groups of three, or of two and three as in India
    mark: re.compile(
        rf"(\d*|9\d{{0,2}}(?P<gap>[{other}' ])(\d{{2,3}}(?P=gap))*\d{{3}})([{mark}]\d*)?"
    )
    for mark, other in (".,", ",.")
}
_ACCOUNTING_ZERO = re.compile(rf"(?:{_UNIT}) *-|- *(?:{_UNIT})")
MARK_NAMES = {".": "decimal point", ",": "decimal comma"}


class Form(NamedTuple):
    """How the cells of one shape spell a number."""

    marks: str  # the decimal marks under which it is one
    digits: slice
    exponent: slice
    negative: bool
    unit: str


@lru_cache(maxsize=4096)
def number_form(shape: str) -> Form | None:
    """The form of a shape, or None if it is no number."""
    if _ACCOUNTING_ZERO.fullmatch(shape):
        return Form(".,", slice(0), slice(0), False, shape.strip("- "))
    match = _NUMBER.fullmatch(shape) if len(shape) < 400 else None
    if not match:
        return None
    marks = "".join(mark for mark in ".," if _DIGITS[mark].fullmatch(match["digits"]))
    around = match["before"] + "|" + match["after"]
    signs, units = re.sub(r"[^-+()|]", "", around), re.findall(_UNIT, around)
    if not marks or signs not in ("|", "+|", "-|", "|-", "(|)") or len(units) > 1:
        return None
    spans = slice(*match.span("digits")), slice(*match.span("exponent"))
    return Form(marks, *spans, signs not in ("|", "+|"), "".join(units))


class Clues(NamedTuple):
    """What the rest of the file says about its decimal mark."""

    mark: str | None  # the one that its other columns prove
    separator: str | None
    dotted_dates: bool


def parse_numbers(cells: Cells, keep: NDArray[np.bool_], options: Options, clues: Clues) -> Floats:
    """The numbers in the cells to keep, and NaN elsewhere. The cells' note says how they read."""
    column, firsts, mark = cells.title, cells.first_of_each(keep), options.decimal
    forms = {}
    for shape, at in firsts.items():
        if (form := number_form(shape)) is None:
            raise ValueError(
                f"{column} has text among its numbers: {cells.cite(at)}. Correct that cell, name "
                f"it with {option('missing')} if it stands for no value, choose another "
                f"{option('column')}, or give {option('header_line')} if the table starts lower"
            )
        forms[shape] = form

    def cite(shape: str) -> str:
        return cells.cite(firsts[shape])

    against = {m: next((s for s in forms if m not in forms[s].marks), None) for m in ".,"}
    if mark and (shape_against := against[mark]):
        raise ValueError(
            f"{column}: {cite(shape_against)} is no number with a {MARK_NAMES[mark]}. "
            f"Correct it, or change {option('decimal')}"
        )
    if not mark and against["."] and against[","]:
        raise ValueError(
            f"{column} mixes two number formats: {cite(against[','])} has a decimal point, "
            f"{cite(against['.'])} a decimal comma. Write them all one way"
        )
    marked = [s for s, form in forms.items() if re.search("[.,]", s[form.digits])]
    mark = mark or ("," if against["."] else "." if against[","] or not marked else clues.mark)
    mark = mark or _customary_mark(forms, marked, clues)
    if not mark:
        raise ValueError(
            f"{column} is ambiguous: in {cite(marked[0])} the mark may set off decimals or "
            f"thousands. Say whether decimals follow '.' or ',' with {option('decimal')}"
        )

    units = {form.unit.upper().rstrip("."): s for s, form in reversed(forms.items()) if form.unit}
    bare = [s for s, form in forms.items() if not form.unit and s != "0"]
    if "%" in units and bare:  # only 0 is the same with and without the sign
        units[""] = bare[0]
    if len(units) > 1:
        one, other = sorted(units.values(), key=firsts.__getitem__)[:2]
        raise ValueError(f"{column} mixes units: {cite(one)}, but {cite(other)}. Use one for all")

    values = np.full(len(keep), np.nan)
    for shape, positions, texts in cells.groups(keep):
        values[positions] = _convert(texts, shape, forms[shape], mark)
    if (huge := np.flatnonzero(np.isinf(values))).size:
        raise ValueError(f"{column}: {cells.cite(huge[0])} is too large for a float. Correct it")
    for code in options.missing:  # -999 also stands for -999.00
        if re.fullmatch(r"[-+]?\d*[.,]?\d+([eE][-+]?\d+)?", code):
            values[values == float(code.replace(",", "." if mark == "," else ""))] = np.nan
    if np.isnan(values).all():
        raise ValueError(f"{column} has no values. Choose another {option('column')}")
    notes = {MARK_NAMES[mark]: marked, "percentages divided by 100": "%" in units}
    cells.note = ", ".join(note for note, applies in notes.items() if applies)
    return values


def _customary_mark(forms: dict[str, Form], marked: list[str], clues: Clues) -> str | None:
    """The decimal mark of a column whose every mark has three digits after it, if beyond doubt."""
    written = {mark for shape in marked for mark in ".," if mark in shape[forms[shape].digits]}
    units = {form.unit for form in forms.values()} - {""}
    whole = [shape for shape in forms if shape not in marked]
    if clues.dotted_dates or clues.separator == ";":
        return None
    if written == {"."}:  # 1.234 beside 987, or as money, suggests thousands
        return "." if units <= {"%"} and not any("999" in shape for shape in whole) else None
    if written == {","} and (units in ({"$"}, {"£"}) or (whole and clues.separator == ",")):
        return "."
    return None


def _convert(texts: list[str], shape: str, form: Form, mark: str) -> Floats:
    """Cells of one shape as floats, each rounded once."""
    digits = shape[form.digits]
    if not digits:
        return np.zeros(len(texts))
    if form.unit or not re.fullmatch(rf"-?\d*[{mark}]?\d*(?:[eE][-+]?\d+)?", shape):
        sign = "-" if form.negative else ""
        percent = "e-2" if form.unit == "%" and not shape[form.exponent] else ""
        texts = [sign + text[form.digits] + text[form.exponent] + percent for text in texts]
    if set(digits) & set(",' " if mark == "." else ".,' "):
        plain = str.maketrans(mark, ".", "' " + ".,".replace(mark, ""))
        texts = "\n".join(texts).translate(plain).split("\n")
    values = np.array(texts, dtype=float)
    return values / 100 if form.unit == "%" and shape[form.exponent] else values
