"""The chip that a cutting edge takes."""

import math

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE, callout


def chip_drawing() -> Canvas:
    """A turning tool from above, with the section of its chip."""
    canvas = Canvas(
        "The chip in turning, seen from above. The cutting force F_c acts square to the page.",
        width=500,
        height=330,
    )
    depth, feed, angle = 120.0, 60.0, 55.0
    sine, cosine = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    lean = depth * cosine / sine
    work = [(-270, -62), (-270, depth), (-lean, depth), (0, 0), (160, 0), (160, -62)]
    canvas.polygon(work, fill="light")
    chip = [(-lean - feed, depth), (-lean, depth), (0, 0), (-feed, 0)]
    canvas.polygon(chip, fill="orange")
    canvas.polygon([(0, 0), (-1.4 * lean, 1.4 * depth), (30, 205), (112, 36)], fill="steel")
    canvas.label((-225, -36), "work", size=LARGE, bold=True)
    canvas.label((25, 150), "tool", size=LARGE, bold=True)
    canvas.line((75, depth), (150, depth), colour="grey", dash="dashed", width=0.8)
    canvas.arrow((140, 0), (140, depth), both=True, width=0.9)
    canvas.label((140, depth / 2), "depth\na_p", "right", size=LARGE)
    canvas.dimension((-feed, 0), (0, 0), "", offset=-16)
    canvas.label((-feed / 2, -18), "feed s_z", "below", size=LARGE)
    canvas.dimension((-lean, depth), (0, 0), "", offset=16)
    canvas.label((-lean / 2 + 14, depth / 2 + 12), "width b_c", "right", size=LARGE)
    x, y, thick = -0.68 * lean, 0.68 * depth, feed * sine
    canvas.arrow((x, y), (x - thick * sine, y - thick * cosine), both=True, width=0.9)
    canvas.label(
        (x - thick * sine - 14, y - thick * cosine + 8), "thickness h_c", "left", size=LARGE
    )
    canvas.line((-feed, 0), (-feed - 70, 0), colour="grey", dash="dashed", width=0.8)
    canvas.arc((-feed, 0), 34, 180 - angle, 180).label((-feed - 32, 18), "κ_r", "left", size=LARGE)
    callout(canvas, (-lean - 0.5 * feed, depth - 12), (-190, depth + 30), "chip")
    canvas.arrow((160, 180), (75, 180), colour="blue", width=2.2)
    return canvas.label((122, 183), "travel", "above", colour="blue", size=LARGE)
