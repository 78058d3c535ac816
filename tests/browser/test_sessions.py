"""A session opens on the first chapter, drawn and styled, and its calculator answers.

Binder is stood in for by its last two steps: ``postBuild``, then JupyterLab with no file named.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect

from handbook_lib.calculators import find
from handbook_lib.views.editions._copy import copy

ROOT = Path(__file__).resolve().parents[2]
SETTINGS = {
    "ServerApp": {"ip": "127.0.0.1", "port": 0, "allow_root": True},
    "LabApp": {
        "expose_app_in_browser": True,
        "news_url": None,
        "extension_manager": "readonly",
        "check_for_updates_class": "jupyterlab.NeverCheckForUpdate",
    },
}


@pytest.fixture(params=["binder", "lab"])
def address(request, tmp_path):
    folder, home = tmp_path / "my book", tmp_path / "jupyter"
    copy(folder)
    home.mkdir()
    (home / "jupyter_lab_config.json").write_text(json.dumps(SETTINGS))
    environment = os.environ | {
        **{f"JUPYTER_{kind}_DIR": str(home) for kind in ("CONFIG", "DATA", "RUNTIME")},
        "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
        "HANDBOOK_NO_WIDGETS": "",
    }
    command, start = ["handbook_lib.cli", "lab", "my book"], tmp_path
    if request.param == "binder":
        subprocess.run(["bash", ROOT / "postBuild"], cwd=folder, env=environment, check=True)
        command, start = ["jupyterlab"], folder
    command = [sys.executable, "-m", *command, "--no-browser"]
    server = subprocess.Popen(command, cwd=start, env=environment)
    try:
        deadline = time.monotonic() + 90
        while not any(home.glob("jpserver-*-open.html")) and server.poll() is None:
            assert time.monotonic() < deadline
            time.sleep(0.1)
        (notice,) = home.glob("jpserver-*.json")
        yield "{url}?token={token}".format(**json.loads(notice.read_text()))
    finally:
        server.terminate()
        server.wait()


def test_the_first_chapter_opens_trusted_and_its_widgets_answer(browser, address):
    with browser.new_page(viewport={"width": 1400, "height": 6000}) as page:
        page.set_default_timeout(120_000)
        page.goto(address)
        expect(page.locator(".jp-Notebook h1")).to_contain_text("Start here")
        expect(page.locator(".jp-DirListing").get_by_text("preload.ipynb")).to_be_visible()
        expect(page.locator(".jp-OutputArea .hb-figure svg").first).to_be_visible()
        expect(page.locator(".jp-OutputArea .hb-headline").first).to_have_css("font-weight", "600")

        panel = "window.jupyterapp.shell.currentWidget"
        page.wait_for_function(f"{panel}?.sessionContext?.session?.kernel?.status === 'idle'")
        page.evaluate("void window.jupyterapp.commands.execute('notebook:run-all-cells')")
        calculator, code = find("designation"), "7014 CV DB J74"
        headline = page.locator(".jupyter-widgets .hb-headline").first
        expect(headline).to_have_text(calculator.run().answer.headline)
        page.locator(".jupyter-widgets input[type=text]").first.fill(code)
        expect(headline).to_have_text(calculator.run({"designation": code}).answer.headline)
        expect(headline).to_contain_text(code)
