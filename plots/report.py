"""REPORT.md, with its figures and tables as files beside it."""
import csv
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterable, Sequence

from plots.markup import latex_table, markdown, markdown_table, plain_table
from plots.papers.citations import Paper


def verdict(outcomes: Sequence[bool], needed: float = 1) -> str:
    """Holds if at least the share `needed` of the outcomes do; in part if at least a quarter."""
    if not outcomes:
        return "not testable here"
    share = sum(outcomes) / len(outcomes)
    return "holds" if share >= needed else "holds in part" if share >= 0.25 else "does not hold"


def file_name(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9-]", "_", name)


def write_csv(path: Path, rows: Iterable[Sequence[str]]) -> None:
    """As in the result files, text that a spreadsheet would take for a formula is guarded."""
    formula = re.compile(r"[=+@']|-(?![\d.e+-]+$)")
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(
            ["'" + cell if formula.match(cell) else cell for cell in row] for row in rows)


@dataclass
class Section:
    opening: list[str]
    closing: bool = False  # It stands after the others, whenever it was begun.
    figures: list[str] = field(default_factory=list)
    rest: list[str] = field(default_factory=list)


class Report:
    def __init__(self, folder: Path, print_prefix: str = "") -> None:
        self.folder = folder
        self.print_prefix = print_prefix
        self.paper = ""
        self.claims: list[list[str]] = []
        self.warnings: list[str] = []
        self.sections: dict[str, Section] = {}
        self.section = Section([])

    def claim(self, text: str, rule: str, outcomes: Sequence[bool], detail: str = "",
              needed: float = 1) -> None:
        measured = f"{sum(outcomes)} of {len(outcomes)}" + (f"; {detail}" if detail else "")
        self.claims.append([self.paper, text, f"{rule}; {needed:.0%} needed" if outcomes else rule,
                            measured if outcomes else "", verdict(outcomes, needed)])

    def heading(self, key: str, title: str, paper: Paper | None = None,
                closing: bool = False) -> None:
        """What follows goes into this section, which may be there already. The claims that
        follow are this paper's."""
        opening = [f"## {markdown(title)}\n"]
        if paper:
            self.paper = paper.short
            opening.append(f"After {paper.authors}, *{paper.title}*.\n")
        self.section = self.sections.setdefault(key, Section(opening, closing))

    def text(self, paragraph: str) -> None:
        self.section.rest.append(paragraph + "\n")

    @staticmethod
    def tell(sentence: str) -> None:
        """For the terminal alone."""
        print(f"note: {sentence}", file=sys.stderr)

    def warn(self, sentence: str) -> None:
        """For the terminal, and for the top of the report."""
        print(f"warning: {sentence}", file=sys.stderr)
        self.warnings.append(f"**Warning:** {markdown(sentence)}\n")

    def path(self, subfolder: str, name: str, suffix: str) -> Path:
        (self.folder / subfolder).mkdir(exist_ok=True)
        return self.folder / subfolder / (file_name(name) + suffix)

    def figure(self, name: str, caption: str) -> None:
        """Shows a picture that is in `figures/` already."""
        stem = file_name(name)
        self.section.figures.append(f"![{stem}](figures/{stem}.png)\n\n{caption}\n")

    def table(self, name: str, header: Sequence[str], rows: Iterable[Sequence[str]],
              caption: str, shown: bool = True) -> None:
        table = [header, *rows]
        if len(table) == 1:
            return
        self.path("tables", name, ".md").write_text(markdown_table(table), encoding="utf-8")
        self.path("tables", name, ".tex").write_text(latex_table(table), encoding="utf-8")
        if shown:
            self.section.rest.append(f"{caption}\n\n{markdown_table(table)}")
        if self.print_prefix and name.startswith(self.print_prefix):
            print(f"{caption}\n{plain_table(table)}")

    def write(self) -> Path:
        parts = ["# Report\n", *self.warnings]
        if self.claims:
            parts += [
                "Each rule is applied to every case in the result files. A claim holds if the "
                "share needed is met, holds in part from a quarter up, and otherwise does not "
                "hold. With no case it is not testable here. A slope is fitted on log-log axes "
                "over the four largest sizes solved; the paper's exponent stands beside it.\n",
                markdown_table([["Paper", "Claim", "Rule", "Measured", "Verdict"], *self.claims])]
        for section in sorted(self.sections.values(), key=lambda section: section.closing):
            if section.figures or section.rest:
                parts += section.opening + section.figures + section.rest
        path = self.folder / "REPORT.md"
        path.write_text("\n".join(parts), encoding="utf-8")
        return path
