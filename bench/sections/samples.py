"""`untangle` on DOT files that others wrote, beside dot: Graphviz's samples, and tools' output."""

import gzip
import json
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from .. import pictures
from ..peers import dot
from ..plugin import dot_with_plugin
from ..processes import MOST_RUNS, PROGRAM, ROOT, run_for_output, run_once
from ..report import Report, Skipped, duration

SAMPLES = Path("/usr/share/doc/graphviz/examples/graphs/directed")
PACKAGES = ["graphviz", "cmake", "make", "git", "libc6"]


def run(report: Report) -> None:
    if not SAMPLES.is_dir():
        raise Skipped(f"it needs {SAMPLES}, from the Debian package graphviz-doc")
    with tempfile.TemporaryDirectory() as folder:
        _samples(report, unpack(Path(folder)), Path(folder))
    with tempfile.TemporaryDirectory() as folder:
        _tools(report, Path(folder))


def unpack(folder: Path) -> list[Path]:
    for path in SAMPLES.iterdir():
        content = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
        (folder / path.name.removesuffix(".gz")).write_bytes(content)
    return sorted(folder.iterdir())


def _samples(report: Report, files: list[Path], folder: Path) -> None:
    drawings, _ = pictures.untangle(files)
    layouts, counts = zip(*map(_by_dot, files))
    crossings = sum(drawing["crossings"] for drawing in drawings)
    framed, on_a_row = [], []
    for drawing, layout in zip(drawings, layouts, strict=True):
        framed += _clusters_framed(drawing, layout)
        on_a_row += _groups_on_a_row(drawing, layout)
    ours, plugin, dots = _times_to_svg(files, folder)
    report.table(
        [f"{len(files)} samples", "`untangle`", "`dot -Kupward`", dot.version()],
        [
            ["crossings", str(crossings), "", str(sum(counts))],
            ["time to SVG", duration(ours), duration(plugin), duration(dots)],
        ],
    )
    report.text(
        f"`untangle` frames {sum(framed)} of the {len(framed)} clusters, and puts "
        f"{sum(on_a_row)} of the {len(on_a_row)} groups with `rank=same` on one row."
    )
    report.at_most("the number of crossings", crossings, 300)
    report.at_most("the number of clusters without a frame", framed.count(False), 0)
    report.at_most("the number of rank groups on several rows", on_a_row.count(False), 0)
    report.at_most("the time to SVG / dot's", ours / dots, 1)


def _times_to_svg(files: list[Path], folder: Path) -> list[float]:
    """The times are close, so the programs take turns, and a busy moment slows them all alike."""
    commands: list[list[str | Path]] = [
        [PROGRAM, "untangle", "-o", folder, *files],
        ["dot", "-Kupward", "-Tsvg", "-O", *files],
        ["dot", "-Tsvg", "-O", *files],
    ]
    with dot_with_plugin():
        rounds = [[run_once(command).seconds for command in commands] for _ in range(MOST_RUNS)]
    return [min(times) for times in zip(*rounds)]


def _by_dot(file: Path) -> tuple[Any, int]:
    """Dot's layout, which also tells what Graphviz reads in the file, and its crossings."""
    text, run = run_for_output(["dot", "-v", "-Tjson0", file])
    return json.loads(text, strict=False), dot.crossings_in(run.errors)[-1]


def _subgraphs(layout: Any) -> Iterator[tuple[Any, list[int]]]:
    """Each subgraph that holds a vertex, with the numbers of its vertices."""
    count = layout["_subgraph_cnt"]
    for subgraph in layout["objects"][:count]:
        if subgraph.get("nodes"):
            yield subgraph, [number - count for number in subgraph["nodes"]]


def _clusters_framed(drawing: pictures.Json, layout: Any) -> list[bool]:
    framed = {cluster["id"] for cluster in drawing["clusters"]}
    names = [subgraph["name"] for subgraph, _ in _subgraphs(layout)]
    return [name in framed for name in names if name.startswith("cluster")]


def _groups_on_a_row(drawing: pictures.Json, layout: Any) -> list[bool]:
    y = {vertex["id"]: vertex["y"] for vertex in drawing["vertices"]}
    vertices = layout["objects"][layout["_subgraph_cnt"] :]
    return [
        len({y[vertices[number]["name"]] for number in numbers}) == 1
        for subgraph, numbers in _subgraphs(layout)
        if subgraph.get("rank") == "same"
    ]


def _tools(report: Report, folder: Path) -> None:
    rows = []
    for tool, file in _outputs_of_tools(folder):
        [drawing], _ = pictures.untangle([file])
        ours, dots = drawing["crossings"], _by_dot(file)[1]
        report.at_most(f"the number of crossings for {tool}", ours, dots)
        sizes = [f"{len(drawing[key]):,}" for key in ("vertices", "edges")]
        rows.append([f"`{tool}`", *sizes, f"{ours:,}", f"{dots:,}"])
    report.table(["output of", "vertices", "edges", "crossings", "dot's"], rows)


def _outputs_of_tools(folder: Path) -> Iterator[tuple[str, Path]]:
    """The graphs that common tools write about this project, and about a few Debian packages."""

    def save(name: str, *command: str | Path) -> Path:
        (folder / name).write_bytes(subprocess.check_output(command, cwd=folder))
        return folder / name

    if shutil.which("gcc"):
        source = ROOT / "src" / "planarity" / "decompose" / "suite_bridge.c"
        save("log", "gcc", "-c", "-fdump-tree-cfg-graph", "-I", ROOT / "src", source)
        yield "gcc -fdump-tree-cfg-graph", next(folder.glob("*.cfg.dot"))
    flags = ["-G", "Ninja", "-DCMAKE_UNITY_BUILD=ON", "--graphviz=targets/all.dot"]
    save("log", "cmake", "-S", ROOT, "-B", "build", *flags)
    yield "cmake --graphviz", folder / "targets" / "all.dot"
    yield "ninja -t graph", save("ninja.dot", "ninja", "-C", "build", "-t", "graph", "upward_cli")
    if shutil.which("apt-cache"):
        only_these = ["-o", "APT::Cache::GivenOnly=true"]
        yield "apt-cache dotty", save("apt.dot", "apt-cache", *only_these, "dotty", *PACKAGES)
