"""The engine, on made-up rows whose right points are known."""
import itertools
import json
import math
import re
import statistics
import subprocess
import sys
from pathlib import Path

import pytest
from conftest import SOURCE, call, rows, told, write_rows
from scipy import stats

sys.path.insert(0, str(SOURCE))

from plots.__main__ import main  # noqa: E402
from plots.engine import picture  # noqa: E402
from plots.engine.kinds.marks import UPWARDS  # noqa: E402
from plots.engine.looks import Looks  # noqa: E402
from plots.engine.panel import Series  # noqa: E402

COLUMNS = (SOURCE / "tests/released/1/results/approximation.csv").read_text().split("\n")[0]
SEEDS = {1: 0.8, 2: 1, 3: 1.25}  # Factors whose geometric mean is 1.


def row(algorithm, seconds, family="random", options="", n=100, cells=(), **settings):
    words = " ".join(f"{key}={value}" for key, value in sorted({"n": n, **settings}.items()))
    return dict.fromkeys(COLUMNS.split(","), "") | {
        "format": 1, "instance": f"{family} {words}", "label": family, "family": family,
        "settings": words, "nodes": n, "arcs": n * settings.get("degree", 4), "problem": "mean",
        "algorithm": algorithm, "options": options, "threads": 1, "status": "ok", "value": 1,
        "seconds": seconds, "time_limit": 50, "joined": "", "build": ""} | dict(cells)


def grid():
    """Time is n^2 for slow and n for fast, times the degree, and tenfold on the torus."""
    return [row(name, n ** power * degree * factor * (10 if family == "torus" else 1) / 1e6,
                family, n=n, degree=degree, seed=seed)
            for (name, power), family, n, degree, (seed, factor) in itertools.product(
                {"slow": 2, "fast": 1}.items(), ("random", "torus"), (10, 100, 1000), (2, 8),
                SEEDS.items())]


@pytest.fixture
def plot(monkeypatch):
    """Plots the rows, with a figure f if keys are given. Returns the drawn figures by name."""
    def run(cells, keys=None, status=0, name="e"):
        Path("o").mkdir(exist_ok=True)
        write_rows(f"o/{name}.csv", cells)
        Path(f"o/{name}.run.json").write_text(json.dumps({"format": 1, "title": "Mine"}))
        Path("f.toml").write_text(f'[[figures]]\nname = "f"\n{keys}')
        flags = [] if keys is None else ["--figures=f.toml"]
        monkeypatch.setattr("sys.argv", ["plots", "o", *flags])
        if keys is not None:
            monkeypatch.setattr("plots.declared.default_figures", lambda *words: [])
        assert main() == status
        return drawn

    drawn, draw = {}, picture.draw
    monkeypatch.setattr(picture, "draw", lambda figure, *rest: drawn.__setitem__(
        figure.name, draw(figure, *rest)) or drawn[figure.name])
    return run


def points(name="f", **wanted):
    return [point for point in rows(f"o/figures/{name}.csv") if wanted.items() <= point.items()]


def numbers(found, *columns):
    return [float(point[column]) for point in found for column in columns]


def legend_of(figure):
    (legend,) = figure.legends
    return [text.get_text() for text in legend.get_texts()]


def test_seeds_are_averaged_and_nothing_else(plot):
    plot(grid(), 'x = "degree"\npanels = "family"')
    assert list(points()[0]) == ["panel", "series", "x", "y", "low", "high"]
    assert len({point["panel"] for point in points()}) == 6
    found = points(panel="torus, n=100", series="slow")
    assert numbers(found, "x", "y") == pytest.approx([2, 0.2, 8, 0.8])
    logs = [math.log(0.2 * factor) for factor in SEEDS.values()]
    assert numbers(found[:1], "low", "high") == pytest.approx(
        [*map(math.exp, stats.t.interval(0.95, 2, statistics.fmean(logs), stats.sem(logs)))])


@pytest.mark.parametrize("kind", ["lines", "bars", "table"])
@pytest.mark.parametrize("x", ["nodes", "arcs", "degree", "n", "seed", "arcs / nodes"])
def test_no_choice_of_x_mixes_unlike_rows(plot, kind, x):
    plot(grid(), f'kind = "{kind}"\nx = "{x}"\ninterval = "range"')
    found = rows(f"o/{'tables' if kind == 'table' else 'figures'}/f.csv")
    assert len(found) == (72 if x == "seed" else 24)
    assert all(float(point["high"]) <= float(point["low"]) * 1.5626 for point in found)


def test_a_single_row_has_the_interval_of_its_rounds(plot):
    plot([row("a", 2, n=n, cells={"low": 1, "high": 4}) for n in (10, 100)], 'y = "1000 * seconds"')
    assert numbers(points()[:1], "low", "y", "high") == pytest.approx([1000, 2000, 4000])


def test_over_averages_on_request(plot):
    plot(grid(), 'x = "n"\nover = "degree"\nfilters = { family = "random", n = { min = 100 } }')
    assert numbers(points(series="fast"), "x", "y") == pytest.approx([100, 4e-4, 1000, 4e-3])


def test_the_default_follows_what_varies(plot):
    assert set(plot(grid())) == {"e", "e-by-degree"}
    assert numbers(points("e", panel="random, degree=2", series="fast"), "x") == [10, 100, 1000]
    plot([cells for cells in grid() if cells["nodes"] == 100])
    assert [(point["panel"], point["x"]) for point in points("e", series="slow")] == [
        ("random", "2"), ("random", "8"), ("torus", "2"), ("torus", "8")]


def test_a_sweep_over_an_option_shows_who_does_not_take_it(plot):
    plot([row("mine", depth, options=f"depth={depth}") for depth in (1, 2, 3)] + [row("karp", 7)],
         name="ratio")  # The name of a shipped experiment does not make it one.
    assert numbers(points("ratio", series="mine"), "x", "y") == [1, 1, 2, 2, 3, 3]
    assert numbers(points("ratio", series="karp"), "x", "y") == [1, 7, 2, 7, 3, 7]


@pytest.mark.parametrize("plain, swept", [(10, 20), (20, 10)])
def test_a_table_keeps_the_graphs_on_which_an_option_is_not_swept(plot, plain, swept):
    plot([row(*cells) for cells in sorted([
        ("mine", 5, "random", "", plain), ("karp", 7, "random", "", plain),
        ("mine", 2, "random", "depth=2", swept), ("mine", 3, "random", "depth=3", swept),
        ("karp", 9, "random", "", swept)], key=lambda cells: (cells[4], cells[0] != "mine"))],
        'kind = "table"')
    assert sorted(Path("o/tables/f.md").read_text().splitlines()[2:]) == sorted([
        f"| random n={plain} |  | **5** | 7 |", f"| random n={swept} | 2 | **2** | 9 |",
        f"| random n={swept} | 3 | **3** | 9 |"])


def test_slopes_are_fitted_and_named(plot):
    figures = plot(grid(), 'slopes = true\nfilters = { family = "torus", degree = 2 }\n'
                   'labels = { slow = "The $n^2$ one" }')
    assert legend_of(figures["f"]) == ["The $n^2$ one, slope 2.00", "fast, slope 1.00"]


def test_timeouts_stand_at_their_x_as_lower_bounds(plot):
    late = {"status": "timeout", "seconds": "", "value": ""}
    cells = [row(name, 1, n=10) for name in "abc"] + [
        row("a", 0, n=20, cells=late), row("b", 0, n=20, cells=late),
        row("a", 0, n=40, cells=late | {"note": "skipped: timed out on random n=20"}),
        row("c", 2, n=20, seed=1), row("c", 0, n=20, seed=2, cells=late),
        row("c", 1e-9, n=40, cells={"status": "wrong"})]
    (axes,) = plot(cells, "")["f"].axes
    assert [numbers(points(series=name, x="20"), "y", "high") for name in "abc"] == [
        [50, math.inf], [50, math.inf], [pytest.approx(10), math.inf]]
    assert not points(x="40")
    marks = [line for line in axes.lines if list(line.get_xdata()) == [20]]
    assert [line.get_marker() for line in marks] == [UPWARDS] * 3
    assert len({line.get_color() for line in marks}) == 3
    assert legend_of(axes.figure)[-1] == "timed out at 50 s"
    (axes,) = plot(cells, 'kind = "bars"\nx = "n"')["f"].axes
    assert sorted(bar.get_fill() for bar in axes.patches) == [False] * 3 + [True] * 3
    plot(cells, 'kind = "table"\nx = "n"')
    assert Path("o/tables/f.md").read_text().splitlines()[-2:] == [
        "| 20 | ≥ 50 | ≥ 50 | ≥ 10.0 |", "| 40 | not run |  | wrong |"]


def test_profiles_and_cactus_plots(plot):
    times = {"a": [1, 4, 3], "b": [2, 1, None]}
    cells = [row(name, time, n=n, cells={} if time else {"status": "timeout"})
             for name, own in times.items() for n, time in enumerate(own, 1)]
    plot(cells, 'kind = "profile"')
    assert numbers(points(series="a"), "x", "y") == pytest.approx([1, 2 / 3, 4, 1])
    assert numbers(points(series="b"), "x", "y") == pytest.approx([1, 1 / 3, 2, 2 / 3])
    plot(cells, 'kind = "cactus"')
    assert numbers(points(), "x", "y") == [1, 1, 2, 3, 3, 4, 1, 1, 2, 2]
    plot(cells, 'kind = "scatter"\nagainst = "a"')
    assert numbers(points(), "x", "y") == [1, 2, 4, 1, 3, 50]
    plot(cells, 'kind = "boxes"')
    assert numbers(points(series="a"), "low", "y", "high") == [2, 3, 3.5]


def test_dots_are_ratios_and_a_failure_gets_no_mean(plot):
    times = {"mine": [1, 2], "rival": [4, 32], "late": [2, "timeout"], "frail": [0.1, "memory"]}
    cells = [row(name, time, n=n) if not isinstance(time, str) else
             row(name, "", n=n, cells={"status": time})
             for name, own in times.items() for n, time in enumerate(own, 1)]
    (axes,) = plot(cells, 'kind = "dots"\nagainst = "mine"')["f"].axes
    assert numbers(points(series="rival"), "y") == [4, 16]
    assert numbers(points(series="late"), "y", "high") == [2, 2, 25, math.inf]
    assert [label.get_text() for label in axes.get_yticklabels()] == ["rival", "late", "frail"]
    assert [text.get_text() for text in axes.texts][:3] == ["8.0×", "≥ 7.1×", "1 of 2"]


def test_a_highlight_stands_out_among_plain_bars(plot):
    (axes,) = plot([row(name, 1) for name in "abcde"], 'kind = "bars"\nhighlight = "c"')["f"].axes
    warm = [bar.get_facecolor()[0] > 2 * bar.get_facecolor()[2] for bar in axes.patches]
    assert warm == [False, False, True, False, False]
    assert len({bar.get_facecolor() for bar in axes.patches if not bar.get_hatch()}) == 5


def test_log_bars_share_their_baseline(plot):
    figure = plot(grid(), 'kind = "bars"\nx = "n"')["f"]
    assert len(figure.axes) == 4 and len({axes.get_ylim() for axes in figure.axes}) == 1
    assert legend_of(figure) == ["slow", "fast"]


def test_no_algorithm_is_left_out_without_a_word(plot, capsys):
    cells = [row("a", 1, cells={"counters": "tests=3"}), row("b", 2), row("c", 3),
             row("d", 4, cells={"status": "crash"}),
             row("e", 5, cells={"joined": 1, "counters": "tests=4"})]
    plot(cells, 'kind = "bars"\ny = "tests"\nalgorithms = ["a", "b", "d"]')
    assert {point["series"] for point in points()} == {"a", "e"}
    report, said = Path("o/REPORT.md").read_text(), capsys.readouterr().err
    assert "b is not in f: its rows have no tests" in said and "d is not in f: 1 crash" in said
    assert "not shown here: c." in report


@pytest.mark.parametrize("count", [2, 14, 24, 45])
def test_no_two_series_look_alike_even_in_grey(count):
    everyone = [Series(f"a{index}") for index in range(count)]
    looks = Looks([everyone[index:index + 3] for index in range(count)]).assign(everyone).values()
    assert len({(str(look.marks()["marker"]), look.marks()["markerfacecolor"] == "none")
                for look in looks}) == count
    assert len({look.colour for look in looks}) == min(count, 14)
    grey = [type(look)("black", look.shape).fill() for look in looks]
    assert len({(fill["hatch"], fill["facecolor"]) for fill in grey}) == count


def test_sizes_fonts_and_styles(plot):
    Path("mine.mplstyle").write_text("axes.facecolor: yellow\n")
    figure = plot(grid(), 'size = "one-column"\nfont = "STIXGeneral"\nfont_size = 11\n'
                  'style = "mine.mplstyle"')["f"]
    label = figure.axes[0].xaxis.label
    assert (figure.get_figwidth(), label.get_fontname(), label.get_size()) == (
        3.4, "STIXGeneral", 11)
    assert figure.axes[0].get_facecolor() == (1, 1, 0, 1)
    assert list(plot(grid(), "size = [5, 4]")["f"].get_size_inches()) == [5, 4]


def test_the_users_matplotlibrc_is_kept(plot):
    plot(grid()[:3])
    Path("matplotlibrc").write_text("font.family: STIXGeneral\nsavefig.dpi: 50\n")
    call("plot", "o")
    assert b"STIXGeneral" in Path("o/figures/e.pdf").read_bytes()
    assert int.from_bytes(Path("o/figures/e.png").read_bytes()[16:20], "big") == 3.4 * 50


@pytest.mark.parametrize("keys, message", [
    ('kind = "bars"\nx = "degre"', "f.toml:4: no row has a .* did you mean 'degree'"),
    ('x = "family"', "f.toml:3: x must be a number"),
    ('y = "seconds / (nodes"', "f.toml:3: .* neither a name nor a formula"),
    ('y = "open(nodes)"', "f.toml:3: a formula has names"),
    ('\n\nfont = "No Such Font"', "f.toml:5: matplotlib finds no font"),
    ('style = "gplot"', "f.toml:3: .* did you mean 'ggplot'"),
    ('labels = { x = "$\\\\nonsense$" }', "f.toml:2: matplotlib cannot draw f"),
    ('filters = { family = "ring" }', "f.toml:2: no row gives f a point"),
    ('experiment = "ee"', "f.toml:3: the folder has no experiment 'ee'"),
    ('kind = "bars"\nslopes = true', "f.toml:4: slopes works only with"),
    ("size = 3", "f.toml:3: size must be"), ("x = ", "f.toml:3: ")])
def test_a_bad_declaration_is_named(plot, capsys, keys, message):
    plot(grid(), keys, status=2)
    assert re.search(message, capsys.readouterr().err)


def test_tables_mark_the_best_and_compile(plot):
    names = ["a_b&c%d#", "$x^2~{y}\\", "*[star]<|>", "Zürich-ł-ę-λ-東京"]
    plot([row(name, 1e-6 * (1 + (index + shift) % 4), n=shift, cells={"instance": names[shift]})
          for index, name in enumerate(names) for shift in range(4)]
         + [row(names[0], 0, n=9, cells={"status": "timeout"})], 'kind = "table"')
    table = Path("o/tables/f.tex").read_text()
    assert re.findall(r"\\(\w+)rule", table) == ["top", "mid", "bottom"]
    assert [[cell.startswith(r"\textbf") for cell in line.split(" & ")[1:]].index(True)
            for line in table.splitlines()[5:9]] == [0, 3, 2, 1]
    inputs = "".join(f"\\input{{{path}}}\n\n" for path in Path("o/tables").glob("*.tex"))
    Path("paper.tex").write_text("\\documentclass{article}\\usepackage{booktabs}"
                                 f"\\begin{{document}}{inputs}\\end{{document}}")
    subprocess.run(["pdflatex", "-halt-on-error", "-draftmode", "paper.tex"], check=True,
                   stdin=subprocess.DEVNULL)


def test_the_folder_keeps_its_declarations():
    text = (SOURCE / "docs/examples/experiment.toml").read_text()
    Path("e.toml").write_text(text + '[[figures]]\nname = "first"\nalgorithms = ["karp"]\n')
    call("run", "e.toml", "--out", "o")
    before = Path("o/e.csv").read_text()
    assert "no figure of e shows howard, auto" in told("plot", "o")
    Path("e.toml").write_text(text + '[[figures]]\nname = "second"\n')
    call("run", "e.toml", "--out", "o")
    Path("e.toml").unlink()
    call("plot", "o")
    assert len(points("second")) == 9 and Path("o/e.csv").read_text() == before
