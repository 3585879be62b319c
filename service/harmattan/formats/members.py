"""The wind among the files of an archive or the sheets of a workbook."""

from collections import Counter
from collections.abc import Callable, Container
from contextlib import suppress
from dataclasses import replace

import numpy as np

from harmattan.errors import AmbiguousInputError, InputError, LimitError
from harmattan.formats.contents import FileContents, Reason
from harmattan.formats.heading import first_known
from harmattan.formats.identity import are_named, of_one_station
from harmattan.formats.joining import Width, join
from harmattan.formats.options import ReadOptions
from harmattan.formats.runs import Run
from harmattan.formats.table.table import check_size
from harmattan.formats.unpacking import Part
from harmattan.formats.wording import NoReadingsError, NoWindError, choice_needed
from harmattan.limits import Limits
from harmattan.reasons import because
from harmattan.warnings import warn
from harmattan.wind.masts.joining import join_masts
from harmattan.wind.records.record import Record

# Finding the layout of one file takes as long as reading this many rows.
_ROWS_PER_LAYOUT = 5000
Reader = Callable[[Part, ReadOptions], FileContents]
_Outcome = FileContents | InputError
_Outcomes = dict[str, _Outcome]


def read_members(
    runs: list[Run], read: Reader, options: ReadOptions, limits: Limits, crosstabs: Container[str]
) -> FileContents:
    """One station's record. Notes and metadata beside it are passed over, as are copies.

    So are a workbook's wide and frequency tables beside its readings, from which they were made.
    `crosstabs` holds their names once they have been read.
    """
    sheets = runs[0].parts[0].workbook is not None
    # The name that the user gives the dataset says nothing of whose each file is.
    members = _Members(read, options.model_copy(update={"name": None}), limits, crosstabs)
    members.read_each(runs)
    outcomes = members.outcomes
    if (day_first := members.shared_order()) is not None:
        members.read_again(lambda outcome: _asks(outcome) == "day_first", day_first=day_first)
    masts = {name: o.mast for name, o in outcomes.items() if isinstance(o, FileContents)}
    if height := _commonest_height(outcomes, options):
        members.read_again(lambda outcome: _height(outcome) not in (None, height), height_m=height)
    plain = {name: outcome for name, outcome in outcomes.items() if name not in crosstabs}
    if sheets and not all(isinstance(outcome, NoWindError) for outcome in plain.values()):
        outcomes = plain
    found = _with_wind(outcomes, options, sheets=sheets)
    if options.latitude is not None or options.longitude is not None:
        found = {name: _unplaced(contents, options) for name, contents in found.items()}

    first, *others = found.values()
    are_copies = all(is_copy(first, other) for other in others)
    files = dict([next(iter(found.items()))]) if are_copies and not options.station else found
    files = of_one_station(files, options.station)
    names = [name for first, part in files.items() for name in part.files or [first]]
    contents = join(files, options, sheets=sheets) if len(files) > 1 else files[names[0]]
    # Where the record's level failed for a whole file, the other levels can still stand in for it.
    spare = [masts.get(name) for name, o in outcomes.items() if isinstance(o, NoReadingsError)]
    if any(spare) and contents.mast is not None and options.station is None:
        contents = replace(contents, mast=join_masts([contents.mast, *spare]))
    if len(names) > 1:
        case = "sheets" if sheets else "files" if are_named(files) else "unnamed"
        chosen = [warn("files_joined", case=case, count=len(names), files=names[:50])]
    else:
        chosen = [] if options.sheet else [warn("sheet_chosen", sheet=names[0])]
    contents = _beside(contents, [part for name, part in found.items() if name not in files])
    unread = [name for name, outcome in outcomes.items() if _is_worth_naming(outcome, len(names))]
    passed = [warn("files_passed_over", files=unread[:50])] if unread else []
    return replace(
        contents,
        name=options.name or contents.name,
        site=first_known(options.site(), contents.site),
        warnings=chosen + contents.warnings + passed,
        lines=None,
    )


class _Members:
    """What each run gave. One that does not read as a single table is halved until all do."""

    def __init__(
        self, read: Reader, options: ReadOptions, limits: Limits, crosstabs: Container[str]
    ) -> None:
        self.read, self.options, self.limits, self.crosstabs = read, options, limits, crosstabs
        self.runs: dict[str, Run] = {}
        self.outcomes: _Outcomes = {}

    def read_each(self, runs: list[Run]) -> None:
        waiting, rows, width = runs[::-1], 0, Width()
        while waiting:
            if len(self.runs) > (most := max(self.limits.max_readings // _ROWS_PER_LAYOUT, 64)):
                raise LimitError(
                    because("too_many_layouts", most=most),
                    limit="max_readings",
                )
            if (outcome := self._outcome(run := waiting.pop())) is None:
                waiting += run.halves()[::-1]
                continue
            self.runs[run.name], self.outcomes[run.name] = run, outcome
            if isinstance(outcome, FileContents):
                check_size(self.limits, rows=(rows := rows + outcome.rows))
                width.add(outcome.mast, self.limits)

    def read_again(self, is_due: Callable[[_Outcome], bool], **further: object) -> None:
        self.options = self.options.model_copy(update=further)
        self.read_each([self.runs[name] for name, old in self.outcomes.items() if is_due(old)])

    def shared_order(self) -> bool | None:
        """Where some files leave the order of day and month open, the one that the others need."""
        if not any(_asks(outcome) == "day_first" for outcome in self.outcomes.values()):
            return None
        for name, outcome in self.outcomes.items():
            possible = []
            for day_first in (True, False) if isinstance(outcome, FileContents) else ():
                with suppress(InputError):
                    ordered = self.options.model_copy(update={"day_first": day_first})
                    self.read(self.runs[name].whole(), ordered)
                    possible.append(day_first)
            if len(possible) == 1:
                return possible[0]
        return None

    def _outcome(self, run: Run) -> _Outcome | None:
        try:
            contents = self.read(run.whole(), self.options)
        except InputError as error:
            is_of_all = isinstance(error, NoWindError) or _asks(error) not in (None, "day_first")
            if len(run.parts) > 1 and (run.name in self.crosstabs or not is_of_all):
                return None
            error.place_in(run.name)
            # Its traceback would keep all that was read of the file.
            error.__context__ = None
            return error.with_traceback(None)
        if len(run.parts) == 1:
            return contents
        return None if run.name in self.crosstabs else run.as_files(contents)


def _commonest_height(outcomes: _Outcomes, options: ReadOptions) -> float | None:
    """Each of a mast's files takes its own highest sound level, and the record needs one."""
    rows: Counter[float] = Counter()
    for outcome in outcomes.values():
        if isinstance(outcome, FileContents) and (height := _height(outcome)):
            rows[height] += outcome.rows
    is_open = len(rows) > 1 and options.speed_column is None
    return max(rows, key=lambda height: (rows[height], height)) if is_open else None


def _height(outcome: _Outcome) -> float | None:
    return outcome.site.height_m if isinstance(outcome, FileContents) and outcome.mast else None


def _with_wind(
    outcomes: _Outcomes, options: ReadOptions, *, sheets: bool
) -> dict[str, FileContents]:
    """A file that may hold wind and cannot be read stops the rest: the record would lack it."""
    found = {name: o for name, o in outcomes.items() if isinstance(o, FileContents)}
    errors = {name: o for name, o in outcomes.items() if isinstance(o, InputError)}
    faults = {
        name: error
        for name, error in errors.items()
        if not isinstance(error, NoWindError | NoReadingsError)
        and not (options.station and found and _asks(error) == "station")
    }
    if not found and not faults:
        raise min(errors.values(), key=lambda e: (isinstance(e, NoWindError), not _asks(e)))
    if not faults:
        return found
    if sheets and len(found) + len(faults) > 1:
        choices = [name for name in outcomes if name in found or name in faults]
        raise choice_needed(because("several_sheets"), "sheet", choices)
    raise next(iter(faults.values()))


def _asks(error: _Outcome) -> str | None:
    return error.option if isinstance(error, AmbiguousInputError) else None


def _is_worth_naming(outcome: _Outcome, joined: int) -> bool:
    """Beside one file, `sheet_chosen` has said that the others were not read."""
    is_empty = isinstance(outcome, NoReadingsError)
    return is_empty or (joined > 1 and isinstance(outcome, NoWindError))


def _unplaced(contents: FileContents, options: ReadOptions) -> FileContents:
    given = {axis: None for axis in ("latitude", "longitude") if getattr(options, axis) is not None}
    return replace(contents, site=replace(contents.site, **given))


def _beside(contents: FileContents, others: list[FileContents]) -> FileContents:
    """With the rows of other stations' files counted."""
    rows = sum(other.rows for other in others if not is_copy(contents, other))
    if not rows or not isinstance(contents.wind, Record):
        return contents
    dropped = Counter(contents.dropped) + Counter({Reason.OTHER_STATION.value: rows})
    return replace(contents, rows=contents.rows + rows, dropped=dict(dropped))


def is_copy(one: FileContents, other: FileContents) -> bool:
    a, b = one.wind, other.wind
    if not (isinstance(a, Record) and isinstance(b, Record)):
        return False
    same_times = a.times is None or b.times is None or np.array_equal(a.times, b.times)
    same_station = None in (one.station, other.station) or one.station == other.station
    return same_station and same_times and np.array_equal(a.speeds, b.speeds)
