"""The drawings of bearings obey the geometry and the statics."""

import math

import pytest

from handbook_lib import BearingSet, InputError, bearings, lookup
from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures import bearing_section, draw_set, profile, set_drawing
from handbook_lib.calculators.figures._section import _ring
from handbook_lib.catalogue.bearing import record

BEARING = lookup("7014 HV").bearing


def test_every_catalogue_row_has_a_possible_section():
    for bearing in bearings():
        row = profile(bearing)
        assert row.bore < row.inner_relief <= row.inner_shoulder + 1e-9, bearing
        assert row.pitch - row.ball < row.inner_shoulder < row.pitch, bearing
        assert row.pitch < row.outer_shoulder < row.pitch + row.ball < row.outside, bearing
        assert row.outer_shoulder <= row.outer_relief < row.outside, bearing
        assert 2 * row.ball < row.width, bearing


def test_the_load_centre_is_where_snr_prints_it():
    (placed,) = draw_set(Canvas(""), BEARING)
    printed = record(BEARING).row.number("load_centre")
    assert placed.right - placed.load_centre[0] == pytest.approx(printed, abs=0.5)


def test_back_to_back_load_lines_diverge_towards_the_axis():
    back, face = (draw_set(Canvas(""), BearingSet(BEARING, a), spacer=30) for a in ("<>", "><"))
    reach = 45 * math.tan(math.radians(25))
    assert back[1].load_centre[0] - back[0].load_centre[0] == pytest.approx(50 + 2 * reach)
    assert face[1].load_centre[0] - face[0].load_centre[0] == pytest.approx(50 - 2 * reach)


def test_the_load_line_ends_in_the_outer_rings_thick_side():
    (placed,) = draw_set(Canvas(""), BEARING)
    row = placed.profile
    ring = _ring(row, 10, row.outer_shoulder - row.pitch, row.outer_relief - row.pitch)
    lowest = {side: min(y for x, y in ring if x == side * 10) for side in (-1, 1)}
    assert lowest[1] < lowest[-1]
    assert placed.load_line()[0][0] > placed.ball[0]


def test_a_guessed_ball_is_called_schematic():
    assert "schematic" not in bearing_section(BEARING).title
    assert "schematic" in bearing_section(lookup("71810 CD/P4").bearing).title
    assert "D_w" not in bearing_section(lookup("71810 CD/P4").bearing).svg()


@pytest.mark.parametrize("arrangement", ["<", "<<", "<>", ">><", "<<<>>"])
def test_one_ball_above_and_below_for_each_bearing(arrangement):
    s = BearingSet(BEARING, arrangement)
    svg = set_drawing(s, spacer=10, v_mark=True, load_centres=False).svg()
    assert svg.count("<circle") == 2 * len(arrangement)


def test_bad_input_is_named():
    for arguments in ({"spacer": -1}, {"highlight": "middle"}):
        with pytest.raises(InputError, match=next(iter(arguments))):
            set_drawing(BEARING, **arguments)
    with pytest.raises(InputError, match="lookup"):
        bearing_section("7014 HV")


def test_no_spindle_bearing_is_drawn_with_a_deep_groove():
    for row in (profile(bearing) for bearing in bearings() if bearing.contact_angle <= 45):
        assert row.outer_relief - row.pitch > 0.89 * row.ball
