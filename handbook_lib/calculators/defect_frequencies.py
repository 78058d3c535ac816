"""A bearing's defect frequencies, and which of them a measured peak fits."""

from handbook_lib._base.text import figure
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Choice,
    Entered,
    Number,
)
from handbook_lib.calculators.figures.vibration import line_chart
from handbook_lib.errors import number
from handbook_lib.methods.vibration import defect_frequencies, likely_sources
from handbook_lib.methods.vibration._sources import match_table

__all__ = ["CALCULATOR"]

_MORE = "Slip, pitch diameter and the ring that turns"


def _answer(
    designation: Entered,
    speed: float,
    peak: float | None,
    tolerance: float,
    ball_count: int | None,
    ball_diameter: float | None,
    pitch_diameter: float | None,
    rotating: str,
) -> Answer:
    s, speed = designation.set(), number("speed", speed, "r/min", above=0)
    if peak is None:
        found = defect_frequencies(
            s,
            speed,
            ball_count=ball_count,
            ball_diameter=ball_diameter,
            pitch_diameter=pitch_diameter,
            rotating=rotating,
        )
        outer, inner = (figure(rate / found.shaft) for rate in (found.outer, found.inner))
        headline = f"The balls pass the outer ring {outer} times a turn, and the inner {inner}."
        return Answer(headline, line_chart(found), found)
    fit = likely_sources(
        s,
        speed,
        peak,
        tolerance=tolerance,
        ball_count=ball_count,
        ball_diameter=ball_diameter,
        pitch_diameter=pitch_diameter,
        rotating=rotating,
    )
    found = fit.frequencies
    harmonics = min(max(2, round(peak / found.outer)), 4)
    chart = line_chart(found, (peak,), harmonics=harmonics)
    return Answer(repr(fit), chart, match_table(fit), found, notes=fit.notes)


CALCULATOR = Calculator(
    "defect-frequencies",
    "Defect frequencies, and the source of a peak",
    [
        BearingField("designation", "Bearing or set", "7014 CV"),
        Number("speed", "Speed", 6000, "r/min", slider=(500, 20_000, 100)),
        Number(
            "peak", "Measured peak", 928, "Hz", slider=(10, 4000, 1), blank="none"
        ).of_the_example(""),
        Number("tolerance", "Allowance for slip", 2, "%", slider=(0.3, 5, 0.1)).folded(_MORE),
        Number(
            "ball_count", "Balls in a row", None, blank="as published", integer=True
        ).of_the_bearing(),
        Number("ball_diameter", "Ball diameter", None, "mm", blank="as published").of_the_bearing(),
        Number("pitch_diameter", "Pitch diameter", None, "mm", blank="the mean diameter")
        .of_the_bearing()
        .folded(_MORE),
        Choice("rotating", "Ring that turns", ["inner", "outer"]).folded(_MORE),
    ],
    _answer,
)
