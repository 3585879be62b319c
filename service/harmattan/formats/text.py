"""Bytes as text, and the first lines of a text."""

import re
from collections.abc import Iterator
from itertools import islice

from harmattan.formats.wording import NoWindError, folded
from harmattan.reasons import because

BATCH_LENGTH = 2 * 1024**2
_HEAD_LENGTH = 1024**2
_HEAD_LINES = 1500
_BLOCK_BYTES = 8192
_START_BYTES = 16
# A spreadsheet may save thousands of empty cells after each row.
_BLANK_CELLS = 500
# A header is too short to choose among all of chardet's: "THIÈS" would be EBCDIC Hebrew.
_ENCODINGS = (
    "ascii", "utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32",
    "cp1252", "cp1251", "cp1254", "cp1256", "cp850", "mac_roman",
)  # fmt: skip
_ASCII_CELLS = re.compile(rb"(?<=[\n\t,;])(?:[^\x80-\xff\n\t,;]*+(?:[\n\t,;]|\Z))++")
# A logger that loses power pads its file with zeros, and DOS ended a file with Ctrl-Z.
_PADDING = "\0\x1a"
_UNREADABLE = {b"%PDF": "pdf", b"PAR1": "parquet", b"Rar!": "rar", b"7z\xbc\xaf": "7z"}


def as_text(data: bytes) -> str:
    """The text of a file, with plain line ends."""
    import chardet  # Here, since it would slow the start of every command.

    for mark, kind in _UNREADABLE.items():
        if data.startswith(mark):
            raise NoWindError(because("unreadable_kind", case=kind))
    sample = _sample(data)
    # A byte past `max_bytes` tells chardet that the sample may end within a character.
    found = chardet.detect(sample + b"\n", max_bytes=len(sample) or 1, include_encodings=_ENCODINGS)
    text = data.decode(found["encoding"] or "ascii", errors="replace").rstrip(_PADDING)
    if len(re.findall("[\0-\x08\x0e-\x19]", text[:4096])) > 0.02 * len(text[:4096]):
        raise NoWindError(because("binary_file"))
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if any(mark * _BLANK_CELLS in text[:_HEAD_LENGTH] for mark in ",;\t"):
        text = re.sub(rf"(?m)(?<![,;\t])[,;\t]{{{_BLANK_CELLS},}}+$", "", text)
    return text


def _sample(data: bytes) -> bytes:
    """The start, and cells that are not ASCII: chardet weighs 16 kB, which figures would fill."""
    blocks = (data[start : start + _BLOCK_BYTES] for start in range(0, len(data), _BLOCK_BYTES))
    telling = (block for number, block in enumerate(blocks) if not number or not block.isascii())
    # chardet takes a bare \r as the sign of an old Mac, but loggers write it too.
    sample = b"".join(islice(telling, 8)).replace(b"\r", b"\n").rstrip(_PADDING.encode())
    return sample[:_START_BYTES] + _ASCII_CELLS.sub(b"", sample[_START_BYTES:])


def batches(text: str) -> Iterator[bytes]:
    """Whole lines for polars, which takes UTF-8, without a second copy of all. At least one."""
    start = 0
    while (end := text.find("\n", start + BATCH_LENGTH) + 1 or len(text)) < len(text):
        yield text[start:end].encode()
        start = end
    yield text[start:].encode() or b"\n"


def head_lines(text: str) -> list[str]:
    """The first lines, enough to hold any header and some rows below it."""
    lines = text[:_HEAD_LENGTH].split("\n", _HEAD_LINES)
    is_cut = len(lines) > _HEAD_LINES or (len(text) > _HEAD_LENGTH and len(lines) > 1)
    return lines[:-1] if is_cut else lines


def plain(line: str) -> str:
    """A line as signatures see it: folded, with one space for each run of separators or quotes."""
    if "\t" in line or ";" in line:
        line = re.sub(r"(?<=\d),(?=\d)", ".", line)
    return re.sub(r'[\s,;|"#]+', " ", folded(line)).strip()
