"""A set of bearings in any arrangement."""

from handbook_lib._base.text import quantity
from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._profile import profile
from handbook_lib.calculators.figures._section import (
    LOAD_LINE,
    PlacedBearing,
    caption,
    draw_bearing,
    draw_load_line,
)
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import choice, number


def draw_set(
    canvas: Canvas,
    s: BearingSet | Bearing,
    x: float = 0,
    *,
    spacer: float = 0,
    highlight: str | None = None,
    both_halves: bool = True,
    load_line: str = "axis",
    hatch: bool = False,
) -> list[PlacedBearing]:
    """Draw a set from ``x`` rightwards, as its symbols read, and say where each bearing is.

    ``spacer`` is the length in mm of a pair of spacers between the two groups, or after the
    first bearing of a tandem. ``highlight`` colours the "inner" or the "outer" one.
    """
    s, spacer = as_set(s), number("spacer", spacer, "mm", at_least=0)
    if highlight is not None:
        highlight = choice("highlight", highlight, ("inner", "outer"))
    split = s.arrangement.first if s.arrangement.opposed else 1
    places = []
    for index, facing in enumerate(str(s.arrangement)):
        bearing = s.bearing if index < s.arrangement.first else s.opposing
        row = profile(bearing)
        if spacer and index == split:
            rings = {
                "inner": (row.bore, min(row.inner_shoulder, row.inner_relief)),
                "outer": (max(row.outer_shoulder, row.pitch + 0.6 * row.ball), row.outside),
            }
            for lower in (False, True)[: 1 + both_halves]:
                for ring, (low, high) in rings.items():
                    fill = "orange" if ring == highlight else "light"
                    canvas.at(flip_y=lower).rect((x, low), (x + spacer, high), fill=fill, width=1)
            x += spacer
        places.append((bearing, x, facing))
        x += row.width
    placed = [
        draw_bearing(canvas, *place, both_halves=both_halves, load_line="none", hatch=hatch)
        for place in places
    ]
    # Load lines come last, because a steep one crosses the neighbouring bearings.
    for item in placed:
        draw_load_line(canvas, item, load_line, both_halves)
    return placed


def _outer_lines(canvas: Canvas, placed: list[PlacedBearing], both_halves: bool) -> None:
    """The faces of the rings, seen beyond the cut."""
    for item in placed:
        bore = item.profile.bore
        corner = (item.left, -bore if both_halves else 0)
        canvas.rect(corner, (item.right, bore), colour="grey", width=0.7)


def _v_mark(canvas: Canvas, placed: list[PlacedBearing]) -> None:
    """The outside of the rings, in a strip above the section, with the V across them."""
    low = 1.12 * max(item.profile.outside for item in placed)
    high = low + max(0.3 * low, 0.5 * placed[0].profile.width)
    for item in placed:
        canvas.rect((item.left, low), (item.right, high), fill="steel", width=0.9)
    tail, tip = placed[0].left, placed[-1].right
    if placed[0].facing == ">":
        tail, tip = tip, tail
    inset = 0.12 * (high - low)
    legs = (tail, low + inset), (tip, (low + high) / 2), (tail, high - inset)
    canvas.line(*legs, colour="blue", width=1.8)
    canvas.label((placed[-1].right, (low + high) / 2), "V mark", "right", colour="blue")


def set_drawing(
    s: BearingSet | Bearing,
    *,
    spacer: float = 0,
    highlight: str | None = None,
    v_mark: bool = False,
    load_centres: bool = True,
    both_halves: bool = True,
    title: str = "",
    height: float = 280,
) -> Canvas:
    """A set with its load lines, its load centres and the load that its first group carries.

    The V points the way that this load acts on the inner rings, as SKF and SNFA mark it.
    The spread is between the mean load centres of the two groups, from the nominal geometry.
    """
    s = as_set(s)
    rows = profile(s.bearing), profile(s.opposing)
    title = title or f"{s.designation}: {s.arrangement.name} ({s.arrangement})."
    canvas = Canvas(caption(title, *rows), width=440, height=height)
    placed = draw_set(canvas, s, spacer=spacer, highlight=highlight, both_halves=both_halves)
    _outer_lines(canvas, placed, both_halves)
    centres = [item.load_centre[0] for item in placed]
    radius = max(row.outside for row in rows)
    left, right = min(0, *centres) - 0.12 * radius, max(placed[-1].right, *centres) + 0.12 * radius
    canvas.centre_line((left, 0), (right, 0))
    tail, tip = left - 0.45 * radius, left
    if placed[0].facing == ">":
        tail, tip = (right + 0.45 * radius, right)
    canvas.arrow((tail, 0), (tip, 0), "thrust", side="above", colour="blue")
    if v_mark:
        _v_mark(canvas, placed)
    if load_centres:
        for centre in centres:
            canvas.dot((centre, 0), colour=LOAD_LINE)
    if load_centres and s.arrangement.opposed and s.bearing.kind in ("spindle", "screw"):
        first, level = s.arrangement.first, -radius if both_halves else 0
        a, b = (sum(group) / len(group) for group in (centres[:first], centres[first:]))
        for end in (a, b):
            canvas.line((end, 0), (end, level), colour="grey", width=0.8, dash="dotted")
        spread = f"load centres ≈ {quantity(round(abs(b - a)), 'mm')} apart"
        canvas.dimension((a, level), (b + 1e-3, level), spread, offset=-16)
    return canvas
