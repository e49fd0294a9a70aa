"""Lays panels out on a page and draws them."""
import math
import textwrap
from dataclasses import dataclass, replace
from typing import Any

from matplotlib import rc_context, rcParams, rcParamsDefault
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from . import frames, legend
from .declaration import ONLY_FOR, WIDTHS, Declaration
from .kinds import KINDS
from .kinds.lines import thin_markers
from .looks import COLOURS, Look
from .panel import Panel, Series
from .wording import Wording

NARROWEST_BAR = 3 / 72  # In inches, like all lengths here.
PAGE_HEIGHT = 9.0
MOST_TOGETHER = 12  # More lines than this cannot be told apart in one panel.
MARGIN = 0.55  # For a panel's ticks and labels, across and down.


class Page(Figure):  # type: ignore[misc]
    """Ticks, fonts and the resolution are settled only on saving, so it keeps its style."""

    def __init__(self, **arguments: Any) -> None:
        dpi = rcParams["savefig.dpi"]  # Text is measured as it will be saved.
        super().__init__(dpi=None if dpi == "figure" else dpi, **arguments)
        self.style = {key: rcParams[key] for key in rcParams
                      if key != "backend" and rcParams[key] != rcParamsDefault[key]}

    def savefig(self, *arguments: Any, **keywords: Any) -> None:
        with rc_context(self.style):
            super().savefig(*arguments, **keywords)


@dataclass(frozen=True)
class Cell:
    """A place on the page. It shows a panel, or some of its categories if it has too many, or
    one of its series before all the others."""

    panel: Panel
    slots: int = 0  # How many categories it has room for.
    first: bool = True
    focus: Series | None = None


def inches_wanted(panel: Panel) -> float:
    if panel.part.kind == "dots":
        return 2.6
    if not KINDS[panel.part.kind].categories:
        return 1.5 if KINDS[panel.part.kind].has_x else 2.6
    return len(panel.categories) * max(panel.bars_per_category * NARROWEST_BAR / 0.86, 0.16)


def count_columns(figure: Declaration, panels: list[Panel], width: float) -> int:
    if figure.columns or figure.kind == "grid":
        return min(figure.columns or 1, len(panels))
    wanted = max(1.5, *map(inches_wanted, panels)) + MARGIN
    most = max(1, min(len(panels), int(width / wanted)))
    return math.ceil(len(panels) / math.ceil(len(panels) / most))


def cells_of(panel: Panel, inches: float) -> list[Cell]:
    if panel.part.kind not in ("bars", "stacked", "boxes"):
        return [Cell(panel)]
    slots = math.ceil(len(panel.categories) / math.ceil(inches_wanted(panel) / inches))
    return [Cell(replace(panel, categories=panel.categories[start:start + slots]), slots, not start)
            for start in range(0, len(panel.categories), slots)]


def height_wanted(figure: Declaration, cell: Cell, words: Wording, inches: float) -> float:
    panel = cell.panel
    if figure.height:
        return figure.height
    if panel.part.kind == "grid":
        return MARGIN + 0.22 * len(panel.categories)
    if panel.part.kind == "dots":
        return MARGIN + 0.3 + 0.22 * len(panel.points)
    if cell.slots:
        return 2 + frames.category_labels(panel, words, cell.slots, inches)[1]
    return min(3, MARGIN + 0.9 * inches) if inches > 3 else MARGIN + min(1.7, inches)


def wrapped(text: str, inches: float) -> str:
    if "$" in text or "\n" in text:
        return text
    return textwrap.fill(text, max(12, int(inches / frames.text_inches("n"))))


def draw_backdrop(axes: Any, panel: Panel) -> None:
    for own in panel.points.values():
        xs, ys = ([getattr(point, axis) for point in own if not point.late] for axis in "xy")
        if panel.part.kind == "profile":
            xs, ys = [1, *xs, axes.get_xlim()[1]], [0, *ys, ys[-1]]
        axes.plot(xs, ys, color="0.82", linewidth=0.5, zorder=1,
                  drawstyle="steps-post" if panel.part.kind == "profile" else "default")


def draw_cell(axes: Any, cell: Cell, panels: list[Panel], looks: dict[Series, Look],
              words: Wording, inches: tuple[float, float]) -> None:
    panel = cell.panel
    kind = KINDS[panel.part.kind]
    if cell.focus:
        name = [words.title(panel)] * (len(panels) > 1) + [words.series(cell.focus)]
        axes.set_title(wrapped(", ".join(name), 1.35 * inches[0]), fontsize="small", pad=2)
    elif cell.first:
        axes.set_title(wrapped(words.title(panel), inches[0]))
    if kind.textual:
        kind.draw(axes, panel, looks)
        axes.set_xticks(range(len(looks)),
                        [textwrap.fill(words.series(each), 16) for each in looks])
        axes.set_yticks(range(len(panel.categories)),
                        frames.category_labels(panel, words, 1, inches[0])[0])
        return
    alike = [each for each in panels if frames.shares_y(panel, each)]
    if panel.part.kind == "dots":
        frames.frame_dots(axes, panel, alike, [words.series(each) for each in looks])
        axes.set_xlabel(wrapped(words.axis(panel, "y"), inches[0]))
        return kind.draw(axes, panel, looks)
    frames.frame_y(axes, panel, alike, inches[1])
    if kind.categories:
        frames.frame_categories(axes, panel, words, cell.slots, inches[0])
    else:
        frames.frame_x(axes, panel, panels, inches[0])
    if cell.focus:
        draw_backdrop(axes, panel)
        kind.draw(axes, replace(panel, points={cell.focus: panel.points[cell.focus]},
                                fits={each: line for each, line in panel.fits.items()
                                      if each == cell.focus}), {cell.focus: Look(COLOURS[0], 0)})
    else:
        axes.set(xlabel=wrapped(words.axis(panel, "x"), inches[0]),
                 ylabel=wrapped(words.axis(panel, "y"), inches[1] + 0.25))
        kind.draw(axes, panel, looks)
    for label, points in panel.guides.items():
        style = legend.guide_style(legend.guide_labels(panels).index(label))
        axes.plot([point.x for point in points], [point.y for point in points], **style)
    if panel.part.against:
        axes.plot(axes.get_xlim(), axes.get_xlim(), **legend.guide_style(0))
    if panel.fits and len(panels) > 1 and not cell.focus:
        legend.add_slopes(axes, panel, looks)


def goes_apart(figure: Declaration, panels: list[Panel]) -> bool:
    if figure.apart is not None:
        return figure.apart and all(panel.part.apart for panel in panels)
    return (len(panels) == 1 and figure.kind in ONLY_FOR["apart"] and not figure.slopes
            and len(panels[0].points) > MOST_TOGETHER)


def draw_apart(figure: Declaration, panels: list[Panel], words: Wording, width: float,
               scale: float) -> Figure:
    """A small panel for each series, with the others in grey behind it."""
    cells = [Cell(panel, focus=series) for panel in panels for series in panel.points]
    rows = math.ceil(len(cells) / (figure.columns or max(1, int(width / scale / 1.1))))
    columns = math.ceil(len(cells) / rows)
    across = (width - MARGIN) / columns - 0.1
    down = figure.height if figure.apart and figure.height else min(across, 1.3) * 0.8 + 0.25
    page = Page(figsize=(width, rows * down + MARGIN), layout="constrained")
    FigureCanvasAgg(page)
    above = legend.add_legend(page, legend.entries(panels, {}, words))
    height = rows * down + MARGIN + above if isinstance(figure.size, str) else figure.size[1]
    page.set_figheight(height)
    page.get_layout_engine().set(rect=(0, 0, 1, 1 - above / height), h_pad=0.02, w_pad=0.02)
    for index, cell in enumerate(cells):
        axes = page.add_subplot(rows, columns, index + 1)
        draw_cell(axes, cell, panels, {}, words, (across, down))
        if len(panels) == 1:
            axes.tick_params(labelleft=index % columns == 0,
                             labelbottom=index + columns >= len(cells))
    for label, axis in ((page.supxlabel, "x"), (page.supylabel, "y")):
        label(", ".join(dict.fromkeys(words.axis(panel, axis) for panel in panels)),
              fontsize="medium")
    panels[0].note("Each small panel shows one series in colour, and the others in grey.")
    page.get_layout_engine().execute(page)
    return page


def draw(figure: Declaration, panels: list[Panel], looks: dict[Series, Look],
         words: Wording) -> Figure:
    """Call it under the figure's style."""
    width = WIDTHS[figure.size] if isinstance(figure.size, str) else figure.size[0]
    scale = max(1, float(rcParams["font.size"]) / 9)  # Larger type needs more room for each panel.
    if goes_apart(figure, panels):
        return draw_apart(figure, panels, words, width, scale)
    columns = count_columns(figure, panels, width / scale)
    across = max(0.5, width / columns - MARGIN * scale)
    cells = [cell for panel in panels for cell in cells_of(panel, across)]
    rows = math.ceil(len(cells) / columns)
    downs = [max(height_wanted(figure, cell, words, across) for cell in cells[start:][:columns])
             for start in range(0, len(cells), columns)]
    total = sum(downs)
    if not figure.height and figure.kind != "grid":  # Rows shrink, to a point, to fit on a page.
        total = max(min(total, PAGE_HEIGHT - 0.4), 0.55 * total)

    page = Page(figsize=(width, total), layout="constrained")
    FigureCanvasAgg(page)
    above = legend.add_legend(page, legend.entries(panels, looks, words))
    height = total + above if isinstance(figure.size, str) else figure.size[1]
    page.set_figheight(height)
    page.get_layout_engine().set(rect=(0, 0, 1, max(0.2, 1 - above / height)), h_pad=0.03)
    grid = page.add_gridspec(rows, columns, height_ratios=[
        down - MARGIN if figure.kind == "grid" and not figure.height else 1 for down in downs])
    for index, cell in enumerate(cells):
        axes = page.add_subplot(grid[index])
        draw_cell(axes, cell, panels, looks, words,
                  (across, max(0.5, (height - above) / rows - MARGIN)))
        if index % columns and cell.panel.part.kind != "grid" and frames.shares_y(
                cell.panel, cells[index - 1].panel):
            axes.set_ylabel("")
            axes.tick_params(labelleft=False)
    page.get_layout_engine().execute(page)
    for axes in page.axes:
        thin_markers(axes)
    return page
