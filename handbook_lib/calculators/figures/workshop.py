"""The steps of a rebuild, drawn in mm about a 70 × 110 × 20 mm bearing. The tool is to the left."""

import math
from collections.abc import Sequence
from itertools import product

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._section import draw_bearing
from handbook_lib.catalogue.lookup import lookup

__all__ = [
    "balancing",
    "cleaning",
    "end_cap",
    "fitting",
    "greasing",
    "pulling",
    "recording",
    "two_stacks",
]

_BALLS, _BALL, _PITCH, _SHOULDER, _DABS = 21, 5.5, 45.0, 41.5, 47.5


def _outline(view: Canvas, corners: Sequence[float], fill: str, hatch: str = "") -> None:
    view.polygon(zip(corners[::2], corners[1::2], strict=True), fill=fill, hatch=hatch)


def _bearing(view: Canvas, x: float, facing: str, load_line: str = "short") -> None:
    draw_bearing(view, lookup("7014 CV").bearing, x, facing, hatch=False, load_line=load_line)


def _spacers(view: Canvas) -> None:
    view.rect((20, 35), (36, 41), fill="orange").rect((20, 49), (36, 55), fill="blue")


def _cap(view: Canvas, gap: float) -> None:
    """The cap and a bolt. The housing ends at x = −6, and the spigot at 0."""
    back = -6 - gap
    _outline(view, [-20, 42, -4, 42, -4, 52, 0, 52, 0, 55, back, 55, back, 72, -20, 72], "blue")
    view.rect((-20, 62), (8, 66), fill="light").rect((-25, 60), (-20, 68), fill="light")


def two_stacks() -> Canvas:
    """A spindle nose, with the parts that clamp each stack in one colour."""
    view = Canvas(
        "The upper half of a spindle nose with a back-to-back pair. The orange parts clamp the "
        "inner rings, and the blue parts the outer rings. The red lines are the load lines.",
        scale=4.6,
    )
    _outline(view, [-30, 24, -30, 41, 0, 41, 0, 35, 55, 35, 55, 34, 88, 34, 88, 24], "light", "\\")
    _outline(view, [-6, 55, 56, 55, 56, 50, 88, 50, 88, 72, -6, 72], "light", "/")
    _cap(view, 0)
    for x in (-17, -11):
        view.rect((x, 42), (x + 3, 45), fill="paper", width=0.8)
    _spacers(view)
    _outline(view, [56, 34, 74, 34, 74, 46, 59, 46, 59, 41, 56, 41], "orange")
    _bearing(view, 0, "<")
    _bearing(view, 36, ">")
    for point, to, words in (
        ((-13, 69), (-13, 77), "end cap"),
        ((28, 52), (28, 77), "outer spacer"),
        ((57.5, 52.5), (57.5, 77), "housing\nshoulder"),
        ((80, 62), (80, 77), "housing"),
        ((-15.5, 43.5), (-20, 19), "gap seal"),
        ((-1.5, 39), (1, 19), "shaft\nshoulder"),
        ((28, 38), (28, 19), "inner spacer"),
        ((66, 40), (66, 19), "nut"),
        ((82, 29), (82, 19), "shaft"),
    ):
        callout(view, point, to, words)
    return view


def recording() -> Canvas:
    """The shaft from outside, with what is marked and measured before it is stripped."""
    view = Canvas(
        "The shaft out of its housing, seen from the side. Mark and number the parts before "
        "anything is loosened.",
        scale=2.7,
    )
    view.rect((-30, -41), (0, 41), fill="light").rect((0, -30), (150, 30), fill="light")
    view.rect((64, -46), (80, 46), fill="orange").rect((112, -48), (138, 48), fill="steel")
    view.rect((20, -55), (44, 55), fill="blue")
    for x, number in ((0, "1"), (44, "2")):
        view.rect((x, -55), (x + 20, 55), fill="steel")
        view.label((x + 10, -28), number, size=22, bold=True, colour="red")
    view.line((-22, 22), (146, 22), colour="red", width=3).centre_line((-36, 0), (156, 0))
    view.circle((125, -26), 4, fill="dark")
    view.dimension((20, -55), (44, -55), "", offset=-16)
    view.label((32, -62), "both spacers,\nto 1 µm", "below", size=LARGE)
    callout(view, (96, 22), (96, 62), "one line across\nall the parts", "red")
    callout(view, (10, 42), (10, 62), "the code, and which\nway each ring faces")
    callout(view, (125, -26), (128, -64), "each balancing\nscrew")
    callout(view, (72, -36), (76, -64), "nut")
    callout(view, (8, -35), (-12, -64), "their order")
    return view.label((125, 48), "pulley", "above", size=LARGE)


def pulling() -> Canvas:
    """A puller on the inner ring, and on the outer."""
    view = Canvas(
        "Drawing a bearing off its shaft. A pull on the outer ring passes through the balls and "
        "dents the raceways.",
        scale=5.2,
    )
    for x, right in ((0, True), (56, False)):
        part, colour = view.at(x, 0), "green" if right else "red"
        part.rect((-11, 28), (38, 35), fill="light", hatch="\\")
        _bearing(part, 0, ">", "none")
        low = 35.6 if right else 50
        claw = [-8, low, 0, low, 0, low + 4, -3, low + 4, -3, 59, 26, 59, 26, 63, -8, 63]
        _outline(part, claw, colour)
        part.arrow((26, 61), (38, 61), colour=colour, width=2.4)
        if not right:
            part.line((0, 52), (8.5, 50.5), (11.5, 39.5), (14, 37.3), colour=colour, width=2.6)
        part.arrow((1 if right else 14, 37.3), (19.5, 37.3), colour=colour, width=2.6)
        part.label((8, 63), "puller", "above", size=LARGE)
        part.label((31, 35), "shaft", "above", size=LARGE)
        words = "Right: on the inner ring" if right else "Wrong: through the balls"
        part.label((14, 28), words, "below", colour=colour, bold=True, size=LARGE)
    return view


def _round(place: float, radius: float = _PITCH) -> Point:
    turn = 2 * math.pi * place / _BALLS
    return radius * math.cos(turn), radius * math.sin(turn)


def _from_the_front(view: Canvas, bore: str) -> None:
    """The bearing along its axis, without its cage. The inner shoulder hides part of each ball."""
    view.circle((0, 0), 55, fill="steel").circle((0, 0), _PITCH + _BALL, fill=bore)
    for place in range(_BALLS):
        view.circle(_round(place), _BALL, fill="silver", width=0.9)
    view.circle((0, 0), _SHOULDER, fill="steel").circle((0, 0), 35, fill=bore)


def cleaning() -> Canvas:
    """A bearing in each of two baths."""
    view = Canvas("Two baths. The grid keeps the bearing out of the dirt that settles.", scale=1.6)
    for x, words in (
        (0, "First bath: brush it,\nand do not turn it"),
        (185, "Clean bath:\nturn it by hand"),
    ):
        part = view.at(x, 0).rect((-82, -88), (82, 66), fill="blue", colour="none")
        part.line((-82, 78), (-82, -88), (82, -88), (82, 78), width=2)
        part.line((-82, -56), (82, -56), dash="dashed", width=2.2)
        _from_the_front(part, "blue")
        part.label((0, -88), words, "below", size=LARGE)
    for step in range(13):
        view.dot((-74 + 12.3 * step, -85 + step * 7 % 4), size=1.8)
    view.label((-62, -56), "grid", "above", size=LARGE).label((0, -72), "dirt", size=LARGE)
    view.line((58, 58), (84, 92), colour="gold", width=6)
    for spread in (-6, -3, 0, 3, 6):
        view.line((58, 58), (36 + spread, 29 - 0.8 * spread), colour="gold", width=1.6)
    view.label((72, 84), "brush", "left", size=LARGE, gap=10)
    view.at(185, 0).arc((0, 0), 24, 200, -20, arrow=True, width=1.8)
    return view


def greasing() -> Canvas:
    """A dab of grease in each gap."""
    view = Canvas(
        "A small, equal dab between each ball and the next. Most of the free space stays empty. "
        "The cage is left out.",
        scale=3.5,
    )
    _from_the_front(view, "paper")
    for place in range(_BALLS):
        view.circle(_round(place + 0.5, _DABS), 1.7, fill="orange", colour="orange", width=2)
    part = view.at(*_round(1.5, _DABS))
    _outline(part, [1, 0, 13, 1, 16, 4, 42, 4, 42, -4, 16, -4, 13, -1], "paper")
    part.rect((16, -4), (28, 4), fill="orange")
    part.rect((28, -1), (50, 1), fill="silver").rect((50, -5), (52, 5), fill="silver")
    part.label((30, 6), "syringe,\nmarked in cm³", "above", size=LARGE)
    callout(view, _round(-0.5, _DABS), (62, -3), "one dab in\neach gap", "orange")
    callout(view, _round(-2), (60, -25), "ball")
    callout(view, (33, -41), (52, -45), "outer ring")
    callout(view, (-38, 0), (-22, 0), "inner ring")
    return view


def fitting() -> Canvas:
    """The second bearing of a pair on its way along the shaft."""
    view = Canvas(
        "Fitting a back-to-back pair. The thick faces of the outer rings look at each other, and "
        "the sleeve touches only the inner ring.",
        scale=4.8,
    )
    _outline(view, [-12, 26, -12, 41, 0, 41, 0, 35, 104, 35, 104, 26], "light", "\\")
    _bearing(view, 0, "<")
    _spacers(view)
    _bearing(view, 52, ">")
    view.rect((72, 35.5), (92, 40), fill="green").arrow((104, 37.8), (92.5, 37.8), width=2.4)
    view.arrow((50, 45), (39, 45)).label((99, 39), "press", "above", size=LARGE)
    callout(view, (82, 38), (82, 47), "sleeve")
    callout(view, (19.5, 52), (19.5, 60), "thick face")
    callout(view, (52.5, 52), (52.5, 60), "thick face")
    callout(view, (-5, 39), (-5, 60), "shoulder")
    callout(view, (28, 38), (28, 21), "spacers, ground together")
    return view


def end_cap() -> Canvas:
    """The spigot on the outer ring, and the gap under the flange."""
    view = Canvas(
        "The spigot reaches the outer ring while there is still a gap under the flange. The gap is "
        "drawn about fifty times too wide.",
        scale=7.5,
    )
    _outline(view, [-6, 55, 24, 55, 24, 72, -6, 72], "light", "/")
    _cap(view, 1.5)
    _bearing(view, 0, "<", "none")
    view.dimension((-7.5, 72), (-6, 72), "", colour="red")
    view.label((-6.75, 75), "gap", "above", colour="red", size=LARGE, bold=True)
    for point, x, words in (
        ((-2, 53.5), -27, "spigot"),
        ((-16, 57.5), -27, "flange"),
        ((-23, 64), -27, "bolt"),
        ((18, 64), 27, "housing"),
        ((16, 53), 27, "outer ring"),
        ((16, 37), 27, "inner ring"),
    ):
        callout(view, point, (x, point[1]), words)
    return view


def balancing() -> Canvas:
    """A couple of unbalance, and its correction in two planes."""
    view = Canvas(
        "Why two planes. These two heavy spots cancel when the shaft rests on knife edges, yet "
        "they rock it when it turns.",
        scale=1.7,
    )
    view.rect((0, -24), (300, 24), fill="light").centre_line((-10, 0), (310, 0))
    for x, side, name in ((24, 1, "front plane"), (276, -1, "rear plane")):
        view.rect((x - 10, -44), (x + 10, 44), fill="steel")
        view.dot((x, 34 * side), colour="red", size=7)
        view.arrow((x, 45 * side), (x, 80 * side), colour="red", width=2.4)
        view.rect((x - 4, -44 * side), (x + 4, -28 * side), fill="green", colour="green")
        away, beside = ("below", "right") if side > 0 else ("above", "left")
        view.label((x, -45 * side), f"screw in the\n{name}", away, colour="green", size=LARGE)
        view.label((x, 68 * side), "heavy spot", beside, colour="red", gap=10, size=LARGE)
    for x, side in product((70, 96, 228), (-1, 1)):
        view.rect((x - 10, 24 * side), (x + 10, 46 * side), fill="steel")
        view.circle((x, 35 * side), 6.5, fill="silver")
    callout(view, (96, 35), (126, 46), "bearings")
    return view
