"""The tolerances of a bearing's rings, in its own class or another."""

from handbook_lib import Result
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Choice,
    Entered,
    Table,
)
from handbook_lib.catalogue.tables import cite, publications, table
from handbook_lib.methods import tolerances
from handbook_lib.result import headline_of

__all__ = ["CALCULATOR"]

_CLASSES = [row.text("precision") for row in table("standards", "precision_classes")]


def _answer(designation: Entered, precision: str | None, source: str | None) -> Answer:
    rings = tolerances.ring_tolerances(designation.set(), precision=precision, source=source)
    rows, runouts = [], {}
    for symbol in table("standards", "ring_symbols"):
        value = rings.values.get(symbol.text("quantity"))
        if value is None:
            continue
        label = f"{symbol.text('symbol').replace('_', '')}: {symbol.text('name')}"
        rows.append([label, value if isinstance(value, Result) else value.deviations])
        if isinstance(value, Result) and symbol.text("group") == "running":
            runouts[symbol.text("symbol")] = value
    chart = Chart("The limits of running accuracy.", x="Greatest run-out, µm", height=220)
    return Answer(
        f"{headline_of(rings)}: bore {rings.bore!r}, outside diameter {rings.outside_diameter!r}.",
        chart.bars(runouts, runouts.values()),
        Table(["Tolerance", "Limit"], rows, working=True),
        notes=[note for value in rings.values.values() for note in value.notes],
    )


CALCULATOR = Calculator(
    "ring-tolerances",
    "Ring tolerances",
    [
        BearingField("designation", "Bearing", "71810 CD/P4"),
        Choice(
            "precision", "Class", {"as in the designation": None} | {n: n for n in _CLASSES}
        ).of_the_bearing(),
        Choice(
            "source",
            "Table of",
            {"its own maker": None} | {cite(n): n for n in publications()},
        ).of_the_bearing(),
    ],
    _answer,
)
