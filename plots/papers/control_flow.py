"""Figure 5 and Section 6.1 of the treewidth paper."""
import statistics
from typing import Callable

from ..judging.claims import Tally, judged
from ..judging.leads import Lead, ahead, described, leads, mean_lead, over_seeds
from ..measures import column, short
from ..report import Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows

OURS = "treewidth-bisect"
LARGE = ["karp", "dasdan-gupta", "hartmann-orlin"]
SMALL = ["lawler", "burns", "madani"]
BASELINES = LARGE + SMALL
OTHERS = ["lawler-textbook", "howard", "lemon-karp", "lemon-hartmann-orlin", "lemon-howard",
          "boost-howard", "auto"]
FORMS = {"0": "as extracted", "1": "closed"}
PEAK = column("peak_bytes")


def with_textbook(rows: list[Row], rivals: list[str], tally: Callable[[list[str]], Tally]) -> str:
    """The same count over Lawler's other form. The paper does not say which it had."""
    if not where(rows, algorithm="lawler-textbook"):
        return ""
    swapped = ["lawler-textbook" if name == "lawler" else name for name in rivals]
    return f"; with lawler-textbook, {tally(swapped)}"


def program_means(rows: list[Row]) -> list[Row]:
    """A row for each algorithm, program and draw, with the means over the program's methods. It is
    as bad as the worst of them; with a timeout, its limit is the mean that the limits give."""
    means = []
    for (_, program, seed), own in group(rows, lambda row: (
            row["algorithm"], row["group"], row["setting.seed"])).items():
        worst = max(own, key=lambda row: (not row.ok, row.outcome != "timeout"))
        time = str(statistics.fmean(row.seconds for row in own))
        means.append(Row(worst.cells | {
            "graph": program, "instance": f"{program} {seed}", "seconds": time, "time_limit": time,
            **{key: str(statistics.fmean(map(column(key), own)))
               for key in ("peak_bytes", "spread", "low", "high")}}))
    return means


def without_decomposition(row: Row) -> Row:
    share = row.number("phase.decomposition") / (row.number("phase.total") or 1)
    return Row(row.cells | {"seconds": str(row.number("seconds") * (1 - share))}, row.samples)


def time_leads(rows: list[Row], rivals: list[str]) -> list[Lead]:
    own = where(rows, algorithm=OURS)
    return [lead for name in rivals for lead in over_seeds(leads(own, where(rows, algorithm=name)))]


def memory_leads(rows: list[Row], pairs: list[tuple[str, str]]) -> list[Lead]:
    return [lead for first, second in pairs for lead in over_seeds(
        leads(where(rows, algorithm=first), where(rows, algorithm=second), PEAK))]


def claims(report: Report, methods: list[Row], form: str) -> None:
    programs = program_means(methods)
    bare = list(map(without_decomposition, methods))
    for unit, rows, bare_rows in (("program", programs, program_means(bare)),
                                  ("method", methods, bare)):
        found = time_leads(rows, BASELINES)
        report.claim(judged(
            f"The treewidth method is faster in almost all cases (per {unit}, {form})",
            f"faster, per baseline and {unit}", ahead(found),
            f"{described(found)}; twice as fast in {ahead(found, 2).met}; without the time of the "
            f"decomposition, faster in {ahead(time_leads(bare_rows, BASELINES)).met}" +
            with_textbook(rows, BASELINES, lambda names: ahead(time_leads(rows, names))), 0.9))
    for text, pairs in (
            ("The treewidth method needs less memory than Karp, Dasdan-Gupta and Hartmann-Orlin",
             [(OURS, name) for name in LARGE]),
            ("Lawler, Burns and Madani need less memory than the treewidth method",
             [(name, OURS) for name in SMALL])):
        found = memory_leads(programs, pairs)
        report.claim(judged(f"{text} ({form})", "a lower peak, per baseline and program",
                            ahead(found), described(found), 0.9))
    found = time_leads(programs, SMALL)
    report.claim(judged(
        f"Lawler, Burns and Madani are slow ({form})",
        "twice the treewidth method's time, per baseline and program", ahead(found, 2),
        described(found) +
        with_textbook(programs, SMALL, lambda names: ahead(time_leads(programs, names), 2)), 0.9))


def lead_table(report: Report, forms: dict[str, list[Row]]) -> None:
    columns = {f"{form}, per {unit}": own for form, rows in forms.items()
               for unit, own in (("program", program_means(rows)), ("method", rows))}

    def cell(found: list[Lead]) -> str:
        tally = ahead(found)
        if tally.not_run == len(found) > 0:
            return "not run"
        return f"{short(mean_lead(found))} ({tally.met} / {tally.tied} / {tally.missed})"

    report.table("figure5-leads", ["rival", *columns], [
        [name, *(cell(time_leads(own, [name])) for own in columns.values())]
        for name in BASELINES + OTHERS
        if any(where(own, algorithm=name) for own in forms.values())],
        "The treewidth method's lead over each rival, and in brackets how often it is ahead, tied "
        "and behind. The first six are the paper's baselines.")


def sample(rows: list[Row]) -> str:
    methods = by(rows, "file")
    acyclic = sum(any(row["value"] == "none" for row in own) for own in methods.values())
    most = max(len(by(own, "file")) for own in by(rows, "group").values())
    draws = len(by(rows, "setting.seed"))
    return (
        f"The bars and the verdicts use the same {len(methods)} methods of "
        f"{len(by(rows, 'group'))} programs. " +
        (f"Of them, {acyclic} have no cycle. " if acyclic else
         "Methods without a cycle are left out. ") +
        "A program's eligible methods, of 500 to 1,300 nodes, are sorted by size, and up to "
        f"{most} are picked at even steps. " +
        (f"The weights are drawn {draws} times from -1,000 to 1,000, and a case's interval is "
         "over those draws. " if draws > 1 else "") +
        "The paper's statistic is the mean per program, on the graphs as extracted. The cases per "
        "method are our addition, and so is *closing* a graph: an arc from each exit to the entry, "
        "which makes one large component of many small ones.")


def build(results: Results, report: Report) -> None:
    if not (rows := own_rows(results, "figure5")):
        return
    report.heading("treewidth", "Minimum mean on control-flow graphs", paper="treewidth")
    report.comment(sample(rows))
    forms = {form: own for closed, form in FORMS.items()
             if (own := where(rows, **{"setting.closed": closed}))}
    for form, own in forms.items():
        claims(report, own, form)
    lead_table(report, forms)
    howard = time_leads(program_means(forms.get("as extracted", [])), ["howard"])
    if (tally := ahead(howard)).missed > tally.judged / 2 and mean_lead(howard):
        report.surprise(
            f"Howard's algorithm, which the treewidth paper leaves out, is "
            f"{short(1 / mean_lead(howard))} times as fast as the paper's method on control-flow "
            f"graphs, and ahead on {tally.missed} of {tally.judged} programs.")
