"""The [[figures]] tables of a TOML file, which docs/figures.md describes."""
import re
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Callable

from .place import DeclarationError, Place, suggestion

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

KINDS = ("lines", "bars", "stacked", "scatter", "boxes", "dots", "profile", "cactus", "table",
         "grid")
ONLY_FOR = {"against": ["scatter", "dots"], "slopes": ["lines", "scatter"],
            "guides": ["lines", "scatter"], "means": ["table"],
            "apart": ["lines", "profile", "cactus"]}
WIDTHS = {"one-column": 3.4, "two-column": 7.0}  # In inches.


@dataclass(frozen=True)
class Declaration:
    """A figure or table, or one of a figure's parts."""

    name: str = ""
    kind: str = "lines"
    x: str = ""
    y: str = ""
    beside: tuple[str, ...] = ()  # In a table, the further entries of a list for x.
    layers: tuple[str, ...] = ()  # In stacked bars, the entries of y.
    against: str = ""
    baseline: str = ""  # What `against` names, if the figure has speed-ups.
    panels: tuple[str, ...] = ()
    series: tuple[str, ...] = ()
    filters: dict[str, Any] = field(default_factory=dict)
    algorithms: tuple[str, ...] = ()
    without: tuple[str, ...] = ()
    over: tuple[str, ...] = ()
    average: str = "geometric"
    interval: str = "confidence"
    slopes: bool | int = False
    guides: dict[str, str] = field(default_factory=dict)
    best: str = ""
    means: bool | None = None
    apart: bool | None = None
    scales: dict[str, str] = field(default_factory=dict)
    limits: dict[str, list[float]] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    highlight: tuple[str, ...] = ()
    title: str = ""
    caption: str = ""
    size: str | list[float] = "two-column"
    height: float = 0
    columns: int = 0
    style: str | dict[str, Any] = ""
    font: str = ""
    font_size: float = 0
    section: str = ""
    experiment: str = ""
    unless: str = ""
    parts: tuple["Declaration", ...] = ()
    place: Place = Place()


Check = Callable[[Any], Any]  # Returns the value as it is kept, or raises ValueError.


def expect(test: Callable[[Any], object], wanted: str) -> Check:
    def check(value: Any) -> Any:
        if not test(value):
            raise ValueError(f"must be {wanted}")
        return value
    return check


def is_number(value: Any) -> bool:
    return type(value) in (int, float) and abs(value) < float("inf")


def is_pair(value: Any) -> bool:
    return isinstance(value, list) and len(value) == 2 and all(map(is_number, value))


def is_condition(value: Any) -> bool:
    if isinstance(value, dict):
        return set(value) <= {"min", "max"} and all(map(is_number, value.values()))
    return all(isinstance(each, (str, int, float))
               for each in (value if isinstance(value, list) else [value]))


text = expect(lambda value: isinstance(value, str), "text in quotes")
flag = expect(lambda value: isinstance(value, bool), "true or false")


def names(value: Any) -> tuple[str, ...]:
    return tuple(map(text, value if isinstance(value, list) else [value]))


def choice(*choices: str) -> Check:
    def check(value: Any) -> Any:
        if value not in choices:
            raise ValueError(f"cannot be {value!r}; {suggestion(str(value), choices)}")
        return value
    return check


def table_of(check: Check, keys: Check = text) -> Check:
    def flat(value: Any, prefix: str = "") -> dict[str, Any]:
        """TOML reads the key setting.n as a table inside a table."""
        entries: dict[str, Any] = {}
        for key, entry in value.items():
            if isinstance(entry, dict) and key in ("setting", "option", "counter", "phase"):
                entries |= flat(entry, key + ".")
            else:
                entries[keys(prefix + key)] = check(entry)
        return entries
    return lambda value: flat(expect(lambda each: isinstance(each, dict), "a table")(value))


def size(value: Any) -> Any:
    if isinstance(value, str):
        return choice(*WIDTHS)(value)
    return expect(lambda pair: is_pair(pair) and 1 <= min(pair) and max(pair) <= 50,
                  "one-column, two-column, or [width, height] in inches")(value)


AXIS = choice("x", "y")
OF_A_PART: dict[str, Check] = {
    "kind": choice(*KINDS), "x": names, "y": names, "against": text, "panels": names,
    "series": names, "algorithms": names, "without": names, "over": names,
    "filters": table_of(expect(is_condition, "a value, a list, or { min = ..., max = ... }")),
    "average": choice("geometric", "mean", "median"),
    "interval": choice("confidence", "range", "none"),
    "slopes": expect(lambda value: isinstance(value, bool) or type(value) is int and value >= 2,
                     "true, or how many of the largest x to fit"),
    "guides": table_of(text), "best": choice("min", "max", "none"),
    "scales": table_of(choice("log", "linear"), AXIS),
    "limits": table_of(expect(lambda pair: is_pair(pair) and pair[0] < pair[1], "[low, high]"),
                       AXIS),
    "labels": table_of(text), "title": text, "means": flag, "apart": flag}
OF_A_FIGURE: dict[str, Check] = {
    **OF_A_PART, "caption": text, "size": size, "font": text, "section": text, "experiment": text,
    "highlight": names, "unless": text, "parts": expect(
        lambda value: isinstance(value, list) and all(isinstance(each, dict) for each in value),
        "[[figures.parts]] tables"),
    "name": expect(lambda value: isinstance(value, str) and re.fullmatch(r"[\w-]+", value, re.A),
                   "letters, digits, - and _"),
    "height": expect(lambda value: is_number(value) and 0.5 <= value <= 20, "inches"),
    "font_size": expect(lambda value: is_number(value) and 3 <= value <= 40, "points"),
    "columns": expect(lambda value: type(value) is int and value > 0, "a whole number"),
    "style": expect(lambda value: isinstance(value, (str, dict)), "a name, a file or a table")}


def overlay(base: Declaration, table: dict[str, Any], checks: dict[str, Check],
            place: Place) -> list[Declaration]:
    """`base` with the table's keys laid over it: once, or once for each y in a list."""
    changes: dict[str, Any] = {}
    for key, value in table.items():
        if key not in checks:
            raise place.error(key, f"unknown key '{key}'; {suggestion(key, checks)}")
        try:
            changes[key] = checks[key](value)
        except ValueError as error:
            raise place.error(key, f"{key} {error}") from None
        if isinstance(getattr(base, key), dict) and key != "style":
            changes[key] = getattr(base, key) | changes[key]
    changes.pop("parts", None)
    xs = changes.pop("x", None) or (base.x, *base.beside)
    ys = changes.pop("y", None) or base.layers or (base.y,)
    own = replace(base, **changes, x=xs[0], beside=xs[1:], place=place)
    if own.beside and own.kind != "table":
        raise place.error("x", "only a table takes a list for x")
    if own.kind == "stacked":
        return [replace(own, y="", layers=() if ys in (("",), ("seconds",)) else ys)]
    return [replace(own, y=y, layers=()) for y in ys]


def has_speedup(part: Declaration) -> bool:
    return any(re.search(r"(?<![\w.])speedup\b", name)
               for name in (part.x, part.y, *part.filters, *part.guides.values()))


def read_figure(table: dict[str, Any], place: Place) -> Declaration:
    forms = overlay(Declaration(), table, OF_A_FIGURE, place)
    if not forms[0].name:
        raise place.error("name", "the figure needs a name")
    parts = [part for form in forms for index, own in enumerate(table.get("parts", []))
             for part in overlay(form, own, OF_A_PART, place.table("figures.parts", index))]
    if len(parts) > 1 and any(part.kind == "table" for part in [*forms, *parts]):
        raise place.error("kind", "a table has no parts")
    parts = parts or forms
    if any(map(has_speedup, parts)):
        parts = [replace(part, baseline=part.against, against=part.against * (
            part.kind in ONLY_FOR["against"] and not has_speedup(part))) for part in parts]
    for key, kinds in ONLY_FOR.items():
        if any(getattr(part, key) for part in parts) and all(
                part.kind not in kinds for part in parts):
            raise place.error(key, f"{key} works only with {' and '.join(kinds)}"
                              + ", or with the quantity speedup" * (key == "against"))
        parts = [part if part.kind in kinds else replace(part, **{key: getattr(Declaration(), key)})
                 for part in parts]
    return replace(parts[0], parts=tuple(parts), place=place)


def parse(source: str, file: str) -> dict[str, Any]:
    try:
        return tomllib.loads(source)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r" \(at line (\d+)", str(error))
        cause = str(error).rpartition(" (at ")[0]
        raise DeclarationError(
            f"{file}:{line[1] if line else len(source.splitlines())}: {cause}") from None


def read_declarations(source: str, file: str) -> list[Declaration]:
    """From an experiment file, or from a file of figures alone."""
    top = parse(source, file)
    lines = tuple(source.split("\n"))
    whole = Place(file, lines, 0, len(lines))
    for key in top if "instances" not in top else ():
        if key not in ("figures", "format"):
            raise whole.error(key, f"'{key}' belongs in a [[figures]] table" if key in OF_A_FIGURE
                              else f"unknown key '{key}'; {suggestion(key, ['figures'])}")
    tables = top.get("figures", [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise whole.error("figures", "write each figure as a [[figures]] table")
    figures: dict[str, Declaration] = {}
    for index, table in enumerate(tables):
        figure = read_figure(table, whole.table("figures", index))
        key = ("tables/" if figure.kind == "table" else "figures/") + figure.name
        if figures.setdefault(key, figure) is not figure:
            raise figure.place.error("name", f"two figures are named '{figure.name}'")
    return list(figures.values())


def read_text(path: Path) -> str:
    """As the program reads experiments: by the byte-order mark, else UTF-8 or Windows-1252."""
    data = path.read_bytes()
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", errors="replace")
