"""dagre and ELK Layered, which scripts/setup installs from npm where node is present."""

import json
import os
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from ..families import Edges
from ..processes import ROOT, MeasureError

MODULES = ROOT / ".venv" / "node_modules"
PACKAGES = {"dagre": "@dagrejs/dagre", "ELK": "elkjs"}
# The caps are on one process, which lays out all the graphs.
SECONDS_CAP = 900
HEAP_MEGABYTES = 4096


def version(peer: str) -> str | None:
    """The peer's name with its version, or None if it cannot run here."""
    manifest = MODULES / PACKAGES[peer] / "package.json"
    if not (shutil.which("node") and manifest.exists()):
        return None
    return f"{peer} {json.loads(manifest.read_text())['version']}"


def lay_out(peer: str, graphs: Sequence[Edges]) -> list[tuple[int, float]]:
    """The crossings and the seconds of each graph."""
    node = ["node", f"--max-old-space-size={HEAP_MEGABYTES}"]
    script = Path(__file__).with_name("lay_out.cjs")
    done = subprocess.run(
        ["prlimit", f"--cpu={SECONDS_CAP}", "--core=0", *node, script, peer],
        input=json.dumps(graphs),
        capture_output=True,
        text=True,
        env=os.environ | {"NODE_PATH": str(MODULES)},
    )
    if done.returncode:
        raise MeasureError(f"{peer} ended with {done.returncode}: {done.stderr[-500:]}")
    return [(crossings, seconds) for crossings, seconds in json.loads(done.stdout)]
