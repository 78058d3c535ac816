"""What speed does inside a rigid set: the balls flung outwards, and the rings stretched."""

from typing import NamedTuple

from handbook_lib._base.text import figure
from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures import draw_bearing, profile
from handbook_lib.calculators.figures.ball_contact import along
from handbook_lib.catalogue.bearing import Bearing

_PIXELS = 300  # across the bearing


class Flung(NamedTuple):
    """One ball of an idling set, in N and degrees, and the set's preload.

    ``by_balls`` is the preload that the set would have if its inner rings did not grow.
    """

    inner_load: float
    inner_angle: float
    outer_load: float
    outer_angle: float
    centrifugal: float
    built_in: float
    by_balls: float
    preload: float


def _newtons(force: float) -> str:
    return f"{figure(force, 2)} N"


def _preload_bar(view: Canvas, now: Flung, per_newton: float, pixel: float) -> None:
    levels = 0, now.built_in, now.by_balls, now.preload
    parts = ("steel", "as built"), ("blue", "from the balls"), ("orange", "from ring growth")
    for place, (fill, name) in enumerate(parts):
        low, high = (level * per_newton for level in levels[place : place + 2])
        view.rect((0, low), (44 * pixel, max(low, high)), fill=fill, width=0.9)
        key = view.at(-28 * pixel, (20 * place - 62) * pixel)
        key.rect((0, -6 * pixel), (12 * pixel, 6 * pixel), fill=fill, width=0.9)
        key.label((12 * pixel, 0), name, "right")
    top = 22 * pixel, now.preload * per_newton
    view.label(top, f"preload\n{_newtons(now.preload)}", "above", bold=True)


def flung_ball(title: str, bearing: Bearing, now: Flung, most: Flung) -> Canvas:
    """The forces on a ball and the preload, to scales at which those of ``most`` just fit."""
    row = profile(bearing)
    pixel = row.width / _PIXELS
    canvas, per_newton = Canvas(title, scale=1 / pixel), 150 * pixel / most.outer_load
    draw_bearing(canvas, bearing, -row.width / 2, load_line="none", hatch=False)
    view, ring = canvas.at(0, row.pitch), (row.outside - row.pitch + row.ball) / 2
    view.centre_line((0, -215 * pixel), (0, 245 * pixel))
    for way, reach, load, angle, name in (
        (1, 245, now.outer_load, now.outer_angle, "outer"),
        (-1, 215, now.inner_load, now.inner_angle, "inner"),
    ):
        end = along(way * reach * pixel, angle)
        view.line((0, 0), end, colour="red", width=1, dash="dashed")
        start = 90 if way > 0 else 270
        view.arc((0, 0), (reach - 6) * pixel, start - angle, start, colour="red")
        tail = along(way * (row.ball + load * per_newton), angle)
        view.arrow(tail, along(way * row.ball, angle), colour="red", width=3)
        words = f"{name} contact:\n{_newtons(load)} at {angle:.0f}°"
        at = 0, way * (reach - 30) * pixel
        view.label(at, words, "left" if way > 0 else "right", colour="red", bold=True, gap=10)
        view.label((-way * 0.3 * row.width, way * ring), f"{name} ring")
    view.arrow((0, 0), (0, now.centrifugal * per_newton), colour="blue", width=3)
    view.dot((0, 0), colour="blue")
    words = f"centrifugal\nforce {_newtons(now.centrifugal)}"
    view.leader((0, 0), (-0.56 * row.width, -0.6 * row.ball), words, colour="blue")
    foot = view.at(0.5 * row.width + 42 * pixel, row.bore - row.pitch)
    _preload_bar(foot, now, 330 * pixel / most.preload, pixel)
    return canvas


def stretched_ring() -> Canvas:
    """An outer ring seen along the shaft, before and after it meets its housing."""
    canvas = Canvas(
        "The balls stretch the outer ring until it meets its housing. Seen along the shaft, with "
        "play and stretch much magnified.",
        scale=6,
    )
    for x, raceway, push, words in (
        (0, 15, 3, "light preload: the ring is free"),
        (50, 16.6, 4.6, "at speed: the ring is seated"),
    ):
        view, ball = canvas.at(x, 0), 2.9
        view.circle((0, 0), 23, fill="steel").circle((0, 0), 19.6, fill="paper")
        view.circle((0, 0), raceway + 3, fill="blue").circle((0, 0), raceway, fill="paper")
        view.circle((0, 0), raceway - 2 * ball, fill="blue")
        view.circle((0, 0), raceway - 2 * ball - 2.6, fill="steel")
        for angle in range(0, 360, 36):
            view.circle(along(raceway - ball, angle), ball, fill="silver")
            view.arrow(along(raceway - push, angle), along(raceway, angle), colour="red")
        view.label((0, 0), "shaft").label((0, -24), words, "below", bold=True)
    canvas.leader(along(21.3, -25), (-11, 27), "housing").leader(along(18.8, 18), (8, 27), "play")
    canvas.leader(along(18.1, -18, (50, 0)), (42, 27), "outer ring")
    return canvas.leader(along(14, 36, (50, 0)), (60, 27), "ball force", colour="red")
