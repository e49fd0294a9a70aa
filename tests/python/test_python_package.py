"""The manual's examples, and the package as pip installs it."""
import doctest
import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import BUILD, SOURCE, call

import cyclebench

PAGES = [page for page in (SOURCE / "README.md", *sorted(SOURCE.glob("docs/*.md")))
         if ">>> " in page.read_text()]


@pytest.mark.filterwarnings("ignore::cyclebench.Note")
@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manual_s_examples(page):
    for folder in ("datasets", "docs", "results"):
        Path(folder).symlink_to(SOURCE / folder)
    text = re.sub("^```.*", "", page.read_text(), flags=re.MULTILINE)
    failed, tried = doctest.DocTestRunner().run(
        doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0))
    assert tried and not failed


def test_all_that_is_public_is_documented():
    assert doctest.testmod(cyclebench) == (0, 2)
    manual = (SOURCE / "docs/python.md").read_text()
    for name in cyclebench.__all__:
        member = getattr(cyclebench, name)
        assert member.__doc__, name
        assert inspect.isclass(member) or f"`{name}" in manual, name


def test_a_plugin_loads_as_the_manual_builds_it():
    source = (SOURCE / "docs/examples/my_algorithm.cpp").read_text()
    Path("mine.cpp").write_text(source.replace("my-algorithm", "unlinked"))
    call("-std=c++20", "-shared", "-fPIC", "-I", SOURCE / "algorithms/include", "mine.cpp",
         "-o", "mine.so", program="g++")
    cyclebench.load_plugins("mine.so")
    assert cyclebench.minimum_mean([(0, 1, 1), (1, 0, 2)], algorithm="unlinked").value == 1.5
    with pytest.raises(ValueError, match="mine.cpp"):
        cyclebench.load_plugins("mine.cpp")


def test_a_wheel_works_in_a_bare_environment(monkeypatch):
    """It packs the build at hand. Building anew takes minutes."""
    monkeypatch.setenv("CYCLEBENCH_BUILD", str(BUILD))
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    monkeypatch.delenv("PYTHONPATH", raising=False)
    call("-m", "venv", "env", program=sys.executable)
    call("wheel", "--no-index", "--no-build-isolation", SOURCE, program="env/bin/pip")
    call("install", "--no-index", *Path().glob("*.whl"), program="env/bin/pip")
    script = ("import cyclebench, importlib.util\n"
              "assert not importlib.util.find_spec('numpy')\n"
              "edges = {'u': [1, 2], 'v': [2, 1], 'weight': [0.1, 1]}\n"
              "print(cyclebench.minimum_mean(edges).value)\n"
              "print(open('/proc/self/maps').read())")
    printed = call("-c", script, program="env/bin/python")
    assert printed.startswith("11/20\n") and str(BUILD) not in printed
    assert "site-packages/cyclebench/libcyclebench.so" in printed
    if "manylinux" not in next(Path().glob("*.whl")).name:
        packages = "libgmp-dev libhwy-dev libfmt-dev libexpat1-dev"
        assert subprocess.run(f"dpkg-query --status {packages}", shell=True).returncode != 0
        pytest.skip("the libraries are not Debian's, so the wheel does not carry them")

    def loaded(maps):
        return set(re.findall(r"/(lib[a-z+_]+)[^/\n]*\.so[.\d]*$", maps, re.MULTILINE))

    alone = call("-c", "print(open('/proc/self/maps').read())", program="env/bin/python")
    assert loaded(printed) - loaded(alone) <= {"libcyclebench", "libstdc++", "libgcc_s", "libz"}
    licences = next(Path("env").rglob("cyclebench-*.dist-info")) / "licenses"
    assert "cb-gmp.so" in printed and "libgmp10: gmp=" in (licences / "README").read_text()
    assert "LGPL-3" in (licences / "libgmp10").read_text()
    assert "LESSER GENERAL PUBLIC" in (licences / "common-licenses/LGPL-3").read_text()
