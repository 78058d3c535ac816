"""The seats of a bearing: diameters, fits, form, shoulders and spacers."""

from dataclasses import dataclass

from handbook_lib import Result
from handbook_lib._render.working import steps_html
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Choice,
    Entered,
    Missing,
    Number,
    Table,
    Text,
    attempt,
)
from handbook_lib.calculators.figures.seats import fit_ranges, seat_drawing
from handbook_lib.catalogue.tables import cite, publications, table
from handbook_lib.errors import InputError
from handbook_lib.methods import tolerances

__all__ = ["CALCULATOR"]

_MORE = "Other advice, or your own classes"
_ADVICE = {"its own maker": None} | {
    cite(name): name for name in publications() if table(name, "seats")
}


@dataclass(frozen=True)
class _Sources:
    """The working of the figures on the drawing, folded."""

    values: list[Result]

    def __repr__(self) -> str:
        return "\n".join(f"{value.name}: {value}" for value in self.values)

    def _repr_html_(self) -> str:
        summary = "<summary>Where the figures on the drawing come from</summary>"
        return f'<details class="hb-result">{summary}{steps_html(*self.values)}</details>'


def _answer(
    designation: Entered,
    position: str,
    source: str | None,
    heavy: bool | None,
    shaft: str,
    housing: str,
    temperature_difference: float,
    span: float,
) -> Answer:
    s = designation.set()
    found = []
    for field, where, typed in (("shaft", "shaft", shaft), ("housing", position, housing)):
        warmer = temperature_difference if field == "housing" else 0
        options = {"temperature_difference": warmer, "heavy": heavy, "source": source}
        try:
            found.append(
                attempt(f"{field} fit", tolerances.fit, s, where, typed or None, **options)
            )
        except InputError as error:
            error.argument = field if error.argument == "seat" else error.argument
            raise
    fits = [fit for fit in found if not isinstance(fit, Missing)]
    seats = {fit.position: fit.seat for fit in fits}
    drawing = seat_drawing(
        s,
        position,
        shaft=seats.get("shaft") if shaft else None,
        housing=seats.get(position) if housing else None,
        span=span,
        heavy=heavy,
        source=source,
    )
    rest = [
        attempt("form of the shaft", tolerances.seat_form, s, "shaft", span=span, source=source),
        attempt(
            "form of the housing", tolerances.seat_form, s, "housing", span=span, source=source
        ),
        attempt("spacer tolerances", tolerances.spacer_tolerances, s, source=source),
        attempt("abutments", tolerances.abutments, s),
    ]
    drawn = [value for item in rest if item for value in vars(item).values() if value]
    summary = Table(
        ["Interference", *(f"{fit.position.capitalize()} seat" for fit in fits)],
        [
            [end.capitalize(), *(getattr(fit, end) for fit in fits)]
            for end in ("tightest", "mean", "loosest")
        ],
        working=True,
    )
    nothing = f"The fits of {s.bearing.designation} cannot be worked out. The reason is below."
    return Answer(
        " ".join(f"{fit!r}." for fit in fits) or nothing,
        fit_ranges(fits) if fits else None,
        drawing,
        _Sources(drawn) if drawn else None,
        summary if fits else None,
        [item for item in (*found, *rest) if isinstance(item, Missing)],
        notes=[note for value in drawn for note in value.notes],
    )


CALCULATOR = Calculator(
    "seats",
    "Seats, fits and the seat drawing",
    [
        BearingField("designation", "Bearing or set", "7014 CV DB J84"),
        Choice("position", "Housing", ["locating", "floating"]),
        Choice("source", "Follow the advice of", _ADVICE).of_the_bearing().folded(_MORE),
        Choice(
            "heavy",
            "Duty",
            {"as usual for the range": None, "light or medium": False, "heavy or high speed": True},
            hint="SNR alone tells them apart.",
        ).folded(_MORE),
        Text("shaft", "Your shaft class", hint="Such as js4. Empty takes the recommended seat.")
        .of_the_bearing()
        .folded(_MORE),
        Text("housing", "Your housing class", hint="Such as H5.").of_the_bearing().folded(_MORE),
        Number("temperature_difference", "Outer ring warmer by", 0, "°C", slider=(0, 20, 1)),
        Number("span", "Span, front to rear", 300, "mm", slider=(50, 1000, 10)),
    ],
    _answer,
)
