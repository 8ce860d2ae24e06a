"""Names stay text in every format, as parsers that are not ours read them back."""

import io
import itertools
import re
import subprocess
from xml.etree import ElementTree

import networkx as nx
import pytest
from program import node_link, upward

NAMES = [
    'say "hi"',
    "it's",
    "<b>&amp;</text>]]>",
    r"C:\new\N\l",
    "\\",
    "%1 $x^2_i$ #~{}",
    r"\input{file}",
    "two\nlines",
    "日本語 é",
    "a -> b; }",
]
EDGES = list(itertools.pairwise(NAMES))
GRAPH = node_link(EDGES)
LINES = sorted(line for name in NAMES for line in name.splitlines())
STEERING = ["\x1b[2J", "\x9b31m", "bell\x07", "\u202eevil", "a\rb"]


def texts(svg):
    return sorted(text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text"))


@pytest.mark.parametrize("command", ["embed", "draw", "untangle"])
def test_json(command):
    names = NAMES + STEERING
    result = upward(command, "--json", given=node_link(itertools.pairwise(names))).object
    assert [vertex["id"] for vertex in result["vertices"]] == names


def test_svg():
    assert texts(upward("draw", given=GRAPH).data) == LINES


def test_the_names_of_clusters_and_the_text_of_links_stay_text():
    name = "cluster</title><b>&amp;"
    dot = f'digraph {{ subgraph "{name}" {{ a [URL="\\"><b>", tooltip="<b>", class="\\"<b>"] }} }}'
    root = ElementTree.fromstring(upward("untangle", given=dot).data)
    assert root.find(".//{*}b") is None
    assert [title.text for title in root.iterfind(".//{*}title")] == [name, "a", "<b>"]
    assert upward("untangle", "--json", given=dot).object["clusters"][0]["id"] == name


def test_svg_of_an_obstruction():
    upward("explain", "-o", "why.svg", given=node_link([*EDGES, (NAMES[-1], NAMES[0])]))
    with open("why.svg", "rb") as file:
        assert texts(file.read()) == LINES


def test_graphml():
    graph = nx.read_graphml(io.BytesIO(upward("draw", "-T", "graphml", given=GRAPH).data))
    assert list(graph.edges) == EDGES
    assert dict(graph.nodes(data="label")) == {name: name for name in NAMES}


def test_dot():
    dot = upward("draw", "-T", "dot", given=GRAPH).data
    svg = subprocess.check_output(["neato", "-n2", "-Tsvg"], input=dot)
    assert texts(svg) == LINES
    assert svg.count(b'class="edge"') == len(EDGES)


def test_tikz():
    commands = {
        r"\textbackslash{}": "\\",
        r"\textasciicircum{}": "^",
        r"\textasciitilde{}": "~",
        r"\textless{}": "<",
        r"\textgreater{}": ">",
        r"\textquotesingle{}": "'",
        r"\texttt{\char34}": '"',
    } | {"\\" + sign: sign for sign in "#$%&_{}"}
    token = "|".join(map(re.escape, commands)) + r"""|[^\\#$%&_{}^~<>"']"""
    tikz = upward("draw", "-T", "tikz", given=GRAPH).text
    labels = re.findall(r"^\\node\[.*?\] at \S+ \{(.*)\};$", tikz, re.MULTILINE)
    assert all(re.fullmatch(f"(?:{token})*", label) for label in labels)
    shown = ["".join(commands.get(part, part) for part in re.findall(token, t)) for t in labels]
    assert sorted(shown) == LINES


@pytest.mark.parametrize("format", ["svg", "graphml"])
def test_control_characters_leave_xml_well_formed(format):
    run = upward("draw", "-T", format, given=node_link(itertools.pairwise(STEERING)))
    assert "U+001B[2J" in "".join(ElementTree.fromstring(run.data).itertext())


@pytest.mark.parametrize(
    "arguments",
    [
        ["test"],
        ["explain"],
        ["explain", "--json"],
        ["draw"],
        ["test", "--outer-edge", "\x1b[2J", "\x1b"],
    ],
)
def test_nothing_steers_a_terminal(arguments):
    run = upward(*arguments, given=node_link(zip(STEERING, STEERING[1:] + STEERING[:1])))
    assert r"\u001b" in run.text + run.errors
    assert (run.text + run.errors).replace("\n", "").isprintable()


def test_the_style_of_a_dot_file_stays_text_too():
    dot = r'digraph { a [fontname="x\"/><script/>", color="\"><script/>", URL="javascript:x"] }'
    svg = upward("draw", given=dot).text
    assert texts(svg) == ["a"]
    assert "script" not in svg
