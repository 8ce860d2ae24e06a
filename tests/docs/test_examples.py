"""Runs the manual's examples, each page in an empty folder with a copy of examples/.

A `console` block has commands after `$ ` and what they print, a `pycon` block is a doctest, and a
`cpp` block is a whole program. In what is printed, `...` stands for anything. Blocks marked `sh`
are not run: they install things, or take minutes.
"""

import doctest
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from fences import PAGES, ROOT, code_in, programs

import upward

BUILD = Path(os.environ["UPWARD"]).parent
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def for_each_page_with(language):
    pages = [page for page in PAGES if code_in(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


@pytest.fixture(autouse=True)
def as_a_user(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "build").mkdir()
    (tmp_path / "build" / "upward").symlink_to(BUILD / "upward")
    for name in "geng", "directg":  # only Debian gives them the prefix
        if program := shutil.which(name):
            (tmp_path / "build" / f"nauty-{name}").symlink_to(program)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", str(ROOT / ".venv" / "bin"), prepend=os.pathsep)
    monkeypatch.setenv("PATH", str(tmp_path / "build"), prepend=os.pathsep)


@for_each_page_with("console")
def test_commands(page):
    for block in code_in(page, "console"):
        steps = re.findall(r"^\$ ((?:.*[\\|]\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE)
        assert steps, block
        for command, shown in steps:
            done = subprocess.run(
                ["bash", "-c", command],
                stdin=subprocess.DEVNULL,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                text=True,
            )
            is_as_shown = doctest.OutputChecker().check_output(shown, done.stdout, FLAGS)
            assert is_as_shown, f"$ {command}\n{done.stdout}"


@for_each_page_with("pycon")
def test_python_sessions(page):
    text = "\n".join(code_in(page, "pycon"))
    run_doctests([doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)])


def test_docstrings():
    finder = doctest.DocTestFinder()
    calls = [getattr(upward, name) for name in upward.__all__ if name[0].islower()]
    run_doctests([test for call in calls for test in finder.find(call)])


def run_doctests(tests):
    assert tests
    runner = doctest.DocTestRunner(optionflags=FLAGS)
    for test in tests:
        assert test.examples, test.name
        assert runner.run(test).failed == 0


@for_each_page_with("cpp")
def test_programs(page):
    libraries = [BUILD / "src" / "libupward.a", "-lcadical", "-lplanarity"]
    for program, shown in programs(page):
        Path("main.cpp").write_text(program)
        flags = ["-std=c++20", "-Wall", "-Wextra", "-Werror", "-I", ROOT / "include"]
        subprocess.run(["c++", *flags, "main.cpp", *libraries], check=True)
        assert subprocess.check_output("./a.out", text=True) == shown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files(page):
    targets = re.findall(r'(?:\]\(|src=")(?!https?:|#)([^)"#]+)', page.read_text())
    assert [target for target in targets if not (page.parent / target).exists()] == []


def anchors(page):
    """As GitHub makes them of the headings."""
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_headings(page):
    links = re.findall(r"\]\(((?!https?:)[^)#]*)#([^)]+)\)", page.read_text())
    targets = [(page.parent / name if name else page, anchor) for name, anchor in links]
    assert [(file.name, anchor) for file, anchor in targets if anchor not in anchors(file)] == []
