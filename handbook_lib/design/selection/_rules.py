"""The limits and rules by which a selection and the check of a spindle both judge a running set."""

from collections.abc import Mapping
from contextlib import suppress
from math import ceil
from statistics import fmean
from typing import TYPE_CHECKING

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.tables import rule
from handbook_lib.design.duty_cycle import Step
from handbook_lib.errors import NoDataError
from handbook_lib.methods import _pair, preload, speeds
from handbook_lib.methods._general import general_source, general_table
from handbook_lib.result import Result

if TYPE_CHECKING:
    from handbook_lib.mechanics import BearingState, SetState

_MOST_BALANCES = 4
_DRY = (
    "In a slow step the oil film is thinner than ISO 281 covers, so wear may matter more than "
    "fatigue there.",
    Remark("Below a viscosity ratio of 0.1, the life factor is that for 0.1."),
)
RUNNING_LIMIT = Result(
    70, "°C", name="running temperature allowed", source="the reference temperature of ISO 15312"
)


def usual_temperature(part: str) -> Result:
    """What a cage or a grease stands, where its maker does not say."""
    row = general_table("temperature_limits", "spindle").where(component=part)[0]
    return row.result("continuous", f"T_{part}", f"usual limit of the {part}")


def bands(steps: Mapping[int, Step]) -> list[tuple[list[int], Step]]:
    """Steps that share a heat balance, at their highest speed and their mean loads."""
    turning = sorted((step.speed, n) for n, step in steps.items() if step.speed)
    if len(turning) <= _MOST_BALANCES:
        return [([number], steps[number]) for _, number in turning]
    grouped: dict[int, list[int]] = {}
    for speed, number in turning:
        grouped.setdefault(ceil(_MOST_BALANCES * speed / turning[-1][0]), []).append(number)
    found = []
    for numbers in grouped.values():
        shares, rates, *loads = zip(*(steps[number] for number in numbers), strict=True)
        means = (fmean(load, [share + 1e-12 for share in shares]) for load in loads)
        found.append((numbers, Step(sum(shares), max(rates), *means)))
    return found


def modified_life(
    state: "BearingState | SetState", viscosity: float, cleanliness: str | float
) -> Result:
    """Below the thinnest film that ISO 281 covers, the factor is that of the thinnest."""
    try:
        return state.modified_life(viscosity=viscosity, cleanliness=cleanliness)
    except NoDataError:
        life = state.modified_life(viscosity_ratio=0.1, cleanliness=cleanliness)
        return life.named(notes=_DRY)


def lift_off_load(name: str, running: Result, rows: tuple[int, int]) -> Result:
    """``rows`` counts the bearings that the thrust loads (0 against springs) and relieves."""
    loaded, relieved = (
        Result(count, name=f"bearings that the thrust {verb}", symbol=symbol, source="the layout")
        for count, verb, symbol in zip(rows, ("loads", "relieves"), ("i_1", "i_2"), strict=True)
    )
    return Result(
        running * (1 + (loaded / relieved) ** (2 / 3)) ** 1.5,
        "N",
        name=name,
        symbol="F_L",
        formula="G_run · (1 + (i_1 / i_2)^(2/3))^1.5" if loaded else "G_run",
        inputs=[running, *[loaded, relieved] * bool(loaded)],
        source="Hertz contact at a constant angle",
        basis="derived",
    )


def pressure_limit(name: str, symbol: str) -> Result:
    """The static or the endurance limit of contact pressure."""
    row = general_table("pressure_limits").one(limit=name)
    return row.result("pressure", symbol, f"{name} limit of contact pressure")


def pressure_at_rest() -> Result:
    """The contact pressure allowed under a brief load at rest."""
    row, static_limit = (
        rule(general_source("static_safety", "spindle"), "static_safety_brief"),
        pressure_limit("static", "p_0"),
    )
    assert row is not None
    safety = row.result("value", "s_0", "static safety under a brief load")
    return Result(
        static_limit / safety ** (1 / 3),
        "MPa",
        name="pressure allowed at rest",
        symbol="p_lim",
        formula="p_0 / s_0^(1/3)",
        inputs=[static_limit, safety],
        source="Hertz contact: pressure grows as load^(1/3)",
        basis="derived",
    )


def speed_as_mounted(s: BearingSet, built: Result, mounted: Result, lubrication: str) -> Result:
    """The maker's speed at the preload after mounting, between two of its classes."""
    points = [(preload.built_in(s), built)]
    for name in _pair.pair_classes(s.bearing):
        with suppress(NoDataError):  # not every set is made, or rated, in every class
            heavier = s.with_preload(name)
            if preload.built_in(heavier) > points[-1][0] and points[-1][0] < mounted:
                points.append((preload.built_in(heavier), speeds.attainable(heavier, lubrication)))
    if points[-1][1] >= built:
        return built
    (low, fast), (high, slow) = points[-2:]
    name = f"{built.name}, at the preload as mounted"
    if mounted >= high:
        note = (
            f"As mounted, a set of {s.designation} has more preload than the {high} of the "
            "heaviest class with a published speed. Treat that speed as an upper limit."
        )
        return slow.named(name, notes=[note])
    return Result(
        fast + (slow - fast) * (mounted - low) / (high - low),
        "r/min",
        name=name,
        symbol="n_max",
        formula="n_1 + (n_2 − n_1) · (G_m − G_1) / (G_2 − G_1)",
        inputs=[
            fast.named("the maker's speed at the lighter preload", "n_1"),
            slow.named("the maker's speed at the heavier preload", "n_2"),
            Result(
                float(mounted),
                "N",
                name="preload as mounted, at rest",
                symbol="G_m",
                source=f"{mounted.source}, with the fits and any given temperatures",
                basis="derived",
            ),
            low.named("the lighter preload", "G_1"),
            high.named("the heavier preload", "G_2"),
        ],
        source="between the maker's classes of preload",
        basis="derived",
    )
