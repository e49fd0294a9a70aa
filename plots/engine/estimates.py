"""Averages and slopes, with their 95% intervals."""
import math
from functools import lru_cache
from typing import Any, NamedTuple, Sequence

import numpy
from scipy import stats

from ..results import group


class Estimate(NamedTuple):
    value: float
    low: float
    high: float


class Fit(NamedTuple):
    """The line y = height * (x / start)^slope, from x = `start` to `end`."""

    slope: Estimate
    height: float
    start: float
    end: float


def two_decimals(value: float) -> str:
    return "" if math.isnan(value) else f"{round(value, 2) + 0.0:.2f}"  # Adding 0 makes -0 into 0.


@lru_cache(maxsize=None)
def students_t(freedom: int) -> float:
    return float(stats.t.ppf(0.975, freedom)) if freedom > 0 else math.nan


def around(value: float, error: float, freedom: int) -> Estimate:
    margin = error * students_t(freedom)
    return Estimate(value, value - margin, value + margin)


def average(samples: Sequence[float], kind: str, interval: str) -> Estimate:
    """The geometric mean has Student's interval on the logarithms. The mean and the median are
    bootstrapped, so that the interval of positive numbers stays positive. Where some number is
    not positive, the mean stands in for the geometric mean."""
    least, greatest = min(samples), max(samples)
    if least == greatest:
        return Estimate(least, least, least)
    statistic: Any = numpy.median if kind == "median" else numpy.mean
    logs = numpy.log(samples) if kind == "geometric" and least > 0 else None
    value = float(statistic(samples)) if logs is None else math.exp(logs.mean())
    if interval == "none":
        return Estimate(value, value, value)
    if interval == "range":
        return Estimate(value, least, greatest)
    if logs is not None:
        error = float(logs.std(ddof=1)) / math.sqrt(len(logs))
        return Estimate(*map(math.exp, around(float(logs.mean()), error, len(logs) - 1)))
    batch = 1 + 2**22 // len(samples)  # SciPy would otherwise hold all resamples at once.
    bounds = stats.bootstrap((samples,), statistic, n_resamples=1999, method="percentile",
                             batch=batch, random_state=1).confidence_interval
    return Estimate(value, min(value, bounds.low), max(value, bounds.high))


def power_law(points: Sequence[tuple[float, float]], largest: int = 0) -> Fit | None:
    """Least squares on log-log axes, over the `largest` greatest x, or over all. With
    fewer than that there is no fit. The points of one x count as one, since they cannot tell
    whether the line is straight."""
    positive = [(x, y) for x, y in points if x > 0 and y > 0]
    xs = sorted({x for x, _ in positive})[-largest:]
    if len(xs) < max(largest, 2):
        return None
    logs = numpy.array([numpy.log(own).mean(axis=0) for x, own in sorted(
        group(positive, lambda point: point[0]).items()) if x >= xs[0]])
    line = stats.linregress(logs[:, 0], logs[:, 1])
    # Newer versions of SciPy give no standard error for a level line.
    error = 0 if logs[:, 1].min() == logs[:, 1].max() else line.stderr
    return Fit(around(line.slope, error, len(logs) - 2),
               math.exp(line.intercept + line.slope * math.log(xs[0])), xs[0], xs[-1])
