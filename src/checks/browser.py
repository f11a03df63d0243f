"""A page in headless Chromium."""

import os
import shutil
from contextlib import contextmanager

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.ui import WebDriverWait

DESKTOP, PHONE = (1280, 720), (390, 760)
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
        return WebDriverWait(self.driver, 30, 0.05).until(lambda _: condition())

    def shows(self, css, words):
        text = "return document.querySelector(arguments[0])?.innerText ?? ''"
        return self.until(lambda: words in self.driver.execute_script(text, css))

    def resize(self, size):
        width, height = size
        metrics = {
            "width": width,
            "height": height,
            "deviceScaleFactor": 1,
            "mobile": size == PHONE,
        }
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def open(self, url):
        self.driver.get("about:blank")
        self.driver.get(url)

    def text(self, css):
        return self.find(css).get_property("textContent")

    def type(self, css, *keys):
        self.find(css).clear()
        self.find(css).send_keys(*keys)

    def paste(self, css, text):
        """Typed, a tab would leave the field."""
        self.driver.execute_script(
            "arguments[0].value = arguments[1];"
            "arguments[0].dispatchEvent(new Event('input', {bubbles: true}))",
            self.find(css),
            text,
        )

    def settle(self):
        self.find("#output[aria-busy=false]")

    def search(self, function):
        self.type("#function", function, Keys.ENTER)
        self.settle()

    def value(self, css):
        return self.find(css).get_property("value")

    def press(self, words, within="body"):
        buttons = self.find(within).find_elements(By.TAG_NAME, "button")
        next(each for each in buttons if each.text == words).click()
        self.settle()

    def unfold(self, name):
        self.find(f"#{name}-fold summary").send_keys(Keys.ENTER)

    def requests(self):
        return self.driver.execute_script(
            "return performance.getEntriesByType('resource').map(entry => entry.name)"
        )

    def is_in_sight(self, css):
        return self.driver.execute_script(
            "const box = arguments[0].getBoundingClientRect();"
            "return box.height > 0 && box.top >= 0 && box.bottom <= innerHeight"
            " && box.right <= innerWidth",
            self.find(css),
        )


@contextmanager
def chromium():
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in QUIET.split() + ["--no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(flag)
    driver = webdriver.Chrome(
        service=Service(shutil.which("chromedriver")), options=options
    )
    try:
        yield Page(driver)
    finally:
        driver.quit()
