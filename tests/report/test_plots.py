from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from scipy.stats import weibull_min

from harmattan.example import example_bytes
from harmattan.i18n import speaking
from harmattan.report import CONTENTS
from harmattan.report.content import Plot
from harmattan.report.plots.canvas import drawn, render
from tests.report.helpers import KNOT, airport_knots, assert_legible, hourly_file, reported

KNOTS = airport_knots()
CALMS = np.mean(KNOTS == 0)


def airport_plots(**options):
    request = {"speeds": KNOTS.tolist(), "unit": "kt", "methods": ["hybrid_weibull"]} | options
    subject, content = reported("fit", **request)
    return subject.result.fits[0], content.plots


def labelled(axes, start):
    handles, labels = axes.get_legend_handles_labels()
    return next(h for h, label in zip(handles, labels, strict=True) if label.startswith(start))


def sides(bars):
    """Left, right and height of each."""
    corners = np.array([path.vertices[:4] for path in bars.get_paths()])
    return corners[:, 0, 0], corners[:, 2, 0], corners[:, 1, 1]


def tips(axes):
    """The middle of each petal's outer arc, east and north."""
    outlines = [path.vertices[:-1] for path in axes.collections[-1].get_paths()]
    return np.array([outline[len(outline) // 4] for outline in outlines]).round(9)


def test_a_bar_has_the_area_of_its_share_and_the_calms_fill_the_calm_cell():
    _, plots = airport_plots()
    with drawn(plots["histogram"]) as figure:
        lefts, rights, heights = sides(labelled(figure.axes[0], "Measured"))
        *calm_edges, calm_height = sides(labelled(figure.axes[0], "Calms"))
    edges, calm_edges = np.r_[lefts, rights[-1]], np.ravel(calm_edges)
    counts, _ = np.histogram(KNOTS * KNOT, edges)
    assert heights * np.diff(edges) == pytest.approx(100 * counts / len(KNOTS))
    assert calm_edges == pytest.approx([0, 2.5 * KNOT])
    assert calm_height * 2.5 * KNOT == pytest.approx([100 * CALMS])
    assert "steps of 1\u00a0kt (0.51\u00a0m/s), and each bar spans" in plots["histogram"].caption


def test_a_calm_fraction_is_in_the_marker_and_the_cdf_but_not_in_the_curve():
    fit, plots = airport_plots()
    law = weibull_min(fit.shape, scale=fit.scale)
    with drawn(plots["histogram"]) as figure:
        speeds, density = labelled(figure.axes[0], "Hybrid Weibull").get_data()
        (marker,) = (line for line in figure.axes[0].lines if line.get_marker() == "o")
    assert density == pytest.approx(100 * (1 - CALMS) * law.pdf(speeds))
    assert speeds[0] >= 2.5 * KNOT
    in_cell = CALMS + (1 - CALMS) * law.cdf(2.5 * KNOT)
    assert marker.get_ydata() == pytest.approx([100 * in_cell / (2.5 * KNOT)])
    assert f"leaves out its calm fraction of {100 * CALMS:.1f}" in plots["histogram"].caption
    with drawn(plots["cdf"]) as figure:
        assert labelled(figure.axes[0], "Hybrid Weibull").get_xydata()[0] == pytest.approx(
            [0, 100 * CALMS]
        )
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
        time, energy = (tips(axes) for axes in figure.axes)
    assert time == pytest.approx(np.array([[0, 12.5], [50, 0], [0, 0], [0, 0]]))
    shares = np.array([[0, 64], [200, 0], [0, 0], [0, 0]]) / 272
    assert energy == pytest.approx(100 * shares)
    assert "calms (25.0" in plot.caption
    assert "unknown direction (12.5" in plot.caption


def test_a_month_without_readings_is_a_cross_and_a_thin_one_is_hatched():
    file = hourly_file(airport_knots(24 * (31 + 28 + 3)))
    plot = reported("assessment", file, method="justus")[1].plots["months"]
    with drawn(plot) as figure:
        bars = {
            round(left): bool(some.get_hatch())
            for some in figure.axes[0].collections
            for left in sides(some)[0]
        }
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
def test_the_words_of_every_plot_stay_apart_and_in_the_picture(kind, options):
    """In French, whose words are the longer."""
    subject, _ = reported(kind, example_bytes(), **options)
    with speaking("fr"):
        for plot in CONTENTS[kind](subject).plots.values():
            assert_legible(plot)


@pytest.mark.parametrize("name", [r"$\frac{$ 5$", "</text><script>&", "北京 \ufffe"])
def test_a_name_is_neither_mathtext_nor_markup(name):
    plot = reported("regional_assessment", example_bytes(), options={"name": name}, method="wasp")
    svg = ElementTree.fromstring(render(plot[1].plots["ranking"], "svg", name))
    texts = [element.text.strip() for element in svg.findall(".//{*}text")]
    assert texts.count(name.strip(" \ufffe")) == 2
    assert svg.findall(".//{*}script") == []


def test_a_name_in_a_caption_or_a_description_leaves_the_svg_well_formed():
    plot = Plot("name", "Title", "Of <a>\ufffe\x01", "Of <b>\ufffe\x01", lambda figure: None)
    words = "".join(ElementTree.fromstring(render(plot, "svg", "")).itertext())
    assert "Of <a>" in words
    assert "Of <b>" in words


def test_threads_draw_the_same_bytes_and_leave_the_settings_alone():
    plots = airport_plots()[1]
    jobs = [(plots["cdf"], "svg", "a"), (plots["power-error"], "png", "b")]
    before, alone = matplotlib.rcParams["font.size"], [render(*job) for job in jobs]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda job: render(*job), jobs * 2)) == alone * 2
    assert matplotlib.rcParams["font.size"] == before
