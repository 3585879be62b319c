"""What a column's name says: the quantity, the statistic, and the sensor that it is of."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from harmattan.formats.columns import vocabulary as known
from harmattan.formats.columns.vocabulary import Statistic
from harmattan.formats.columns.words import (
    Dimension,
    dimension_in,
    divisor_in,
    height_in,
    speed_unit_in,
    temperature_unit_in,
    without_qualifiers,
    words_of,
)
from harmattan.formats.meaning import ABBREVIATED, DOUBTFUL, HINTED, NEVER, Meaning, Quantity
from harmattan.formats.wording import folded

_GUST_S = 3
# "10 min" is a period, and no minimum. "v30Min1" is that of the first cup at 30 m.
_MINUTES = re.compile(r"\b([1235]|10|15|20|30|60) min(?:ute)?s?\b(?! \d$)")
_TENS = re.compile(r"\b10 ?'?s\b|\btens\b|dizaines|dezenas|rose de 36\b")


@dataclass(frozen=True)
class Name:
    """`stem` is the words without the statistic, which all the columns of one sensor share, and
    `meaning` is the stem's. Its `other_words` say nothing of wind, a height or a unit.

    A met office's abbreviation has no stem, and is of the station's only anemometer.
    """

    statistic: Statistic
    stem: tuple[str, ...] | None = None
    meaning: Meaning | None = None
    other_words: str = ""
    averaging_s: int | None = None


@lru_cache(maxsize=4096)
def read_name(label: str) -> Name:
    for names, (statistic, seconds) in known.ABBREVIATIONS.items():
        if re.fullmatch(rf"(?:{names})(?: *[(\[].*)?", folded(label)):
            return Name(statistic, averaging_s=seconds)
    stem = _MINUTES.sub(r"\1minutes", words_of(label))
    words = " ".join(re.sub(r"\d+minutes", "", stem).split())
    for quantity, pattern in known.SITE_QUANTITIES.items():
        if match := re.fullmatch(pattern, words):
            rank = int(quantity is Quantity.HEIGHT and not match["of_wind"])
            unit = "ft" if words.endswith(" ft") else None
            return Name(
                Statistic.MEAN, tuple(words.split()), Meaning("", quantity, unit, rank=rank)
            )
    statistic = next((s for s, p in known.STATISTICS.items() if p.search(words)), Statistic.MEAN)
    for statistic_words in known.STATISTICS.values():
        stem = statistic_words.sub("", stem)
    stem = " ".join(stem.split())
    other_words = known.IDLE.sub("", known.WIND.sub("", stem)).strip()
    meaning = None
    if not known.NOT_WIND.search(without_qualifiers(words)):
        meaning = _component(label) or _wind(label, stem, is_bare=not other_words)
    elif statistic is not Statistic.MEAN:
        statistic = Statistic.OTHER
    if meaning and known.ALOFT.search(words):
        meaning = replace(meaning, height_m=height_in(label), rank=DOUBTFUL)
    return Name(
        statistic,
        tuple(stem.split()),
        meaning or _air(label, without_qualifiers(words)),
        known.SPEED.sub("", other_words).strip(),
        _GUST_S if statistic is Statistic.GUST else None,
    )


def meaning_of(label: str) -> Meaning | None:
    """None for a gust, an extreme, a deviation or a flag, as for a name that is not understood."""
    name = read_name(label)
    return name.meaning if name.statistic is Statistic.MEAN else None


def quantity_of(label: str) -> Quantity | None:
    return meaning.quantity if (meaning := meaning_of(label)) else None


def is_gust_or_flag(label: str) -> bool:
    return read_name(label).statistic is not Statistic.MEAN


def is_another_quantity(label: str) -> bool:
    """Whether a label that names no speed plainly names something else."""
    words = _MINUTES.sub("", words_of(label))
    is_other = dimension_in(label) or known.OTHER_QUANTITIES.search(words)
    return bool(known.OF_A_COMPONENT.search(words) or (is_other and not speed_unit_in(label)))


def as_speed(label: str, rank: int = 0) -> Meaning:
    unit = speed_unit_in(label)
    return Meaning("", Quantity.SPEED, unit, divisor_in(label), height_in(label), rank=rank)


def _as_direction(label: str) -> Meaning:
    words, height_m = words_of(label), height_in(label)
    unit = "rad" if re.search(r"\brad(ians?)?\b", words) else "deg" if _in_degrees(label) else None
    divisor = 0.1 if _TENS.search(folded(label)) else 1
    is_of_wind = known.WIND.search(words) or re.search(r"\b(wd|wdir|dd|drct)\b", words)
    rank = 0 if is_of_wind else 1
    # A few letters among other words, as in "smd_wd", may stand for anything.
    rest = known.BESIDE_A_DIRECTION.sub("", known.SHORT_DIRECTION.sub("", words)).strip()
    is_spelled_out = known.DIRECTION.search(rest) or known.WIND.search(rest) or "wdir" in words
    if rest and not (is_spelled_out or "wind" in words or unit or height_m):
        rank = DOUBTFUL
    # A turbine's or a ship's vane gives the angle from where it points.
    if known.FROM_A_HEADING.search(words):
        rank = NEVER
    towards = known.TOWARDS.search(words) is not None
    return Meaning("", Quantity.DIRECTION, unit, divisor, height_m, rank=rank, towards=towards)


def as_quantity(label: str, quantity: Quantity, rank: int = 0) -> Meaning:
    """What a label says of a column that is known to hold this."""
    if quantity in (Quantity.SPEED, Quantity.DIRECTION):
        return as_speed(label) if quantity is Quantity.SPEED else _as_direction(label)
    if quantity is Quantity.PRESSURE:
        unit = "mmHg" if re.search(r"\bmm ?hg\b", words_of(label)) else None
        return Meaning("", quantity, unit, height_m=height_in(label), rank=rank)
    unit = None if quantity is Quantity.HUMIDITY else temperature_unit_in(label)
    return Meaning("", quantity, unit, divisor_in(label), height_in(label), rank=rank)


def _component(label: str) -> Meaning | None:
    bare = re.sub(r"(?i)[(\[].*|[_ ](m[_/ ]?s|mps|kts?|kmh|mph)$", "", label)
    if "%" in label or not (match := known.COMPONENT.fullmatch(words_of(bare))):
        return None
    height = height_in(label) or (float(match["height"]) if match["height"] else None)
    quantity = Quantity.EASTWARD if match["east"] else Quantity.NORTHWARD
    return Meaning("", quantity, speed_unit_in(label), height_m=height)


def _wind(label: str, words: str, *, is_bare: bool) -> Meaning | None:
    has_unit = speed_unit_in(label) is not None
    is_wind, is_speed = known.WIND.search(words), known.SPEED.search(words)
    dimension = None if has_unit else dimension_in(label)
    # "Wind speed (m)" has lost its "/s", or heads a row of heights.
    is_other = dimension and not (is_speed and dimension in (Dimension.LENGTH, Dimension.PRESSURE))
    if is_other or known.OF_A_COMPONENT.search(words):
        return None
    is_direction = known.DIRECTION.search(words) and not re.search(r"\bw m\b|solar", words)
    if is_direction and not (has_unit and is_speed):
        return _as_direction(label)
    if _in_degrees(label):
        return _as_direction(label) if is_wind or is_speed or "wv" in words.split() else None
    if is_speed or (is_wind and has_unit):
        return as_speed(label)
    if short := known.SHORTHAND.fullmatch(words):
        return _as_direction(label) if short["vane"] else as_speed(label, HINTED)
    if is_wind and is_bare and not re.search("pct|percent", words):
        return as_speed(label, rank=1)
    # A bare "MS" is as likely a mean square or milliseconds.
    return as_speed(label, HINTED) if has_unit and folded(label) != "ms" else None


def _in_degrees(label: str) -> bool:
    return "°" in folded(label) or re.search(r"\b(deg\w*|graus)\b", words_of(label)) is not None


def _air(label: str, words: str) -> Meaning | None:
    """A name that says "air" ranks first, then one that says nothing but the quantity. One with a
    word that is not known here may be of anything, such as an instrument's housing."""
    names = next((n for n in known.AIR if n.full.search(words) or n.short.search(words)), None)
    if names is None or names.other.search(words) or known.NOT_THE_AIR.search(words):
        return None
    if dimension_in(label) not in (None, names.dimension):
        return None
    if not names.full.search(words):
        rank = ABBREVIATED
    elif known.OF_THE_AIR.search(words):
        rank = 0
    elif not known.BESIDE_THE_AIR.sub("", names.short.sub("", names.full.sub("", words))).strip():
        rank = 1
    else:
        # Little but the air has a height, and only a barometer reads like a barometer.
        rank = HINTED if height_in(label) or names.quantity is Quantity.PRESSURE else DOUBTFUL
    return as_quantity(label, names.quantity, rank)
