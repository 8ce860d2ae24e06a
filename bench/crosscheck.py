"""Compares verdicts with those of OGDF's SAT test, on fresh graphs near the yes/no border."""

import argparse
import os
import random
import sys
from collections import Counter
from concurrent.futures import ProcessPoolExecutor

from .border_graphs import twins
from .families import Edges, shuffled
from .report import Report
from .timers import OGDF_SAT, UPWARD, time_graphs

GRAPHS_PER_BATCH = 100
SECONDS_PER_GRAPH = 10


def check_batch(seed: str) -> tuple[Counter[str], list[Edges]]:
    """What the batch held, and the graphs on which the two disagree."""
    rng = random.Random(seed)
    tally: Counter[str] = Counter()
    disputed = []
    while tally["compared"] < GRAPHS_PER_BATCH:
        samples = [s for _ in range(tally["compared"], GRAPHS_PER_BATCH, 2) for s in twins(rng)]
        graphs = [shuffled(sample.edges(), rng) for sample in samples]
        ours = time_graphs(UPWARD, graphs, SECONDS_PER_GRAPH)
        theirs = time_graphs(OGDF_SAT, graphs, SECONDS_PER_GRAPH)
        for sample, graph, our, their in zip(samples, graphs, ours, theirs, strict=True):
            if their.seconds is None:
                tally[f"left out, as OGDF gave no verdict: {their.outcome}"] += 1
                continue
            tally.update(["compared", their.outcome])
            tally["with a cut vertex"] += sample.has_cut_vertex
            tally["with nested rigid parts"] += sample.has_nested_rigid_parts
            if our.outcome != their.outcome:
                disputed.append(graph)
        if not tally["compared"]:
            raise RuntimeError(f"OGDF decided no graph of a batch: {theirs[0].outcome}")
    return tally, disputed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--graphs", type=int, default=20_000)
    parser.add_argument("--seed", type=int, default=random.randrange(10**6))
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    print(f"seed {options.seed}", flush=True)

    seeds = [f"{options.seed}/{first}" for first in range(0, options.graphs, GRAPHS_PER_BATCH)]
    total: Counter[str] = Counter()
    disagreements = 0
    with ProcessPoolExecutor(options.jobs) as pool:
        for tally, disputed in pool.map(check_batch, seeds):
            total += tally
            disagreements += len(disputed)
            for graph in disputed:
                print("disagreement:", graph, flush=True)
            if sys.stderr.isatty():
                print(f"{total['compared']} of {options.graphs}", end="\r", file=sys.stderr)
    rows = [[what, f"{count:,}"] for what, count in total.most_common()]
    report = Report("crosscheck")
    report.table(
        [f"graphs of seed {options.seed}", "count"], [*rows, ["disagreements", str(disagreements)]]
    )
    report.publish()
    return 1 if disagreements else 0


if __name__ == "__main__":
    sys.exit(main())
