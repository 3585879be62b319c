"""A table of how often each speed occurs: a row for each class, or sectors against classes."""

import re
from collections.abc import Callable, Container
from functools import partial
from itertools import islice, pairwise

from harmattan.errors import InputError
from harmattan.formats.columns.words import words_of
from harmattan.formats.crosstabs import classes, listing
from harmattan.formats.crosstabs.classes import CALMS, SpeedClass, bearings, is_range, speed_class
from harmattan.formats.crosstabs.lines import all_lines, cells_of, possible_headers, under
from harmattan.formats.crosstabs.listing import Rows
from harmattan.formats.crosstabs.tally import Tally
from harmattan.formats.options import ReadOptions
from harmattan.formats.table.header import SPACES, cells_above
from harmattan.formats.table.times.dates import month_number
from harmattan.formats.wording import folded
from harmattan.reasons import because

# 360 sectors of 200 classes, one to a line.
_MAX_LINES = 72_000
_MAX_COLUMNS = 400
_MAX_CELLS = 1_000_000
_GRID_LINES = 80
_LISTING_LINES = 8
_NOT_A_CLASS = (
    r"\b(time|dates?|hours?|heures?|horas?|days?|jours?|dias?|month|mois|mes|year"
    r"|id|index|row|height|record|no)\b"
)


def open_frequencies(text: str, options: ReadOptions) -> Tally | None:
    """None for any other table."""
    if len(text) > 200 * _MAX_LINES or (line_count := text.count("\n")) > _MAX_LINES:
        return None
    for index, separator, names in possible_headers(text):
        if len(names) > _MAX_COLUMNS or len(names) * line_count > _MAX_CELLS:
            continue
        first = index + 1
        if is_range(names[0]) and len(names) <= 3 and not is_range(names[1]):
            # With no line of names, this is the first row.
            names, first = [""] * len(names), index
        elif names[0][:1].isdigit() and not (is_range(names[0]) or separator == SPACES):
            continue
        elif separator == SPACES and (speed_class(names[0]) or bearings(names[:1])):
            names = ["", *names]
        below = partial(_below, text, index, first, separator, len(names))
        # Most tables are told from these by their names and first rows, and cost no more.
        if _is_grid(names, below) and (tally := _grid_tally(names, *below(None))):
            return tally
        is_listing = listing.has_names(names) and listing.may_be(names, below(_LISTING_LINES)[0])
        if is_listing and (tally := listing.tally_of(names, *below(None), options)):
            return tally
    return None


def _below(
    text: str, header: int, first: int, separator: str, width: int, count: int | None
) -> tuple[Rows, list[list[str]]]:
    """The rows in so many lines from the `first`, and the notes, such as "Calm: 12 %"."""
    lines = list(islice(all_lines(text), count and first + count))
    rows, notes = [], [cells_above(line, separator) for line in lines[:header]]
    for number, line in enumerate(lines[first:], first + 1):
        cells = under(lines[header], line, separator, width)
        is_note = re.match(r"(?i)\W*(#|calm[^,;\t]*[:=]\s*\d)", line)
        is_title = cells and sum(map(bool, cells)) == 1 and len(max(cells, key=len)) > 14
        if cells is None or is_note or is_title:
            figures = sum(cell[:1].isdigit() for cell in cells_of(line, separator))
            if not is_note and figures > max(width / 2, 2):
                rows.append((number, [f"{line[:40]}…", *["?"] * (width - 1)]))
            notes.append(cells_above(line, separator))
        elif any(cells):
            rows.append((number, cells))
    return rows, notes


def _is_grid(names: list[str], below: Callable[[int], tuple[Rows, object]]) -> bool:
    if _are_classes(names) or _are_sectors(names):
        return True
    # Single speeds as names are known by the sectors beside them.
    speeds = [found.low for name in names[1:] if (found := speed_class(name))]
    rise = len(speeds) >= 3 and all(a < b for a, b in pairwise(speeds))
    is_row = names[0][:1].isdigit() or re.search(_NOT_A_CLASS, words_of(names[0]))
    return rise and not is_row and _are_sectors([cells[0] for _, cells in below(_GRID_LINES)[0]])


def _are_classes(labels: list[str]) -> bool:
    found = [c for label in labels[:400] if (c := speed_class(label)) and c.is_range]
    return len(found) >= 3 and _are_in_order(found)


def _are_in_order(found: list[SpeedClass]) -> bool:
    return {(a.low < b.low) - (a.low > b.low) for a, b in pairwise(found)} in ({1}, {-1})


def _are_sectors(labels: list[str]) -> bool:
    middles = list(bearings(labels[:400]).values())
    sectors = classes.sectors_of(middles) if len(set(middles)) >= 4 else None
    is_compass = not any(re.search(r"\d", label) for label in bearings(labels[:400]))
    return sectors is not None and len(set(middles)) >= sectors[0] * (0.5 if is_compass else 0.75)


def _grid_tally(names: list[str], rows: Rows, notes: list[list[str]]) -> Tally | None:
    """The rows' labels are in a column before the figures."""
    is_by_sector = _are_sectors(names)
    of_names = bearings(names) if is_by_sector else {n: c for n in names if (c := speed_class(n))}
    first = min(position for position, name in enumerate(names) if name in of_names)
    leading = [p for p in range(first) if any(cells[p] for _, cells in rows)]
    key = next((p for p in leading if _is_key([cells[p] for _, cells in rows], is_by_sector)), None)
    if key is None:
        if not is_by_sector and rows and not leading:
            return _one_row(names, rows, notes)
        if not is_by_sector and rows:
            raise InputError(because("frequency_rows_unknown"))
        return None
    labels = [cells[key] for _, cells in rows]
    corner = words_of(names[key])
    has_ranges = _are_classes(labels)
    if is_by_sector and not has_ranges and re.search(_NOT_A_CLASS, corner):
        return None
    units = [cell for _, cells in rows[:1] if not cells[key] for cell in cells]
    tally = Tally(notes, [*names, *labels, *units], in_per_cent=_says_per_cent(names, notes))
    tally.ends = "mid" if has_ranges else listing.ends_named(corner)
    are_periods = not is_by_sector and not _are_sectors(labels) and len(bearings(labels)) < 2
    are_periods |= not is_by_sector and bool(re.search(_NOT_A_CLASS, corner))
    sectors = bearings(names if is_by_sector else [] if are_periods else labels)
    _check_names(names[key + 1 :], of_names, rows[0][0] - 1, is_by_sector)
    seen: set[str] = set()
    for line, cells in rows:
        label = cells[key]
        if cells == names or (label and label in seen):
            raise InputError(because("second_frequency_table", line=line))
        seen.add(label)
        pairs = [(label, name) if is_by_sector else (name, label) for name in names]
        for position in range(key + 1, len(names)):
            speed, sector = pairs[position]
            if entry := _entry(speed, sector, sectors, are_periods=are_periods):
                tally.add(*entry, cells[position], line)
        _finish_row(tally, names, cells[key:], line, is_by_sector, label in sectors or are_periods)
    return tally


def _check_names(names: list[str], known: Container[str], line: int, is_by_sector: bool) -> None:
    """A column that is not understood would leave a hole. Words after the last may be summaries."""
    last = max(position for position, name in enumerate(names) if name in known)
    for position, name in enumerate(names):
        is_aside = not name or classes.is_total(name) or classes.is_variable(name)
        is_doubtful = re.match(r"\W*\d" + "|[nsewol]" * is_by_sector, folded(name))
        if (
            name not in known
            and (position < last or is_doubtful)
            and not (is_aside or classes.says_calm(name))
        ):
            raise classes.not_a_class(name, line)


def _entry(
    speed: str, sector: str, sectors: dict[str, float], *, are_periods: bool
) -> tuple[SpeedClass, float | None] | None:
    found = speed_class(speed)
    is_total = not sector or classes.is_total(sector)
    is_undirected = classes.is_variable(sector) or (are_periods and not is_total)
    if classes.says_calm(sector):
        return (CALMS, None) if found or classes.says_calm(speed) else None
    if found is None or not (sector in sectors or is_undirected):
        return None
    return found, sectors.get(sector)


def _finish_row(
    tally: Tally, names: list[str], cells: list[str], line: int, is_by_sector: bool, is_known: bool
) -> None:
    label, *figures = cells
    if classes.says_calm(label):
        tally.add_calms(next(filter(None, reversed(figures)), ""), line)
    elif not label or classes.is_total(label):
        calms = [
            c
            for name, c in zip(names[::-1], figures[::-1], strict=False)
            if classes.says_calm(name)
        ]
        if calms and re.match(r"tota|sum|som|all|tou|tod|ens|$", folded(label)):
            tally.add_calms(calms[0], line)
    elif any(re.match(r"[\d?]", cell) for cell in figures):
        is_sector = is_known or classes.is_variable(label)
        if not (speed_class(label) if is_by_sector else is_sector):
            raise classes.not_a_class(label, line)


def _one_row(names: list[str], rows: Rows, notes: list[list[str]]) -> Tally | None:
    tally = Tally(notes, names, in_per_cent=_says_per_cent(names, notes))
    if len(rows) > 1:
        raise InputError(because("frequency_rows_unnamed"))
    for name, cell in zip(names, rows[0][1], strict=True):
        if found := speed_class(name):
            tally.add(found, None, cell, rows[0][0])
    return tally


def _is_key(labels: list[str], are_speeds: bool) -> bool:
    labels = [label for label in labels if label and not classes.is_total(label)]
    if not are_speeds:
        known = bearings(labels)
        periods = [x for x in labels if month_number(x) or re.fullmatch(r"\d\d?(h|:00)|\d{4}", x)]
        most = max(sum(label in known for label in labels), len(periods))
        return len(labels) == 1 or 2 * most > len(labels)
    found = [c for label in dict.fromkeys(labels) if (c := speed_class(label)) and c != CALMS]
    rises = _are_in_order(found)
    return len(found) >= max(3, len(set(labels)) / 2) and rises and max(found).low <= 250


def _says_per_cent(names: list[str], notes: list[list[str]]) -> bool:
    corner = [name for name in names if not classes.is_total(name)]
    titles = [" ".join(row) for row in notes if not re.search("(?i)calm|missing", " ".join(row))]
    per_cent = re.compile(r"(?<![\d ]) ?%|per ?cent|pourcent|porcent")
    return any(per_cent.search(folded(text)) for text in corner + titles)
