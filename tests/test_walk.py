"""The walk of docs/plugins.md, as written, from an installed copy."""
import os
import re
import shutil
from pathlib import Path

from conftest import BUILD, call, rows


def test_from_one_source_file_to_figures_a_table_a_page_and_an_artifact():
    prefix = Path("prefix").absolute()
    call("--install", BUILD, "--prefix", prefix, program="cmake")
    docs = prefix / "share/doc/cyclebench"
    # Renamed, because a reader of the README has the same plug-in built in.
    for path in [docs / "plugins.md", *docs.glob("examples/my_*")]:
        path.write_text(path.read_text().replace("my-algorithm", "walker"))
    shell = os.environ | {"PREFIX": str(prefix), "PATH": f"{prefix}/bin:{os.environ['PATH']}"}
    output = "".join(call("-c", command, program="sh", env=shell) for command in re.findall(
        r"^\$ (.*)", (docs / "plugins.md").read_text(), re.MULTILINE))

    def own(figure):
        return [point for point in rows(f"{figure}.csv") if point["series"] == "walker"]

    assert "walker (mean): right on 112 larger graphs" in output
    assert len(own("papers/figures/figure5")) == 13
    assert len(own("before/figures/scaling")) == 2 * 4
    assert Path("before/tables/scaling-slopes.md").read_text().count("My algorithm") == 2
    assert [point["x"] for point in own("before/figures/sweep")] == ["0", "4", "8", "16", "32"]
    assert re.search(r"\\toprule\ngraph & My algorithm & Lawler", output)
    assert re.search(r"walker +mean +65 +[\d.]+ +[\d.]+ to [\d.]+", output)
    assert re.search(r"walker +mean +65 +2\.784 +more", output)
    assert len(own("after/figures/diff")) == 65 and Path("after/figures/diff.png").exists()
    assert re.search(r"\| geometric mean \| +\| +\| \S+ \| 4\.56 \|", output)
    assert "torus n=4096" in Path("paper/report.html").read_text()

    Path("elsewhere").mkdir()
    call("xf", "artifact.tar.gz", "-C", "elsewhere", program="tar")
    for path in set(Path().iterdir()) - {Path("prefix"), Path("elsewhere")}:
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    assert "Every value came out again" in call(program="artifact/rerun.sh", cwd="elsewhere",
                                                env=shell)
