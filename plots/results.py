"""Reading result files."""
import csv
import io
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Hashable, Iterable, TypeVar

FORMAT = "1"
Key = TypeVar("Key", bound=Hashable)
Item = TypeVar("Item")


@dataclass(frozen=True)
class Row:
    """The cells by column, and the entries of settings, options, counters and phases by key."""

    cells: dict[str, str]

    def __getitem__(self, key: str) -> str:
        return self.cells.get(key, "")

    def number(self, key: str) -> float:
        return float(self[key] or 0)

    @property
    def ok(self) -> bool:
        return self["status"] == "ok"

    @property
    def seconds(self) -> float:
        """For a timeout, the limit: a lower bound."""
        return self.number("seconds" if self.ok else "time_limit")

    @property
    def task(self) -> tuple[str, ...]:
        """Equal for the rows that answer the same question."""
        return (self["label"], self["instance"], self["problem"], self["option.max"])


def read_rows(path: Path) -> list[Row]:
    text = path.read_text(encoding="utf-8", errors="replace")
    rows = []
    for raw in csv.DictReader(io.StringIO(text[:text.rfind("\n") + 1])):
        cells = {key: value.removeprefix("'") for key, value in raw.items()}
        if cells.get("format") != FORMAT:
            raise ValueError(f"{path}: not result format {FORMAT}")
        for column in ("settings", "options", "counters", "phases"):
            for entry in cells.get(column, "").split():
                key, _, value = entry.partition("=")
                cells[f"{column[:-1]}.{key}"] = value
        rows.append(Row(cells))
    return rows


class Results:
    """The experiments of a folder. It remembers which of them a section has asked for."""

    def __init__(self, folder: Path) -> None:
        self.records = {path.name.removesuffix(".run.json"): json.loads(path.read_text())
                        for path in sorted(folder.glob("*.run.json"))}
        self.experiments = {}
        for path in sorted(folder.glob("*.csv")):
            with path.open(errors="replace") as file:
                if file.readline().startswith("format,"):
                    self.experiments[path.stem] = read_rows(path)
        if not self.experiments:
            raise ValueError(f"{folder} holds no result files")
        self.claimed: set[str] = set()

    def take(self, name: str) -> list[Row]:
        self.claimed.add(name)
        return self.experiments.get(name, [])


def where(rows: Iterable[Row], **wanted: str | Iterable[str]) -> list[Row]:
    """The rows whose cells have the given value, or one of the given values."""
    sets = {key: {value} if isinstance(value, str) else set(value) for key, value in wanted.items()}
    return [row for row in rows if all(row[key] in values for key, values in sets.items())]


def group(items: Iterable[Item], key: Callable[[Item], Key]) -> dict[Key, list[Item]]:
    groups: dict[Key, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return groups


def by(rows: Iterable[Row], column: str) -> dict[str, list[Row]]:
    return group(rows, lambda row: row[column])
