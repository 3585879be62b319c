"""One analysis in one language, as the files that a person asks for."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from harmattan.analyses.validation import clipped
from harmattan.errors import InputError, NotFoundError
from harmattan.i18n.language import LANGUAGES, SOURCE, speaking
from harmattan.report import CONTENTS
from harmattan.report.content import Content, Subject, Table
from harmattan.report.data_quality import source_name
from harmattan.report.html import write_html
from harmattan.report.plots.canvas import DPI, ImageFormat, render

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Item = TypeVar("Item")


@dataclass(frozen=True)
class Report:
    """The server, the library and the commands all give these bytes."""

    subject: Subject
    language: str = SOURCE

    def __post_init__(self) -> None:
        check_language(self.language)

    @cached_property
    def content(self) -> Content:
        with speaking(self.language):
            return CONTENTS[self.subject.kind](self.subject)

    def html(self) -> bytes:
        with speaking(self.language):
            return write_html(self.subject, self.content).encode()

    def table(self, name: str) -> Table:
        return _pick(self.content.tables, name, "table")

    def image(self, name: str, format: ImageFormat, dpi: int = DPI, *, bare: bool = False) -> bytes:
        plot = _pick(self.content.plots, name, "plot")
        with speaking(self.language):
            return render(plot, format, self._subtitle(bare), dpi)

    def figure(self, name: str, dpi: int = DPI, *, bare: bool = False) -> "Figure":
        from harmattan.report.plots.editable import editable

        plot = _pick(self.content.plots, name, "plot")
        with speaking(self.language):
            return editable(plot, self._subtitle(bare), dpi)

    def _subtitle(self, bare: bool) -> str | None:
        return None if bare else source_name(self.subject) or self.content.title


def check_language(language: str) -> None:
    if language not in LANGUAGES:
        raise InputError(
            f'There is no language "{clipped(language)}". Use {" or ".join(LANGUAGES)}.'
        )


def _pick(items: Mapping[str, Item], name: str, noun: str) -> Item:
    if name not in items:
        choices = f"Choose from {', '.join(items)}." if items else f"It has no {noun}s."
        raise NotFoundError(f'This analysis has no {noun} "{clipped(name, 60)}". {choices}')
    return items[name]
