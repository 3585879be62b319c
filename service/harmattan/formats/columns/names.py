"""Labels of the wind's speed, components and direction."""

import re
from dataclasses import dataclass
from functools import lru_cache

from harmattan.formats.columns.words import (
    Dimension,
    any_of,
    dimension_in,
    divisor_in,
    height_in,
    speed_unit_in,
    temperature_unit_in,
    without_qualifiers,
    words_of,
)
from harmattan.formats.meaning import ABBREVIATED, DOUBTFUL, NEVER, Meaning, Quantity
from harmattan.formats.wording import folded

BY_UNIT_ALONE = 2
"""The rank of a column that only its unit marks as a speed."""

_NOT_A_MEAN = any_of(
    r"\w*gust\w* gst rafales? raf rajadas? raj rachas? peak pk pointe f[xn] fx[iy]\w* wpg?[dt]"
    r" \w*max max\w* mx mxspd min minim\w* mini min(?:ws|w?spd|wind\w*|speed) extreme range"
    r" fastest highest lowest high hi low \w*std\w* [nsew]{0,3}sd sdev sig\w* dev deviation ecart"
    r" dispersion desvio var variance cov ti turb turbul\w* anomaly flags? codes? q[ac]? quality"
    r" status source uncert\w* err error count samp samples type valid attributes? method"
    r" indicator indicateur descriptor qualite qualidade availability tm[xn]"
)
_NOT_WIND = any_of(
    r"other chill run vertical vert z_wind shear power energy rotor generator shaft rpm current"
    r" water wave waves sound ship vehicle fan friction stress cubed? sector class height hauteur"
    r" altura time heure hora date rain precip\w* swell soil nacelle_(?:dir\w*|position) yaw"
)
_OTHER_QUANTITIES = any_of(
    r"electricity power energy production output generation puissance potencia energi[ea]"
    r" capacity rain\w* precip\w* prcp pluie chuva snow\w* evap\w* \w*radia\w* ghi dni dhi"
    r" sunshine humid\w* temp temperatur\w* pressures? batt\w* voltage visibility"
    r" years? months? days? doy hours? minutes? annee mois jour heure id index record unnamed"
)
_WIND = any_of(r"winds? wnd vents? ventos? viento anem\w*")
_PLAIN_WORDS = any_of(r"\d+ m at a avg mean average moy\w* medi[oa]")
_SPEED = any_of(
    r"\w*speeds? \w*speed(?:mph|km?p?h|kts?|ms) vitesse(?:du)?vent \w*spd"
    r" ws hws wind_sp wsp wsavg wvel \w*velocity vitesses? vit velocidades? velocidad vel"
    r" ff sknt windgeschwindigkeit windsnelheid sfcwind awnd wdsp vmoy"
)
_DIRECTION = any_of(
    r"\w*directions? \w*dir wd hwd dd ddd drct direcao direccao direccion vane rumo \w*richtung"
    r" \w*richting ^d(?=_(?:\d+_(?:m_)?)?deg)"
)
_SHORT_DIRECTION = any_of(r"\w*dir wd dd ddd")
_BESIDE_A_DIRECTION = any_of(
    r"\d+ [a-z] [nsew]{2,3} ft at avg ave mean average moy\w* medi[oa] deg\w* graus rad\w* true"
    r" ch smp wvt wvc vec\w* from to"
)
_TOWARDS = any_of(
    r"towards? (?:blow|go|head)\w*_to to_dir\w* dir\w*_to(?!_(?:true|north|mag|grid|the|n\b))"
    r" downwind oceanographic vers para_onde hacia"
)
_TENS = re.compile(r"\b10 ?'?s\b|\btens\b|dizaines|dezenas|rose de 36\b")
_FROM_A_HEADING = any_of(r"rel(?:ative)?(?!_to_(?:\w+_)?north) apparent misalign\w* offset")
_COMPONENT = re.compile(
    r"(?:\d+ m )?(?:wind (?:speed )?|vent |vento |component\w* |composante )*"
    r"(?:(?P<east>u|ux|uwnd|ugrd|uas|ua|uwind|zonale?|eastward)"
    r"|v|vy|uy|vwnd|vgrd|vas|va|vwind|meridional|meridien(?:ne)?|northward)"
    r"(?: (?:wind|component|comp|of|at|speed|velocity|avg|mean|m|maboveground|(?P<height>\d+)))*"
)
_SITE = {
    Quantity.STATION: r"(?:(?:id|code|codigo|cod|cd|num|no) (?:de |da )?)?"
    r"(?:stations?|stn|sta|site|estacao|poste|icao|wmo|origin|airport|mast|location|buoy)"
    r"(?: ?(?:id|code|no|nr|number|num))?",
    Quantity.STATION_NAME: r"(?:(?:station|site|stn) ?)?name|nome?(?: \w+)*|city|ville|cidade",
    Quantity.LATITUDE: r"lat(?:itude)?(?: (?:y|deg\w*|n|north|dd))*",
    Quantity.LONGITUDE: r"(?:lon|long|lng|longitude)(?: (?:x|deg\w*|e|east|dd))*",
    Quantity.ELEVATION: r"(?:station |site )?(?:elev|elevation|altitude|height (?:asl|a?msl)"
    r"|height above (?:msl|(?:mean )?sea level))(?: m| ft)?",
    Quantity.UNIT: r"(?:(?:wind|speed|ws) )*(?:units?|unites?|unidades?)",
    Quantity.HEIGHT: r"(?:(?:sensor|measurement|(?P<of_wind>anemometer|w|wind|ws|w?speed)) )*"
    r"(?:height|hauteur|altura)(?: m| ft)?",
}
SITE_QUANTITIES = frozenset(_SITE)


def plain_words(label: str) -> str:
    """ "10 min" is an averaging period and not a minimum."""
    return re.sub(r"\b\d+ min(ute)?s?\b", "", words_of(label))


def is_gust_or_flag(label: str) -> bool:
    return bool(_NOT_A_MEAN.search(plain_words(label)))


def is_another_quantity(label: str) -> bool:
    """Whether a label that names no speed plainly names something else."""
    return speed_unit_in(label) is None and bool(
        dimension_in(label) or _OTHER_QUANTITIES.search(plain_words(label))
    )


def as_speed(label: str, rank: int = 0) -> Meaning:
    unit = speed_unit_in(label)
    return Meaning("", Quantity.SPEED, unit, divisor_in(label), height_in(label), rank=rank)


def as_direction(label: str) -> Meaning:
    words = words_of(label)
    unit = "rad" if re.search(r"\brad(ians?)?\b", words) else "deg" if _in_degrees(label) else None
    divisor = 0.1 if _TENS.search(folded(label)) else 1
    rank = 0 if _WIND.search(words) or re.search(r"\b(wd|wdir|dd|drct)\b", words) else 1
    # A few letters among other words, as in "smd_wd", may stand for anything.
    rest = _BESIDE_A_DIRECTION.sub("", _SHORT_DIRECTION.sub("", words)).strip()
    is_spelled_out = re.search(r"wind|vent|direc|richt|vane|wdir|rumo|drct", words)
    if rest and not (is_spelled_out or unit or height_in(label)):
        rank = DOUBTFUL
    # A turbine's or a ship's vane gives the angle from where it points.
    if _FROM_A_HEADING.search(words):
        rank = NEVER
    towards = _TOWARDS.search(words) is not None
    return Meaning(
        "", Quantity.DIRECTION, unit, divisor, height_in(label), rank=rank, towards=towards
    )


def component_meaning(label: str) -> Meaning | None:
    bare = re.sub(r"[(\[].*|[_ ](m[_/ ]?s|mps|kts?|kmh|mph)$", "", label)
    if "%" in label or not (match := _COMPONENT.fullmatch(words_of(bare))):
        return None
    height = height_in(label) or (float(match["height"]) if match["height"] else None)
    quantity = Quantity.EASTWARD if match["east"] else Quantity.NORTHWARD
    return Meaning("", quantity, speed_unit_in(label), height_m=height)


def wind_meaning(label: str, words: str) -> Meaning | None:
    if _NOT_WIND.search(without_qualifiers(words)):
        return None
    has_unit = speed_unit_in(label) is not None
    dimension = None if has_unit else dimension_in(label)
    # "Wind speed (m)" has lost its "/s", or heads a row of heights.
    if dimension and not (dimension is Dimension.LENGTH and _SPEED.search(words)):
        return None
    is_speed_too = has_unit and _SPEED.search(words)
    if _DIRECTION.search(words) and not is_speed_too and not re.search(r"\bw m\b|solar", words):
        return as_direction(label)
    if _in_degrees(label):
        is_of_wind = _WIND.search(words) or _SPEED.search(words) or "wv" in words.split()
        return as_direction(label) if is_of_wind else None
    is_bare_wind = not _PLAIN_WORDS.sub("", _WIND.sub("", words)).strip()
    if _SPEED.search(words) or (_WIND.search(words) and has_unit):
        return as_speed(label)
    if _WIND.search(words) and is_bare_wind:
        return as_speed(label, rank=1)
    # A bare "MS" is as likely a mean square or milliseconds.
    return as_speed(label, rank=BY_UNIT_ALONE) if has_unit and folded(label) != "ms" else None


def _in_degrees(label: str) -> bool:
    return "°" in folded(label) or re.search(r"\b(deg\w*|graus)\b", words_of(label)) is not None


_OF_THE_AIR = any_of(
    r"air\w* ar aire luft\w* amb\w* tamb out outside outdoor ext exterieure? extern\w* aussen\w*"
    r" dry\w* seco sec abri tair tas ta tdry atmos\w* patm station stn estacao surface sfc qfe"
    r" abs absolute cbl"
)
_NEUTRAL = any_of(
    r"\d+ (?<!^)[a-gi-z] ^[thp](?=_\d) ft meters? metres? at de du da do of in the en avg ave"
    r" mean average moy\w* h_pa hg bar medi[oa] smp ins inst\w* pto hourly daily horaria diaria"
    r" deg\w* celsius fahrenheit kelvin o[cf] [hk]?pa mb mbar (?:in|mm)?hg atm percent pct rel"
    r" relativ[ea] point ponto ch sensor met value obs observed main current tenths level agl"
    r" above ground monthly mensal mensuel\w* aut compensada hygro thermo lgr sen"
)
_NOT_THE_AIR = any_of(
    r"soil sol solo grass road sea water mer eau agua panel logger int intern\w* inside indoor"
    r" ^in pod cpu case housing cabinet enclosure box board module cell batt\w* gear\w*"
    r" nacelle(?!_(?:amb|ext|out))"
    r" bearing generator oil rotor height elev\w* altitude hauteur altura depth change tend\w*"
    r" diff\w* delta gradient offset slope time heure hora"
)


@dataclass(frozen=True)
class _Names:
    """`short` names stand for other things too, so only the values can confirm them."""

    quantity: Quantity
    dimension: Dimension
    full: re.Pattern[str]
    short: re.Pattern[str]
    other: re.Pattern[str]


_NAMES = (
    _Names(
        Quantity.DEW_POINT,
        Dimension.TEMPERATURE,
        any_of(
            r"dew_?point_temp\w* dew\w* dwp[cft] tdew temperatur[ea](?=.*(?:rosee|orvalho))"
            r" rosee orvalho rocio taupunkt\w* [dt]_2_m_?dew d_2_m"
        ),
        any_of("^td ^dp ^dpt"),
        any_of("depression spread"),
    ),
    _Names(
        Quantity.PRESSURE,
        Dimension.PRESSURE,
        any_of(
            r"\w*pressures? press pres pression pressao presion luftdruck luchtdruk baro\w* bp patm"
            r" qfe pbaro psfc p_0_h_pa p_\d+_m"
        ),
        any_of("ps sp ^pa ^pre ^prs ^p(?=_(?:[hk]?_?pa|mb|mbar|avg)|$)"),
        any_of(
            r"sea\w* msl mslp slp qnh qff mar alti\w* vapou?r vapeur vapor reduced relative deficit"
            r" rel pslev\w* psea\w*"
        ),
    ),
    _Names(
        Quantity.TEMPERATURE,
        Dimension.TEMPERATURE,
        any_of(
            r"(?:air|luft)?temperatu\w+ (?:air)?temp[cfk]? dry_?bulb tdry tas e?tmp[cf]? tair"
            r" airt\w* air_t[cfk]? t_\d+_m tmean tavg tmoy tamb"
            r" t_(?:air|amb|ext|out|sous_abri) ta?(?:_deg)?_[cfk]$"
        ),
        any_of(r"^ta ^t$ ^t(?=_\d\d?_(?:avg|mean)$)"),
        any_of(
            r"wet\w* humide umido ground(?<!above_ground) apparent feels? chill skin sky virtual"
            r" potential index heat surface(?!_air)"
        ),
    ),
    _Names(
        Quantity.HUMIDITY,
        Dimension.SHARE,
        any_of(
            r"(?:rel(?:ative)?)?humid\w* (?:r_)?hum rh relh rhum hurs umi umidade humedad"
            r" \w*feuchte \w*vochtigheid"
        ),
        any_of("^ur"),
        any_of(r"spec\w* abs\w* mixing ratio temp\w* bulb\w*"),
    ),
)


def air_meaning(label: str, words: str) -> Meaning | None:
    words = without_qualifiers(words)
    names = next((n for n in _NAMES if n.full.search(words) or n.short.search(words)), None)
    if names is None or names.other.search(words) or _NOT_THE_AIR.search(words):
        return None
    if dimension_in(label) not in (None, names.dimension):
        return None
    height = height_in(label)
    has_other_words = _NEUTRAL.sub("", names.short.sub("", names.full.sub("", words))).strip()
    if not names.full.search(words):
        rank = ABBREVIATED
    elif _OF_THE_AIR.search(words):
        rank = 0
    elif not has_other_words:
        rank = 1
    else:
        # Little but the air has a height, and only a barometer reads like a barometer.
        rank = 2 if height or names.quantity is Quantity.PRESSURE else DOUBTFUL
    return as_air(label, words, names.quantity, rank)


def as_air(label: str, words: str, quantity: Quantity, rank: int = 0) -> Meaning:
    if quantity is Quantity.PRESSURE:
        unit = "mmHg" if re.search(r"\bmm ?hg\b", words) else None
        return Meaning("", quantity, unit, height_m=height_in(label), rank=rank)
    unit = None if quantity is Quantity.HUMIDITY else temperature_unit_in(label)
    return Meaning("", quantity, unit, divisor_in(label), height_in(label), rank=rank)


@lru_cache(maxsize=4096)
def meaning_of(label: str) -> Meaning | None:
    words = plain_words(label)
    for quantity, pattern in _SITE.items():
        if match := re.fullmatch(pattern, words):
            rank = int(quantity is Quantity.HEIGHT and not match["of_wind"])
            return Meaning("", quantity, unit="ft" if words.endswith(" ft") else None, rank=rank)
    if is_gust_or_flag(label):
        return None
    return component_meaning(label) or wind_meaning(label, words) or air_meaning(label, words)
