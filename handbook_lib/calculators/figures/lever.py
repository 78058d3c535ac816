"""A spindle as a lever on two springs: its forces, and its shape as the span changes."""

from handbook_lib._render.svg import Canvas, Slides
from handbook_lib.calculators.figures._callout import LARGE
from handbook_lib.calculators.figures._section import draw_bearing
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.methods import _overhang

OVERHANG = 100.0  # mm
SPRINGS = (500.0, 300.0)  # N/µm
_FORCE = 1000.0  # N
_SPANS = (80, 110, 150, 200, 250, 300, 400, 500, 600)
_MAGNIFIED = 8.0  # mm on the drawing for each µm


def lever_drawing(bearing: Bearing) -> Canvas:
    """Two pairs under a cut, with arrows as long as their forces."""
    canvas = Canvas(
        "The shaft is a lever. The front set carries more than the cutting force, and the rear "
        "set holds the tail down.",
        width=520,
        height=420,
    )
    wide, bore, top = bearing.width, bearing.bore / 2, bearing.outside_diameter / 2
    a, b, force = 130.0, 260.0, 52.0
    end = a + b + wide + 18
    canvas.rect((-8, -7), (52, 7), fill="orange", width=1)
    canvas.polygon([(40, -15), (40, 15), (70, 22), (70, -22)], fill="light")
    for lower in (False, True):
        half = canvas.at(flip_y=lower)
        outline = [(70, 17), (70, bore + 7), (a - wide, bore + 7), (a - wide, bore), (end, bore)]
        half.polygon([*outline, (end, 17)], fill="steel", hatch="\\")
        front = [(a - wide - 7, top - 6), (a - wide, top - 6), (a - wide, top), (a + wide, top)]
        front += [(a + wide, top - 6), (a + wide + 7, top - 6), (a + wide + 7, top + 10)]
        half.polygon([*front, (a - wide - 7, top + 10)], hatch="/")
        for x in (a + wide, a + b - wide - 10, a + b + wide):
            half.rect((x, bore), (x + 10, bore + 7), fill="light")
        half.rect((a + b - wide - 10, top), (a + b + wide + 10, top + 10), hatch="/")
    for middle in (a, a + b):
        for x, facing in ((middle - wide, "<"), (middle, ">")):
            draw_bearing(canvas, bearing, x, facing, both_halves=True, hatch=False)
    canvas.centre_line((-16, 0), (end + 10, 0))
    above, below = top + 12, -top - 12
    for x, tail, tip, words, side in (
        (0, 9 + force, 9, "cut\nF_c", "above"),
        (a, below - force * (1 + a / b), below, "F_c (1 + a/b)", "below"),
        (a + b, above + force * a / b, above, "F_c a/b", "above"),
    ):
        canvas.arrow((x, tail), (x, tip), colour="orange", width=2.6)
        canvas.label((x, tail), words, side, colour="orange", size=LARGE)
    canvas.label((a, above), "front set\nlocates", "above", size=LARGE)
    canvas.label((a + b, below), "rear set\nslides", "below", size=LARGE)
    canvas.label((0, -9), "tool", "below", size=LARGE)
    canvas.label((a + b / 2, bore), "shaft", "above", size=LARGE)
    level = above + 62
    for start, stop, words in ((0, a, "overhang a"), (a, a + b, "span b")):
        canvas.dimension((start, level - 10), (stop, level - 10), "", offset=12)
        canvas.label(((start + stop) / 2, level), words, "above", size=LARGE, gap=3)
    return canvas


def sag(x: float, span: float) -> tuple[float, float]:
    """The deflection in µm at ``x`` mm from the force: from the bearings, and from the shaft."""
    a, b, tube = OVERHANG, span, _overhang.tube(70, 35)
    front, rear = _FORCE * (1 + a / b) / SPRINGS[0], -_FORCE * a / b / SPRINGS[1]
    t = abs(x - a)
    if x <= a:
        bent = (a * b * t / 3 + a * t**2 / 2 - t**3 / 6) / tube.bending
        bent += t * (1 + a / b) / tube.shear
    else:
        bent = -a * t * (b - t) * (2 * b - t) / (6 * b * tube.bending)
    return front + (rear - front) * (x - a) / b, 1e3 * _FORCE * bent


def _bent(span: float) -> Canvas:
    a, (yielding, bending) = OVERHANG, sag(0, span)
    total, least = yielding + bending, min(sum(sag(0, each)) for each in _SPANS)
    words = "This is about the best span. Either side of it, little changes."
    if total > 1.03 * least:
        words = "Too short: the lever magnifies the give of the bearings."
        words = words if yielding > bending else "Too long: the shaft bows and swings the nose."
    canvas = Canvas(words, scale=0.68)
    xs = [a * i / 6 for i in range(6)] + [a + span * i / 14 for i in range(15)]
    canvas.centre_line((-15, 0), (a + _SPANS[-1] + 20, 0))
    for x, name in ((a, "front"), (a + span, "rear")):
        canvas.spring((x, -110), (x, -_MAGNIFIED * sum(sag(x, span))), coils=4)
        canvas.rect((x - 24, -122), (x + 24, -110), hatch="/")
        canvas.label((x, -122), name, "below", size=LARGE)
    ends = [(x, -_MAGNIFIED * sag(x, span)[0]) for x in (0, a + span)]
    canvas.line(*ends, colour="green", width=1.6, dash="dashed")
    canvas.line(*((x, -_MAGNIFIED * sum(sag(x, span))) for x in xs), colour="blue", width=5)
    canvas.arrow((0, 50), (0, 5 - _MAGNIFIED * total), colour="orange", width=2.2)
    canvas.label((0, 50), "1 kN", "above", colour="orange", size=LARGE)
    shown = round(yielding, 1) + round(bending, 1)  # so that the figures add up
    canvas.label((0, -195), f"The tool moves {shown:.1f} µm", "right", size=LARGE, bold=True, gap=0)
    left = 0.0
    for part, name, colour in ((yielding, "bearings", "green"), (bending, "shaft", "blue")):
        right = left + 36 * part
        canvas.rect((left, -258), (right, -218), fill=colour, colour=colour)
        canvas.label(((left + right) / 2, -238), f"{part:.1f}", size=LARGE)
        canvas.label(((left + right) / 2, -258), name, "below", colour=colour, size=LARGE)
        left = right
    return canvas


def span_slides() -> Slides:
    """The bent shaft at each of several spans."""
    return Slides(
        "The bent shaft, much magnified; the dashed line is where a rigid one would lie. It is a "
        "tube of 70 by 35 mm that overhangs 100 mm, on sets of 500 and 300 N/µm.",
        "Span",
        {f"{span} mm": _bent(span) for span in _SPANS},
        start="400 mm",
    )
