"""Section 4 of Yamada and Kinoshita: Tables 2 and 3 and the tree of subproblems, from our trace."""
import io

from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..engine.declaration import Declaration
from ..engine.looks import COLOURS
from ..engine.style import styled
from ..judging.claims import Tally
from ..report import Finding, Report
from ..results import Results, Row

NAME = "subproblem-tree"
# Their Tables 2 and 3, by subproblem: F, R and the outcome.
PRINTED = {1: ("", "e6", "cycle"), 8: ("e6", "e14", "uncertain"), 16: ("e6 e14", "e11", "cycle"),
           26: ("e6 e14 e11", "e5", "none"), 9: ("e6 e13", "e14", "uncertain"),
           15: ("e6 e10", "e14", "none")}
SUBPROBLEMS, WITH_A_CYCLE = 27, [0, 1, 16, 23]
OUTCOMES = {"cycle": ("a negative cycle is found", COLOURS[3]),
            "uncertain": ("uncertain: split by the next arc", COLOURS[5]),
            "none": ("it has no negative cycle", "white")}


def parents(trace: list[Row]) -> dict[int, int]:
    """The trace is in depth-first order."""
    latest: dict[float, int] = {}
    found = {}
    for number, row in enumerate(trace):
        latest[row.number("depth")] = number
        if number:
            found[number] = latest[row.number("depth") - 1]
    return found


def lines(trace: list[Row], numbers: list[int]) -> list[list[str]]:
    return [["subproblem", "F", "R", "lower bound", "upper bound", "outcome"], *(
        [f"P{number}", *(trace[number][key] for key in ("fixed", "restricted", "lower", "upper")),
         trace[number]["cycle"] or trace[number]["outcome"]] for number in numbers)]


def build(results: Results, report: Report) -> None:
    trace = results.experiments.get("worked-example", [])
    if not trace or "negative-cycles" not in report.sections:
        return
    cycles = [number for number, row in enumerate(trace) if row["cycle"]]
    same = [number < len(trace) and printed == tuple(
        trace[number][key] for key in ("fixed", "restricted", "outcome"))
        for number, printed in PRINTED.items()]
    report.findings.append(Finding(
        f"The worked example has {SUBPROBLEMS} subproblems, and Tables 2 and 3 list six",
        f"Started from the two cycles that they print, our search has {len(trace)}, and "
        f"{sum(same)} of the {len(same)} are the same.",
        {"": Tally.of([len(trace) == SUBPROBLEMS, cycles == WITH_A_CYCLE, *same]).verdict(1)},
        "The appendix has our trace."))
    report.heading("worked-example", "The worked example of All_NC", paper="negative-cycles")
    report.lead_in(
        "A subproblem asks for the negative cycles that contain the path F and no arc of R. The "
        "paper leaves open which cycle is found while F is empty, so our trace starts from the two "
        "that it prints. An uncertain subproblem takes its last arc first, as in their Table 3. "
        "`worked-example.csv` has every subproblem.")
    report.figure(NAME, "Their Figure 4: the tree of subproblems, in the order of the search.")
    above = parents(trace)
    for table, parent in ((2, 0), (3, 8)):
        header, *body = lines(trace, [number for number in above if above[number] == parent])
        report.table(f"table{table}", header, body, f"Table {table}: the subproblems of P{parent}. "
                     "An empty bound is infinite, or was not needed.")


def draw_tree(results: Results, report: Report, style: str) -> None:
    """The leaves stand side by side, and each other subproblem above the middle of its children."""
    if "worked-example" not in report.sections:
        return
    trace = results.experiments["worked-example"]
    above = parents(trace)
    leaves = [number for number in range(len(trace)) if number not in above.values()]
    x = {number: float(place) for place, number in enumerate(leaves)}
    for number in sorted(set(above.values()), reverse=True):
        below = [x[child] for child in above if above[child] == number]
        x[number] = (min(below) + max(below)) / 2
    y = [-row.number("depth") for row in trace]
    with styled(Declaration(), style):
        page = Figure(figsize=(7, 2.6))
        axes = page.add_axes((0, 0, 1, 0.88))
        axes.set(xmargin=0.03, ymargin=0.12)
        axes.set_axis_off()
        for child, parent in above.items():
            axes.plot([x[child], x[parent]], [y[child], y[parent]], color="0.55", linewidth=0.7)
        disc = {"marker": "o", "linestyle": "", "markeredgecolor": "0.2", "markeredgewidth": 0.6}
        for number, row in enumerate(trace):
            axes.plot(x[number], y[number], color=OUTCOMES[row["outcome"]][1], ms=16, **disc)
            axes.text(x[number], y[number], str(number), ha="center", va="center_baseline")
        axes.legend([Line2D([], [], color=colour, ms=8, **disc)
                     for _, colour in OUTCOMES.values()], [text for text, _ in OUTCOMES.values()],
                    ncol=3, loc="lower center", bbox_to_anchor=(0.5, 1))
        for form, metadata in (("png", None), ("pdf", {"CreationDate": None})):
            page.savefig(content := io.BytesIO(), format=form, metadata=metadata)
            report.files.add(report.files.path("figures", NAME, f".{form}"), content.getvalue())
    header, *body = lines(trace, list(range(len(trace))))
    report.charts[NAME] = [{"title": "", "table": [["parent", *header], *(
        [f"P{above[number]}" if number else "", *line] for number, line in enumerate(body))]}]
