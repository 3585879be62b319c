"""The report as one HTML file that needs nothing else."""

import json
from base64 import b64encode
from collections.abc import Mapping
from functools import cache
from hashlib import sha256
from importlib.resources import files
from typing import Any

from harmattan import __version__
from harmattan.i18n import _, translate
from harmattan.i18n.figures import day
from harmattan.i18n.html import render_html
from harmattan.report.content import Content, Plot, Subject
from harmattan.report.data_quality import warning_text
from harmattan.report.plots.canvas import WIDTH_IN, render
from harmattan.wind.estimators import METHODS

_MOST_LISTED = 40
_IN_WORDS = ("turbines", "turbine")
"""These have a section of their own."""
_PIXELS_PER_INCH = 96


def write_html(subject: Subject, content: Content) -> str:
    """In the language that is spoken, which must be the one that `content` was made in."""
    return render_html(
        _read("report.html"),
        subject=subject,
        content=content,
        date=day(subject.created_at),
        methods=[METHODS[name] for name in content.methods if name in METHODS],
        options=_options(subject.request),
        version=__version__,
        stylesheet=stylesheet(),
        policy=content_policy(),
        image=_image,
        translate=translate,
        warning_text=warning_text,
    )


def stylesheet() -> str:
    return _read("report.css")


def style_source() -> str:
    """The report's own styles, as a Content-Security-Policy names them."""
    return f"'sha256-{b64encode(sha256(stylesheet().encode()).digest()).decode()}'"


def content_policy() -> str:
    """The file holds this too, so that it runs no script and fetches nothing wherever it goes."""
    return f"default-src 'none'; img-src data:; style-src {style_source()}; base-uri 'none'"


@cache
def _read(name: str) -> str:
    return files("harmattan.report").joinpath("templates", name).read_text(encoding="utf-8")


def _image(plot: Plot) -> dict[str, str | int]:
    """As an image and not inline, so that the plots' ids and styles cannot meet."""
    return {
        "src": f"data:image/svg+xml;base64,{b64encode(render(plot, 'svg')).decode()}",
        "alt": plot.description,
        "width": round(WIDTH_IN * _PIXELS_PER_INCH),
        "height": round(plot.height_in * _PIXELS_PER_INCH),
    }


def _options(request: Mapping[str, Any]) -> dict[str, str]:
    """The request, less what is unset. A long list, such as the readings, is only counted."""

    def written(value: Any) -> str:
        if isinstance(value, list | dict) and len(value) > _MOST_LISTED:
            return _("{n:,} values", n=len(value))
        if isinstance(value, dict):
            given = (f"{name}: {written(item)}" for name, item in value.items() if item is not None)
            return f"{{{', '.join(given)}}}"
        if isinstance(value, list):
            return f"[{', '.join(map(written, value))}]"
        return json.dumps(value, ensure_ascii=False)

    return {
        name: written(value)
        for name, value in request.items()
        if value not in (None, [], {}) and name not in _IN_WORDS
    }
