"""An upload: the raw body, or the multipart fields `file`, of which several become one zip."""

import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import IO, Annotated, Any

from fastapi import Depends, Request
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header

from harmattan.analyses.validation import clipped
from harmattan.api.bodies.receiving import FileBytes, FileOnDisk
from harmattan.errors import InputError
from harmattan.formats.bundle import MAX_FILES, bundle, bundle_name, window
from harmattan.processes import scratch_file
from harmattan.reasons import because

_BINARY = {"type": "string", "format": "binary"}
_MAST_DESCRIPTION = _BINARY | {"description": "A mast's sensors, as IEA Task 43 JSON."}


def _body(several: str, **fields: object) -> dict[str, Any]:
    form = {"type": "object", "properties": {"file": _BINARY, **fields}, "required": ["file"]}
    content = {
        "application/octet-stream": {"schema": _BINARY},
        "multipart/form-data": {"schema": form},
    }
    description = "The file as it is. A raw body may have any content type. A form may repeat "
    description += f"`file`, for {several}."
    return {"requestBody": {"required": True, "description": description, "content": content}}


REQUEST_BODY = _body(
    "one station's files: they are read as one record and kept as a zip",
    mast_description=_MAST_DESCRIPTION,
)
FILES_BODY = _body("the files of several years, variables or stations")

_PIECE_BYTES = 1024**2
_HOW = "Send it as in: curl --data-binary @wind.csv, or curl -F file=@wind.csv."


@dataclass(frozen=True)
class Upload:
    data: bytes
    file_name: str | None = None
    mast_description: bytes | None = None


def _upload(request: Request, body: FileBytes) -> Upload:
    if (boundary := _boundary(request)) is None:
        _check_raw(request, body)
        return Upload(body)
    form = _Form(io.BytesIO(), boundary, [body])
    files = [(name or None, file.read()) for name, file in form.files]
    # A browser sends an empty part for a file that was not chosen.
    description = (form.description.read() if form.description else None) or None
    if len(files) > 1:
        return Upload(bundle(files), bundle_name(name for name, _ in files), description)
    _check_raw(request, files[0][1])
    return Upload(files[0][1], files[0][0], description)


def _files(request: Request, body: FileOnDisk) -> Iterator[list[tuple[str, IO[bytes]]]]:
    body.seek(0)
    with scratch_file() as disk:
        files = [("", body)]
        if (boundary := _boundary(request)) is not None:
            form = _Form(disk, boundary, iter(partial(body.read, _PIECE_BYTES), b""))
            if form.description and form.description.read(1):
                raise InputError(because("region_with_description"))
            files = form.files
        _check_raw(request, files[0][1].read(_PIECE_BYTES))
        files[0][1].seek(0)
        yield files


Uploaded = Annotated[Upload, Depends(_upload)]
UploadedFiles = Annotated[list[tuple[str, IO[bytes]]], Depends(_files, scope="function")]
"""Each with its name, which is empty for a raw body. They stay on disk."""


def _boundary(request: Request) -> bytes | None:
    media_type, options = parse_options_header(request.headers.get("content-type"))
    return options.get(b"boundary") if media_type.lower() == b"multipart/form-data" else None


def _check_raw(request: Request, data: bytes) -> None:
    if not data:
        raise InputError(because("empty_upload", how=_HOW))
    media_type, _ = parse_options_header(request.headers.get("content-type"))
    if media_type == b"application/x-www-form-urlencoded" and _is_one_bare_line(data):
        raise InputError(
            f"The body is a single line: a file's name, or a file that curl -d has stripped of "
            f"its line ends. {_HOW}"
        )


def _is_one_bare_line(body: bytes) -> bool:
    is_json = body.lstrip(b"\xef\xbb\xbf \t").startswith((b"{", b"["))
    return not is_json and not re.search(rb"[\x00-\x08\n\r\x1f]", body)


class _Form:
    """Its parts, one after another in `kept`. Starlette's form parser would decode a part that
    has no file name, and so spoil it."""

    def __init__(self, kept: IO[bytes], boundary: bytes, pieces: Iterable[bytes]) -> None:
        self._header_name = self._header_value = b""
        self._disposition: dict[bytes, bytes] = {}
        self._kept, self._start = kept, 0
        self.files: list[tuple[str, IO[bytes]]] = []
        self.description: IO[bytes] | None = None
        try:
            parser = MultipartParser(
                boundary,
                {
                    "on_header_field": self._on_header_name,
                    "on_header_value": self._on_header_value,
                    "on_header_end": self._on_header_end,
                    "on_part_data": self._on_part_data,
                    "on_part_end": self._on_part_end,
                },
            )
            for piece in pieces:
                parser.write(piece)
        except FormParserError:
            raise InputError(f"The multipart body is malformed. {_HOW}") from None
        if not self.files or self._disposition:
            raise InputError(f'The multipart body has no whole field "file". {_HOW}')

    def _on_part_data(self, data: bytes, start: int, end: int) -> None:
        self._kept.write(memoryview(data)[start:end])

    def _on_header_name(self, data: bytes, start: int, end: int) -> None:
        self._header_name += data[start:end]

    def _on_header_value(self, data: bytes, start: int, end: int) -> None:
        self._header_value += data[start:end]

    def _on_header_end(self) -> None:
        if self._header_name.lower() == b"content-disposition":
            self._disposition = parse_options_header(self._header_value)[1]
        self._header_name = self._header_value = b""

    def _on_part_end(self) -> None:
        name = clipped(self._disposition.get(b"name", b"").decode(errors="replace"))
        data = window(self._kept, self._start, self._kept.tell() - self._start)
        if name == "file":
            self._add_file(data)
        elif name != "mast_description":
            raise InputError(
                f'The form has a field "{name}", but takes only "file" and "mast_description". '
                "Put options in the address, as in /v1/datasets?unit=kt."
            )
        elif self.description is not None:
            raise InputError('The form has "mast_description" twice. Give it once.')
        else:
            self.description = data
        self._disposition, self._start = {}, self._kept.tell()

    def _add_file(self, data: IO[bytes]) -> None:
        if len(self.files) == MAX_FILES:
            raise InputError(because("too_many_files", most=MAX_FILES))
        path = self._disposition.get(b"filename", b"").decode(errors="replace")
        # Browsers and curl write a quote or a line break in a file's name so.
        path = re.sub("%0[AD]", "", path).replace("%22", '"')
        file_name = "".join(filter(str.isprintable, re.split(r"[/\\]", path)[-1]))[-200:]
        self.files.append((file_name, data))
