"""The end of a ball screw and the small parts round it, in mm. The drive is on the left."""

from handbook_lib._render.svg import Canvas
from handbook_lib._render.svg.canvas import arc_points
from handbook_lib._render.svg.page import Point

# A screw is about a third thicker than its journal: 16 mm on 12, and 40 on 30.
_SCREW = 4 / 3


def nut_size(journal: float) -> tuple[float, float]:
    """The width and the outer radius of a usual lock nut, for a journal of this radius."""
    return 5.3 + 0.45 * journal, 3.3 + 1.28 * journal


def screw_end(
    canvas: Canvas, journal: float, seat: Point, ends: Point, *, lower: bool = False
) -> None:
    """Half of the screw between ``ends``, and a lock nut that clamps the ``seat``.

    On a mirrored canvas, ``lower`` lets the thread go on from that of the upper half.
    """
    (nut, shoulder), (left, right) = seat, ends
    width, rim = nut_size(journal)
    crest, stub, thread = _SCREW * journal, 0.8 * journal, nut - width - 0.2 * journal
    groove, lead = 0.15 * crest, 0.52 * crest
    first = shoulder + 0.6 * crest
    count = int((right - first - groove) / lead) + 1
    turns = [first + lead * (turn - lower / 2) for turn in range(count)]
    outline: list[Point] = [(left, 0), (left, stub), (thread, stub), (thread, journal)]
    outline += [(shoulder, journal), (shoulder, crest)]
    for x in turns:
        outline += [*arc_points((x, crest), groove, 180, 360)[::3], (x + groove, crest)]
    outline += [(right, crest), (right, 0)]
    canvas.polygon(outline, fill="light", colour="none").line(*outline)
    for x in turns:
        for edge in (x - groove, x + groove):
            canvas.line(
                (edge, crest), (edge + lead / (4 if lower else -4), 0), colour="grey", width=0.7
            )
    face = 1.67 + 1.22 * journal
    body = [(nut - width, journal), (nut - width, rim), (nut - 1, rim), (nut - 1, face)]
    canvas.polygon([*body, (nut, face), (nut, journal)], fill="orange")
    teeth = round((nut - thread) / (0.05 * journal))
    step = (nut - thread) / teeth
    zigzag = ((thread + step * i, journal * (1 - 0.07 * (i % 2))) for i in range(teeth + 1))
    canvas.line(*zigzag, width=0.8)
    middle, half = nut - 0.55 * width, 0.17 * width
    canvas.rect((middle - half, journal), (middle + half, journal + half), fill="gold", width=0.8)
    canvas.rect((middle - half, journal + half), (middle + half, rim), fill="steel", width=0.8)


def bolt(canvas: Canvas, radius: float, size: float, head: float, tip: float) -> None:
    """A cap screw along the axis, with the underside of its head at x = ``head``."""
    canvas.rect((head, radius - size / 2), (tip, radius + size / 2), fill="paper")
    canvas.rect((head - size, radius - 0.8 * size), (head, radius + 0.8 * size), fill="paper")
    for side in (-0.38 * size, 0.38 * size):
        canvas.line((tip - 1.5 * size, radius + side), (tip, radius + side), width=0.6)


def part(canvas: Canvas, *outline: Point, hatch: str = "/", fill: str = "paper") -> None:
    """A part that the section cuts."""
    canvas.polygon(outline, fill=fill, hatch=hatch)
