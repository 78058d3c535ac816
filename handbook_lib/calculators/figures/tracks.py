"""The running tracks that each kind of load leaves in an angular contact bearing."""

import math
import random
from collections.abc import Callable
from typing import NamedTuple

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures import _rings as rings
from handbook_lib.calculators.figures._rings import HALF_TURN, HALF_WIDTH, Paint, Plate
from handbook_lib.errors import choice

__all__ = ["track_plate"]


class _Track(NamedTuple):
    """``contact`` gives the middle and half width of the contact in degrees, by the way round."""

    caption: str
    contact: Callable[[float], tuple[float, float]]
    outer: str
    inner: str
    colour: str = rings.TRACK


# More radial squeeze widens the contact and lowers its angle; more axial squeeze widens and raises.
_TRACKS = {
    "normal": _Track(
        "A normal track: narrow, even, and a little to one side of the groove's bottom.",
        lambda _: (18, 8),
        "an even band, clear of both edges",
        "the same band",
    ),
    "thrust": _Track(
        "Too much thrust or preload: a wide, stained track on both rings, even all round.",
        lambda _: (26, 21),
        "wide and stained, all the way round",
        "just as wide",
        "#8c7358",
    ),
    "radial": _Track(
        "Radial load: the track on the standing ring swells at one place.",
        lambda turn: (20 - 4 * math.cos(turn), 10 + 8.5 * math.cos(turn)),
        "widest under the load, and faint opposite",
        "even, since all of it passes the load",
    ),
    "misaligned": _Track(
        "Misalignment: the track on the standing ring runs askew.",
        lambda turn: (20 + 17 * math.sin(turn), 9 + 3 * math.sin(turn)),
        "nears the shoulder once in a turn",
        "straight, but very wide",
    ),
    "oval": _Track(
        "An oval or pinched seat: the track on the standing ring swells at two opposite places.",
        lambda turn: (20 + 3 * math.cos(2 * turn), 10 - 7.5 * math.cos(2 * turn)),
        "wide at two places, half a turn apart",
        "even, and wide",
    ),
    "shoulder": _Track(
        "A ride over the shoulder: the track runs off the edge of the groove.",
        lambda _: (45, 23),
        "cut off by the high shoulder, whose edge chips",
        "cut off in the same way",
    ),
    "reversed": _Track(
        "Thrust the wrong way: the track lies on the edge of the low shoulder.",
        lambda _: (-17, 14),
        "on the low shoulder, whose edge is crushed",
        "on the wrong side of the groove",
    ),
}


def edges(kind: str, outer: bool) -> list[tuple[float, float]]:
    """Both edges of a track in degrees from the groove's bottom, at equal steps round the ring.

    The outer ring stands, so each place keeps its own contact. The inner ring turns through all.
    """
    contacts = map(_TRACKS[kind].contact, rings.steps(-math.pi, math.pi, 36))
    found = [(middle - half, middle + half) for middle, half in contacts]
    if not outer:
        found = [(min(low for low, _ in found), max(high for _, high in found))] * len(found)
    first, last = rings.groove_ends(outer)
    return [(max(low, first), min(high, last)) for low, high in found]


def track(kind: str, outer: bool) -> list[Paint]:
    """The band, and chips along any edge of the groove that it reaches."""
    xs, (lows, highs) = (
        rings.steps(-HALF_TURN, HALF_TURN, 36),
        zip(*edges(kind, outer), strict=True),
    )
    sides = [list(zip(xs, map(rings.across, side), strict=True)) for side in (lows, highs)]
    coats, chance = (
        [Paint([sides[0] + sides[1][::-1]], _TRACKS[kind].colour, 0.9)],
        random.Random(1),
    )
    for end in sorted({lows[0], highs[0]} & set(rings.groove_ends(outer))):
        z, chips = rings.across(end), []
        for x in rings.steps(-340, 340, 26):
            at, size = x + chance.uniform(-9, 9), chance.uniform(2, 7)
            bite = math.copysign(chance.uniform(2, 5), end)
            chips.append([(at - size, z), (at - 1, z + bite), (at + size, z), (at, z - bite / 3)])
        coats += [rings.circles([z], rings.BLACK, 0.8, 1.5), Paint(chips, rings.BLACK, 0.85)]
    return coats


def track_plate(kind: str, title: str = "") -> Canvas:
    """Both rings on the bench, and their raceways unrolled. A ``title`` leaves the clues out."""
    found = _TRACKS[choice("kind", kind, _TRACKS)]
    plate = Plate(title or f"Drawing. {found.caption}")
    rings.outer_ring(plate.at(138, 0), track(kind, True))
    rings.inner_ring(plate.at(430, 0), track(kind, False))
    plate.name((138, 101), "outer ring, which stood", "above")
    plate.name((430, 101), "inner ring, which turned", "above")
    for outer, y, name, clue in (
        (True, -170, "Outer", found.outer),
        (False, -272, "Inner", found.inner),
    ):
        rings.section(plate.at(22, y), outer)
        rings.flat(plate.at(246, y), rings.raceway(outer, track(kind, outer)), HALF_TURN, 0.6, 1)
        words = f"{name} raceway, unrolled" if title else f"{name}, unrolled: {clue}"
        plate.name((0, y + HALF_WIDTH + 14), words, "right")
        names = ("low shoulder", "high shoulder") if outer else ("shoulder", "thrust side")
        for z, text in zip((24, -26), names, strict=True):
            plate.label((462, y + z), text, "right")
        plate.label((462, y - 1), "groove", "right")
    for x, text in ((30, "0°"), (246, "180°"), (462, "360°")):
        plate.label((x, -272 - HALF_WIDTH), text, "below", colour="grey")
    return plate
