"""The rings of a bearing one by one, for drawings in which they move against each other."""

import math

from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._profile import Profile


def outer_ring(row: Profile, centre: Point, groove: float) -> list[Point]:
    """The outer ring of a ``<`` bearing, about the middle of its section.

    Its groove has the radius ``groove`` about ``centre``, and its low shoulder is on the left.
    """
    heights = row.outer_shoulder - row.pitch, row.outer_relief - row.pitch
    return _ring(row, centre, groove, *heights)


def inner_ring(row: Profile, centre: Point, groove: float) -> list[Point]:
    """The inner ring that goes with ``outer_ring``."""
    heights = row.pitch - row.inner_shoulder, row.pitch - row.inner_relief
    return [(-x, -y) for x, y in _ring(row, (-centre[0], -centre[1]), groove, *heights)]


def _ring(row: Profile, centre: Point, groove: float, high: float, low: float) -> list[Point]:
    half, seat = row.width / 2, row.outside - row.pitch
    start, end = (
        math.degrees(math.asin(min((height - centre[1]) / groove, 0.999))) for height in (high, low)
    )
    arc = arc_points(centre, groove, start, 180 - end)
    return [(half, high), *arc, (-half, low), (-half, seat), (half, seat)]
