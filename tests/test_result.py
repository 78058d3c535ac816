"""Results, checks and how they print."""

import copy
import json
import pickle

import pytest

from handbook_lib import Check, InputError, Result
from handbook_lib._base.text import figure


@pytest.mark.parametrize(
    ("value", "text"),
    [(13_363.2, "13 360"), (70.2, "70.2"), (0, "0"), (-0.09314, "−0.09314"), (2.5e12, "2.5e12")],
)
def test_figures(value, text):
    assert figure(value) == text


def test_the_weakest_basis_and_all_notes_carry_through():
    guess = Result(2, name="a", symbol="a", basis="estimate", notes=["rough"])
    fact = Result(3, name="b", symbol="b", notes=["rough", "printed"])
    product = Result(6, name="c", formula="a · b", inputs=[guess, fact], basis="derived")
    assert (product.basis, product.notes) == ("estimate", ("rough", "printed"))
    assert product.substituted == "2 · 3"
    assert [step.name for step in product.steps()] == ["a", "b", "c"]


def test_a_result_is_a_float_that_survives_copying():
    load = Result(1100, "N", name="preload", inputs=[Result(1, "mm")], source="a table")
    assert json.dumps(load) == "1100.0"
    assert f"{load:.1f} or {load}" == "1100.0 or 1 100 N"
    for twin in (copy.deepcopy(load), pickle.loads(pickle.dumps(load))):
        assert (twin, twin.unit, twin.source, twin.inputs[0].unit) == (1100, "N", "a table", "mm")


def test_text_stays_text_in_the_working():
    tag = "<script>"
    result = Result(1, tag, name=tag, symbol=tag, formula=tag, source=tag, notes=[tag])
    assert tag not in result._repr_html_() + Check(tag, result, result)._repr_html_()


def test_checks():
    over = Check("speed", Result(10_000), Result(8000))
    assert (over.margin, over.verdict, bool(over)) == (pytest.approx(-0.2), "fail", False)
    assert Check("speed", Result(0), Result(8000)).passed
    assert Check("speed", Result(0.1 + 0.2), Result(0.3)).passed


def test_a_check_takes_plain_numbers_but_not_junk():
    assert "7 000" in repr(Check("speed", 7000, 8750))
    for junk in (None, "fast", float("nan"), Result(float("nan"))):
        with pytest.raises(InputError, match="limit"):
            Check("speed", 7000, junk)


@pytest.mark.parametrize(
    ("limit", "words"),
    [
        (1001.1, "margin under 1 %"),
        (999, "short by under 1 %"),
        (1037, "margin +4 %"),
        (2234, "margin +120 %"),
    ],
)
def test_the_margin_of_an_estimate_is_as_rough_as_the_estimate(limit, words):
    assert Check("life", Result(1000), Result(limit, basis="estimate")).margin_text == words
