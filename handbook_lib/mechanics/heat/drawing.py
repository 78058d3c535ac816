"""The thermal network, drawn on the upper half of its section."""

import math
from itertools import pairwise

from handbook_lib._base.text import figure, verbatim
from handbook_lib._render.svg import Canvas
from handbook_lib.mechanics.heat.balance import Point
from handbook_lib.mechanics.heat.layout import Part
from handbook_lib.mechanics.heat.network import Network

_WIDTH, _WITH_NAMES = 520, 430  # px: a set by itself leaves room for the names of its parts


def _bearing(canvas: Canvas, part: Part, symbol: str) -> None:
    (front, back), pitch, radius = part.faces, part.pitch / 2, part.diameter / 2
    depth, top = radius if part.length else 0.6 * radius, part.outside / 2
    canvas.rect((front, part.bore / 2), (back, pitch - depth), fill="paper", width=0.9)
    # The outer ring has its low shoulder on the side that carries no thrust.
    left, right = (pitch + (0.95 * radius if symbol == side else depth) for side in "<>")
    edge = (front, left), (part.position, left), (part.position, right), (back, right)
    canvas.polygon([*edge, (back, top), (front, top)], fill="paper", width=0.9)
    fill = "dark" if part.hybrid else "light"
    if part.length:
        inset = 0.15 * part.width
        corners = (front + inset, pitch - radius), (back - inset, pitch + radius)
        canvas.rect(*corners, fill=fill, width=0.9)
    else:
        canvas.circle((part.position, pitch), radius, fill=fill, width=0.9)


def _section(canvas: Canvas, net: Network) -> None:
    shaft = {index: index for index in range(len(net.cuts) - 1)}
    for slices in (shaft, net.housing):
        outer, inner = (
            [
                (x, net.tubes[lump][side] / 2)
                for i, lump in slices.items()
                for x in net.cuts[i : i + 2]
            ]
            for side in (0, 1)
        )
        canvas.polygon(outer + inner[::-1], fill="steel", width=1.1)
    for station in net.machine.stations:
        part, (front, back) = station.parts[0], station.faces
        for seat, way in ((part.bore / 2, -1), (part.outside / 2, 1)):
            shoulder = (part.pitch + way * 0.8 * part.diameter) / 2
            canvas.rect((front, seat), (back, shoulder), fill="light", width=0.7)
        for part, symbol in zip(station.parts, station.symbols, strict=True):
            _bearing(canvas, part, symbol)


def _name_the_parts(canvas: Canvas, net: Network, pixel: float) -> None:
    """Of a set by itself, which leaves room for them."""
    last, end = net.parts[-1], net.cuts[-1]
    x = last.faces[1] - 0.1 * last.width
    for point, level, name in (
        ((x, last.outside / 2 - 2 * pixel), last.outside / 2 + 16 * pixel, "outer ring"),
        ((last.position + 0.3 * last.diameter, last.pitch / 2), last.pitch / 2, "balls"),
        ((x, last.bore / 2 + 2 * pixel), last.bore / 2 - 8 * pixel, "inner ring"),
    ):
        canvas.leader(point, (end + 6 * pixel, level), name)
    canvas.label((end, net.machine.sections[-1][2] / 2), "shaft", "above left", size=12, gap=2)
    gaps = [(a.faces[1], b.faces[0]) for a, b in pairwise(net.parts)]
    for start, stop in [gap for gap in gaps if gap[1] - gap[0] > 12 * pixel][:1]:
        x = start + 0.2 * (stop - start)
        canvas.leader(
            (x, last.outside / 2 - 2 * pixel), (x, net.outside / 2 + 4 * pixel), "spacers"
        )


def network_drawing(net: Network, point: Point, speed: float) -> Canvas:
    """Dots are lumps, and lines the paths between them; arrows show where the heat leaves."""
    length, top, ambient = net.cuts[-1], net.outside / 2, net.cooling.ambient
    pixel = max(length / (_WITH_NAMES if net.machine.cut_off else _WIDTH), top / 260)
    canvas = Canvas(
        f"Where the heat goes at {speed}, in the upper half of the section. Each dot has one "
        "temperature. Heat flows through the contacts (red), through metal (blue) and through air "
        "(green). The figures are estimates, without their ranges.",
        scale=1 / pixel,
    )
    _section(canvas, net)
    canvas.centre_line((-8 * pixel, 0), (length + 8 * pixel, 0))
    for first, second, _, path in net.links:
        if second is not None:
            colour, dash = ("blue", "solid") if path == "metal" else ("green", "dashed")
            canvas.line(net.places[first], net.places[second], colour=colour, width=1, dash=dash)
    heated = list(zip(net.inner.tolist(), net.elements.tolist(), net.outer.tolist(), strict=True))
    for lumps in heated:
        canvas.line(*(net.places[lump] for lump in lumps), colour="red", width=2)
    hot = {lump for lumps in heated for lump in lumps}
    for lump, place in enumerate(net.places):
        canvas.dot(place, colour="red" if lump in hot else "blue", size=3 if lump in hot else 2.2)

    x = -math.inf
    for station, own in zip(net.machine.stations, net.members, strict=True):
        names = "housing", "outer ring", "rollers" if station.parts[0].length else "balls"
        rows = zip(
            (*names, "inner ring"), (net.bores, net.outer, net.elements, net.inner), strict=True
        )
        lines = [f"{name} {ambient + point.rises[at[own]].max():.0f} °C" for name, at in rows]
        lines += [f"friction {figure(point.losses[:, own].sum(), 2)} W"]
        text = "\n".join([verbatim(station.name)] * bool(station.name) + lines)
        x = max(sum(station.faces) / 2, x + 112 * pixel)
        canvas.label((x, 0), text, "below", size=12)
    flows = net.flows(point.rises, *point.factors[1:])
    middle, out = sum(net.housed) / 2, "jacket" if net.cooling.jacket is not None else "housing"
    to = "coolant" if out == "jacket" else "air" if net.cooling.still_air else "frame and air"
    canvas.arrow((middle, top), (middle, top + 26 * pixel), colour="orange")
    text = f"{figure(flows['housing'] + flows['jacket'], 2)} W to the {to}"
    text += f", {figure(flows['air'], 2)} W to the air stream" * bool(flows["air"])
    canvas.label((middle, top + 26 * pixel), text, "above", colour="orange")
    nose = net.tubes[0][0] / 2
    canvas.arrow((2 * pixel, nose), (2 * pixel, top + 8 * pixel), colour="orange")
    text = f"{figure(flows['shaft'], 2)} W off\nthe shaft"
    canvas.label((2 * pixel, top + 8 * pixel), text, "above", colour="orange")
    canvas.label((net.housed[1], top), "housing", "above left", size=12)
    canvas.label((0, nose / 2), "nose", "left", size=12)
    if net.machine.cut_off:
        _name_the_parts(canvas, net, pixel)
    return canvas
