"""Plug-ins and families that the experiments do not name."""
import json
import os
from pathlib import Path

from conftest import BUILD, FAULTY, SOURCE, call, program_file, rows, solver, told, write_rows

EXAMPLE = SOURCE / "docs/examples/experiment.toml"


def series(figure):
    return {point["series"] for point in rows(f"o/figures/{figure}.csv")}


def test_only_the_newcomer_is_measured_and_it_reaches_figure_6():
    run = ["run", "figure6", "pitfalls", "--scale=quick", "--time-limit=0.5", "--out", "o"]
    call(*run, "--algorithms", "auto,zero-energy-textbook")
    before = {path: path.read_text() for path in Path("o").glob("*.csv")}
    call(*run, program_file("mine", solver("credit"), "credit"), "--algorithms=auto", "--with=mine")
    assert Path("o/pitfalls.csv").read_text() == before[Path("o/pitfalls.csv")]
    assert Path("o/figure6.csv").read_text().startswith(before[Path("o/figure6.csv")])
    result = rows("o/figure6.csv")
    assert [(row["instance"], row["joined"]) for row in result if row["algorithm"] == "mine"] == [
        (row["instance"], "1") for row in result if row["algorithm"] == "auto"]
    call("plot", "o")
    assert series("figure6") == {"zero-energy-textbook", "mine"}
    assert series("profile-credit") == {"auto", "zero-energy-textbook", "mine"}


def test_a_changed_plugin_costs_only_its_own_rows():
    run = ["run", EXAMPLE, "--out", "o", "--with", "mine"]
    call(*run, program_file("mine", solver()))
    first = rows("o/experiment.csv")
    changed = program_file("mine", solver("mean", "--algorithm", "karp"))
    assert "those of mine come from another build" in told(*run, changed, status=2)
    call(*run, changed, "--if-changed", "restart")
    second = rows("o/experiment.csv")
    assert second[:27] == [row for row in first if row["algorithm"] != "mine"]
    assert ["karp" in row["build"] for row in second[27:]] == [True] * 9
    assert rows("o/superseded/1/experiment.csv") == first
    call("run", EXAMPLE, "--out", "o")
    assert rows("o/experiment.csv") == second


def test_a_plugin_joins_the_rows_of_another_build():
    call("run", EXAMPLE, "--out", "o", "--rounds", 1)
    stored = [row | {"code": "0-0"} for row in rows("o/experiment.csv")]
    write_rows("o/experiment.csv", stored)
    assert "another build" in told("run", EXAMPLE, "--out", "o", status=2)
    assert "keeping them" in told("run", EXAMPLE, "--out", "o", "--with=lawler", "--rounds", 2)
    assert rows("o/experiment.csv")[:27] == stored


def test_built_in_plugins_have_fingerprints_of_their_own():
    call("run", EXAMPLE, "--out", "o")
    plugins = json.loads(Path("o/experiment.run.json").read_text())["plugins"]
    assert len({entry["fingerprint"] for entry in plugins.values()}) == 3


def test_a_built_in_newcomer_joins_the_shipped_experiments_unasked():
    """Preloading registers plug-ins before main, as building them in does."""
    built_in = os.environ | {"LD_PRELOAD": str(BUILD / "libfaulty_plugins.so")}
    call("run", "pitfalls", "--time-limit=0.1", "--out", "o", env=built_in, status=1)
    assert "picky" in {row["algorithm"] for row in rows("o/pitfalls.csv")}
    call("run", EXAMPLE, "--out", "o", env=built_in)
    assert len(rows("o/experiment.csv")) == 27


def test_a_plugin_that_cannot_join_is_told_of():
    assert "--with picky adds it" in told("run", EXAMPLE, FAULTY, "--out", "o")
    assert "none has graphs for its problem" in told("run", EXAMPLE, "--with", "zero-energy",
                                                     "--out", "o", status=2)


def test_joining_moves_no_pair_to_another_shard():
    for more in ([], ["--with", "lawler,burns"]):
        for shard in (1, 2):
            call("run", EXAMPLE, "--out", shard, "--shard", f"{shard}/2", *more)
    assert len(rows("1/experiment.csv") + rows("2/experiment.csv")) == 45
    assert call("merge", 1, 2, "--out", "o") == "experiment: 45 rows\n"


def test_a_library_can_bring_a_family():
    plugin = f"--plugin={BUILD}/libexample_family.so"
    assert "p sp 9 12\n" in call("generate", "my-family", "n=9", "gap=4", plugin)
    Path("e.toml").write_text('algorithms = "karp"\n[[instances]]\nfamily = "my-family"\n'
                              "n = 33\ngap = [2, 4, 8]\n")
    call("run", "e.toml", "--out", "o", plugin)
    call("plot", "o")
    assert [(point["panel"], point["x"]) for point in rows("o/figures/e.csv")] == [
        ("my-family", gap) for gap in "248"]
