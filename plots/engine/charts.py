"""A figure's panels as plain data, from which the page draws them."""
import math
from dataclasses import replace
from typing import Any

from matplotlib.colors import to_hex

from . import frames
from .kinds import KINDS, dots, table
from .looks import Look
from .panel import Panel, Point, Series
from .wording import Wording


def number(value: float | str) -> float | str | None:
    """None stands for the x of a level line, and for the open end of a lower bound."""
    if isinstance(value, str):
        return value
    return float(f"{value:.6g}") if math.isfinite(value) else None


def listed(points: list[Point]) -> list[list[float | str | None]]:
    return [[number(value) for value in (point.x, point.y, point.low, point.high)]
            for point in points]


def chart(panel: Panel, looks: dict[Series, Look], words: Wording) -> dict[str, Any]:
    kind = KINDS[panel.part.kind]
    own = {"kind": panel.part.kind, "title": words.title(panel)}
    if kind.textual:
        return own | {"table": [["", *map(words.series, looks)], *(
            [words.category(panel, name), *texts]
            for name, texts in table.cells(panel, list(looks)).items())]}
    xs = [] if kind.categories else frames.xs_of(panel)
    log_y = panel.part.kind != "profile" and frames.is_log(panel, "y", frames.ys_of(panel))
    log_x = log_y if panel.part.against else bool(xs) and frames.is_log(panel, "x", xs)
    return own | {
        "x": {"label": words.axis(panel, "x"), "log": bool(log_x)},
        "y": {"label": words.axis(panel, "y"), "log": bool(log_y)},
        "diagonal": bool(panel.part.against),
        "categories": [[name, words.category(panel, name)] for name in panel.categories],
        "series": [{"name": words.series(series), "colour": to_hex(look.colour),
                    "shape": look.shape, "points": listed(panel.points[series]),
                    **({"mean": number(dots.summary(panel, series)[0])}
                       if panel.part.kind == "dots" else {})}
                   for series, look in looks.items() if series in panel.points]
        + [{"name": label, "colour": "#8c8c8c", "shape": 1, "guide": True, "points": listed(points)}
           for label, points in panel.guides.items()]}


def charts(panels: list[Panel], looks: dict[Series, Look], words: Wording) -> list[dict[str, Any]]:
    """The page sets no mathematics, so a label's formula stands without its dollars."""
    def plain(labels: dict[str, str]) -> dict[str, str]:
        return {key: label.replace("$", "") for key, label in labels.items()}

    return [chart(replace(panel, part=replace(panel.part, labels=plain(panel.part.labels))), looks,
                  replace(words, labels=plain(words.labels))) for panel in panels]
