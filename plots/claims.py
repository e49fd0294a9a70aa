"""Rules that several papers' claims share."""
import math
from fractions import Fraction

from plots.measures import column, slope
from plots.report import Report
from plots.results import Row, where


def growth(report: Report, text: str, rows: list[Row], exponents: dict[str, float],
           measured: str = "seconds") -> None:
    """The papers' bounds are upper bounds. The margin is for logarithms and for caches."""
    slopes = {name: slope(where(rows, algorithm=name), column("nodes"), column(measured))
              for name in exponents}
    fitted = {name: value for name, value in slopes.items() if not math.isnan(value)}
    report.claim(text, "fitted slope at most the exponent + 0.35",
                 [value <= exponents[name] + 0.35 for name, value in fitted.items()],
                 ", ".join(f"{name} {value:.2f} ({exponents[name]:g})"
                           for name, value in fitted.items()))


def relative_error(row: Row) -> Fraction:
    if row["optimum"] in ("", "none", "0"):
        return Fraction(0)
    return abs(Fraction(row["value"]) / Fraction(row["optimum"]) - 1)


def keeps_bound(report: Report, text: str, rows: list[Row]) -> None:
    report.claim(text, "checked, and true error at most epsilon",
                 [row.ok and relative_error(row) <= Fraction(row["option.epsilon"])
                  for row in where(rows, status=("ok", "wrong"))])
