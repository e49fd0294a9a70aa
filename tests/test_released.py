"""What each release stored still opens, and what was written against it still works.
tests/released/ keeps such files by format version."""
import shutil
from pathlib import Path

import pytest
from conftest import BUILD, SOURCE, call, rows, told

RELEASES = sorted((SOURCE / "tests/released").iterdir())
SECOND = RELEASES[0] / "second"  # The second release, whose formats have the same version.


@pytest.mark.parametrize("release", RELEASES)
def test_certificates_verify(release):
    for name in ("ratio", "credit", "min-cycle"):
        call("verify", release / "graph.gr", release / f"{name}.json")


@pytest.mark.parametrize("release", RELEASES)
def test_results_merge_and_plot(release):
    shutil.copytree(release / "results", "old")
    call("merge", "old", "--out", "o")
    for old in Path("old").glob("*.csv"):
        assert sorted(Path("o", old.name).read_text().splitlines()) == sorted(
            old.read_text().splitlines())
    call("plot", "o")
    assert "| islands n=262144 | 38.9 | 28.1 |" in Path("o/REPORT.md").read_text()


@pytest.mark.parametrize("release", RELEASES)
def test_experiments_run(release):
    call("run", release / "experiment.toml", "--out", "o")
    assert Path("o/experiment.csv").read_text().count(",ok,") == 27


@pytest.mark.parametrize("release", RELEASES)
def test_results_take_new_rows_and_compare(release):
    shutil.copytree(release / "results", "o")
    before = rows("o/approximation.csv")
    assert "keeping them" in told(
        "run", release / "approximation.toml", "--algorithms", "karp", "--out", "o")
    after = rows("o/approximation.csv")
    assert [{column: row[column] for column in before[0]} for row in after[:24]] == before
    assert [row["algorithm"] for row in after[24:]] == ["karp"] * 6
    assert all(float(row["drift"]) > 0 for row in after[24:])
    assert "0 of 31 rows changed" in call("diff", release / "results", "o")
    call("plot", "o")
    assert "karp" in {point["series"] for point in rows("o/figures/zwick-error.csv")}


@pytest.mark.parametrize("release", RELEASES)
def test_results_survive_a_change_to_a_shipped_experiment(release):
    shutil.copytree(release / "results", "o")
    before = rows("o/approximation.csv")
    run = ["run", "approximation", "--algorithms", "zwick", "--scale=quick", "--out", "o"]
    assert "--if-changed resume" in call(*run, status=2)
    assert rows("o/approximation.csv") == before
    call(*run, "--if-changed", "restart")
    assert rows("o/superseded/1/approximation.csv") == before


@pytest.mark.parametrize("release", RELEASES)
def test_sources_compile_unchanged(release):
    """Without optimisation, as that release's own CMakeLists.txt has it, which draws a warning."""
    call("--install", BUILD, "--prefix", Path("prefix").absolute(), program="cmake")
    shutil.copytree(release, "source")
    plugin = Path("source/my_algorithm.cpp")  # A reader of the README has this name built in.
    plugin.write_text(plugin.read_text().replace("my-algorithm", "released"))
    call("-S", "source", "-B", "b", "-G", "Ninja",
         f"-DCMAKE_PREFIX_PATH={Path('prefix').absolute()}", program="cmake")
    call("--build", "b", program="cmake")
    assert call(program="b/library").startswith("-9/4 over arcs")
    assert "WITHOUT OPTIMISATION" in told(
        "compare", "mean", release / "graph.gr", "--algorithms", "released,karp", "--out", "o",
        "--plugin", "b/libmy_algorithm.so")
    assert [("unoptimised" in row["build"], row["status"]) for row in rows("o/compare.csv")] == [
        (True, "ok"), (False, "ok")]
    assert "released was built without optimisation" in Path("o/REPORT.md").read_text()


def test_the_second_release_s_results_merge_and_plot():
    call("merge", SECOND / "results", "--out", "o")
    for old in SECOND.glob("results/*.csv"):
        assert rows(Path("o", old.name)) == rows(old)
    call("plot", "o")
    assert len(rows("o/figures/treewidth-stack.csv")) == 4 * 12


def test_the_third_release_s_figures_5_and_6_are_drawn_as_they_were_declared():
    third = RELEASES[0] / "third/results"
    call("merge", third, "--out", "o")
    assert rows("o/figure5.csv") == rows(third / "figure5.csv")
    call("plot", "o")
    assert len(rows("o/figures/figure5.csv")) == 4 * 13 * 2
    assert "figures/figure5.png" in Path("o/APPENDIX.md").read_text()
    assert "cannot judge Figure 5" in Path("o/REPORT.md").read_text()


def test_the_second_release_s_plugins_programs_and_figures_work():
    shutil.copytree(SECOND, "s")
    for path in Path("s").glob("my_*"):  # A reader of the README has this name built in.
        path.write_text(path.read_text().replace("my-algorithm", "released"))
    call("run", "s/my_experiment.toml", "--plugin=s/my_algorithm.cpp", "--plugin=s/my_script.toml",
         "--with=my-script", "--instance=random n=64 seed=1", "--rounds=1", "--out=o")
    assert len({(row["status"], row["value"]) for row in rows("o/my_experiment.csv")}) == 1
    call("plot", "o", "--figures=s/figures.toml")
    assert {point["series"] for point in rows("o/figures/against-howard.csv")} == {
        "released", "my-script", "lawler", "karp"}
    assert "p sp 3 4" in call("generate", "my-family", "n=3", "--plugin=s/my_family.cpp")


@pytest.mark.parametrize("release", [*RELEASES, SECOND])
def test_commands_flags_and_targets_remain(release):
    for command, *flags in map(str.split, (release / "flags.txt").read_text().splitlines()):
        assert set(flags) <= set(call(command, "--help").split()), command
    call("--dry-run", "-C", SOURCE, *(release / "targets.txt").read_text().split(), program="make")


def test_gzipped_rows_count_as_plain_ones():
    plain = RELEASES[0] / "results"
    shutil.copytree(plain, "o")
    call("o/approximation.csv", program="gzip")
    assert "0 of 31 rows changed" in call("diff", plain, "o")
    assert "0 of 24 rows changed" in call("diff", plain / "approximation.csv",
                                          "o/approximation.csv.gz")
    call("merge", "o", "--out", "merged")
    assert len(rows("merged/approximation.csv")) == 24
    call("plot", "o")
    assert Path("o/figures/zwick-error.png").exists()
    packed = Path("o/approximation.csv.gz").read_bytes()
    call("run", "approximation", "--algorithms", "zwick", "--scale=quick", "--out", "o",
         "--if-changed", "restart")
    assert Path("o/superseded/1/approximation.csv.gz").read_bytes() == packed
    assert not Path("o/approximation.csv.gz").exists()
    Path("o/approximation.csv.gz").write_bytes(packed)  # Named outright, it wins over its twin.
    assert "0 of 24 rows changed" in call("diff", plain / "approximation.csv",
                                          "o/approximation.csv.gz")
