"""The life of the supports over a move cycle."""

from collections.abc import Sequence
from dataclasses import dataclass

from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.errors import NoDataError, number
from handbook_lib.methods import life
from handbook_lib.methods.screw_drive._axis import Axis
from handbook_lib.methods.screw_drive._model import END_NAMES, Model, level
from handbook_lib.methods.screw_drive._moves import Move, Phase, phases
from handbook_lib.result import Explained, Result

# Gauss's two points integrate a cubic exactly, and an end load is nearly linear in position.
_POINTS = (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5)


@dataclass(frozen=True)
class CycleLife(Explained):
    """Rating lives in hours of the cycle, dwells included. ``far`` is None for a floating end."""

    shortest: Result
    driven: Result
    far: Result | None
    cycle_time: Result


def rated_set(s: BearingSet) -> BearingSet:
    """The set as the life methods want it: a tandem's load already holds its pre-tension."""
    return s if s.arrangement.opposed else BearingSet(s.bearing, s.arrangement)


def _life(model: Model, cycle: Sequence[Phase], warm_share: float) -> list[Result]:
    axis = model.axis
    steps: list[list[tuple[float, float, float, float]]] = [[] for _ in model.springs]
    states = [(w, share) for w, share in ((False, 1 - warm_share), (True, warm_share)) if share]
    for phase in cycle:
        speed = 60 * abs(phase.end - phase.start) / axis.lead / phase.time
        varies = len(model.springs) == 2 and abs(phase.end - phase.start) > axis.length / 50
        points = _POINTS if varies else (0.5,)
        for point in points:
            distance = axis.travel[0] + phase.start + point * (phase.end - phase.start)
            for warm, share in states:
                for end, load in enumerate(model.solve(phase.force, distance, warm).loads):
                    radial = 0.0 if end else axis.belt_pull
                    steps[end].append((phase.time * share / len(points), speed, radial, load))
    state = ""
    if len(model.states) == 2 and len(states) == 1:
        state = ", warm" if warm_share else ", cold"
    return [
        _support_life(s, steps[end]).named(f"life of the {END_NAMES[end]}{state}")
        for end, s in enumerate(axis.supports)
    ]


def _support_life(s: BearingSet, steps: list[tuple[float, float, float, float]]) -> Result:
    if not s.arrangement.opposed and not any(step[1] and step[3] > 1e-3 for step in steps):
        raise NoDataError(
            f"{s.designation} is slack throughout the cycle, so it has no rating life. Raise the "
            "pre-tension.",
            argument="pretension",
        )
    try:
        return life.duty_cycle_life(rated_set(s), steps)
    except NoDataError as error:
        if error.argument != "steps":
            raise
        raise NoDataError(str(error).partition(": ")[2], argument="belt_pull") from None


def cycle_life(axis: Axis, moves: Sequence[Move], *, warm_share: float | None = None) -> CycleLife:
    """The rating life L_10h of each support over a cycle of ``moves`` with its reversals.

    In each phase the ends share the nut's force and the pre-tension, and each end's two groups
    share that with their preload. Damage adds up by revolutions for each direction on its own,
    P_m = (Σ N·P³/Σ N)^(1/3), and the shorter life counts (SKF screw drives, equivalent dynamic
    bearing load). ``warm_share`` is the part of the time, 0 to 1, at the axis's temperature rise;
    without it each end gets the worse of always cold and always warm.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-supported",
    ...             support=lookup("BEAM 030080-2Z"), nut_stiffness=900, mass=400)
    >>> cycle = [Move(to=to, feed=30_000, acceleration=5, dwell=2) for to in (800, 0)]
    >>> cycle_life(axis, cycle).shortest
    35 470 h
    """
    return life_of(Model(axis), phases(axis, moves), warm_share)


def life_of(model: Model, cycle: Sequence[Phase], warm_share: float | None) -> CycleLife:
    """``cycle_life`` of a model and phases that are already built."""
    shares = [float(warm) for warm in model.states]
    if warm_share is not None:
        share = number("warm_share", warm_share, at_least=0, at_most=1)
        shares = [share] if len(shares) == 2 else shares
    cases = [_life(model, cycle, share) for share in shares]
    lives = [min(of_one_end, key=level) for of_one_end in zip(*cases, strict=True)]
    time = Result(
        sum(phase.time for phase in cycle),
        "s",
        name="cycle time",
        symbol="t_cyc",
        source="sum of the moves and dwells",
        basis="derived",
    )
    least = min(lives, key=level)
    shortest = least.named(f"shortest {least.name.replace('life of', 'life, at')}")
    return CycleLife(shortest, lives[0], lives[1] if len(lives) == 2 else None, time)
