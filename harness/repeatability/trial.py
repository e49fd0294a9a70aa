"""Repeats one experiment, idle and beside other work, and says how well its results repeat.

Every other run loads the build of `padded` that does a quarter more work. All other code stays the
same, so any other verdict of faster or slower is a false alarm."""
import argparse
import itertools
import json
import math
import multiprocessing
import os
import random
import shutil
import subprocess
import sys
import time
from pathlib import Path

HERE = Path(__file__).absolute().parent
sys.path.insert(0, str(HERE.parent.parent))

from plots.judging.leads import Lead, leads  # noqa: E402
from plots.results import Results, by, where  # noqa: E402

Run = tuple[Path, int]  # A folder, and the passes of `padded` in it.


def come_and_go() -> None:
    """Keeps a core and its caches busy for about a third of the time."""
    memory = bytearray(1 << 25)
    while True:
        time.sleep(random.uniform(1, 6))
        end = time.monotonic() + random.uniform(1, 3)
        while time.monotonic() < end:
            memory.reverse()


def measure(build: Path, runs: list[Run], others: int) -> None:
    work = [multiprocessing.Process(target=come_and_go, daemon=True) for _ in range(others)]
    for each in work:
        each.start()
    for folder, passes in runs:
        shutil.rmtree(folder, ignore_errors=True)
        subprocess.run([build / "cyclebench", "run", HERE / "experiment.toml", "--out", folder,
                        "--plugin", build / f"libpadded_{passes}.so"], check=True)
    for each in work:
        each.terminate()


def verdicts(build: Path, runs: list[Run]) -> tuple[list[str], list[bool]]:
    """Those on unchanged code, and for each change whether it was found."""
    unchanged, found = [], []
    for (old, before), (new, after) in itertools.combinations(runs, 2):
        printed = subprocess.run([build / "cyclebench", "diff", old, new, "--json"], check=True,
                                 capture_output=True).stdout
        for entry in json.loads(printed)["algorithms"]:
            if entry["algorithm"] == "padded" and before != after:
                found.append(entry["verdict"] == ("slower" if after > before else "faster"))
            else:
                unchanged.append(entry["verdict"])
    return unchanged, found


def leads_over_howard(folder: Path) -> list[Lead]:
    rows = Results(folder).experiments["experiment"]
    return [lead for name, own in by(rows, "algorithm").items() if name not in ("howard", "padded")
            for lead in leads(own, where(rows, algorithm="howard"))]


def summary(build: Path, runs: list[Run]) -> list[str]:
    unchanged, found = verdicts(build, runs)
    alarms = sum(verdict in ("faster", "slower") for verdict in unchanged)
    both = [(x.ratio, y.ratio) for first, second in itertools.combinations(
        [leads_over_howard(folder) for folder, _ in runs], 2) for x, y in zip(first, second)]
    moves = sorted(max(x.value / y.value, y.value / x.value) for x, y in both)
    held = sum((x.low <= y.value <= x.high) + (y.low <= x.value <= y.high) for x, y in both)
    return [f"unchanged code is called faster or slower in {alarms} of {len(unchanged)} "
            f"comparisons (target: at most 5%); diff cannot tell in "
            f"{unchanged.count('cannot tell')}",
            f"a quarter more work is found in {sum(found)} of {len(found)} (target: 9 of 10)",
            f"95% of the leads over Howard move by at most "
            f"{moves[math.ceil(0.95 * len(moves)) - 1]:.2f} times (target: 1.15)",
            f"{held / 2 / len(both):.0%} of the leads lie within another run's interval"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("runs", type=int, choices=range(2, 100), metavar="runs")
    arguments = parser.parse_args()
    lines = []
    for name, others in (("idle", 0), ("busy", len(os.sched_getaffinity(0)))):
        runs = [(arguments.out / f"{name}-{number + 1}", 4 + number % 2)
                for number in range(arguments.runs)]
        measure(arguments.build, runs, others)
        lines += [f"{name}: {line}" for line in summary(arguments.build, runs)]
    print("\n".join(lines))


if __name__ == "__main__":
    main()
