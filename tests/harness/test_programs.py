"""Outside programs as plug-ins."""
import json
import os
import sys
import time
from pathlib import Path

import pytest
from conftest import BUILD, SOURCE, call, program_file, rows, solver, told

GRAPH = SOURCE / "datasets/cases/early-stop.d"


def run(*plugins, keys="", status=0, **more):
    names = [Path(flag.partition("=")[2]).stem for flag in plugins]
    Path("e.toml").write_text(f'algorithms = {json.dumps([*names, "auto"])}\nrounds = 2\n'
                              f'{keys}\n[[instances]]\nfamily = "random"\nn = 12\nmin = -3000\n')
    call("run", "e.toml", "--out", "o", "--if-changed=restart", *plugins, status=status, **more)
    return {row["algorithm"]: row for row in rows("o/e.csv")}


def shell(name, script, **more):
    return program_file(name, ["sh", "-c", script, "sh", "{graph}"], **more)


def edited(name, change, problem="mean", more=""):
    """A program that changes the true answer `a` by a line of Python."""
    Path(f"{name}.py").write_text(
        "import json, subprocess, sys\nfrom fractions import Fraction as F\n"
        f"a = json.loads(subprocess.check_output(sys.argv[1:]))\n{change}\nprint(json.dumps(a))\n")
    return program_file(name, [sys.executable, f"{name}.py", *solver(problem)], problem, more)


@pytest.mark.parametrize("problem", ["mean", "ratio", "min-cycle", "credit", "negative-cycles"])
def test_every_problem_passes_the_check(problem):
    output = call("check", "outside", program_file("outside", solver(problem), problem),
                  "--trials", 40, "--max-nodes", 20, "--problem", problem)
    assert "right on 40 graphs" in output and "right on 16 larger" in output


def test_the_example_is_right():
    plugin = f"--plugin={SOURCE}/docs/examples/my_script.toml"
    assert "right on 20 graphs" in call("check", "my-script", plugin, "--trials", 20,
                                        "--max-nodes", 12)


def test_it_works_with_standard_input_closed():
    assert "9/5" in call("solve", "mean", GRAPH, "--algorithm", "p", program_file("p", solver()),
                         preexec_fn=lambda: os.close(0))


def test_a_faulty_program_costs_its_own_row():
    Path("temporary").mkdir()
    result = run(
        shell("crashes", "echo first >&2; echo last words >&2; kill -SEGV $$"),
        shell("hangs", "echo so far; sleep 999 & echo $! > child; wait"),
        shell("silent", "true"), shell("babbles", "echo hello"), shell("floods", "yes"),
        shell("nests", "yes [ | head -n 99999"), shell("nan", """echo '{"value": "NaN"}'"""),
        shell("strays", """echo '{"value": 1, "cycle": {"arcs": [999]}}'"""),
        shell("lies", """echo '{"value": "-1/3"}'"""),
        shell("denies", """echo '{"value": null}'"""),
        shell("refuses", "echo too dense >&2; exit 3"), program_file("absent", ["no-such-program"]),
        program_file("eats", [sys.executable, "-c", "bytearray(1 << 31)"]),
        keys="time_limit = 5\nmemory_limit_mib = 1500", status=1,
        env=os.environ | {"TMPDIR": "temporary"})
    assert {name: row["status"] for name, row in result.items()} == {
        **dict.fromkeys(("crashes", "floods", "absent"), "crash"), "hangs": "timeout",
        **dict.fromkeys(("silent", "babbles", "nests", "nan", "strays", "lies", "denies"), "wrong"),
        "refuses": "unsupported", "eats": "memory", "auto": "ok"}
    assert result["crashes"]["note"].endswith("Segmentation fault: last words")
    assert result["refuses"]["note"] == "too dense"
    logs = {path.name.split("-on-")[0]: path.read_text() for path in Path("o/logs/e").iterdir()}
    assert [logs[name] for name in ("crashes", "hangs", "babbles")] == [
        "first\nlast words\n", "so far\n", "hello\n"]
    assert len(logs["floods"]) == 1 << 20

    state = Path("/proc", Path("child").read_text().strip(), "stat")
    for _ in range(100):
        if not state.exists() or ") Z " in state.read_text():
            break
        time.sleep(0.1)
    else:
        pytest.fail("the hanging program's child lives on")
    assert not list(Path("temporary").iterdir())


def test_the_row_says_what_was_timed():
    result = run(edited("own", "a = {'value': a['value'], 'seconds': 0.25, 'counters': {'k': 7}}"),
                 edited("bare", "a = {'value': a['value']}"))
    assert [result["own"][key] for key in ("timed", "seconds", "counters")] == [
        "by itself", "0.25", "cycle_arcs=2 k=7"]
    assert [result["bare"][key] for key in ("timed", "status")] == ["whole process", "ok"]
    assert result["bare"]["build"].startswith("program:")
    call("plot", "o")
    assert "bare (whole process)" in Path("o/tables/e-seconds.md").read_text()


def test_a_program_may_repeat_its_solve_in_one_start():
    script = 'echo "$1" >>asked; echo "{\\"value\\": 0, \\"seconds\\": [0.9, 0.1, 0.3, 0.2]}"'
    Path("loop.gr").write_text("p sp 1 1\na 1 1 0\n")
    call("compare", "mean", "loop.gr", "--algorithms=p", "--rounds=1", "--out=o", program_file(
        "p", ["sh", "-c", script, "sh", "{repetitions}"], more="repetitions = 4"))
    row, = rows("o/compare.csv")
    assert (row["first_seconds"], row["seconds"]) == ("0.9", "0.2")
    assert Path("asked").read_text().split()[:2] == ["1", "4"]


def test_a_program_may_ask_for_time_to_start():
    late = "import time; time.sleep(1.3); a['seconds'] = 0.01"
    result = run(edited("asks", late, more="start_seconds = 60"), edited("does-not", late),
                 keys="time_limit = 0.2\nrepeat_seconds = 0")
    assert [result[name]["status"] for name in ("asks", "does-not")] == ["ok", "timeout"]


def test_the_time_limit_is_on_what_is_timed():
    result = run(edited("early", "a['seconds'] = 4.9"), edited("late", "a['seconds'] = 5.1"),
                 keys="time_limit = 5")
    assert [row["status"] for row in result.values()] == ["ok", "timeout", "ok"]


def test_an_approximation_is_held_to_epsilon():
    def off(share):
        return f"a = {{'value': str(F(a['value']) - abs(F(a['value'])) * F('{share}'))}}"

    result = run(edited("near", off(0.09), more="exact = false"),
                 edited("far", off(0.11), more="exact = false"),
                 keys="options = { epsilon = 0.1 }", status=1)
    assert [row["status"] for row in result.values()] == ["ok", "wrong", "ok"]


def test_floats_need_a_tolerance():
    def off(error):
        return f"a['value'] = float(F(a['value'])) * (1 + {error})"

    tolerant = "tolerance = 1e-6"
    result = run(edited("near", off(1e-9), more=tolerant), edited("far", off(1e-4), more=tolerant),
                 edited("undeclared", off(1e-9)), status=1)
    assert [row["status"] for row in result.values()] == ["ok", "wrong", "wrong", "ok"]
    assert result["near"]["value"] == result["auto"]["value"]
    assert "tolerance" in result["undeclared"]["note"]


@pytest.mark.parametrize("problem, enough, wrong", [
    ("min-cycle", "a = {'value': a['value']}", "a = {'value': '5'}"),
    ("credit", "a = {'per_node': list(a['per_node'].values())}", "a['per_node']['3'] = '987654'"),
    ("negative-cycles", "a = {'cycles': [{'arcs': c['arcs']} for c in a['cycles']]}",
     "a['cycles'].pop()")])
def test_the_answer_is_enough_and_is_checked(problem, enough, wrong):
    result = run(edited("enough", enough, problem), edited("wrong", wrong, problem),
                 keys=f'problem = "{problem}"', status=1)
    assert [row["status"] for row in result.values()] == ["ok", "wrong", "ok"]


def test_parameters_reach_the_command():
    script = f'echo "$2" >> seen; {BUILD}/cyclebench solve mean "$1" --json'
    plugin = program_file("p", ["sh", "-c", script, "sh", "{graph}", "--depth={depth}"],
                          more="parameters = { depth = 3 }")
    call("solve", "mean", GRAPH, "--algorithm", "p", plugin)
    run(plugin, keys="options = { depth = [0.1, 20] }")
    assert set(Path("seen").read_text().split()) == {"--depth=3", "--depth=0.1", "--depth=20"}


@pytest.mark.parametrize("text, message", [
    ('name = "p"\nproblem = "mean"\ncomand = ["x"]', "p.toml:3: unknown key 'comand'; did you"),
    ('name = "p"\nproblem = "maen"\ncommand = ["x"]', "p.toml:2: no problem is named 'maen'; did"),
    ('name = "p"\nproblem = "mean"\ncommand = "x y"', "p.toml:3: no shell"),
    ('name = "p"\nproblem = "mean"\ncommand = ["x", "{grpah}"]', "p.toml:3: nothing fills in"),
    ('name = "p"\ncommand = ["x"]', "needs a problem"),
    ('name = "karp"\nproblem = "mean"\ncommand = ["x"]', "two mean plug-ins are named 'karp'")])
def test_a_bad_description_is_named(text, message):
    Path("p.toml").write_text(text)
    assert message in told("list", "--plugin", "p.toml", status=2)
