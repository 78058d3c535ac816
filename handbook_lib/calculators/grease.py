"""Grease for a set at a speed: whether it will do, how much, how long, and how to run it in."""

from handbook_lib import BearingSet, Result
from handbook_lib._base.text import figure
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Choice,
    Entered,
    Heading,
    Missing,
    Number,
    Table,
    attempt,
)
from handbook_lib.catalogue.bearing import record
from handbook_lib.methods import lubrication, speeds
from handbook_lib.methods.mounting._heating import part_limits

__all__ = ["CALCULATOR"]

_BORROWED = 3  # of the greases that other publications name


def _life_chart(s: BearingSet, speed: float, temperature: float, life: Result) -> Chart:
    limit = speeds.attainable(s)
    chart = Chart(
        "Estimated mean grease life, up to the set's attainable speed with grease.",
        x="Speed, r/min",
        y="Grease life, h",
        log_y=True,
    )
    for degrees in sorted({70.0, 100.0, max(temperature, 70.0)}):
        rates = [limit * i / 20 for i in range(21)]
        hours = [lubrication.grease_life(s, n, temperature=degrees) for n in rates]
        chart.line(rates, hours, f"{figure(degrees)} °C" + " or less" * (degrees == 70))
    chart.vline(limit, "limit")
    return chart.point(speed, life, str(life)) if speed <= limit else chart


def _answer(
    designation: Entered, speed: float, temperature: float, factor: float | None, procedure: str
) -> Answer:
    s = designation.set()
    fill = lubrication.grease_fill(s, speed, factor)
    life = attempt("mean grease life", lubrication.grease_life, s, speed, temperature=temperature)
    verdict = attempt("grease or oil", lubrication.grease_or_oil, s, speed)
    if lubrication.factory_filled(s):
        amount = "It is filled at the factory: add none."
    else:
        volume = str(fill) if fill.basis == "estimate" else f"{figure(fill, 2)} cm³"
        amount = f"Put {volume} into each bearing."
        if fill.name.endswith("at most"):
            amount = f"The full fill is {volume} for each bearing; use less at high speed."
    if not isinstance(verdict, Missing) and verdict.method != "grease":
        return Answer(
            verdict.advice, verdict.speed_factor, verdict.grease, verdict.grease_limit, verdict.oil
        )
    plan = lubrication.running_in(s, speed, procedure=procedure)
    known = not isinstance(verdict, Missing)
    headline = f"{s.designation}: {'grease will do. ' * known}{amount}"
    weakest = min(limit for limit in part_limits(s.bearing) if limit.symbol != "T_heating")
    if temperature > weakest:
        headline = f"{s.designation}: too hot. The {weakest.name} is {weakest}."
    greases = list(lubrication.grease_choice(s, speed))
    if not record(s.bearing).entries("greases"):
        greases = greases[:_BORROWED]
    return Answer(
        headline,
        None if isinstance(life, Missing) else _life_chart(s, speed, temperature, life),
        verdict if isinstance(verdict, Missing) else [verdict.speed_factor, verdict.grease],
        fill,
        life,
        [f"Grease: {grease}." for grease in greases],
        Heading("Running in"),
        " ".join(plan.instructions),
        Table(["Stage", "Speed"], [(n.name.removeprefix("stage "), n) for n in plan.speeds]),
    )


CALCULATOR = Calculator(
    "grease",
    "Grease fill, life and running-in",
    [
        BearingField("designation", "Bearing or set", "7016 CV DB J74", arguments=["text"]),
        Number("speed", "Top speed", 7000, "r/min", slider=(500, 30_000, 100)),
        Number("temperature", "Bearing temperature", 50, "°C", slider=(20, 130, 1)),
        Number(
            "factor",
            "Factor for speed",
            None,
            blank="the maker's",
            hint="From the maker's graph, if you have it. SKF calls it K.",
        )
        .of_the_bearing()
        .folded("Your own factor on the fill"),
        Choice("procedure", "Running-in", ["standard", "short"]),
    ],
    _answer,
)
