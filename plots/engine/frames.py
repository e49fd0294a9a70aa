"""A panel's axes: their scales, limits, ticks and labels."""
import math
from os.path import commonprefix
from typing import Any

from matplotlib import rcParams

from . import scales
from .likeness import NAMES, is_chosen
from .panel import Panel
from .wording import Wording

WIDEST_BAR = 0.45  # In inches.


def xs_of(panel: Panel) -> list[float]:
    return [float(point.x) for point in panel.all_points() if point.x == point.x]


def ys_of(panel: Panel) -> list[float]:
    """An interval widens the axis by a factor of ten at most: that of two seeds can be vast."""
    return [y for point in panel.all_points() for y in (
        point.y, *(point.samples if panel.part.kind in ("boxes", "stacked") else ()),
        *(min(max(end, point.y / 10), 10 * point.y) if point.y > 0 < point.low else end
          for end in (point.low, point.high) if end < math.inf))]


def shares_y(panel: Panel, other: Panel) -> bool:
    """Panels of one quantity have one scale, so that they can be compared by eye."""
    return (panel.y.name, panel.part.kind, panel.part.layers) == (
        other.y.name, other.part.kind, other.part.layers) and all(
        getattr(panel.part, key).get("y") == getattr(other.part, key).get("y")
        for key in ("scales", "limits"))


def is_log(panel: Panel, axis: str, values: list[float]) -> bool:
    part = panel.part
    if axis in part.scales:
        return part.scales[axis] == "log" and max(values, default=0) > 0
    if part.kind in ("profile", "cactus") and axis == "x":
        return part.kind == "profile"
    if part.kind == "stacked":
        return False
    if part.slopes or part.against:
        return scales.wants_log(values, 0)
    if axis == "x":
        return scales.sweep_wants_log(values)
    return scales.wants_log(values, 20 if part.kind == "bars" else 8)


def set_axis(axes: Any, panel: Panel, axis: str, log: bool, limits: tuple[float, float]) -> None:
    low, high = panel.part.limits.get(axis, limits)
    if log and low <= 0:
        raise panel.part.place.error("limits", f"the limits of a log {axis} axis must be above 0")
    axes.set(**{f"{axis}scale": "log" if log else "linear"})
    axes.set(**{f"{axis}lim": (low, high)})
    if log:
        scales.tick_log(getattr(axes, f"{axis}axis"), low, high)


def visible(panel: Panel, values: list[float], log: bool) -> list[float]:
    if log and min(values) <= 0:
        panel.note("Values of 0 or less have no place on the log axis.")
    return [value for value in values if value > 0 or not log]


def frame_y(axes: Any, panel: Panel, alike: list[Panel], inches: float) -> None:
    if panel.part.kind == "profile":
        return set_axis(axes, panel, "y", False, (-0.03, 1.03))
    ys = [y for each in alike for y in ys_of(each) + (xs_of(each) if each.part.against else [])]
    log = is_log(panel, "y", ys)
    ys = visible(panel, ys, log)
    has_arrows = any(point.late for each in alike for point in each.all_points())
    above = min(0.5, 0.05 + has_arrows * 10 / (72 * inches))
    from_zero = not log and min(ys) >= 0
    low, high = scales.padded([*ys, 0] if not log and (from_zero or panel.part.kind == "bars")
                              else ys, log, 0.05, above)
    if panel.part.kind == "bars" and log:
        low = 10 ** math.floor(math.log10(min(ys) / 1.1))
    elif from_zero and (panel.part.kind in ("bars", "stacked") or min(ys) > 0):
        low = 0
    set_axis(axes, panel, "y", log, (low, high))


def frame_x(axes: Any, panel: Panel, panels: list[Panel], inches: float) -> None:
    xs = xs_of(panel) or [1]
    if panel.part.against:
        return set_axis(axes, panel, "x", axes.get_yscale() == "log", axes.get_ylim())
    log = is_log(panel, "x", xs)
    xs = visible(panel, xs, log)
    if panel.part.kind == "profile":
        return set_axis(axes, panel, "x", log, scales.padded([1, 1.2, *xs], log, 0.01, 0.06))
    set_axis(axes, panel, "x", log, scales.padded(xs, log, 0.06, 0.06))
    if log and math.log10(max(xs) / min(xs)) > 2.5 * inches:
        axes.xaxis.get_major_locator().set_params(numticks=5 if inches > 1.2 else 3)
    if "x" not in panel.part.limits and (
            is_chosen(panel.x.key) or panel.x.key in ("nodes", "arcs")):
        alike = [x for each in panels if each.x.name == panel.x.name for x in xs_of(each)]
        scales.tick_sweep(axes.xaxis, xs, log, scales.are_binary(alike), inches)


def frame_dots(axes: Any, panel: Panel, alike: list[Panel], names: list[str]) -> None:
    values = [point.y for each in alike for point in each.all_points()] + [0.7, 1.4] * bool(
        panel.part.against)
    log = is_log(panel, "y", values)
    low, high = panel.part.limits.get("y") or scales.padded(
        visible(panel, values, log), log, 0.07, 0.04)
    axes.set(xscale="log" if log else "linear")
    axes.set(xlim=(low, high), ylim=(len(names) - 0.5, -0.5))
    if log:
        scales.tick_log(axes.xaxis, low, high)
        axes.xaxis.set_major_formatter(scales.plain)
    axes.set_yticks(range(len(names)), names, fontsize="medium")
    axes.tick_params(axis="y", length=0)


def text_inches(text: str) -> float:
    """A guess at the width of a tick label."""
    return len(text) * 0.52 * float(rcParams["font.size"]) / 72


def shortened(labels: list[str], most: int = 32) -> list[str]:
    """Cuts long names in the middle, if they can still be told apart then."""
    cut = [label if len(label) <= most or "$" in label or "\\" in label
           else f"{label[:most // 3]}...{label[-(2 * most // 3):]}" for label in labels]
    return cut if len(set(cut)) == len(set(labels)) else labels


def category_labels(panel: Panel, words: Wording, slots: int,
                    inches: float) -> tuple[list[str], float]:
    """With the height that they need if they must be slanted, or else 0."""
    names = [words.category(panel, name) for name in panel.categories]
    folder = commonprefix(names).rfind("/") + 1 if panel.x.key in NAMES else 0
    labels = shortened([name[folder:] for name in names])
    longest = max(map(text_inches, labels))
    return labels, 0 if longest < 0.95 * inches / slots else 0.55 * longest


def frame_categories(axes: Any, panel: Panel, words: Wording, slots: int, inches: float) -> None:
    labels, slanted = category_labels(panel, words, slots, inches)
    slant = {"rotation": 35, "ha": "right", "rotation_mode": "anchor"} if slanted else {}
    axes.set_xticks(range(len(labels)), labels, **slant)
    spare = max(0, inches / (max(panel.bars_per_category, 2) * WIDEST_BAR) - slots) / 2
    axes.set_xlim(-0.5 - spare, slots - 0.5 + spare)
    axes.tick_params(axis="x", length=0)
    axes.grid(False, axis="x")
