"""What the catalogue holds for one code."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from harmattan.i18n.language import SOURCE, speaking, translate
from harmattan.i18n.templates import fields_in, fill
from harmattan.warnings.terms import TERMS

Values = Mapping[str, Any]


@dataclass(frozen=True)
class Say:
    """A template for the API, with another for a report's `reader` where it names an option.

    It is said only if the warning has every value that it names and, where `case` is set, that
    value of `case`. Either template may be empty.
    """

    text: str
    reader: str | None = None
    case: str | None = None

    @cached_property
    def names(self) -> list[str]:
        return [name for name, _ in fields_in(self.text + (self.reader or ""))]

    @property
    def for_reader(self) -> str:
        return self.text if self.reader is None else self.reader

    def applies(self, values: Values) -> bool:
        return self.case in (None, values.get("case")) and all(n in values for n in self.names)


class Entry:
    """Each of `wording` is a template, a `Say`, or a list of which the first that applies is said.

    `provisional` completes "This could change, because …" for a code that could overturn a verdict.
    `terms` gives the words for ids among its values. `i18n/templates.py` lists the formats.
    """

    def __init__(
        self,
        code: str,
        meaning: str,
        *wording: str | Say | list[str | Say],
        provisional: str | None = None,
        terms: Mapping[str, str] | None = None,
    ) -> None:
        self.code, self.meaning, self.provisional = code, meaning, provisional
        self.terms = {**TERMS, **(terms or {})}
        choices = (part if isinstance(part, list) else [part] for part in wording)
        self.wording = [[Say(s) if isinstance(s, str) else s for s in part] for part in choices]

    @property
    def sayings(self) -> list[Say]:
        return [say for part in self.wording for say in part]

    @property
    def value_names(self) -> list[str]:
        case = ["case"] if any(say.case for say in self.sayings) else []
        return list(dict.fromkeys([*case, *(name for say in self.sayings for name in say.names)]))

    def message(self, values: Values) -> str:
        """In English, as the API gives it."""
        with speaking(SOURCE):
            templates = filter(None, (say.text for say in self.said(values)))
            return " ".join(fill(template, values, self.terms) for template in templates)

    def for_reader(self, values: Values) -> str:
        """In the language that is spoken."""
        templates = (translate(say.for_reader) for say in self.said(values) if say.for_reader)
        return " ".join(fill(template, values, self.terms) for template in templates)

    def said(self, values: Values) -> Iterator[Say]:
        for part in self.wording:
            if first := next((say for say in part if say.applies(values)), None):
                yield first
