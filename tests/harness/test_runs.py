"""run, merge and compare."""
import fcntl
import os
import resource
import shutil
import subprocess
import time
from pathlib import Path

from conftest import BUILD, FAULTY, SOURCE, call, rows, told, write_rows

EXAMPLE = SOURCE / "docs/examples/experiment.toml"


def values(folder):
    return sorted((row["instance"], row["algorithm"], row["value"])
                  for row in rows(f"{folder}/experiment.csv"))


def test_a_faulty_plugin_costs_its_own_row():
    Path("e.toml").write_text(
        'algorithms = ["crashes", "hangs", "eats", "lies", "auto"]\ntime_limit = 2\n'
        'memory_limit_mib = 64\n[[instances]]\nfamily = "random"\nn = [8, 16]\n')
    assert "1 not run, 2 ok, 1 timeout" in call("run", "e.toml", "--out", "o", FAULTY, status=1)
    result = rows("o/e.csv")
    assert [row["status"] for row in result] == ["crash", "timeout", "memory", "wrong", "ok"] * 2
    assert result[6]["note"].startswith("skipped")
    assert (result[3]["value"], result[3]["optimum"]) == ("0", result[4]["value"])


def test_runs_resume_and_shards_merge():
    call("run", EXAMPLE, "--out", "whole")
    assert len(values("whole")) == 27

    def full_disk():
        """The record fits, and some of the rows."""
        size = Path("whole/experiment.run.json").stat().st_size + 100
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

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


def test_merge_sets_differing_rows_aside():
    call("run", EXAMPLE, "--out", "first")
    shutil.copytree("first", "second")
    assert told("merge", "first", "second", "--out", "same") == ""
    slower = [{**row, "seconds": "9"} for row in rows("first/experiment.csv")]
    write_rows("second/experiment.csv", slower)
    assert "second has 27 rows" in told("merge", "first", "second", "--out", "m")
    assert rows("m/experiment.csv") == rows("first/experiment.csv")
    assert rows("m/superseded/1/experiment.csv") == slower
    assert "second has 27 rows" in told("merge", "first", "--out", "second")
    assert rows("second/superseded/1/experiment.csv") == slower


def test_files_take_patterns():
    Path("in [1]/graphs/folder.gr").mkdir(parents=True)
    for name, nodes in (("a.gr", 5), ("b.gr", 9), ("c.txt", 7), ("[x].gr", 6)):
        Path("in [1]/graphs", name).write_text(call("generate", "random", f"n={nodes}"))

    def instances(keys, status=0):
        Path("in [1]/e.toml").write_text(f'algorithms = "auto"\n[[instances]]\n{keys}')
        said = told("run", "in [1]/e.toml", "--out", "o", "--if-changed=restart", status=status)
        return said if status else [row["instance"] for row in rows("o/e.csv")]

    assert instances('files = "graphs/*.gr"') == ["graphs/a.gr", "graphs/[x].gr", "graphs/b.gr"]
    assert instances('files = "graphs/[x].gr"') == ["graphs/[x].gr"]
    assert instances('files = "*/?.*"\nmin_nodes = 7') == ["graphs/c.txt", "graphs/b.gr"]
    assert "e.toml:3: no file matches" in instances('files = "graphs/*.dot"', status=2)


def test_compare_prints_its_tables_without_matplotlib():
    Path("hide").mkdir()
    Path("hide/sitecustomize.py").write_text("import sys\nsys.modules['matplotlib'] = None\n")
    graphs = [SOURCE / "datasets/cases" / name for name in ("karp-witness.d", "early-stop.d")]
    lines = [line.split() for line in call(
        "compare", "mean", *graphs, "--algorithms", "auto,karp", "--out", "o",
        env=os.environ | {"PYTHONPATH": "hide"}).splitlines()]
    assert not Path("o/figures").exists()
    header = lines[1]
    for row in rows("o/compare.csv"):
        printed = next(line for line in lines if line[0] == row["instance"])
        assert printed[header.index(row["algorithm"])] == f"{float(row['seconds']):.3g}"
    assert [line[:3] for line in lines[-2:]] == [["1", header[1], "2"], ["2", header[2], "2"]]


def test_names_stay_text():
    name = "=$a_|b$.csv"
    Path(name).write_text("a,a,1\n")
    assert "auto" in call("compare", "mean", name, "--algorithms", "auto,karp", "--out", "o")
    assert rows("o/compare.csv")[0]["instance"] == "'" + name
    assert Path("o/figures/compare.png").exists()


def test_other_data_changes_a_verdict():
    call("run", "approximation", "--algorithms", "treewidth-approx", "--scale=quick", "--out", "o")

    def verdict():
        call("plot", "o")
        lines = Path("o/REPORT.md").read_text().splitlines()
        claim = "| Theorem 7: the error is at most epsilon (negative means) |"
        return next(line for line in lines if line.startswith(claim)).split("|")[2].strip()

    assert verdict() == "holds"
    result = rows("o/approximation.csv")
    write_rows("o/approximation.csv", [{**row, "value": "1"} for row in result])
    assert verdict() == "does not hold"


def test_an_experiment_may_ask_whether_a_credit_suffices():
    Path("g.csv").write_text("a,b,-5\nb,b,0\n")
    Path("e.toml").write_text('problem = "credit"\nalgorithms = "decision-energy"\n[[instances]]\n'
                              'files = "g.csv"\noptions = {credit = [4, 5], node = ["a", "b"]}\n')
    call("run", "e.toml", "--out", "o")
    assert {row["options"]: row["value"] for row in rows("o/e.csv")} == {
        "credit=4 node=a": "0", "credit=5 node=a": "1", "credit=4 node=b": "1",
        "credit=5 node=b": "1"}
