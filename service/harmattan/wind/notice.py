"""The entries of every `warnings` list."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Notice:
    """Something to know before trusting a figure: a stable code, and a message for people."""

    code: str
    message: str
