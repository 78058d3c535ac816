"""The site's calculators answer as CPython does, and fall back honestly when they cannot."""

import re
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from handbook_lib.calculators import find, names
from handbook_lib.calculators.declare import Choice, Designation, Number, Text, Upload, UploadedFile

pytestmark = pytest.mark.usefixtures("with_python")

MODELS = [name for name in names() if find(name).needs_numpy]
FIGURE = re.compile(r"\d+(?:\.\d+)?")
BINDER = '<a class="btn-binder" href="#binder" hidden></a>'  # as a site with a repository has
HOSTILE = '"><img src=x onerror="window.broken=1">'
MESSAGES = """(all) => all.map(
    (e) => [e.name, e.closest(".hb-field").querySelector(".hb-error").textContent])"""
AS_PARSED = """(html) => {
    const holder = document.createElement("template");
    holder.innerHTML = html;
    return holder.innerHTML;
}"""


def field_of(calculator, kind):
    return next(field for field in calculator.fields if isinstance(field, kind))


def slider_of(calculator):
    return next(field for field in calculator.fields if getattr(field, "slider", None))


def control(form, field):
    return form.locator(f'[name="{field.name}"]')


def each_row_once(html):
    """Twin bearings share a row of the working only if they agree to the last bit."""
    tables = (re.split("(<tr>.*?</tr>)", part) for part in html.split("<table"))
    return "<table".join("".join(dict.fromkeys(rows)) for rows in tables)


def same_but_for_rounding(shown, expected):
    """Another build of numpy may round a figure's last digit the other way."""
    assert FIGURE.split(shown) == FIGURE.split(expected)
    for ours, theirs in zip(FIGURE.findall(shown), FIGURE.findall(expected), strict=True):
        places = max(len(text.partition(".")[2]) for text in (ours, theirs))
        assert float(ours) == pytest.approx(float(theirs), rel=0, abs=1.01 * 10**-places)


def agrees(form, calculator, entries):
    """Wait for the form's answer, and hold it and its messages to CPython's."""
    expect(form).to_have_attribute("data-state", "live")
    outcome = calculator.run(entries)
    shown = form.locator(".hb-answer").inner_html()
    expected = form.page.evaluate(AS_PARSED, outcome.html)
    if calculator.needs_numpy:
        same_but_for_rounding(each_row_once(shown), each_row_once(expected))
    else:
        assert shown == expected
    messages = {field.name: outcome.errors.get(field.name, "") for field in calculator.fields}
    assert dict(form.locator("[name]").evaluate_all(MESSAGES)) == messages
    return outcome


def entries_of(form):
    controls = form.locator("[name]:not([type=file])")
    return dict(controls.evaluate_all("(all) => all.map((e) => [e.name, e.value])"))


def other_entries(calculator):
    for field in calculator.fields:
        if "." in field.name:  # a data sheet has a test of its own
            continue
        if isinstance(field, Choice):
            yield field, next((o for o in field.options if o != field.default), field.default)
        elif isinstance(field, Number) and field.default:
            value = float(field.default)
            yield field, f"{value + 1 if field.integer else 0.9 * value + 0.37:.2f} {field.unit}"
        elif isinstance(field, Text) and field.default:
            yield field, field.default.replace("1", "2", 1).replace("hot", "noisy")
        elif isinstance(field, Designation):
            yield field, "BSA 207 CGA" if "screw" in field.kinds else "s7012acb/hcp4adbb"


def answers_changed_entries(form, calculator):
    answers = set()
    for field, entry in other_entries(calculator):
        element = control(form, field)
        element.evaluate("(e) => e.closest('details')?.setAttribute('open', '')")
        enter = element.select_option if isinstance(field, Choice) else element.fill
        before = element.input_value()
        enter(entry)
        outcome = agrees(form, calculator, entries_of(form))
        answers.add(outcome.html)
        if outcome.answer is None:
            enter(before)
    assert answers - {calculator.run().html}, "nothing changed the answer"


def test_every_catalogue_form_answers_changed_entries_as_cpython_does(reader, chapter):
    page = reader.open(chapter)
    page.locator("form[data-state]").first.wait_for()
    for form in page.locator("form[data-calculator]:not([data-numpy])").all():
        page.evaluate("HandbookBearing.remember(null)")  # or the last form's code would follow
        answers_changed_entries(form, find(form.get_attribute("data-calculator")))
    assert not numpy_requests(reader)


def numpy_requests(reader):
    return [path for path, _ in reader.log if "/numpy-" in path]


@pytest.mark.parametrize("name", MODELS)
def test_every_model_answers_changed_entries_as_cpython_does(reader, with_numpy, name):
    form = reader.form(name)
    assert not numpy_requests(reader)
    form.locator("[name]").first.focus()
    expect(form.locator("progress")).to_be_visible()
    answers_changed_entries(form, find(name))
    expect(form.locator(".hb-status")).to_contain_text("Live")
    assert len(numpy_requests(reader)) == 1


def test_a_model_follows_the_readers_code_and_brings_numpy_to_a_running_python(reader, with_numpy):
    model, page = reader.form("spindle"), reader.page
    model.evaluate("(form) => form.style.marginTop = '3000px'")  # too far off to start by itself
    first = page.locator('[data-calculator="spindle-span"]')
    control(first, field_of(find("spindle-span"), Designation)).fill("7016 CV DB J74")
    agrees(first, find("spindle-span"), entries_of(first))
    assert not numpy_requests(reader)
    model.scroll_into_view_if_needed()
    expect(model.locator(".hb-following")).to_contain_text("Showing your bearing: 7016 CV DB J74")
    assert entries_of(model)["front"] == "7016 CV DB J74"
    assert agrees(model, find("spindle"), entries_of(model)).answer


def test_a_failed_download_of_numpy_says_so(reader, with_numpy):
    reader.page.context.route("**/numpy-*.zip", lambda route: route.abort())
    form = reader.form("ball-loads", "?ball-loads.radial=900")
    expect(form.locator(".hb-status")).to_contain_text("did not load")
    expect(form.locator("[name=radial]")).to_have_value(find("ball-loads").defaults["radial"])
    reader.faults.clear()


@pytest.mark.parametrize("name", MODELS)
def test_without_numpy_a_model_is_a_still_picture(reader, name):
    def without_numpy(route):
        reader.page.evaluate(
            "(html) => document.body.insertAdjacentHTML('afterbegin', html)", BINDER
        )
        route.fulfill(json=route.fetch().json() | {"numpy": None})

    reader.page.route("**/runtime.json", without_numpy)
    form = reader.form(name)
    expect(form.locator(".hb-following")).to_contain_text("A still picture.")
    expect(form.locator("[name]").first).to_be_disabled()
    assert form.locator("[type=range]").count() == 0
    expect(form.locator(".hb-answer svg").first).to_be_visible()
    expect(form.get_by_role("link", name="Binder")).to_have_attribute(
        "href", re.compile("#binder$")
    )
    form.get_by_role("link", name="install the book").click()
    with reader.page.expect_download() as download:
        reader.page.get_by_role("link", name="A milling spindle").click()
    assert "Milling" in download.value.path().read_text(encoding="utf-8")


def test_every_calculator_is_on_a_page(site):
    pages = "".join(path.read_text(encoding="utf-8") for path in site.glob("book/**/*.html"))
    assert set(re.findall('data-calculator="(.*?)"', pages)) == set(names())


def test_a_reader_with_only_a_keyboard(reader):
    calculator, form, keys = find("grease"), reader.form("grease"), reader.page.keyboard
    code, number = field_of(calculator, Designation), slider_of(calculator)
    control(form, code).fill("")
    keys.type("ml7014h")
    expect(form.locator("[role=option]")).to_have_text(["ML 7014 HV"])
    keys.press("ArrowDown")
    keys.press("Enter")
    expect(control(form, code)).to_have_value("ML 7014 HV")
    control(form, code).fill(code.default)
    agrees(form, calculator, {})

    form.locator(".hb-answer summary").first.press("Enter")
    slider = form.get_by_label(f"{number.label}, slider")
    chart = form.locator(".hb-answer").inner_html()
    slider.press("ArrowRight")
    expect(form).to_have_attribute("data-state", "live")
    assert float(control(form, number).input_value()) == float(slider.input_value())
    assert form.locator(".hb-answer").inner_html() != chart
    expect(form.locator(".hb-working").first).to_be_visible()

    control(form, number).fill("5 kg")
    expect(control(form, number)).to_have_attribute("aria-invalid", "true")
    expect(control(form, number)).to_have_accessible_description(re.compile("unit of mass"))
    expect(control(form, number)).to_have_value("5 kg")
    expect(form.locator(".hb-headline")).to_have_count(0)
    form.get_by_role("button", name="Reset").press("Enter")
    agrees(form, calculator, {})


def test_a_link_carries_the_calculation_and_python_is_cached(reader):
    calculator, form = find("grease"), reader.form("grease")
    number = slider_of(calculator)
    entries = {number.name: f"{number.slider[1]:g} {number.unit}"}
    control(form, number).fill(entries[number.name])
    expect(form.locator("progress")).to_be_visible()
    agrees(form, calculator, entries)
    reader.page.wait_for_url(f"**grease.{number.name}=*")
    link = reader.page.url
    reader.open("book/index")
    reader.log.clear()
    reader.page.goto(link)
    agrees(form, calculator, entries)
    expect(form).to_be_in_viewport()
    assert not [path for path, status in reader.log if path.endswith(".zip") and status == 200]


def test_text_from_a_link_stays_text(reader):
    calculator = find("grease")
    entries = {f.name: HOSTILE for f in calculator.fields if not isinstance(f, Choice)}
    form = reader.form("grease", "?" + urlencode({f"grease.{k}": v for k, v in entries.items()}))
    agrees(form, calculator, entries)
    expect(control(form, field_of(calculator, Designation))).to_have_value(HOSTILE)
    assert form.locator("img").count() == 0
    assert reader.page.evaluate("window.broken") is None


def test_a_file_is_read_in_the_page(reader):
    takers = (c for c in map(find, names()) if any(isinstance(f, Upload) for f in c.fields))
    calculator = next(c for c in takers if not c.needs_numpy)
    field, form = field_of(calculator, Upload), reader.form(calculator.name)
    data = "share %;speed;radial N;axial N;név\n60;4000;900;300;é\n40;7000;200;50;ü\n".encode()
    control(form, field).set_input_files(
        {"name": "job.csv", "mimeType": "text/csv", "buffer": data}
    )
    outcome = agrees(form, calculator, {field.name: UploadedFile("job.csv", data)})
    assert outcome.html != calculator.run().html


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_mounting_sheet_prints_on_one_page(reader, paper):
    reader.page.emulate_media(color_scheme="dark")
    form = reader.form("mounting-sheet")
    reader.page.evaluate("window.print = () => {}; null")
    form.get_by_role("button", name="Print").click()
    sheet = reader.page.locator(".hb-printout").text_content()
    assert form.locator(".hb-sheet").text_content() == sheet
    assert len(re.findall(rb"/Type\s*/Page\b", reader.page.pdf(format=paper))) == 1


def test_the_browsers_own_print_takes_the_sheet_that_is_being_filled_in(reader):
    reader.form("mounting-sheet").locator("[name]").first.focus()
    assert len(re.findall(rb"/Type\s*/Page\b", reader.page.pdf(format="A4"))) == 1


def test_any_answer_prints_with_its_entries_and_without_the_chapter(reader):
    form = reader.form("grease")
    reader.page.evaluate("window.print = () => {}; null")
    form.get_by_role("button", name="Print").click()
    reader.page.emulate_media(media="print")
    printed = reader.page.locator("body").inner_text()
    assert find("grease").run().answer.headline in printed
    assert field_of(find("grease"), Designation).default in printed
    assert "Exercises" not in printed


def keeps_its_default(form, advice):
    expect(form.locator(".hb-status")).to_contain_text(advice)
    expect(form.locator(".hb-headline").first).to_have_text(find("grease").run().answer.headline)
    for field in find("grease").fields:
        expect(control(form, field)).to_have_value(field.default)
        expect(control(form, field)).to_be_disabled()


def test_from_a_file_the_page_says_how_to_make_it_live(reader, site):
    reader.address = site.as_uri() + "/"
    code = field_of(find("grease"), Designation)
    form = reader.form("grease", f"?grease.{code.name}=7010+HV")
    keeps_its_default(form, "not the one in your link. To make it live, run python -m http.server")


def test_without_npm_the_page_says_how_to_make_it_live(reader):
    reader.page.route("**/runtime.json", lambda route: route.fulfill(body="null"))
    keeps_its_default(reader.form("grease"), "install npm")


def test_a_failed_download_puts_the_default_back(reader):
    reader.page.context.route("**/*.wasm", lambda route: route.fulfill(status=404))
    form = reader.form("grease")
    control(form, slider_of(find("grease"))).fill("1234")
    keeps_its_default(form, "did not load")
    reader.faults.clear()
