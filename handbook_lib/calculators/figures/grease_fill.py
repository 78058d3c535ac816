"""Where the grease lies in a spindle bearing, as filled and after running in."""

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._profile import profile
from handbook_lib.calculators.figures._section import draw_bearing
from handbook_lib.catalogue.lookup import lookup

__all__ = ["grease_drawing"]

_GREASE = "orange"


def _fresh(view: Canvas) -> None:
    """Beads from a syringe, against the ball and on the inner raceway."""
    for side in (-1, 1):
        view.circle((side * 4.9, -2.4), 2.75, fill=_GREASE, colour=_GREASE)
    view.circle((-3.9, 3.7), 2.1, fill=_GREASE, colour=_GREASE)


def _settled(view: Canvas) -> None:
    """Ridges that are flung against the outer ring and the bore of the cage, clear of the ball."""
    view.circle((-7.35, 5.4), 2.6, fill=_GREASE, colour=_GREASE)
    view.circle((7.8, 4.1), 2.1, fill=_GREASE, colour=_GREASE)
    for side in (-1, 1):
        view.polygon(
            [(side * (6.9 + x), y) for x, y in arc_points((0, -0.3), 1.2, 180, 360)],
            fill=_GREASE,
            colour=_GREASE,
        )


def grease_drawing() -> Canvas:
    """A 7014 with grease over 30 % of the area of its free space, before and after running in."""
    bearing = lookup("7014 CV").bearing
    row = profile(bearing)
    canvas = Canvas(
        "A bearing with its full fill of grease (orange): 30 % of the free space, drawn true to "
        "area. Running in loses none of it, but moves it out of the balls' way.",
        scale=12.5,
    )
    before, after = (canvas.at(x + row.width / 2, row.pitch) for x in (0, 23))
    _fresh(before)
    _settled(after)
    for x in (0, 23):
        draw_bearing(canvas, bearing, x, load_line="none", hatch=False)
    for start in (52, 232):
        after.arc((0, 0), row.ball, start, start + 46, colour=_GREASE, width=4)
    callout(before, (-6.3, -2.6), (-5.5, -11), "grease in the path\nof the balls")
    callout(before, (8.6, 0.5), (7, 11), "free space")
    callout(after, (-7.6, 4.8), (-7, 11), "store")
    callout(after, (1.4, 5.4), (2.4, 11), "oil film")
    callout(after, (6.7, -0.9), (5.5, -11), "store under\nthe cage")
    for view, heading in ((before, "As filled: churning, hot"), (after, "Run in: cool")):
        view.label((0, 13.5), heading, "above", bold=True, size=LARGE)
    return canvas
