"""Small files that were once misread, each with its right result."""

import json
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
import svg
from program import DATA, DIAMOND, edges_read, read, refusal, upward, write

FAULTS = DATA / "faults"
RED = "#ff0000"


def picture(name, *options):
    run = upward("untangle", FAULTS / name, *options)
    assert run.code == 0, run.errors
    return run


def group(run, kind, title):
    return dict(svg.groups(run.data, kind))[title]


def values(element, attribute):
    return {inner.get(attribute) for inner in element.iter()}


@pytest.mark.parametrize(
    ("name", "vertices", "edges"),
    [
        ("subgraph-auto-id.mmd", "a b", "a>b"),
        ("edge-auto-id.mmd", "a b", "a>b"),
        ("style-edge-id.mmd", "a b", "a>b"),
        ("css-semicolon-hex.mmd", "a b", "a>b"),
        ("css-semicolon-state.mmd", "a b", "a>b"),
        ("state-note-case.mmd", "a b", "a>b"),
        ("state-send-note.mmd", "a b", "a>b"),
        ("mixed-marks.mmd", "a b", "a>b"),
        ("int-id.gml", "01 2", "01>2"),
        ("parent-ids.json", "seed root stem plant", "seed>root seed>stem root>plant stem>plant"),
        ("package-tree.json", "kite frame glue", "frame>glue kite>frame kite>glue"),
        (
            "dbt-summary.json",
            "source.zoo.tickets model.zoo.visits test.zoo.visits_unique",
            "source.zoo.tickets>model.zoo.visits model.zoo.visits>test.zoo.visits_unique",
        ),
    ],
)
def test_the_graph(name, vertices, edges):
    assert read(FAULTS / name) == (vertices.split(), [tuple(e.split(">")) for e in edges.split()])
    assert [vertex["id"] for vertex in picture(name, "--json").object["vertices"]] == (
        vertices.split()
    )


@pytest.mark.parametrize(
    ("name", "texts"),
    [
        ("state-note-case.mmd", {"a", "b", "waits"}),
        ("state-send-note.mmd", {"a", "b", "we send notes here"}),
        ("label-two-lines.mmd", {"a", "b", "one", "two"}),
        ("yaml-block.mmd", {"one, two"}),
        ("md-star.mmd", {"Copy *.txt to _build"}),
        ("entity.mmd", {"a", "b", "key: value"}),
        ("state-bold.mmd", {"a", "b", "go"}),
        ("backslash.csv", {"a", "b", r"C:\Temp\Notes\Graph"}),
        ("cdata.graphml", {"x < y"}),
        ("yed-hidden.graphml", set()),
    ],
)
def test_the_text(name, texts):
    assert set(svg.texts(picture(name).data)) == texts


@pytest.mark.parametrize(
    ("name", "kind", "title", "attribute"),
    [
        ("class-node.mmd", "node", "b", "fill"),
        ("class-first-state.mmd", "node", "a", "fill"),
        ("class-edge.mmd", "edge", "a->b", "stroke"),
        ("style-edge-id.mmd", "edge", "a->b", "stroke"),
        ("subgraph-auto-id.mmd", "cluster", "subgraph 1", "fill"),
    ],
)
def test_the_colour(name, kind, title, attribute):
    assert RED in values(group(picture(name), kind, title), attribute)


@pytest.mark.parametrize(
    ("name", "address", "tooltip"),
    [
        ("backslash.csv", r"file:///C:\Temp\Home\Lib\x.html", r"C:\Temp\Notes\Graph"),
        ("backslash.json", r"docs\Notes.html", r"CORP\Nina C:\Logs\Games"),
        ("backslash.mmd", r"docs\Notes.html", r"CORP\Nina"),
        ("amp.csv", "https://example.org/?x=1&y=2", None),
        ("doxygen-ref.gv", r"\ref ns::Foo", "a"),
    ],
)
def test_the_link(name, address, tooltip):
    by_neato = subprocess.check_output(["neato", "-n2", "-Tsvg"], input=picture(name, "-Tdot").data)
    assert svg.links(picture(name).data) == svg.links(by_neato) == {(address, tooltip)}


@pytest.mark.parametrize(
    "address",
    ["java\tscript:x", " JavaScript:x", "java&#9;script:x", "java&Tab;script:x", "data:,x"],
)
def test_a_scheme_is_known_however_it_is_spelled(address):
    run = upward("untangle", given=f'digraph {{ a [URL="{address}"] }}')
    assert (svg.links(run.data), "could run a script" in run.errors) == (set(), True)


@pytest.mark.parametrize("name", ["top-direction.mmd", "yed-downward.graphml"])
def test_drawn_downward(name):
    assert picture(name, "--json").object["direction"] == "down"


@pytest.mark.parametrize(("direction", "step"), svg.DIRECTIONS.items())
def test_the_gml_of_yed_runs_as_its_coordinates_do(direction, step):
    x, y = step
    nodes = (
        f'node [id {n} graphics [x {80 * n * x} y {80 * n * y} w 70 h 50 type "rectangle"]]'
        for n in (0, 1)
    )
    gml = f"graph [directed 1 {' '.join(nodes)} edge [source 0 target 1]]"
    drawing = upward("untangle", "--json", given=gml).object
    assert drawing.get("direction", "up") == direction
    assert {vertex["width"] + vertex["height"] for vertex in drawing["vertices"]} == {120}


@pytest.mark.parametrize(("side", "sign"), [("right", 1), ("left", -1)])
def test_a_note_is_boxed_and_on_its_side(side, sign):
    run = upward("untangle", given=(FAULTS / "note.mmd").read_text().replace("right", side))
    texts = svg.texts(run.data)
    assert sign * (texts["try again later"][0] - texts["B"][0]) > 27
    assert "#fff8c5" in values(group(run, "node", "B"), "fill")


def test_sizes_in_json():
    boxes = picture("node-sizes.json", "--json").object["vertices"]
    assert [(box["width"], box["height"]) for box in boxes] == [(240, 90)] * 2


def heights(run):
    return {vertex["id"]: vertex["y"] for vertex in run.object["vertices"]}


def test_a_small_gap_is_honoured():
    assert heights(picture("ranksep.gv", "--json")) == {"a": 18, "b": 18 + 36 + 7}
    dot = "digraph { nodesep=0; node [shape=box]; a -> {b c} }"
    _, b, c = upward("untangle", "--json", given=dot).object["vertices"]
    assert abs(b["x"] - c["x"]) in (55, 56)


def test_a_constraint_of_none_is_false():
    y = heights(picture("constraint-none.gv", "--json"))
    assert y["d"] == y["b"] < y["c"]


def test_a_cap_is_warned_of():
    errors = picture("clamp.gv", "--json").errors
    assert re.findall(r'(\w+)="2000" is past its limit, and is taken as 1000', errors) == [
        "minlen",
        "ranksep",
    ]


@pytest.mark.parametrize(
    ("statement", "warning"),
    [
        ("a -> b [weight=10000]", None),
        ("a -> b [weight=10001]", 'weight="10001" is past its limit, and is taken as 10000'),
        ("a [fontsize=-3]", 'fontsize="-3" is past its limit, and is taken as 0'),
        ("a [width=wide]", 'width="wide" is ignored, as it is not a number'),
        ('ranksep="1 equally"; a', 'in ranksep="1 equally", the word is ignored'),
        ("rankdir=lr; a", 'rankdir="lr" is ignored, as it is not TB, BT, LR or RL'),
        ("subgraph cluster { margin=2000; a }", 'margin="2000" is past its limit'),
    ],
)
def test_no_value_is_changed_without_a_word(statement, warning):
    errors = upward("untangle", given=f"digraph {{ {statement} }}").errors
    assert warning in errors if warning else errors == ""


def test_the_plugin_has_the_same_caps(plugin):
    dot = (FAULTS / "clamp.gv").read_text().replace("}", "; a [height=2000] }")
    done = subprocess.run(["dot", "-Kupward", "-Tjson"], input=dot, capture_output=True, text=True)
    ours = upward("untangle", "--json", given=dot)
    assert float(json.loads(done.stdout)["bb"].split(",")[3]) == pytest.approx(
        ours.object["height"], rel=1e-4
    )
    assert done.stderr.count("past its limit") == ours.errors.count("past its limit") == 3


def test_gml_ids_that_are_one_number_stay_apart():
    nodes = "graph [directed 1 node [id 01] node [id 1] "
    assert edges_read(given=nodes + "edge [source 1 target 01]]") == [("1", "01")]
    assert "no vertex has that id" in refusal(given=nodes + "edge [source 001 target 1]]")


@pytest.mark.parametrize(
    "text",
    [
        '[{"id": "a", "parentId": ""}, {"id": "b", "parentId": "a"}]',
        '[{"package": {"key": "a"}, "dependencies": [{"key": "b"}]},'
        ' {"package": {"key": "b"}, "dependencies": []}]',
    ],
)
def test_the_relatives_of_those_forms_of_json(text):
    assert read(given=text) == (["a", "b"], [("a", "b")])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('[{"id": "a",\n"parentIds": ["z"]}]', '2: this edge ends at "z"'),
        ('{"linked": {"0": {"name": "a",\n"succ": [7]}}}', '2: no resource has the number "7"'),
    ],
)
def test_a_neighbour_that_is_missing_is_refused(text, cause):
    assert cause in refusal(given=text)


LINES = "x\\n" * 33_000


@pytest.mark.parametrize(
    ("statement", "fault"),
    [
        (f'a [label="{LINES}"]', 'the label of "a" has more than 32,000 lines'),
        (f'a -> b [headlabel="{LINES}"]', 'the headlabel of "a" -> "b" has more than 32,000'),
        (f'label="{"&#10;" * 33_000}"', "the label of the graph has more than 32,000 lines"),
        (f'subgraph cluster {{ label="{LINES}"; a }}', 'of "cluster" has more than 32,000 lines'),
        (f'"{LINES}" [shape=box]', "has more than 32,000 lines"),
        ('"' + "x\\n" * 200 + '" [label="' + "\\N" * 200 + '"]', "has more than 32,000 lines"),
        (f"a [label=<{'x<br/>' * 33_000}>]", "has more than 32,000 lines"),
        (f"a [label=<{'x<b>y</b>' * 17_000}>]", "32,000 changes of font in a line"),
        (f"a [label=<<table>{'<tr><td/></tr>' * 33_000}</table>>]", "32,000 rows or columns"),
        ("a [label=<<table><tr>" + '<td colspan="900"/>' * 80 + "</tr></table>>]", "or columns"),
        (f'a [label="{"W" * 200_000}"]', "has too long a line"),
    ],
    ids=range(11),
)
def test_a_label_too_large_for_graphviz_is_refused(statement, fault):
    run = upward("untangle", write("large.gv", f"\ndigraph {{ {statement} }}"))
    assert (run.code, run.text) == (2, "")
    assert run.errors.startswith("large.gv")
    assert fault in run.errors


def test_only_graphviz_needs_that_limit(plugin):
    graph = json.dumps({"nodes": [{"id": "a", "label": "x\n" * 33_000}], "edges": []})
    assert (
        len(ElementTree.fromstring(upward("untangle", given=graph).data).findall(".//{*}text"))
        == 33_000
    )
    assert "32,000 lines" in upward("untangle", "-Tpdf", given=graph).errors
    dot = 'digraph { a [label="' + '" + "'.join(["x\\n" * 1000] * 33) + '"] }'
    done = subprocess.run(["dot", "-Kupward"], input=dot, capture_output=True, text=True)
    assert (done.returncode, "32,000 lines" in done.stderr) == (1, True)


@pytest.mark.parametrize(("output", "picture"), [("x.svg", "x-1.svg"), ("./", "good.svg")])
def test_an_existing_picture_stays_if_some_input_is_bad(output, picture):
    write(picture, "old")
    good, bad = write("good.txt", DIAMOND), write("bad.gv", "digraph {")
    run = upward("untangle", good, bad, "-o", output)
    assert (run.code, Path(picture).read_text()) == (2, "old")
    assert f"{picture}: kept as it was" in run.errors
    assert Path(f"{picture}.partial").read_bytes() == upward("untangle", good).data
    assert upward("untangle", good, good, "-o", output).code == 0
    assert Path(picture).read_bytes() == upward("untangle", good).data
    assert list(Path().glob(".upward*")) == []
