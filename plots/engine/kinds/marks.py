"""Marks that several kinds share."""
from typing import Any

from matplotlib.path import Path
from matplotlib.transforms import ScaledTranslation

from ...results import group
from ..looks import Look
from ..panel import Panel, Series

STEP = 5.0  # Between arrows that would coincide, in points.
UPWARDS = Path([(0, -1), (0, 1), (-0.5, 0.3), (0, 1), (0.5, 0.3)],
               [Path.MOVETO, Path.LINETO, Path.MOVETO, Path.LINETO, Path.LINETO])
ARROW = {"marker": UPWARDS, "markersize": 6, "markeredgewidth": 0.7, "markerfacecolor": "none",
         "color": "black", "linestyle": ""}


def raised(axes: Any, points: float, sideways: float = 0) -> Any:
    return axes.transData + ScaledTranslation(sideways / 72, points / 72,
                                              axes.figure.dpi_scale_trans)


def draw_timeouts(axes: Any, panel: Panel, looks: dict[Series, Look]) -> None:
    """Each is an arrow that rises from its limit. It has its series' colour but not its marker, so
    that it cannot pass for a measurement. A limit that all rows share is drawn across the panel."""
    late = [(series, point) for series, own in panel.points.items() for point in own
            if point.late and point.x == point.x]
    for together in group(late, lambda entry: (entry[1].x, f"{entry[1].y:.1g}")).values():
        for place, (series, point) in enumerate(together):
            axes.plot(point.x, point.y, transform=raised(
                axes, 5, STEP * (place - (len(together) - 1) / 2)), **ARROW | {
                    "color": looks[series].colour, "markersize": 9, "markeredgewidth": 1.1})
    limits = {row.number("time_limit") for row in panel.rows}
    if len(limits) == 1 and any(point.y in limits for _, point in late):
        axes.axhline(*limits, color="0.45", linewidth=0.6, linestyle=(0, (2, 2)), zorder=1)


def slots(panel: Panel, series: list[Series]) -> tuple[float, dict[Series, float]]:
    """For bars and boxes: their width, and each series' offset from its category."""
    if panel.series_are_categories:
        return 0.6, dict.fromkeys(series, 0)
    width = min(0.86 / len(series), 0.4)
    return width, {each: (index - (len(series) - 1) / 2) * width
                   for index, each in enumerate(series)}
