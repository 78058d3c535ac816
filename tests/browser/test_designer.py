"""The designer's page. ``reader`` also fails a test on any request that leaves the site."""

import tomllib
from pathlib import Path

import pytest
from playwright.sync_api import expect

from handbook_lib.design import check_design

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"


def settled(page):
    page.locator(".hb-designer[data-state=live]").wait_for()


def entry(page, *place):
    name = ",".join(f'"{key}"' if isinstance(key, str) else str(key) for key in place)
    control = page.locator(f"[name='[{name}]']")
    control.evaluate("c => { while ((c = c.parentElement.closest('details'))) c.open = true; }")
    return control


def give(page, tool, file):
    with page.expect_file_chooser() as chooser:
        page.locator(f"[data-tool={tool}]").click()
    chooser.value.set_files(file)
    expect(page.locator(".hb-said")).to_contain_text(file.name)
    settled(page)


def take(page, tool, folder):
    with page.expect_download() as download:
        page.locator(f"[data-tool={tool}]").click()
    file = folder / download.value.suggested_filename
    download.value.save_as(file)
    return file


def tables(file):
    return tomllib.loads(file.read_text(encoding="utf-8"))


@pytest.fixture
def page(reader, with_numpy):
    page = reader.open("book/designer")
    page.locator(".hb-designer[data-state=idle]").wait_for()
    return page


def test_each_example_is_opened_edited_saved_and_reopened(page, tmp_path):
    for path in sorted(EXAMPLES.glob("*.toml")):
        wanted = tables(path)
        page.get_by_label("Examples").select_option(label=wanted["name"])
        page.get_by_role("button", name="Load example").click()
        settled(page)
        assert take(page, "save", tmp_path).read_text("utf-8") == path.read_text("utf-8")

        wanted["wanted"]["life"] = 12345
        entry(page, "wanted", "life").fill("12345")
        saved = take(page, "save", tmp_path)
        assert tables(saved) == wanted
        entry(page, "wanted", "life").fill("1")
        give(page, "open", saved)
        expect(entry(page, "wanted", "life")).to_have_value("12345")
        expect(page.locator(".hb-outcome")).to_contain_text(check_design(saved).summary)
        assert tables(take(page, "save", tmp_path)) == wanted


def test_the_keyboard_edits_the_shaft_and_the_drawing_follows(page):
    drawing = page.locator("[data-show=drawing]")
    before = drawing.inner_html()
    entry(page, "spindle", "sections", 3, "inner").focus()
    page.keyboard.press("Tab")
    expect(page.get_by_role("button", name="Add section")).to_be_focused()
    page.keyboard.press("Enter")
    expect(entry(page, "spindle", "sections", 4, "length")).to_be_focused()
    page.keyboard.press("Control+a")
    page.keyboard.type("25")
    page.keyboard.press("Tab")
    page.keyboard.type("48")
    settled(page)
    assert drawing.inner_html() != before
    assert "{ length = 25, outer = 48, inner = 30 }" in page.locator("textarea").input_value()
    for title in ("Deflection", "Ball loads", "Temperatures", "Campbell diagram"):
        expect(page.locator(f'[data-fold="{title}"] svg').first).to_be_visible()
    page.get_by_role("button", name="Remove section 5").press("Enter")
    settled(page)
    assert drawing.inner_html() == before
    expect(page.get_by_role("button", name="Add section")).to_be_focused()


def test_faults_wrong_files_and_a_reload_lose_nothing(page, tmp_path):
    name = '<img src=x onerror="alert(1)"> $a_b$'
    entry(page, "name").fill(name)
    entry(page, "supports", 0, "name").fill(name)
    entry(page, "cooling", "jacket").fill("cold")
    page.reload()  # before Python has taken any of it
    settled(page)
    expect(page.locator(".hb-outcome b")).to_have_text("no verdict")
    page.get_by_role("button", name="Go to the entry").click()
    expect(page.locator("[aria-invalid=true]:focus")).to_have_value("cold")
    page.keyboard.press("Control+a")
    page.keyboard.type("22")
    settled(page)
    text = page.locator("textarea").input_value()

    wrong = tmp_path / "photo.toml"
    wrong.write_bytes(b"\xff\xd8\xff\xe0\0\x10JFIF\0")
    for tool, said in (("open", "was not opened"), ("duty", "was not added")):
        give(page, tool, wrong)
        expect(page.locator(".hb-said")).to_contain_text(said)
    page.get_by_text("The file as text").click()
    page.locator("textarea").fill(text + "[[")
    page.get_by_role("button", name="Use this text").click()
    expect(page.locator(".hb-said")).to_contain_text("not valid TOML")
    page.reload()
    settled(page)
    expect(page.locator("textarea")).to_have_value(text + "[[")
    assert take(page, "save", tmp_path).read_text("utf-8") == text
    expect(entry(page, "name")).to_have_value(name)
    expect(page.locator("[data-show=drawing] figcaption")).to_contain_text(name)
    assert page.locator(".hb-designer img").count() == 0


def test_a_duty_cycle_file_goes_into_the_report_and_the_link(page, reader, tmp_path):
    duty = tmp_path / "milling-duty.csv"
    duty.write_bytes((EXAMPLES / duty.name).read_bytes())
    give(page, "duty", duty)
    summary = check_design(take(page, "save", tmp_path)).summary
    expect(page.locator(".hb-outcome")).to_contain_text(summary)
    assert duty.name in take(page, "report", tmp_path).read_text("utf-8")
    page.get_by_role("button", name="Copy link").click()
    link = page.get_by_label("The link").input_value()

    page.get_by_label("Examples").select_option(index=4)
    page.get_by_role("button", name="Load example").click()
    settled(page)
    own = page.locator("textarea").input_value()
    page.goto("about:blank")
    page.goto(link)
    settled(page)
    expect(page.locator(".hb-outcome")).to_contain_text(summary)
    assert not [line for line in reader.log if "design=" in str(line)]
    page.get_by_role("button", name="Undo").click()
    expect(page.locator("textarea")).to_have_value(own)


def test_a_faulty_design_does_not_show_the_figures_of_the_last(page, tmp_path):
    file = tmp_path / "axis.toml"
    file.write_text("format = 1\n[axis]\nlead = 10\n", encoding="utf-8")
    give(page, "open", file)
    expect(page.locator(".hb-outcome b")).to_have_text("no verdict")
    assert page.locator(".hb-designer svg").count() == 0
    page.get_by_role("button", name="Undo").click()
    settled(page)
    expect(page.locator("[data-show=drawing] svg")).to_be_visible()
    expect(page.locator("[data-fold=Checks]")).to_be_visible()


def test_a_phone_shows_each_verdict_without_scrolling_sideways(page):
    page.set_viewport_size({"width": 375, "height": 700})
    cells = page.locator("[data-fold=Checks] td")
    assert max(cells.evaluate_all("all => all.map(c => c.getBoundingClientRect().right)")) <= 375


def test_the_codes_on_offer_do_not_cover_their_entry(page):
    code = entry(page, "supports", 0, "designation")
    code.fill("7014 C")
    offered, box = page.locator(".hb-completions:visible").bounding_box(), code.bounding_box()
    assert offered["y"] >= box["y"] + box["height"] - 1


def test_without_numpy_it_is_a_still_picture(reader):
    reader.page.route("**/runtime.json", lambda route: route.fulfill(json={"bytes": 1}))
    page = reader.open("book/designer")
    page.locator(".hb-designer[data-state=static]").wait_for()
    expect(page.locator(".hb-still")).to_contain_text("A still picture")
    expect(page.locator('.hb-still a[href="installing.html"]')).to_be_visible()
    expect(entry(page, "name")).to_be_disabled()
    assert page.locator(".hb-designer button:visible").count() == 0
    summary = check_design(EXAMPLES / "milling-spindle.toml").summary
    expect(page.locator(".hb-outcome")).to_contain_text(summary)
