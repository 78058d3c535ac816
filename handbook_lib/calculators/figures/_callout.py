"""Labels that are large enough to be read when a phone shrinks a drawing."""

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.page import Point

LARGE = 16.0


def callout(canvas: Canvas, point: Point, to: Point, text: str, colour: str = "ink") -> None:
    """Name the part at ``point``, with the text beyond ``to``."""
    across, up = to[0] - point[0], to[1] - point[1]
    side = "right" if across > 0 else "left"
    if abs(across) < 0.3 * abs(up):
        side = "above" if up > 0 else "below"
    canvas.line(point, to, colour=colour, width=0.8).dot(point, colour=colour, size=2.4)
    canvas.label(to, text, side, colour=colour, size=LARGE, gap=4)
