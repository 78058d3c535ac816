"""The short ways to an equilibrium end where the solver of every ball does from cold."""

import numpy as np
import pytest

from handbook_lib import lookup
from handbook_lib.mechanics import Fits, Load, PreloadedSet, Spindle, Support
from handbook_lib.mechanics.contact.balls import Balls
from handbook_lib.mechanics.contact.equilibrium import settle
from handbook_lib.mechanics.contact.thrust import centred
from handbook_lib.mechanics.heat.friction import of_balls
from handbook_lib.mechanics.heat.warmth import Warmth
from handbook_lib.mechanics.sets.mounting import mount
from handbook_lib.mechanics.spindle.spindle import solved_near


@pytest.mark.parametrize("code", ["7014 CV DB J74", "7014 HV Q16 J84", "HX 70 /S/NS 7CE3 DDM"])
@pytest.mark.parametrize("fits", [None, Fits(shaft_interference=4, housing_interference=-8)])
@pytest.mark.parametrize(("speed", "thrust"), [(50, 0), (9000, 300), (20_000, 0)])
@pytest.mark.parametrize("gyroscopic", [True, False])
def test_one_ball_stands_for_all_under_thrust(code, fits, speed, thrust, gyroscopic):
    rows = mount(PreloadedSet.of(lookup(code), fits=fits), speed, 4, 10).rows
    maps, load = np.eye(5, 1)[None].repeat(len(rows), axis=0), np.array([float(thrust)])
    every = settle(Balls(rows, speed, gyroscopic), maps, load, np.zeros(1))
    one = centred(rows, speed, maps[:, 0], load, None, gyroscopic)
    assert one.position == pytest.approx(every.position, abs=1e-9)
    for ball, own in zip(one.balls, every.balls.slices, strict=True):
        assert ball[:5] == pytest.approx(
            [each[own.start] for each in every.contacts[2:7]], rel=1e-6
        )


def test_a_set_at_rest_is_left_to_the_solver_of_every_ball():
    rows = mount(PreloadedSet.of(lookup("7014 CV DB J74"))).rows
    assert centred(rows, 0, np.ones((2, 1)), np.zeros(1)) is None


@pytest.mark.parametrize("code", ["7014 CV DB J74", "7014 HV DF J84", "7014 HV Q16 J84"])
@pytest.mark.parametrize("loads", [{}, {"axial": 400}, {"axial": -200, "radial": 900}])
@pytest.mark.parametrize("spring", [False, True])
def test_the_heat_is_that_of_the_whole_state_at_its_temperatures(code, loads, spring):
    p = PreloadedSet.of(lookup(code, spring=spring, preload=400))
    warm = p.heat(8000, **loads)
    state = p.solve(speed=8000, warmth=warm.warmth, **loads)
    assert warm.preload == pytest.approx(state.preload, rel=1e-6)
    drag = sum(of_balls(each).drag for each in state.bearings)
    assert warm.heat_sources[2] == pytest.approx(drag, rel=1e-6)


def test_springs_give_a_preload_without_a_range():
    p = PreloadedSet.of(lookup("7010 CV DT at 300 N"))
    assert p.heat(6900).preload.bounds is None


def test_a_start_from_other_temperatures_changes_nothing():
    supports = [Support(lookup("NN3020MBKR"), 40, clearance=0), Support(lookup("7020CDBL"), 300)]
    spindle, loads = Spindle([(400, 100, 50)], supports), [Load(-80, radial=3000, axial=500)]
    near = solved_near(spindle, None, loads, 3000, warmth=[Warmth.of(1, 5)] * 2).loaded
    cold, started = (
        solved_near(spindle, start, loads, 3000, warmth=[Warmth.of(6, 20)] * 2).loaded.position
        for start in (None, near)
    )
    assert started == pytest.approx(cold, rel=1e-6, abs=1e-9)
