"""A whole milling spindle in section, standing nose down.

Points are (radius, height above the nose) in mm, for the right half. The bearings are to scale,
and the rest is in usual proportions about a 7:24 taper of size 40.
"""

import math
from collections.abc import Sequence

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._profile import Profile, profile
from handbook_lib.calculators.figures._section import LOAD_LINE, rings
from handbook_lib.catalogue.lookup import lookup

# Each row by its code, the height of its lower face, and 1 if it carries an upward load, else −1.
_ROWS = (("7014 HV", 32, 1), ("7014 HV", 88, -1), ("7012 CV", 212, 1), ("7012 CV", 230, -1))

# fmt: off
_SHAFT = [
    (22.2, 0), (52, 0), (54, 2), (54, 17), (49.5, 17), (49.5, 10), (40.5, 10), (40.5, 32), (35, 32),
    (35, 132), (33.5, 132), (33.5, 212), (30, 212), (30, 264), (28.5, 264), (28.5, 278), (26, 278),
    (26, 320), (17, 320), (17, 148), (6.8, 148), (6.8, 136), (13, 136), (13, 84), (16.5, 80),
    (16.5, 66), (12.6, 66),
]
_HOUSING = [
    (55, 27.5), (78, 27.5), (78, 56), (66, 56), (66, 264), (47.5, 264), (47.5, 200), (49.5, 196),
    (49.5, 108), (55, 108),
]
_END_CAP = [
    (56, 4), (75, 4), (78, 7), (78, 26), (55, 26), (55, 32), (50.5, 32), (50.5, 26), (42.5, 26),
    (42.5, 12), (47.5, 12), (47.5, 19), (56, 19),
]
_CAP_SCREW = [
    (61.5, 4), (72.5, 4), (72.5, 11), (70, 11), (70, 43), (67, 45), (64, 43), (64, 11), (61.5, 11),
]
_INNER_SPACER = [(35, 52), (41, 52), (41, 88), (35, 88)]
_OUTER_SPACER = [(48.5, 52), (55, 52), (55, 88), (48.5, 88)]
_NUT = [(35, 108), (41, 108), (41, 112), (46, 112), (46, 127), (44, 129), (35, 129)]
_REAR_NUT = [(30, 248), (35, 248), (35, 251), (39.5, 251), (39.5, 261), (30, 261)]
_REAR_COVER = [(30, 264), (66, 264), (66, 272), (30, 272)]
_PULLEY_NUT = [(26, 310), (36, 310), (36, 318), (26, 318)]
_HOLDER = [
    (6, -44), (14, -44), (18, -38), (18, -20), (31.5, -20), (31.5, -15), (27, -12.5), (27, -9.5),
    (31.5, -7), (31.5, -2), (22.5, -2), (12.9, 64), (9, 64), (9, 69), (5, 72), (5, 89), (8.5, 92),
    (8.5, 97), (6.5, 99),
]
_GRIPPER = [
    (5, 85), (13, 85), (13, 121), (6, 121), (6, 114), (9.5, 114), (9.5, 92), (8.5, 92), (5, 89),
]
_DRAWBAR = [(9, 104), (9, 114), (6, 114), (6, 292), (16, 292), (16, 304), (9, 304), (9, 330)]
# fmt: on
_SPRINGS, _DISCS = (148, 292), 24
_BELT = 282, 306

_LEFT: Sequence[tuple[str, Point, float]] = (
    ("belt", (-53, 294), 294),
    ("rear bearings,\nfree to slide", (-45.8, 226), 232),
    ("housing", (-58, 182), 182),
    ("lock nut", (-41, 121), 130),
    ("front bearings", (-53, 96), 103),
    ("outer spacer", (-52, 78), 80),
    ("inner spacer", (-38, 62), 62),
    ("end cap", (-75, 19), 19),
    ("tool holder", (-24, -11), -17),
    ("cutter", (-3, -58), -58),
)
_RIGHT: Sequence[tuple[str, Point, float]] = (
    ("pulley", (40, 302), 326),
    ("disc springs", (12, 205), 205),
    ("drawbar", (0, 178), 178),
    ("shaft", (26, 152), 152),
    ("gripper", (11.2, 117), 126),
    ("pull stud", (0, 80), 80),
    ("taper", (14.4, 54), 58),
    ("labyrinth\nseal", (55, 5), -10),
    ("nose", (42, 0), -36),
)


def _halves(canvas: Canvas, part: Sequence[Point], fill: str, hatch: str = "") -> None:
    """A hollow part, cut on both sides of the axis."""
    for left in (False, True):
        canvas.at(flip_x=left).polygon(part, fill=fill, hatch=hatch, width=1)


def _solid(canvas: Canvas, part: Sequence[Point], fill: str) -> None:
    canvas.polygon([*part, *((-r, z) for r, z in reversed(part))], fill=fill, width=1)


def _bearing(canvas: Canvas, row: Profile, foot: float, up: int) -> None:
    lean = math.tan(math.radians(row.contact_angle)) * up
    half = row.outside - row.pitch
    for left in (False, True):
        view = canvas.at(flip_x=left).at(row.pitch, foot + row.width / 2)
        for ring in rings(row):
            view.polygon([(r, up * x) for x, r in ring], fill="steel", width=1)
        view.circle((0, 0), row.ball, fill="silver", width=1)
        view.line((-half, -half * lean), (half, half * lean), colour=LOAD_LINE, width=1.6)


def _drive(canvas: Canvas) -> None:
    """The belt is cut where it wraps the pulley, and runs off behind it to the motor."""
    low, high = _BELT
    ribs = [(51 - 3 * (step % 2), low + (high - low) * step / 12) for step in range(13)]
    strand = [(51, low), (92, low), (89, low + 8), (94, high - 8), (91, high), (51, high)]
    canvas.polygon(strand, fill="steel", colour="grey", width=1)
    canvas.label((94, (low + high) / 2), "to the\nmotor", "right", size=LARGE, colour="grey")
    _halves(canvas, [(26, 278), (51, 278), *ribs, (51, 310), (26, 310)], "teal")
    canvas.at(flip_x=True).polygon([*ribs, (55, high), (55, low)], fill="dark", width=1)


def _tool(canvas: Canvas) -> None:
    """The cutter in its holder, and all that pulls the holder into the taper."""
    _solid(canvas, _HOLDER, "gold")
    canvas.rect((-6, -76), (6, -24), fill="steel", width=1)
    for z in (-76, -69, -62):
        canvas.line((-6, z), (-2, z + 2), (2, z + 7), (6, z + 9), width=0.9)
    canvas.line((-9, 64), (9, 64), width=0.8)
    _solid(canvas, _DRAWBAR, "green")
    _halves(canvas, _GRIPPER, "green")
    low, high = _SPRINGS
    stack = [(7.5 + 8 * (i % 2), low + (high - low) * i / _DISCS) for i in range(_DISCS + 1)]
    for left in (False, True):
        canvas.at(flip_x=left).line(*stack, colour="green", width=3)


def whole_spindle() -> Canvas:
    """A belt-driven milling spindle, with every part named."""
    canvas = Canvas(
        "A belt-driven milling spindle, cut along its axis. The front bearings are clamped to "
        "both shaft and housing, and hold the tool in place. The rear ones slide as the shaft "
        "warms and grows. Red lines show the direction in which each ball carries load.",
        scale=1.8,
    )
    _halves(canvas, _HOUSING, "light", "/")
    _halves(canvas, _REAR_COVER, "steel")
    _halves(canvas, _END_CAP, "purple")
    _halves(canvas, _CAP_SCREW, "steel")
    _halves(canvas, _SHAFT, "blue")
    for spacer in (_INNER_SPACER, _OUTER_SPACER):
        _halves(canvas, spacer, "orange")
    for nut in (_NUT, _REAR_NUT, _PULLEY_NUT):
        _halves(canvas, nut, "purple")
    for code, foot, up in _ROWS:
        _bearing(canvas, profile(lookup(code).bearing), foot, up)
    _drive(canvas)
    _tool(canvas)
    canvas.centre_line((0, -82), (0, 336))
    for edge, labels in ((-84, _LEFT), (84, _RIGHT)):
        for text, point, level in labels:
            callout(canvas, point, (edge, level), text)
    return canvas
