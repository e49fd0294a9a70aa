"""The min-plus algorithms and their kernel."""
from plots.measures import column, short, speedups
from plots.papers import citations, claims
from plots.report import Report
from plots.results import Results, Row, by, group, relative_error, where
from plots.shipped import own_rows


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
    dense, rates = own_rows(results, "min-plus"), results.experiments.get("kernel", [])
    errors = where(own_rows(results, "approximation"), algorithm="zwick")
    if dense or rates or errors:
        report.heading("min-plus", "Min-plus algorithms", citations.APPROXIMATION)
    if dense:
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
        report.table("zwick-error", ["epsilon", "greatest true error", "seconds"], [
            [f"{epsilon:g}", short(float(max(map(relative_error, own)))),
             short(max(row.seconds for row in own))]
            for epsilon, own in group(errors, column("option.epsilon")).items()],
            "The worst cases of `zwick` on complete graphs.")
        report.claim("The approximation takes time n^omega", "needs a fast matrix product", [])
    if where(rates, method="kernel"):
        kernel(report, rates)
