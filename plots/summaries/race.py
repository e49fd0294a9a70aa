"""auto against the libraries."""
import math
import statistics

from plots.measures import column, geometric_mean, short, speedups
from plots.report import Report
from plots.results import Results, Row, by, group, where
from plots.shipped import own_rows

PEERS = ["lemon-howard", "boost-howard"]


def generated(report: Report, rows: list[Row]) -> None:
    table = []
    for label, own in by(rows, "label").items():
        repeated, first = [], []
        for family, members in by(own, "family").items():
            repeated.append(geometric_mean(speedups(members, "auto", PEERS)))
            first.append(geometric_mean(
                speedups(members, "auto", PEERS[:1] if label != "ratio" else PEERS,
                         column("first_seconds"))))
            milliseconds = geometric_mean(1e3 * row.seconds
                                          for row in where(members, algorithm="auto"))
            table.append([label, family, short(members[0].number("nodes")), short(milliseconds),
                          short(repeated[-1]), short(first[-1])])
        table.append([label, "geometric mean", "", "", short(geometric_mean(repeated)),
                      short(geometric_mean(first))])
    report.table("race", ["race", "family", "nodes", "auto (ms)", "speed-up", "first solve"], table,
                 "The speed-up of `auto` over the faster "
                 "library with a right answer, and over LEMON (for ratio, Boost) on the first "
                 "solve of a new process. A timeout counts as its limit.")


def others(report: Report, rows: list[Row]) -> None:
    everyone = {row["algorithm"] for row in rows} - {"auto"}
    table = []
    for label, own in by(rows, "label").items():
        leads = {name: speedups(own, "auto", [name]) for name in sorted(everyone)}
        rival = min(leads, key=lambda name: min(leads[name], default=math.inf), default="")
        table.append([label, str(len(where(own, algorithm="auto"))),
                      short(geometric_mean(speedups(own, "auto", PEERS))),
                      short(min(leads.get(rival, []), default=math.nan)), rival])
    report.table("race-real", ["graphs", "cases", "speed-up over the libraries",
                               "least over any other", "which was"], table,
                 "`auto` on other graphs: the geometric mean against the faster Howard of the "
                 "libraries, and the worst single case against every algorithm that ran.")


def build(results: Results, report: Report) -> None:
    rows, real, scale = (own_rows(results, name) for name in ("race", "race-real", "race-scale"))
    reading = results.experiments.get("reading", [])
    if rows or real or scale or reading:
        report.heading("race", "auto against the libraries")
    if rows:
        generated(report, rows)
    others(report, real)
    threaded = by((row for row in scale if row["option.per_node"]), "instance")
    report.table("race-threads", ["graph", "one thread (ms)", "two threads (ms)"], [
        [name, *(short(geometric_mean(1e3 * row.seconds for row in where(own, threads=threads)))
                 for threads in "12")] for name, own in threaded.items()],
        "`auto` with values per node, where the threads share out the components.")
    report.table("race-reading", ["family", "file (MB)", "MB/s"], [
        [family, short(size / 1e6),
         short(size / 1e6 / statistics.median(map(column("seconds"), own)))]
        for (family, size), own in group(
            reading, lambda row: (row["family"], row.number("bytes"))).items()],
        "From a DIMACS file to the loaded graph: the median over new processes.")
