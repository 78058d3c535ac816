"""Life over a duty cycle."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from handbook_lib._base.bounds import Follows
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import InputError, NoDataError, number, shown
from handbook_lib.methods.life import _working
from handbook_lib.methods.life._iso import basic_life
from handbook_lib.methods.life._model import Model
from handbook_lib.methods.preload._sharing import LIFTED
from handbook_lib.result import Result

_WRITTEN_OUT = 8  # steps; the working of a longer cycle gives the sums alone
Step = tuple[float, float, float, float]


def _steps(steps: object) -> list[Step]:
    wanted = "steps with .share, .speed, .radial and .axial, or tuples of those four"
    if isinstance(steps, str | bytes | dict) or not isinstance(steps, Iterable):
        raise InputError(f"steps is {shown(steps)}; it must be {wanted}.", argument="steps")
    found = []
    step: Any
    for index, step in enumerate(steps, 1):
        try:
            if hasattr(step, "share"):
                step = step.share, step.speed, step.radial, step.axial
            share, speed, radial, axial = step
        except (AttributeError, TypeError, ValueError):
            raise InputError(
                f"Step {index} is {shown(step)}; give {wanted}.", argument="steps"
            ) from None
        try:
            found.append(
                (
                    number("share", share, at_least=0),
                    number("speed", speed, "r/min", at_least=0),
                    number("radial", radial, "N", at_least=0),
                    number("axial", axial, "N"),
                )
            )
        except InputError as error:
            raise InputError(f"Step {index}: {error}", argument="steps") from None
    return found


def duty_cycle_life(s: BearingSet, steps: Iterable[Any], *, method: str | None = None) -> Result:
    """The rating life in hours over a cycle of ``steps``, time at standstill included.

    A step has a share of the time, a speed, a radial and an axial load: an object from
    ``read_duty_cycle`` or a tuple in that order. The shares may be fractions, per cent or hours.
    Damage adds up by revolutions, for each group on its own: P_m = (Σ q·n·P³ / Σ q·n)^(1/3).

    >>> from handbook_lib import lookup
    >>> cycle = [(50, 6000, 3000, 2000), (50, 0, 0, 0)]
    >>> duty_cycle_life(lookup("7014 HV DB J84"), cycle, method="snr")
    26 730 h
    """
    model, cycle = Model(as_set(s), method), _steps(steps)
    time = sum(step[0] for step in cycle)
    revolutions = sum(step[0] * step[1] for step in cycle)
    if not revolutions:
        raise InputError(
            "The cycle has no step with both a share and a speed above 0.", argument="steps"
        )
    damage, heaviest = [0.0] * len(model.parts), [0.0] * len(model.parts)
    for index, (share, speed, radial, axial) in enumerate(cycle, 1):
        if turns := share * speed:
            try:
                loads = model.equivalent_loads(radial, axial)
            except (InputError, NoDataError) as error:
                raise type(error)(f"Step {index}: {error}", argument="steps") from None
            for side, load in enumerate(loads):
                damage[side] += turns * load**3
                heaviest[side] = max(heaviest[side], load)
    thrusts = [step[3] for step in cycle if step[0] * step[1]]
    lifted = model.lifts_off(min(thrusts)) or model.lifts_off(max(thrusts))
    speed = Result(
        revolutions / time,
        "r/min",
        name="mean speed, Σ q·n / Σ q",
        symbol="n_m",
        source=f"the {len(cycle)} steps of the cycle",
    )
    lives = []
    for side, part in enumerate(model.parts):
        if damage[side] / revolutions < 1e-18:
            continue
        rating = _working.rating(model, part, part.bearing.value("dynamic_rating"), "dynamic")
        notes = [*_working.method_notes(model), *part.factors.notes]
        notes += [LIFTED.replace("The load", "A step")] * lifted
        notes += ["A step is above C/2, beyond the range of the life formula."] * (
            heaviest[side] > rating / 2
        )
        mean = _mean_load(model, side, cycle, (damage[side] / revolutions) ** (1 / 3), revolutions)
        lives.append(
            basic_life(rating, mean.named(notes=notes), speed).named(f"life of {part.name}")
        )
    if not lives:
        raise InputError("The cycle has no running step with a load above 0.", argument="steps")
    return _working.combined(model, lives, "rating life over the cycle", "L_10h")


def _mean_load(
    model: Model, side: int, cycle: list[Step], value: float, revolutions: float
) -> Result:
    part = model.parts[side]
    name, source = f"mean equivalent load on {part.name}", "damage added up by revolutions"
    if len(cycle) > _WRITTEN_OUT:
        inputs = [] if model.preload is None else [model.preload]

        rating = part.bearing.value("static_rating")

        def at(static_rating: float, *preload: float) -> float:
            other = model.at_preload(*preload)
            scale = rating / static_rating
            other.parts = [replace(p, relative_scale=scale * p.relative_scale) for p in model.parts]
            loads = other.equivalent_loads
            damage = sum(q * n * loads(fr, fa)[side] ** 3 for q, n, fr, fa in cycle if q * n)
            return float(damage ** (1 / 3))

        return Result(
            value,
            "N",
            name=f"{name}, (Σ q·n·P³ / Σ q·n)^(1/3)",
            symbol="P_m",
            inputs=inputs,
            source=source,
            basis="derived",
            bounds=Follows(at, (rating, *inputs)),
        )
    terms, inputs = [], []
    for index, (share, speed, radial, axial) in enumerate(cycle, 1):
        if not (share * speed and model.equivalent_loads(radial, axial)[side]):
            continue
        loaded = next(
            item for item in _working.loaded_parts(model, radial, axial) if item.part is part
        )
        load = _working.dynamic_load(model, loaded)
        # The step's own working would bury the sum, so it stands here as one line.
        inputs += [
            Result(
                share * speed / revolutions,
                name=f"share of the revolutions in step {index}",
                symbol=f"q_n{index}",
                source="q·n / Σ q·n of the cycle",
            ),
            Result(
                load,
                "N",
                name=f"equivalent load on {part.name} in step {index}",
                symbol=f"P_{index}",
                source=load.source,
                notes=[note for note in load.notes if note != LIFTED],
                basis=load.basis,
            ),
        ]
        terms.append(f"q_n{index} · P_{index}³")
    return Result(
        value,
        "N",
        name=name,
        symbol="P_m",
        formula=f"({' + '.join(terms)})^(1/3)",
        inputs=inputs,
        source=source,
    )
