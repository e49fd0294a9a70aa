"""Plug-ins as source files, heuristics, words as parameters, and the sanitizer."""
import os
from fractions import Fraction
from pathlib import Path

import pytest
from conftest import PLANTED, SOURCE, call, program_file, rows, solver, told

EXAMPLE = (SOURCE / "docs/examples/my_algorithm.cpp").read_text().replace("my-algorithm", "own")
GRAPH = SOURCE / "datasets/cases/early-stop.d"
RANDOM = '[[instances]]\nfamily = "random"\nn = 64\nrounds = 1\n'
SOLVE = ["solve", "mean", GRAPH, "--algorithm=own", "--plugin=my own.cpp"]


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch, scratch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))


def test_a_source_is_compiled_with_optimisation_and_again_only_after_a_change():
    Path("my own.cpp").write_text('#include "my rule.hpp"\n' + EXAMPLE.replace(
        'context.count("tests", tests)', 'context.count(context.word("halvings").value(), RULE)'
    ).replace('context.parameter("halvings").value_or(0)', "0"))
    Path("my rule.hpp").write_text("#define RULE 1\n")
    Path("e.toml").write_text('plugins = ["my own.cpp"]\nalgorithms = ["own"]\n' + RANDOM
                              + 'options = { halvings = ["few", "many"] }\n')
    assert "Compiling" in told("run", "e.toml", "--out=o")
    assert [(row["options"], " few=1" in " " + row["counters"], " optimised" in row["build"])
            for row in sorted(rows("o/e.csv"), key=lambda row: row["options"])] == [
        ("halvings=few", True, True), ("halvings=many", False, True)]
    os.utime("my own.cpp")
    assert "Compiling" not in told("run", "e.toml", "--out=o")
    Path("my rule.hpp").write_text("#define RULE 2\n")
    assert "own come from another build" in told("run", "e.toml", "--out=o", status=2)


def test_faults_name_their_place():
    Path("my own.cpp").write_text("\nint broken(;\n")
    assert "my own.cpp:2:" in told(*SOLVE, status=2)
    assert "install g++" in told(*SOLVE, status=2, env=os.environ | {"CXX": "no-compiler"})
    Path("e.toml").write_text('\nplugins = ["gone.cpp"]\n' + RANDOM)
    assert "e.toml:2: no such plug-in file" in told("run", "e.toml", "--out=o", status=2)


def test_the_address_sanitizer_finds_a_bug_and_spoils_only_its_row(monkeypatch):
    monkeypatch.setenv("CXX", "g++")
    monkeypatch.setenv("CXXFLAGS", "-g -O0 -fsanitize=address")
    Path("my own.cpp").write_text(EXAMPLE.replace(
        "double tests = 0;", "double tests = std::vector<int>(65).data()[graph.nodes()];"))
    Path("e.toml").write_text('plugins = ["my own.cpp"]\nalgorithms = ["own", "karp"]\n'
                              + RANDOM.replace("64", "[64, 65]"))
    assert "built with sanitizers" in told("run", "e.toml", "--out=o", status=1)
    (failed,) = [row for row in rows("o/e.csv") if row["status"] != "ok"]
    assert (failed["algorithm"], failed["nodes"]) == ("own", "65")
    assert "heap-buffer-overflow" in failed["note"] and "my own.cpp:" in failed["note"]


def test_a_heuristic_keeps_its_rows_unless_its_cycle_is_false():
    Path("e.toml").write_text('algorithms = ["one-test", "boasts", "karp"]\n' + RANDOM + """
        [[figures]]
        name = "quality"
        kind = "scatter"
        x = "seconds"
        y = "error"
        """)
    told("run", "e.toml", "--out=o", PLANTED, status=1)
    found = {row["algorithm"]: row for row in rows("o/e.csv")}
    own = found["one-test"]
    assert (own["status"], own["heuristic"], found["boasts"]["status"]) == ("ok", "1", "wrong")
    assert own["value"] != own["optimum"] == found["karp"]["value"]
    call("plot", "o")
    assert {point["series"]: float(point["y"]) for point in rows("o/figures/quality.csv")} == {
        "karp": 0, "one-test": pytest.approx(Fraction(own["value"]) / Fraction(own["optimum"]) - 1)}


def test_a_program_may_be_a_heuristic():
    worst = solver("mean", "--max")
    flags = ["solve", "mean", GRAPH, "--algorithm=p"]
    assert "and the true value is 9/5" in told(*flags, program_file("p", worst), status=1)
    assert "heuristic" in call(*flags, program_file("p", worst, more="heuristic = true"))
