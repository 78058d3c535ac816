"""The way from the quick screen to the confirmed list."""

import re
from html import unescape
from urllib.parse import parse_qsl

from handbook_lib.calculators import find


def test_the_link_enters_the_same_job_in_the_second_form():
    job = {"bore": "5 cm", "radial": "1 kN", "stiffness": "", "maker": "SNR", "hybrid": "steel"}
    [query] = re.findall(
        r'href="\?(.*?)#selection-confirmed-form"', find("selection").run(job).html
    )
    linked = dict(parse_qsl(unescape(query), keep_blank_values=True))
    for field in find("selection-confirmed").fields:
        if field.name != "cycle":
            sent = linked[f"selection-confirmed.{field.name}"]
            assert field.read(sent) == field.read(job.get(field.name, field.default))


def test_neither_the_example_nor_a_screw_support_has_a_link():
    support = {"use": "screw support", "bore": "30", "speed": "500"}
    assert "href" not in find("selection").run().html + find("selection").run(support).html


def test_both_forms_count_the_same_sets_through_the_screen():
    quick, confirmed = (
        find(name).run({"maker": "SNR"}).answer for name in ("selection", "selection-confirmed")
    )
    assert "Dropped by the ball model" in str(confirmed)
    assert quick.headline.split(",")[0] == confirmed.headline.split(",")[0]
