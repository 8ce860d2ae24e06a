"""The `untangle` command: its options, its JSON, and what it says."""

import json
import os
import pty
import subprocess

import numpy as np
import pytest
from check_untangled import measure
from program import CYCLE, DIAMOND, K33, PROGRAM, WHEEL, edge_list, upward, write
from svg import DIRECTIONS, arrowheads, centers, groups

TANGLE = edge_list((u, v) for v in range(40) for u in range(v) if (u * u + 3 * v * u + v) % 7 == 0)
LABELLED = """digraph {
  a [label="a rather long name"]; b [shape=box, height=1]
  a -> b [label=first]; a -> c [label="and then"]; b -> d; c -> d; a -> d [label=last]
}"""


@pytest.mark.parametrize(
    ("graph", "verdict", "crossings", "backward"),
    [
        (DIAMOND, "yes", 0, 0),
        (CYCLE, "no", 0, 1),
        # Peers keep their rows.
        (K33, "no", 9, 0),
        (WHEEL, "no", 3, 0),
        ("digraph {}", "yes", 0, 0),
    ],
)
def test_every_graph_is_drawn(graph, verdict, crossings, backward):
    run = upward("untangle", "-T", "json", given=graph)
    assert (run.code, run.errors, run.object["verdict"]) == (0, "", verdict)
    figures = measure(run.object)
    assert (figures.crossings, figures.backward) == (crossings, backward)
    assert upward("verify", given=run.data).code == 0


@pytest.mark.parametrize("command", ["draw", "untangle"])
@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize("graph", [LABELLED, "a b\na a-long-name\nb c\n"], ids=["dot", "list"])
def test_the_json_and_the_picture_have_the_same_geometry(command, direction, graph):
    flags = command, "--direction", direction
    vertices = upward(*flags, "--json", given=graph).object["vertices"]
    painted = centers(upward(*flags, given=graph).data)
    ahead = np.array(DIRECTIONS[direction])
    shifts = [painted[v["id"]] - v["y"] * ahead - v["x"] * abs(ahead[::-1]) for v in vertices]
    assert np.ptp(shifts, axis=0).max() < 0.02


@pytest.mark.parametrize(
    ("graph", "direction"),
    [
        ("a b", "up"),
        ("digraph { a -> b }", "down"),
        ("digraph { rankdir=RL; a -> b }", "left"),
        ("flowchart\n  a --> b\n", "down"),
        ("flowchart LR\n  a --> b\n", "right"),
    ],
)
def test_the_default_direction_is_that_of_the_files_own_tool(graph, direction):
    at = centers(upward("untangle", given=graph).data)
    assert tuple(np.sign((at["b"] - at["a"]).round())) == DIRECTIONS[direction]


def test_assume_directed_gives_undirected_edges_their_arrowheads():
    svg = upward("untangle", "--assume-directed", given="graph { a -- b }").data
    assert [len(arrowheads(edge)) for _, edge in groups(svg, "edge")] == [1]


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.png", b"\x89PNG"),
        ("a.pdf", b"%PDF"),
        ("a.gv", b"digraph"),
        ("a.graphml", b"<?xml"),
        ("a.tex", b"% Needs"),
    ],
)
@pytest.mark.parametrize(
    "graph", [K33 + "x a\na a\n", "graph { subgraph cluster { a -- b } }"], ids=["list", "dot"]
)
def test_every_format_is_written(name, start, graph):
    assert upward("untangle", "-o", name, given=graph).code == 0
    with open(name, "rb") as file:
        assert file.read().startswith(start)


def test_threads_give_the_same_bytes():
    files = [write(f"{size}.dot", LABELLED.replace("first", "x" * size)) for size in range(1, 13)]
    one, many = (upward("untangle", "-j", threads, "-T", "tikz", *files) for threads in "14")
    assert (one.code, one.text.count("\\end{tikzpicture}")) == (0, len(files))
    assert one == many


def test_fewest_layers_keeps_the_two_layers_of_a_bipartite_graph():
    drawing = upward("untangle", "--json", "--fewest-layers", given=K33).object
    assert len({vertex["y"] for vertex in drawing["vertices"]}) == 2
    assert measure(drawing).crossings == 9


def test_effort_buys_fewer_crossings():
    little, much = (
        upward("untangle", "--json", "--effort", effort, given=TANGLE).object["crossings"]
        for effort in ("0.001", "5")
    )
    assert much < little


def test_the_time_limit_ends_the_search_with_a_picture():
    run = upward("untangle", "--json", "--effort", "1e6", "--time-limit", "0.1", given=TANGLE)
    assert run.code == 0
    assert upward("verify", given=run.data).code == 0


@pytest.mark.parametrize(
    "flags",
    [["--effort", "0"], ["--effort", "-1"], ["--effort", "nan"], ["--outer-edge", "a", "b"]],
)
def test_bad_options_are_refused(flags):
    run = upward("untangle", *flags, given=DIAMOND)
    assert (run.code, run.text) == (2, "")
    assert flags[0] in run.errors


def test_bad_input_does_not_stop_the_other_graphs():
    run = upward("untangle", write("bad.dot", "digraph {"), write("good.txt", K33), "-o", "all/")
    assert (run.code, os.listdir("all")) == (2, ["good.svg"])


@pytest.mark.parametrize(
    ("graphs", "line"),
    [
        ([CYCLE], "0 crossings and 1 backward edge"),
        ([K33, CYCLE, CYCLE], "9 crossings and 2 backward edges in 3 graphs"),
    ],
)
def test_a_terminal_gets_a_closing_line(graphs, line):
    files = [write(f"{index}.txt", graph) for index, graph in enumerate(graphs)]
    screen, terminal = pty.openpty()
    subprocess.run([PROGRAM, "untangle", *files, "-o", "all/"], stderr=terminal, check=True)
    assert os.read(screen, 1000).decode().splitlines()[-1] == f"upward: {line}"
    os.close(screen)
    os.close(terminal)


@pytest.mark.parametrize(
    "damage",
    [
        lambda drawing: drawing.update(crossings=1),
        lambda drawing: drawing.update(verdict="yes"),
        lambda drawing: drawing["edges"][0].update(flow="backward"),
        lambda drawing: drawing["edges"][0].pop("flow"),
        lambda drawing: drawing["edges"][0]["label_box"].update(width=900, height=900),
        lambda drawing: drawing["edges"][1]["source_port_box"].update(x=-20),
        lambda drawing: drawing["clusters"][0]["vertices"].pop(),
        lambda drawing: drawing["clusters"][0]["vertices"].append("c"),
        lambda drawing: drawing["clusters"][0]["vertices"].append("nobody"),
    ],
)
def test_verify_finds_damage(damage):
    graph = "digraph { subgraph cluster { a -> b [label=x] } b:e -> c -> a }"
    drawing = upward("untangle", "--json", given=graph).object
    assert upward("verify", given=json.dumps(drawing)).code == 0
    damage(drawing)
    assert upward("verify", given=json.dumps(drawing)).code == 1
