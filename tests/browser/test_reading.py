"""What a reader does in a chapter: the code switch, asides, sliders, terms and exercises."""

import pytest
from playwright.sync_api import expect

PHONE = {"width": 375, "height": 700}


def test_code_is_hidden_until_one_switch_shows_it_on_every_page(reader):
    page = reader.open("book/preload")
    switch, code = page.get_by_role("switch", name="Code"), page.locator(".cell_input:visible")
    expect(code).to_have_count(0)
    switch.press("Space")
    expect(switch).to_be_checked()
    outside_folds = page.locator(".cell_input:not(details *)").count()
    assert outside_folds > 5
    expect(code).to_have_count(outside_folds)

    reader.open("book/life")
    expect(switch).to_be_checked()
    expect(code.first).to_be_visible()
    assert not [
        text for text in page.locator(".cell_input").all_text_contents() if "assert" in text
    ]
    switch.click()
    page.reload()
    expect(switch).not_to_be_checked()
    expect(code).to_have_count(0)


def test_a_phone_reaches_the_calculator_within_ten_screens(reader, chapter):
    reader.page.set_viewport_size(PHONE)
    page = reader.open(chapter)
    page.evaluate("window.MathJax?.startup?.promise?.then(() => null)")
    assert page.locator("form[data-calculator]").first.bounding_box()["y"] < 10 * PHONE["height"]


@pytest.mark.parametrize("name", ["preload", "preload-at-speed", "heat"])
def test_a_central_idea_moves_under_its_slider_without_python(reader, name):
    figure = reader.open(f"book/{name}").locator(".hb-slides").first
    seen = []
    for key in ("Home", "ArrowRight", "End"):
        figure.get_by_role("slider").press(key)
        slide = figure.locator("> div:visible")
        expect(slide).to_have_count(1)
        seen.append((slide.inner_html(), figure.inner_text(), figure.bounding_box()["height"]))
    drawings, words, heights = map(set, zip(*seen, strict=True))
    assert (len(drawings), len(words), len(heights)) == (3, 3, 1)
    assert not [path for path, _ in reader.log if "pyodide" in path]


def test_a_term_leads_to_its_meaning_once(reader):
    page = reader.open("book/stiffness")
    term = page.locator('a.hb-term[href$="#term-preload" i]')
    expect(term).to_have_count(1)
    assert len(term.get_attribute("title").split()) > 5
    term.click()
    expect(page.locator("dt:target")).to_contain_text("preload", ignore_case=True)


def test_an_answer_box_marks_a_figure_and_spots_a_slip_of_units(reader, with_python):
    page = reader.open("book/preload")
    # A pair that holds 1.2 × 2 400 N has a preload of 2 880 N / 2^1.5 = 1 018 N.
    exercise = page.locator(".hb-exercise", has_text="Exercise 4")
    entry, marking = exercise.get_by_role("textbox"), exercise.get_by_role("status")
    for typed, words in [
        ("1018", "Right."),
        ("1,02 kN", "Right."),
        ("101.8", "looks like daN, not N"),
        ("2880", "Wrong."),
        ("<b>many</b>", "<b>many</b>"),
    ]:
        entry.fill(typed)
        entry.press("Enter")
        expect(marking).to_contain_text(words)
    solution = exercise.locator("+ .hb-solution")
    expect(solution.locator("> p").first).to_be_hidden()
    solution.locator("> summary").click()
    expect(solution.locator("> p").first).to_be_visible()


def test_a_question_of_judgement_has_one_right_option_the_one_of_its_solution(reader):
    page = reader.open("book/preload")
    exercise = page.locator(".hb-exercise:has(.hb-choose)").first
    right = []
    for option in exercise.get_by_role("radio").all():
        option.check()
        right += [option.get_attribute("value")] * ("Right." in exercise.inner_text())
    (letter,) = right
    assert exercise.locator("+ .hb-solution > p").first.text_content().startswith(f"({letter})")
