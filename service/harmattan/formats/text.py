"""Bytes in any common encoding, as UTF-8 with plain line ends."""

import codecs
import re

from harmattan.formats.wording import NoWindError, folded

_HEAD_BYTES = 1024**2
_HEAD_LINES = 1500
_CHUNK_BYTES = 4 * 1024**2
# A spreadsheet may save thousands of empty cells after each row.
_BLANK_CELLS = 500
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Windows, DOS and old Mac code pages, told apart by which one yields the letters of headers.
_CODE_PAGES = ("cp1252", "cp850", "mac_roman")
_LIKELY_LETTERS = re.compile("[°º²³µéèêàâãçôõóíúáüöäñ]|(?<=[A-Z])[ÉÇÃÁÍÓÕ]")
_UNREADABLE = {
    b"%PDF": ("a PDF", "Copy its table into a CSV file"),
    b"GRIB": ("GRIB", "Download it as NetCDF"),
    b"PAR1": ("Parquet", "Save it as CSV"),
    b"Rar!": ("a RAR archive", "Unpack it first"),
    b"7z\xbc\xaf": ("a 7-Zip archive", "Unpack it first"),
}
_CONTROL_BYTES = re.compile(rb"[\x00-\x08\x0e-\x19]")


def as_utf8(data: bytes) -> bytes:
    for mark, (kind, remedy) in _UNREADABLE.items():
        if data.startswith(mark):
            raise NoWindError(f"The file is {kind}, which cannot be read. {remedy}.")
    if encoding := _wide_encoding(data):
        data = data.decode(encoding, errors="replace").encode()
    elif not _is_utf8(data):
        data = data.decode(_code_page(data[:_HEAD_BYTES]), errors="replace").encode()
    # A logger that loses power pads its file with zeros, and DOS ended a file with Ctrl-Z.
    data = data.removeprefix(codecs.BOM_UTF8).rstrip(b"\x00\x1a")
    if len(_CONTROL_BYTES.findall(data[:4096])) > 0.02 * len(data[:4096]):
        raise NoWindError(
            "The file is neither text nor a workbook, an archive or NetCDF. If it is a logger's "
            "binary file, export it as text first. GET /v1/formats lists what can be read."
        )
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if any(mark * _BLANK_CELLS in data[:_HEAD_BYTES] for mark in (b",", b";", b"\t")):
        data = re.sub(rb"(?m)(?<![,;\t])[,;\t]{%d,}+$" % _BLANK_CELLS, b"", data)
    return data


def head_lines(text: bytes) -> list[str]:
    """The first lines, enough to hold any header and some rows below it."""
    lines = text[:_HEAD_BYTES].decode(errors="ignore").split("\n", _HEAD_LINES)
    is_cut = len(lines) > _HEAD_LINES or (len(text) > _HEAD_BYTES and len(lines) > 1)
    return lines[:-1] if is_cut else lines


def plain(line: str) -> str:
    """A line as signatures see it: folded, with one space for each run of separators or quotes."""
    if "\t" in line or ";" in line:
        line = re.sub(r"(?<=\d),(?=\d)", ".", line)
    return re.sub(r'[\s,;|"#]+', " ", folded(line)).strip()


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:400:2], data[1:400:2]
    if odd.count(0) > 0.8 * len(odd) and even.count(0) < 0.1 * len(even):
        return "utf-16-le"
    if even.count(0) > 0.8 * len(even) and odd.count(0) < 0.1 * len(odd):
        return "utf-16-be"
    return None


def _is_utf8(data: bytes) -> bool:
    if data.isascii():
        return True
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for start in range(0, len(data), _CHUNK_BYTES):
            decoder.decode(data[start : start + _CHUNK_BYTES])
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _code_page(head: bytes) -> str:
    """UTF-8 with a damaged byte is still UTF-8, so it is a candidate too."""

    def likelihood(encoding: str) -> int:
        text = head.decode(encoding, errors="replace")
        return len(_LIKELY_LETTERS.findall(text)) + text.startswith("\ufeff")

    best = max(_CODE_PAGES, key=likelihood)
    return "utf-8" if likelihood("utf-8") >= max(1, likelihood(best) / 2) else best
