"""The options of `untangle` for directions, frame ends, ports, right angles, bundles and shapes."""

import itertools

import pytest

from upward import End, untangle

PATH = [("a", "b"), ("b", "c")]


def test_a_cluster_has_its_own_direction_and_padding():
    result = untangle(
        PATH,
        clusters={"k": ["a", "b"]},
        cluster_directions={"k": "right"},
        cluster_padding={"k": (8, 50, 8, 10)},
    )
    a, b, frame = result.page.boxes["a"], result.page.boxes["b"], result.page.frames["k"]
    assert (a.y, a.x < b.x) == (b.y, True)
    assert frame.x + frame.width / 2 - b.x - b.width / 2 == pytest.approx(50, abs=1)


def test_an_edge_ends_at_a_frame_or_at_a_port():
    ends = {("a", "b"): (End(side="right", at=0.5), End(cluster="k"))}
    result = untangle(PATH, clusters={"k": ["b", "c"]}, ends=ends)
    (x, y), frame, points = result.positions["a"], result.frames["k"], result.routes[0].points
    assert points[0] == (x + result.box_sizes["a"][0] // 2, y)
    assert points[-1][1] == frame.y - frame.height // 2


def test_a_node_stands_on_a_frame():
    result = untangle(PATH, clusters={"k": ["b", "c"]}, cluster_ports={"b": "left"})
    port, frame = result.page.boxes["b"], result.page.frames["k"]
    assert 2 * port.x - port.width == 2 * frame.x - frame.width


def test_a_fan_at_right_angles_shares_a_line():
    result = untangle([(0, 1), (0, 2), (0, 3)], edges="orthogonal", concentrate=True)
    assert len(result.bundles) == 3
    assert len(set(result.bundles.values())) == 1
    for route in result.routes:
        assert all(p[0] == q[0] or p[1] == q[1] for p, q in itertools.pairwise(route.points))


def test_an_aspect_staggers_a_fan():
    width, height = untangle([(0, leaf) for leaf in range(1, 50)], aspect=(4, 3)).size
    assert width < 2 * height


@pytest.mark.parametrize(
    "options",
    [
        {"aspect": 0},
        {"cluster_directions": {"missing": "up"}},
        {"cluster_directions": {"k": "north"}},
        {"cluster_padding": {"k": -1}},
        {"ends": {("a", "b"): (End(cluster="k"), None)}},
        {"ends": {("a", "b"): (End(side="top", at=2), None)}},
    ],
)
def test_a_bad_option_is_refused(options):
    with pytest.raises(ValueError, match=r"not|no cluster"):
        untangle(PATH, clusters={"k": ["b"]}, **options)
