"""The words of a label, and the height and the unit that it names."""

import re
from enum import Enum
from functools import lru_cache
from unicodedata import normalize

from harmattan.formats.wording import folded
from harmattan.wind.records.units import find_unit

FOOT_M = 0.3048
LENGTH = re.compile(
    r"(?<![\d.,])(\d+(?:[.,]\d+)?)(?: |_(?!m_s))?(m|met(?:er|re|ro)s?|ft|feet)"
    r"(?:(?![a-z/])|(?=above|agl))"
)
# "SPD80MN" is at 80 m on the north boom. After other names, "10mn" is ten minutes.
_BOOM = re.compile(
    r"(?i)((?:spd|speed|ws|wd|dir|anem|vane)_?\d+m)"
    r"(?=(?:[nsew]{1,3}|[abc])?(?:avg|mean|std|sd|max|min)?(?![a-z/]))(?=[a-z])"
)
_PARTS = frozenset(
    re.findall(
        r"\w+",
        "wind speed spd wspd ws ff vel velocity vitesse du vent anem vane wd wdir dir direction hi"
        " gust racha peak max mx min avg mean moy media std stdev sd dev ti flag qc count time hora"
        " air temp temperature pres pressure rel humidity dew point out ms mps kmh kph kmph mph kt"
        " kts knots deg degc hourly daily average maximum minimum ambient outdoor relative",
    )
)
"""Words that are known even where they are run together, in any letter case."""
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})")
_STATISTIC_AT_AN_END = re.compile(r"(?<=.)(?<!au)(?<!ter)(?=(?:std|stdev|m(?:ax|in)|avg|gust)$)")
# ESMAP's masts lead each name with a letter for the sensor and its height.
_LEADING_HEIGHT = re.compile(
    r"[adthp]([1-9]\d\d?(?:\.\d+)?)[a-z]{0,2}_(?=wind_|temp|air_|rel|press|humid)"
)


def any_of(words: str) -> re.Pattern[str]:
    """A pattern for any of these words, in which "_" stands for a space."""
    return re.compile(rf"\b(?:{'|'.join(words.split())})\b".replace("_", " "))


_QUALIFIER = any_of(
    r"(?:hub|m|ft)_height (?:height|hauteur|altura)(?=_(?:de_|of_)?\d) (?:km|par|por)_h(?:eure|ora)"
    r" elevation_corrected"
)


def without_qualifiers(words: str) -> str:
    """In "at hub height" or "km par heure", the height and the hour are not what is measured."""
    return _QUALIFIER.sub("", words)


@lru_cache(maxsize=8192)
def words_of(label: str) -> str:
    """ "WindSpeed_10m" and "WINDSPEED10M" as "wind speed 10 m"."""
    words: list[str] = []
    for run in re.findall(r"[^\W\d_]+|\d+", normalize("NFC", _without_boom(label))):
        # One letter after a number is a boom or its metres, as in "ANEM24AMS".
        after_number = re.search(r"\d( m)?$", " ".join(words[-2:]))
        after_letter = _parted(folded(run[1:])) if after_number else []
        if parts := _parted(folded(run)) or (after_letter and [folded(run[0]), *after_letter]):
            words += parts
            continue
        # Capitals part only what is not known.
        for hump in re.findall(r"[^\W\d_]+|\d+", folded(_HUMP.sub(" ", run))):
            words += _parted(hump) or _STATISTIC_AT_AN_END.split(hump)
    return " ".join(words)


@lru_cache(maxsize=8192)
def _parted(run: str) -> list[str]:
    """The known words that spell it, or none."""
    for cut in range(min(len(run), 11), 1, -1):
        if run[:cut] in _PARTS and (cut == len(run) or _parted(run[cut:])):
            return [run[:cut], *_parted(run[cut:])]
    return []


def without_unit(name: str) -> str:
    return words_of(re.sub(r"[(\[].*", "", name))


def _without_boom(label: str) -> str:
    """With a mark between a height and the side of the mast that follows it."""
    return _BOOM.sub(r"\1|", label[:300])


def height_in(label: str) -> float | None:
    text = folded(re.sub(r"(?<=\dm)(?=[A-Z])", " ", _without_boom(label)))
    text = re.sub(r"(?<![\d.])0[.,]1 ?m\W*s|(?<=1/)10 ?m", "", text)
    if match := LENGTH.search(text):
        height = float(match[1].replace(",", ".")) * (FOOT_M if match[2][0] == "f" else 1)
        return height if 0 < height <= 1000 else None
    leading = _LEADING_HEIGHT.match(text)
    return float(leading[1]) if leading else None


# "m/s et 1/10" and "knots and tenths" are whole units with one decimal.
_TENTHS = re.compile(
    r"(?<![\d.])0[.,]1(?!\d)|(?<!\bet )(?<!\band )(?<!\be )(?:1/10|tenths|dixiemes?|decimos)"
)
_FOREIGN_UNIT = any_of(
    r"beaufort bft (?:ft|feet|[dcm]m)_(?:per_)?s(?:ec\w*)? fps km_d km_day km_jour km_dia miles_day"
    r" ft_min"
)


class Dimension(Enum):
    """What a unit measures, other than speed. A lone N, S, E, W, A or B may be a boom."""

    LENGTH = r"[mck]?m|met(?:er|re|ro)s?|ft|feet"
    POWER = r"[kmg]wh?|wh|watts?|[km]?[wj] ?/? ?m\W{0,2}2\S*|kvar?"
    SHARE = r"%(?: ?rh)?|percent|pct"
    PRESSURE = r"[hk]?pa|mb(?:ar)?|millibars?|(?:in|mm) ?hg|atm"
    TEMPERATURE = r"(?:°|deg\w*\.?) ?[cfk]|celsius|fahrenheit|kelvin"
    OTHER = r"volts?|[mk]v|vdc|rpm|db|hz|hours|k?g ?/ ?(?:kg|m\W?3)"


def dimension_in(label: str) -> Dimension | None:
    """That of a unit in brackets, or at the end of the name as in "output_kw"."""
    text = folded(label[:300])
    units = re.findall(r"[(\[] *([^()\[\]]*?) *[)\]]", text)
    units += re.findall(r"[_ ]([kmg]wh?|hpa|mbar|rpm|mm|%)$", text)
    found = (kind for unit in units for kind in Dimension if re.fullmatch(kind.value, unit))
    return next(found, None)


def divisor_in(label: str) -> int:
    return 10 if _TENTHS.search(folded(label)) else 1


@lru_cache(maxsize=8192)
def speed_unit_in(label: str) -> str | None:
    """The unit of speed that a label names. One that cannot be converted is returned as written."""
    # In "80 m S" the metres are a height, and S is the side of the mast.
    bare = LENGTH.sub("", _TENTHS.sub("", folded(_without_boom(label))))
    words = re.findall(r"[a-zœа-я]+|\d+", bare)
    if foreign := _FOREIGN_UNIT.search(" ".join(words)):
        return foreign[0].replace(" ", "/")
    for start in reversed(range(len(words))):
        for end in range(min(start + 3, len(words)), start, -1):
            if unit := find_unit("".join(words[start:end])):
                return unit.value
    spaced = words_of(label).split()
    return next((unit.value for word in spaced[1:] if (unit := find_unit(word))), None)


def unit_in_title(line: str) -> str | None:
    # "nos" is Portuguese for knots only with its accent; without, it is an everyday word.
    return speed_unit_in(re.sub(r"(?i)\b(nos|nd)\b", "", line))


def temperature_unit_in(label: str) -> str | None:
    scale = re.search(
        r"\b(?:deg|tmp|dwp|temp|t|o)?([cfk])(?:el[sc]ius|ahrenheit|elvin)?\b", words_of(label)
    )
    return scale[1].upper() if scale else None
