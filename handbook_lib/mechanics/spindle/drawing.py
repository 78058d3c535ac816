"""A spindle in section, and curves along it."""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise

from handbook_lib._base.text import figure, quantity, verbatim
from handbook_lib._render.svg import Canvas, Chart
from handbook_lib.mechanics.contact.geometry import Geometry
from handbook_lib.mechanics.contact.rollers import RollerGeometry, raceways
from handbook_lib.mechanics.sets.mounting import width
from handbook_lib.mechanics.spindle.beam import Beam
from handbook_lib.mechanics.spindle.parts import (
    Load,
    SpindleAssembly,
    Support,
    ball_sets,
    direction_cosines,
    names_of,
    placed_balls,
    placed_bearings,
)
from handbook_lib.mechanics.spindle.shaft import Line

_WIDTH = 480


def _radii(bearing: Geometry | RollerGeometry) -> tuple[float, float]:
    """Of the bore and the outside."""
    if isinstance(bearing, RollerGeometry):
        return bearing.bore / 2, bearing.outside_diameter / 2
    pitch, ball = bearing.pitch_diameter, bearing.ball_diameter
    return (bearing.bore or pitch - 1.7 * ball) / 2, (
        bearing.outside_diameter or pitch + 1.7 * ball
    ) / 2


def _outside(support: Support) -> float:
    return max(_radii(bearing)[1] for bearing, _, _ in placed_bearings(support))


def _shaft(half: Canvas, beam: Beam) -> None:
    ends, sections = beam.ends.tolist(), beam.sections.tolist()
    outer, inner = (
        [(x, row[column] / 2) for i, row in enumerate(sections) for x in ends[i : i + 2]]
        for column in (1, 2)
    )
    half.polygon(outer + inner[::-1], fill="steel", hatch="/", colour="none")
    half.line(inner[0], *outer, inner[-1], width=1.1)
    # A solid length has no edge along the axis.
    for hollow, edges in groupby(pairwise(inner), key=lambda edge: edge[0][1] + edge[1][1] > 0):
        if hollow:
            run = list(edges)
            half.line(run[0][0], *(end for _, end in run), width=1.1)


def _rollers(half: Canvas, support: Support, b: RollerGeometry, pixel: float) -> None:
    """One half of a roller bearing: its rings, a roller of each row, and the housing."""
    left, right, (bore, top), (inner, outer) = support.position, support.end, _radii(b), raceways(b)
    for low, high in ((bore, inner / 2), (outer / 2, top)):
        half.rect((left, low), (right, high), fill="paper", width=0.9)
    for row in range(b.rows):
        x, side = left + (row + 0.5) * b.width / b.rows, b.roller_length / 2
        fill = "dark" if b.hybrid else "light"
        half.rect((x - side, inner / 2), (x + side, outer / 2), fill=fill, width=0.9)
        half.line((x, 0), (x, top), colour="red", width=0.9)
    half.rect((left - 5 * pixel, top), (right + 5 * pixel, top + 9 * pixel), hatch="\\", width=0.9)


def _set(half: Canvas, support: Support, pixel: float) -> None:
    """One half of a set: spacers, rings, balls, load lines, and what holds the outer rings."""
    layout, top = placed_balls(support), _outside(support)
    bearing = layout[0][0]
    bore, wall = _radii(bearing)[0], 0.3 * bearing.ball_diameter
    for low in (bore, top - wall):
        half.rect((support.position, low), (support.end, low + wall), fill="light", width=0.7)
    for bearing, x, symbol in layout:
        (bore, outside), side = _radii(bearing), width(bearing) / 2
        pitch, ball = bearing.pitch_diameter / 2, bearing.ball_diameter / 2
        for seat, up in ((bore, -1), (outside, 1)):
            # The load line runs through the high shoulder of each ring.
            high = side * up * (1 if symbol == "<" else -1)
            shoulder, relief = pitch + 0.55 * up * ball, pitch + 0.95 * up * ball
            ring = [(-high, seat), (high, seat), (high, shoulder), (0, shoulder), (0, relief)]
            half.at(x, 0).polygon([*ring, (-high, relief)], fill="paper", width=0.9)
        half.circle((x, pitch), ball, fill="dark" if bearing.hybrid else "light", width=0.9)
    left, right, lip, slide = support.position, support.end, 5 * pixel, 3 * pixel
    if support.mounting == "locating":
        roof = top + slide * support.thrust_only
        half.polygon(
            [
                *((left - lip, top - wall), (left, top - wall), (left, roof), (right, roof)),
                *((right, top - wall), (right + lip, top - wall)),
                *((right + lip, top + 9 * pixel), (left - lip, top + 9 * pixel)),
            ],
            hatch="\\",
            width=0.9,
        )
        return
    half.rect((left, top), (right, top + slide), fill="blue", colour="blue", width=0.9)
    half.rect((left - lip, top + slide), (right + lip, top + 9 * pixel), hatch="\\", width=0.9)
    if support.mounting == "spring":
        face, away = (left, -1) if support.reverse else (right, 1)
        foot, level = face + away * 24 * pixel, top - wall / 2
        half.spring((face, level), (foot, level), coils=3, colour="blue")
        half.line((foot, level - 7 * pixel), (foot, top + 9 * pixel), width=2)


def _load_lines(half: Canvas, support: Support) -> None:
    for bearing, x, symbol in placed_balls(support):
        slope = math.tan(math.radians(min(bearing.contact_angle, 60))) * (
            1 if symbol == "<" else -1
        )
        pitch, top = bearing.pitch_diameter / 2, _radii(bearing)[1]
        half.line((x - slope * pitch, 0), (x + slope * (top - pitch), top), colour="red", width=0.9)


def _load(canvas: Canvas, load: Load, clear: float, ahead: float, pixel: float) -> None:
    """Arrows from below for a load at 0°, so that the shaft bends as the deflection line does."""
    x, name = load.position, f"{verbatim(load.name)}\n" if load.name else ""
    if load.radial or load.moment:
        parts = [quantity(abs(load.radial), "N")] if load.radial else []
        parts += [quantity(load.moment, "N·m")] if load.moment else []
        text = name + ", ".join(parts) + (f" at {load.angle:g}°" if load.angle % 180 else "")
        near, far = (x, -clear), (x, -clear - 36 * pixel)
        upwards = (load.radial or load.moment) * direction_cosines(load.angle)[0] >= 0
        canvas.arrow(*((far, near) if upwards else (near, far)), colour="orange")
        canvas.label(far, text, "below", colour="orange")
        name = ""
    if load.axial:
        tip = x if x > 0 else min(x, ahead)
        ends = (tip - 36 * pixel, 0.0), (tip - 3 * pixel, 0.0)
        tail, head = ends if load.axial > 0 else ends[::-1]
        canvas.arrow(tail, head, colour="orange")
        text = name + quantity(abs(load.axial), "N")
        canvas.label((tip - 5 * pixel, 0), text, "above left", colour="orange")


def section_drawing(spindle: SpindleAssembly, beam: Beam, loads: Sequence[Load]) -> Canvas:
    """The shaft, its sets with their load lines, the masses and the loads."""
    marks = [0, beam.length, *(m[0] for m in spindle.masses), *(f.position for f in loads)]
    thickest = max(row[1] for row in spindle.sections) / 2
    tallest = max(thickest, *map(_outside, spindle.supports))
    pixel = max((max(marks) - min(marks)) / _WIDTH, tallest / 110)
    masses = ", and the dots are masses" * bool(spindle.masses)
    canvas = Canvas(
        f"{verbatim(spindle.name)} in section, to scale, with the nose on the left. "
        f"Lengths are in mm. The red lines are load lines{masses}.",
        scale=1 / pixel,
    )
    for lower in (False, True):
        half = canvas.at(flip_y=lower)
        _shaft(half, beam)
        for support in spindle.supports:
            if support.rollers:
                _rollers(half, support, support.rollers.bearing, pixel)
            else:
                _set(half, support, pixel)
        for support in ball_sets(spindle.supports):
            _load_lines(half, support)
    for start, end in ((min(marks), 0), (beam.length, max(marks))):
        if start < end:
            canvas.line((start, 0), (end, 0), colour="grey", width=4)
    canvas.centre_line((min(marks), 0), (max(marks) + 8 * pixel, 0))

    def radius(x: float) -> float:
        sets = [_outside(s) + 9 * pixel for s in spindle.supports if s.position <= x <= s.end]
        on_shaft = 0 <= x <= beam.length
        return max(sets, default=beam.section_at(max(x, 1e-6))[1] / 2 if on_shaft else 0)

    taken = -math.inf
    behind = [*(support.middle for support in spindle.supports[1:]), math.inf]
    for support, name, limit in zip(
        spindle.supports, names_of(spindle.supports), behind, strict=True
    ):
        how = "on springs" if support.mounting == "spring" else support.mounting
        text = verbatim(f"{support.designation}\n{name}, {how}")
        x, top = support.middle, _outside(support) + 9 * pixel
        half_width = 3.8 * pixel * max(map(len, text.splitlines()))
        if x - half_width < taken:  # it would run into the label before it, so it goes above
            foot, top, taken = top, tallest + 48 * pixel, -math.inf
            canvas.line((x, foot), (x, top), colour="grey", width=0.7)
        else:
            x = min(x, limit - half_width - 4 * pixel)  # clear of the line to the next label
            taken = x + half_width
        canvas.label((x, top), text, "above", size=12)
    for x, mass, _ in spindle.masses:
        canvas.dot((x, 0), colour="purple", size=6)
        canvas.label((x, radius(x) or 4 * pixel), quantity(mass, "kg"), "above", colour="purple")
    for load in loads:
        _load(canvas, load, radius(load.position), min(marks), pixel)
    level = -tallest - 9 * pixel
    inside = any(0 <= f.position <= spindle.supports[-1].end and f.radial for f in loads)
    stations = [0.0, *(support.middle for support in spindle.supports)]
    for start, end in pairwise(stations):
        canvas.dimension(
            (start, level), (end, level), figure(end - start), offset=-14 - 60 * inside
        )
    return canvas


def line_chart(spindle: SpindleAssembly, title: str, unit: str, lines: Mapping[str, Line]) -> Chart:
    """Curves along the shaft, with the sets shaded."""
    chart = Chart(f"{title}. The bearing sets are shaded.", x="Distance from the nose, mm", y=unit)
    for support, name in zip(spindle.supports, names_of(spindle.supports), strict=True):
        chart.band(verbatim(name), x=(support.position, support.end))
    chart.hline(0)
    for label, line in lines.items():
        chart.line(line.positions, line.deflections, label)
    return chart
