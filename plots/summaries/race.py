"""auto against its best rival."""
import statistics

from ..judging.leads import bounded_mean, finished, leads, leads_over_the_rest, times
from ..measures import column, geometric_mean, short
from ..report import Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows

PEERS = ["lemon-howard", "boost-howard"]
HEADER = ["graphs", "goal", "cases", "geometric mean", "median", "worst", "worst against",
          "first solve", "over the libraries"]
METHOD = ("The *lead* of `auto` on a graph is the time of the fastest other algorithm with a right "
          "answer, divided by its own. A timeout counts as its limit, and ≥ marks a mean with one. "
          "*Worst against* names the rival of the worst lead. The last two columns are "
          "geometric means: of the lead on the first solve of a new process, and of the lead over "
          "the faster Howard of LEMON and Boost alone. Brackets hold a mean's 95% "
          "interval. The experiment's file defines the groups, and files go by their folder.")


def lead_table(rows: list[Row]) -> list[list[str]]:
    """Files go by their folder, and all other graphs by their label."""
    def graphs(row: Row) -> str:
        return f"{row['group']}, {row['problem']}" if row["family"] == "data" else row["label"]

    table = []
    for name, members in group(rows, graphs).items():
        for greatest, own in group(members, lambda row: bool(row.number("option.max"))).items():
            found = leads_over_the_rest(own, "auto")
            if known := [(lead.ratio.value, lead.rival) for lead in found if lead.rival]:
                worst, rival = min(known)
                table.append([
                    name, "maximum" if greatest else "minimum", str(len(known)),
                    bounded_mean(found, True),
                    short(statistics.median(lead for lead, _ in known)), short(worst), rival,
                    bounded_mean(leads_over_the_rest(own, "auto", first_solve=True), True),
                    bounded_mean(leads(where(own, algorithm="auto"), where(own, algorithm=PEERS)))])
    return table


def gists(report: Report, generated: list[Row], everything: list[Row]) -> None:
    large = [row for row in generated if row["problem"] == "mean" and row.number("nodes") > 30000]
    if times(found := leads_over_the_rest(large, "auto")):
        first = leads_over_the_rest(large, "auto", first_solve=True)
        report.gist("race", f"On large generated graphs it finds a best mean {times(found)} as "
                    f"fast as the fastest rival, or {times(first)} on the first solve of a new "
                    "process.")
    races = group(everything, lambda row: (row["experiment"], row["label"])).values()
    worst = min((lead for race in races for lead in finished(leads_over_the_rest(race, "auto"))),
                default=1)
    if 0 < worst < 1:
        report.gist("auto loses", f"On its worst graph, a rival is {1 / worst:.1f} times as fast.")


def command_table(rows: list[Row]) -> list[list[str]]:
    def cells(row: Row) -> list[str]:
        if not row.ok:
            return [row["status"], "", "", ""]
        reading, solving = (row.number(f"phase.{name}") for name in ("reading", "solving"))
        return [*(short(1e3 * part) if part else "" for part in (row.seconds, reading, solving)),
                short(row.seconds / reading) if reading else ""]

    return [[row["instance"], f"{row.number('arcs'):,.0f}", row["problem"], *cells(row)]
            for row in sorted(rows, key=lambda row: (row["problem"], row["instance"]))]


def build(results: Results, report: Report) -> None:
    rows, real, scale = (own_rows(results, name) for name in ("race", "race-real", "race-scale"))
    reading = results.experiments.get("reading", [])
    commands = own_rows(results, "race-command")
    if rows or real or scale or reading or commands:
        report.heading("race", "auto against its rivals")
    gists(report, rows, [row for name in results.experiments for row in own_rows(results, name)])
    report.table("race", HEADER, lead_table(rows), METHOD)
    report.table("race-real", HEADER, lead_table(real),
                 "The lead on real, tiny and dense graphs." if rows else METHOD)
    threaded = by((row for row in scale if row["option.per_node"]), "instance")
    report.table("race-threads", ["graph", "one thread (ms)", "two threads (ms)"], [
        [name, *(short(geometric_mean(1e3 * row.seconds for row in where(own, threads=threads)))
                 for threads in "12")] for name, own in threaded.items()],
        "`auto` with values per node, where the threads share out the components.")
    report.table(
        "race-command", ["graph", "arcs", "problem", "whole command (ms)", "reading (ms)",
                         "solving (ms)", "whole over reading"], command_table(commands),
        "What a user waits for: `cyclebench solve` in a new process, on a DIMACS file. The rest "
        "of its time goes into starting, the check and printing. The parts come from one further "
        "run, and a list of negative cycles does not tell its time for reading.")
    report.table("race-reading", ["family", "file (MB)", "MB/s"], [
        [family, short(size / 1e6),
         short(size / 1e6 / statistics.median(map(column("seconds"), own)))]
        for (family, size), own in group(
            reading, lambda row: (row["family"], row.number("bytes"))).items()],
        "From a DIMACS file to the loaded graph: the median over new processes.")
