"""Drawings of a set on its shaft: what clamps it, and how its rings are turned."""

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._profile import profile
from handbook_lib.calculators.figures._section import PlacedBearing, draw_bearing
from handbook_lib.calculators.figures._sets import draw_set
from handbook_lib.catalogue.bearing_set import BearingSet, as_set

__all__ = ["clamping_drawing", "fitting_drawing", "high_points_drawing", "pressing_drawing"]


def _shaft(canvas: Canvas, placed: list[PlacedBearing], depth: float, unit: float) -> float:
    """A shaft with its shoulder on the left and a nut on the right. Returns the nut's top."""
    row, end = placed[0].profile, placed[-1].right
    foot, top = row.bore - depth, min(row.inner_shoulder, row.bore + 0.4 * unit)
    outline = [(-unit, foot), (-unit, top), (0, top), (0, row.bore), (end + 1.3 * unit, row.bore)]
    canvas.polygon([*outline, (end + 1.3 * unit, foot)], fill="light", hatch="\\", width=0.9)
    canvas.rect((end, row.bore), (end + 0.9 * unit, top + 0.08 * unit), fill="green", width=0.9)
    return top + 0.08 * unit


def clamping_drawing(s: BearingSet) -> Canvas:
    """Half a set between its shoulders, its nut and its end cap, with the two clamping forces."""
    s = as_set(s)
    title = (
        "Two separate clamps. The nut squeezes the inner rings against the shaft's shoulder, and "
        "the cap squeezes the outer rings against the housing's. The balls carry only preload."
    )
    canvas = Canvas(title, width=500, height=330)
    placed = draw_set(canvas, s, spacer=0.6 * s.bearing.width, both_halves=False, load_line="short")
    row, end = placed[0].profile, placed[-1].right
    u, rim, lip = row.outside - row.bore, row.outside, row.outer_shoulder
    nut = _shaft(canvas, placed, 0.55 * u, u)
    roof = rim + 0.9 * u
    housing = [(-0.3 * u, rim), (end, rim), (end, lip + 0.1 * u), (end + 0.6 * u, lip + 0.1 * u)]
    canvas.polygon([*housing, (end + 0.6 * u, roof), (-0.3 * u, roof)], fill="light", hatch="/")
    cap = [(0, rim), (0, lip + 0.1 * u), (-0.9 * u, lip + 0.1 * u), (-0.9 * u, roof)]
    canvas.polygon([*cap, (-0.42 * u, roof), (-0.42 * u, rim)], fill="blue", width=0.9)
    bolt = rim + 0.45 * u
    canvas.rect((-0.9 * u, bolt - 0.1 * u), (0.6 * u, bolt + 0.1 * u), fill="dark", width=0.8)
    canvas.rect((-1.2 * u, bolt - 0.19 * u), (-0.9 * u, bolt + 0.19 * u), fill="dark", width=0.8)
    middle = (placed[s.arrangement.first - 1].right + placed[s.arrangement.first].left) / 2
    above, below = roof + 0.2 * u, row.bore - 0.75 * u
    for point, y, name in (
        ((-0.8 * u, roof - 0.14 * u), above, "end cap"),
        ((middle, rim - 0.15 * u), above, "outer spacer"),
        ((end + 0.3 * u, lip + 0.3 * u), above, "housing\nshoulder"),
        ((-0.4 * u, row.bore + 0.1 * u), below, "shaft shoulder"),
        ((middle, row.bore + 0.12 * u), below, "inner spacer"),
        ((end + 0.7 * u, nut - 0.08 * u), below, "lock nut"),
    ):
        callout(canvas, point, (point[0], y), name)
    callout(
        canvas, (-0.36 * u, roof - 0.1 * u), (-0.36 * u, above + 0.3 * u), "gap under the flange"
    )
    for tail, tip, side in (
        ((end + 1.35 * u, row.bore + 0.14 * u), end, "above"),
        ((-1.25 * u, rim - 0.09 * u), 0, "below"),
    ):
        canvas.arrow(tail, (tip, tail[1]), colour="red", width=2.6)
        canvas.label(tail, "F_cl", side, colour="red", size=LARGE)
    return canvas


def fitting_drawing(
    s: BearingSet,
    *,
    grind: str | None = None,
    v_mark: bool = False,
    title: str = "",
    height: float = 190,
) -> Canvas:
    """The upper half of a set as it is to be built: bearings numbered, thick faces marked.

    ``grind`` draws a pair of spacers and colours the "inner" or the "outer" one.
    """
    s = as_set(s)
    title = title or f"{s.designation}: {s.arrangement.name}. Green marks the thick outer faces."
    canvas = Canvas(title, width=2.3 * height, height=height)
    spacer = 0.7 * s.bearing.width if grind else 0
    placed = draw_set(
        canvas, s, spacer=spacer, highlight=grind, both_halves=False, load_line="short"
    )
    row, end = placed[0].profile, placed[-1].right
    u, rim = row.outside - row.bore, max(item.profile.outside for item in placed)
    level = row.bore - 0.55 * u
    for number, item in enumerate(placed if s.bearing.kind in ("spindle", "screw") else [], 1):
        face = item.right if item.facing == "<" else item.left
        inset = face + (-0.02 if item.facing == "<" else 0.02) * u
        ends = (inset, item.profile.outer_shoulder), (inset, item.profile.outside)
        canvas.line(*ends, colour="green", width=3.5)
        canvas.label((item.ball[0], row.bore), str(number), "below", bold=True, gap=3)
    rightwards = placed[0].facing == "<"
    tail, tip = (0.0, end) if rightwards else (end, 0.0)
    both = s.arrangement.symmetrical and not v_mark
    load = "axial load, either way" if both else "main load on the shaft"
    canvas.arrow((tail, level), (tip, level), load, side="below", both=both, colour="blue")
    if grind:
        middle = placed[s.arrangement.first].left - spacer / 2
        at = middle, row.bore + 0.1 * u if grind == "inner" else rim - 0.1 * u
        canvas.leader(at, (end + 0.25 * u, row.pitch), "grind", colour="orange")
    if v_mark:
        low, high = rim + 0.12 * u, rim + 0.55 * u
        for item in placed:
            canvas.rect((item.left, low), (item.right, high), fill="steel", width=0.8)
        legs = (tail, low + 0.05 * u), (tip, (low + high) / 2), (tail, high - 0.05 * u)
        canvas.line(*legs, colour="blue", width=1.8)
        canvas.label((end, (low + high) / 2), "V mark", "right", colour="blue")
    return canvas


def high_points_drawing() -> Canvas:
    """An inner ring on an eccentric seat, turned both ways. The errors are much enlarged."""
    title = (
        "An inner ring (grey) on a seat (blue) that is off centre, seen from the end. The dashed "
        "circle is a raceway that runs true. The errors are enlarged some thousand times."
    )
    canvas = Canvas(title, scale=105)
    error = 0.11
    for x, sign, verdict in ((0, 1, "Together: errors add"), (2.7, -1, "Opposite: they cancel")):
        view = canvas.at(x, 0)
        view.circle((0, error + sign * error), 1, fill="steel")
        view.circle((0, error), 0.72, fill="blue")
        view.circle((0, 0), 1, colour="green", dash="dashed", width=1.6)
        view.centre_line((-1.15, 0), (1.15, 0)).centre_line((0, -1.15), (0, 1.35))
        view.dot((0, error + 0.62), colour="blue", size=5.5)
        view.dot((0, error + sign * (0.86 + error / 2)), colour="red", size=5.5)
        view.label((0, -1.2), verdict, "below", bold=True, size=LARGE)
    callout(canvas, (0, 0.86 + 1.5 * error), (0.3, 1.55), "high point of the ring", "red")
    callout(canvas, (2.7, error + 0.62), (2.85, 1.4), "high point\nof the seat", "blue")
    return canvas


def pressing_drawing(s: BearingSet) -> Canvas:
    """One bearing pushed on to a tight shaft by its inner ring, and wrongly by its outer ring."""
    bearing = as_set(s).bearing
    row = profile(bearing)
    u = row.outside - row.bore
    canvas = Canvas(
        "Pushing a bearing on to a tight shaft. The red line is the path of the force. It must "
        "never pass through the balls.",
        scale=125 / u,
    )
    for x, right in ((0.0, True), (2.35 * u, False)):
        view, end = canvas.at(x, 0), row.width
        view.rect(
            (-0.35 * u, row.bore - 0.35 * u), (end + 0.7 * u, row.bore), fill="light", hatch="\\"
        )
        draw_bearing(view, bearing, 0, "<", load_line="none", hatch=False)
        low, high = (
            (row.bore + 0.03 * u, row.inner_relief) if right else (row.outer_shoulder, row.outside)
        )
        level, (bx, by) = (low + high) / 2, (end / 2, row.pitch)
        view.rect((end, low), (end + 0.55 * u, high), fill="green")
        view.label((end + 0.3 * u, high), "sleeve", "above", size=LARGE)
        path = [(end + 0.8 * u, level), (end - 0.15 * u, level)]
        if not right:
            contact = arc_points(
                (bx, by), row.ball, 90 - row.contact_angle, 270 - row.contact_angle
            )
            path += [contact[0], contact[-1]]
            view.dot(contact[0], colour="red", size=5).dot(contact[-1], colour="red", size=5)
            callout(view, contact[0], (bx - 0.1 * u, row.outside + 0.12 * u), "dent", "red")
        view.line(*path, colour="red", width=2.6)
        view.arrow(path[-1], (0.15 * end, row.bore), colour="red", width=2.6)
        verdict = "Right: on the tight ring" if right else "Wrong: through the balls"
        view.label(
            (end / 2 + 0.2 * u, row.bore - 0.35 * u), verdict, "below", bold=True, size=LARGE
        )
    return canvas
