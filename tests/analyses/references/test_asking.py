import gzip
import logging
from datetime import UTC, date, datetime, timedelta
from email.utils import format_datetime

import pytest

from harmattan.analyses.references import asking
from harmattan.analyses.references.nasa_power import NASA_POWER
from harmattan.analyses.references.open_meteo import OPEN_METEO
from harmattan.analyses.references.waiting import MustWaitError, PassingError
from harmattan.errors import ProviderError
from harmattan.provider_settings import ProviderSettings
from tests.stand_in import running_stand_in, speed_at

KEY = "s3cret/key"
BROKEN_OFF = b"Unexpected error while streaming data: timeoutReached"
MINUTELY = {"error": True, "reason": "Minutely API request limit exceeded."}


@pytest.fixture
def stand_in():
    with running_stand_in() as stand_in:
        yield stand_in


def ask(stand_in, provider=OPEN_METEO, year=2020, **settings):
    urls = {"nasa_power_url": stand_in.url, "open_meteo_url": stand_in.url}
    asker = asking.Asking(provider, ProviderSettings(**urls, **settings, open_meteo_key=KEY))
    return asker.series(6.0, 45.0, date(year, 2, 28), date(year, 3, 1))


def verdicts(stand_in, reply, **settings):
    """What becomes of a job at each try that gets this reply, up to the one that ends it."""
    stand_in.script = [reply]
    with pytest.raises(PassingError) as raised:
        ask(stand_in, **settings)
    found = [raised.value.verdict(2020, 1)]
    while isinstance(found[-1], MustWaitError):
        found.append(raised.value.verdict(2020, len(found) + 1))
    return [wait.seconds for wait in found[:-1]], str(found[-1])


def refusal(stand_in, *script, **options):
    stand_in.script = list(script)
    with pytest.raises(ProviderError) as raised:
        ask(stand_in, **options)
    return str(raised.value)


@pytest.mark.parametrize("provider", [NASA_POWER, OPEN_METEO], ids=lambda one: one.name)
def test_the_wind_comes_in_utc_and_metres_per_second_at_both_heights(stand_in, provider):
    series = ask(stand_in, provider)
    assert series.times[[0, -1]].astype(str).tolist() == [
        "2020-02-28T00:00:00",
        "2020-03-01T23:00:00",
    ]
    for height_m, speeds in zip(provider.heights_m, series.columns[::2], strict=True):
        assert speeds.tolist() == speed_at(series.times, height_m).tolist()
    assert stand_in.requests[0].get("apikey") == (KEY if provider is OPEN_METEO else None)


def test_it_waits_as_long_as_it_is_told_up_to_an_hour(stand_in):
    def first_wait(status, header):
        return verdicts(stand_in, (status, {"Retry-After": header}, b""))[0][:1]

    soon = format_datetime(datetime.now(UTC) + timedelta(seconds=200), usegmt=True)
    assert first_wait(429, 7) == [7]
    assert first_wait(503, soon) == [pytest.approx(170, abs=30)]
    assert "a wait of 120 minutes" in verdicts(stand_in, (429, {"Retry-After": 7200}, b""))[1]
    assert first_wait(429, 7200) == []


def test_it_outwaits_a_limit_per_minute_and_then_gives_up(stand_in):
    waits, message = verdicts(stand_in, (429, {}, MINUTELY))
    assert "Open-Meteo has had too many requests (HTTP 429: Minutely API" in message
    assert 60 < sum(waits) < 120


def test_an_hourly_limit_is_waited_out_until_the_next_hour(stand_in):
    waits, _ = verdicts(stand_in, (429, {}, {"reason": "Hourly API request limit exceeded."}))
    assert (datetime.now(UTC) + timedelta(seconds=waits[0])).minute == 0


def test_a_reply_that_trickles_is_given_up_like_one_that_never_comes(stand_in):
    stand_in.pause_s = 0.01
    waits, message = verdicts(stand_in, None, provider_reply_seconds=0.2)
    assert "gave no whole reply in 0.2 s, in 2 tries" in message
    # Between its two tries, another job may have one.
    assert sum(waits) + 3 * ProviderSettings().provider_reply_seconds < 120


def test_a_key_on_the_free_host_is_explained_and_not_sent_on(stand_in):
    stand_in.is_free_host = True
    assert "HARMATTAN_OPEN_METEO_URL to https://customer-archive-api." in refusal(stand_in)
    assert len(stand_in.requests) == 1


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((429, {}, {"reason": "Daily API request limit exceeded."}), "Daily API request limit"),
        ((302, {"Location": "/v1/archive"}, b""), "refused the request (HTTP 302)"),
        ((200, {}, b"<html>Sign in</html>"), "not the wind asked for"),
        ((200, {}, {"hourly": {"time": []}}), "hourly.wind_speed_10m"),
        ((200, {}, b" " * (asking.MAX_REPLY_BYTES + 1)), "over 8 MiB"),
        ((200, {"Content-Encoding": "gzip"}, gzip.compress(bytes(10**7))), "over 8 MiB"),
    ],
    ids=["daily", "redirect", "page", "no wind", "large", "large unpacked"],
)
def test_what_waiting_cannot_mend_fails_at_once(stand_in, reply, words):
    assert words in refusal(stand_in, reply)
    assert len(stand_in.requests) == 1


def test_a_reply_in_another_unit_or_on_another_clock_is_refused(stand_in):
    days = {"latitude": "6", "longitude": "45", "start_date": "2020-01-01"}
    variables = OPEN_METEO.query(6, 45, date(2020, 1, 1), date(2020, 1, 1))["hourly"]
    in_kmh = stand_in.reply("/v1/archive", days | {"end_date": "2020-01-01", "hourly": variables})
    assert "should be 'm/s'" in refusal(stand_in, in_kmh)
    query = NASA_POWER.query(6, 45, date(2020, 1, 1), date(2020, 1, 1))
    solar = stand_in.reply(NASA_POWER.path, query | {"time-standard": "LST"})
    assert "should be 'UTC'" in refusal(stand_in, solar, provider=NASA_POWER)


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ((502, {}, b"Bad gateway"), "failed (HTTP 502)"),
        ((200, {"Content-Length": 99}, b"{"), "could not be reached"),
        ((200, {}, BROKEN_OFF), BROKEN_OFF.decode()),
        ((200, {}, b'{"hourly": {"time": [' + b'"2020",' * 99 + BROKEN_OFF), "timeoutReached"),
        ((200, {}, b""), "broke off its reply (nothing)"),
    ],
    ids=["502", "cut short", "text", "text after data", "empty"],
)
def test_a_fault_is_tried_again_a_few_times(stand_in, reply, words):
    waits, message = verdicts(stand_in, reply)
    assert (waits, words in message) == ([1, 2, 4], True)


def test_the_key_reaches_no_log_and_no_error(stand_in, caplog):
    caplog.set_level(logging.DEBUG)
    echo = {"error": True, "reason": f"The key {KEY} in apikey=s3cret%2Fkey is not valid"}
    message = refusal(stand_in, (400, {}, echo))
    assert "is not valid" in message
    assert "s3cret" not in message + caplog.text
