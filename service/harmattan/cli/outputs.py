"""The options by which a command writes its result's report, plots and tables."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from harmattan.errors import InputError

if TYPE_CHECKING:
    from harmattan.library.presentable import Presentable


def option(text: str, *names: str, **more: Any) -> Any:
    return typer.Option(*names, help=text, rich_help_panel="Files to write", **more)


ReportFile = Annotated[Path | None, option("The report, as one HTML file.")]
Plots = Annotated[
    list[str] | None, option("Such as qq.pdf, or qq=figure_2.png; also .svg. Repeat it.")
]
Tables = Annotated[list[str] | None, option("Such as fits.csv, or fits=table_1.csv. Repeat it.")]
Lang = Annotated[str, option("Of the report and the plots: en or fr.")]
Dpi = Annotated[int, option("The dots per inch of a PNG.", min=50, max=1200)]
Bare = Annotated[bool, option("Plots without title or caption, for a journal.", "--bare")]


@dataclass(frozen=True)
class Outputs:
    """Made before the analysis is run, so that a slip in an option costs no waiting."""

    report: Path | None
    plot: Sequence[str] | None
    table: Sequence[str] | None
    lang: str
    dpi: int
    bare: bool

    def __post_init__(self) -> None:
        from harmattan.report.plots.canvas import image_format
        from harmattan.report.view import check_language

        check_language(self.lang)
        for _, path in named(self.plot):
            image_format(path)
        for _, path in named(self.table):
            if path.suffix.lower() != ".csv":
                raise InputError(f'A table is written as CSV. End "{path.name}" in .csv.')

    def write(self, result: "Presentable") -> None:
        """Nothing is written if any name is unknown."""
        from harmattan.report.plots.canvas import image_format

        if not (self.report or self.plot or self.table):
            return
        report = result._report(self.lang)
        made = {path: report.table(name).csv() for name, path in named(self.table)}
        for name, path in named(self.plot):
            made[path] = report.image(name, image_format(path), self.dpi, bare=self.bare)
        if self.report:
            made[self.report] = report.html()
        for path, data in made.items():
            path.write_bytes(data)


def named(given: Sequence[str] | None) -> list[tuple[str, Path]]:
    """A file that is given alone is named after what it holds."""
    parts = (text.rpartition("=") for text in given or ())
    return [(name or Path(path).stem, Path(path)) for name, _, path in parts]
