"""What a long run shows on its way: figures, a report, and the time that is left."""
import os
import re
import shutil
import signal
import subprocess
from pathlib import Path

import pytest
from conftest import BUILD, SOURCE, call, program_file, rows, write_rows

SMALL = 'algorithms = [{}]\ntime_limit = 600\n[[instances]]\nfamily = "random"\nn = [8, 16]\n'


def start(*words, program=BUILD / "cyclebench"):
    return subprocess.Popen([program, "run", *words, "--out", "o"], stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT, text=True, start_new_session=True,
                            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))


def first_line(*words, **more):
    with start(*words, **more) as run:
        line = run.stdout.readline()
        run.kill()
    shutil.rmtree("o")
    return line


def test_each_experiment_is_drawn_once_when_it_ends():
    for name in "ab":
        Path(f"{name}.toml").write_text(SMALL.format('"karp"'))
    with start("a.toml", "b.toml", "--plot") as run:
        lines = [line.split(":")[0].strip() for line in run.stdout
                 if not line.startswith(("[", "warning: the machine is busy"))]
    assert run.returncode == 0
    assert lines == ["a", "Drew o/figures/a.png", "Wrote o/REPORT.md",
                     "b", "Drew o/figures/b.png", "Wrote o/REPORT.md"]
    report = Path("o/REPORT.md").read_text()
    assert "figures/a.png" in report and "figures/b.png" in report and "Warning" not in report


@pytest.mark.parametrize("send, number", [(os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM),
                                          (os.killpg, signal.SIGKILL)])
def test_a_run_that_is_stopped_leaves_a_report(send, number):
    os.mkfifo("reached")
    stalls = program_file("stalls", [
        "sh", "-c", "grep -q karp o/b.csv || exit 3; echo >reached; sleep 600", "{graph}"])
    for name, algorithms in {"a": '"karp"', "b": '"karp", "stalls"', "c": '"karp"'}.items():
        Path(f"{name}.toml").write_text(SMALL.format(algorithms))
    with start("a.toml", "b.toml", "c.toml", "--plot", stalls) as run:
        Path("reached").read_text()
        send(run.pid, number)
        printed = run.stdout.read()
    assert run.returncode == -number and "Traceback" not in printed
    stored = rows("o/b.csv")
    assert "ok" in [row["status"] for row in stored]
    report = Path("o/REPORT.md").read_text()
    assert "figures/a.png" in report
    if number == signal.SIGKILL:
        assert "not finished: not begun: b, c" in report
    else:
        assert f"not finished: b has {len(stored)} of its 4 rows; not begun: c" in report
        assert "figures/b.png" in report and Path("o/figures/b.png").exists()


def test_an_error_keeps_its_status():
    Path("a.toml").write_text(SMALL.format('"karp"'))
    call("run", "a.toml", "--out", "o")
    said = call("run", "a.toml", "--out", "o", "--plot", "--scale=quick", status=2)
    assert "--if-changed" in said


def test_the_papers_figures_come_first():
    assert "left: figure5, " in first_line("all", "--scale=quick")


def test_the_time_left_follows_the_reference_run():
    """With solves of 1 s and of 3 s, which are inspected, and have time for one sample."""
    Path("share/cyclebench/reference").mkdir(parents=True)
    for name in ("datasets", "experiments"):
        Path("share/cyclebench", name).symlink_to(BUILD / "share/cyclebench" / name)
    shutil.copy(BUILD / "cyclebench", "copy")
    stored = rows(SOURCE / "results/reference/treewidth-width.csv")
    for seconds in (1, 3):
        write_rows("share/cyclebench/reference/treewidth-width.csv", [
            row | {"status": "ok", "seconds": seconds, "first_seconds": seconds, "arcs": 0}
            for row in stored])
        line = first_line("treewidth-width", "--time-limit=10", program="./copy")
        minutes, rest = map(int, re.search(r"about 0:(\d+):(\d+) left", line).groups())
        assert 60 * minutes + rest == 2 * seconds * len(stored)
