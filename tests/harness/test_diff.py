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
    call("run", SOURCE / "docs/examples/experiment.toml", "--out", "old")
    write_rows("old/experiment.csv", [row | {"seconds": "0.5", "spread": "0.02", "repetitions": "5"}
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
