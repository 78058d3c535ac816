"""The plates of the atlas and the practice spectra show what the physics asks for."""

from itertools import pairwise

import pytest

from handbook_lib import lookup
from handbook_lib.calculators.figures._rings import HIGH_SHOULDER, LOW_SHOULDER, depth
from handbook_lib.calculators.figures.spectrum import peaks
from handbook_lib.calculators.figures.tracks import edges
from handbook_lib.methods.vibration import defect_frequencies


def swellings(kind):
    widths = [round(high - low, 6) for low, high in edges(kind, True)[:-1]]
    after = [*widths[1:], widths[0]]
    return sum(widths[at - 1] < width > after[at] for at, width in enumerate(widths))


def test_the_standing_ring_swells_once_under_a_radial_load_and_twice_in_an_oval_seat():
    assert [swellings(kind) for kind in ("normal", "thrust", "radial", "oval")] == [0, 0, 1, 2]


@pytest.mark.parametrize("kind", ["normal", "thrust", "radial", "misaligned", "oval"])
def test_the_turning_ring_has_one_even_track_that_spans_every_contact(kind):
    ((first, last),) = set(edges(kind, False))
    assert all(first <= low < high <= last for low, high in edges(kind, True))
    assert LOW_SHOULDER < first < last < HIGH_SHOULDER


def test_thrust_climbs_the_high_shoulder_and_reversed_thrust_the_low_one():
    tops = [edges(kind, True)[0][1] for kind in ("normal", "thrust", "shoulder")]
    assert tops[0] < tops[1] < tops[2] == HIGH_SHOULDER
    assert edges("reversed", True)[0][0] == LOW_SHOULDER
    assert depth(30, True) > depth(-30, True) == depth(30, False) == 0


@pytest.mark.parametrize(("part", "spacing"), [("inner ring", 100), ("ball", 44.04)])
def test_sidebands_are_spaced_at_the_rate_of_what_carries_the_flaw(part, spacing):
    # The cage turns at 50 × (1 − 11.11 cos 15° / 90) Hz.
    family = [hertz for hertz, _ in peaks(defect_frequencies(lookup("7014 CV"), 6000), part)[2:7]]
    assert [b - a for a, b in pairwise(family)] == pytest.approx([spacing] * 4, abs=0.01)
