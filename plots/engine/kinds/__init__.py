"""The kinds of figure. Each says how rows become points, and how points are drawn."""
from dataclasses import dataclass
from typing import Any, Callable, Iterable

from ...results import QUESTION_OPTIONS
from ..likeness import COLLECTIONS
from ..looks import Look
from ..panel import Panel, Point, Series
from ..quantities import Quantity
from . import bars, boxes, dots, lines, profiles, scatter, stacked, table


def nothing(x: Quantity, dimensions: list[str]) -> Iterable[str]:
    return ()


def tasks(x: Quantity, dimensions: list[str]) -> Iterable[str]:
    """For kinds that show each graph by itself, and so may mix unlike graphs."""
    return [key for key in dimensions if key in ("family", "file", *QUESTION_OPTIONS)
            or key.startswith("setting.")]


def graphs_in_a_box(x: Quantity, dimensions: list[str]) -> Iterable[str]:
    if x.key not in ("algorithm", *COLLECTIONS):
        return ("file",)
    return [key for key in dimensions if key == "file" or key.startswith("setting.")]


def all_but_problems(x: Quantity, dimensions: list[str]) -> Iterable[str]:
    return [*tasks(x, dimensions), x.key]


@dataclass(frozen=True)
class Kind:
    points: Callable[[Panel], dict[Series, list[Point]]]
    draw: Callable[[Any, Panel, dict[Series, Look]], None]
    x: str  # The defaults.
    y: str = "seconds"
    pools: Callable[[Quantity, list[str]], Iterable[str]] = nothing  # Besides the seeds.
    categories: bool = False  # x is a list of names, not a number line.
    has_x: bool = True  # Otherwise the kind has an x of its own.
    textual: bool = False  # It shows words where it has no number.
    key: str = "line"  # How the legend shows a series: line, mark, patch, or not at all.


KINDS = {
    "lines": Kind(lines.points, lines.draw, "nodes"),
    "scatter": Kind(scatter.points, scatter.draw, "nodes", pools=all_but_problems, key="mark"),
    "bars": Kind(bars.points, bars.draw, "graph", categories=True, key="patch"),
    "stacked": Kind(stacked.points, stacked.draw, "graph", categories=True, key="patch"),
    "boxes": Kind(boxes.points, boxes.draw, "algorithm", pools=graphs_in_a_box, categories=True,
                  key="patch"),
    "dots": Kind(dots.points, dots.draw, "graph", categories=True, key=""),
    "profile": Kind(profiles.profile_points, profiles.draw_profile, "nodes", pools=tasks,
                    has_x=False),
    "cactus": Kind(profiles.cactus_points, profiles.draw_cactus, "nodes", pools=tasks, has_x=False),
    "table": Kind(table.points, table.draw_grid, "instance", categories=True, textual=True),
    "grid": Kind(table.points, table.draw_grid, "instance", categories=True, textual=True, key="")}
