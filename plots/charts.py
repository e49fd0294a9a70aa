"""The figures' common look."""
import math
import zlib
from collections import Counter
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.transforms import offset_copy

from plots.measures import Measure, column, geometric_mean, seconds, slope
from plots.results import Row, by, group

matplotlib.rcParams.update({
    "font.size": 8, "axes.titlesize": 9, "legend.fontsize": 7, "axes.spines.top": False,
    "axes.spines.right": False, "axes.grid": True, "grid.alpha": 0.25, "axes.axisbelow": True,
    "pdf.fonttype": 42, "text.parse_math": True, "legend.frameon": False})

# The colour-blind safe palettes of Okabe and Ito, and of Tol. Algorithms that share a colour meet
# only in the profiles, where the later one is dashed.
SHARING = {
    "#D55E00": "treewidth-bisect hitting-set-greedy zwick zero-energy yamada-kinoshita-strong",
    "#0072B2": "karp megiddo bouyer tarjan",
    "#56B4E9": "madani hitting-set-random bouyer-optimized",
    "#009E73": "burns min-plus decision-energy",
    "#E69F00": "lawler zwick-ring yamada-kinoshita",
    "#CC79A7": "dasdan-gupta young-tarjan-orlin",
    "#332288": "hartmann-orlin value-iteration",
    "#999933": "howard",
    "#882255": "lemon-howard treewidth",
    "#44AA99": "boost-howard treewidth-approx boost-hawick",
    "#888888": "lemon-karp orlin-ahuja karp-orlin",
    "#DDCC77": "lemon-hartmann-orlin treewidth-parametric"}
PLACES = {name: (index, rank) for index, names in enumerate(SHARING.values())
          for rank, name in enumerate(names.split())}
MARKERS = "osD^v<>Pph"


def look(algorithm: str) -> dict[str, Any]:
    """One colour and marker per algorithm, the same in every figure."""
    if algorithm == "auto":
        return {"color": "black", "marker": "*"}
    index, rank = PLACES.get(algorithm, (zlib.crc32(algorithm.encode()) % len(SHARING), 7))
    return {"color": list(SHARING)[index], "marker": MARKERS[(index + rank) % len(MARKERS)]}


def plain(text: str) -> str:
    """Keeps matplotlib from reading a user's name as mathematics, or hiding it from a legend."""
    return text.replace("$", r"\$") if not text.startswith("_") else plain(" " + text)


def panels(columns: int = 1, rows: int = 1, height: float = 2.7,
           same_y: bool = False) -> tuple[Figure, list[Any]]:
    figure = Figure(figsize=(7, height * rows), layout="constrained")
    return figure, list(figure.subplots(rows, columns, squeeze=False, sharey=same_y).flat)


def tidy(axes: Any) -> None:
    """Leaves a shared axis one label, and a short log axis two labelled ticks."""
    if len(axes.get_shared_y_axes().get_siblings(axes)) > 1:
        axes.label_outer()
    low, high = axes.get_ylim()
    if axes.get_yscale() == "log" and high < 100 * low:
        axes.set_ylim(10 ** math.floor(math.log10(low)), 10 ** math.ceil(math.log10(high)))


def make_hollow(line: Line2D, marker_size: float) -> None:
    """Lets what lies below a line show through it."""
    line.set(markersize=marker_size, fillstyle="none")
    if line.get_linestyle() == "-":
        line.set_linestyle(":")


def match_hollow_lines(axes: list[Any]) -> None:
    """A line that is hollow in one panel is so in all, since they share a legend."""
    drawn = [line for each in axes for line in each.lines if line.get_marker() != "x"]
    for same in group(drawn, Line2D.get_label).values():
        if any(line.get_fillstyle() == "none" for line in same):
            size = max(map(Line2D.get_markersize, same))
            for line in same:
                make_hollow(line, size)


def legend(figure: Figure, axes: list[Any], per_panel: bool = False) -> None:
    """Finishes a figure with one legend beside the first row, or with one beside each panel."""
    longest = 0
    match_hollow_lines(axes)
    for each in axes:
        tidy(each)
    for shown in [[each] for each in axes] if per_panel else [axes]:
        entries = {label: handle for each in shown
                   for handle, label in zip(*each.get_legend_handles_labels())}
        beside = shown[shown[0].get_gridspec().ncols - 1]
        beside.legend(entries.values(), entries.keys(), loc="upper left",
                      bbox_to_anchor=(1.01, 1)).set_in_layout(False)
        longest = max([longest, *map(len, entries)])
    figure.get_layout_engine().set(rect=(0, 0, 0.97 - 0.0095 * (6 + longest), 1))


def hides(line: dict[float, float], other: dict[float, float]) -> bool:
    """Whether two lines, as y by x, lie on each other for most of their common length."""
    close = [abs(math.log(y / other[x])) < 0.2 for x, y in line.items() if x in other]
    return 2 * sum(close) > len(close) > 1


def lines(axes: Any, rows: list[Row], x: Measure, x_label: str, y: Measure = seconds,
          y_label: str = "time (s)", title: str = "", slopes: bool = False,
          joined: bool = True) -> None:
    """A line per algorithm on log-log axes. A cross marks the first timeout, at its limit. A line
    that would hide others is dotted, and has larger, hollow markers."""
    drawn: list[dict[float, float]] = []
    crosses: Counter[float] = Counter()
    shifts = []
    for algorithm, own in by(rows, "algorithm").items():
        solved = sorted(group((row for row in own if row.ok and y(row) > 0), x).items())
        label = plain(algorithm) + (f" ({slope(own, x, y):.2f})" if slopes else "")
        style = look(algorithm)
        if solved:
            points = {at: geometric_mean(map(y, there)) for at, there in solved}
            line, = axes.plot(points.keys(), points.values(), label=label, markersize=3.5,
                              markeredgewidth=0.8, linewidth=1, linestyle="-" if joined else "",
                              **style)
            if below := sum(hides(points, other) for other in drawn):
                make_hollow(line, 3.5 + 2.5 * min(2, below))
            drawn.append(points)
        late = min((row for row in own if row["status"] == "timeout"), key=x, default=None)
        if late and y is seconds:
            cross, = axes.plot(x(late), late.seconds, "x", color=style["color"], markersize=4.5,
                               label=None if solved else label)
            shifts.append((cross, 5 * crosses[x(late)]))
            crosses[x(late)] += 1
    axes.set_xscale("log", base=2)
    axes.set(yscale="log", xlabel=x_label, ylabel=y_label, title=plain(title))
    for cross, shift in shifts:  # Crosses at one place stand side by side.
        cross.set_transform(offset_copy(axes.transData, axes.figure, x=-shift, units="points"))


def by_epsilon(rows: list[Row], error: Measure, cost: Measure, cost_label: str) -> Figure:
    """The true error of each run beside its bound, and what the bound costs."""
    figure, axes = panels(2)
    solved = [row for row in rows if row.ok]
    epsilon = column("option.epsilon")
    bounds = sorted(set(map(epsilon, rows)))
    axes[0].plot(bounds, bounds, "--", color="grey", label="the bound")
    for algorithm, own in by(solved, "algorithm").items():
        axes[0].plot([*map(epsilon, own)], [*map(error, own)], linewidth=0, markersize=3.5,
                     label=plain(algorithm), **look(algorithm))
    axes[0].set_yscale("symlog", linthresh=bounds[0] / 1000)
    axes[0].set(xlabel="epsilon", ylabel="true relative error", ylim=(-bounds[0] / 5000, 1))
    lines(axes[1], solved, epsilon, "epsilon", cost, cost_label)
    axes[1].set(yscale="linear", ylim=(0, None))
    for each in axes:
        each.set_xscale("log")
    legend(figure, axes)
    return figure


def bars(axes: Any, rows: list[Row], category: str, algorithms: list[str], y: Measure,
         y_label: str) -> None:
    """Grouped bars of the arithmetic mean, on a log scale. A cross marks a timeout."""
    categories = by(rows, category)
    width = 0.84 / len(algorithms)
    for index, algorithm in enumerate(algorithms):
        for place, members in enumerate(categories.values()):
            own = by(members, "algorithm").get(algorithm, [])
            values = [y(row) for row in own if row.ok]
            at = place - 0.42 + (index + 0.5) * width
            if values:
                axes.bar(at, sum(values) / len(values), width, color=look(algorithm)["color"],
                         label=plain(algorithm))
            if any(row["status"] == "timeout" for row in own):
                axes.plot(at, 0.97, "x", color=look(algorithm)["color"],
                          transform=axes.get_xaxis_transform())
    axes.set_xticks(range(len(categories)), [plain(name[-30:]) for name in categories],
                    rotation=35, ha="right", rotation_mode="anchor")
    axes.set(yscale="log", ylabel=y_label)
    axes.set_ylim(bottom=10 ** math.floor(math.log10(axes.get_ylim()[0])))
    axes.grid(False, axis="x")
