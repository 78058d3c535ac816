"""A back-to-back pair on its shaft: preloaded by a nut and lifted off, or loaded by springs."""

from dataclasses import dataclass

from handbook_lib._base.text import figure, quantity
from handbook_lib._render.svg import Canvas, Slides
from handbook_lib.calculators.figures._grooves import inner_ring, outer_ring
from handbook_lib.calculators.figures._profile import Profile, profile
from handbook_lib.calculators.figures._section import LOAD_LINE, PlacedBearing, draw_bearing
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.methods import preload, stiffness

_ENLARGED = 100  # times, for every movement
_SPACER, _END, _WALL = 15, 9, 5  # mm
_SCALE = 7.2  # px to the mm
_FRONT, _REAR, _PUSH = "blue", "orange", "green"

# The share of the gap that is closed, and what there is to see.
_CLOSING = {
    0: "The nut is loose, and the balls only just touch. The maker has ground the rings so that a "
    "gap of about {gap} µm is left between the inner spacer and the rear inner ring.",
    0.25: "The nut pushes the inner rings towards each other, and the balls begin to flatten. A "
    "quarter of the gap has gone, for only an eighth of the final force.",
    0.5: "Half the gap has gone, for about a third of the force. The contacts grow as they are "
    "pressed, so each micrometre is harder to gain than the last.",
    0.75: "The two bearings push the shaft in opposite directions with equal force. The forces "
    "cancel, so the shaft needs no holding.",
    1: "The gap is closed, and the force locked into the pair is its preload. The rest of the "
    "nut's force goes into clamping the inner rings and their spacer together.",
}
# The push over the preload. None is the lift-off load.
_PUSHING = {
    0.5: "Now a cut pushes the shaft to the right. Both inner rings move with it: the front "
    "bearing is pressed harder, and the rear one is relieved.",
    1: "The push equals the preload, yet the rear bearing still has more than half of its load. "
    "The two bearings share the push: one gains, and the other lets go.",
    1.5: "The front bearing always carries the push plus what is left in the rear one, so the "
    "arrows to the left and to the right stay equally long.",
    2: "At twice the preload both bearings still hold the shaft. Its travel has grown almost in "
    "proportion to the push.",
    2.5: "The rear balls are barely loaded. This is too near the limit for a cut that varies.",
    None: "Lift-off, at 2.83 times the preload. The shaft has moved by half the original gap, and "
    "the rear bearing has relaxed completely.",
    4: "A gap opens at the rear balls. Nothing presses them against their raceways, so they can "
    "skid instead of rolling.",
    5: "The front bearing works alone. The rear one no longer steadies the shaft, either along "
    "the axis or across it.",
}


@dataclass(frozen=True)
class Stage:
    """One position of the slider. Forces are axial, in N, and lengths in µm.

    ``squeezed`` is the deflection of the front and of the rear bearing, negative for one that is
    loose. ``settled`` is that of each under the preload alone.
    """

    setting: str
    words: str
    push: float
    forces: tuple[float, float]
    squeezed: tuple[float, float]
    settled: float

    @property
    def gap(self) -> float:
        """What the nut has still to close."""
        return max(2 * self.settled - sum(self.squeezed), 0)


def stages(pair: BearingSet) -> list[Stage]:
    """A rigid pair as its nut is tightened, and then as its shaft is pushed."""
    built_in, limit = float(preload.built_in(pair)), float(preload.lift_off(pair))
    settled = float(stiffness.axial_deflection(pair, 2**1.5 * built_in))
    found = []
    for share, words in _CLOSING.items():
        setting = {0.0: "nut loose", 1.0: "nut tight"}.get(share, f"gap {100 * share:g} % closed")
        force, each = built_in * share**1.5, settled * share
        text = words.format(gap=figure(2 * settled, 2))
        found.append(Stage(setting, text, 0, (force, force), (each, each), settled))
    for multiple, words in _PUSHING.items():
        push = limit if multiple is None else multiple * built_in
        groups, travel = preload.load_sharing(pair, push), stiffness.axial_deflection(pair, push)
        forces, squeezed = (groups.first, groups.second), (settled + travel, settled - travel)
        found.append(
            Stage(f"push of {quantity(push, 'N')}", words, push, forces, squeezed, settled)
        )
    return found


def preloading(pair: BearingSet) -> Slides:
    """A back-to-back pair under a slider, from a loose nut to beyond lift-off."""
    row, steps = profile(pair.bearing), stages(pair)
    reach = (row.width + _SPACER / 2 + _END) / steps[-1].push
    return Slides(
        f"A {pair.designation}, cut through above the axis. Gaps and movements are drawn "
        f"{_ENLARGED} times too large; the force arrows are to scale. A loaded ball is coloured.",
        "Tighten, then push",
        {stage.setting: _slide(row, stage, reach) for stage in steps},
    )


def _slide(row: Profile, stage: Stage, reach: float) -> Canvas:
    """``reach`` is the length of a force arrow, in mm to the N."""
    sheet = Canvas(stage.words, scale=_SCALE)
    mm, end = _ENLARGED / 1000, _SPACER / 2 + row.width
    front, rear = ((each - stage.settled) * mm for each in stage.squeezed)
    _housing(sheet, row)
    sheet.rect((-_SPACER / 2, row.outer_shoulder + 1), (_SPACER / 2, row.outside), fill="light")
    sheet.label((0, (row.outer_shoulder + 1 + row.outside) / 2), "outer spacer")
    _shaft(sheet, row, front, -rear)
    for side, colour in enumerate((_FRONT, _REAR)):
        view = sheet.at(flip_x=bool(side))
        _bearing(view, row, stage.squeezed[side] * mm, stage.settled * mm, colour)
        name = ("front bearing", "rear bearing")[side]
        view.label(
            (row.width / 2 - end, row.outside + _WALL), name, "above", colour=colour, bold=True
        )
    sheet.label((5.8 - end, row.outside - 1.8), "outer ring")
    sheet.label((front - end + 14.5, row.bore + 2), "inner ring")
    foot = row.bore - _WALL
    if stage.gap > 0.01:
        at = _SPACER / 2 + (front - rear) / 2
        text = f"gap {figure(stage.gap, 2)} µm"
        sheet.leader((at, row.bore + 2), (at, foot - 1), text, colour=LOAD_LINE)
    elif stage.push:
        moved = stage.squeezed[0] - stage.settled
        sheet.label((0, foot - 1), f"the shaft has moved {moved:.1f} µm", "below", gap=3)
        tail, level = front - end + 2, row.bore - _WALL / 2
        sheet.arrow((tail, level), (tail + stage.push * reach, level), colour=_PUSH, width=3.4)
    if stage.squeezed[1] < -0.1:
        ball = end - row.width / 2 - stage.squeezed[1] * mm
        sheet.label((ball, row.pitch), "loose", colour=LOAD_LINE, bold=True)
        gap = ball - 0.62 * row.ball, row.pitch + 0.84 * row.ball
        sheet.leader(gap, (3, row.pitch + 1), "gap", colour=LOAD_LINE)
    _forces(sheet.at(0, foot - 11), stage, reach)
    return sheet


def _housing(sheet: Canvas, row: Profile) -> None:
    end = _SPACER / 2 + row.width + _END
    sheet.rect((-end, row.outside), (end, row.outside + _WALL), hatch="\\")
    sheet.label((0, row.outside + _WALL / 2), "housing")


def _shaft(sheet: Canvas, row: Profile, shift: float, nut: float) -> None:
    """The shaft with its shoulder and the inner spacer, moved by ``shift``, and the nut."""
    end, top, foot = _SPACER / 2 + row.width, row.inner_shoulder - 1, row.bore - _WALL
    view = sheet.at(shift)
    outline = [(-end - _END, foot), (-end - _END, top), (-end, top), (-end, row.bore)]
    view.polygon([*outline, (end + _END, row.bore), (end + _END, foot)], hatch="/")
    view.label((-end - _END / 2, row.bore - _WALL / 2), "shaft")
    view.rect((-_SPACER / 2, row.bore), (_SPACER / 2, top), fill="light")
    view.label((0, (row.bore + top) / 2), "inner spacer")
    sheet.rect((end + nut, row.bore), (end + nut + 6.5, top), fill="gold")
    sheet.label((end + nut + 3.25, (row.bore + top) / 2), "nut")


def _bearing(sheet: Canvas, row: Profile, squeezed: float, settled: float, colour: str) -> None:
    """The left bearing. The rings cover the ball where it is flattened."""
    left = -_SPACER / 2 - row.width
    placed = PlacedBearing("<", left, left + row.width, row)
    view, loose = sheet.at(*placed.ball), squeezed < 1e-3
    ball = squeezed if loose else squeezed / 2
    view.circle((ball, 0), row.ball, fill="paper" if loose else colour)
    view.polygon(outer_ring(row, (0, 0), row.ball), fill="steel")
    # The stand-out: the faces are flush only when the balls are deflected by the preload.
    view.at(squeezed - settled).polygon(inner_ring(row, (settled, 0), row.ball), fill="steel")
    if not loose:
        sheet.at(ball).line(*placed.load_line(to_axis=False), colour=LOAD_LINE, width=1.3)


def _forces(view: Canvas, stage: Stage, reach: float) -> None:
    (front, rear), push = stage.forces, stage.push
    view.label((0, 1.6), "Axial forces on the shaft", "above", bold=True)
    view.line((0, 1.6), (0, -8), colour="grey", width=0.9)
    for start, length, colour in ((0, -front, _FRONT), (0, rear, _REAR), (rear, push, _PUSH)):
        if length:
            tail, tip = (start * reach, 0), ((start + length) * reach, 0)
            # An arrow that is shorter than its head would look too long.
            draw = view.arrow if abs(length) * reach * _SCALE > 15 else view.line
            draw(tail, tip, colour=colour, width=3.4)
    view.label((-1, -3.2), f"front bearing {front:,.0f} N".replace(",", " "), "left", colour=_FRONT)
    view.label((1, -3.2), f"rear bearing {rear:,.0f} N".replace(",", " "), "right", colour=_REAR)
    if push:
        view.label((1, -6.4), f"push {quantity(push, 'N')}", "right", colour=_PUSH)


def spring_preload(bearing: Bearing) -> Canvas:
    """The same pair with springs behind its rear outer ring."""
    row = profile(bearing)
    sheet = Canvas(
        "Spring preload. The rear outer ring slides in its bore, so the force stays the same when "
        "parts grow with heat.",
        scale=_SCALE,
    )
    half, top, step = _SPACER / 2, row.outside + _WALL, row.outer_shoulder
    end, middle = half + row.width + _END, (step + row.outside) / 2
    shoulder = [(4 - half, row.outside), (4 - half, step), (-half, step), (-half, row.outside)]
    outline = [(-end, row.outside), (-end, top), (end, top), (end, row.outside), *shoulder]
    sheet.polygon(outline, hatch="\\").label((6 - end, row.outside + _WALL / 2), "housing")
    _shaft(sheet, row, 0, 0)
    draw_bearing(sheet, bearing, -half - row.width, "<", hatch=False)
    draw_bearing(sheet, bearing, half, ">", hatch=False)
    sheet.spring((4 - half, middle), (half, middle), colour="blue")
    sheet.leader((2, middle + 1), (2, top + 1.5), "springs", colour="blue")
    for x, text in ((-half - 14, "this ring is held"), (half + 14, "this ring slides")):
        sheet.leader((x, row.outside - 1.5), (x, top + 1.5), text)
    return sheet
