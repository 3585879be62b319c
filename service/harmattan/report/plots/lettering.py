"""How wide words are in a plot, in points, and how to make them fit."""

from functools import lru_cache
from itertools import groupby

SIZE = 9
_NO_BREAK = "\u00a0\u202f"


def width(text: str, size: float = SIZE) -> float:
    """Of its longest line."""
    return size * max(sum(map(_advance, line)) for line in text.split("\n"))


def wrapped(text: str, size: float, most: float) -> list[str]:
    lines: list[str] = []
    for word in text.split(" "):
        if lines and width(f"{lines[-1]} {word}", size) <= most:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def fit_for_xml(text: str) -> str:
    return "".join(
        letter if letter.isprintable() or letter in _NO_BREAK else " " for letter in text
    )


def shortened(text: str, most: float) -> str:
    """A user's text on one short line."""
    import matplotlib

    plain = fit_for_xml(text[:200])
    if matplotlib.rcParams["savefig.format"] != "svg":
        # A run of letters that the font lacks becomes one mark of omission, and no row of boxes.
        runs = groupby(plain, lambda letter: _glyph_width(letter) is not None)
        plain = "".join("".join(run) if has_glyphs else "[…]" for has_glyphs, run in runs)
    kept = len(plain)
    while width(plain[:kept] + "…" * (kept < len(plain))) > most:
        kept -= 1
    return plain[:kept] + "…" * (kept < len(plain))


def _advance(letter: str) -> float:
    known = _glyph_width(letter)
    return 1.2 if known is None else known


@lru_cache(2048)
def _glyph_width(letter: str) -> float | None:
    """In ems, or None if the font lacks the letter."""
    from matplotlib.font_manager import findfont, get_font
    from matplotlib.ft2font import LoadFlags

    font = get_font(findfont("DejaVu Sans"))
    if not font.get_char_index(ord(letter)):
        return None
    font.set_size(100, 72)
    return font.load_char(ord(letter), LoadFlags.NO_HINTING).linearHoriAdvance / 65536 / 100
