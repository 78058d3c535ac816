"""The drawings of the first chapters obey the statics that they teach."""

import math

import pytest

from handbook_lib import lookup
from handbook_lib.calculators.figures import profile
from handbook_lib.calculators.figures.arrangements import mounted_pair
from handbook_lib.calculators.figures.principles import _USES, _row, _slant
from handbook_lib.calculators.figures.spindle import (
    _END_CAP,
    _HOUSING,
    _INNER_SPACER,
    _NUT,
    _OUTER_SPACER,
    _REAR_COVER,
    _REAR_NUT,
    _ROWS,
    _SHAFT,
)


def face(part, height):
    """The radii between which a part of the spindle has a face at this height."""
    radii = [r for r, z in part if z == height]
    return min(radii), max(radii)


def test_each_ring_of_the_front_pair_is_clamped_and_touches_no_other_part():
    (code, low, first), (_, upper, second) = _ROWS[:2]
    row = profile(lookup(code).bearing)
    assert (first, second) == (1, -1)  # back-to-back, with the cut's thrust on the nose bearing
    faces = low, low + row.width, upper, upper + row.width
    inner = _SHAFT, _INNER_SPACER, _INNER_SPACER, _NUT
    outer = _END_CAP, _OUTER_SPACER, _OUTER_SPACER, _HOUSING
    for height, turning, standing in zip(faces, inner, outer, strict=True):
        assert face(turning, height)[0] == row.bore
        assert face(turning, height)[1] < row.pitch < face(standing, height)[0]
        assert face(standing, height)[1] == row.outside


def test_the_rear_pair_is_clamped_on_the_shaft_and_free_in_the_housing():
    (code, low, _), (_, upper, _) = _ROWS[2:]
    row = profile(lookup(code).bearing)
    high = upper + row.width
    assert face(_SHAFT, low)[0] == face(_REAR_NUT, high)[0] == row.bore
    assert not any(low - 5 < z < high + 5 for _, z in [*_HOUSING, *_REAR_COVER])


def test_the_tool_taper_is_7_in_24():
    (large, low), (small, high) = _SHAFT[0], _SHAFT[-1]
    assert 2 * (large - small) / (high - low) == pytest.approx(7 / 24, rel=0.01)


@pytest.mark.parametrize("angle", _USES)
def test_a_ball_touches_within_its_raceway_and_pushes_along_its_load_line(angle):
    row = _row(angle)
    assert row.outer_shoulder - row.pitch < row.ball * math.cos(math.radians(angle))
    axial = round(100 * math.sin(math.radians(angle)))
    assert f">axial {axial} N<" in _slant(angle).svg().replace("\xa0", " ")


@pytest.mark.parametrize(("symbols", "spread"), [("<>", 62), ("><", 22)])
def test_the_load_centres_of_a_mounted_pair_follow_from_snrs_table(symbols, spread):
    # SNR puts each 31 mm from the back of a ring that is 20 mm wide.
    assert f">{spread} mm<" in mounted_pair(symbols).svg().replace("\xa0", " ")
