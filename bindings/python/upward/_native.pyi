"""The C++ library, over numbered vertices and edges. See bindings/python/native."""

import enum
from collections.abc import Callable

from typing_extensions import Buffer

version: str
has_graphviz: bool

class Digraph:
    def __init__(self, vertex_count: int, ends: Buffer, /) -> None: ...
    @property
    def edge_count(self) -> int: ...
    def ends(self, edge: int, /) -> tuple[int, int]: ...
    def find_edge(self, source: int, target: int, /) -> int | None: ...

def number(ends: object, /) -> tuple[Digraph, bytes]: ...

class Embedding:
    def incoming(self, vertex: int, /) -> list[int]: ...
    def outgoing(self, vertex: int, /) -> list[int]: ...

class Reason(enum.Enum):
    none = 0
    cycle = 1
    not_planar = 2
    no_upward_embedding = 3
    time_limit = 4

class Options:
    def __init__(self, outer_edge: int | None, time_limit: float | None) -> None: ...

class Result:
    reason: Reason
    def describe(self, name: Callable[[int], str], /) -> str: ...

class EmbedResult(Result):
    embedding: Embedding

class ExplainResult(Result):
    obstruction: list[int]
    minimal: bool

class FixResult(Result):
    remove: list[int]
    minimal: bool

def test(graph: Digraph, options: Options, /) -> Result: ...
def embed(graph: Digraph, options: Options, /) -> EmbedResult: ...
def explain(graph: Digraph, options: Options, /) -> ExplainResult: ...
def fix(graph: Digraph, options: Options, /) -> FixResult: ...

Pair = tuple[int, int]
Spot = tuple[float, float]

class LayoutResult(Result):
    centers: list[Pair]
    routes: list[list[Pair]]
    size: Pair

class Picture(Result):
    centers: list[Pair]
    routes: list[list[Pair]]
    size: Pair
    box_sizes: list[Pair]
    label_boxes: dict[int, tuple[int, int, int, int]]
    frames: dict[int, tuple[int, int, int, int]]
    bundles: dict[int, int]
    crossings: int
    lower_bound: int | None
    backward_edges: list[int]
    is_upward_planar: bool | None
    page: tuple[
        Pair,
        list[tuple[int, int, int, int]],
        list[tuple[list[Spot], Spot | None, Spot | None]],
        list[tuple[tuple[int, int, int, int], Spot | None]],
    ]
    def write(self, format: str, /) -> bytes: ...
    def new_warnings(self) -> list[str]: ...

class Constraints:
    clusters: list[tuple[str, list[int], int | None]]
    ranks: list[tuple[str, list[int]]]
    edge_labels: list[tuple[int, str]]
    weights: list[tuple[int, float]]
    marked: list[int]
    undirected: bool
    fewest_layers: bool
    effort: float
    box_sizes: list[tuple[int, Pair]]
    label_sizes: list[tuple[int, Pair]]
    box_gap: int
    layer_gap: int
    allow_crossings: bool
    fewest_crossings: bool
    edges: str
    graph_attributes: list[tuple[int, str, str]]
    vertex_attributes: list[tuple[int, str, str]]
    edge_attributes: list[tuple[int, str, str]]
    cluster_attributes: list[tuple[int, str, str]]
    like: list[Pair | None]

def layout(
    box_sizes: list[Pair], box_gap: int, layer_gap: int, graph: Digraph, options: Options, /
) -> LayoutResult: ...
def draw(
    names: list[str],
    labels: list[str],
    direction: str,
    graph: Digraph,
    options: Options,
    /,
) -> Picture: ...
def untangle(
    constraints: Constraints,
    names: list[str],
    labels: list[str],
    direction: str,
    graph: Digraph,
    options: Options,
    /,
) -> Picture: ...
