"""The report's first page, after which a reader can stop, and its terms."""
from collections import Counter
from pathlib import Path

from ..engine.declaration import read_declarations
from ..engine.looks import Looks
from ..engine.panel import Series
from ..engine.publish import Publisher
from ..engine.selection import select
from ..judging import claims, growth, leads
from ..markup import markdown
from ..report import Report, anchor
from ..results import Results, Row, by, where

TERMS = Path(__file__).parent.parent / "data/terms.md"
INTRODUCTION = (
    "This report tests four papers on cycles in weighted directed graphs, with our own code. A "
    "cycle's *mean* is its weight per arc. Speeds are averaged over graphs, with 95% intervals in "
    "brackets. A claim is *too close to call* if another run could change its verdict.\n")
QUICK = ("**This is a quick run.** Its graphs are few and small. It shows that everything works, "
         "and its verdicts on speed and growth say little.\n")
# By paper: its authors, and the sections that have sentences on it.
PAPERS = {
    "treewidth": ("Chatterjee, Ibsen-Jensen and Pavlogiannis (2021)", ["treewidth", "credit"]),
    "parametric": ("Bringmann, Hansen and Krinninger (2017)", ["parametric"]),
    "approximation": ("Chatterjee, Henzinger, Krinninger, Loitzenbauer and Raskin (2014)",
                      ["min-plus"]),
    "negative-cycles": ("Yamada and Kinoshita (2002)", ["negative-cycles"])}
VERDICTS = (claims.HOLDS, claims.TOO_CLOSE, claims.IN_PART, claims.FAILS)
PICTURE = f"""
[[figures]]
name = "verdicts"
kind = "stacked"
x = "label"
y = {list(VERDICTS)}
size = [4.6, 2.2]
labels = {{ x = "", y = "claims", "all claims" = " ", treewidth = "Chatterjee 2021", \
parametric = "Bringmann 2017", approximation = "Chatterjee 2014", negative-cycles = "Yamada 2002" }}
style = {{ axes.prop_cycle = "cycler(color=['#009E73', '#777777', '#E69F00', '#D55E00'])" }}
"""


def verdict_rows(report: Report) -> list[Row]:
    counts = {paper: Counter(claim.verdict for section in report.sections.values()
                             if section.paper == paper for claim in section.claims)
              for paper in PAPERS}
    return [Row({"algorithm": "all claims", "label": paper, "status": "ok", "seconds": "",
                 **{verdict: str(own[verdict]) for verdict in VERDICTS}})
            for paper, own in counts.items() if any(own[verdict] for verdict in VERDICTS)]


def draw_verdicts(publisher: Publisher) -> None:
    """The first page has a place for it, so it goes into no section."""
    if rows := verdict_rows(publisher.report):
        figure, = read_declarations(PICTURE, __name__)
        publisher.looks = Looks([[Series(verdict) for verdict in VERDICTS]])
        publisher.add_picture(figure, select(figure, rows))


def paragraph(report: Report, title: str, keys: list[str]) -> list[str]:
    sentences = [sentence for key in keys for sentence in report.gists.get(key, [])]
    section = next((report.sections[key] for key in keys if key in report.sections), None)
    if not sentences or not section:
        return []
    return [f"**[{title}](#{anchor(section.title)}).** {' '.join(sentences)}\n"]


def answers(results: Results) -> str:
    rows = [row for own in results.pairs().values() for row in own]
    failed = where(rows, status=("wrong", "crash"))
    ours = by((row for row in failed if row["peer"] != "1"), "algorithm")
    return (f"{len(where(rows, status='ok')):,} answers were checked and right"
            + (f", and {len(failed)} were wrong or crashed" if failed else "")
            + (f", among them those of {markdown(', '.join(ours))}" if ours
               else ", all in outside libraries" * bool(failed))
            + ". [Terms](#terms) has the rules.\n")


def bounds(report: Report) -> None:
    if counts := Counter(each.verdict for each in report.growths):
        beyond = [markdown(f"{each.algorithm} ({each.source}: {each.measure})")
                  for each in report.growths if each.verdict == growth.EXCEEDS]
        report.heading("all", "")
        report.comment(
            f"Of the {len(report.growths)} bounds on time and space in this report, "
            f"{counts[growth.REACHES]} are reached, and the algorithm stays below "
            f"{counts[growth.BELOW]} on these graphs. For "
            f"{counts[growth.UNCLEAR] + counts[growth.TOO_FEW]} the rows cannot tell. " +
            (f"Exceeded by our code: {'; '.join(beyond)}." if beyond else "None is exceeded."))


def build(results: Results, report: Report) -> None:
    if not report.claims:
        return
    quick = any(record.get("scale") == "quick" for record in results.records.values())
    report.opening += [INTRODUCTION, *[QUICK] * quick]
    for authors, keys in PAPERS.values():
        report.opening += paragraph(report, authors, keys)
    if verdict_rows(report):
        report.opening += ["![verdicts](figures/verdicts.png)\n",
                           "All verdicts, by paper.\n"]
    if report.surprises:
        report.opening.append(f"**What surprised us.** {' '.join(report.surprises)}\n")
    if "race" in report.gists:
        report.opening += paragraph(report, "Our own solver, auto",
                                    ["race", "auto lists", "auto loses"])
    report.opening.append(answers(results))
    bounds(report)
    report.heading("terms", "Terms", closing=True)
    report.text(TERMS.read_text(encoding="utf-8").strip().format(
        claims=claims, growth=growth, leads=leads))
