"""How the rows were measured, and what others need in order to repeat it."""
import csv
from pathlib import Path, PurePosixPath

from ..markup import markdown
from ..report import Report
from ..results import Results, Row, by, group, mixes_builds, where

MANIFEST = Path(__file__).absolute().parents[2] / "datasets/manifest.csv"
BUSY = 0.15
DIFFERENCES = """The papers used other instances, languages and machines. The treewidth paper's
control-flow graphs came from Soot on DaCapo; ours come from ASM on the versions that Debian
packages, with one node per instruction. It does not say which DIMACS graphs it took; we generate
three of that challenge's families, and add the files at hand. Yamada and Kinoshita's code was C, on
an HP 9000 workstation. The papers on parametric search and on approximation have no experiments.
docs/algorithms.md lists every departure, and what is left out."""


def unavailable(rows: list[Row]) -> list[Row]:
    """A row for each file that `make download` does not fetch, going by its name and size."""
    with MANIFEST.open(encoding="utf-8") as file:
        public = {PurePosixPath(entry["file"]).name: entry["nodes"]
                  for entry in csv.DictReader(file) if entry["address"]}
    return [own[0] for name, own in by(where(rows, family=("data", "file")), "file").items()
            if public.get(PurePosixPath(name).name) not in ("", own[0]["nodes"])]


def graphs(report: Report, rows: list[Row]) -> None:
    files, missing = by(where(rows, family=("data", "file")), "file"), unavailable(rows)
    report.text("The generated graphs and the shipped ones come with the program." + (
        f" This run also read {len(files)} files, of which `make download` fetches "
        f"{len(files) - len(missing)}." if files else " This run read no others."))
    report.table("unavailable", ["folder", "files"], [
        [folder, ", ".join(sorted(PurePosixPath(row["file"]).name for row in own))]
        for folder, own in sorted(by(missing, "group").items())],
        "The files that the public cannot get through this project. A run without them lacks "
        "their rows.")


def gaps(results: Results, report: Report, rows: list[Row]) -> None:
    """Warns of the rows that a reader would expect, and that the run does not have."""
    counts = {name: (len(results.experiments.get(name, [])), int(record.get("planned", 0)))
              for name, record in results.records.items()}
    begun = [f"{name} has {done} of its {planned} rows"
             for name, (done, planned) in counts.items() if 0 < done < planned]
    waiting = [name for name, (done, planned) in counts.items() if done == 0 < planned]
    begun += [f"{name} has rounds left" for name, (done, planned) in counts.items()
              if 0 < planned <= done and "unfinished" in results.records[name]]
    if begun or waiting:
        report.warn("the run is not finished: " + "; ".join(
            begun + [f"not begun: {', '.join(waiting)}"] * bool(waiting)))
    for note, own in by(where(rows, status="unsupported"), "note").items():
        if note.startswith("skipped: "):
            report.warn(f"not run, since the program was {note.removeprefix('skipped: ')}: "
                        + ", ".join(sorted(by(own, "algorithm"))))


def doubts(report: Report, rows: list[Row]) -> None:
    for name, own in by(rows, "algorithm").items():
        if any(row.unoptimised for row in own):
            report.warn(f"{name} was built without optimisation, so its times say little")
    if mixed := [name for name, own in by(rows, "algorithm").items() if mixes_builds(own)]:
        report.warn(f"the rows of {', '.join(mixed)} come from more than one build; the column "
                    "code tells them apart")


def build(results: Results, report: Report) -> None:
    rows = [row for own in results.pairs().values() for row in own]
    gaps(results, report, rows)
    doubts(report, rows)
    report.heading("set-up", "Set-up", closing=True)
    facts = ["scale", "commit", "compiler", "flags", "processor"]
    facts += [fact for fact in ("cores", "memory", "kernel", "huge_pages")
              if any(fact in record for record in results.records.values())]
    setups = {tuple(str(record.get(fact, "")) for fact in facts)
              for record in results.records.values()}
    report.table("set-up", [fact.replace("_", " ") for fact in facts], sorted(setups),
                 "The runs: their `--scale`, the program's commit and how it was compiled. Seeds "
                 "are in each row's settings.")
    builds = group((row for row in rows if row["build"]),
                   lambda row: (row["build"], row["timed"] or "the solve"))
    if len(builds) > 1:
        report.table("builds", ["build", "timed", "plug-ins"], [
            [*key, ", ".join(sorted(by(own, "algorithm")))] for key, own in builds.items()],
            "How the plug-ins were built, and what their times cover.")
    solved = where(rows, status="ok")
    if single := where(solved, rounds=""):
        report.text(f"{len(single):,} of the {len(solved):,} solved rows have no rounds. Their "
                    "times are of repeated solves in one process, in which the processor can learn "
                    "a small graph.")
    if busy := [name for name, record in results.records.items()
                if float(record.get("disturbed", 0)) > BUSY]:
        report.text(f"The machine was busy: other work disturbed over {BUSY:.0%} of the samples of "
                    f"{markdown(', '.join(busy))}.")
    if late := by((row for row in rows if row["drift"]), "algorithm"):
        report.text("Some pairs were measured after their rivals, beside the nearest of those. "
                    "Their times are divided by how much slower that rival had become, which is "
                    f"the column `drift`. They are pairs of {markdown(', '.join(late))}.")
    if report.claims:
        report.text(DIFFERENCES)
        graphs(report, rows)
