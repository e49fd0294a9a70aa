"""From a declaration and rows to panels with their points."""
import math
from collections import Counter
from dataclasses import dataclass
from typing import Callable, TypeVar

from ..results import Row, by, group
from .declaration import Declaration
from .estimates import average
from .kinds import KINDS
from .likeness import (
    COLLECTIONS, SEEDS, SOURCES, Facet, dimensions, partition, split, split_unlike)
from .panel import Panel, Point, Series
from .place import suggestion
from .quantities import Quantity, Vocabulary, bare, passes
from .speedup import with_speedups

MOST_PANELS = 60
Found = TypeVar("Found")


@dataclass
class Selection:
    panels: list[Panel]
    asked: list[Row]  # The rows that pass the filters and the lists of algorithms.
    excluded: list[str]  # The algorithms that only those lists keep out.

    @property
    def series(self) -> list[Series]:
        """In the order of the rows, with those that joined the experiment last."""
        joined = {row["algorithm"] for row in self.asked if row["joined"]}
        return sorted({series: None for panel in self.panels for series in panel.points},
                      key=lambda series: series.algorithm in joined)

    def missing(self) -> dict[str, str]:
        """The algorithms that were asked for and have no point, and why."""
        shown = {series.algorithm for series in self.series} | {
            panel.part.against for panel in self.panels} | {
            row["algorithm"] for panel in self.panels if panel.part.kind == "stacked"
            for row in panel.rows if row.ok}
        return {name: self.lack(rows) for name, rows in by(self.asked, "algorithm").items()
                if name not in shown}

    def lack(self, rows: list[Row]) -> str:
        solved = [row for row in rows if row.ok]
        if not solved:
            return outcomes(rows)
        absent = [quantity.name for panel in self.panels for quantity in (panel.y, panel.x)
                  if not any(map(quantity.text, solved))]
        return f"its rows have no {absent[0]}" if absent else "it solved none of the graphs shown"


def outcomes(rows: list[Row]) -> str:
    return ", ".join(f"{count} {outcome}"
                     for outcome, count in Counter(row.outcome for row in rows).items())


def facet_text(facet: Facet) -> list[str]:
    return [value if key in (*SOURCES, *COLLECTIONS, "instance", "graph", "algorithm")
            else f"{bare(key)}={value}" for key, value in facet]


def looked_up(part: Declaration, key: str, find: Callable[[str], Found], name: str) -> Found:
    try:
        return find(name)
    except ValueError as error:
        raise part.place.error(key, str(error)) from None


def filtered(part: Declaration, rows: list[Row], words: Vocabulary) -> list[Row]:
    for name, condition in part.filters.items():
        key = looked_up(part, "filters", words.key, name)
        kept = {id(row) for value, own in partition(rows, key).items()
                if passes(Row({key: value}), key, condition) for row in own}
        rows = [row for row in rows if id(row) in kept]
    return rows


def chosen(part: Declaration, rows: list[Row]) -> list[Row]:
    """A plug-in that joined the experiment joins its figures too."""
    order = {name: place for place, name in enumerate((*part.algorithms, part.against))}
    return sorted((row for row in rows if row["algorithm"] not in part.without
                   and (not part.algorithms or row["algorithm"] in order or row["joined"])),
                  key=lambda row: order.get(row["algorithm"], len(order)))


def unknown_algorithm(figure: Declaration, rows: list[Row]) -> str:
    """A message about the first name in the lists of algorithms that no row has."""
    known = {name for row in rows for name in (row["algorithm"], row["algorithm"].split("@")[0])}
    return next((str(part.place.error(key, f"no row is of '{name}'; {suggestion(name, known)}"))
                 for part in figure.parts for key, names in (
                     ("algorithms", part.algorithms), ("without", part.without),
                     ("against", [part.against or part.baseline]), ("highlight", part.highlight))
                 for name in names if name and name not in known), "")


def guide(panel: Panel, quantity: Quantity) -> list[Point]:
    rows = [row for row in panel.rows if not math.isnan(panel.x(row) + quantity(row))]
    return [Point(x, *average([*map(quantity, own)], "geometric", "none"))
            for x, own in sorted(group(rows, panel.x).items())]


def panels_of(part: Declaration, rows: list[Row], words: Vocabulary) -> list[Panel]:
    kind = KINDS[part.kind]
    x = looked_up(part, "x", words.quantity, part.x or kind.x)
    y = looked_up(part, "y", words.quantity, part.y or kind.y)
    for axis, quantity, numeric in (("x", x, not kind.categories), ("y", y, not kind.textual)):
        if numeric and any(map(quantity.text, rows)) and all(map(math.isnan, map(quantity, rows))):
            raise part.place.error(axis, f"{axis} must be a number in {part.kind}, and "
                                   f"'{quantity.name}' is not; bars and tables take any x")
    declared, variants, over = (
        [looked_up(part, key, words.key, name) for name in names] for key, names in (
            ("panels", part.panels), ("series", part.series), ("over", part.over)))
    beside, layers = ([looked_up(part, key, words.quantity, name) for name in names]
                      for key, names in (("x", part.beside), ("y", part.layers)))
    if part.kind == "stacked" and "algorithm" not in (x.key, *declared):
        declared.append("algorithm")
    variants = [key for key in variants if key != "algorithm"]
    pooled = {*SEEDS, *over, *kind.pools(x, dimensions(rows))}
    if x.key in COLLECTIONS or "instance" in over:
        pooled.add("file")
    panels = []
    for outer, members in split(rows, declared):
        for inner, own in split_unlike(members, frozenset({*pooled, *variants, *declared}),
                                       x if kind.has_x else None, kind.categories):
            panel = Panel(part, outer + inner, own, x, y, frozenset(pooled), variants,
                          beside=beside, layers=layers)
            panel.points = {series: points for series, points in kind.points(panel).items()
                            if points}
            if panel.points:
                panel.guides = {label: guide(panel, looked_up(part, "guides", words.quantity, name))
                                for label, name in part.guides.items()}
            if panel.points or (kind.textual and panel.categories):
                panels.append(panel)
    return panels


def name_panels(figure: Declaration, panels: list[Panel]) -> None:
    """By what tells them apart. A lone panel goes by its family."""
    seen: Counter[str] = Counter()
    for panel in panels:
        axes = [name for name, others in ((panel.x.name, {each.x.name for each in panels}),
                                          (panel.y.name, {each.y.name for each in panels}))
                if len(others) > 1]
        words = ([panel.part.title] if panel.part.title and len(figure.parts) > 1 else axes)
        families = list(by(panel.rows, "family"))
        name = ", ".join(words + facet_text(panel.facet)) or (
            families[0] if len(families) == 1 else "all")
        seen[name] += 1
        panel.name = name if seen[name] == 1 else f"{name} ({seen[name]})"


def select(figure: Declaration, rows: list[Row], lenient: bool = False) -> Selection:
    """Raises DeclarationError for a name that the rows do not know."""
    by_baseline = {name: with_speedups(rows, name) if name else rows
                   for name in {part.baseline for part in figure.parts}}
    vocabularies = {name: Vocabulary(own, lenient) for name, own in by_baseline.items()}
    panels: list[Panel] = []
    passed: list[Row] = []
    asked: dict[int, Row] = {}
    for part in figure.parts:
        words = vocabularies[part.baseline]
        passed += (own := filtered(part, by_baseline[part.baseline], words))
        own = chosen(part, own)
        asked |= {id(row): row for row in own}
        panels += panels_of(part, own, words) if own else []
    if len(panels) > MOST_PANELS and figure.kind not in ("table", "grid"):
        parted = dict.fromkeys(bare(key) for panel in panels for key, _ in panel.facet)
        raise figure.place.error("name", f"{figure.name} would have {len(panels)} panels, by "
                                 f"{', '.join(parted)}; narrow it with filters, or average with "
                                 "over")
    name_panels(figure, panels)
    kept = by(asked.values(), "algorithm")
    measured = by((row for row in passed if row.outcome != "not run"), "algorithm")
    return Selection(panels, list(asked.values()), [name for name in measured if name not in kept])
