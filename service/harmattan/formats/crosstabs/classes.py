"""The labels of a frequency table: classes of speed, and sectors."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.columns.cells import CALM
from harmattan.formats.columns.directions import degrees_of, letters_of
from harmattan.formats.wording import folded
from harmattan.reasons import because

_N = r"(\d{1,3}(?:[.,]\d{1,9})?|\.\d+)"
_UNIT = r"\(?(?:m/s|m s-1|ms-1|mps|kts?|kn|knots?|n(?:oe|œ)uds?|nos|km/?h|mph|°|deg\w*)\)?"
_SYMBOL = r"(?:[uv]|ws|ff?|speed)"
_BETWEEN = (
    rf"(?:from |de |entre )?{_N} *(?:[-–—]+ *<?|to <?|a |et |e |and |\.\.| ) *{_N}",
    rf"{_N} *<=? *{_SYMBOL} *<=? *{_N}",
    rf"[\[(\]] *{_N} *(?:[;:-]|, |,(?=[\d.]*[\])\[]$)) *{_N} *[\])\[]",
    rf">=? *{_N} *(?:-|to|and|et|e|,)? *<=? *{_N}",
)
_ABOVE = (
    rf"(?:{_SYMBOL} *)?(?:>=?|over|above|more than|plus de|sup\w* a|acima de|mais de) *{_N}",
    rf"{_N} *(?:\+|-|(?:and|or|et|ou|e) (?:over|above|more|up|plus|mais|\+)|- *inf)",
    rf"[\[(\]] *{_N} *[;:,] *\+?(?:inf|∞) *[\])\[]",
)
_BELOW = (
    rf"(?:{_SYMBOL} *)?(?:<=?|under|below|less than|moins de|inf\w* a|abaixo de|menos de|ate) *{_N}"
)
_TOTAL = (
    r"(?:grand |sub.?)?(?:tota\w+|sum|somme|soma|all\b.*|tou[st]\b.*|toutes\b.*|tod[oa]s\b.*"
    r"|ensemble|mean\b.*|average\b.*|avg\b.*|moy\w*\b.*|medi[ao]\b.*|max\w*\b.*|annual|year|annee|ano"
    r"|missing\b.*|manquant\w*|%|freq\w*\b.*|weibull\b.*|[ak])(?: ?\(.*| ?%)?"
)


@dataclass(frozen=True, order=True)
class SpeedClass:
    """Calms are (0, 0). An open class is infinite above, and a single speed has equal ends."""

    low: float
    high: float
    step: float = 0
    """The last decimal that the label writes."""

    @property
    def is_range(self) -> bool:
        return self.low < self.high


CALMS = SpeedClass(0, 0, step=-1)


@lru_cache(maxsize=4096)
def speed_class(label: str) -> SpeedClass | None:
    text = folded(label[:60].replace("≤", "<=").replace("≥", ">=")).lstrip("'")
    text = _without_exponent(text)
    text = re.sub(rf" *{_UNIT}(?![a-z])| *\(?%\)?$", "", text).strip()
    if re.match(r"calm|clm", text) and re.match(CALM, re.split(r"[ (<]", text)[0]):
        return CALMS
    kinds = {_BETWEEN: "{} {}", _ABOVE: "{} inf", (_BELOW,): "0 {}", (_N,): "{0} {0}"}
    for forms, ends in kinds.items():
        if found := next(filter(None, (re.fullmatch(form, text) for form in forms)), None):
            numbers = [number.replace(",", ".") for number in found.groups()]
            low, high = map(float, ends.format(*numbers).split())
            decimals = max(len(number.partition(".")[2]) for number in numbers)
            return SpeedClass(low, high, 10.0**-decimals) if low <= high else None
    return None


def _without_exponent(text: str) -> str:
    is_number = re.fullmatch(r"\d[.,]?\d*e[-+]?\d\d?|\d+[.,]\d{10,}", text)
    return f"{float(text.replace(',', '.')):.6f}".rstrip("0").rstrip(".") if is_number else text


def is_range(label: str) -> bool:
    return (found := speed_class(label)) is not None and found.is_range


def is_total(label: str) -> bool:
    return re.fullmatch(_TOTAL, folded(label)) is not None


def is_variable(label: str) -> bool:
    return re.fullmatch(r"vrb|var|variables?|variavel|variaveis", folded(label)) is not None


def says_calm(label: str) -> bool:
    return speed_class(label) == CALMS and label[:1].isalpha()


def bins_of(classes: Iterable[SpeedClass], ends: str) -> tuple[list[float], dict[SpeedClass, int]]:
    """The edges, and the bin of each class. Single speeds are a class's `ends`: low, high or mid.

    Between "1-3" and "4-6" lies only rounding, so the edge is 3.5. Calms take the room below the
    first class, or share it if it starts at 0. An open class is as wide as the one before it.
    """
    ordered = sorted(set(classes))
    winds = [found for found in ordered if found != CALMS]
    if len(winds) < 2:
        raise InputError(because("too_few_classes"))
    singles = sum(not found.is_range for found in winds)
    spans = _around(winds, ends) if 2 * singles > len(winds) else _met(winds)
    edges = [0.0] if len(winds) < len(ordered) else [spans[0][0]]
    bins = dict.fromkeys(ordered, 0)
    for found, (low, high) in zip(winds, spans, strict=True):
        edges += [edge for edge in (low, high) if edge > edges[-1] + 1e-6]
        bins[found] = max(len(edges) - 2, 0)
    return edges, bins


def _met(classes: list[SpeedClass]) -> list[tuple[float, float]]:
    lows, highs = [found.low for found in classes], [found.high for found in classes]
    gaps = [b.low - a.high for a, b in pairwise(classes)]
    for index, (before, after) in enumerate(pairwise(classes)):
        if gaps[index] < -1e-9:
            raise InputError(because("classes_overlap", low=before.low, other_low=after.low))
        step = min(before.step, after.step)
        # Among classes that meet, a gap as wide as they are is a class that was left out.
        is_left_out = 0 in gaps and gaps[index] >= before.high - before.low > 0
        if gaps[index] <= step + 1e-9 and not is_left_out:
            highs[index] = lows[index + 1] = before.high + gaps[index] / 2
    if 0 < gaps[0] <= classes[0].step + 1e-9 and highs[0] == lows[1]:
        lows[0] = max(lows[0] - gaps[0] / 2, 0)
    if np.isinf(highs[-1]):
        highs[-1] = lows[-1] + highs[-2] - lows[-2]
    elif gaps[-1] > 0 and highs[-2] == lows[-1]:
        highs[-1] += gaps[-1] / 2
    return list(zip(lows, highs, strict=True))


def _around(classes: list[SpeedClass], ends: str) -> list[tuple[float, float]]:
    """Speeds with no reading are often left out, so a class is as wide as the closest two."""
    speeds = [found.high if found.low == 0 else found.low for found in classes]
    steps = np.diff(sorted(set(speeds)))
    width = float(steps.min()) if len(steps) else 1.0
    is_even = np.allclose(steps / width, np.round(steps / width), atol=0.02)
    if ends == "mid" and not is_even:
        middles = [(a + b) / 2 for a, b in pairwise(speeds)]
        first, last = 2 * speeds[0] - middles[0], 2 * speeds[-1] - middles[-1]
        return list(pairwise([max(first, 0), *middles, last]))
    if ends == "high":
        return list(pairwise([max(speeds[0] - width, 0) * is_even, *speeds]))
    if ends == "low":
        return list(pairwise([*speeds, speeds[-1] + float(steps[-1])]))
    return [(max(speed - width / 2, 0), speed + width / 2) for speed in speeds]


def bearings(labels: Sequence[str]) -> dict[str, float]:
    """The middle of each sector that a label names. O is east beside W, as in German, else west."""
    texts = {
        label: re.sub(rf" *{_UNIT}", "", _without_exponent(folded(label[:40]))).strip()
        for label in labels
    }
    letters = {label: letters_of(re.sub(r"\(.*", "", text)) for label, text in texts.items()}
    o = "e" if "w" in letters.values() and "e" not in letters.values() else "w"
    found: dict[str, float] = {}
    for label, text in texts.items():
        if (degrees := degrees_of(letters[label], o)) is not None:
            found[label] = degrees
        elif tens := re.fullmatch(r"\d\d-(\d\d)-\d\d", text):
            found[label] = 10.0 * int(tens[1]) % 360
        elif span := re.fullmatch(rf"[\[(]?{_N}(?: *(?:[-–;]|to|a|, ) *{_N})?[\])\[]?", text):
            first, last = (float(n.replace(",", ".")) for n in (span[1], span[2] or span[1]))
            if max(first, last) <= 360:
                found[label] = (first + (last - first) % 360 / 2) % 360
    return found


def sectors_of(middles: Iterable[float]) -> tuple[int, float] | None:
    """How many equal sectors have these middles, and where the first is. Some may be left out."""
    distinct = np.unique(np.round(list(middles), 3))
    if len(distinct) < 2:
        return None
    narrowest = np.diff([*distinct, distinct[0] + 360]).min()
    # Sixteen sectors in whole degrees are 22° or 23° apart.
    count = min((4, 6, 8, 12, 16, 18, 24, 32, 36, 72), key=lambda n: abs(360 / n - narrowest))
    width = 360 / count
    offsets = (distinct - distinct[0] + width / 2) % width - width / 2
    if abs(width - narrowest) > 1 or np.abs(offsets).max() > 1:
        return None
    offset = float(distinct[0] + offsets.mean()) % width
    return count, 0.0 if min(offset, width - offset) <= 0.75 else round(offset, 2)


def not_a_class(label: str, line: int) -> InputError:
    return InputError(because("class_unreadable", line=line, cell=label))
