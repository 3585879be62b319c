import ast
import pickle
import re
from pathlib import Path

import pytest

import harmattan
from harmattan import errors
from harmattan.i18n import LANGUAGES, speaking, translate
from harmattan.reasons import because, failure_for_person, for_person
from harmattan.reasons.catalogue import CATALOGUE, ENTRIES

PACKAGE = Path(harmattan.__file__).parent
FOR_PROGRAMMERS = re.compile(
    r"\bcurl\b|/v1|\b(GET|POST|PATCH|DELETE|Pass|dataset|bbox)\b|HARMATTAN_|`|\[|\s--\w|\w[_=]\w"
)
TYPED_ON_THE_PAGE = {"channel_unreadable"}


def calls(folder, named):
    for path in folder.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and named(ast.unparse(node.func)):
                yield path, node


def is_written_out(node):
    """Whether a message is a string of its own, and no `because` with some English after it."""
    if isinstance(node, ast.BinOp):
        return is_written_out(node.left)
    return isinstance(node, ast.JoinedStr | ast.Constant)


def test_each_reason_has_one_entry():
    assert len(CATALOGUE) == len(ENTRIES)


def test_every_error_and_question_of_the_readers_has_a_reason():
    raises = re.compile(r"(?!Value|Type)[A-Z]\w+Error|choice_needed|_order_needed|.*\.question")
    found = list(calls(PACKAGE / "formats", raises.fullmatch))
    assert len(found) > 100
    bare = [
        f"{path.name}:{call.lineno}"
        for path, call in found
        if any(map(is_written_out, call.args[:1]))
    ]
    for path in (PACKAGE / "formats").rglob("*.py"):
        bare += [
            f"{path.name}:{node.lineno}"
            for node in ast.walk(ast.parse(path.read_bytes()))
            if isinstance(node, ast.Assign)
            and ast.unparse(node.targets[0]) in ("cause", "message")
            and is_written_out(node.value)
            and " " in ast.unparse(node.value)
        ]
    assert bare == []


def test_each_call_gives_the_values_that_its_reason_names():
    found = [call for _, call in calls(PACKAGE, "because".__eq__)]
    assert len(found) > 200
    wrong = []
    for call in found:
        entry, given = CATALOGUE[call.args[0].value], {word.arg for word in call.keywords}
        opening = entry.wording[0]
        can_open = None in given or any(given.issuperset(say.names) for say in opening)
        if not can_open or given - {None, *entry.value_names}:
            wrong.append(entry.code)
    assert wrong == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_person_is_never_told_of_curl_routes_or_options(language):
    with speaking(language):
        said = [
            (entry.code, re.sub(r"\{[^}]*\}", "", translate(say.for_reader)))
            for entry in ENTRIES
            for say in entry.sayings
        ]
    assert {code for code, text in said if FOR_PROGRAMMERS.search(text)} == TYPED_ON_THE_PAGE


def test_every_kind_of_error_can_be_said_without_a_reason():
    kinds = [kind for kind in vars(errors).values() if hasattr(kind, "code")]
    with speaking("fr"):
        said = {kind.code: for_person(kind.code, None, {}) for kind in kinds}
    assert said["not_found"].startswith("Cet élément est introuvable.")
    assert said["error"] == said["internal_error"]
    assert said["quota_exceeded"] == said["disk_full"]
    assert list(said.values()).count(said["invalid_input"]) == 1


def test_an_error_is_whole_after_pickling():
    error = errors.TooManyError(because("queue_full", most=3), limit="max_jobs", retry_after_s=9)
    error.place_in("a.csv")
    copy = pickle.loads(pickle.dumps(error))
    assert (type(copy), str(copy), copy.retry_after_s) == (errors.TooManyError, str(error), 9)
    assert (copy.detail.reason, copy.detail.values) == (
        "queue_full",
        {"most": 3, "in_file": "a.csv"},
    )


def test_a_failure_of_an_earlier_release_keeps_its_message():
    failure = {"code": "not_found", "message": "There is no dataset 7."}
    assert failure_for_person(failure) == "There is no dataset 7."
    with speaking("fr"):
        assert re.fullmatch(
            r"Cet élément .* \(There is no dataset 7\.\)", failure_for_person(failure)
        )
