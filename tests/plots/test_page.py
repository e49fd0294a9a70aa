"""report.html, in a browser without a screen."""
import os
import shutil
from pathlib import Path

import pytest
from conftest import BUILD, call, program_file, rows, solver
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select, WebDriverWait

NAME = "<img src=x onerror=document.title='run'><!--<script>'\"$&.txt"
SHOWN = "</script><b>bold</b>"


@pytest.fixture(scope="module")
def browser(tmp_path_factory):
    options = webdriver.ChromeOptions()
    for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "disable-dev-shm-usage", f"user-data-dir={tmp_path_factory.mktemp('browser')}",
                 *["no-sandbox"] * (os.geteuid() == 0)]:
        options.add_argument(f"--{flag}")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options) as driver:
        yield driver


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    place = tmp_path_factory.mktemp("page")
    os.chdir(place)
    Path(NAME).write_text("a b 1\nb a 2\n")
    Path("e.toml").write_text(
        'algorithms = ["karp", "howard", "p"]\nrounds = 1\n[[instances]]\nfiles = "*.txt"\n'
        '[[instances]]\nfamily = "random"\nn = [8, 16, 100]\n' + "".join(
            f'[[figures]]\nname = "{kind}"\nkind = "{kind}"\n'
            for kind in "lines bars stacked scatter boxes dots profile cactus grid".split()))
    call("run", "e.toml", "--out=o", program_file("p", solver(), more=f'display_name = "{SHOWN}"'))
    call("plot", "o")
    return place / "o"


@pytest.fixture
def page(browser, folder):
    browser.set_window_size(1200, 900)
    browser.get(Path(shutil.copy(folder / "report.html", ".")).absolute().as_uri())
    WebDriverWait(browser, 60).until(lambda _: len(find(browser, "[data-figure].drawn")) == 9)
    yield browser
    assert browser.get_log("browser") == []  # A request would be refused, and logged.


def find(page, selector):
    return page.find_elements(By.CSS_SELECTOR, selector)


def column(page, number):
    cells = find(page, f"#rows td:nth-child({number})")
    return [cell.get_attribute("textContent") for cell in cells]


def test_names_stay_text(page):
    assert NAME in column(page, 4) and SHOWN in find(page, "[data-figure=lines]")[0].text
    assert not find(page, "img, b") and page.title == "cyclebench: o"


def test_a_series_can_be_hidden_and_a_point_read_by_keyboard(page, folder):
    find(page, "[data-figure=lines] input")[0].send_keys(Keys.SPACE)
    assert page.execute_script("""
        const chart = Chart.getChart(document.querySelector("[data-figure=lines] .panel canvas"));
        return chart.data.datasets.map((_, index) => chart.isDatasetVisible(index));""") == [
        False, True, True]
    find(page, "[data-figure=lines] summary")[0].send_keys(Keys.ENTER)
    cells = WebDriverWait(page, 60).until(
        lambda _: find(page, "[data-figure=lines] td:nth-child(4)"))
    assert sorted(float(cell.get_attribute("textContent").split()[0]) for cell in cells) == (
        pytest.approx(sorted(float(point["y"]) for point in rows(folder / "figures/lines.csv")),
                      rel=0.01))


def test_rows_are_sorted_and_filtered_and_lead_to_their_command(page):
    Select(find(page, "#filters [name=algorithm]")[0]).select_by_value("p")
    find(page, "#rows th")[7].send_keys(Keys.ENTER)
    assert column(page, 8) == ["2", "8", "16", "100"]
    find(page, "input[type=search]")[0].send_keys("onerror")
    WebDriverWait(page, 60).until(lambda _: len(find(page, "#rows button")) == 1)
    find(page, "#rows button")[0].send_keys(Keys.ENTER)
    call("-c", find(page, "#command")[0].text, program="sh",
         env=os.environ | {"PATH": f"{BUILD}:{os.environ['PATH']}"})
    assert [(row["instance"], row["algorithm"], row["value"]) for row in rows("again/e.csv")] == [
        (NAME, "p", "3/2")]


def test_any_two_algorithms_can_be_compared(page, folder):
    for name, value in (("first", "p"), ("second", "karp")):
        Select(find(page, f"#duel [name={name}]")[0]).select_by_value(value)
    marks = page.execute_script("""return Chart.getChart(document.querySelector(
        "#duel-figure .panel canvas")).data.datasets[0].data.map(({x, y}) => [x, y]);""")
    times = {(row["instance"], row["algorithm"]): float(row["seconds"])
             for row in rows(folder / "e.csv")}
    assert sorted(marks) == sorted([times[graph, "p"], times[graph, "karp"]]
                                   for graph, name in times if name == "p")


def test_a_narrow_screen_needs_no_sideways_scrolling(page):
    page.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                         {"width": 360, "height": 700, "deviceScaleFactor": 1, "mobile": False})
    WebDriverWait(page, 20).until(
        lambda _: page.execute_script("return document.documentElement.scrollWidth") <= 360)
    page.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
