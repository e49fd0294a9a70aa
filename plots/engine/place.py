"""Where in its file a declaration stands, for error messages. tomllib keeps no line numbers."""
import difflib
import re
from dataclasses import dataclass, replace
from typing import Iterable

MOST_CHOICES = 60


class DeclarationError(ValueError):
    """The message names the file, the line and the cause."""


def suggestion(word: str, choices: Iterable[str]) -> str:
    known = sorted(set(choices))
    close = difflib.get_close_matches(word, known, 1, 0.7)
    if close:
        return f"did you mean '{close[0]}'?"
    more = f" and {len(known) - MOST_CHOICES} more" * (len(known) > MOST_CHOICES)
    return "choose from: " + ", ".join(known[:MOST_CHOICES]) + more


@dataclass(frozen=True)
class Place:
    """The lines from `start` up to `end`, counted from 0."""

    file: str = ""
    lines: tuple[str, ...] = ()
    start: int = 0
    end: int = 0
    outer: "Place | None" = None

    def table(self, header: str, index: int) -> "Place":
        """The lines of one [[header]] table among these, or all of these if it is inline."""
        starts = [i for i in range(self.start, self.end)
                  if re.match(rf"\s*\[\[\s*{re.escape(header)}\s*\]\]", self.lines[i])]
        if index >= len(starts):
            return self
        other = re.compile(rf"\s*\[\[?\s*(?!{re.escape(header)}\.)[a-z_.]+\s*\]\]?\s*(#.*)?$")
        end = next((i for i in range(starts[index] + 1, self.end) if other.match(self.lines[i])),
                   self.end)
        return replace(self, start=starts[index], end=end, outer=self)

    def line_of(self, key: str) -> int | None:
        mark = re.compile(rf"""(^|[^#]*[\[{{,.])\s*["']?{re.escape(key)}["']?\s*[=.\]]""")
        found = next((i for i in range(self.start, self.end) if mark.match(self.lines[i])), None)
        inherits = self.outer is not None and self.outer.outer is not None
        return self.outer.line_of(key) if found is None and self.outer and inherits else found

    def error(self, key: str, cause: str) -> DeclarationError:
        line = self.line_of(key)
        where = f"{self.file}:{(self.start if line is None else line) + 1}: " if self.file else ""
        return DeclarationError(where + cause)
