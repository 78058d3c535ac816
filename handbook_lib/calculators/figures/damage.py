"""Plates of damaged rings, balls and cages. All are drawings, with the marks made plain."""

import math
import random
from collections.abc import Callable, Sequence
from typing import NamedTuple

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures import _rings as rings
from handbook_lib.calculators.figures._rings import (
    BLACK,
    EDGE,
    HALF_WIDTH,
    STEEL,
    WHITE,
    Paint,
    Plate,
    band,
    oval,
    steps,
)
from handbook_lib.errors import choice

__all__ = ["cage_plate", "damage_plate", "seat_plate"]

_RUST, _DARK_RUST, _STRAW, _BROWN, _BLUE = "#b4571f", "#54290f", "#dcb85a", "#96592b", "#3b4f86"
_MIDDLE = rings.across(18)
_PITCH = 2 * rings.HALF_TURN / 14
_BALLS = [place * _PITCH for place in range(-3, 4)]
_REACH, _ZOOM = 88, 3.1


class _Damage(NamedTuple):
    """``marks`` lie on the raceway, ``labels`` name places there, and ``inset`` adds a detail."""

    caption: str
    marks: Callable[[random.Random], list[Paint]]
    labels: Sequence[tuple[Point, str]]
    inset: Callable[[Plate, random.Random], None]


def _blot(chance: random.Random, x: float, z: float, along: float, over: float) -> list[Point]:
    """A ragged patch."""
    points = oval(0, 0, along, over, min(max(round(2.5 * max(along, over)), 6), 26))[:-1]
    rough = [chance.uniform(0.6, 1.3) for _ in points]
    sizes = [(rough[index - 1] + size) / 2 for index, size in enumerate(rough)]
    return [(x + a * size, z + b * size) for (a, b), size in zip(points, sizes, strict=True)]


def _specks(
    chance: random.Random, count: int, xs: tuple[float, float], zs: tuple[float, float]
) -> list[list[Point]]:
    """Dots, to be drawn as very short lines."""
    places = ((chance.uniform(*xs), chance.uniform(*zs)) for _ in range(count))
    return [[(x, z), (x + 0.2, z)] for x, z in places]


def _track(opacity: float = 0.45, half: float = 6) -> Paint:
    return band(_MIDDLE - half, _MIDDLE + half, rings.TRACK, opacity)


def _honing() -> Paint:
    return rings.circles(steps(-18, 3, 6), EDGE, 0.45, 0.6)


def _spall(chance: random.Random) -> list[Paint]:
    xs = steps(-32, 46, 22)
    halves = [min(0.5 + 0.26 * (x + 32), 10.5, 3 + 1.2 * (46 - x)) for x in xs]
    sides = [
        [
            (x + chance.uniform(-1, 1), _MIDDLE + side * half * chance.uniform(0.75, 1.12))
            for x, half in zip(xs, halves, strict=True)
        ]
        for side in (1, -1)
    ]
    pit = [sides[0] + sides[1][::-1], _blot(chance, 58, _MIDDLE + 2, 4, 3.4)]
    places = [
        (x, _MIDDLE + half * chance.uniform(-0.6, 0.6), half)
        for x, half in [*zip(xs[3:-1], halves[3:-1], strict=True)] * 2
    ]
    flakes = [_blot(chance, x, z, 0.22 * half, 0.28 * half) for x, z, half in places]
    cracks = [
        [(x + chance.uniform(-1.5, 1.5) - z * z / 22, _MIDDLE + z) for z in steps(-7, 7, 5)]
        for x in (52, 67, 72)
    ]
    return [
        _track(),
        Paint(pit, "#50545b"),
        Paint(flakes[::2], "#a3a8af", 0.8),
        Paint(flakes[1::2], BLACK, 0.55),
        Paint([[*run, run[0]] for run in pit], BLACK, 1, 1.2),
        Paint(cracks, BLACK, 0.8, 0.8),
        Paint([oval(-37, _MIDDLE, 2, 2, 10)], EDGE),
    ]


def _dents(_: random.Random) -> list[Paint]:
    z = rings.across(22)
    return [
        Paint([oval(x, z, 5.6, 10.6) for x in _BALLS], WHITE),
        Paint([oval(x, z, 4.6, 9.6) for x in _BALLS], "#79818b"),
        Paint([oval(x + 0.9, z - 0.4, 3.5, 8.4) for x in _BALLS], "#aab1b9"),
        Paint([oval(x + 1.9, z - 0.8, 1.7, 6) for x in _BALLS], "#e6e9ec"),
        _honing(),
    ]


def _hollows(chance: random.Random) -> list[Paint]:
    second = [x + 17 for x in _BALLS]
    return [
        _honing(),
        Paint([_blot(chance, x, _MIDDLE, 7, 12) for x in _BALLS], _RUST, 0.55),
        Paint([oval(x, _MIDDLE, 4, 9) for x in _BALLS], _DARK_RUST, 0.95),
        Paint([oval(x, _MIDDLE, 2, 6) for x in _BALLS], "#9a8b80"),
        Paint([oval(x, _MIDDLE, 2.2, 6.5, 12) for x in second], _RUST, 0.7),
    ]


def _smears(chance: random.Random) -> list[Paint]:
    streaks = []
    for centre in (-140, -42, 40, 135):
        for _ in range(15):
            z, half = chance.uniform(-6.5, 6.5), chance.uniform(7, 20)
            x, thick = centre + chance.uniform(-14, 14), chance.uniform(0.3, 1)
            z += _MIDDLE
            streaks.append(
                [(x - half, z), (x + half / 2, z + thick), (x + half, z), (x, z - thick)]
            )
    return [
        _track(0.55, 8),
        Paint(streaks[::3], BLACK, 0.7),
        Paint(streaks[1::3], WHITE, 0.95),
        Paint(streaks[2::3], EDGE, 0.8),
    ]


def _flutes(_: random.Random) -> list[Paint]:
    bars = [oval(x, _MIDDLE, 1.25, 9.5 + math.sin(x), 6) for x in steps(-175, 175, 70)]
    return [_track(0.6, 10), Paint(bars, "#2c2f35", 0.85)]


def _tints(_: random.Random) -> list[Paint]:
    return [
        band(-HALF_WIDTH, HALF_WIDTH, _STRAW, 0.3),
        *(band(_MIDDLE - half, _MIDDLE + half, _STRAW, 0.45) for half in (20, 17)),
        *(band(_MIDDLE - half, _MIDDLE + half, _BROWN, 0.5) for half in (13, 11)),
        band(_MIDDLE - 8, _MIDDLE + 8, "#614468", 0.7),
        *(band(_MIDDLE - half, _MIDDLE + half, _BLUE, 0.7) for half in (6, 4)),
    ]


def _grit(chance: random.Random) -> list[Paint]:
    places = [(-50.0, _MIDDLE - 2, 2.8)] + [
        (x + chance.uniform(-4, 4), _MIDDLE + chance.uniform(-7, 7), chance.uniform(0.8, 2.2))
        for x in steps(-170, 170, 36)
    ]
    return [
        _track(0.6, 9),
        Paint(_specks(chance, 90, (-175, 175), (_MIDDLE - 8, _MIDDLE + 8)), EDGE, 0.8, 1.3),
        Paint([oval(x, z, 1.5 * r, 1.3 * r, 7) for x, z, r in places], WHITE, 0.85),
        Paint([_blot(chance, x, z, 1.1 * r, r) for x, z, r in places], "#33373d"),
    ]


def _rust(chance: random.Random) -> list[Paint]:
    patches = [(-28, 17, 17, 11), (-70, -25, 12, 6), (24, 25, 9, 5), (120, 8, 20, 12)]
    return [
        _track(0.3),
        Paint([_blot(chance, *patch) for patch in patches], _RUST, 0.7),
        Paint([_blot(chance, x, z, a / 2, b / 2) for x, z, a, b in patches], _DARK_RUST, 0.65),
        Paint([_blot(chance, x, _MIDDLE, 5, 11) for x in _BALLS[2:6]], _RUST, 0.5),
        Paint([_blot(chance, x, _MIDDLE, 2.6, 9) for x in _BALLS[2:6]], "#2f2a28", 0.85),
        Paint(_specks(chance, 70, (-150, 150), (-30, 30)), _DARK_RUST, 0.8, 2),
    ]


def _cut(plate: Plate, surface: Sequence[Point], words: str) -> None:
    """A cut along the track, through a mark whose outline is ``surface``."""
    outline = [(-115, -45), (-115, 0), *surface, (115, 0), (115, -45)]
    plate.polygon(outline, fill="steel", hatch="/")
    plate.name((0, -48), words, "below")


def _spall_cut(plate: Plate, chance: random.Random) -> None:
    floor = [(x, -min(0.4 * (x + 70), 17) + chance.uniform(-3, 3)) for x in steps(-58, 45, 14)]
    _cut(plate, [(-70, 0), *floor, (48, 0)], "cut along the track:\nsteel is missing")
    plate.line((45, -17), (60, -20), (72, -15), (92, -18), colour="red", width=1.8)
    plate.point_out((74, -15), (84, 22), "crack", "above")
    plate.polygon([(-20, 16), (-2, 29), (28, 36), (33, 25), (10, 17)], fill="steel")
    plate.name((4, 36), "flake", "above")


def _dent_cut(plate: Plate, _: random.Random) -> None:
    def height(x: float) -> float:
        return max(-14 * (1 - (x / 40) ** 2), -14) if abs(x) < 45 else 4 * ((70 - abs(x)) / 25) ** 2

    _cut(plate, [(x, height(x)) for x in steps(-70, 70, 28)], "cut along the track:\npushed aside")
    plate.point_out((45, 4), (78, 26), "raised rim", "above")
    plate.arrow((0, 48), (0, -8), "a blow")


def _hollow_cut(plate: Plate, chance: random.Random) -> None:
    floor = [(x, -12 * (1 - (x / 45) ** 2) + chance.uniform(-1, 1)) for x in steps(-45, 45, 18)]
    _cut(plate, floor, "cut along the track:\nworn away, with no rim")
    for side in (-1, 1):
        plate.paint(Paint(_specks(chance, 16, (46 * side, 68 * side), (2, 7)), _RUST, 1, 3))
    plate.point_out((62, 7), (100, 18), "oxide", "above")
    plate.arrow((-26, 30), (26, 30), "tiny movements", side="above", both=True)


def _ball(plate: Plate, words: str, marks: Sequence[Paint] = (), colour: str = STEEL) -> None:
    rings.ball(plate.at(0, 12), 56, colour, marks)
    plate.name((0, -48), words, "below")


def _skidded_ball(plate: Plate, _: random.Random) -> None:
    for_turn = [(56 * math.cos(a), math.sin(a)) for a in steps(0.06, math.pi - 0.06, 14)]
    bands = [
        [
            (x * math.cos(t) - y * bow * math.sin(t), x * math.sin(t) + y * bow * math.cos(t))
            for x, y in for_turn
        ]
        for t, bow in ((0.3, -20), (1.3, 14), (2.4, 22))
    ]
    _ball(plate, "a ball, with bands\nin several directions", [Paint(bands, EDGE, 0.5, 6)])


def _craters(plate: Plate, chance: random.Random) -> None:
    view = plate.at(0, 14).paint(Paint([oval(0, 0, 60, 60, 36)], "#8d949c"))
    for index in range(24):
        reach, r = 10.2 * math.sqrt(index + 0.3), chance.uniform(4, 9)
        x, y = reach * math.cos(2.4 * index), reach * math.sin(2.4 * index)
        view.paint(Paint([oval(x, y, r, r, 10)], "#e3e6ea"))
        view.paint(Paint([oval(x, y, 0.7 * r, 0.7 * r, 10)], "#3a3e45"))
    view.circle((0, 0), 60, width=2)
    plate.name((0, -48), "under a microscope:\nround, melted craters", "below")


def _blue_ball(plate: Plate, _: random.Random) -> None:
    _ball(plate, "a steel ball takes\nthe same colours", colour=_BLUE)


def _grit_cut(plate: Plate, _: random.Random) -> None:
    surface = [(-84, 0), (-79, 4), (-70, -11), (-60, 4), (-55, 0), (-16, 0), (-11, 3), (-5, -7)]
    surface += [(2, 3), (7, 0), (48, 0), (54, 4), (66, -12), (78, 4), (84, 0)]
    _cut(plate, surface, "cut along the track:\nsharp dents with rims")
    plate.paint(Paint([[(57, 2), (66, -11), (75, 1), (70, 12), (61, 10)]], _BROWN))
    plate.point_out((66, 12), (66, 32), "grit", "above")


def _rusty_ball(plate: Plate, chance: random.Random) -> None:
    stains = [_blot(chance, *at) for at in ((18, -18, 22, 18), (-28, -12, 9, 11), (20, 28, 9, 7))]
    pits = _specks(chance, 30, (-36, 38), (-38, 20))
    marks = [Paint(stains, _RUST, 0.75), Paint(pits, _DARK_RUST, 0.9, 2.5)]
    _ball(plate, "a ball, stained\nand pitted", marks)


_DAMAGE = {
    "spalling": _Damage(
        "Spalling. The balls ran from left to right, and the pit has grown that way.",
        _spall,
        [
            ((-37, -10), "the dent that\nstarted it"),
            ((14, -14), "rough floor,\nsharp edge"),
            ((66, -13), "cracks\nahead of it"),
        ],
        _spall_cut,
    ),
    "brinelling": _Damage(
        "True brinelling: one smooth dent under each ball.",
        _dents,
        [
            ((-_PITCH, -17), "a smooth,\nbright dent"),
            ((0, -12), "the honing lines\nrun through it"),
            ((_PITCH, -17), "the next, one\nball pitch on"),
        ],
        _dent_cut,
    ),
    "false brinelling": _Damage(
        "False brinelling: a worn, rusty hollow under each ball.",
        _hollows,
        [
            ((-_PITCH - 3, -18), "red-brown\noxide"),
            ((0, -11), "the honing lines\nare worn away"),
            ((_PITCH + 17, -13), "marks of\nanother stop"),
        ],
        _hollow_cut,
    ),
    "skidding": _Damage(
        "Skidding: patches of streaks along the track.",
        _smears,
        [
            ((-42, -13), "steel torn\nand smeared"),
            ((0, -14), "dull track\nin between"),
            ((52, -12), "streaks run the\nway of rolling"),
        ],
        _skidded_ball,
    ),
    "current": _Damage(
        "Electric current: a grey track of tiny craters, which has grown into fluting.",
        _flutes,
        [
            ((-45, -14), "flutes: dark bars\nacross the track"),
            ((42.5, -12), "many of them to\none ball pitch"),
        ],
        _craters,
    ),
    "heat": _Damage(
        "Overheating: the colours of tempered steel, hottest in the track.",
        _tints,
        [((-55, -25), "straw"), ((0, -18.5), "brown: hotter"), ((55, -8), "blue: hottest")],
        _blue_ball,
    ),
    "dirt": _Damage(
        "Dirt: dents of every size, with no regular spacing.",
        _grit,
        [((-50, -12), "a dent with\na bright rim"), ((42, -16), "the whole track\nworn dull")],
        _grit_cut,
    ),
    "corrosion": _Damage(
        "Corrosion: stains and pits that do not keep to the track.",
        _rust,
        [
            ((-68, -27), "rust on the\nshoulder too"),
            ((0, -15), "black etching where\na wet ball stood"),
            ((_PITCH, -15), "the next\nball's mark"),
        ],
        _rusty_ball,
    ),
}


def damage_plate(kind: str, title: str = "") -> Canvas:
    """An inner ring, a detail and the raceway enlarged. A ``title`` leaves the raceway alone."""
    found = _DAMAGE[choice("kind", kind, _DAMAGE)]
    plate, chance = Plate(title or f"Drawing. {found.caption}"), random.Random(3)
    marks, y = found.marks(chance), -232
    rings.flat(plate.at(0, y), rings.raceway(False, marks), _REACH, _ZOOM, _ZOOM * 0.85)
    if title:
        return plate
    rings.inner_ring(plate.at(-150, 0), marks)
    plate.name((-150, 88), "inner ring", "above")
    found.inset(plate.at(145, 10), chance)
    left, half = -_REACH * _ZOOM, HALF_WIDTH * _ZOOM * 0.85
    plate.name((left, y + half + 14), "The raceway between its shoulders, enlarged", "right")
    for (x, z), words in found.labels:
        at = x * _ZOOM, y + z * _ZOOM * 0.85
        plate.point_out(at, (at[0] * 1.08, y - half - 10), words, "below")
    return plate


def seat_plate() -> Canvas:
    """The outsides of two outer rings: one has fretted and one has crept."""
    plate = Plate("Drawing. Fretting and creep show on the outside of a ring, or in its bore.")
    chance = random.Random(5)
    patches = [(-95, 8, 26, 16), (-30, -8, 30, 19), (22, 14, 20, 12), (70, -10, 26, 15)]
    fretted = [
        Paint([_blot(chance, *patch) for patch in patches], _RUST, 0.65),
        Paint([_blot(chance, x, z, a * 0.55, b * 0.55) for x, z, a, b in patches], _DARK_RUST, 0.8),
        Paint(_specks(chance, 90, (-150, 150), (-30, 30)), _RUST, 0.8, 2.2),
    ]
    scores = []
    for z in steps(-27, 27, 15):
        start = chance.uniform(-220, -20)
        z += chance.uniform(-1.5, 1.5)
        scores.append([(x, z) for x in steps(start, start + chance.uniform(120, 330), 14)])
    crept = [
        band(-30, 30, WHITE, 0.8),
        Paint(scores, EDGE, 0.8, 0.8),
        Paint(scores[::5], BLACK, 0.8, 1.6),
    ]
    for x, marks, name, words in (
        (0, fretted, "Fretting", "red-brown patches:\nit has rocked in place"),
        (296, crept, "Creep", "polish and scores:\nit has turned in its seat"),
    ):
        rings.outer_ring(plate.at(x, 0), [], marks)
        rings.flat(plate.at(x, -190), [band(-HALF_WIDTH, HALF_WIDTH, STEEL), *marks], 69, 2, 2)
        plate.name((x, 102), name, "above", bold=True).name((x, -258), words, "below")
    return plate


def cage_plate() -> Canvas:
    """A sound phenolic cage beside one that has failed."""
    plate = Plate("Drawing. A phenolic cage, sound and failed.")
    chance, resin, hole = random.Random(2), "#b9793c", "var(--paper)"
    pockets = [place * 45.0 for place in range(-3, 4)]
    sound = [
        band(-HALF_WIDTH, HALF_WIDTH, resin),
        rings.circles(steps(-27, 27, 6), _DARK_RUST, 0.18, 0.7),
        Paint([oval(x, 0, 17.5, 20, 20) for x in pockets], _DARK_RUST),
        Paint([oval(x + 0.8, -1.2, 15.5, 17.8, 20) for x in pockets], hole),
    ]
    failed = [
        *sound[:2],
        *(band(side * HALF_WIDTH, side * z, BLACK, 0.45) for side in (-1, 1) for z in (22, 26)),
        Paint([_blot(chance, x, 0, 23, 22) for x in pockets], BLACK, 0.6),
        Paint([oval(x, 0, 19.5, 17.8, 20) for x in pockets], hole),
        Paint([[(-30, 9), (-23, 5), (-20, 9), (-14, 6), (-14, -8), (-22, -5), (-30, -9)]], hole),
        Paint(
            [
                [(45, -17), (48, -22), (43, -27), (47, -33)],
                [(45, 17), (42, 23), (47, 27), (44, 33)],
            ],
            hole,
            1,
            2.2,
        ),
    ]
    for x, marks, name, rim in ((0, sound, "Sound", "#d09a62"), (296, failed, "Failed", "#4b3524")):
        view = plate.at(x, 0).name((0, 98), name, "above", bold=True)
        rings.wall(view, 120, marks[:-2] if marks is failed else marks, far=True)
        rings.wall(view, 130, marks, far=False)
        rings.face(view, 120, 130, rim)
        rings.flat(plate.at(x, -185), marks, 69, 2, 2)
    plate.point_out((0, -215), (0, -262), "round pockets, and\nan even colour", "below")
    for point, to, words in (
        ((-110, -58), -112, "rim\ncharred"),
        ((-45, -8), -42, "bar\nbroken"),
        ((20, -26), 30, "pocket\nworn"),
        ((90, -52), 104, "crack"),
    ):
        plate.at(296, -185).point_out(point, (to, -77), words, "below")
    return plate
