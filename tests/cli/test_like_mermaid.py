"""Our reader beside the `mermaid` package, on random diagrams: the graph, its text and colours."""

import json
import re
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import svg
from program import upward, write
from random_mermaid import COLORS, Flowchart, StateDiagram

HERE = Path(__file__).resolve().parent
PACKAGES = HERE.parents[1] / ".venv" / "mermaid"
COUNT = 150
DIRECTIONS = {"TB": "down", "BT": "up", "LR": "right", "RL": "left"}


def compare(writer):
    """Yields each diagram with Mermaid's model and picture, and with our JSON and picture."""
    texts = [writer(seed).write() for seed in range(COUNT)]
    script = ["node", HERE / "read_by_mermaid.mjs", PACKAGES]
    output = subprocess.check_output(script, input=json.dumps(texts), text=True)
    theirs = json.loads(output.replace(":region1_", "_"))
    files = [write(f"{index}.mmd", text) for index, text in enumerate(texts)]
    options = ["--effort", "0.01", "--allow-crossings", *files]
    ours = upward("untangle", "--json", *options)
    assert ours.code == upward("untangle", "-o", "./", *options).code == 0, ours.errors
    for index, (text, their, drawing) in enumerate(zip(texts, theirs, ours.objects, strict=True)):
        picture = ElementTree.fromstring(their["svg"])
        shapes = {group.get("data-id"): [] for group in picture.iterfind(".//*[@data-id]")}
        for group in picture.iterfind(".//*[@data-id]"):
            shapes[group.get("data-id")].append(group)
        yield text, their["model"], shapes, drawing, Path(f"{index}.svg").read_bytes()


def text_in(*groups):
    """Without blanks, as each program breaks lines in its own places."""
    texts = (text for group in groups for text in group.iterfind(".//{*}text"))
    return "".join("".join("".join(text.itertext()) for text in texts).split())


def colors_in(attribute, *groups):
    found = {inner.get(attribute) for group in groups for inner in group.iter()}
    return found & set(COLORS)


def check_edges(text, their_edges, shapes, drawing, picture):
    ours = [group for _, group in svg.groups(picture, "edge")]
    painted = sorted((text_in(group), *colors_in("stroke", group)) for group in ours)
    visible = [shapes[edge["id"]] for edge in their_edges if edge.get("stroke") != "invisible"]
    expected = [(text_in(*groups), *colors_in("stroke", *groups)) for groups in visible]
    invisible = [edge for edge in their_edges if edge.get("stroke") == "invisible"]
    expected += [(text_in(*shapes[edge["id"]]),) for edge in invisible if edge["text"]]
    assert painted == sorted(expected), text
    assert len(drawing["edges"]) == len(their_edges), text


def members_of(drawing):
    return sorted(sorted(cluster["vertices"]) for cluster in drawing["clusters"])


def test_flowcharts():
    for text, model, shapes, drawing, picture in compare(Flowchart):
        groups = {group["id"]: group["nodes"] for group in model["subgraphs"]}
        vertices = [vertex["id"] for vertex in model["vertices"] if vertex["id"] not in groups]
        assert [vertex["id"] for vertex in drawing["vertices"]] == vertices, text
        assert drawing.get("direction", "up") == DIRECTIONS[model["direction"]], text
        assert [(e["source"], e["target"], "undirected" in e) for e in drawing["edges"]] == [
            (e["start"], e["end"], bool(re.match("double|arrow_open", e["type"])))
            for e in model["edges"]
        ], text

        def leaves(name, groups=groups):
            return (
                [leaf for inner in groups[name] for leaf in leaves(inner)]
                if name in groups
                else [name]
            )

        assert members_of(drawing) == sorted(sorted(leaves(name)) for name in groups), text
        for name, ours in svg.groups(picture, "node"):
            assert text_in(ours) == text_in(*shapes[name]), text
            assert colors_in("fill", ours) == colors_in("fill", *shapes[name]), text
        assert sorted(
            (text_in(ours), *colors_in("fill", ours)) for _, ours in svg.groups(picture, "cluster")
        ) == sorted((text_in(*shapes[n]), *colors_in("fill", *shapes[n])) for n in groups), text
        check_edges(text, model["edges"], shapes, drawing, picture)


def in_mermaids_words(name):
    """The start and the stop of a first region are named after its state, as `compare` has it."""
    name = re.sub(r" region (\d)", r":region\1", name).replace(" state", " of root")
    return re.sub(r"start of (.*)", r"\1_start", re.sub(r"stop of (.*)", r"\1_end", name))


def test_state_diagrams():
    for text, model, shapes, drawing, picture in compare(StateDiagram):
        states = [state["id"] for state in model["states"] if state["kind"] != "composite"]
        assert [in_mermaids_words(vertex["id"]) for vertex in drawing["vertices"]] == states, text
        assert drawing.get("direction", "up") == DIRECTIONS[model["direction"]], text
        assert [
            (in_mermaids_words(edge["source"]), in_mermaids_words(edge["target"]))
            for edge in drawing["edges"]
        ] == [(edge["from"], edge["to"]) for edge in model["transitions"]], text

        parents = {item["id"]: item.get("parent") for item in model["states"] + model["regions"]}
        members = {}
        for state in states:
            around = state
            while around := parents[around]:
                members.setdefault(around, set()).add(state)
        assert members == {
            in_mermaids_words(cluster["id"]): set(map(in_mermaids_words, cluster["vertices"]))
            for cluster in drawing["clusters"]
        }, text

        for name, ours in svg.groups(picture, "node"):
            name = in_mermaids_words(name)
            notes = [shapes[note["ast"]][0] for note in model["notes"] if note["target"] == name]
            assert text_in(ours) == text_in(*shapes[name], *notes), text
            assert colors_in("fill", ours) == colors_in("fill", *shapes[name]), text
        check_edges(text, model["transitions"], shapes, drawing, picture)
