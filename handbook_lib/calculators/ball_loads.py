"""How the balls of one bearing share a load."""

from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Entered,
    Number,
)
from handbook_lib.mechanics import BallBearing
from handbook_lib.mechanics.bearing.stiffness_and_life import solved_result

__all__ = ["CALCULATOR"]


def _answer(
    designation: Entered, axial: float, radial: float, speed: float, viscosity_ratio: float
) -> Answer:
    bearing = BallBearing.of(designation.set().bearing)
    state = bearing.solve(axial, radial, speed=speed)
    around = (state.azimuths + 180) % 360 - 180
    order = around.argsort()
    chart = Chart(
        "The load on each ball",
        x="Position from the line of the radial load, degrees",
        y="Ball load, N",
        x_range=(-180, 180),
        y_range=(0, None),
    )
    chart.line(around[order], state.ball_loads[order], "inner raceway", dots=True)
    if speed:
        chart.line(around[order], state.outer_ball_loads[order], "outer raceway", dots=True)
    loaded = int(state.loaded.sum())
    lives = (
        [state.reference_hours(), state.modified_life(viscosity_ratio=viscosity_ratio)]
        if speed
        else [state.reference_life()]
    )
    most = state.ball_load
    name = "inner contact angle of the most loaded ball"
    angle = state.inner_angles[state.ball_loads.argmax()]
    return Answer(
        f"{loaded} of {bearing.ball_count} balls carry the load. The highest pressure is "
        f"{max(state.inner_pressure, state.outer_pressure)}."
        if loaded
        else "No ball carries load.",
        chart,
        state,
        solved_result(angle, "°", name, "α_i", most.inputs, most.notes) if loaded else None,
        state.spin_to_roll,
        *lives,
    )


CALCULATOR = Calculator(
    "ball-loads",
    "Inside one bearing",
    [
        BearingField("designation", "Bearing", "7014 CV"),
        Number("axial", "Axial load with preload", 1000, "N", slider=(50, 8000, 50)),
        Number("radial", "Radial load", 1500, "N", slider=(0, 8000, 50)),
        Number("speed", "Speed", 0, "r/min", slider=(0, 30_000, 500)),
        Number(
            "viscosity_ratio",
            "Viscosity ratio κ",
            2,
            "",
            slider=(0.2, 4, 0.1),
            hint="For the modified life, which takes normal cleanliness and a speed.",
        ),
    ],
    _answer,
    needs_numpy=True,
)
