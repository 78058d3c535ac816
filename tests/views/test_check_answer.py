"""The check that a trainee runs on an answer."""

import math
import random

import pytest

from handbook_lib import InputError, Result
from handbook_lib.views import check_answer
from handbook_lib.views._answers import answer_key


def marked(answer, expected, unit):
    return check_answer(answer, unit, key=answer_key(Result(expected, unit)))


@pytest.mark.parametrize(
    ("answer", "expected", "unit"),
    [
        (2.83 * 1100, 2**1.5 * 1100, "N"),  # the makers' rounded factor
        (4300, 4245, "N"),
        (1.1, 1.143, "µm"),  # two figures
        (-2, -2, "µm"),
        (0, 0, "µm"),
        (25, 25, ""),
        ("424,5 daN", 4245, "N"),
        ("0.0227 mm", 22.72, "µm"),
        (Result(4.245, "kN"), 4245, "N"),
    ],
)
def test_a_fair_hand_calculation_is_right(answer, expected, unit):
    found = marked(answer, expected, unit)
    assert found
    assert found.verdict == "right"


@pytest.mark.parametrize(
    ("answer", "expected", "unit", "words"),
    [
        (424, 4245, "N", "looks like daN, not N: 1 daN is 10 N"),
        (4.25, 4245, "N", "looks like kN"),
        (954, 4245, "N", "looks like lbf"),
        (42450, 4245, "N", "10 times too large"),
        (0.0227, 22.72, "µm", "looks like mm, not µm: 1 mm is 1 000 µm"),
        (44120, 44.12, "mm", "looks like µm, not mm: 1 mm is 1 000 µm"),
        (22.72 * 10 ** (2 / 3), 22.72, "µm", "formula that takes daN"),
        (6.8, 68.15, "N/µm", "daN/µm"),
        (92880, 92.88, "N·m", "N·mm"),
        (0.449, 44.94, "%", "per cent"),
        (2833 * 60, 2833, "Hz", "60 times too large"),
        (20.7, 20700, "h", "1 000 times too small"),
        (0.1338, 8.027, "min", "looks like h"),
    ],
)
def test_a_slip_of_units_is_named(answer, expected, unit, words):
    found = marked(answer, expected, unit)
    assert not found
    assert found.verdict == "unit"
    assert words in found.message


@pytest.mark.parametrize(
    ("answer", "expected", "unit", "words"),
    [
        (4400, 4245, "N", "within 10 %"),
        (24, 25, "", "within 10 %"),
        (2, -2, "µm", "sign"),
        (3000, 4245, "N", "not the answer"),
        (0, 4245, "N", "not the answer"),
        (1, 0, "µm", "not the answer"),
        (Result(4245, "h"), 4245, "N", "That is in h"),
    ],
)
def test_a_wrong_answer_is_wrong_and_learns_no_figure(answer, expected, unit, words):
    found = marked(answer, expected, unit)
    assert found.verdict == "wrong"
    assert words in found.message
    assert "4 245" not in found.message + found._repr_html_()


@pytest.mark.parametrize("answer", [None, ...])
def test_an_open_exercise_runs(answer):
    assert marked(answer, 4245, "N").verdict == "unanswered"


@pytest.mark.parametrize("answer", [math.nan, math.inf, "much", "5 mm", [1], True])
def test_what_is_not_a_figure_is_refused(answer):
    with pytest.raises(InputError, match="answer"):
        marked(answer, 4245, "N")


def test_a_changed_key_or_unit_is_refused():
    key = answer_key(Result(4245, "N"))
    for unit, changed in [("kN", key), ("N", key[:-2]), ("N", key[::-1]), ("N", "x"), ("N", None)]:
        with pytest.raises(InputError, match="key"):
            check_answer(4245, unit, key=changed)


def test_the_tolerance_is_the_same_at_any_size():
    draw = random.Random(6)
    for _ in range(300):
        expected = draw.choice([-1, 1]) * 10 ** draw.uniform(-4, 8)
        assert marked(expected * draw.uniform(0.981, 1.019), expected, "N")
        assert not marked(expected * draw.uniform(1.06, 8), expected, "N")
        assert marked(expected / 10, expected, "N").verdict == "unit"


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [("b", "right"), (" (B) ", "right"), ("a", "wrong"), (None, "unanswered"), (98, "unanswered")],
)
def test_a_question_of_judgement_takes_a_letter(answer, verdict):
    assert check_answer(answer, "letter", key=answer_key("b")).verdict == verdict
