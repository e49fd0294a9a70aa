"""Wrong answers and crashes, with their causes where we know them."""
from ..report import Report
from ..results import Results, Row, where

BOOST_POLICIES = 100
# Found by reading the libraries' code, for the shipped graphs that were built to show them.
CAUSES = {
    ("lemon", "cases/huge-weights.d"): "a sum overflows 64 bits",
    ("lemon-hartmann-orlin", "cases/early-stop.d"): "its early stop accepts a cycle too soon",
    ("boost-howard", "cases/single-loop.d"):
        "it takes a ratio that equals the sum of all weights for no cycle"}


def cause(row: Row, task: list[Row]) -> str:
    name = row["algorithm"]
    if name.startswith("boost-howard") and row.number("counter.policies") >= BOOST_POLICIES:
        return f"it gives up after {BOOST_POLICIES} policies, and does not say so"
    if name == "boost-howard" and where(task, algorithm="boost-howard-tight", status="ok"):
        return "its documented default tolerance of 0.005; with 1e-9 it is right"
    return next((text for (start, instance), text in CAUSES.items()
                 if name.startswith(start) and row["instance"] == instance
                 and row["family"] == "shipped"), "")


def build(results: Results, report: Report) -> None:
    table = []
    for rows in results.pairs().values():
        for row in where(rows, status=("wrong", "crash")):
            task = [other for other in where(rows, instance=row["instance"])
                    if other.task == row.task]
            right = [other["optimum"] or other["value"] for other in where(task, status="ok")]
            table.append([row["algorithm"], row["problem"], row["instance"],
                          row["value"] or row["status"], row["optimum"] or "".join(right[:1]),
                          row["note"], cause(row, task)])
    report.heading("all", "")
    report.table("failures", ["algorithm", "problem", "graph", "its answer", "the right one",
                              "what the check said", "cause"], table,
                 "Wrong answers and crashes. `none` means no cycle. The cause is given where we "
                 "know it.")
    if not table:
        report.text("No answer was wrong, and nothing crashed.")
