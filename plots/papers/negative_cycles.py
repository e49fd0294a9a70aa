"""Tables 4 to 6 of Yamada and Kinoshita."""
import csv
from pathlib import Path

from plots.measures import column, geometric_mean, short, speedups
from plots.papers import citations, claims
from plots.report import Report
from plots.results import Results, Row, by, where
from plots.shipped import own_rows

PLAIN, STRONG = "yamada-kinoshita", "yamada-kinoshita-strong"
TABLES = {"complete": ("4", "p"), "chord": ("5", "K"), "lattice": ("6", "rows")}
COUNTS = Path(__file__).parent.parent / "data/negative-cycle-counts.csv"


def published(row: Row) -> dict[str, str]:
    with COUNTS.open() as file:
        for entry in csv.DictReader(file):
            if (entry["family"] == row["family"] and entry["n_or_columns"] == row["setting.n"]
                    and float(entry["p_or_K_or_rows"])
                    == row.number("setting." + TABLES[row["family"]][1])):
                return entry
    return {}


def table_row(rows: list[Row], parameter: str) -> list[str]:
    def cell(algorithm: str, key: str) -> str:
        own = where(rows, algorithm=algorithm)
        return "" if not own else short(own[0].number(key)) if own[0].ok else own[0]["status"]

    def printed(key: str) -> str:
        count = published(rows[0]).get(key)
        return f"{int(count):,}" if count else ""

    return [rows[0]["setting.n"], rows[0]["setting." + parameter], cell("auto", "value"),
            printed("negative_cycles"), cell("tarjan", "counter.all_cycles"),
            cell("tarjan", "seconds"), cell(PLAIN, "counter.subproblems"),
            printed("paper_subproblems"), cell(PLAIN, "seconds"),
            cell(STRONG, "counter.subproblems"), printed("paper_subproblems_strong"),
            cell(STRONG, "seconds"), cell("auto", "seconds")]


def stronger_bound(report: Report, family: str, rows: list[Row]) -> None:
    solved = where(rows, status="ok")
    pruned = speedups(solved, STRONG, [PLAIN], column("counter.subproblems"))
    detail = (f"All_NC has {geometric_mean(pruned):.2f} times the subproblems, and takes "
              f"{geometric_mean(speedups(solved, STRONG, [PLAIN])):.2f} times as long")
    if family == "lattice":
        report.claim("The stronger bound prunes nothing more on the lattice family",
                     "as many subproblems, per graph", [ratio == 1 for ratio in pruned], detail)
    else:
        report.claim(f"The stronger bound saves time on the {family} family", "faster, per graph",
                     claims.wins(rows, STRONG, [PLAIN]), detail, 0.6)


def build(results: Results, report: Report) -> None:
    everything = own_rows(results, "negative-cycles")
    rows = where(everything, family=TABLES)
    if not rows:
        return
    report.heading("negative-cycles", "All negative cycles", citations.NEGATIVE_CYCLES)
    for family, (number, parameter) in TABLES.items():
        own = where(rows, family=family)
        report.table(f"table{number}", [
            "n", parameter, "#nc", "(paper)", "Tarjan #cycle", "s", "All_NC #prob", "(paper)", "s",
            "All_NC' #prob", "(paper)", "s", "auto s"],
            [table_row(members, parameter) for members in by(own, "instance").values()],
            f"Table {number}: the {family} family, with the published counts beside ours.")
        stronger_bound(report, family, own)
    report.text("All_NC' can save time without pruning more: where its lower bound is an "
                "elementary path, it needs no upper bound.")
    report.claim("The counts of negative cycles in Tables 4 to 6", "equal, per finished row",
                 [row["value"] == published(row)["negative_cycles"]
                  for row in where(rows, status=("ok", "wrong")) if published(row)])
    report.claim("All_NC is faster than listing every cycle", "faster than tarjan, per graph",
                 claims.wins(rows, PLAIN, ["tarjan"]), "geometric mean at least "
                 + short(geometric_mean(speedups(rows, PLAIN, ["tarjan"]))), 0.9)
    slow = {row.task for row in where(rows, algorithm=STRONG) if row.seconds >= 0.01}
    ratios = speedups([row for row in rows if row.task in slow], "auto", [STRONG])
    report.text(f"Producing every cycle, `auto` is {short(geometric_mean(ratios))} times as fast "
                f"as `{STRONG}`: the geometric mean over the {len(ratios)} rows where that takes "
                "10 ms or more, with a timeout counted as its limit.")
    report.table("negative-cycles-uses", ["graph", "options", "cycles", "seconds"], [
        [row["instance"], row["options"], row["value"] or row["status"], short(row.seconds)]
        for row in everything if row["family"] not in TABLES], "`auto` on other kinds of graph.")
