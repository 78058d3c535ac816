"""Preloaded sets under load, speed, heat and fits."""

import dataclasses
import math

import numpy as np
import pytest

from handbook_lib import InputError, NoDataError, lookup
from handbook_lib.catalogue.tables import table
from handbook_lib.mechanics import BallBearing, Fits, Material, PreloadedSet

BARE = BallBearing(ball_count=20, ball_diameter=10, pitch_diameter=80, contact_angle=15)
B15 = dataclasses.replace(BARE, bore=62, outside_diameter=98, width=18)
B25 = dataclasses.replace(B15, contact_angle=25)
PAIR = PreloadedSet(B15, "<>", preload=200)


@pytest.mark.parametrize("row", table("snfa-general", "lift_off").rows, ids=repr)
def test_snfas_lift_off_factors_are_the_limit_of_a_light_preload(row):
    mixed = row.text("angles") != "equal"
    p = PreloadedSet(B25, row.text("arrangement"), preload=0.01, opposing=B15 if mixed else None)
    assert p.lift_off() / 0.01 == pytest.approx(
        row.number("forward"), rel=0.025 if mixed else 0.005
    )
    assert p.lift_off(reverse=True) / 0.01 == pytest.approx(row.number("reverse"), rel=0.025)


@pytest.mark.parametrize("running", [{}, {"speed": 12_000, "temperature_difference": 4}])
@pytest.mark.parametrize("arrangement", ["<>", ">><", "<<<>>"])
def test_the_second_group_lets_go_at_lift_off(arrangement, running):
    p = PreloadedSet(B15, arrangement, preload=300)
    for sign, reverse, relieved in (
        (1, False, slice(p.arrangement.first, None)),
        (-1, True, slice(p.arrangement.first)),
    ):
        load = sign * p.lift_off(reverse=reverse, **running)
        before, after = (
            p.solve(share * load, **running).bearings[relieved] for share in (0.99, 1.01)
        )
        assert any(state.loaded.all() for state in before)
        assert all("unloaded" in state.warnings[0] for state in after)


@pytest.mark.parametrize(("hybrid", "expected"), [(False, (471, 588)), (True, (320, 386))])
def test_the_speed_case_of_a_separate_calculation(hybrid, expected):
    b = dataclasses.replace(BallBearing.of(lookup("7012 CV").bearing), hybrid=hybrid)
    p = PreloadedSet(b, "<>", preload=200)
    found = [
        p.solve(speed=15_000, gyroscopic=on, ring_growth=False, rigid_rings=True).preload
        for on in (False, True)
    ]
    assert found == pytest.approx(expected, rel=0.005)
    assert p.solve(speed=15_000).preload > found[1]


def test_a_slow_speed_changes_neither_lift_off_nor_the_unloaded_balls():
    assert PAIR.lift_off(speed=100) == pytest.approx(PAIR.lift_off(), rel=0.002)
    still, slow = (PAIR.solve(300, 1500, speed).bearings[1] for speed in (0, 100))
    assert not still.loaded.all()
    assert (still.loaded == slow.loaded).all()


def test_an_unloaded_set_is_the_sum_of_its_bearings():
    state = PreloadedSet(B25, "<<>", preload=600, opposing=B15).solve()
    first, second = B25.solve(300), B15.solve(600)
    assert state.preload == pytest.approx(600)
    assert state.axial_stiffness == pytest.approx(
        2 * first.axial_stiffness + second.axial_stiffness
    )
    assert state.radial_stiffness == pytest.approx(
        2 * first.radial_stiffness + second.radial_stiffness
    )


@pytest.mark.parametrize(("arrangement", "sign"), [("<>", 1), ("><", -1)])
def test_tilting_stiffness_goes_with_the_spread_of_the_load_centres(arrangement, sign):
    state = PreloadedSet(B25, arrangement, preload=0.1, spacer=40).solve()
    half_spread = 29 + sign * 40 * math.tan(math.radians(25))
    assert state.tilting_stiffness == pytest.approx(
        state.radial_stiffness * half_spread**2 / 1e3, rel=0.01
    )


def test_a_moment_loads_the_bearing_on_its_side():
    for arrangement in ("<>", "><"):
        left, right = (
            PreloadedSet(B15, arrangement, 400, spacer=80).solve(radial=500, moment=10).bearings
        )
        assert right.radial_load > left.radial_load


def test_springs_hold_the_preload_and_lose_stiffness():
    p = PreloadedSet(B15, "<>", preload=400, spring=True)
    still, running = p.solve(), p.solve(speed=20_000, temperature_difference=10)
    assert running.preload == pytest.approx(400)
    assert still.axial_stiffness == pytest.approx(B15.solve(400).axial_stiffness)
    assert running.radial_stiffness < still.radial_stiffness
    assert running.axial_shift < 0
    assert [state.axial_load for state in p.solve(250).bearings] == pytest.approx([650, 400])
    assert p.lift_off(reverse=True) == 400


def test_very_stiff_springs_are_rigid():
    p = PreloadedSet(B15, "<>", preload=200, spring=True, spring_rate=1e5)
    assert p.solve(speed=9000).preload == pytest.approx(PAIR.solve(speed=9000).preload, rel=0.005)
    assert p.solve(100).axial_stiffness == pytest.approx(PAIR.solve(100).axial_stiffness, rel=0.005)
    assert p.lift_off(reverse=True) == pytest.approx(PAIR.lift_off(), rel=0.005)


def test_a_tandem_shares_its_load():
    state = PreloadedSet(B15, "<<<", preload=300).solve(600, 900)
    one = B15.solve(300, 300)
    assert state.radial_deflection == pytest.approx(one.radial_deflection)
    assert state.reference_life() == pytest.approx(one.reference_life() / 3**0.9)


def test_heat_acts_on_the_diameter_and_along_the_spacers():
    def warm(arrangement, spacer):
        p = PreloadedSet(B25, arrangement, preload=300, spacer=spacer)
        return p.solve(temperature_difference=2).preload

    # Where the load lines of a back-to-back pair meet on the axis, it grows without strain.
    neutral = 80 / math.tan(math.radians(B25.solve(300).inner_angles[0])) - 18
    state = PreloadedSet(B25, "<>", preload=300, spacer=neutral).solve(temperature_difference=2)
    assert state.bearings[0].ball_load == pytest.approx(B25.solve(300).ball_load, rel=0.005)
    assert warm("><", 40) > warm("><", 0) > warm("<>", 0) > warm("<>", 40) > 300
    assert warm("<>", 2 * neutral) < 300


def test_even_warmth_relieves_only_a_hybrid():
    assert PAIR.solve(temperature_rise=30).preload == pytest.approx(200)
    hybrid = PreloadedSet(dataclasses.replace(B15, hybrid=True), "<>", preload=200)
    assert hybrid.solve(temperature_rise=10).preload < 190


def test_a_cold_shaft_frees_the_set():
    state = PAIR.solve(temperature_difference=-20)
    assert state.preload == state.axial_stiffness == 0
    assert "Bearings 1 and 2: the bearing is unloaded" in state.warnings[0]
    assert PAIR.solve(50, temperature_difference=-20).bearings[0].axial_load == pytest.approx(50)


def loss(warmth=0, **fits):
    p = PreloadedSet(B15, "<>", preload=200, fits=Fits(**fits))
    return p.solve(temperature_rise=warmth).clearance_loss


def test_interference_reaches_the_raceways_by_the_textbook_ratios():
    k, hollow, h, wall = 62 / 70, 40 / 62, 90 / 98, 98 / 130
    assert loss(shaft_interference=5) == pytest.approx(5 * k, rel=1e-3)
    expected = 5 * k * (1 - hollow**2) / (1 - k**2 * hollow**2)
    assert loss(shaft_interference=5, shaft_bore=40) == pytest.approx(expected, rel=1e-3)
    assert loss(housing_interference=5) == pytest.approx(5 * h, rel=1e-3)
    expected = 5 * h * (1 - wall**2) / (1 - h**2 * wall**2)
    assert loss(housing_interference=5, housing_diameter=130) == pytest.approx(expected, rel=1e-3)
    assert loss(shaft_interference=-3, housing_interference=-3) == 0


def test_an_aluminium_housing_presses_less_and_lets_go_when_warm():
    fits = {"housing_interference": 6, "housing_material": "aluminium"}
    assert loss(**fits) < loss(housing_interference=6)
    free = 6e-3 / (12e-6 * 98)
    assert loss(free / 2, **fits) == pytest.approx(loss(**fits) / 2)
    assert loss(free + 1, **fits) == 0


def test_the_inner_ring_comes_loose(check_working):
    p = PreloadedSet(B15, "<>", preload=200, fits=Fits(shaft_interference=4))
    # For like materials, I = ρ·ω²·d·(3 + ν)·(b² − c²)/(4·E), in radii b and c.
    omega = math.sqrt(4e-6 * 4 * 210e9 / (7800 * 0.062 * 3.3 * 0.035**2))
    speed = p.loosening_speed()
    assert speed == pytest.approx(omega * 30 / math.pi, rel=1e-3)
    check_working(speed)
    assert not p.solve(speed=0.99 * speed).warnings
    assert "loose on the shaft" in p.solve(speed=1.01 * speed).warnings[0]
    # A loose ring has forgotten its fit.
    line_to_line = PreloadedSet(B15, "<>", preload=200, fits=Fits()).solve(speed=2 * speed)
    assert p.solve(speed=2 * speed).preload == pytest.approx(line_to_line.preload)


def test_results_say_what_they_rest_on(check_working):
    state = PreloadedSet(BARE, "<>", preload=200).solve(100, 100, speed=5000)
    assert state.preload.basis == "derived"
    assert "its bore is not given" in " ".join(state.preload.notes)
    assert "No measured data" in " ".join(state.reference_life().notes)
    check_working(state.reference_hours())
    assert "Running preload" in state._repr_html_()


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: PreloadedSet("7014", "<>", 200), "bearing"),
        (lambda: PreloadedSet(B15, "<><", 200), "arrangement"),
        (lambda: PreloadedSet(B15, "<>"), "preload"),
        (lambda: PreloadedSet(B15, "<>", -5), "preload"),
        (lambda: PreloadedSet(B15, "<>", 200, spring="no"), "spring"),
        (lambda: PreloadedSet(B15, "<>", 200, spring_rate=2), "spring_rate"),
        (lambda: PreloadedSet(B15, "<<", 200, opposing=B25), "opposing"),
        (lambda: PreloadedSet(B15, "<>", 200, spacer=[1, 2]), "spacer"),
        (lambda: PreloadedSet(B15, "<", 200, spacer=5), "spacer"),
        (lambda: PreloadedSet(B15, "<>", 200, fits=4), "fits"),
        (lambda: PreloadedSet(B15, "<>", 200, fits=Fits(shaft_bore=62)), "shaft_bore"),
        (lambda: PreloadedSet(B15, "<>", 200, fits=Fits(housing_diameter=90)), "housing_diameter"),
        (lambda: PreloadedSet(dataclasses.replace(B15, contact_angle=0), "<>", 200), "bearing"),
        (lambda: PreloadedSet(B15, "<>", 200, spring=True).solve(-200), "axial"),
        (lambda: PreloadedSet(B15, "<", 200).solve(moment=50), "moment"),
        (lambda: PreloadedSet(B15, "<<", 200).lift_off(), "reverse"),
        (lambda: PAIR.solve(temperature_difference=np.nan), "temperature_difference"),
        (lambda: PAIR.solve().reference_hours(), "speed"),
        (lambda: PAIR.solve(ring_growth=None), "ring_growth"),
        (lambda: Fits(shaft_material="wood"), "shaft_material"),
        (
            lambda: Material(elastic_modulus=210, poisson_ratio=0.3, density=7.8, expansion=11),
            "elastic_modulus",
        ),
    ],
)
def test_bad_input_names_its_argument(call, argument):
    with pytest.raises(InputError) as caught:
        call()
    assert caught.value.argument == argument


def test_missing_sizes_are_asked_for():
    with pytest.raises(NoDataError, match="bore="):
        PreloadedSet(BARE, "<>", 200, fits=Fits(shaft_interference=2))
    with pytest.raises(NoDataError, match="needs the interference"):
        PAIR.loosening_speed()
