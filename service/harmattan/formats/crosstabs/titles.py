"""What the lines above a wide table say: of which quantity it is, and of which year or month."""

import re
from dataclasses import dataclass, replace
from typing import Self

from harmattan.formats.columns.words import height_in, speed_unit_in, unit_in_title, words_of
from harmattan.formats.crosstabs.periods import MONTH, YEAR
from harmattan.formats.heading import labelled_heading
from harmattan.formats.table.times.dates import month_number

SPEED = "wind speed"
_TOPICS = {
    "other": r"rain\w*|precip\w*|pluies?|pluvio\w*|chuvas?|temperat\w*|temp|humid\w*|umidade"
    r"|press\w+|sunshine|insola\w+|radia\w+|rayonnement|evapo\w+|nebul\w+|cloud\w*|energ\w+"
    r"|power density|production|discharge|debit|vazao|number of|nombre de|numero de|wind run",
    "wind gust": r"gusts?|rafales?|rajadas?|max|maxim\w+|min|minim\w+|highest|peak|instantane\w*"
    r"|deviation|ecart|desvio|anomal\w+",
    "wind direction": r"directions?|direcao|direccao|rumo",
    SPEED: r"winds?|windspeeds?|speeds?|vents?|vitesses?|ventos?|velocidades?|velocity|ws|ff",
}
_FILLERS = (
    r"years?|annees?|anos?|months?|mois|mes|monthly|daily|hourly|mensuel\w*|journali\w+|horair\w+"
    r"|mensa\w+|diari\w+|horari\w+|means?|averages?|moyen\w*|medi[oa]s?|table\w*|tabela|page|for"
    r"|the|des|pour|para|knots|noeuds|nos|kts|mph|data|donnees|dados|continued|suite|sheet|feuil\w*"
)


@dataclass(frozen=True)
class Title:
    """`place` is the station's name, or else any words that may be one."""

    topic: str | None = None
    unit: str = ""
    height: str = ""
    place: str = ""
    year: int | None = None
    month: int | None = None

    @property
    def label(self) -> str:
        return f"{self.topic or SPEED} {self.height}".strip()

    def gives(self) -> dict[str, int]:
        known = {YEAR: self.year, MONTH: self.month}
        return {part: value for part, value in known.items() if value}

    def followed_by(self, rows: list[list[str]]) -> Self:
        """What a later title leaves unsaid still holds."""
        lines = [text for row in rows if (text := " ".join(filter(None, row)))]
        topics = [topic for line in lines if (topic := topic_of(line))]
        topic = topics[-1] if topics else self.topic
        # A site's notes may speak of other things beside the title, or of a height that is its own.
        about = [line for line in lines if topic_of(line) == topic or not topic_of(line)]
        units = [unit for line in about if (unit := unit_in_title(line))]
        heights = [h for line in about if topic_of(line) and (h := height_in(line)) and h <= 300]
        is_same = topic == self.topic
        year, month = _period(lines)
        heading = labelled_heading(rows)
        tenths = "0.1 " * heading.in_tenths
        return replace(
            self,
            topic=topic,
            unit=tenths + units[-1] if units else self.unit * is_same,
            height=f"{heights[-1]:g} m" if heights else self.height * is_same,
            place=heading.name or (_other_words(lines[-1]) if lines else "") or self.place,
            year=year or self.year,
            month=month or self.month,
        )


def topic_of(text: str) -> str | None:
    words = re.sub(r"\b\d+ min(ute)?s?\b", "", words_of(text))
    found = [topic for topic, form in _TOPICS.items() if re.search(rf"\b(?:{form})\b", words)]
    if found == ["wind gust"] and not re.search("gust|rafale|rajada", words):
        return None
    if found == ["wind direction", SPEED] and speed_unit_in(text):
        return SPEED
    return found[0] if found else None


def _period(lines: list[str]) -> tuple[int | None, int | None]:
    """The year and the month, if the title names one alone. A whole date is that of printing."""
    years: set[int] = set()
    months: set[int] = set()
    for line in lines:
        if re.match(r"(?i)\W*(lat|lon|alt|elev|source|fonte|©|copyright|code|c[oó]digo)", line):
            continue
        text = re.sub(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|(?i:\b\d{4} ?m\b)", "", line)
        years |= set(map(int, re.findall(r"(?<![\d.,])(?:18|19|20)\d\d(?![\d]|[.,]\d)", text)))
        numbered = re.findall(
            r"(?i)(?:month|mois|m[eê]s)\W+(\d\d?)\b|\b(\d\d?)/\d{4}\b|\d{4}[-_/](\d\d)\b", text
        )
        months |= {int("".join(found)) for found in numbered}
        months |= set(filter(None, map(month_number, words_of(text).split())))
    month = months.pop() if len(months) == 1 else 0
    return years.pop() if len(years) == 1 else None, month if 1 <= month <= 12 else None


def _other_words(line: str) -> str:
    known = "|".join([_FILLERS, *_TOPICS.values()])
    words = [word for word in re.findall(r"[^\W\d_]{3,}", line) if not month_number(word)]
    return " ".join(word for word in words if not re.fullmatch(known, words_of(word)))[:100]
