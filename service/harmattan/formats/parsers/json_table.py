"""JSON in the shapes that services and data frames write, rewritten as delimited text."""

import json
import re
from collections.abc import Callable, Iterator
from itertools import chain, islice, zip_longest
from typing import Any

import orjson

from harmattan.errors import InputError, LimitError
from harmattan.formats.columns.names import meaning_of
from harmattan.formats.meaning import Quantity
from harmattan.formats.table.table import check_size
from harmattan.formats.text import BATCH_LENGTH
from harmattan.formats.wording import NoWindError
from harmattan.limits import Limits
from harmattan.reasons import because

_MAX_DEPTH = 6
_MAX_LABELS = 200
_ABOUT_THE_SITE = ("location", "site", "station", "geometry", "position")
# What one parsed value costs in memory, which for "0," is many times its text.
_BYTES_PER_VALUE = 32
_BATCH_ROWS = 50_000
# The key of an object that stands in a list for those that were taken from it.
_TAKEN = "\0taken"
_LIST_OF_OBJECTS = re.compile(r"\[(?=\s*\{)")
_BETWEEN_OBJECTS = re.compile(r"\}\s*,\s*(?=\{)")
_TRIES = 5
_Columns = dict[str, list[Any]]


def is_json(text: str) -> bool:
    return re.match(r'\s*(\{\s*["}]|\[\s*([-\d{\["\]]|null|NaN))', text[:200]) is not None


def as_delimited(text: str, limits: Limits) -> str:
    """The longest table with wind, under a line for each single value outside it."""
    if sum(map(text.count, (",", "{", "["))) * _BYTES_PER_VALUE > limits.max_unpacked_bytes:
        raise LimitError(because("json_too_many_values"), limit="max_unpacked_bytes")
    taken = _Taken(limits)
    document = _parse(text, taken)
    if isinstance(document, list) and '"generationtime_ms"' in text[:300]:
        raise InputError(because("json_several_locations"))
    tables = list(_tables(document, limits, 0))
    if not tables:
        raise NoWindError(because("json_no_table"))
    columns = max(tables, key=_promise)
    is_rest = columns.pop(_TAKEN, None) is not None
    rows = max(map(len, columns.values()), default=0) + (taken.rows - 1) * is_rest
    check_size(limits, rows=rows, columns=len(columns))
    labels = [f"{_cell(key)}: {_cell(value)}" for key, value in _labels(document, 0)]
    head = "\n".join([*labels[:_MAX_LABELS], "\t".join(map(_cell, columns))])
    return "".join([head, *taken.texts * is_rest, *_as_lines(columns, first=int(is_rest))])


class _Taken:
    """The objects of a long list, kept as lines. A name that comes late only adds a column."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.names: dict[str, None] = {}
        self.texts: list[str] = []
        self.rows = 0

    def add(self, objects: list[Any]) -> None:
        columns = _from_rows([self.names, *objects], self.limits)
        self.names = dict.fromkeys(columns)
        self.rows += len(objects)
        check_size(self.limits, rows=self.rows)
        _check_cells(self.rows * len(self.names), self.limits)
        self.texts += _as_lines(columns, first=1)


def _as_lines(columns: _Columns, first: int) -> Iterator[str]:
    for start in range(first, max(map(len, columns.values()), default=0), _BATCH_ROWS):
        cells = [map(_cell, column[start : start + _BATCH_ROWS]) for column in columns.values()]
        yield "\n" + "\n".join(map("\t".join, zip_longest(*cells, fillvalue="null")))


def _promise(table: _Columns) -> tuple[bool, bool, int]:
    meanings = [meaning_of(name) for name in table]
    has_wind = any(m and m.quantity in (Quantity.SPEED, Quantity.EASTWARD) for m in meanings)
    return has_wind, _TAKEN in table, max(map(len, table.values()))


def _parse(text: str, taken: _Taken) -> Any:
    # Python's own json module writes NaN, which JSON does not have.
    text = re.sub(r"(?<=[\s,:\[])NaN(?=[\s,\]}])", "null", text) if "NaN" in text else text
    if span := take_batches(listed := as_one_list(text), taken.add):
        # Blank lines keep the line numbers of any error true.
        blanks = "\n" * listed.count("\n", *span)
        stand_in = json.dumps(taken.names | {_TAKEN: 0})
        text = "".join([listed[: span[0]], stand_in, ",", blanks, listed[span[1] :]])
    try:
        return orjson.loads(text)
    except orjson.JSONDecodeError as error:
        try:
            return [orjson.loads(line) for line in text.split("\n") if line.strip()]
        except orjson.JSONDecodeError:
            raise InputError(
                because("json_damaged", line=error.lineno, column=error.colno)
            ) from None


def as_one_list(text: str) -> str:
    """Long JSON Lines as a list of objects. Any other text is returned as it is."""
    if len(text) <= BATCH_LENGTH or not re.match(
        r"\s*\{[^\n]*\}[ \t]*\n\s*\{", text[:BATCH_LENGTH]
    ):
        return text
    lines = text.strip().replace("}\n{", "},\n{")
    return f"[{lines}]" if lines.count("\n") == lines.count("},\n{") else text


def take_batches(text: str, take: Callable[[list[Any]], None]) -> tuple[int, int] | None:
    """Gives the first long list to `take`, but for its last batch. The span that was taken.

    Parsed whole, it would take ten times its text.
    """
    for opening in islice(_LIST_OF_OBJECTS.finditer(text, 0, BATCH_LENGTH), _TRIES):
        end = opening.end()
        while batch := _batch(text, end):
            items, end = batch
            take(items)
        if end > opening.end():
            return opening.end(), end
    return None


def _batch(text: str, start: int) -> tuple[list[Any], int] | None:
    """A cut within a string or an inner list leaves text that does not parse."""
    for cut in islice(_BETWEEN_OBJECTS.finditer(text, start + BATCH_LENGTH), _TRIES):
        try:
            return orjson.loads(f"[{text[start : cut.start() + 1]}]"), cut.end()
        except orjson.JSONDecodeError:
            continue
    return None


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return re.sub(r'[\t\n\r"]', " ", value) or "null"
    return "null" if value is None or _is_nested(value) else str(value)


def _is_nested(value: Any) -> bool:
    return isinstance(value, list | dict)


def _labels(node: Any, depth: int) -> Iterator[tuple[str, Any]]:
    if not isinstance(node, dict) or depth > 2 or len(node) > 20:
        return
    for key, value in node.items():
        if key == "coordinates" and isinstance(value, list):
            yield from zip(("longitude", "latitude", "elevation"), value, strict=False)
        elif key[:1].isdigit():
            return
        elif not _is_nested(value):
            yield key, value
        elif not key.endswith("units") and (depth == 0 or key in _ABOUT_THE_SITE):
            yield from _labels(value, depth + 1)


def _tables(node: Any, limits: Limits, depth: int, units: Any = None) -> Iterator[_Columns]:
    if isinstance(node, list) and node:
        yield from filter(None, [_from_rows(node, limits)])
        if len(node) == 1 and depth < _MAX_DEPTH:
            yield from _tables(node[0], limits, depth + 1)
    if not isinstance(node, dict) or depth > _MAX_DEPTH:
        return
    check_size(limits, columns=sum(map(_is_nested, node.values())))
    if isinstance(node.get("columns"), list) and isinstance(node.get("data"), list):
        yield from filter(None, [_from_rows([node["columns"], *node["data"]], limits)])
        return
    yield from filter(None, [_from_arrays(node, units), _from_series(node, limits)])
    for key, child in node.items():
        if isinstance(child, dict) or (isinstance(child, list) and child and _is_nested(child[0])):
            yield from _tables(child, limits, depth + 1, node.get(f"{key}_units"))


def _from_arrays(node: dict[str, Any], units: Any) -> _Columns:
    units = units if isinstance(units, dict) else {}
    arrays = {
        f"{key} ({units[key]})" if isinstance(units.get(key), str) and key != "time" else key: value
        for key, value in node.items()
        if isinstance(value, list) and value and not _is_nested(value[0])
    }
    longest = max(map(len, arrays.values()), default=0)
    if any(longest / 2 < len(array) < longest for array in arrays.values()):
        raise InputError(because("json_uneven"))
    return {key: array for key, array in arrays.items() if len(array) == longest}


def _from_series(node: dict[str, Any], limits: Limits) -> _Columns:
    """{"speed": {"2021-03-05T14:00": 3.1, ...}, ...}, where the keys are times or row numbers."""
    series = {
        key: values
        for key, values in node.items()
        if isinstance(values, dict) and values and next(iter(values))[:1].isdigit()
    }
    keys = list(dict.fromkeys(chain.from_iterable(series.values())))
    _check_cells(len(keys) * len(series), limits)
    times = {"time": keys} if keys and len(keys[0]) >= 8 else {}
    if keys and re.fullmatch(r"(19|20)\d\d01", keys[0]):
        times = {"yyyymm": keys}
    return times | {name: [values.get(key) for key in keys] for name, values in series.items()}


def _from_rows(rows: list[Any], limits: Limits) -> _Columns:
    if isinstance(rows[0], dict):
        records = [_flat(row) if isinstance(row, dict) else {} for row in rows]
        names = dict.fromkeys(chain.from_iterable(records))
        check_size(limits, columns=len(names))
        _check_cells(len(names) * len(records), limits)
        return {name: [record.get(name) for record in records] for name in names}
    if not isinstance(rows[0], list):
        return {"value": rows}
    rows = [row if isinstance(row, list) else [] for row in rows]
    _check_cells(max(map(len, rows)) * len(rows), limits)
    columns = [list(column) for column in zip_longest(*rows)]
    if all(isinstance(cell, str) and not cell[:1].isdigit() for cell in rows[0]):
        return {str(column[0]): column[1:] for column in columns}
    return {f"column {number}": column for number, column in enumerate(columns, 1)}


def _flat(record: dict[str, Any]) -> dict[str, Any]:
    """{"wind": {"speed": 3}} as {"wind speed": 3}. GeoJSON's "properties" is left off."""
    flat: dict[str, Any] = {}
    for key, value in record.items():
        if isinstance(value, dict):
            prefix = "" if key == "properties" else f"{key} "
            flat |= {prefix + inner: cell for inner, cell in value.items()}
        else:
            flat[key] = value
    return flat


def _check_cells(cells: int, limits: Limits) -> None:
    if cells * _BYTES_PER_VALUE > limits.max_unpacked_bytes:
        raise LimitError(because("json_too_many_cells"), limit="max_unpacked_bytes")
