"""The drawings of a ball's contacts and of the heat loop show what the physics demands."""

import math
import re

import pytest

from handbook_lib import lookup
from handbook_lib.calculators import find
from handbook_lib.calculators.figures import ball_contact, heat_loop, running_preload
from handbook_lib.calculators.figures.ball_contact import Contact, Groove
from handbook_lib.calculators.figures.heat_loop import Loop
from handbook_lib.calculators.figures.running_preload import Flung

BEARING = lookup("7012 CV").bearing
# A groove half as deep as its radius ends at 60°.
GROOVE = Groove(radius=4, depth=2, ball_radius=3.85)


def arrows(svg):
    """The shafts of the thick arrows as (tail, end), with y upwards."""
    shafts = re.findall(r'<path d="M([^ "]+) ([^ "]+)" stroke="[^"]+" stroke-width="3"', svg)
    ends = [[point.split(",") for point in shaft] for shaft in shafts]
    return [[complex(float(x), -float(y)) for x, y in shaft] for shaft in ends]


def test_an_ellipse_is_cut_off_only_once_it_passes_the_edge():
    assert GROOVE.edge == pytest.approx(60)
    length = 4 * math.radians(40)
    for angle, cut in ((39, False), (41, True)):
        contact = Contact(1000, angle, length, 0.3, 2000)
        assert GROOVE.span(contact) == pytest.approx((angle - 20, angle + 20))
        assert ("cut off" in ball_contact.ride_over_shoulder("", GROOVE, [contact]).svg()) == cut


def test_the_forces_on_a_flung_ball_close_their_triangle():
    inner = 150 * complex(math.sin(math.radians(21)), math.cos(math.radians(21)))
    outer = inner + 100j
    angle = math.degrees(math.atan2(outer.real, outer.imag))
    ball = Flung(150, 21, abs(outer), angle, 100, 200, 600, 1100)
    shafts = [
        end - tail
        for tail, end in arrows(running_preload.flung_ball("", BEARING, ball, ball).svg())
    ]
    head = 0.8 * (7 + 2.2 * 3)  # px by which a shaft stops short of its tip
    forces = [shaft * (1 + head / abs(shaft)) for shaft in shafts]
    assert len(forces) == 3
    assert abs(sum(forces)) < 0.5
    assert forces[-1].imag > 50  # the centrifugal force points away from the shaft


def test_each_part_of_the_warm_pair_has_the_colour_of_its_temperature():
    loop = Loop(40, 45, 56, 58, 52, 200, 13, 11, 1500)
    svg = heat_loop.heat_loop("", BEARING, 10_000, loop, loop).svg()
    assert [svg.count(heat_loop.tint(warmth)) for warmth in loop[:5]] == [1, 2, 2, 2, 1]
    assert heat_loop.tint(400) == heat_loop.tint(150)
    assert heat_loop.tint(-10) == heat_loop.tint(20)


def test_a_runaway_shows_no_temperatures():
    loop = Loop(40, 45, 56, 58, 52, 200, 13, 11, 1500)
    svg = heat_loop.heat_loop("", BEARING, 30_000, None, loop).svg()
    assert svg.count("still rising") == 4
    assert not re.search(r"\d °C", svg)


def test_the_form_gives_each_warning_once_and_says_of_which_bearing():
    notes = find("preload-at-speed").run({"speed": "45000"}).answer.notes
    (warning,) = (note for note in notes if "SNR expects no fatigue" in note)
    assert warning.startswith("Bearings 1 and 2:")


def test_the_form_takes_a_preload_class():
    answer = find("preload-at-speed").run({"preload": "medium"}).answer
    same = find("preload-at-speed").run({"designation": "7012 CV DB J84"}).answer
    assert answer.results[0] == same.results[0]
