"""A mistyped word gets a suggestion, and a mistyped key its own line."""
import json
from pathlib import Path

import pytest
from conftest import call, told


@pytest.mark.parametrize("words, meant", [
    ("slove mean g", "solve"), ("solve maen g", "mean"), ("list ratoi", "ratio"),
    ("solve mean g --algoritm karp", "--algorithm"), ("solve mean g --per-nod", "--per-node"),
    ("solve mean g --algorithm krap", "karp"), ("check Howard", "howard"),
    ("run figur5 --out o", "figure5"), ("run figure5 --with lawer --out o", "lawler"),
    ("generate rnadom", "random"), ("generate random degre=3", "degree")])
def test_words(words, meant):
    assert f"did you mean '{meant}'?" in told(*words.split(), status=2)


def test_hundreds_of_choices_are_not_all_listed():
    said = told("run", "figure5", "--instance", "nothing", "--out", "o", status=2)
    assert len(said) < 1200 and "choose from: cfg/" in said and said.endswith(" more\n")


EXPERIMENT = """title = "Typos"
problem = "ratio"
algorithms = ["howard"]
time_limit = 1

[options]
threads = 1

[[instances]]
label = "first"
family = "random"
degree = 3

[[instances]]
shipped = "cases/single*"
max_nodes = 5

[[figures]]
name = "one"
kind = "bars"

[[figures]]
name = "two"
kind = "lines"
panels = "family"

[[figures.parts]]
title = "left"

[[figures.parts]]
slopes = true
"""


@pytest.mark.parametrize("meant, typed", [
    ("title", "titel"), ("problem", "porblem"), ("ratio", "ratoi"), ("howard", "howrad"),
    ("time_limit", "time-limit"), ("options", "option"), ("threads", "thread"),
    ("instances", "instance"), ("family", "famly"), ("random", "randon"), ("degree", "degre"),
    ("shipped", "shiped"), ("max_nodes", "maxnodes"), ("figures", "figure"), ("lines", "line"),
    ("panels", "panel"), ("slopes", "slope")])
def test_keys(meant, typed):
    Path("e.toml").write_text(EXPERIMENT.replace(meant, typed, 1))
    line = EXPERIMENT[:EXPERIMENT.index(meant)].count("\n") + 1
    message = told("run", "e.toml", "--out", "o", status=2)
    assert f"e.toml:{line}: " in message and f"did you mean '{meant}'?" in message
    assert not Path("o").exists()


def test_list_takes_a_problem():
    assert {entry["problem"] for entry in json.loads(call("list", "mean", "--json"))} == {"mean"}
    assert "karp" not in call("list", "credit")
