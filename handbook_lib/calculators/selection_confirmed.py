"""The sets that meet a job when they run, mounted and warm, in the ball model."""

from typing import Any

from handbook_lib.calculators._selection_form import SPINDLES, fields, leaders, search
from handbook_lib.calculators.declare import Answer, Calculator, Heading
from handbook_lib.calculators.figures.limits import limits_used
from handbook_lib.design.selection._candidates import UNCONFIRMED
from handbook_lib.design.selection._search import USUALLY_CONFIRMED

__all__ = ["CALCULATOR"]

_NONE = "Nothing is confirmed, so do not order from this list."
_LOOSE = (
    "The assumed fit only just holds the inner ring when cold, and lets go while the ring is "
    "warmer than the shaft. A tighter fit adds preload: try yours in the spindle designer."
)


def _answer(**entries: Any) -> Answer:
    found, verdict, cycle = search(USUALLY_CONFIRMED, **entries)
    if not (found or found.near_misses):
        return Answer(verdict, cycle, notes=found.notes)
    sure = sum(candidate.confirmed for candidate in found)
    first = (found or found.near_misses)[0]
    running = first.running
    answer = Answer(
        f"{_NONE} {verdict}" if found and not sure else verdict,
        leaders(found, sure or 5),
        Heading(f"{first.designation}: {first.set.description}"),
        limits_used(first.checks),
        first.checks,
        [running.preload, running.temperature] if running else None,
        found.dropped_table(3) if found.dropped else None,
        cycle,
        notes=[n for n in found.notes if not (sure and n == UNCONFIRMED)],
    )
    # The form has no entry for the fit, so the model's advice to raise it is given once, as such.
    answer.notes = tuple(
        dict.fromkeys(_LOOSE if "loose on the shaft" in note else note for note in answer.notes)
    )
    return answer


CALCULATOR = Calculator(
    "selection-confirmed",
    "Select a bearing set: confirmed in the ball model",
    fields(SPINDLES, sliders=False),
    _answer,
    needs_numpy=True,
)
