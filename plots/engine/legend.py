"""One legend above the panels, and a key to the slopes beside each panel that has some."""
from typing import Any

from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from .estimates import two_decimals
from .kinds import KINDS
from .kinds.boxes import MEDIAN
from .kinds.dots import RIGHT_ARROW
from .kinds.marks import ARROW
from .looks import Look
from .panel import Panel, Series
from .wording import Wording

GUIDE_DASHES = [(6, 3), (1, 2), (6, 2, 1, 2)]


def guide_style(index: int) -> dict[str, Any]:
    return {"color": "0.55", "linewidth": 1.4, "zorder": 1.5,
            "linestyle": (0, GUIDE_DASHES[index % len(GUIDE_DASHES)])}


def guide_labels(panels: list[Panel]) -> list[str]:
    return list(dict.fromkeys(label for panel in panels for label in panel.guides))


def handle(key: str, look: Look) -> Any:
    if key == "patch":
        return Patch(**look.fill())
    if key == "with median":
        return Line2D([], [], **look.marks() | MEDIAN)
    return Line2D([], [], **look.marks() | (look.stroke() if key == "line" else {"linestyle": ""}))


def entries(panels: list[Panel], looks: dict[Series, Look],
            words: Wording) -> list[tuple[Any, str]]:
    result = []
    for series, look in looks.items():
        own = [panel for panel in panels if series in panel.points and KINDS[panel.part.kind].key
               and not panel.series_are_categories]
        keys = {"line" if series in panel.fits else KINDS[panel.part.kind].key for panel in own}
        keys |= {"with median" for panel in own if panel.part.kind == "boxes"}
        label = words.series(series)
        if len(panels) == 1 and series in panels[0].fits:
            label += f", slope {two_decimals(panels[0].fits[series].slope.value)}"
        shown = sorted(keys - {"mark"} if "line" in keys else keys)
        result += [(tuple(handle(key, look) for key in shown), label)] if own else []
    result += [((Line2D([], [], **guide_style(index)),), label)
               for index, label in enumerate(guide_labels(panels))]
    late = [panel for panel in panels if panel.part.kind != "grid"
            and any(point.late for point in panel.all_points())]
    limits = {row.number("time_limit") for panel in late for row in panel.rows}
    if late:
        arrow = RIGHT_ARROW if late[0].part.kind == "dots" else ARROW
        result.append(((Line2D([], [], **arrow),), "timed out" + (
            f" at {limits.pop():g} s" if len(limits) == 1 else " (lower bound)")))
    return result


def add_legend(figure: Figure, shown: list[tuple[Any, str]]) -> float:
    """In as few rows as fit the width. Returns its height in inches."""
    renderer = figure.canvas.get_renderer()
    has_lines = any(isinstance(part, Line2D) and part.get_linestyle() != "None"
                    for each, _ in shown for part in each)
    for rows in range(1, len(shown) + 1):
        legend = figure.legend([each for each, _ in shown], ["-"] * len(shown), loc="upper center",
                               ncol=-(-len(shown) // rows), borderaxespad=0.1, handleheight=1.1,
                               labelspacing=0.3, handlelength=2.8 if has_lines else 1.6)
        for text, (_, label) in zip(legend.get_texts(), shown):
            text.set_text(label)  # Passed directly, a label that starts with _ would be dropped.
        extent = legend.get_window_extent(renderer)
        if extent.width < figure.bbox.width or rows == len(shown):
            return float(extent.height / figure.dpi)
        legend.remove()
    return 0


def add_slopes(axes: Any, panel: Panel, looks: dict[Series, Look]) -> None:
    fitted = [series for series in looks if series in panel.fits]
    axes.legend([handle("mark", looks[series]) for series in fitted],
                [two_decimals(panel.fits[series].slope.value) for series in fitted], title="slope",
                loc="upper left", bbox_to_anchor=(1, 1), handlelength=0.8, handletextpad=0.4,
                borderpad=0, borderaxespad=0.2, labelspacing=0.3)
