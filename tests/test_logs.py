import json
import logging

import pytest

from harmattan.logs import JsonFormatter, TextFormatter


@pytest.mark.parametrize("formatter", [JsonFormatter(), TextFormatter()], ids=["json", "text"])
@pytest.mark.parametrize(
    "text",
    [
        "postgresql://wind:c0ffee@db:5432/wind",
        "postgresql://wind:x@c0ffee@db/wind",
        "postgresql://db/wind?password=c0ffee&sslmode=require",
        "host=db password='x c0ffee'",
        "{'password': 'c0ffee'}",
        "/v1/hmk_0123456789_c0ffee",
    ],
)
def test_secrets_are_hidden_in_messages_fields_and_exceptions(formatter, text):
    error = ValueError(text)
    record = {
        "msg": "at %s",
        "args": (text,),
        "where": error,
        "exc_info": (ValueError, error, None),
    }
    line = formatter.format(logging.makeLogRecord(record))
    assert "c0ffee" not in line
    assert line.count("***") == 3


def test_a_users_text_cannot_start_a_line_of_its_own():
    record = logging.makeLogRecord({"msg": "request", "path": "/a\n\x1b[2Jb", "status": 404})
    assert TextFormatter().format(record).isprintable()
    assert json.loads(JsonFormatter().format(record)).items() >= {"status": 404}.items()
