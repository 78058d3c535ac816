"""Preload against the makers' printed figures and against the balance of forces."""

import random
import statistics
from dataclasses import replace

import pytest

from handbook_lib import BearingSet, InputError, NoDataError, bearings, lookup
from handbook_lib.methods import preload


def near(value, rel=0.005):
    return pytest.approx(value, rel=rel)


@pytest.mark.parametrize(
    ("code", "built_in", "mounted"),
    [
        ("7014 HV DB J84", 1100, None),
        ("7014 HV Q16 J84", 1496, None),
        ("7014 HV Q21 J84", 2200, None),
        ("71810 CD/P4TBTA", 54, 70.2),
        ("71810 CD/P4TBTL", 40, 52),
        ("71810 CD/P4QBTB", 1.6 * 120, 1.3 * 1.09 * 1.6 * 120),
        ("71810 ACD/P4DBA", 60, 75.7),
        ("71810 ACD/HCP4DBC", 360, 1.3 * 0.97 * 1.17 * 1.02 * 360),
        ("S7014 ACB/HCP4ADBB", 220, 224.4),
        ("HX70 /S/NS 7CE3 DDM", 220, 224.4),
        ("EX 70 7CE1 DDL", 270, None),
        ("EX 70 7CE1 TDL", 270, None),
        ("EX 70 7CE1 TDTL", 540, None),
        ("FBSA 207/QBC", 5900, None),
        ("BEAS 020052-2RS", 1650, None),
    ],
)
def test_published_preloads(code, built_in, mounted, check_working):
    s = lookup(code)
    assert preload.built_in(s) == near(built_in)
    check_working(preload.built_in(s))
    if mounted:
        assert preload.mounted(s) == near(mounted)
        check_working(preload.mounted(s))
    else:
        with pytest.raises(NoDataError, match="ratio of mounted"):
            preload.mounted(s)
        assert preload.mounted(s, factor=1.2) == near(1.2 * built_in)


def test_universal_snfa_triple_has_more_preload_than_a_matched_one():
    assert preload.built_in(lookup("EX 70 7CE1 UL", arrangement="<<>")) == near(1.35 * 270)


def test_an_unpublished_set_factor_is_derived_and_says_so():
    load = preload.built_in(lookup("71818 ACD/P4PBCB"))
    # Three against two: the deflections at F/3 and F/2 fill the gap of two bearings at 555 N.
    assert (load / 3) ** (2 / 3) + (load / 2) ** (2 / 3) == near(2 * 555 ** (2 / 3), 1e-9)
    assert load.basis == "derived"
    assert load.notes


def test_an_erratum_is_used_and_noted():
    load = preload.built_in(lookup("ML 71914 HV DB J84S"))
    assert load == near(410)
    assert any("265" in note for note in load.notes)


def test_a_mixed_set_by_class_is_an_estimate():
    assert preload.built_in(lookup("EX80 7CE3 T / EX 75 7CE1 DL")).basis == "estimate"


@pytest.mark.parametrize(
    ("code", "forward", "reverse"),
    [
        ("7014 HV DB J84", 3113, 3113),
        ("7014 HV Q16 J84", 6226, 2.08 * 1496),
        ("7014 HV Q21 J84", 6226, 6226),
        ("EX 70 7CE1 TDL", 4.16 * 270, 2.08 * 270),
        ("BEAS 020052-2RS", 2.8 * 1650, 2.8 * 1650),
    ],
)
def test_published_lift_off(code, forward, reverse, check_working):
    s = lookup(code)
    for found, expected in (
        (preload.lift_off(s), forward),
        (preload.lift_off(s, reverse=True), reverse),
    ):
        assert found == near(expected)
        check_working(found)


@pytest.mark.parametrize(
    ("arrangement", "forward", "reverse"),
    [("<>", 5.9, 1.75), ("<<>", 9.85, 1.45), ("<<>>", 5.9, 1.75), ("<<<>", 13.66, 1.33)],
)
def test_the_law_gives_snfas_factors_for_mixed_angles(arrangement, forward, reverse):
    # SNR's bearings have no table of these, so this tests the derivation.
    steep, flat = lookup("7014 HV").bearing, lookup("7014 CV").bearing
    s = BearingSet(steep, arrangement, preload=1000, opposing=flat)
    assert preload.lift_off(s) == near(1000 * forward, 0.006)
    assert preload.lift_off(s, reverse=True) == near(1000 * reverse, 0.015)
    assert preload.lift_off(s).basis == "derived"


def test_groups_balance_the_load_and_one_unloads_at_lift_off(rigid_sets, check_working):
    rng = random.Random(1)
    for s in rigid_sets:
        forward, reverse = preload.lift_off(s), preload.lift_off(s, reverse=True)
        load = rng.uniform(-2 * reverse, 2 * forward)
        shared = preload.load_sharing(s, load)
        assert shared.first - shared.second == pytest.approx(load, abs=1e-6 * forward)
        check_working(shared.second)
        assert preload.load_sharing(s, 0).first == near(preload.built_in(s), 1e-9)
        if not forward.formula:  # printed, for a contact angle that grows
            assert 2.8 < forward / preload.built_in(s) < 4
            continue
        assert preload.load_sharing(s, 0.98 * forward).second > 0
        assert preload.load_sharing(s, 1.02 * forward).second == 0
        assert preload.load_sharing(s, -0.98 * reverse).first > 0
        assert preload.load_sharing(s, -1.02 * reverse).first == 0


def test_springs_keep_their_force():
    s = lookup("7014 HV U J84", arrangement="<>", preload=500, spring=True)
    shared = preload.load_sharing(s, 800)
    assert (shared.first, shared.second) == (1300, 500)
    assert preload.mounted(s) == preload.lift_off(s, reverse=True) == 500
    with pytest.raises(InputError, match="holds only its preload"):
        preload.load_sharing(s, -600)
    with pytest.raises(InputError, match="Reverse the load"):
        preload.lift_off(s)


@pytest.mark.parametrize(
    ("code", "target", "ring", "reduction"),
    [
        ("7014 HV DB J84", 420, "outer", 10.66),
        ("7014 HV DB J84", "light", "outer", 10.66),
        ("7014 HV DF J84", "7", "inner", 10.66),
        ("7014 HV Q16 J84", "7", "outer", 10.66),
        ("CH 7014 HV DB J84", 420, "outer", 10.66 / 1.1),
        ("EX 70 7CE1 DDL", "M", "inner", 22.7),
        ("EX 70 7CE1 TDL", "M", "inner", 22.7 * 1.63 / 2),
        ("71810 ACD/P4DBA", "B", "inner", 5),
        ("71810 ACD/P4DBA", "C", "inner", 11),
        ("71810 ACD/P4DFC", "B", "inner", 6),
        ("71810 ACD/P4TBTB", "A", "outer", 5),
        ("S7014 CB/P4ADBB", "C", "inner", 15),
    ],
)
def test_published_spacer_changes(code, target, ring, reduction, check_working):
    change = preload.spacer_change(lookup(code), target)
    assert (change.ring, change.reduction) == (ring, near(reduction))
    check_working(change.reduction)


def test_a_spacer_from_stiffness_matches_the_closed_form(own_bearing):
    # A pair of stiffness k at G has the gap 6·G/k, and the gap grows as G^(2/3).
    change = preload.spacer_change(BearingSet(own_bearing, "<>"), 420)
    assert change.reduction == near(6 * 1100 / 311 * (1 - (420 / 1100) ** (2 / 3)), 1e-9)


def test_spacer_changes_add_up_and_reverse(rigid_sets, check_working):
    rng = random.Random(3)
    for s in rigid_sets:
        if s.bearing.kind in ("double", "cartridge"):
            continue
        start = float(preload.built_in(s))
        middle, end = sorted(start * rng.uniform(1.05, 3) for _ in range(2))
        whole = preload.spacer_change(s, end)
        first = preload.spacer_change(s, middle).reduction
        second = preload.spacer_change(s.with_preload(middle), end).reduction
        back = preload.spacer_change(s.with_preload(end), start)
        assert first + second == near(whole.reduction, 1e-6)
        assert back.reduction == near(whole.reduction, 1e-6)
        assert whole.ring == ("outer" if s.arrangement.face_to_face else "inner") != back.ring
        assert preload.spacer_change(s, start).reduction == pytest.approx(0, abs=1e-9)
        check_working(whole.reduction)


def test_snfas_formula_meets_snrs_constant_on_snrs_balls():
    for bearing in bearings(source="snr-machline", series="70"):
        s = BearingSet(bearing, "<>", preload="7")
        by_balls = preload.spacer_change(s, "8", method="snfa").reduction
        assert by_balls == near(preload.spacer_change(s, "8").reduction, 0.2)


def test_a_grind_that_the_makers_stiffness_contradicts_is_flagged():
    notes = preload.spacer_change(lookup("7014 CV DB J74"), "9").reduction.notes
    assert any("stiffness table implies" in note for note in notes)


def test_what_cannot_be_ground_or_is_unknown(own_bearing):
    for code in ("BEAS 020052-2RS", "7014 HV DT J84"):
        with pytest.raises(InputError, match="no spacer"):
            preload.spacer_change(lookup(code), 500)
    with pytest.raises(InputError, match="target"):
        preload.spacer_change(lookup("7014 HV DB J84"), "Z")
    with pytest.raises(NoDataError, match="Choose another method"):
        preload.spacer_change(lookup("EX 70 7CE1 DDL"), "M", method="snr")
    bare = replace(own_bearing, pair_preload=None, pair_stiffness=None)
    with pytest.raises(NoDataError, match="as a class or in N"):
        preload.built_in(BearingSet(bare, "<>"))


def test_the_mounted_preload_names_the_fits_that_it_assumes():
    assert "js4" in preload.mounted(lookup("71810 CD/P4DBA")).notes[0]
    assert "without interference" in preload.mounted(lookup("S7014 CB/P4ADBA")).notes[0]
    assert not preload.mounted(lookup("S7014 CB/P4ADBA"), factor=1.2).notes


def test_a_larger_set_is_told_which_of_its_spacers_to_grind():
    pair, triple = (
        preload.spacer_change(lookup(f"7014 HV {code} J74"), "8") for code in ("DB", "Q16")
    )
    assert any("between the two opposed groups" in note for note in triple.reduction.notes)
    assert not pair.reduction.notes


def test_skfs_718_spacer_steps_agree_with_its_stiffness_between_the_mounted_preloads():
    ratios = [
        preload.spacer_change(s, target).reduction
        / preload.spacer_change(s, target, method="stiffness").reduction
        for bearing in bearings(source="skf-718")
        if not bearing.hybrid
        for start, target in ("AB", "BC")
        for s in [BearingSet(bearing, "<>", preload=start)]
    ]
    assert statistics.median(ratios) == pytest.approx(1, abs=0.04)
