"""Degrees from north that the wind comes from, whatever convention a column follows."""

import re

import numpy as np
import polars as pl

from harmattan.formats.columns.cells import CALM, Distinct, is_missing, numbers
from harmattan.formats.columns.head import TableHead
from harmattan.formats.meaning import DOUBTFUL, Column
from harmattan.formats.wording import choice_needed, folded
from harmattan.reasons import because
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.arrays import Floats

_POINTS = ["n", "nne", "ne", "ene", "e", "ese", "se", "sse"]
_POINTS += ["s", "ssw", "sw", "wsw", "w", "wnw", "nw", "nnw"]
# A lone O is left as it is: ouest and oeste are west, but Ost and oost are east.
_WORDS = re.compile(
    r"(?P<n>north|norte|noo?rd(?:en)?|nor)|(?P<w>ouest|oeste|west(?:en)?)"
    r"|(?P<e>east|oo?st(?:en)?|l?este?|l)|(?P<s>south|sue?den|sued|su[dlr]|su|zuid(?:en)?)"
)
_O_BY_LANGUAGE = {"de": "e", "nl": "e", "fr": "w", "pt": "w", "es": "w"}
_O_BY_HEADER = {
    "e": r"richtung|richting|geschwindigkeit|snelheid|\b(datum|zeit|uhrzeit|tijd)\b",
    "w": r"\b(vents?|vitesse|annee|mois|jour|heure|vento|viento|velocidade?|direc+(ao|ion)|hora)\b",
}
_VARIABLE = r"(?i)v(ar|rb).*|umlaufend|calm\b.*"
_MISSING_CODES = (-1, -9, -9.9, -99, -99.9, -99.99, -88.8)
_SAMPLE = 20_000


def read_directions(
    frame: pl.DataFrame, table: TableHead, column: Column, language: str | None
) -> tuple[Floats | None, list[ResultWarning]]:
    """None where the values do not behave like directions."""
    cells, meaning = frame[str(column.position)], column.meaning
    name = table.reference(column.position)
    values = numbers(cells, meaning)
    known = values[:: len(values) // _SAMPLE + 1]
    known = known[(known > -500) & (known < 880) & ~np.isin(known, _MISSING_CODES)]
    warnings = []
    doubt = [warn("doubtful_column", case="direction", column=name)]
    if meaning.unit != "rad" and meaning.divisor == 1 and are_within_a_turn(known):
        # They are no degrees, but only a spread shows them to be radians.
        if meaning.unit is not None or np.ptp(known) <= 2:
            return None, doubt
        warnings.append(warn("radians_assumed", column=name))
    if meaning.unit == "rad" or warnings:
        values, known = np.degrees(values.clip(-1e9, 1e9)), np.degrees(known)
    elif _are_codes(known, name):
        return None, [warn("directions_not_degrees")]
    if len(known) and not _are_bearings(known, is_named=meaning.rank != DOUBTFUL):
        return None, doubt
    if len(known) and known.min() < 0 and known.max() <= 180.01:
        values = _unsigned(values)

    rows = np.flatnonzero(np.isnan(values))
    if cells.dtype == pl.String and len(rows):
        rest = cells.gather(rows)
        if meaning.part is not None:
            rest = rest.str.extract(meaning.part).str.extract(r"^(\D+)$")
        words = Distinct(letters_of, rest.str.slice(0, 60))
        o = _meaning_of_o(words.values, name, table.names, language)
        points = np.array([degrees_of(letters, o) for letters in words.values], float)
        is_foreign = (np.isnan(points) & np.array(words.values, bool))[words.codes]
        if not len(known) and is_foreign.sum() > np.isfinite(points[words.codes]).sum():
            return None, doubt
        values[rows] = points[words.codes]
    if meaning.towards:
        values = np.where((values >= 0) & (values <= 360), (values + 180) % 360, np.nan)
    return values, warnings


def _are_codes(known: Floats, name: str) -> bool:
    """Tens of degrees or sector numbers. A short spell of northerly wind can look like them."""
    # Among tens, 99 is the code for a variable wind and 88 for an unknown one.
    top = known[~np.isin(known, (88, 99)) & (known <= 360)].max(initial=0)
    if len(known) < 12 or np.ptp(known) <= 3 or not 0 <= known.min() <= top <= 36:
        return False
    is_in_degrees = re.search(r"deg|gra[du]|[°º]", name.lower()) is not None
    return len(known) >= 100 or not (is_in_degrees or (known % 1).any() or not (known % 10).any())


def are_within_a_turn(values: Floats) -> bool:
    """Whether they have fractions, and lie between -π and 2π."""
    known = values[np.abs(values) < 880]
    is_within = len(known) >= 5 and known.min() >= -3.15 and known.max() <= 6.3
    return bool(is_within and np.mean(known % 1 != 0) > 0.5)


def look_like_bearings(values: Floats) -> bool:
    """Whether a column of no known name keeps to the compass, and is too large for a speed."""
    known = values[(values >= 0) & (values < 880)]
    if len(known) < 8 or known.max() > 360 or len(known) < 0.8 * np.isfinite(values).sum():
        return False
    return bool(np.ptp(known) > 90 and (known.max() > 250 or np.median(known) > 90))


def of_components(u: Floats, v: Floats) -> tuple[Floats, Floats]:
    """The speeds and the directions. A component of 99 or more is a code."""
    u, v = (np.where(np.abs(x) < 99, x, np.nan) for x in (u, v))
    return np.hypot(u, v), np.degrees(np.arctan2(u, v)) + 180


def _are_bearings(known: Floats, *, is_named: bool) -> bool:
    inside = known[(known >= -180.01) & (known <= 360)]
    if len(inside) < (0.5 if is_named else 0.95) * len(known):
        return False
    return is_named or bool(np.ptp(inside) > 180 or inside.min() > 90)


def _unsigned(values: Floats) -> Floats:
    """Bearings from -180 to 180. Among them -99 is one like any other, unless it abounds."""
    is_negative = (values < 0) & (values >= -180.01)
    is_code = np.isin(values, _MISSING_CODES)
    if is_code.sum() > max(1, is_negative.sum() / 10):
        is_negative &= ~is_code
    return np.where(is_negative, values + 360, values)


def letters_of(cell: str) -> str:
    """ "Nord-Ost" as "ne". Empty for a cell that says that there is no direction."""
    if is_missing(cell := cell.strip()) or re.match(CALM, cell) or re.fullmatch(_VARIABLE, cell):
        return ""
    bare = re.sub(r"^(wind )?(blowing )?from (the )?|[\s.-]", "", folded(cell))
    return _WORDS.sub(lambda word: word.lastgroup or "", bare)


def degrees_of(letters: str, o: str) -> float | None:
    """Of a point of the compass, where O stands for the letter `o`."""
    point = letters.replace("z", "s").replace("o", o)
    return _POINTS.index(point) * 22.5 if point in _POINTS else None


def _meaning_of_o(letters: list[str], name: str, header: list[str], language: str | None) -> str:
    """O is whichever of east and west the column does not spell in another way."""
    used = "".join(point for point in letters if degrees_of(point, "w") is not None)
    if language is not None:
        return _O_BY_LANGUAGE[language]
    if "e" in used or "o" not in used:
        return "w"
    if "w" in used or "z" in used:
        return "e"
    words = folded(" ".join(header)).replace("_", " ")
    found = [o for o, pattern in _O_BY_HEADER.items() if re.search(pattern, words)]
    if len(found) == 1:
        return found[0]
    raise choice_needed(
        because("compass_unsettled", column=name),
        "compass_language",
        list(_O_BY_LANGUAGE),
    )
