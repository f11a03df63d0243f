"""The playground and Swagger UI in headless Chromium."""

import json
import os
import shutil
import subprocess
import sys

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

import harness

QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-sync"
    " --disable-background-networking --disable-component-update"
)


class Page:
    def __init__(self, driver):
        self.driver = driver

    def find(self, css):
        return self.until(lambda: self.driver.find_element(By.CSS_SELECTOR, css))

    def until(self, condition):
        return WebDriverWait(self.driver, 30).until(lambda _: condition())

    def shows(self, css, words):
        text = "return document.querySelector(arguments[0])?.innerText ?? ''"
        return self.until(lambda: words in self.driver.execute_script(text, css))

    def search(self, function):
        self.find("#function").clear()
        self.find("#function").send_keys(function, Keys.CONTROL + Keys.ENTER)


@pytest.fixture
def page():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in QUIET.split() + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    driver = webdriver.Chrome(
        service=Service(shutil.which("chromedriver")), options=options
    )
    driver.set_window_size(1280, 1000)
    yield Page(driver)
    driver.quit()


@pytest.fixture
def playground(page, service):
    page.driver.get(service.url)
    page.shows("#message", "bracketed")
    return page


def test_each_example_is_searched_and_drawn(playground, service):
    outcomes = (
        "2.61803",
        "boundary",
        "4.9",
        "Found 6 minima",
        "bracketed, proven",
        "unbounded: pole",
        "±",
        "at x = 37.",
        "1.326724665",
    )
    buttons = playground.driver.find_elements(By.CSS_SELECTOR, "#examples button")
    for button, words in zip(buttons, outcomes, strict=True):
        button.send_keys(Keys.ENTER)
        playground.shows("#message", words)
        playground.until(lambda: playground.find("#plot").get_property("naturalWidth"))
    loaded = "return performance.getEntriesByType('resource').map(entry => entry.name)"
    assert all(
        url.startswith(service.url) for url in playground.driver.execute_script(loaded)
    )
    assert playground.driver.get_log("browser") == []


def test_warnings_and_the_error_are_shown(playground):
    playground.find("#refine").send_keys(Keys.SPACE)
    playground.search("round((x - 3) ** 2)")

    assert playground.shows("#warnings", "level: The minimum is a level stretch")
    assert playground.shows("#points", "±")


def test_an_error_is_shown_at_its_position(playground):
    playground.search("const d = x - 3;\n1/2d")

    playground.shows("#detail", "Line 2, column 4")
    assert playground.find("#position").get_property("textContent") == "1/2d\n   ^"
    assert playground.find("#function").get_property("selectionStart") == 20


def test_markup_stays_text(playground):
    playground.search("throw new Error('<img src=x id=injected>')")

    playground.shows("#detail", "<img src=x id=injected>")
    assert playground.driver.find_elements(By.ID, "injected") == []


def test_the_code_to_copy_makes_the_same_search(playground):
    playground.find("#params").send_keys('{"it\'s": 7, "none": null}')
    playground.find("#refine").send_keys(Keys.SPACE)
    playground.search('(x - params["it\'s"]) ** 2')
    playground.shows("#points", "refined")
    curl, python = (playground.find(css).text for css in ("#curl", "#python"))

    answer = json.loads(subprocess.check_output(["sh", "-c", curl]))
    printed = subprocess.check_output([sys.executable, "-c", python], text=True)

    assert answer["refined"]["x"] == pytest.approx(7)
    assert printed.strip() == str(answer)


def test_it_fits_a_phone(playground):
    phone = {"width": 360, "height": 740, "deviceScaleFactor": 1, "mobile": True}
    playground.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)

    assert playground.driver.execute_script("return document.body.scrollWidth") <= 360


def try_it_out(page):
    page.find("#operations-Search-min .opblock-summary-control").click()
    page.find(".try-out__btn").click()
    page.find(".execute").click()


def test_try_it_out_succeeds_unchanged(playground):
    playground.driver.find_element(By.LINK_TEXT, "Swagger UI").click()

    try_it_out(playground)

    assert playground.shows(".live-responses-table", '"status": "bracketed"')


def test_both_pages_take_an_api_key(page):
    with harness.service(
        "--bracket.api-key=k3y", "--bracket.script.workers=1"
    ) as keyed:
        page.driver.get(keyed.url)
        page.shows("#detail", "API key")
        page.find("#key").send_keys("k3y", Keys.ENTER)
        page.shows("#message", "bracketed")
        assert "k3y" not in page.find("#curl").text

        page.driver.get(keyed.url + "/swagger-ui.html")
        page.find("button.authorize").click()
        page.find(".auth-container input").send_keys("k3y", Keys.ENTER)
        page.find(".btn-done").click()
        try_it_out(page)
        assert page.shows(".live-responses-table", '"status": "bracketed"')
