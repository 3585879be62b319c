"""Logs on standard error: one JSON object a line, or plain text on a terminal."""

import json
import logging
import re
import sys
from contextvars import ContextVar
from datetime import UTC, datetime

request_id: ContextVar[str | None] = ContextVar("request_id", default=None)

_BUILT_IN = {*vars(logging.makeLogRecord({})), "message", "asctime", "color_message"}

# Each pattern keeps its first group and hides the rest.
_SECRETS = (
    re.compile(r"(hmk_[0-9a-f]{10}_)[0-9a-f]+"),
    re.compile(r"(://[^\s:/@]*:)\S+(?=@)"),
    re.compile(r"""(password['"]?\s*[=:]\s*)('[^']*'|"[^"]*"|[^\s&]+)""", re.IGNORECASE),
)


def configure_logging(level: str = "info") -> None:
    """`level` is for Harmattan's own lines. Libraries speak only from a warning up."""
    handler = logging.StreamHandler()
    handler.setFormatter(TextFormatter() if sys.stderr.isatty() else JsonFormatter())
    logging.basicConfig(handlers=[handler], level=logging.WARNING, force=True)
    logging.getLogger("harmattan").setLevel(level.upper())
    logging.captureWarnings(True)


def without_secrets(text: str) -> str:
    for pattern in _SECRETS:
        text = pattern.sub(r"\1***", text)
    return text


class JsonFormatter(logging.Formatter):
    """Whatever a call passes as `extra` becomes a field, unless it is None."""

    def format(self, record: logging.LogRecord) -> str:
        return json.dumps(self.fields(record))

    def fields(self, record: logging.LogRecord) -> dict[str, str | float]:
        fields = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": record.getMessage(),
            "request_id": request_id.get(),
            **{name: value for name, value in vars(record).items() if name not in _BUILT_IN},
            "exception": self.formatException(record.exc_info) if record.exc_info else None,
        }
        return {
            name: value if isinstance(value, int | float) else without_secrets(str(value))
            for name, value in fields.items()
            if value is not None
        }


class TextFormatter(JsonFormatter):
    def format(self, record: logging.LogRecord) -> str:
        fields = self.fields(record)
        fields.pop("logger", None)
        words = [str(fields.pop(name)) for name in ("time", "level", "message")]
        exception = fields.pop("exception", "")
        # As JSON, a user's text cannot hold a line break or a terminal escape.
        words += [f"{name}={json.dumps(value)}" for name, value in fields.items()]
        return f"{' '.join(words)}\n{exception}".rstrip()
