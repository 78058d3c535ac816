"""A rigid pair coloured by its temperatures, inside the loop of friction, growth and preload."""

import math
from bisect import bisect
from typing import NamedTuple

from handbook_lib._base.text import figure
from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import PALETTE, Point, stroke
from handbook_lib.calculators.figures import Profile, profile
from handbook_lib.calculators.figures.ball_contact import along
from handbook_lib.catalogue.bearing import Bearing

# °C. The stops lie closest where spindles run, so that a few kelvin show.
_SCALE = {20: "blue", 35: "teal", 50: "green", 70: "gold", 100: "orange", 150: "red"}
_STOPS = list(_SCALE)
_BOX = 245, 66


class Loop(NamedTuple):
    """A steady state: °C of each part, then W, K between the rings, µm that this takes, and N."""

    housing: float
    outer_ring: float
    balls: float
    inner_ring: float
    shaft: float
    heat: float
    difference: float
    growth: float
    preload: float


def tint(temperature: float) -> str:
    """The CSS colour of a temperature: a mix of the two stops that it lies between."""
    above = min(max(bisect(_STOPS, temperature), 1), len(_STOPS) - 1)
    low, high = _STOPS[above - 1 : above + 1]
    share = min(max((temperature - low) / (high - low), 0), 1)
    cool, warm = (bytes.fromhex(PALETTE[_SCALE[stop]][1:]) for stop in (low, high))
    mixed = bytes(round(a + share * (b - a)) for a, b in zip(cool, warm, strict=True))
    return f"color-mix(in srgb,#{mixed.hex()} 72%,var(--paper))"


class _Warm(Canvas):
    def part(self, outline: list[Point], temperature: float, colour: str = "ink") -> None:
        style = f' style="fill:{tint(temperature)}"{stroke(colour)}'
        self._add(outline, lambda page, at, _: page.path([at], style, close=True))


def _ring(row: Profile, shoulder: float, relief: float, zoom: float) -> list[Point]:
    """About the ball's centre, with the high shoulder on the right. Heights are from the pitch."""
    half, seat = row.width / 2, row.outside - row.pitch
    start, end = (math.degrees(math.asin(min(h / row.ball, 0.985))) for h in (shoulder, relief))
    groove = arc_points((0, 0), row.ball, start, 180 - end)
    outline = [(half, shoulder), *groove, (-half, relief), (-half, seat), (half, seat)]
    return [(zoom * x, zoom * y) for x, y in outline]


def _section(view: _Warm, row: Profile, warmth: tuple[float, ...], settled: bool) -> None:
    """A back-to-back pair in pixels, about the middle of its balls."""
    housing, outer, balls, inner, shaft = warmth
    zoom = 130 / row.width
    seat = zoom * (row.outside - row.pitch)
    for way, temperature in ((1, housing), (-1, shaft)):
        low, high = way * seat, way * (seat + 36)
        view.part([(-150, low), (150, low), (150, high), (-150, high)], temperature)
    for x in (-65, 65):
        own = view.at(x, 0, flip_x=x > 0)
        heights = row.outer_shoulder - row.pitch, row.outer_relief - row.pitch
        own.part(_ring(row, *heights, zoom), outer)
        heights = row.pitch - row.inner_shoulder, row.pitch - row.inner_relief
        own.at(flip_x=True, flip_y=True).part(_ring(row, *heights, zoom), inner)
        own.part(arc_points((0, 0), zoom * row.ball, 0, 360), balls)
        ends = (along(way * 0.95 * seat, row.contact_angle) for way in (1, -1))
        own.line(*ends, width=0.9, dash="dashed")
    names = "housing", "outer ring", "balls", "inner ring", "shaft"
    spots = (140, seat + 18), (120, 0.76 * seat), (80, 0), (120, -0.76 * seat), (140, -seat - 18)
    for name, (x, y), temperature in zip(names, spots, warmth, strict=True):
        view.leader((x, y), (166, y), f"{name} {figure(temperature, 2)} °C" if settled else name)


def _legend(view: _Warm) -> None:
    for place, stop in enumerate(_STOPS):
        left, right = 50 * place - 150, 50 * place - 100
        view.part([(left, 0), (right, 0), (right, 10), (left, 10)], stop, "none")
        view.label((left + 25, 0), str(stop), "below", gap=2)
    view.label((150, 0), "°C", "below right", gap=2)


def _step(view: Canvas, name: str, value: str, share: float) -> None:
    """One step of the loop, with a bar that is full at 1."""
    width, height = _BOX
    view.rect((0, 0), _BOX, fill="light", width=0.9)
    view.rect((0, 0), (width * min(share, 1), 9), fill="red", colour="red", width=0.9)
    view.label((width / 2, height - 14), name)
    view.label((width / 2, height - 38), value, bold=True, size=18)


def heat_loop(title: str, bearing: Bearing, speed: float, now: Loop | None, most: Loop) -> Canvas:
    """``now`` is None where the pair runs away. The bars are full a little beyond ``most``."""
    canvas = _Warm(title, scale=1)
    warmth = now[:5] if now else (_STOPS[-1],) * 5
    _section(canvas.at(215, 240), profile(bearing), warmth, now is not None)
    _legend(canvas.at(215, 112))
    steps = (
        ((0, 368), "1. Friction makes heat", "heat", "W"),
        ((315, 368), "2. The inner rings run warmer", "difference", "K"),
        ((315, 0), "3. They outgrow the outer rings", "growth", "µm"),
        ((0, 0), "4. The preload rises", "preload", "N"),
    )
    for corner, name, field, unit in steps:
        if now is None:
            _step(canvas.at(*corner), name, "still rising", 1)
        else:
            value, by = getattr(now, field), "by " * (unit in ("K", "µm"))
            words = f"{by}{figure(round(value, 1), 2)} {unit}"
            _step(canvas.at(*corner), name, words, 0.85 * value / getattr(most, field))
    width = 1.5 + 3.5 * (now.heat / most.heat if now else 1.3)
    for tail, tip in (
        ((251, 401), (309, 401)),
        ((535, 362), (535, 72)),
        ((309, 33), (251, 33)),
        ((25, 72), (25, 362)),
    ):
        canvas.arrow(tail, tip, colour="red", width=round(width, 1))
    canvas.arrow((25, 472), (25, 438))
    return canvas.label((25, 460), f"speed: {figure(speed)} r/min", "right", bold=True, gap=12)
