"""Coordinates and pictures."""

import math
import os
import tempfile
import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

from . import _native
from ._graph import Edge, Graph, NumberedGraph, as_text, number_graph
from ._search import Result, Search, is_yes

Point: TypeAlias = tuple[int, int]
Size: TypeAlias = tuple[float, float]
Direction: TypeAlias = Literal["up", "down", "left", "right"]

_FORMAT_OF_SUFFIX = {
    ".svg": "svg",
    ".png": "png",
    ".pdf": "pdf",
    ".dot": "dot",
    ".gv": "dot",
    ".graphml": "graphml",
    ".tikz": "tikz",
    ".tex": "tikz",
}


class NotUpwardPlanarError(ValueError):
    """The graph has no drawing. `check_upward_planarity` finds the edges to blame."""


class Route(NamedTuple):
    """An edge as a polyline, from the centre of its source to that of its target."""

    edge: Edge
    points: list[Point]


@dataclass(frozen=True)
class Layout:
    """Whole points (1/72 inch), with y growing upward, between the origin and `size`."""

    # The centre of each node's box.
    positions: dict[Any, Point]
    # One for each edge, in the order of the graph's edges.
    routes: list[Route]
    size: Point


def layout(
    G: Graph,
    *,
    box_size: Size | Mapping[Any, Size] = (54, 36),
    box_gap: float = 18,
    layer_gap: float = 36,
    outer_edge: Edge | None = None,
    time_limit: float | None = None,
) -> Layout:
    """Positions and edge routes, with every edge rising and no crossing.

    `box_size` is the width and height of every node, or a mapping with those of each. The gaps are
    the least room between boxes side by side, and between layers. Lengths are rounded up.
    Raises `NotUpwardPlanarError` if there is no such drawing.

    >>> layout([("a", "b")]).positions
    {'a': (27, 18), 'b': (27, 90)}
    """
    graph = number_graph(G)
    sizes = (box_size[node] if isinstance(box_size, Mapping) else box_size for node in graph.nodes)
    boxes = [(math.ceil(width), math.ceil(height)) for width, height in sizes]
    call = partial(_native.layout, boxes, math.ceil(box_gap), math.ceil(layer_gap))
    result = _drawn(Search(graph, outer_edge, time_limit), call)
    return Layout(
        positions=dict(zip(graph.nodes, result.centers)),
        routes=[Route(graph.edge(number), points) for number, points in enumerate(result.routes)],
        size=result.size,
    )


@dataclass(frozen=True)
class _Subject:
    """All that a picture is made from, in whichever format."""

    graph: NumberedGraph
    labels: list[str]
    direction: Direction
    outer_edge: Edge | None
    time_limit: float | None

    def render(self, format: str) -> bytes:
        names = list(map(as_text, self.graph.nodes))
        if len(set(names)) < len(names):  # such as 7 and "7"
            names = list(map(str, range(len(names))))
        call = partial(_native.draw, names, self.labels, format, self.direction)
        picture = _drawn(Search(self.graph, self.outer_edge, self.time_limit), call)
        for warning in picture.warnings:
            warnings.warn(warning, stacklevel=3)
        return picture.data


class Picture:
    """What `draw` returns. A notebook shows it."""

    def __init__(self, subject: _Subject, svg: str) -> None:
        self._subject = subject
        self.svg = svg

    def save(self, path: str | os.PathLike[str]) -> None:
        """The suffix tells the format: .svg, .png, .pdf, .dot, .graphml or .tikz."""
        format = _FORMAT_OF_SUFFIX.get(Path(path).suffix.lower())
        if format is None:
            raise ValueError(f"the name must end in one of {', '.join(_FORMAT_OF_SUFFIX)}: {path}")
        _replace_file(
            Path(path), self.svg.encode() if format == "svg" else self._subject.render(format)
        )

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Picture of {self._subject.graph}>"


def draw(
    G: Graph,
    *,
    labels: Mapping[Any, object] | None = None,
    direction: Direction = "up",
    outer_edge: Edge | None = None,
    time_limit: float | None = None,
) -> Picture:
    """A picture with no crossing, and every edge pointing in `direction`.

    A box shows its node's entry in `labels`, or else the node itself, as text.
    Raises `NotUpwardPlanarError` if there is no such drawing.

    >>> draw([("a", "b"), ("a", "c")], labels={"a": "root"})
    <Picture of 3 nodes and 2 edges>
    """
    graph = number_graph(G)
    texts = [as_text(node if labels is None else labels.get(node, node)) for node in graph.nodes]
    subject = _Subject(graph, texts, direction, outer_edge, time_limit)
    return Picture(subject, subject.render("svg").decode())


def _replace_file(path: Path, data: bytes) -> None:
    """Whole, or not at all."""
    path = path.resolve()
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".upward-") as folder:
        draft = Path(folder, path.name)
        draft.write_bytes(data)
        draft.replace(path)


def _drawn(search: Search, call: Callable[[_native.Digraph, _native.Options], Result]) -> Result:
    result = search.run(call)
    if not is_yes(result):
        raise NotUpwardPlanarError(f"not upward planar: {result.describe(search.graph.name)}")
    return result
