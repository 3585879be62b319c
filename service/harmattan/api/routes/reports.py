"""The report, plots and tables of a stored analysis."""

from typing import Annotated, Any
from uuid import UUID

from fastapi import APIRouter, Path, Query, Request, Response
from fastapi.responses import HTMLResponse

from harmattan.analyses.schema import ResultModel
from harmattan.api.dependencies import STRICT_QUERY, CurrentWorkspace
from harmattan.api.language import Language, LanguageCode
from harmattan.api.links import link
from harmattan.api.report_view import DRAWING_SLOT, ReportView
from harmattan.i18n.language import SOURCE
from harmattan.report.plots.canvas import DPI, MEDIA_TYPES, ImageFormat

router = APIRouter(
    prefix="/v1/analyses/{analysis_id}",
    tags=["reports"],
    dependencies=[STRICT_QUERY],
    responses={409: {}},
)

PlotName = Annotated[str, Path(description="From the list of plots.", examples=["histogram"])]
TableName = Annotated[str, Path(description="From the list of tables.", examples=["summary"])]
Dpi = Annotated[int, Query(ge=50, le=600, description="Dots per inch. Only a PNG has any.")]
Bare = Annotated[bool, Query(description="Without the title and the caption, for a journal.")]
ListLanguage = Annotated[
    LanguageCode | None,
    Query(description="Of the titles and captions. Like all JSON, this ignores Accept-Language."),
]
IgnoredLanguage = Annotated[
    LanguageCode | None, Query(description="It has no effect: a CSV is the same in every language.")
]


class PlotLink(ResultModel):
    """One plot, and where to get it."""

    name: str
    title: str
    caption: str
    """How to read it."""
    description: str
    """What it shows, as text for those who cannot see it."""
    svg: str
    png: str
    pdf: str
    in_report: bool = True
    """False for one that is only to be fetched, as the papers' figures are."""


class PlotList(ResultModel):
    """The plots that this analysis has, in the order of its report."""

    items: list[PlotLink]


class TableLink(ResultModel):
    """One table, and where to get it."""

    name: str
    title: str
    columns: list[str]
    rows: int
    csv: str


class TableList(ResultModel):
    """The tables that this analysis has."""

    items: list[TableLink]


def _gives(media_type: str) -> dict[int | str, dict[str, Any]]:
    schema = {"type": "string"} | ({} if media_type == "text/csv" else {"format": "binary"})
    return {200: {"content": {media_type: {"schema": schema}}}}


@router.get("/report", response_class=HTMLResponse, dependencies=[DRAWING_SLOT])
def get_report(workspace: CurrentWorkspace, language: Language, analysis_id: UUID) -> HTMLResponse:
    """One HTML file to print or hand on: the answer, its warnings, the data and the method."""
    return ReportView.load(workspace, analysis_id, language).as_html()


@router.get("/plots")
def list_plots(
    request: Request, workspace: CurrentWorkspace, analysis_id: UUID, lang: ListLanguage = None
) -> PlotList:
    """Which plots there are depends on the kind of analysis, and on what its source holds."""
    content = ReportView.load(workspace, analysis_id, lang or SOURCE).content
    folder, query = link(request, f"/v1/analyses/{analysis_id}/plots"), f"?lang={lang}" * bool(lang)
    items = [
        PlotLink.model_validate(
            vars(plot)
            | {format: f"{folder}/{name}.{format}{query}" for format in MEDIA_TYPES}
            | {"in_report": name in content.shown_plots}
        )
        for name, plot in content.plots.items()
    ]
    return PlotList(items=items)


def _add_plot_route(format: ImageFormat, description: str) -> None:
    @router.get(
        f"/plots/{{name}}.{format}",
        name=f"get_plot_{format}",
        description=description,
        response_class=Response,
        responses=_gives(MEDIA_TYPES[format]),
        dependencies=[DRAWING_SLOT],
    )
    def get_plot(
        workspace: CurrentWorkspace,
        language: Language,
        analysis_id: UUID,
        name: PlotName,
        dpi: Dpi = DPI,
        bare: Bare = False,
    ) -> Response:
        view = ReportView.load(workspace, analysis_id, language)
        return view.as_image(name, format, dpi, bare=bare)


_add_plot_route("svg", "A plot whose text can be selected and edited.")
_add_plot_route("png", "A plot 6.8 inches wide, which is 1,360 pixels at the default `dpi`.")
_add_plot_route("pdf", "A plot 6.8 inches wide, in vectors and with its fonts, for a journal.")


@router.get("/tables")
def list_tables(
    request: Request, workspace: CurrentWorkspace, analysis_id: UUID, lang: ListLanguage = None
) -> TableList:
    """The result as flat tables, some with more columns or rows than the report shows."""
    items = [
        TableLink(
            name=name,
            title=table.title,
            columns=table.csv_names,
            rows=len(table.rows),
            csv=link(request, f"/v1/analyses/{analysis_id}/tables/{name}.csv"),
        )
        for name, table in ReportView.load(
            workspace, analysis_id, lang or SOURCE
        ).content.tables.items()
    ]
    return TableList(items=items)


@router.get("/tables/{name}.csv", response_class=Response, responses=_gives("text/csv"))
def get_table_csv(
    workspace: CurrentWorkspace, analysis_id: UUID, name: TableName, lang: IgnoredLanguage = None
) -> Response:
    """A table with the names, units and precision of the JSON result. Null is an empty cell."""
    return ReportView.load(workspace, analysis_id).as_csv(name)
