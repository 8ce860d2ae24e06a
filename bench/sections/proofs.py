"""Every graph whose verdict is known: is the answer right, and does its proof hold?"""

import json
import subprocess
import sys
from pathlib import Path
from typing import Any

import upward

from ..inputs import DATA, SHARED, known_set, north, stored
from ..processes import output_of
from ..report import judged, table


def run() -> str:
    rows = [_row("North", [g.path for g in north()], [g.verdict for g in north()])]
    for path in sorted(DATA.glob("*.txt")):
        lines, verdicts = known_set(path.name)
        rows.append(_row(path.stem, [stored(path.stem + ".d6", lines)], verdicts))
    return table(["set", "right verdicts", "embeddings", "drawings", "obstructions"], rows)


def _row(name: str, files: list[Path], verdicts: list[str]) -> list[str]:
    def results(verdict: str | None, *arguments: str) -> list[Any]:
        found = map(json.loads, output_of(*arguments, "--json", *files).splitlines())
        return [result for result in found if verdict in (None, result["verdict"])]

    right = sum(r["verdict"] == v for r, v in zip(results(None, "test"), verdicts, strict=True))
    yes, no = verdicts.count("yes"), verdicts.count("no")
    return [
        name,
        _share(right, len(verdicts)),
        _checked("check_embedding.py", results("yes", "embed"), yes),
        _checked("check_drawing.py", results("yes", "draw"), yes),
        _share(sum(_is_minimal(result["obstruction"]) for result in results("no", "explain")), no),
    ]


def _share(good: int, count: int) -> str:
    return judged(f"{good:,} of {count:,}", good == count)


def _checked(checker: str, proofs: list[Any], count: int) -> str:
    lines = "".join(json.dumps(proof) + "\n" for proof in proofs)
    command = [sys.executable, str(SHARED / "tools" / checker)]
    done = subprocess.run(command, input=lines, capture_output=True, text=True)
    if done.returncode != 0:
        return judged((done.stdout + done.stderr).splitlines()[0], is_met=False)
    return _share(len(proofs), count)


def _is_minimal(edges: list[list[str]]) -> bool:
    without_one = (edges[:place] + edges[place + 1 :] for place in range(len(edges)))
    return not upward.is_upward_planar(edges) and all(map(upward.is_upward_planar, without_one))
