"""The words by which columns and rows are recognised, in the languages of common exports."""

import re
import unicodedata


def key(name: str) -> str:
    """A name without its case, accents, spaces, punctuation and trailing unit."""
    name = re.sub(r"(?<=\w)\s*[(\[][^)\]]{0,20}[)\]]\s*$", "", name[:200])
    return re.sub(r"[^\w%]|_", "", unicodedata.normalize("NFKD", name.casefold()))


def _keys(words: str) -> frozenset[str]:
    return frozenset(map(key, words.split()))


_ADJUSTED = _keys("""
    adj_close adjusted_close close_adj close_adjusted adj_price adjusted_price adj_close_price
    adjusted_closing_price adj_schluss bereinigter_schlusskurs cierre_ajustado
    fechamento_ajustado clôture_ajustée cours_de_clôture_ajusté chiusura_aggiustata 調整後終値
""")
_CLOSE = _keys("""
    close close_last close_price closing closing_price px_last schluss schlusskurs clôture
    cours_de_clôture fermeture cierre fechamento fecho chiusura slot slotkoers slutkurs
    stängningskurs sluttkurs lukkekurs zamknięcie kapanış закрытие 收盘 收盘价 收盤 收盤價 收市
    終値 종가
""")
_PRICE = _keys("""
    price prices last last_price nav zuletzt kurs letzter preis dernier cours prix último precio
    preço prezzo laatste koers senaste ostatnio şimdi terakhir viimeisin цена
""")

# For each kind, the names that are chosen unasked, best first.
PREFERRED = {
    "prices": (_ADJUSTED, _CLOSE, _PRICE),
    "returns": (_keys("return returns ret log_return rendite rendement retorno change% var%"),),
    "losses": (_keys("loss losses verlust schaden perte pérdida perda perdita verlies"),),
}
DATE = _keys("""
    date dates datetime timestamp observation_date trade_date datum data fecha dato tarih tanggal
    päivämäärä дата 日期 日付 日付け 날짜 일자
""")
# These may head dates, but also plain counts.
PERIOD = _keys("time day month year period open_time zeit uhrzeit jahr année año ano anno heure")
COUNTER = _keys("id index no nr number row rownames obs unnamed:0 claim_id policy_id #")
KNOWN = DATE.union(PERIOD, *(names for ranks in PREFERRED.values() for names in ranks))

MISSING = frozenset(
    {"", ".", "..", "-", "--", "—", "na", "n/a", "n.a.", "#n/a", "#n/a n/a", "#nv", "<na>"}
    | {"nan", "nat", "nd", "null", "none"}
)
TOTALS = frozenset(
    spelling + end
    for word in (
        *("total", "totals", "subtotal", "grand total", "sum", "summe", "gesamt", "gesamtergebnis"),
        *("mean", "average", "mittelwert", "moyenne"),
        *("somme", "suma", "totale", "totaal", "итого", "合计", "合計"),
    )
    for spelling in (word, word.upper(), word.title(), word.capitalize())
    for end in ("", ":", " ")
)

_MONTHS = (
    "jan ene gen",
    "feb fev",
    "mar mrz maa mrt",
    "apr avr abr",
    "may mai mag mei maj",
    "jun juin giu",
    "jul juil lug",
    "aug aou ago",
    "sep set",
    "oct okt out ott",
    "nov",
    "dec dez dic des",
)


def month_number(word: str) -> int:
    """The month that a name or its abbreviation stands for, or 0."""
    word = key(word)
    return next((n for n, names in enumerate(_MONTHS, 1) if word.startswith((*names.split(),))), 0)
