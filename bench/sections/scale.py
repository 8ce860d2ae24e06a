"""Ordinary shapes of DOT file at large sizes, with and without a time limit."""

import random
from collections.abc import Callable

from ..inputs import stored
from ..processes import PROGRAM, Run, run_once
from ..report import Report, duration, figure, megabytes

SIZES = (2_500, 25_000)


def _cluster(number: int) -> str:
    path = f"a{number} -> b{number} -> c{number}"
    return f'subgraph cluster_{number} {{ label="c{number}"; {path} }}'


def _cluster_tree(size: int) -> list[str]:
    generator = random.Random(1)
    links = (f"c{generator.randrange(i)} -> a{i}" for i in range(1, size))
    return [*map(_cluster, range(size)), *links]


SHAPES: dict[str, Callable[[int], list[str]]] = {
    "flat-fan": lambda size: ["{ rank=same", *(f"hub -> n{i}" for i in range(size)), "}"],
    "port-fan": lambda size: [f"hub:s -> n{i}" for i in range(size)],
    "end-labels": lambda size: [
        f"hub -> n{i} [headlabel=h{i} taillabel=t{i}]" for i in range(size)
    ],
    "lone-clusters": lambda size: list(map(_cluster, range(size))),
    "cluster-tree": _cluster_tree,
    "long-edges": lambda size: [f"n{i} -> n{i + 1}; n0 -> n{i + 1}" for i in range(size)],
}


def run(report: Report) -> None:
    rows = []
    for shape in SHAPES:
        small, large = (_untangle(shape, size) for size in SIZES)
        limited = _untangle(shape, SIZES[0], "--time-limit", "1")
        time, memory = large.seconds / small.seconds, large.peak_bytes / small.peak_bytes
        report.at_most(f"the growth of the time for {shape}", time, 15)
        report.at_most(f"the growth of the memory for {shape}", memory, 15)
        report.at_most(f"seconds for {shape} with a limit of 1", limited.wall_seconds, 2.5)
        rows.append(
            [
                f"`{shape}`",
                duration(small.seconds),
                megabytes(small.peak_bytes),
                figure(time),
                figure(memory),
                duration(limited.wall_seconds),
            ]
        )
    growth = [f"{what} at {SIZES[1]:,} / at {SIZES[0]:,}" for what in ("time", "memory")]
    report.table([f"{SIZES[0]:,} of", "time", "memory", *growth, "with `--time-limit 1`"], rows)


def _untangle(shape: str, size: int, *options: str) -> Run:
    lines = ["digraph {", *SHAPES[shape](size), "}"]
    file = stored(f"{shape}.{size}.gv", (f"{line}\n" for line in lines))
    return run_once([PROGRAM, "untangle", "-T", "svg", *options, file])
