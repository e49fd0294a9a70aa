"""A long list of negative cycles: its progress, and Ctrl-C."""
import json
import os
import pty
import signal
import subprocess
from pathlib import Path

import pytest
from conftest import BUILD, call


def start(*flags, **streams):
    Path("endless.d").write_text(call("generate", "dense", "n=40", "min=-9", "max=-1"))
    return subprocess.Popen(
        [BUILD / "cyclebench", "solve", "negative-cycles", "endless.d", *flags], bufsize=0,
        stdout=subprocess.PIPE, preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **streams)


def interrupted(*flags):
    with start(*flags, stderr=subprocess.DEVNULL) as search:
        first = search.stdout.read(1)
        search.send_signal(signal.SIGINT)
        search.send_signal(signal.SIGINT)  # As `timeout` does.
        text = (first + search.stdout.read()).decode()
    assert search.returncode == -signal.SIGINT
    return text


@pytest.mark.parametrize("algorithm", ["auto", "tarjan"])
def test_ctrl_c_ends_the_list_with_what_was_found(algorithm):
    *cycles, last = interrupted("--algorithm", algorithm).splitlines()
    assert last.startswith(f"{len(cycles)} negative cycle")
    assert last.endswith("; the list is cut short")


def test_the_json_stays_whole():
    answer = json.loads(interrupted("--json"))
    assert (answer["count"], answer["complete"]) == (len(answer["cycles"]), False)


def test_a_terminal_sees_the_count_so_far():
    ours, theirs = pty.openpty()
    with start("--count", stderr=theirs) as search:
        shown = os.read(ours, 1000).decode()
        search.send_signal(signal.SIGINT)
        total = int(search.stdout.read().split()[0])
    assert "Ctrl-C" in shown
    assert 0 < int(shown.removeprefix("\r\033[K").split()[0]) <= total
