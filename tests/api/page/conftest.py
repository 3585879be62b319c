"""The page in real Chromium. Any script error, policy violation or pop-up fails a test."""

import re

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.api.live import running_service
from tests.processes import HARMATTAN, Background
from tests.tools import tool

expect.set_options(timeout=60_000)


@pytest.fixture(scope="session")
def _served(new_database, providers):
    with running_service(new_database(), **providers) as service:
        yield service


@pytest.fixture
def service(_served):
    """With nothing stored, and no worker."""
    _served.sql("DELETE FROM analyses; DELETE FROM datasets; DELETE FROM regions")
    return _served


@pytest.fixture
def client(service):
    return service.client


@pytest.fixture
def worker(service, providers):
    """For a `with` block, in which the queue is worked."""
    url = service.settings.database_url
    return lambda: Background(*HARMATTAN, "worker", database_url=url, **providers)


@pytest.fixture(scope="package")
def browser():
    path = tool("chromium")
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--no-proxy-server"]
        browser = playwright.chromium.launch(executable_path=path, args=flags)
        yield browser
        browser.close()


@pytest.fixture
def page(browser, service):
    """Not yet opened: `page.goto("/")` opens the service."""
    context, faults = browser.new_context(base_url=service.address), []
    context.set_default_timeout(60_000)
    page = context.new_page()

    def logged(message):
        # Chromium logs every refusal, and the reply that a test drops on purpose.
        entry = f"{message.text} {message.location['url']}"
        expected = re.search(r"status of (401|422)|ERR_CONNECTION_RESET", entry)
        if message.type == "error" and not expected:
            faults.append(entry)

    page.on("console", logged)
    page.on("pageerror", lambda error: faults.append(error))
    page.on("dialog", lambda dialog: (faults.append(dialog.message), dialog.dismiss()))
    yield page
    context.close()
    assert faults == []
