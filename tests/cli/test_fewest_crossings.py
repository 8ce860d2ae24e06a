"""`untangle --fewest-crossings`: the bound in the JSON, on a terminal and in the plugin."""

import itertools
import json
import os
import pty
import re
import signal
import subprocess
from pathlib import Path

import pytest
from check_untangled import measure
from program import CYCLE, DIAMOND, K33, PROGRAM, SHARED, edge_list, upward, write

UNTIL_PROVEN = ("untangle", "--fewest-crossings", "--time-limit", "600")


def tournament(size):
    return edge_list(itertools.combinations(range(size), 2))


def closing_line(*arguments):
    screen, terminal = pty.openpty()
    subprocess.run([PROGRAM, *arguments, "-o", "all/"], stderr=terminal, check=True)
    line = os.read(screen, 10_000).decode().splitlines()[-1]
    os.close(screen)
    os.close(terminal)
    return line


@pytest.mark.parametrize(("size", "fewest"), [(4, 0), (5, 1), (6, 3), (7, 9)])
def test_a_small_graph_is_settled_without_a_time_limit(size, fewest):
    run = upward("untangle", "--fewest-crossings", "--json", given=tournament(size))
    assert (run.object["crossings"], run.object["lower_bound"]) == (fewest, fewest)
    assert upward("verify", given=run.data).code == 0


def test_a_time_limit_ends_the_search_with_both_numbers():
    arguments = ("untangle", "--fewest-crossings", "--time-limit", "1", "--json")
    drawing = upward(*arguments, given=tournament(12)).object
    # Every drawing of the complete graph has 150 crossings or more.
    assert 1 <= drawing["lower_bound"] < 150 <= drawing["crossings"]


@pytest.mark.parametrize(
    "graph",
    [
        K33 + CYCLE.replace("a b", "a b\nb b"),
        "graph { {a b c} -- {x y z} }",
        "digraph { {a b c} -> {x y z}; {rank=same a x} }",
        "digraph { {a b c} -> {x y z} [constraint=false] }",
        "digraph { {a b c} -> {x y z}; a:n -> y:s }",
    ],
)
def test_there_is_no_bound_where_an_edge_need_not_rise(graph):
    run = upward("untangle", "--fewest-crossings", "--json", given=graph)
    assert "lower_bound" not in run.object


def test_there_is_no_bound_unless_it_is_asked_for():
    assert "lower_bound" not in upward("untangle", "--json", given=K33).object


@pytest.mark.parametrize(
    ("graphs", "line"),
    [
        ([tournament(6)], "3 crossings, the fewest possible"),
        ([tournament(5), DIAMOND], "1 crossing in 2 graphs, the fewest possible"),
        ([tournament(12)], r"1\d\d crossings; at least 36 are needed"),
        ([tournament(6), CYCLE], "3 crossings and 1 backward edge in 2 graphs"),
    ],
)
def test_the_closing_line_says_what_is_proven(graphs, line):
    files = [write(f"{index}.txt", graph) for index, graph in enumerate(graphs)]
    assert re.fullmatch(f"upward: {line}", closing_line("untangle", "--fewest-crossings", *files))


def test_a_long_run_shows_both_numbers_and_ends_at_ctrl_c():
    output = Path(write("out.svg", "old"))
    screen, terminal = pty.openpty()
    command = [PROGRAM, *UNTIL_PROVEN, write("g.txt", tournament(12)), "-o", output]
    with subprocess.Popen(command, stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while not re.search(rb"working for \d+ s, 1\d\d crossings; at least \d\d are", shown):
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        assert process.wait() == -signal.SIGINT
    os.close(screen)
    assert output.read_text() == "old"


@pytest.mark.skipif(not SHARED.exists(), reason="needs the North graphs")
def test_the_known_values_of_the_north_graphs_are_found_and_proven():
    """They were found by another method: a search by counterexamples."""
    rows = [line.split() for line in (SHARED / "north-fewest.tsv").read_text().splitlines()[1:]]
    drawings = upward(
        *UNTIL_PROVEN, "--json", *(SHARED / "north" / name for name, _ in rows)
    ).objects
    for (name, fewest), drawing in zip(rows, drawings, strict=True):
        assert (drawing["crossings"], drawing["lower_bound"]) == (int(fewest), int(fewest)), name
        assert measure(drawing).crossings == int(fewest), name


def test_the_plugin_records_both_numbers_and_drops_those_of_an_earlier_run(plugin):
    def numbers(graph, *flags):
        command = ["dot", "-Kupward", "-Tjson0", *flags]
        laid_out = json.loads(subprocess.check_output(command, input=graph, text=True))
        return laid_out.get("crossings", ""), laid_out.get("lowerbound", "")

    asked = "-Gfewestcrossings=true"
    assert numbers("digraph { {a b c} -> {w x y z} }", asked) == ("2", "2")
    assert numbers("graph { {a b c} -- {w x y z} }", asked) == ("2", "")
    assert numbers("digraph { crossings=2; lowerbound=2; a -> b }") == ("", "")
