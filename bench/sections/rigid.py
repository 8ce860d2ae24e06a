"""Large graphs with rigid parts."""

from ..inputs import family_file, measure_family, measure_tsort, read_edges
from ..processes import SECONDS_CAP, CapError
from ..report import at_most, duration, judged, table
from ..timers import OGDF_SAT, OGDF_SINGLE_SOURCE, UPWARD, Timer, time_graphs

MESH_TARGETS = {10**3: 1, 10**4: 30}
MESH_SIZES = [10**3, 10**4, 10**5, 10**6]
OGDF_SECONDS = 20


def run() -> str:
    return "\n".join([_meshes(), _beside_tsort(), _beside_ogdf()])


def _meshes() -> str:
    rows, largest = [], "none"
    for size in MESH_SIZES:
        try:
            seconds = measure_family("mesh", size, "test").seconds
        except CapError:
            rows.append([f"{size:,}", f"over {SECONDS_CAP} s", ""])
            break
        target = MESH_TARGETS.get(size)
        verdict = judged(f"{target} s", seconds <= target) if target else ""
        rows.append([f"{size:,}", duration(seconds), verdict])
        largest = f"{size:,} vertices"
    note = f"The largest mesh under a minute: {largest}. Sizes are capped at {MESH_SIZES[-1]:,}.\n"
    return table(["vertices of mesh", "`test`", "target"], rows) + "\n" + note


def _beside_tsort() -> str:
    rows = []
    for name, size, what in [
        ("grid", 10**5, "planar, one source and one sink"),
        ("grid-no", 10**6, "not planar"),
    ]:
        ours, tsort = measure_family(name, size, "test").seconds, measure_tsort(name, size).seconds
        cells = [duration(ours), duration(tsort), at_most(ours / tsort, 2)]
        rows.append([f"{name}: {what}", f"{size:,}", *cells])
    return table(["family", "vertices", "`test`", "`tsort`", "`test` / `tsort` ≤ 2"], rows)


def _beside_ogdf() -> str:
    rows = [
        [name, f"{size:,}", _in_memory(UPWARD, name, size), test, _in_memory(peer, name, size)]
        for name, size, test, peer in [
            ("mesh", 10**3, "SAT", OGDF_SAT),
            ("grid", 10**4, "single source", OGDF_SINGLE_SOURCE),
            ("grid", 10**5, "single source", OGDF_SINGLE_SOURCE),
        ]
    ]
    return table(["family, in memory", "vertices", "upward", "OGDF's test", "OGDF"], rows)


def _in_memory(timer: Timer, name: str, size: int) -> str:
    [timing] = time_graphs(timer, [read_edges(family_file(name, size))], OGDF_SECONDS)
    if timing.outcome == "no":
        raise RuntimeError(f"{timer} says no to {name}")
    return timing.outcome if timing.seconds is None else duration(timing.seconds)
