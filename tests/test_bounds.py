"""The range of an estimate, and how it reaches what rests on it."""

import copy
import math
import pickle

import pytest
from hypothesis import given as for_all
from hypothesis import settings
from hypothesis import strategies as st

from handbook_lib import Check, InputError, Result
from handbook_lib._base.bounds import Follows, Spread
from handbook_lib._render.display import Table
from handbook_lib.result import given

RATING = Result(100, "N", name="rating", symbol="C", bounds=(80, 125))
LOAD = Result(10, "N", name="load", symbol="P", bounds=(5, 20))


def test_a_figure_without_a_bounded_estimate_has_no_bounds():
    rough = Result(32.654, "N", symbol="x", basis="estimate")
    assert Result(2 * rough, formula="2 · x", inputs=[rough]).bounds is None
    assert (Result(5).bounds, str(rough)) == (None, "about 33 N")


def test_bounds_make_an_estimate_and_survive_every_copy():
    life = Result(1e6, formula="C³", inputs=[RATING])
    solved = Result(5, inputs=[RATING], bounds=Follows(lambda rating: rating**3))
    for result, bounds in (
        (RATING, (80, 125)),
        (life, (80**3, 125**3)),
        (solved, (2.56, 9.765625)),
    ):
        copies = [result.named("a", "b"), given("x", result, "", "x"), copy.deepcopy(result)]
        for same in (result, *copies, copy.copy(result), pickle.loads(pickle.dumps(result))):
            assert (same.basis, same.bounds) == ("estimate", pytest.approx(bounds))


def test_independent_estimates_add_in_quadrature():
    spread = math.exp(3 * math.hypot(math.log(1.25), math.log(2)))
    life = Result(1000, formula="(C / P)^3", inputs=[RATING, LOAD])
    assert life.bounds == pytest.approx((1000 / spread, 1000 * spread))


def test_an_estimate_cancels_against_itself_and_against_one_of_the_same_cause():
    assert Result(1, formula="C / x", inputs=[RATING, RATING.named("y", "x")]).bounds is None
    light = Result(10, symbol="a", bounds=Spread(5, 20, "classes"))
    heavy = Result(30, symbol="b", bounds=Spread(15, 60, "classes"))
    assert Result(20, formula="b − a", inputs=[light, heavy]).bounds == pytest.approx((10, 40))


@pytest.mark.parametrize("formula", ["", "C + 1", "__import__('os')", "C.real / 2", "9^9^9^9", "("])
def test_a_step_that_hides_the_range_says_so(formula):
    hidden = Result(50, "h", symbol="L", formula=formula, inputs=[RATING])
    later = Result(100, "h", formula="2 · L", inputs=[hidden])
    assert (later.bounds, str(later)) == (None, "about 100 h (range not known)")


def test_an_estimate_restated_is_still_that_estimate():
    again = Result(RATING, "N", name="the rating again", basis="derived")
    assert (again.basis, again.bounds) == ("estimate", (80, 125))


def test_a_life_without_load_at_one_end_is_unbounded_there_and_drops_out_of_the_sets():
    load = Result(10, symbol="P", bounds=(0, 20))
    life = Result(8, symbol="L", formula="(20 / P)^3", inputs=[load])
    both = Result(4, formula="1 / (1 / 8 + 1 / L)", inputs=[life])
    assert (life.bounds, both.bounds) == ((1, math.inf), pytest.approx((8 / 9, 8)))


def test_a_step_may_say_what_it_follows():
    assert Result(7, inputs=[LOAD], bounds=Follows("1 / P")).bounds == pytest.approx((3.5, 14))
    assert str(Result(7.123, inputs=[LOAD], bounds=Follows("1"))) == "7.123"


@pytest.mark.parametrize("bounds", [(6, 7), (7, 3), (1,), "ab", (1, math.nan), 4])
def test_bad_bounds_are_refused(bounds):
    with pytest.raises(InputError, match="bounds is"):
        Result(5, bounds=bounds)


def test_the_range_is_shown_in_text_folds_and_tables():
    stiffness = Result(32.65, "N/µm", name="stiffness", bounds=(28.9, 37.2))
    assert f"{stiffness}" == "about 33 N/µm (29 to 37)"
    assert "about&nbsp;33&nbsp;N/µm (29&nbsp;to&nbsp;37)" in stiffness._repr_html_()
    html = Table(["k"], [[stiffness]])._repr_html_()
    assert "about 33 (29 to 37)" in html
    assert "≈" not in html
    assert str(Result(22.14, "mm", bounds=(21.9, 22.4))) == "about 22.1 mm (21.9 to 22.4)"


@pytest.mark.parametrize(
    ("demand", "passed", "doubt"),
    [(70, True, ""), (90, True, "may fail"), (110, False, "may pass"), (130, False, "")],
)
def test_a_check_says_when_its_verdict_does_not_hold_over_the_range(demand, passed, doubt):
    check = Check("load", Result(demand, "N"), RATING)
    assert check.passed is passed
    table = Table(["check"], [[check]])._repr_html_()
    for text in (repr(check), check._repr_html_(), table, " ".join(check.notes)):
        assert (doubt in text) if doubt else ("may " not in text)


@settings(derandomize=True, max_examples=50, deadline=None)
@for_all(st.floats(-3, 3), st.floats(-50, 50))
def test_the_range_holds_the_value(power, offset):
    inputs = [RATING, LOAD, Result(power, symbol="m"), Result(offset, symbol="a")]
    result = Result(RATING**power - LOAD + offset, formula="C^m − P + a", inputs=inputs)
    assert result.bounds[0] <= result <= result.bounds[1]
