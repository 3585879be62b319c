"""The names and the first rows of a table, which are all that its columns are judged by."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import filterfalse

import numpy as np

from harmattan.errors import AmbiguousInputError
from harmattan.formats.columns.cells import CALM, is_missing
from harmattan.formats.columns.words import without_unit, words_of
from harmattan.formats.wording import UnnamedWindError, choice_needed, folded
from harmattan.quoting import printable
from harmattan.reasons import because
from harmattan.wind.arrays import Floats

NONE = "none"
FIRST_ROWS = 30
"""So many rows of a sample follow one another in the file."""
_LEGEND_ENTRY = re.compile(r"[#\s]*(?:\d+ ?- ?\d+ +)?([^\s:=]{1,40}) *[:=][\s:=-]*(.+)")
_MOST_LEGEND_LINES = 400
_MOST_SAMPLED = 100


@dataclass(frozen=True)
class TableHead:
    """`above` holds the rows of cells above the header, and `notes` the rows of units below it."""

    names: list[str]
    sample: list[list[str]]
    notes: list[list[str]] = field(default_factory=list)
    above: list[list[str]] = field(default_factory=list)
    has_header: bool = True
    labels: Mapping[int, str] = field(default_factory=dict)

    def label(self, position: int) -> str:
        """A column's name, followed by its notes in brackets."""
        if position in self.labels:
            return self.labels[position]
        notes = [row[position] for row in self.notes if position < len(row) and row[position]]
        return self.names[position] + "".join(f" ({note[:100]})" for note in notes)

    def examples(self, position: int) -> list[str]:
        return [row[position] for row in self.sample if position < len(row) and row[position]]

    def holds(self, position: int, test: Callable[[str], object], share: float = 0.5) -> bool:
        """Whether over this share of some cells pass the test. Gaps and calms are left out."""
        cells = self._telling[position]
        return sum(map(bool, map(test, cells))) > share * len(cells)

    def numbers(self, position: int) -> Floats:
        """One for each row of the sample, NaN where it has none."""
        values = np.full(len(self.sample), np.nan)
        for index, row in enumerate(self.sample):
            with suppress(ValueError, IndexError):
                values[index] = float(row[position].replace(",", ".").replace("−", "-"))
        return np.where(np.abs(values) < 1e15, values, np.nan)

    def counts(self, position: int) -> bool:
        """Whether its numbers go up in one step and start again, as months, days and hours do."""
        first = (values := self.numbers(position))[:FIRST_ROWS]
        if len(first) < 12 or np.isnan(first).any() or np.nansum(values % 1):
            return False
        steps = np.diff(first)
        return len(set(steps[steps > 0])) <= 1 and bool((first[1:][steps < 0] == first.min()).all())

    def reference(self, position: int) -> str:
        """What to pass as an option to choose this column."""
        return self.references[position]

    @cached_property
    def _telling(self) -> list[list[str]]:
        is_idle = cache(lambda cell: is_missing(cell) or re.match(CALM, cell))
        columns = map(self.examples, range(len(self.names)))
        return [list(filterfalse(is_idle, cells[:: len(cells) // 40 + 1])) for cells in columns]

    @cached_property
    def folded_names(self) -> list[str]:
        return list(map(folded, self.names))

    @cached_property
    def references(self) -> list[str]:
        """For each column its name, else its label, if no other has the same; else its number."""
        labels = [printable(self.label(position)).strip() for position in range(len(self.names))]
        names, with_notes = Counter(self.names), Counter(labels)

        def reference(position: int, name: str, label: str) -> str:
            if name and names[name] == 1:
                return name
            is_telling = 0 < len(label) <= 200 and with_notes[label] == 1 and label not in names
            return label if is_telling else str(position + 1)

        return list(map(reference, range(len(labels)), self.names, labels))

    @cached_property
    def legend(self) -> dict[int, str]:
        """What lines such as "wdsp: Mean wind speed (knot)" say. One alone is no legend."""
        places = {name.replace("_", " "): p for p, name in enumerate(self.folded_names) if name}
        legend: dict[int, str] = {}
        for row in self.above[-_MOST_LEGEND_LINES:]:
            cells = [cell[:200] for cell in row[:20] if cell]
            entry = _LEGEND_ENTRY.fullmatch(", ".join(cells))
            # As cells, a name may follow its number or a keyword.
            for name, *text in (
                [entry.groups()] if entry else [cells[:4] or [""], cells[1:4] or [""]]
            ):
                position = places.get(folded(name).replace("_", " "))
                if position is not None and text and text[0] not in self.names:
                    description = text[0] + "".join(f" ({unit})" for unit in text[1:])
                    if re.search(r"[^\W\d]{3}", description):
                        legend.setdefault(position, description)
        return legend if len(legend) > 1 else {}

    def named(self, pattern: str) -> list[int]:
        """A space in a name may stand for an underscore in the pattern."""
        matches = re.compile(pattern).fullmatch
        return [
            position
            for position, name in enumerate(self.folded_names)
            if matches(name) or (" " in name and matches(name.replace(" ", "_")))
        ]

    def find(self, wanted: str, option: str, offered: Iterable[int] | None = None) -> list[int]:
        """The columns with this name, however it is cased or whether its unit is left off.

        If there is none, the error lists those `offered`, or else all.
        """
        wanted = wanted.strip()
        for form in (str.strip, folded, words_of, without_unit):
            key = words_of(wanted) if form is without_unit else form(wanted)
            for names in (self.names, self.references):
                found = [p for p, name in enumerate(names) if form(name) == key]
                if key and found and (names is self.names or not key.isdigit()):
                    return found
        number = re.fullmatch(r"(?:column )?([0-9]{1,5})", folded(wanted))
        if number and 1 <= int(number[1]) <= len(self.names):
            return [int(number[1]) - 1]
        choices = [[p] for p in (range(len(self.names)) if offered is None else offered)]
        cause = because("unknown_column", column=wanted)
        raise self.question(cause, option, choices, UnnamedWindError)

    def question(
        self,
        cause: str,
        option: str,
        choices: list[list[int]],
        kind: type[AmbiguousInputError] = AmbiguousInputError,
    ) -> AmbiguousInputError:
        """Each choice is a column or a pair of components, and is shown with its first cells."""
        names = [", ".join(map(self.reference, positions)) for positions in choices]
        samples = {
            printable(name): [printable(cell, 20) for cell in self.examples(positions[0])[:3]]
            for name, positions in zip(names[:_MOST_SAMPLED], choices, strict=False)
            if self.examples(positions[0])
        }
        return choice_needed(cause, option, names, kind, samples)
