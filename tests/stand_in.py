"""NASA POWER and Open-Meteo on loopback, with their documented defaults, layouts and errors.

Its wind is a known function of UTC time, so a request that leaves out the clock, the unit or the
model gets other values, as it would from the providers.
"""

import json
import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlencode, urlsplit

import numpy as np

HOUR = np.timedelta64(1, "h")
POWER_FAILED = "The POWER Hourly API failed to complete your request"


def speed_at(times, height_m):
    hours = times.astype("datetime64[h]").astype(int)
    at_10_m = 5 + 2 * np.sin(hours / 17) + np.sin(hours / 131) + np.cos(hours * np.pi / 12)
    return (at_10_m * (height_m / 10) ** 0.2).round(2)


def direction_at(times):
    return (times.astype("datetime64[h]").astype(int) * 7 % 360).astype(float)


class StandIn:
    """`script` holds replies (status, headers, body) to give first. None answers as usual.

    With `pause_s`, a body trickles: it comes byte by byte, so many seconds apart.
    """

    def __init__(self):
        self.url, self.requests, self.script = "", [], []
        self.is_missing = lambda times: np.zeros(len(times), bool)
        self.before_reply = lambda: None
        self.is_free_host = False
        self.pause_s = 0

    def reply(self, path, query):
        self.requests.append(query)
        self.before_reply()
        if self.script and (scripted := self.script.pop(0)):
            return scripted
        if self.is_free_host and "apikey" in query:
            return 303, {"Location": f"{self.url}/customer{path}?{urlencode(query)}"}, b""
        answer = {"/api/temporal/hourly/point": self._power, "/v1/archive": self._open_meteo}
        status, body = answer[path](query) if path in answer else (404, {"detail": "Not Found"})
        return status, {}, body

    def _values(self, times, height_m, is_speed, missing, factor=1):
        values = speed_at(times, height_m) * factor if is_speed else direction_at(times)
        return np.where(self.is_missing(times), missing, values).tolist()

    def _power(self, query):
        required = ("parameters", "community", "latitude", "longitude", "start", "end")
        if absent := [name for name in required if name not in query]:
            return 422, {"detail": [{"loc": ["query", absent[0]], "msg": "Field required"}]}
        if query["start"] < "20010101":
            return 422, {"header": POWER_FAILED, "messages": ["The data starts at 2001/01/01."]}
        stamps = _hours(*(f"{d[:4]}-{d[4:6]}-{d[6:]}" for d in (query["start"], query["end"])))
        if len(stamps) > 5 * 8784:
            return 422, {"header": POWER_FAILED, "messages": ["Shorten the time extent."]}
        clock, names = query.get("time-standard", "LST").upper(), query["parameters"].split(",")
        times = stamps - HOUR * (0 if clock == "UTC" else round(float(query["longitude"]) / 15))
        keys = [stamp.replace("-", "").replace("T", "") for stamp in stamps.astype(str).tolist()]
        values = {n: self._values(times, int(n[2:-1]), n[1] == "S", -999.0) for n in names}
        position = [float(query["longitude"]), float(query["latitude"]), 12.0]
        return 200, {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": position},
            "properties": {
                "parameter": {n: dict(zip(keys, values[n], strict=True)) for n in names}
            },
            "header": {"api": {"version": "v2.8.0"}, "fill_value": -999.0, "time_standard": clock},
            "messages": [],
            "parameters": {n: {"units": "m/s" if n[1] == "S" else "Degrees"} for n in names},
        }

    def _open_meteo(self, query):
        if not "1940-01-01" <= query.get("start_date", "") <= query.get("end_date", ""):
            return 400, {"error": True, "reason": "Parameter 'start_date' is out of allowed range"}
        times, names = _hours(query["start_date"], query["end_date"]), query["hourly"].split(",")
        unit, factor = ("m/s", 1) if query.get("wind_speed_unit") == "ms" else ("km/h", 3.6)
        factor *= 1 if query.get("models") == "era5" else 1.1
        hourly = {
            name: self._values(times, int(name.split("_")[2][:-1]), "speed" in name, None, factor)
            for name in names
        }
        return 200, {
            "latitude": float(query["latitude"]),
            "longitude": float(query["longitude"]),
            "utc_offset_seconds": 0,
            "timezone": "GMT",
            "hourly_units": {"time": "iso8601"} | {n: unit if "speed" in n else "°" for n in names},
            "hourly": {"time": np.datetime_as_string(times, "m").tolist()} | hourly,
        }


def _hours(first_day, last_day):
    return np.arange(np.datetime64(first_day, "h"), np.datetime64(last_day, "h") + 24 * HOUR, HOUR)


@contextmanager
def running_stand_in():
    stand_in = StandIn()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            url = urlsplit(self.path)
            status, headers, body = stand_in.reply(url.path, dict(parse_qsl(url.query)))
            data = body if isinstance(body, bytes) else json.dumps(body).encode()
            self.send_response(status)
            for name, value in ({"Content-Length": len(data)} | headers).items():
                self.send_header(name, str(value))
            with suppress(ConnectionError):
                self.end_headers()
                while stand_in.pause_s and data:
                    data = data[self.wfile.write(data[:1]) :]
                    time.sleep(stand_in.pause_s)
                self.wfile.write(data)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        stand_in.url = f"http://127.0.0.1:{server.server_port}"
        thread = threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True)
        thread.start()
        try:
            yield stand_in
        finally:
            server.shutdown()
