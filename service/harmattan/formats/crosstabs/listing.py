"""A frequency table with a row for each class of speed, or for each class and sector."""

import re
from itertools import pairwise

import numpy as np

from harmattan.errors import InputError
from harmattan.formats.columns.names import quantity_of
from harmattan.formats.columns.words import speed_unit_in, words_of
from harmattan.formats.crosstabs import classes
from harmattan.formats.crosstabs.classes import CALMS, SpeedClass, bearings, is_range, speed_class
from harmattan.formats.crosstabs.tally import Tally
from harmattan.formats.meaning import Quantity
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.times.dates import month_number
from harmattan.formats.table.times.stamps import is_stamp
from harmattan.formats.wording import choice_needed, folded
from harmattan.reasons import because

Rows = list[tuple[int, list[str]]]

_SHARES = (
    r"\b(percent\w*|per cent|pct|pourcent\w*|porcent\w*|prob\w*|shares?|fraction|proportion)\b"
)
_FREQUENCIES = r"\b(freq\w*|occurr?ences?|ocorrencias?|effectifs?|frecuencias?|haufigkeit)\b"
_FREQUENCIES += f"|{_SHARES}"
# These also name how many samples went into a mean.
_COUNTS = (
    r"\b(counts?|n|nb|nombre|number|numero|hours|hrs|heures|horas|days|obs\w*|cases|contagem"
    r"|anzahl|stunden)\b"
)
_CUMULATIVE = r"\b(a?cum\w*|exceed\w*|cdf|weibull|rayleigh|fit\w*)\b"
_CLASS = (
    r"\b(class\w*|bins?|range|interval\w*|tranches?|faixas?|categor\w+"
    r"|\w*speeds?|vitesses?|velocidades?|velocity|ws|wind|vent|vento|[uv])\b"
)
_SECTOR = r"\b(sect\w+|setor\w*|dir\w*|wd|rumo)\b"
_LOW = r"\b(from|lower|low|min\w*|start|left|inf\w*)\b|^de\b"
_HIGH = r"\b(to|upper|high|max\w*|end|right|sup\w*|ate)\b|^a\b"
_TIME = r"\b(\w*time\w*|dates?|data|day|jour|dia|hour|heure|hora)\b"


def has_names(names: list[str]) -> bool:
    return len(names) <= 40 and (not any(names) or any(map(_is_class_name, names[:8])))


def may_be(names: list[str], rows: Rows) -> bool:
    """Judged by the first rows, under names that `has_names` accepts."""
    if not rows or _has_times(names, rows):
        return False
    ranges = sum(any(map(is_range, cells[:3])) for _, cells in rows)
    has_limits = any(ends_named(words_of(name)) == "high" for name in names[:3])
    return 2 * ranges > len(rows) or has_limits or any(map(_is_count_name, names))


def ends_named(words: str) -> str:
    return "high" if re.search(_HIGH, words) else "low" if re.search(_LOW, words) else "mid"


def tally_of(
    names: list[str], rows: Rows, notes: list[list[str]], options: ReadOptions
) -> Tally | None:
    """None for a table of readings."""
    counts = [p for p, name in enumerate(names) if _is_count_name(name)]
    sector = next((p for p, name in enumerate(names) if re.search(_SECTOR, words_of(name))), None)
    found = _class_labels(names, rows, [sector, *counts])
    if found is None:
        return None
    taken, labels = found
    speeds = [speed_class(label) for label in labels]
    has_ranges = 2 * sum(c is not None and c.is_range for c in speeds) > len(speeds)
    is_declared = any(_is_frequency_name(names[position]) for position in counts)
    if has_ranges and not counts:
        counts = _other_figures(names, rows, [sector, *taken])
    directions = [cells[sector] if sector is not None else "" for _, cells in rows]
    keys = [(own, c) for own, c in zip(directions, speeds, strict=True) if c is not None]
    if is_declared and len(keys) < 3 <= sum(label[:1].isdigit() for label in labels):
        raise classes.not_a_class(labels[0], rows[0][0])
    if not counts or len(keys) < 3:
        return None
    if not has_ranges and not _is_grid(keys, is_declared, options):
        return None
    if len(set(keys)) < len(keys) and not _are_months_apart(rows, names):
        raise InputError(because("class_repeats", column=names[counts[0]]))
    count = _count_column(names, counts, options)
    name = names[taken[0]]
    tally = Tally(notes, [*(names[p] for p in taken), *labels[:50]], speed_column=name or None)
    tally.ends = ends_named(words_of(name))
    tally.in_per_cent = "%" in names[count] or bool(re.search("cent|pct", folded(names[count])))
    # A sector that is written once stands for the rows below it.
    sectors, latest = bearings(list(set(directions))), ""
    for (line, cells), label, speed, own in zip(rows, labels, speeds, directions, strict=True):
        latest = own or latest
        if any(classes.is_total(text) for text in (label, latest, cells[0])):
            continue
        if classes.says_calm(own):
            tally.add(CALMS, None, cells[count], line)
        elif speed is None:
            if (label or own) and re.match(r"[\d?]", cells[count]):
                raise classes.not_a_class(label, line)
        elif latest in sectors or not latest or classes.is_variable(latest) or speed == CALMS:
            tally.add(speed, sectors.get(latest), cells[count], line)
        else:
            raise classes.not_a_class(latest, line)
    return tally


def _is_class_name(name: str) -> bool:
    is_word = re.search(f"{_CLASS}|^(from|lower|min|de)\\b", words_of(name)) is not None
    return (is_word or speed_unit_in(name) is not None) and not re.search(_SECTOR, words_of(name))


def _is_frequency_name(name: str) -> bool:
    words = words_of(name)
    is_other = re.search(r"\b(hz|grid|rain|precip\w*|pluie|chuva|cloud|humid\w*|avail\w*)\b", words)
    of_time = re.fullmatch(r"(of |du |do )?(the |total ?)?(time|temps|tempo)?", words)
    return bool(re.search(_FREQUENCIES, words) or ("%" in name and of_time)) and not is_other


def _is_count_name(name: str) -> bool:
    words = words_of(name)
    is_count = _is_frequency_name(name) or re.search(_COUNTS, words) or re.match(r"f( |$)", words)
    return bool(is_count) and not re.search(_CUMULATIVE, words) and not speed_unit_in(name)


def _has_times(names: list[str], rows: Rows) -> bool:
    named = [n for n in names if re.search(_TIME, words_of(n)) and not _is_count_name(n)]
    is_stamped = any(len(cell) > 7 and is_stamp(cell) for cell in rows[len(rows) // 2][1])
    return is_stamped or any("%" not in name for name in named)


def _class_labels(
    names: list[str], rows: Rows, others: list[int | None]
) -> tuple[list[int], list[str]] | None:
    """The columns that give the classes, and a label for each row."""
    free = [position for position in range(len(names)) if position not in others]
    words = {position: words_of(names[position]) for position in free}
    for position in free:
        found = [speed_class(cells[position]) for _, cells in rows[:50]]
        if 2 * sum(c is not None and c.is_range for c in found) > len(found):
            return [position], [cells[position] for _, cells in rows]
    for low, high in pairwise(free):
        if re.search(_LOW, words[low]) and re.search(_HIGH, words[high]):
            ends = [(cells[low], cells[high].replace("inf", "")) for _, cells in rows]
            is_chain = sum(a[1] == b[0] for a, b in pairwise(ends)) > len(ends) / 2
            if is_chain or any(others[1:]):
                return [low, high], [f"{a}-{b}" if a[:1].isdigit() else a for a, b in ends]
    speeds = [position for position in free if _is_class_name(names[position])]
    # A column of class numbers may stand beside that of their speeds.
    speeds.sort(key=lambda p: quantity_of(names[p]) is not Quantity.SPEED)
    return (speeds[:1], [cells[speeds[0]] for _, cells in rows]) if speeds else None


def _other_figures(names: list[str], rows: Rows, others: list[int | None]) -> list[int]:
    middle = rows[len(rows) // 2][1]
    derived = re.compile(rf"{_CUMULATIVE}|\b(mid\w*|cent(er|re)|mean|power|energy)\b")
    return [
        position
        for position, name in enumerate(names)
        if position not in others and re.match(r"[\d.,]+ ?%?$", middle[position])
        if not (derived.search(words_of(name)) or speed_unit_in(name))
        if not (classes.is_total(name) and len(names) > 3 and name != "%")
    ]


def _is_grid(keys: list[tuple[str, SpeedClass]], is_declared: bool, options: ReadOptions) -> bool:
    """Whether single speeds are classes: they rise, in the one list or in that of each sector."""
    by_sector: dict[str, list[SpeedClass]] = {}
    for sector, found in keys:
        by_sector.setdefault(sector, []).append(found)
    rise = all(a < b for run in by_sector.values() for a, b in pairwise(run))
    if len(by_sector) > 1:
        return (rise or is_declared) and len(keys) >= 2 * len(by_sector)
    steps = np.diff(sorted({found.low for _, found in keys}))
    is_even = len(steps) > 0 and bool(np.isclose(np.median(steps), steps.min()))
    if is_declared:
        return rise or is_even
    # Classes may be sorted by their counts, but none comes twice.
    is_shuffled = is_even and len(steps) == len(keys) - 1 > 5
    return (rise or is_shuffled) and options.speed_column is None


def _are_months_apart(rows: Rows, names: list[str]) -> bool:
    """Counts for each month or year add up."""
    periods = r"months?|mois|mes|years?|annee|ano|season|saison"
    is_named = any(re.fullmatch(periods, words_of(name)) for name in names)
    is_of_stations = any(
        quantity_of(name) in (Quantity.STATION, Quantity.STATION_NAME, Quantity.HEIGHT)
        and len({cells[position] for _, cells in rows}) > 1
        for position, name in enumerate(names)
    )
    return (is_named or any(map(month_number, rows[0][1]))) and not is_of_stations


def _count_column(names: list[str], counts: list[int], options: ReadOptions) -> int:
    """Counts are preferred to the shares beside them. Several of a kind are of several records."""
    wanted = folded(options.station or "")
    if chosen := [position for position in counts if folded(names[position]) == wanted]:
        return chosen[0]
    share = re.compile(rf"{_SHARES}|\brel")
    best = [
        p for p in counts if not ("%" in names[p] or share.search(words_of(names[p])))
    ] or counts
    # "Hours" beside "Frequency" is the same thing again, unlike "Hours 2019" beside "Hours 2020".
    kinds = [re.search(f"{_COUNTS}|{_FREQUENCIES}", words_of(names[p])) for p in best]
    if any(names) and len({kind[0] if kind else "" for kind in kinds}) < len(best):
        cause = because("several_frequencies", count=len(best))
        raise choice_needed(cause, "station", [names[position] for position in best])
    return best[0]
