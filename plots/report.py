"""The report, with its figures and tables as files beside it.

A folder with one of the papers' own experiments gets a short REPORT.md, and its sections go into
APPENDIX.md. In any other folder the sections are REPORT.md itself.
"""
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Iterable, NamedTuple, Sequence

from .files import Files
from .judging.claims import Claim
from .judging.growth import Growth, Slope
from .markup import latex_table, markdown, markdown_table, plain_table
from .results import Row


def slopes_text(slopes: dict[str, Slope], with_bound: bool) -> str:
    return "; ".join(f"{kind}: {slope}" + f" for {slope.allowed:.2f}" * with_bound
                     for kind, slope in slopes.items())


def anchor(title: str) -> str:
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


class Finding(NamedTuple):
    """What the authors say of one of their experiments, beside what we find."""

    theirs: str
    ours: str
    verdicts: dict[str, str]  # By the way in which we ran it, or one by the empty text.
    why: str = ""  # It is shown if the claim does not come out.


class Placed(NamedTuple):
    """A figure's place in the short report. Its caption opens with the answer."""

    name: str
    answer: str


@dataclass
class Section:
    title: str
    citation: str = ""
    closing: bool = False  # It stands after the others, whenever it was begun.
    lead_in: list[str] = field(default_factory=list)  # It explains the words of the claims.
    claims: list[Claim] = field(default_factory=list)
    growths: list[Growth] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    figures: list[str] = field(default_factory=list)
    rest: list[str] = field(default_factory=list)

    @property
    def link(self) -> str:
        return f"[{markdown(self.title)}](#{anchor(self.title)})"

    def body(self) -> list[str]:
        parts = list(self.lead_in)
        if self.claims:
            parts.append(markdown_table([["Claim", "Verdict", "Cases met", "Rule", "Measured"], *(
                [claim.text, claim.verdict, str(claim.tally or ""), claim.rule, claim.detail]
                for claim in self.claims)]))
        if self.growths:
            parts.append(markdown_table([
                ["Source", "Algorithm", "Measure", "Bound", "Verdict", "Slope",
                 "Slope of the time"],
                *([each.source, each.algorithm, each.measure, str(each.bound), each.verdict,
                   slopes_text(each.slopes, each.bound.logs > 0), slopes_text(each.times, False)]
                  for each in self.growths)]))
        return parts + self.comments + self.figures + self.rest


class Report:
    def __init__(self, folder: Path, print_prefix: str = "",
                 papers: dict[str, str] | None = None, interim: bool = False) -> None:
        self.folder = folder
        self.files = Files(folder)
        # A run writes this one after each experiment, so its notes would be repeated many times.
        self.interim = interim
        self.papers = papers or {}  # Citations by key.
        self.print_prefix = print_prefix
        self.warnings: list[str] = []
        self.findings: list[Finding] = []
        self.briefs: dict[str, list[str | Placed]] = {}  # For the short report, by topic.
        self.short: list[str | Placed] = []  # All of it, in order. Empty if the folder has none.
        self.captions: dict[str, str] = {}  # Of the pictures that are placed there.
        # Figures of rows that no experiment has: the section, the declaration and the rows.
        self.derived: list[tuple[str, str, list[Row]]] = []
        self.sections: dict[str, Section] = {}
        self.section = Section("")
        self.charts: dict[str, list[dict[str, Any]]] = {}  # For the page, by the picture's stem.

    @property
    def claims(self) -> list[Claim]:
        return [claim for section in self.sections.values() for claim in section.claims]

    @property
    def growths(self) -> list[Growth]:
        return [each for section in self.sections.values() for each in section.growths]

    def heading(self, key: str, title: str, paper: str = "", closing: bool = False) -> None:
        """What follows goes into this section, which may be there already."""
        section = Section(title, self.papers.get(paper, ""), closing)
        self.section = self.sections.setdefault(key, section)

    def lead_in(self, paragraph: str) -> None:
        self.section.lead_in.append(paragraph + "\n")

    def claim(self, claim: Claim) -> Claim:
        self.section.claims.append(claim)
        return claim

    def brief(self, topic: str, *parts: str | Placed) -> None:
        """For the short report, whose reader knows no term yet."""
        self.briefs.setdefault(topic, []).extend(parts)

    def is_placed(self, name: str) -> bool:
        return any(isinstance(part, Placed) and part.name == name for part in self.short)

    def growth(self, growth: Growth | None) -> None:
        self.section.growths += [growth] if growth else []

    def comment(self, paragraph: str) -> None:
        """Stands between the section's verdicts and its figures."""
        self.section.comments.append(paragraph + "\n")

    def text(self, paragraph: str) -> None:
        self.section.rest.append(paragraph + "\n")

    def tell(self, sentence: str) -> None:
        """For the terminal alone."""
        if not self.interim:
            print(f"note: {sentence}", file=sys.stderr)

    def warn(self, sentence: str) -> None:
        """For the terminal, and for the top of the report."""
        if not self.interim:
            print(f"warning: {sentence}", file=sys.stderr)
        self.warnings.append(f"**Warning:** {markdown(sentence)}\n")

    def figure(self, name: str, caption: str) -> None:
        """Shows a picture that is among the files already."""
        if self.is_placed(name):
            self.captions[name] = caption
        else:
            self.section.figures.append(self.picture(name, caption))

    def picture(self, name: str, caption: str) -> str:
        stem = self.files.stem(name)
        return f"![{stem}](figures/{stem}.png)\n\n{caption}\n"

    def table(self, name: str, header: Sequence[str], rows: Iterable[Sequence[str]],
              caption: str, shown: bool = True) -> None:
        table = [header, *rows]
        if len(table) == 1:
            return
        self.files.add(self.files.path("tables", name, ".md"), markdown_table(table))
        self.files.add(self.files.path("tables", name, ".tex"), latex_table(table))
        if shown:
            self.section.rest.append(f"{caption}\n\n{markdown_table(table)}")
        if self.print_prefix and name.startswith(self.print_prefix):
            print(f"{caption}\n{plain_table(table)}")

    def sections_text(self, title: str) -> str:
        shown = sorted(filter(Section.body, self.sections.values()), key=lambda each: each.closing)
        parts = [f"# {title}\n", *self.warnings]
        if self.short:
            parts += ["This is what [the report](REPORT.md) leaves out. [Terms](#terms) explains "
                      "the words and the rules.\n", "".join(f"- {each.link}\n" for each in shown)]
        for section in shown:
            parts.append(f"## {markdown(section.title)}\n")
            if section.citation:
                parts.append(f"After {section.citation}.\n")
            parts += section.body()
        return "\n".join(parts)

    def pages(self) -> dict[str, str]:
        """By file name."""
        if not self.short:
            return {"REPORT.md": self.sections_text("Report")}
        parts = [part.rstrip("\n") + "\n" if isinstance(part, str) else
                 self.picture(part.name, f"**{part.answer}** {self.captions[part.name]}")
                 for part in self.short if isinstance(part, str) or part.name in self.captions]
        return {"REPORT.md": "\n".join(["# Report\n", *self.warnings, *parts]),
                "APPENDIX.md": self.sections_text("Appendix")}

    def write(self) -> Path:
        for name, text in self.pages().items():
            self.files.add(self.folder / name, text)
        self.files.write()
        return self.folder / "REPORT.md"
