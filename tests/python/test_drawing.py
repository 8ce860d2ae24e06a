"""Layouts and pictures."""

import itertools
import json
import os
import pickle
import resource
import subprocess
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import networkx as nx
import pytest
from samples import CAGE, DIAMOND, K33

import upward
from bench.families import generate


def texts(svg):
    return sorted(text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text"))


@pytest.mark.parametrize("family", ["nested", "hearts", "mesh"])
def test_the_verifier_accepts_a_layout_with_boxes_of_any_size(family):
    graph = nx.MultiDiGraph(generate(family, 60) * 2)
    graph.add_node(999)
    sizes = {node: (10 + node % 7 * 20, 10 + node % 3 * 30) for node in graph}
    layout = upward.layout(graph, box_size=sizes)
    assert [route.edge for route in layout.routes] == list(graph.edges)
    assert list(layout.positions) == list(graph)
    drawing = {
        "verdict": "yes",
        "vertices": [
            {"id": str(node), "x": x, "y": y, "width": sizes[node][0], "height": sizes[node][1]}
            for node, (x, y) in layout.positions.items()
        ],
        "edges": [
            {"source": str(edge[0]), "target": str(edge[1]), "points": points}
            for edge, points in layout.routes
        ],
    }
    verify = [os.environ["UPWARD"], "verify"]
    assert subprocess.run(verify, input=json.dumps(drawing), text=True).returncode == 0


def test_gaps_and_sizes_are_rounded_up_and_kept():
    layout = upward.layout(DIAMOND, box_size=(9.5, 20), box_gap=99.5, layer_gap=50)
    positions = layout.positions
    assert abs(positions["a"][0] - positions["b"][0]) == 110
    assert layout.size == (120, 3 * 20 + 2 * 50)


@pytest.mark.parametrize("call", [upward.layout, upward.draw])
def test_a_no_raises_with_its_cause(call):
    with pytest.raises(upward.NotUpwardPlanarError, match="is not planar"):
        call(K33)
    with pytest.raises(upward.NotUpwardPlanarError, match="3 -> 4 on the outer face"):
        call(CAGE, outer_edge=(3, 4))
    with pytest.raises(upward.TimeLimitError):
        call(generate("mesh", 10_000), time_limit=0)


def test_a_picture_shows_nodes_and_labels_as_text():
    picture = upward.draw([(7, "7"), (7, "<b>&"), ("7", (1, 2))], labels={(1, 2): "Zoë"})
    assert texts(picture._repr_svg_()) == ["7", "7", "<b>&", "Zoë"]


def test_each_direction_gives_another_picture():
    pictures = {upward.draw(DIAMOND, direction=way).svg for way in ("up", "down", "left", "right")}
    assert len(pictures) == 4
    with pytest.raises(ValueError, match="sideways"):
        upward.draw(DIAMOND, direction="sideways")


@pytest.mark.parametrize(
    ("name", "sign"),
    [
        ("a.svg", b"<svg"),
        ("a.PNG", b"\x89PNG"),
        ("a.pdf", b"%PDF"),
        ("a.gv", b"digraph"),
        ("a.graphml", b"<graphml"),
        ("a.tex", b"tikzpicture"),
    ],
)
def test_a_picture_is_saved_as_its_suffix_says(tmp_path, name, sign):
    pickle.loads(pickle.dumps(upward.draw(DIAMOND))).save(tmp_path / name)
    assert sign in (tmp_path / name).read_bytes()


def test_an_unknown_suffix_writes_nothing(tmp_path):
    with pytest.raises(ValueError, match=r"\.svg, \.png"):
        upward.draw(DIAMOND).save(tmp_path / "a.jpg")
    assert not list(tmp_path.iterdir())


def test_a_layout_survives_pickling():
    layout = upward.layout(DIAMOND)
    assert pickle.loads(pickle.dumps(layout)) == layout


def test_threads_draw_the_same_picture():
    graph = [(f"a long label {u}", f"a long label {v}") for u, v in generate("cactus", 40)]
    with ThreadPoolExecutor(4) as pool:
        pictures = {picture.svg for picture in pool.map(upward.draw, itertools.repeat(graph, 12))}
    assert pictures == {upward.draw(graph).svg}


def test_a_failed_save_leaves_the_old_file_whole(tmp_path):
    picture, path = upward.draw(DIAMOND), tmp_path / "a.svg"
    path.write_text("old")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
    try:
        with pytest.raises(OSError, match="too large"):
            picture.save(path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
