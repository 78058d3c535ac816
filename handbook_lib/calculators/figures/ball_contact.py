"""One ball in its grooves: the line of its load, its contact ellipse, and the shoulder.

The ball model supplies the figures. Angles are in degrees from the radial direction.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from handbook_lib._base.text import figure
from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures import draw_bearing, profile
from handbook_lib.catalogue.bearing import Bearing


class Contact(NamedTuple):
    """An inner contact under a ``thrust`` in N: the whole ellipse in mm, and its peak in MPa."""

    thrust: float
    angle: float
    length: float
    width: float
    pressure: float


class Groove(NamedTuple):
    """The groove of an inner ring and its ball, in mm. ``depth`` is that below the shoulder."""

    radius: float
    depth: float
    ball_radius: float

    @property
    def edge(self) -> float:
        """The angle at which the shoulder ends the groove."""
        return math.degrees(math.acos(1 - self.depth / self.radius))

    def span(self, contact: Contact) -> tuple[float, float]:
        """The angles between which the ellipse lies, if the groove went on that far."""
        half = math.degrees(contact.length / 2 / self.radius)
        return contact.angle - half, contact.angle + half


def along(distance: float, angle: float, start: Point = (0, 0)) -> Point:
    """A point on a load line that leans to the right. A negative distance is towards the shaft."""
    lean = math.radians(angle)
    return start[0] + distance * math.sin(lean), start[1] + distance * math.cos(lean)


def _ellipse(length: float, width: float, start: float = 0, end: float = 360) -> list[Point]:
    return [(x * length / 2, y * width / 2) for x, y in arc_points((0, 0), 1, start, end)]


def groove_centres() -> Canvas:
    """Why the load has one line to follow. The grooves are far wider than real ones."""
    canvas = Canvas(
        "A ball can pass load only along the line through the centres of its two grooves. The "
        "grooves are drawn far too wide, to part the centres.",
        scale=10.5,
    )
    angle, ball, groove = 25, 10, 13
    inner_centre, outer_centre = along(groove - ball, angle), along(ball - groove, angle)
    track = arc_points(outer_centre, groove, 38, 96)
    ring = [(16, track[0][1]), *track, (-16, track[-1][1]), (-16, 15), (16, 15)]
    canvas.polygon(ring, fill="steel").polygon([(-x, -y) for x, y in ring], fill="steel")
    canvas.circle((0, 0), ball, fill="silver").centre_line((0, -16), (0, 20))
    canvas.line(along(-17, angle), along(21, angle), colour="red", dash="dashed", width=1)
    canvas.arc((0, 0), 19, 90 - angle, 90, colour="red")
    canvas.label((-0.3, 18.6), "contact angle α", "left", colour="red")
    for way in (1, -1):
        canvas.arrow(along(way * 15.5, angle), along(way * ball, angle), colour="red", width=2.6)
    canvas.label(along(12.5, angle), "ball load Q", "right", colour="red", gap=12)
    canvas.label(along(-12.5, angle), "Q", "left", colour="red", gap=12)
    canvas.line(inner_centre, outer_centre, colour="blue", width=3.5)
    canvas.dot(inner_centre, colour="blue", size=4.5).dot(outer_centre, colour="blue", size=4.5)
    canvas.leader(inner_centre, (13, 0.5), "centre of the\ninner groove", colour="blue")
    canvas.leader(outer_centre, (-13, -0.5), "centre of the\nouter groove", colour="blue")
    canvas.label((-9, 12.8), "outer ring").label((9, -12.8), "inner ring")
    canvas.leader((14, 6.5), (18, 6.5), "shoulder").leader((-14, -6.5), (-18, -6.5), "shoulder")
    return canvas.arrow((1, -18.5), (11, -18.5), "thrust on the shaft")


def contact_ellipse(bearing: Bearing, contact: Contact) -> Canvas:
    """A bearing in section, and its inner contact enlarged: from above, and as a pressure."""
    row, reach = profile(bearing), 1.35 * bearing.width
    zoom = 1.05 * bearing.width / contact.length
    canvas = Canvas(
        f"The contact ellipse of a {bearing.designation} under {figure(contact.thrust)} N of "
        f"thrust. On the right it is drawn {zoom:.0f} times as large as on the left.",
        scale=250 / row.width,
    )
    draw_bearing(canvas, bearing, -row.width / 2, load_line="none", hatch=False)
    view, unit = canvas.at(0, row.pitch), row.width / 20
    ends = along(-11.5 * unit, contact.angle), along(11.5 * unit, contact.angle)
    view.line(*ends, colour="red", width=1, dash="dashed")
    half = math.degrees(contact.length / 2 / row.ball)
    for middle in (90 - contact.angle, 270 - contact.angle):
        view.line(
            *arc_points((0, 0), row.ball, middle - half, middle + half), colour="red", width=5
        )
    ring = (row.outside - row.pitch + row.ball) / 2
    view.label((-4.5 * unit, ring + 0.3 * unit), "outer ring")
    view.label((4.5 * unit, -ring), "inner ring")
    spot = along(-row.ball, contact.angle)
    view.circle(spot, 1.7 * unit, colour="red", width=0.9)
    view.leader(along(-1.7 * unit, 40, spot), (-8 * unit, -12.5 * unit), "", colour="red")
    view.label((-8 * unit, -12.5 * unit), "inner contact", "below", colour="red")

    length, width = zoom * contact.length, zoom * contact.width
    dome = view.at(reach - 3 * unit, 0)
    dome.polygon(_ellipse(length, 15 * unit, 0, 180), fill="red", colour="red")
    for step in range(-4, 5):
        x = step * length / 10
        top = 7.5 * unit * math.sqrt(1 - (2 * x / length) ** 2)
        dome.arrow((x, top), (x, 0), colour="red", width=1)
    peak = f"pressure: {figure(contact.pressure, 2)} MPa in the\nmiddle, none at the rim"
    dome.label((0, 7.5 * unit), peak, "above", colour="red")
    plan = dome.at(0, -4.5 * unit)
    plan.polygon(_ellipse(length, width), fill="red", colour="red")
    plan.label((0, width / 2), "the ellipse, seen from above", "above", gap=2)
    size = f"{contact.length:.1f} mm across the groove"
    plan.dimension((-length / 2, 0), (length / 2, 0), size, offset=-34)
    words = f"and {contact.width:.2f} mm in the\ndirection of rolling"
    plan.label((0, -4.3 * unit), words, "below", gap=2)
    return canvas


def _in_section(view: Canvas, groove: Groove, contact: Contact) -> None:
    """The foot of the ball in the inner ring, about the centre of the groove."""
    radius, edge = groove.radius, groove.edge
    track = arc_points((0, 0), radius, 270 - edge, 270 + edge)
    land, side, foot = track[0][1], 1.02 * radius, -1.27 * radius
    view.polygon([(-side, land), *track, (side, land), (side, foot), (-side, foot)], fill="steel")
    centre = along(groove.ball_radius - radius, contact.angle)
    view.polygon(arc_points(centre, groove.ball_radius, 210, 330), fill="light", width=1.1)
    ends = along(-0.5 * radius, contact.angle), along(-1.3 * radius, contact.angle)
    view.line(*ends, colour="red", width=1, dash="dashed")
    low, high = groove.span(contact)
    view.line(*arc_points((0, 0), radius, 270 - min(high, edge), 270 - low), colour="red", width=5)


def _from_above(view: Canvas, groove: Groove, contact: Contact, zoom: float) -> None:
    """The groove rolled flat, its bottom at x = 0 and the shoulder to the left."""
    per_degree, half = zoom * math.radians(groove.radius), 0.36 * groove.radius
    edge, middle = -per_degree * groove.edge, -per_degree * contact.angle
    view.rect((edge, -half), (per_degree * 8, half), fill="light", colour="none")
    view.rect((edge - per_degree * 18, -half), (edge, half), fill="steel", colour="none")
    view.line((edge, -half), (edge, half), width=1.6).centre_line((0, -half), (0, half))
    whole = [(middle + x, y) for x, y in _ellipse(zoom * contact.length, zoom * contact.width)]
    if groove.span(contact)[1] > groove.edge:
        view.polygon(whole, colour="red", dash="dashed", width=1)
        view.label((edge, -half), "cut off at the edge", "below", colour="red", gap=2)
    view.polygon([(max(x, edge), y) for x, y in whole], fill="red", colour="red")


def ride_over_shoulder(name: str, groove: Groove, contacts: Sequence[Contact]) -> Canvas:
    """One row for each thrust: the inner contact in section, and from above."""
    radius, zoom = groove.radius, 1.85
    canvas = Canvas(
        f"Thrust makes the ellipse of a {name} longer and moves it up the groove, until the "
        "shoulder cuts it off. Left, the inner ring in section; right, its groove from above, "
        "rolled flat. To scale.",
        scale=135 / radius,
    )
    for place, contact in enumerate(contacts):
        view = canvas.at(0, -1.15 * radius * place)
        _in_section(view, groove, contact)
        plan = view.at(3.08 * radius, -0.88 * radius)
        _from_above(plan, groove, contact, zoom)
        words = f"{figure(contact.thrust)} N: contact angle {contact.angle:.0f}°"
        view.label((-1.02 * radius, -0.42 * radius), words, "above right", bold=True, gap=2)
        if not place:
            view.label((0.25 * radius, -0.72 * radius), "ball")
            view.label((0.55 * radius, -1.13 * radius), "inner ring")
            view.label((-radius, -0.93 * radius), "shoulder", "right", gap=1)
            edge = -zoom * math.radians(groove.edge) * radius
            plan.label((edge, 0.36 * radius), "shoulder", "above left", gap=2)
            plan.label((0.25 * radius, 0.36 * radius), "bottom of groove", "above left", gap=2)
    return canvas
