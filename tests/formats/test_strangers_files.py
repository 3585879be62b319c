"""Files of many makers, and small inputs that each show one fault, against their manifests.

A manifest may allow an obscure height, position or density to stay unread. None is allowed here.
"""

import numpy as np
import pytest

from harmattan.analyses.source.summary import summarise
from harmattan.errors import InputError
from tests.formats.helpers import load
from tests.helpers import codes
from tests.shared_data import ABOUT_FITS, folder_cases, shared_path

# These stamp the end of each period, and their manifests give the stamps as written.
STEPS_S = {
    "davis_weatherlink_argentina.txt": 600,
    "davis_weatherlink_spain.txt": 600,
    "midas_mean_wind_bracknell.csv": 3600,
    "solaranywhere_burlington.csv": 300,
    "toa5_malawi_namitambo.csv": 3600,
    "toa5_mauritius_farm.dat": 600,
    "windcube_v1_kassel.sta": 600,
    "windcube_v2_kassel.sta": 600,
}


def facts(contents, step_s=0):
    wind = contents.wind
    found = summarise(wind).model_dump() | vars(contents.site)
    if getattr(wind, "times", None) is not None:
        found["time_step_s"] = wind.timeline and wind.timeline.steps[0]
        first, last = wind.times[[0, -1]] + np.timedelta64(step_s, "s")
        found |= {"start": f"{first}Z", "end": f"{last}Z", "start_hour_utc": first.item().hour}
    if getattr(wind, "directions", None) is not None:
        found["first_direction"] = wind.directions[0]
        found["direction_count"] = np.isfinite(wind.directions).sum()
    if contents.pressure_column and contents.temperature_column:
        found["air_density"] = np.nanmean(wind.pressures_pa / (287.05 * wind.temperatures_k))
    return found


@pytest.mark.parametrize(
    ("path", "entry"),
    folder_cases("more_data")
    + folder_cases("strangers")
    + folder_cases("cases", without=ABOUT_FITS),
)
def test_each_file_gives_its_manifest_values(path, entry):
    expected = dict(entry["expected"])
    not_offered = expected.pop("not_offered", None)
    expected.pop("or_refused", None)
    if expected.get("refused"):
        with pytest.raises(InputError, match=r"no (wind )?speed") as raised:
            load(path.read_bytes(), **entry["options"])
        assert not_offered not in getattr(raised.value, "choices", [])
        return
    contents = load(path.read_bytes(), **entry["options"])
    found = facts(contents, STEPS_S.get(path.name, 0))
    for key, value in expected.items():
        if key == "warning":
            assert value in codes(contents)
        elif key == "mean_above":
            assert found["mean"] > value
        elif key == "start_hour_utc":
            assert found[key] in value
        elif key == "air_density":
            # Of several thermometers, the manifests take the lowest and we the nearest to the wind.
            assert found.get(key) == pytest.approx(value, abs=5e-4)
        elif key == "first_direction_or_none":
            assert found["first_direction"] == pytest.approx(value, abs=1e-3)
        elif key == "not_direction_column":
            assert contents.direction_column != value
        else:
            # Figures are held to the digits that the manifest gives.
            decimals = len(str(value).partition(".")[2]) if isinstance(value, float) else 6
            assert found.get(key) == pytest.approx(value, abs=10.0 ** -max(decimals, 2)), key


def stranger(name, **options):
    return load(shared_path(f"more_data/{name}").read_bytes(), **options)


def test_the_outdoor_temperature_of_a_home_station_is_read():
    contents = stranger("davis_weatherlink_spain.txt", speed_column="Wind Speed", unit="km/h")
    assert (contents.temperature_column, contents.direction_column) == ("Temp Out", "Dir")
    assert contents.wind.temperatures_k[0] == pytest.approx(273.15 + 8.2)


def test_a_lidar_has_one_speed_at_each_height_and_no_temperature_from_its_case():
    contents = stranger("windcube_v2_kassel.sta", height_m=98)
    assert (contents.speed_column, contents.wind.temperatures_k) == ("98m Wind Speed (m/s)", None)


def test_a_broken_barometer_gives_no_density():
    contents = stranger("toa5_mauritius_farm.dat", speed_column="WS_ms_Avg")
    assert contents.wind.pressures_pa is None
    assert "implausible_air_density" in codes(contents)
