"""The kinds of ball screw support in section, each on its screw end with its lock nut."""

import math

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._screw_end import bolt, nut_size, part, screw_end
from handbook_lib.calculators.figures._section import LOAD_LINE, draw_bearing
from handbook_lib.calculators.figures._sets import draw_set
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.tables import Row
from handbook_lib.methods._cartridges import bearing_inside
from handbook_lib.methods.screw_drive._supports import as_support

__all__ = [
    "cartridge_section",
    "double_direction_section",
    "flanged_bearing_section",
    "flanged_block_section",
    "nut_and_shim",
    "square_block_section",
    "support_section",
]

_Name = tuple[Point, Point, str]
_TRUE = "Main sizes are to scale; the inside is schematic."


def _sizes(bearing: Bearing, table: str) -> Row:
    row = record(bearing).entry(table)
    assert row is not None
    return row


def _finish(canvas: Canvas, ends: tuple[float, float], *names: _Name) -> Canvas:
    canvas.centre_line((ends[0] - 1.5, 0), (ends[1] + 1.5, 0))
    for name in names:
        callout(canvas, *name)
    return canvas


def _housing(canvas: Canvas, right: float, lip: float, seat: float, wall: float) -> None:
    """A housing with a shoulder at ``right``, and the cap that presses on the rings at x = 0."""
    top, back = seat + wall, right + 0.8 * wall
    part(canvas, (-2, seat), (right, seat), (right, lip), (back, lip), (back, top), (-2, top))
    cap = (
        (0, lip),
        (0, seat),
        (-2.6, seat),
        (-2.6, top),
        (-2.6 - 0.55 * wall, top),
        (-2.6 - 0.55 * wall, lip),
    )
    part(canvas, *cap, hatch="\\")


def support_section(s: BearingSet) -> Canvas:
    """The upper half of a set of single direction bearings, as it is built in at a fixed end."""
    s = as_support(s)
    journal, seat = s.bearing.bore / 2, s.bearing.outside_diameter / 2
    canvas = Canvas(
        f"{s.bearing.designation}, {s.arrangement.name}, on the end of a screw. The red load "
        "lines run through the contacts of the balls, and meet the axis at the load centres.",
        width=550,
        height=420,
    )
    placed = draw_set(canvas, s, both_halves=False, load_line="none", hatch=True)
    right, wall = placed[-1].right, 0.55 * (seat - journal)
    centres = [item.load_centre[0] for item in placed]
    ends = min(*centres, -1.8 * journal) - 3, max(*centres, right + 2 * journal) + 3
    screw_end(canvas, journal, (0, right), ends)
    _housing(canvas, right, seat - 0.3 * (seat - journal), seat, wall)
    for item in placed:
        canvas.line(*item.load_line(), colour=LOAD_LINE, width=1.4)
        canvas.dot(item.load_centre, colour=LOAD_LINE)
    low, top = -0.45 * journal, seat + 1.7 * wall
    canvas.dimension((min(centres), 0), (max(centres), 0), "", offset=-24, colour=LOAD_LINE)
    middle = (min(centres) + max(centres)) / 2, low
    canvas.label(middle, "spread of the load centres", "below", colour=LOAD_LINE, size=LARGE)
    tail, level = right + 0.8 * wall + 0.6 * journal, 2.4 * journal
    canvas.arrow((tail, level), (tail + 1.3 * journal, level), colour="blue", width=2.4)
    canvas.label((tail + 0.65 * journal, level), "pull", "above", colour="blue", size=LARGE, gap=8)
    width, rim = nut_size(journal)
    return _finish(
        canvas,
        ends,
        ((-0.85 * width, 0.92 * rim), (-1.45 * width, 1.2 * rim), "lock nut"),
        ((-0.55 * wall, seat + wall / 2), (-0.8 * wall, top), "end cap"),
        ((right + 0.4 * wall, seat + wall / 2), (right + 0.6 * wall, top), "housing"),
        ((placed[0].right - 0.1 * s.bearing.width, seat - 2), (placed[0].right, top), "thick face"),
        ((ends[1] - journal, 1.05 * journal), (ends[1] - 0.9 * journal, 1.65 * journal), "screw"),
    )


def row_centre(bearing: Bearing) -> Point:
    """A ball of a double direction bearing, from its middle, placed by the printed load centres."""
    sizes = _sizes(bearing, "dimensions")
    pitch = (
        sizes.number("inner_shoulder") / 2 + 0.25
    )  # the shoulder nearly reaches the pitch circle
    reach = pitch * math.tan(math.radians(bearing.contact_angle))
    return sizes.number("load_centre_spread") / 2 - reach, pitch


def _two_rows(canvas: Canvas, bearing: Bearing, rim: list[Point]) -> None:
    """About the bearing's middle. ``rim`` is the outside of the outer ring, from left to right."""
    sizes, half, bore = _sizes(bearing, "dimensions"), bearing.width / 2, bearing.bore / 2
    shoulder, recess = sizes.number("inner_shoulder") / 2, sizes.number("outer_ring_D1") / 2
    centre = x, pitch = row_centre(bearing)
    ball = 0.86 * (recess - pitch)
    groove = [*arc_points(centre, ball, 165, 90), (x + 1, recess), (half, recess)]
    part(canvas, *[(-a, b) for a, b in groove[::-1]], *groove, *rim[::-1], fill="steel")
    foot = 360 - math.degrees(math.asin((pitch - shoulder) / ball))
    inner = (0, bore), (0, pitch - ball), *arc_points(centre, ball, 270, foot), (half, shoulder)
    slope = math.tan(math.radians(bearing.contact_angle))
    for side in (canvas, canvas.at(flip_x=True)):
        part(side, *inner, (half, bore), hatch="\\", fill="steel")
        side.rect((x - 1.45 * ball, pitch - 0.7 * ball), (x, pitch), fill="gold", colour="gold")
        side.rect(
            (x, pitch + 0.2 * ball),
            (x + 1.3 * ball, pitch + 0.8 * ball),
            fill="gold",
            colour="gold",
        )
        side.rect((half - 1.7, shoulder), (half - 0.5, recess + 0.5), fill="blue", colour="blue")
        side.circle(centre, ball, fill="silver")
        side.line((x - 6, pitch + 6 / slope), (x + 7, pitch - 7 / slope), colour=LOAD_LINE)


def double_direction_section() -> Canvas:
    """A BEAS bearing in its housing."""
    bearing = lookup("BEAS 030062-2RS").bearing
    canvas = Canvas(
        "A double direction bearing, BEAS 030062. Tightening the lock nut brings the two halves of "
        f"the inner ring together, and that gives the preload. {_TRUE}",
        scale=6.6,
    )
    half, seat, ends = bearing.width / 2, bearing.outside_diameter / 2, (-24, 59)
    screw_end(canvas, bearing.bore / 2, (0, bearing.width), ends)
    _housing(canvas, bearing.width, 27.6, seat, 9)
    groove = [(-2, seat), (-1.2, seat - 1), (1.2, seat - 1), (2, seat)]
    _two_rows(canvas.at(half), bearing, [(-half, seat), *groove, (half, seat)])
    canvas.rect((half - 0.7, 23.9), (half + 0.7, seat - 1), fill="paper", width=0.8)
    canvas.rect((half - 1.2, seat), (half + 1.2, seat + 9), fill="paper", width=0.8)
    return _finish(
        canvas,
        ends,
        ((-10.5, 20.5), (-13, 25.5), "lock nut"),
        ((-5, 36), (-6.5, 43), "end cap"),
        ((half, 36), (half, 43), "grease hole"),
        ((32, 36), (33.5, 43), "housing"),
        ((25, 29), (38, 33), "outer ring,\nin one piece"),
        ((26.9, 25), (38, 25), "seal"),
        ((6, 17), (11, -3), ""),
        ((22, 17), (17, -3), ""),
        ((45, 8), (47, -3), "screw"),
    ).label((half, -3), "inner ring, in two halves", "below", size=LARGE)


def flanged_bearing_section() -> Canvas:
    """A BEAM bearing, bolted to a wall."""
    bearing = lookup("BEAM 030080-2RS").bearing
    canvas = Canvas(
        "A flanged bearing, BEAM 030080. It is the same bearing with an outer ring thick enough "
        f"to take the bolts, so it needs no housing and no cap. {_TRUE}",
        scale=6.6,
    )
    sizes, width = _sizes(bearing, "dimensions"), bearing.width
    half, seat, ends = width / 2, bearing.outside_diameter / 2, (-24, 59)
    circle, hole = sizes.number("bolt_circle") / 2, sizes.number("bolt_hole") / 2
    screw_end(canvas, bearing.bore / 2, (0, width), ends)
    wall = (20, 48), (20, seat), (width, seat), (width, 26), (44, 26), (44, 48)
    part(canvas, *wall, hatch="\\")
    groove = [(-10, seat), (-10, seat - 2), (-7, seat - 2), (-7, seat)]
    _two_rows(canvas.at(half), bearing, [(-half, seat), *groove, (half, seat)])
    canvas.rect((0, circle - hole), (width, circle + hole), fill="paper", width=0.8)
    bolt(canvas, circle, sizes.number("bolt_thread"), 0, 39)
    return _finish(
        canvas,
        ends,
        ((-10.5, 20.5), (-13, 25.5), "lock nut"),
        ((-3, 34), (-11, 36), "bolt"),
        ((5.5, 39), (-1, 44), "groove for\na puller"),
        ((13, 37.5), (12, 44), "outer ring"),
        ((39, 43), (46, 44.5), "machine\nwall"),
        ((26.9, 24.6), (46, 23.5), "seal"),
        ((6, 17), (11, -3), ""),
        ((22, 17), (17, -3), ""),
        ((45, 8), (47, -3), "screw"),
    ).label((half, -3), "inner ring, in two halves", "below", size=LARGE)


def cartridge_section() -> Canvas:
    """An FBSA cartridge in the bore of a wall."""
    unit = lookup("FBSA 206/DB").bearing
    canvas = Canvas(
        "A cartridge, FBSA 206/DB or BSDU 230 DD: two single direction bearings in a steel "
        "housing with a flange. Diameters and length are to scale; the place of the flange and the "
        "inside are schematic.",
        scale=5.6,
    )
    sizes, bearing, length = _sizes(unit, "cartridges"), bearing_inside(unit), unit.width
    body, spigot, flange, sleeve, circle, hole = (
        sizes.number(name) / 2
        for name in (
            *("housing_D1", "seat_diameter", "flange_diameter"),
            *("inner_d1", "bolt_circle", "bolt_hole"),
        )
    )
    face, seat, journal = sizes.number("length_A2"), bearing.outside_diameter / 2, unit.bore / 2
    front, left, ends = face - sizes.number("length_A3"), length / 2 - bearing.width, (-20, 80)
    right, inset = length - left, (length - sizes.number("length_A1")) / 2
    screw_end(canvas, journal, (inset, length - inset), ends)
    part(canvas, (face, spigot), (58, spigot), (58, 65), (face, 65), hatch="\\")
    outside = (0, body), (front, body), (front, flange), (face, flange), (face, spigot)
    inside = (length, sleeve + 0.7), (right + 3, sleeve + 0.7), (right + 3, 26), (right, 26)
    part(canvas, *outside, (length, spigot), *inside, (right, seat), (0, seat), fill="green")
    ring = (0, seat), (left, seat), (left, 26), (left - 3, 26), (left - 3, sleeve + 0.7)
    part(canvas, *ring, (1.2, sleeve + 0.7), (1.2, 25), (0, 25), hatch="\\", fill="green")
    draw_set(
        canvas, BearingSet(bearing, "<>"), left, both_halves=False, load_line="short", hatch=True
    )
    for end in (canvas, canvas.at(length, flip_x=True)):
        end.rect((inset, journal), (left, sleeve), fill="steel", hatch="/")
        for x in (3.2, 4.5):
            end.rect((x, sleeve - 2), (x + 1.1, sleeve + 0.7), fill="blue", colour="blue")
    canvas.rect((front, circle - hole), (face, circle + hole), fill="paper", width=0.8)
    bolt(canvas, circle, 8, front, 47)
    return _finish(
        canvas,
        ends,
        ((-9.5, 20.5), (-10.5, 26), "lock nut"),
        ((12, 54), (3, 57), "bolt"),
        ((4, 39), (-3, 42), "housing"),
        ((24, 58), (23, 65), "flange"),
        ((53, 59), (61, 60), "machine\nwall"),
        ((48.2, 20.6), (57, 29), "laminar\nring seal"),
        ((8, 17), (6, -3), "spacer ring"),
        ((22, 17), (28, -3), ""),
        ((37, 17), (35, -3), ""),
        ((66, 8), (68, -3), "screw"),
    ).label((32, -3), "bearing pair", "below", size=LARGE)


def _block_inside(half: Canvas, start: float, length: float, lid: tuple[float, float]) -> None:
    """The pair of a size 12 block from x = ``start``, with collars, seals and a ``lid``."""
    bearing, (thick, rim) = lookup("NSK 7001A").bearing, lid
    journal, seat, end = bearing.bore / 2, bearing.outside_diameter / 2, start + 2 * bearing.width
    for x, facing in ((start, ">"), (start + bearing.width, "<")):
        draw_bearing(half, bearing, x, facing)
    outline = (start, 12), (start, seat), (-0.4, seat), (-0.4, rim), (-thick, rim), (-thick, 11)
    part(half, *outline, (start - 1.5, 11), (start - 1.5, 12), hatch="\\", fill="green")
    half.rect((-thick, journal), (start, 8), fill="steel", hatch="/")
    half.rect((end, journal), (length, 8), fill="steel", hatch="/")
    for x in (0.8 - thick, length - 3.8):
        lip = (x, 11), (x + 3, 11), (x + 3, 10), (x + 1.2, 10), (x + 2.6, 8), (x + 1.4, 8), (x, 10)
        half.polygon(lip, fill="blue", colour="blue")


def square_block_section() -> Canvas:
    """A BK block on the bed. Its length, lid and heights are those of THK's BK 12."""
    block = lookup("BK12").bearing
    canvas = Canvas(
        "A square block, BK 12, which is bolted down on the bed; EK is much the same. The lid "
        "presses the outer rings together, and the red load lines lean towards each other, face to "
        f"face. {_TRUE}",
        scale=8.4,
    )
    sizes, length, ends = _sizes(block, "blocks"), block.width, (-19, 44)
    foot = sizes.number("centre_height")
    top = sizes.number("block_height") - foot
    canvas.rect((-12, -foot - 3), (37, -foot), hatch="\\", colour="none")
    canvas.line((-12, -foot), (37, -foot))
    for half, height in ((canvas, top), (canvas.at(flip_y=True), foot)):
        screw_end(half, block.bore / 2, (-5, length), ends, lower=half is not canvas)
        bore = (0, 14), (18, 14), (18, 12), (19.5, 12), (19.5, 11), (length, 11)
        part(half, *bore, (length, height), (0, height), fill="green")
        _block_inside(half, 2, length, (5, 17))
    return _finish(
        canvas,
        ends,
        ((-12, 9.5), (-13, 14), "lock nut"),
        ((-9.4, -9.5), (-10.4, -14.5), "set screw\non a pad"),
        ((-2.5, 15), (-3.5, 21), "lid"),
        ((8.5, 13), (9.5, 21), "30° bearings"),
        ((22, 16), (28, 19), "housing"),
        ((22.8, 10.5), (28, 13.5), "seal"),
        ((24.3, -7), (27.5, -16.5), "collar"),
        ((34, -foot - 1.5), (38.5, -foot - 1), "bed"),
        ((40, -4), (41, -11), "screw"),
    )


def flanged_block_section() -> Canvas:
    """An FK block in the bore of a wall. Its flange is 10 mm thick, as on THK's FK 12."""
    block = lookup("FK12").bearing
    canvas = Canvas(
        "A flanged block, FK 12. It holds the same pair, and its spigot centres it in a bore. "
        f"{_TRUE}",
        scale=8.4,
    )
    sizes, length, ends = _sizes(block, "blocks"), block.width, (-19, 44)
    spigot, flange, circle, hole = (
        sizes.number(name) / 2
        for name in ("seat_diameter", "flange_diameter", "bolt_circle", "bolt_hole")
    )
    screw_end(canvas, block.bore / 2, (-2.5, length), ends)
    part(canvas, (10, spigot), (24, spigot), (24, 31), (10, 31), hatch="\\")
    bore = (0, 14), (20.5, 14), (20.5, 12), (22, 12), (22, 11), (length, 11)
    part(canvas, *bore, (length, spigot), (10, spigot), (10, flange), (0, flange), fill="green")
    _block_inside(canvas, 4.5, length, (2.5, 16.5))
    canvas.rect((0, circle - 4), (4, circle + 4), fill="paper", width=0.8)
    canvas.rect((4, circle - hole), (10, circle + hole), fill="paper", width=0.8)
    bolt(canvas, circle, 4, 4, 19)
    return _finish(
        canvas,
        ends,
        ((-9.5, 9.5), (-12.5, 12), "lock nut"),
        ((-1.5, 15), (-6, 18), "lid"),
        ((2, 23), (-6, 24), "bolt"),
        ((7, 25.6), (3, 31), "flange"),
        ((21.5, 28), (27, 29), "machine wall"),
        ((25.5, 16.5), (30, 20), "spigot"),
        ((24.8, 10.5), (30, 13.5), "seal"),
        ((11, 6.8), (10, -2.5), "30° bearings"),
        ((22, 7), (24, -2.5), "collar"),
        ((38, 3), (39, -2.5), "screw"),
    )


def nut_and_shim(s: BearingSet) -> Canvas:
    """Two of the set's bearings back to back, preloaded by a nut and by a shim. Upper halves."""
    bearing = as_support(s).bearing
    journal, seat, width = bearing.bore / 2, bearing.outside_diameter / 2, bearing.width
    ring, gap = 0.27 * (seat - journal), 0.36 * width
    right, wall = 2 * width + gap, 1.3 * ring
    canvas = Canvas(
        "Two ways to preload unmatched bearings back to back. The shim is not to scale.",
        width=540,
        height=620,
    )
    ends, middle = (-2.1 * journal, right + 2.2 * journal), width + gap / 2
    for shimmed in (False, True):
        side = canvas.at(0, -shimmed * (seat + 3.7 * wall))
        screw_end(side, journal, (0, right), ends)
        _housing(side, right, seat - 0.6 * ring, seat, wall)
        for x, facing in ((0.0, "<"), (width + gap, ">")):
            draw_bearing(side, bearing, x, facing)
        side.rect((width, seat - ring), (width + gap, seat), fill="steel")
        rim, top = nut_size(journal)[1], seat + 1.35 * wall
        nut = (-0.8 * journal, 0.9 * rim), (-1.1 * journal, 1.15 * rim)
        inner = (middle, journal + ring / 2), (middle + 0.1 * gap, 0.62 * journal)
        if shimmed:
            side.rect((width, journal), (width + gap, journal + ring), fill="steel")
            side.rect((width, seat - ring), (width + gap / 4, seat), fill="red", colour="red")
            shim = (width + gap / 8, seat - ring / 2), (width + gap / 4, top)
            names = (*nut, "tight\nnut"), (*inner, "inner spacer"), (*shim, "shim")
        else:
            outer = (middle, seat - ring / 2), (middle + gap / 8, top)
            names = (*nut, "adjusting\nnut"), (*inner, "gap"), (*outer, "outer spacer")
        _finish(side, ends, *names)
        title = "Set by a shim" if shimmed else "Set by the nut"
        side.label((ends[0], top), title, "above right", size=LARGE, bold=True)
    return canvas
