"""How the rows were measured, and what others need in order to repeat it."""
import csv
from collections import Counter
from functools import lru_cache
from pathlib import Path, PurePosixPath

from ..markup import markdown
from ..measures import listed
from ..report import Report
from ..results import Results, Row, by, group, mixes_builds, where

MANIFEST = Path(__file__).absolute().parents[2] / "datasets/manifest.csv"
BUSY = 0.15
# `run all` begins with these.
OF_THE_SHORT_REPORT = ("figure5", "figure6", "negative-cycles", "parametric", "min-plus", "race")


@lru_cache(maxsize=None)
def downloads() -> list[dict[str, str]]:
    with MANIFEST.open(encoding="utf-8") as file:
        return [entry for entry in csv.DictReader(file) if entry["address"]]


def unavailable(rows: list[Row]) -> list[Row]:
    """A row for each file that `make download` does not fetch, going by its name and size."""
    public = {PurePosixPath(entry["file"]).name: entry["nodes"] for entry in downloads()}
    return [own[0] for name, own in by(where(rows, family=("data", "file")), "file").items()
            if public.get(PurePosixPath(name).name) not in ("", own[0]["nodes"])]


def graphs(report: Report, rows: list[Row]) -> None:
    """Which real graphs the run read, and how many of those that the public can fetch."""
    files, private = by(where(rows, family=("data", "file")), "file"), unavailable(rows)
    names = {PurePosixPath(name).name for name in files}
    folders = Counter(own[0]["group"] for own in files.values())
    public = {kind: [PurePosixPath(entry["file"]).name in names for entry in own]
              for kind, own in group(downloads(), lambda entry: entry["group"]).items()}
    read = ", ".join(f"{count} in `{name}`" for name, count in sorted(folders.items()))
    fetched = listed(f"{sum(own)} of {len(own)} in `{kind}`" for kind, own in public.items())
    report.brief("real graphs", (
        f"This run read {len(files)} real graphs: {read}. Of those that `make download` fetches, "
        f"it read {fetched}; the experiments pick them by size." if files else
        "This run had no real graphs besides the shipped control-flow graphs. It lacked the "
        f"{len(downloads())} road networks, circuits and dataflow graphs that `make download` "
        "fetches, and that `make reproduce` then measures too.") + " No verdict depends on them.")
    report.table("unavailable", ["folder", "files"], [
        [folder, ", ".join(sorted(PurePosixPath(row["file"]).name for row in own))]
        for folder, own in sorted(by(private, "group").items())],
        "The files of this run that `make download` does not fetch. A run without them lacks their "
        "rows.")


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
        lacks = "; ".join(begun + [f"not begun: {', '.join(waiting)}"] * bool(waiting))
        is_done = all(0 < counts.get(name, (0, 0))[1] <= counts[name][0]
                      and "unfinished" not in results.records[name] for name in OF_THE_SHORT_REPORT)
        report.warn("the run is not finished" + ", but only the appendix lacks rows" * is_done
                    + f": {lacks}")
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
    if report.findings or report.claims:
        graphs(report, rows)
