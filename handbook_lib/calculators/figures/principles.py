"""Three first ideas: the slanted contact, the opposed pair and the preload."""

import math
from dataclasses import replace

from handbook_lib._render.svg import Canvas, Slides
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._profile import Profile, profile
from handbook_lib.calculators.figures._section import LOAD_LINE, rings
from handbook_lib.catalogue.lookup import lookup

_USES = {
    0: "A deep groove bearing. It takes axial load only after its rings have slid some way.",
    15: "A spindle bearing for high speed and mainly radial load.",
    25: "A spindle bearing for more axial load, as in milling and turning.",
    40: "A general-purpose angular contact bearing, as in a pump.",
    60: "A bearing for a ball screw, whose load is almost all axial.",
}


def _row(angle: float = 25) -> Profile:
    """A 7014 with shoulders high enough for this contact angle."""
    row = profile(lookup("7014 HV").bearing)
    high = row.ball * math.cos(math.radians(min(max(angle + 25, 45), 82)))
    usual = row.ball * math.cos(math.radians(45))
    return replace(
        row,
        contact_angle=angle,
        outer_shoulder=row.pitch + high,
        outer_relief=row.outer_relief if angle else row.pitch + high,
        inner_shoulder=row.pitch - high,
        inner_relief=row.pitch - (usual if angle < 30 else 0.95 * row.ball),
    )


def _push(row: Profile, length: float) -> Point:
    """The force of a ``<`` ball on the inner ring, in the upper half."""
    angle = math.radians(row.contact_angle)
    return -length * math.sin(angle), -length * math.cos(angle)


def _bearing(view: Canvas, row: Profile, *, short: float = 0, shift: float = 0) -> None:
    """A ``<`` bearing about its ball. Its inner ring is ``short`` on the right, and shifted."""
    outer, inner = rings(row)
    inner = [(min(x, row.width / 2 - short) + shift, y) for x, y in inner]
    view.polygon(outer, fill="steel").polygon(inner, fill="steel")
    view.circle((shift / 2, 0), row.ball, fill="red" if shift else "silver")


def _slant(angle: int) -> Canvas:
    row = _row(angle)
    x, y = _push(row, 20)
    along, across = round(-5 * x), round(-5 * y)
    canvas = Canvas(_USES[angle], scale=10)
    _bearing(canvas, row)
    canvas.line(_push(row, -10), _push(row, 10), colour=LOAD_LINE, width=2)
    for side in (-1, 1):
        canvas.dot(_push(row, side * row.ball), colour=LOAD_LINE, size=4)
    canvas.rect((-12, -10), (12, -13), fill="blue", colour="none").line((-12, -10), (12, -10))
    canvas.label((0, -11.5), "shaft", size=LARGE)
    canvas.label((0, 10), f"α = {angle}°", "above", size=LARGE)
    forces = canvas.at(33, 10)
    forces.arrow((0, 0), (0, y), colour="blue", width=2.4)
    forces.label((0, y / 2), f"radial\n{across} N", "right", colour="blue", size=LARGE, gap=9)
    if angle:
        forces.arrow((0, y), (x, y), colour="blue", width=2.4)
    forces.label((x / 2, y), f"axial {along} N", "below", colour="blue", size=LARGE, gap=9)
    forces.arrow((0, 0), (x, y), colour=LOAD_LINE, width=2.4)
    return forces.label((0, 0), "ball's push, 100 N", "above", colour=LOAD_LINE, size=LARGE)


def slanted_contact() -> Slides:
    """How the contact angle divides a ball's force between the two directions."""
    return Slides(
        "The ball pushes on the inner ring along its load line. The larger the contact angle, "
        "the more of that push acts along the shaft.",
        "Contact angle",
        {f"{angle}°": _slant(angle) for angle in _USES},
        start="25°",
    )


def _on_a_shaft(view: Canvas, places: list[float], heading: str) -> None:
    """Bearings on a shaft under a radial load. One at a positive x faces the other way."""
    row = _row()
    view.rect((-24, -10), (24, -23), fill="blue", colour="none").line((-24, -10), (24, -10))
    for x in places:
        bearing = view.at(x, 0, flip_x=x > 0)
        _bearing(bearing, row)
        bearing.arrow(_push(row, -row.ball), _push(row, 19), colour=LOAD_LINE, width=2.6)
    view.arrow((0, -29), (0, -15), colour="ink", width=2.6)
    view.label((0, -27), "radial load", "right", size=LARGE, gap=8)
    view.label((0, 10), heading, "above", size=LARGE, bold=True, gap=8)


def opposed_pair() -> Canvas:
    """Why one bearing cannot work alone."""
    canvas = Canvas(
        "A radial load presses the shaft against the upper balls, and they push back along their "
        "load lines (red). One bearing alone drives the shaft out along its axis (orange). In a "
        "pair the two axial pushes cancel.",
        scale=5.4,
    )
    one, two = canvas.at(0, 0), canvas.at(54, 0)
    _on_a_shaft(one, [0], "One bearing: the shaft escapes")
    one.arrow((-12, -19.5), (-23, -19.5), colour="orange", width=3.5)
    _on_a_shaft(two, [-10, 10], "A pair: the shaft is held")
    return canvas


def closing_the_gap() -> Canvas:
    """How clamping a back-to-back pair makes its preload."""
    canvas = Canvas(
        "How a pair is preloaded. The maker grinds the faces so that a gap stands between the "
        "inner rings. Closing it squeezes every ball. The gap is drawn about a hundred times "
        "too wide.",
        scale=8,
    )
    row, short = _row(), 0.7
    loose, tight = canvas.at(0, 0), canvas.at(0, -33)
    for view, shift, heading in (
        (loose, 0, "Loose: the balls only just touch"),
        (tight, short, "Clamped: the balls are squeezed"),
    ):
        view.label((0, 10), heading, "above", size=LARGE, bold=True, gap=8)
        view.rect((-33, -10), (33, -14), fill="blue", colour="none").line((-33, -10), (33, -10))
        for right in (False, True):
            _bearing(view.at(flip_x=right).at(-10, 0), row, short=short, shift=shift)
    loose.rect((-short, -10), (short, row.inner_relief - row.pitch), fill="orange", colour="none")
    callout(loose, (0, -7), (0, -14.5), "gap", "orange")
    for right, words in ((False, "shoulder\nof the shaft"), (True, "lock nut")):
        side = tight.at(flip_x=right)
        side.arrow((-31, -7), (-20 + short, -7), colour="orange", width=3.5)
        side.label((-27, -6), words, "above", colour="orange", size=LARGE)
        ball = side.at(-10 + short / 2, 0)
        ball.line(_push(row, -10), _push(row, 10), colour=LOAD_LINE, width=2)
    return canvas
