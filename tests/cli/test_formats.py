"""One graph as many tools write it, and as people then save it."""

import gzip
import json
import re
import shutil
import subprocess
from pathlib import Path

import networkx as nx
import pytest
from program import DATA, edges_read, read, refusal, upward, write

ROUTES = [("Boston", "007"), ("New York", "Boston"), ("New York", "Zürich"), ("Zürich", "007")]
SAMPLES = sorted(path for path in (DATA / "formats").iterdir() if path.suffix != ".d6")
ONE_OF_EACH = [
    "gephi.csv",
    "styled.dot",
    "prefixed.graphml",
    "igraph.gml",
    "gephi.json",
    "states.md",
]
GRAPHVIZ_SAMPLES = sorted(Path("/usr/share/doc/graphviz/examples/graphs").glob("*/*.gv*"))

SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "gzip in parts": lambda text: b"".join(gzip.compress(p.encode()) for p in (text[:9], text[9:])),
}


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.name)
def test_samples(path):
    assert sorted(edges_read(path)) == ROUTES
    assert upward("test", path).errors == ""


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("name", ONE_OF_EACH)
def test_ways_to_save(name, way):
    content = SAVED[way]((DATA / "formats" / name).read_text())
    assert sorted(edges_read(write(name, content))) == ROUTES
    assert sorted(edges_read(given=content)) == ROUTES


@pytest.mark.parametrize("way", SAVED)
def test_ways_to_save_digraph6(way):
    run = upward("embed", given=SAVED[way](">>digraph6<<&CWP?\n&AO\n"))
    edges = [[(e["source"], e["target"]) for e in graph["edges"]] for graph in run.objects]
    assert edges == [[("0", "1"), ("0", "2"), ("1", "3"), ("2", "3")], [("0", "1")]]


@pytest.mark.parametrize("name", ONE_OF_EACH)
@pytest.mark.parametrize("copy", ["ROUTES.DOT", "routes", "mes données.json", "a.txt", "a.gml"])
def test_the_content_counts_for_more_than_the_name(name, copy):
    assert sorted(edges_read(shutil.copy(DATA / "formats" / name, copy))) == ROUTES


def test_an_encoding_can_be_named():
    content = "Москва,Тверь\n".encode("cp1251")
    assert edges_read("--encoding", "cp1251", given=content) == [("Москва", "Тверь")]
    assert "--encoding" in upward("test", given=content).errors
    assert ":2: " in refusal(given="é b\n".encode() + "é c\n".encode("cp1252"))


@pytest.mark.parametrize("kind", [nx.DiGraph, nx.MultiDiGraph])
@pytest.mark.parametrize(
    "save",
    [
        nx.write_graphml_xml,
        nx.write_gml,
        lambda graph, path: nx.write_edgelist(graph, path, delimiter=","),
        lambda graph, path: nx.write_weighted_edgelist(graph, path, delimiter="\t"),
        lambda graph, path: write(path, json.dumps(nx.node_link_data(graph, edges="links"))),
        lambda graph, path: write(path, json.dumps(nx.node_link_data(graph, edges="edges"))),
        lambda graph, path: write(path, json.dumps(nx.cytoscape_data(graph))),
    ],
)
def test_what_networkx_writes(kind, save):
    graph = kind()
    graph.add_edges_from(ROUTES, weight=1.5, note='a, "b"')
    save(graph, "graph")
    assert sorted(edges_read("graph")) == ROUTES


@pytest.mark.parametrize(
    "text",
    [
        "graph { a -- b }",
        '<graphml><graph edgedefault="undirected"><node id="a"/><node id="b"/>'
        '<edge source="a" target="b"/></graph></graphml>',
        '<graphml><graph edgedefault="directed"><node id="a"/><node id="b"/>'
        '<edge source="a" target="b" directed="false"/></graph></graphml>',
        'graph [ node [ id 1 label "a" ] node [ id 2 label "b" ] edge [ source 1 target 2 ] ]',
        '{"directed": false, "edges": [{"source": "a", "target": "b"}]}',
        "Source,Target,Type\na,b,Undirected\n",
        "# Undirected graph\na b\n",
        "a -- b\n",
    ],
)
def test_an_undirected_graph_needs_the_flag(text):
    assert "--assume-directed" in refusal(given=text)
    assert edges_read("--assume-directed", given=text) == [("a", "b")]


def test_graph6_is_undirected():
    assert "graph6, which is undirected" in refusal(given=nx.to_graph6_bytes(nx.path_graph(5)))


def test_digraph6_with_a_long_size():
    size = 70
    bits = "".join("01"[v == u + 1] for u in range(size) for v in range(size)) + "00"
    groups = [0, size >> 6, size & 63] + [int(bits[i : i + 6], 2) for i in range(0, len(bits), 6)]
    result = upward("embed", given=b"&~" + bytes(63 + group for group in groups)).object
    assert result["edges"] == [{"source": str(u), "target": str(u + 1)} for u in range(size - 1)]


def test_json_ids_stay_as_they_were_spelled():
    text = '{"nodes": [{"id": 1}, {"id": 2.50}, {"id": [0, "a"]}], "links": []}'
    assert read(given=text) == (["1", "2.50", "(0, 'a')"], [])


def check_counts_against_gc(path):
    content = Path(path).read_bytes()
    content = gzip.decompress(content) if str(path).endswith(".gz") else content
    counted = subprocess.check_output(["gc", "-ne"], input=content)
    expected = re.findall(rb"^ *(\d+) +(\d+) (?!total\b)", counted, re.MULTILINE)
    found = upward("test", "--json", "--assume-directed", path).objects
    assert expected
    assert [(g["vertices"], g["edges"]) for g in found] == [(int(n), int(m)) for n, m in expected]


@pytest.mark.skipif(not GRAPHVIZ_SAMPLES, reason="the samples of graphviz-doc are absent")
def test_the_samples_of_graphviz():
    for path in GRAPHVIZ_SAMPLES:
        check_counts_against_gc(path)


def test_several_dot_graphs_in_one_file():
    text = (
        "digraph { a -> b -> c }\nstrict digraph { a -> {b c}; a -> b }\ndigraph { {a b} -> {c d} }"
    )
    check_counts_against_gc(write("three.dot", text))


def test_a_dot_vertex_is_known_by_its_name_alone():
    text = (
        'digraph a { "" -> a; subgraph a { <a> -> "%1" } "a" -> 07 [key=a]; a -> 07 [key=a]; '
        '7 -> "0" + "7" }'
    )
    assert read(given=text) == (
        ["", "a", "%1", "07", "7"],
        [("", "a"), ("a", "%1"), ("a", "07"), ("7", "07")],
    )


def test_what_build_tools_write():
    write("main.c", "")
    write(
        "CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.22)\nproject(p C)\nadd_library(a main.c)\n"
        "add_executable(b main.c)\ntarget_link_libraries(b PRIVATE a m)\n",
    )
    subprocess.check_output(["cmake", "-B", "build", "-G", "Ninja", "--graphviz=cmake.dot"])
    write("ninja.dot", subprocess.check_output(["ninja", "-C", "build", "-t", "graph"]))
    assert {("b", "a"), ("b", "m")} <= set(edges_read("cmake.dot"))
    check_counts_against_gc("cmake.dot")
    check_counts_against_gc("ninja.dot")


@pytest.mark.skipif(not shutil.which("apt-cache"), reason="apt-cache is absent")
def test_what_apt_writes():
    command = ["apt-cache", "-o", "APT::Cache::GivenOnly=true", "dotty", "apt", "dpkg", "libc6"]
    check_counts_against_gc(write("apt.dot", subprocess.check_output(command)))
