"""The min-plus algorithms and their kernel."""
from plots import charts, claims, papers
from plots.measures import column, short, speedups
from plots.report import Report
from plots.results import Results, Row, by, group, where


def kernel(report: Report, rows: list[Row]) -> None:
    def rate(own: list[Row], method: str, threads: str) -> float:
        found = where(own, method=method, threads=threads)
        return max(found, key=column("n")).number("operations_per_second") / 1e9

    report.table("kernel", [
        "lane bits", "triple loop", "kernel", "registers only", "kernel / registers",
        "two threads: kernel", "two threads: registers"], [
        [bits, *(short(rate(own, method, "1"))
                 for method in ("triple loop", "kernel", "registers only")),
         f"{rate(own, 'kernel', '1') / rate(own, 'registers only', '1'):.0%}",
         *(short(rate(own, method, "2") / rate(own, method, "1"))
           for method in ("kernel", "registers only"))]
        for bits, own in by(rows, "lane_bits").items()],
        f"The kernel at n = {max(map(column('n'), rows)):.0f}, in 10^9 add-and-min operations per "
        "second, and the gain from a second thread. `kernel.csv` has the other sizes.")


def build(results: Results, report: Report) -> None:
    dense, rates = results.take("min-plus"), results.take("kernel")
    errors = where(results.take("approximation"), algorithm="zwick")
    if dense or rates or errors:
        report.heading("Min-plus algorithms", papers.APPROXIMATION)
    if dense:
        figure, axes = charts.panels(2)
        charts.lines(axes[0], where(dense, label="n"), column("nodes"), "nodes")
        charts.lines(axes[1], where(dense, label="W"), column("setting.bits"), "bits per weight")
        axes[1].set_xscale("linear")
        charts.legend(figure, axes)
        report.figure("min-plus", figure, "Minimum mean on complete graphs, with epsilon = 0.1: "
                      "against size, and against the weights. A cross is a timeout.")
        report.table("zwick-speed-up", ["nodes", "over karp", "over min-plus", "over auto"], [
            [nodes, *(short(ratio) for other in ("karp", "min-plus", "auto")
                      for ratio in speedups(own, "zwick", [other]) or [float("nan")])]
            for nodes, own in by(where(dense, label="n"), "nodes").items()
            if where(own, algorithm="zwick")],
            "Does the approximation win? The speed-up of `zwick`; below 1 it is slower.")
        claims.growth(report, "The approximation's time grows at most with the cube of log W",
                      where(dense, label="W"), {"zwick": 3}, size="setting.bits")
    if errors:
        claims.keeps_bound(report, "The min-plus approximation keeps its bound",
                           errors + where(dense, algorithm=("zwick", "zwick-ring")))
        report.figure("zwick-error", charts.by_epsilon(
            errors, lambda row: float(claims.relative_error(row)), column("seconds", 1e3),
            "time (ms)"), "`zwick` on complete graphs: error and time against epsilon.")
        report.table("zwick-error", ["epsilon", "greatest true error", "seconds"], [
            [f"{epsilon:g}", short(float(max(map(claims.relative_error, own)))),
             short(max(row.seconds for row in own))]
            for epsilon, own in group(errors, column("option.epsilon")).items()],
            "The worst cases of those runs.")
        report.claim("The approximation takes time n^omega", "needs a fast matrix product", [])
    if rates:
        kernel(report, rates)
