"""Headless Chromium for tests.

Import both fixtures where they are used: `from tests.browser import browser, page  # noqa: F401`.
"""

import shutil
from contextlib import contextmanager

import pytest

_QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")


@contextmanager
def launched():
    """A browser outside pytest, for benchmarks and screenshots."""
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=CHROMIUM, args=_QUIET)
        try:
            yield chromium
        finally:
            chromium.close()


# Not one for the session: each importing module has its own copy of the fixture, and
# Playwright cannot be started twice in a thread.
@pytest.fixture(scope="module")
def browser():
    pytest.importorskip("playwright")
    if CHROMIUM is None:
        pytest.skip("Chromium is not installed")
    with launched() as chromium:
        yield chromium


@pytest.fixture
def page(browser):
    """A fresh tab, 1280 × 800. An uncaught script error fails the test."""
    context = browser.new_context(viewport={"width": 1280, "height": 800})
    tab = context.new_page()
    errors = []
    tab.on("pageerror", lambda error: errors.append(error))
    yield tab
    context.close()
    assert not errors
