"""The playground and Swagger UI in headless Chromium."""

import json
import math
import random
import subprocess
import sys
from fractions import Fraction
from urllib.parse import quote, unquote

import pytest
from selenium.webdriver import ActionChains
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import Select

import browser
import harness

both_sizes = pytest.mark.parametrize("size", [browser.DESKTOP, browser.PHONE])


@both_sizes
def test_each_example_is_answered_in_sight_and_drawn(playground, service, size):
    playground.driver.get_log("browser")
    playground.resize(size)
    outcomes = (
        ("A root Proven", "x = 1.3267246652422", "1.32672"),
        ("3 roots Proven", "x = 10.904121659428", "7.72525"),
        ("The lowest point Proven", "x = 3.2169999998", "3.217"),
        ("A fit Proven", "95% interval: 0.467", "k"),
        ("The highest point Proven", "Interval: 0.26496 to 1.07898", "0.57971"),
        ("A root Not proven", "x = 4.028080801", "4.02808"),
        ("No minimum found", "a pole", "f(x)"),
    )
    buttons = playground.driver.find_elements(By.CSS_SELECTOR, "#examples button")
    for button, (headline, answer, label) in zip(buttons, outcomes, strict=True):
        button.send_keys(Keys.ENTER)
        playground.settle()

        assert headline in playground.text("h2") and answer in playground.text(
            "#answer"
        )
        assert label in [
            each.text
            for each in playground.driver.find_elements(By.CSS_SELECTOR, "#plot text")
        ]
        assert playground.is_in_sight("#search") and playground.is_in_sight("#answer")
        assert (
            playground.driver.execute_script("return document.body.scrollWidth")
            <= size[0]
        )
    assert all(url.startswith(service.url) for url in playground.requests())
    assert playground.driver.get_log("browser") == []


def test_the_page_starts_ready_for_typing(playground):
    ActionChains(playground.driver).send_keys("t^3 = 8", Keys.ENTER).perform()
    playground.settle()

    assert playground.text("#places b") == "t = 2"
    assert playground.text("#read") == "t => t ** 3 - 8"


def test_an_answer_has_the_digits_that_its_error_supports(playground):
    Select(playground.find("#goal")).select_by_value("min")
    playground.search("cosh(x - 2)")
    assert playground.text("#places b") == "x = 2"

    playground.search("round((x - 3)^2)")
    assert playground.text("#places b") == "x = 3"
    assert "level stretch" in playground.text("#warnings")


def test_what_is_shown_with_its_error_still_holds_the_answer(playground):
    rng = random.Random(1)
    xs = [rng.uniform(-1, 1) * 10.0 ** rng.randint(-30, 30) for _ in range(500)]
    pairs = [(x, abs(x) * 10 ** rng.uniform(-17, 1) * (rng.random() > 0.1)) for x in xs]
    shown = playground.driver.execute_script(
        "return import('./playground/digits.js')"
        ".then(digits => arguments[0].map(pair => digits.withError(...pair)))",
        pairs,
    )

    for (x, error), each in zip(pairs, shown, strict=True):
        reach = abs(Fraction(each["value"]) - Fraction(x)) + Fraction(error)
        assert (
            reach
            <= Fraction(each["error"] or 0)
            <= 25 * Fraction(error) + abs(x) * 1e-14
        )


@both_sizes
def test_an_error_is_in_sight_and_marks_its_place(playground, size):
    playground.resize(size)
    playground.type(
        "#function",
        "d = x - 3",
        Keys.SHIFT + Keys.ENTER + Keys.NULL,
        "1/2d",
        Keys.ENTER,
    )
    playground.settle()

    assert "Line 2, column 4" in playground.text("#detail")
    assert (playground.text("#position"), playground.text("mark")) == ("1/2d", "d")
    assert playground.find("#function").get_property("selectionStart") == 13
    assert playground.is_in_sight("#error") and playground.is_in_sight("#search")


def test_limits_take_constants_and_then_all_roots_are_found(playground):
    playground.type("#xmin", "-π/2")
    playground.type("#xmax", "2pie")
    playground.search("sin x")
    assert "2pie: This is not a constant" in playground.text("#detail")

    playground.type("#xmax", "2.5pi", Keys.ENTER)
    playground.settle()
    assert "3 roots" in playground.text("h2")
    assert "x = 6.283185307179" in playground.text("#places")


def test_a_name_gets_a_field(playground):
    playground.search("k t = mean")
    assert "k, t, and mean have no values" in playground.text("#detail")

    ActionChains(playground.driver).send_keys(
        "1/4", Keys.TAB, Keys.TAB, "3", Keys.ENTER
    ).perform()
    playground.settle()
    assert playground.text("#places b") == "t = 12"


def test_a_drag_sets_the_limits_and_back_undoes_it(playground):
    playground.type("#xmin", "0")
    playground.type("#xmax", "10")
    playground.search("cos x")
    area = playground.find("#plot [data-xs]")
    per_unit = area.rect["width"] * 0.9 / 10

    drag = ActionChains(playground.driver).move_to_element_with_offset(
        area, round(4 * per_unit), 0
    )
    drag.click_and_hold().move_by_offset(round(-5 * per_unit), 0).release().perform()
    playground.shows("h2", "2 roots")

    limits = [
        float(playground.find(css).get_property("value")) for css in ("#xmin", "#xmax")
    ]
    assert limits == pytest.approx([4, 9], abs=0.05)

    playground.driver.back()
    playground.shows("h2", "3 roots")
    assert playground.value("#xmax") == "10"


def test_a_lone_name_on_the_left_gets_a_field(playground):
    playground.search("pay = P r / (1 - (1 + r)^-n)")
    playground.type("[data-name=P]", "8900")
    playground.type("[data-name=n]", "48", Keys.ENTER)
    playground.shows("#detail", "pay and r have no values")

    playground.type("[data-name=pay]", "210", Keys.ENTER)
    playground.shows("#places", "r = 0.00520")

    playground.search("y = x^3 - 8")
    assert playground.text("#places b") == "x = 2"
    playground.type("[data-name=y]", "19", Keys.ENTER)
    playground.shows("#places", "x = 3")


def test_a_reload_and_back_keep_what_was_typed(playground):
    playground.search("x^2 = k")
    playground.type("[data-name=k]", "1/4")
    playground.type("#xmin", "0")
    playground.driver.refresh()
    playground.shows("#places", "x = 0.5")

    playground.type("#function", "x^3 = (k")
    playground.press("Pole")
    playground.driver.back()
    playground.until(lambda: playground.value("#function") == "x^3 = (k")
    assert playground.value("[data-name=k]") == "1/4"

    playground.driver.forward()
    playground.shows("h2", "No minimum")


def test_a_message_names_the_fields_of_the_page(playground):
    playground.unfold("options")
    playground.type("#maxfun", "2")
    playground.search("exp(x) = 1000")
    assert "Raise “Most evaluations”" in playground.text("#message")

    playground.type("#xmin", "2")
    playground.type("#guess", "1", Keys.ENTER)
    playground.shows("#detail", "“Guess” (1) is below “From” (2)")


def test_a_link_fills_the_page_in_and_a_script_waits(playground, service):
    problem = {
        "goal": "max",
        "function": "while (0); -sum(params.ys, y => (y - params.E * x) ** 2) // <img id=injected>",
        "params": {"E": 2, "ys": [1, 3], "other": {"<b>": None}},
        "options": {"xmin": 0, "xmax": 3, "find": "all", "maxfun": 500, "refine": True},
    }
    sent = problem | {"callback": {"url": "http://127.0.0.1:1"}, "key": "k3y"}
    playground.open(f"{service.url}/#{quote(json.dumps(sent))}")
    playground.shows("#prompt", "Press Search")

    assert not any("/bracket/" in url for url in playground.requests())
    playground.find("#search").click()
    playground.shows("#places", "x = 1 ")
    playground.find("#share").click()
    playground.shows("#link", "#")
    assert json.loads(unquote(playground.text("#link").split("#")[1])) == problem | {
        "params": {"E": 2, "other": {"<b>": None}},
        "data": "ys\n1\n3",
    }
    assert playground.driver.find_elements(By.ID, "injected") == []


@pytest.mark.parametrize(
    "fragment", ["%7B%22goal", "%", "null", quote('{"function": 3}')]
)
def test_a_broken_link_says_so(playground, service, fragment):
    playground.open(f"{service.url}/#{fragment}")

    assert playground.shows("#detail", "The link")


def test_markup_stays_text(playground):
    playground.search("throw new Error('<img src=x id=injected>')")

    assert "<img src=x id=injected>" in playground.text("#detail")
    assert playground.driver.find_elements(By.ID, "injected") == []


def test_the_functions_come_from_the_service(playground):
    playground.unfold("functions")

    assert playground.shows("#functions", "lambertW(x, branch = 0)")


def test_the_code_to_copy_makes_the_same_search(playground):
    playground.unfold("options")
    playground.type("#params", '{"it\'s": 7, "none": null}')
    playground.search('x^2 = params["it\'s"]')
    playground.unfold("json")
    playground.shows("#curl", "curl")

    answer = json.loads(subprocess.check_output(["sh", "-c", playground.text("#curl")]))
    printed = subprocess.check_output(
        [sys.executable, "-c", playground.text("#python")], text=True
    )

    assert answer["refined"]["x"] == pytest.approx(math.sqrt(7))
    assert printed.strip() == str(answer)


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
        page.shows("#places", "1.326724665")
        page.unfold("json")
        page.shows("#curl", "BRACKET_API_KEY")
        assert "k3y" not in page.find("#curl").text

        page.driver.get(keyed.url + "/swagger-ui.html")
        page.find("button.authorize").click()
        page.find(".auth-container input").send_keys("k3y", Keys.ENTER)
        page.find(".btn-done").click()
        try_it_out(page)
        assert page.shows(".live-responses-table", '"status": "bracketed"')


def test_the_language_is_a_choice_that_a_link_keeps(playground, service):
    assert (
        Select(playground.find("#language")).first_selected_option.text == "automatic"
    )
    problem = {"function": "x - v[1]", "language": "r", "params": {"v": [10, 20, 40]}}
    playground.open(f"{service.url}/#{quote(json.dumps(problem))}")
    playground.shows("#places", "x = 10")
    Select(playground.find("#language")).select_by_visible_text("Python")
    playground.find("#search").click()
    playground.shows("#places", "x = 20")
