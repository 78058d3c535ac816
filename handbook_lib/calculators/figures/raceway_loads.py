"""What loads a raceway: the balls as they pass, and one blow while they stand."""

import math

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib.calculators.figures._section import LOAD_LINE

_BALLS = 16
_AT_RATING = 4200  # MPa under the static load rating of ISO 76


def ball_loads(squeeze: float, shift: float) -> list[float]:
    """The load on each ball, from the lowest one round, in no particular unit.

    Preload squeezes every ball alike. A radial ``shift`` adds to that below, and takes off above.
    """
    angles = (2 * math.pi * ball / _BALLS for ball in range(_BALLS))
    return [max(squeeze + shift * math.cos(angle), 0) ** 1.5 for angle in angles]


def radial_load(loads: list[float]) -> float:
    """The downward load on the shaft that these ball loads hold."""
    return sum(load * math.cos(2 * math.pi * ball / _BALLS) for ball, load in enumerate(loads))


def shift_under(load: float, squeeze: float) -> float:
    """The radial shift at which the balls hold ``load``."""
    low, high = 0.0, 10.0
    for _ in range(40):
        middle = (low + high) / 2
        if radial_load(ball_loads(squeeze, middle)) < load:
            low = middle
        else:
            high = middle
    return low


def load_zones() -> Canvas:
    """One radial load on a bearing with too little, enough and too much preload."""
    sheet = Canvas(
        "The same radial load on a bearing with three preloads, seen along the shaft. Each red bar "
        "is the load on one ball, to one scale.",
        width=570,
        height=400,
    )
    for x, squeeze, name, words in (
        (0, -3, "With play", "a few balls\ncarry everything"),
        (62, 0.5, "Light preload", "most balls\nshare the load"),
        (131, 1.25, "Heavy preload", "every ball\ncarries more"),
    ):
        view = sheet.at(x)
        for radius, fill in ((21, "steel"), (18, "paper"), (13, "steel"), (10, "paper")):
            view.circle((0, 0), radius, fill=fill)
        for ball, load in enumerate(ball_loads(squeeze, shift_under(5, squeeze))):
            across, up = (
                math.sin(2 * math.pi * ball / _BALLS),
                -math.cos(2 * math.pi * ball / _BALLS),
            )
            view.circle((15.5 * across, 15.5 * up), 2.5, fill="red" if load else "paper", width=1)
            if load:
                ends = ((reach * across, reach * up) for reach in (21.5, 21.5 + 10 * load))
                view.line(*ends, colour=LOAD_LINE, width=4)
        view.arrow((0, 2), (0, -9), "F_r", colour="blue", width=2.4)
        view.label((0, 31), name, "above", bold=True, size=15).label((0, -45), words, "below")
    return sheet


def dent() -> Canvas:
    """A ball on its raceway at three static safeties, under the load and afterwards."""
    sheet = Canvas(
        "A ball pressed into its raceway at standstill, and what is left afterwards. The loads are "
        "to scale; the dents are schematic and far too deep.",
        scale=5.6,
    )
    for x, safety, left in (
        (0, 3, "next to no mark"),
        (35, 1, "a dent of about 1 µm\nunder a 10 mm ball"),
        (70, 0.5, "a deeper dent:\nthe bearing is scrap"),
    ):
        view, sunk = sheet.at(x), 1.5 / safety ** (2 / 3)
        view.label((0, 33), f"Static safety {safety:g}", "above", bold=True, size=15)
        view.circle((0, 9 - sunk), 9, fill="paper").label((0, 9 - sunk), "ball")
        _raceway(view, sunk, 9)
        top = 18 - sunk
        view.arrow((0, top + 7.8 / safety), (0, top), colour="blue", width=2.4)
        pressure = round(_AT_RATING / safety ** (1 / 3), -2)
        view.label((0, -5), f"{pressure:,.0f} MPa".replace(",", " "), colour=LOAD_LINE, bold=True)
        after = view.at(0, -17)
        _raceway(after, 0.45 / safety**2, 14)
        after.label((0, -5), "raceway").label((0, -8), left, "below")
    return sheet.label((35, -16.5), "After the load has gone", "above", bold=True, size=15, gap=9)


def _raceway(view: Canvas, depth: float, radius: float) -> None:
    half = math.degrees(math.acos(1 - depth / radius))
    hollow = arc_points((0, radius - depth), radius, 270 - half, 270 + half)
    view.polygon([(-15, -8), (-15, 0), *hollow, (15, 0), (15, -8)], fill="steel")
    view.line(*hollow, colour=LOAD_LINE, width=2.6 * (depth > 0.1))
