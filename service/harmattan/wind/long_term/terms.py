"""What of the reference is to have its long-term mean in the reweighted hours."""

from collections.abc import Iterator

import numpy as np

from harmattan.wind.arrays import Floats
from harmattan.wind.long_term.hours import DAY, YEAR, Hourly, Windows
from harmattan.wind.long_term.pairing import Pairing
from harmattan.wind.records.calendar import months

_CONSTANT = 1e-4
_OF_THE_CLOCK = ("hour", "season")


def _wave(hours_per_turn: int, reference: Hourly) -> list[Floats]:
    angles, places = (
        2 * np.pi * np.arange(hours_per_turn) / hours_per_turn,
        reference.hours % hours_per_turn,
    )
    return [part(angles)[places] for part in (np.sin, np.cos)]


def _groups(reference: Hourly) -> Iterator[tuple[str, float, list[Floats]]]:
    """The name of each group, how hard it pulls against the ridge, and its terms by hour."""
    daily = Windows.of(reference.hours, reference.hours - DAY // 2, DAY + 1).means
    x, east, north = reference.speeds, reference.east, reference.north
    mean, per_speed = daily(x), 1 / np.maximum(x, 0.01)
    yield "speed", 1, [x, x**2, mean]
    yield "direction", 1, [daily(east), daily(north)]
    yield "hour", 1, _wave(DAY, reference)
    yield "unsteadiness", 1, [np.sqrt(np.maximum(daily(x**2) - mean**2, 0))]
    # x cos 2θ and x sin 2θ tell the wind along a valley or a coast from the wind across it.
    yield "axis", 0.5, [daily((north**2 - east**2) * per_speed), daily(east * north * per_speed)]
    # At full strength, the seasons would be extrapolated wildly from a part of a year.
    yield "season", 0.15, _wave(YEAR, reference)


def standardised_terms(pairing: Pairing, trust: float) -> tuple[Floats, list[str]]:
    """Shared slots × terms, as departures from the long term; and the group of each term.

    The shared hours depart from it by their season, and by how unusual the reference was for that
    season. Of the second, only the share `trust` is left in, to be corrected for.
    """
    rows, shared, weights = pairing.long_term_rows, pairing.shared_rows, pairing.long_term_weights
    month, shared_month = (months(pairing.reference.times(of)) - 1 for of in (rows, shared))
    in_month = np.bincount(month, weights, 12)
    # A month that the long term lacks has no usual wind to be held against.
    prior = pairing.prior * (in_month > 0)[shared_month]
    per_month = np.bincount(shared_month, prior, 12) / np.where(in_month > 0, in_month, 1)
    in_season = weights * per_month[month]
    columns, groups = [], []
    for group, strength, terms in _groups(pairing.reference):
        for term in terms:
            long_term, measured = term[rows], term[shared]
            if (deviation := long_term.std()) > _CONSTANT:
                unusual = 0 if group in _OF_THE_CLOCK else prior @ measured - in_season @ long_term
                aim = weights @ long_term / len(rows) + (1 - trust) * unusual
                columns.append(strength * (measured - aim) / deviation)
                groups.append(group)
    return np.reshape(columns, (len(columns), len(shared))).T, groups
