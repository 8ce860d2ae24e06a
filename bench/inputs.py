"""The graphs to measure on: generated families, and the collections that the user names."""

import json
import shutil
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from .families import Edges, generate
from .processes import BUILD, PROGRAM, MeasureError, Run, measure, output_of
from .report import Skipped
from .settings import SETTINGS

NORTH_COUNT = 1277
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
    # These two are the answers of `upward test`. The section `small` has OGDF confirm each verdict.
    verdict: str
    is_partial_2_tree: bool


@cache
def north() -> list[NorthGraph]:
    """The GraphML files of the North collection, at any depth of the folder that holds it."""
    if SETTINGS.north is None:
        raise Skipped("it needs NORTH=FOLDER, the North graphs from graphdrawing.org")
    paths = sorted(SETTINGS.north.rglob("*.graphml"))
    if len(paths) != NORTH_COUNT:
        raise MeasureError(f"{SETTINGS.north} has {len(paths)} GraphML files, not {NORTH_COUNT}")
    results = map(json.loads, output_of("test", "--json", *paths).splitlines())
    return [
        NorthGraph(
            path, _graphml_edges(path), result["verdict"], result["class"] == "partial-2-tree"
        )
        for path, result in zip(paths, results, strict=True)
    ]


def _graphml_edges(path: Path) -> Edges:
    tree = ElementTree.parse(path)
    number = {node.get("id"): place for place, node in enumerate(tree.iterfind(".//{*}node"))}
    edges = tree.iterfind(".//{*}edge")
    return [(number[edge.get("source")], number[edge.get("target")]) for edge in edges]


@cache
def census() -> list[str]:
    """Every connected acyclic partial 2-tree of 2 to 7 vertices, as lines of digraph6."""
    geng, directg = (shutil.which(name) or f"nauty-{name}" for name in ("geng", "directg"))
    lines: list[str] = []
    for size in range(2, 8):
        # A partial 2-tree has at most 2n - 3 edges.
        graphs = subprocess.check_output([geng, "-cq", str(size), f"0:{2 * size - 3}"], text=True)
        lines += subprocess.check_output([directg, "-aq"], input=graphs, text=True).splitlines(True)
    results = map(json.loads, output_of("test", "--json", stored("dags.d6", lines)).splitlines())
    pairs = zip(lines, results, strict=True)
    return [line for line, result in pairs if result["class"] == "partial-2-tree"]


def small_digraph6_edges(line: str) -> Edges:
    """For up to 62 vertices."""
    size, *groups = (code - 63 for code in line.strip().encode()[1:])
    bits = "".join(f"{group:06b}" for group in groups)
    return [divmod(place, size) for place, bit in enumerate(bits) if bit == "1"]
