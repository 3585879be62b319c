"""`import harmattan` keeps its released names, arguments and result fields."""

import pytest

import harmattan
from tests.api.live import wind_csv
from tests.compatibility.library_names import library
from tests.compatibility.released import each_release

MODELS = {
    "fit": "Fit",
    "mixtures": "Mixture",
    "sampling_experiment": "Sampling",
    "assess": "Assessment",
    "extremes": "Extremes",
}
HISTOGRAM = {"edges": [0, 2, 4, 6, 8, 10], "counts": [190, 410, 280, 100, 20]}


def missing(names, holder):
    return [name for name in names if not hasattr(holder, name)]


@each_release()
def test_every_function_and_class_takes_its_arguments(release):
    assert harmattan.__version__
    today = library()["arguments"]
    for name, old in release.library["arguments"].items():
        new = {one["name"]: one for one in today[name]}
        by_position = [one["name"] for one in old if one["kind"].startswith("POSITIONAL")]
        assert list(new)[: len(by_position)] == by_position, name
        assert {one["name"]: new[one["name"]]["kind"] for one in old} == {
            one["name"]: one["kind"] for one in old
        }
        assert required(new.values()) <= required(old), name


def required(arguments):
    return {one["name"] for one in arguments if one["required"] and "VAR" not in one["kind"]}


@each_release(lambda release: ["bases", "fields"])
def test_every_class_keeps_its(release, name):
    today = library()[name]
    for class_name, old in release.library[name].items():
        assert set(old) <= set(today[class_name]), class_name


@each_release()
def test_read_takes_every_option(release):
    parameters = release.operations["preview_dataset"]["parameters"]
    contents = harmattan.read(wind_csv(), **{one["name"]: None for one in parameters})
    assert len(contents.wind.speeds) == 200
    with pytest.raises(harmattan.InputError, match="colour"):
        harmattan.read(wind_csv(), colour=None)


@each_release(lambda release: [name for name in MODELS if name in release.library["arguments"]])
def test_an_analysis_takes_every_option_and_gives_every_field(release, name):
    analyse, schemas = getattr(harmattan, name), release.openapi["components"]["schemas"]
    options = dict.fromkeys(schemas[f"{MODELS[name]}Request"]["properties"]) | {"height_m": 10}
    if name == "extremes":
        options["wind"] = harmattan.read(wind_csv(3 * 8760))
    else:
        options["histogram"] = HISTOGRAM
    result = analyse(**options)
    assert type(result).__name__ == f"{MODELS[name]}Result"
    assert missing(schemas[f"{MODELS[name]}Result"]["properties"], result) == []
    with pytest.raises(harmattan.InputError, match="colour"):
        analyse(**options, colour=None)


def test_an_error_is_caught_by_the_same_classes():
    with pytest.raises(harmattan.AmbiguousInputError) as caught:
        harmattan.read(b"date,speed (m/s)\n01/02/2020,3\n03/04/2020,5\n")
    error = caught.value
    assert {harmattan.InputError, harmattan.HarmattanError, ValueError} <= set(type(error).__mro__)
    assert (error.code, error.option) == ("ambiguous_input", "day_first")
    assert error.choices == ["true", "false"]
