"""What the ring tolerance symbols mean, and how ring run-out reaches the spindle nose."""

import math

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._draughting import frame
from handbook_lib.calculators.figures._section import draw_bearing
from handbook_lib.catalogue.bearing import Bearing

__all__ = ["frame_key", "runout_lever", "runout_symbols", "seat_faults", "size_symbols"]

_SMALL = 14
_LARGE = 16


def size_symbols() -> Canvas:
    """The size and form symbols of ISO 492, on an inner ring with its errors much enlarged."""
    canvas = Canvas(
        "The size symbols on an inner ring, with errors much enlarged. The outer ring has the "
        "same with D for d and C for B. Δ is a deviation from nominal and V a variation within "
        "one ring; s is a single measurement, m a mean and p one plane.",
        scale=1,
    )
    turn = [math.radians(angle) for angle in range(0, 360, 6)]
    canvas.circle((0, 0), 78, fill="steel")
    canvas.polygon([(66 * math.cos(a), 50 * math.sin(a)) for a in turn], fill="paper")
    canvas.arrow((-66, 0), (66, 0), both=True, colour="blue", width=1)
    canvas.arrow((0, -50), (0, 50), both=True, colour="orange", width=1)
    canvas.label((32, 0), "d_max", "above", colour="blue", gap=2)
    canvas.label((0, -26), "d_min", "left", colour="orange")
    _caption(
        canvas,
        0,
        "One plane",
        "Δ_ds = any diameter − d\nd_mp = (d_max + d_min) / 2\n"
        "Δ_dmp = d_mp − d\nV_dp = d_max − d_min",
    )

    taper = canvas.at(200)
    for lower in (False, True):
        ring = [(-36, 64), (36, 50), (36, 78), (-36, 78)]
        taper.at(flip_y=lower).polygon(ring, fill="steel", hatch="/")
    taper.centre_line((-52, 0), (52, 0))
    taper.arrow((-26, -62), (-26, 62), both=True, colour="blue", width=1)
    taper.arrow((26, -52), (26, 52), both=True, colour="orange", width=1)
    taper.label((-26, 22), "d_mp1", "left", colour="blue")
    taper.label((26, 22), "d_mp2", "right", colour="orange")
    _caption(taper, 0, "Along the bore", "V_dmp = d_mp1 − d_mp2")

    wedge = canvas.at(400)
    wedge.polygon([(-36, -78), (22, -78), (40, 78), (-36, 78)], fill="steel")
    wedge.centre_line((-52, 0), (56, 0))
    wedge.arrow((-36, 66), (38.6, 66), "B_max", side="below", both=True, colour="blue", width=1)
    wedge.arrow((-36, -66), (23.4, -66), "B_min", side="above", both=True, colour="orange", width=1)
    _caption(
        wedge,
        0,
        "Across the faces",
        "Δ_Bs = any width − B\nΔ_B1s: the same, in a set\n"
        "Δ_Ts: over both rings\nV_Bs = B_max − B_min",
    )
    return canvas


def _caption(view: Canvas, x: float, heading: str, text: str, reach: float = 78) -> None:
    view.label((x, reach), heading, "above", bold=True, size=_LARGE, gap=8)
    view.label((x, -reach), text, "below", size=_SMALL, gap=10)


def _gauge(canvas: Canvas, tip: Point, dial: Point, colour: str, text: str, side: str) -> None:
    """A dial gauge, in units of which its dial's radius is 1.3."""
    canvas.arrow(dial, tip, colour=colour, width=1.3)
    canvas.circle(dial, 1.3, fill="paper", colour=colour)
    canvas.line(dial, (dial[0] + 0.6, dial[1] + 0.75), colour=colour).dot(
        dial, colour=colour, size=2
    )
    canvas.label(dial, text, side, colour=colour, size=_SMALL, gap=17)


def runout_symbols() -> Canvas:
    """Where the gauge stands for each run-out of ISO 492."""
    canvas = Canvas(
        "The running symbols. Each is the full swing of a gauge in one turn of the inner ring "
        "(blue) or the outer ring (orange). Those that end in a are read on the assembled "
        "bearing; S_d and S_D belong to the ring alone.",
        scale=10,
    )
    sample = Bearing(
        bore=70, outside_diameter=110, width=20, contact_angle=25, dynamic_rating=1, static_rating=1
    )
    draw_bearing(canvas, sample, 0, "<", load_line="none")
    canvas.centre_line((-8, 23), (28, 23)).label((28, 23), "axis", "right", size=_SMALL)
    _gauge(canvas, (10, 35), (10, 29.5), "blue", "K_ia: inner ring,\nradial run-out", "right")
    text = "S_ia: face against\nthe raceway\nS_d: face against\nthe bore"
    _gauge(canvas, (0, 38), (-5.5, 38), "blue", text, "left")
    _gauge(canvas, (6, 55), (6, 60.5), "orange", "K_ea: outer ring,\nradial run-out", "left")
    text = "S_D: tilt of the outside\nsurface to the face"
    _gauge(canvas, (17, 55), (17, 60.5), "orange", text, "right")
    _gauge(canvas, (20, 52), (25.5, 52), "orange", "S_ea: face against\nthe raceway", "right")
    return canvas


def runout_lever() -> Canvas:
    """A shaft on two eccentric inner rings, with the high points opposite and in line."""
    canvas = Canvas(
        "The shaft now (blue) and half a turn later (dashed). Each inner ring holds it off the "
        "true axis, away from the ring's high point. The errors are much enlarged.",
        scale=1,
    )
    overhang, span, front, half = 130.0, 300.0, 20.0, 7.0
    cases = (
        (190, -26, "High points opposite: the errors add"),
        (0, 26, "In line: they partly cancel"),
    )
    for y, rear, heading in cases:
        view = canvas.at(0, y)
        nose = front + (front - rear) * overhang / span
        body = [(-overhang, nose - half), (span, rear - half), (span, rear + half)]
        body.append((-overhang, nose + half))
        view.at(flip_y=True).polygon(body, colour="blue", width=1, dash="dashed")
        view.polygon(body, fill="blue", colour="blue")
        view.centre_line((-overhang - 12, 0), (span + 25, 0))
        for x, offset, name in ((0.0, front, "front, u_1"), (span, rear, "rear, u_2")):
            view.arrow((x, offset), (x, -offset), both=True, colour="orange")
            view.label((x, -abs(offset) - half), name, "below", colour="orange", size=_LARGE)
        view.arrow((-overhang - 14, -nose), (-overhang - 14, nose), both=True, width=1)
        view.label((-overhang - 14, 0), "nose\nrun-out", "left", size=_LARGE, gap=8)
        view.label((85, 52), heading, "above", bold=True, size=_LARGE)
    canvas.dimension((-overhang, -62), (0, -62), "overhang a", offset=-14)
    canvas.dimension((0, -62), (span, -62), "span b", offset=-14)
    return canvas


def seat_faults() -> Canvas:
    """Three faults of a seat, and what each does to the inner ring."""
    canvas = Canvas(
        "A ring (grey) takes on the faults of its shaft (blue). The dashed lines show a true "
        "ring in its right place. The faults are much enlarged.",
        scale=1,
    )
    turn = [math.radians(angle) for angle in range(0, 360, 4)]
    for radius, fill in ((76, "steel"), (54, "blue")):
        sizes = [radius - 7 * math.sin(3 * a) for a in turn]
        canvas.polygon(
            [(r * math.cos(a), r * math.sin(a)) for r, a in zip(sizes, turn, strict=True)],
            fill=fill,
        )
    canvas.circle((0, 0), 76, colour="red", dash="dashed")
    _caption(canvas, 0, "Lobed seat", "The raceway\nis lobed too", 88)

    def ring(view: Canvas, x: float, lean: float) -> None:
        groove = [(x + 32 + 15 * math.cos(a), 80 - 9 * math.sin(a)) for a in turn[:46:5]]
        outline = [(x, 52), (x + 6, 46), (x + 58, 46), (x + 64, 52), (x + 64, 80), *groove, (x, 80)]
        for side in (1, -1):
            view.polygon([(u + lean * side * v, side * v) for u, v in outline], fill="steel")
        view.rect((0, -80), (64, 80), colour="red", dash="dashed")
        view.centre_line((-46, 0), (98, 0))

    skew = canvas.at(160)
    top: list[Point] = [(-36, 70), (10.5, 70), (6.9, 46), (88, 46)]
    skew.polygon([*top, (88, -46), (-6.9, -46), (-10.5, -70), (-36, -70)], fill="blue")
    ring(skew, 0, 0.15)
    _caption(skew, 26, "Skew shoulder", "The raceway\nwobbles", 88)

    fillet = canvas.at(345)
    top = [(-36, 70), (0, 70), *arc_points((24, 70), 24, 180, 270), (88, 46)]
    fillet.polygon([*top, *((x, -y) for x, y in top[::-1])], fill="blue")
    ring(fillet, 13, 0)
    _caption(fillet, 26, "Fillet too large", "The ring stops short\nof the shoulder", 88)
    return canvas


def frame_key() -> Canvas:
    """The tolerance frames of a seat drawing, each with its meaning in words."""
    canvas = Canvas(
        "How to read a tolerance frame: the sign, the tolerance in mm, and the datum if there is "
        "one. The figures are examples.",
        scale=1,
    )
    rows = (
        ("roundness", 1.5, "", "Each cross-section lies between two\ncircles 1.5 µm apart."),
        (
            "cylindricity",
            1.5,
            "",
            "The whole seat lies between two cylinders\n1.5 µm apart. This also catches taper.",
        ),
        (
            "run-out",
            3,
            "A–B",
            "A gauge on the face swings 3 µm at most\nin one turn about seats A and B.",
        ),
        (
            "coaxiality",
            5,
            "A",
            "The seat's axis lies in a cylinder of\n5 µm diameter about the axis of A.",
        ),
        (
            "parallelism",
            2,
            "A",
            "The face lies between two planes 2 µm\napart and parallel to face A.",
        ),
    )
    for place, (name, microns, datum, meaning) in enumerate(rows):
        y = -76.0 * place
        frame(canvas, (0, y - 10), name, microns, datum)
        canvas.label((0, y + 18), name.capitalize(), "right", bold=True, size=_LARGE, gap=0)
        canvas.label((170, y), meaning, "right", size=_LARGE)
    return canvas
