"""Figure 5 and Section 6.1 of the treewidth paper."""
import statistics
from typing import NamedTuple

from ..judging.claims import Claim, judged
from ..judging.leads import Lead, ahead, described, leads, mean_lead, over_seeds, times
from ..measures import column, peak, short
from ..report import Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows


class Version(NamedTuple):
    """The paper's method and Lawler's, coded with equal care."""

    name: str
    mean: str
    ratio: str
    lawler: str

    @property
    def small(self) -> list[str]:
        return [self.lawler, "burns", "madani"]

    @property
    def baselines(self) -> list[str]:
        return LARGE + self.small


LARGE = ["karp", "dasdan-gupta", "hartmann-orlin"]
PRINTED = Version("as printed", "treewidth-stack", "treewidth-stack", "lawler-textbook")
TUNED = Version("tuned", "treewidth-bisect", "treewidth", "lawler")
OTHERS = ["howard", "lemon-karp", "lemon-hartmann-orlin", "lemon-howard", "boost-howard", "auto"]
FORMS = {"0": "as extracted", "1": "closed"}
VERSIONS = (
    "Each claim is judged twice. *As printed* is `treewidth-stack`, which runs the paper's "
    "Algorithm 1 as it stands, with `lawler-textbook` among the baselines. *Tuned* is our faster "
    "code for both: `treewidth-bisect`, which records the sweep over the graph once and replays "
    "it, and `lawler`, which has a better Bellman-Ford. The other five baselines have one form.")


def versions(rows: list[Row]) -> list[Version]:
    return [each for each in (PRINTED, TUNED) if where(rows, algorithm=(each.mean, each.ratio))]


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


def time_leads(rows: list[Row], ours: str, rivals: list[str]) -> list[Lead]:
    own = where(rows, algorithm=ours)
    return [lead for name in rivals for lead in over_seeds(leads(own, where(rows, algorithm=name)))]


def memory_leads(rows: list[Row], pairs: list[tuple[str, str]]) -> list[Lead]:
    return [lead for first, second in pairs for lead in over_seeds(
        leads(where(rows, algorithm=first), where(rows, algorithm=second), peak))]


def claims(report: Report, methods: list[Row], version: Version, form: str) -> Claim:
    """Returns the one on speed."""
    ours, which = version.mean, f"({version.name}; graphs {form})"
    programs = program_means(methods)
    bare = program_means(list(map(without_decomposition, methods)))
    found = time_leads(programs, ours, version.baselines)
    faster = report.claim(judged(
        f"The treewidth method is faster in almost all cases {which}",
        "faster, per baseline and program", ahead(found),
        f"{described(found)}; without the time of the decomposition, faster in "
        f"{ahead(time_leads(bare, ours, version.baselines))}; per single method, faster in "
        f"{ahead(time_leads(methods, ours, version.baselines))}", 0.9))
    for text, pairs in (
            ("The treewidth method needs less memory than Karp, Dasdan-Gupta and Hartmann-Orlin",
             [(ours, name) for name in LARGE]),
            ("Lawler, Burns and Madani need less memory than the treewidth method",
             [(name, ours) for name in version.small])):
        found = memory_leads(programs, pairs)
        report.claim(judged(f"{text} {which}", "a lower peak, per baseline and program",
                            ahead(found), described(found, timed=False), 0.9))
    found = time_leads(programs, ours, version.small)
    report.claim(judged(f"Lawler, Burns and Madani are slow {which}",
                        "twice the treewidth method's time, per baseline and program",
                        ahead(found, 2), described(found), 0.9))
    return faster


def lead_table(report: Report, rows: list[Row], forms: dict[str, list[Row]]) -> None:
    columns = {f"{version.name}; graphs {form}": (version.mean, program_means(own))
               for form, own in forms.items() for version in versions(own)}

    def cell(found: list[Lead]) -> str:
        tally = ahead(found)
        if tally.not_run == len(found):
            return "not run"
        return f"{short(mean_lead(found))} ({tally.met} / {tally.tied} / {tally.missed})"

    report.table("figure5-leads", ["rival", *columns], [
        [name, *(cell(time_leads(own, ours, [name])) for ours, own in columns.values())]
        for name in dict.fromkeys(PRINTED.baselines + TUNED.baselines + OTHERS)
        if where(rows, algorithm=name)],
        "The treewidth method's lead over each rival, and in brackets on how many programs it is "
        "ahead, tied and behind. Those down to `lawler` are the paper's baselines.")


def sample(rows: list[Row]) -> str:
    methods = by(rows, "file")
    acyclic = sum(any(row["value"] == "none" for row in own) for own in methods.values())
    most = max(len(by(own, "file")) for own in by(rows, "group").values())
    draws = len(by(rows, "setting.seed"))
    closed = len(by(where(rows, **{"setting.closed": "1"}), "file"))
    return (
        f"The bars and the verdicts use the same {len(methods)} methods of "
        f"{len(by(rows, 'group'))} programs. " +
        (f"Of them, {acyclic} have no cycle. " if acyclic else
         "Methods without a cycle are left out. ") +
        "A program's eligible methods, of 500 to 1,300 nodes, are sorted by size, and up to "
        f"{most} are picked at even steps. " +
        (f"The weights are drawn {draws} times from -1,000 to 1,000, and a case's interval is "
         "over those draws. " if draws > 1 else "") +
        "The paper's statistic is the mean per program, on the graphs *as extracted*. We add "
        f"{closed} of the graphs *closed*, with an arc from each exit to the entry, which makes "
        "one large component of many small ones.")


def build(results: Results, report: Report) -> None:
    if not (rows := own_rows(results, "figure5")):
        return
    report.heading("treewidth", "Minimum mean on control-flow graphs", paper="treewidth")
    report.lead_in(sample(rows))
    report.lead_in(VERSIONS)
    forms = {form: own for closed, form in FORMS.items()
             if (own := where(rows, **{"setting.closed": closed}))}
    faster = {(version, form): claims(report, own, version, form)
              for form, own in forms.items() for version in versions(own)}
    lead_table(report, rows, forms)

    report.gist("treewidth", "Their method for the least mean should beat six older ones on "
                "graphs of Java programs.")
    for version, how in ((PRINTED, "Coded as printed, it"),
                         (TUNED, "With it and one rival tuned by us, it")):
        if (claim := faster.get((version, FORMS["0"]))) and claim.tally:
            report.gist("treewidth", f"{how} {claim.tally.wins('comparisons')}, so the claim "
                        f"{claim.outcome}.")
    programs = program_means(forms.get(FORMS["0"], []))
    howard = {version: time_leads(programs, version.mean, ["howard"])
              for version in versions(programs)}
    if howard and all((tally := ahead(found)).missed > tally.judged / 2 and times(found)
                      for found in howard.values()):
        report.surprise("Howard's old method, which the first paper leaves out, is " + " and ".join(
            f"{times(found, inverse=True)} as fast as the "
            + ("printed method" if version is PRINTED else "tuned one")
            for version, found in howard.items()) + ".")
