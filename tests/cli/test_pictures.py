"""`draw` and the picture of `explain`."""

import itertools
import json
import os
import random
import re
import subprocess

import numpy as np
import pytest
from program import CYCLE, DIAMOND, K33, WHEEL, edge_list, node_link, upward, write
from svg import DIRECTIONS, groups, points_along

from bench.families import generate

MARK = "#d62828"


def check_curves(edges, direction):
    """Each curve moves on in the direction, and of two curves one stays on the other's side."""
    ahead = np.array(DIRECTIONS[direction])
    curves = [(points @ ahead, points @ ahead[::-1]) for points in map(points_along, edges)]
    assert all((np.diff(along) > -0.01).all() for along, _ in curves)
    for one, other in itertools.combinations(curves, 2):
        start, end = max(one[0][0], other[0][0]), min(one[0][-1], other[0][-1])
        if start < end:
            at = np.linspace(start, end, 200)
            gap = np.interp(at, *one) - np.interp(at, *other)
            assert gap.min() > -0.1 or gap.max() < 0.1


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize("family", ["nested", "fan", "tree", "cactus", "mesh"])
def test_smooth_edges_cross_neither_edges_nor_boxes(family, direction):
    for seed in range(4):
        rng = random.Random(seed)
        name = [
            f"{v}" + "m" * rng.choice([0, 3, 20]) + "\nx" * rng.choice([0, 0, 3]) for v in range(99)
        ]
        edges = [(name[u], name[v]) for u, v in generate(family, 40, seed)]
        svg = upward("draw", "--direction", direction, given=node_link(edges + edges[:3])).data
        drawn = groups(svg, "edge")
        assert len(drawn) == len(edges) + 3
        check_curves([group for _, group in drawn], direction)
        curves = [(title.split("->"), points_along(group)) for title, group in drawn]
        for title, group in groups(svg, "node"):
            x, y, width, height = (
                float(group.find("{*}rect").get(key)) for key in ("x", "y", "width", "height")
            )
            others = np.vstack([points for ends, points in curves if title not in ends])
            assert not ((others > (x, y)) & (others < (x + width, y + height))).all(axis=1).any()


def centers(*arguments, given):
    vertices = upward("draw", "--json", *arguments, given=given).object["vertices"]
    return {vertex["id"]: (vertex["x"], vertex["y"]) for vertex in vertices}


def test_a_parent_is_centred_over_its_children_which_keep_their_order():
    at = centers(given="r a\nr b\nr c\nr d\n")
    assert [at[child] for child in "abcd"] == [(27 + 72 * place, 90) for place in range(4)]
    assert at["r"] == (135, 18)


def test_json_always_rises():
    assert centers("--direction", "down", given="a b") == {"a": (27, 18), "b": (27, 90)}
    assert centers(given="digraph { rankdir=LR; a -> b }") == {"a": (18, 27), "b": (18, 117)}


@pytest.mark.parametrize(
    "label", ["W" * 30, "the little title " * 4, "日本語" * 10, "one\ntwo\nthree\nfour"]
)
def test_a_box_fits_its_label(label):
    [box, _] = upward("draw", "--json", given=node_link([(label, "b")])).object["vertices"]
    dot = f'digraph {{ a [shape=plain, fontname=Helvetica, label="{label}"] }}'
    _, _, width, height = subprocess.check_output(["dot", "-Tplain"], input=dot, text=True).split()[
        :4
    ]
    assert box["width"] > 72 * float(width)
    assert box["height"] > 72 * float(height)


@pytest.mark.parametrize(
    ("rankdir", "flags", "direction"),
    [
        ("BT", [], "up"),
        ("TB", [], "down"),
        ("LR", [], "right"),
        ("LR", ["--direction", "left"], "left"),
    ],
)
def test_rankdir_sets_the_default_direction(rankdir, flags, direction):
    svg = upward("draw", *flags, given=f"digraph {{ rankdir={rankdir}; a -> b }}").data
    points = points_along(groups(svg, "edge")[0][1])
    assert tuple(np.sign(points[-1] - points[0])) == DIRECTIONS[direction]


STYLED = """digraph {
  a [shape=ellipse, style=filled, fillcolor=gold, label="first"]
  subgraph cluster_x { rank=same; b [shape=diamond, color=blue] }
  a -> b [style=dashed, color=red, label="then"]; a -> c; b -> c
}"""


def test_a_dot_file_keeps_its_look():
    svg = upward("draw", given=STYLED).data
    nodes, edges = dict(groups(svg, "node")), dict(groups(svg, "edge"))
    assert nodes["a"].find("{*}ellipse").get("fill") == "#ffd700"
    assert nodes["a"].findtext("{*}text") == "first"
    assert nodes["b"].find("{*}polygon").get("stroke") == "#0000ff"
    line = edges["a->b"].find("{*}path")
    assert line.get("stroke") == "#ff0000"
    assert line.get("stroke-dasharray")
    assert edges["a->b"].findtext("{*}text") == "then"


@pytest.mark.parametrize("output", ["out/", "out.json"])
def test_what_is_ignored_gets_one_warning(output):
    errors = upward("draw", "-o", output, write("a.dot", STYLED), write("b.dot", STYLED)).errors
    assert errors.count("clusters are ignored") == errors.count("rank constraints") == 1


@pytest.mark.parametrize("graph", [STYLED, edge_list(generate("hearts", 30))], ids=["dot", "list"])
def test_neato_renders_dot_as_it_is(graph):
    dot = upward("draw", "-T", "dot", given=graph).text
    done = subprocess.run(["neato", "-n2", "-Tjson0"], input=dot, capture_output=True, text=True)
    assert done.stderr == ""
    drawn = json.loads(done.stdout)
    ours = re.findall(r'\bpos="([^"]*)"', dot)
    theirs = [item["pos"] for item in drawn["objects"] + drawn["edges"]]

    def numbers(positions):
        return np.sort(np.array(re.findall(r"-?[\d.]+", " ".join(positions)), float))

    assert np.allclose(numbers(ours), numbers(theirs), atol=1)


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.svg", b"<?xml"),
        ("a.PNG", b"\x89PNG"),
        ("a.pdf", b"%PDF"),
        ("a.gv", b"digraph"),
        ("a.graphml", b"<?xml"),
        ("a.tex", b"% Needs"),
        ("a.json", b"{"),
    ],
)
def test_the_name_tells_the_format_and_the_bytes_repeat(name, start):
    made = []
    for graph in DIAMOND, STYLED, DIAMOND:
        assert upward("draw", "-o", name, given=graph).code == 0
        with open(name, "rb") as file:
            made.append(file.read())
    assert all(content.startswith(start) for content in made)
    assert made[0] == made[2] != made[1]


def test_several_graphs_get_a_file_each():
    three = write("three.dot", "digraph { a } digraph { b -> b } digraph { c }")
    assert upward("draw", three, "-o", "g.svg").code == 1
    assert sorted(os.listdir()) == ["g-1.svg", "g-3.svg", three]
    upward("draw", three, write("one.txt", DIAMOND), "-T", "png", "-o", "all/")
    assert sorted(os.listdir("all")) == ["one.png", "three-1.png", "three-3.png"]


def test_a_no_is_not_drawn():
    run = upward("draw", given=WHEEL)
    assert (run.code, run.text) == (1, "")
    assert "upward explain" in run.errors
    assert "upward untangle" in run.errors


@pytest.mark.parametrize("graph", [CYCLE, "a b\nb a\n", "a a\n", WHEEL, K33])
def test_an_obstruction_has_one_marked_edge_and_no_other_crossing(graph):
    assert upward("explain", "-o", "why.svg", given=graph + "x y\n").code == 1
    with open("why.svg") as file:
        edges = groups(file.read(), "edge")
    assert sorted(title for title, _ in edges) == sorted(graph.replace(" ", "->").split())
    others = [group for _, group in edges if group.find("{*}path").get("stroke") != MARK]
    assert len(others) == len(edges) - 1
    check_curves(others, "up")


def test_an_obstruction_shows_what_its_file_hides():
    upward("explain", "-o", "why.svg", given="digraph { edge [style=invis]; a -> b -> c -> a }")
    with open("why.svg") as file:
        edges = groups(file.read(), "edge")
    assert [len(group.findall("{*}path")) for _, group in edges] == [1, 1, 1]
