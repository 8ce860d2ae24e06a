"""Uses what `make wheel` built, without the libraries and programs that it was built beside."""

import os
import platform
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from fences import ROOT

# It prints the libraries that the module brings into the process, and draws.
SCRIPT = """
import os, re

def libraries():
    return set(re.findall(r"/(lib[\\w+]+)[^/]*\\.so", open("/proc/self/maps").read()))

import concurrent.futures, subprocess, tempfile
before = libraries()
import upward, upward.census
print(*sorted(libraries() - before))

assert upward.is_upward_planar([(1, 2)]) and not upward.is_upward_planar([(1, 1)])
edges = [("mix", "bake"), ("bake", "味見"), ("mix", "味見")]
picture = upward.untangle(edges, edge_labels={edges[0]: "1 < 2"}, clusters={"oven": ["bake"]})
for suffix in "svg", "dot", "graphml", "tikz":
    picture.save(f"a.{suffix}")
try:
    picture.save("a.png")
    picture.save("a.pdf")
except RuntimeError as error:
    print(error)
"""


def run(*command, **options):
    return subprocess.check_output(command, text=True, **options)


@pytest.fixture(scope="module")
def wheel():
    [only] = ROOT.glob("dist/upward-*.whl")
    return only


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)


def install(wheel, python, folder):
    pip = [sys.executable, "-m", "pip", "--python", python]
    run(*pip, "install", "--quiet", "--no-index", "--target", folder, wheel)


def check_without_graphviz(output, folder):
    libraries, message = output.splitlines()
    runtimes = {"libgcc_s", "libm", "libstdc++"}
    assert set(libraries.split()) - runtimes == {"libplanarity"}
    assert "apt install graphviz" in message
    assert not (folder / "a.png").exists()
    svg = ElementTree.parse(folder / "a.svg")
    assert {text.text for text in svg.iterfind(".//{*}text")} == {
        "mix",
        "bake",
        "味見",
        "1 < 2",
        "oven",
    }
    assert len(svg.findall(".//{*}g[@class='cluster']/{*}rect")) == 1


def test_its_tags_and_licences(wheel):
    assert re.fullmatch(r"upward-[\d.]+-cp31[12]-abi3-manylinux_2_\d+_\w+\.whl", wheel.name)
    with zipfile.ZipFile(wheel) as archive:
        files = {name: archive.read(name) for name in archive.namelist() if name[-1] != "/"}
    licences = {Path(name).stem: text for name, text in files.items() if "/licenses/" in name}
    assert set(licences) == {"LICENSE", "cadical", "planarity", "nanobind", "robin-map"}
    assert all(b"Copyright" in text and b"GPL" not in text for text in licences.values())
    assert {"upward/_native.abi3.so", "upward/_native.pyi", "upward/py.typed"} <= set(files)
    vendored = [Path(name).name.partition("-")[0] for name in files if ".libs/" in name]
    assert vendored == ["libplanarity"]
    assert not any(b"__gmp" in data for data in files.values())


@pytest.mark.parametrize("version", ["3.11", "3.12", "3.13", "3.14"])
def test_it_loads_no_other_library(wheel, version, tmp_path):
    found = subprocess.run([ROOT / "scripts/find-python", version], capture_output=True, text=True)
    if not (python := found.stdout.strip()):
        pytest.skip(f"Python {version} is not installed")
    install(wheel, python, "site")
    output = run(python, "-c", SCRIPT, env={"PYTHONPATH": "site", "PATH": "/nowhere"})
    check_without_graphviz(output, tmp_path)

    run(python, "-c", SCRIPT, env=os.environ | {"PYTHONPATH": "site"})
    assert Path("a.png").read_bytes().startswith(b"\x89PNG")
    assert "oven" in run("pdftotext", "a.pdf", "-")


@pytest.mark.skipif(
    os.geteuid() != 0 or not shutil.which("debootstrap"), reason="needs root and debootstrap"
)
def test_it_works_on_a_bare_debian(wheel, tmp_path):
    if not (mirror := run(ROOT / "scripts/debian-mirror").strip()):
        pytest.skip("this machine does not run Debian")
    suite = platform.freedesktop_os_release()["VERSION_CODENAME"]
    root = tmp_path / "root"
    bootstrap = ["debootstrap", "--variant=minbase", "--include=python3", suite, root, mirror]
    run("unshare", "--mount", *bootstrap)
    assert list(root.glob("usr/lib/*/libgvc*")) + list(root.glob("usr/bin/*cc")) == []
    install(wheel, "/usr/bin/python3", root / "site")
    # The mount belongs to a namespace of its own, and so vanishes with the command.
    enter = 'mount -t proc proc "$0/proc" && exec chroot "$0" "$@"'
    python = ["env", "-i", "PYTHONPATH=/site", "/usr/bin/python3", "-c", SCRIPT]
    check_without_graphviz(run("unshare", "--mount", "sh", "-c", enter, root, *python), root)
