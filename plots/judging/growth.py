"""Whether a measure grows as fast as its bound, more slowly, or faster."""
import math
from typing import NamedTuple

from ..engine.estimates import Estimate, power_law, two_decimals
from ..measures import Measure, column, geometric_mean, peak, seconds
from ..results import Row, by, group

EXCEEDS, REACHES, UNCLEAR = "exceeds it", "reaches its bound", "unclear"
BELOW, TOO_FEW = "stays below it on these graphs", "too few sizes"
SIZES = 4
MARGIN = 0.25  # For caches, and for the terms that a bound leaves out.


class Axis(NamedTuple):
    name: str
    of: Measure
    step: str = "nodes"  # Rows with the same cell here are of one size.


NODES = Axis("n", column("nodes"))
LOG_NODES = Axis("log n", lambda row: math.log2(row.number("nodes")))
TIME = Axis("time", seconds)
MEMORY = Axis("memory", peak)
WORK = Axis("counted steps", column("counter.work"))


class Bound(NamedTuple):
    """x^exponent log^logs x."""

    exponent: float
    logs: int = 0
    x: Axis = NODES

    def slope(self, start: float, end: float) -> float:
        """Its own slope on log-log axes between two sizes."""
        if not self.logs:
            return self.exponent
        logs = math.log(math.log1p(end) / math.log1p(start))
        return self.exponent + self.logs * logs / math.log(end / start)

    def __str__(self) -> str:
        def power(base: str, exponent: float) -> str:
            return base if exponent == 1 else f"{base}^{exponent:g}"

        base = f"({self.x.name})" if " " in self.x.name and self.exponent != 1 else self.x.name
        return power(base, self.exponent) + f" {power('log', self.logs)} {base}" * (self.logs > 0)


class Slope(NamedTuple):
    fitted: Estimate
    allowed: float
    start: float
    end: float

    @property
    def verdict(self) -> str:
        value, low, high = (each - self.allowed for each in self.fitted)
        if low > MARGIN or high < -MARGIN:
            return EXCEEDS if low > MARGIN else BELOW
        return REACHES if abs(value) <= MARGIN and max(-low, high) <= 2 * MARGIN else UNCLEAR

    def __str__(self) -> str:
        return "{} ({} to {})".format(*map(two_decimals, self.fitted))


def slope(rows: list[Row], bound: Bound, y: Axis = TIME) -> Slope | None:
    """Over the largest sizes at which every row is solved. A size with a timeout would bend it.
    The seeds of a size make one point."""
    sizes = [own for _, own in sorted(group(rows, column(bound.x.step)).items())
             if all(row.ok and y.of(row) > 0 and bound.x.of(row) > 0 for row in own)][-SIZES:]
    fit = power_law([(geometric_mean(map(bound.x.of, own)), geometric_mean(map(y.of, own)))
                     for own in sizes])
    if len(sizes) < SIZES or not fit:
        return None
    return Slope(fit.slope, bound.slope(fit.start, fit.end), fit.start, fit.end)


class Growth(NamedTuple):
    source: str
    algorithm: str
    measure: str
    bound: Bound
    slopes: dict[str, Slope]  # By kind of graph.
    times: dict[str, Slope]  # Beside counted steps.

    @property
    def verdict(self) -> str:
        """A bound is on the worst case, so the steepest kind of graph decides, unless another is
        known to exceed it."""
        if not self.slopes:
            return TOO_FEW
        return max(self.slopes.values(), key=lambda each: (
            each.verdict == EXCEEDS, each.fitted.value - each.allowed)).verdict


def growth(source: str, algorithm: str, rows: list[Row], bound: Bound, y: Axis = TIME,
           kinds: str = "family", steps: Axis = WORK) -> Growth | None:
    """Time is judged by the counted `steps`, where the rows have them."""
    def fitted(measure: Axis) -> dict[str, Slope]:
        return {kind: found for kind, own in by(rows, kinds).items()
                if (found := slope(own, bound, measure))}

    if not rows:
        return None
    if y is TIME and (counted := fitted(steps)):
        return Growth(source, algorithm, steps.name, bound, counted, fitted(TIME))
    return Growth(source, algorithm, y.name, bound, fitted(y), {})
