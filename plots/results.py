"""Reading result folders."""
import csv
import gzip
import io
import json
import math
import re
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from operator import itemgetter
from pathlib import Path
from typing import Any, Callable, Hashable, Iterable, Iterator, TextIO, TypeVar

FORMAT = "1"
Key = TypeVar("Key", bound=Hashable)
Item = TypeVar("Item")
# These options change what is asked. The others change only how an algorithm goes about it.
QUESTION_OPTIONS = tuple(f"option.{name}" for name in (
    "max", "per_node", "shift_by_mean", "limit", "max_length", "through", "below"))
PAIR = itemgetter("label", "instance", "problem", "algorithm", "options")
SAMPLED = ("seconds", "first_seconds")


@dataclass(frozen=True)
class Row:
    """The cells by column, and the entries of settings, options, counters and phases by key."""

    cells: dict[str, str]
    # The times of each round, by its visit. Rivals that ran side by side share a visit.
    samples: dict[str, "Row"] = field(default_factory=dict, compare=False)

    def __getitem__(self, key: str) -> str:
        return self.cells.get(key, "")

    def number(self, key: str) -> float:
        return float(self[key] or 0)

    @property
    def ok(self) -> bool:
        return self["status"] == "ok"

    @property
    def outcome(self) -> str:
        """The status, except that a skipped pair is "not run"."""
        return "not run" if self["note"].startswith("skipped:") else self["status"]

    @property
    def unoptimised(self) -> bool:
        return "unoptimised" in self["build"]

    @property
    def seconds(self) -> float:
        """For a timeout, the limit: a lower bound."""
        return self.number("seconds" if self.ok else "time_limit")

    @property
    def margin(self) -> float:
        """Half the width of the interval of `seconds`, on logarithms. 0 if it has none."""
        low, high = self.number("low"), self.number("high")
        return math.log(high / low) / 2 if 0 < low < high else 0

    @cached_property
    def question(self) -> tuple[str, ...]:
        """Equal for the rows that must give the same answer."""
        return self["instance"], self["problem"], *(self[key] for key in QUESTION_OPTIONS)

    @property
    def task(self) -> tuple[str, ...]:
        """Equal for the rows of one question that have the same label."""
        return self["label"], *self.question


def relative_error(row: Row) -> Fraction:
    if row["optimum"] in ("", "none", "0"):
        return Fraction(0)
    return abs(Fraction(row["value"]) / Fraction(row["optimum"]) - 1)


def parse_row(raw: dict[str, str], experiment: str) -> Row:
    """Adds the cells that follow from the stored ones."""
    cells = {key: value.removeprefix("'") for key, value in raw.items()}
    for column in ("settings", "options", "counters", "phases"):
        for entry in cells.get(column, "").split():
            key, _, value = entry.partition("=")
            cells[f"{column[:-1]}.{key}"] = value
    row = Row(cells)
    cells["experiment"] = experiment
    if row["family"] in ("shipped", "data", "file"):
        cells["graph"] = row["instance"].removesuffix(f" seed={row['setting.seed']}")
        cells["file"] = row["graph"].removesuffix(" closed" * (row["setting.closed"] == "1"))
    else:
        cells["graph"] = re.sub(r" seed=\S+", "", row["instance"])
    # Nothing is relative to an optimum of 0, except that optimum itself.
    if row.ok and row["problem"] in ("mean", "ratio", "min-cycle") and (
            row["optimum"] != "0" or row["value"] == "0"):
        cells["error"] = repr(float(relative_error(row)))
    return row


def open_text(path: Path) -> TextIO:
    if path.suffix == ".gz":
        return gzip.open(path, "rt", encoding="utf-8-sig", errors="replace")
    return path.open(encoding="utf-8-sig", errors="replace")


def result_files(folder: Path) -> dict[str, Path]:
    """By experiment. NAME.csv.gz stands in for NAME.csv."""
    return {path.name.removesuffix(ending): path for ending in (".csv.gz", ".csv")
            for path in folder.glob("*" + ending)}


def read_table(path: Path) -> Iterator[dict[str, str]]:
    with open_text(path) as file:
        text = file.read()
    reader = csv.DictReader(io.StringIO(text[:text.rfind("\n") + 1]))
    for raw in reader:
        if raw.get("format") != FORMAT:
            raise ValueError(f"{path}:{reader.line_num}: not result format {FORMAT}")
        if None in raw or None in raw.values():
            raise ValueError(f"{path}:{reader.line_num}: the row does not have a cell per column")
        yield raw


def read_samples(path: Path) -> dict[Hashable, dict[str, Row]]:
    """By pair and visit, with the drift taken out. A control, which has no round, is left out."""
    samples: dict[Hashable, dict[str, Row]] = {}
    for line, raw in enumerate(read_table(path), 2):
        try:
            times = {key: float(raw[key]) / float(raw["drift"] or 1) for key in SAMPLED}
            if not all(0 < time < math.inf for time in times.values()):
                raise ValueError("a time must be a number above 0")
            if raw["round"]:
                samples.setdefault(PAIR(raw), {})[raw["visit"]] = Row(
                    {"status": "ok"} | {key: repr(time) for key, time in times.items()})
        except (KeyError, ValueError, ZeroDivisionError) as error:
            raise ValueError(f"{path}:{line}: not a sample: {error}") from None
    return samples


def read_rows(path: Path, experiment: str, rounds: Path | None = None) -> list[Row]:
    samples = read_samples(rounds) if rounds else {}
    return [Row(parse_row(raw, experiment).cells, samples.get(PAIR(raw), {}) if samples else {})
            for raw in read_table(path)]


def read_record(path: Path) -> dict[str, Any]:
    try:
        return dict(json.loads(path.read_text(encoding="utf-8")))
    except (ValueError, TypeError) as error:
        raise ValueError(f"{path}: not a run record: {error}") from None


def read_records(folder: Path) -> dict[str, dict[str, Any]]:
    return {path.name.removesuffix(".run.json"): read_record(path)
            for path in sorted(folder.glob("*.run.json"))}


def display_names(records: dict[str, dict[str, Any]]) -> dict[str, str]:
    return {name: entry["display_name"] for record in records.values()
            for name, entry in record.get("plugins", {}).items() if entry.get("display_name")}


class Results:
    """The rows and the run record of each experiment in a folder."""

    def __init__(self, folder: Path) -> None:
        self.records = read_records(folder)
        self.experiments = {}
        samples = result_files(folder / "rounds")
        for name, path in sorted(result_files(folder).items(), key=lambda item: item[1]):
            with open_text(path) as file:
                if file.readline().startswith("format,"):
                    self.experiments[name] = read_rows(path, name, samples.get(name))
        if not self.experiments:
            raise ValueError(f"{folder} holds no result files")

    def title(self, name: str) -> str:
        return str(self.records.get(name, {}).get("title", ""))

    def pairs(self) -> dict[str, list[Row]]:
        """The files whose rows each pair a graph with an algorithm, unlike the kernel's rates."""
        return {name: rows for name, rows in self.experiments.items()
                if rows and rows[0]["algorithm"]}


def where(rows: Iterable[Row], **wanted: str | Iterable[str]) -> list[Row]:
    """The rows whose cells have the given value, or one of the given values."""
    found = list(rows)
    for key, value in wanted.items():
        values = {value} if isinstance(value, str) else set(value)
        found = [row for row in found if row.cells.get(key, "") in values]
    return found


def group(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def by(rows: Iterable[Row], column: str) -> dict[str, list[Row]]:
    return group(rows, lambda row: row[column])


def mixes_builds(rows: Iterable[Row]) -> bool:
    """Whether one algorithm's solved rows in some experiment come from different code."""
    return any(len(by(own, "code")) > 1 for own in group(
        where(rows, status="ok"), lambda row: (row["experiment"], row["problem"])).values())
