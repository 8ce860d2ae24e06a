"""`verify`, on what users have stored and on damaged copies of it."""

import json

import pytest
from program import DATA, upward

STORED = DATA / "stored"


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
