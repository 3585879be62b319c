"""What a column's name says beyond its quantity: the statistic, the sensor and a bare height."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from harmattan.formats.columns.names import BY_UNIT_ALONE, meaning_of
from harmattan.formats.meaning import Quantity
from harmattan.formats.wording import folded
from harmattan.wind.masts.channel import Instrument, Measure


class Statistic(Enum):
    TURBULENCE = auto()
    GUST = auto()
    DEVIATION = auto()
    HIGHEST = auto()
    LOWEST = auto()
    MEAN = auto()


def _any(words: str) -> re.Pattern[str]:
    """Words of a name that has been `_spaced`, in which digits and letters may touch."""
    return re.compile(
        rf"(?<![a-z])(?:{'|'.join(words.split())})(?![a-z])".replace("_", "(?:[ .-]+)")
    )


_STATISTICS = {
    Statistic.TURBULENCE: _any(r"ti turb\w*(?:_intensity)? intensite_de_turbulence"),
    Statistic.GUST: _any(
        r"gusts? gus gst wsg rafales? rajadas? rachas? windstoot windspitze boe+n?"
    ),
    Statistic.DEVIATION: _any(
        r"(?:standard|std|st)_?dev(?:iation)? stdv? sd sdev sigma dispersion ecart_type"
        r" desvio(?:_padrao)?"
    ),
    Statistic.HIGHEST: _any(r"max(?:imum|im[ao]|imale?)? peak hi(?:gh(?:est)?)?"),
    Statistic.LOWEST: _any(r"min(?:imum|im[ao]|imale?)? lowest"),
    Statistic.MEAN: _any(r"avg ave average mean moy(?:enne)? medi[ao]"),
}
_FUSED = re.compile(r"(?<=[a-z]{2})(?=(?:stde?v|std|sd|max|min|avg|gust)(?![a-z]))")
_MINUTES = re.compile(r"(?<![\d.])(1|2|5|10|15|30|60)(?! min$) ?min(?:ute)?s?(?![a-z\d])")
_NO_READING = _any(
    r"flags? codes? q[ac]? qual\w+ status source (?<!ecart.)type attributes? indicator"
    r" time heure hora date count factor ratio vert\w* z_wind cnr avail\w*"
)
_IDLE = _any(
    r"winds? cup anem\w* sonic lidar sodar mast horizontal at of de du m s ms mps km h kmh kph"
    r" mph kts? knots? deg\w* pct percent daily hourly"
)
_NUMBERS_AND_SIDES = r" (?:[1-9] )?[1-9]\d\d?(?: (?:\d+|[a-dm]|[nsew]{1,3}|ms|mps|deg))*"
_SHORT = {
    Quantity.SPEED: re.compile(rf"(?:v|anem\w*){_NUMBERS_AND_SIDES}"),
    Quantity.DIRECTION: re.compile(rf"d{_NUMBERS_AND_SIDES}|.*\bwindvane\b.*"),
}
_INSTRUMENTS = {
    Instrument.LIDAR: r"lidar|windcube|zephir|zx ?300|wiper",
    Instrument.SODAR: r"sodar|triton|aq ?5[01]0",
    Instrument.SONIC: r"sonic",
    Instrument.MAST: r"mast|cup",
}
_BOOM = re.compile(
    r"[a-d]|[nsew]{1,3}|\d{1,3}|(?:north|south)?(?:east|west)?|nord|sud|est|ouest|primary|secondary"
    r"|main|backup|redundant|left|right|top|side"
)
_PUBLISHED = {
    "fxx?|fx_10|fxi|fxi3s|hg|wpgt|wsf5|wsfg": (Measure.SPEED_MAX, 3),
    "fhx": (Measure.HIGHEST_MEAN, 3600),
    "fxy|hm": (Measure.HIGHEST_MEAN, 600),
    "wsf2": (Measure.HIGHEST_MEAN, 120),
    "mxspd": (Measure.HIGHEST_MEAN, None),
}
"""The met offices' abbreviations, with the seconds over which each is averaged."""


@dataclass(frozen=True)
class Name:
    """`stem` is the words without the statistic, which all the columns of one sensor share.

    `quantity` is a speed, a direction or None. `is_bare` says that the stem holds no more than a
    height and a unit, as in "TI at 80 m". `is_shorthand` says that only a mast would mean a wind
    by it, as by "v49".
    """

    statistic: Statistic
    stem: tuple[str, ...]
    quantity: Quantity | None
    is_bare: bool
    is_shorthand: bool


@lru_cache(maxsize=4096)
def read_name(label: str) -> Name | None:
    """None for what is no reading of the horizontal wind, such as a flag or the time of a gust."""
    text = _spaced(label)
    if _NO_READING.search(text):
        return None
    statistic = next((s for s, words in _STATISTICS.items() if words.search(text)), Statistic.MEAN)
    for words in _STATISTICS.values():
        text = words.sub(" ", text)
    stem = tuple(re.findall(r"\d+minutes|[a-z]+|\d+", text))
    meaning = meaning_of(text)
    quantity = next((q for q, short in _SHORT.items() if short.fullmatch(" ".join(stem))), None)
    is_shorthand = quantity is not None
    if meaning and meaning.quantity in _SHORT and meaning.rank < BY_UNIT_ALONE:
        quantity = meaning.quantity
    is_bare = not re.search("[a-z]", _IDLE.sub("", text))
    return Name(statistic, stem, quantity, is_bare, is_shorthand)


def published_as(name: str) -> tuple[Measure, int | None] | None:
    return next((m for names, m in _PUBLISHED.items() if re.fullmatch(names, folded(name))), None)


def instrument_in(text: str) -> Instrument | None:
    return next((kind for kind, w in _INSTRUMENTS.items() if re.search(w, folded(text))), None)


def bare_height(stem: tuple[str, ...]) -> float | None:
    """The 49 of "v49Avg1" and the 80 of "WS1_80", which may be heights. No channel's number."""
    numbers = re.findall(r"(?<!\bch )(?<!channel )\b\d{1,3}\b", " ".join(stem))
    return next((float(n) for n in numbers if int(n) >= 10), float(numbers[0]) if numbers else None)


def is_boom(words: str) -> bool:
    """Whether what tells two columns at one height apart is a side of the mast or a number."""
    return bool(words) and all(_BOOM.fullmatch(word) for word in words.split())


def _spaced(label: str) -> str:
    """In lower case, with words parted, and "10 min" made unlike a minimum."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|_", " ", label[:300])
    return _MINUTES.sub(r"\1minutes", _FUSED.sub(" ", folded(text)))
