"""Numbers derived from rows."""
import math
import statistics
from typing import Callable, Iterable

from .results import Row

Measure = Callable[[Row], float]


def column(key: str, factor: float = 1) -> Measure:
    return lambda row: row.number(key) * factor


def seconds(row: Row) -> float:
    return row.seconds


def peak(row: Row) -> float:
    return row.number("peak_bytes")


def geometric_mean(values: Iterable[float]) -> float:
    numbers = list(values)
    return statistics.geometric_mean(numbers) if numbers else math.nan


def short(value: float) -> str:
    if math.isnan(value):
        return "none"
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"


def rough(value: float) -> str:
    """To two digits."""
    return f"{value:#.2g}" if 0 < value < 9.95 else short(float(f"{value:.2g}"))


def listed(words: Iterable[str]) -> str:
    """Such as "a, b and c"."""
    *others, last = [*words] or [""]
    return f"{', '.join(others)} and {last}" if others else last
