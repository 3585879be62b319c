"""Bring each .po file in step with the source: `./run translate`.

New messages are added with no translation and listed, and those no longer used are removed.
"""

import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

import harmattan
from harmattan.analyses.assessment.turbine_catalogue import built_in_turbines
from harmattan.i18n.figures import DURATIONS
from harmattan.i18n.language import LANGUAGES, SOURCE
from harmattan.i18n.templates import AND_MORE, fields_in
from harmattan.reasons.catalogue import ENTRIES as REASONS
from harmattan.warnings.catalogue import ENTRIES
from harmattan.warnings.terms import TERMS
from harmattan.wind.estimators import METHODS

PACKAGE = Path(harmattan.__file__).parent
TRANSLATED = [name for name in LANGUAGES if name != SOURCE]
_EXTRACTORS = {".py": "python", ".js": "javascript", ".html": "jinja2.ext:babel_extract"}
_MARKS = {"_": None, "N_": None}
_WORD_FORMATS = ("plural", "sign")


def messages() -> dict[str, list[str]]:
    """Every message, with the places where it is written."""
    places = defaultdict(list)
    for message, place in (*_marked(), *_held_as_data()):
        if place not in places[message]:
            places[message].append(place)
    return dict(places)


def _marked() -> Iterator[tuple[str, str]]:
    for path in sorted(PACKAGE.rglob("*")):
        if path.suffix in _EXTRACTORS and _may_mark(path.read_text("utf-8"), path.suffix):
            options = {"silent": "false"}
            found = extract_from_file(_EXTRACTORS[path.suffix], path, _MARKS, options=options)
            yield from ((one[1], path.relative_to(PACKAGE).as_posix()) for one in found)


def _may_mark(text: str, suffix: str) -> bool:
    return "from harmattan.i18n import" in text if suffix == ".py" else "_(" in text


def _held_as_data() -> Iterator[tuple[str, str]]:
    for text in (AND_MORE, *(name for names in DURATIONS.values() for name in names)):
        yield text, "i18n"
    for entry in ENTRIES:
        sayings = (say.for_reader for say in entry.sayings)
        for text in filter(None, (entry.meaning, entry.provisional, *sayings)):
            yield text, f"warnings/{entry.code}"
        yield from ((words, "warnings") for words in entry.terms.values())
    for turbine in built_in_turbines().values():
        # The others are names, which have no word in small letters.
        if any(word.islower() for word in turbine.description.split()):
            yield turbine.description, "turbines"
    shared = set(TERMS.values())
    for reason in REASONS:
        for text in filter(None, (say.for_reader for say in reason.sayings)):
            yield text, f"reasons/{reason.code}"
        yield from ((words, "reasons") for words in reason.terms.values() if words not in shared)
    for method in METHODS.values():
        for text in (method.name, method.formula, method.source, method.caveat, method.needs):
            yield text, f"methods/{method.id}"


def placeholders(template: str) -> set[tuple[str, str]]:
    """What a translation must keep. Which of its words agree with a number is its own affair."""
    return {
        (name, "sign" if spec.startswith("sign|") else spec)
        for name, spec in fields_in(template)
        if not spec.startswith("plural|")
    }


def faults(message: str, translation: str) -> list[str]:
    if not translation:
        return ["no translation"]
    known = {name for name, _ in fields_in(message)}
    found = [f"{field} differs" for field in placeholders(message) ^ placeholders(translation)]
    return found + [
        f"{{{name}:{spec}}} is malformed"
        for name, spec in fields_in(translation)
        if spec.startswith(_WORD_FORMATS) and (name not in known or spec.count("|") != 2)
    ]


def load(language: str) -> Catalog:
    with (PACKAGE / "i18n" / f"{language}.po").open("rb") as file:
        return read_po(file)


def save(catalogue: Catalog, language: str) -> None:
    for message in catalogue:
        # Babel guesses these from a per cent sign or a brace, and neither format is ours.
        message.flags -= {"python-format", "python-brace-format"}
    with (PACKAGE / "i18n" / f"{language}.po").open("wb") as file:
        write_po(file, catalogue, width=100, include_lineno=False, ignore_obsolete=True)


def update(language: str) -> Catalog:
    catalogue = load(language)
    old = {message.id: message for message in catalogue if message.id}
    for message in old:
        del catalogue[message]
    for message, places in messages().items():
        new = catalogue.add(message, "", locations=[(place, 0) for place in places])
        if known := old.get(message):
            new.string, new.flags = known.string, known.flags
            new.user_comments = known.user_comments
    save(catalogue, language)
    return catalogue


def main() -> None:
    wanting = [
        f"{language}.po: {fault}: {message.id}"
        for language in TRANSLATED
        for message in update(language)
        if message.id
        for fault in faults(message.id, message.string)
    ]
    sys.exit("\n".join(wanting) or None)


if __name__ == "__main__":
    main()
