"""Shaft, housing and spacer as a draughtsman dimensions them. In pixels, and not to scale."""

from dataclasses import dataclass

from handbook_lib._base.text import figure
from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point
from handbook_lib.calculators.figures._draughting import (
    NOTED,
    ROW,
    TEXT,
    THIN,
    datum,
    diameter,
    extension,
    frame,
    frame_width,
    millimetres,
    pointer,
    roughness,
)
from handbook_lib.methods.tolerances import SeatForm, SpacerTolerances
from handbook_lib.result import Result

_RIGHT = 540.0
_THICK = 1.7


@dataclass(frozen=True)
class Seat:
    """What is asked of one seat. ``paired`` says that a second seat shares its axis."""

    size: str
    form: SeatForm
    shoulder: Result | None
    fillet: float | None
    paired: bool

    @property
    def axis(self) -> str:
        """The datum about which the shoulder must run true."""
        return "A–B" if self.paired else "A"


def _size(size: Result) -> str:
    return f"≈ Ø{figure(size, 3)}" if size.basis == "estimate" else f"Ø{figure(size)}"


def _heading(view: Canvas, y: float, text: str) -> None:
    view.label((0, y), text, "right", size=17, bold=True, gap=0)


def _form(view: Canvas, form: SeatForm, tip: Point, y: float) -> float:
    """The frames of a seat's own form, stacked upwards from ``y``. Returns the next free row."""
    named = [("cylindricity", form.cylindricity), ("roundness", form.roundness)]
    asked = [(name, value) for name, value in named if value]
    if asked:
        pointer(view, (tip[0] + 16, y), (tip[0], y), tip)
    for row, (name, value) in enumerate(asked):
        frame(view, (tip[0] + 16, y + row * ROW), name, value)
    return y + len(asked) * ROW


def _face(view: Canvas, seat: Seat, corner: Point, y: float) -> None:
    """The run-out of a face, on a line that carries the face up from its ``corner``."""
    if runout := seat.form.shoulder_runout:
        x = corner[0]
        extension(view, corner, (x, y + 12))
        pointer(view, (x + 28, y), (x, y))
        frame(view, (x + 28, y), "run-out", runout, seat.axis)


def _other_seat(view: Canvas, form: SeatForm, x: float, radius: float, y: float) -> None:
    diameter(view, x, radius, "other\nseat")
    datum(view, (x, -radius), "B")
    if form.coaxiality:
        left = _RIGHT - frame_width("coaxiality", form.coaxiality, "A")
        pointer(view, (x, y), (x, radius))
        frame(view, (left, y), "coaxiality", form.coaxiality, "A")


def _note(view: Canvas, y: float, form: SeatForm) -> None:
    """SNFA asks for parallelism, but the datum was on a drawing that the source lacks."""
    if form.parallelism:
        text = f"Parallelism {millimetres(form.parallelism)}: ask the maker to which datum."
        view.label((0, y), text, "right", size=TEXT, colour=NOTED, gap=0)


def draw_shaft(view: Canvas, seat: Seat) -> tuple[float, float]:
    """The shaft from outside, about the axis y = 0. Returns how far it reaches up and down."""
    face, radius, high = 105.0, 66.0, 90.0
    upper: list[Point] = [(6, high), (face, high), *arc_points((face + 7, radius + 7), 7, 180, 270)]
    upper += [(272, radius), (276, 62), (316, 62), (316, 58)]
    steps: list[Point] = [(face, high), (272, radius), (276, 62), (316, 62)]
    if seat.paired:
        upper += [(425, 58), (425, 56), (525, 56), (529, 52)]
        steps += [(425, 58), (525, 56)]
    view.polygon([*upper, *((x, -y) for x, y in upper[::-1])], fill="light", width=_THICK)
    for x, y in steps:
        view.line((x, y), (x, -y), width=_THICK)
    for y in (57, -57):
        view.line((276, y), (316, y), width=THIN)
    view.centre_line((-4, 0), (upper[-1][0] + 11, 0))
    view.label((296, -62), "thread", "below", size=TEXT, colour="grey")
    diameter(view, 190, radius, seat.size, bold=True)
    datum(view, (190, -radius), "A")
    if seat.shoulder:
        diameter(view, 55, high, f"{_size(seat.shoulder)}\nmin")
    if seat.fillet:
        pointer(view, (face + 30, -108), (face + 2, -radius - 2))
        view.label(
            (face + 10, -108), f"R{figure(seat.fillet)} max", "below", size=TEXT, colour=NOTED
        )
    if seat.form.roughness:
        roughness(view, (222, radius), seat.form.roughness)
    top = _form(view, seat.form, (140, radius), 116) + 8
    _face(view, seat, (face, high), top)
    if seat.paired:
        _other_seat(view, seat.form, 477, 56, 116)
    _heading(view, top + 34, "Shaft")
    _note(view, -150, seat.form)
    return top + 50, 170 if seat.form.parallelism else 140


def draw_housing(view: Canvas, seat: Seat, kind: str) -> tuple[float, float]:
    """A ``locating``, ``floating`` or ``bolted`` housing in section. Returns as the shaft does."""
    mouth, face, radius, wall = 130.0, 325.0, 86.0, 112.0
    inside: list[Point] = [(mouth, radius + 4), (mouth + 4, radius)]
    if kind == "locating":
        inside += [*arc_points((face - 7, radius - 7), 7, 90, 0), (face, 58), (410, 58)]
    else:
        inside += [(face, radius), (face, radius + 6), (410, radius + 6)]
    if seat.paired:
        inside += [(410, 70), (462, 70)]
    end = inside[-1][0]
    for side in (view, view.at(flip_y=True)):
        side.polygon([*inside, (end, wall), (mouth, wall)], fill="light", hatch="/", width=_THICK)
        extension(side, (mouth, radius), (54, radius))
        if seat.paired:
            extension(side, (end, 70), (512, 70))
    # Each step in the bore shows beyond the cut as a line, out to its larger radius.
    for x in dict.fromkeys(x for x, _ in inside if x <= mouth + 4 or x >= face - 1e-6):
        y = max(y for at, y in inside if at == x)
        view.line((x, y), (x, -y), width=_THICK)
    view.centre_line((0, 0), (_RIGHT if seat.paired else end + 11, 0))
    diameter(view, 62, radius, seat.size.replace("/", "\n"), bold=True)
    datum(view, (62, -radius), "A")
    top = _form(view, seat.form, (96, radius), 138)
    if seat.form.roughness:
        roughness(view, (152, -radius), seat.form.roughness)
    if kind == "locating":
        _housing_shoulder(view, seat, face, radius)
    elif kind == "bolted":
        view.line((mouth, -wall), (mouth, -wall - 44), colour=NOTED, width=THIN)
        if runout := seat.form.shoulder_runout:
            frame(view, (mouth + 28, -wall - 30), "run-out", runout, seat.axis)
            pointer(view, (mouth + 28, -wall - 30), (mouth, -wall - 30))
    if seat.paired:
        _other_seat(view, seat.form, 503, 70, 138)
    _heading(
        view, top + 8, "Housing, bolting face at left" if kind == "bolted" else f"Housing, {kind}"
    )
    _note(view, -170 if kind == "bolted" else -154, seat.form)
    return top + 24, 174 if seat.form.parallelism or kind == "bolted" else 146


def _housing_shoulder(view: Canvas, seat: Seat, face: float, radius: float) -> None:
    if runout := seat.form.shoulder_runout:
        left = face - 24 - frame_width("run-out", runout, seat.axis)
        pointer(view, (face - 24, 66), (face, 66))
        frame(view, (left, 64), "run-out", runout, seat.axis)
    if seat.shoulder:
        diameter(view, 368, 58, f"{_size(seat.shoulder)}\nmax")
    if seat.fillet:
        pointer(view, (face - 36, -46), (face - 2, 2 - radius))
        view.label(
            (face - 48, -46), f"R{figure(seat.fillet)} max", "above", size=TEXT, colour=NOTED
        )


def draw_spacer(
    view: Canvas, spacers: SpacerTolerances, bore: Result | None
) -> tuple[float, float]:
    """A spacer in section, and in words what is asked of the pair and of the nut."""
    left, right = 30.0, 110.0
    for side in (view, view.at(flip_y=True)):
        side.rect((left, 26), (right, 42), fill="light", hatch="/", width=_THICK)
    for x in (left, right):
        view.line((x, 26), (x, -26), width=_THICK)
    view.centre_line((left - 12, 0), (right + 12, 0))
    extension(view, (left, -42), (left, -72))
    view.polygon([(left, -55), (left, -69), (left + 12, -62)], fill="ink", width=THIN)
    view.line((left + 12, -62), (left + 24, -62), width=THIN)
    view.rect((left + 24, -49), (left + 50, -75), fill="paper")
    view.label((left + 37, -62), "A", size=TEXT, bold=True)
    pointer(view, (right + 40, 34), (right, 34))
    frame(view, (right + 40, 34), "parallelism", spacers.parallelism, "A")
    lines = []
    if spacers.length_difference:
        lines.append(f"Inner and outer equal within {millimetres(spacers.length_difference)}")
    if spacers.hardness_min and spacers.hardness_max:
        lines.append(f"Harden to {spacers.hardness_min:g} to {spacers.hardness_max}")
    if bore:
        lines.append(f"Bore of the outer spacer {_size(bore)} max")
    if spacers.nut_runout:
        lines.append(f"Run-out of the nut's face {millimetres(spacers.nut_runout)} max")
    view.label((right + 40, 8), "\n".join(lines), "below right", size=TEXT, colour=NOTED, gap=0)
    _heading(view, 68, "Spacers")
    return 84, 80
