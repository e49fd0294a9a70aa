"""Tables 2 and 3 of the treewidth paper, and its theorems on space and approximation."""
import math
from fractions import Fraction

from ..judging.claims import Tally, judged, not_tested
from ..judging.growth import LOG_NODES, MEMORY, WORK, Axis, Bound, growth
from ..judging.leads import bounded_mean, leads
from ..measures import column, short
from ..report import Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows
from .approximations import keeps_bound
from .control_flow import METHOD, RIVALS

TESTS = Axis("tests", column("counter.tests"))
LARGE_GRAPH = 1000
# Each round of these two looks at every arc.
STEPS = {
    "burns": Axis(WORK.name, lambda row: row.number("counter.iterations") * row.number("arcs")),
    "hartmann-orlin": Axis(WORK.name, lambda row: row.number("counter.rows") * row.number("arcs"))}
FOR_RATIOS = {"burns": Bound(3), "lawler": Bound(2, 1), "lawler-textbook": Bound(2, 1)}
MEAN_TIME = {**dict.fromkeys([METHOD, "treewidth", "treewidth-approx"], Bound(1, 1)),
             "orlin-ahuja": Bound(1.5, 1), **FOR_RATIOS,
             **dict.fromkeys(["karp", "madani", "dasdan-gupta", "hartmann-orlin"], Bound(2))}
MEAN_SPACE = {
    **dict.fromkeys(["treewidth", "treewidth-approx", "madani", "burns", "lawler"], Bound(1)),
    **dict.fromkeys(["karp", "dasdan-gupta", "hartmann-orlin"], Bound(2))}
RATIO_TIME = {"treewidth": Bound(1, 1), **FOR_RATIOS}


def bits_of_answer(row: Row) -> float:
    value = Fraction(row["value"])
    return math.log2(max(abs(value.numerator * value.denominator), 2))


def tables(report: Report, rows: list[Row]) -> None:
    mean, ratio = where(rows, problem="mean"), where(rows, label="ratio")
    for source, own, bounds in (("Tables 2 and 3, mean", mean, MEAN_TIME),
                                ("Table 2, ratio", ratio, RATIO_TIME)):
        for name, bound in bounds.items():
            report.growth(growth(source, name, where(own, algorithm=name), bound,
                                 steps=STEPS.get(name, WORK)))
    for name, bound in MEAN_SPACE.items():
        report.growth(growth("Table 3, space", name, where(mean, algorithm=name), bound, MEMORY))
    report.growth(growth("Theorem 2, MinCycle", "treewidth",
                         where(rows, label="min-cycle", algorithm="treewidth"), Bound(1)))
    for source, name in (("Theorem 6", "treewidth"), ("The same search, exact_search=1", "lawler")):
        report.growth(growth(source, name, where(rows, label="bits", algorithm=name),
                             Bound(1, x=Axis("log ab", bits_of_answer, "setting.bits")), TESTS))


def span(rows: list[Row], counter: str) -> str:
    values = [value for row in rows if (value := row.number("counter." + counter))]
    return " to ".join(dict.fromkeys(short(end(values)) for end in (min, max))) if values else ""


def races(report: Report, rows: list[Row]) -> None:
    report.lead_in(
        "The paper has no experiment on growth, so these are ours. A `program` is like a "
        "control-flow graph, and has short optimal cycles. A `band` is a ring with arcs to the "
        "next few nodes, and a `necklace` a ring of small blocks; their optimal cycles go round "
        "the whole ring. Hartmann-Orlin stops as soon as it can prove a cycle optimal, which is "
        "early where that cycle is short.")
    large = [row for row in rows if row.number("nodes") >= LARGE_GRAPH]
    for name, own, methods, rivals in (
            ("mean", where(large, problem="mean"), [METHOD, "treewidth-bisect"],
             [*RIVALS, "lawler", "auto"]),
            ("ratio", where(large, label="ratio"), ["treewidth-stack", "treewidth"],
             ["burns", "lawler-textbook", "lawler"])):
        report.table(
            "treewidth-leads" + "-ratio" * (name == "ratio"),
            ["family", "arcs of the optimal cycle", "method", *rivals],
            [[family, span(members, "cycle_arcs"), method, *(
                bounded_mean(leads(ours, where(members, algorithm=rival))) for rival in rivals)]
             for family, members in by(own, "family").items() for method in methods
             if (ours := where(members, algorithm=method))],
            f"The lead over each rival on the minimum {name} of graphs of 1,000 nodes or more. "
            "Each rival counts on the graphs on which it ran.")


def approximation(report: Report, rows: list[Row]) -> None:
    for label, kind in (("program", "negative means"), ("positive means", "positive means"),
                        ("small means", "means of 1/n and -1/n"), (("n", "W"), "growing n and W")):
        if own := where(rows, label=label):
            report.claim(keeps_bound(f"Theorem 7: the error is at most epsilon ({kind})", own))
    signs = [Row(row.cells | {"sign": ("negative" if row["value"].startswith("-") else "positive")
                              + " means"}) for row in where(rows, label="n")]
    report.growth(growth("Theorem 7", "treewidth-approx", signs, Bound(1, x=Axis(
        "log(n/epsilon)", lambda row: math.log2(row.number("nodes") / row.number("option.epsilon"))
    )), TESTS, "sign"))
    sweeps = [list(map(TESTS.of, own)) for own in group(
        where(rows, label="W", status="ok"), lambda row: (row["family"], row["setting.seed"])
    ).values() if len(own) > 1]
    if sweeps:
        report.claim(judged(
            "Theorem 7: the approximation's tests do not depend on W",
            "at most 2 tests apart over all sizes of the weights, per family and seed",
            Tally.of(max(tests) - min(tests) <= 2 for tests in sweeps),
            span(where(rows, label="W"), "tests") + " tests"))


def space(report: Report, rows: list[Row]) -> None:
    for name, key in (("tables on the stack", "stack_height"), ("bytes of a test", "stack_bytes")):
        report.growth(growth("Theorem 2, logarithmic space", "treewidth-stack", rows,
                             Bound(1, x=LOG_NODES), Axis(name, column("counter." + key))))
    if rows:
        report.comment(
            "A table of `treewidth-stack` has an entry for each pair of a bag's nodes. So its "
            "bytes grow as log n only while the decomposition's width stays the same, and then in "
            "steps, as its array doubles. The width is " + ", and ".join(
                f"{span(own, 'width')} on `{family}`" for family, own in by(rows, "family").items())
            + ".")


def build(results: Results, report: Report) -> None:
    sizes, forms = own_rows(results, "treewidth-scaling"), own_rows(results, "treewidth-forms")
    errors = where(own_rows(results, "approximation"), algorithm="treewidth-approx")
    if not (sizes or errors or forms or own_rows(results, "treewidth-width")):
        return
    report.heading("treewidth-growth", "Growth on graphs of bounded treewidth", paper="treewidth")
    if sizes:
        races(report, sizes)
        tables(report, sizes)
    if errors:
        approximation(report, errors)
    if forms:
        space(report, where(forms, label="space", algorithm="treewidth-stack"))
    report.claim(not_tested(
        "Corollaries 2 and 3: the whole problem in logarithmic space",
        "it needs a decomposition that is recomputed at every move"))
