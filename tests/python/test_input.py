"""What passes for a graph, and that its nodes come back as they went in."""

import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from samples import WHEEL

import upward
from bench.families import generate


def blamed(graph):
    return upward.check_upward_planarity(graph)[1].edges


@pytest.mark.parametrize("kind", [list, iter, nx.DiGraph, np.array, np.asfortranarray])
def test_every_kind_of_graph_gives_the_same_edges(kind):
    assert sorted(blamed(kind(WHEEL))) == sorted(WHEEL)


@pytest.mark.parametrize("empty", [[], nx.DiGraph(), np.array([]), np.empty((0, 2), int)])
def test_the_empty_graph_is_a_yes(empty):
    verdict, embedding = upward.check_upward_planarity(empty)
    assert (verdict, embedding.nodes) == (True, ())


def test_any_hashable_node_is_returned_itself():
    nodes = [object(), frozenset({1}), (1, 2), "7", 7, None, "\ud800"]
    cycle = list(zip(nodes, nodes[1:] + nodes[:1]))
    assert all(edge[0] is node for edge, node in zip(blamed(cycle), nodes, strict=True))


def test_isolated_nodes_are_kept():
    graph = nx.DiGraph([("a", "b")])
    graph.add_node("alone")
    _, embedding = upward.check_upward_planarity(graph)
    assert embedding.nodes == ("a", "b", "alone")
    assert embedding.incoming("alone") == embedding.outgoing("alone") == []


def test_a_multigraph_keeps_its_keys():
    graph = nx.MultiDiGraph()
    graph.add_edge("a", "b", key="there")
    graph.add_edge("b", "a", key="back")
    assert blamed(graph) == [("a", "b", "there"), ("b", "a", "back")]


@pytest.mark.parametrize(
    ("dtype", "names"),
    [
        ("int8", [-128, 127, 0, 5, -7]),
        (">i4", [10, 20, 30, 40, 50]),
        ("int64", [-(2**63), 2**63 - 1, 0, 2**40, 3]),
        ("uint64", [2**64 - 1, 2**64 - 2, 2**63, 0, 1]),
        ("float64", [0.5, 1.0, 1.5, 2.0, 2.5]),
        ("U2", ["a", "bb", "c", "07", "7"]),
    ],
)
def test_an_array_may_name_its_nodes_freely(dtype, names):
    edges = [(names[u], names[v]) for u, v in WHEEL]
    assert blamed(np.array(edges, dtype)) == edges


@pytest.mark.parametrize("stride", [1, 3, 2**40])
def test_an_array_is_embedded_as_its_rows_are(stride):
    array = np.array(generate("cactus", 2000)) * stride - 50
    (_, fast), (_, plain) = map(upward.check_upward_planarity, (array, array.tolist()))
    assert fast.nodes == plain.nodes
    assert all(fast.outgoing(node) == plain.outgoing(node) for node in plain.nodes)


@pytest.mark.parametrize(
    ("graph", "error", "words"),
    [
        (nx.path_graph(3), TypeError, "undirected"),
        ({"ab": ["cd"]}, TypeError, "not dict"),
        ("graph.dot", TypeError, "not str"),
        (None, TypeError, "not NoneType"),
        (["ab", "cd"], TypeError, "pair, not 'ab'"),
        ([{1, 2}], TypeError, "pair"),
        ([(1, 2, 3)], TypeError, r"pair, not \(1, 2, 3\)"),
        ([1, 2], TypeError, "pair, not 1"),
        ([([], 1)], TypeError, "unhashable"),
        (np.eye(3, dtype=int), ValueError, "2 columns"),
        (np.array([[0.0, np.nan]]), ValueError, "NaN"),
    ],
)
def test_what_could_be_misread_is_refused(graph, error, words):
    with pytest.raises(error, match=words):
        upward.is_upward_planar(graph)


def test_networkx_and_numpy_are_optional():
    script = (
        "import sys; sys.modules.update(networkx=None, numpy=None); import upward;"
        "print(upward.check_upward_planarity([(1, 2)]))"
    )
    output = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert output == "(True, <Embedding of 2 nodes and 1 edges>)\n"
