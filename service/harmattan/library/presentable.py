"""What the library adds to a result model: its tables, plots and report."""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Self, cast

from pydantic import BaseModel, PrivateAttr

from harmattan import __version__
from harmattan.i18n.language import SOURCE, speaking
from harmattan.library.running import Run

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure

    from harmattan.report.content import Content, Subject


class Presentable(BaseModel):
    """The first base of a class whose second is a result model, which it equals field for field."""

    _main_table: ClassVar[str]
    _run: Run[Any, Any] = PrivateAttr()

    @classmethod
    def of(cls, run: Run[Any, Any]) -> Self:
        """Run the analysis, and remember what it was run on."""
        plain = run.result()
        result = cast(Self, cls.model_construct(plain.model_fields_set, **dict(plain)))
        result._run = run
        return result

    def __eq__(self, other: object) -> bool:
        return isinstance(other, self._run.kind.result) and dict(self) == dict(other)

    def __reduce_ex__(self, protocol: Any) -> Any:
        plain = self._run.kind.result.model_construct(self.model_fields_set, **dict(self))
        return _same, (plain,)

    def to_frame(self, table: str | None = None) -> pandas.DataFrame:
        """One table, with the columns of its CSV."""
        import pandas

        chosen = self._content(SOURCE).tables[table or self._main_table]
        return pandas.DataFrame(list(chosen.rows), columns=chosen.csv_names)

    def plot(self, name: str, lang: str = SOURCE) -> Figure:
        """One plot."""
        from harmattan.report.plots.canvas import drawn

        with speaking(lang), drawn(self._content(lang).plots[name]) as figure:
            return figure

    def report(self, path: str | PathLike[str], lang: str = SOURCE) -> None:
        """Write the report, as one HTML file."""
        from harmattan.report.html import write_html

        with speaking(lang):
            Path(path).write_text(write_html(self._subject(), self._content(lang)), "utf-8")

    def _subject(self) -> Subject:
        from harmattan.datasets.description import describe
        from harmattan.report.content import Origin, Subject

        run, read = self._run, self._run.contents
        origin = None if read is None else Origin(read.name, read.site, describe(read))
        request = run.request.model_dump(mode="json")
        return Subject(None, run.kind.name, request, self, __version__, run.created_at, origin)

    def _content(self, lang: str) -> Content:
        from harmattan.report import CONTENTS

        with speaking(lang):
            return CONTENTS[self._run.kind.name](self._subject())


def _same(result: BaseModel) -> BaseModel:
    return result
