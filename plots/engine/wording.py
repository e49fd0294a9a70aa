"""The words on a figure: legend entries, titles, axis labels and categories."""
from dataclasses import dataclass
from typing import Callable, Iterable

from ..results import Row, by, mixes_builds
from .looks import literal
from .panel import Panel, Series
from .quantities import bare
from .selection import facet_text


def caveats(rows: Iterable[Row]) -> dict[str, str]:
    """Per algorithm, what makes its rows unlike the others'."""
    return {name: " (heuristic)" * any(row["heuristic"] == "1" for row in own)
            + " (unoptimised)" * any(row.unoptimised for row in own)
            + " (whole process)" * any(row["timed"] == "whole process" for row in own)
            + " (mixed builds)" * mixes_builds(own)
            for name, own in by(rows, "algorithm").items()}


@dataclass(frozen=True)
class Wording:
    """What a declaration's `labels` say is kept as written, so that it may hold mathematics."""

    names: dict[str, str]  # Display names, by plug-in.
    caveats: dict[str, str]
    labels: dict[str, str]
    escape: Callable[[str], str] = literal

    def algorithm(self, name: str) -> str:
        return self.labels.get(name) or self.escape(self.names.get(name, name))

    def series(self, series: Series) -> str:
        variant = "".join(f", {bare(key)} = {value}" for key, value in series.variant)
        return self.algorithm(series.algorithm) + self.escape(
            variant + self.caveats.get(series.algorithm, ""))

    def facet(self, panel: Panel) -> list[str]:
        labels = panel.part.labels
        return [labels.get(text) or (
            self.algorithm(text) if key == "algorithm"
            else self.escape(text if text == value else text.replace("=", " = ", 1)))
            for (key, value), text in zip(panel.facet, facet_text(panel.facet))]

    def title(self, panel: Panel) -> str:
        return ", ".join(filter(None, [panel.part.title, *self.facet(panel)]))

    def category(self, panel: Panel, name: str) -> str:
        if panel.x.key == "algorithm":
            return self.series(Series(name))
        return panel.part.labels.get(name) or self.escape(name)

    def axis(self, panel: Panel, axis: str) -> str:
        part = panel.part
        quantity = panel.x if axis == "x" else panel.y
        if axis in part.labels:
            return part.labels[axis]
        measure = part.labels.get(panel.y.name) or self.escape(panel.y.label)
        if part.kind == "profile":
            return ("share of graphs solved" if axis == "y" else "time over the fastest"
                    if panel.y.key == "seconds" else f"{measure} over the best")
        if part.kind == "cactus" and axis == "x":
            return "graphs solved"
        if part.against and part.kind == "dots" and axis == "y":
            return f"{measure.split(' (')[0]} over that of {self.algorithm(part.against)}"
        if part.against and axis == "x":
            return f"{self.algorithm(part.against)}: {measure}"
        if part.kind == "stacked" and axis == "y" and not all(
                layer.key.startswith("phase.") for layer in panel.layers):
            return ", ".join(self.escape(layer.label) for layer in panel.layers)
        if axis == "x" and quantity.key in ("algorithm", "graph", "instance", "group", "family"):
            return ""
        return part.labels.get(quantity.name) or self.escape(quantity.label)
