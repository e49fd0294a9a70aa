"""Minimum ratio, and what parametric search costs and buys."""
import statistics

from ..judging.claims import Tally, judged, not_tested
from ..judging.growth import LOG_NODES, Axis, Bound, growth, slope
from ..judging.leads import Lead, bounded_mean, leads, mean_lead
from ..measures import column, rough, short
from ..report import Placed, Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows

HITTING = ["hitting-set-random", "hitting-set-greedy"]
PARAMETRIC = ["megiddo", *HITTING, "treewidth-parametric"]
WORK, DEPTH = Axis("work", column("counter.work")), Axis("depth", column("counter.depth"))


def mean_of(rows: list[Row], key: str) -> float:
    return statistics.fmean([row.number(key) for row in rows if row.ok] or [float("nan")])


def share_of_nodes(row: Row) -> float:
    return row.number("counter.hitting_set") / row.number("nodes")


def sizes(report: Report, rows: list[Row]) -> None:
    general = where(rows, label=("random", "dense", "data"))

    def against(name: str, other: str) -> list[Lead]:
        return leads(where(general, algorithm=name), where(general, algorithm=other))

    report.table("ratio-hitting-sets", ["against", *HITTING], [
        [other, *(bounded_mean(against(name, other)) for name in HITTING)]
        for other in ("megiddo", "lawler", "lawler-textbook", "young-tarjan-orlin", "auto")],
        "Do the hitting sets pay off? Their lead over other algorithms on the random, complete and "
        "real graphs of the figure `ratio`; below 1 they are slower.")
    report.table("ratio-large", ["graph", "algorithm", "threads", "seconds"], [
        [row["instance"], row["algorithm"], row["threads"],
         short(row.seconds) if row.ok else row.outcome]
        for row in where(rows, label=("large random", "threads", "sparse 256", "program"))],
        "Larger graphs, two threads, and the two treewidth methods as size and weights grow.")
    report.growth(growth("Corollary 24", "treewidth-parametric", [
        Row(row.cells | {"weights": row["setting.bits"] + " bits"})
        for row in where(rows, label="program", algorithm="treewidth-parametric")],
        Bound(1, 3), kinds="weights"))


def brief(report: Report, rows: list[Row]) -> None:
    """At the largest size that Megiddo's algorithm finished, since the theorems are on growth."""
    last = max(where(rows, algorithm="megiddo", status="ok"), key=column("nodes"), default=Row({}))
    largest = where(rows, nodes=last["nodes"])
    random, greedy, lawler = (
        mean_lead(leads(where(largest, algorithm=name), where(largest, algorithm="megiddo")))
        for name in (*HITTING, "lawler-textbook"))
    if not (random > 0 and greedy > 0):
        return
    report.brief(
        "theory", "Bringmann, Hansen and Krinninger (2017) seek the least *ratio* of a cycle's "
        "cost to its time. They prove that on sparse graphs, the time of their two methods grows "
        "more slowly than that of Megiddo's.",
        Placed("parametric-time", f"Our experiment: at {last['nodes']} nodes the deterministic "
               f"method is {rough(greedy)} times as fast as Megiddo's, and the randomised one "
               f"{rough(random)} times." + f" Lawler's plain bisection is {rough(lawler)} times as "
               "fast as Megiddo's." * (lawler > 0)))


def sparse(report: Report, rows: list[Row]) -> None:
    same_test, rows = where(rows, label="same test"), where(rows, label="n")
    brief(report, rows)
    megiddo = where(rows, algorithm="megiddo")
    for name, theorem in zip(HITTING, ("Theorem 18", "Theorem 21")):
        report.growth(growth(theorem, name, where(rows, algorithm=name), Bound(2.25, 2)))
    report.growth(growth("Prior work", "megiddo", megiddo, Bound(3, 1)))

    def cells(own: list[Row]) -> list[str]:
        shares = [share_of_nodes(row) for row in own if row.ok]
        alike = where(same_test, algorithm=by(own, "algorithm"), instance=by(own, "instance"))
        return [f"{statistics.fmean(shares):.0%}" if shares else "",
                bounded_mean(leads(own, megiddo)),
                bounded_mean(leads(alike, megiddo)) if alike else ""]

    report.table("hitting-sets", ["nodes", "graphs", *(
        f"{name}: {what}" for name in ("random", "greedy")
        for what in ("share", "lead", "lead, same test"))], [
        [nodes, str(len(by(own, "instance"))),
         *(cell for name in HITTING for cell in cells(where(own, algorithm=name)))]
        for nodes, own in by(rows, "nodes").items()],
        "For each hitting set, the share of the nodes that it holds, and its lead over Megiddo's "
        "algorithm. With all nodes in it, the method would be Megiddo's. The hitting sets test a "
        "guess by Orlin and Sedeño-Noda's algorithm, as Theorem 18 does. With the *same test* they "
        "take the Bellman-Ford that Megiddo's has here.")


def weights(report: Report, rows: list[Row]) -> None:
    factors = {}
    for name, own in by(where(rows, algorithm=PARAMETRIC, status="ok"), "algorithm").items():
        ends = sorted(group(own, column("setting.bits")).items())
        if len(ends) > 1:
            factors[name] = (mean_of(ends[-1][1], "counter.tests")
                             / mean_of(ends[0][1], "counter.tests"))
    report.claim(judged(
        "The parametric searches do not depend on the size of the weights",
        "at most 1.5 times the tests at the most bits as at the fewest, per algorithm",
        Tally.of(factor <= 1.5 for factor in factors.values()),
        ", ".join(f"{name} {factor:.2f}" for name, factor in factors.items())))


def hops(report: Report, rows: list[Row]) -> None:
    limit = column("option.h")
    counters = ["hitting_set", "redraws", "depth", "work"]
    settings = group(rows, lambda row: (row["algorithm"], row["option.c"], limit(row)))
    report.table("hop-limit", ["algorithm", "c", "h", "nodes in the set", "redraws", "rounds",
                               "comparisons"], [
        [name, c, short(h), *(short(mean_of(own, "counter." + key)) for key in counters)]
        for (name, c, h), own in sorted(settings.items())],
        "The hitting sets at each hop limit h, as means over seeds. The random one takes each node "
        "with probability 3 c ln(n) / h, and is drawn again if it misses a path. A round is a "
        "batch of comparisons that do not depend on one another.")


def parallel(report: Report, rows: list[Row]) -> None:
    """At a fixed hop limit, the term n^3 / h^3 is the greatest of the work."""
    for theorem, name, work_logs, depth_logs in (("Theorem 13", "hitting-set-random", 4, 1),
                                                 ("Theorem 19", "hitting-set-parallel", 7, 11)):
        own = where(rows, algorithm=name)
        report.growth(growth(f"{theorem}, h = 8", name, own, Bound(3, work_logs), WORK))
        report.growth(growth(f"{theorem}, h = 8", name, own, Bound(depth_logs, x=LOG_NODES), DEPTH))
    own = where(rows, algorithm="hitting-set-parallel")
    if found := slope(own, Bound(1), DEPTH):
        last = max(where(own, status="ok"), key=column("nodes"))
        report.comment(
            "These rows do not show that `hitting-set-parallel` has a polylogarithmic depth. Its "
            f"depth is {short(DEPTH.of(last))} rounds on {last['nodes']} nodes, and as a power of "
            f"n it has the slope {found}. The bound of Theorem 19, log^11 n, is far above n at any "
            "size that can be run, so that staying below it says nothing. A minimum takes us log n "
            "rounds where Theorem 13 counts one.")


def build(results: Results, report: Report) -> None:
    ratio, parametric = own_rows(results, "ratio"), own_rows(results, "parametric")
    paths = own_rows(results, "parallel-paths")
    if not (ratio or parametric or paths):
        return
    report.heading("parametric", "Minimum ratio and parametric search", paper="parametric")
    if ratio:
        sizes(report, ratio)
    for label, part in ((("n", "same test"), sparse), ("bits", weights), ("hops", hops)):
        if where(parametric, label=label):
            part(report, where(parametric, label=label))
    if where(paths, label="sizes"):
        parallel(report, where(paths, label="sizes"))
    report.claim(not_tested("A subcubic time through Williams's min-plus product",
                            "it pays only at sizes that no memory holds"))
