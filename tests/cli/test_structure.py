"""Frame ends, directions of clusters, ports, right angles, bundles and shapes."""

import itertools
import json
import os
import pty
import subprocess
from xml.etree import ElementTree

import pytest
from check_untangled import measure
from program import DATA, PROGRAM, upward, write

WISHES = DATA / "wishes"


def drawn(*arguments, given=""):
    """The JSON, which both checkers accept, of a run without a warning."""
    run = upward("untangle", "--json", *arguments, given=given)
    assert run.code == 0
    assert "warning" not in run.errors
    assert upward("verify", given=run.data).code == 0
    measure(run.object)
    return run.object


def by_id(things):
    return {thing["id"]: thing for thing in things}


def rises(drawing, axis, names):
    vertices = by_id(drawing["vertices"])
    return all(vertices[u][axis] < vertices[v][axis] for u, v in itertools.pairwise(names))


def shape(drawing):
    return drawing["width"] / drawing["height"]


def test_a_subgraph_keeps_its_direction_and_edges_meet_its_frame_in_the_middle():
    drawing = drawn(WISHES / "sub-direction.mmd")
    one, two = drawing["clusters"]
    assert (one["direction"], "direction" in two) == ("right", False)
    assert rises(drawing, "x", "abc")
    edge = drawing["edges"][-1]
    assert (edge["source_cluster"], edge["target_cluster"]) == ("one", "two")
    assert (edge["points"][0][0], edge["points"][-1][0]) == (one["x"], two["x"])
    assert rises(drawn(WISHES / "subgraph-direction.mmd"), "x", ["rinse", "soak", "spin"])


@pytest.mark.parametrize("edges", ["curved", "orthogonal"])
@pytest.mark.parametrize(
    "text",
    [
        "flowchart TB\nsubgraph s\ndirection LR\na-->b-->c\nend\nx-->b\nb-->y",
        "flowchart TB\nsubgraph two words\ndirection LR\na-->b-->c\nend\nx-->b",
        "stateDiagram-v2\nstate s {\ndirection LR\na-->b\nb-->c\n}\nx-->b",
        "digraph { subgraph cluster_s { direction=LR; a->b->c } x->b->y }",
    ],
)
def test_a_direction_holds_though_edges_cross_the_frame(text, edges):
    drawing = drawn("--edges", edges, given=text)
    assert rises(drawing, "x", "abc")
    assert rises(drawing, "y", "xb")
    assert drawing["crossings"] == 0


@pytest.mark.parametrize(
    ("file", "group", "member"),
    [("group-to-member.mmd", "oven", "cold"), ("state-into-child.mmd", "Busy", "save")],
)
def test_an_edge_runs_from_a_frame_to_a_member(file, group, member):
    edge = drawn(WISHES / file)["edges"][-1]
    assert (edge["source_cluster"], edge["target"], edge["flow"]) == (group, member, "forward")
    assert edge["source"] != member
    assert "target_cluster" not in edge


def test_an_edge_runs_from_a_member_to_its_frame():
    edge = drawn(given="flowchart TD\nsubgraph s\na-->b\nend\na-->s")["edges"][-1]
    assert (edge["source"], edge["target_cluster"], edge["flow"]) == ("a", "s", "forward")


def test_a_composite_state_loops_on_its_frame():
    drawing = drawn(WISHES / "state-self.mmd")
    edge, [frame] = drawing["edges"][-1], drawing["clusters"]
    assert edge["source_cluster"] == edge["target_cluster"] == "Busy"
    assert edge["flow"] == "loop"
    assert all(2 * abs(x - frame["x"]) >= frame["width"] for x, _ in edge["points"])


def test_the_ports_of_an_elk_group_are_distinct():
    assert upward("test", WISHES / "elk-group-port.json").code == 0
    drawing = drawn(WISHES / "elk-group-port.json")
    assert rises(drawing, "y", ["in", "x", "y", "out"])
    port, [frame] = by_id(drawing["vertices"])["in"], drawing["clusters"]
    assert 2 * port["y"] - port["height"] == 2 * frame["y"] - frame["height"]


@pytest.mark.parametrize("edges", ["curved", "orthogonal"])
def test_an_edge_starts_at_its_elk_port(edges):
    drawing = drawn("--edges", edges, WISHES / "elk-port-order.json")
    valve = drawing["vertices"][0]
    starts = {edge["source_port"]: edge["points"][0] for edge in drawing["edges"]}
    x, y = valve["x"], valve["y"] + 20
    assert starts == {"p": [x - 40, y], "q": [x + 40, y]}
    assert rises(drawing, "x", ["tank", "sink"])


@pytest.mark.parametrize("edges", ["curved", "orthogonal"])
@pytest.mark.parametrize("is_group", [False, True])
@pytest.mark.parametrize(("constraints", "order"), [("FIXED_ORDER", "cba"), ("FIXED_SIDE", "")])
def test_elk_counts_ports_clockwise(constraints, order, is_group, edges):
    hub = {
        "id": "hub",
        "layoutOptions": {"elk.portConstraints": constraints},
        "ports": [{"id": f"p{n}", "layoutOptions": {"elk.port.side": "SOUTH"}} for n in "abc"],
        "children": [{"id": "inner"}] * is_group,
    }
    graph = {
        "id": "root",
        "layoutOptions": {"elk.direction": "DOWN"},
        "children": [hub, *({"id": name} for name in "abc")],
        "edges": [{"id": name, "sources": [f"p{name}"], "targets": [name]} for name in "abc"],
    }
    drawing = drawn("--edges", edges, given=json.dumps(graph))
    assert rises(drawing, "x", order)
    assert len({tuple(edge["points"][0]) for edge in drawing["edges"]}) == 3
    assert drawing["crossings"] == 0


def test_a_port_keeps_its_place_when_its_edge_goes_around_the_other_side():
    # A test build asserts that the search counts the crossings of these ports right.
    def box(name, *ports):
        return {"id": name, "ports": [{"id": port} for port in ports]}

    east = {"id": "a", "ports": [{"id": "a1", "layoutOptions": {"elk.port.side": "EAST"}}]}
    group = {"id": "group", "children": [east, box("b", "b1"), box("c"), box("d"), box("e", "e1")]}
    pairs = [("d", "a1"), ("f1", "b1"), ("f2", "a1"), ("e1", "b1")]
    graph = {
        "id": "root",
        "children": [group, box("f", "f1", "f2")],
        "edges": [{"id": u + v, "sources": [u], "targets": [v]} for u, v in pairs],
    }
    assert len(drawn("--effort", "0.1", given=json.dumps(graph))["edges"]) == 4


def test_the_rank_of_a_cluster_counts_only_with_newrank():
    assert rises(drawn(WISHES / "cluster-rank.gv"), "y", ["load", "check", "save", "done"])
    text = "digraph { newrank=true; subgraph cluster_a { rank=same; a -> b } }"
    assert drawn(given=text)["edges"][0]["flow"] == "flat"


@pytest.mark.parametrize(
    "text",
    [
        (WISHES / "right-angles.dot").read_text(),
        "%%{init: {'flowchart': {'curve': 'stepAfter'}}}%%\nflowchart TD\na --> b & c & d",
        "---\ntitle: t\nconfig:\n  flowchart:\n    curve: step\n---\nflowchart TD\na --> b & c & d",
        "flowchart TD\na --> b & c & d\nlinkStyle default interpolate stepBefore",
        '{"layoutOptions": {"elk.edgeRouting": "ORTHOGONAL"}, "children": [{"id": 1}, {"id": 2}],'
        '"edges": [{"sources": [1], "targets": [2]}]}',
    ],
)
def test_a_file_asks_for_right_angles(text):
    drawing = drawn(given=text)
    assert drawing["routing"] == "orthogonal"
    for edge in drawing["edges"]:
        assert all(p[0] == q[0] or p[1] == q[1] for p, q in itertools.pairwise(edge["curve"]))
    assert "routing" not in drawn("--edges", "curved", given=text)


def test_opposite_edges_become_one_line_with_two_heads():
    there, back = drawn(WISHES / "concentrate.gv")["edges"]
    assert there["bundle"] == back["bundle"]
    assert there["points"] == back["points"][::-1]
    assert there["curve"][0] == pytest.approx(back["curve"][-1], abs=0.2)


def test_samehead_gives_one_point():
    edges = drawn(given="digraph { edge [samehead=h]; {a b c} -> d }")["edges"]
    assert len({tuple(edge["points"][-1]) for edge in edges}) == 1


def test_an_aspect_staggers_a_wide_fan():
    drawing = drawn("--aspect", "16:9", WISHES / "wide-fan.txt")
    assert 1 < shape(drawing) < 4
    assert drawing["crossings"] == 0
    sideways = drawn(
        "--aspect",
        "16:9",
        "--direction",
        "right",
        given="a b\nc d\ne f\n" + "".join(f"r {n}\n" for n in range(40)),
    )
    assert 1 < 1 / shape(sideways) < 4


@pytest.mark.parametrize("aspect", ["wide", "0:1", "1:0", "1000:1", "-1"])
def test_a_bad_aspect_is_refused(aspect):
    run = upward("untangle", f"--aspect={aspect}", given="a b")
    assert run.code == 2
    assert "--aspect takes W:H" in run.errors


def test_pack_makes_a_square():
    pairs = " ".join(f"a{n} -> b{n}" for n in range(18))
    assert 0.6 < shape(drawn(given=f"digraph {{ pack=true; {pairs} }}")) < 1.6


@pytest.mark.parametrize(
    ("asked", "ratio"), [("ratio=2", 2), ("ratio=0.25", 0.25), ('ratio=fill; size="9,3"', 1 / 3)]
)
def test_a_ratio_stretches_the_gaps(asked, ratio):
    text = f"digraph {{ {asked}; a -> {{ b c d }} }}"
    drawing = drawn(given=text)
    assert (drawing["height"] + 8) / (drawing["width"] + 8) == pytest.approx(ratio, rel=0.15)
    page = ElementTree.fromstring(upward("untangle", given=text).text)
    _, _, width, height = map(float, page.get("viewBox").split())
    assert height / width == pytest.approx(ratio, rel=0.01)


@pytest.mark.parametrize("ratio", [0.3, 0.7, 1.5, 4])
@pytest.mark.parametrize("leaves", [8, 26, 60])
def test_a_ratio_grows_one_side_only(leaves, ratio):
    """Wide fans get more height than `ranksep` asks for, so a wider gap may change nothing."""
    tops, bottoms = (" ".join(f"{side}{n}" for n in range(leaves)) for side in "tb")
    edges = f"{{ {tops} }} -> hub -> {{ {bottoms} }}"
    plain = drawn(given=f"digraph {{ {edges} }}")
    stretched = drawn(given=f"digraph {{ ratio={ratio}; {edges} }}")
    width, height = plain["width"], plain["height"]
    assert stretched["width"] == pytest.approx(max(width, height / ratio), rel=0.05)
    assert 0.95 < stretched["height"] / max(height, width * ratio) < 1.3


def test_only_a_terminal_gets_the_hint():
    def said(*arguments):
        ours, theirs = pty.openpty()
        subprocess.run(
            [PROGRAM, "untangle", "-o", "fan.svg", *arguments], stderr=theirs, check=True
        )
        os.write(theirs, b"\n")
        return os.read(ours, 4096).decode()

    assert "--aspect" in said(WISHES / "wide-fan.txt")
    assert "--aspect" not in said("--aspect", "20:1", WISHES / "wide-fan.txt")
    assert "--aspect" not in said(write("small.txt", "a b\n"))
    assert "--aspect" not in upward("untangle", WISHES / "wide-fan.txt").errors


def test_a_value_that_cannot_be_read_is_named():
    run = upward("untangle", given="digraph { subgraph cluster_a { direction=up; padding=x; a } }")
    assert 'direction="up" is ignored' in run.errors
    assert 'padding="x" is ignored' in run.errors


def test_the_plugin_takes_the_options_as_attributes(plugin):
    def size(*flags):
        done = subprocess.run(
            ["dot", "-Kupward", "-Tplain", *flags],
            input="digraph { a -> { " + " ".join(map(str, range(40))) + " } }",
            capture_output=True,
            text=True,
            check=True,
        )
        assert done.stderr == ""
        return tuple(map(float, done.stdout.split()[2:4]))

    width, height = size("-Gaspect=1:1", "-Gedges=orthogonal")
    assert width < 2 * height
    assert size()[0] > 2 * width


def through_the_middle_vertex(drawing):
    curve, middle = drawing["edges"][2]["curve"], drawing["vertices"][1]
    curve[1:-1] = [[middle["x"], middle["y"]]] * 2


@pytest.mark.parametrize(
    ("change", "flaw"),
    [
        (lambda drawing: drawing["edges"][0]["curve"].pop(), "does not have 3k + 1 points"),
        (lambda drawing: drawing["edges"][0]["curve"].reverse(), "does not join its ends"),
        (through_the_middle_vertex, "runs through vertex b"),
        (lambda drawing: drawing["edges"][0].update(label="new"), "has no box"),
        (lambda drawing: drawing["edges"][0].update(source_cluster="none"), "is no cluster"),
        (lambda drawing: drawing["edges"][0].update(source_cluster="cluster_x"), "meet the frame"),
        (lambda drawing: drawing.update(routing="orthogonal"), "slanted"),
    ],
)
def test_verify_checks_the_new_keys(change, flaw):
    drawing = drawn(given="digraph { subgraph cluster_x { a -> b -> c; a -> c } }")
    change(drawing)
    run = upward("verify", given=json.dumps(drawing))
    assert run.code == 1
    assert flaw in run.text


def test_verify_holds_the_edges_in_a_cluster_to_its_direction():
    drawing = drawn(WISHES / "sub-direction.mmd")
    points = drawing["edges"][0]["points"]
    points.insert(1, [points[0][0] - 1, points[0][1]])
    assert "turns back" in upward("verify", given=json.dumps(drawing)).text


def test_a_ratio_fills_no_more_than_a_million_points():
    drawing = drawn(given="digraph { ratio=fill; size=99999999999999999999; a -> { b c } }")
    assert max(drawing["width"], drawing["height"]) <= 1e6
