"""run, compare and submit read files as solve does, and verify checks all that it is told."""
import json
import os
import subprocess
from pathlib import Path

import pytest
from conftest import BUILD, SOURCE, call, rows, told

FEES = "from,to,rate,fee\na,b,2,0.5\nb,a,0.6,0\n"


def experiment(table, top='problem = "negative-cycles"'):
    Path("g.csv").write_text(FEES)
    Path("e.toml").write_text(f'algorithms = "auto"\n{top}\n[[instances]]\n{table}\n')


def values():
    return [row["value"] for row in rows("o/e.csv")]


def test_run_and_compare_tell_the_notes_of_solve():
    experiment('files = "g.csv"')
    note = told("solve", "negative-cycles", "g.csv", "--rates").splitlines()[0]
    assert "--fee-column" in note
    assert told("run", "e.toml", "--out", "o", "--rates").count(note) == 1
    assert values() == ["1"]
    assert note in told("compare", "negative-cycles", "g.csv", "--rates", "--algorithms", "auto")


def test_another_fee_is_another_experiment():
    experiment('data = "*.csv"')
    Path("graphs").mkdir()
    Path("graphs/g.csv").write_text(FEES)
    run = "run", "e.toml", "--out", "o", "--data", "graphs", "--rates"
    call(*run, "--fee", "0.2")
    assert values() == ["0"]
    call(*run, "--fee", "0.01", status=2)


def test_a_table_says_how_to_read_its_files():
    experiment('files = "g.csv"\n[[instances]]\nfiles = "g.csv"\nread.fee_column = "fee"',
               'problem = "negative-cycles"\nread.rates = true')
    call("run", "e.toml", "--out", "o")
    assert values() == ["1", "0"]
    experiment('files = "g.csv"\nread.rats = true')
    assert "e.toml:5: no option for reading is named 'rats'" in told(
        "run", "e.toml", "--out", "o", status=2)


@pytest.mark.parametrize("through, status, message", [
    ('"b"', 0, ""), ("2", 0, "the node at that position, 'b'"), ('"c"', 2, "e.toml:5: g.csv")])
def test_through(through, status, message):
    experiment(f'files = "g.csv"\noptions.through = {through}')
    assert message in told("run", "e.toml", "--out", "o", "--rates", status=status)
    assert status != 0 or values() == ["1"]


@pytest.mark.parametrize("table, message", [
    ('data = "*.gr"', "no --data is given"), ('shipped = "*"\nmin_nodes = 1e9', "nothing to run"),
    ('family = "random"\nn = []', "nothing to run")])
def test_a_table_without_graphs_is_warned_of(table, message):
    experiment(table)
    assert message in told("run", "e.toml", "--out", "o")


@pytest.mark.parametrize("form", ["{} = 1", "[{}]", "x = {{{} = 1}}", "x = '''a''''\n{} = 1"])
def test_a_key_of_many_dots_is_refused(form):
    experiment(form.format("a." * 50000 + "a"))
    assert "dotted parts" in told("run", "e.toml", "--out", "o", status=2)


def test_dots_in_strings_and_comments_are_no_keys():
    dots = "." * 99
    experiment(f'family = "random"\nn = 9 # {dots}\nlabel = "\\"{dots}"', f"title = '{dots}'")
    call("run", "e.toml", "--out", "o")
    assert len(values()) == 1


def test_google_benchmark_s_environment_changes_nothing():
    settings = {f"BENCHMARK_{name}": "bad" for name in (
        "FORMAT", "OUT_FORMAT", "TIME_UNIT", "COLOR", "FILTER", "REPETITIONS", "MIN_TIME",
        "CONTEXT", "PERF_COUNTERS", "LIST_TESTS", "DRY_RUN")}
    call("quick", "o", program=BUILD / "cyclebench_kernel_benchmark",
         env=os.environ | settings | {"V": "bad"})
    assert len(rows("o/kernel.csv")) == 45


def test_submit_keeps_the_logs_apart_in_a_folder_with_a_backslash():
    experiment('files = "g.csv"')
    Path("sbatch").write_text('#!/bin/sh\nprintf "%s\\n" "$@" >>calls\necho 7\n')
    Path("sbatch").chmod(0o755)
    call("submit", "e.toml", "--out", "o\\x", "--shards", 1, "--rates", "--fee-column", "fee",
         env=os.environ | {"PATH": f"{Path.cwd()}:{os.environ['PATH']}"})
    assert Path("calls").read_text().count("--output=/dev/null\n") == 2
    shards = Path("o\\x/shards-of-1")
    subprocess.run(["sh", shards / "shard.sh"], check=True,
                   env=os.environ | {"SLURM_ARRAY_JOB_ID": "7", "SLURM_ARRAY_TASK_ID": "1"})
    assert "1 ok" in (shards / "shard.sh.7_1.log").read_text()
    assert rows(shards / "1/e.csv")[0]["value"] == "0"


@pytest.mark.parametrize("question, more", [
    ("mean", {"negative": True}), ("mean", {"count": 7}), ("mean", {"epsilon": 0.5}),
    ("mean", {"per_node": []}), ("mean", {"problem": "credit"}),
    ("min-cycle", {"maximum": True}), ("credit", {"value": "5"}),
    ("credit", {"node": "1", "credit": "0"}),
    ("credit --shift-by-mean", {"shift_by_mean": {"problem": "ratio"}}),
    ("mean", {"cycle": {"weight": "0"}}), ("mean", {"certificate": {"balls": [{}]}})], ids=str)
def test_verify_refuses_what_it_cannot_check(question, more):
    graph = SOURCE / "datasets/cases/early-stop.d"
    problem, *flags = question.split()
    answer = json.loads(call("solve", problem, graph, *flags, "--certificate"))
    for key, value in more.items():
        answer[key] = answer[key] | value if isinstance(value, dict) else value
    Path("a").write_text(json.dumps(answer))
    call("verify", graph, "a", status=2)
