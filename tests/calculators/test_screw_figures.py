"""The drawings of screw supports, feed axes and the spindle's lever obey their physics."""

import re

import pytest

from handbook_lib import bearings, lookup
from handbook_lib.calculators.figures import screw_supports, selection
from handbook_lib.calculators.figures.screw_drive import support_section, warming
from handbook_lib.methods.screw_drive import Axis


@pytest.mark.parametrize("code", ["BEAS 030062-2RS", "BEAM 030080-2RS"])
def test_the_rows_of_a_double_bearing_lie_inside_it_and_give_skfs_load_centres(code):
    x, radius = screw_supports.row_centre(lookup(code).bearing)
    assert 2 * (x + radius * 3**0.5) == pytest.approx(93)  # 60°; SKF prints a = 93 mm
    assert x == pytest.approx(28 / 4, abs=0.5)
    assert radius == pytest.approx((30 + 62) / 4, abs=0.5)


@pytest.mark.parametrize("layout", ["<>", "><", "<<>>", "<<"])
def test_any_set_of_screw_bearings_can_be_drawn_built_in(layout):
    found = sorted(bearings(source="skf-screw-drives", kind="screw"), key=lambda b: b.bore)
    for bearing in (found[0], found[-1]):
        svg = support_section(lookup(bearing.designation, arrangement=layout)).svg()
        assert "lock nut" in svg
        assert "nan" not in re.findall("[a-z]+", svg)


def test_a_warm_screw_grows_or_pushes_and_a_stretched_one_relaxes():
    pair = lookup("BSA 206 CGA", arrangement="DB")
    sizes = {"root_diameter": 34, "lead": 10, "length": 1000, "stroke": 500, "nut_stiffness": 900}
    html = warming(Axis(support=pair, ends="fixed-fixed", pretension=4000, **sizes))._repr_html_()
    assert re.findall(r"grows by (\d+)", html) == [str(12 * rise) for rise in range(1, 7)]
    pulls = [float(force) for force in re.findall(r"pulls with ([\d.]+)", html)]
    assert pulls[0] == 4
    assert pulls == sorted(pulls, reverse=True)
    # Between rigid ends, 6 K would give E·A·α·ΔT = 13.5 kN.
    assert 6 < max(map(float, re.findall(r"pushes with ([\d.]+)", html))) < 13.5


def test_the_forces_on_the_lever_balance():
    forces = selection.forces()
    assert sum(size for _, size in forces) == pytest.approx(0)
    assert sum(x * size for x, size in forces) == pytest.approx(0)
