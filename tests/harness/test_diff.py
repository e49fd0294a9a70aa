"""diff, on copies of one run with known changes."""
import json
import math
import shutil
import statistics
from pathlib import Path

import pytest
from conftest import SOURCE, call, rows, told, write_rows
from scipy import stats


@pytest.fixture(autouse=True)
def old(scratch):
    call("run", SOURCE / "docs/examples/experiment.toml", "--out", "old", "--rounds", 1)
    shutil.rmtree("old/rounds")
    write_rows("old/experiment.csv", [row | {"seconds": "0.5", "low": "0.49", "high": "0.51"}
                                      for row in rows("old/experiment.csv")])
    shutil.copytree("old", "new")


def change_karp(changes):
    each = iter(changes)
    write_rows("new/experiment.csv", [row | next(each, {}) if row["algorithm"] == "karp" else row
                                      for row in rows("old/experiment.csv")])


def diff(*flags, status=0):
    text = call("diff", "old", "new", "--json", *flags, status=status)
    result = json.JSONDecoder().raw_decode(text)[0]
    return {entry["algorithm"]: entry for entry in result["algorithms"]}, result["changed"]


@pytest.mark.parametrize("count", [2, 8, 9])
def test_the_ratio_is_the_geometric_mean_with_students_interval(count):
    factors = [15, 20, 25, 30, 18, 22, 19, 21, 40][:count]
    change_karp([{"seconds": str(0.5 * factor)} for factor in factors]
                + [{"status": "memory"}] * (9 - count))
    algorithms, changed = diff()
    logs = [*map(math.log, factors)]
    low, high = stats.t.interval(0.95, count - 1, statistics.fmean(logs), stats.sem(logs))
    assert [algorithms["karp"][key] for key in ("ratio", "low", "high")] == pytest.approx(
        [statistics.geometric_mean(factors), math.exp(low), math.exp(high)])
    assert algorithms["auto"]["low"] < algorithms["auto"]["ratio"] == 1 < algorithms["auto"]["high"]
    assert len(changed) == 9 - count
    assert sorted(float(point["y"]) / float(point["x"]) for point in rows("new/figures/diff.csv")
                  if point["series"] == "karp") == pytest.approx(sorted(factors))
    assert Path("new/figures/diff.png").exists()
    diff("--fail-above", 0.99 * math.exp(low), status=1)
    diff("--fail-above", 1.01 * math.exp(low))  # The ratio is above this, but within the noise.


def test_a_changed_value_fails():
    change_karp([{"value": "1/7"}])
    assert [(row["algorithm"], row["new"]["value"]) for row in diff(status=1)[1]] == [
        ("karp", "1/7")]
    assert "1/7" in call("diff", "old", "new", status=1)


def test_a_new_timeout_is_listed_and_passes_a_limit():
    change_karp([{"status": "timeout", "value": "", "seconds": ""}])
    algorithms, changed = diff()
    assert (algorithms["karp"]["rows"], changed[0]["new"]["status"]) == (8, "timeout")
    diff("--fail-above", 2, status=1)
    diff("--fail-above", 20)


def test_rows_of_one_run_alone_are_counted():
    write_rows("new/experiment.csv", rows("old/experiment.csv")[:20])
    assert "7 rows only in the old" in call("diff", "old", "new")
    write_rows("new/experiment.csv", [rows("old/experiment.csv")[0] | {"algorithm": "other"}])
    assert "in common" in told("diff", "old", "new", status=2)


def test_the_verdict_allows_for_a_slower_machine():
    def verdict(seconds, gauge):
        change_karp([{"seconds": seconds / 2, "gauge_seconds": float(row["gauge_seconds"]) * gauge}
                     for row in rows("old/experiment.csv") if row["algorithm"] == "karp"])
        karp = diff()[0]["karp"]
        assert karp["ratio"] * karp["drift"] == pytest.approx(seconds)
        return karp["verdict"]

    assert [verdict(1, 1), verdict(1.25, 1), verdict(1.25, 1.25), verdict(0.6, 1.25)] == [
        "tie", "slower", "cannot tell", "faster"]


def test_counters_and_memory_are_compared():
    change_karp([{"peak_bytes": 3 * int(row["peak_bytes"]), "counters": "cycle_arcs=1000"}
                 for row in rows("old/experiment.csv") if row["algorithm"] == "karp"])
    memory = diff("--measure", "peak_bytes")[0]
    assert (memory["karp"]["ratio"], memory["auto"]["verdict"]) == (pytest.approx(3), "tie")
    assert "more" in call("diff", "old", "new", "--measure", "cycle_arcs")
    assert list(diff("--measure", "counter.iterations")[0]) == ["howard"]
    diff("--measure", "peak_bytes", "--fail-above", 2.9, status=1)
    assert "did you mean 'peak_bytes'" in told("diff", "old", "new", "--measure", "peak_byte",
                                               status=2)


def test_times_with_and_without_rounds_are_not_told_apart():
    added = ("rounds", "cpu_seconds", "low", "high", "gauge_seconds", "drift", "inputs", "code")
    write_rows("old/experiment.csv", [
        {column: cell for column, cell in row.items() if column not in added} | {"seconds": "0.3"}
        for row in rows("old/experiment.csv")])
    assert {entry["verdict"] for entry in diff()[0].values()} == {"cannot tell"}
    assert "without rounds" in told("diff", "old", "new")
