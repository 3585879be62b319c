"""Fill a message's template. Beside Python's own formats, such as `{mean:.1f}`, there are:

{count:plural|row has|rows have}   by the number, or by the length of a list
{error:sign|above|below}           {error:abs|.1f}
{column:quoted}                    a user's text, or a list of them
{sectors:list|g|°}                 each item in a format, with an ending
{ranks:first|10}                   a list cut short
{gap_s:duration}                   {month:month}, from 1
{profile:term}                     an id, in the words that `terms` gives it
{dropped:counts}                   numbers by reason
"""

import re
from collections.abc import Mapping, Sequence
from datetime import date
from string import Formatter
from typing import Any

from harmattan.i18n.figures import day, duration, figure, is_singular, month_name
from harmattan.i18n.language import SOURCE, language, translate
from harmattan.quoting import listed, quoted

AND_MORE = "{items} and {more} more"
_MOST_QUOTED = 30
_INSTANT = re.compile(r"(\d{4}-\d\d-\d\d)(?:T(\d\d:\d\d)Z)?")


class _Formatter(Formatter):
    def __init__(self, terms: Mapping[str, str]) -> None:
        self.terms = terms

    def format_field(self, value: Any, format_spec: str) -> str:
        match format_spec.split("|"):
            case ["plural", one, many]:
                amount = len(value) if isinstance(value, list) else value
                return one if is_singular(amount) else many
            case ["sign", positive, negative]:
                return positive if value > 0 else negative
            case ["abs", *rest]:
                return self.format_field(abs(value), "|".join(rest))
            case ["quoted"]:
                return _quoted(value)
            case ["list", *each]:
                spec, ending = (*each, "", "")[:2]
                return _joined([self.format_field(item, spec) + ending for item in value])
            case ["first", most]:
                return _first([self.format_field(item, "") for item in value], int(most))
            case ["duration"]:
                return duration(value, days_from=4)
            case ["month"]:
                return month_name(value)
            case ["term"]:
                return translate(self.terms[value]) if value in self.terms else str(value)
            case ["counts"]:
                return ", ".join(self._count(why, count) for why, count in value.items())
        if isinstance(value, int | float):
            return figure(value, format_spec)
        if language() != SOURCE and (instant := _INSTANT.fullmatch(str(value))):
            return day(date.fromisoformat(instant[1])) + f", {instant[2]} UTC" * bool(instant[2])
        return format(value, format_spec)

    def _count(self, why: str, count: int) -> str:
        reason = translate(self.terms.get(why, why.replace("_", " ")))
        return f"{figure(count, ',')} {reason}"


def fill(template: str, values: Mapping[str, Any], terms: Mapping[str, str] | None = None) -> str:
    return _Formatter(terms or {}).vformat(template, (), values)


def fields_in(template: str) -> list[tuple[str, str]]:
    """The name and the format of each placeholder."""
    return [(name, spec or "") for _, name, spec, _ in Formatter().parse(template) if name]


def _quoted(value: str | list[str]) -> str:
    if language() == SOURCE:
        return listed(value) if isinstance(value, list) else quoted(value)
    texts = value if isinstance(value, list) else [value]
    return _first([f"«\u00a0{quoted(text)[1:-1]}\u00a0»" for text in texts], _MOST_QUOTED)


def _joined(items: Sequence[str]) -> str:
    """Beside a decimal comma, "24, 37" would be one number, so semicolons keep figures apart."""
    clash = language() != SOURCE and any("," in item or item[-1:].isdigit() for item in items)
    return ("\u00a0; " if clash else ", ").join(items)


def _first(items: Sequence[str], most: int) -> str:
    shown, more = _joined(items[:most]), len(items) - most
    return fill(translate(AND_MORE), {"items": shown, "more": more}) if more > 0 else shown
