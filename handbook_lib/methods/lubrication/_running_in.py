"""Running in a greased set, as a schedule of speeds."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from handbook_lib._base.bounds import Follows
from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row
from handbook_lib.errors import choice, whole
from handbook_lib.methods import speeds
from handbook_lib.methods.lubrication._common import (
    attainable,
    given_speed,
    overspeed_notes,
    running_diameter,
    stated_anywhere,
    stated_for,
)
from handbook_lib.result import Explained, Result, given

# The makers ask only for small or large steps. These counts are this book's.
STEPS = {"standard": 8, "short": 4}
_STARTS = "starting speeds for running in"
_SCHEDULE = "equal steps, rounded"


@dataclass(frozen=True)
class RunningIn(Explained):
    """A running-in schedule: the ``speeds`` in order, and what to do at each."""

    procedure: str
    speeds: tuple[Result, ...]
    temperature_limit: Result
    instructions: tuple[str, ...]

    @property
    def notes(self) -> tuple[str, ...]:
        """The notes of all the figures, each once."""
        return tuple(dict.fromkeys(note for value in self._values() for note in value.notes))

    def _headline(self) -> str:
        return " ".join(self.instructions)


def _rounded(speed: float, towards: Callable[[float], int]) -> float:
    """A speed that is easy to set: two figures, the second a 0 or 5 if the first is 3 or more."""
    decade = 10.0 ** math.floor(math.log10(speed))
    grain = decade / 2 if speed >= 3 * decade else decade / 10
    return towards(round(speed / grain, 9)) * grain


def _start(s: BearingSet, procedure: str, set_factor: float | None) -> Result:
    if procedure == "standard":
        factor = stated_for(
            s.bearing, "running_in_speed_factor", "A_n", "n·dm at which a film forms", _STARTS
        )
        diameter = running_diameter(s)
        value, formula, inputs = factor / diameter, "A_n / d_m", [factor, diameter]
    else:
        share = stated_for(
            s.bearing, "running_in_start", "f_spd", "share of the attainable speed", _STARTS
        )
        limit = speeds.attainable(s, factor=set_factor).named(symbol="n_max")
        value, formula, inputs = share * limit, "f_spd · n_max", [share, limit]
    return Result(
        value,
        "r/min",
        name="highest starting speed",
        symbol="n_start",
        formula=formula,
        inputs=inputs,
        source=inputs[0].source,
    )


def _instructions(procedure: str, limit: Result) -> tuple[str, ...]:
    method: tuple[str, ...]
    if procedure == "standard":
        method = (
            "Hold each speed until the temperature stops rising, then go on to the next.",
            f"At {limit}, stop, let the bearings cool and repeat the same speed.",
            "Allow up to 8 to 10 hours in all.",
        )
    else:
        method = (
            f"Run each speed until the ring reaches {limit}, which may take only moments. Stop, "
            "let it cool by 5 to 10 °C and start again.",
            "Go on to the next speed once the temperature peaks below the limit.",
        )
    return (
        f"Measure at the outer ring, with a trip that stops the drive at {limit}.",
        *method,
        "Run in both directions if the drive allows.",
    )


def _as_printed(rows: list[Row], speed: Result, limit: Result, notes: list[str]) -> RunningIn:
    """A maker's schedule of runs and rests, at shares of the working speed."""
    stages, instructions = [], [f"Above {limit}, stop and let the bearings cool."]
    for number, row in enumerate(rows, 1):
        share = row.result("speed_share", "f_spd", "share of the working speed")
        stages.append(
            Result(
                share * speed,
                "r/min",
                name=f"stage {number}",
                symbol=f"n_{number}",
                formula="f_spd · n",
                inputs=[share, speed],
                source=row.source,
                notes=notes,
            )
        )
        instructions.append(
            f"Stage {number}: run {row.text('run_minutes')} min and rest "
            f"{row.text('rest_minutes')} min, {row.text('cycles')} times."
        )
    return RunningIn("standard", tuple(stages), limit, tuple(instructions))


def running_in(
    s: BearingSet,
    speed: float,
    *,
    procedure: str = "standard",
    steps: int | None = None,
    temperature_limit: float | None = None,
    factor: float | None = None,
) -> RunningIn:
    """The speeds at which to run in a greased set for a top working ``speed`` in r/min.

    SKF's ``standard`` procedure takes small steps and waits at each; here it starts at SNR's
    n·dm of 100 000 mm/min. Its ``short`` one starts at a quarter of the attainable speed and
    repeats short runs. Either reaches the working speed in up to ``steps`` stages (8 or 4) and ends
    one step higher, though never above the attainable speed. The limit is 60 °C unless given.
    ``factor`` is as in ``speeds.attainable``. A maker's own schedule of runs and rests takes the
    place of the standard one, unless ``steps`` is given.

    >>> from handbook_lib import lookup
    >>> [int(n) for n in running_in(lookup("7016 CV"), 7000, procedure="short").speeds]
    [2700, 4000, 5500, 7000, 8500]
    """
    s = as_set(s)
    n = given_speed(speed)
    procedure = choice("procedure", procedure, STEPS)
    count = STEPS[procedure] if steps is None else whole("steps", steps, at_least=2, at_most=20)
    if temperature_limit is None:
        what = "temperatures for running in"
        trip = stated_for(s.bearing, "running_in_limit", "T_max", "temperature limit", what)
    else:
        trip = given("temperature_limit", temperature_limit, "°C", "T_max", above=20, at_most=120)
        if trip > 65:
            trip = trip.named(notes=["SKF's usual limit for running in is 60 to 65 °C."])

    if (
        procedure == "standard"
        and steps is None
        and (own := record(s.bearing).entries("running_in"))
    ):
        return _as_printed(own, n, trip, overspeed_notes(n, attainable(s, factor=factor)))
    start = _start(s, procedure, factor)
    # A slow machine would otherwise start at or near its working speed.
    first = _rounded(start if start <= n / 2 else n / count, math.floor)
    step = Result(
        _rounded((n - first) / (count - 1), math.ceil),
        "r/min",
        name=f"step to reach the working speed in up to {count} stages",
        symbol="Δn",
        inputs=[start, n],
        bounds=Follows("1"),  # a schedule is chosen, and has no range
        source=_SCHEDULE,
        basis="derived",
    )
    between = (n - k * step for k in range(count - 2, 0, -1))
    stages = [(value, "") for value in (first, *(v for v in between if v > first + step / 3))]
    stages.append((n, ", the working speed"))

    limit = attainable(s, factor=factor)
    notes = overspeed_notes(n, limit)
    if limit is None:
        notes.append("No attainable speed is known for this set: check the last stages against it.")
    last = n + step if limit is None else min(n + step, limit // 10 * 10)
    if last > n:
        stages.append((last, ", above the working speed"))
        notes.append("Leave out the last stage if the drive, chuck or tool is not rated for it.")
    if last < n + step and limit is not None and n <= limit:
        notes.append(
            Remark("The schedule stops at the attainable speed, short of a full extra step.")
        )
    if procedure == "short":
        notes.append(stated_anywhere("running_in_caution").text("remark"))
    schedule = tuple(
        Result(
            value,
            "r/min",
            name=f"stage {number}{label}",
            symbol=f"n_{number}",
            inputs=[step],
            source=_SCHEDULE,
            notes=notes,
        )
        for number, (value, label) in enumerate(stages, 1)
    )
    return RunningIn(procedure, schedule, trip, _instructions(procedure, trip))
