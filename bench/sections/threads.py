"""One large graph on one thread and on two."""

import tempfile
from pathlib import Path

from .. import pictures
from ..processes import PROGRAM, MeasureError, run_once
from ..report import Report, Skipped, duration
from ..settings import SETTINGS

GRAPHS = 3


def run(report: Report) -> None:
    if SETTINGS.real is None:
        raise Skipped("it needs REAL=FOLDER, with an edge list in each file *.txt")
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        one, two = Path(folder, "one.svg"), Path(folder, "two.svg")
        seconds = {file: _seconds(file, 1, one) for file in sorted(SETTINGS.real.glob("*.txt"))}
        for file in sorted(seconds, key=lambda each: -seconds[each])[:GRAPHS]:
            alone, shared = _seconds(file, 1, one), _seconds(file, 2, two)
            if one.read_bytes() != two.read_bytes():
                raise MeasureError(f"{file.name} gets another picture with -j 2")
            [drawing], _ = pictures.lay_out("untangle", [file])
            crossings = drawing["crossings"]
            rows.append([file.stem, f"{crossings:,}", duration(alone), duration(shared)])
    report.table(["the slowest real graphs, by the clock", "crossings", "`-j 1`", "`-j 2`"], rows)


def _seconds(file: Path, threads: int, output: Path) -> float:
    return run_once([PROGRAM, "untangle", "-j", str(threads), file], output=output).wall_seconds
