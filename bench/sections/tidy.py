"""Small graphs on which a search for the least area gives a picture that readers dislike."""

from .. import pictures
from ..processes import ROOT
from ..report import Report

FOLDER = ROOT / "tests" / "data" / "reports"
FEWEST_ROWS = {"needless-detour.txt": 5, "extra-layer.dot": 3, "extra-layer-tree.dot": 2}
BRANCHES = "repeated-branches.dot"
COMMANDS = ("draw", "untangle")


def run(report: Report) -> None:
    table = []
    for name, fewest in FEWEST_ROWS.items():
        rows = [pictures.measures(_drawing(command, name)).rows for command in COMMANDS]
        report.at_most(f"the number of rows of {name}", max(rows), fewest)
        table.append([f"`{name}`: rows, of which it needs {fewest}", *map(str, rows)])
    alike = [_branches_repeat(_drawing(command, BRANCHES)) for command in COMMANDS]
    report.require(f"the branches of {BRANCHES} should be alike and in order", all(alike))
    words = ["yes" if is_alike else "no" for is_alike in alike]
    table.append([f"`{BRANCHES}`: four branches alike, in the file's order", *words])
    report.table(["file", *(f"`{command}`" for command in COMMANDS)], table)


def _drawing(command: str, name: str) -> pictures.Json:
    [drawing], _ = pictures.lay_out(command, [FOLDER / name])
    return drawing


def _branches_repeat(drawing: pictures.Json) -> bool:
    """The names in a branch end in its number. Each branch must be the first one, shifted."""
    at = {vertex["id"]: complex(vertex["x"], vertex["y"]) for vertex in drawing["vertices"]}
    shifts = [
        {at[name[:-1] + branch] - at[name] for name in at if name.endswith("1")}
        for branch in "1234"
    ]
    if any(len(shift) > 1 for shift in shifts):
        return False
    lefts = [shift.pop().real for shift in shifts]
    return lefts == sorted(lefts)
