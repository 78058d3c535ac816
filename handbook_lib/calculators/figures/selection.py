"""The loads that a selection starts from."""

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE
from handbook_lib.calculators.figures._sets import draw_set
from handbook_lib.catalogue.lookup import lookup

__all__ = ["lever"]

_OVERHANG, _SPAN, _CUT = 120.0, 240.0, 52.0  # mm; the last is the length of the force's arrow


def forces() -> list[tuple[float, float]]:
    """The place and the upward size of each force on the shaft: the cut, the front, the rear."""
    ratio = _OVERHANG / _SPAN
    return [(-_OVERHANG, -_CUT), (0, _CUT * (1 + ratio)), (_SPAN, -_CUT * ratio)]


def lever() -> Canvas:
    """A spindle as a lever on its two sets, with the forces on its shaft to one scale."""
    canvas = Canvas(
        "The forces on a shaft, to one scale. Here the overhang is half the span, so the front "
        "set carries one and a half times the cutting force.",
        scale=1.32,
    )
    half = [(-128, 9), (-78, 9), (-72, 22), (-52, 22), (-52, 42), (-20, 42), (-20, 35)]
    half += [(224, 35), (224, 30), (275, 30)]
    canvas.polygon([*half, *((x, -y) for x, y in half[::-1])], fill="light")
    canvas.centre_line((-136, 0), (283, 0))
    draw_set(canvas, lookup("7014 HV DB J74"), -20, load_line="short")
    draw_set(canvas, lookup("71912 CV DB J74"), _SPAN - 13, load_line="short")
    names = "cutting force\nF_c", "front set\nF_c (1 + a/b)", "rear set\nF_c a/b"
    for (x, size), start, name in zip(forces(), (-10, -57, -45), names, strict=True):
        near, far, colour = (x, start), (x, start - abs(size)), "orange" if x < 0 else "blue"
        canvas.arrow(*((far, near) if size > 0 else (near, far)), colour=colour, width=2.6)
        canvas.label(far, name, "below", colour=colour, size=LARGE)
    for left, right, name in ((-_OVERHANG, 0, "overhang a"), (0, _SPAN, "span b")):
        canvas.dimension((left, 58), (right, 58), "", offset=14)
        canvas.label(((left + right) / 2, 69), name, "above", size=LARGE)
    return canvas.line((-_OVERHANG, 12), (-_OVERHANG, 60), width=0.7)
