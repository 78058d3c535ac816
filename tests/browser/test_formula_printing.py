"""The formula sheet on paper."""

import re

import pytest


def page_count(content):
    return len(re.findall(rb"/Type /Page\b", content))


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_formula_sheet_prints_on_two_sides(reader, paper):
    page = reader.open("book/course/formulas")
    page.wait_for_function("window.MathJax?.startup?.promise")
    page.evaluate("MathJax.startup.promise.then(() => document.fonts.ready).then(() => null)")
    assert page.locator("mjx-container").count() > 35
    assert page_count(page.pdf(format=paper)) == 2
