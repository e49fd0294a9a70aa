"""A group of bars per category."""
from typing import Any

from ..looks import Look
from ..panel import Panel, Point, Series
from .marks import ARROW, raised, slots


def points(panel: Panel) -> dict[Series, list[Point]]:
    return {series: [point for name, rows in cells.items() if (point := panel.averaged(name, rows))]
            for series, cells in panel.by_category().items()}


def draw(axes: Any, panel: Panel, looks: dict[Series, Look]) -> None:
    width, offsets = slots(panel, [series for series in looks if series in panel.points])
    base = axes.get_ylim()[0] if axes.get_yscale() == "log" else 0
    for series, offset in offsets.items():
        shown = [(panel.categories.index(str(point.x)) + offset, point)
                 for point in panel.points[series] if point.x in panel.categories]
        solved = [(at, point) for at, point in shown if not point.late]
        axes.bar([at for at, _ in solved], [point.y - base for _, point in solved], width, base,
                 **looks[series].fill())
        axes.vlines([at for at, _ in solved], [point.low for _, point in solved],
                    [point.high for _, point in solved], color="black", linewidth=0.5)
        for at, point in shown:
            if point.late:  # Only an outline, since its height was not measured.
                axes.bar(at, point.y - base, width, base, fill=False, linestyle=":", linewidth=0.8,
                         edgecolor=looks[series].colour)
                axes.plot(at, point.y, transform=raised(axes, 4), **ARROW)
