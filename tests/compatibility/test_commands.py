"""Every released command still takes its arguments and flags."""

from tests.compatibility.command_help import interface
from tests.compatibility.released import each_release


@each_release(lambda release: release.commands)
def test_a_command_keeps_its_arguments_and_flags(release, name):
    old, new = release.commands[name], interface(name)
    assert {flag: new["flags"].get(flag) for flag in old["flags"]} == old["flags"]
    assert new["arguments"][: len(old["arguments"])] == old["arguments"]
    assert new["required"] <= old["required"]
