"""Analyses to report on, run with no service."""

import re
from datetime import UTC, datetime
from html import unescape
from itertools import combinations
from uuid import uuid4

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg

from harmattan.analyses.kind import Context
from harmattan.analyses.registry import KINDS
from harmattan.datasets.description import describe
from harmattan.formats import ReadOptions, read
from harmattan.i18n import speaking
from harmattan.limits import Limits
from harmattan.report import CONTENTS
from harmattan.report.content import Origin, Subject
from harmattan.report.html import write_html
from harmattan.report.plots.canvas import drawn

KNOT = 1852 / 3600


def reported(kind, *files, options=None, reference=None, **request):
    """The subject and the content of an analysis of `files`, or of the source in `request`."""
    found = {uuid4(): read(data, ReadOptions(**options or {}), Limits()) for data in files}
    kind = KINDS[kind]
    if "dataset_ids" in kind.request.model_fields:
        request["dataset_ids"] = list(found)
    elif found:
        request["dataset_id"] = next(iter(found))
    if reference is not None:
        found[reference_id := uuid4()] = read(
            reference, ReadOptions(name="Its reference"), Limits()
        )
        request["long_term"] = {"reference_id": reference_id}
    only = found.get(request.get("dataset_id"))
    request = kind.request.model_validate(request)
    stored = {key: one.observations() for key, one in found.items()}
    subject = Subject(
        id=uuid4(),
        kind=kind.name,
        request=request.model_dump(mode="json"),
        result=kind.run(request, Context(load=stored.__getitem__)),
        version="0.0.7",
        created_at=datetime(2024, 3, 5, 6, 7, tzinfo=UTC),
        dataset=None if only is None else Origin(only.name, only.site, describe(only)),
    )
    return subject, CONTENTS[kind.name](subject)


def in_french(subject):
    """The content and the HTML."""
    with speaking("fr"):
        content = CONTENTS[subject.kind](subject)
        return content, write_html(subject, content)


def visible(html):
    """The words of a report, with plain spaces."""
    text = re.sub(r"<style>.*</style>|<[^>]*>", " ", html, flags=re.S)
    return " ".join(unescape(text).split())


def assert_legible(plot):
    with drawn(plot, "A station with a long name, " * 9) as figure:
        figure.set_dpi(200)
        canvas = FigureCanvasAgg(figure).get_renderer()
        parts = (*figure.texts, *figure.legends, *figure.axes)
        boxes = [(part, part.get_window_extent(canvas).padded(-1.5)) for part in parts]
    clashes = [(a, b) for (a, one), (b, other) in combinations(boxes, 2) if one.overlaps(other)]
    outside = [
        part for part, box in boxes if not all(figure.bbox.contains(*c) for c in box.corners())
    ]
    assert not clashes + outside, f"{plot.name}: {clashes} {outside}"


def airport_knots(count=4000, scale_kt=7):
    """Whole knots, with everything under 2.5 kt reported as a calm."""
    knots = np.round(scale_kt * np.random.default_rng(1).weibull(2, count))
    return np.where(knots < 3, 0, knots)


def hourly_file(speeds, start="2021-01-01T00:00", hours=1):
    times = np.datetime64(start) + (hours * np.arange(len(speeds))).astype("timedelta64[h]")
    rows = (f"{time}Z,{speed:.2f}\n" for time, speed in zip(times, speeds, strict=True))
    return f"time,speed (m/s)\n{''.join(rows)}".encode()
