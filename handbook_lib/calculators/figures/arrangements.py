"""The three ways to mount two bearings, each in its seats."""

from handbook_lib._base.text import quantity
from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE, callout
from handbook_lib.calculators.figures._section import LOAD_LINE
from handbook_lib.calculators.figures._sets import draw_set
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.errors import choice

_CAPTIONS = {
    "<>": "Back-to-back. The thick faces of the outer rings meet, and the lock nut closes the gap "
    "between the inner rings. The load lines make an O.",
    "><": "Face-to-face. The thin faces of the outer rings look at each other, and the end cap "
    "closes the gap between them. The load lines cross in an X.",
    "<<": "Tandem. Both bearings face one way and share the axial load, which passes from the "
    "shaft's shoulder to the housing's. Clamping gives them no preload.",
}
# The upper halves, in mm, about a pair of 70 × 110 × 20 mm that starts at x = 0.
_SHAFT = [(-26, 40.5), (0, 40.5), (0, 35), (66, 35)]
_HOUSING = [(-7, 55), (40, 55), (40, 49.5), (66, 49.5), (66, 64), (-7, 64)]
_END_CAP = [(-20, 42.5), (-8, 42.5), (-8, 50), (0, 50), (0, 55), (-8, 55), (-8, 64), (-20, 64)]
_NUT = [(40, 35), (58, 35), (58, 45.5), (44, 45.5), (44, 40.5), (40, 40.5)]


def _seats(canvas: Canvas, symbols: str) -> None:
    """The clamp that makes the preload is orange."""
    shaft = [*_SHAFT, *((x, -y) for x, y in reversed(_SHAFT))]
    canvas.polygon(shaft, fill="blue", width=1)
    for lower in (False, True):
        half = canvas.at(flip_y=lower)
        half.polygon(_HOUSING, fill="light", hatch="/", width=1)
        half.polygon(_END_CAP, fill="orange" if symbols == "><" else "purple", width=1)
        half.polygon(_NUT, fill="orange" if symbols == "<>" else "purple", width=1)
    callout(canvas, (-16, 58), (-29, 58), "end cap")
    callout(canvas, (-1, 38), (-29, 31), "shoulder")
    callout(canvas, (58, 58), (69, 58), "housing")
    callout(canvas, (53, 41), (69, 41), "lock nut")
    callout(canvas, (58, 22), (69, 22), "shaft")


def mounted_pair(symbols: str) -> Canvas:
    """Two 7014 at 25° as ``<>``, ``><`` or ``<<``, with their clamps and load centres."""
    symbols = choice("symbols", symbols, _CAPTIONS)
    canvas = Canvas(_CAPTIONS[symbols], scale=4.1)
    _seats(canvas, symbols)
    placed = draw_set(canvas, lookup("7014 HV", arrangement=symbols))
    canvas.centre_line((-29, 0), (69, 0))
    first, last = sorted(item.load_centre for item in placed)
    for centre in (first, last):
        canvas.dot(centre, colour=LOAD_LINE, size=5)
    callout(canvas, first, (-29, -12), "load\ncentre", LOAD_LINE)
    (x, y), (foot, _) = placed[1].ball, placed[1].load_centre
    callout(canvas, ((2 * x + foot) / 3, -2 * y / 3), (69, -22), "load line", LOAD_LINE)
    if symbols == "<<":
        canvas.arrow((26, 0), (60, 0), colour="ink", width=3)
        return canvas.label((43, 0), "axial load", "above", size=LARGE, gap=8)
    spread = quantity(round(last[0] - first[0]), "mm")
    canvas.arrow(first, last, both=True, width=1.2)
    canvas.label((20, 0), spread, "above", size=LARGE, gap=3)
    start, end, level = (57, 41, 38) if symbols == "<>" else (-17, -1, 52.5)
    for side in (-1, 1):
        canvas.arrow((start, side * level), (end, side * level), width=2.4)
    return canvas
