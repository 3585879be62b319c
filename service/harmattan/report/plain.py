"""Warnings are worded for someone who writes requests. A report's reader does not."""

import re

_NAMES = {
    "air_density": "the air density",
    "direction_column": "the direction column",
    "elevation_m": "the elevation",
    "height_m": "the anemometer's height",
    "hub_height_m": "the hub height",
    "justus_mikhail": "the Justus–Mikhail profile",
    "log_law": "the logarithmic law",
    "max_speed": "a highest speed",
    "monthly_fraction": "the share of each month",
    "power_law": "the power law",
    "roughness_m": "the roughness length in metres",
    "shear_exponent": "the shear exponent",
    "speed_column": "the speed column",
    "time_column": "the time column",
}
_PHRASES = {
    "Pass ": "Give ",
    ", pass unit ": ", give the unit ",
    ", pass ": ", give ",
    "or pass ": "or give ",
    "the scheme window": "an experiment on unbroken windows",
}
_NAME = "|".join(_NAMES)
# Text in quotes is the user's own, and is matched only to be passed over.
_TERM = re.compile(
    rf'"[^"]*"|\b(?:the )?(?P<name>{_NAME})\b(?: profile)?(?P<value>=)?|{"|".join(_PHRASES)}'
)


def in_plain_words(message: str) -> str:
    """With the names of request fields put into words."""

    def reworded(term: re.Match[str]) -> str:
        if term["name"] is None:
            return _PHRASES.get(term[0], term[0])
        words = _NAMES[term["name"]] + (" as " if term["value"] else "")
        return words if term.start() else words[0].upper() + words[1:]

    return _TERM.sub(reworded, message)
