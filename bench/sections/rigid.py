"""Large graphs with rigid parts."""

from ..inputs import family_file, measure_family, measure_tsort, read_edges
from ..processes import MeasureError
from ..report import Report, duration, figure
from ..timers import OGDF_SAT, OGDF_SINGLE_SOURCE, UPWARD, Timer, time_graphs

# The seconds that a mesh of each size may take.
MESH_LIMITS = {10**3: 1, 10**4: 30, 10**5: 60, 10**6: 60}
OGDF_SECONDS = 20


def run(report: Report) -> None:
    _meshes(report)
    _beside_tsort(report)
    _beside_ogdf(report)


def _meshes(report: Report) -> None:
    rows = []
    for size, limit in MESH_LIMITS.items():
        seconds = measure_family("mesh", size, "test").seconds
        report.at_most(f"seconds for a mesh of {size:,}", seconds, limit)
        rows.append([f"{size:,}", duration(seconds)])
    report.table(["vertices of mesh", "`test`"], rows)


def _beside_tsort(report: Report) -> None:
    rows = []
    for name, size, what in [
        ("grid", 10**5, "planar, one source and one sink"),
        ("grid-no", 10**6, "not planar"),
    ]:
        ours, tsort = measure_family(name, size, "test").seconds, measure_tsort(name, size).seconds
        report.at_most(f"{name}: `test` / `tsort`", ours / tsort, 2)
        cells = [duration(ours), duration(tsort), figure(ours / tsort)]
        rows.append([f"{name}: {what}", f"{size:,}", *cells])
    report.table(["family", "vertices", "`test`", "`tsort`", "`test` / `tsort`"], rows)


def _beside_ogdf(report: Report) -> None:
    rows = [
        [name, f"{size:,}", _in_memory(UPWARD, name, size), test, _in_memory(peer, name, size)]
        for name, size, test, peer in [
            ("mesh", 10**3, "SAT", OGDF_SAT),
            ("grid", 10**4, "single source", OGDF_SINGLE_SOURCE),
            ("grid", 10**5, "single source", OGDF_SINGLE_SOURCE),
        ]
    ]
    report.table(["family, in memory", "vertices", "upward", "OGDF's test", "OGDF"], rows)


def _in_memory(timer: Timer, name: str, size: int) -> str:
    [timing] = time_graphs(timer, [read_edges(family_file(name, size))], OGDF_SECONDS)
    if timing.outcome == "no":
        raise MeasureError(f"{timer} says no to {name}")
    return timing.outcome if timing.seconds is None else duration(timing.seconds)
