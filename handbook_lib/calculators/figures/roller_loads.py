"""A row of rollers seen along the axis, with the load that each carries."""

import math
from collections.abc import Sequence

from handbook_lib._base.text import figure
from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE

_PITCH, _ROLLER, _RING = 92.0, 8.2, 11.0  # pixels
_BAR = 0.13  # pixels for each N


def roller_loads_drawing(title: str, loads: Sequence[float], deflection: float) -> Canvas:
    """``loads`` in N go round one row, from the roller under the shaft. ``deflection`` is in µm."""
    canvas = Canvas(title, scale=1.15)
    outer, inner = _PITCH + _ROLLER + _RING, _PITCH - _ROLLER
    for radius, fill in ((outer, "steel"), (outer - _RING, "paper"), (inner, "steel")):
        canvas.circle((0, 0), radius, fill=fill)
    canvas.circle((0, 0), inner - _RING, fill="paper")
    for index, load in enumerate(loads):
        turn = 2 * math.pi * index / len(loads)
        x, y = math.sin(turn), -math.cos(turn)
        canvas.circle((_PITCH * x, _PITCH * y), _ROLLER, fill="orange" if load else "paper")
        if load:
            ends = (outer + 3, outer + 3 + _BAR * load)
            canvas.line(*((r * x, r * y) for r in ends), colour="orange", width=5)
    canvas.arrow((0, 10), (0, -62), colour="red", width=3)
    canvas.label((0, 10), "load on\nthe shaft", "above", colour="red", size=LARGE)
    side, working = outer + _BAR * 500 + 6, sum(load > 0 for load in loads)
    for level, words in (
        (70, f"{working} of {len(loads)}\nrollers work"),
        (0, f"The heaviest\ncarries {figure(max(loads), 2)} N"),
        (-70, f"The shaft\nsinks {figure(deflection, 2)} µm"),
    ):
        canvas.label((side, level), words, "right", size=LARGE)
    return canvas
