"""Figure 6, and the other experiments on the minimum initial credit."""
from plots import charts, claims, papers
from plots.measures import column, geometric_mean, short, slope, speedups
from plots.report import Report
from plots.results import Results, Row, by, group, where

BOUYER = ["bouyer", "bouyer-optimized"]
PAPER = [*BOUYER, "decision-energy", "zero-energy", "treewidth"]
NODES = column("nodes")


def figure6(report: Report, rows: list[Row]) -> None:
    families = by((row for row in rows if row["family"] != "data"), "family")
    for name, algorithms, text in (
            ("figure6", [*BOUYER, "zero-energy"], "Figure 6: time against size, with the weights "
             "shifted by the minimum mean. A cross is a timeout."),
            ("figure6-all", [*PAPER, "auto"], "The same with the other algorithms. The line of "
             "`treewidth` ends where the graphs grow too wide for it.")):
        figure, axes = charts.panels(len(families), same_y=True)
        for each, (family, own) in zip(axes, families.items()):
            charts.lines(each, where(own, algorithm=algorithms), NODES, "nodes", title=family)
        charts.legend(figure, axes)
        report.figure(name, figure, text)
    report.table("credit-files", ["file", *PAPER, "auto"], [
        [name, *(short(row.seconds) if row.ok else row["status"]
                 for algorithm in [*PAPER, "auto"] for row in where(own, algorithm=algorithm))]
        for name, own in by(where(rows, family="data"), "instance").items()
        if len(own) == len(PAPER) + 1], "Seconds on real files, in the same set-up.")

    large = [row for row in rows if NODES(row) >= 256]
    ratios = speedups(large, "zero-energy", BOUYER)
    report.claim("The new credit algorithm is orders of magnitude faster than Bouyer et al.",
                 "100 times the better form, from 256 nodes",
                 claims.wins(large, "zero-energy", BOUYER, factor=100),
                 f"geometric mean at least {short(geometric_mean(ratios))}", 0.9)
    pairs = [(slope(where(own, algorithm="zero-energy"), NODES),
              slope(where(own, algorithm="bouyer-optimized"), NODES)) for own in families.values()]
    report.claim("It also scales better", "lower slope than the optimized form, per family",
                 [ours < theirs for ours, theirs in pairs if theirs > 0])
    claims.growth(report, "Table 1: time for credits on general sparse graphs",
                  where(rows, family="random"),
                  {"bouyer": 4, "decision-energy": 3, "zero-energy": 3})


def scaling(report: Report, rows: list[Row]) -> None:
    figure, axes = charts.panels(2)
    charts.lines(axes[0], where(rows, label="k"), column("setting.k"), "nodes of credit 0",
                 title="Random graphs")
    charts.lines(axes[1], where(rows, label="program"), NODES, "nodes", title="Program-like graphs")
    charts.legend(figure, axes)
    report.figure("credit-scaling", figure,
                  "Left: time against the number k of zero-credit nodes. Right: against size.")
    claims.growth(report, "Table 1: time for credits on bounded treewidth",
                  where(rows, label="program"), {"treewidth": 1})
    claims.growth(report, "The time grows linearly with the number of zero-credit nodes",
                  where(rows, label="k"), {"zero-energy": 1}, size="setting.k")
    sets = {f"{label} zero-credit nodes, {family}": own for (label, family), own in group(
        where(rows, label=("few", "many")), lambda row: (row["label"], row["family"])).items()}
    sets["all of the above"] = where(rows, label=("few", "many"))
    sets["closed control-flow graphs"] = where(rows, label="cfg")
    sets["large street grid"] = where(rows, label="streets")
    report.table("credit-auto", ["graphs", "auto's speed-up", "auto's time in Dijkstra runs"], [
        [name, short(geometric_mean(speedups(own, "auto", PAPER))),
         short(geometric_mean(row.seconds / row.number("dijkstra_seconds")
                              for row in where(own, algorithm="auto", status="ok")))]
        for name, own in sets.items() if own],
        "`auto` against the faster of `zero-energy` and `treewidth` on each instance, as geometric "
        "means. A timeout counts as its limit.")


def build(results: Results, report: Report) -> None:
    shifted, sizes = results.take("figure6"), results.take("credit-scaling")
    if shifted or sizes:
        report.heading("Minimum initial credit", papers.TREEWIDTH)
    if shifted:
        figure6(report, shifted)
    if sizes:
        scaling(report, sizes)
