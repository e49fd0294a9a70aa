"""What `make` says on a machine where it cannot install, and whom it asks where it can."""
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from conftest import SOURCE

INSTALL = SOURCE / "scripts/install-packages.sh"
BASICS = "bash cat cut dirname env make nproc sed sort tr true".split()


@pytest.fixture(autouse=True)
def bare_machine(scratch):
    Path("bin").mkdir()
    for name in BASICS:
        Path("bin", name).symlink_to(shutil.which(name))


def command(name, script):
    Path("bin", name).write_text(f"#!/bin/sh\n{script}\n")
    Path("bin", name).chmod(0o755)


def run(*words, **more):
    done = subprocess.run(words, env={"PATH": os.path.abspath("bin"), **more},
                          capture_output=True, text=True)
    return done.returncode, done.stderr


def named(message):
    return re.findall(r"^  (\S+)  ", message, re.MULTILINE)


def test_make_names_all_that_is_missing_at_once():
    status, message = run("make", "-C", SOURCE, f"BUILD={os.path.abspath('build')}")
    needed, spared = message.split("works without them")
    assert status != 0 and not Path("build").exists()
    assert named(needed)[:4] == ["g++", "cmake", "ninja-build", "pkg-config"]
    assert "git" in named(spared) and message.count("apt-get install") == 1


@pytest.mark.parametrize("version, enough", [("3.9.6", False), ("3.24.9", False), ("3.25.0", True),
                                             ("3.100.1", True), ("4.0.0-rc1", True)])
def test_an_old_cmake_counts_as_missing(version, enough):
    command("cmake", f"echo cmake version {version}; echo; echo CMake suite")
    assert (run(INSTALL, "cmake")[0] == 0) == enough


def test_what_is_optional_does_not_stop_the_build():
    status, message = run(INSTALL, "sed", "--optional", "git")
    assert (status, named(message)) == (0, ["git"])
    assert run(INSTALL, "sed") == (0, "")


@pytest.mark.parametrize("variable, value", [
    ("CMAKE_PREFIX_PATH", "/nowhere:own"), ("Boost_ROOT", "own"), ("CPATH", "own/include")])
def test_headers_are_found_under_a_prefix_of_one_s_own(variable, value):
    Path("own/include").mkdir(parents=True)
    Path("own/include/nowhere-else.h").touch()
    probe = ["bash", "-c", '. "$0"; has_header other.h,nowhere-else.h',
             SOURCE / "scripts/find-packages.sh"]
    assert run(*probe) == (1, "")
    assert run(*probe, **{variable: value}) == (0, "")


def mock_debian(groups, sudo):
    """Its apt-get brings a command of each package's name, and has no package `gone`."""
    command("id", f'[ "$1" = -u ] && echo 1000 || echo {groups}')
    command("dpkg-query", "exit 1")
    command("apt-cache", '[ "$2" = gone ] || echo Package')
    command("apt-get", 'echo "$@" >>asked; for name; do '
            f'[ "${{name#-}}" != "$name" ] || {shutil.which("ln")} -s true "bin/$name"; done')
    command("sudo", f'printf "%s\\n" "$*" >>sudo; {sudo}')


def test_sudo_installs_what_the_release_has():
    mock_debian("reader sudo", '"$@"')
    status, message = run(INSTALL, "tool", "--optional", "extra", "gone")
    assert (status, named(message)) == (0, ["gone"])
    assert Path("asked").read_text().endswith(" tool extra\n")


def test_one_who_may_not_use_sudo_is_asked_for_no_password():
    mock_debian("reader", "exit 1")
    status, message = run(INSTALL, "tool", "other")
    assert (status, named(message)) == (1, ["tool", "other"])
    assert Path("sudo").read_text() == "-n true\n" and not Path("asked").exists()
