"""Tables 4 to 6 of Yamada and Kinoshita, and what their Section 6 says of them."""
import csv
import statistics
from functools import lru_cache
from pathlib import Path

from ..judging.claims import Tally, judged, not_tested
from ..judging.leads import ahead, described, leads, leads_over_the_rest, level, mean_lead, times
from ..measures import column, peak, rough, short
from ..report import Report
from ..results import Results, Row, by, where
from ..shipped import own_rows

PLAIN, STRONG = "yamada-kinoshita", "yamada-kinoshita-strong"
NAMES = {PLAIN: "All_NC", STRONG: "All_NC'"}
PRINTED = {PLAIN: "paper_subproblems", STRONG: "paper_subproblems_strong"}
TABLES = {"complete": ("4", "p"), "chord": ("5", "K"), "lattice": ("6", "rows")}
COUNTS = Path(__file__).parent.parent / "data/negative-cycle-counts.csv"
SUBPROBLEMS = column("counter.subproblems")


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


def counts(report: Report, rows: list[Row]) -> None:
    answered = [row for row in where(rows, status=("ok", "wrong")) if published(row)]
    claim = report.claim(judged(
        "The published numbers of negative cycles come out",
        "equal for every algorithm that ends, per graph",
        Tally.of(all(row.ok and row["value"] == published(row)["negative_cycles"] for row in own)
                 for own in by(answered, "instance").values()),
        "graphs finished: " + ", ".join(f"{name} {len(where(own, status='ok'))}"
                                        for name, own in by(rows, "algorithm").items())))
    report.gist("negative-cycles", f"Of their counts of negative cycles, {claim.score} come out.")


def gaps(rows: list[Row]) -> list[float]:
    """By what factor each count of subproblems is off the published one."""
    ratios = [SUBPROBLEMS(row) / int(published(row)[PRINTED[row["algorithm"]]])
              for row in where(rows, status="ok") if published(row)]
    return [max(ratio, 1 / ratio) for ratio in ratios]


def subproblems(report: Report, rows: list[Row], full: list[Row]) -> None:
    report.lead_in(
        "All_NC is the paper's search, and All_NC' has a stronger lower bound. *As printed*, a "
        "lower bound takes the lightest walk of n - |F| arcs, where F is the path fixed so far. "
        "*With full walks* it allows n arcs, and All_NC' branches at the last node where the walk "
        "meets itself. We fitted those two switches to the published counts, so their match is no "
        "independent test. What is left of a gap depends on how ties are broken, which the paper "
        "does not say.".replace("_", "\\_"))
    forms = {"as printed": where(rows, algorithm=NAMES, status="ok"),
             "with full walks": where(full, status="ok")}
    for form, own in forms.items():
        for name, title in NAMES.items():
            if found := gaps(where(own, algorithm=name)):
                report.claim(judged(
                    f"The published numbers of subproblems come out ({title} {form})",
                    "within a factor 1.1, per graph", Tally.of(gap <= 1.1 for gap in found),
                    f"off by a factor of up to {max(found):.2f}", 0.9))
    in_both = set.intersection(*({(row["algorithm"], row["instance"]) for row in own}
                                 for own in forms.values()))
    printed_gaps, fitted_gaps = (gaps([row for row in own
                                       if (row["algorithm"], row["instance"]) in in_both])
                                 for own in forms.values())
    if printed_gaps:
        report.gist("negative-cycles",
                    f"Their counts of search steps are off by up to {rough(max(printed_gaps))} "
                    f"times, and on the same graphs by {max(fitted_gaps) - 1:.0%} after two "
                    "changes that we fitted to those counts.")


def saving(strong: list[Row], plain: list[Row]) -> str:
    theirs = {row["instance"]: peak(row) for row in plain if row.ok}
    pairs = [(theirs[row["instance"]] - peak(row), theirs[row["instance"]]) for row in strong
             if row.ok and row["instance"] in theirs] or [(0, 0)]
    saved, whole = (short(statistics.median(side)) for side in zip(*pairs))
    return f"the median saving is {saved} bytes, of {whole}"


def stronger_bound(report: Report, rows: list[Row], with_shortcut: list[Row]) -> None:
    table = []
    for family in TABLES:
        plain, strong = (where(rows, family=family, algorithm=name) for name in NAMES)
        time, memory = leads(strong, plain), leads(strong, plain, peak)
        if family == "lattice":
            report.claim(judged("The stronger bound prunes nothing more on lattices",
                                "as many subproblems, per graph",
                                level(leads(strong, plain, SUBPROBLEMS), 1)))
            report.claim(judged("On lattices the difference in time vanishes",
                                "within a factor 1.1, per graph", level(time, 1.1),
                                described(time), 0.75))
        else:
            report.claim(judged(f"All_NC' needs less time than All_NC ({family} graphs)",
                                "less, per graph", ahead(time), described(time), 0.75))
            report.claim(judged(
                f"All_NC' needs less memory than All_NC ({family} graphs)",
                "less, however little, per graph", ahead(memory),
                f"{saving(strong, plain)}; {described(memory, timed=False)}", 0.75))
        between = where(with_shortcut, family=family)
        if not between:
            continue
        alone = leads(strong, between)
        if family != "lattice":
            report.claim(judged(f"The stronger bound itself saves time ({family} graphs)",
                                "faster than All_NC with the shortcut, per graph", ahead(alone),
                                described(alone), 0.75))
        table.append([family, str(len(between)), *(short(mean_lead(found)) for found in (
            leads(between, plain), alone, leads(between, plain, SUBPROBLEMS),
            leads(strong, between, SUBPROBLEMS)))])
    report.table("stronger-bound", [
        "family", "graphs", "time: shortcut", "time: bound", "subproblems: shortcut",
        "subproblems: bound"], table,
        "All_NC' differs from All_NC in two ways. By the *shortcut*, a lightest walk that is "
        "elementary is taken at once. By the stronger *bound*, more is pruned. Each column is the "
        "factor that one of them saves: the shortcut added to All_NC, and then the bound added.")


def tarjan(report: Report, rows: list[Row]) -> None:
    theirs, ours = where(rows, algorithm="tarjan"), where(rows, algorithm=PLAIN)
    if not theirs:
        return
    time = leads(ours, theirs)
    report.claim(judged("All_NC is faster than listing every cycle",
                        "faster than Tarjan's algorithm, per graph", ahead(time), described(time),
                        0.75))
    report.claim(not_tested(
        "Tarjan's algorithm fails for want of memory",
        "that was the authors' own program; ours keeps no cycle that it has listed, and needs at "
        f"most {short(max(map(peak, theirs)))} bytes"))


def build(results: Results, report: Report) -> None:
    everything = own_rows(results, "negative-cycles")
    if not (rows := where(everything, label=TABLES)):
        return
    report.heading("negative-cycles", "All negative cycles", paper="negative-cycles")
    full = where(everything, label="full walks")
    counts(report, rows)
    subproblems(report, rows, full)
    tables(report, rows, full)
    stronger_bound(report, rows, where(everything, label="shortcut"))
    tarjan(report, rows)
    found, first = (leads_over_the_rest(rows, "auto", first_solve) for first_solve in (False, True))
    report.comment(f"Our own `auto` against the fastest other algorithm on each graph: "
                   f"{described(found)}. It is ahead on {ahead(found)}. On the first solve of a "
                   f"new process: {described(first)}.")
    if times(found):
        report.gist("auto lists", f"It lists negative cycles {times(found)} as fast, or "
                    f"{times(first)} on a first solve.")
    report.table("negative-cycles-uses", ["graph", "options", "negative cycles", "seconds"], [
        [row["instance"], row["options"], row["value"], cell([row], "auto", "seconds")]
        for row in everything if row["family"] not in TABLES], "`auto` on other kinds of graph.")
