"""What all experiments together say: profiles, winners, failures and the set-up."""
import math
from collections import Counter

from plots import charts
from plots.measures import seconds
from plots.report import Report
from plots.results import Results, Row, by, group, where
from plots.sections.unclaimed import rank, relative_times

# In these, the algorithms of a problem all meet on the same graphs. The first that was run counts.
PROFILES = {"mean": ["race-real", "figure5"], "ratio": ["ratio"],
            "min-cycle": ["treewidth-scaling"], "credit": ["figure6"],
            "negative-cycles": ["negative-cycles"]}
LINES_PER_PANEL = 9
DASHES = ["-.", "-", "--", ":"]
DIFFERENCES = """The papers used other instances, language and machines. The treewidth paper's
control-flow graphs came from Soot on DaCapo and its code was Java; ours come from ASM on the
versions that Debian packages, with one node per instruction. Its DIMACS graphs are replaced by
our generators for the same families. Our Bellman-Ford uses subtree disassembly wherever a method
needs one, which helps `lawler` and `zero-energy` a great deal. Yamada and Kinoshita's code was C,
on an HP 9000 workstation. The papers on parametric search and on approximation have no
experiments. We do not implement the logarithmic-space variants or
linear-time exact tree decomposition, which are of theoretical interest only, nor the bounds that
rest on fast matrix products or on Williams's all-pairs algorithm, which pay only at sizes out of
reach. docs/algorithms.md lists every departure."""


def profile(report: Report, problem: str, rows: list[Row]) -> None:
    tasks = group(rows, lambda row: row.task).values()
    most = max(map(len, tasks))
    shared = [task for task in tasks if len(task) == most]
    times = relative_times([row for task in shared for row in task])
    ranked = sorted(times.items(), key=lambda entry: rank(entry[1]))
    count = math.ceil(len(ranked) / LINES_PER_PANEL)
    figure, axes = charts.panels(rows=count, height=2.5)
    edge = 2 * max((ratio for ratios in times.values() for ratio in ratios), default=1)
    for index, each in enumerate(axes):
        colours: Counter[str] = Counter()
        for name, ratios in ranked[index * len(ranked) // count:(index + 1) * len(ranked) // count]:
            style = charts.look(name)
            colours[style["color"]] += 1
            shares = [i / len(shared) for i in range(len(ratios) + 1)]
            each.step([1, *sorted(ratios), edge], [*shares, shares[-1]], where="post",
                      label=charts.plain(name), linewidth=1, markersize=3, markevery=0.2,
                      linestyle=DASHES[colours[style["color"]] % 4], **style)
        each.set(xscale="log", xlabel="time over the fastest", ylabel="share of graphs solved",
                 ylim=(-0.04, 1.04))
    charts.legend(figure, axes, per_panel=True)
    limit = max(row.number("time_limit") for task in shared for row in task)
    report.figure(f"profile-{problem}", figure,
                  f"Performance profile for {problem}, over {len(shared)} graphs: the share that "
                  "each algorithm solves within a factor of the fastest. A line that ends below 1 "
                  f"has refusals, wrong answers, or timeouts at {limit:g} s.")


def most_often_fastest(races: list[list[Row]]) -> str:
    wins = Counter(min(race, key=seconds)["algorithm"] for race in races if race)
    return ", ".join(f"{name} {count}" for name, count in wins.most_common(3))


def winners(report: Report, rows: list[Row]) -> None:
    table = []
    for (problem, family), own in sorted(group(
            rows, lambda row: (row["problem"], row["family"])).items()):
        races = [where(task, status="ok") for task in group(own, lambda row: row.task).values()
                 if len(by(task, "algorithm")) > 1 and where(task, algorithm="auto")]
        if any(races):
            table.append([problem, family, most_often_fastest(races), most_often_fastest(
                [[row for row in race if row["algorithm"] != "auto"] for race in races])])
    report.table("winners", ["problem", "graphs", "fastest, and how often", "without auto"], table,
                 "Which algorithm to pick for which graph: the fastest of those that ran, on the "
                 "cases where `auto` had a rival.")


def failures(report: Report, results: Results) -> None:
    table = []
    for rows in results.experiments.values():
        right = {(row.task, row["options"]): row["optimum"] or row["value"]
                 for row in where(rows, status="ok")}
        table += [[row["algorithm"], row["problem"], row["instance"], row["value"] or row["status"],
                   right.get((row.task, row["options"]), ""), row["note"]]
                  for row in where(rows, status=("wrong", "crash"))]
    report.table("failures", ["algorithm", "problem", "instance", "its answer", "the right one",
                              "what the check said"], table,
                 "Wrong answers and crashes. `none` means no cycle.")
    if not table:
        report.text("No answer was wrong, and nothing crashed.")


def build(results: Results, report: Report) -> None:
    rows = [row for own in results.experiments.values() for row in own if row["algorithm"]]
    report.heading("All solvers")
    for problem, names in PROFILES.items():
        found = (results.experiments[name] for name in names if name in results.experiments)
        own = where(next(found, []), problem=problem)
        if own:
            profile(report, problem, own)
    winners(report, rows)
    failures(report, results)
    report.heading("Set-up")
    facts = ["scale", "commit", "compiler", "flags", "processor"]
    setups = {tuple(str(record.get(fact, "")) for fact in facts)
              for record in results.records.values()}
    report.table("set-up", facts, sorted(setups), "The runs. Seeds are in each row's settings.")
    if report.claims:
        report.text(DIFFERENCES)
