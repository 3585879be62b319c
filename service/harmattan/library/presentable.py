"""What the library adds to a result model: its tables, plots and report."""

from __future__ import annotations

from importlib.resources import files
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Self, cast

from pydantic import BaseModel, PrivateAttr

from harmattan import __version__
from harmattan.errors import InputError
from harmattan.i18n.html import render_html
from harmattan.i18n.language import SOURCE
from harmattan.library.running import Run
from harmattan.report.content import Subject
from harmattan.report.data_quality import warning_text
from harmattan.report.plots.canvas import DPI, image_format
from harmattan.report.view import Report

if TYPE_CHECKING:
    import pandas
    from matplotlib.figure import Figure

Destination = str | PathLike[str]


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
        return isinstance(other, type(self).__bases__[-1]) and vars(self) == vars(other)

    @property
    def table_names(self) -> list[str]:
        """What `to_frame` takes."""
        return list(self._report().content.tables)

    @property
    def plot_names(self) -> list[str]:
        """What `plot` takes."""
        return list(self._report().content.plots)

    def to_frame(self, table: str | None = None) -> pandas.DataFrame:
        """One of `table_names`, by default the main one, with the columns of its CSV.

        Speeds are in m/s and power densities in W/m². Any other unit ends the column's name.

        >>> result = harmattan.assess(weibull={"shape": 2, "scale": 6}, heights_m=[10, 50])
        >>> result.to_frame()["height_m"].tolist()
        [10.0, 50.0]
        """
        try:
            import pandas
        except ImportError:
            raise ImportError('to_frame needs pandas: pip install "harmattan[pandas]".') from None

        chosen = self._report().table(table or self._main_table)
        columns = {name: [row.get(name) for row in chosen.rows] for name in chosen.csv_names}
        # A figure that no row has is still a column of numbers.
        empty = [name for name, cells in columns.items() if all(one is None for one in cells)]
        return pandas.DataFrame(columns).astype(dict.fromkeys(empty, float))

    def plot(
        self,
        name: str,
        path: Destination | None = None,
        *,
        lang: str = SOURCE,
        dpi: int = DPI,
        bare: bool = False,
    ) -> Figure:
        """One of `plot_names`, as a matplotlib figure 6.8 inches wide, to show, change or save.

        path: also write it there, as .pdf, .svg or .png.
        lang: "en" or "fr".
        dpi: the dots per inch of a PNG.
        bare: leave out the title and the caption, which a journal sets itself.

        >>> result = harmattan.fit(moments={"mean": 4.2, "std": 2.2})
        >>> figure = result.plot("histogram", "figure_1.pdf", bare=True)
        """
        if not dpi > 0:
            raise InputError(f"dpi should be above 0, not {dpi}. Journals ask for 300 or 600.")
        report = self._report(lang)
        if path is not None:
            Path(path).write_bytes(report.image(name, image_format(Path(path)), dpi, bare=bare))
        return report.figure(name, dpi, bare=bare)

    def report(self, path: Destination, lang: str = SOURCE) -> None:
        """Write the report as one HTML file, in "en" or "fr", to print or hand on.

        >>> harmattan.assess(weibull={"shape": 2, "scale": 6}).report("site.html", lang="fr")
        """
        Path(path).write_bytes(self._report(lang).html())

    def _repr_html_(self) -> str:
        """The answer, the main table and the warnings. Nothing is drawn, so that it is quick."""
        content = self._report().content
        return render_html(
            files(__package__).joinpath("notebook.html").read_text("utf-8"),
            content=content,
            table=content.tables.get(self._main_table),
            warning_text=warning_text,
        )

    def _report(self, lang: str = SOURCE) -> Report:
        run = self._run
        request = run.request.model_dump(mode="json")
        subject = Subject(
            None, run.kind.name, request, self, __version__, run.created_at, run.origin()
        )
        return Report(subject, lang)
