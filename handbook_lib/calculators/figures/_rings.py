"""Bearing rings painted as they look in the hand, and marks laid on their surfaces.

Units are pixels. A place on a surface is (x, z): x runs round the ring, two units to a degree, and
is 0 at the part that faces the reader; z runs across it, and is negative towards the shoulder that
carries the thrust. Steel keeps its own colours in either theme, as it would in a photograph.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import NamedTuple, Self

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.page import Page, Point
from handbook_lib.calculators.figures._callout import LARGE

HALF_WIDTH, HALF_TURN, GROOVE = 33.0, 360.0, 26.0
# Where the groove ends, in degrees from its bottom. The thrust side is positive.
HIGH_SHOULDER, LOW_SHOULDER = 55.0, -24.0
STEEL, FACE, EDGE, TRACK = "#c3c9d0", "#dfe3e7", "#4a5159", "#7d858f"
BLACK, WHITE = "#16181c", "#ffffff"
_SIN, _COS = math.sin(math.radians(31)), math.cos(math.radians(31))

Place = Callable[[float, float], Point]


class Paint(NamedTuple):
    """Outlines to fill with one colour, or lines to draw if there is a ``width``."""

    runs: Sequence[Sequence[Point]]
    colour: str
    opacity: float = 1
    width: float = 0


def _coarse(run: list[Point], coat: Paint) -> list[Point]:
    """Whole pixels wherever the eye cannot tell, which keeps the atlas small."""
    if coat.opacity < 0.25 and not coat.width:
        return [(round(x), round(y)) for x, y in run]
    return [(round(x), y) for x, y in run] if max(run)[0] - min(run)[0] > 40 else run


class Plate(Canvas):
    """A canvas that also takes paint."""

    def __init__(self, title: str) -> None:
        super().__init__(title, scale=1)

    def paint(self, *coats: Paint) -> Self:
        """Lay the coats on, the last uppermost."""
        for coat in coats:
            self._coat(coat)
        return self

    def _coat(self, coat: Paint) -> None:
        style = f' style="stroke:{coat.colour}" stroke-width="{coat.width:g}"'
        style = style if coat.width else f' style="fill:{coat.colour}"'
        style += f' opacity="{coat.opacity:g}"' if coat.opacity < 1 else ""

        def draw(page: Page, at: list[Point], _: float) -> None:
            points = iter(at)
            runs = [[next(points) for _ in run] for run in coat.runs]
            page.path([_coarse(run, coat) for run in runs], style, close=not coat.width)

        self._add((point for run in coat.runs for point in run), draw)

    def point_out(self, point: Point, to: Point, text: str, side: str) -> Self:
        """Name a mark, with a line that shows on steel and hides nothing."""
        return self.line(point, to, colour="red", width=1.1).name(to, text, side)

    def name(self, point: Point, text: str, side: str, *, bold: bool = False) -> Self:
        """A label that can still be read on a phone."""
        return self.label(point, text, side, size=LARGE, bold=bold, gap=3)


def across(angle: float) -> float:
    """The z of a place in the groove, ``angle`` degrees from its bottom."""
    return -GROOVE * math.sin(math.radians(angle))


def groove_ends(outer: bool) -> tuple[float, float]:
    """The angles at which a ring's groove ends. Only the outer ring has a low shoulder."""
    return LOW_SHOULDER if outer else -HIGH_SHOULDER, HIGH_SHOULDER


def depth(z: float, outer: bool) -> float:
    """How far the surface at z lies below the high shoulder."""
    top, foot = map(across, groove_ends(outer))
    within = min(max(z, foot), top)
    return math.sqrt(GROOVE**2 - within**2) - math.sqrt(GROOVE**2 - foot**2)


def steps(start: float, end: float, count: int) -> list[float]:
    """``count`` equal steps, with both ends."""
    return [start + (end - start) * index / count for index in range(count + 1)]


def band(low: float, high: float, colour: str, opacity: float = 1) -> Paint:
    """An even band all the way round."""
    xs = steps(-HALF_TURN, HALF_TURN, 36)
    ends = steps(low, high, 1 + int(abs(high - low) / 9))[1:-1]  # so that they follow a groove
    outline = [(x, low) for x in xs] + [(HALF_TURN, z) for z in ends]
    outline += [(x, high) for x in xs[::-1]] + [(-HALF_TURN, z) for z in ends[::-1]]
    return Paint([outline], colour, opacity)


def circles(levels: Iterable[float], colour: str, opacity: float = 1, width: float = 0.9) -> Paint:
    """Lines all the way round."""
    xs = steps(-HALF_TURN, HALF_TURN, 36)
    return Paint([[(x, z) for x in xs] for z in levels], colour, opacity, width)


def oval(x: float, z: float, along: float, over: float, count: int = 16) -> list[Point]:
    """An ellipse, by its half axes."""
    turns = steps(0, 2 * math.pi, count)
    return [(x + along * math.cos(turn), z + over * math.sin(turn)) for turn in turns]


def _straightened(points: Iterable[Point]) -> list[Point]:
    """The points, less those that lie on a level line between their neighbours."""
    runs = (list(run) for _, run in groupby(points, key=lambda point: round(point[1], 2)))
    return [point for run in runs for point in dict.fromkeys((run[0], run[-1]))]


def lay(plate: Plate, coats: Iterable[Paint], place: Place, reach: float) -> None:
    """Paint what lies within ``reach`` of x = 0 on a surface."""
    for coat in coats:
        runs = [
            _straightened(place(min(max(x, -reach), reach), z) for x, z in run)
            for run in coat.runs
            if min(run)[0] < reach and max(run)[0] > -reach
        ]
        plate.paint(coat._replace(runs=runs))


def raceway(outer: bool, marks: Iterable[Paint]) -> list[Paint]:
    """A sound raceway between its shoulders, and the marks on it."""
    top, foot = map(across, groove_ends(outer))
    return [
        band(-HALF_WIDTH, HALF_WIDTH, STEEL),
        band(foot, top, WHITE, 0.55),
        band(0.85 * top + 0.15 * foot, top, EDGE, 0.12),
        circles([top, foot], EDGE, 0.8),
        *marks,
    ]


def on_cylinder(radius: Callable[[float], float], *, far: bool) -> Place:
    """The ``far`` or the near wall of a ring that lies on the bench."""

    def place(x: float, z: float) -> Point:
        turn, r = math.radians(x / 2), radius(z)
        return r * math.sin(turn), (1 if far else -1) * r * math.cos(turn) * _SIN + z * _COS

    return place


def _sheen(plate: Plate, place: Place, levels: Sequence[float]) -> None:
    """Shade towards both sides, and a highlight: they make the wall look round."""

    def patch(start: float, end: float) -> list[Point]:
        xs = steps(start, end, 3 if abs(end - start) > 50 else 1)
        edge = [(x, levels[0]) for x in xs] + [(end, z) for z in levels[1:-1]]
        edge += [(x, levels[-1]) for x in xs[::-1]] + [(start, z) for z in levels[-2:0:-1]]
        return [place(*point) for point in edge]

    for start in (90, 125):
        plate.paint(Paint([patch(start, 180), patch(-180, -start - 15)], BLACK, 0.09))
    plate.paint(*(Paint([patch(-70 - half, -70 + half)], WHITE, 0.13) for half in (8, 20)))


def wall(plate: Plate, radius: float, coats: Iterable[Paint], *, far: bool) -> None:
    """Half of a plain cylinder, with its outline."""
    place = on_cylinder(lambda _: radius, far=far)
    lay(plate, coats, place, 180)
    _sheen(plate, place, (-HALF_WIDTH, HALF_WIDTH))
    foot = [place(x, -HALF_WIDTH) for x in steps(-180, 180, 18)]
    plate.paint(Paint([[place(-180, HALF_WIDTH), *foot, place(180, HALF_WIDTH)]], EDGE, 1, 1))


def face(plate: Plate, inside: float, outside: float, colour: str = FACE) -> None:
    """The upper face of a ring."""
    rims = [oval(0, HALF_WIDTH * _COS, r, r * _SIN, 36) for r in (outside, inside)]
    plate.paint(Paint([rims[0] + rims[1][::-1]], colour), Paint(rims, EDGE, 1, 1))


def _levels(outer: bool) -> list[float]:
    return [-HALF_WIDTH, *map(across, steps(*groove_ends(outer)[::-1], 4)), HALF_WIDTH]


def outer_ring(plate: Plate, marks: Iterable[Paint], seat: Iterable[Paint] = ()) -> None:
    """An outer ring on its thick face, with ``marks`` in its raceway and others on its ``seat``."""
    place = on_cylinder(lambda z: 116 + depth(z, True), far=True)
    lay(plate, [*raceway(True, marks), circles([-HALF_WIDTH], EDGE)], place, 200)
    _sheen(plate, place, _levels(True))
    wall(plate, 138, [band(-HALF_WIDTH, HALF_WIDTH, STEEL), *seat], far=False)
    face(plate, 116 + depth(HALF_WIDTH, True), 138)


def inner_ring(plate: Plate, marks: Iterable[Paint]) -> None:
    """An inner ring with its loaded shoulder down, and ``marks`` in its raceway."""
    place = on_cylinder(lambda z: 112 - depth(z, False), far=False)
    levels = _levels(False)
    lay(plate, [band(levels[0], levels[3], STEEL)], place, 240)  # it shows round the sides
    wall(plate, 90, [band(-HALF_WIDTH, HALF_WIDTH, "#aab1b9")], far=True)
    outline = [place(-180, z) for z in levels[::-1]]
    outline += [place(x, -HALF_WIDTH) for x in steps(-170, 170, 17)]
    outline += [place(180, z) for z in levels]
    plate.paint(Paint([outline + [place(x, HALF_WIDTH) for x in steps(150, -150, 10)]], STEEL))
    lay(plate, raceway(False, marks)[1:], place, 180)
    _sheen(plate, place, levels)
    plate.paint(Paint([outline], EDGE, 1, 1))
    face(plate, 90, 112)


def flat(plate: Plate, coats: Iterable[Paint], reach: float, along: float, over: float) -> None:
    """A surface seen square on, enlarged ``along`` and ``over`` it."""

    def place(x: float, z: float) -> Point:
        return x * along, z * over

    lay(plate, coats, place, reach)
    plate.rect(place(-reach, -HALF_WIDTH), place(reach, HALF_WIDTH), colour="grey", width=1)


def section(plate: Plate, outer: bool) -> None:
    """A cut through a ring, its raceway to the right and its high shoulder on x = 0."""
    levels = [-HALF_WIDTH, *map(across, steps(*groove_ends(outer)[::-1], 8)), HALF_WIDTH]
    points = [(-depth(z, outer), z) for z in levels] + [(-22, HALF_WIDTH), (-22, -HALF_WIDTH)]
    plate.polygon(points, fill="steel", hatch="/", width=1)


def ball(plate: Plate, radius: float, colour: str = STEEL, marks: Iterable[Paint] = ()) -> None:
    """A ball about the origin."""
    rim = oval(0, 0, radius, radius, 36)
    plate.paint(Paint([rim], colour))
    for size in (0.8, 0.55, 0.3, 0.14):
        shift, r = 0.5 * radius * (1 - size), radius * size
        plate.paint(Paint([oval(-shift, shift, r, r, 24)], WHITE, 0.22))
    plate.paint(*marks, Paint([rim], EDGE, 1, 1))
