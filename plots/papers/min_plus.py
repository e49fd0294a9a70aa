"""The min-plus algorithms and their kernel."""
from fractions import Fraction

from ..judging.claims import not_tested
from ..judging.growth import Axis, Bound, growth
from ..judging.leads import bounded_mean, leads, mean_lead
from ..measures import column, rough, short
from ..report import Placed, Report
from ..results import Results, Row, by, relative_error, where
from ..shipped import own_rows
from .approximations import keeps_bound

PRODUCT_FIGURE = """
[[figures]]
name = "ring-product"
y = ["multiplications", "seconds"]
slopes = 4
labels = { x = "rows", strassen = "Strassen", schoolbook = "Schoolbook" }
caption = '''One min-plus square of a matrix of zeros and ones, as `zwick-strassen` finds it: three
products modulo a prime, with blocks of 128 rows multiplied the schoolbook way. The time includes
the interpolation, which is quadratic.'''
"""


def kernel(report: Report, rows: list[Row]) -> None:
    def rate(own: list[Row], method: str, threads: str = "1") -> float:
        """The best of the sizes, since whatever disturbs a measurement lowers it."""
        return max(map(column("operations_per_second", 1e-9),
                       where(own, method=method, threads=threads)))

    def share(own: list[Row]) -> str:
        found = rate(own, "kernel") / rate(own, "registers only")
        return f"{found:.0%}" if found <= 1 else "unknown: the loop was disturbed"

    report.table("kernel", [
        "bits per integer", "triple loop", "kernel", "registers only", "kernel / registers",
        "two threads: kernel", "two threads: registers"], [
        [bits, *(short(rate(own, method))
                 for method in ("triple loop", "kernel", "registers only")),
         share(own), *(short(rate(own, method, "2") / rate(own, method))
                       for method in ("kernel", "registers only"))]
        for bits, own in by(rows, "lane_bits").items()],
        "The kernel of the min-plus product, in 10^9 add-and-min operations per second, at the "
        "best of the sizes in `kernel.csv`. *Triple loop* is the plain product, and *registers "
        "only* is a loop of the same instructions without any memory. The last two columns are the "
        "gain from a second thread.")


def product_rows(results: Results) -> list[Row]:
    """The rows of product.csv, as if each method were an algorithm."""
    return [Row(row.cells | {"algorithm": row["method"], "status": "ok"}
                | dict.fromkeys(("nodes", "setting.n", "instance", "graph"), row["n"]))
            for row in results.experiments.get("product", []) if row["multiplications"]]


def rounding_share(row: Row) -> Fraction:
    """The method divides by 1 - epsilon/7 at the end. What error is left is that of the rounding,
    and of stopping at t arcs."""
    inner = Fraction(row["option.epsilon"]) / 7
    return abs(Fraction(row["value"]) * (1 - inner) / Fraction(row["optimum"]) - 1) / inner


def rounding(report: Report, rows: list[Row]) -> None:
    if shares := [rounding_share(row) for row in where(rows, status="ok")
                  if row["optimum"] not in ("", "none", "0")]:
        report.comment(
            "The method divides its estimate by 1 - epsilon/7, whatever the graph. Without that "
            f"fixed factor, its error is at most {float(max(shares)):.1%} of epsilon/7 in these "
            "runs. Lemma 9 bounds the rounding of walks of t arcs, whose weights the rows do not "
            "have, so it gets no verdict.")


def brief(report: Report, rows: list[Row]) -> None:
    ours = where(rows, algorithm="zwick", status="ok")
    last = max(ours, key=column("nodes"), default=None)
    lead, howard = (mean_lead(leads(filter(None, [last]), where(rows, algorithm=name)))
                    for name in ("karp", "lemon-howard"))
    if not last or not lead > 0:
        return
    report.brief(
        "theory", "Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin (2014) estimate the "
        "least mean by multiplying matrices. Their bound needs fast matrix products, which pay at "
        "no size that we can run, so this figure has ordinary ones.",
        Placed("zwick-time", f"Our experiment: at {last['nodes']} nodes the estimate is "
               f"{rough(lead)} times as fast as Karp's exact algorithm"
               + (f", and Howard's is {rough(1 / howard)} times as fast as the estimate"
                  if howard > 0 else "")
               + f". The error is at most {float(max(map(relative_error, ours))):.1%}, where "
               f"{last.number('option.epsilon'):.0%} is allowed."))


def build(results: Results, report: Report) -> None:
    dense, rates = own_rows(results, "min-plus"), results.experiments.get("kernel", [])
    errors = where(own_rows(results, "approximation"), algorithm="zwick")
    products = product_rows(results)
    if not (dense or rates or errors or products or own_rows(results, "rivals")):
        return
    report.heading("min-plus", "Min-plus algorithms", paper="approximation")
    sizes = where(dense, label="n")
    if dense:
        brief(report, sizes)
        report.table("zwick-speed-up", ["nodes", "over karp", "over min-plus", "over auto"], [
            [nodes, *(bounded_mean(leads(ours, where(own, algorithm=other)))
                      for other in ("karp", "min-plus", "auto"))]
            for nodes, own in by(sizes, "nodes").items()
            if (ours := where(own, algorithm="zwick"))],
            "Does the approximation win? The lead of `zwick` on complete graphs; below 1 it is "
            "slower.")
        report.growth(growth("Theorem 13", "zwick", where(dense, label="W", algorithm="zwick"),
                             Bound(3, x=Axis("log W", column("setting.bits"), "setting.bits"))))
        report.growth(growth("Section 3", "min-plus", where(sizes, algorithm="min-plus"),
                             Bound(3, 1)))
    if errors:
        report.claim(keeps_bound(
            "Theorem 13: the value is at most a factor 1 + epsilon above the optimum",
            errors + where(dense, algorithm=("zwick", "zwick-ring")), from_above=True))
        rounding(report, errors)
    report.derived.append(("min-plus", PRODUCT_FIGURE, products))
    if where(rates, method="kernel"):
        kernel(report, rates)
    report.claim(not_tested("Theorem 13's time with the best known matrix product",
                            "ours is Strassen's, with the exponent 2.81"))
