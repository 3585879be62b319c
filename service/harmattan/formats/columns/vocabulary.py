"""The words by which a column's name is understood, in lower case and without accents."""

import re
from enum import Enum, auto
from typing import NamedTuple

from harmattan.formats.columns.words import Dimension, any_of
from harmattan.formats.meaning import Quantity


class Statistic(Enum):
    """`OTHER` is no reading at all: a flag, a count, or the time of a gust."""

    OTHER = auto()
    TURBULENCE = auto()
    GUST = auto()
    DEVIATION = auto()
    HIGHEST = auto()
    HIGHEST_MEAN = auto()
    LOWEST = auto()
    MEAN = auto()


STATISTICS = {
    Statistic.OTHER: any_of(
        r"flags? codes? q[ac]? qual\w+ kvalitet status source (?<!ecart_)type attributes? method"
        r" indicat(?:or|eur) descriptor valid count samp samples avail\w* uncert\w* err error var"
        r" variance cov anomaly extreme range sig(?!ma)\w+ tm[xn] f[xn] fx[iy]\w* wpg?[dt]"
    ),
    Statistic.TURBULENCE: any_of(r"intensite_de_turbulence turb(?:ul\w*)?(?:_intensity)? ti"),
    Statistic.GUST: any_of(
        r"gust\w* gus gst wsg rafales? raf rajadas? raj rachas? rafagas? raffic\w+ \w*stoo?te?n?"
        r" \w*spitze\w* (?:wind)?boe+n?(?:gesch\w+)? byvind vindkast \w*puuska\w*"
        r" poryw\w* порыв\w*"
        r" \w*(?:阵风|瞬間)\w*"
    ),
    Statistic.DEVIATION: any_of(
        r"(?:standard_|std?_|s_)?dev(?:iation)? st?dev stdv? [nsew]{0,3}sd sig sigma dispersion"
        r" ecart(?:_type)? desvio(?:_padrao)?"
    ),
    Statistic.HIGHEST: any_of(
        r"max(?:i\w*)? maks\w* mx peak pk pointe fastest hi high highest макс\w*"
        r" \w*(?:最大|极大)\w*"
    ),
    Statistic.LOWEST: any_of(r"min mini minim\w* low lowest"),
    Statistic.MEAN: any_of(r"avg ave average mean moy\w* medi[ao] mittel\w*"),
}
ABBREVIATIONS = {
    "fxx?|fx_10|fxi|fxi3s|hg|wpgt|wsf5|wsfg": (Statistic.GUST, 3),
    "fhx": (Statistic.HIGHEST_MEAN, 3600),
    "fxy|hm": (Statistic.HIGHEST_MEAN, 600),
    "wsf2": (Statistic.HIGHEST_MEAN, 120),
    "mxspd": (Statistic.HIGHEST_MEAN, None),
}
"""The met offices' whole names, with the seconds over which each is averaged."""

WIND = any_of(
    r"winds? wnd vents? ventos? viento \w*vind wiatru? vant(?:ului)? ruzgar angin"
    r" ветер ветра anem\w*"
)
SPEED = any_of(
    r"\w*speeds? \w*spd ws hws wind_sp wsp wvel \w*velocity vitesses? vit veloci(?:dad\w*|ta)"
    r" vel ff sknt sfcwind awnd wdsp vmoy \w*geschwindigkeit \w*snelheid \w*hastighe[dt]"
    r" \w*nopeus predkosc rychlost viteza h[iı]z[iı]? kecepatan скорость سرعة \w*[风風]速\w*"
)
DIRECTION = any_of(
    r"\w*directions? \w*dir wd hwd dd ddd drct direc+ao direccion direzione vane rumo \w*richtung"
    r" \w*richting \w*riktning \w*retning \w*suunta kierunek directia yonu arah направление اتجاه"
    r" \w*[风風]向\w* ^d(?=_(?:\d+_(?:m_)?)?deg)"
)
SHORT_DIRECTION = any_of(r"\w*dir wd dd ddd")
BESIDE_A_DIRECTION = any_of(
    r"\d+ [a-z] [nsew]{2,3} ft at avg ave mean average moy\w* medi[oa] deg\w* graus rad\w* true"
    r" ch smp wvt wvc vec\w* from to"
)
TOWARDS = any_of(
    r"towards? (?:blow|go|head)\w*_to to_dir\w* dir\w*_to(?!_(?:true|north|mag|grid|the|n\b))"
    r" downwind oceanographic vers para_onde hacia"
)
FROM_A_HEADING = any_of(r"rel(?:ative)?(?!_to_(?:\w+_)?north) apparent misalign\w* offset")
NOT_WIND = any_of(
    r"other chill run vert vertical z_wind shear power energy rotor generator shaft rpm current"
    r" water wave waves sound ship vehicle fan friction stress cubed? sector class height hauteur"
    r" altura time heure hora date rain precip\w* swell soil nacelle_(?:dir\w*|position) yaw"
    r" factor ratio cnr"
)
OTHER_QUANTITIES = any_of(
    r"electricity power energy production output generation puissance potencia energi[ea]"
    r" capacity rain\w* precip\w* prcp pluie chuva snow\w* evap\w* \w*radia\w* ghi dni dhi"
    r" sunshine humid\w* temp temperatur\w* pressures? batt\w* voltage visibility"
    r" years? months? days? doy hours? minutes? annee mois jour heure id index record unnamed"
)
IDLE = any_of(
    r"\d+\w* cup sonic lidar sodar mast horizontal upper lower top bottom at a of de du do del m s"
    r" ms mps km h kmh kph mph kts? knots? deg\w* pct percent daily hourly"
)
"""Words that say nothing of what is measured."""

COMPONENT = re.compile(
    r"(?:\d+ m )?(?:wind (?:speed )?|vent |vento |component\w* |composante )*"
    r"(?:(?P<east>u|ux|uwnd|ugrd|uas|ua|uwind|zonale?|eastward)"
    r"|v|vy|uy|vwnd|vgrd|vas|va|vwind|meridional|meridien(?:ne)?|northward)"
    r"(?: (?:wind|component|comp|of|at|speed|velocity|avg|mean|m|maboveground|h ?pa|mb"
    r"|(?P<height>\d+)))*"
)
OF_A_COMPONENT = any_of(r"\w*componente?s? composante zonale? meridional eastward northward")
ALOFT = any_of(r"\d+_(?:h_?pa|mb|mbar) (?:[5-9][05]0|9[27]5|1000)$ ^[uv]_250$")
"""A pressure level, which is no height."""
SHORTHAND = re.compile(
    r"(?:v|anem\w*|(?P<vane>d)) (?:[1-9] )?[1-9]\d\d?(?: (?:\d+|[a-dm]|[nsew]{1,3}|ms|mps|deg))*"
)
"""A mast's own names, as in "v49Avg1" and "d49Avg"."""

SITE_QUANTITIES = {
    Quantity.STATION: r"(?:(?:id|code|codigo|cod|cd|num|no) (?:de |da )?)?"
    r"(?:stations?|stn|sta|site|estac(?:ao|ion)|poste|icao|wmo|origin|airport|mast|location|buoy)"
    r"(?: ?(?:id|code|no|nr|number|num))?",
    Quantity.STATION_NAME: r"(?:(?:station|site|stn) ?)?name|nome?(?: \w+)*|nombre"
    r"|city|ville|cidade",
    Quantity.LATITUDE: r"lat(?:itude?)?(?: (?:y|deg\w*|n|north|dd))*",
    Quantity.LONGITUDE: r"(?:lon|long|lng|longitude?)(?: (?:x|deg\w*|e|east|dd))*",
    Quantity.ELEVATION: r"(?:station |site )?(?:elev|elevation|altitude?|height (?:asl|a?msl)"
    r"|height above (?:msl|(?:mean )?sea level))(?: m| ft)?",
    Quantity.UNIT: r"(?:(?:wind|speed|ws) )*(?:units?|unites?|unidades?)",
    Quantity.HEIGHT: r"(?:(?:sensor|measurement|(?P<of_wind>anemometer|w|wind|ws|w?speed)) )*"
    r"(?:height|hauteur|altura)(?: m| ft)?",
}

OF_THE_AIR = any_of(
    r"air\w* ar aire luft\w* amb\w* tamb out outside outdoor ext exterieure? extern\w* aussen\w*"
    r" dry\w* seco sec abri tair tas ta tdry atmos\w* patm station stn estacao surface sfc qfe"
    r" abs absolute cbl"
)
BESIDE_THE_AIR = any_of(
    r"\d+ (?<!^)[a-gi-z] ^[thp](?=_\d) ft meters? metres? at de du da do of in the en avg ave"
    r" mean average moy\w* h_pa hg bar medi[oa] smp ins inst\w* pto hourly daily horaria diaria"
    r" deg\w* celsius fahrenheit kelvin o[cf] [hk]?pa mb mbar (?:in|mm)?hg atm percent pct rel"
    r" relativ[ea] point ponto ch sensor met value obs observed main current tenths level agl"
    r" above ground monthly mensal mensuel\w* aut compensada hygro thermo lgr sen"
)
NOT_THE_AIR = any_of(
    r"soil sol solo grass road sea water mer eau agua panel logger int intern\w* inside indoor"
    r" ^in pod cpu case housing cabinet enclosure box board module cell batt\w* gear\w*"
    r" nacelle(?!_(?:amb|ext|out))"
    r" bearing generator oil rotor height elev\w* altitude hauteur altura depth change tend\w*"
    r" diff\w* delta gradient offset slope time heure hora"
)


class AirNames(NamedTuple):
    """`short` names stand for other things too, so only the values can confirm them."""

    quantity: Quantity
    dimension: Dimension
    full: re.Pattern[str]
    short: re.Pattern[str]
    other: re.Pattern[str]


AIR = (
    AirNames(
        Quantity.DEW_POINT,
        Dimension.TEMPERATURE,
        any_of(
            r"dew_?point_temp\w* dew\w* dwp[cft] tdew temperatur[ea](?=.*(?:rosee|orvalho))"
            r" rosee orvalho rocio taupunkt\w* [dt]_2_m_?dew d_2_m"
        ),
        any_of("^td ^dp ^dpt"),
        any_of("depression spread"),
    ),
    AirNames(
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
    AirNames(
        Quantity.TEMPERATURE,
        Dimension.TEMPERATURE,
        any_of(
            r"(?:air|luft)?temperatu\w+ (?:air)?temp[cfk]? dry_?bulb tdry tas e?tmp[cf]? tair"
            r" airt\w* air_t[cfk]? t_\d+_m t_?(?:mean|avg|moy|med) tamb"
            r" t_(?:air|amb|ext|out|sous_abri) ta?(?:_deg)?_[cfk]$"
        ),
        any_of(r"^ta ^t$ ^t(?=_\d\d?_(?:avg|mean)$)"),
        any_of(
            r"wet\w* humide umido ground(?<!above_ground) apparent feels? chill skin sky virtual"
            r" potential index heat surface(?!_air)"
        ),
    ),
    AirNames(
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
