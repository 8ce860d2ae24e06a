"""Pictures, and `draw`."""

import os
import tempfile
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any, Literal, TypeAlias

from . import _native, _neato
from ._graph import Edge, Graph, NumberedGraph, as_text, number_graph
from ._layout import drawn
from ._search import Search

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


@dataclass(frozen=True)
class PictureRequest:
    """All that a picture is made from. Unlike the native picture, this can be pickled."""

    graph: NumberedGraph
    labels: list[str]
    direction: Direction
    time_limit: float | None
    outer_edge: Edge | None = None
    # For `untangle`, the attributes of `_native.Constraints`.
    constraints: dict[str, Any] | None = None

    @cached_property
    def native(self) -> _native.Picture:
        names = list(map(as_text, self.graph.nodes))
        if len(set(names)) < len(names):  # such as 7 and "7"
            names = list(map(str, range(len(names))))
        search = Search(self.graph, self.outer_edge, self.time_limit)
        if self.constraints is None:
            return drawn(search, partial(_native.draw, names, self.labels, self.direction))
        constraints = _native.Constraints()
        for name, value in self.constraints.items():
            setattr(constraints, name, value)
        return search.run(
            partial(_native.untangle, constraints, names, self.labels, self.direction)
        )

    def write(self, format: str) -> bytes:
        if format in ("png", "pdf") and not _native.has_graphviz:
            data = _neato.paint(self.native.write("dot"), format, self.native.size)
        else:
            data = self.native.write(format)
        self.warn(stacklevel=4)
        return data

    def warn(self, stacklevel: int = 3) -> None:
        for warning in self.native.new_warnings():
            warnings.warn(warning, stacklevel=stacklevel)

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "native"}


class Picture:
    """What `draw` returns. A notebook shows it."""

    def __init__(self, request: PictureRequest) -> None:
        self._request = request

    @cached_property
    def svg(self) -> str:
        """The picture is painted when this is first read."""
        return self._request.write("svg").decode()

    def __getstate__(self) -> dict[str, Any]:
        # A second search could end elsewhere, if it has a time limit.
        return {**vars(self), "svg": self.svg}

    def save(self, path: str | os.PathLike[str]) -> None:
        """The suffix tells the format: .svg, .png, .pdf, .dot, .graphml or .tikz."""
        format = _FORMAT_OF_SUFFIX.get(Path(path).suffix.lower())
        if format is None:
            raise ValueError(f"the name must end in one of {', '.join(_FORMAT_OF_SUFFIX)}: {path}")
        _replace_file(
            Path(path), self.svg.encode() if format == "svg" else self._request.write(format)
        )

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return f"<Picture of {self._request.graph}>"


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
    Raises `NotUpwardPlanarError` if there is no such drawing; `untangle` draws any graph.

    >>> draw([("a", "b"), ("a", "c")], labels={"a": "root"})
    <Picture of 3 nodes and 2 edges>
    """
    graph = number_graph(G)
    request = PictureRequest(graph, node_texts(graph, labels), direction, time_limit, outer_edge)
    request.warn()
    return Picture(request)


def node_texts(graph: NumberedGraph, labels: Mapping[Any, object] | None) -> list[str]:
    return [as_text(node if labels is None else labels.get(node, node)) for node in graph.nodes]


def _replace_file(path: Path, data: bytes) -> None:
    """Replaces the file whole, or not at all."""
    path = path.resolve()
    with tempfile.TemporaryDirectory(dir=path.parent, prefix=".upward-") as folder:
        draft = Path(folder, path.name)
        draft.write_bytes(data)
        draft.replace(path)
