import pytest

import harness


@pytest.fixture(scope="session")
def service():
    with harness.service() as running:
        yield running
