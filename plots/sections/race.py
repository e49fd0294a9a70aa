"""auto against the libraries."""
from plots import charts
from plots.measures import column, geometric_mean, short, speedups
from plots.report import Report
from plots.results import Results, Row, by, where

PEERS = ["lemon-howard", "boost-howard"]


def generated(report: Report, rows: list[Row]) -> None:
    table = []
    for label, own in by(rows, "label").items():
        repeated, first = [], []
        for family, members in by(own, "family").items():
            repeated.append(geometric_mean(speedups(members, "auto", PEERS)))
            first.append(geometric_mean(
                speedups(members, "auto", PEERS[:1] if label != "ratio" else PEERS,
                         column("first_seconds"))))
            milliseconds = geometric_mean(1e3 * row.seconds
                                          for row in where(members, algorithm="auto"))
            table.append([label, family, short(milliseconds), short(repeated[-1]),
                          short(first[-1])])
        table.append([label, "geometric mean", "", short(geometric_mean(repeated)),
                      short(geometric_mean(first))])
    report.table("race", ["race", "family", "auto (ms)", "speed-up", "first solve"], table,
                 f"The speed-up of `auto` at about {rows[0]['setting.n']} nodes over the faster "
                 "library with a right answer, and over LEMON (for ratio, Boost) on the first "
                 "solve of a new process. A timeout counts as its limit.")


def build(results: Results, report: Report) -> None:
    rows, real, scale = results.take("race"), results.take("race-real"), results.take("race-scale")
    if rows or real or scale:
        report.heading("auto against the libraries")
    if rows:
        generated(report, rows)
    everyone = {row["algorithm"] for row in real} - {"auto"}
    report.table("race-real", ["graphs", "speed-up over the libraries", "least over any other"], [
        [label, short(geometric_mean(speedups(own, "auto", PEERS))),
         short(min(speedups(own, "auto", everyone), default=float("nan")))]
        for label, own in by(real, "label").items()],
        "`auto` on other graphs: the geometric mean, and the worst single case.")
    sizes = where(scale, family="random", status="ok")
    if sizes:
        figure, axes = charts.panels()
        charts.lines(axes[0], sizes, column("nodes"), "nodes",
                     lambda row: 1e9 * row.seconds / row.number("arcs"), "time per arc (ns)")
        axes[0].plot([row.number("nodes") for row in sizes],
                     [1e9 * row.number("pass_seconds") / row.number("arcs") for row in sizes],
                     "--", color="grey", label="one plain pass")
        charts.legend(figure, axes)
        report.figure("auto-scale", figure, "Time per arc on random graphs of degree 4.")
    report.table("race-threads", ["graph", "threads", "seconds"], [
        [row["instance"], row["threads"], short(row.seconds)]
        for row in where(scale, family="islands")], "Values per node, with many components.")
