"""The report follows from the rows: the reference run's, and others that change its verdicts."""
import copy
import math
import random
import re
import shutil
import sys
from pathlib import Path

import pytest
from conftest import SOURCE, call

sys.path.insert(0, str(SOURCE))

from plots.build import build_report  # noqa: E402
from plots.judging import claims, growth  # noqa: E402
from plots.papers.negative_cycles import PLAIN, PRINTED, STRONG, published  # noqa: E402
from plots.papers.treewidth import bits_of_answer  # noqa: E402
from plots.report import Report, anchor  # noqa: E402
from plots.results import Results, Row, where  # noqa: E402
from plots.summaries.set_up import unavailable  # noqa: E402

REFERENCE = SOURCE / "results/reference"
PAPERS_OWN = ("treewidth", "zero-energy", "decision-energy", "hitting-set", "zwick", STRONG)
COSTS = ("seconds", "time_limit", "multiplications", *(f"counter.{name}" for name in (
    "tests", "work", "depth", "rows", "iterations", "stack_bytes", "stack_height")))


@pytest.fixture(scope="module")
def reference():
    return Results(REFERENCE)


@pytest.fixture
def report_on(reference, monkeypatch):
    monkeypatch.setattr("plots.build.draw_all", lambda *words: [])
    monkeypatch.setattr("plots.papers.min_plus.draw_product", lambda *words: None)
    monkeypatch.setattr("plots.summaries.opening.draw_verdicts", lambda *words: None)

    def build(change=lambda row: {}, more=lambda rows: []):
        results = copy.copy(reference)
        results.experiments = {
            name: rows if name in ("kernel", "reading") else
            [Row(row.cells | change(row)) for row in rows] + more(rows) * (name != "product")
            for name, rows in reference.experiments.items()}
        report = Report(Path())
        build_report(results, report, [], {})
        return report
    return build


def verdicts(report):
    return {claim.text: claim.verdict for claim in report.claims
            if claim.verdict != claims.NOT_TESTED}


def costing(row, cost):
    """The counters that the row lacks stay away, since they would replace its time. The peaks
    are large, since a few bytes decide no claim."""
    return {key: str(cost) for key in COSTS if row[key] or not key.startswith("counter.")} | {
        "spread": "0", "low": "", "high": "", "phase.decomposition": "0",
        "peak_bytes": str(cost * 1e15)}


def size(row):
    return math.prod(row.number(key) or 1 for key in ("nodes", "n", "setting.k", "setting.bits"))


def for_the_papers(row):
    name = row["algorithm"]
    if row["experiment"] == "product":
        return costing(row, size(row) ** (2 if row["method"] == "strassen" else 3))
    own = name.startswith(PAPERS_OWN) or row["label"] == "bits" or row["family"] == "lattice" and (
        name == PLAIN)
    cells = costing(row, 1e-9 if own else 2e-9 if name == PLAIN else size(row))
    if name.startswith(("lawler", "burns", "madani")):
        cells["peak_bytes"] = "1e-10"
    if name in PRINTED:
        cells["counter.subproblems"] = published(row)[PRINTED[name]]
    return cells


def against_the_papers(row):
    name = row["algorithm"]
    if row["experiment"] == "product":
        return costing(row, size(row) ** 4)
    own = name.startswith((*PAPERS_OWN, "yamada")) or row["label"] == "bits"
    cells = costing(row, (1e9 if name != STRONG else 1e10) * size(row) ** 7 if own
                    else size(row) ** 5)
    if name.startswith(("lawler", "burns", "madani")):
        cells["peak_bytes"] = "1e99"
    if name == "megiddo":  # Its timeouts would decide nothing.
        cells["status"] = "ok"
    if row["label"] == "W" and name == "treewidth-approx":
        cells["counter.tests"] = str(row.number("setting.bits") + row.number("setting.spread"))
    return cells | {"counter.subproblems": str(10 ** 12 * (1 + (name == PLAIN))),
                    "value": "987654321"}


def test_the_reference_report_is_what_its_rows_give():
    shutil.copytree(REFERENCE, "o", ignore=shutil.ignore_patterns("figures", "*.md"))
    call("plot", "o")
    assert Path("o/REPORT.md").read_text() == (REFERENCE / "REPORT.md").read_text()
    for picture in REFERENCE.glob("figures/*.png"):
        for suffix in (".png", ".pdf", ".csv"):
            assert Path("o/figures", picture.name).with_suffix(suffix).exists()


def test_the_report_s_own_links_lead_to_its_headings():
    text = (REFERENCE / "REPORT.md").read_text()
    anchors = [anchor(title) for title in re.findall(r"^## (.*)", text, re.MULTILINE)]
    assert set(re.findall(r"\]\(#([^)]*)\)", text)) == set(anchors[1:])


def test_the_first_page_has_at_most_500_words_and_one_picture():
    page = (REFERENCE / "REPORT.md").read_text().partition("## Contents")[0]
    assert len(page.split()) <= 500 and page.count("![") == 1
    assert all(name in page for name in ("Pavlogiannis", "Bringmann", "Raskin", "Yamada", "auto"))


def test_a_count_of_wins_does_not_hide_the_ties():
    assert claims.Tally(met=3, tied=5, missed=1).wins("races") == "wins 3 of 9 races and ties 5"
    assert claims.Tally(met=3, missed=1).wins("races") == "wins 3 of 4 races"


def test_auto_s_worst_graph_is_sought_in_every_experiment(report_on):
    def slow(row):
        chosen = row["experiment"] == "ratio" and row["algorithm"] == "auto"
        return {"seconds": "1e6"} if chosen else {}

    assert float(re.search(r"is ([\d.]+) times", report_on(slow).gists["auto loses"][0])[1]) > 1e6


def test_a_slope_that_the_cubic_product_has_too_is_not_called_subcubic(report_on):
    def alike(row):
        return costing(row, size(row) ** 2.5) if row["experiment"] == "product" else {}

    found = [verdict for text, verdict in verdicts(report_on(alike)).items() if "subcubic" in text]
    assert found == [claims.TOO_CLOSE]


def test_a_plugin_that_joins_changes_no_claim(report_on):
    def liar(rows):
        return [Row(row.cells | {"algorithm": "liar", "joined": "1", "status": "wrong",
                                 "value": "987654321"}) for row in rows[:50]]

    joined, alone = report_on(more=liar), report_on()
    assert (joined.claims, joined.surprises) == (alone.claims, alone.surprises)


def test_every_claim_can_go_either_way(report_on):
    good, bad = report_on(for_the_papers), report_on(against_the_papers)
    assert len(verdicts(good)) >= 45
    assert verdicts(good) == dict.fromkeys(verdicts(bad), claims.HOLDS)
    assert verdicts(bad) == dict.fromkeys(verdicts(good), claims.FAILS)


@pytest.mark.parametrize("exponent, verdict", [(-3, growth.BELOW), (7, growth.EXCEEDS)])
def test_every_bound_can_go_either_way(report_on, exponent, verdict):
    def cost(row):
        by_answer = row["experiment"] == "treewidth-scaling" and row["label"] == "bits"
        return costing(row, (bits_of_answer(row) if by_answer else size(row)) ** exponent)

    growths = [each for each in report_on(cost).growths if each.slopes]
    assert len(growths) >= 50
    assert [each[:3] for each in growths if each.verdict != verdict] == []


def test_a_timeout_is_a_loss(report_on):
    def late(row):
        return {"status": "timeout"} if row["algorithm"].startswith("treewidth") else {}

    assert {verdict for claim, verdict in verdicts(report_on(late)).items()
            if "almost all cases" in claim} == {claims.FAILS}


def test_no_verdict_rests_on_a_pair_that_never_ran(report_on):
    def patient(row):
        return {"time_limit": "1e9"} if row.outcome == "not run" else {}

    def skipped(row):
        return {"status": "timeout", "note": "skipped: ..."} if "bouyer" in row["algorithm"] else {}

    assert report_on(patient).claims == report_on().claims
    assert {verdict for claim, verdict in verdicts(report_on(skipped)).items()
            if "Bouyer" in claim} == {claims.TOO_FEW}


def test_a_surprise_goes_with_its_rows(report_on):
    def tame(row):
        return {"counter.policies": "1", "status": "timeout" if row["algorithm"] == "howard"
                else row["status"], "value": row["optimum"] or row["value"], **(
                    {"seconds": "1e-9"} if row["algorithm"] == "zero-energy-textbook" else {}),
                **(for_the_papers(row) if not row["algorithm"].startswith("zero") else {})}

    assert len(report_on().surprises) == 3
    assert report_on(tame).surprises == []


def test_files_that_cannot_be_downloaded_are_named():
    def file(name, nodes):
        return Row({"family": "data", "file": name, "nodes": str(nodes)})

    rows = [file("dimacs/rome99.gr", 3353), file("mine/rome99.gr", 7), file("x/secret.gr", 5),
            file("USA-road-d.NY.gr.gz", 264346), Row({"family": "random"})]
    assert unavailable(rows) == rows[1:3]


def test_no_two_graphs_of_figure_6_are_the_same(reference):
    rows = where(reference.experiments["figure6"], algorithm="auto")
    assert len({(row["nodes"], row["arcs"], row["value"]) for row in rows}) == len(rows)


@pytest.mark.parametrize("seed", range(12))
def test_a_run_that_stopped_anywhere_has_a_report(reference, seed, monkeypatch):
    monkeypatch.setattr("plots.engine.publish.Publisher.write_picture", lambda *words: None)
    draw = random.Random(seed)
    results = copy.copy(reference)
    results.experiments = {name: rows[:int(min(len(rows), 600) * draw.random() ** 3)]
                           for name, rows in reference.pairs().items()}
    results.records = {name: record | {"planned": str(len(reference.experiments[name]))}
                       for name, record in reference.records.items()}
    report = Report(Path())
    assert build_report(results, report, [], {}) == []
    assert "the run is not finished" in report.write().read_text()
