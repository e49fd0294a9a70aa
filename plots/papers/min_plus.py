"""The min-plus algorithms and their kernel."""
from fractions import Fraction

from ..engine.declaration import read_declarations
from ..engine.publish import Publisher
from ..engine.selection import select
from ..judging.claims import Tally, judged, not_tested
from ..judging.growth import Axis, Bound, growth, slope
from ..judging.leads import ahead, bounded_mean, leads
from ..measures import column, short
from ..report import Report
from ..results import Results, Row, by, where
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
    def rate(own: list[Row], method: str, threads: str) -> float:
        found = where(own, method=method, threads=threads)
        return max(found, key=column("n")).number("operations_per_second") / 1e9

    report.table("kernel", [
        "bits per integer", "triple loop", "kernel", "registers only", "kernel / registers",
        "two threads: kernel", "two threads: registers"], [
        [bits, *(short(rate(own, method, "1"))
                 for method in ("triple loop", "kernel", "registers only")),
         f"{rate(own, 'kernel', '1') / rate(own, 'registers only', '1'):.0%}",
         *(short(rate(own, method, "2") / rate(own, method, "1"))
           for method in ("kernel", "registers only"))]
        for bits, own in by(rows, "lane_bits").items()],
        f"The kernel at n = {max(map(column('n'), rows)):.0f}, in 10^9 add-and-min operations per "
        "second, for integers of each width. *Triple loop* is the plain product, and *registers "
        "only* the same instructions without any memory, which no kernel can pass. The last two "
        "columns are the gain from a second thread. `kernel.csv` has the other sizes.")


def product_rows(results: Results) -> list[Row]:
    """The rows of product.csv, as if each method were an algorithm."""
    return [Row(row.cells | {"algorithm": row["method"], "status": "ok"}
                | dict.fromkeys(("nodes", "setting.n", "instance", "graph"), row["n"]))
            for row in results.experiments.get("product", []) if row["multiplications"]]


def ring_product(report: Report, rows: list[Row]) -> None:
    """Its multiplications are 7^k by construction, so only its time says anything. The quadratic
    interpolation flattens even the schoolbook product's slope, so that is the one to beat."""
    slopes = {name: found for name in ("strassen", "schoolbook")
              if (found := slope(where(rows, algorithm=name), Bound(3)))}
    pairs = [[found.fitted for found in slopes.values()]] if len(slopes) == 2 else []
    report.claim(judged(
        "The product of matrices with small entries takes a subcubic time",
        "the slope's interval lies below 3, and below that of the cubic schoolbook product",
        Tally.of(True if own.high < min(3, cubic.low) else False if own.low >= 3 else None
                 for own, cubic in pairs),
        "; ".join(f"{name} {found}" for name, found in slopes.items())))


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


def draw_product(results: Results, publisher: Publisher) -> None:
    if rows := product_rows(results):
        figure, = read_declarations(PRODUCT_FIGURE, __name__)
        publisher.report.heading("min-plus", "")
        publisher.publish(figure, select(figure, rows))


def build(results: Results, report: Report) -> None:
    dense, rates = own_rows(results, "min-plus"), results.experiments.get("kernel", [])
    errors = where(own_rows(results, "approximation"), algorithm="zwick")
    products = product_rows(results)
    if not (dense or rates or errors or products or own_rows(results, "rivals")):
        return
    report.heading("min-plus", "Min-plus algorithms", paper="approximation")
    sizes = where(dense, label="n")
    if dense:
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
        claim = report.claim(keeps_bound(
            "Theorem 13: the value is at most a factor 1 + epsilon above the optimum",
            errors + where(dense, algorithm=("zwick", "zwick-ring")), from_above=True))
        report.gist("min-plus", "Their estimate of the least mean keeps to its promised error in "
                    f"{claim.score} runs, so that claim {claim.outcome}.")
        rounding(report, errors)
    tally = ahead(leads(where(sizes, algorithm="zwick"), where(sizes, algorithm="karp")))
    if tally.judged:
        report.gist("min-plus", f"Against Karp's exact method it {tally.wins('races')}.")
    if products:
        ring_product(report, products)
    if where(rates, method="kernel"):
        kernel(report, rates)
    report.claim(not_tested("Theorem 13's time with the best known matrix product",
                            "ours is Strassen's, with the exponent 2.81"))
