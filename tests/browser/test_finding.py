"""The search and the index of calculators."""

import re

import pytest
from playwright.sync_api import expect

from handbook_lib.calculators import names


def results(reader, query):
    page = reader.open("search", f"?q={query}")
    expect(page.locator(".hb-search [role=status]")).to_contain_text(query)
    return page.locator("#search-results > li > a")


def test_the_root_opens_the_book_and_its_box_leads_to_the_search(reader):
    page = reader.page
    page.goto(reader.address)
    page.wait_for_url("**/book/index.html")
    page.keyboard.press("Control+k")
    page.locator("#pst-search-dialog input").fill("grease")
    page.keyboard.press("Enter")
    expect(page.locator('#search-results a[href*="lubrication"]').first).to_be_visible()


@pytest.mark.parametrize("code", ["7014", "71912", "7014 CD/P4ADBA", "vex70", "NN3020", "35x62x14"])
def test_a_bearing_s_number_leads_to_its_bench_page(reader, code):
    results(reader, code).first.click()
    expect(reader.page.locator("[data-calculator=bench] [name=designation]")).to_have_value(code)


@pytest.mark.parametrize(
    ("phrase", "place"),
    [
        ("run-in", "lubrication.html#running-in"),
        ("grinding a spacer", "preload.html#grinding-a-spacer"),
        ("false brinelling", "damage.html#"),
        ("buckling", "screw-axis.html#"),
        ("ISO 281", "life.html#"),
    ],
)
def test_a_phrase_leads_to_its_section(reader, phrase, place):
    first = [link.get_attribute("href") for link in results(reader, phrase).all()[:3]]
    assert any(place in address for address in first), first


def test_a_query_stays_text_and_one_that_finds_nothing_says_so(reader):
    results(reader, "<img src=qqq> 12 zzzz")
    assert reader.page.locator(".hb-search img").count() == 0
    expect(results(reader, "zzzzqq")).to_have_count(0)
    expect(reader.page.locator(".hb-search [role=status]")).to_contain_text("Nothing")


def test_the_index_has_every_calculator(reader):
    links = reader.open("book/calculators").locator('article a[href$="-form"]').all()
    listed = {re.search("#(.+)-form", link.get_attribute("href"))[1] for link in links}
    assert listed | {"bench"} == set(names())
