"""The sets of all makers that meet a job, by the quick screen."""

from typing import Any

from handbook_lib.calculators._selection_form import SPINDLES, Use, fields, search
from handbook_lib.calculators.declare import Answer, Calculator, Heading

__all__ = ["CALCULATOR"]

_NOT_CONFIRMED = "Do not order from this list: confirm the job in the ball model first."


def _answer(use: Use, **entries: Any) -> Answer:
    found, verdict, cycle = search(0, use=use, **entries)
    if not (found or found.near_misses):
        return Answer(verdict, cycle, notes=found.notes)
    first = (found or found.near_misses)[0]
    return Answer(
        f"{verdict} {_NOT_CONFIRMED}" if found and use[0] == "spindle" else verdict,
        found.chart(),
        found.table(5),
        Heading(f"{first.designation}: {first.set.description}"),
        first.checks,
        cycle,
        notes=found.notes,
    )


CALCULATOR = Calculator(
    "selection",
    "Select a bearing set: the quick screen",
    fields({**SPINDLES, "screw support": ("screw", None)}, sliders=True),
    _answer,
)
