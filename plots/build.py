"""From a result folder to everything that `plot` writes."""
import csv
from pathlib import Path

from .declared import draw_all
from .engine.declaration import Declaration
from .engine.defaults import whole
from .engine.looks import literal
from .engine.publish import Publisher
from .engine.selection import select
from .papers import (
    control_flow, credit, min_plus, negative_cycles, parametric, treewidth, worked_example)
from .report import Report
from .results import Results, Row, display_names
from .summaries import failures, overview, race, set_up, short_report


def write_sections(results: Results, report: Report) -> None:
    for module in (control_flow, treewidth, credit, negative_cycles, worked_example, parametric,
                   min_plus, race, overview, failures, set_up, short_report):
        module.build(results, report)


def build_report(results: Results, report: Report, extra: list[Declaration],
                 names: dict[str, str], style: str = "") -> list[str]:
    """Returns the errors in declarations. `names` are display names for folders that lack them."""
    write_sections(results, report)
    publisher = Publisher(report, names | display_names(results.records), style)
    errors = draw_all(results, publisher, extra)
    worked_example.draw_tree(results, report, style)
    return errors


def draw_diff(folder: Path, names: dict[str, str], style: str = "",
              measure: str = "seconds") -> None:
    """Draws the points that `cyclebench diff` has written, as old against new."""
    name, unit = ("time", " (s)") if measure == "seconds" else (literal(measure), "")
    with (folder / "figures/diff.csv").open(encoding="utf-8") as file:
        points = [{key: cell.removeprefix("'") for key, cell in point.items()}
                  for point in csv.DictReader(file)]
    rows = [Row({"problem": point["panel"], "algorithm": point["series"], "before": point["x"],
                 "seconds": point["y"], "time_limit": point["y"],
                 "status": "timeout" if point["high"] == "inf" else "ok"}) for point in points]
    figure = whole(Declaration(
        name="diff", kind="scatter", x="before", panels=("problem",),
        guides={"no change": "before"}, scales={"x": "log", "y": "log"},
        size=[4.5, 4.5] if len({row["problem"] for row in rows}) == 1 else "two-column",
        labels={"x": f"{name} before{unit}", "y": f"{name} after{unit}"}))
    report = Report(folder)
    Publisher(report, names, style).write_picture(figure, select(figure, rows))
    report.files.write()
