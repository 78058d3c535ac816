"""The heat model against physical laws, separate derivations and what the makers publish."""

import dataclasses
import math
import statistics

import numpy as np
import pytest

from handbook_lib import BearingSet, InputError, NoDataError, lookup
from handbook_lib.mechanics import (
    BallBearing,
    Cooling,
    Fits,
    Load,
    PreloadedSet,
    Spindle,
    Support,
)
from handbook_lib.mechanics.calibration import heat as published
from handbook_lib.mechanics.heat import friction
from handbook_lib.mechanics.heat.balance import Balance, Factors
from handbook_lib.mechanics.heat.layout import Machine, Part, Rub, Solved, Station
from handbook_lib.mechanics.heat.network import Network
from handbook_lib.methods import lubrication, speeds

LIGHT = lookup("7014 CV DB J74")
PAIR = PreloadedSet.of(LIGHT)
SPRUNG = PreloadedSet.of(BearingSet(LIGHT.bearing, "<>", preload=400, spring=True))
OIL = Cooling(lubrication="oil")


def milling():
    front, rear = lookup("CH 7014 HV Q21 J74", preload=100), lookup("CH 7011 CV DB J74", preload=50)
    return Spindle(
        [(35, 80, 45), (165, 70, 40), (220, 66, 34), (80, 55, 30)],
        [
            Support(front, 35, spacer=60, fits=Fits(shaft_interference=7)),
            Support(rear, 420, "floating", spacer=20, fits=Fits(shaft_interference=5)),
        ],
        masses=[(310, 8, 0.025)],
    )


def lathe(clearance=-2):
    return Spindle(
        [(60, 130, 60), (200, 100, 60), (300, 80, 60)],
        [
            Support(lookup("NN3020MBKR"), 60, clearance=clearance),
            Support(lookup("7020 HV DB J74"), 110, thrust_only=True),
            Support(lookup("NN3016MBKR"), 450, clearance=0),
        ],
    )


def test_spin_and_slip_are_coulomb_friction_summed_over_the_hertz_ellipse():
    b = BallBearing(ball_count=20, ball_diameter=10, pitch_diameter=80, contact_angle=25)
    state = b.solve(2000, speed=10)
    gamma = 10 * math.cos(math.radians(state.inner_angles[0])) / 80
    surface = 10 * math.pi / 30 * 80 / 4 * (1 - gamma**2)
    x, y = np.meshgrid(*[np.linspace(-1, 1, 401)] * 2)
    weight = np.sqrt(np.maximum(1 - x**2 - y**2, 0))
    weight *= 20 * state.ball_loads[0] / weight.sum()
    expected = []
    for (a, _), groove in zip(state.ellipses[:, 0] / 2, (0.52, 0.53), strict=True):
        radius = 2 * groove * 10 / (2 * groove + 1)
        slip = surface * a**2 * (y**2 - 0.347**2) / (2 * radius**2)
        expected.append((weight * np.abs(slip)).sum())
    # Seen from the cage, ring and ball each turn about the normal of their contact.
    angle, ring = math.radians(state.inner_angles[0]), 10 * math.pi / 30 * (1 + gamma) / 2
    axis = math.atan2(math.sin(angle), math.cos(angle) + 10 / 80)
    spin = ring * math.sin(angle) + surface / 5 * math.tan(angle - axis)
    expected[0] += (weight * spin * np.abs(y) * state.ellipses[0, 0, 0] / 2).sum()
    assert friction.of_balls(state).sliding == pytest.approx(np.array(expected) / 1e3, rel=0.03)


def test_the_quick_viscosity_is_walthers():
    found = friction.viscosities((32, 5.4), np.array([10.0, 70.0]))
    assert found == pytest.approx([lubrication.viscosity(32, 5.4, t) for t in (10, 70)])


@pytest.mark.parametrize("speed", [500, 2000, 10_000])
def test_flooded_friction_is_near_palmgrens_and_starved_is_below_it(speed):
    found = published.heats(LIGHT.bearing, speed, 12, 1000)
    assert found.flooded == pytest.approx(found.palmgren, rel=0.25)
    assert found.model < found.flooded


@pytest.mark.parametrize("code", ["7206 BEP", "7314 BEP"])
def test_flooded_friction_gives_skfs_reference_speeds(code):
    b = lookup(code).bearing
    assert published.reference_speeds(b).flooded == pytest.approx(b.oil_speed, rel=0.2)


def test_the_usual_housing_sheds_about_the_reference_heat_flow():
    assert published.reference_heat_flow(LIGHT.bearing) == pytest.approx(0.016 * 11_310, rel=1e-3)
    assert published.heat_flow_ratio(LIGHT.bearing, "<>") == pytest.approx(1, abs=0.25)


@pytest.mark.parametrize(
    "cooling",
    [
        Cooling(),
        Cooling(still_air=True, ambient=5),
        Cooling(lubrication="oil", jacket=15, motor_loss=800),
    ],
)
@pytest.mark.parametrize(("machine", "speed"), [(milling, 9000), (lathe, 2500)])
def test_all_heat_that_is_made_leaves(machine, speed, cooling):
    found = machine().heat(speed, cooling, loads=Load(-50, radial=800, axial=300))
    assert sum(found.heat_flows) == pytest.approx(found.heat + cooling.motor_loss, rel=0.005)
    assert sum(found.heat_sources) == pytest.approx(sum(s.heat for s in found.supports))


def constant_heat(watts):
    """One bearing whose friction is the same at any temperature."""
    rub = Rub(np.zeros(2), np.zeros(2), watts, np.array([3.0, 3.0]), 0.66, 90)
    solved = Solved([rub], lambda: None, lambda: [0], lambda: 0)
    station = Station("", (Part(80, 70, 110, 20, 90, 20, 11, False),), "<", None)
    steel = Fits().shaft_material
    machine = Machine([(230, 70, 0)], [station], 0, steel, (), True, lambda *_: solved, ())
    return Network(machine, Cooling(), 5000)


def test_the_warm_up_of_a_linear_network_is_its_sum_of_exponentials():
    net = constant_heat(200)
    matrix = net.with_contacts(net.fixed(1, 1)[0], np.array([[3.0, 3.0]]))
    end = np.linalg.solve(matrix, net.sources(np.zeros((1, 2)), np.array([200.0])))
    root = np.sqrt(net.capacities + 1e-4)
    rates, shapes = np.linalg.eigh(matrix / root / root[:, None])
    for point in list(Balance(net, 5000, Factors()).warm_up())[5:]:
        exact = end - shapes @ (np.exp(-rates * point.time) * (shapes.T @ (root * end))) / root
        assert point.rises[net.of_bearings] == pytest.approx(exact[net.of_bearings], abs=1.2)


def test_the_network_stores_what_its_steel_weighs():
    housing = math.pi / 4 * (165**2 - 96.6**2) * 182
    volume = math.pi / 4 * 70**2 * 230 + housing
    assert constant_heat(1).capacities.sum() == pytest.approx(volume * 7.8e-6 * 470, rel=0.02)


def test_at_rest_all_is_at_room_temperature():
    found = PAIR.heat(0, Cooling(ambient=30))
    assert (found.temperature, found.heat, found.nose_growth) == (30, 0, 0)
    assert found.preload == pytest.approx(PAIR.preload)


def test_the_state_is_the_ball_model_at_those_temperatures():
    found = PAIR.heat(9000, radial=500)
    again = PAIR.solve(radial=500, speed=9000, warmth=found.warmth)
    assert again.pressure == pytest.approx(found.state.pressure)
    assert found.preload == pytest.approx(again.preload)
    assert found.preload > PAIR.solve(speed=9000).preload
    low, high = found.estimate(lambda state: state.pressure).bounds
    assert low < again.pressure < high


def test_every_figure_is_an_estimate_inside_its_range():
    found = PAIR.heat(8000)
    own, start = found.supports[0], found.warm_up
    figures = [found.temperature, found.hottest, found.heat, found.preload, found.nose_growth]
    figures += [own.inner_ring, own.balls, own.housing, own.temperature_difference, own.viscosity]
    for figure in (*figures, found.highest_speed(), start.tightest[0].preload):
        low, high = figure.bounds
        assert figure.basis == "estimate"
        assert low < figure < high


def test_the_nose_of_a_symmetrical_pair_grows_by_its_own_warmth():
    found = PAIR.heat(8000)
    assert 0.5 < found.nose_growth / (11e-3 * 90 * (found.supports[0].inner_ring - 20)) < 1


def test_a_rigid_set_in_still_air_is_tightest_early_and_ends_at_the_steady_state():
    found = PAIR.heat(8000, Cooling(still_air=True))
    start = found.warm_up
    assert start.tightest[0].preload > 1.05 * found.preload
    assert start.tightest[0].time < start.duration / 2
    assert start.tightest[0].state.preload == pytest.approx(start.preloads.max())
    assert start.outer_rings[0, -1] == pytest.approx(found.temperature, abs=0.7)


def test_springs_hold_their_force_and_run_cooler():
    found = SPRUNG.heat(14_000, OIL)
    assert found.warm_up.preloads == pytest.approx(400)
    assert found.heat < PAIR.heat(14_000, OIL).heat


def test_a_jacket_cools_the_outer_ring_and_so_tightens_a_rigid_set():
    plain, cooled = PAIR.heat(8000), PAIR.heat(8000, Cooling(jacket=20))
    assert cooled.temperature < plain.temperature < PAIR.heat(8000, Cooling(still_air=True)).hottest
    assert cooled.preload > plain.preload


def test_long_spacers_ease_a_back_to_back_pair_and_tighten_a_face_to_face_one():
    short, long = (
        [PreloadedSet(PAIR.bearing, a, 280, spacer=s).heat(5000).preload for a in ("<>", "><")]
        for s in (0, 120)
    )
    assert short[0] == pytest.approx(short[1], rel=0.15)
    assert long[0] < short[0] < long[1]


def test_a_set_turned_round_in_a_spindle_keeps_its_temperatures_in_place():
    triple = PreloadedSet(PAIR.bearing, "<<>", 400, spacer=[0, 40])
    for reverse in (False, True):
        front = Support(triple, 30, reverse=reverse)
        spindle = Spindle([(400, 70, 30)], [front, Support(LIGHT, 330, "floating")])
        outer = spindle.heat(6000).warmth[0].outer
        # The lone bearing carries twice the thrust of the other two, wherever it stands.
        assert np.argmax(np.subtract(spindle.heat(6000).warmth[0].balls, outer)) == 2


@pytest.mark.parametrize("code", ["7014 HV DB J94", "7014 CV Q21 J94", "7006 HV DB J94"])
def test_a_heavy_set_far_over_its_speed_runs_away_and_gives_no_number(code):
    s = lookup(code)
    found = PreloadedSet.of(s).heat(3 * speeds.attainable(s, "oil"), OIL)
    assert found.runaway
    assert found.may_run_away
    assert found.warm_up.runaway
    assert "runs away" in found.verdict
    assert "runs away" in found._repr_html_()
    for name in ("temperature", "heat", "preload", "nose_growth", "state", "warmth"):
        with pytest.raises(NoDataError, match="runs away"):
            getattr(found, name)
    with pytest.raises(NoDataError, match="runs away"):
        _ = found.warm_up.tightest
    assert found.highest_speed() < 1.5 * speeds.attainable(s, "oil")


def test_a_load_that_cannot_be_held_at_rest_is_an_error_and_no_runaway():
    with pytest.raises(InputError, match="against its load direction"):
        SPRUNG.heat(5000, axial=-900)


@pytest.mark.parametrize("cooling", [OIL, Cooling(jacket=20)])
def test_the_highest_speed_gives_the_limit(cooling):
    at = SPRUNG.heat(float(SPRUNG.heat(0, cooling).highest_speed(55)), cooling)
    assert (at.hottest if cooling.jacket else at.temperature) == pytest.approx(55, abs=0.3)


@pytest.mark.parametrize("where", ["outer ring", "housing"])
def test_a_measurement_is_met_and_narrows_the_range(where):
    measured = Cooling(measured_temperature=35, measured_speed=6000, measured_on=where)
    own = PAIR.heat(6000, measured).supports[0]
    assert getattr(own, where.replace(" ", "_")) == pytest.approx(35, abs=0.1)
    before, after = (np.ptp(PAIR.heat(8000, c).temperature.bounds) for c in (Cooling(), measured))
    assert after < 0.4 * before


def test_a_measurement_that_agrees_changes_nothing():
    spindle = milling()
    front = float(spindle.heat(8000, OIL).supports[0].outer_ring)
    measured = dataclasses.replace(OIL, measured_temperature=front, measured_speed=8000)
    assert spindle.heat(12_000, measured).heat == pytest.approx(
        spindle.heat(12_000, OIL).heat, 0.01
    )


def test_rollers_tighten_with_their_own_heat_and_run_cooler_with_clearance():
    tight, free = lathe(-4).heat(4000), lathe(4).heat(4000)
    assert tight.supports[0].heat > 1.3 * free.supports[0].heat
    assert tight.supports[0].preload < lathe(-4).solve(speed=4000).supports[0].clearance
    assert tight.warm_up.tightest[0].preload <= tight.supports[0].preload
    assert tight.supports[0].preload.unit == "µm"


def test_the_milling_spindle_runs_at_many_times_its_preload_and_its_motor_makes_it_worse():
    plain = milling().heat(15_000, OIL)
    assert plain.warm_up.tightest[0].preload > plain.preload > 20 * 100
    motor = milling().heat(15_000, Cooling(lubrication="oil", motor_loss=1000))
    assert motor.runaway or motor.temperature > 70


def test_light_pairs_at_their_rated_speed_settle_at_what_makers_accept():
    pairs = map(published.lightest_pair, published.sample(2, seed=11))
    found = [each for s in pairs for each in published.at_rated_speed(s)]
    assert len(found) > 25
    assert all(math.isfinite(each.temperature) for each in found)
    # NSK and GMN stop a running-in at a housing of 55 and 60 °C; a grease ages fast above 70 °C.
    assert 35 < statistics.median(each.temperature for each in found) < 60
    assert sum(each.temperature > 70 for each in found) < 0.2 * len(found)


def test_the_factors_for_class_set_and_ceramic_balls_are_near_snrs():
    factors = published.speed_factors(LIGHT.bearing, lookup("CH 7014 CV").bearing)
    for each in factors:
        if not each.case.startswith(("light", "grease")):
            assert each.model == pytest.approx(each.published, rel=0.12), each.case


@pytest.mark.parametrize(
    ("argument", "given"),
    [
        ("lubrication", {"lubrication": "water"}),
        ("ambient", {"ambient": None}),
        ("jacket", {"jacket": "cold"}),
        ("motor_loss", {"motor_loss": math.nan}),
        ("viscosity_at_100", {"viscosity_at_40": 22}),
        ("viscosity_at_100", {"viscosity_at_40": 22, "viscosity_at_100": 30}),
        ("measured_speed", {"measured_temperature": 40}),
        ("measured_temperature", {"measured_temperature": 18, "measured_speed": 8000}),
        ("measured_temperature", {"measured_temperature": 90, "measured_speed": 500}),
        ("housing_diameter", {"housing_diameter": 100}),
    ],
)
def test_bad_cooling_names_its_argument(argument, given):
    with pytest.raises(InputError) as caught:
        PAIR.heat(5000, Cooling(**given))
    assert caught.value.argument == argument


def test_a_limit_that_the_motor_alone_exceeds_is_refused():
    with pytest.raises(InputError, match="motor and coolant alone"):
        SPRUNG.heat(1000, Cooling(motor_loss=1500)).highest_speed(30)


def test_a_support_name_stays_text_in_the_drawing():
    supports = [Support(LIGHT, 30, name="<b>x</b>"), Support(LIGHT, 330, "floating")]
    found = Spindle([(400, 70, 30)], supports).heat(5000)
    for item in (found.drawing(), found.table(), found.warm_up.chart(), found):
        assert "<b>x" not in item._repr_html_()


def test_rings_that_come_loose_at_different_temperatures_are_reported_once():
    warm = PreloadedSet.of(LIGHT, fits=Fits(shaft_interference=3)).heat(14_000)
    assert sum("loose on the shaft" in warning for warning in warm.state.warnings) == 1


def test_the_drawing_of_a_set_names_each_part_with_its_temperature():
    warm = PAIR.heat(10_000)
    own, svg = warm.supports[0], warm.drawing().svg().replace("\u00a0", " ")
    for name in ("housing", "outer ring", "balls", "inner ring"):
        assert f"{name} {getattr(own, name.replace(' ', '_')):.0f} °C" in svg
