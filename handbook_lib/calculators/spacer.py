"""Which spacer to grind, and by how much, to reach another preload."""

from handbook_lib._base.text import caveats
from handbook_lib.calculators._bench.entries import amount
from handbook_lib.calculators._bench.job import grind_advice
from handbook_lib.calculators._bench.sections import grind
from handbook_lib.calculators._fields import Field
from handbook_lib.calculators._offers import classes
from handbook_lib.calculators._set_fields import chosen_set, set_fields
from handbook_lib.calculators.declare import (
    Answer,
    Calculator,
    Chart,
    Choice,
    Entered,
    Number,
    Table,
)
from handbook_lib.calculators.figures.spacers import spacer_to_grind
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.methods.preload import built_in, spacer_change
from handbook_lib.result import headline_of

__all__ = ["CALCULATOR"]

_CLASSES = ("light", "medium", "heavy")
_METHODS = {
    "skf": "SKF's table",
    "snfa": "SNFA's formula",
    "snr": "SNR's constant",
    "stiffness": "from the stiffness table",
}


def _method_field() -> Field:
    field = Choice("method", "Method", ["the maker's own", *_METHODS])
    field.captions = _METHODS
    return field.of_the_bearing()


def _to_each_class(s: BearingSet, method: str | None) -> Answer:
    """The answer until a preload is asked for."""
    now = spacer_change(s, float(built_in(s)), method=method).initial
    changes = {
        f"{level} ({name})": spacer_change(s, name, method=method)
        for name, (level, _, _) in classes(s).items()
        if name != s.preload_class
    }
    lines = [grind(name, change) for name, change in changes.items()]
    rows = [[line.label, amount(changes[line.label].target), line.text] for line in lines]
    return Answer(
        f"{s.designation} has {now}. Enter the preload that you want.",
        Table(["To reach", "Preload", "Grind"], rows) if rows else None,
        list(dict.fromkeys(text for line in lines for text in line.cautions)),
        now,
    )


def _answer(
    designation: Entered,
    arrangement: str,
    preload: str,
    wanted: str,
    target: float | None,
    method: str,
) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    chosen = None if method == "the maker's own" else method
    goal = wanted if wanted in _CLASSES else target
    if goal is None:
        return _to_each_class(s, chosen)
    change = spacer_change(s, goal, method=chosen)
    chart = Chart(
        "Every micrometre counts: the grind against the preload that it gives",
        x="Preload after grinding, N",
        y="Reduction of the spacer, µm",
        x_range=(0, None),
        y_range=(0, None),
    )
    low, high = sorted((change.initial, change.target))
    for end in (low / 3, 1.5 * high):
        ring = spacer_change(s, end, method=chosen).ring
        loads = [change.initial + (end - change.initial) * step / 8 for step in range(9)]
        grinds = [spacer_change(s, load, method=chosen).reduction for load in loads]
        chart.line(loads, grinds, f"off the {ring} spacer")
    chart.point(change.target, change.reduction, amount(change.reduction), colour="red")
    drawing = spacer_to_grind(s, change.ring)
    # The notes stand below the chart and the drawing, two screens down on a phone.
    warned = change.reduction > 0 and bool(caveats(change.reduction.notes))
    advice = grind_advice(change) or "Read the notes below before you grind." * warned
    headline = f"{headline_of(change)} {advice}".strip()
    return Answer(headline, chart, drawing, change.reduction, change.initial, change.target)


CALCULATOR = Calculator(
    "spacer",
    "Spacer grinding",
    [
        *set_fields("7014 HV DB J84"),
        Choice(
            "wanted", "Preload wanted", ["the force given", *_CLASSES], "the force given"
        ).of_the_bearing(),
        Number(
            "target", "Force wanted", 420, "N", slider=(50, 3000), blank="any class"
        ).of_the_bearing(""),
        _method_field(),
    ],
    _answer,
)
