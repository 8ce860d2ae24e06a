"""Random text goes in by every reader but DOT's, and comes out of every writer as it was typed.

Each output is read back by the program that usually reads it.
"""

import csv
import io
import json
import random
import re
import shutil
import subprocess
from dataclasses import dataclass
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.sax.saxutils import escape, quoteattr

import networkx as nx
import pytest
import svg
from PIL import Image
from program import DATA, upward, write

PIECES = [
    *(rf"\{letter}" for letter in "NGETHLnlrx\\"),
    *("\\", "&", "&amp;", "&lt;", "&#65;", "#quot;", "<b>", "</a>", "]]>", "<", ">", '"', "'"),
    *("%", "$", "#", "_", "*", "^", "~", "{", "}", "|", ";", ",", "=", "--", "é", "Temp", "a b"),
]
COUNT = 12


@dataclass
class Texts:
    label: str
    tooltip: str
    url: str


def random_texts(generator):
    def text():
        return "x" + "".join(generator.choices(PIECES, k=generator.randint(1, 5)))

    return [Texts(text(), text(), "docs/" + text()) for _ in range(COUNT)]


# Each of these writes a path, and returns the texts of the vertices and edges that it could hold.


def as_csv(nodes, edges):
    file = io.StringIO()
    rows = [(n, n + 1, edge.label, edge.tooltip, edge.url) for n, edge in enumerate(edges)]
    writer = csv.writer(file, quoting=csv.QUOTE_ALL)
    writer.writerows([("source", "target", "label", "tooltip", "url"), *rows])
    return file.getvalue(), [Texts(str(n), None, None) for n in range(len(nodes))], edges


def path_graph(nodes, edges):
    graph = nx.DiGraph()
    graph.add_nodes_from((n, vars(node)) for n, node in enumerate(nodes))
    graph.add_edges_from((n, n + 1, vars(edge)) for n, edge in enumerate(edges))
    return graph


def as_json(nodes, edges):
    return json.dumps(nx.node_link_data(path_graph(nodes, edges), edges="edges")), nodes, edges


def as_graphml(nodes, edges):
    return "\n".join(nx.generate_graphml(path_graph(nodes, edges))), nodes, edges


def as_gml(nodes, edges):
    graph = nx.relabel_nodes(path_graph(nodes, edges), dict(enumerate(n.label for n in nodes)))
    return "\n".join(nx.generate_gml(graph)), nodes, edges


def only_labels(items):
    return [Texts(item.label, None, None) for item in items]


def as_yed(nodes, edges):
    def graphics(kind, text):
        label = f"<{kind}Label>{escape(text[:2])}<!---->{escape(text[2:])}</{kind}Label>"
        return f'<data key="{kind}"><Realizer>{label}</Realizer></data>'

    parts = [
        f"<key id={quoteattr(k)} yfiles.type='{k.lower()}graphics'/>" for k in ("Node", "Edge")
    ]
    parts.append("<graph>")
    for n, node in enumerate(nodes):
        parts.append(f'<node id="{n}">{graphics("Node", node.label)}</node>')
    for n, edge in enumerate(edges):
        parts.append(f'<edge source="{n}" target="{n + 1}">{graphics("Edge", edge.label)}</edge>')
    return f"<graphml>{''.join(parts)}</graph></graphml>", only_labels(nodes), only_labels(edges)


def as_elk(nodes, edges):
    graph = {
        "children": [{"id": n, "labels": [{"text": node.label}]} for n, node in enumerate(nodes)],
        "edges": [
            {"sources": [n], "targets": [n + 1], "labels": [{"text": edge.label}]}
            for n, edge in enumerate(edges)
        ],
    }
    return json.dumps(graph), only_labels(nodes), only_labels(edges)


def as_mermaid(nodes, edges):
    def spelled(text):
        return "".join(sign if sign.isalnum() else f"#{ord(sign)};" for sign in text)

    nodes = [Texts(node.label, node.tooltip, node.url.replace('"', "")) for node in nodes]
    lines = ["flowchart TD"]
    for n, node in enumerate(nodes):
        lines += [f'{n}["{spelled(node.label)}"]']
        lines += [f'click {n} "{node.url}" "{spelled(node.tooltip)}"']
    lines += [f'{n} -->|"{spelled(edge.label)}"| {n + 1}' for n, edge in enumerate(edges)]
    return "\n".join(lines), nodes, only_labels(edges)


@pytest.fixture(params=[as_csv, as_json, as_graphml, as_gml, as_yed, as_elk, as_mermaid])
def sample(request):
    generator = random.Random(request.param.__name__)
    return request.param(random_texts(generator), random_texts(generator)[1:])


def untangle(format, text):
    run = upward("untangle", "-T", format, given=text)
    assert (run.code, run.errors) == (0, "")
    return run.data


def labels(items):
    return [item.label for item in items]


def by_neato(dot):
    return subprocess.check_output(["neato", "-n2", "-Tsvg"], input=dot)


@pytest.mark.parametrize(("format", "to_svg"), [("svg", bytes), ("dot", by_neato)])
def test_svg_and_dot(sample, format, to_svg):
    text, nodes, edges = sample
    picture = to_svg(untangle(format, text))
    shown = [text.text for text in ElementTree.fromstring(picture).iterfind(".//{*}text")]
    assert sorted(shown) == sorted(labels(nodes + edges))
    assert svg.links(picture) == {(item.url, item.tooltip) for item in nodes + edges if item.url}


def test_json(sample):
    text, nodes, edges = sample
    graph = nx.node_link_graph(
        json.loads(untangle("json", text)), directed=True, nodes="vertices", edges="edges"
    )
    assert [data.get("label", node) for node, data in graph.nodes(data=True)] == labels(nodes)
    assert [label for *_, label in graph.edges(data="label")] == labels(edges)


def test_graphml(sample):
    text, nodes, edges = sample
    graph = nx.parse_graphml(untangle("graphml", text))
    assert [label for _, label in graph.nodes(data="label")] == labels(nodes)
    assert [label for *_, label in graph.edges(data="label")] == labels(edges)


def lines_in(pdf):
    text = subprocess.check_output(["pdftotext", "-raw", "-", "-"], input=pdf).decode()
    return text.replace("\f", "\n").split("\n")


def test_pdf(sample):
    text, nodes, edges = sample
    pdf = untangle("pdf", text)
    listed = subprocess.check_output(["pdfinfo", "-url", "-"], input=pdf).decode()
    links = set(map(unquote, re.findall(r"Annotation +(.*)", listed)))
    assert links >= {unquote(node.url) for node in nodes if node.url}
    shown = "".join(lines_in(pdf)).replace(" ", "")
    assert [label for label in labels(nodes + edges) if label.replace(" ", "") not in shown] == []


def test_png(sample):
    text, _, _ = sample
    image = Image.open(io.BytesIO(untangle("png", text)))
    _, _, *size = map(float, ElementTree.fromstring(untangle("svg", text)).get("viewBox").split())
    assert image.size == pytest.approx([2 * length for length in size], abs=2)
    darkest, lightest = image.convert("L").getextrema()
    assert lightest - darkest > 200


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs: scripts/setup tex")
def test_tikz(tmp_path):
    generator = random.Random(1)
    text, nodes, edges = as_json(random_texts(generator), random_texts(generator)[1:])
    write("picture.tex", untangle("tikz", text))
    page = r"\documentclass{article}\usepackage{tikz}\begin{document}"
    write("page.tex", page + r"\resizebox{!}{18cm}{\input{picture}}\end{document}")
    subprocess.run(["pdflatex", "-interaction=batchmode", "-no-shell-escape", "page"], check=True)

    lines = lines_in((tmp_path / "page.pdf").read_bytes())
    for label in labels(nodes + edges):
        # TeX's fonts give many signs the code of some letter.
        letters = ".*".join(re.findall("[A-Za-z0-9]", label))
        assert any(re.search(letters, line) for line in lines), label


def test_a_link_without_a_tooltip_shows_the_label():
    graph = {"nodes": [{"id": "C:\\New & old", "url": "x"}], "edges": []}
    assert svg.links(untangle("svg", json.dumps(graph))) == {("x", "C:\\New & old")}


def test_graphml_of_an_undirected_graph():
    graph = nx.parse_graphml(untangle("graphml", (DATA / "faults" / "undirected.gv").read_text()))
    assert (graph.is_directed(), list(graph.edges(data="label"))) == (False, [("a", "b", "hello")])


def test_graphml_of_a_mixed_graph():
    written = untangle("graphml", "flowchart TD\na --> b --- c")
    edges = list(nx.parse_graphml(written).edges(data="undirected"))
    assert edges == [("a", "b", None), ("b", "c", True)]
    again = json.loads(untangle("json", written))["edges"]
    assert [edge.get("undirected") for edge in again] == [None, True]
