"""Numbers derived from rows."""
import math
import statistics
from typing import Callable, Iterable

from plots.results import Row, group, where

Measure = Callable[[Row], float]


def column(key: str, factor: float = 1) -> Measure:
    return lambda row: row.number(key) * factor


def seconds(row: Row) -> float:
    return row.seconds


def geometric_mean(values: Iterable[float]) -> float:
    numbers = list(values)
    return statistics.geometric_mean(numbers) if numbers else math.nan


def slope(rows: list[Row], x: Measure, y: Measure = seconds) -> float:
    """The least-squares slope on log-log axes, over the solved rows of the four largest x."""
    points = [(math.log(x(row)), math.log(y(row))) for row in rows if row.ok and y(row) > 0]
    largest = sorted({point[0] for point in points})[-4:]
    if len(largest) < 2:
        return math.nan
    xs, ys = zip(*(point for point in points if point[0] in largest))
    return statistics.linear_regression(xs, ys).slope


def speedups(rows: list[Row], ours: str, others: Iterable[str],
             measure: Measure = seconds) -> list[float]:
    """Per task that `ours` solved, the best of the others over ours. A timeout counts as its
    limit, so the ratio is then a lower bound. Wrong and refused rows do not count."""
    rivals = list(others)
    ratios = []
    for task in group(rows, lambda row: row.task).values():
        own = where(task, algorithm=ours, status="ok")
        rest = [measure(row) if row.ok else row.seconds
                for row in where(task, algorithm=rivals, status=("ok", "timeout"))]
        if own and rest:
            ratios.append(min(rest) / measure(own[0]))
    return ratios


def short(value: float) -> str:
    if math.isnan(value):
        return "none"
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
