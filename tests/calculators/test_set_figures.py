"""The physics that the drawings of preload, speed and life rest on."""

import math
import re

import pytest

from handbook_lib import lookup
from handbook_lib.calculators.figures import flung_ball, preloading, raceway_loads, spacers

PAIR = lookup("7014 HV DB J84")


def test_the_forces_on_the_shaft_balance_and_follow_the_deflections():
    for stage in preloading.stages(PAIR):
        assert stage.forces[0] - stage.forces[1] == pytest.approx(stage.push, abs=1e-6)
        by_hertz = [1100 * (max(each, 0) / stage.settled) ** 1.5 for each in stage.squeezed]
        assert list(stage.forces) == pytest.approx(by_hertz, abs=1e-3)


def test_the_nut_closes_the_gap_before_the_push_lifts_a_bearing_off():
    stages = preloading.stages(PAIR)
    by_snr = 2 * 0.49 * 110 ** (2 / 3)  # its deflection constant and preload, in daN
    assert stages[0].gap == pytest.approx(by_snr, rel=0.07)
    assert all(stage.gap < 1e-9 for stage in stages if stage.push)
    (lifted,) = (stage for stage in stages if stage.words.startswith("Lift-off"))
    assert lifted.push == pytest.approx(2.83 * 1100)
    assert all((stage.forces[1] > 0) == (stage.push < lifted.push) for stage in stages[1:])


def test_the_slider_is_light_enough_to_store():
    assert len(preloading.preloading(PAIR)._repr_html_()) < 170_000


def test_the_spacers_to_shorten_are_those_of_skfs_table_6():
    svg = spacers.which_spacer(PAIR.bearing).svg()
    words = re.findall(r">(Back-to-back|Face-to-face|shorten the \w+|For \w+)[^<]*</text>", svg)
    assert words == [
        *("Back-to-back", "shorten the inner", "For more", "shorten the outer", "For less"),
        *("Face-to-face", "shorten the outer", "For more", "shorten the inner", "For less"),
    ]


def test_a_flung_ball_is_in_balance_with_its_inner_angle_opened():
    nominal = math.radians(25)
    ball = flung_ball.Ball.at(nominal, math.radians(14))
    outer, inner = ball.outer_angle, ball.inner_angle
    assert inner > nominal
    assert ball.outer_load * math.sin(outer) == pytest.approx(ball.inner_load * math.sin(inner))
    assert ball.outer_load * math.cos(outer) == pytest.approx(
        ball.inner_load * math.cos(inner) + ball.centrifugal_force
    )
    assert flung_ball.Ball.at(nominal, nominal).centrifugal_force == pytest.approx(0, abs=1e-9)


def test_ball_loads_meet_stribecks_figure_and_are_least_at_a_light_preload():
    def heaviest(squeeze):
        return max(raceway_loads.ball_loads(squeeze, raceway_loads.shift_under(5, squeeze)))

    assert heaviest(0) == pytest.approx(4.37 * 5 / 16, rel=0.01)
    assert heaviest(-3) > heaviest(0.5) < heaviest(1.25)
