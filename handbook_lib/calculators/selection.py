"""The sets of all makers that meet a job, by the quick screen."""

from dataclasses import dataclass
from html import escape
from typing import Any
from urllib.parse import urlencode

from handbook_lib.calculators._selection_form import SPINDLES, Use, fields, leaders, search
from handbook_lib.calculators.declare import Answer, Calculator, Choice, Heading, Number

__all__ = ["CALCULATOR"]

_NOT_CONFIRMED = "Do not order from this list: confirm the job in the ball model first."


@dataclass(frozen=True, repr=False)
class _Onward:
    """A link that enters the job in both forms. Widgets and print hide it, as they do offers."""

    typed: dict[str, str]
    cycle: bool

    def _repr_html_(self) -> str:
        forms = "selection", "selection-confirmed"
        query = {f"{form}.{name}": text for form in forms for name, text in self.typed.items()}
        return (
            f'<div class="hb-offers"><p><a href="?{escape(urlencode(query))}#{forms[1]}-form">'
            "<b>Confirm this job in the ball model</b></a>"
            f"{', and load the duty cycle file there again' * self.cycle}.</p></div>"
        )


def _onward(values: dict[str, Any]) -> _Onward | None:
    """None for the example, which the second form holds already."""
    typed = {}
    for field in CALCULATOR.fields:
        value = values[field.name]
        if isinstance(field, Choice):
            typed[field.name] = next(k for k, option in field.options.items() if option == value)
        elif isinstance(field, Number):
            typed[field.name] = "" if value is None else f"{value:.10g}"
    if typed.items() <= CALCULATOR.defaults.items():
        return None
    return _Onward(typed, values["cycle"] is not None)


def _answer(use: Use, **entries: Any) -> Answer:
    found, verdict, cycle = search(0, use=use, **entries)
    if not (found or found.near_misses):
        return Answer(verdict, cycle, notes=found.notes)
    first = (found or found.near_misses)[0]
    screened = bool(found) and use[0] == "spindle"
    return Answer(
        f"{verdict} {_NOT_CONFIRMED}" if screened else verdict,
        _onward({"use": use, **entries}) if screened else None,
        found.chart(),
        leaders(found, 5),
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
