"""Bearings side by side: the series for one bore, and the contact angles for one size."""

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._section import LOAD_LINE, draw_bearing
from handbook_lib.catalogue.lookup import lookup

_SERIES = (
    ("18", "SEA 70", 0),
    ("19", "SEB 70", 21),
    ("10", "EX 70", 44),
    ("10, fast", "VEX 70", 68),
    ("02", "E 270", 94),
)


def series_drawing() -> Canvas:
    """Five series on one shaft."""
    canvas = Canvas(
        "Five SNFA bearings on one 70 mm shaft, to scale. Above each are its series and its "
        "outside diameter and width in mm. Below are its name and its dynamic load rating.",
        scale=4.8,
    )
    canvas.rect((-10, 35), (108, 23), fill="blue", colour="none").line((-10, 35), (108, 35))
    for series, name, x in _SERIES:
        b = lookup(f"{name} 7CE1", source="snfa-general").bearing
        draw_bearing(canvas, b, x - b.width / 2, hatch=False)
        top = x, b.outside_diameter / 2
        canvas.label(top, series, "above", size=LARGE, bold=True, gap=26)
        canvas.label(top, f"{b.outside_diameter:g} × {b.width:g}", "above", size=LARGE)
        canvas.label((x, 29), f"{name}\n{b.dynamic_rating / 1000:.1f} kN", size=LARGE)
    return canvas


def angles_drawing() -> Canvas:
    """Three contact angles in one size, with their load centres."""
    canvas = Canvas(
        "Three bearings of 35 × 72 × 17 mm. The larger the contact angle, the further the load "
        "centre lies from the bearing. The balls of the third are schematic.",
        scale=4.6,
    )
    canvas.centre_line((-3, 0), (112, 0))
    for x, code in ((0, "7207 CG1"), (32, "7207 HG1"), (93, "BSA 207 CG")):
        bearing = lookup(code).bearing
        placed = draw_bearing(canvas, bearing, x, load_line="axis", hatch=False)
        canvas.dot(placed.load_centre, colour=LOAD_LINE, size=4.5)
        angle = f"{bearing.contact_angle:g}°"
        canvas.label((placed.ball[0], 36), angle, "above", size=LARGE, bold=True)
    callout(canvas, placed.load_centre, (58, -5), "load centre", LOAD_LINE)
    return canvas.label((112, 0), "axis of the shaft", "above left", colour="grey", size=LARGE)
