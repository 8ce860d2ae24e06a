"""What a DOT file asks of `untangle`, attribute by attribute."""

import json
import random
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
from check_untangled import measure
from program import upward
from svg import DIRECTIONS, arrowheads, bounds, groups, is_within, points_along, texts

COMPASS = {"n": (0, -1), "e": (1, 0), "s": (0, 1), "w": (-1, 0)}


def picture(body, *flags):
    run = upward("untangle", *flags, given=f"digraph {{ {body} }}")
    assert (run.code, run.errors) == (0, "")
    return run.data


def places(body):
    drawing = json.loads(picture(body, "--json"))
    measure(drawing)
    return ({vertex["id"]: vertex[axis] for vertex in drawing["vertices"]} for axis in "xy")


def test_minlen_constraint_and_rank_set_the_layers():
    _, y = places("a -> b -> c -> d; a -> e [minlen=2]; d -> f [constraint=false]; {rank=max; g}")
    assert (y["e"], y["f"], y["g"]) == (y["c"], y["a"], y["d"])
    _, y = places("a -> b; {rank=source; s} {rank=sink; t} {rank=min; u}")
    assert y["s"] < y["a"] < y["b"] < y["t"]


@pytest.mark.parametrize("heavy", ["a", "b"])
def test_a_heavy_edge_is_straight(heavy):
    x, _ = places(f"a; b; {heavy} -> c [weight=10]; {'b' if heavy == 'a' else 'a'} -> c")
    assert x[heavy] == x["c"]


def test_ordering_and_flat_edges_keep_their_order():
    x, _ = places("ordering=out; c; b; a; r -> a; r -> b; r -> c; a -> z; c -> z")
    assert x["a"] < x["b"] < x["c"]
    x, _ = places("{rank=same; c; b; a; a -> b -> c}")
    assert x["a"] < x["b"] < x["c"]


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize("point", COMPASS)
def test_a_compass_point_is_one_of_the_page(direction, point):
    svg = picture(f"node [shape=box]; a:{point} -> b", "--direction", direction)
    low, high = bounds(dict(groups(svg, "node"))["a"])
    start = points_along(groups(svg, "edge")[0][1])[0]
    assert np.allclose(start, (low + high + (high - low) * COMPASS[point]) / 2, atol=1.5)


@pytest.mark.parametrize("direction", DIRECTIONS)
def test_an_edge_ends_at_its_cell_of_a_table(direction):
    cells = [f'<td port="{name}" width="40" height="40">{name}</td>' for name in "pqr"]
    row = "".join(cells) if direction in ("up", "down") else "</tr><tr>".join(cells)
    table = f"t [shape=plaintext, label=<<table><tr>{row}</tr></table>>]"
    svg = picture(f"{table}; R -> t:r; P -> t:p; Q -> t:q", "--direction", direction)
    at = texts(svg)
    assert len(groups(svg, "edge")) == 3
    for title, edge in groups(svg, "edge"):
        tip = arrowheads(edge)[0][1]
        assert min("pqr", key=lambda cell: np.linalg.norm(at[cell] - tip)) == title[0].lower()


@pytest.mark.parametrize("direction", DIRECTIONS)
@pytest.mark.parametrize(("labelloc", "sign"), [("t", -1), ("b", 1)])
def test_labels_of_clusters_and_graphs_stand_where_they_are_told(direction, labelloc, sign):
    cluster = f'subgraph cluster {{ label="a long title"; labelloc={labelloc}; a -> b }}'
    svg = picture(f"{cluster} label=all; labelloc={labelloc}", "--direction", direction)
    at, frame = texts(svg), bounds(groups(svg, "cluster")[0][1])
    assert (
        max(sign * at[name][1] for name in "ab")
        < sign * at["a long title"][1]
        < sign * at["all"][1]
    )
    assert is_within(at["a long title"] + np.array([(-28, 0), (28, 0)]), frame)
    assert not is_within(at["all"], frame)


def test_the_label_of_a_cluster_gets_out_of_the_way_of_edges():
    svg = picture("subgraph cluster { label=title; b [width=2] } a -> b")
    [(_, edge)] = groups(svg, "edge")
    assert abs(texts(svg)["title"][0] - points_along(edge)[:, 0]).min() > 12


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize(
    "steps, loops",
    [
        ("01 12 23 34 43 35 51 16", "43 51"),  # one loop within another
        ("01 12 23 34 41 15 26 37 58 68 78", "41"),  # a loop with three exits
    ],
)
def test_edges_that_close_loops_go_around_their_boxes_uncrossed(steps, loops, reverse):
    edges = [
        f"{step[0]}:s -> {step[1]}:n [constraint={step not in loops.split()}]"
        for step in steps.split()
    ]
    drawing = json.loads(picture("; ".join(edges[::-1] if reverse else edges), "--json"))
    assert drawing["crossings"] == 0


def test_a_label_finds_its_place_on_a_very_long_edge():
    at = texts(picture("ranksep=100; a -> b [minlen=1000, headlabel=h]"))
    assert np.linalg.norm(at["h"] - at["b"]) < 80 < 1e6 < np.linalg.norm(at["h"] - at["a"])


def test_nested_clusters_keep_their_styles():
    body = "subgraph cluster_o { style=filled; color=gold; a; subgraph cluster_i { color=red; b } }"
    frames = groups(picture(body), "cluster")
    fills = [(title, frame.find("{*}polygon").get("fill")) for title, frame in frames]
    assert fills == [("cluster_o", "#ffd700"), ("cluster_i", "#ff0000")]
    clusters = json.loads(picture(body, "--json"))["clusters"]
    assert [(c["id"], c["vertices"]) for c in clusters] == [
        ("cluster_o", ["a", "b"]),
        ("cluster_i", ["b"]),
    ]


def test_lhead_and_ltail_stop_at_the_frames():
    clusters = "compound=true; subgraph cluster_a { a } subgraph cluster_b { label=B; b }"
    svg = picture(clusters + " a -> b [ltail=cluster_a, lhead=cluster_b]")
    frames, [(_, edge)] = dict(groups(svg, "cluster")), groups(svg, "edge")
    assert points_along(edge)[0, 1] == pytest.approx(bounds(frames["cluster_a"])[1][1], abs=0.2)
    # Newer versions of Graphviz draw an arrowhead shorter, to leave room for its outline.
    assert -0.2 <= bounds(frames["cluster_b"])[0][1] - arrowheads(edge)[0][1, 1] <= 2


@pytest.mark.parametrize("direction", DIRECTIONS)
def test_labels_at_the_ends_of_edges_are_free_and_near_their_ends(direction):
    edges = "; ".join(f"r -> {v} [taillabel=t{v}, headlabel=h{v}]" for v in "ab")
    svg = picture(f"node [shape=box]; {edges}", "--direction", direction)
    at = texts(svg)
    boxes = [bounds(node) for _, node in groups(svg, "node")]
    lines = {title[-1]: points_along(edge) for title, edge in groups(svg, "edge")}
    for text in "ta", "tb", "ha", "hb":
        room = at[text] + np.array([(-5, -8), (5, 0)])
        assert not any(is_within(corner, box) for corner in room for box in boxes)
        assert not any(is_within(point, room) for point in np.vstack(list(lines.values())))
        to_tail, to_head = np.linalg.norm(lines[text[1]][[0, -1]] - at[text], axis=1)
        assert (to_tail < to_head) == (text[0] == "t")


def test_an_edge_shows_its_label_and_its_xlabel():
    at = texts(picture("a -> b [label=one, xlabel=two]"))
    assert at["a"][1] < at["one"][1] < at["two"][1] - 10 < at["b"][1]


def test_size_shrinks_the_picture():
    root = ElementTree.fromstring(picture('size="1,1"; a -> b -> c'))
    assert root.get("height") == "72pt"


def addresses(svg):
    return [
        a.get("{http://www.w3.org/1999/xlink}href")
        for a in ElementTree.fromstring(svg).iterfind(".//{*}a")
    ]


def test_every_kind_of_object_may_have_a_link():
    svg = picture(
        r"""subgraph cluster { URL="c.html"; a [href="https://example.org/\N?x=1&y=2"] }
        b [label=<<table><tr><td href="#cell">x</td></tr></table>>]
        a -> b [URL="mailto:e@example.org"]; URL="g.html" """
    )
    assert set(addresses(svg)) == {
        "g.html",
        "c.html",
        "https://example.org/a?x=1&y=2",
        "#cell",
        "mailto:e@example.org",
    }


@pytest.mark.parametrize(
    "body",
    [
        'a [URL="javascript:alert(1)"]',
        'a [href=" JaVa\tScript:alert(1)"]',
        'a [URL="java&#115;cript&#58;alert(1)"]',
        'a [URL="data:text/html,alert(1)"]',
        r'"javascript" [URL="\N:alert(1)"]',
        r'a [label="vbscript", URL="\L:alert(1)"]',
        'a -> b [headlabel=x, headURL="javascript:alert(1)"]',
        'subgraph cluster { URL="javascript:alert(1)"; a }',
        "a [label=<<table><tr><td HREF = 'javascript:alert(1)'>x</td></tr></table>>]",
    ],
)
def test_no_link_runs_a_script(body):
    for format in "svg", "dot":
        run = upward("untangle", "-T", format, given=f"digraph {{ {body} }}")
        assert (run.code, bool(run.text), "alert" in run.text) == (0, True, False)
        assert run.errors == "<stdin>: warning: a link that could run a script is left out\n"


@pytest.mark.parametrize(
    ("body", "words"),
    [
        (
            "subgraph cluster_a { x } subgraph cluster_b { x y }",
            '"x" cannot be in both "cluster_a"',
        ),
        ("{rank=same; a b} {rank=min; a} {rank=max; b}", "warning: "),
        ("{rank=top; a}", 'rank="top" is not same'),
        ("subgraph cluster { b } a -> b [lhead=cluster]", "compound=true"),
        ("compound=true; a -> b [lhead=nothing]", 'lhead="nothing" is ignored'),
        ("a:nowhere -> b", "nowhere"),
        ("splines=none; a -> b [len=2]", "these attributes are ignored: len, splines"),
    ],
)
def test_what_cannot_be_honoured_gets_a_warning_and_a_sound_picture(body, words):
    run = upward("untangle", "--json", given=f"digraph {{ {body} }}")
    assert run.code == 0
    assert words in run.errors
    measure(run.object)


def test_draw_points_to_untangle_for_what_it_ignores():
    errors = upward("draw", given="digraph { subgraph cluster { a:n -> b [minlen=2] } }").errors
    assert errors.splitlines() == [
        f"<stdin>: warning: {loss}; 'upward untangle' honours them"
        for loss in ("clusters are ignored", "these attributes are ignored: minlen, tailport")
    ]


def test_neato_renders_clusters_and_labels_as_they_are():
    inner = "subgraph y { cluster=true; label=inner; a }"
    body = f"label=all; subgraph x {{ cluster=true; label=outer; {inner} b }} a -> b"
    done = subprocess.run(
        ["neato", "-n2", "-Tjson0"], input=picture(body, "-T", "dot"), capture_output=True
    )
    assert done.stderr == b""
    framed = [item["label"] for item in json.loads(done.stdout)["objects"] if "bb" in item]
    assert framed == ["outer", "inner"]


RANDOM_VERTICES = ["xlabel=x", "shape=point", "ordering=out", "height=1.3"] + [""] * 8
RANDOM_EDGES = ["label=x", "minlen=0", "minlen=2", "weight=0", "weight=9", "constraint=false"]
RANDOM_EDGES += ["headlabel=h", "dir=both"] + [""] * 6
RANDOM_RANKS = ["min", "max", "source", "sink"] + ["same"] * 6
RECORD = 'shape=record, label="<a> a|{<b> b|<c> c|<d> d}|<f> f"'


def random_graph(rng):
    vertices = [f"v{number}" for number in range(rng.randint(2, 14))]
    looks = {v: RECORD if rng.random() < 0.3 else rng.choice(RANDOM_VERTICES) for v in vertices}
    lines = [f"rankdir={rng.choice(['TB', 'LR', 'BT', 'RL'])}"]
    lines += [f"{vertex} [{look}]" for vertex, look in looks.items()]

    def cluster(members, depth):
        inner = [cluster(members[at::3], depth + 1) for at in range(rng.randint(0, 2 - depth))]
        name, label = f"cluster{rng.randrange(99)}", rng.choice(["", "title", "a long title"])
        return f'subgraph {name} {{ label="{label}"; {" ".join(members + inner)} }}'

    def end():
        vertex = rng.choice(vertices)
        if looks[vertex] == RECORD and rng.random() < 0.6:
            return vertex + rng.choice([":a", ":b", ":c", ":d:s", ":f:e"])
        return vertex + rng.choice([":n", ":ne", ":e", ":s", ":sw", ":w", ":c", ":_"] + [""] * 24)

    rng.shuffle(vertices)
    lines += [cluster(vertices[at::4], 0) for at in range(rng.randint(0, 3))]
    for _ in range(rng.randint(0, 3)):
        group = " ".join(rng.choices(vertices, k=rng.randint(1, 3)))
        lines.append(f"{{ rank={rng.choice(RANDOM_RANKS)}; {group} }}")
    for _ in range(rng.randint(0, 2 * len(vertices))):
        lines.append(f"{end()} -> {end()} [{rng.choice(RANDOM_EDGES)}]")
    return "digraph { " + "; ".join(lines) + " }\n"


@pytest.mark.parametrize("seed", range(3))
def test_random_clusters_ranks_and_ports_give_sound_pictures(seed):
    rng = random.Random(seed)
    graphs = [random_graph(rng) for _ in range(100)]
    run = upward("untangle", "--json", given="".join(graphs))
    assert run.code == 0
    flaws = upward("verify", "--json", given=run.data).objects
    for graph, drawing, verified in zip(graphs, run.objects, flaws, strict=True):
        assert verified.get("flaw") is None, graph
        measure(drawing)
    assert upward("untangle", "-T", "tikz", given="".join(graphs)).text.count("\\end{") == len(
        graphs
    )
