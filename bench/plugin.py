"""A dot that has the plugin of this build, which need not be installed."""

import os
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .processes import BUILD


@contextmanager
def dot_with_plugin() -> Iterator[None]:
    """Within this block, every `dot` that is started knows `-Kupward`."""
    libraries = subprocess.check_output(["pkg-config", "--variable=libdir", "libgvc"], text=True)
    plugins = Path(libraries.strip(), "graphviz").glob("libgvplugin_*.so.*")
    by_name = {path.name: path for path in [*plugins, *BUILD.glob("libgvplugin_upward.so.*")]}
    with tempfile.TemporaryDirectory() as folder:
        for name, path in by_name.items():
            Path(folder, name).symlink_to(path)
        os.environ["GVBINDIR"] = folder
        try:
            subprocess.run(["dot", "-c"], check=True)
            yield
        finally:
            del os.environ["GVBINDIR"]
