"""A row per series, with a dot for each category. It reads sideways, so y runs across."""
import math
from dataclasses import replace
from typing import Any

from matplotlib.transforms import Affine2D

from ...measures import geometric_mean, rough
from ...results import Row, group, where
from ..looks import COLOURS, Look
from ..panel import Panel, Point, Series
from .marks import ARROW, UPWARDS

RIGHT_ARROW = ARROW | {"marker": UPWARDS.transformed(Affine2D().rotate_deg(-90))}


def dot(panel: Panel, name: str, rows: list[Row], baseline: list[Row]) -> Point | None:
    """An average of only the solved rows would flatter a series that fails, so it gets no dot."""
    if any(row.outcome not in ("ok", "timeout") for row in rows):
        return None
    point = panel.averaged(name, rows)
    if not point or not panel.part.against:
        return point
    tasks = {row.task for row in rows}
    theirs = [row for row in baseline if row.task in tasks]
    base = panel.averaged(name, theirs)
    if not base or base.y <= 0 or {row.task for row in theirs if row.ok} != tasks:
        return None
    ratio = point.y / base.y
    return Point(name, ratio, ratio, math.inf if point.late else ratio)


def points(panel: Panel) -> dict[Series, list[Point]]:
    cells = panel.by_category()
    plain = replace(panel, part=replace(panel.part, interval="none"))
    baseline = group(where(panel.rows, algorithm=panel.part.against), panel.x.text)
    return {series: [point for name, rows in own.items()
                     if (point := dot(plain, name, rows, baseline.get(name, [])))]
            for series, own in cells.items() if series.algorithm != panel.part.against}


def summary(panel: Panel, series: Series) -> tuple[float, str]:
    """The geometric mean of the row's dots, and its text. With a dot missing there is none."""
    own = panel.points[series]
    wanted = {panel.x.text(row) for row in panel.by_series()[series]}
    if len(own) < len(wanted) or min(point.y for point in own) <= 0:
        return math.nan, f"{len(own)} of {len(wanted)}"
    mean = geometric_mean(point.y for point in own)
    return mean, ("≥ " * any(point.late for point in own) + rough(mean)
                  + "×" * bool(panel.part.against))


def draw(axes: Any, panel: Panel, looks: dict[Series, Look]) -> None:
    for row, series in enumerate(looks):
        if series not in panel.points:
            continue
        own = panel.points[series]
        for index, point in enumerate(own):
            at = row + 0.4 * ((index + 0.5) / len(own) - 0.5)  # So that equal dots do not hide.
            axes.plot(point.y, at, **(
                RIGHT_ARROW if point.late else
                {"marker": "o", "color": COLOURS[1], "alpha": 0.6, "markeredgewidth": 0}))
        mean, text = summary(panel, series)
        axes.vlines(mean, row - 0.36, row + 0.36, color="black", linewidth=1.4, zorder=3)
        axes.annotate(text, (1, row), xycoords=("axes fraction", "data"), xytext=(2, 0),
                      textcoords="offset points", va="center", fontweight="bold")
    if panel.part.against:
        axes.axvline(1, color="0.3", linewidth=0.8)
        axes.axvspan(axes.get_xlim()[0], 1, color="0.92", linewidth=0, zorder=0)
        axes.annotate(panel.part.labels.get("below 1", ""), (0, 0.02), xycoords="axes fraction",
                      xytext=(2, 0), textcoords="offset points", rotation=90, color="0.35",
                      fontsize="small", ha="left", va="bottom")
