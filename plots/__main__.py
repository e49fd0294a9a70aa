"""Draws the figures and writes REPORT.md for a folder of results."""
import argparse
import sys
from pathlib import Path

sys.path[0] = str(Path(__file__).absolute().parent.parent)

from plots.report import Report  # noqa: E402
from plots.results import Results  # noqa: E402
from plots.sections import build_all  # noqa: E402


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--print", default="", help="print the tables whose names start with this")
    arguments = parser.parse_args()
    try:
        results = Results(arguments.folder)
    except (OSError, ValueError) as error:
        print(f"cyclebench: {error}", file=sys.stderr)
        return 2
    report = Report(arguments.folder, arguments.print)
    build_all(results, report)
    print(f"Wrote {report.write()}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
