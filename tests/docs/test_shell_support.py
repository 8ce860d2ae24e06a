"""The manual page and the completion keep up with the program."""

import os
import re
import subprocess

import pytest
from fences import ROOT

PROGRAM = os.environ["UPWARD"]


def complete(*words):
    script = 'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _upward; echo ${COMPREPLY[*]}'
    command = ["bash", "-c", script, ROOT / "share" / "upward.bash", PROGRAM, *words]
    return subprocess.check_output(command, text=True).split()


@pytest.mark.parametrize(
    ("words", "offers"),
    [
        (["e"], ["embed", "explain"]),
        (["--v"], ["--version"]),
        (["test", "--cou"], ["--count"]),
        (["draw", "--cou"], []),
        (["draw", "a.dot", "-T", "p"], ["png", "pdf"]),
        (["draw", "--direction", ""], ["up", "down", "left", "right"]),
        (["draw", "-o", ""], []),  # left to the shell, which offers files
    ],
)
def test_completion(words, offers):
    assert complete(*words) == offers


def test_the_manual_page_has_just_the_commands_and_options_of_the_program():
    commands = complete("")
    options = {option for command in commands for option in complete(command, "-")}
    page = (ROOT / "share" / "upward.1").read_text().replace("\\-", "-")
    tags = " ".join(re.findall(r"^\.TP\n\.\w+ (.*)", page, re.MULTILINE))
    assert set(re.findall(r"(?<![\w-])--?[a-zA-Z][a-z-]*", tags)) == {*options, *complete("-")}
    assert len(commands) >= 6
    assert set(commands) <= set(tags.split())
