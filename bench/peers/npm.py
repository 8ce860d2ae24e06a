"""The layout engines that run in node: ours, and those that scripts/setup installs from npm."""

import json
import shutil
import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..families import Edges
from ..processes import ROOT, MeasureError

MODULES = ROOT / "node_modules"
ENGINES = {
    "upward-layout": ROOT,
    "dagre": MODULES / "@dagrejs/dagre",
    "ELK": MODULES / "elkjs",
    "viz.js": MODULES / "@viz-js/viz",
    "Mermaid": MODULES / "@mermaid-js/core",
}
# The caps are on one process, which lays out all the graphs.
SECONDS_CAP = 900
HEAP_MEGABYTES = 4096


def tarball() -> Path:
    """The file that `make npm` writes."""
    release = json.loads((ROOT / "package.json").read_text())["version"]
    return ROOT / "dist" / f"upward-layout-{release}.tgz"


def version(peer: str) -> str | None:
    """The peer's name with its version, or None if it cannot run here."""
    manifest = ENGINES[peer] / "package.json"
    is_built = ENGINES[peer] != ROOT or tarball().exists()
    if not (shutil.which("node") and manifest.exists() and is_built):
        return None
    return f"{peer} {json.loads(manifest.read_text())['version']}"


class Layout(NamedTuple):
    crossings: int
    seconds: float
    bends: int
    area: float


def lay_out(peer: str, graphs: Sequence[Edges]) -> list[tuple[int, float]]:
    """The crossings and the seconds of each graph."""
    return [(layout.crossings, layout.seconds) for layout in measure(peer, {}, graphs)]


def measure(peer: str, options: Mapping[str, str], graphs: Sequence[Edges]) -> list[Layout]:
    """`options` are those of ELK."""
    node = ["node", f"--max-old-space-size={HEAP_MEGABYTES}"]
    script = Path(__file__).with_name("lay_out.cjs")
    done = subprocess.run(
        ["prlimit", f"--cpu={SECONDS_CAP}", "--core=0", *node, script, peer, json.dumps(options)],
        input=json.dumps(graphs),
        capture_output=True,
        text=True,
    )
    if done.returncode:
        raise MeasureError(f"{peer} ended with {done.returncode}: {done.stderr[-500:]}")
    return [Layout(*figures) for figures in json.loads(done.stdout)]
