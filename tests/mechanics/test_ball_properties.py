"""Convergence, balance and the tangent over the catalogue, up to limit speed and C0/2."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from handbook_lib import bearings
from handbook_lib.catalogue.bearing import record
from handbook_lib.mechanics import BallBearing, PreloadedSet
from handbook_lib.mechanics.contact.balls import Balls, Row
from handbook_lib.mechanics.contact.equilibrium import held
from handbook_lib.mechanics.contact.geometry import internal
from handbook_lib.mechanics.contact.materials import ball_material

CATALOGUE = bearings()
SEEDED = settings(derandomize=True, database=None, deadline=None, max_examples=100)
ARRANGEMENTS = ["<", "<<", "<>", "><", "<<>", ">><<", "<<<>", "<<<>>"]


def decades(low, high):
    return st.floats(low, high).map(lambda power: 10**power)


@st.composite
def cases(draw):
    """A bearing, a speed up to its limit, and an axial and a radial load from light to C0/2."""
    bearing = CATALOGUE[draw(st.integers(0, len(CATALOGUE) - 1))]
    model = BallBearing.of(bearing)
    usual = (2.2e6 if bearing.kind == "spindle" else 5e5) / model.pitch_diameter
    limit = bearing.oil_speed or bearing.grease_speed or usual
    speed = limit * draw(st.just(0) | st.floats(1e-6, 1) | decades(-6, 0))
    most = bearing.static_rating / (4 if "<<" in record(bearing).text("arrangement") else 2)
    loads = st.floats(1e-3, 1) | decades(-3, 0)
    return model, speed, most * draw(loads), most * draw(loads)


def carried(state):
    """Axial and radial force and moment, summed from the loads and angles that a reader sees."""
    angle, around = np.radians(state.inner_angles), np.cos(np.radians(state.azimuths))
    loads = state.ball_loads
    return (loads * np.sin(angle)).sum(), (loads * np.cos(angle) * around).sum()


@SEEDED
@given(cases())
def test_one_bearing_balances_its_load_and_knows_its_tangent(case):
    model, speed, axial, radial = case
    state = model.solve(axial, radial, speed=speed)
    assert carried(state) == pytest.approx((axial, radial), abs=1e-6 * (axial + radial))

    balls, scale = Balls([Row(model)], speed), np.array([1e3, 1e3, 1e3, 1e6, 1e6])
    travel = state.displacement / scale
    arms = np.array([1, 1, 1, *[model.pitch_diameter / 2] * 2])
    steps = np.diag(2e-8 / arms)
    differences = np.array(
        [
            held(balls, (travel + step)[None]).force(0)
            - held(balls, (travel - step)[None]).force(0)
            for step in steps
        ]
    ).T / (4e-8 * arms[:, None])
    tangent = state.stiffness_matrix * scale * np.array([1, 1, 1, 1e3, 1e3])[:, None]
    assert tangent / np.outer(arms, arms) == pytest.approx(
        differences, abs=2e-3 * differences.max()
    )


@SEEDED
@given(cases())
def test_every_ball_obeys_the_equations_of_the_manual(case):
    """(1) to (9) of docs/ball-model.md, with the ball's axis and speed written out."""
    b, speed, axial, radial = case
    state, ball, pitch = b.solve(axial, radial, speed=speed), b.ball_diameter, b.pitch_diameter
    offsets = (np.array([[b.inner_conformity], [b.outer_conformity]]) - 0.5) * ball
    free, azimuth = np.radians(b.contact_angle), np.radians(state.azimuths)
    a_1 = offsets.sum() * np.sin(free) + state.axial_deflection / 1e3
    a_2 = offsets.sum() * np.cos(free) + state.radial_deflection / 1e3 * np.cos(azimuth)
    angles = np.radians([state.inner_angles, state.outer_angles])
    # The manual names where the model departs from the equations.
    usual = state.loaded & (a_2 > 0.2 * offsets.sum()) & (np.cos(angles[0] - angles[1]) > 0)
    inner, outer = angles[:, usual]
    loads = np.array([state.ball_loads, state.outer_ball_loads])[:, usual]
    lengths = offsets + np.array(internal(b).compliances)[:, None] * loads ** (2 / 3)
    assert (lengths * np.sin([inner, outer])).sum(axis=0) == pytest.approx(a_1, abs=1e-7)
    assert (lengths * np.cos([inner, outer])).sum(axis=0) == pytest.approx(a_2[usual], abs=1e-7)

    gamma, mass = ball / pitch, ball_material(b.hybrid).density * 1e-9 * np.pi / 6 * ball**3
    orbit = speed * np.pi / 30 * (1 - gamma * np.cos(inner)) / (1 + np.cos(inner - outer))
    beta = np.arctan2(np.sin(outer), np.cos(outer) + gamma)
    spin = orbit * (1 + gamma * np.cos(outer)) / (gamma * np.cos(outer - beta))
    friction = 2 * (mass * ball**2 / 10 * spin * orbit * np.sin(beta)) / ball
    centrifugal, (q_i, q_o) = mass * pitch / 2 * orbit**2, loads
    zero = pytest.approx(0, abs=1e-6 * loads.max(initial=1))
    assert q_i * np.sin(inner) - q_o * np.sin(outer) - friction * np.cos(outer) == zero
    assert (
        q_i * np.cos(inner) - q_o * np.cos(outer) + friction * np.sin(outer) + centrifugal == zero
    )


@SEEDED
@given(
    cases(),
    st.sampled_from(ARRANGEMENTS),
    decades(-2.5, -1.3),
    st.sampled_from(["rigid", "reversed", "spring"]),
    st.floats(-2, 15),
)
def test_a_set_balances_its_load_and_knows_its_tangent(case, arrangement, share, held_by, warmer):
    model, speed, axial, radial = case
    preload = model.static_rating * share
    p = PreloadedSet(model, arrangement, preload, held_by == "spring")
    axial *= -1 if held_by == "reversed" and not p.spring else 1
    running = {"speed": speed, "temperature_difference": warmer}
    state = p.solve(axial, radial, **running)

    forces = np.array([carried(bearing) for bearing in state.bearings])
    thrust = forces[: p.arrangement.first, 0].sum() - forces[p.arrangement.first :, 0].sum()
    outside = 0 if p.arrangement.opposed else preload
    size = abs(axial) + radial + forces[:, 0].sum()
    assert (thrust, forces[:, 1].sum()) == pytest.approx((axial + outside, radial), abs=1e-6 * size)

    nudge = 1e-4 * min(abs(axial) + preload, radial)
    more, less = (p.solve(axial + d, radial + d, **running) for d in (nudge, -nudge))
    moved = [
        more.axial_deflection - less.axial_deflection,
        more.radial_deflection - less.radial_deflection,
    ]
    assert state.stiffness_matrix[:2, :2] @ moved == pytest.approx(
        [2 * nudge] * 2, rel=0.02, abs=1e-7 * size
    )


@settings(SEEDED, max_examples=20)
@given(cases())
def test_speed_and_heat_raise_a_rigid_preload(case):
    model, speed, _, _ = case
    p = PreloadedSet(model, "><", preload=model.static_rating / 100)
    preloads = [
        p.solve(speed=n, temperature_difference=t).preload
        for n, t in ((0, 0), (speed, 0), (speed, 3))
    ]
    assert preloads[0] * (1 - 1e-8) <= preloads[1] < preloads[2]
