"""Small files whose pictures a reader once found worse than dot's, as Graphviz paints them."""

import json
import random

import numpy as np
import planted
import pytest
import readability
from check_untangled import box
from program import DATA, upward, write

from bench.families import generate

PICTURES = DATA / "pictures"


def painted(name):
    return readability.painted((PICTURES / name).read_text(), "upward")


def places(picture):
    nodes = (node for node in picture["objects"] if "pos" in node)
    return {node["name"]: np.array(node["pos"].split(","), float) for node in nodes}


def edges_of(picture):
    names = {node["_gvid"]: node["name"] for node in picture["objects"]}
    return [(names[edge["tail"]], names[edge["head"]], edge) for edge in picture["edges"]]


def from_the_left(drawing, names):
    x = {vertex["id"]: vertex["x"] for vertex in drawing["vertices"]}
    return sorted(names, key=x.get)


def untangled(*arguments, given=""):
    return upward("untangle", "--json", *arguments, given=given).objects


@pytest.mark.parametrize("name", sorted(path.name for path in PICTURES.glob("*.gv")))
def test_no_label_is_covered_or_astray_and_no_edge_hits_a_node(plugin, name):
    count = readability.measure(painted(name))
    assert [count[fault] for fault in ("struck", "through", "peers")] == [0] * 3
    # The label of an inner loop stands outside the loop around it.
    assert count["strays"] <= (name == "loop2.gv")


@pytest.mark.parametrize("name", ["peers.gv", "peers2.gv", "shrink.gv"])
def test_peers_take_two_rows(plugin, name):
    assert readability.measure(painted(name))["rows"] == 2


@pytest.mark.parametrize("name", ["zigzag.gv", "label-kink.gv", "label-side.gv", "compass.gv"])
def test_edges_are_smooth_and_direct(plugin, name):
    count = readability.measure(painted(name))
    assert [count[fault] for fault in ("kinks", "wiggles", "detours")] == [0] * 3


def test_arrowheads_do_not_overlap(plugin):
    assert readability.measure(painted("arrowheads.dot"))["arrowheads"] == 0


def test_a_label_is_above_an_edge_that_runs_across_the_page(plugin):
    for _, _, edge in edges_of(painted("label-side.gv")):
        middle = readability.curve(edge).interpolate(0.5, normalized=True)
        assert readability.lettering(edge["_ldraw_"]).centroid.y > middle.y


def test_an_edge_from_the_south_is_upright(plugin):
    at = places(painted("compass.gv"))
    assert at["ask"][0] == at["work"][0]


def test_a_loop_and_its_label_stay_on_the_side_of_its_ports(plugin):
    picture = painted("loopw.gv")
    [loop] = [edge for tail, head, edge in edges_of(picture) if tail == head]
    left, _, right, _ = readability.curve(loop).bounds
    assert right < places(picture)["b"][0]
    assert left - 45 < readability.lettering(loop["_ldraw_"]).centroid.x < left


def test_loops_between_the_same_ports_do_not_cross_each_other(plugin):
    one, other = (
        readability.curve(edge)
        for tail, head, edge in edges_of(painted("loop2.gv"))
        if tail == head
    )
    assert not one.crosses(other)


def test_children_and_siblings_keep_the_order_of_the_file():
    [tree] = untangled("--allow-crossings", PICTURES / "tree-order.gv")
    for children in ["1", "10"], ["2", "9"], ["3", "6"], ["4", "5"], ["7", "8"], ["11", "12"]:
        assert from_the_left(tree, children) == children
    [week] = untangled("--allow-crossings", PICTURES / "sibling-order.mmd")
    days = ["mon", "tue", "wed", "thu", "fri", "sat"]
    assert (from_the_left(week, days), week["crossings"]) == (days, 0)


def test_a_new_leaf_does_not_mirror_the_picture():
    before, after = untangled("--allow-crossings", PICTURES / "jump-after-edit.dot")
    for row in ["seed", "bud"], ["rain", "bloom"], ["leaf", "fruit"]:
        assert from_the_left(before, row) == from_the_left(after, row)


@pytest.mark.parametrize("direction", ["down", "right"])
@pytest.mark.parametrize("format", ["json", "dot", "graphml"])
def test_like_keeps_the_order_of_an_earlier_picture(format, direction):
    flags = "--direction", direction
    write("earlier", upward("untangle", "-T", format, *flags, given="r c\nr a\nr b\n").data)
    [drawing] = untangled("--like", "earlier", *flags, given="r a\nr b\nr c\nb new\n")
    assert from_the_left(drawing, "abc") == list("cab")


def test_like_takes_any_graph_with_positions():
    nodes = [{"id": id, "x": x, "y": y} for id, x, y in [("r", 0.5, 0), ("a", 1, 1), ("b", 0, 1)]]
    write("d3.json", json.dumps({"nodes": nodes, "links": []}))
    assert from_the_left(untangled("--like", "d3.json", given="r a\nr b\n")[0], "ab") == ["b", "a"]


def test_the_plugin_takes_like_too(plugin):
    write("earlier.gv", 'digraph { r [pos="50,90"]; a [pos="99,18"]; b [pos="27,18"]; r -> {a b} }')
    at = places(readability.painted("digraph { r -> {a b} }", "upward", "-Glike=earlier.gv"))
    assert at["b"][0] < at["a"][0]


def test_like_says_what_is_wrong_with_its_file():
    run = upward("untangle", "--like", write("plain.txt", "a b\n"), given="a b\n")
    assert (run.code, run.text) == (2, "")
    assert "plain.txt:1: no vertex has a position" in run.errors
    assert "missing.json" in upward("untangle", "--like", "missing.json", given="a b\n").errors
    write("other.json", upward("untangle", "--json", given="x y\n").data)
    assert (
        "no vertex has the name" in upward("untangle", "--like", "other.json", given="a b").errors
    )


def cuts_a_frame(drawing):
    return any(
        planted.trespasses(edge, box(cluster), set(cluster["vertices"]))
        for cluster in drawing["clusters"]
        for edge in drawing["edges"]
    )


@pytest.mark.parametrize("name", ["lone-cluster.gv", "timeline.gv", "edge-through-frame.mmd"])
def test_a_harmless_wish_costs_no_crossing(name):
    [drawing] = untangled(DATA / "wishes" / name)
    assert (drawing["crossings"], cuts_a_frame(drawing)) == (0, False)


@pytest.mark.parametrize("kind", planted.KINDS)
def test_wishes_that_need_no_crossing_seldom_get_one(kind):
    texts = []
    for seed in range(20):
        edges = "".join(f"n{u} n{v}\n" for u, v in generate("nested", 24, seed))
        known = upward("draw", "--json", given=edges).object
        texts.append(planted.planted(known, kind, random.Random(seed)))
    drawings = untangled(given="".join(texts))
    assert len(drawings) == 20
    assert sum(drawing["crossings"] > 0 or cuts_a_frame(drawing) for drawing in drawings) <= 1


def test_every_number_of_threads_gives_the_same_bytes():
    generator = random.Random(1)
    large = [(v - generator.randint(1, min(v, 40)), v) for v in range(1, 600) for _ in range(2)]
    small = [(f"{part}{u}", f"{part}{v}") for part in "ab" for u in range(6) for v in range(u)]
    file = write("graph.txt", "".join(f"{u} {v}\n" for u, v in large + small))
    one, *others = (upward("untangle", "--effort", "0.1", "-j", j, file).data for j in "123")
    assert b"</svg>" in one
    assert others == [one, one]


@pytest.mark.parametrize("family", ["mesh-no", "grid-no"])
def test_a_large_mesh_with_one_flaw_gets_few_crossings(family):
    """Annealing alone leaves thousands."""
    [drawing] = untangled(given="".join(f"n{u} n{v}\n" for u, v in generate(family, 3000, 1)))
    assert 0 < drawing["crossings"] < 50
