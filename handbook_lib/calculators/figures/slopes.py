"""What a stiffness is: a slope of the load against the travel, set by the contact angle."""

import math

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._profile import profile
from handbook_lib.calculators.figures._section import LOAD_LINE, draw_bearing
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.methods import preload, stiffness

_SECANT, _TANGENT = "orange", "blue"


def force_triangles(flat: Bearing, steep: Bearing) -> Canvas:
    """Two bearings, each with the same ball load split into its axial and radial part."""
    sheet = Canvas(
        "The same ball load Q at two contact angles. The steeper bearing turns much more of it "
        "along the axis, and loses very little across it.",
        scale=9.5,
    )
    for left, bearing in ((0, flat), (31, steep)):
        row, angle = profile(bearing), math.radians(bearing.contact_angle)
        view = sheet.at(*draw_bearing(sheet, bearing, left, "<", hatch=False).ball)
        rise, length = row.outside - row.pitch + 3.5, 20
        x, y = rise * math.tan(angle), rise
        along, across = length * math.sin(angle), length * math.cos(angle)
        view.line((0, 0), (x, y), colour=LOAD_LINE, width=1.3).centre_line((0, -10), (0, rise))
        view.label((0, -10), f"α = {bearing.contact_angle:g}°", "below", bold=True, size=16, gap=8)
        view.arc((0, 0), rise - 1.5, 90 - bearing.contact_angle, 90, colour=LOAD_LINE)
        view.label((0, rise - 1.5), "α", "left", colour=LOAD_LINE)
        tip, corner = (x + along, y + across), (x, y + across)
        view.arrow((x, y), corner, f"radial\n{math.cos(angle):.2f} Q", side="left", colour="green")
        view.arrow(corner, tip, f"axial {math.sin(angle):.2f} Q", side="above", colour="blue")
        view.arrow((x, y), tip, "ball load Q", side="right", colour=LOAD_LINE, width=2.4)
    return sheet


def _axes(title: str, x: str, y: str) -> Canvas:
    """Bare axes, 1 long each way."""
    sheet = Canvas(title, scale=400)
    sheet.arrow((0, 0), (1.25, 0), width=1.2).label((1.25, 0), x, "below left", gap=12)
    return sheet.arrow((0, 0), (0, 1.04), width=1.2).label((0, 1.04), y, "above right")


def secant_and_tangent() -> Canvas:
    """The 3/2-power curve of one bearing, with both slopes at one point."""
    sheet = _axes(
        "Two slopes of one curve. For a single bearing the tangent is one and a half times as "
        "steep as the secant.",
        "deflection",
        "axial load",
    )
    x, y = 0.72, 0.46
    curve = [(x * step / 25, y * (step / 25) ** 1.5) for step in range(41)]
    sheet.line((x, 0), (x, y), (0, y), colour="grey", width=0.9, dash="dashed")
    sheet.line((0, 0), (1.6 * x, 1.6 * y), colour=_SECANT, width=2.2)
    sheet.line((x / 3, 0), (1.6 * x, 1.9 * y), colour=_TANGENT, width=2.2)
    sheet.line(*curve, width=3).dot((x, y), size=5)
    sheet.label((0.02, y), "the load that it carries now", "above right")
    sheet.leader(curve[38], (0.92, 0.93), "the bearing")
    words = "Secant: the whole\nload over the\nwhole deflection"
    sheet.leader((0.36 * x, 0.36 * y), (0.17, 0.27), "", colour=_SECANT)
    sheet.label((0.02, 0.27), words, "above right", colour=_SECANT)
    words = "Tangent: a little more\nload, over the little more\ndeflection that it causes"
    sheet.leader((0.76 * x, 0.64 * y), (0.76, 0.2), "", colour=_TANGENT)
    return sheet.label((0.76, 0.2), words, "right", colour=_TANGENT)


def makers_slopes(pair: BearingSet, gain: float) -> Canvas:
    """A pair's curve with the makers' three slopes. Mounting multiplies its preload by ``gain``."""
    sheet = _axes(
        f"Three figures for one rigid pair, to scale. The fits are taken to add "
        f"{100 * (gain - 1):.0f} % to its preload, as they do in a thin-section bearing.",
        "travel of the shaft",
        "axial load from outside",
    )
    limit = float(preload.lift_off(pair))
    travel = float(stiffness.axial_deflection(pair, limit))
    x, y = 0.7, 0.8
    loads = [limit * step / 24 for step in range(25)]
    curve = [(x * stiffness.axial_deflection(pair, f) / travel, y * f / limit) for f in loads]
    tangent = y * stiffness.comparable(pair) * travel / limit
    sheet.line((x, 0), (x, y), colour="grey", width=0.9, dash="dashed")
    for top, level, colour, words in (
        (tangent * gain ** (1 / 3), 1.0, "green", "SKF spindle bearings:\ntangent after mounting"),
        (tangent, 0.85, _TANGENT, "most makers:\ntangent as built"),
        (y, 0.7, _SECANT, "SNFA:\nsecant to lift-off"),
    ):
        sheet.line((0, 0), (x, top), colour=colour, width=1.8)
        sheet.line((x, top), (x + 0.08, level), colour=colour, width=0.7)
        sheet.label(
            (x + 0.08, level), f"{words}, {100 * top / tangent:.0f} %", "right", colour=colour
        )
    sheet.line(*curve, width=2.4, dash="dotted").dot((x, y), size=4.5)
    sheet.leader(curve[15], (0.5, 0.25), "the pair")
    return sheet.label((x, 0), "lift-off", "below", gap=8)
