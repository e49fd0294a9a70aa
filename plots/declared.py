"""Draws what each experiment of a folder declares, and sees to it that no algorithm is lost."""
from dataclasses import dataclass, replace
from typing import Iterable

from .engine.declaration import Declaration, read_declarations
from .engine.defaults import default_figures, default_table
from .engine.looks import Looks
from .engine.place import DeclarationError, suggestion
from .engine.publish import Publisher
from .engine.selection import Selection, select, unknown_algorithm
from .results import Results, by
from .shipped import shipped_source
from .summaries.ranking import ranking


@dataclass(frozen=True)
class Order:
    """A figure to draw, from the rows of one experiment or of several."""

    figure: Declaration
    experiments: tuple[str, ...]
    origin: str  # "shipped", "default", "experiment" or "flag"; the last two are the user's own.

    @property
    def key(self) -> tuple[bool, str]:
        return self.figure.kind == "table", self.figure.name


def orders_of(results: Results, name: str) -> list[Order]:
    """A run stores its experiment's text. Folders from before that take the shipped one."""
    record = results.records.get(name, {})
    shipped = shipped_source(results, name)
    file, text = (record["file"], record["source"]) if "source" in record else shipped or ("", "")
    figures = read_declarations(text, file) or (
        read_declarations(shipped[1], shipped[0]) if shipped else [])
    return [Order(figure, (name,), "shipped" if shipped else "experiment") for figure in figures
            if figure.unless not in results.experiments]


def extra_order(results: Results, figure: Declaration) -> Order:
    known = results.pairs()
    if figure.experiment and figure.experiment not in known:
        raise figure.place.error("experiment", f"the folder has no experiment "
                                 f"'{figure.experiment}'; {suggestion(figure.experiment, known)}")
    return Order(figure, (figure.experiment,) if figure.experiment else tuple(known), "flag")


class Drawing:
    """One bad declaration does not cost the other figures: its error is kept for the end."""

    def __init__(self, results: Results, publisher: Publisher) -> None:
        self.results = results
        self.publisher = publisher
        self.report = publisher.report
        self.errors: list[str] = []
        self.shown: set[tuple[str, str]] = set()  # Experiments and algorithms.

    def open_section(self, key: str, experiments: tuple[str, ...]) -> None:
        if key in self.report.sections:
            return self.report.heading(key, "")
        name = experiments[0] if len(experiments) == 1 else "More figures"
        self.report.heading(f"experiment {name}", self.results.title(name) or name)

    def select(self, order: Order) -> Selection | None:
        """A shipped figure may lack its rows, at a small scale or without data. That is no news."""
        figure, shipped = order.figure, order.origin == "shipped"
        rows = [row for name in order.experiments for row in self.results.experiments[name]]
        try:
            selection = select(figure, rows, lenient=shipped)
        except DeclarationError as error:
            (self.report.warn if order.origin == "default" else self.errors.append)(str(error))
            return None
        if not shipped and (unknown := unknown_algorithm(figure, rows)):
            self.report.warn(unknown)
        if not selection.panels and not shipped:
            (self.errors.append if order.origin == "flag" else self.report.warn)(
                str(figure.place.error("name", f"no row gives {figure.name} a point")))
        return selection if selection.panels else None

    def publish(self, order: Order, selection: Selection) -> None:
        figure = order.figure
        self.open_section(figure.section, order.experiments)
        try:
            self.publisher.publish(figure, selection)
        except DeclarationError as error:
            return self.errors.append(str(error))
        except (ValueError, RuntimeError) as error:  # Such as bad mathematics in a label.
            cause = f"matplotlib cannot draw {figure.name}: {' '.join(str(error).split())}"
            return self.errors.append(str(figure.place.error("name", cause)))
        missing = {} if figure.kind in ("table", "grid") else selection.missing()
        joined = {row["algorithm"] for row in selection.asked if row["joined"]}
        for name, why in missing.items():
            if order.origin != "shipped" or name in joined:
                self.report.tell(f"{name} is not in {figure.name}: {why}")
        self.shown |= {(row["experiment"], row["algorithm"]) for row in selection.asked
                       if row["algorithm"] not in missing}

    def draw(self, orders: Iterable[Order]) -> None:
        """In the report's order: by section, and within one, the largest experiment first."""
        sections = {key: place for place, key in enumerate(self.report.sections)}

        def place(order: Order) -> tuple[int, int]:
            if order.figure.section not in sections:
                return len(sections), 0
            return (sections[order.figure.section],
                    -len(self.results.experiments[order.experiments[0]]))

        ready = [(order, selection) for order in sorted(orders, key=place)
                 if (selection := self.select(order))]
        self.publisher.looks = Looks([selection.series for order, selection in ready
                                      if order.figure.kind not in ("table", "grid")])
        for order, selection in ready:
            self.publish(order, selection)


def draw_all(results: Results, publisher: Publisher, extra: list[Declaration]) -> list[str]:
    """Returns the errors in declarations. An extra figure replaces one of the same name."""
    drawing = Drawing(results, publisher)
    orders: dict[tuple[bool, str], Order] = {}
    undeclared = []
    for name, rows in results.pairs().items():
        try:
            own = orders_of(results, name)
        except DeclarationError as error:
            drawing.errors.append(str(error))
            own = []
        if not own:
            undeclared.append(name)
            own = [Order(figure, (name,), "default")
                   for figure in (*default_figures(name, rows), default_table(name))]
        for order in own:
            if order.key in orders:  # Say, an edited copy of a shipped experiment beside it.
                order = replace(order, figure=replace(
                    order.figure, name=f"{name}-{order.figure.name}"))
            orders[order.key] = order
    orders |= {order.key: order for order in (extra_order(results, figure) for figure in extra)}
    for name in undeclared:
        drawing.open_section("", (name,))
        ranking(publisher.report, name, results.experiments[name])
    drawing.draw(orders.values())
    for section, source, derived in publisher.report.derived:
        figure, = read_declarations(source, __name__)
        if (selection := select(figure, derived, lenient=True)).panels:
            drawing.publish(Order(replace(figure, section=section), (), "shipped"), selection)
    for name, rows in results.pairs().items():
        unseen = [each for each, own in by(rows, "algorithm").items()
                  if (name, each) not in drawing.shown
                  and any(row.outcome != "not run" for row in own)]
        if unseen and name not in undeclared:
            table = default_table(name)
            publisher.report.tell(f"no figure of {name} shows {', '.join(unseen)}; "
                                  f"see tables/{table.name}.md")
            drawing.draw([Order(table, (name,), "default")])
    return drawing.errors
