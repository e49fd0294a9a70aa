"""The papers' own forms of their algorithms, from outside: whole graphs, space, and the example."""
from pathlib import Path

from conftest import BUILD, SOURCE, call, rows

EXAMPLE = SOURCE / "datasets/cases/yamada-kinoshita-example.d"


def test_no_split_hands_over_the_whole_graph_or_says_why_not():
    Path("g.txt").write_text("a b 2\nb a 5\nb c 3\nc d 1\nd c 2\nd e -9\n")
    solve = ["solve", "mean", "g.txt", "--no-split", "--algorithm"]
    assert "minimum mean: 3/2" in call(*solve, "treewidth-discover")
    assert "one strongly connected component at a time" in call(*solve, "howard", status=3)
    assert "only with mean" in call("solve", "credit", "g.txt", "--no-split", status=2)
    Path("e.toml").write_text('''format = 1
algorithms = ["karp", "howard"]
options = { split = [false, true] }
rounds = 1
[[instances]]
files = "g.txt"
''')
    call("run", "e.toml", "--out", "o")
    assert {(row["algorithm"], row["options"]): (row["status"], "work=30" in row["counters"])
            for row in rows("o/e.csv")} == {
        ("karp", "split=0"): ("ok", True), ("karp", "split=1"): ("ok", False),
        ("howard", "split=0"): ("unsupported", False), ("howard", "split=1"): ("ok", False)}


def test_the_credit_algorithms_take_no_space_for_the_arcs():
    Path("e.toml").write_text('''format = 1
problem = "credit"
algorithms = ["decision-energy", "zero-energy", "zero-energy-textbook"]
options = { shift_by_mean = true, textbook = [0, 1] }
rounds = 1
[[instances]]
family = "random"
n = 128
degree = [2, 8, 100]
''')
    call("run", "e.toml", "--out", "o")
    peaks = [int(row["peak_bytes"]) for row in rows("o/e.csv") if row["status"] == "ok"]
    assert len(peaks) == 12 and max(peaks) < 100 * 128  # Less than a byte for each arc.


def test_the_trace_of_the_worked_example_is_the_paper_s():
    call(EXAMPLE, "o", program=BUILD / "cyclebench_worked_example")
    P = rows("o/worked-example.csv")
    assert len(P) == 27
    assert {number: (P[number]["fixed"], P[number]["restricted"], P[number]["outcome"])
            for number in (1, 8, 16, 26, 9, 15)} == {
        1: ("", "e6", "cycle"), 8: ("e6", "e14", "uncertain"), 16: ("e6 e14", "e11", "cycle"),
        26: ("e6 e14 e11", "e5", "none"),
        9: ("e6 e13", "e14", "uncertain"), 15: ("e6 e10", "e14", "none")}
    assert (P[8]["lower"], P[8]["upper"]) == ("-68", "50")
    assert [row["subproblem"] for row in P if row["cycle"]] == ["0", "1", "16", "23"]
    assert P[16]["cycle"] == "e6 e14 e21 e30 e39 e26 e23 e9 e8 e5"
    assert [int(row["depth"]) for row in P[23:26]] == [2, 3, 2]
