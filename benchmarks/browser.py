"""Weigh the pages of a built site and time its calculators in Chromium.

Give the site's folder if it is not _build/html. Bare Pyodide is the npm package as it comes,
started in a worker on the same page with an empty cache.
"""

import json
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from calculators import BENCH_TARGET_MS, CODES
from playwright.sync_api import Browser, sync_playwright

from handbook_lib.views.site import _runtime
from handbook_lib.views.site.preview import find_chromium, served

STARTS = 3
LOADED_HEAT = {
    "a pair": "heat.radial=1500",
    "four bearings": "heat.designation=7014 HV Q21 J84&heat.speed=4000&heat.radial=2000",
}
BARE_WORKER = """
import { loadPyodide } from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("1 + 1"));
"""
BARE = """(address) => new Promise((done) => {
    const began = performance.now();
    new Worker(address, { type: "module" }).onmessage = () => done(performance.now() - began);
})"""
# From an entry's input event until the answer is in the page and laid out.
UPDATE = """(form, code) => new Promise((done) => {
    const slider = form.querySelector("[type=range]");
    if (code) form.querySelector("[name]").value = code;
    if (slider) +slider.value < +slider.max ? slider.stepUp() : slider.stepDown();
    const began = performance.now();
    const watcher = new MutationObserver(() => {
        if (form.dataset.state !== "live") return;
        watcher.disconnect();
        form.offsetHeight;
        done(performance.now() - began);
    });
    watcher.observe(form, { attributeFilter: ["data-state"] });
    (slider ?? form.querySelector("[name]")).dispatchEvent(new Event("input", { bubbles: true }));
})"""
WEIGHT = """() => [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType(
    "resource")].reduce((sum, entry) => sum + entry.decodedBodySize, 0)"""
LIVE = "form[data-calculator]:not([data-numpy], [data-calculator=bench])"
MODEL = "form[data-numpy]:not([data-state=static])"
# The browser reports every task that holds the page for 50 ms or more.
WATCH = """() => {
    window.held = 0;
    new PerformanceObserver((tasks) => {
        held = Math.max(held, ...tasks.getEntries().map((task) => task.duration));
    }).observe({ type: "longtask" });
}"""


def first_answer(browser: Browser, url: str, bare: str) -> None:
    times: dict[bool, list[float]] = {True: [], False: []}
    for ours in (False, True) * STARTS:
        with browser.new_context() as context:
            page = context.new_page()
            page.goto(url, wait_until="networkidle")
            form = page.locator(LIVE).first
            times[ours].append(form.evaluate(UPDATE) if ours else page.evaluate(BARE, bare))
    live, plain = (statistics.median(times[ours]) / 1000 for ours in (True, False))
    print(f"first answer {live:.1f} s, bare Pyodide {plain:.1f} s: {live / plain:.2f}   target 1.3")


def first_model_answer(browser: Browser, url: str) -> None:
    """On a page that has both kinds of form, each with an empty cache."""
    times: dict[str, list[float]] = {MODEL: [], LIVE: []}
    for forms in [*times] * STARTS:
        with browser.new_context() as context:
            page = context.new_page()
            page.goto(url, wait_until="networkidle")
            times[forms].append(page.locator(forms).first.evaluate(UPDATE))
    model, plain = (statistics.median(each) / 1000 for each in times.values())
    print(f"first model {model:.1f} s, catalogue {plain:.1f} s: {model / plain:.2f}   target 2")


def bench(browser: Browser, url: str) -> None:
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(url, wait_until="networkidle")
        form = page.locator("form[data-calculator]")
        first = form.evaluate(UPDATE) / 1000
        times = [form.evaluate(UPDATE, code) for code in CODES]
    print(
        f"bench page: first answer {first:.1f} s; another code {statistics.median(times):.0f} ms, "
        f"at most {max(times):.0f} ms   target {BENCH_TARGET_MS} ms"
    )


def loaded_heat(browser: Browser, url: str) -> None:
    """A radial load makes every ball different, and so is the heat form's slowest case."""
    for name, entries in LOADED_HEAT.items():
        with browser.new_context() as context:
            page = context.new_page()
            page.goto(f"{url}?{entries}")
            form = page.locator("form[data-state=live]")
            later = statistics.median(form.evaluate(UPDATE) for _ in range(7))
        print(f"heat of {name} under a radial load: {later:.0f} ms   target 150 ms")


def one_page(browser: Browser, address: str, name: str) -> None:
    with browser.new_context() as context:
        page = context.new_page()
        page.goto(address + name, wait_until="networkidle")
        print(f"{name:34} {page.evaluate(WEIGHT) / 1e6:5.2f} MB   target 3 MB")
        for form in page.locator(f"{LIVE}, {MODEL}").all():
            page.evaluate(WATCH)
            later = statistics.median([form.evaluate(UPDATE) for _ in range(8)][1:])
            title, held = form.get_attribute("data-calculator"), page.evaluate("held")
            target = 100 if form.get_attribute("data-numpy") is None else 150
            target = 1500 if title in ("spindle", "selection-confirmed") else target
            blocked = f"; held the page for {held:.0f} ms" * bool(held)
            print(f"  {title:32} {later:5.0f} ms   target {target} ms{blocked}")


if __name__ == "__main__":
    built = Path(sys.argv[1] if sys.argv[1:] else Path(__file__).parents[1] / "_build" / "html")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        site = Path(shutil.copytree(built, Path(scratch) / "site"))
        _runtime.unpack(built.parent / "npm", site / "bare")
        (site / "bare" / "worker.mjs").write_text(BARE_WORKER, encoding="utf-8")
        chromium = playwright.chromium.launch(executable_path=find_chromium())
        with served(site) as root:
            first_answer(chromium, root + "book/start.html", root + "bare/worker.mjs")
            if "numpy" in json.loads((site / "_static/python/runtime.json").read_bytes()):
                first_model_answer(chromium, root + "book/spindle-design.html")
                loaded_heat(chromium, root + "book/heat.html")
            bench(chromium, root + "book/bench.html")
            for path in sorted(site.glob("book/**/*.html")):
                one_page(chromium, root, path.relative_to(site).as_posix())
