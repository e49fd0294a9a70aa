"""Draws the figures and writes REPORT.md and report.html for a folder of results."""
import argparse
import gc
import json
import os
import signal
import sys
from contextlib import suppress
from pathlib import Path

sys.path[0] = str(Path(__file__).absolute().parent.parent)

from plots.engine.declaration import read_declarations, read_text  # noqa: E402
from plots.files import WriteError  # noqa: E402


def run(arguments: argparse.Namespace) -> int:
    extra = []
    for path in arguments.figures:
        extra += (own := read_declarations(read_text(path), str(path)))
        if not own:
            raise ValueError(f"{path}: the file has no [[figures]] table")
    if arguments.folder is None:
        return 0

    # Only now, so that checking declarations needs nothing but Python.
    from plots.build import build_report, draw_diff
    from plots.engine.declaration import Declaration
    from plots.engine.style import styled
    from plots.page.assemble import add_page
    from plots.report import Report
    from plots.results import Results, display_names, read_records

    with styled(Declaration(), arguments.style):
        pass  # A bad style is named once, and not for every figure.
    if arguments.diff:
        draw_diff(arguments.diff, arguments.names | display_names(read_records(arguments.folder)),
                  arguments.style, arguments.measure)
        return 0
    report = Report(arguments.folder, arguments.print, arguments.papers, arguments.interim)
    results = Results(arguments.folder)
    errors = build_report(results, report, extra, arguments.names, arguments.style)
    page = add_page(results, report)
    print(f"Wrote {report.write()}")
    for path in (report.short and report.folder / "APPENDIX.md", page):
        if path and not arguments.interim:
            print(f"Wrote {path}")
    for error in errors:
        print(f"cyclebench: {error}", file=sys.stderr)
    return 2 if errors else 0


def fail(status: int, message: str) -> int:
    for stream, text in ((sys.stdout, ""), (sys.stderr, f"cyclebench: {message}\n")):
        with suppress(OSError):
            print(text, end="", file=stream, flush=True)
    return status


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", help="without one, only check --figures")
    parser.add_argument("--figures", type=Path, action="append", default=[],
                        help="a TOML file of more figures")
    parser.add_argument("--style", default="", help="a matplotlib style for all figures")
    parser.add_argument("--print", default="", help="print the tables whose names start with this")
    parser.add_argument("--names", type=json.loads, default={}, help="display names, as JSON")
    parser.add_argument("--papers", type=json.loads, default={}, help="citations, as JSON")
    parser.add_argument("--diff", type=Path, help="only draw figures/diff.csv of this folder")
    parser.add_argument("--measure", default="seconds", help="what that file compares")
    parser.add_argument("--interim", action="store_true",
                        help="during a run: draw and name only the pictures that have new rows")
    arguments = parser.parse_args()
    if arguments.folder is None and not arguments.figures:
        parser.error("name a folder of results")
    try:
        status = run(arguments)
        sys.stdout.flush()
        return status
    except WriteError as error:
        return fail(3, str(error))
    except OSError as error:
        if error.filename is None:
            return fail(3, f"cannot write standard output: {error.strerror}")
        return fail(2, f"{error.filename}: {error.strerror}")
    except ValueError as error:
        return fail(2, str(error))


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Ctrl-C needs no traceback.
    gc.set_threshold(200_000)  # The rows are many objects, and none of them is garbage.
    os._exit(main())  # Python would change the status on failing to flush a stream again.
