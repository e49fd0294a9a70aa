"""Each module has build(results, report), and adds nothing when its experiments are absent."""
from plots.report import Report
from plots.results import Results
from plots.sections import (
    credit, min_plus, negative_cycles, overview, parametric, pitfalls, race, treewidth, unclaimed)


def build_all(results: Results, report: Report) -> None:
    for section in (treewidth, credit, negative_cycles, parametric, min_plus, race, pitfalls,
                    unclaimed, overview):
        section.build(results, report)
