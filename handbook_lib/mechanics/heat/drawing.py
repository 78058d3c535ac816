"""The thermal network, drawn on the upper half of its section."""

import math
from bisect import bisect_left, bisect_right
from itertools import pairwise

from handbook_lib._base.text import figure, verbatim
from handbook_lib._render.svg import Canvas
from handbook_lib.mechanics.heat.balance import Point
from handbook_lib.mechanics.heat.layout import Part
from handbook_lib.mechanics.heat.network import Network

_WIDTH, _WITH_NAMES = 540, 420  # px: a set by itself leaves room for the names of its parts
_HEIGHT, _LINE = 320, 20  # px: of the section at most, and from one name to the next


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


def _shown(net: Network) -> range:
    """The slices in the picture: of a set by itself, only those near its bearings."""
    if not net.machine.cut_off:
        return range(len(net.cuts) - 1)
    behind = bisect_right(net.cuts, net.parts[-1].faces[1] + 0.01)
    return range(max(bisect_left(net.cuts, net.housed[0] - 0.01) - 1, 0), behind)


def _section(canvas: Canvas, net: Network, shown: range) -> None:
    housing = {index: lump for index, lump in net.housing.items() if index in shown}
    for slices in ({index: index for index in shown}, housing):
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
        for part, behind in pairwise(station.parts):
            front, back = part.faces[1], behind.faces[0]
            for seat, way in ((part.bore / 2, -1), (part.outside / 2, 1)):
                shoulder = (part.pitch + way * 0.8 * part.diameter) / 2
                canvas.rect((front, seat), (back, shoulder), fill="light", width=0.7)
        for part, symbol in zip(station.parts, station.symbols, strict=True):
            _bearing(canvas, part, symbol)


def _paths(canvas: Canvas, net: Network, start: float, end: float) -> None:
    """A path that leaves the picture is drawn as far as its edge."""
    places = [(min(max(x, start), end), y) for x, y in net.places]
    seen = {lump for lump, (x, _) in enumerate(net.places) if start < x < end}
    for first, second, _, path in net.links:
        if second is not None and {first, second} & seen:
            colour, dash = ("blue", "solid") if path == "metal" else ("green", "dashed")
            canvas.line(places[first], places[second], colour=colour, width=1.2, dash=dash)
    heated = list(zip(net.inner.tolist(), net.elements.tolist(), net.outer.tolist(), strict=True))
    for lumps in heated:
        canvas.line(*(places[lump] for lump in lumps), colour="red", width=2)
    hot = {lump for lumps in heated for lump in lumps}
    size = 3.2 if net.machine.cut_off else 2.2
    for lump in sorted(seen):
        canvas.dot(places[lump], colour="red" if lump in hot else "blue", size=size + (lump in hot))


def _motor(canvas: Canvas, net: Network) -> None:
    slices = [index for index in net.housing if net.motor[index]]
    if slices:
        start, end = net.cuts[slices[0]], net.cuts[slices[-1] + 1]
        shaft, top = net.tubes[slices[0]][0] / 2, net.outside / 2
        canvas.rect((start, shaft), (end, top), fill="gold", colour="none")
        canvas.label(((start + end) / 2, top), "motor", "below", gap=2)


def _readings(net: Network, point: Point, own: slice) -> list[str]:
    """The warmest of each part of one support, from the housing inwards, and its friction."""
    elements = "rollers" if net.parts[own.start].length else "balls"
    names = "housing", "outer ring", elements, "inner ring", "shaft"
    lumps = net.bores, net.outer, net.elements, net.inner, net.seats
    return [
        *(
            f"{name} {net.cooling.ambient + point.rises[at[own]].max():.0f} °C"
            for name, at in zip(names, lumps, strict=True)
        ),
        f"friction {figure(point.losses[:, own].sum(), 2)} W",
    ]


def _name_the_parts(canvas: Canvas, net: Network, point: Point, end: float, pixel: float) -> None:
    """Of a set by itself, which leaves room for them."""
    *readings, friction = _readings(net, point, net.members[0])
    last, (_, shaft, hole) = net.parts[-1], net.machine.sections[-1]
    ring, edge = last.faces[1] - 0.08 * last.width, end - 12 * pixel
    points = (
        (edge, (0.2 * last.outside + 0.8 * net.outside) / 2),
        (ring, (3 * last.outside + last.pitch) / 8),
        (last.position + 0.3 * last.diameter, (last.pitch - 0.4 * last.diameter) / 2),
        (ring, (3 * last.bore + last.pitch) / 8),
        (edge, (0.25 * shaft + 0.75 * hole) / 2),
    )
    for step, (at, text) in enumerate(zip(points, readings, strict=True), -2):
        level = points[2][1] - step * _LINE * pixel
        canvas.leader(at, (end + 10 * pixel, (max if step < 0 else min)(at[1], level)), text)
    canvas.label((sum(net.machine.stations[0].faces) / 2, 0), friction, "below", colour="red")
    gaps = [a.faces[1] for a, b in pairwise(net.parts) if b.faces[0] - a.faces[1] > 60 * pixel]
    for start in gaps[:1]:
        canvas.label((start, last.pitch / 2), "spacers", "right", size=12)


def _list_the_supports(canvas: Canvas, net: Network, point: Point, pixel: float) -> None:
    x = -math.inf
    for station, own in zip(net.machine.stations, net.members, strict=True):
        lines = [verbatim(station.name)] * bool(station.name) + _readings(net, point, own)
        x = max(sum(station.faces) / 2, x + 125 * pixel)
        canvas.label((x, 0), "\n".join(lines), "below")


def network_drawing(net: Network, point: Point, speed: float) -> Canvas:
    """Dots are lumps, and lines the paths between them; arrows show where the heat leaves."""
    shown, top, alone = _shown(net), net.outside / 2, net.machine.cut_off
    start, end = net.cuts[shown.start], net.cuts[shown.stop]
    pixel = max((end - start) / (_WITH_NAMES if alone else _WIDTH), top / _HEIGHT)
    canvas = Canvas(
        f"Estimated temperatures at {speed}, in the upper half of the section"
        f"{' near the bearings' * alone}. The nose is on the left. Heat flows from dot to dot "
        "through the contacts (red), metal (blue) and air (green).",
        scale=1 / pixel,
    )
    _section(canvas, net, shown)
    canvas.centre_line((start - 8 * pixel, 0), (end + 8 * pixel, 0))
    if not alone:
        _motor(canvas, net)
    _paths(canvas, net, start, end)
    if alone:
        _name_the_parts(canvas, net, point, end, pixel)
    else:
        _list_the_supports(canvas, net, point, pixel)

    flows = net.flows(point.rises, *point.factors[1:])
    middle, jacket = (net.housed[0] + min(net.housed[1], end)) / 2, net.cooling.jacket is not None
    to = "coolant" if jacket else "air" if net.cooling.still_air else "frame and air"
    canvas.arrow((middle, top), (middle, top + 26 * pixel), colour="orange")
    text = f"{figure(flows['housing'] + flows['jacket'], 2)} W to the {to}"
    text += f",\n{figure(flows['air'], 2)} W to the air stream" * bool(flows["air"])
    canvas.label((middle, top + 26 * pixel), text, "above", colour="orange")
    x = (start + net.housed[0]) / 2
    canvas.arrow((x, net.tubes[0][0] / 2), (x, top + 8 * pixel), colour="orange")
    text = f"{figure(flows['shaft'], 2)} W off\nthe shaft"
    canvas.label((x, top + 8 * pixel), text, "above", colour="orange")
    return canvas
