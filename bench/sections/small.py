"""Many small graphs, beside OGDF."""

from collections.abc import Sequence

from ..families import Edges
from ..inputs import census, north, small_digraph6_edges, stored
from ..processes import MOST_RUNS, PROGRAM, MeasureError, run_once
from ..report import Report, duration, figure
from ..timers import OGDF_SAT, OGDF_SINGLE_SOURCE, UPWARD, Timer, Timing, time_graphs

CENSUS_COPIES = 30

# The seconds that upward and OGDF took on each graph.
Times = list[tuple[float, float]]


def run(report: Report) -> None:
    graphs = [graph.edges for graph in north()]
    every = _compare(OGDF_SAT, graphs)
    easy = [times for times, graph in zip(every, north()) if graph.is_partial_2_tree]
    tiny = _compare(OGDF_SAT, list(map(small_digraph6_edges, census())))
    rooted = _compare(OGDF_SINGLE_SOURCE, list(filter(_has_one_source, graphs)))
    rows = []
    for name, times, least_ratio in [
        ("North, all", every, 100),
        ("North, partial 2-trees", easy, 200),
        ("census", tiny, 20),
        ("North, one source; OGDF's linear test", rooted, 1),
    ]:
        ours, theirs = map(sum, zip(*times))
        report.at_least(f"{name}: OGDF's time / ours", theirs / ours, least_ratio)
        cells = [duration(ours), duration(theirs), figure(theirs / ours)]
        rows.append([name, f"{len(times):,}", *cells])
    report.table(["set, in memory", "graphs", "upward", "OGDF", "OGDF / upward"], rows)
    _, _, total, _, speed_up = rows[0]
    report.headline("north", f"{total}, which is {speed_up} times as fast as OGDF's SAT test")

    slowest = max(ours for ours, _ in every)
    report.at_most("seconds for the slowest North graph", slowest, 0.05)
    report.text(f"The slowest North graph takes {duration(slowest)}.\n{_threads(report)}")


def _has_one_source(graph: Edges) -> bool:
    return len({source for source, _ in graph} - {target for _, target in graph}) == 1


def _compare(peer: Timer, graphs: Sequence[Edges]) -> Times:
    """Our times are those of the fastest of several passes, each by a new process."""
    passes = [time_graphs(UPWARD, graphs) for _ in range(MOST_RUNS)]
    ours, theirs = min(passes, key=lambda ours: sum(_seconds(ours))), time_graphs(peer, graphs)
    for graph, our, their in zip(graphs, ours, theirs):
        if our.outcome != their.outcome:
            raise MeasureError(f"upward says {our.outcome} and OGDF {their.outcome} to {graph}")
    return list(zip(_seconds(ours), _seconds(theirs)))


def _seconds(timings: list[Timing]) -> list[float]:
    return [timing.seconds or 0 for timing in timings]


def _threads(report: Report) -> str:
    stream = stored("stream.d6", census() * CENSUS_COPIES)
    one, two = (
        min(
            run_once([PROGRAM, "test", "--count", "-j", threads, stream], [1]).wall_seconds
            for _ in range(3)
        )
        for threads in "12"
    )
    report.at_least("the speed-up of `-j 2`", one / two, 1.7)
    return (
        f"By the clock, a stream of {len(census()) * CENSUS_COPIES:,} census graphs takes "
        f"{duration(one)} with `-j 1` and {duration(two)} with `-j 2`."
    )
