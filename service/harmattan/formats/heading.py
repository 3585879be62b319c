"""The site, the unit and the zone, from labelled values in the rows above a table."""

import re
from collections import ChainMap
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import tzinfo
from itertools import pairwise

from harmattan.formats.columns.names import is_gust_or_flag
from harmattan.formats.columns.words import FOOT_M, height_in, unit_in_title
from harmattan.formats.wording import folded
from harmattan.formats.zones import SHARED_NAMES, find_offset_s, zone_named_in
from harmattan.quoting import printable
from harmattan.warnings import ResultWarning, warn
from harmattan.wind.records.record import SITE_BOUNDS, Site

_NUMBER = r"[-+]?\d+(?:[.,]\d+)?"
_AFTER_LABEL = r"(?: {0,9}[(\[](?P<unit>[^)\]]{0,30})[)\]])?[ \t:=]+"
_ANGLE = (
    rf"(?P<before>[nsewo])? ?(?P<degrees>{_NUMBER})(?: ?[°?\ufffd])?"
    rf"(?:(?:-| ?(?=[\d.,]+ ?['′]))(?P<minutes>{_NUMBER}) ?['′]?)?"
    rf"(?:(?:-|(?<=['′]) ?)(?P<seconds>{_NUMBER}) ?(?:\"|''|″)?)?"
    r"(?: ?(?P<after>[nsewo])\b)?"
)
_LENGTH = rf"(?P<value>{_NUMBER}) ?(?P<feet>ft|feet)?"
_ZONE_LABEL = (
    r"(?:time[ _]?zone|(?<!irradiance )time offset|time sync|utc[ _]offset|offset from utc"
    r"|fuseau(?: horaire)?|fuso(?: horario)?|zeitzone)"
)
_TIMES_IN = r"\b(?:time(?: ?stamp)?s?|heures?|horas?|horarios?)(?: are| sont| is)?:? (?:in|en|em) "
_OFFSET = r"(?:utc|gmt|tu)? ?(?P<hours>[-+]? ?\d{1,2}(?:[.,]\d+|:?\d\d)?)(?![\d/])"
_OFFSET += r"|(?:utc|gmt|tu)\b|[a-z]{1,4}\b(?! [a-z])"
_CLOCK_AT = (
    r"\b(?:time(?: ?stamp)?s?|clock|heures?|horas?|horarios?|\w*zeit)\b[^\n\d]{0,40}?"
    r"\b(?=(?:utc|gmt|tu) ?[-+])"
)
_PERIOD_ENDING = (
    r"\b(?:time ?stamps?|times|averaging method)\b[^\t\n.]{0,30}\bend of (?:the |each )?"
    r"(?:averaging |time )?(?:period|interval|step|hour)"
)
_NEXT_LABEL = r"(?i)[\s,;]+(?:lat(?:itude)?|lon(?:g|gitude)?|alt(?:itude)?|elev\w*)\.? {0,9}[:=]"
_POSITION = (
    r"\b(?:gps|position|coordinates|locali[sz]ation|location)\b[^\d\n]{0,20}"
    r"(\d[^a-z\n]{1,20}[ns])\b[\s,;/]+(\d[^a-z\n]{1,20}[ewo])\b"
)
# "In 0.1 m/s" is a unit, where "accuracy 0.1 m/s" is not.
_IN_TENTHS = (
    r"(\b(in|en|em|unit\w*\W*|unidade\W*) |\()(0[.,]1|1/10|tenths|dixiemes?|decimos)"
    r"( of| de| an?)* ?(m/s|m s|met|k[mnt]|noeud|mph)"
)
# A model's nearest grid point, and the ground there, may lie this far from the site.
_SAME_WITHIN = {"height_m": 0.5, "latitude": 2.5, "longitude": 2.5, "elevation_m": 500}


@dataclass(frozen=True)
class Heading:
    """What a file says of itself outside its rows.

    `usual_unit` is a good guess where `unit` is a statement. With `utc`, the stamps are UTC and
    `utc_offset_s` is only that of the local clock. `stations` holds the headings of several, by id.
    `unclear_zone` is an abbreviation that names several zones.
    """

    site: Site = field(default_factory=Site)
    name: str | None = None
    unit: str | None = None
    in_tenths: bool = False
    usual_unit: str | None = None
    utc: bool = False
    utc_offset_s: int | None = None
    zone: tzinfo | None = None
    unclear_zone: str | None = None
    period_ending: bool = False
    typical_year: bool = False
    modelled: bool = False
    warnings: tuple[ResultWarning, ...] = ()
    stations: Mapping[str, "Heading"] = field(default_factory=dict)


def labelled_heading(above: list[list[str]]) -> Heading:
    text = _with_plain_parameters(text_of(_labels_beside_values(above)))
    name = re.search(
        r"(?im)^[#\s]*(?:station(?: name)?|site(?: name| desc\w*)?|esta[cç].{1,2}o|nome?|name)"
        r" {0,20}[:=\t][\t :=]*([^\t\n]*[^\W\d][^\t\n]*)",
        text,
    )
    pair = re.search(_POSITION, folded(text))
    position = f"{text}\nlat {pair[1]}\nlon {pair[2]}" if pair else text
    site = plausible_site(
        height_m=length_after(
            r"(?:anemometer|measurement|sensor|hub)[ _-]height|height_m|hauteur|altura", text
        )
        or _title_height(text),
        latitude=angle_after(r"lat(?:itude)?", position),
        longitude=angle_after(r"lon(?:g|gitude)?", position),
        elevation_m=length_after(
            r"elev(?:ation)?(?:_m)?|altitude|(?:station|asl)[ _-]height|(?m:^)asl", text
        ),
    )
    offset_s = _offset_s(re.sub("[−–]", "-", folded(text)))
    zone = re.search(rf"{_ZONE_LABEL}\W+([^\t\n]+)", folded(text))
    shared = re.search(
        rf"(?:{_ZONE_LABEL}\W+|{_TIMES_IN})({'|'.join(SHARED_NAMES)})\b", folded(text)
    )
    return Heading(
        site=site,
        name=printable(re.split(_NEXT_LABEL, name[1])[0]) if name else None,
        unit=_only_unit(text),
        in_tenths=any(re.search(_IN_TENTHS, folded(line)) for line in _about_speed(text)),
        utc_offset_s=offset_s,
        zone=zone_named_in(zone[1]) if zone and offset_s is None else None,
        unclear_zone=shared[1].upper() if shared else None,
        period_ending=re.search(_PERIOD_ENDING, folded(text)) is not None,
        typical_year=re.search(r"(?im)^typical_year: true", text) is not None,
    )


def text_of(above: list[list[str]]) -> str:
    return "\n".join("\t".join(row).strip()[:1000] for row in above)


def number(cell: str) -> float | None:
    return float(cell.replace(",", ".")) if re.fullmatch(_NUMBER, cell.strip()) else None


def plausible_site(**values: float | None) -> Site:
    """A site without the placeholders that files hold where they do not know."""
    values["height_m"] = values.get("height_m") or None
    if (longitude := values.get("longitude")) is not None and 180 < longitude <= 360:
        values["longitude"] = round(longitude - 360, 8)
    if values.get("latitude") == values.get("longitude") == 0:
        # A station that does not know where it is does not know its elevation either.
        values = {"height_m": values.get("height_m")}
    return Site(
        **{
            name: value
            for name, value in values.items()
            if value is not None and SITE_BOUNDS[name][0] <= value <= SITE_BOUNDS[name][1]
        }
    )


def site_in_cells(latitude: str, longitude: str, elevation: str) -> Site:
    north, east, height = map(number, (latitude, longitude, elevation))
    return plausible_site(latitude=north, longitude=east, elevation_m=height)


def first_known(*sites: Site) -> Site:
    """Each value from the first site that has it."""
    known = ({name: v for name, v in vars(site).items() if v is not None} for site in sites)
    return Site(**ChainMap(*known))


def given_over(given: Site, stated: Site) -> list[ResultWarning]:
    """The user's values hold, but not in silence where the file states others."""
    pairs = {name: (getattr(given, name), getattr(stated, name)) for name in _SAME_WITHIN}
    return [
        warn("site_overridden", case=name, given=ours, stated=theirs)
        for name, (ours, theirs) in pairs.items()
        if None not in (ours, theirs) and abs(ours - theirs) > _SAME_WITHIN[name]
    ]


def angle_after(label: str, text: str) -> float | None:
    if not (match := re.search(rf"\b(?:{label}){_AFTER_LABEL}{_ANGLE}", folded(text))):
        return None
    degrees, minutes, seconds = (
        abs(number(match[part] or "0") or 0) for part in ("degrees", "minutes", "seconds")
    )
    side = match["before"] or match["after"] or match["unit"] or ""
    is_negative = match["degrees"].startswith("-") or re.fullmatch(r"°? ?[swo]", side)
    return (degrees + minutes / 60 + seconds / 3600) * (-1 if is_negative else 1)


def length_after(label: str, text: str, *, in_feet: bool = False) -> float | None:
    if not (match := re.search(rf"\b(?:{label}){_AFTER_LABEL}{_LENGTH}", folded(text))):
        return None
    in_feet = in_feet or bool(match["feet"]) or match["unit"] in ("ft", "feet")
    return round(float(match["value"].replace(",", ".")) * (FOOT_M if in_feet else 1), 4)


def _with_plain_parameters(text: str) -> str:
    """A line of JSON without its quotes. Beside a turbine, a height is that of the hub."""

    def plain(line: re.Match[str]) -> str:
        bare = line[0].replace('"', "")
        return re.sub(r"\bheight:", "hub height:", bare) if "turbine:" in bare else bare

    return re.sub(r'(?m)^[# ]*\{".*', plain, text)


def _labels_beside_values(above: list[list[str]]) -> list[list[str]]:
    """A row of labels with a row of values under it, as one row for each pair."""
    rows = [row for row in above if any(row)]
    for labels, values in pairwise(rows):
        if {"latitude", "longitude"} <= set(map(folded, labels)) and not any(map(number, labels)):
            return [list(pair) for pair in zip(labels, values, strict=False)]
    return above


def _offset_s(text: str) -> int | None:
    if seconds := re.search(r"utc_offset_seconds\W+?(-?\d{1,5})\b", text):
        return int(seconds[1]) if abs(int(seconds[1])) <= 14 * 3600 else None
    zone = re.search(rf"{_ZONE_LABEL}{_AFTER_LABEL}\(?(?P<zone>{_OFFSET})", text)
    zone = zone or re.search(rf"{_TIMES_IN}(?=[a-z])(?P<zone>{_OFFSET})", text)
    # Beside another mention of UTC, an offset may only say how to get the local time.
    if zone is None and len(re.findall(r"\b(?:utc|gmt|tu)\b", text)) == 1:
        zone = re.search(rf"{_CLOCK_AT}(?P<zone>{_OFFSET})", text)
    if zone is None:
        return None
    hours = (zone["hours"] or "").replace(" ", "")
    if "min" in (zone.groupdict().get("unit") or ""):
        return round(float(hours) * 60) if hours.lstrip("+-").isdigit() else None
    return hours_as_seconds(hours) if re.search("[.,]", hours) else find_offset_s(zone["zone"])


def _about_speed(text: str) -> list[str]:
    about = r"\b(wind|speeds?|vent|vitesses?|vento|velocidades?|units?|unites?|unidades?)\b"
    lines = text.split("\n")
    return [line for line in lines if re.search(about, folded(line)) and not is_gust_or_flag(line)]


def _only_unit(text: str) -> str | None:
    units = set(filter(None, map(unit_in_title, _about_speed(text))))
    return units.pop() if len(units) == 1 else None


def _title_height(text: str) -> float | None:
    titles = [
        re.search(r"\b(?:at|a) (\d[\d.,]* ?m\w*)\b", folded(line)) for line in _about_speed(text)
    ]
    heights = {height_in(title[1]) for title in titles if title}
    return heights.pop() if len(heights) == 1 else None


def cell_at(row: list[str], position: int) -> str:
    return row[position] if position < len(row) else ""


def hours_as_seconds(cell: str) -> int | None:
    hours = number(cell)
    return round(hours * 3600) if hours is not None and abs(hours) <= 14 else None
