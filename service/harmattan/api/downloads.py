"""Replies that a browser should save: their format and their file name."""

import re
import unicodedata
from urllib.parse import quote

from fastapi import Request


def wants_csv(request: Request, format: str | None) -> bool:
    """The `format` parameter decides, and without it the `Accept` header."""
    return format == "csv" or (format is None and "text/csv" in request.headers.get("accept", ""))


def attachment(name: str | None, suffix: str = "") -> dict[str, str]:
    """`Content-Disposition` with a file name made from a user's text (RFC 6266).

    Nothing in `name` can end the header, name a folder or hide the file.
    """
    stem = re.sub(r"[^\w.-]+", "_", name or "").strip("._-")[-100:].lstrip(".-") or "dataset"
    file_name = stem + suffix
    unaccented = unicodedata.normalize("NFKD", file_name)
    plain = re.sub(r"[^A-Za-z0-9_.-]", "_", re.sub("[\u0300-\u036f]", "", unaccented))
    header = f'attachment; filename="{plain}"'
    if plain != file_name:
        header += f"; filename*=UTF-8''{quote(file_name)}"
    return {"Content-Disposition": header}
