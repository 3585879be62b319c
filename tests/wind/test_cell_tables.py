import numpy as np

from harmattan.wind.cell_tables import Tabulator


def tables(speed_by_day):
    times = np.array(list(speed_by_day), "datetime64[s]")
    speeds = np.array([list(speed_by_day.values())], np.float32)
    return Tabulator(times, np.ones(len(times))).tables(speeds, [speeds], None, None)


def test_only_years_with_times_are_kept_and_further_years_fall_into_place():
    both = tables({"1700-01-02": 3, "2299-12-30": 5}) + tables({"2020-03-01": 7, "2299-12-31": 6})
    assert both.year_numbers.tolist() == [1700, 2020, 2299]
    assert both.years[0, :, :, 2].sum(axis=1).tolist() == [3, 7, 11]
