import os
import subprocess
from pathlib import Path

import pytest
from program import PROGRAM


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def plugin_folder(tmp_path_factory):
    """Graphviz's own plugins and ours, registered without touching the system's."""
    [ours] = Path(PROGRAM).parent.glob("libgvplugin_upward.so.*")
    libdir = subprocess.check_output(["pkg-config", "--variable=libdir", "libgvc"], text=True)
    folder = tmp_path_factory.mktemp("plugins")
    for name in "core", "pango", "dot_layout":
        theirs = Path(libdir.strip(), "graphviz", ours.name.replace("upward", name))
        (folder / theirs.name).symlink_to(theirs)
    (folder / ours.name).symlink_to(ours)
    subprocess.run(["dot", "-c"], env=os.environ | {"GVBINDIR": str(folder)}, check=True)
    return folder


@pytest.fixture
def plugin(plugin_folder, monkeypatch):
    monkeypatch.setenv("GVBINDIR", str(plugin_folder))
