"""The min-plus algorithms and their kernel."""
from fractions import Fraction

from ..engine.declaration import read_declarations
from ..engine.publish import Publisher
from ..engine.selection import select
from ..judging.claims import Tally, judged, not_implemented
from ..judging.growth import TIME, Axis, Bound, growth, slope
from ..judging.leads import bounded_mean, leads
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
    measures = (Axis("multiplications", column("multiplications")), TIME)
    slopes = {(name, y.name): found for name in ("strassen", "schoolbook") for y in measures
              if (found := slope(where(rows, algorithm=name), Bound(3), y))}
    for y in measures:
        own = [found.fitted for key, found in slopes.items() if key == ("strassen", y.name)]
        report.claim(judged(
            f"The product of matrices with small entries is subcubic (by its {y.name})",
            "the slope's interval lies below 3",
            Tally.of(True if high < 3 else False if low >= 3 else None for _, low, high in own),
            "; ".join(f"{name} {found}" for (name, key), found in slopes.items() if key == y.name)))


def rounding_share(row: Row) -> Fraction:
    """The method divides by 1 - epsilon/7 at the end. What error is left is that of the rounding,
    and of stopping at t arcs. Lemmas 9 and 11 allow each of them epsilon/7."""
    inner = Fraction(row["option.epsilon"]) / 7
    return abs(Fraction(row["value"]) * (1 - inner) / Fraction(row["optimum"]) - 1) / inner


def rounding(report: Report, rows: list[Row]) -> None:
    kinds = {kind: list(map(rounding_share, own)) for kind, own in by(
        (row for row in where(rows, status="ok") if row["optimum"] not in ("", "none", "0")),
        "family").items()}
    if not kinds:
        return
    report.claim(judged(
        "Lemma 9: the rounding alone errs by at most epsilon/7",
        "so does the value without the fixed factor, per run",
        Tally.of(share <= 1 for shares in kinds.values() for share in shares),
        "the greatest share of that: " + ", ".join(
            f"{kind} {float(max(shares)):.1%}" for kind, shares in kinds.items())))
    if (most := max(max(shares) for shares in kinds.values())) < 0.25:
        report.surprise("The error of the min-plus approximation is nearly all one fixed factor, "
                        f"1 / (1 - epsilon/7). Its rounding adds at most {float(most):.0%} to "
                        "that.")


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
    if dense:
        sizes = where(dense, label="n")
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
        report.claim(keeps_bound("Theorem 13: the error is at most epsilon",
                                 errors + where(dense, algorithm=("zwick", "zwick-ring"))))
        rounding(report, errors)
    if products:
        ring_product(report, products)
    if where(rates, method="kernel"):
        kernel(report, rates)
    report.claim(not_implemented("Theorem 13's time with the best known matrix product",
                                 "ours is Strassen's, with the exponent 2.81"))
