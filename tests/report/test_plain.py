import pytest

from harmattan.report.content import Plot
from harmattan.report.html import write_html
from harmattan.report.plain import in_plain_words
from harmattan.report.plots.canvas import drawn
from tests.report.helpers import reported


@pytest.mark.parametrize(
    ("message", "plain"),
    [
        ("Pass elevation_m or air_density.", "Give the elevation or the air density."),
        ("For that, pass air_density=1.150.", "For that, give the air density as 1.150."),
        (
            "shear_exponent has no effect on the log_law profile.",
            "The shear exponent has no effect on the logarithmic law.",
        ),
        ('The column "max_speed" is a gust.', 'The column "max_speed" is a gust.'),
    ],
)
def test_field_names_become_words_but_quoted_text_stays(message, plain):
    assert in_plain_words(message) == plain


def test_a_report_gives_its_caveats_in_plain_words():
    html = write_html(*reported("assessment", weibull={"shape": 2, "scale": 6}, heights_m=[10]))
    assert "Give the elevation or the air density." in html


@pytest.mark.parametrize(("format", "shown"), [("png", "Lomé […] 2"), ("svg", "Lomé 北京 2")])
def test_letters_that_the_font_lacks_are_marked_in_a_png_only(format, shown):
    plot = Plot("name", "Title", "Caption", "Description", lambda figure: None)
    with drawn(plot, "Lomé 北京 2", format) as figure:
        assert shown in [text.get_text() for text in figure.texts]
