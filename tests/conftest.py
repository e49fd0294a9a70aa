import os
import subprocess
from pathlib import Path

import pytest

SOURCE = Path(__file__).parent.parent
BUILD = Path(os.environ.get("CYCLEBENCH_BUILD", SOURCE / "build"))
FAULTY = f"--plugin={BUILD}/libfaulty_plugins.so"


def call(*words, status=0, program=BUILD / "cyclebench", **more):
    done = subprocess.run([program, *map(str, words)], capture_output=True, **more)
    assert done.returncode == status, done.stderr
    return (done.stdout + done.stderr * (status != 0)).decode()


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
