"""Drawings of an oil nozzle and of spindle seals, and the lubrication charts."""

from handbook_lib._render.svg import Canvas, Chart
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._profile import profile
from handbook_lib.calculators.figures._section import draw_bearing
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.methods import lubrication

__all__ = ["nozzle_drawing", "seal_drawings", "viscosity_chart"]

_OIL = "orange"
_SAMPLE = Bearing(
    bore=70, outside_diameter=110, width=18, contact_angle=15, dynamic_rating=1, static_rating=1
)


def nozzle_drawing(s: BearingSet) -> Canvas:
    """The upper half of a bearing, with a nozzle in the outer spacer at its published position."""
    bearing, nozzle = as_set(s).bearing, lubrication.nozzle_position(s)
    row = profile(bearing)
    height, y = row.outside - row.bore, nozzle.diameter / 2
    canvas = Canvas(
        f"Oil nozzle for {bearing.designation}. The nozzle circle and the rings' main sizes are to "
        "scale; the cage and the spacers are schematic.",
        scale=172 / max(height, row.width),
    )
    left, bore = -0.75 * height, 0.03 * height
    feed, floor, tip = 0.55 * left, y - 2.2 * bore, -0.04 * height
    sleeve = min(row.inner_shoulder, floor - 0.04 * height)
    canvas.rect((left, row.bore), (0, sleeve), fill="light", hatch="/")
    land = row.outer_relief
    spacer = [(left, row.outside), (0, row.outside), (0, land), (0.3 * left, land)]
    spacer += [(0.3 * left, y + 3.5 * bore), (tip, y + 2.2 * bore), (tip, floor), (left, floor)]
    canvas.polygon(spacer, fill="light", hatch="\\")
    duct = [(feed - bore, row.outside), (feed + bore, row.outside), (feed + bore, y + bore)]
    duct += [(tip, y + bore), (tip, y - bore), (feed - bore, y - bore)]
    canvas.polygon(duct, fill=_OIL, colour=_OIL)
    draw_bearing(canvas, bearing, load_line="none")
    above = row.outside + 0.2 * height
    canvas.arrow((feed, above), (feed, row.outside), "oil and air", colour=_OIL)
    canvas.arrow((tip, y), (row.width / 2 - 0.75 * row.ball, y), colour=_OIL)
    canvas.centre_line((1.2 * left, y), (feed - bore, y))
    circle = nozzle.diameter
    canvas.label((1.2 * left, y), f"nozzle circle\n{circle.symbol} = Ø{circle}", "left")
    top = (row.outside + land) / 2
    canvas.leader((0.85 * left, top), (1.2 * left, top), "outer spacer")
    foot = (row.bore + sleeve) / 2
    canvas.leader((0.85 * left, foot), (1.2 * left, row.bore - 0.05 * height), "inner spacer")
    right, cage = row.width + 0.2 * height, row.pitch + 0.18 * row.ball
    canvas.leader((row.width / 2 + 1.08 * row.ball, cage), (right, cage + 0.2 * height), "cage")
    gap = f"\n{nozzle.gap.symbol} = {nozzle.gap}" if nozzle.gap else ""
    inside = row.width / 2 + 1.05 * row.ball, y
    return canvas.leader(inside, (right, y - 0.1 * height), f"gap under\nthe cage{gap}")


def _spindle_end(view: Canvas, name: str) -> None:
    """A shaft, a housing and a bearing, with the work area to the left."""
    view.rect((0, 2), (70, 10), fill="blue")
    view.rect((44, 30), (70, 40), fill="steel", hatch="/")
    draw_bearing(view.at(0, -25), _SAMPLE, 48, load_line="none", hatch=False)
    view.label((33, 2), name, "below", bold=True, size=16)


def _cover(view: Canvas, outline: list[Point]) -> None:
    """A cover that clamps the outer ring, given the outline of its bore and outer face."""
    back: list[Point] = [(44, 40), (44, 30), (48, 30), (48, 27), (44, 27), (44, 11.2)]
    view.polygon([*back, *outline], fill="steel", hatch="\\")


def _fingers(view: Canvas) -> list[Point]:
    """Draw a ring that turns with the shaft, and return the face of the cover that meshes."""
    ring: list[Point] = [(10, 10), (16, 10)]
    face: list[Point] = [(17.2, 11.2)]
    for y in (17, 27):
        ring += [(16, y), (25, y), (25, y + 3), (16, y + 3)]
        face += [(17.2, y - 1.2), (26.2, y - 1.2), (26.2, y + 4.2), (17.2, y + 4.2)]
    view.polygon([*ring, (16, 36), (10, 36)], fill="blue")
    return [*face, (17.2, 40)]


def seal_drawings() -> Canvas:
    """Four non-contact seals for a spindle nose, from the simplest to the tightest."""
    canvas = Canvas(
        "Non-contact seals, with the work area to the left. Blue parts turn. Schematic, with the "
        "gaps enlarged; the drain is drawn above the shaft but belongs at the lowest point.",
        scale=3.8,
    )
    gap, maze, drained, purged = (canvas.at(x, y) for y in (60, 0) for x in (0, 80))
    names = ("1  Gap", "2  Labyrinth", "3  Slinger and drain", "4  Air barrier")
    for view, name in zip((gap, maze, drained, purged), names, strict=True):
        _spindle_end(view, name)

    _cover(gap, [(26, 11.2), (26, 40)])
    gap.leader((28, 10.6), (20, 22), "narrow\ngap")

    _cover(maze, _fingers(maze))
    maze.leader((16.6, 34), (16.6, 43), "path turns back on itself")

    chamber: list[Point] = [(36, 11.2), (36, 28), (24, 28), (24, 11.2)]
    _cover(drained, [*chamber, (16, 11.2), (16, 40)])
    drained.polygon([(27, 10), (33, 10), (30.6, 23), (29.4, 23)], fill="blue")
    drained.rect((28, 28), (32, 40), fill="paper")
    drained.arrow((30, 25), (30, 45), colour=_OIL).label((30, 43), "drain", "right", colour=_OIL)
    drained.leader((30, 17), (12, 24), "slinger")

    _cover(purged, _fingers(purged))
    duct: list[Point] = [(34, 40), (34, 15), (32, 15), (32, 11.2), (39, 11.2), (39, 15), (37, 15)]
    purged.polygon([*duct, (37, 40)], fill="green", colour="green")
    purged.arrow((35.5, 47), (35.5, 40), colour="green")
    purged.label((35.5, 45), "dry air, 0.2 bar", "right", colour="green")
    purged.line((32, 10.6), (16.6, 10.6), (16.6, 16.4), colour="green", width=2)
    purged.arrow((16.6, 33), (13, 45), colour="green")
    return canvas


def viscosity_chart(oils: dict[str, tuple[float, float]], rated: float, title: str) -> Chart:
    """Oils, each named with its viscosities at 40 and 100 °C, against the band of κ from 1 to 4."""
    chart = Chart(title, x="Temperature, °C", y="Viscosity, mm²/s", log_y=True)
    chart.band("κ from 1 to 4", y=(rated, 4 * rated), colour="green")
    degrees = range(20, 121, 5)
    for name, points in oils.items():
        chart.line(degrees, [lubrication.viscosity(*points, t) for t in degrees], name)
    return chart
