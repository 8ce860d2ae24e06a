"""Uses what `make package` built, and the last commit by its git URL, from outside the checkout.

The CMake projects and the programs are those that docs/cpp.md shows.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from fences import ROOT, code_in, programs

CPP_PAGE = ROOT / "docs" / "cpp.md"
GIT_URL = ROOT.as_uri()


def run(*command, **options):
    return subprocess.check_output(command, text=True, **options)


@pytest.fixture(scope="module", autouse=True)
def without_the_build_folder():
    hidden = (ROOT / "build").rename(ROOT / "build-hidden")
    yield
    hidden.rename(ROOT / "build")


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("PYTHONPATH", raising=False)


def deb(package):
    return max(ROOT.glob(f"dist/{package}_*.deb"), key=os.path.getmtime)


def depends(package):
    return re.findall(r"(?:^|, )([\w.+-]+)", run("dpkg-deb", "--field", deb(package), "Depends"))


def unpack(package):
    """The package's files, in another place than they were built for."""
    run("dpkg-deb", "--extract", deb(package), package)
    return Path(package, "usr").resolve()


@pytest.fixture(scope="module")
def commit():
    return run("git", "-C", ROOT, "rev-parse", "HEAD").strip()


def check_cmake_project(folder, project, *flags):
    program, shown = programs(CPP_PAGE)[0]
    (folder / "main.cpp").write_text(program)
    (folder / "CMakeLists.txt").write_text(project)
    run("cmake", "-B", "build", "-G", "Ninja", *flags)
    run("cmake", "--build", "build")
    assert run("build/app") == shown


def test_the_command_draws_and_has_its_manual(tmp_path):
    prefix = unpack("upward")
    run(prefix / "bin" / "upward", "draw", "-o", "a.png", input="first second\n")
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    assert (prefix / "share/man/man1/upward.1.gz").is_file()
    assert (prefix / "share/bash-completion/completions/upward").is_file()
    assert sorted(path.name for path in prefix.iterdir()) == ["bin", "libexec", "share"]
    dot = prefix / "libexec/upward/dot"
    assert dot.resolve() == prefix / "bin/upward"
    assert "pos=" in run(dot, input="digraph { a }")


@pytest.mark.parametrize(
    ("package", "pattern"), [("upward", "bin/upward"), ("libgvplugin-upward", "lib/**/*.so.*")]
)
def test_a_package_depends_on_the_libraries_that_it_loads_and_on_no_headers(package, pattern):
    needed = re.findall(r"NEEDED +(\S+)", run("objdump", "-p", *unpack(package).glob(pattern)))
    assert needed
    for library in needed:
        owners = re.findall(r"^([\w.+-]+)", run("dpkg", "--search", f"*/{library}"), re.MULTILINE)
        assert set(owners) & set(depends(package)), library
    assert [name for name in depends(package) if name.endswith("-dev")] == []


def test_the_plugin_lies_beside_those_of_graphviz_and_is_registered():
    prefix = unpack("libgvplugin-upward")
    folder = Path(run("pkg-config", "--variable=libdir", "libgvc").strip(), "graphviz")
    assert list((prefix / folder.relative_to("/usr")).glob("libgvplugin_upward.so.*"))
    for script in "postinst", "postrm":
        assert "dot -c" in run("dpkg-deb", "--info", deb("libgvplugin-upward"), script)


def test_find_package(tmp_path):
    [project] = [code for code in code_in(CPP_PAGE, "cmake") if "find_package" in code]
    prefix = unpack("libupward-dev")
    check_cmake_project(tmp_path, project, f"-DCMAKE_PREFIX_PATH={prefix}")
    # A copy that is installed on this machine would stand in for whatever the package lacks.
    assert f"upward_DIR:PATH={prefix}/" in (tmp_path / "build" / "CMakeCache.txt").read_text()
    assert set(os.listdir(prefix / "include/upward")) == set(os.listdir(ROOT / "include/upward"))


def test_fetch_content_builds_only_the_core_library_with_clang(commit, tmp_path):
    [project] = [code for code in code_in(CPP_PAGE, "cmake") if "FetchContent" in code]
    project = project.replace("<URL of this repository>", GIT_URL)
    project = project.replace("GIT_TAG main", f"GIT_TAG {commit}")
    clang = run(ROOT / "scripts" / "find-llvm", "clang++").strip()
    flags = [f"-DCMAKE_CXX_COMPILER={clang}", "-DUPWARD_WERROR=ON"]
    flags += ["-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"]
    check_cmake_project(tmp_path, project, *flags)
    cache = (tmp_path / "build" / "CMakeCache.txt").read_text()
    assert "cadical" in cache
    assert not re.findall("cgraph|pugixml|nlohmann|CLI11|ZLIB|doctest", cache)


def test_pip_builds_the_module_with_graphviz_from_the_git_url(commit, tmp_path):
    """This build uses the libraries of the system. test_wheel.py tries the one that needs none."""
    run(sys.executable, "-m", "venv", "venv")
    quickly = "--config-settings=cmake.define.CMAKE_CXX_FLAGS_RELEASE=-O0"
    run("venv/bin/pip", "wheel", "--no-cache-dir", quickly, f"git+{GIT_URL}@{commit}")
    [wheel] = tmp_path.glob("*.whl")  # nothing else is required
    run("venv/bin/pip", "install", "--no-index", wheel)
    script = """
import upward, upward.census
upward.draw([("a", "b")]).save("a.png")
print(upward.is_upward_planar([(1, 2)]), upward.is_upward_planar([(1, 1)]), upward.__version__)
"""
    assert (
        run("venv/bin/python", "-c", script, env={"PATH": "/nowhere"})
        == f"True False {wheel.name.split('-')[1]}\n"
    )
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")
    [package] = tmp_path.glob("venv/lib/*/site-packages/upward")
    assert {"py.typed", "_native.pyi"} <= {path.name for path in package.iterdir()}
