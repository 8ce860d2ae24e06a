"""`verify`, on what users have stored and on damaged copies of it."""

import json
import random
import re

import pytest
from check_untangled import Fault, measure
from program import DATA, upward

STORED = DATA / "stored"
SIZES = ("x", "width"), ("y", "height")


@pytest.mark.parametrize("path", sorted(STORED.iterdir()), ids=lambda path: path.name)
def test_stored_files_still_hold_and_open_as_graphs(path):
    """These files are never rewritten: each release adds its own if a format has changed."""
    stored = json.loads(path.read_text())
    assert upward("verify", path).code == 0
    assert upward("verify", given=json.dumps(stored | {"later": [{}]}, indent=2)).code == 0
    again = upward("embed", path).object
    assert [vertex["id"] for vertex in again["vertices"]] == [v["id"] for v in stored["vertices"]]
    assert again["edges"] == [
        {key: e[key] for key in ("source", "target")} for e in stored["edges"]
    ]


@pytest.mark.parametrize(
    ("name", "damage"),
    [
        ("embedding-1.json", lambda proof: proof["vertices"][0]["out"].reverse()),
        ("embedding-1.json", lambda proof: proof["vertices"][0]["out"].pop()),
        ("embedding-1.json", lambda proof: proof["vertices"][0]["out"].append(-1)),
        ("embedding-1.json", lambda proof: proof["vertices"].pop(0)),
        ("embedding-1.json", lambda proof: proof["edges"].append({"source": "d", "target": "a"})),
        ("drawing-1.json", lambda proof: proof["edges"][0]["points"].reverse()),
        ("drawing-1.json", lambda proof: proof["edges"][2]["points"].insert(1, [300, 100])),
        ("drawing-1.json", lambda proof: proof["edges"][0].update(points=[])),
        ("drawing-1.json", lambda proof: proof["vertices"][-1].update(width=400)),
        ("drawing-1.json", lambda proof: proof["vertices"][-1].update(x=2**62)),
    ],
)
def test_damage_is_found(name, damage):
    proof = json.loads((STORED / name).read_text())
    damage(proof)
    run = upward("verify", given=json.dumps(proof))
    assert run.code == 1
    assert "the certificate fails: " in run.text


@pytest.mark.parametrize(
    "text", ["", "a b\n", "{}", '{"vertices": [1], "edges": []}', "[" * 10**6], ids=len
)
def test_other_text_is_bad_input(text):
    run = upward("verify", given=text)
    assert run.code == 2
    assert run.errors.startswith("<stdin>:1: ")


def test_a_cut_line_does_not_hide_the_next():
    line = (STORED / "embedding-1.json").read_text()
    run = upward("verify", given=line[:90] + "\n" + line)
    assert (run.code, run.text) == (2, "<stdin>:2: the embedding holds\n")


def tangle(rng):
    """A drawing on so coarse a grid that lines often touch, overlap and meet three at a point."""
    places = rng.sample([(x, y) for x in (0, 6, 12) for y in (0, 6, 12)], rng.randint(2, 4))
    vertices = [
        {"id": str(v), "x": x, "y": y, "width": rng.randint(0, 4), "height": rng.randint(0, 4)}
        for v, (x, y) in enumerate(places)
    ]

    def spot_in(v):
        return [v[at] + rng.randint(-(v[size] // 2), v[size] // 2) for at, size in SIZES]

    edges = []
    for _ in range(rng.randint(2, 4)):
        u, v = rng.choices(vertices, k=2)
        bends = [[rng.randrange(-3, 16, 3) for _ in "xy"] for _ in range(rng.randint(0, 4))]
        flow = "flat" if u["y"] == v["y"] else "forward" if u["y"] < v["y"] else "backward"
        edge = {"source": u["id"], "target": v["id"], "flow": "loop" if u is v else flow}
        edges.append(edge | {"source_port": "p", "points": [spot_in(u), *bends, spot_in(v)]})
    return {"verdict": "unknown", "crossings": 0, "vertices": vertices, "edges": edges}


def test_verify_agrees_with_the_checker_on_tangles():
    rng = random.Random(1)
    drawings, sound = [tangle(rng) for _ in range(4000)], []
    for drawing in drawings:
        try:
            sound.append(measure(drawing) is not None)
        except Fault as fault:
            counted = re.match(r"it has (\d+) crossings", str(fault))
            drawing["crossings"] = int(counted[1]) if counted else 0
            sound.append(bool(counted))
    results = upward("verify", "--json", given="\n".join(map(json.dumps, drawings))).objects
    assert [result["verdict"] == "yes" for result in results] == sound
    assert not any("number of crossings" in result.get("flaw", "") for result in results)
    assert sum(drawing["crossings"] > 2 for drawing in drawings) > 100
