"""Minimum ratio, and what parametric search costs and buys."""
import statistics

from plots import charts, claims, papers
from plots.measures import column, geometric_mean, short, speedups
from plots.report import Report
from plots.results import Results, Row, by, group, where

HITTING = ["hitting-set-random", "hitting-set-greedy"]
PARAMETRIC = ["megiddo", *HITTING, "treewidth-parametric"]


def mean_of(rows: list[Row], key: str) -> float:
    return statistics.fmean([row.number(key) for row in rows if row.ok] or [float("nan")])


def sizes(report: Report, rows: list[Row]) -> None:
    figure, axes = charts.panels(2, height=3.2, same_y=True)
    for each, label in zip(axes, ("random", "dense")):
        charts.lines(each, where(rows, label=label), column("nodes"), "nodes", title=label)
    charts.legend(figure, axes)
    report.figure("ratio", figure, "Minimum ratio on sparse and on complete graphs. A cross is a "
                  "timeout; the treewidth methods refuse graphs that are too wide.")
    general = where(rows, label=("random", "dense", "data"))
    report.table("ratio-hitting-sets", ["against", *HITTING], [
        [other, *(short(geometric_mean(speedups(general, name, [other]))) for name in HITTING)]
        for other in ("megiddo", "lawler", "young-tarjan-orlin", "auto")],
        "Do the hitting sets pay off? Their speed-up as a geometric mean; below 1 they are slower.")
    report.table("ratio-large", ["graph", "algorithm", "threads", "seconds"], [
        [row["instance"], row["algorithm"], row["threads"],
         short(row.seconds) if row.ok else row["status"]]
        for row in where(rows, label=("large random", "sparse 256", "program"))],
        "Larger graphs, two threads, and the two treewidth methods as size and weights grow.")
    claims.growth(report, "On bounded treewidth the time is nearly linear",
                  where(rows, label="program"), {"treewidth-parametric": 1})


def sparse(report: Report, rows: list[Row]) -> None:
    figure, axes = charts.panels()
    charts.lines(axes[0], rows, column("nodes"), "nodes", slopes=True)
    charts.legend(figure, axes)
    report.figure("parametric-growth", figure, "The parametric searches on sparse random graphs, "
                  "with fitted slopes. On a few hundred nodes the paper's constants put most "
                  "nodes into the random hitting set, and the bounds' logarithms still count.")
    claims.growth(report, "On sparse graphs the hitting sets take time m^(3/4) n^(3/2)", rows,
                  dict.fromkeys(HITTING, 2.25))
    largest = where(rows, nodes=max(rows, key=column("nodes"))["nodes"])
    report.claim("There they improve on Megiddo's algorithm", "faster, at the largest size",
                 [won for name in HITTING for won in claims.wins(largest, name, ["megiddo"])],
                 "speed-up of " + ", ".join(
                     f"{name} {short(geometric_mean(speedups(largest, name, ['megiddo'])))}"
                     for name in HITTING), 0.9)


def weights(report: Report, rows: list[Row]) -> None:
    figure, axes = charts.panels(2)
    bits = column("setting.bits")
    charts.lines(axes[0], rows, bits, "bits per weight")
    charts.lines(axes[1], rows, bits, "bits per weight", column("counter.tests"), "tests")
    for each in axes:
        each.set_xscale("linear")
    axes[1].set(yscale="linear", ylim=(0, None))
    charts.legend(figure, axes)
    report.figure("ratio-weights", figure, "Time and negative-cycle tests as the weights grow. "
                  "`treewidth` and `lawler` bisect, and are here for contrast. The others' time "
                  "steps up where they need wider integers.")
    growth = {}
    for name, own in by(where(rows, status="ok"), "algorithm").items():
        ends = sorted(group(own, bits).items())
        growth[name] = mean_of(ends[-1][1], "counter.tests") / mean_of(ends[0][1], "counter.tests")
    report.claim("The parametric searches do not depend on the weights' size",
                 "at most 1.5 times the tests at the most bits as at the fewest",
                 [growth[name] <= 1.5 for name in PARAMETRIC if name in growth],
                 ", ".join(f"{name} {growth[name]:.2f}" for name in PARAMETRIC if name in growth))


def hops(report: Report, rows: list[Row]) -> None:
    constant = max((row["option.c"] for row in rows if row["option.c"]), key=float, default="")
    shown = where(rows, **{"option.c": ("", constant)})
    figure, axes = charts.panels(2)
    limit = column("option.h")
    charts.lines(axes[0], shown, limit, "hop limit h", column("counter.hitting_set"),
                 "nodes in the hitting set")
    charts.lines(axes[1], shown, limit, "hop limit h", column("counter.work"), "comparisons")
    charts.legend(figure, axes)
    report.figure("hop-limit", figure, f"The hitting sets against the hop limit on tori of "
                  f"{rows[0]['nodes']} nodes; the random one with c = {constant or 1}.")
    counters = ["hitting_set", "redraws", "batches", "work"]
    settings = group(rows, lambda row: (row["algorithm"], row["option.c"], limit(row)))
    report.table("hop-limit", ["algorithm", "c", "h", *counters], [
        [name, c, short(h), *(short(mean_of(own, "counter." + key)) for key in counters)]
        for (name, c, h), own in sorted(settings.items())], "All settings, as means over seeds.")


def build(results: Results, report: Report) -> None:
    ratio, parametric = results.take("ratio"), results.take("parametric")
    if ratio or parametric:
        report.heading("Minimum ratio and parametric search", papers.PARAMETRIC)
    if ratio:
        sizes(report, ratio)
    for label, part in (("n", sparse), ("bits", weights), ("hops", hops)):
        if where(parametric, label=label):
            part(report, where(parametric, label=label))
