import pytest

import browser
import harness


@pytest.fixture(scope="session")
def service():
    with harness.service() as running:
        yield running


@pytest.fixture(scope="session")
def page():
    with browser.chromium() as opened:
        yield opened


@pytest.fixture
def playground(page, service):
    page.resize(browser.DESKTOP)
    page.open(service.url)
    page.shows("#places", "1.326724665")
    page.settle()
    return page
