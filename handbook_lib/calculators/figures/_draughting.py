"""The signs of an engineering drawing: tolerance frames, datums and roughness. Units are pixels.

The signs are drawn as lines, because few fonts have those of ISO 1101.
"""

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.page import Point, text_width

TEXT = 15.0
ROW = 28.0  # the height of a frame
THIN = 0.8
NOTED = "blue"  # of all that is not the part itself


def millimetres(microns: float) -> str:
    """A tolerance as a frame holds it.

    >>> millimetres(2.5), millimetres(10), millimetres(3.9000001)
    ('0.0025', '0.01', '0.0039')
    """
    return f"{microns / 1000:.5f}".rstrip("0")


def _sign(view: Canvas, name: str) -> None:
    if name == "roundness":
        view.circle((0, 0), 8, colour=NOTED)
    elif name == "coaxiality":
        view.circle((0, 0), 9, colour=NOTED).circle((0, 0), 4.8, colour=NOTED)
    elif name == "run-out":
        view.arrow((-7, -8), (7, 9), colour=NOTED, width=1.2)
    else:
        # Two strokes at 60°. For cylindricity they are tangents to a circle between them.
        apart = 3.5 if name == "parallelism" else 6.35
        for x in (-apart, apart):
            view.line((x - 5.2, -9), (x + 5.2, 9), colour=NOTED)
        if name == "cylindricity":
            view.circle((0, 0), 5.5, colour=NOTED)


def _cells(name: str, microns: float, datum: str) -> list[tuple[str, float]]:
    value = "Ø" * (name == "coaxiality") + millimetres(microns)
    texts = [(text, max(ROW, text_width(text, TEXT) + 10)) for text in (value, datum) if text]
    return [("", ROW + 4), *texts]


def frame_width(name: str, microns: float, datum: str = "") -> float:
    """How long a frame is."""
    return sum(width for _, width in _cells(name, microns, datum))


def frame(canvas: Canvas, left: Point, name: str, microns: float, datum: str = "") -> None:
    """A tolerance frame of ISO 1101, given the middle of its left edge: sign, value, datum."""
    x, y = left
    for text, width in _cells(name, microns, datum):
        canvas.rect((x, y - ROW / 2), (x + width, y + ROW / 2), fill="paper", colour=NOTED)
        canvas.label((x + width / 2, y), text, size=TEXT, colour=NOTED)
        x += width
    _sign(canvas.at(left[0] + ROW / 2 + 2, y), name)


def pointer(canvas: Canvas, *points: Point) -> None:
    """A leader through the points, with an arrow at the last."""
    if len(points) > 2:
        canvas.line(*points[:-1], colour=NOTED, width=THIN)
    canvas.arrow(points[-2], points[-1], colour=NOTED, width=THIN)


def extension(canvas: Canvas, start: Point, end: Point) -> None:
    """A thin line that carries a surface out to where it is dimensioned."""
    canvas.line(start, end, colour=NOTED, width=THIN)


def datum(canvas: Canvas, foot: Point, letter: str) -> None:
    """A datum that hangs below ``foot``. In line with a diameter's dimension, it is the axis."""
    view = canvas.at(*foot)
    view.polygon([(-7, 0), (7, 0), (0, -12)], fill="ink", width=THIN)
    view.line((0, -12), (0, -22), width=THIN).rect((-13, -22), (13, -48), fill="paper")
    view.label((0, -35), letter, size=TEXT, bold=True)


def roughness(canvas: Canvas, tip: Point, microns: float) -> None:
    """The sign for a machined surface, standing on ``tip``."""
    view = canvas.at(*tip)
    view.line((7, 12), (-7, 12), (0, 0), (16, 28), (72, 28), colour=NOTED)
    view.label((17, 16), f"Ra {microns:g}", "right", size=TEXT, colour=NOTED, gap=2)


def diameter(canvas: Canvas, x: float, radius: float, text: str, *, bold: bool = False) -> None:
    """A diameter across the axis y = 0, its text in a break of the line above the axis."""
    lines = text.count("\n") + 1
    low, high = 5, 9 + 19 * lines
    pointer(canvas, (x, low), (x, -radius))
    pointer(canvas, (x, high), (x, radius))
    canvas.label((x, (low + high) / 2), text, size=TEXT, colour=NOTED, bold=bold)
