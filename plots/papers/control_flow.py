"""Figure 5 and Section 6.1 of the treewidth paper."""
import math
import statistics

from ..judging.claims import Tally
from ..judging.leads import Lead, ahead, leads, mean_lead, times
from ..measures import Measure, column, geometric_mean, listed, peak, rough, seconds, short
from ..report import Finding, Placed, Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows

METHOD = "treewidth-discover"
LARGE = {"karp": "Karp", "dasdan-gupta": "Dasdan-Gupta", "hartmann-orlin": "Hartmann-Orlin"}
SMALL = {"lawler-textbook": "Lawler", "burns": "Burns", "madani": "Madani"}
RIVALS = LARGE | SMALL
OTHERS = ["treewidth-stack", "treewidth-bisect", "lawler", "howard", "lemon-howard", "boost-howard",
          "auto"]
WAYS = {"0": "whole graphs", "1": "components"}  # By the option split.
MUCH, POOR, ALMOST_ALL = 1.5, 2, 0.9


def means(rows: list[Row], key: str = "group") -> list[Row]:
    """The paper's statistic: a row for each algorithm and program, with the means over its graphs.
    It is as bad as the worst of them; with a timeout, its limit is the mean that the limits give.
    Two such rows are rivals only if they cover the same graphs."""
    merged = []
    for own in group(rows, lambda row: (row["algorithm"], row[key])).values():
        worst = max(own, key=lambda row: (not row.ok, row.outcome != "timeout"))
        time = statistics.fmean(map(seconds, own))
        noise = math.exp(math.hypot(*(row.margin * row.seconds for row in own)) / (time * len(own)))
        merged.append(Row(worst.cells | {
            "instance": " ".join(sorted(by(own, "instance"))), "graph": worst[key],
            **{name: str(value) for name, value in (
                ("seconds", time), ("time_limit", time), ("low", time / noise),
                ("high", time * noise), ("peak_bytes", statistics.fmean(map(peak, own))))}}))
    return merged


def against(rows: list[Row], rivals: list[str], measure: Measure = seconds) -> list[Lead]:
    """The method's lead over each rival on each program."""
    return [lead for name in rivals
            for lead in leads(where(rows, algorithm=METHOD), where(rows, algorithm=name), measure)]


def score(tally: Tally) -> str:
    return f"{tally.met} of {tally.judged}"


def why_slower(programs: list[Row], rows: list[Row], way: str) -> str:
    steps = {split: sum(map(column("counter.work"), own)) for split, own in by(
        where(rows, algorithm="karp", status="ok"), "option.split").items()}
    if way == WAYS["1"] and steps.get("0", 0) > 2 * steps.get("1", math.inf):
        return ("Components are small, which helps the rivals most. On whole graphs, Karp's "
                f"algorithm takes {rough(steps['0'] / steps['1'])} times the steps.")
    return "It is not that far ahead of " + listed(
        name for key, name in RIVALS.items()
        if (tally := ahead(against(programs, [key]), MUCH)).met < ALMOST_ALL * tally.judged) + "."


def both_ways(theirs: str, ours: str, tallies: dict[str, Tally], why: str) -> Finding:
    verdicts = {way: tally.verdict(ALMOST_ALL) for way, tally in tallies.items()}
    return Finding(theirs, ours.format(listed(
        f"{score(tally)} cases on {way}" for way, tally in tallies.items())), verdicts, why)


def findings(report: Report, ways: dict[str, list[Row]], rows: list[Row]) -> None:
    for way, programs in ways.items():
        found = against(programs, [*RIVALS])
        wins, much = ahead(found), ahead(found, MUCH)
        report.findings.append(Finding(
            "Figure 5: their method has a “much smaller running time than each other algorithm, in "
            "almost all cases”" if not report.findings else "The same claim",
            f"On **{way}** it wins {score(wins)} cases and loses {wins.missed}. It is at least "
            f"{MUCH} times as fast in {much.met}.", {"": much.verdict(ALMOST_ALL)},
            why_slower(programs, rows, way)))
    report.findings.append(both_ways(
        "It needs less memory than all but Lawler, Burns and Madani", "That is so in {}.",
        {way: ahead(against(programs, [*LARGE], peak) + [
            lead for name in SMALL for lead in leads(
                where(programs, algorithm=name), where(programs, algorithm=METHOD), peak)])
         for way, programs in ways.items()}, "See the figure of memory below."))
    report.findings.append(both_ways(
        "Those three have a “poor performance in running time”",
        "They take at least twice its time in {}.",
        {way: ahead(against(programs, [*SMALL]), POOR) for way, programs in ways.items()},
        "Small components suit these three too."))


def span(found: list[float]) -> str:
    return f"{rough(min(found))} to {rough(max(found))} times"


def cases_won(ways: dict[str, list[Row]]) -> str:
    return listed(f"{score(ahead(against(own, [*RIVALS])))} cases on {way}"
                  for way, own in ways.items())


def brief(report: Report, ways: dict[str, list[Row]], graphs: dict[str, list[Row]],
          files: dict[str, list[Row]]) -> None:
    def over_rivals(names: list[str], measure: Measure) -> dict[str, list[float]]:
        return {way: found for way, programs in ways.items() if (found := [
            lead for name in names
            if (lead := mean_lead(against(programs, [name], measure))) > 0])}

    fastest = {way: sum(min(own, key=seconds)["algorithm"] == METHOD and all(
        row.ok or row["algorithm"] != METHOD for row in own) for own in by(where(
            programs, algorithm=[METHOD, *RIVALS]), "graph").values())
        for way, programs in ways.items()}
    if not (speeds := over_rivals([*RIVALS], seconds)):
        return
    report.brief(
        "figure5", "## Figure 5: the least mean",
        Placed("figure5-leads", "Depending on the rival, the method is " + listed(
            f"{span(own)} as fast on {way}" for way, own in speeds.items()) + "."),
        Placed("figure5", "The method is the fastest of the seven in " + listed(
            f"{count} of {len(by(ways[way], 'graph'))} programs on {way}"
            for way, count in fastest.items()) + "."))
    if sizes := [lead for own in over_rivals([*LARGE], peak).values() for lead in own]:
        report.brief("figure5", Placed(
            "figure5-memory", f"{listed(LARGE.values())} need {span(sizes)} the method's memory, "
            "on average."))
    said = ["The paper's mean per program gives the slowest graphs the most weight. Counted per "
            f"graph, the method wins {cases_won(graphs)}."]
    if files:
        said.append("On the control-flow graphs from `DATA`, which count in no verdict, it wins "
                    f"{cases_won(files)}.")
    howard, lawler = (times(against(ways.get(WAYS["1"], []), [name]), inverse=True)
                      for name in ("howard", "lawler"))
    if howard and lawler:
        said.append(f"Howard's algorithm, which the paper leaves out, is {howard} as fast as the "
                    f"method on components. Lawler's is {lawler} as fast once we tune it.")
    report.brief("figure5", " ".join(said))


def differences(report: Report, rows: list[Row]) -> None:
    own = where(rows, algorithm=METHOD, status="ok")
    share = geometric_mean(row.number("phase.decomposition") / row.number("phase.total")
                           for row in own if row.number("phase.decomposition"))
    most = max(len(by(methods, "file")) for methods in by(rows, "group").values())
    draws = len(by(rows, "setting.seed"))
    report.brief("differences", (
        "- **Figure 5, graphs.** They extracted theirs from the DaCapo programs with the tool "
        "Soot. Ours come from Debian's versions, with a node per instruction. Of each program's "
        f"methods with 500 to 1,300 nodes and a cycle we take up to {most}, and draw their weights "
        f"{'once' if draws == 1 else f'{draws} times'}.\n"
        "- **Figure 5, code.** They measured memory with a Java tool. We use C++ and exact "
        "fractions, and take the heap's peak. Burns's and Lawler's algorithms are not adapted to "
        "the mean.\n"
        f"- **Figure 5, method** (`{METHOD}`). They stop when an optimal cycle is “discovered”, "
        "and do not say how they know. We prove it by a further pass over the graph. Each pass "
        "ends at the first negative cycle, and the search starts from the range of the weights. "
        "The time includes arranging the graph as a tree"
        + f", which is {share:.0%} of it" * (share > 0) + "."))


def lead_table(report: Report, columns: dict[str, list[Row]]) -> None:
    def cell(found: list[Lead]) -> str:
        tally = ahead(found)
        return (f"{short(mean_lead(found))} ({tally.met} / {tally.tied} / {tally.missed})"
                if tally.judged else "")

    report.table("figure5-leads", ["rival", *columns], [
        [name, *cells] for name in (*RIVALS, *OTHERS)
        if any(cells := [cell(against(own, [name])) for own in columns.values()])],
        f"The lead of `{METHOD}`, and in brackets on how many programs (or files) it is ahead, "
        "tied and behind. The first six rivals are the paper's. *Only the method splits* is a "
        "third reading of the paper, whose Remark 5 splits the graph for its own method. A "
        "*closed* graph has an arc from each exit to the entry, which makes one large component of "
        "many small ones.")


def build(results: Results, report: Report) -> None:
    if not (rows := own_rows(results, "figure5")):
        return
    report.heading("treewidth", "Minimum mean on control-flow graphs", paper="treewidth")
    report.lead_in(
        f"`{METHOD}` is the paper's method, and `lawler-textbook` its rival Lawler. "
        "`treewidth-stack` and `treewidth-bisect` go on searching until one fraction is left, and "
        "the latter records its sweep over the graph once and replays it. `lawler` has a better "
        "Bellman-Ford.")
    extracted = where(rows, family="shipped", **{"setting.closed": "0"})

    def by_way(own: list[Row], key: str) -> dict[str, list[Row]]:
        return {way: merged for split, way in WAYS.items() if against(
            merged := means(where(own, **{"option.split": split}), key), [*RIVALS])}

    ways, files = by_way(extracted, "group"), by_way(where(rows, family="data"), "file")
    if not ways:
        return report.brief("missing", f"Figure 5, which needs rows of `{METHOD}` and its rivals")
    findings(report, ways, extracted)
    brief(report, ways, by_way(extracted, "file"), files)
    differences(report, extracted)
    lead_table(report, ways | {
        "only the method splits": where(ways.get(WAYS["1"], []), algorithm=METHOD) + where(
            ways.get(WAYS["0"], []), algorithm=RIVALS),
        "closed graphs": means(where(rows, family="shipped", **{"setting.closed": "1"})),
        **{f"files, {way}": own for way, own in files.items()}})
