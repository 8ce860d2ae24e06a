"""The graphs to measure on: generated families, and the collections beside the checkout."""

import csv
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from .families import Edges, generate
from .processes import BUILD, PROGRAM, ROOT, Run, measure

DATA = ROOT.parent / "shared" / "data"
# Generated files stay here between runs.
STORE = BUILD / "bench-inputs"


def stored(name: str, lines: Iterable[str]) -> Path:
    """The file of that name; `lines` is consumed only if it is not there yet."""
    path = STORE / name
    if not path.exists():
        STORE.mkdir(exist_ok=True)
        partial = STORE / "partial"
        with partial.open("w") as file:
            file.writelines(lines)
        partial.rename(path)
    return path


def family_file(name: str, size: int) -> Path:
    def lines() -> Iterable[str]:
        yield from (f"{source} {target}\n" for source, target in generate(name, size))

    return stored(f"{name}.{size}.txt", lines())


def read_edges(path: Path) -> Edges:
    ends = map(int, path.read_bytes().split())
    return list(zip(ends, ends))


@cache
def measure_family(name: str, size: int, *arguments: str) -> Run:
    """A command of `upward` on a family, which must give the verdict that its name promises."""
    return measure([PROGRAM, *arguments, family_file(name, size)], [int(name.endswith("-no"))])


@cache
def measure_tsort(name: str, size: int) -> Run:
    return measure(["tsort", family_file(name, size)])


@dataclass(frozen=True)
class NorthGraph:
    path: Path
    edges: Edges
    is_partial_2_tree: bool
    verdict: str
    # Both are 0 for a no.
    dot_crossings: int
    dot_area: int


@cache
def north() -> list[NorthGraph]:
    with (DATA / "north.tsv").open() as table:
        return [
            NorthGraph(
                path=DATA / "north" / row["file"],
                edges=_graphml_edges(DATA / "north" / row["file"]),
                is_partial_2_tree=row["class"] == "partial-2-tree",
                verdict=row["verdict"],
                dot_crossings=_figure(row["dot_crossings"]),
                dot_area=_figure(row["dot_width"]) * _figure(row["dot_height"]),
            )
            for row in csv.DictReader(table, delimiter="\t")
        ]


def _figure(cell: str) -> int:
    return 0 if cell == "-" else int(cell)


def _graphml_edges(path: Path) -> Edges:
    tree = ElementTree.parse(path)
    number = {node.get("id"): place for place, node in enumerate(tree.iter("node"))}
    return [(number[edge.get("source")], number[edge.get("target")]) for edge in tree.iter("edge")]


def known_set(name: str) -> tuple[list[str], list[str]]:
    """The digraph6 lines of a set, and their verdicts."""
    rows = [line.split() for line in (DATA / name).read_text().splitlines()]
    return [row[0] + "\n" for row in rows], [row[1] for row in rows]


def small_digraph6_edges(line: str) -> Edges:
    """For up to 62 vertices."""
    size, *groups = (code - 63 for code in line.strip().encode()[1:])
    bits = "".join(f"{group:06b}" for group in groups)
    return [divmod(place, size) for place, bit in enumerate(bits) if bit == "1"]
