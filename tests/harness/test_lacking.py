"""The program as it is built without FLINT, Graphviz and LEMON."""
import json
import subprocess
from pathlib import Path

import pytest
from conftest import BUILD, SOURCE, call, rows

LACKING = BUILD / "cyclebench_lacking"
FORMATS = SOURCE / "tests/datasets/formats"
NEEDS = {"sankowski": "FLINT", "zwick-strassen": "FLINT", "lemon-karp": "LEMON",
         "lemon-hartmann-orlin": "LEMON", "lemon-howard": "LEMON"}


@pytest.mark.parametrize("name, library", NEEDS.items())
def test_an_algorithm_names_the_library_that_it_lacks(name, library):
    graph = FORMATS / "graph.csv"
    for words in (["solve", "mean", graph, "--algorithm", name], ["check", name],
                  ["run", "pitfalls", "--with", name, "--out", "o"]):
        assert f"'{name}' needs {library}" in call(*words, program=LACKING, status=3)
    assert f"{name:24} not built: it needs {library}" in call("list", "mean", program=LACKING)
    listed = json.loads(call("list", "--json", program=LACKING))
    assert name not in {each["name"] for each in listed}


@pytest.mark.parametrize("file, library", [("graph.dot", "Graphviz"), ("graph.lgf", "LEMON")])
def test_a_format_is_recognised_and_names_its_library(file, library):
    said = call("solve", "mean", FORMATS / file, program=LACKING, status=3)
    assert file in said and f"needs {library}" in said


def test_the_same_rows_are_there_and_the_report_marks_them_as_not_run():
    Path("e.toml").write_text('[[instances]]\nfamily = "random"\nn = 4\nmin = 1\nmax = 3\n'
                              "options = {leaf = 2, epsilon = 0.5, random_bits = 20, seed = 2, "
                              "max_work = 1e12, value_only = 1}\n")
    call("run", "e.toml", "--out", "whole")
    done = subprocess.run([LACKING, "run", "e.toml", "--out", "o"], capture_output=True, text=True)
    assert done.returncode == 0 and "5 not run" in done.stderr
    assert done.stderr.count("'lemon-karp' is not run: it needs LEMON") == 1
    whole, lacking = rows("whole/e.csv"), rows("o/e.csv")
    for column in ("algorithm", "options", "peer", "joined"):
        assert [row[column] for row in lacking] == [row[column] for row in whole]
    assert {row["algorithm"]: row["note"] for row in lacking if row["algorithm"] in NEEDS} == {
        name: f"skipped: built without {library}" for name, library in NEEDS.items()}
    call("plot", "o", program=LACKING)
    report = Path("o/REPORT.md").read_text()
    assert "not run, since the program was built without FLINT: sankowski, zwick-strassen" in report
    assert "not run" in Path("o/tables/e.md").read_text()
