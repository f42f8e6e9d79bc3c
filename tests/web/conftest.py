import os
import shutil
import socket
import threading
import time

import pytest
import uvicorn
from playwright.sync_api import Error, sync_playwright

from flanke.web.app import create_app


@pytest.fixture(scope="session")
def browser():
    """Chromium from the PATH, or else Playwright's own. With FLANKE_NEEDS_BROWSER set, having none is a failure."""
    found = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    with sync_playwright() as playwright:
        try:
            launched = playwright.chromium.launch(executable_path=found, args=["--disable-background-networking"])
        except Error:
            if os.environ.get("FLANKE_NEEDS_BROWSER"):
                raise
            pytest.skip("the browser tests need Chromium: install it, or run `playwright install chromium`")
        yield launched
        launched.close()


@pytest.fixture
def visit(browser):
    """Starts a workbench and opens its page. A script error fails the test."""
    servers, pages, errors = [], [], []

    def visit_workbench(project=None, width=1440):
        listener = socket.create_server(("127.0.0.1", 0))
        server = uvicorn.Server(uvicorn.Config(create_app(project), log_level="error"))
        thread = threading.Thread(target=server.run, args=([listener],))
        servers.append((server, thread))
        thread.start()
        while not server.started and thread.is_alive():
            time.sleep(0.01)
        pages.append(page := browser.new_page(viewport={"width": width, "height": 900}))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(f"http://127.0.0.1:{listener.getsockname()[1]}/")
        return page

    yield visit_workbench
    for page in pages:
        page.close()
    for server, thread in servers:
        server.should_exit = True
        thread.join()
    assert [error for error in errors if "Refused" not in str(error.stack)] == []
