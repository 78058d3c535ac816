"""A roller bearing in section: on its taper, and in the nose of a lathe."""

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._section import draw_bearing
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.catalogue.rollers.inside import estimated_rollers

_SLOPE = 3 / 24  # of the taper's side, which is drawn three times as steep as it is


def draw_rollers(canvas: Canvas, bearing: RollerBearing, left: float, slope: float = 0) -> None:
    """The upper half, in mm about the axis. The bore widens towards the left by ``slope``."""
    inside, right = estimated_rollers(bearing), left + bearing.width
    pitch, half = inside["pitch_diameter"] / 2, inside["roller_diameter"] / 2
    side, bore = inside["roller_length"] / 2 + 0.04 * half, bearing.bore / 2
    middles = [left + (row + 0.5) * bearing.width / bearing.rows for row in range(bearing.rows)]
    for sign, hatch, seat in (
        (-1, "/", [(right, bore), (left, bore + slope * bearing.width)]),
        (1, "\\", [(right, bearing.outside_diameter / 2), (left, bearing.outside_diameter / 2)]),
    ):
        raceway = pitch + sign * half
        rib = raceway - sign * 0.45 * half * (bearing.ribbed_outside == (sign > 0))
        track = [
            point
            for x in middles
            for point in (
                (x - side, rib),
                (x - side, raceway),
                (x + side, raceway),
                (x + side, rib),
            )
        ]
        canvas.polygon([(left, rib), *track, (right, rib), *seat], fill="paper", hatch=hatch)
    for x in middles:
        fill = "dark" if bearing.hybrid else "light"
        canvas.rect((x - side, pitch - half), (x + side, pitch + half), fill=fill)


def _seat(canvas: Canvas, b: RollerBearing, short: float) -> tuple[float, float]:
    """Shaft, bearing and nut, with the ring ``short`` mm from home. Gives the gap's corner."""
    wide, bore = b.width, b.bore / 2
    section = b.outside_diameter / 2 - bore
    gap, nut, floor = 0.5 * section, 0.6 * section, bore - 0.5 * section
    large, thread = bore + _SLOPE * wide, bore - _SLOPE * 0.2 * section
    shoulder, start, end = large + 0.26 * section, -gap - 0.5 * section, wide + 1.1 * section
    outline = [(start, floor), (start, shoulder), (-gap, shoulder), (-gap, large), (0, large)]
    outline += [(wide + 0.2 * section, thread), (end, thread), (end, floor)]
    face, high = wide + short, bore + 0.28 * section
    canvas.rect((face, thread), (face + nut, high), fill="light")
    canvas.polygon(outline, fill="steel", hatch="\\")
    draw_rollers(canvas.at(short, -_SLOPE * short), b, 0, _SLOPE)
    canvas.label((face + nut / 2, (bore + high) / 2), "nut", size=LARGE)
    under = floor - 0.1 * section
    callout(canvas, (wide / 2, bore + _SLOPE * wide / 2), (wide / 2, under), "taper 1:12")
    x = -gap - 0.2 * section
    callout(canvas, (x, large), (x, under), "shaft's shoulder")
    return -gap, shoulder


def gauging_drawing(bearing: RollerBearing) -> Canvas:
    """The two readings that are taken with the ring short of its place."""
    b, top = bearing, bearing.outside_diameter / 2
    section = top - b.bore / 2
    canvas = Canvas(
        "First measure the play of the free outer ring, and the gap to the shaft's shoulder. The "
        "taper is drawn three times as steep as it is.",
        width=520,
        height=400,
    )
    short = 0.16 * section
    left, high = _seat(canvas, b, short)
    foot = b.bore / 2 + _SLOPE * b.width
    canvas.rect((left, foot + 0.03 * section), (short, high - 0.07 * section), fill="blue")
    canvas.dimension((left, high), (short, high), "", offset=16)
    canvas.label(((left + short) / 2, high + 0.12 * section), "gap", "above", size=LARGE)
    canvas.label(((left + short) / 2, (foot + high) / 2 - 0.02 * section), "gauge block")
    x, ring, dial = short + b.width / 2, top - _SLOPE * short, 0.2 * section
    centre = ring + 0.2 * section + dial
    canvas.line((x, ring), (x, centre), width=2.4).circle((x, centre), dial, fill="paper")
    canvas.line((x, centre), (x + 0.5 * dial, centre + 0.6 * dial), colour="red", width=1.8)
    canvas.dot((x, centre)).label((x + dial, centre), "dial gauge", "right", size=LARGE)
    side = short + b.width + 0.14 * section
    canvas.arrow(
        (side, ring - 0.3 * section), (side, ring + 0.1 * section), both=True, colour="red"
    )
    canvas.label(
        (side, ring - 0.1 * section),
        "lift and lower:\nthe play",
        "right",
        colour="red",
        size=LARGE,
        gap=10,
    )
    point = (short + 0.12 * section, ring - 0.12 * section)
    callout(canvas, point, (-0.15 * section, ring + 0.15 * section), "outer ring")
    point = (short + 0.95 * b.width, b.bore / 2 + 0.2 * section)
    callout(canvas, point, (side + 0.1 * section, b.bore / 2 + 0.42 * section), "inner ring")
    return canvas


def taper_drawing(bearing: RollerBearing, spacer: str = "", height: float = 400) -> Canvas:
    """The bearing between its spacer and its nut. ``spacer`` is the label of the width."""
    b, top = bearing, bearing.outside_diameter / 2
    wide, section = b.width, top - b.bore / 2
    title = "The nut drives the ring up the taper until it meets the spacer."
    canvas = Canvas(title, width=520, height=height)
    left, high = _seat(canvas, b, 0)
    canvas.rect((left, b.bore / 2 + _SLOPE * wide), (0, high), fill="orange")
    canvas.rect((-0.1 * section, top), (wide + 0.1 * section, top + 0.2 * section), hatch="/")
    canvas.dimension((left, high), (0, high), "", offset=14)
    above = (-0.04 * section, high + 0.14 * section)
    canvas.label(above, f"spacer\n{spacer}".strip(), "above left", size=LARGE)
    push, tip = b.bore / 2 + 0.45 * section, wide + 0.08 * section
    canvas.arrow((wide + 0.7 * section, push), (tip, push), colour="red", width=2.2)
    canvas.label((tip, push + 0.04 * section), "drive-up", "above right", colour="red", size=LARGE)
    return canvas.label((wide / 2, top + 0.2 * section), "housing", "above", size=LARGE)


def lathe_nose_drawing(front: RollerBearing, thrust: Bearing) -> Canvas:
    """The upper half of a roller bearing and its thrust pair, on their shaft."""
    canvas = Canvas(
        "The nose of a lathe, upper half. The rollers take the radial load and the pair takes the "
        "thrust. The taper and the gap over the pair are exaggerated.",
        width=560,
        height=420,
    )
    wide, bore, top = front.width, front.bore / 2, front.outside_diameter / 2
    pair, large, floor = wide + 10, bore + _SLOPE * wide, bore - 16
    end = pair + 2 * thrust.width
    shaft = [(-28.0, floor), (-28, bore + 22), (-17, bore + 22), (-17, large + 6), (-9, large + 6)]
    shaft += [(-9, large), (0, large), (wide, bore), (end + 22, bore), (end + 22, floor)]
    canvas.polygon(shaft, fill="steel", hatch="\\")
    housing = [(-8, top - 5), (0, top - 5), (0, top), (end + 5, top), (end + 5, top + 13)]
    canvas.polygon([*housing, (-8, top + 13)], hatch="/")
    cap = [(end, top - 7), (end, top), (end + 5, top), (end + 5, top + 13), (end + 13, top + 13)]
    canvas.polygon([*cap, (end + 13, top - 7)], fill="light")
    canvas.rect((-9, large), (0, large + 5), fill="orange")
    for low in (bore, top - 6):
        canvas.rect((wide, low), (pair, low + 6), fill="light")
    canvas.rect((end, bore), (end + 16, bore + 8), fill="light")
    draw_rollers(canvas, front, 0, _SLOPE)
    for x, facing in ((pair, "<"), (pair + thrust.width, ">")):
        draw_bearing(canvas, thrust, x, facing)
    canvas.rect((pair, top - 1.5), (end, top), fill="paper").rect(
        (pair, top - 1.5), (end, top), fill="blue"
    )
    pitch, over, under = (bore + top) / 2, top + 17, floor - 4
    for x, y, to, words in (
        (-22.5, bore + 16, over, "nose"),
        (wide / 4 - 3, pitch, over, "rollers"),
        (wide - 3, top + 7, over, "housing"),
        (pair + 9, top - 0.75, over, "gap"),
        (end - thrust.width / 2, pitch, over, "thrust pair"),
        (end + 9, top + 5, over, "cap"),
        (-4.5, large + 2.5, under, "spacer"),
        (0.7 * wide, bore + 0.3 * _SLOPE * wide, under, "taper 1:12"),
        (pair + thrust.width, bore - 9, under, "shaft"),
        (end + 8, bore + 4, under, "nut"),
    ):
        callout(canvas, (x, y), (x, to), words)
    return canvas
