"""Rules that several papers' claims share."""
import math
from fractions import Fraction

from plots.measures import Measure, column, seconds, slope, speedups
from plots.report import Report
from plots.results import Row, group, relative_error, where


def wins(rows: list[Row], ours: str, others: list[str], measure: Measure = seconds,
         factor: float = 1) -> list[bool]:
    """Per task, whether `ours` beats the others by the factor. It also loses each task that only
    they solved."""
    lost = [False for task in group(rows, lambda row: row.task).values()
            for own in where(task, algorithm=ours)
            if not own.ok and where(task, algorithm=others, status="ok")]
    return [ratio > factor for ratio in speedups(rows, ours, others, measure)] + lost


def growth(report: Report, text: str, rows: list[Row], exponents: dict[str, float],
           measured: str = "seconds", size: str = "nodes") -> None:
    """The papers' bounds are upper bounds. The margin is for logarithms and for caches."""
    slopes = {name: slope(where(rows, algorithm=name), column(size), column(measured))
              for name in exponents}
    fitted = {name: value for name, value in slopes.items() if not math.isnan(value)}
    report.claim(text, "fitted slope at most the exponent + 0.35",
                 [value <= exponents[name] + 0.35 for name, value in fitted.items()],
                 ", ".join(f"{name} {value:.2f} ({exponents[name]:g})"
                           for name, value in fitted.items()))


def keeps_bound(report: Report, text: str, rows: list[Row]) -> None:
    report.claim(text, "checked, and true error at most epsilon",
                 [row.ok and relative_error(row) <= Fraction(row["option.epsilon"])
                  for row in where(rows, status=("ok", "wrong"))])
