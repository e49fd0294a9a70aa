"""How each series looks."""
from collections import Counter
from dataclasses import dataclass
from itertools import count
from string import ascii_uppercase
from typing import Any, Sequence

import matplotlib
from matplotlib.colors import to_rgb

from ..markup import latex
from .panel import Series

# From the colour-blind safe palettes of Okabe and Ito, and of Tol.
COLOURS = ["#D55E00", "#0072B2", "#009E73", "#E69F00", "#882255", "#56B4E9", "#332288", "#999933",
           "#CC79A7", "#000000", "#44AA99", "#777777", "#117733", "#AA4499"]
# For highlighted series, and for those behind them. The latter go from light to dark, so that their
# order shows in grey too.
WARM = ["#D55E00", "#E69F00", "#882255"]
QUIET = ["#BBBBBB", "#88CCEE", "#44AA99", "#777777", "#0072B2", "#332288", "#000000"]
# Markers, dashes and hatches tell the series apart in greyscale. The first markers are hollow, so
# that one does not hide another.
HOLLOW = ["o", "s", "^", "D", "v", "x", "<", ">", "*", "d"]
FILLED = ["s", "o", "D", "^", "P", "v", "X", ">", "<", "d", "*", "p", (4, 1, 0), "h"]
SIZES = {"*": 1.35, (4, 1, 0): 1.4, "s": 0.85, "D": 0.8}
DASHES = [(), (4, 1.5), (1, 1.2), (5, 1.3, 1, 1.3), (8, 2), (2.2, 2.2), (4, 1.2, 1, 1.2, 1, 1.2)]
# A hatch, and how much of the colour fills the bar beneath it.
HATCHES = [("", 1), ("", 0.22), ("//////", 0.4), ("......", 0.35), ("\\\\\\\\\\\\", 0.4),
           ("------", 0.3), ("xxxxxx", 0.3), ("", 0.6), ("///", 0.15), ("++++++", 0.25),
           ("\\\\\\", 0.15), ("---", 0.55), ("ooo", 0.2), ("xxx", 0.6)]


def literal(text: str) -> str:
    """Keeps a name from the data from being read as mathematics or as LaTeX."""
    return latex(text) if matplotlib.rcParams["text.usetex"] else text.replace("$", r"\$")


def blend(colour: Any, share: float, other: float) -> tuple[float, ...]:
    return tuple(share * channel + (1 - share) * other for channel in to_rgb(colour))


@dataclass(frozen=True)
class Look:
    colour: Any
    shape: int  # Picks the marker, the dashes and the hatch.
    plain: bool = False  # It needs neither dashes nor a hatch.
    bold: bool = False

    def marks(self) -> dict[str, Any]:
        markers = HOLLOW + FILLED + [f"$\\mathbf{{{letter}}}$" for letter in ascii_uppercase]
        marker = markers[self.shape] if self.shape < len(markers) else f"${self.shape + 1}$"
        size = SIZES.get(marker, 1) if self.shape < len(HOLLOW + FILLED) else 1.4
        hollow = self.shape < len(HOLLOW)
        return {"color": self.colour, "marker": marker, "markeredgewidth": 0.7 if hollow else 0.1,
                "markersize": matplotlib.rcParams["lines.markersize"] * size,
                "markerfacecolor": "none" if hollow else self.colour}

    def stroke(self) -> dict[str, Any]:
        dashes = DASHES[(self.shape + self.shape // len(COLOURS)) % len(DASHES)]
        return {"color": self.colour,
                "linestyle": (0, dashes) if dashes and not self.plain else "-",
                "linewidth": matplotlib.rcParams["lines.linewidth"] * (2 if self.bold else 1)}

    def fill(self) -> dict[str, Any]:
        if self.plain:
            return {"facecolor": self.colour, "linewidth": 0}
        turn, index = divmod(self.shape, len(HATCHES))
        hatch, share = HATCHES[index]
        return {"facecolor": blend(self.colour, share, 1), "edgecolor": blend(self.colour, 0.6, 0),
                "hatch": hatch + "||||" * turn, "linewidth": 0.4}


def highlighted(series: list[Series], names: Sequence[str]) -> dict[Series, Look]:
    """The named algorithms in warm colours, and the others in quiet ones. Past the end of those
    colours, dashes and hatches tell them apart."""
    own = [each for each in series if each.algorithm in names]
    others = [each for each in series if each not in own]
    quiet = QUIET if len(others) > 3 else [QUIET[4], QUIET[2], QUIET[3]]
    looks = {each: Look(colours[index % len(colours)], first + index, index < len(colours),
                        bold=colours is WARM)
             for members, colours, first in ((own, WARM, 0), (others, quiet, len(own)))
             for index, each in enumerate(members)}
    return {each: looks[each] for each in series}


class Looks:
    """Within a figure no two series share a shape, nor a colour while the palette lasts. As far as
    that allows, a series keeps its look from figure to figure."""

    def __init__(self, figures: Sequence[list[Series]] = ()) -> None:
        """Colours the graph of which series meet in some figure, greedily, so that those in the
        most figures get the plainest looks. Figures with more series than colours would leave no
        choice, so they have no say."""
        self.usual: dict[Series, int] = {}
        small = [series for series in figures if len(series) <= len(COLOURS)]
        for each, _ in Counter(each for series in small for each in series).most_common():
            met = Counter(self.usual.get(other) for series in small if each in series
                          for other in series)
            self.usual[each] = min(range(len(COLOURS)), key=met.__getitem__)

    def assign(self, series: list[Series]) -> dict[Series, Look]:
        cycle = matplotlib.rcParams["axes.prop_cycle"]
        is_default = cycle == matplotlib.rcParamsDefault["axes.prop_cycle"]
        palette = COLOURS if is_default else cycle.by_key().get("color", COLOURS)
        owners = {self.usual[each]: each for each in reversed(series) if each in self.usual}
        numbers = {each: number for number, each in owners.items()}
        free = (number for number in count() if number not in owners)
        numbers |= {each: next(free) for each in series if each not in numbers}
        return {each: Look(palette[numbers[each] % len(palette)], numbers[each]) for each in series}
