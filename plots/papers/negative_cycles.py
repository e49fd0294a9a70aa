"""Tables 4 to 6 of Yamada and Kinoshita, and what their Section 6 says of them."""
import csv
from functools import lru_cache
from pathlib import Path

from ..judging.claims import FAILS, HOLDS, IN_PART, Tally
from ..judging.leads import (
    LEAST_NOISE, ahead, cautious, described, leads, leads_over_the_rest, level, mean_lead, overall)
from ..measures import column, listed, peak, rough, seconds, short
from ..report import Finding, Placed, Report
from ..results import Results, Row, by, where
from ..shipped import own_rows

PLAIN, STRONG = "yamada-kinoshita", "yamada-kinoshita-strong"
NAMES = {PLAIN: "All_NC", STRONG: "All_NC'"}
PRINTED = {PLAIN: "paper_subproblems", STRONG: "paper_subproblems_strong"}
TABLES = {"complete": ("4", "p"), "chord": ("5", "K"), "lattice": ("6", "rows")}
COUNTS = Path(__file__).parent.parent / "data/negative-cycle-counts.csv"
SUBPROBLEMS = column("counter.subproblems")
NEAR = 1.1  # Counts and peaks within this factor are alike.
COUNTS_FIGURE = """
[[figures]]
name = "published-counts"
kind = "scatter"
against = "paper"
y = "count"
panels = "label"
filters = { count = { min = 1 } }
height = 2.7
labels = { x = "published count", y = "our count" }
caption = "On the diagonal the two counts are equal."
"""


@lru_cache(maxsize=None)
def published_rows() -> dict[tuple[str, str, float], dict[str, str]]:
    with COUNTS.open() as file:
        return {(entry["family"], entry["n_or_columns"], float(entry["p_or_K_or_rows"])): entry
                for entry in csv.DictReader(file)}


def published(row: Row) -> dict[str, str]:
    parameter = row.number("setting." + TABLES[row["family"]][1])
    return published_rows().get((row["family"], row["setting.n"], parameter), {})


def cell(rows: list[Row], algorithm: str, key: str) -> str:
    for row in where(rows, algorithm=algorithm):
        if row.outcome == "timeout" and key == "seconds":
            return f"≥ {short(row.seconds)}"
        return short(row.number(key)) if row.ok else row.outcome
    return "not run"


def printed(row: Row, key: str) -> str:
    count = published(row).get(key)
    return f"{int(count):,}" if count else ""


def tables(report: Report, rows: list[Row], full: list[Row]) -> None:
    for family, (number, parameter) in TABLES.items():
        report.table(f"table{number}", [
            "n", parameter, "negative cycles", "in the paper", "all cycles", "Tarjan (s)",
            "All_NC (s)", "All_NC' (s)", "auto (s)"], [
            [own[0]["setting.n"], own[0]["setting." + parameter], cell(own, "auto", "value"),
             printed(own[0], "negative_cycles"), cell(own, "tarjan", "counter.all_cycles"),
             *(cell(own, name, "seconds") for name in ("tarjan", PLAIN, STRONG, "auto"))]
            for own in by(where(rows, family=family), "instance").values()],
            f"Table {number}: the {family} family, with the paper's settings n and {parameter}. "
            "All cycles are counted by Tarjan's algorithm. The last four columns are seconds.")
    forms = [f"{name} {form}" for name in NAMES.values()
             for form in ("in the paper", "as printed", "with full walks")]
    report.table("subproblems", ["graph", *forms], [
        [graph, *(text for name in NAMES for text in (
            printed(own[0], PRINTED[name]), cell(own, name, "counter.subproblems"),
            cell(where(full, instance=graph), name, "counter.subproblems")))]
        for family in TABLES for graph, own in by(where(rows, family=family), "instance").items()],
        "The subproblems of Tables 4 to 6: the published number, and ours in both forms.")


def agreement(rows: list[Row], ours: str, theirs: str) -> dict[str, tuple[float, float] | None]:
    """By graph, our count and the published one. None if our algorithms are not all right."""
    answered = [row for row in where(rows, status=("ok", "wrong")) if published(row).get(theirs)]
    return {graph: (own[0].number(ours), float(published(own[0])[theirs]))
            if all(row.ok for row in own) and len(by(own, ours)) == 1 else None
            for graph, own in by(answered, "instance").items()}


def equal(pairs: dict[str, tuple[float, float] | None]) -> Tally:
    return Tally.of(pair is not None and pair[0] == pair[1] for pair in pairs.values())


def gaps(rows: list[Row]) -> list[float]:
    """By what factor each count of subproblems is off the published one."""
    ratios = [SUBPROBLEMS(row) / int(published(row)[PRINTED[row["algorithm"]]])
              for row in where(rows, algorithm=NAMES, status="ok") if published(row)]
    return [max(ratio, 1 / ratio) for ratio in ratios]


def counts(report: Report, rows: list[Row], full: list[Row]) -> None:
    negative = equal(agreement(rows, "value", "negative_cycles"))
    report.findings.append(Finding(
        "Yamada and Kinoshita's Tables 4 to 6: the numbers of negative cycles",
        f"{negative.met} of {negative.judged} are equal, from every algorithm that ends.",
        {"": negative.verdict(1)},
        "The appendix has each count."))
    if totals := agreement(where(rows, algorithm="tarjan"), "counter.all_cycles", "paper_cycles"):
        others = [f"{pair[1]:,.0f} for {pair[0]:,.0f}" for pair in totals.values()
                  if pair and pair[0] != pair[1]]
        same = equal(totals)
        report.findings.append(Finding(
            "The numbers of all cycles", f"{same.met} of {same.judged} are equal.",
            {"": same.verdict(1)}, f"They seem misprinted, with {listed(others[:3])}."))
    answer = f"{negative.met} of {negative.judged} published counts of negative cycles come out."
    if found := gaps(rows):
        tally, fitted = Tally.of(gap <= NEAR for gap in found), gaps(full)
        report.findings.append(Finding(
            "The numbers of subproblems", f"{tally.met} of {tally.judged} are within 10%. The "
            f"worst is off by {rough(max(found))} times.", {"": tally.verdict(0.9)},
            "Their program seems to have had a weaker bound than their text. With two changes "
            f"fitted to their counts, ours are within {max(fitted) - 1:.0%}." if fitted else ""))
        answer += f" So do {tally.met} of {tally.judged} counts of subproblems, within 10%."
    report.brief("negative-cycles", "## The negative cycles", Placed("published-counts", answer))
    report.derived.append(("negative-cycles", COUNTS_FIGURE, [
        Row(row.cells | {"label": label, "algorithm": name, "count": count, "code": ""})
        for label, algorithm, ours, theirs in (
            ("Negative cycles", "auto", "value", "negative_cycles"),
            *((f"Subproblems of {NAMES[each]}", each, "counter.subproblems", PRINTED[each])
              for each in NAMES))
        for row in where(rows, algorithm=algorithm, status="ok") if published(row)
        for name, count in (("paper", published(row)[theirs]),
                            ("One graph of their tables", row[ours]))]))


def verdict_of(met: list[bool]) -> dict[str, str]:
    return {"": HOLDS if all(met) else IN_PART if any(met) else FAILS}


def comparisons(report: Report, rows: list[Row]) -> None:
    sides = {family: [where(rows, family=family, algorithm=name) for name in (STRONG, PLAIN)]
             for family in TABLES}
    time, memory = ({family: lead for family, own in sides.items()
                     if (lead := overall(cautious(leads(own[0], own[1], measure))).value) >= 0}
                    for measure in (seconds, peak))
    if {"complete", "chord"} <= time.keys() & memory.keys():
        report.findings.append(Finding(
            "All_NC′ is “superior” to All_NC in time, on complete graphs and rings with chords",
            f"It is {time['complete']:.1f} times as fast on the first, and {time['chord']:.1f} "
            "times on the second.",
            verdict_of([time[family] > 1 + LEAST_NOISE for family in ("complete", "chord")]),
            "Its bound costs as much time as it saves."))
        most = max(peak(row) for row in where(rows, algorithm=NAMES))
        report.findings.append(Finding(
            "It is superior in memory too",
            f"It saves {1 - 1 / (memory['complete'] or 1):.0%} on the first, and "
            f"{1 - 1 / (memory['chord'] or 1):.0%} on the second.",
            verdict_of([memory[family] > NEAR for family in ("complete", "chord")]),
            f"We keep only the open subproblems, so neither needs over {rough(most / 1000)} kB."))
    if "lattice" in time:
        same = level(leads(sides["lattice"][0], sides["lattice"][1], SUBPROBLEMS), 1)
        report.findings.append(Finding(
            "On lattices their difference “vanishes”",
            f"They have as many subproblems on {same.met} of {same.judged} graphs, and All_NC′ is "
            f"{time['lattice']:.1f} times as fast.",
            verdict_of([same.met == same.judged, abs(time["lattice"] - 1) <= LEAST_NOISE]),
            "Our All_NC′ skips the upper bound where the lower one is exact."))
    if theirs := [row for row in where(rows, algorithm="tarjan") if row.outcome != "not run"]:
        solved = where(theirs, status="ok")
        fewer = len(solved) < len(where(rows, algorithm=PLAIN, status="ok"))
        report.findings.append(Finding(
            "Tarjan's list of all cycles solves only small graphs, “mainly due to excessive memory "
            "requirements”", f"It solves {len(solved)} of {len(by(rows, 'instance'))}, in at most "
            f"{rough(max(map(peak, solved), default=0) / 1000)} kB.",
            verdict_of([fewer, bool(where(theirs, status="memory"))]),
            "Ours stores no cycle, so it runs out of time instead."))


def differences(report: Report, rows: list[Row]) -> None:
    own = where(rows, algorithm=NAMES)
    report.lead_in(
        "All_NC is the paper's search, and All_NC' has a stronger lower bound. *As printed*, a "
        "lower bound takes the lightest walk of n - |F| arcs, where F is the path fixed so far. "
        "*With full walks* it allows n arcs, and All_NC' branches at the last node where the walk "
        "meets itself. We fitted those two switches to the published counts, so their match is no "
        "independent test.".replace("_", "\\_"))
    report.brief("differences", (
        "- **Negative cycles.** Their code was C, on an HP 9000, and ran for up to a day. Ours "
        f"gets at most {max(map(column('time_limit'), rows)):,g} s, which leaves "
        f"{sum(not row.ok for row in own)} of the {len(own)} runs unfinished. We round n/p up in "
        "their formula (16), and give the lattice's feedback arc the weight 1. They do not say "
        "which negative cycle they find first, or how they break ties."))


def stronger_bound(report: Report, rows: list[Row], with_shortcut: list[Row]) -> None:
    table = []
    for family in TABLES:
        plain, strong = (where(rows, family=family, algorithm=name) for name in NAMES)
        between = where(with_shortcut, family=family)
        if not between:
            continue
        alone = leads(strong, between)
        table.append([family, str(len(between)), *(short(mean_lead(found)) for found in (
            leads(between, plain), alone, leads(between, plain, SUBPROBLEMS),
            leads(strong, between, SUBPROBLEMS)))])
    report.table("stronger-bound", [
        "family", "graphs", "time: shortcut", "time: bound", "subproblems: shortcut",
        "subproblems: bound"], table,
        "All_NC' differs from All_NC in two ways. By the *shortcut*, a lightest walk that is "
        "elementary is taken at once. By the stronger *bound*, more is pruned. Each column is the "
        "factor that one of them saves: the shortcut added to All_NC, and then the bound added.")


def build(results: Results, report: Report) -> None:
    everything = own_rows(results, "negative-cycles")
    if not (rows := where(everything, label=TABLES)):
        return
    report.heading("negative-cycles", "All negative cycles", paper="negative-cycles")
    full = where(everything, label="full walks")
    counts(report, rows, full)
    comparisons(report, rows)
    differences(report, rows)
    tables(report, rows, full)
    stronger_bound(report, rows, where(everything, label="shortcut"))
    found, first = (leads_over_the_rest(rows, "auto", first_solve) for first_solve in (False, True))
    report.comment(f"Our own `auto` against the fastest other algorithm on each graph: "
                   f"{described(found)}. It is ahead on {ahead(found)}. On the first solve of a "
                   f"new process: {described(first)}.")
    report.table("negative-cycles-uses", ["graph", "options", "negative cycles", "seconds"], [
        [row["instance"], row["options"], row["value"], cell([row], "auto", "seconds")]
        for row in everything if row["family"] not in TABLES], "`auto` on other kinds of graph.")
