"""Scales, limits and ticks."""
import math
from typing import Any

from matplotlib import ticker


def wants_log(values: list[float], spread: float) -> bool:
    """Whether the values are positive, and lie more than the factor `spread` apart."""
    return bool(values) and min(values) > 0 and max(values) > spread * min(values)


def sweep_wants_log(values: list[float]) -> bool:
    """Whether the values of a sweep are spaced more evenly by factor than by difference."""
    def unevenness(places: list[float]) -> float:
        gaps = [after - before for before, after in zip(places, places[1:])]
        return max(gaps) / sum(gaps)

    steps = sorted(set(values))
    return wants_log(steps, 3) and (
        steps[-1] > 50 * steps[0] or unevenness([*map(math.log, steps)]) < unevenness(steps))


def padded(values: list[float], log: bool, below: float, above: float) -> tuple[float, float]:
    """Limits with margins, which are shares of the whole axis."""
    low, high = (math.log(value) if log else value for value in (min(values), max(values)))
    if high - low < (least := 0.4 if log else 1e-3 * abs(high) or 1):
        low, high = (low + high - least) / 2, (low + high + least) / 2
    whole = (high - low) / (1 - below - above)
    low, high = low - below * whole, high + above * whole
    return (math.exp(low), math.exp(high)) if log else (low, high)


def scientific(value: float, _: object = None) -> str:
    digits, exponent = f"{value:.2e}".split("e")
    factor = "" if float(digits) == 1 else f"{float(digits):g}{{\\times}}"
    return f"$\\mathdefault{{{factor}10^{{{int(exponent)}}}}}$"


def plain(value: float, _: object = None) -> str:
    return f"{value:g}" if value == 0 or 1e-4 <= abs(value) < 1e5 else scientific(value)


def are_binary(values: list[float]) -> bool:
    """Whether most are powers of two."""
    steps = set(values)
    return 2 * sum(step >= 1 and math.log2(step).is_integer() for step in steps) > len(steps)


def tick_log(axis: Any, low: float, high: float) -> None:
    """Labels every decade, or more than that if the axis spans too few."""
    decades = math.floor(math.log10(high)) - math.ceil(math.log10(low)) + 1
    if decades >= 2:
        axis.set_major_locator(ticker.LogLocator(numticks=9))
    else:
        axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)) if high > 5 * low
                               else ticker.MaxNLocator(4))
        axis.set_major_formatter(plain if 1e-4 < low < high < 1e5 else scientific)
    axis.set_minor_formatter(ticker.NullFormatter())


def tick_sweep(axis: Any, values: list[float], log: bool, binary: bool, inches: float) -> None:
    """Ticks at the values themselves, or at powers of two, where the labels have room."""
    steps = sorted(set(values))
    places = [math.log(step) if log else step for step in steps]
    room = inches * min((after - before for before, after in zip(places, places[1:])),
                        default=1) / ((places[-1] - places[0]) or 1)
    whole = all(float(step).is_integer() for step in steps)
    if max(steps) < 1e5 and room > 0.1 + 0.065 * max(len(plain(step)) for step in steps):
        axis.set_major_locator(ticker.FixedLocator(steps))
        axis.set_major_formatter(plain)
    elif log and binary and steps[-1] >= 4 * steps[0]:
        first, last = round(math.log2(steps[0])), round(math.log2(steps[-1]))
        stride = max(1, math.ceil((last - first) * 0.3 / inches))
        axis.set_major_locator(ticker.FixedLocator(
            [2.0 ** power for power in range(first, last + 1, stride)]))
        axis.set_major_formatter(ticker.LogFormatterMathtext(base=2))
    else:
        if whole and not log:
            axis.set_major_locator(ticker.MaxNLocator("auto", integer=True))
        return
    axis.set_minor_locator(ticker.NullLocator())
