"""Stand-ins keep the size, the angle and the ball material, and state what else differs."""

import math
import random

import pytest

from handbook_lib import Bearing, BearingSet, InputError, bearings, decode, equivalents, lookup
from handbook_lib.methods import preload
from handbook_lib.methods._pair import pair_classes

FOREIGN = [
    "B7014-C-T-P4S-UL",
    "HCB71914-E-T-P4S-UL",
    "XCS7010-C-T-P4S-DUL",
    "HC7008-E-DLR-T-P4S-UL",
    "7014A5TYNSULP4",
    "7206CSN24TRDULP2",
    "70BNR10STYNSULP4",
    "S7014 CE/HCP4A",
    "7220 ACD/P4A",
]


def names(code):
    return [bearing.designation for bearing in equivalents(code)]


def test_angle_and_balls_are_never_passed_off():
    own = random.Random(4).sample([b.designation for b in bearings()], 120)
    for code in [*FOREIGN, *own, "CH 7014 CV", "VEX 70 /NS 9CE3"]:
        d, found = decode(code), equivalents(code)
        assert found or code in own
        assert len({(b.outside_diameter, b.width) for b in found}) <= 1
        for bearing in found:
            assert isinstance(bearing, Bearing)
            assert (bearing.bore, bearing.hybrid) == (d.bore, d.hybrid)
            assert abs(bearing.contact_angle - d.contact_angle) <= 2
            stated = any("contact angle" in words for words in bearing.differences)
            assert stated == (bearing.contact_angle != d.contact_angle)
            same = lookup(bearing.designation, source=bearing.source).bearing
            for name in ("designation", "hybrid", "sealed", "oil_holes", "dynamic_rating"):
                assert getattr(same, name) == getattr(bearing, name)


def test_the_envelope_is_that_of_iso_15():
    sizes = {"B7014-C": (110, 20), "7914C": (100, 16), "7214 CD": (125, 24), "B71814-C": (90, 10)}
    for code, size in sizes.items():
        assert {(b.outside_diameter, b.width) for b in equivalents(code)} == {size}


def test_the_closest_design_comes_first():
    assert names("7014 CD/P4A")[0] == "EX 70 7CE1"
    assert names("71914 ACE/HCP4A")[0] == "VEB 70 /NS 7CE3"
    assert names("HSS7014-C-T-P4S-UL")[0] == "S7014 CB/P4A"
    assert names("XCB7014-E-T-P4S-UL")[0] == "N 7014 HV"
    assert names("B7014-C-T-P4S-UL")[-1].startswith(("ML 7014", "KH 6014"))


def test_a_bearing_of_the_book_is_not_its_own_equivalent():
    assert "7014 HV" not in names("7014 HV DB J84")
    assert "EX 70 7CE3" in names("7014 HV DB J84")
    assert names("BSA 207 CGA") == ["BS 235"]


def test_differences_are_stated():
    found = {b.designation: " ".join(b.differences) for b in equivalents("MLE 7014 HV")}
    assert "open, not sealed" in found["7014 HV"]
    assert "larger balls" in found["7014 HV"]
    assert "higher" in found["7014 HV"]
    assert "sealed" not in found["S7014 ACB/P4A"]


def test_nothing_stands_in_for_30_degrees():
    found = equivalents("7014ATYNSULP4")
    assert found == []
    assert "not equivalent" in found._repr_html_()


def test_an_equivalent_makes_a_set_and_the_list_a_table():
    found = equivalents("7014 HV U J84")
    assert BearingSet(found[0], "<>", preload="light").count == 2
    assert found._repr_html_().count("<tr>") == len(found) + 1


@pytest.mark.parametrize("code", ["EX 70", "EX80 7CE3 T / EX 75 7CE1 DL"])
def test_the_code_must_name_one_bearing(code):
    with pytest.raises(InputError):
        equivalents(code)


SETS = [
    "7012 HV DB J84",
    "7010 CV Q16 J74",
    "VEX 45 /NS 7CE1 DDM",
    "71810 CD/P4DFB",
    "B7008-E-T-P4S-DUL",
    "HCB71910-C-T-P4S-UM",
    "BSA 206 CGB as DB",
    "FBSA 206/QBC",
]


@pytest.mark.parametrize("code", SETS)
def test_a_replacement_is_a_whole_set_in_the_class_nearest_in_newtons(code):
    def mounted(text, **options):
        s = lookup(text, **options)
        return lookup(text, arrangement="<>", **options) if s.count == 1 else s

    old, offers = mounted(code), equivalents(code)
    assert offers
    for offer in offers:
        new = mounted(offer.order, source=offer.source)
        assert (new.arrangement, new.bearing.designation) == (old.arrangement, offer.designation)
        assert preload.built_in(new) == offer.preload
        miss = abs(math.log(offer.preload / preload.built_in(old)))
        for name in pair_classes(new.bearing):
            other = preload.built_in(new.with_preload(name))
            assert miss <= abs(math.log(other / preload.built_in(old))) + 1e-9
        assert miss < 0.005 or any(words.startswith("preload") for words in offer.differences)


def test_an_estimated_figure_of_a_replacement_is_not_given_as_a_fact():
    (fag,) = (b for b in equivalents("7014 HV DB J84") if b.series == "B70")
    (speed,) = (words for words in fag.differences if words.startswith("speed"))
    assert "about" in speed  # FAG's tables have no speed factor for a pair
    assert "%" not in speed


def test_a_class_of_one_makers_own_is_compared_too():
    # GMN's UP runs as truly as ISO class 2, and P4 does not.
    offers = [b for b in equivalents("GMN S 6014 C TA UP DUL") if b.precision in ("P4", "ABEC 7")]
    assert offers
    assert all(any("not UP" in words for words in b.differences) for b in offers)
