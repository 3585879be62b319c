import json

import pytest

from tests.api.live import body, problem, upload

FRENCH = {"Accept-Language": "fr-SN, en;q=0.5"}
AMBIGUOUS = b"date,speed\n\n01/02/2020,3\n02/02/2020,4\n"
CURVE = {"speeds": [3, 12, 11.5, 25], "power_kw": [0, 850, 850, 850]}


def message(response, status=422):
    return problem(response, status)["message"].replace("\u00a0", " ")


def test_a_question_gives_its_reason_in_french_and_keeps_its_detail(client):
    asked = problem(client.post("/v1/datasets", content=AMBIGUOUS, headers=FRENCH))
    assert (asked["code"], asked["reason"]) == ("ambiguous_input", "date_order_unsettled")
    assert asked["values"] == {"line": 3, "cell": "01/02/2020", "day": 1, "month": 2}
    assert asked["detail"] == (
        'Line 3: "01/02/2020" may be 1 February or 2 January, and no other date in the file '
        "settles it. Pass day_first=true or day_first=false."
    )
    assert asked["message"].replace("\u00a0", " ") == (
        "Ligne 3 : « 01/02/2020 » peut être le 1 février ou le 2 janvier, et aucune autre date du "
        "fichier ne permet de trancher."
    )
    listed = {entry["reason"]: entry for entry in body(client.get("/v1/errors"))}
    assert set(listed[asked["reason"]]["values"]) == set(asked["values"])


def test_the_file_at_fault_is_named_among_several(client):
    files = [("file", ("a.csv", b"speed\n3\n4\n")), ("file", ("b.json", b'{"speeds": [1,\n'))]
    assert message(client.post("/v1/datasets", files=files, headers=FRENCH)).startswith(
        "Dans « b.json » : Le JSON est endommagé"
    )


@pytest.mark.parametrize(
    ("turbine", "english", "french"),
    [
        (
            {"hub_height_m": 5000, "power_curve": CURVE | {"speeds": [3, 12, 13, 25]}},
            "Hub height (m): the value must be at most 1,000.",
            "Hauteur de moyeu (m) : la valeur doit être d’au plus 1\u202f000.",
        ),
        (
            {"hub_height_m": 50, "power_curve": CURVE},
            "Power curve, point 3: 11.5 m/s comes after 12 m/s.",
            "Courbe de puissance, point 3 : 11,5 m/s vient après 12 m/s.",
        ),
        (
            {"hub_height_m": 50, "power_curve": CURVE | {"speeds": [3, 120, 130, 250]}},
            "Power curve, point 2: the value must be at most 100.",
            "Courbe de puissance, point 2 : la valeur doit être d’au plus 100.",
        ),
    ],
)
def test_a_field_is_named_as_the_page_names_it(client, turbine, english, french):
    request = {"speeds": [3, 4, 5], "turbines": [turbine]}
    assert message(client.post("/v1/assessments", json=request)).startswith(english)
    assert message(client.post("/v1/assessments", json=request, headers=FRENCH)).startswith(french)


def test_an_error_without_a_reason_is_said_in_the_language_of_the_address(client):
    response = client.get("/v1/nothing", params={"lang": "FR"})
    assert message(response, 404).startswith("Cet élément est introuvable.")
    assert "Accept-Language" in response.headers["vary"]


def test_a_stored_failure_is_worded_for_the_page(client):
    calm = upload(client, b"speed (m/s)\n0\n0\n0\n")["id"]
    refused = problem(client.post("/v1/fits", json={"dataset_id": calm}))
    failure = {name: refused[name] for name in ("code", "reason", "values")} | {"message": ""}
    said = client.get("/page/words/error", params={"lang": "fr", "error": json.dumps(failure)})
    assert said.text.startswith("Tous les relevés sont des calmes")
    problem(client.get("/page/words/error", params={"error": "[]"}))
