"""auto against its best rival."""
import math
import statistics

from ..judging.leads import Lead, bounded_mean, interval_of, leads, leads_over_the_rest, overall
from ..measures import column, geometric_mean, rough, short
from ..report import Placed, Report
from ..results import Results, Row, by, group, where
from ..shipped import own_rows

LEADS_FIGURE = """
[[figures]]
name = "auto-leads"
kind = "dots"
x = "instance"
against = "auto"
size = [5.6, 3.3]
labels = { y = "time of the fastest rival over that of auto", "below 1" = "the rival is faster" }
caption = "A dot is a graph, and the black stroke is the geometric mean."
"""
# The labels of the experiment `race`, for a reader who has not seen its file.
KINDS = {"mean": "Large, least mean", "ratio": "Large, least ratio",
         "renumbered": "Shuffled nodes", "smaller": "Smaller", "hard": "Long cycles, wide weights",
         "ties": "Many ties", "cubes and hubs": "Cubes and hubs", "hidden cycles": "Hidden cycles",
         "deep": "Pipelines and dataflow", "floats": "Floating-point weights",
         "applications": "Schedules and other models", "worst cases": "Published worst cases"}
PEERS = ["lemon-howard", "boost-howard"]
HEADER = ["graphs", "goal", "cases", "geometric mean", "median", "worst", "worst against",
          "first solve", "over the libraries"]
METHOD = ("The *lead* of `auto` on a graph is the time of the fastest other algorithm with a right "
          "answer, divided by its own. A timeout counts as its limit, and ≥ marks a mean with one. "
          "*Worst against* names the rival of the worst lead. The last two columns are "
          "geometric means: of the lead on the first solve of a new process, and of the lead over "
          "the faster Howard of LEMON and Boost alone. Brackets hold a mean's 95% "
          "interval, from five graphs on. The experiment's file defines the groups, and "
          "files go by their folder.")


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


def brief(report: Report, rows: list[Row]) -> None:
    """One number over all the graphs of the race. A timeout counts as its limit."""
    def known(first_solve: bool) -> dict[str, list[Lead]]:
        return {label: found for label, own in by(rows, "label").items() if (found := [
            lead for lead in leads_over_the_rest(own, "auto", first_solve) if lead.rival])}

    def values(found: dict[str, list[Lead]]) -> list[float]:
        return [lead.ratio.value for own in found.values() for lead in own]

    if not (found := known(False)):
        return
    every = values(found)
    report.brief(
        "auto", "## Our own algorithm",
        "`auto` is what cyclebench runs by default. Its rival on each graph is the fastest of "
        "Howard's algorithm, in our code or that of the libraries LEMON and Boost.Graph, and "
        "Young, Tarjan and Orlin's.",
        Placed("auto-leads", f"On {len(every)} generated graphs, `auto` is "
               f"{rough(overall(every).value)} times as fast as the best rival"
               f"{interval_of(every, rough).replace('(', '(95% interval: ')}."),
        f"The median factor is {rough(statistics.median(every))}, and the worst "
        f"{rough(min(every))}. A process's first solve also pays for loading code and touching new "
        f"memory, and there the factor is {rough(overall(values(known(True))).value)}.")
    # As if each kind of graph were one algorithm, which takes the lead where auto takes 1.
    kinds = sorted(found, key=lambda label: -overall(values({label: found[label]})).value)
    report.derived.append(("race", LEADS_FIGURE, [
        Row({"instance": f"{label} {index}", "experiment": "race", "algorithm": name,
             "status": "timeout" if is_bound else "ok", "seconds": time, "time_limit": time})
        for label in kinds for index, (lead, _, high) in enumerate(
            each.ratio for each in found[label])
        for name, is_bound, time in (("auto", False, "1"),
                                     (KINDS.get(label, label), high == math.inf, str(lead)))]))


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
    brief(report, rows)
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
