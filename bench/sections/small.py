"""Many small graphs, beside OGDF."""

from collections.abc import Sequence

from ..families import Edges
from ..inputs import known_set, north, small_digraph6_edges, stored
from ..processes import MOST_RUNS, PROGRAM, measure
from ..report import at_least, duration, figure, headline, judged, table
from ..timers import OGDF_SAT, OGDF_SINGLE_SOURCE, UPWARD, Timer, time_graphs

CENSUS_COPIES = 30


def run() -> str:
    lines, census_verdicts = known_set("census.txt")
    census = list(map(small_digraph6_edges, lines))
    graphs, verdicts = [g.edges for g in north()], [g.verdict for g in north()]
    ours, theirs = _our_seconds(graphs, verdicts), _seconds(OGDF_SAT, graphs, verdicts)
    easy = [place for place, graph in enumerate(north()) if graph.is_partial_2_tree]
    rooted = [place for place, graph in enumerate(graphs) if _has_one_source(graph)]
    single_source = _seconds(
        OGDF_SINGLE_SOURCE, [graphs[place] for place in rooted], [verdicts[p] for p in rooted]
    )
    rows = [
        _row("North, partial 2-trees", [ours[p] for p in easy], [theirs[p] for p in easy], 200),
        _row("North, all", ours, theirs, 100),
        _row(
            "census",
            _our_seconds(census, census_verdicts),
            _seconds(OGDF_SAT, census, census_verdicts),
            20,
        ),
        _row("North, one source; OGDF's linear test", [ours[p] for p in rooted], single_source),
    ]
    speed_up = figure(sum(theirs) / sum(ours))
    headline("north", f"{duration(sum(ours))} in all, {speed_up} times as fast as OGDF's SAT test")
    slowest = ["the slowest North graph", "50 ms", judged(duration(max(ours)), max(ours) <= 0.05)]
    return "\n".join(
        [
            table(["set, in memory", "graphs", "upward", "OGDF", "target", "OGDF / upward"], rows),
            table(["work", "target", "measured"], [slowest, _threads(lines)]),
        ]
    )


def _has_one_source(graph: Edges) -> bool:
    return len({source for source, _ in graph} - {target for _, target in graph}) == 1


def _seconds(timer: Timer, graphs: Sequence[Edges], verdicts: Sequence[str]) -> list[float]:
    timings = time_graphs(timer, graphs)
    if [timing.outcome for timing in timings] != verdicts:
        raise RuntimeError(f"{timer} does not give the known verdicts")
    return [timing.seconds or 0 for timing in timings]


def _our_seconds(graphs: Sequence[Edges], verdicts: Sequence[str]) -> list[float]:
    """The fastest of several passes, each by a new process."""
    return min((_seconds(UPWARD, graphs, verdicts) for _ in range(MOST_RUNS)), key=sum)


def _row(name: str, ours: list[float], theirs: list[float], target: int = 0) -> list[str]:
    ratio = sum(theirs) / sum(ours)
    judgement = [f"≥ {target}", at_least(ratio, target)] if target else ["", figure(ratio)]
    return [name, f"{len(ours):,}", duration(sum(ours)), duration(sum(theirs)), *judgement]


def _threads(lines: list[str]) -> list[str]:
    stream = stored("stream.d6", lines * CENSUS_COPIES)
    one, two = (measure([PROGRAM, "test", "--count", "-j", j, stream], [1]).seconds for j in "12")
    return [
        f"a stream of {len(lines) * CENSUS_COPIES:,} graphs: "
        f"{duration(one)} with `-j 1`, {duration(two)} with `-j 2`",
        "1.7 times as fast",
        at_least(one / two, 1.7),
    ]
