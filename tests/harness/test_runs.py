"""run, merge, check and the report."""
import csv
import fcntl
import resource
import subprocess
import time
from pathlib import Path

from conftest import BUILD, FAULTY, SOURCE, call

EXAMPLE = SOURCE / "docs/examples/experiment.toml"


def rows(path):
    with open(path) as file:
        return list(csv.DictReader(file))


def values(folder):
    return sorted((row["instance"], row["algorithm"], row["value"])
                  for row in rows(f"{folder}/experiment.csv"))


def test_a_faulty_plugin_costs_its_own_row():
    Path("e.toml").write_text(
        'algorithms = ["crashes", "hangs", "eats", "lies", "auto"]\ntime_limit = 2\n'
        'memory_limit_mib = 64\n[[instances]]\nfamily = "random"\nn = [8, 16]\n')
    call("run", "e.toml", "--out", "o", FAULTY, status=1)
    result = rows("o/e.csv")
    assert [row["status"] for row in result] == ["crash", "timeout", "memory", "wrong", "ok"] * 2
    assert result[6]["note"].startswith("skipped")


def test_check_prints_the_smallest_graph():
    assert "p sp 1 1\n" in call("check", "lies", FAULTY, status=1)
    assert "it crashes" in call("check", "crashes", FAULTY, status=1)


def test_runs_resume_and_shards_merge():
    call("run", EXAMPLE, "--out", "whole")
    assert len(values("whole")) == 27

    def full_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (1500, 1500))

    call("run", EXAMPLE, "--out", "o", status=3, preexec_fn=full_disk)
    with open("o/experiment.csv", "a") as file:
        file.write("1,torn")
    with subprocess.Popen([BUILD / "cyclebench", "run", EXAMPLE, "--out", "o"]) as run:
        time.sleep(0.2)
        run.kill()
    call("run", EXAMPLE, "--out", "o")
    assert values("o") == values("whole")
    assert "changed since" in call("run", EXAMPLE, "--out", "o", "--time-limit", 1, status=2)
    with open("o/.lock", "w") as lock:
        fcntl.lockf(lock, fcntl.LOCK_EX)
        assert "another run" in call("run", EXAMPLE, "--out", "o", status=2)

    for shard in (1, 2):
        call("run", EXAMPLE, "--out", shard, "--shard", f"{shard}/2")
    assert "missing row" in call("merge", 1, "--out", "m", status=1)
    call("merge", 1, 2, "--out", "m")
    assert values("m") == values("whole")


def test_names_stay_text():
    name = "=$a_|b$.csv"
    Path(name).write_text("a,a,1\n")
    assert "auto" in call("compare", "mean", name, "--algorithms", "auto,karp", "--out", "o")
    assert rows("o/compare.csv")[0]["instance"] == "'" + name
    assert Path("o/figures/compare.png").exists()


def test_other_data_changes_a_verdict():
    call("run", "approximation", "--algorithms", "treewidth-approx", "--out", "o")

    def verdict():
        call("plot", "o")
        lines = Path("o/REPORT.md").read_text().splitlines()
        return next(line for line in lines if "keeps its bound" in line).split("|")[-2].strip()

    assert verdict() == "holds"
    result = rows("o/approximation.csv")
    with open("o/approximation.csv", "w") as file:
        writer = csv.DictWriter(file, result[0].keys())
        writer.writeheader()
        writer.writerows({**row, "value": "1"} for row in result)
    assert verdict() == "does not hold"
