"""From a stored analysis to what can be shown of it."""

from collections.abc import AsyncIterator, Callable, Hashable
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC
from functools import cached_property
from typing import Self
from uuid import UUID

import orjson
from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse

from harmattan.analyses.registry import KINDS
from harmattan.api.downloads import attachment
from harmattan.api.language import language_headers
from harmattan.api.report_cache import Drawn, ReportCache
from harmattan.errors import ConflictError, Detail, NotFoundError
from harmattan.i18n.language import SOURCE
from harmattan.reasons import because
from harmattan.report import CONTENTS
from harmattan.report.content import Content, Origin, Subject
from harmattan.report.html import content_policy
from harmattan.report.plots.canvas import MEDIA_TYPES, ImageFormat
from harmattan.report.view import Report
from harmattan.store import analyses, datasets
from harmattan.store.analyses import UNFINISHED, StoredAnalysis
from harmattan.store.workspace import Workspace

_IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_WITHOUT_REPORT = (
    "Fetching a reference has no report. Its result names a dataset, and that has one: "
    "GET /v1/datasets/{id}/report."
)
_CACHE = ReportCache()


async def _drawing_slot(request: Request) -> AsyncIterator[None]:
    """Plots are drawn one at a time. Those who wait do so here, where they hold no thread."""
    async with request.app.state.drawing:
        yield


DRAWING_SLOT = Depends(_drawing_slot, scope="function")
"""For the `dependencies` of a route that draws."""


@dataclass(frozen=True)
class ReportView:
    """An analysis in one language. Nothing is worked out until it is asked for."""

    analysis: Callable[[], StoredAnalysis]
    dataset: Origin | None
    language: str
    identity: Hashable
    """With the dataset and the language, it settles every byte that is drawn."""
    stored: bool = True

    @classmethod
    def load(cls, workspace: Workspace, analysis_id: UUID, language: str = SOURCE) -> Self:
        analysis = analyses.get(workspace, analysis_id)
        if analysis.result is None:
            raise ConflictError(why_no_result(analysis))
        if analysis.kind not in KINDS:
            raise ConflictError(because("analysis_too_new", verb="see"))
        if analysis.kind not in CONTENTS:
            raise ConflictError(_WITHOUT_REPORT)
        dataset = None
        # An analysis can outlive its dataset.
        with suppress(NotFoundError):
            if analysis.dataset_ids and (own := orjson.loads(analysis.request).get("dataset_id")):
                dataset = origin(workspace, UUID(own))
        identity = workspace.name, analysis.id, analysis.finished_at
        return cls(lambda: analysis, dataset, language, identity)

    @cached_property
    def subject(self) -> Subject:
        analysis = self.analysis()
        assert analysis.result is not None
        return Subject(
            id=analysis.id if self.stored else None,
            kind=analysis.kind,
            request=orjson.loads(analysis.request),
            result=KINDS[analysis.kind].result.model_validate_json(analysis.result),
            version=analysis.version,
            created_at=analysis.created_at.astimezone(UTC),
            dataset=self.dataset,
        )

    @cached_property
    def _report(self) -> Report:
        return Report(self.subject, self.language)

    @property
    def content(self) -> Content:
        return self._report.content

    def as_html(self) -> HTMLResponse:
        body, headers = self._drawn("report.html", lambda: self._report.html())
        return HTMLResponse(body, headers=headers | {"Content-Security-Policy": content_policy()})

    def as_image(self, name: str, format: ImageFormat, dpi: int, *, bare: bool) -> Response:
        body, headers = self._drawn(
            f"{name}.{format}", lambda: self._report.image(name, format, dpi, bare=bare), dpi, bare
        )
        # A browser shows no PDF in a sandbox.
        headers["Content-Security-Policy"] = _IMAGE_POLICY + "; sandbox" * (format != "pdf")
        return Response(body, headers=headers, media_type=MEDIA_TYPES[format])

    def as_csv(self, name: str) -> Response:
        table = self._report.table(name)
        headers = attachment(self._stem, f"-{name}.csv")
        return Response(table.csv(), headers=headers, media_type="text/csv")

    @property
    def _stem(self) -> str:
        return f"{self.subject.name or ''} {self.subject.kind}"

    def _drawn(
        self, ending: str, draw: Callable[[], bytes], *options: Hashable
    ) -> tuple[bytes, dict[str, str]]:
        """With the headers for a file that a browser should show, and name well if it is saved."""
        key = self.identity, self.dataset and self.dataset.digest(), self.language, ending, options
        drawn = _CACHE.get(key, lambda: Drawn(draw(), self._stem))
        ((name, value),) = attachment(drawn.stem, f"-{ending}").items()
        shown = {name: value.replace("attachment", "inline", 1)}
        return drawn.body, shown | language_headers(self.language)


def origin(workspace: Workspace, dataset_id: UUID) -> Origin:
    stored = datasets.get(workspace, dataset_id)
    return Origin(stored.name or stored.file_name, stored.site, stored.description)


def why_no_result(analysis: StoredAnalysis) -> str:
    if analysis.status in UNFINISHED:
        return because(
            "not_finished", id=analysis.id, status=analysis.status, done_pct=100 * analysis.progress
        )
    if analysis.error is None:
        return because("cancelled", id=analysis.id)
    text = f"Analysis {analysis.id} failed, so it has no result. {analysis.error['message']}"
    return Detail(text, analysis.error.get("reason"), analysis.error.get("values"))
