"""The ways in which a spindle's shaft vibrates."""

import math

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE

_FRONT, _REAR, _LENGTH = 110, 370, 410


def _bending(view: Canvas) -> None:
    xs = [_LENGTH * step / 24 for step in range(25)]
    bow = [(x, 30 * math.sin(math.pi * (x - _FRONT) / (_REAR - _FRONT))) for x in xs]
    # Beyond the bearings nothing bends the shaft much, so it runs on straight.
    slope = 30 * math.pi / (_REAR - _FRONT)
    shape = [(x, y if _FRONT < x < _REAR else slope * min(x - _FRONT, _REAR - x)) for x, y in bow]
    view.centre_line((-12, 0), (_LENGTH + 12, 0))
    view.line(*((x, -y) for x, y in shape), colour="grey", width=2, dash="dashed")
    view.line(*shape, colour="blue", width=5)
    for x, name in ((_FRONT, "front set"), (_REAR, "rear set")):
        view.polygon([(x, -3), (x - 11, -24), (x + 11, -24)], fill="steel")
        view.label((x, -24), name, "below", size=LARGE)
    view.arrow((-24, -38), (-24, 38), both=True, colour="orange", width=2.2)


def _axial(view: Canvas) -> None:
    view.rect((0, -12), (_LENGTH, 12), fill="steel").centre_line((-6, 0), (_LENGTH + 12, 0))
    view.rect((205, -28), (295, 28), fill="light").label((250, 0), "rotor", size=LARGE)
    view.rect((62, 12), (76, 36), fill="steel").spring((76, 27), (146, 27), coils=4, colour="blue")
    view.rect((146, 17), (158, 42), hatch="/")
    view.label((_FRONT, -12), "locating set", "below", size=LARGE)
    for x in (_REAR - 10, _REAR + 10):
        view.circle((x, 19), 7, fill="light")
    view.rect((_REAR - 24, 26), (_REAR + 24, 37), hatch="/")
    view.label((_REAR, -12), "sliding set", "below", size=LARGE)
    view.arrow((-62, 0), (-10, 0), both=True, colour="orange", width=2.2)


def modes_drawing() -> Canvas:
    """The first bending mode over the axial mode."""
    canvas = Canvas(
        "Two ways to vibrate. In a bending mode the shaft bows between its sets. In the axial mode "
        "it bounces as a whole on the locating set.",
        scale=1.08,
    )
    for level, draw, name in ((150, _bending, "Bending mode"), (0, _axial, "Axial mode")):
        draw(canvas.at(0, level))
        canvas.label((_LENGTH / 2 + 20, level + 40), name, "above", size=LARGE, bold=True)
    return canvas


def whirl_drawing() -> Canvas:
    """Forward and backward whirl, seen from the nose."""
    canvas = Canvas(
        "Seen from the nose, the bent shaft circles the axis: with its own turning, or against it.",
        scale=1.1,
    )
    for x, way, words in ((0, 1, "Forward whirl"), (255, -1, "Backward whirl")):
        end = canvas.at(x, 0)
        end.circle((0, 0), 62, colour="grey", dash="dashed").dot((0, 0))
        end.circle((62, 0), 32, fill="steel").label((0, -3), "axis", "below", size=LARGE)
        end.label((15, -68), words, "below", size=LARGE, bold=True)
        end.arc((0, 0), 62, 140 - 45 * way, 140 + 45 * way, arrow=True, colour="orange", width=2.4)
        end.arc((62, 0), 19, 0, 260, arrow=True, colour="blue", width=2.4)
        end.label((-44, 48), "whirl", "above left", colour="orange", size=LARGE)
        end.label((86, 34), "turning", "above", colour="blue", size=LARGE)
    return canvas
