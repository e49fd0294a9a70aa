"""Figure 6 and Table 1 of the treewidth paper."""
from ..engine.estimates import power_law
from ..judging.claims import FAILS, HOLDS, IN_PART, TOO_CLOSE
from ..judging.growth import MEMORY, Axis, Bound, growth
from ..judging.leads import (
    LEAST_GRAPHS, LEAST_NOISE, bounded_mean, cautious, finished, leads, mean_lead, overall, times)
from ..measures import column, geometric_mean, rough, short
from ..report import Finding, Placed, Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows

METHOD, DIRECT, OPTIMIZED = "zero-energy-textbook", "bouyer", "bouyer-optimized"
BOUYER = [DIRECT, OPTIMIZED]
PLAIN, BETTER = "plain passes on both sides", "with a better Bellman-Ford"
FORMS = [METHOD, "zero-energy"]
NODES = column("nodes")
LARGE_GRAPH = 256


def reaches(lead: float, wanted: float, in_part: float) -> str:
    """The graphs are the same in every run, so only the noise of the times moves their mean."""
    if lead / (1 + LEAST_NOISE) < wanted <= lead * (1 + LEAST_NOISE):
        return TOO_CLOSE
    return HOLDS if lead >= wanted else IN_PART if lead >= in_part else FAILS


def scales_better(rows: list[Row]) -> Finding | None:
    """By the slope of the lead. Each family has a level of its own, which is taken out first."""
    points: list[tuple[float, float]] = []
    for own in by(rows, "family").values():
        pairs = [(NODES(row), lead) for row in where(own, algorithm=METHOD)
                 for lead in cautious(leads([row], where(own, algorithm=OPTIMIZED))) if lead]
        middle = [geometric_mean(side) for side in zip(*pairs)]
        points += [(nodes / middle[0], lead / middle[1]) for nodes, lead in pairs]
    if len({nodes for nodes, _ in points}) < LEAST_GRAPHS or not (fit := power_law(points)):
        return None
    slope = fit.slope
    return Finding("It “scales better”",
                   f"On ten times the nodes, it is {rough(10 ** slope.value)} times as far ahead.",
                   {"": HOLDS if slope.low > 0 else FAILS if slope.high < 0 else TOO_CLOSE},
                   "Its time does not grow more slowly on these graphs.")


def findings(report: Report, rows: list[Row], limit: float) -> None:
    large = [row for row in rows if NODES(row) >= LARGE_GRAPH]
    found = cautious(leads(where(large, algorithm=METHOD), where(large, algorithm=OPTIMIZED)))
    if not found:
        return report.brief("missing", f"Figure 6, which needs rows of `{METHOD}` and its rivals")
    lead = overall(found).value
    report.findings.append(Finding(
        "Figure 6: their method is “orders of magnitude faster” than that of Bouyer et al.",
        f"From {LARGE_GRAPH} nodes on, it is {rough(lead)} times as fast as even the "
        "optimized form.", {"": reaches(lead, 100, 10)},
        "Two orders of magnitude are 100 times."))
    report.findings += filter(None, [scales_better(rows)])
    if slower := cautious(leads(where(rows, algorithm=OPTIMIZED), where(rows, algorithm=DIRECT))):
        gain = overall(slower).value
        report.findings.append(Finding(
            "The direct form of Bouyer et al. “performed poorly”",
            f"The optimized form is {rough(gain)} times as fast.", {"": reaches(gain, 10, 2)},
            "We took poorly to mean ten times slower."))
    reach = {name: max(map(NODES, where(rows, algorithm=name, status="ok")), default=0)
             for name in (METHOD, OPTIMIZED, DIRECT)}
    report.brief("figure6", "## Figure 6: the least credit", Placed(
        "figure6", f"Within the limit of {limit:g} s the method solves our graphs of up to "
        f"{reach[METHOD]:,.0f} nodes, the optimized rival up to {reach[OPTIMIZED]:,.0f}, and the "
        f"direct one up to {reach[DIRECT]:,.0f}."))
    report.brief("differences", (
        "- **Figure 6.** They do not say which graphs of the DIMACS challenges they took, so we "
        "generate three families of the ninth. We subtract the least mean as they do, scaled to "
        "whole numbers, but find it without Karp's algorithm. Their time limit is 10,000 s, and "
        f"ours {limit:,g} s. Our optimized rival has the two techniques that they name, and "
        "theirs may have had more."))


def figure6(report: Report, rows: list[Row]) -> None:
    generated = [row for row in rows if row["family"] != "data"]
    findings(report, generated, max(map(column("time_limit"), generated), default=0))
    large = [row for row in rows if NODES(row) >= LARGE_GRAPH]
    forms = [name for name in FORMS if where(large, algorithm=name)]
    rivals = where(large, algorithm=BOUYER)
    files = where(large, family="data")
    if lead := times(found := leads(where(files, algorithm=METHOD), rivals)):
        report.brief("figure6", f"On the {len(finished(found))} real graphs that the optimized "
                     f"rival finished, the method is {lead} as fast.")
    report.lead_in(
        "Both methods rest on Bellman-Ford. The baseline of Bouyer et al. needs its *plain passes* "
        "over all arcs, and `zero-energy-textbook` uses the same. `zero-energy` has *a better "
        "Bellman-Ford*, with Tarjan's subtree disassembly, which is not the paper's and finds a "
        "negative cycle far sooner.")
    kinds = group(large, lambda row: row["group"] if row["family"] == "data" else row["family"])
    table = []
    for kind, own in kinds.items() if forms else []:
        by_form = [leads(where(own, algorithm=name), rivals) for name in forms]
        table.append([kind, str(len(finished(by_form[0]))),
                      *(short(mean_lead(each)) for each in by_form)])
    report.table(
        "credit-leads", ["graphs", "pairs finished", *forms], table,
        "The lead of each form over the better form of Bouyer et al., from 256 nodes, over the "
        "graphs on which that finished.")
    for name, bound in (("bouyer", Bound(4, 1)), ("bouyer-optimized", Bound(4, 1)),
                        ("decision-energy", Bound(3)), *((name, Bound(3)) for name in FORMS)):
        report.growth(growth("Table 1, time", name, where(generated, algorithm=name), bound))


def decisions(report: Report, rows: list[Row]) -> None:
    ours = where(rows, algorithm="decision-energy")
    forms = group(ours, lambda row: PLAIN if row.number("option.textbook") else BETTER)
    rivals = where(rows, algorithm=BOUYER)
    report.table("credit-decision-leads", ["question", *sorted(forms)], [
        [label, *(bounded_mean(leads([row for row in where(forms[form], label=label)
                                      if NODES(row) >= 128], rivals)) for form in sorted(forms))]
        for label in by(ours, "label")],
        "The lead of Algorithm 2 over the better form of Bouyer et al., from 128 nodes. The paper "
        "has no such race.")
    for name, own, bound in (
            ("bouyer", where(rows, algorithm="bouyer"), Bound(3)),
            *(("decision-energy" + " textbook=1" * (form == PLAIN), own, Bound(2))
              for form, own in forms.items()),
            ("treewidth", where(rows, algorithm="treewidth"), Bound(1, 1))):
        report.growth(growth("Table 1, decision", name, own, bound, kinds="label"))


def space(report: Report, shifted: list[Row], sizes: list[Row]) -> None:
    sparse = [row for row in shifted if row["family"] != "data"]
    for source, rows in (("Table 1, space", sparse),
                         ("Table 1, space on complete graphs", where(sizes, label="dense"))):
        for name in ("bouyer-optimized", "decision-energy", "zero-energy"):
            report.growth(growth(source, name, where(rows, algorithm=name), Bound(1), MEMORY))
    report.growth(growth("Table 1, space", "treewidth",
                         where(sizes, label="program", algorithm="treewidth"), Bound(1), MEMORY))


def scaling(report: Report, rows: list[Row]) -> None:
    report.growth(growth("Table 1, time", "treewidth",
                         where(rows, label="program", algorithm="treewidth"), Bound(1, 1)))
    report.growth(growth("Theorem 4, k nodes of credit 0", "zero-energy",
                         where(rows, label="k", algorithm="zero-energy"),
                         Bound(1, x=Axis("k", column("setting.k"), "setting.k"))))
    sets = {f"{label} zero-credit nodes, {family}": own for (label, family), own in group(
        where(rows, label=("few", "many")), lambda row: (row["label"], row["family"])).items()}
    sets["all of the above"] = where(rows, label=("few", "many"))
    sets["closed control-flow graphs"] = where(rows, label="cfg")
    sets["large street grid"] = where(rows, label="streets")
    report.table("credit-auto", ["graphs", "lead of auto", "its time in Dijkstra runs"], [
        [name, bounded_mean(leads(where(own, algorithm="auto"),
                                  where(own, algorithm=("zero-energy", "treewidth")))),
         short(geometric_mean(row.seconds / row.number("dijkstra_seconds")
                              for row in where(own, algorithm="auto", status="ok")))]
        for name, own in sets.items() if own],
        "`auto` against the faster of `zero-energy` and `treewidth` on each graph, and its time "
        "over that of one run of Dijkstra's algorithm. Both are geometric means.")


def build(results: Results, report: Report) -> None:
    shifted, sizes = own_rows(results, "figure6"), own_rows(results, "credit-scaling")
    queries = own_rows(results, "credit-decision")
    if not (shifted or sizes or queries):
        return
    report.heading("credit", "Minimum initial credit", paper="treewidth")
    if shifted:
        figure6(report, shifted)
    if sizes:
        scaling(report, sizes)
    if queries:
        decisions(report, queries)
    space(report, shifted, sizes)
