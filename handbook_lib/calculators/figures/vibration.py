"""The kinematics of a bearing, and the lines that it puts in a spectrum."""

import math

from handbook_lib._render.svg import Canvas, Chart
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.methods.vibration import DefectFrequencies

__all__ = ["impacts_chart", "kinematics_drawing", "line_chart"]

_COLOURS = {
    "outer ring": "blue",
    "inner ring": "orange",
    "ball": "green",
    "cage": "purple",
    "shaft": "grey",
}


def kinematics_drawing() -> Canvas:
    """A bearing seen along its axis, with the speeds of one ball's top, centre and foot."""
    title = (
        "A ball stands still where it touches the outer ring and keeps pace with the inner ring "
        "where it touches that. Its centre, and so the cage, moves at half that speed."
    )
    canvas, ball = Canvas(title, scale=135), 0.22
    canvas.circle((0, 0), 1.42, fill="steel").circle((0, 0), 1 + ball, fill="paper")
    canvas.circle((0, 0), 1 - ball, fill="steel").circle((0, 0), 0.58, fill="light")
    canvas.circle((0, 0), 1, colour="gold", width=5)
    for centre in map(_round, range(90, 450, 60)):
        canvas.circle(centre, ball, fill="light")
    canvas.arc((0, 0), 0.4, 150, 30, arrow=True, width=1.8).label((0, 0), "shaft", size=LARGE)
    canvas.line((0, 1 + ball), (0, 1 - ball), colour="red", width=1)
    canvas.line((0, 1 + ball), (0.64, 1 - ball), colour="red", width=1, dash="dashed")
    canvas.arrow((0, 1 - ball), (0.64, 1 - ball), colour="red", width=2.4)
    canvas.arrow((0, 1), (0.32, 1), colour="red", width=2.4)
    callout(canvas, (0, 1 + ball), (-0.4, 1.55), "at rest", "red")
    callout(canvas, (0.32, 1), (0.75, 1.5), "half speed", "red")
    callout(canvas, (0.64, 1 - ball), (1.15, 1.12), "full speed of the\ninner raceway", "red")
    callout(canvas, _round(120), (-1.1, 1.2), "cage")
    callout(canvas, _round(150), (-1.4, 0.75), "ball")
    for turn, radius, to, words, colour in (
        (-60, 1 + ball, (1.05, -1.35), "a flaw in the outer\nring stands still", "blue"),
        (-120, 1 - ball, (-0.9, -1.42), "a flaw in the inner\nring goes round", "orange"),
    ):
        canvas.dot(_round(turn, radius), colour=colour, size=6)
        callout(canvas, _round(turn, radius), to, words, colour)
    return canvas


def _round(degrees: float, radius: float = 1) -> tuple[float, float]:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees))


def impacts_chart(found: DefectFrequencies) -> Canvas:
    """The knocks of a flaw on each ring over two turns of the shaft, under a radial load."""
    title = (
        "Under a steady radial load a flaw on the outer ring knocks evenly. One on the inner ring "
        "passes in and out of the loaded side, and so its knocks swell and fade."
    )
    canvas = Canvas(title, width=480, height=240)
    for level, rate, part in ((0.42, found.outer, "outer ring"), (0.0, found.inner, "inner ring")):
        colour, order = _COLOURS[part], rate / found.shaft
        canvas.line((0, level), (2, level), colour="grey", width=0.8)
        canvas.label((0, level + 0.12), part, "left", colour=colour, gap=10, size=LARGE)
        for count in range(math.floor(2 * order) + 1):
            turn = count / order
            height = 0.22 if level else 0.17 + 0.12 * math.cos(2 * math.pi * turn)
            canvas.line((turn, level), (turn, level + height), colour=colour, width=2)
    step = found.shaft / found.outer
    canvas.dimension((4 * step, 0.64), (5 * step, 0.64), "from ball to ball", offset=10)
    return canvas.dimension((0, 0), (1, 0), "one turn of the shaft", offset=-14)


def line_chart(
    found: DefectFrequencies, peaks: tuple[float, ...] = (), *, harmonics: int = 2, title: str = ""
) -> Chart:
    """Where each part's lines lie, with measured ``peaks``. The heights only tell them apart."""
    chart = Chart(
        title or "Where each part's lines lie. Heights only tell harmonics from sidebands.",
        x="Frequency, Hz",
        y="Height, schematic",
        x_range=(0, None),
        y_range=(0, 1.15),
        height=270,
    )
    lines = found.lines(harmonics=harmonics)
    for part, colour in _COLOURS.items():
        xs: list[float | None] = []
        ys: list[float | None] = []
        for line in (line for line in lines if line.part == part):
            height = {"ball": 0.35 if line.harmonic % 2 else 0.7, "shaft": 0.5, "cage": 0.35}.get(
                part, 1.0
            )
            xs += [line.frequency, line.frequency, None]
            ys += [0, height * 0.45 ** abs(line.sideband), None]
        chart.line(xs, ys, part, colour=colour, width=1.8)
    for index, peak in enumerate(peaks):
        chart.vline(peak, "" if index else "measured", colour="red")
    return chart
