"""Words and numbers in the reader's language, from one gettext catalogue for each.

    with speaking("fr"):
        _("{count:,} {count:plural|reading|readings} at {height_m:g} m", count=8760, height_m=2.5)

English is the language of the source, and of everything outside a `speaking` block.

Write whole sentences, with plain spaces: no-break ones are added before units and French
punctuation. `templates.py` lists the formats. Outside Python:

- HTML has `{{ _("…") }}`, filled by `html.render_html`. Its route takes `Language` and adds
  `language_headers`, from `api/language.py`.
- The page's scripts have `_("… {name}")`. `api/routes/page_words.py` serves their translations,
  and words a warning or a stored error.
- Warnings, errors and methods need no mark, since their catalogues are extracted.

`./run translate` updates `fr.po` and lists what it lacks. A test fails until each message has a
translation with the same placeholders. A new language needs a `.po` file, and its code in
`language.py` and `api/language.py`.
"""

from harmattan.i18n.language import LANGUAGES, glued, language, negotiate, speaking, translate
from harmattan.i18n.templates import fill

__all__ = ["LANGUAGES", "N_", "_", "fill", "language", "negotiate", "speaking", "translate"]


def _(template: str, /, **values: object) -> str:
    """Translated and filled in. No line will break between a number and its unit."""
    return fill(glued(translate(template)), values)


def N_(template: str) -> str:  # noqa: N802
    """Marks a template for the catalogue, where it is translated later than it is written."""
    return template
