"""Figure 5, and how the treewidth algorithms grow."""
from plots import charts, claims, papers
from plots.measures import column, geometric_mean, seconds, short, speedups
from plots.report import Report
from plots.results import Results, Row, group, where

OURS = "treewidth-bisect"
BASELINES = ["karp", "madani", "burns", "lawler", "dasdan-gupta", "hartmann-orlin"]
OTHERS = ["howard", "lemon-karp", "lemon-hartmann-orlin", "lemon-howard", "boost-howard", "auto"]
FORMS = {"0": "as extracted", "1": "closed"}
NODES = column("nodes")
MEMORY_NOTE = ("The three treewidth methods share their tables, so their lines coincide. `auto` "
               "rounds large arrays up to huge pages.")


def without_decomposition(row: Row) -> float:
    return row.seconds * (1 - row.number("phase.decomposition") / (row.number("phase.total") or 1))


def figure5(report: Report, name: str, rows: list[Row], algorithms: list[str], text: str) -> None:
    figure, axes = charts.panels(1, 4, height=1.9)
    for index, (closed, form) in enumerate(FORMS.items()):
        own = sorted((row for row in rows if row["setting.closed"] == closed),
                     key=lambda row: (row["family"] != "shipped", row["group"]))
        charts.bars(axes[index], own, "group", algorithms, column("seconds", 1e6), "time (µs)")
        charts.bars(axes[2 + index], own, "group", algorithms, column("peak_bytes", 1 / 1024),
                    "peak heap (KiB)")
        axes[index].set_title(f"Time, {form}")
        axes[2 + index].set_title(f"Memory, {form}")
    charts.legend(figure, axes)
    report.figure(name, figure, text)


def control_flow(report: Report, rows: list[Row]) -> None:
    figure5(report, "figure5", rows, [OURS, *BASELINES],
            "Figure 5: mean time and memory per program, over methods of 500 to 1,300 nodes. "
            "Closing a graph adds an arc from each exit to the entry, which makes one large "
            "component of many small ones. Graphs from `DATA` go by the name of their folder.")
    figure5(report, "figure5-all", rows, [OURS, *BASELINES, *OTHERS],
            "The same with `howard`, the libraries and `auto`.")
    cyclic = [row for row in rows if row["value"] != "none"]
    forms = {form: where(cyclic, **{"setting.closed": closed}) for closed, form in FORMS.items()}
    for form, own in forms.items():
        for measure, note in ((column("seconds"), "with"), (without_decomposition, "without")):
            ratios = {name: speedups(own, OURS, [name], measure) for name in BASELINES}
            report.claim(
                f"The treewidth method is faster than the six baselines in almost all cases "
                f"({form}, {note} the decomposition)", "faster, per baseline and cyclic method",
                [won for name in BASELINES for won in claims.wins(own, OURS, [name], measure)],
                "speed-up over " + ", ".join(f"{name} {short(geometric_mean(each))}"
                                             for name, each in ratios.items()), 0.9)
        ended = [row for row in own if row["status"] != "timeout"]  # A timeout has no peak.
        report.claim(f"It needs less memory than Karp, Dasdan-Gupta and Hartmann-Orlin ({form})",
                     "lower peak, per baseline and cyclic method",
                     [won for name in ("karp", "dasdan-gupta", "hartmann-orlin")
                      for won in claims.wins(ended, OURS, [name], column("peak_bytes"))],
                     needed=0.9)
    report.table("figure5-others", ["graphs", *OTHERS], [
        [form, *(short(geometric_mean(speedups(own, OURS, [name]))) for name in OTHERS)]
        for form, own in forms.items()],
        "The treewidth method's speed-up over the algorithms that the paper does not measure, as "
        "geometric means over the cyclic methods. Below 1 it is slower.")


def scaling(report: Report, rows: list[Row]) -> None:
    mean = where(rows, problem="mean")
    for name, y, label in (("time", None, "time (s)"), ("memory", "peak_bytes", "peak heap (B)")):
        figure, axes = charts.panels(height=3)
        charts.lines(axes[0], mean, NODES, "nodes", column(y) if y else seconds, label,
                     slopes=True)
        charts.legend(figure, axes)
        report.figure(f"treewidth-{name}", figure,
                      f"Minimum mean on closed program-like graphs: {name} against size, with "
                      "fitted slopes. " + (MEMORY_NOTE if y else "A cross is a timeout."))
    linear = {"treewidth": 1.0, "treewidth-approx": 1.0}
    claims.growth(report, "Tables 2 and 3: time for the minimum mean", mean, {
        **linear, "orlin-ahuja": 1.5, **dict.fromkeys(BASELINES, 2.0), "burns": 3})
    claims.growth(report, "Table 3: space for the minimum mean", mean, {
        **linear, **dict.fromkeys(BASELINES, 2.0), "madani": 1, "burns": 1, "lawler": 1},
        "peak_bytes")
    claims.growth(report, "MinCycle takes linear time", where(rows, problem="min-cycle"),
                  {"treewidth": 1})
    report.claim("Logarithmic space is enough", "that variant is not implemented", [])


def build(results: Results, report: Report) -> None:
    graphs, sizes = results.take("figure5"), results.take("treewidth-scaling")
    widths = results.take("treewidth-width")
    errors = where(results.take("approximation"), algorithm="treewidth-approx")
    if graphs or sizes or widths or errors:
        report.heading("Minimum mean on graphs of small treewidth", papers.TREEWIDTH)
    if graphs:
        control_flow(report, graphs)
    if sizes:
        scaling(report, sizes)
    if widths:
        figure, axes = charts.panels()
        charts.lines(axes[0], widths, column("setting.k"), "width k")
        charts.legend(figure, axes)
        report.figure("treewidth-width", figure, "Time against width on partial k-trees.")
    if errors:
        claims.keeps_bound(report, "The treewidth approximation keeps its bound", errors)
        report.figure("treewidth-approx", charts.by_epsilon(
            errors, lambda row: float(claims.relative_error(row)), column("counter.tests"),
            "tests"), "`treewidth-approx` on program-like graphs: error and cost against epsilon.")
        report.table("treewidth-approx", ["epsilon", "greatest true error", "most tests"], [
            [f"{epsilon:g}", short(float(max(map(claims.relative_error, own)))),
             short(max(row.number("counter.tests") for row in own))]
            for epsilon, own in group(errors, column("option.epsilon")).items()],
            "The worst cases of those runs.")
