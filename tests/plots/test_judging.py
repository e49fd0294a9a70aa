"""Each rule that turns rows into a verdict, driven both ways on rows made for it."""
import math
import random
import statistics
import sys

import pytest
from conftest import SOURCE

sys.path.insert(0, str(SOURCE))

from plots.judging import claims, growth  # noqa: E402
from plots.judging.leads import (  # noqa: E402
    ahead, bounded_mean, cautious, described, interval_of, leads, level, mean_lead)
from plots.measures import peak  # noqa: E402
from plots.results import Row  # noqa: E402


def row(seconds, seed=1, status="ok", note="", **more):
    return Row({"instance": f"g {seed}", "graph": "g", "algorithm": "a", "family": "f",
                "status": status, "note": note,
                "seconds" if status == "ok" else "time_limit": str(seconds),
                **{key: str(value) for key, value in more.items()}})


def late(limit):
    return row(limit, status="timeout")


SKIPPED = row(1000, status="timeout", note="skipped: timed out on a smaller one")


@pytest.mark.parametrize("ours, rivals, factor, expected", [
    (row(1), [row(2)], 1, "1 of 1"),
    (row(2), [row(1)], 1, "0 of 1"),
    (row(1), [row(9), row(0.5)], 1, "0 of 1"),
    (row(1), [row(1.04)], 1, "0 of 1 (1 tied)"),
    (row(1, spread=1), [row(1.4)], 1, "0 of 1 (1 tied)"),
    (row(1), [row(50)], 100, "0 of 1"),
    (row(1), [late(200)], 100, "1 of 1 (1 decided by a timeout)"),
    (row(1), [late(50)], 100, "0 of 0 (1 more undecided)"),
    (late(2), [row(1)], 1, "0 of 1 (1 decided by a timeout)"),
    (late(2), [row(3)], 1, "0 of 0 (1 more undecided)"),
    (late(2), [late(9)], 1, "0 of 0 (1 more undecided)"),
    (row(1), [SKIPPED], 1, "0 of 0 (1 more not run)"),
    (SKIPPED, [row(1)], 1, "0 of 0 (1 more not run)"),
    (row(1), [row(9, status="timeout", note="while checking")], 1, "0 of 0 (1 more undecided)"),
    (row(1), [row(9, status="wrong")], 1, "0 of 0 (1 more not run)"),
    (row(1, status="wrong"), [row(9)], 1, "0 of 1"),
    (row(1, status="crash"), [row(9)], 1, "0 of 1")])
def test_a_case_counts_only_for_what_ran(ours, rivals, factor, expected):
    assert str(ahead(leads([ours], rivals), factor)) == expected


def sampled(times):
    """A row from its rounds, with an interval of 2.5 standard errors."""
    middle = statistics.median(times)
    factor = math.exp(2.5 * statistics.stdev(map(math.log, times)) / math.sqrt(len(times)))
    return Row(row(middle, low=middle / factor, high=middle * factor).cells,
               {str(visit): row(time) for visit, time in enumerate(times)})


def test_a_lead_is_taken_within_rounds():
    ours, theirs = [1, 2, 1, 2, 2], [3, 6, 3, 6, 3]  # In the last round only ours was disturbed.
    lead, = leads([sampled(ours)], [sampled(theirs)])
    assert lead.ratio.value == pytest.approx(3)
    apart, = leads([sampled(ours)], [Row(sampled(theirs).cells)])
    assert apart.ratio.value == 1.5


@pytest.mark.parametrize("rounds", [2, 3, 5, 9])
def test_a_lead_s_interval_holds_the_true_one(rounds):
    chance = random.Random(rounds)
    found = []
    for _ in range(300):
        spells = [chance.choice([1, 1, 1.4]) for _ in range(rounds)]
        ours, theirs = (sampled([time * spell * chance.lognormvariate(0, 0.05) for spell in spells])
                        for time in (1, 2))
        found += leads([ours], [theirs])
    assert sum(low <= 2 <= high for _, low, high in (lead.ratio for lead in found)) >= 0.9 * 300
    assert ahead(found).met >= 0.9 * 300


def test_memory_has_no_noise_and_no_bound_from_a_timeout():
    assert ahead(leads([row(1, peak_bytes=100)], [row(1, peak_bytes=101)], peak)).met == 1
    assert ahead(leads([row(1, peak_bytes=100)], [row(1, peak_bytes=100)], peak)).tied == 1
    assert ahead(leads([row(1, peak_bytes=1)], [late(1000)], peak)).judged == 0


@pytest.mark.parametrize("theirs, verdict", [
    (5200, claims.HOLDS), (5016, claims.TOO_CLOSE), (5000, claims.TOO_CLOSE),
    (4984, claims.TOO_CLOSE), (4800, claims.FAILS)])
def test_the_allocator_s_rounding_decides_no_verdict(theirs, verdict):
    found = leads([row(1, seed, peak_bytes=5000) for seed in range(3)],
                  [row(1, seed, peak_bytes=theirs) for seed in range(3)], peak)
    assert ahead(found).verdict(0.75) == verdict


def test_a_mean_says_whether_a_timeout_is_in_it():
    found = leads([row(1), row(1, 2), row(1, 3)],
                  [row(4), row(400, 2, "timeout"), Row(SKIPPED.cells | {"instance": "g 3"})])
    assert mean_lead(found) == pytest.approx(4) and described(found).endswith("over 1 finished")
    assert bounded_mean(found) == "≥ 40" and bounded_mean(found[:1]) == "4"
    assert bounded_mean(leads([late(2)], [row(1)])) == "≤ 0.5"


def test_a_failure_of_our_own_never_improves_a_cautious_mean():
    assert cautious(leads([late(8), row(1, 2), row(1, 3, "crash")],
                          [row(2), row(9, 2, "timeout"), row(1, 3)])) == [0.25, 0]


def test_few_graphs_get_no_interval():
    assert interval_of([1, 2, 3, 4]) == "" and interval_of([2] * 5) == " (1.82 to 2.2)"


@pytest.mark.parametrize("time, expected", [
    (1.02, "1 of 1"), (0.97, "1 of 1"), (1.12, "0 of 1 (1 tied)"), (0.93, "0 of 1 (1 tied)"),
    (1.3, "0 of 1"), (0.7, "0 of 1")])
def test_level_needs_the_whole_interval(time, expected):
    assert str(level(leads([row(1)], [row(time)]), 1.1)) == expected


@pytest.mark.parametrize("tally, verdict", [
    (claims.Tally(9, 0, 1), claims.HOLDS), (claims.Tally(8, 2, 0), claims.IN_PART),
    (claims.Tally(0, 7, 1, nearly_met=7), claims.TOO_CLOSE), (claims.Tally(0, 1, 7), claims.FAILS),
    (claims.Tally(9, 0, 1, barely_met=1), claims.TOO_CLOSE),
    (claims.Tally(6, 2, 2, barely_met=1, nearly_met=2), claims.IN_PART),
    (claims.Tally(2, 0, 8), claims.FAILS), (claims.Tally(2, not_run=20), claims.TOO_FEW),
    (claims.Tally.of([True]), claims.HOLDS), (claims.Tally.of([]), claims.TOO_FEW)])
def test_verdicts(tally, verdict):
    assert tally.verdict(0.9) == verdict


@pytest.mark.parametrize("lead", [0.97, 1.02, 1.06, 1.1, 1.15, 1.3])
def test_a_claim_that_holds_in_one_run_is_at_worst_too_close_in_the_next(lead):
    chance = random.Random(1)
    found = {ahead(leads([row(1, graph) for graph in range(12)], [
        row(lead * chance.uniform(0.94, 1.06), graph) for graph in range(12)])).verdict(0.9)
        for _ in range(200)}
    assert claims.HOLDS not in found or found <= {claims.HOLDS, claims.TOO_CLOSE}
    assert (found == {claims.HOLDS}) == (lead == 1.3)


def sweep(cost, sizes=(100, 200, 400, 800), **more):
    return [row(cost(n), nodes=n, **{key: of(n) for key, of in more.items()}) for n in sizes]


@pytest.mark.parametrize("rows, verdict", [
    (sweep(lambda n: n ** 3), growth.REACHES),
    (sweep(lambda n: n ** 0.93), growth.BELOW),
    (sweep(lambda n: n ** 3.4), growth.EXCEEDS),
    (sweep(lambda n: n ** 3 * (3 if n in (200, 400) else 1)), growth.UNCLEAR),
    (sweep(lambda n: n ** 3, (100, 200, 400)), growth.TOO_FEW),
    (sweep(lambda n: n ** 3) + [row(1, 2, "timeout", nodes=800)], growth.TOO_FEW),
    (sweep(lambda n: n ** 3) + sweep(lambda n: n, family=lambda n: "easy"), growth.REACHES),
    (sweep(lambda n: n ** 2.9) + sweep(lambda n: n ** 3.3 * (3 if n in (200, 400) else 1),
                                       family=lambda n: "steeper"), growth.UNCLEAR),
    (sweep(lambda n: n ** 3 * (3 if n in (200, 400) else 1)) * 50, growth.UNCLEAR),
    (sweep(lambda n: n ** 4, **{"counter.work": lambda n: n ** 3}), growth.REACHES)])
def test_growth_against_a_cubic_bound(rows, verdict):
    assert growth.growth("", "", rows, growth.Bound(3)).verdict == verdict


def test_logarithms_count_in_a_bound():
    rows = sweep(lambda n: n * math.log(n) ** 3)
    assert growth.growth("", "", rows, growth.Bound(1, 3)).verdict == growth.REACHES
    assert growth.growth("", "", rows, growth.Bound(1)).verdict == growth.EXCEEDS
