"""What a report is made of, before any of it is drawn or laid out."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from hashlib import sha256
from typing import TYPE_CHECKING, Any
from uuid import UUID

from harmattan.analyses.assessment.result import AssessmentResult
from harmattan.datasets.description import Description
from harmattan.formats.safe_csv import write_table
from harmattan.i18n import translate
from harmattan.report.wording import number
from harmattan.warnings import ResultWarning
from harmattan.wind.records.record import Site

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_ROWS_IN_PLACE = 8


@dataclass(frozen=True)
class Origin:
    """A dataset that an analysis read, as it is stored now."""

    name: str | None
    site: Site
    description: Description

    def digest(self) -> bytes:
        """It changes with any edit."""
        return sha256(
            ascii((self.name, self.site, self.description.model_dump_json())).encode()
        ).digest()


@dataclass(frozen=True)
class Subject:
    """A successful analysis. `request` is its JSON."""

    id: UUID | None
    """None for one that was made for its report alone."""
    kind: str
    request: Mapping[str, Any]
    result: Any
    version: str
    created_at: datetime
    dataset: Origin | None = None
    """Its one source, if that is a dataset which still exists."""

    @property
    def name(self) -> str | None:
        if self.dataset is not None:
            return self.dataset.name
        return self.result.site.name if isinstance(self.result, AssessmentResult) else None

    @property
    def is_long_term(self) -> bool:
        """Whether the result's figures are corrected to a reference."""
        correction = getattr(self.result, "long_term", None)
        return correction is not None and correction.applied


@dataclass(frozen=True)
class Plot:
    """`caption` tells how to read it, and `description` what it shows to one who cannot see it."""

    name: str
    title: str
    caption: str
    description: str
    draw: Callable[[Figure], None]
    height_in: float = 3.3


@dataclass(frozen=True)
class Column:
    """`name` heads the CSV. The report shows the column only if it has a `label`, in English.

    There a number has so many `decimals`, a share with the unit "%" is multiplied by 100, and
    `words` turns any other value into text.
    """

    name: str
    label: str | None = None
    unit: str = ""
    decimals: int | None = None
    words: Callable[[Any], str] = str
    blank: float | None = None
    """The report leaves the column out if this is all that it holds."""
    in_csv: bool = True
    """False for one that only puts other columns into words."""

    @property
    def heading(self) -> str:
        return translate(self.label or "")

    def shown(self, value: Any) -> str:
        if value is None or self.decimals is None:
            return "–" if value is None else self.words(value)
        is_share = self.unit == "%" and not self.name.endswith("_pct")
        return number(100 * value if is_share else value, self.decimals)


@dataclass(frozen=True)
class Table:
    """Rows by column name. `marked` is the place of the row that holds the answer.

    The report shows the first `most_shown` rows, and the CSV has them all.
    """

    name: str
    title: str
    columns: Sequence[Column]
    rows: Sequence[Mapping[str, Any]]
    note: str = ""
    marked: int | None = None
    most_shown: int | None = None

    @property
    def shown_rows(self) -> Sequence[Mapping[str, Any]]:
        return self.rows[: self.most_shown]

    @property
    def shown_columns(self) -> list[Column]:
        return [
            column
            for column in self.columns
            if column.label
            and any(row.get(column.name) not in (None, column.blank) for row in self.rows)
        ]

    @property
    def is_long(self) -> bool:
        return len(self.shown_rows) > _MOST_ROWS_IN_PLACE

    @property
    def csv_names(self) -> list[str]:
        return [column.name for column in self.columns if column.in_csv]

    def csv(self) -> bytes:
        names = self.csv_names
        return write_table(names, ([row.get(name) for name in names] for row in self.rows))


@dataclass(frozen=True)
class KeyFigure:
    label: str
    value: str
    unit: str = ""
    note: str = ""
    span: str = ""
    """Its range, in words."""


@dataclass(frozen=True)
class Section:
    """A topic. `facts` are short statements by their labels."""

    title: str
    plots: Sequence[Plot] = ()
    tables: Sequence[Table] = ()
    notes: Sequence[str] = ()
    facts: Mapping[str, str] = field(default_factory=dict)

    @property
    def shown_tables(self) -> list[Table]:
        return [table for table in self.tables if table.shown_columns and not table.is_long]

    @property
    def long_tables(self) -> list[Table]:
        """These stand in the appendix."""
        return [table for table in self.tables if table.shown_columns and table.is_long]

    @property
    def empty(self) -> bool:
        return not (self.plots or self.shown_tables or self.notes or self.facts)


@dataclass(frozen=True)
class Content:
    """All that is said of one analysis. `methods` are the ids of those that the answer rests on."""

    title: str
    answer: str
    explanation: str
    key_figures: Sequence[KeyFigure]
    warnings: Sequence[ResultWarning]
    sections: Sequence[Section]
    methods: Sequence[str] = ()
    assumptions: Sequence[str] = ()
    doubt: str = ""
    """What is least sure in the answer, and what would make it surer."""
    extras: Sequence[Plot | Table] = ()
    """To be fetched by name. The report does not show them."""

    @property
    def appendix(self) -> list[Table]:
        return [table for section in self.sections for table in section.long_tables]

    @property
    def shown_plots(self) -> dict[str, Plot]:
        return {plot.name: plot for section in self.sections for plot in section.plots}

    @property
    def plots(self) -> dict[str, Plot]:
        return self.shown_plots | {one.name: one for one in self.extras if isinstance(one, Plot)}

    @property
    def tables(self) -> dict[str, Table]:
        parts = (*(table for section in self.sections for table in section.tables), *self.extras)
        return {one.name: one for one in parts if isinstance(one, Table) and one.rows}


def data_table(name: str, title: str, rows: Sequence[Mapping[str, Any]]) -> Table:
    """A table for the CSV alone, with every column that its rows have."""
    names = dict.fromkeys(name for row in rows for name in row)
    return Table(name, title, [Column(name) for name in names], rows)
