"""A calculator works as widgets in JupyterLab, started here on a folder of its own."""

import json
import os
import subprocess
import sys
import time

import nbformat
import pytest
from playwright.sync_api import expect

from handbook_lib.calculators import find

SETUP = "from handbook_lib.views import calculator, designer, style\n\nstyle()"
SLIDES = (
    "from handbook_lib._render.svg import Canvas, Slides\n\n"
    'Slides("A ball", "Size", {size: Canvas(size).dot((0, 0)) for size in ("small", "large")})'
)
CELLS = [SETUP, SLIDES, 'calculator("grease")', "designer()"]


@pytest.fixture
def lab(tmp_path):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in CELLS])
    notebook.metadata["kernelspec"] = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, tmp_path / "trial.ipynb")
    folders = {f"JUPYTER_{k}_DIR": str(tmp_path / k) for k in ("CONFIG", "DATA", "RUNTIME")}
    options = [
        "--no-browser",
        "--allow-root",
        "--ip=127.0.0.1",
        "--port=0",
        "--expose-app-in-browser",
        "--LabApp.news_url=None",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    environment = {k: v for k, v in os.environ.items() if k != "HANDBOOK_NO_WIDGETS"} | folders
    command = [sys.executable, "-m", "jupyterlab", *options]
    with subprocess.Popen(command, cwd=tmp_path, env=environment) as server:
        try:
            deadline = time.monotonic() + 90
            while not list(tmp_path.glob("RUNTIME/jpserver-*-open.html")):
                assert server.poll() is None
                assert time.monotonic() < deadline
                time.sleep(0.1)
            about = json.loads(next(tmp_path.glob("RUNTIME/jpserver-*.json")).read_text())
            yield f"{about['url']}lab/tree/trial.ipynb?token={about['token']}"
        finally:
            server.terminate()


def test_moving_a_slider_changes_the_answer(browser, lab):
    calculator = find("grease")
    field = next(field for field in calculator.fields if getattr(field, "slider", None))
    page = browser.new_page(viewport={"width": 1400, "height": 1400})
    page.set_default_timeout(120_000)
    page.goto(lab)
    session = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session"
    page.wait_for_function(f"{session}?.kernel?.status === 'idle'")
    page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells').then(() => null)")
    headline = page.locator(".jupyter-widgets .hb-headline").first
    expect(headline).to_have_text(calculator.run().answer.headline)
    expect(headline).to_have_css("font-weight", "600")

    page.locator(".hb-slides input").fill("1")
    expect(page.locator(".hb-slides :is(b, p):visible")).to_have_text(["large", "large"])

    page.locator(".noUi-handle").first.press("End")
    entry = f"{field.slider[1]:g}"
    moved = calculator.run({field.name: entry}).answer
    assert moved.headline != calculator.run().answer.headline
    expect(headline).to_have_text(moved.headline)

    boxes = page.locator(".jupyter-widgets input[type=text]")
    own = next(field for field in calculator.fields if field.name == "factor")
    page.get_by_text(own.fold).last.click()
    factor = page.get_by_placeholder(own.blank)
    factor.fill("0.5")
    boxes.first.fill("B7014-C-T-P4S-DBL")
    expect(factor).to_have_value("")
    page.get_by_text("Have the data sheet?").last.click()
    expect(page.get_by_placeholder("needed").first).to_be_visible()

    designer = page.locator(".jupyter-widgets.hb-designer")
    expect(designer.locator(".hb-outcome b")).to_have_text("pass")
    speed = designer.locator("input[type=text]").nth(1)
    speed.fill("40000")
    speed.press("Enter")
    expect(designer.locator(".hb-outcome b")).to_have_text("fail")
    page.close()
