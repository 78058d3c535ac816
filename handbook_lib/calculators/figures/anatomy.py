"""One bearing, large: from the side, in section, and with the marks on its rings."""

import math

from handbook_lib._base.text import quantity
from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._profile import Profile, profile
from handbook_lib.calculators.figures._section import LOAD_LINE, draw_bearing
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.lookup import lookup


def _example() -> tuple[Bearing, Profile]:
    bearing = lookup("7014 HV").bearing
    return bearing, profile(bearing)


def _polar(radius: float, degrees: float) -> Point:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))


def _face(canvas: Canvas, bearing: Bearing, row: Profile) -> None:
    """The bearing seen along its axis, from the thick face of its outer ring."""
    centre, count = (0, 0), bearing.ball_count or 0
    canvas.circle(centre, row.outside, fill="steel").circle(
        centre, row.outer_shoulder, fill="paper"
    )
    canvas.circle(centre, row.pitch + 2.3, fill="gold", colour="gold")
    canvas.circle(centre, row.pitch - 0.3, fill="paper", colour="gold")
    for index in range(count):
        ball = _polar(row.pitch, 90 + 360 * index / count)
        canvas.circle(ball, row.ball, fill="silver", width=1)
    # The shoulders hide the part of each ball that lies in a raceway.
    rim = [
        *arc_points(centre, row.outside - 1, 0, 360),
        *arc_points(centre, row.outer_shoulder, 360, 0),
    ]
    canvas.polygon(rim, fill="steel", colour="none").circle(centre, row.outer_shoulder)
    canvas.circle(centre, row.inner_shoulder, fill="steel").circle(centre, row.bore, fill="paper")


def whole_bearing() -> Canvas:
    """A bearing from the side and cut through, with its three main sizes."""
    bearing, row = _example()
    canvas = Canvas(
        "A spindle bearing of size 7014. On the left it is seen along its axis, with the near rim "
        "of the cage cut away. On the right it is cut through.",
        scale=3.6,
    )
    _face(canvas, bearing, row)
    between = 90 + 360 / (bearing.ball_count or 1) * 4.5
    callout(canvas, _polar(52, 136), (-12, 19), "outer ring")
    callout(canvas, _polar(row.pitch + 1, between), (-12, 6), "cage")
    callout(canvas, _polar(row.pitch, 193), (-12, -7), "ball")
    callout(canvas, _polar(38, 222), (-12, -20), "inner ring")
    left, right = 70, 70 + row.width
    canvas.rect((left, -row.outside), (right, row.outside), colour="grey", width=0.8)
    draw_bearing(canvas, bearing, left, both_halves=True, load_line="none", hatch=False)
    canvas.centre_line((left - 4, 0), (right + 4, 0))
    for symbol, radius, x, offset in (("d", row.bore, left, -16), ("D", row.outside, right, 22)):
        size = f"{symbol} = {quantity(2 * radius, 'mm')}"
        canvas.dimension((x, -radius), (x, radius), size, offset=offset)
    width = f"B = {quantity(row.width, 'mm')}"
    return canvas.dimension((left, row.outside), (right, row.outside), width)


def bearing_parts() -> Canvas:
    """The section through one ball, with every part named."""
    bearing, row = _example()
    canvas = Canvas(
        "The top of the same bearing, cut through one ball. The shaft is below and the housing "
        "above. The ball touches the raceways at the two red dots.",
        scale=15,
    )
    draw_bearing(canvas, bearing, -row.width / 2, load_line="none", hatch=False)
    view, slope = canvas.at(0, row.pitch), 90 - row.contact_angle
    outer, inner = (
        math.degrees(math.asin(abs(shoulder - row.pitch) / row.ball))
        for shoulder in (row.outer_shoulder, row.inner_shoulder)
    )
    for start, end in ((outer, 100), (180 + inner, 360 - inner)):
        view.arc((0, 0), row.ball + 0.12, start, end, colour="blue", width=4.5)
    view.centre_line((0, -11), (0, 15))
    view.line(_polar(-14, slope), _polar(15.5, slope), colour=LOAD_LINE, width=2)
    for side in (-1, 1):
        view.dot(_polar(side * row.ball, slope), colour=LOAD_LINE, size=5)
    view.arc((0, 0), 13.5, slope, 90, colour=LOAD_LINE, width=1.4)
    view.label((3.2, 15.2), "contact angle α", "above", colour=LOAD_LINE, size=LARGE)
    view.label(_polar(-14, slope), "load line", "below", colour=LOAD_LINE, size=LARGE)
    for text, point, to in (
        ("thin face", (-10, 8.6), (-11.5, 10.5)),
        ("low shoulder", (-6.5, 6.25), (-11.5, 4.2)),
        ("ball", (-3, -1.4), (-11.5, -1.4)),
        ("inner ring", (-7.5, -7.5), (-11.5, -7.5)),
        ("outer ring", (-5, 8.6), (-6, 12)),
        ("thick face,\nor back", (10, 8), (11.5, 10)),
        ("high\nshoulder", (7.5, 4.25), (11.5, 3)),
        ("cage", (6.6, 1), (11.5, -1)),
    ):
        callout(view, point, to, text)
    callout(view, _polar(row.ball + 0.12, 55), (11.5, 6.6), "outer raceway", "blue")
    callout(view, _polar(row.ball + 0.12, 295), (11.5, -7.5), "inner raceway", "blue")
    return canvas


def ring_marks() -> Canvas:
    """What is written on the face of a bearing."""
    bearing, row = _example()
    canvas = Canvas(
        "The marks on the face of a bearing. Their places and their style differ between makers.",
        scale=4.6,
    )
    _face(canvas, bearing, row)
    outer, inner = (row.outer_shoulder + row.outside) / 2, (row.bore + row.inner_shoulder) / 2
    canvas.label((0, outer - 0.5), "7014HVDBJ74", bold=True, size=13)
    canvas.label((0, 0.4 - outer), "0417", bold=True, size=13)
    canvas.label(_polar(outer, 12), "−3", bold=True, colour="red")
    canvas.label(_polar(inner, 196), "−2", bold=True, colour="red")
    callout(canvas, (0, outer - 2.4), (0, 28), "designation")
    callout(canvas, (0, 2.4 - outer), (0, -25), "serial number of the set")
    callout(canvas, _polar(outer - 1, 8), (24, 10), "outside diameter is\n3 µm under size", "red")
    callout(canvas, _polar(inner - 1, 201), (-22, -9), "bore is\n2 µm under size", "red")
    return canvas
