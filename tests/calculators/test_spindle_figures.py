"""The drawings of spindles and rollers show what the mechanics gives."""

import pytest

from handbook_lib.calculators.figures.lever import OVERHANG, SPRINGS, sag
from handbook_lib.mechanics import Shaft


@pytest.mark.parametrize("span", [80, 250, 600])
def test_the_bent_shaft_is_the_line_of_the_beam_model(span):
    springs = [(OVERHANG, SPRINGS[0]), (OVERHANG + span, SPRINGS[1])]
    line = Shaft([(OVERHANG + span, 70, 35)], springs).deflection_line(1000)
    drawn = [sum(sag(x, span)) for x in line.positions]
    assert drawn == pytest.approx(line.deflections, abs=1e-3)


def test_at_each_set_only_its_own_spring_gives():
    # With the overhang half the span, the sets carry 1.5 and −0.5 times the 1 000 N.
    assert sag(OVERHANG, 200) == pytest.approx((1500 / 500, 0))
    assert sag(OVERHANG + 200, 200) == pytest.approx((-500 / 300, 0))
