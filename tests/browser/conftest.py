"""A built site, served under a sub-path, and Chromium to read it.

HANDBOOK_SITE names a site that is already built. Without it, one is built from the stored outputs.
"""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from handbook_lib.views.site._packages import SOURCE
from handbook_lib.views.site.preview import find_chromium, served

ROOT = Path(__file__).resolve().parents[2]
LEFT_OUT = pytest.StashKey()


def unavailable(reason):
    (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def runtime_of(site):
    file = Path(site) / "_static/python/runtime.json"
    return (file.is_file() and json.loads(file.read_text(encoding="utf-8"))) or {}


def site_has_numpy():
    built = os.environ.get("HANDBOOK_SITE")
    return "numpy" in runtime_of(built) if built else bool(os.environ.get(SOURCE))


def pytest_collection_modifyitems(config, items):
    """A test that uses ``with_numpy`` is left out where the site has none."""
    models = [item for item in items if "with_numpy" in getattr(item, "fixturenames", ())]
    if models and not site_has_numpy():
        items[:] = [item for item in items if item not in models]
        config.hook.pytest_deselected(items=models)
        config.stash[LEFT_OUT] = len(models)


def pytest_report_collectionfinish(config):
    count = config.stash.get(LEFT_OUT, 0)
    return [f"{count} browser tests left out: the site is built without {SOURCE}"] * bool(count)


def pytest_generate_tests(metafunc):
    """``page_name`` is every page of the book, and ``chapter`` every one with a calculator."""
    pages = [path for path in sorted(ROOT.glob("book/**/*")) if path.suffix in (".md", ".ipynb")]
    listed = (ROOT / "_toc.yml").read_text(encoding="utf-8").split()
    names = {path.relative_to(ROOT).with_suffix("").as_posix(): path for path in pages}
    names = {name: path for name, path in names.items() if name in listed}
    if "page_name" in metafunc.fixturenames:
        metafunc.parametrize("page_name", names)
    if "chapter" in metafunc.fixturenames:
        chapters = [
            name
            for name, path in names.items()
            if re.search(b"<form data-calculator|% generated: bench", path.read_bytes())
        ]
        metafunc.parametrize("chapter", chapters)


@pytest.fixture(scope="session")
def chromium():
    return find_chromium() or unavailable("the browser tests need Chromium or Chrome on PATH")


@pytest.fixture(scope="session")
def site(chromium, tmp_path_factory):
    if os.environ.get("HANDBOOK_SITE"):
        return Path(os.environ["HANDBOOK_SITE"]).resolve()
    folder = tmp_path_factory.mktemp("site")
    config = yaml.safe_load((ROOT / "_config.yml").read_text(encoding="utf-8"))
    config["execute"]["execute_notebooks"] = "off"
    (folder / "_config.yml").write_text(yaml.safe_dump(config), encoding="utf-8")
    build = [Path(sys.executable).with_name("jupyter-book"), "build", ROOT, "--quiet"]
    subprocess.run(
        [*build, "--config", folder / "_config.yml", "--path-output", folder], check=True
    )
    return folder / "_build" / "html"


@pytest.fixture(scope="session")
def with_python(site):
    if not runtime_of(site):
        unavailable("the live calculators need npm when the site is built")


@pytest.fixture(scope="session")
def with_numpy(site, with_python):
    assert "numpy" in runtime_of(site)


# Playwright holds the thread's event loop, so it must be gone before other modules' tests run.
@pytest.fixture(scope="module")
def browser(chromium):
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


class Reader:
    """A browser tab that notes every error, and every request for something outside the site."""

    def __init__(self, context, address, log):
        self.address, self.log, self.faults = address, log, []
        context.set_default_timeout(90_000)
        context.on("request", self._request)
        self.page = context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(str(error)))
        self.page.on("console", self._console)

    def _request(self, request):
        if not request.url.startswith((self.address, "data:", "blob:", "file:")):
            self.faults.append(f"outside the site: {request.url}")

    def _console(self, message):
        if message.type == "error":
            self.faults.append(f"{message.text} at {message.location['url']}")

    def open(self, name, query=""):
        assert self.page.goto(f"{self.address}{name}.html{query}").ok, name
        return self.page

    def form(self, name, query=""):
        """Open the first chapter that has this calculator."""
        mark = f'data-calculator=\\"{name}\\"'.encode()
        path = next(path for path in sorted(ROOT.glob("book/*.ipynb")) if mark in path.read_bytes())
        form = self.open(f"book/{path.stem}", query).locator(f'[data-calculator="{name}"]').first
        form.and_(self.page.locator("[data-state]")).wait_for()
        return form


@pytest.fixture
def reader(browser, site):
    log = []
    with served(site, log) as address:
        context = browser.new_context(viewport={"width": 1400, "height": 900})
        reader = Reader(context, address, log)
        yield reader
        context.close()
    assert reader.faults == []
