"""The process that decodes a workbook, when its caller goes or another kills it."""

from contextlib import closing
from contextvars import copy_context

import psutil
import pytest

from harmattan import hangups
from harmattan.errors import UnavailableError
from harmattan.formats.binary import Decoder
from harmattan.limits import Limits
from tests.processes import has_ended, wait_for


def started(context):
    before = set(psutil.Process().children())
    decoder = context.run(Decoder, "workbook", 0, Limits())
    [process] = set(psutil.Process().children()) - before
    return decoder, process


def test_a_decoder_is_killed_when_its_caller_hangs_up():
    context, caller = copy_context(), hangups.Caller()
    context.run(hangups.waiting.set, caller)
    decoder, process = started(context)
    with closing(decoder):
        caller.hang_up()
        wait_for(lambda: has_ended(process))
        with pytest.raises(hangups.HungUpError):
            context.run(list, decoder.stream("workbook", "decode", data=b""))


def test_a_file_is_not_blamed_when_its_decoder_is_killed_from_outside():
    decoder, process = started(copy_context())
    with closing(decoder):
        process.kill()
        with pytest.raises(UnavailableError, match="stopped from outside, by SIGKILL"):
            list(decoder.stream("workbook", "decode", data=b""))
