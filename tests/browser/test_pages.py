"""Every page is whole, self-contained and readable, on a desk and on a phone."""

import re
from functools import cache
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup
from playwright.sync_api import expect

from handbook_lib import bearings

PROSE = """() => {
    const article = document.querySelector("article").cloneNode(true);
    article.querySelectorAll("pre, code, style, script, mjx-container").forEach((e) => e.remove());
    return article.textContent;
}"""
CLIPPED_LABELS = """() => [...document.querySelectorAll(".hb-figure svg")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect();
    return [...svg.querySelectorAll("text")].filter((text) => {
        const box = text.getBoundingClientRect();
        return frame.width && (box.left < frame.left - 1 || box.right > frame.right + 1
            || box.top < frame.top - 1 || box.bottom > frame.bottom + 1);
    }).map((text) => text.textContent);
})"""
LIGHTNESS = """(element, property) => {
    const brush = document.createElement("canvas").getContext("2d");
    brush.fillStyle = getComputedStyle(element)[property];
    brush.fillRect(0, 0, 1, 1);
    return brush.getImageData(0, 0, 1, 1).data[1] / 255;
}"""


@cache
def parsed(path):
    soup = BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser")
    links = {tag.get("href") or tag.get("src") for tag in soup.select("[href], [src]")}
    return links - {None}, {tag["id"] for tag in soup.select("[id]")}


def test_a_page_is_typeset_and_nothing_is_clipped(reader, page_name):
    page = reader.open(page_name)
    page.evaluate("window.MathJax?.startup?.promise?.then(() => null)")
    assert page.locator("mjx-merror").all_text_contents() == []
    assert page.locator("mjx-mtext[style*=red]").count() == 0  # an unknown command
    assert re.findall(r".{0,30}(?:\\[a-zA-Z]{2,}|\\[(\[]|\$\$).{0,30}", page.evaluate(PROSE)) == []
    assert page.evaluate(CLIPPED_LABELS) == []
    for form in page.locator("form[data-calculator]").all():
        expect(form.locator(".hb-answer .hb-headline").first).to_be_visible()
    assert not [path for path, _ in reader.log if "pyodide" in path], "Python loaded unasked"
    page.set_viewport_size({"width": 375, "height": 700})
    page.wait_for_function("document.documentElement.scrollWidth <= innerWidth", timeout=10_000)


def test_every_link_leads_somewhere(site, page_name):
    path = site / f"{page_name}.html"
    for link in parsed(path)[0]:
        parts = urlsplit(link)
        if not parts.scheme:
            assert not link.startswith("/"), f"{link} breaks under a sub-path"
            target = (path.parent / unquote(parts.path)).resolve() if parts.path else path
            assert target.is_file(), link
            assert not parts.fragment or unquote(parts.fragment) in parsed(target)[1], link


def test_figures_and_fields_follow_the_dark_theme(reader):
    reader.page.emulate_media(color_scheme="dark")
    form = reader.form("grease")
    entry = form.locator("[type=text]").first
    assert form.locator("svg text").first.evaluate(LIGHTNESS, "fill") > 0.6
    assert entry.evaluate(LIGHTNESS, "color") > 0.6
    assert entry.evaluate(LIGHTNESS, "backgroundColor") < 0.2


def test_the_product_table_filters_and_sorts(reader):
    page = reader.open("book/reference/products")
    shown = page.locator(".hb-listing tbody tr:not([hidden]) td:first-child")
    expect(shown).to_have_count(len(bearings()))
    page.get_by_role("combobox", name="d, mm").select_option("70")
    expect(shown).to_have_count(len(bearings(bore=70)))

    heading = page.locator(".hb-listing th button", has_text=re.compile("^CN$"))
    heading.press("Enter")
    heading.press("Enter")
    rating = {bearing.designation: bearing.dynamic_rating for bearing in bearings(bore=70)}
    ratings = [
        rating[name.removesuffix(" not super-precision")] for name in shown.all_text_contents()
    ]
    assert ratings == sorted(ratings, reverse=True)

    page.locator(".hb-tools [type=text]").fill("ml7014hv")
    expect(shown).to_have_text(["ML 7014 HV"])
    balls = page.locator(".hb-listing th", has_text=re.compile("^Z$"))
    expect(balls).to_be_hidden()
    page.get_by_role("combobox", name="Columns").select_option("Balls and variants")
    expect(balls).to_be_visible()

    page.get_by_role("combobox", name="Columns").select_option("Preload of a pair")
    page.locator(".hb-tools [type=text]").fill("B7014-C-T-P4S")
    row = page.locator(".hb-listing tbody tr", has=page.get_by_text("B7014-C-T-P4S", exact=True))
    expect(row.locator("td:visible").last).to_have_text("1 888")  # FAG's class H
    row.get_by_role("link").first.click()
    expect(page.locator("[data-calculator=bench] [name=designation]")).to_have_value(
        "B7014-C-T-P4S"
    )
