"""The short REPORT.md, from what each paper's module has found, and the appendix's terms."""
from collections import Counter
from pathlib import Path

from ..judging import claims, growth, leads
from ..markup import markdown
from ..measures import listed
from ..papers import control_flow
from ..report import Finding, Placed, Report
from ..results import Results, by, where

TERMS = Path(__file__).parent.parent / "data/terms.md"
INTRODUCTION = [
    "We coded the algorithms of five papers on cycles in weighted directed graphs, two of them "
    "versions of one work, and repeated their experiments. [The appendix](APPENDIX.md) has "
    "everything else.",
    "**Chatterjee, Ibsen-Jensen and Pavlogiannis** (2021) have two new methods. One finds the "
    "least *mean*, a cycle's weight per arc. Their Figure 5 races it against six rivals on the "
    "control-flow graphs of Java programs, and a *case* is one rival on one program. They do not "
    "say whether the algorithms got *whole graphs* or one strongly connected *component* at a "
    "time, so we ran both. The other finds the least *credit*: the energy that one needs to start "
    "an endless walk. Their Figure 6 races it against a direct and an optimized form of the method "
    "of Bouyer et al.",
    "**Yamada and Kinoshita** (2002) list all negative cycles. Their All\\_NC splits that task "
    "into *subproblems*, and All\\_NC′ drops more of those by a stronger bound."]
RULES = ("A case within the noise is neither won nor lost, and a *yes* needs "
         f"{control_flow.ALMOST_ALL:.0%} of the cases. Factors are geometric means.")
QUICK = ("**This is a quick run.** Its graphs are few and small. It shows that everything works, "
         "and its verdicts on speed and growth say little.")
WORDS = {claims.HOLDS: "Yes", claims.IN_PART: "In part", claims.FAILS: "No",
         claims.TOO_CLOSE: "Too close to call", claims.TOO_FEW: "Too few rows"}


def verdict_text(finding: Finding) -> str:
    words = {way: f"**{WORDS[verdict]}**" for way, verdict in finding.verdicts.items()}
    if len(set(words.values())) == 1:
        return next(iter(words.values()))
    return "; ".join(f"{word} on {way}" for way, word in words.items())


def table(findings: list[Finding]) -> str:
    """The cells are Markdown already, but for the underscore in All_NC."""
    lines = [["The authors say", "We find", "Does it come out?", "Why not"], ["---"] * 4, *(
        [each.theirs, each.ours, verdict_text(each),
         each.why * bool(set(each.verdicts.values()) - {claims.HOLDS, claims.TOO_FEW})]
        for each in findings)]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines).replace("_", "\\_")


def answers(results: Results) -> str:
    rows = [row for own in results.pairs().values() for row in own]
    failed = where(rows, status=("wrong", "crash"))
    ours = by((row for row in failed if row["peer"] != "1"), "algorithm")
    return (f"Every answer was checked: {len(where(rows, status='ok')):,} were right" + (
        f", and {len(failed)} were [wrong or crashed](APPENDIX.md#all-solvers), "
        + (f"among them those of {markdown(', '.join(ours))}" if ours
           else "all in outside libraries") if failed else "") + ".")


def machine(results: Results) -> str:
    processors = {str(record.get("processor", "")) for record in results.records.values()} - {""}
    return f"The times are of one thread on {markdown(listed(sorted(processors)))}. " * bool(
        processors)


def bounds(report: Report) -> None:
    if counts := Counter(each.verdict for each in report.growths):
        beyond = [markdown(f"{each.algorithm} ({each.source}: {each.measure})")
                  for each in report.growths if each.verdict == growth.EXCEEDS]
        report.heading("all", "")
        report.comment(
            f"Of the {len(report.growths)} bounds on time and space that are fitted above, "
            f"{counts[growth.REACHES]} are reached, and the algorithm stays below "
            f"{counts[growth.BELOW]} on these graphs. For "
            f"{counts[growth.UNCLEAR] + counts[growth.TOO_FEW]} the rows cannot tell. " +
            (f"Exceeded by our code: {'; '.join(beyond)}." if beyond else "None is exceeded."))


def compose(results: Results, report: Report) -> list[str | Placed]:
    def topic(key: str, *opening: str) -> list[str | Placed]:
        return [*opening, *report.briefs[key]] if key in report.briefs else []

    missing = [str(each) for each in topic("missing")]
    return [
        *INTRODUCTION, "## What comes out",
        *[table(report.findings), RULES] * bool(report.findings),
        *[f"This folder cannot judge {'; or '.join(missing)}."] * bool(missing),
        *topic("figure5"), *topic("figure6"), *topic("negative-cycles"),
        *topic("theory", "## The two papers without experiments"), *topic("auto"),
        "## How our set-up differs", *["\n".join(map(str, topic("differences")))] * (
            "differences" in report.briefs),
        *topic("real graphs"), machine(results) + answers(results)]


def build(results: Results, report: Report) -> None:
    is_short = bool(report.findings or "missing" in report.briefs)
    if not (is_short or report.claims):
        return
    if any(record.get("scale") == "quick" for record in results.records.values()):
        report.warnings.append(QUICK + "\n")
    report.short = compose(results, report) if is_short else []
    bounds(report)
    report.heading("terms", "Terms", closing=True)
    report.text(TERMS.read_text(encoding="utf-8").strip().format(
        claims=claims, growth=growth, leads=leads))
