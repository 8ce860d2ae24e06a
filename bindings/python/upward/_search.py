"""What every call shares: its options, and the end of its time."""

import time
from collections.abc import Callable
from typing import TypeVar

from . import _native
from ._graph import Edge, NumberedGraph

Result = TypeVar("Result", bound=_native.Result)


class TimeLimitError(TimeoutError):
    """The time limit ended the search before there was a verdict."""


class Search:
    """One graph under one time limit, which may span several native calls."""

    def __init__(
        self, graph: NumberedGraph, outer_edge: Edge | None, time_limit: float | None
    ) -> None:
        if time_limit is not None and not time_limit >= 0:
            raise ValueError(f"time_limit must be 0 or more seconds, not {time_limit!r}")
        self.graph = graph
        self._outer_edge = None if outer_edge is None else self.graph.edge_number(outer_edge)
        self._deadline = None if time_limit is None else time.monotonic() + time_limit

    def run(self, call: Callable[[_native.Digraph, _native.Options], Result]) -> Result:
        left = None if self._deadline is None else max(0.0, self._deadline - time.monotonic())
        result = call(self.graph.digraph, _native.Options(self._outer_edge, left))
        if result.reason is _native.Reason.time_limit:
            raise TimeLimitError(result.describe(self.graph.name))
        return result


def is_yes(result: _native.Result) -> bool:
    return result.reason is _native.Reason.none
