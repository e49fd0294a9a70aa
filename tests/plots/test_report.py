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

from plots.build import build_report, write_sections  # noqa: E402
from plots.judging import claims, growth  # noqa: E402
from plots.papers.min_plus import kernel  # noqa: E402
from plots.papers.negative_cycles import PLAIN, PRINTED, STRONG, published  # noqa: E402
from plots.papers.treewidth import bits_of_answer  # noqa: E402
from plots.report import Report  # noqa: E402
from plots.results import Results, Row, where  # noqa: E402
from plots.summaries.set_up import unavailable  # noqa: E402

REFERENCE = SOURCE / "results/reference"
PAPERS_OWN = ("treewidth", "zero-energy", "decision-energy", "hitting-set", "zwick", STRONG)
COSTS = ("seconds", "time_limit", *(f"counter.{name}" for name in (
    "tests", "work", "depth", "rows", "iterations", "stack_bytes", "stack_height")))


@pytest.fixture(scope="module")
def reference():
    return Results(REFERENCE)


@pytest.fixture
def report_on(reference, monkeypatch):
    monkeypatch.setattr("plots.build.draw_all", lambda *words: [])
    monkeypatch.setattr("plots.papers.worked_example.draw_tree", lambda *words: None)

    def build(change=lambda row: {}, more=lambda rows: []):
        results = copy.copy(reference)
        results.experiments = {
            name: rows if name in ("kernel", "reading", "product", "worked-example") else
            [Row(row.cells | change(row)) for row in rows] + more(rows)
            for name, rows in reference.experiments.items()}
        report = Report(Path())
        build_report(results, report, [], {})
        return report
    return build


def verdicts(report):
    """Of the authors' experiments and of their theorems."""
    return {(each.theirs, way): verdict for each in report.findings
            for way, verdict in each.verdicts.items()} | {
        (claim.text, ""): claim.verdict for claim in report.claims
        if claim.verdict != claims.NOT_TESTED}


def about(report, words):
    return {verdict for (text, _), verdict in verdicts(report).items() if words in text}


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
    own = name.startswith(PAPERS_OWN) or row["label"] == "bits" or row["family"] == "lattice" and (
        name == PLAIN)
    cells = costing(row, 1e-9 if own else 2e-9 if name == PLAIN else
                    size(row) * (100 if name == "bouyer" else 1))
    if name.startswith(("lawler", "burns", "madani")):
        cells["peak_bytes"] = "1e-10"
    if name in PRINTED:
        cells["counter.subproblems"] = published(row)[PRINTED[name]]
    if name == "tarjan":
        cells["counter.all_cycles"] = published(row)["paper_cycles"]
        cells["status"] = row["status"].replace("timeout", "memory")
    return cells


def against_the_papers(row):
    name = row["algorithm"]
    own = name.startswith((*PAPERS_OWN, "yamada")) or row["label"] == "bits"
    cells = costing(row, (1e9 if name != STRONG else 1e10) * size(row) ** 7 if own
                    else size(row) ** 5)
    if name.startswith(("lawler", "burns", "madani")):
        cells["peak_bytes"] = "1e99"
    if name == "tarjan":
        cells |= {"status": "ok", "note": "", "counter.all_cycles": "1"}
    if row["label"] == "W" and name == "treewidth-approx":
        cells["counter.tests"] = str(row.number("setting.bits") + row.number("setting.spread"))
    return cells | {"counter.subproblems": str(10 ** 12 * (1 + (name == PLAIN))),
                    "value": "987654321"}


def test_the_reference_report_is_what_its_rows_give():
    shutil.copytree(REFERENCE, "o", ignore=shutil.ignore_patterns("figures", "*.md"))
    call("plot", "o")
    for name in ("REPORT.md", "APPENDIX.md"):
        assert Path("o", name).read_text() == (REFERENCE / name).read_text()
    for picture in REFERENCE.glob("figures/*.png"):
        for suffix in (".png", ".pdf", *[".csv"] * (picture.stem != "subproblem-tree")):
            assert Path("o/figures", picture.name).with_suffix(suffix).exists()


def test_the_report_is_short():
    text = (REFERENCE / "REPORT.md").read_text()
    assert len(re.findall(r"\S*\w\S*", text)) <= 1650 and text.count("![") <= 8
    assert all(name in text for name in ("Pavlogiannis", "Bringmann", "Raskin", "Yamada", "auto"))
    assert "Too close" not in text


def test_the_readme_has_the_report_s_numbers():
    report, readme = (" ".join(path.read_text().replace("**", "").split())
                      for path in (REFERENCE / "REPORT.md", SOURCE / "README.md"))
    for pattern in (r"`auto` is [\d.]+ times as fast as the best rival",
                    r"whole graphs it wins \d+ of 78", r"components it wins \d+ of 78",
                    r"\d+ times as fast as even the optimized", r"off by \d+ times"):
        assert re.search(pattern, report)[0] in readme


def test_the_verdicts_are_the_same_without_real_graphs(reference, report_on):
    whole = report_on()
    assert where(reference.experiments["figure5"], family="data")
    elsewhere = report_on(lambda row: {"seconds": "1e-9"} if row["family"] == "data" else {})
    assert elsewhere.findings == whole.findings


def test_figure_5_has_three_rounds_and_figure_6_one_limit(reference):
    assert min(row.number("rounds") for row in reference.experiments["figure5"]) >= 3
    assert len({row["time_limit"] for row in reference.experiments["figure6"]}) == 1


def test_the_kernel_is_never_shown_above_its_yardstick(reference):
    report = Report(Path())
    kernel(report, [Row(row.cells | {"operations_per_second": "1"})
                    if row["method"] == "registers only" else row
                    for row in reference.experiments["kernel"]])
    assert "%" not in report.section.rest[0] and "disturbed" in report.section.rest[0]


def test_another_trace_of_the_example_does_not_come_out(reference):
    results = copy.copy(reference)
    results.experiments = reference.experiments | {
        "worked-example": reference.experiments["worked-example"][:8]}
    report = Report(Path())
    write_sections(results, report)
    assert about(report, "worked example") == {claims.FAILS}


def test_a_plugin_that_joins_changes_no_claim(report_on):
    def liar(rows):
        return [Row(row.cells | {"algorithm": "liar", "joined": "1", "status": "wrong",
                                 "value": "987654321"}) for row in rows[:50]]

    joined, alone = report_on(more=liar), report_on()
    assert (joined.claims, joined.findings) == (alone.claims, alone.findings)


def test_every_claim_can_go_either_way(report_on):
    good, bad = report_on(for_the_papers), report_on(against_the_papers)
    assert len(verdicts(good)) >= 24
    assert verdicts(good) == dict.fromkeys(verdicts(bad), claims.HOLDS)
    assert [text for (text, _), verdict in verdicts(bad).items()
            if verdict != claims.FAILS and "worked example" not in text] == []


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

    assert about(report_on(late), "almost all cases") == {claims.FAILS}


def test_no_verdict_rests_on_a_pair_that_never_ran(report_on):
    def patient(row):
        return {"time_limit": "1e9"} if row.outcome == "not run" else {}

    def skipped(row):
        return {"status": "timeout", "note": "skipped: ..."} if "bouyer" in row["algorithm"] else {}

    assert verdicts(report_on(patient)) == verdicts(report_on())
    assert about(report := report_on(skipped), "Bouyer") == set()
    assert "cannot judge Figure 6" in report.pages()["REPORT.md"]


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
