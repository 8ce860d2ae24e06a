"""Runs the program that the variable UPWARD names."""

import json
import os
import subprocess
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

PROGRAM = os.environ["UPWARD"]
DATA = Path(__file__).resolve().parents[1] / "data"
# Public collections, which are not part of the repository. Tests that read them skip without it.
SHARED = Path(__file__).resolve().parents[3] / "shared" / "data"

DIAMOND = "a b\na c\nb d\nc d\n"
CYCLE = "a b\nb c\nc a\n"
# Planar and acyclic, but the hub's edges point in and out in turn.
WHEEL = "p q\nr q\nr s\np s\np hub\nhub q\nr hub\nhub s\n"
K33 = "".join(f"{u} {v}\n" for u in "abc" for v in "xyz")


@dataclass(frozen=True)
class Run:
    code: int
    data: bytes
    errors: str

    @property
    def text(self):
        return self.data.decode()

    @cached_property
    def objects(self):
        return [json.loads(line) for line in self.data.splitlines()]

    @property
    def object(self):
        [only] = self.objects
        return only


def upward(*arguments, given="", under=()):
    """`under` is a command that runs the program, such as `prlimit`."""
    given = given.encode() if isinstance(given, str) else given
    done = subprocess.run([*under, PROGRAM, *arguments], input=given, capture_output=True)
    assert done.returncode in range(4), done.stderr
    return Run(done.returncode, done.stdout, done.stderr.decode())


def write(name, content):
    Path(name).write_bytes(content.encode() if isinstance(content, str) else content)
    return name


def edge_list(edges):
    return "".join(f"{source} {target}\n" for source, target in edges)


def node_link(edges):
    """The one format that holds any names."""
    return json.dumps({"edges": [{"source": u, "target": v} for u, v in edges]})


def read(*arguments, given=""):
    """The labels and the edges of an upward planar graph, as the program read them."""
    run = upward("test", "--only", "yes", *arguments, given=given)
    assert run.code == 0, run.errors
    labels = {node["id"]: node.get("label", node["id"]) for node in run.object["nodes"]}
    edges = [(labels[edge["source"]], labels[edge["target"]]) for edge in run.object["edges"]]
    return list(labels.values()), edges


def edges_read(*arguments, given=""):
    return read(*arguments, given=given)[1]


def refusal(*arguments, given=""):
    run = upward("test", *arguments, given=given)
    assert (run.code, run.text) == (2, "")
    return run.errors
