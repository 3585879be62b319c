from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from scipy.stats import weibull_min

from harmattan.example import example_bytes
from harmattan.report.plots.canvas import drawn, render
from tests.report.helpers import KNOT, airport_knots, hourly_file, reported

KNOTS = airport_knots()
CALMS = np.mean(KNOTS == 0)


def airport_plots(**options):
    request = {"speeds": KNOTS.tolist(), "unit": "kt", "methods": ["hybrid_weibull"]} | options
    subject, content = reported("fit", **request)
    return subject.result.fits[0], content.plots


def labelled(axes, start):
    handles, labels = axes.get_legend_handles_labels()
    return next(h for h, label in zip(handles, labels, strict=True) if label.startswith(start))


def test_a_bar_has_the_area_of_its_share_and_the_calms_fill_the_calm_cell():
    _, plots = airport_plots()
    with drawn(plots["histogram"]) as figure:
        heights, edges, _ = labelled(figure.axes[0], "Measured").get_data()
        calm_height, calm_edges, _ = labelled(figure.axes[0], "Calms").get_data()
    counts, _ = np.histogram(KNOTS * KNOT, edges)
    assert heights * np.diff(edges) == pytest.approx(100 * counts / len(KNOTS))
    assert calm_edges == pytest.approx([0, 2.5 * KNOT])
    assert calm_height * 2.5 * KNOT == pytest.approx([100 * CALMS])
    assert "steps of 1\u00a0kt (0.51\u00a0m/s), and each bar spans" in plots["histogram"].caption


def test_a_calm_fraction_is_in_the_marker_and_the_cdf_but_not_in_the_curve():
    fit, plots = airport_plots()
    law = weibull_min(fit.shape, scale=fit.scale)
    with drawn(plots["histogram"]) as figure:
        speeds, density = labelled(figure.axes[0], "hybrid").get_data()
        (marker,) = (line for line in figure.axes[0].lines if line.get_marker() == "o")
    assert density == pytest.approx(100 * (1 - CALMS) * law.pdf(speeds))
    assert speeds[0] >= 2.5 * KNOT
    in_cell = CALMS + (1 - CALMS) * law.cdf(2.5 * KNOT)
    assert marker.get_ydata() == pytest.approx([100 * in_cell / (2.5 * KNOT)])
    assert f"leaves out its calm fraction of {100 * CALMS:.1f}" in plots["histogram"].caption
    with drawn(plots["cdf"]) as figure:
        assert labelled(figure.axes[0], "hybrid").get_xydata()[0] == pytest.approx([0, 100 * CALMS])
        edges, below = labelled(figure.axes[0], "Measured").get_data()
    assert below == pytest.approx([100 * np.mean(edge > KNOTS * KNOT) for edge in edges])


def test_bins_that_fight_the_rounding_or_split_the_calm_cell_are_owned_up_to():
    caption = airport_plots(bin_width=0.8)[1]["histogram"].caption
    assert "uneven from rounding alone" in caption
    assert "wider than the bar" in caption


def test_a_spike_does_not_squeeze_the_histogram_and_is_mentioned():
    _, plots = airport_plots(speeds=[*KNOTS, 120])
    with drawn(plots["histogram"]) as figure:
        assert figure.axes[0].get_xlim()[1] < 15
    assert "Off the plot to the right: 0.02" in plots["histogram"].caption


def test_the_components_add_up_to_the_mixture():
    rng = np.random.default_rng(0)
    speeds = np.r_[2 * rng.weibull(3, 500), 9 * rng.weibull(5, 500)].tolist()
    plot = reported("mixture", speeds=speeds, max_components=2)[1].plots["histogram"]
    with drawn(plot) as figure:
        whole = labelled(figure.axes[0], "2 components").get_ydata()
        parts = [one.get_ydata() for one in figure.axes[0].lines if one.get_label()[:5] == "The 2"]
    assert len(parts) == 2
    assert sum(parts) == pytest.approx(whole)


@pytest.mark.parametrize(
    ("kind", "options"), [("assessment", {}), ("fit", {"group_by": ["sector"]})]
)
def test_an_east_wind_points_right_and_calms_are_in_no_petal(kind, options):
    wind = {"speeds": [0, 0, 2, 4, 4, 4, 4, 2], "directions": [0, 0, 90, 90, 90, 90, 360, "VRB"]}
    plot = reported(kind, **wind, sectors=4, **options)[1].plots["rose"]
    with drawn(plot) as figure:
        time, energy = ([bar.get_height() for bar in axes.patches] for axes in figure.axes)
        figure.draw_without_rendering()
        east = figure.axes[0].patches[1]
        angle = east.get_x() + east.get_width() / 2
        centre, tip = figure.axes[0].transData.transform([(0, 0), (angle, 50)])
    assert time == pytest.approx([12.5, 50, 0, 0])
    assert energy == pytest.approx([100 * 64 / 272, 100 * 200 / 272, 0, 0])
    assert tip[0] > centre[0]
    assert tip[1] == pytest.approx(centre[1])
    assert "calms (25.0" in plot.caption
    assert "unknown direction (12.5" in plot.caption


def test_a_month_without_readings_is_a_cross_and_a_thin_one_is_hatched():
    file = hourly_file(airport_knots(24 * (31 + 28 + 3)))
    plot = reported("assessment", file, method="justus")[1].plots["months"]
    with drawn(plot) as figure:
        bars = {round(b.get_center()[0]): bool(b.get_hatch()) for b in figure.axes[0].patches}
        assert figure.axes[0].lines[0].get_xdata().tolist() == list(range(4, 13))
    assert bars == {1: False, 2: False, 3: True}


@pytest.mark.parametrize(
    ("kind", "options"),
    [
        ("assessment", {"turbines": [{"name": "vestas_v47"}]}),
        ("fit", {"methods": ["hybrid_weibull", "modified_max_likelihood", "wasp", "mixture_em"]}),
        ("sampling_experiment", {"repeats": 5, "monthly_fraction": 0.2}),
    ],
)
def test_words_legends_and_axes_stay_apart_and_in_the_picture(kind, options):
    for plot in reported(kind, example_bytes(), **options)[1].plots.values():
        with drawn(plot, "A station with a long name, " * 9) as figure:
            figure.draw_without_rendering()
            boxes = [
                part.get_tightbbox() for part in (*figure.texts, *figure.legends, *figure.axes)
            ]
            assert all(
                axes.get_xlabel() or axes.get_ylabel() or axes.get_title() for axes in figure.axes
            )
        assert not any(one.overlaps(other) for one, other in combinations(boxes, 2)), plot.name
        assert all(figure.bbox.contains(*corner) for box in boxes for corner in box.corners())


@pytest.mark.parametrize("name", [r"$\frac{$ 5$", "</text><script>&", "北京 \ufffe"])
def test_a_name_is_neither_mathtext_nor_markup(name):
    plot = reported("regional_assessment", example_bytes(), options={"name": name}, method="wasp")
    svg = ElementTree.fromstring(render(plot[1].plots["ranking"], "svg", name))
    texts = [element.text.strip() for element in svg.findall(".//{*}text")]
    assert texts.count(name.strip(" \ufffe")) == 2
    assert svg.findall(".//{*}script") == []


def test_threads_draw_the_same_bytes_and_leave_the_settings_alone():
    plots = airport_plots()[1]
    jobs = [(plots["cdf"], "svg", "a"), (plots["power-error"], "png", "b")]
    before, alone = matplotlib.rcParams["font.size"], [render(*job) for job in jobs]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda job: render(*job), jobs * 2)) == alone * 2
    assert matplotlib.rcParams["font.size"] == before
