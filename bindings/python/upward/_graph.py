"""Numbers the nodes and edges of whatever the caller passed, and gives them back as they came."""

import sys
from array import array
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

from . import _native

Node: TypeAlias = Hashable
# (source, target), and (source, target, key) in a MultiDiGraph.
Edge: TypeAlias = tuple[Any, ...]
# A NetworkX DiGraph or MultiDiGraph, an iterable of pairs, or a NumPy array of shape (edges, 2).
Graph: TypeAlias = Iterable[Any]


@dataclass(frozen=True)
class NumberedGraph:
    digraph: _native.Digraph
    nodes: Sequence[Node]
    keys: Sequence[Hashable] | None = None

    @cached_property
    def numbers(self) -> dict[Node, int]:
        return {node: number for number, node in enumerate(self.nodes)}

    def edge(self, number: int) -> Edge:
        source, target = self.digraph.ends(number)
        ends = self.nodes[source], self.nodes[target]
        return ends if self.keys is None else (*ends, self.keys[number])

    def edge_number(self, edge: Edge) -> int:
        """Of parallel edges, the first: they lie side by side in every drawing."""
        source, target = (self.numbers.get(node) for node in edge[:2])
        if source is not None and target is not None:
            number = self.digraph.find_edge(source, target)
            if number is not None:
                return number
        raise ValueError(f"the graph has no edge {edge!r}")

    def name(self, number: int) -> str:
        return as_text(self.nodes[number])

    def __str__(self) -> str:
        return f"{len(self.nodes)} nodes and {self.digraph.edge_count} edges"


def as_text(value: object) -> str:
    """Text that UTF-8 can hold: a lone surrogate, as in some file names, is spelled out."""
    return str(value).encode(errors="backslashreplace").decode()


def is_undirected(graph: Any) -> bool:
    return _is_instance(graph, "networkx", "Graph") and not graph.is_directed()


def number_graph(graph: Graph, *, allow_undirected: bool = False) -> NumberedGraph:
    if is_undirected(graph) and not allow_undirected:
        raise TypeError(f"a {type(graph).__name__} is undirected; upward planarity needs a DiGraph")
    if _is_instance(graph, "networkx", "Graph"):
        return _from_networkx(graph)
    if _is_instance(graph, "numpy", "ndarray"):
        return _from_array(graph)
    if isinstance(graph, str | bytes | Mapping) or not isinstance(graph, Iterable):
        raise TypeError(
            "expected a NetworkX DiGraph, an iterable of (source, target) pairs or an array of "
            f"edges, not {type(graph).__name__}"
        )
    return _from_pairs(map(_as_pair, graph))


def _is_instance(value: object, module: str, name: str) -> bool:
    """Imports nothing: a value of that class exists only if the caller has the module loaded."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _as_pair(edge: Any) -> tuple[Node, Node]:
    # Text, sets and mappings of length two would unpack, but into another graph than was meant.
    if type(edge) is tuple or not isinstance(edge, str | bytes | Set | Mapping):
        try:
            source, target = edge
        except (TypeError, ValueError):
            pass
        else:
            return source, target
    raise TypeError(f"an edge must be a (source, target) pair, not {edge!r}")


def _from_pairs(
    pairs: Iterable[Sequence[Node]],
    nodes: Iterable[Node] = (),
    keys: Sequence[Hashable] | None = None,
) -> NumberedGraph:
    numbers = {node: number for number, node in enumerate(nodes)}
    ends = array("I", [numbers.setdefault(node, len(numbers)) for pair in pairs for node in pair])
    return NumberedGraph(_native.Digraph(len(numbers), ends), list(numbers), keys)


def _from_networkx(graph: Any) -> NumberedGraph:
    keys = [key for _, _, key in graph.edges(keys=True)] if graph.is_multigraph() else None
    return _from_pairs(graph.edges(), graph, keys)


def _from_array(edges: Any) -> NumberedGraph:
    if edges.shape == (0,):
        return _from_pairs([])
    if edges.ndim != 2 or edges.shape[1] != 2:
        raise ValueError(f"an array needs one row per edge and 2 columns, not shape {edges.shape}")
    if edges.dtype.kind not in "iu":
        if (edges != edges).any():
            raise ValueError("the array holds NaN, which names no node")
        return _from_pairs(edges.tolist())
    # Unsigned numbers wrap on the way in, and back on the way out.
    digraph, nodes = _native.number(sys.modules["numpy"].ascontiguousarray(edges, "int64").ravel())
    return NumberedGraph(digraph, array("q" if edges.dtype.kind == "i" else "Q", nodes))
