"""The manual's commands print what it shows, its links lead somewhere, and its lists are whole."""
import json
import re
from pathlib import Path

import pytest
from conftest import BUILD, SOURCE, call

PAGES = [SOURCE / "README.md", *sorted(SOURCE.glob("docs/*.md"))]


def commands(page):
    """Each with the output that the page shows. Those that build in the checkout are left out, and
    test_walk.py has the ones that need an installed copy."""
    blocks = re.findall(r"^```console\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)
    return [step for block in blocks if "$ make" not in block and page.name != "plugins.md"
            for step in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE)]


def without_times(text):
    """Also without the order of the columns of `compare`, which puts the fastest first."""
    text = re.sub(r"(?m)^graph .*", lambda line: " ".join(sorted(line[0].split())), text)
    return re.sub(r" *\d+\.\d+(e-\d+)? *|\d+e-\d+", "#", text)


@pytest.mark.parametrize("page", filter(commands, PAGES), ids=lambda page: page.name)
def test_commands_print_what_the_manual_shows(page):
    Path("build").mkdir()
    Path("build/cyclebench").symlink_to(BUILD / "cyclebench")
    for folder in ("algorithms", "datasets", "docs"):
        Path(folder).symlink_to(SOURCE / folder)
    for command, shown in commands(page):
        printed = call("-c", f"exec 2>&1; {command}", program="sh")
        if "results/" in command or "answer.json" in command:
            printed, shown = without_times(printed), without_times(shown)
        pattern = "".join(r"(.*\n)*" if line == "...\n" else re.escape(line)
                          for line in shown.splitlines(keepends=True))
        assert re.fullmatch(pattern, printed), f"{command}\n{printed}"


@pytest.mark.parametrize("page", [*PAGES, *sorted(SOURCE.glob("results/reference/*.md"))],
                         ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```", "", page.read_text(), flags=re.DOTALL)
    for target in re.findall(r"\]\(([^)]+)\)", prose):
        path, _, anchor = target.partition("#")
        linked = page.parent / path if path else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall("^#+ (.*)", linked.read_text().lower(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).replace(" ", "-") for each in headings]


def test_the_table_of_algorithms_has_every_plugin_with_its_bounds():
    page = (SOURCE / "docs/algorithms.md").read_text()
    for sign, spelled in {"Õ": "~O", "ε": "epsilon", "α": "alpha", "\\|": "|"}.items():
        page = page.replace(sign, spelled)
    for plugin in json.loads(call("list", "--json")):
        problem = "(mean|ratio)" if plugin["problem"] == "mean" else plugin["problem"]
        bounds = re.escape(f"| {plugin['time']} | {plugin['space']} |")
        assert re.search(rf"\| {problem} \| `{plugin['name']}` \| .*{bounds}", page), plugin["name"]


@pytest.mark.parametrize("top", ["algorithms", "datasets", "harness", "plots", "python", "tests"])
def test_the_architecture_names_the_folders_that_there_are(top):
    page = (SOURCE / "docs/architecture.md").read_text()
    table = re.search(rf"^\| Under `{top}/`.*?\n\n", page, re.MULTILINE | re.DOTALL)[0]
    named = {SOURCE / top / name for cell in re.findall(r"^\| (`.*?) \|", table, re.MULTILINE)
             for name in re.findall("`(.*?)`", cell)}
    assert all(folder.is_dir() for folder in named)
    for source in (SOURCE / top).rglob("*"):
        if source.suffix in (".cpp", ".hpp", ".py"):
            assert source.parent == SOURCE / top or named & set(source.parents), source
