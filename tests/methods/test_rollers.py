"""The catalogue methods for roller bearings and thrust pairs, and their place on the bench."""

import inspect
import pkgutil
from importlib import import_module

import pytest

from handbook_lib import BearingSet, InputError, NoDataError, bearings, lookup, methods
from handbook_lib.calculators import find
from handbook_lib.methods import life, preload, rollers, speeds, stiffness, tolerances

NN = lookup("NN3020MBKR")
PAIR = lookup("100BAR10STYNDBLP4A")


def test_nsk_s_worked_spacer():
    """Page 205: 20.55 − 15 · (0.007 + 0.002 − 0.004) = 20.475, where 4 µm is the shrinkage."""
    seats = {"shaft_bore": 60, "housing_interference": 4 / 0.62}
    assert rollers.drive_up(NN, 7, -2, **seats) == pytest.approx(0.075)
    width = rollers.spacer_width(NN, 20.55, 7, -2, **seats)
    assert (width, width.basis) == (pytest.approx(20.475), "published")
    assert "20.475 mm" in find("drive-up").run().answer.headline


def test_play_in_the_housing_shrinks_nothing():
    assert rollers.drive_up(NN, 7, -2, shaft_bore=50, housing_interference=-3) == 14 * 9 / 1000


@pytest.mark.parametrize(("bore", "printed"), [(50, 14), (60, 15), (70, 16)])
def test_two_cylinders_give_nsk_s_factor(bore, printed):
    assert rollers.taper_factor(NN, bore) == printed
    assert rollers.taper_factor(NN, bore, lame=True) == pytest.approx(printed, rel=0.05)


def test_a_drive_up_leaves_the_clearance_that_it_was_asked_for():
    travel = rollers.drive_up(NN, 30, -2, housing_interference=2)
    left = rollers.mounted_clearance(
        NN, 30, shaft_interference=1000 * travel / 12, housing_interference=2
    )
    assert left == pytest.approx(-2)


def test_a_ring_that_is_too_far_up_needs_a_wider_spacer():
    width = rollers.spacer_width(NN, 20, 1, 4, shaft_bore=60)
    assert width == pytest.approx(20.045)
    assert any("too far up" in note for note in width.notes)


def test_nsk_s_factors_are_an_estimate_for_another_make():
    fag = lookup("NN3020-AS-K-M-SP")
    assert rollers.drive_up(fag, 5, -2, shaft_bore=60).basis == "estimate"
    assert rollers.grease(fag).basis == "estimate"
    with pytest.raises(NoDataError, match="measure it"):
        rollers.unmounted_clearance(fag)


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: rollers.drive_up(lookup("NN3020MB"), 5, -2), "bearing"),
        (lambda: rollers.drive_up(PAIR, 5, -2), "bearing"),
        (lambda: rollers.drive_up(NN, 0, -2), "measured"),
        (lambda: rollers.drive_up(NN, 5, -2, shaft_bore=100), "shaft_bore"),
        (lambda: rollers.spacer_width(NN, 0.05, 7, -2), "gap"),
    ],
)
def test_what_cannot_be_set_is_refused(call, argument):
    with pytest.raises(InputError) as error:
        call()
    assert error.value.argument == argument


def test_life_safety_speed_grease_and_seat():
    assert rollers.life(NN, 14_900, 1000) == pytest.approx(10 ** (10 / 3) * 1e6 / 60_000)
    assert rollers.static_safety(NN, 82_000)
    assert not rollers.static_safety(NN, 83_000)
    assert (speeds.attainable(NN), speeds.attainable(NN, "oil", factor=0.5)) == (6000, 3600)
    assert rollers.speed(NN, clearance=-2.5) == pytest.approx(0.9 * 6000)
    with pytest.raises(NoDataError, match="more clearance"):
        rollers.speed(NN, clearance=-6)
    assert (rollers.grease(NN), rollers.housing_bore(NN)) == (6.8, (-9, 0))
    assert rollers.unmounted_clearance(lookup("NN3020MB")) == (10, 30)


def _methods_of_sets():
    for module in pkgutil.iter_modules(methods.__path__, "handbook_lib.methods."):
        found = import_module(module.name)
        for name in getattr(found, "__all__", ()):
            method = getattr(found, name)
            if inspect.isfunction(method) and method not in (speeds.attainable, speeds.check):
                first, *rest = [*inspect.signature(method).parameters.values(), None]
                if first and first.name == "s":
                    yield pytest.param(method, [p for p in rest if p], id=name)


@pytest.mark.parametrize(("method", "parameters"), list(_methods_of_sets()))
def test_no_ball_method_answers_for_a_roller_bearing(method, parameters):
    needed = {p.name: 10 for p in parameters if p.default is p.empty and p.kind != p.VAR_KEYWORD}
    with pytest.raises(InputError, match="is a cylindrical roller bearing"):
        method(NN, **needed)


def test_a_thrust_pair_has_nsk_s_figures():
    assert (preload.built_in(PAIR), stiffness.axial(PAIR)) == (1770, 460)
    assert [speeds.attainable(PAIR.with_preload(c)) for c in ("EL", "L")] == [6000, 5100]
    assert preload.spacer_change(PAIR, "EL").reduction == pytest.approx(20 - 5, abs=0.5)
    ring = tolerances.ring_tolerances(PAIR).outside_diameter
    assert (ring.upper, ring.lower) == (-50, -59)


def test_its_radial_ratings_give_the_life_of_the_axial_ones():
    for b in bearings(kind="thrust", bore=100):
        axial, static = (b.value(name).inputs[1] for name in ("dynamic_rating", "static_rating"))
        lived = life.rating_life(BearingSet(b), axial=axial / 10, speed=1000)
        assert lived == pytest.approx(1000 * 1e6 / 60_000)
        assert life.static_safety(BearingSet(b), axial=static / 4) == pytest.approx(4)


def test_a_thrust_pair_is_refused_a_radial_load_and_a_radial_ring_s_tolerances():
    with pytest.raises(InputError, match="thrust only"):
        life.rating_life(PAIR, radial=100, axial=1000, speed=1000)
    with pytest.raises(NoDataError, match="thrust only"):
        stiffness.radial(PAIR)
    with pytest.raises(NoDataError, match="undersized"):
        tolerances.ring_tolerances(PAIR, precision="P4")


def test_the_bench_page_answers_for_every_series():
    listed = [*bearings(kind="roller"), *bearings(kind="thrust")]
    codes = {(b.maker, b.series): b.designation for b in listed}.values()
    for code in [*codes, "NN 3020 KTN9/SP", "N1014RXTP", "BTM 100 ATN9/P4CDBA", "NN3960K"]:
        for name in ("bench", "designation"):
            assert find(name).run({"designation": code}).errors == {}, code
    page = find("bench").run({"designation": "NN3020TBKRE44CC0P4", "speed": "7000"}).html
    for words in ("20 to 35 µm", "6.8 cm³", "0.015 mm for each µm", "above the limit with grease"):
        assert words in page.replace("&nbsp;", " ")
    assert "thrust only" in find("bench").run({"designation": PAIR.designation}).html


def test_the_form_gives_no_spacer_for_a_play_typed_in_millimetres():
    assert "0.005 mm is 5 µm" in find("drive-up").run({"measured": "0.007"}).errors["measured"]
