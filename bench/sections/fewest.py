"""How many North graphs `untangle --fewest-crossings` settles, and how soon."""

import itertools
import json
import tempfile
from dataclasses import dataclass
from pathlib import Path

from .. import pictures
from ..inputs import north
from ..peers import dot
from ..plots import BLUE, plot
from ..processes import PROGRAM, CapError, MeasureError, run_for_output, run_once
from ..report import Report, duration

PLOT = "img/fewest.svg"
SECONDS = 10
# A graph that keeps more crossings after the fixed work is not tried, and counts as not settled.
MOST_CROSSINGS = 40
TOURNAMENTS = {5: 1, 6: 3, 7: 9, 8: 18, 9: 36}


@dataclass(frozen=True)
class Proof:
    crossings: int
    seconds: float


def run(report: Report) -> None:
    noes = [graph for graph in north() if graph.verdict == "no"]
    files = [graph.path for graph in noes]
    fixed, fixed_seconds = pictures.lay_out("untangle", files, "--fewest-crossings")
    proofs = {
        index: proof
        for index, drawing in enumerate(fixed)
        if drawing["crossings"] <= MOST_CROSSINGS and (proof := _prove(files[index]))
    }
    times = sorted(proof.seconds for proof in proofs.values())
    report.at_least("the number of graphs settled", len(proofs), 300)
    report.headline("fewest", f"{len(proofs)} of them within {SECONDS} s each")
    limits = (0.1, 1, SECONDS)
    report.table(
        [f"{len(noes)} graphs", *(f"within {limit} s" for limit in limits)],
        [["settled", *(str(sum(time <= limit for time in times)) for limit in limits)]],
    )
    _plot(times, len(noes))
    report.text(f"![Graphs settled against time]({PLOT})")

    settled = sum(drawing["crossings"] == drawing["lower_bound"] for drawing in fixed)
    hardest = max(proof.crossings for proof in proofs.values())
    report.text(
        f"The most crossings that a settled graph needs are {hardest}. Without a time limit,"
        f" `--fewest-crossings` settles {settled} graphs, and takes {duration(fixed_seconds)} for"
        f" all {len(noes)}."
    )
    default, _ = pictures.lay_out("untangle", files)
    _excess(
        report,
        proofs,
        {
            "`--fewest-crossings`, without a time limit": [d["crossings"] for d in fixed],
            "`untangle`": [d["crossings"] for d in default],
            dot.version(): [d.crossings for d in dot.lay_out([graph.edges for graph in noes])[0]],
        },
    )
    _tournaments(report)


def _prove(file: Path) -> Proof | None:
    """The cap is on processor time, so that other work on the machine does not count."""
    options = ["--fewest-crossings", "--time-limit", "1e6", "--json"]
    try:
        text, measured = run_for_output([PROGRAM, "untangle", *options, file], cap=SECONDS)
    except CapError:
        return None
    if measured.seconds > SECONDS:
        return None
    with tempfile.NamedTemporaryFile("w") as stored:
        stored.write(text)
        stored.flush()
        run_once([PROGRAM, "verify", stored.name])
    drawing = json.loads(text)
    if drawing["crossings"] != drawing["lower_bound"]:
        raise MeasureError(f"{file}: the search ended before its bound met its drawing")
    return Proof(drawing["crossings"], measured.seconds)


def _excess(report: Report, proofs: dict[int, Proof], programs: dict[str, list[int]]) -> None:
    rows = [["the fewest possible", f"{sum(p.crossings for p in proofs.values()):,}", "0"]]
    for program, counts in programs.items():
        excess = [counts[index] - proof.crossings for index, proof in proofs.items()]
        report.require(f"{program} should never beat a lower bound", min(excess) >= 0)
        total = sum(counts[index] for index in proofs)
        rows.append([program, f"{total:,}", str(sum(more > 0 for more in excess))])
    header = [f"the {len(proofs)} settled graphs", "crossings", "graphs with a needless crossing"]
    report.table(header, rows)


def _tournaments(report: Report) -> None:
    cells = []
    for size, fewest in TOURNAMENTS.items():
        with tempfile.NamedTemporaryFile("w", suffix=".txt") as file:
            file.writelines(f"{u} {v}\n" for u, v in itertools.combinations(range(size), 2))
            file.flush()
            proof = _prove(Path(file.name))
        holds = proof.crossings == fewest if proof else size > 7
        report.require(f"the tournament of {size} should be proven to need {fewest}", holds)
        cells.append(f"{proof.crossings} in {duration(proof.seconds)}" if proof else "not settled")
    report.table(
        ["transitive tournament", *(f"{size} vertices" for size in TOURNAMENTS)],
        [["fewest crossings", *cells]],
    )


def _plot(times: list[float], total: int) -> None:
    with plot(PLOT) as axes:
        counts = [*range(1, len(times) + 1), len(times)]
        axes.step([*times, SECONDS], counts, where="post", color=BLUE)
        axes.set(xscale="log", xlim=(times[0], SECONDS), ylim=(0, total))
        axes.set(xlabel="seconds for each graph", ylabel="graphs settled")
        axes.set_title(f"Proofs of the fewest crossings, of {total} North graphs")
