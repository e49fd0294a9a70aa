"""Writes a declared figure or table, with its points, and puts it into the report."""
import io
import math
from dataclasses import replace
from pathlib import Path
from typing import Iterator

from matplotlib.figure import Figure

from ..files import csv_text
from ..markup import markdown
from ..report import Report
from ..results import by, result_files
from . import picture
from .charts import charts
from .declaration import Declaration
from .estimates import two_decimals
from .looks import Look, Looks, highlighted
from .panel import Panel, Point, Series
from .selection import Selection, outcomes
from .style import styled
from .tables import Table
from .wording import Wording, caveats

AVERAGES = {"geometric": "geometric mean", "mean": "mean", "median": "median"}
INTERVALS = {"confidence": ", with its 95% interval", "range": ", with the range", "none": ""}


def point_cells(point: Point) -> list[str]:
    return [value if isinstance(value, str) else "" if math.isnan(value) else f"{value:.10g}"
            for value in (point.x, point.y, point.low, point.high)]


def point_rows(panels: list[Panel]) -> Iterator[list[str]]:
    yield ["panel", "series", "x", "y", "low", "high"]
    for panel in panels:
        xs = sorted({point.x for point in panel.all_points() if point.x == point.x})
        named = {series.name: own for series, own in panel.points.items()} | panel.guides
        for name, own in named.items():
            for point in own:  # A level line has its height at every x.
                for x in [point.x] if point.x == point.x else xs:
                    yield [panel.name, name, *point_cells(replace(point, x=x))]


def remarks(selection: Selection) -> list[str]:
    """What a reader must know beyond the declared caption."""
    panels = selection.panels
    said = [f"{panel.name}: {note}" if len(panels) > 1 else note
            for panel in panels for note in panel.notes]
    for part in (panel.part for panel in panels if panel.part.kind in ("lines", "bars", "table")
                 and any(len(point.samples) > 1 for point in panel.all_points())):
        noun = {"lines": "point", "bars": "bar", "table": "entry"}[part.kind]
        said.append(f"Each {noun} is the {AVERAGES[part.average]} of its rows"
                    f"{'' if noun == 'entry' else INTERVALS[part.interval]}.")
    if any(len(point.samples) == 1 and point.low < point.high for panel in panels
           if panel.part.kind in ("lines", "bars") for point in panel.all_points()):
        said.append("The interval of a single row is that of its rounds, at 95%.")
    for part in (panel.part for panel in panels if panel.fits):
        said.append("The thick straight lines and their slopes are fitted on log-log axes" + (
            "." if part.slopes is True else
            f", over the {part.slopes} largest x solved. A series with fewer has none."))
    for panel in panels:
        if panel.part.kind == "stacked" and len(panel.rows) > len(panel.categories):
            said.append("Each bar is the mean of its rows.")
        if panel.y.key == "speedup":
            said.append(f"The speed-up is the time of {panel.part.baseline} divided by the "
                        "algorithm's own.")
        if panel.y.key == "speedup" and panel.part.kind != "table" and any(
                row.outcome == "timeout" for row in panel.rows):
            said.append("A row that timed out has no speed-up, and is left out.")
    if any(panel.part.kind == "boxes" for panel in panels):
        said.append("A box shows the quartiles, and its whiskers the range.")
    if any(point.x != point.x for panel in panels for point in panel.all_points()):
        said.append("An algorithm that does not take the option is a level line.")
    return said


def absences(figure: Declaration, selection: Selection, unremarkable: list[str]) -> list[str]:
    """Which rows have no mark, but for those with an unremarkable outcome."""
    if figure.kind in ("table", "grid"):
        return []
    missing = selection.missing()
    failed = by((row for row in selection.asked if row["algorithm"] not in missing
                 and row.outcome not in unremarkable), "algorithm")
    return ["Rows without a result: " + "; ".join(
        f"{name} {outcomes(rows)}" for name, rows in failed.items()) + "."] * bool(failed) + [
        f"{name} is not shown: {why}." for name, why in missing.items()]


class Publisher:
    def __init__(self, report: Report, names: dict[str, str], style: str = "") -> None:
        self.report = report
        self.names = names
        self.style = style
        self.looks = Looks()

    def publish(self, figure: Declaration, selection: Selection) -> None:
        if figure.kind == "table":
            return self.write_table(figure, selection, self.wording(figure, selection))
        self.add_picture(figure, selection)
        self.report.figure(figure.name, self.caption(figure, selection))
        self.write_slopes(figure, selection.panels, self.wording(figure, selection))

    def wording(self, figure: Declaration, selection: Selection) -> Wording:
        return Wording(self.names, caveats(selection.asked), figure.labels, str)

    def add_picture(self, figure: Declaration, selection: Selection) -> None:
        """To the report's files and to its page."""
        files = self.report.files
        points = files.path("figures", figure.name, ".csv")
        if not (self.report.interim and self.is_newer_than_rows(points, selection)):
            self.write_picture(figure, selection)
            files.add(points, csv_text(point_rows(selection.panels)))  # Last, to date the picture.
            if self.report.interim:
                print(f"Drew {points.with_suffix('.png')}")
        self.report.charts[points.stem] = charts(
            selection.panels, self.looks_for(figure, selection), self.wording(figure, selection))

    def is_newer_than_rows(self, path: Path, selection: Selection) -> bool:
        files = result_files(self.report.folder)
        return path.exists() and all(
            name in files and path.stat().st_mtime_ns > files[name].stat().st_mtime_ns
            for name in by(selection.asked, "experiment"))

    def caption(self, figure: Declaration, selection: Selection) -> str:
        """The short report adds to the declared text only what went wrong."""
        if self.report.is_placed(figure.name):
            said = absences(figure, selection, ["ok", "timeout", "not run"])
        else:
            said = [*dict.fromkeys(remarks(selection)),
                    *absences(figure, selection, ["ok", "timeout"])]
            if selection.excluded:
                said.append(f"Also measured, and not shown here: {', '.join(selection.excluded)}.")
        return " ".join([" ".join(figure.caption.split()), *map(markdown, said)]).strip()

    @staticmethod
    def columns(selection: Selection) -> list[Series]:
        """Also the series without a number, since a table can say why."""
        return list({series: None for panel in selection.panels for series in panel.by_series()})

    def looks_for(self, figure: Declaration, selection: Selection) -> dict[Series, Look]:
        if figure.highlight:
            return highlighted(selection.series, figure.highlight)
        with styled(figure, self.style):
            return self.looks.assign(self.columns(selection) if figure.kind == "grid"
                                     else selection.series)

    def page(self, figure: Declaration, selection: Selection) -> Figure:
        with styled(figure, self.style):
            words = Wording(self.names, caveats(selection.asked), figure.labels)
            return picture.draw(figure, selection.panels, self.looks_for(figure, selection), words)

    def write_picture(self, figure: Declaration, selection: Selection) -> None:
        page = self.page(figure, selection)
        page.set_layout_engine(None)  # It is laid out already, and each saving would do so again.
        files = self.report.files
        for form, metadata in (("png", None), ("pdf", {"CreationDate": None})):
            page.savefig(content := io.BytesIO(), format=form, metadata=metadata)
            files.add(files.path("figures", figure.name, f".{form}"), content.getvalue())

    def write_table(self, figure: Declaration, selection: Selection, words: Wording) -> None:
        points = self.report.files.path("tables", figure.name, ".csv")
        panels = selection.panels
        table = Table(figure, panels, self.columns(selection), words)
        opening = "" if figure.caption or len(figure.parts) > 1 else markdown(
            f"The {words.axis(panels[0], 'y')}. ")
        self.report.table(figure.name, table.header, table.body,
                          opening + " ".join(filter(None, [self.caption(figure, selection),
                                                           table.remark])))
        self.report.files.add(points, csv_text([*point_rows(panels), *(
            [measure, name, *point_cells(point)]
            for measure, name, point in table.points_of_means())]))

    def write_slopes(self, figure: Declaration, panels: list[Panel], words: Wording) -> None:
        self.report.table(f"{figure.name}-slopes", ["panel", "algorithm", "slope", "low", "high"], [
            [panel.name, words.series(series), *map(two_decimals, line.slope)]
            for panel in panels for series, line in panel.fits.items()],
            "The fitted slopes, with their 95% intervals.", shown=False)
