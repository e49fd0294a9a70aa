"""REPORT.md, with its figures and tables as files beside it."""
import re
from pathlib import Path
from typing import Iterable, Sequence

from matplotlib.figure import Figure

from plots.papers import Paper

LATEX = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}",
         "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}",
         **{symbol: "\\" + symbol for symbol in "&%$#_{}"}}
Table = Iterable[Sequence[str]]


def markdown(text: str) -> str:
    return re.sub(r"([\\`*_\[\]<>|&$~])", r"\\\1", text)


def markdown_table(header: Sequence[str], rows: Table) -> str:
    cells = [[markdown(cell) for cell in row] for row in [header, *rows]]
    cells.insert(1, ["---"] * len(header))
    return "".join(f"| {' | '.join(row)} |\n" for row in cells)


def latex_table(header: Sequence[str], rows: Table) -> str:
    lines = [" & ".join("".join(LATEX.get(symbol, symbol) for symbol in cell) for cell in row)
             + " \\\\\n" for row in [header, *rows]]
    return (f"\\begin{{tabular}}{{l{'r' * (len(header) - 1)}}}\n\\hline\n{lines[0]}\\hline\n"
            f"{''.join(lines[1:])}\\hline\n\\end{{tabular}}\n")


def verdict(outcomes: Sequence[bool], needed: float = 1) -> str:
    """Holds if at least the share `needed` of the outcomes do; in part if at least a quarter."""
    if not outcomes:
        return "not testable here"
    share = sum(outcomes) / len(outcomes)
    return "holds" if share >= needed else "holds in part" if share >= 0.25 else "does not hold"


class Report:
    def __init__(self, folder: Path, print_prefix: str = "") -> None:
        self.folder = folder
        self.print_prefix = print_prefix
        self.paper = ""
        self.claims: list[list[str]] = []
        self.parts: list[str] = []

    def claim(self, text: str, rule: str, outcomes: Sequence[bool], detail: str = "",
              needed: float = 1) -> None:
        measured = f"{sum(outcomes)} of {len(outcomes)}" + (f"; {detail}" if detail else "")
        self.claims.append([self.paper, text, f"{rule}; {needed:.0%} needed" if outcomes else rule,
                            measured if outcomes else "", verdict(outcomes, needed)])

    def heading(self, title: str, paper: Paper | None = None) -> None:
        """The claims that follow are this paper's."""
        self.parts.append(f"## {markdown(title)}\n")
        if paper:
            self.paper = paper.short
            self.text(f"After {paper.authors}, *{paper.title}*.")

    def text(self, paragraph: str) -> None:
        self.parts.append(paragraph + "\n")

    def _path(self, subfolder: str, name: str) -> Path:
        (self.folder / subfolder).mkdir(exist_ok=True)
        return self.folder / subfolder / re.sub(r"[^A-Za-z0-9-]", "_", name)

    def figure(self, name: str, figure: Figure, caption: str) -> None:
        path = self._path("figures", name)
        figure.savefig(path.with_suffix(".png"), dpi=160)
        figure.savefig(path.with_suffix(".pdf"), metadata={"CreationDate": None})
        self.parts.append(f"![{path.name}](figures/{path.name}.png)\n\n{caption}\n")

    def table(self, name: str, header: Sequence[str], rows: Table, caption: str) -> None:
        body = list(rows)
        if not body:
            return
        path = self._path("tables", name)
        path.with_suffix(".md").write_text(markdown_table(header, body), encoding="utf-8")
        path.with_suffix(".tex").write_text(latex_table(header, body), encoding="utf-8")
        self.parts.append(f"{caption}\n\n{markdown_table(header, body)}")
        if self.print_prefix and name.startswith(self.print_prefix):
            widths = [max(map(len, cells)) for cells in zip(header, *body)]
            print(caption)
            for row in [header, *body]:
                print("  ".join(cell.ljust(width) for cell, width in zip(row, widths)).rstrip())
            print()

    def write(self) -> Path:
        opening = ["# Report\n"]
        if self.claims:
            opening += [
                "Each rule is applied to every case in the result files. A claim holds if the "
                "share needed is met, holds in part from a quarter up, and otherwise does not "
                "hold. With no case it is not testable here. A slope is fitted on log-log axes "
                "over the four largest sizes solved; the paper's exponent stands beside it.\n",
                markdown_table(["Paper", "Claim", "Rule", "Measured", "Verdict"], self.claims)]
        path = self.folder / "REPORT.md"
        path.write_text("\n".join(opening + self.parts), encoding="utf-8")
        return path
