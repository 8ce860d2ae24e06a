"""What a reader sees in the painted pictures, beside dot's: curves, arrowheads, labels and rows."""

import tempfile
from collections import Counter
from pathlib import Path

import readability

from ..inputs import north
from ..plugin import dot_with_plugin
from ..report import Report
from ..settings import SETTINGS
from .samples import SAMPLES, unpack

NORTH_STEP = 8
MOST_REAL_EDGES = 260
# These follow from the room that edges need, and so may be a little above dot's.
LOOSE = ("turning", "rows", "length")


def run(report: Report) -> None:
    with tempfile.TemporaryDirectory() as folder, dot_with_plugin():
        results = {name: readability.compared(files) for name, files in _sets(Path(folder)).items()}
    rows = []
    for name, (_, _, leads) in results.items():
        ahead = sum(lead > readability.EVEN for lead in leads)
        behind = sum(lead < -readability.EVEN for lead in leads)
        rows.append([name, str(len(leads)), str(ahead), str(behind)])
        report.at_most(f"the share of {name} behind dot", behind / len(leads), 0.1)
    report.table(["by the index", "graphs", "ahead of dot", "behind"], rows)

    ours, dots = (sum((each[side] for each in results.values()), Counter[str]()) for side in (0, 1))
    rows = []
    for name, meaning in readability.MEASURES.items():
        rows.append([meaning, f"{ours[name]:,.0f}", f"{dots[name]:,.0f}"])
        report.at_most(
            f"the total of {name}", ours[name], dots[name] * (1.1 if name in LOOSE else 1)
        )
    report.table(["in all these graphs", "`dot -Kupward`", "dot"], rows)


def _sets(folder: Path) -> dict[str, list[Path]]:
    def north_graphs(verdict: str) -> list[Path]:
        return [graph.path for graph in north() if graph.verdict == verdict][::NORTH_STEP]

    real = sorted(SETTINGS.real.glob("*.txt")) if SETTINGS.real else []
    sets = {
        "tools' output": sorted(SETTINGS.tools.glob("*.gv")) if SETTINGS.tools else [],
        "Graphviz's samples": unpack(folder) if SAMPLES.is_dir() else [],
        "North, upward planar": north_graphs("yes"),
        "North, the rest": north_graphs("no"),
        "small real graphs": [
            file for file in real if file.read_text().count("\n") <= MOST_REAL_EDGES
        ],
    }
    return {name: files for name, files in sets.items() if files}
