"""Drawings of a feed axis: how its ends are held, and what load and heat do to it."""

import math
from dataclasses import replace

from handbook_lib._base.text import quantity, verbatim
from handbook_lib._render.svg import Canvas, Chart, Slides
from handbook_lib.calculators.figures._callout import LARGE
from handbook_lib.calculators.figures.screw_supports import support_section
from handbook_lib.catalogue.tables import table
from handbook_lib.errors import number
from handbook_lib.methods import preload
from handbook_lib.methods.screw_drive import ENDS, Axis
from handbook_lib.methods.screw_drive._axis import as_axis
from handbook_lib.methods.screw_drive._model import Model
from handbook_lib.methods.screw_drive._statics import stiffness_of

__all__ = [
    "axis_drawing",
    "end_fixings",
    "load_chart",
    "spring_chain",
    "stiffness_chart",
    "support_section",
    "warming",
]

_STROKE = "Position in the stroke, from the driven end, mm"
_ROW = 14  # the width of one bearing in the schematic drawings


def _end(canvas: Canvas, symbols: str, radius: float) -> None:
    """A schematic support, centred on the origin. ``o`` is a radial bearing that floats."""
    left, top = -_ROW * len(symbols) / 2, radius + _ROW
    for half in (canvas, canvas.at(flip_y=True)):
        gap = 3 if symbols == "o" else 0
        half.rect((left - 4, top + gap), (4 - left, top + gap + 6), hatch="/", width=0.8)
        for index, facing in enumerate(symbols):
            x = left + _ROW * (index + 0.5)
            half.rect((x - _ROW / 2, radius), (x + _ROW / 2, top), fill="steel", width=0.8)
            half.circle((x, top - _ROW / 2), 4, fill="paper", width=0.8)
            if facing != "o":
                lean = _ROW / 2 if facing == "<" else -_ROW / 2
                half.line((x - lean, radius + 2), (x + lean, top - 2), colour="red", width=1.2)


def _mode(ends: str, along: float) -> float:
    """The first bending mode of a bar, at a fraction of its length."""
    factor = table("standards", "screw_ends").one(ends=ends).number("whirl_factor")
    x = factor * along
    if ends == "supported-supported":
        return math.sin(x)
    sign = 1 if ends == "fixed-free" else -1
    share = (math.cosh(factor) + sign * math.cos(factor)) / (
        math.sinh(factor) + sign * math.sin(factor)
    )
    return math.cosh(x) - math.cos(x) - share * (math.sinh(x) - math.sin(x))


def _symbols(ends: str) -> tuple[str, str]:
    near, far = ends.split("-")
    return "<>" if near == "fixed" else "><", {"fixed": "<>", "supported": "o", "free": ""}[far]


def end_fixings() -> Canvas:
    """The four pairs of end fixings, each with the shape in which the screw whirls."""
    canvas = Canvas(
        "The four ways to hold a screw, with the driven end on the left. The dashed line is the "
        "shape in which it bends: a fixed end keeps it level, and a supported end lets it tilt.",
        scale=1,
    )
    for index, ends in enumerate(ENDS):
        row, span = canvas.at(0, -104 * index), 470
        near, far = _symbols(ends)
        row.rect((-34, -5), (span + 22 * bool(far), 5), fill="light", width=0.9)
        _end(row, near, 5)
        if far:
            _end(row.at(span), far, 5)
        shape = [_mode(ends, step / 40) for step in range(41)]
        points = [(span * step / 40, -34 * y / max(shape)) for step, y in enumerate(shape)]
        row.line(*points, colour="blue", dash="dashed", width=1.5)
        row.label((span / 2, 8), ends, "above", size=LARGE, bold=True)
    return canvas


def axis_drawing(axis: Axis) -> Canvas:
    """An axis with its supports, nut and stroke. Positions are to scale; the parts are not."""
    axis = as_axis(axis)
    span, radius = 420, 7
    near, far = (span * x / axis.length for x in axis.travel)
    nut = min(max(near + 0.4 * (far - near), 70), span - 70)
    canvas = Canvas(f"A {axis.ends} axis. Only its positions are to scale.", scale=1)
    tip = span + (0 if axis.ends == "fixed-free" else 40 if len(axis.supports) == 2 else 16)
    canvas.rect((-52, -5), (tip, 5), fill="light", width=0.9)
    last = span if axis.ends == "fixed-free" else span - 38
    canvas.rect((38, -radius), (last, radius), fill="light", width=0.9)
    for x in range(40, last - 5, 8):
        canvas.line((x, -radius), (x + 4, radius), colour="grey", width=0.8)
    canvas.rect((-88, -16), (-52, 16), fill="steel").label((-70, -16), "motor", "below")
    for end, s in enumerate(axis.supports):
        # The larger group faces the pull of the screw, whichever way its symbols are written.
        mirrored = bool(end) != s.arrangement.face_to_face
        _end(canvas.at(span * end, flip_x=mirrored), str(s.arrangement), 5)
        name = f"{verbatim(s.bearing.designation)}\n{s.arrangement.name}"
        canvas.label((span * end, 28), name, "above")
    if len(axis.supports) == 1:
        floating = axis.ends.endswith("supported")
        if floating:
            _end(canvas.at(span), "o", 5)
        canvas.label((span, 28), "floating\nbearing" if floating else "free end", "above")
    canvas.rect((nut - 20, -15), (nut + 20, 15), fill="orange").label((nut, 0), "nut")
    canvas.rect((nut - 8, 15), (nut + 8, 70), fill="steel", width=0.9)
    canvas.rect((nut - 62, 70), (nut + 62, 92), fill="steel")
    canvas.label((nut, 81), f"slide, {quantity(axis.mass, 'kg')}" if axis.mass else "slide")
    canvas.arrow((nut + 20, 22), (nut + 58, 22), "F", side="above", colour="blue")
    canvas.dimension(
        (near, -radius), (far, -radius), f"stroke {quantity(axis.stroke, 'mm')}", offset=-30
    )
    pull = f", pre-tension {quantity(axis.pretension, 'N')}" if axis.pretension else ""
    canvas.dimension((0, -28), (span, -28), f"l = {quantity(axis.length, 'mm')}{pull}", offset=-42)
    return canvas


def spring_chain() -> Canvas:
    """The load path from the slide to the bed, with one end located and with both."""
    canvas = Canvas(
        "The path of a force F from the slide to the bed. Each part is a spring. The screw "
        "grows softer as the nut moves away from the bearings.",
        scale=1,
    )
    chain = (0, 86, "housing\nk_H"), (86, 166, "bearings\nk_B"), (166, 280, "screw\nk_S")
    for both in (False, True):
        row = canvas.at(0, -185 * both)
        for side in (row, row.at(560, flip_x=True))[: 1 + both]:
            side.rect((-12, -24), (0, 24), hatch="/")
            for start, end, name in chain:
                colour = "red" if end == 280 else "ink"
                side.spring((start, 0), (end, 0), coils=(end - start) // 16, colour=colour)
                side.dot((end, 0))
                side.label(((start + end) / 2, -10), name, "below", colour=colour, size=LARGE)
        row.line((280, 0), (280, 44)).spring((280, 44), (360, 44), coils=4)
        row.label((320, 52), "nut k_N", "above", size=LARGE)
        row.rect((360, 26), (440, 62), fill="steel").label((400, 44), "slide", size=LARGE)
        row.arrow((440, 44), (500, 44), colour="blue", width=2.4)
        row.label((500, 44), "F", "right", colour="blue", size=LARGE)
        title = "Both ends located" if both else "One end located"
        row.label((-12, 62), title, "right", size=LARGE, bold=True, gap=0)
    return canvas


def warming(axis: Axis) -> Slides:
    """A fixed-fixed ``axis`` as it warms: with its far end floating, clamped, and stretched."""
    ways = {
        "The far end floats": replace(axis, ends="fixed-supported", pretension=0),
        "Both ends located": replace(axis, pretension=0),
        "Both ends located, and the screw stretched": axis,
    }
    slides = {}
    for rise in range(7):
        taut = Model(replace(axis, temperature_rise=rise)).at_rest(True).loads[0] > 0
        story = "The stretched screw relaxes." if taut else "The stretch is used up."
        canvas = Canvas(story if rise else "Cold, only the stretched screw is loaded.", scale=1)
        for index, (name, way) in enumerate(ways.items()):
            _warm_screw(canvas.at(0, -132 * index), name, replace(way, temperature_rise=rise))
        slides[f"{rise} K"] = canvas
    title = (
        "What heat does to a screw. The arrows are the forces of the screw on its supports. "
        "A pair stands for each set of bearings."
    )
    return Slides(title, "Screw warmer than the bed by", slides, start="3 K")


def _warm_screw(row: Canvas, name: str, axis: Axis) -> None:
    span, model = 440, Model(axis)
    floats, pull = len(model.springs) == 1, model.at_rest(True).loads[0]
    slide = 0.55 * model.growth * floats
    row.label((-26, 34), name, "above right", size=LARGE, bold=True, gap=0)
    tint = "orange" if axis.temperature_rise else "light"
    row.rect((-26, -6), (span + 26, 6), fill=tint, width=0.9)
    if slide:
        row.rect((span + 26, -6), (span + 26 + slide, 6), fill="red", width=0.9)
    _end(row, "<>", 6)
    _end(row.at(span), "o" if floats else "<>", 6)
    force, colour = quantity(round(abs(pull) / 1000, 1), "kN"), "blue" if pull > 0 else "red"
    words = f"it {'pulls' if pull > 0 else 'pushes'} with {force}" if abs(pull) > 50 else "no force"
    if floats and slide:
        words, colour = f"no force, but it grows by {quantity(round(model.growth), 'µm')}", "ink"
    row.label(
        (span / 2, -12), words, "below", colour=colour if abs(pull) > 50 else "ink", size=LARGE
    )
    for end in (row, row.at(span, flip_x=True)) if abs(pull) > 50 else ():
        tip = math.copysign(10 + abs(pull) / 130, pull)
        end.arrow((0, -42), (tip, -42), colour=colour, width=2.6).line(
            (0, -27), (0, -46), width=0.7
        )


def stiffness_chart(axis: Axis) -> Chart:
    """The stiffness of a cold axis along its stroke."""
    model = Model(axis)
    chart = Chart(
        "Axial stiffness at the slide, along the stroke.",
        x=_STROKE,
        y="Stiffness, N/µm",
        y_range=(0, None),
        height=240,
    )
    return chart.curve(lambda at: stiffness_of(model, at, False), 0, axis.stroke, points=13)


def load_chart(axis: Axis, lowest: float, highest: float) -> Chart:
    """The load on the driven end, for any force of the nut from ``lowest`` to ``highest`` in N."""
    model = Model(axis)
    forces = number("lowest", lowest, "N"), number("highest", highest, "N")
    chart = Chart(
        "The range of load on the driven end. Above zero the screw pulls on it.",
        x=_STROKE,
        y="Axial load, N",
        height=270,
    )
    positions = [axis.stroke * step / 4 for step in range(5)]
    for warm in model.states:
        lows, highs = (
            [model.solve(force, axis.travel[0] + at, warm).loads[0] for at in positions]
            for force in forces
        )
        name = "warm" if warm else "cold" if len(model.states) == 2 else ""
        chart.area(positions, lows, highs, name, colour="orange" if warm else "blue")
    if axis.support.arrangement.opposed:
        for sign in (1, -1):
            limit = preload.lift_off(axis.support, reverse=sign < 0)
            chart.hline(sign * limit, "lift-off", colour="red")
    return chart
