"""Graphs whose verdicts are known from elsewhere. Each answer needs a proof that holds."""

import csv

import check_drawing
import check_embedding
import pytest
from program import DATA, SHARED, edge_list, upward, write

from bench.families import FAMILIES, generate
from upward import is_upward_planar

# Each set is checked in this many parts, which can run side by side.
SETS = {"census.txt": 4, "census-general.txt": 1, "border.txt": 1, "border-general.txt": 1}
needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="../shared/data is absent")


def check(files, verdicts):
    tested = upward("test", "--json", *files).objects
    assert [result["verdict"] for result in tested] == verdicts
    for command, checker in ("embed", check_embedding), ("draw", check_drawing):
        run = upward(command, "--json", "-j2", *files)
        assert [result["verdict"] for result in run.objects] == verdicts
        proofs = [result for result in run.objects if result["verdict"] == "yes"]
        assert [fault for fault in map(checker.fault, proofs) if fault] == []
        verified = upward("verify", "--json", given=run.data).objects
        assert [result["verdict"] for result in verified] == verdicts
    for result, verdict in zip(upward("explain", "--json", *files).objects, verdicts, strict=True):
        assert result["verdict"] == verdict
        if verdict == "no":
            edges = result["obstruction"]
            assert result["minimal"] and not is_upward_planar(edges)
            assert all(is_upward_planar(edges[:i] + edges[i + 1 :]) for i in range(len(edges)))
    return tested


def check_set(path, part=0, parts=1):
    rows = [line.split() for line in path.read_text().splitlines()[part::parts]]
    stream = write("set.d6", "".join(row[0] + "\n" for row in rows))
    check([stream], [row[1] for row in rows])


def test_traps():
    check_set(DATA / "traps.txt")


@needs_shared
@pytest.mark.parametrize(("name", "part"), [(name, i) for name in SETS for i in range(SETS[name])])
def test_sets(name, part):
    check_set(SHARED / name, part, SETS[name])


@needs_shared
def test_north():
    with (SHARED / "north.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    tested = check([SHARED / "north" / row["file"] for row in rows], [r["verdict"] for r in rows])
    for result, row in zip(tested, rows):
        assert (result["vertices"], result["edges"]) == (int(row["vertices"]), int(row["edges"]))
        assert result["class"] == row["class"]


@pytest.mark.parametrize("family", FAMILIES)
def test_families(family):
    files = [write(f"{seed}.txt", edge_list(generate(family, 200, seed))) for seed in range(3)]
    check(files, ["no" if family.endswith("-no") else "yes"] * len(files))


@pytest.mark.parametrize("family", ["strip", "cactus", "spirals", "grid"])
def test_deep_graphs_need_no_deep_stack(family):
    file = write("deep.txt", edge_list(generate(family, 50_000)))
    with_small_stack = ["prlimit", f"--stack={256 << 10}"]
    for command in "embed", "draw":
        proof = upward(command, "--json", file, under=with_small_stack)
        assert upward("verify", given=proof.data, under=with_small_stack).code == 0
