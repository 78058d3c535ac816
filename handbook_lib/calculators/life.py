"""The fatigue life and static safety of a set, under one load or over a duty cycle."""

from collections.abc import Callable

from handbook_lib.calculators._set_fields import chosen_set, set_fields
from handbook_lib.calculators.declare import (
    Answer,
    Calculator,
    Chart,
    Choice,
    Entered,
    Missing,
    Number,
    Text,
    Upload,
    UploadedFile,
    attempt,
)
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.tables import table
from handbook_lib.design.duty_cycle._reader import _from_bytes, as_understood
from handbook_lib.errors import InputError
from handbook_lib.methods import life, speeds
from handbook_lib.result import Result

__all__ = ["CALCULATOR"]

_METHODS = {"the maker's own": None, "SKF": "skf", "SNFA": "snfa", "SNR as printed": "snr"}
_DECIMALS = {"detect": None, "point": ".", "comma": ","}
_SCALES = (0.5, 0.6, 0.7, 0.85, 1, 1.2, 1.4, 1.7, 2)
_FILE_INSTEAD = (
    "The file takes the place of the loads and speed above. This is the basic rating life, at 90 % "
    "reliability: κ, cleanliness and reliability are not applied."
)
_DENTS = ", and fails on static safety"
_MODIFIED = "Allow for lubricant, dirt and reliability"
_CYCLE = "Have a duty cycle? Load its spreadsheet"
_LONG_CYCLE = 500  # steps; beyond this the chart has three points, to keep the answer quick


def _chart(found: Result, scaled: Callable[[float], float], scales: tuple[float, ...]) -> Chart:
    def life_at(scale: float) -> float | None:
        try:
            return found if scale == 1 else scaled(scale)
        except InputError:  # a heavier reverse load than the springs hold
            return None

    chart = Chart(
        "Life as all loads are scaled", x="Load, % of yours", y="Rating life, h", log_y=True
    )
    chart.line([100 * scale for scale in scales], map(life_at, scales))
    return chart.point(100, found, str(found), colour="red")


def _over_cycle(
    s: BearingSet, method: str | None, cycle: UploadedFile, sheet: str, decimal: str | None
) -> Answer:
    steps = _from_bytes(cycle.data, name=cycle.name, sheet=sheet.strip() or None, decimal=decimal)
    found = life.duty_cycle_life(s, steps, method=method)

    def scaled(scale: float) -> float:
        heavier = ((t.share, t.speed, scale * t.radial, scale * t.axial) for t in steps)
        return life.duty_cycle_life(s, heavier, method=method)

    return Answer(
        f"{s.designation} lasts {found} over the {len(steps)} steps of {cycle.name}. "
        f"{steps.assumed}".rstrip(),
        _chart(found, scaled, _SCALES if len(steps) <= _LONG_CYCLE else (0.5, 1, 2)),
        found,
        as_understood(steps, "The file as it was understood", 12),
        notes=[_FILE_INSTEAD, *steps.notes],
    )


def _answer(
    designation: Entered,
    arrangement: str,
    preload: str,
    radial: float,
    axial: float,
    speed: float,
    method: str | None,
    viscosity_ratio: float | None,
    cleanliness: str,
    reliability: float,
    cycle: UploadedFile | None,
    sheet: str,
    decimal: str | None,
) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    if cycle is not None:
        return _over_cycle(s, method, cycle, sheet, decimal)

    def scaled(scale: float) -> Result:
        return life.rating_life(
            s, radial=scale * radial, axial=scale * axial, speed=speed, method=method
        )

    found, a1 = scaled(1), life.reliability_factor(reliability)
    adjusted: Result | Missing | None = None
    if viscosity_ratio is not None:
        adjusted = attempt(
            "modified life",
            life.modified_life,
            s,
            radial=radial,
            axial=axial,
            speed=speed,
            viscosity_ratio=viscosity_ratio,
            cleanliness=cleanliness,
            reliability=reliability,
            method=method,
        )
    elif a1 < 1:
        adjusted = Result(
            a1 * found,
            "h",
            name=f"life at {reliability:g} % reliability",
            symbol="L_nm",
            formula="a_1 · L_10h",
            inputs=[a1, found],
            source="ISO 281:2007, without the factor for oil film and dirt",
        )
    static = life.static_check(s, radial=radial, axial=axial, method=method)
    limit = attempt("", speeds.attainable, s)
    too_fast = (
        f"On grease it attains only {limit}. This life takes no account of the heat and the "
        "centrifugal force that come with a higher speed."
    )
    return Answer(
        f"{s.designation} has a rating life of {found}{'' if static else _DENTS}.",
        _chart(found, scaled, _SCALES),
        found,
        life.equivalent_load(s, radial=radial, axial=axial, method=method),
        adjusted,
        static,
        notes=[too_fast] if isinstance(limit, Result) and speed > limit else [],
    )


CALCULATOR = Calculator(
    "life",
    "Fatigue life and static safety",
    [
        *set_fields("7014 HV DB J84"),
        Number("radial", "Radial load", 3000, "N", slider=(0, 10_000)),
        Number("axial", "Axial load", 2000, "N", slider=(-10_000, 10_000)),
        Number("speed", "Speed", 6000, "r/min", slider=(100, 30_000)),
        Choice("method", "Method", _METHODS, "the maker's own"),
        Number("viscosity_ratio", "Viscosity ratio κ", None, "", blank="no modified life").folded(
            _MODIFIED
        ),
        Choice(
            "cleanliness",
            "Cleanliness",
            list(dict.fromkeys(row.text("level") for row in table("standards", "cleanliness"))),
            "normal",
        ).folded(_MODIFIED),
        Number("reliability", "Reliability", 90, "%").folded(_MODIFIED),
        Upload(
            "cycle",
            "Duty cycle file",
            accept=".csv,.tsv,.txt,.xlsx,.ods,.xls",
            arguments=["path", "steps"],
        ).folded(_CYCLE),
        Text("sheet", "Its sheet, if it has several", "").folded(_CYCLE),
        Choice("decimal", "Its decimal mark", _DECIMALS, "detect").folded(_CYCLE),
    ],
    _answer,
)
