"""`untangle`, with its constraints as plain values."""

import json
import os
import pickle
import signal
import subprocess
import sys
import threading
from xml.etree import ElementTree

import networkx as nx
import pytest
from samples import DIAMOND, K33

import upward


def found(picture, path):
    return ElementTree.fromstring(picture.svg).findall(path)


def test_it_gives_what_the_command_gives():
    edges = [(str(u), str(v)) for u, v in K33] + [("p", "q"), ("q", "p"), ("p", "p")]
    text = "".join(f"{u} {v}\n" for u, v in edges)
    picture = upward.untangle(edges)
    command = [os.environ["UPWARD"], "untangle"]
    assert picture.svg == subprocess.check_output(command, input=text, text=True)
    drawing = json.loads(subprocess.check_output([*command, "--json"], input=text, text=True))
    assert picture.positions == {v["id"]: (v["x"], v["y"]) for v in drawing["vertices"]}
    assert picture.routes == [
        ((e["source"], e["target"]), list(map(tuple, e["points"]))) for e in drawing["edges"]
    ]
    assert (picture.crossings, picture.backward_edges) == (9, [("q", "p")])
    assert (picture.is_upward_planar, upward.untangle(DIAMOND).is_upward_planar) == (False, True)


def test_clusters_nest_by_their_nodes():
    picture = upward.untangle(
        nx.path_graph(5, nx.DiGraph), clusters={"in": {2}, "out": [1, 2, 3], "none": []}
    )
    inside = {
        name: [
            node for node, (_, y) in picture.positions.items() if 2 * abs(y - box.y) < box.height
        ]
        for name, box in picture.frames.items()
    }
    assert inside == {"out": [1, 2, 3], "in": [2]}
    assert [text.text for text in found(picture, "{*}g[@class='cluster']/{*}text")] == ["out", "in"]


def test_overlapping_clusters_cause_a_warning():
    with pytest.warns(UserWarning, match="cannot be in both"):
        upward.untangle([(1, 2), (2, 3)], clusters={"a": [1, 2], "b": [2, 3]})


def test_ranks_and_weights_move_nodes():
    edges = [("a", "b"), ("b", "c"), ("x", "y"), ("a", "z")]
    at = upward.untangle(edges, ranks=[["b", "x"], {"max": ["z"]}]).positions
    assert (at["x"][1], at["z"][1]) == (at["b"][1], at["c"][1])
    for heavy in "ab":
        at = upward.untangle([("a", "c"), ("b", "c")], weights={(heavy, "c"): 10}).positions
        assert at[heavy][0] == at["c"][0]


def test_edges_take_labels_and_marks():
    graph = nx.MultiDiGraph([("a", "b"), ("a", "b"), ("b", "c")])
    picture = upward.untangle(graph, edge_labels={("a", "b", 1): r"<\N>&amp;"}, marked=[("b", "c")])
    edges = found(picture, "{*}g[@class='edge']")
    assert [edge.findtext("{*}text") for edge in edges] == [None, r"<\N>&amp;", None]
    assert [edge.find("{*}path").get("stroke") == "#d62828" for edge in edges] == [
        False,
        False,
        True,
    ]
    assert list(picture.label_boxes) == [("a", "b", 1)]


def test_an_undirected_graph_has_no_arrowheads():
    picture = upward.untangle(nx.cycle_graph(4), edge_labels={(1, 0): "x"})
    assert len(found(picture, "{*}g[@class='edge']/{*}path")) == 4
    assert found(picture, "{*}g[@class='edge']/{*}polygon") == []


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ({"clusters": {"c": [9]}}, ValueError),
        ({"ranks": ["ab"]}, TypeError),
        ({"ranks": [{"top": [1]}]}, ValueError),
        ({"weights": {(2, 1): 1}}, ValueError),
        ({"weights": {(1, 2): -1}}, ValueError),
        ({"effort": 0}, ValueError),
        ({"time_limit": -1}, ValueError),
    ],
)
def test_bad_values_are_refused(arguments, error):
    with pytest.raises(error):
        upward.untangle([(1, 2)], **arguments)


def test_the_time_limit_still_gives_a_picture():
    graph = nx.gnm_random_graph(200, 600, seed=1, directed=True)
    assert len(upward.untangle(graph, effort=1e6, time_limit=0.1).routes) == 600


def test_ctrl_c_ends_the_search():
    graph = nx.gnm_random_graph(200, 600, seed=1, directed=True)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        upward.untangle(graph, effort=1e6)


def test_it_survives_pickling(tmp_path):
    picture = upward.untangle(K33, fewest_layers=True, direction="right")
    copy = pickle.loads(pickle.dumps(picture))
    assert (copy.crossings, copy.positions) == (9, picture.positions)
    picture.save(tmp_path / "a.gv")
    copy.save(tmp_path / "b.gv")
    assert (tmp_path / "a.gv").read_text() == (tmp_path / "b.gv").read_text()


@pytest.mark.parametrize(
    "call", ["is_upward_planar(edges)", "draw(edges[:6])", "untangle(edges, effort=1e6)"]
)
def test_python_exits_cleanly_with_a_daemon_thread_inside_a_call(call):
    """The slow destructor lets the threads ask for the GIL while Python shuts down."""
    script = f"""
import sys, threading, time, upward
edges = [(u, v) for v in range(30) for u in range(v)]
def work():
    while True:
        upward.{call}
class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.25)
sys.modules["slow"] = Slow()
for _ in range(2):
    threading.Thread(target=work, daemon=True).start()
time.sleep(0.05)
"""
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")


def test_sizes_of_boxes_and_labels_reach_the_page():
    picture = upward.untangle(
        [("a", "b")],
        box_size={"a": (200, 20)},
        label_sizes={("a", "b"): (60, 30)},
        direction="right",
    )
    a, b = picture.page.boxes.values()
    assert (a.width, a.height) == (200, 20)
    (curve,) = picture.page.curves
    assert curve.points[0][0] == pytest.approx(a.x + 100, abs=0.1)
    assert curve.tip[0] == pytest.approx(b.x - b.width / 2, abs=0.1)
    assert a.x + 100 + 30 <= curve.label[0] <= curve.tip[0] - 30


def test_a_picture_is_painted_only_when_it_is_asked_for():
    picture = upward.untangle([("a", "b")])
    assert "svg" not in vars(picture)
    assert "<svg" in picture.svg


def test_the_fewest_crossings_come_with_a_lower_bound():
    tournament = nx.DiGraph((u, v) for v in range(7) for u in range(v))
    picture = upward.untangle(tournament, fewest_crossings=True, time_limit=600)
    assert (picture.crossings, picture.lower_bound) == (9, 9)
    assert repr(picture).endswith("with 9 crossings, the fewest possible>")
    assert pickle.loads(pickle.dumps(picture)).lower_bound == 9
    assert upward.untangle(tournament).lower_bound is None
    assert upward.untangle(nx.Graph(tournament), fewest_crossings=True).lower_bound is None


@pytest.mark.parametrize("direction", ["down", "right"])
def test_the_plain_look_paints_frames_and_labels_where_the_page_has_them(direction):
    edges = [("a", "b"), ("b", "c"), ("a", "c")]
    clusters = {"the outer one": ["a", "b"], "C:\\Näme": ["b"]}
    drawn = upward.untangle(
        edges, edge_labels={edges[2]: "1 < 2\nagain"}, clusters=clusters, direction=direction
    )
    svg = ElementTree.fromstring(drawn.svg)
    frames = {}
    for group in svg.iterfind("{*}g[@class='cluster']"):
        rectangle, text = group.find("{*}rect"), group.find("{*}text")
        x, y, width, height = (float(rectangle.get(key)) for key in ("x", "y", "width", "height"))
        assert x < float(text.get("x")) < x + width and y < float(text.get("y")) < y + height
        assert width > 6 * len(text.text)
        frames[text.text] = sorted([width, height])
    assert list(frames.items()) == [
        (name, sorted([box.width, box.height])) for name, box in drawn.frames.items()
    ]
    assert [text.text for text in svg.iterfind("{*}g[@class='edge']/{*}text")] == ["1 < 2", "again"]
