"""Small files, most of them reduced from public bug reports, whose pictures once went wrong."""

import numpy as np
import pytest
from check_untangled import measure
from program import DATA, upward
from svg import arrowheads, bounds, centers, groups, is_within, points_along, texts

REPORTS = DATA / "reports"


def drawn(name, command="untangle"):
    """The checked JSON and the SVG."""
    drawing, picture = (upward(command, "-T", format, REPORTS / name) for format in ("json", "svg"))
    assert (drawing.code, picture.code) == (0, 0)
    assert upward("verify", given=drawing.data).code == 0
    if command == "untangle":
        measure(drawing.object)
        assert picture.errors == ""
    return drawing.object, picture.data


def rows(svg):
    """From the top of the page."""
    at = {name: round(y) for name, (_, y) in centers(svg).items()}
    return [{name for name in at if at[name] == y} for y in sorted(set(at.values()))]


def test_only_the_retry_edge_runs_backward():
    drawing, svg = drawn("retry-loop.dot")
    assert drawing["crossings"] == 0
    assert rows(svg)[0] == {"fetch"}
    assert [edge["flow"] for edge in drawing["edges"]] == ["forward", "forward", "backward"]


def test_a_loop_and_its_label_lie_beside_their_vertex():
    _, svg = drawn("self-loop.dot")
    low, high = bounds(dict(groups(svg, "node"))["knead"])
    loop = dict(groups(svg, "edge"))["knead->knead"]
    assert len(arrowheads(loop)) == 1
    across = points_along(loop)[:, 0]
    assert across.max() > high[0] + 8 or across.min() < low[0] - 8
    x, y = texts(svg)["again"]
    assert low[1] < y < high[1]
    assert not low[0] < x < high[0]


def test_a_graph_that_is_not_planar_gets_one_crossing():
    run = upward("untangle", "--fewest-crossings", "--json", REPORTS / "nonplanar.dot")
    assert run.object["crossings"] == 1


def test_an_undirected_graph_has_plain_lines():
    edges = groups(drawn("undirected.dot")[1], "edge")
    assert [(title, arrowheads(edge)) for title, edge in edges] == [
        ("oak--acorn", []),
        ("oak--leaf", []),
    ]


def test_dir_back_moves_the_arrowhead_but_not_the_vertices():
    _, svg = drawn("dir-back.dot")
    assert rows(svg) == [{"Animal"}, {"Cat", "Dog"}]
    assert len(groups(svg, "edge")) == 2
    for _, edge in groups(svg, "edge"):
        [arrowhead] = arrowheads(edge)
        assert arrowhead[:, 1].min() < points_along(edge)[:, 1].min()


@pytest.mark.parametrize("opening", ["cluster_k {", "k { cluster=true;"])
def test_a_cluster_gets_its_frame_and_label(opening):
    text = (REPORTS / "cluster.dot").read_text().replace("cluster_k {", opening)
    svg = upward("untangle", given=text).data
    [(_, frame)] = groups(svg, "cluster")
    places = centers(svg) | {"kitchen": texts(svg)["kitchen"]}
    assert {name for name in places if is_within(places[name], bounds(frame))} == {
        "kitchen",
        "chop",
        "fry",
    }
    assert places["kitchen"][1] < places["chop"][1]


def test_a_generation_shares_a_row():
    drawing, svg = drawn("family-ranks.dot")
    assert drawing["crossings"] == 0
    assert rows(svg) == [
        {"father", "m", "mother"},
        {"k1", "k2", "k3"},
        {"eldest", "middle", "youngest"},
    ]


def test_each_edge_leaves_its_own_cell():
    drawing, svg = drawn("ports-swapped.dot")
    assert drawing["crossings"] == 0
    assert [edge["source_port"] for edge in drawing["edges"]] == ["n", "y"]
    cells = {word: texts(svg)[word][0] for word in ("yes", "no")}
    starts = {title: points_along(edge)[0, 0] for title, edge in groups(svg, "edge")}
    nearest = {
        title: min(cells, key=lambda word: abs(cells[word] - x)) for title, x in starts.items()
    }
    assert nearest == {"ask->stay home": "no", "ask->go out": "yes"}


@pytest.mark.parametrize("command", ["draw", "untangle"])
def test_an_xlabel_has_room(command):
    _, svg = drawn("xlabel.dot", command)
    anchor = texts(svg)["filter"]
    text = anchor + np.array([(-12, -9), (12, 1)])
    assert groups(svg, "edge")
    for _, edge in groups(svg, "edge"):
        assert not any(
            is_within(point, text) for point in np.vstack([points_along(edge), *arrowheads(edge)])
        )
    assert np.linalg.norm(anchor - centers(svg)["pick"]) < 35


def test_a_link_and_its_tooltip_are_kept():
    link = dict(groups(drawn("links.dot")[1], "node"))["a"].find(".//{*}a")
    assert link.get("{http://www.w3.org/1999/xlink}href") == "a.html"
    assert link.findtext("{*}title") == "first page"
    assert link.findtext("{*}text") == "a"


def test_yed_keeps_its_edge_labels_shapes_and_group():
    _, svg = drawn("yed-edge-labels.graphml")
    labels = {title: edge.findtext("{*}text") for title, edge in groups(svg, "edge")}
    assert labels == {"a->b": "yes", "a->c": "no"}
    diamond = dict(groups(svg, "node"))["a"].find("{*}polygon").get("points").split()
    assert len({corner.split(",")[0] for corner in diamond}) == 3
    [(_, frame)] = groups(svg, "cluster")
    assert {text for text, at in texts(svg).items() if is_within(at, bounds(frame))} == {
        "bag",
        "keys",
    }


@pytest.mark.parametrize("command", ["draw", "untangle"])
@pytest.mark.parametrize(
    ("name", "count"),
    [("needless-detour.txt", 5), ("extra-layer.dot", 3), ("extra-layer-tree.dot", 2)],
)
def test_no_row_is_needless(command, name, count):
    drawing, svg = drawn(name, command)
    assert len({vertex["y"] for vertex in drawing["vertices"]}) == len(rows(svg)) == count


@pytest.mark.parametrize("command", ["draw", "untangle"])
def test_equal_branches_are_alike_and_in_order(command):
    at = centers(drawn("repeated-branches.dot", command)[1])
    branches = [np.array([at[name] for name in at if name.endswith(digit)]) for digit in "1234"]
    lefts = [branch[0, 0] for branch in branches]
    assert lefts == sorted(lefts)
    assert all(
        np.allclose(branch - branch[0], branches[0] - branches[0][0], atol=1) for branch in branches
    )


def test_an_outer_edge_with_edge_labels_gets_the_message_of_test():
    flags = "--outer-edge", "b", "c", REPORTS / "labelled-outer-edge.dot"
    run = upward("draw", *flags)
    assert (run.code, run.text) == (1, "")
    assert upward("test", "--json", *flags).object["message"] in run.errors


@pytest.mark.parametrize("format", ["svg", "png"])
@pytest.mark.parametrize("command", ["draw", "untangle"])
def test_a_long_bad_label_is_named(command, format):
    run = upward(command, "-T", format, REPORTS / "long-record-typo.dot")
    assert run.code == 0
    assert "bad label format {Widget|+ method0" in run.errors
    assert len(run.errors) < 500


@pytest.mark.parametrize("attribute", ["color", "style", "shape", "fontname"])
def test_no_long_complaint_of_graphviz_crashes(attribute):
    graph = f'digraph {{ a [{attribute}="{"x" * 3000}"]; b [label=<<{"y" * 3000}/>>] }}'
    run = upward("untangle", given=graph)
    assert run.code == 0
    assert "in label of node b" in run.errors
