"""The preload of an assembled set, from its axial travel, natural frequency or starting torque.

Every answer is the preload as mounted, fits and clamping included, and has a range.
"""

import math
from collections.abc import Callable
from contextlib import suppress

from handbook_lib._base.bounds import Follows
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import InputError, NoDataError, instance, number
from handbook_lib.methods import _pair, screw_drive, stiffness
from handbook_lib.methods.preload._amount import acting, built_in
from handbook_lib.methods.preload._sharing import lift_off
from handbook_lib.methods.preload._spacers import SpacerChange, spacer_change
from handbook_lib.result import Result, given

__all__ = [
    "as_mounted",
    "frequency",
    "from_frequency",
    "from_torque",
    "from_travel",
    "regrind",
    "torque_tells",
    "travel",
]

# The ball model's stiffness over the table's, in about nine cases of ten.
_TABLE, _SECANT, _FLAT_SECANT, _DOUBTED = (0.9, 1.12), (0.78, 1.2), (0.8, 1.6), (0.45, 1.45)
# The book's own allowances: the give of shoulders, cap and shaft, and the error of a force or mass.
_GIVE, _SCALES = 0.1, 0.03
_UNLIKE = Result(
    1,
    name="factor for how two like spindles differ",
    symbol="f_like",
    source="the book's own allowance",
    bounds=(0.97, 1.03),
)
_LITTLE_USE = (
    "Drag torque is of little use at so small a contact angle: the grease drags as much as the "
    "preload does, and the true preload may lie outside this range. Do not grind on this reading."
)

# A set's stiffness in N/µm, as a test finds it.
_Test = Callable[[BearingSet], float]


def _rigid(s: object) -> BearingSet:
    found = as_set(s)
    if found.spring or not found.arrangement.opposed:
        raise InputError(
            f"{found.designation} as '{found.arrangement}' is not a rigidly preloaded set. Choose "
            "an arrangement such as '<>', back-to-back. With springs, measure their force instead.",
            argument="arrangement",
        )
    return found


def _about(value: Result, error: float) -> Result:
    """A reading with its own error."""
    low, high = max(value - error, value / 100), value + error
    name, symbol = value.name, value.symbol
    return Result(
        value, value.unit, name=name, symbol=symbol, source=value.source, bounds=(low, high)
    )


def _solve(s: BearingSet, rising: _Test, wanted: float) -> float:
    """The built-in preload at which ``rising`` is ``wanted``, or the nearer end of what can be."""

    def miss(x: float) -> float:
        return math.log(rising(s.with_preload(math.exp(x))) / wanted)

    a, b = map(math.log, _ends(s))
    low, high = miss(a), miss(b)
    if low >= 0 or high <= 0:
        return _ends(s)[low < 0]
    for _ in range(60):  # false position, Illinois: a power law is nearly straight in logarithms
        x = b - high * (b - a) / (high - low)
        found = miss(x)
        if abs(found) < 1e-6:
            break
        a, low = (b, high) if found * high < 0 else (a, low / 2)
        b, high = x, found
    return math.exp(x)


def _ends(s: BearingSet) -> tuple[float, float]:
    return s.bearing.static_rating / 1e5, s.bearing.static_rating


def travel(s: BearingSet, load: float) -> Result:
    """The gauge reading in µm from pushing the shaft with ``load`` in N to pulling it with as much.

    >>> from handbook_lib import lookup
    >>> travel(lookup("7014 HV DB J84"), 1000)
    6.456 µm
    """
    s, force = _rigid(s), number("load", load, "N", at_least=1, at_most=1e7)
    push = stiffness.axial_deflection(s, force).named("travel when pushed", "δ_1")
    pull = stiffness.axial_deflection(s, -force).named("travel when pulled", "δ_2")
    return Result(
        push - pull,
        "µm",
        name="travel from push to pull",
        symbol="δ_test",
        formula="δ_1 − δ_2",
        inputs=[push, pull],
        source=_pair.HERTZ,
    )


def _tangent(s: BearingSet) -> float:
    """The slope of the set's deflection curve where it carries no load."""
    small = acting(s) / 1000
    return small / stiffness.axial_deflection(s, small)


def _moving(mass: float, housing_mass: float | None) -> Result:
    shaft = given("mass", mass, "kg", "m", name="mass that turns", at_least=1e-3, at_most=1e5)
    if housing_mass is None:
        return shaft
    housing = given("housing_mass", housing_mass, "kg", "m_h", at_least=1e-3, at_most=1e7)
    return Result(
        shaft * housing / (shaft + housing),
        "kg",
        name="effective mass, with the housing hanging free",
        symbol="m_eff",
        formula="m · m_h / (m + m_h)",
        inputs=[shaft, housing],
        source="two masses on one spring",
        basis="derived",
    )


def frequency(s: BearingSet, mass: float, *, housing_mass: float | None = None) -> Result:
    """The axial natural frequency in Hz of a shaft of ``mass`` in kg: f = 1000·√(k_a/m)/(2π).

    The housing is held fast, unless it hangs free with a ``housing_mass`` in kg.

    >>> from handbook_lib import lookup
    >>> frequency(lookup("7014 HV DB J84"), 12)
    810.2 Hz
    """
    s, moving = _rigid(s), _moving(mass, housing_mass)
    base = stiffness.comparable(s)
    spring = Result(
        _tangent(s),
        "N/µm",
        name="axial stiffness as mounted",
        symbol="k_a",
        inputs=[base.named(symbol="k")],
        source="slope of the deflection curve",
        basis="derived",
        bounds=Follows("k"),
    )
    return Result(
        1000 * math.sqrt(spring / moving) / (2 * math.pi),
        "Hz",
        name="axial natural frequency",
        symbol="f",
        formula=f"1000 · (k_a / {moving.symbol})^(1/2) / (2 · π)",
        inputs=[spring, moving],
        source="a mass on a spring",
    )


def _doubts(s: BearingSet, load: float) -> list[Result]:
    """Factors of about 1 between the stiffness that is measured and that of the tables."""
    listed = stiffness.comparable(s.with_preload(load))
    low, high = _TABLE
    if any(value.notes for _, value in _pair.curve(s.bearing, "axial_stiffness")):
        low, high = _DOUBTED
    elif _pair.definition(s.bearing) == "secant":
        low, high = _FLAT_SECANT if s.bearing.contact_angle < 20 else _SECANT
    if listed.bounds:
        low, high = min(low, listed.bounds[0] / listed), max(high, listed.bounds[1] / listed)
    table = Result(
        1,
        name="true stiffness over the table's",
        symbol="f_table",
        source="the ball model against the makers' tables",
        notes=listed.notes,
        bounds=(low, high),
    )
    give = Result(
        1,
        name="factor for the give of shoulders, cap and shaft",
        symbol="f_give",
        source="the book's own allowance",
        bounds=(1 - _GIVE, 1),
    )
    return [table, give]


def _preload(
    s: BearingSet, test: _Test, found: Result, good: Result | None, argument: str
) -> Result:
    """The preload at which ``test`` gives the stiffness ``found``; a good spindle gave ``good``."""
    if good is not None:
        expected = test(s)
        found = Result(
            found / good * expected,
            "N/µm",
            name="stiffness, scaled by the good spindle's",
            symbol="k",
            formula="k_test · k_table / k_good",
            inputs=[
                found.named(symbol="k_test"),
                Result(expected, "N/µm", name="stiffness by the tables", symbol="k_table"),
                good.named("stiffness of the good spindle", "k_good"),
            ],
            source="the good spindle is taken to have the set's own preload",
        )
    load = _solve(s, test, found)
    if load in _ends(s):
        raise InputError(
            f"The reading means a stiffness of {Result(float(found), 'N/µm')}. "
            + (
                "That is too soft for any preload: the set has play, or something else gives."
                if load == _ends(s)[0]
                else "That is stiffer than any preload that the set could bear would make it."
            )
            + " Check the units, and the rig.",
            argument=argument,
        )

    def mounted(measured: float, *factors: float) -> float:
        return float(acting(s.with_preload(_solve(s, test, measured / math.prod(factors)))))

    return Result(
        float(acting(s.with_preload(load))),
        "N",
        name="measured preload",
        symbol="G_m",
        inputs=[found, *(_doubts(s, load) if good is None else [_UNLIKE])],
        source="the preload at which the set's deflection curve has this stiffness",
        bounds=Follows(mounted),
    )


def from_travel(
    s: BearingSet, load: float, reading: float, *, error: float = 0.5, good: float | None = None
) -> Result:
    """The preload in N, from the ``reading`` in µm between a push and a pull of ``load`` in N.

    ``error`` is that of the reading, in µm. ``good`` is the reading of a like spindle on the same
    rig, which is taken to have the preload that ``s`` names: the errors of the tables then cancel.

    >>> from handbook_lib import lookup
    >>> from_travel(lookup("7014 HV DB J84"), 1000, 8)
    about 640 N (470 to 970)
    """
    s = _rigid(s)
    force = given("load", load, "N", "F", name="push and pull", at_least=1, at_most=1e7)
    doubt = number("error", error, "µm", at_least=0.01, at_most=1000)
    pushed = _about(force, _SCALES * force)

    def secant(argument: str, value: float, name: str) -> Result:
        read = given(argument, value, "µm", "δ_test", name=name, at_least=0.01, at_most=1e5)
        return Result(
            2 * force / read,
            "N/µm",
            name="measured stiffness",
            symbol="k",
            formula="2 · F / δ_test",
            inputs=[pushed, _about(read, doubt)],
            source="definition",
        )

    found = _preload(
        s,
        lambda trial: 2 * force / travel(trial, force),
        secant("reading", reading, "travel from push to pull"),
        None if good is None else secant("good", good, "travel of the good spindle"),
        "reading",
    )
    if force <= lift_off(as_mounted(s, float(found))):
        return found
    note = "The test load lifts the set off, and says little about its preload. Use a smaller one."
    return found.named(notes=[note])


def from_frequency(
    s: BearingSet,
    reading: float,
    mass: float,
    *,
    housing_mass: float | None = None,
    error: float = 1,
    good: float | None = None,
) -> Result:
    """The preload in N, from the axial natural frequency in Hz of a shaft of ``mass`` in kg.

    ``error`` is that of the ``reading``, in per cent. ``good`` is as for ``from_travel``, in Hz.

    >>> from handbook_lib import lookup
    >>> from_frequency(lookup("7014 HV DB J84"), 720, 12)
    about 590 N (440 to 890)
    """
    s, moving = _rigid(s), _moving(mass, housing_mass)
    doubt = number("error", error, "%", at_least=0.01, at_most=50) / 100
    scales = Result(
        1,
        name="error of the mass",
        symbol="f_weigh",
        bounds=(1 - _SCALES, 1 + _SCALES),
        source="scales",
    )

    def spring(argument: str, value: float, name: str) -> Result:
        read = given(argument, value, "Hz", "f", name=name, at_least=1, at_most=1e6)
        return Result(
            moving * (2 * math.pi * read / 1000) ** 2,
            "N/µm",
            name="measured stiffness",
            symbol="k",
            formula=f"f_weigh · {moving.symbol} · (2 · π · f / 1000)²",
            inputs=[scales, moving, _about(read, doubt * read)],
            source="NSK Super Precision Bearings, p. 209",
        )

    return _preload(
        s,
        _tangent,
        spring("reading", reading, "natural frequency"),
        None if good is None else spring("good", good, "frequency of the good spindle"),
        "reading",
    )


def torque_tells(s: BearingSet) -> bool:
    """Whether the contact angle is steep enough, above 30°, for the torque to show the preload."""
    return as_set(s).bearing.contact_angle > 30


def from_torque(s: BearingSet, reading: float, *, drag: float = 0, error: float = 15) -> Result:
    """The preload in N, from a starting torque in N·m and the ``drag`` with the nut just slack.

    This is ``screw_drive.preload_from_torque`` with the ``error`` of the reading, in per cent.

    >>> from handbook_lib import lookup
    >>> from_torque(lookup("BSA 207 CGA", arrangement="DB"), 0.25, drag=0.02)
    about 3 000 N (1 900 to 3 600)
    """
    s = _rigid(s)
    screw_drive.preload_from_torque(s, reading, drag=drag)  # refuses what cannot be a reading
    doubt = reading * number("error", error, "%", at_least=0.01, at_most=100) / 100
    low = max(reading - doubt, drag + (reading - drag) / 100)
    read = Result(
        reading, "N·m", name="measured torque", source="given", bounds=(low, reading + doubt)
    )
    found = screw_drive.preload_from_torque(s, read, drag=drag)
    return found.named("measured preload", "G_m", notes=[_LITTLE_USE] * (not torque_tells(s)))


def as_mounted(s: BearingSet, load: float) -> BearingSet:
    """The set that carries ``load`` in N once mounted, where its maker says what the fits add.

    >>> from handbook_lib import lookup
    >>> round(as_mounted(lookup("71810 CD/P4TBTA"), 70.2).preload)
    54
    """
    load = number("load", load, "N", above=0)
    same = _rigid(s).with_preload(load)
    return same if acting(same) == load else same.with_preload(_solve(same, acting, load))


def regrind(s: BearingSet, found: Result, wanted: float) -> SpacerChange | None:
    """The grind from a measured preload to the one ``wanted`` as mounted, in N, with its range.

    It is None where the range of ``found`` holds the wanted preload, so that nobody can say which
    spacer to grind. The range spans both the maker's method and the one from the stiffness.

    >>> from handbook_lib import lookup
    >>> pair = lookup("7014 HV DB J84")
    >>> regrind(pair, from_frequency(pair, 680, 12), 1100).reduction
    about 10 µm (6.2 to 13)
    """
    s, goal = _rigid(s), given("wanted", wanted, "N", "G_req", name="preload wanted", at_least=1)
    ends = instance("found", found, Result).bounds or (found, found)
    goals = goal.bounds or (goal, goal)
    if ends[0] <= goals[1] and goals[0] <= ends[1]:
        return None

    def change(load: float, aim: float, method: str | None = None) -> SpacerChange:
        target = float(built_in(as_mounted(s, float(aim))))
        return spacer_change(as_mounted(s, float(load)), target, method=method)

    middle, grinds = change(found, goal), list[float]()
    for method in (None, "stiffness"):
        with suppress(NoDataError):  # a mixed set has only its maker's method
            for load, aim in zip(ends, reversed(goals), strict=True):
                grind = change(load, aim, method).reduction
                grinds += grind.bounds or [grind]
    reduction = Result(
        float(middle.reduction),
        "µm",
        name=middle.reduction.name,
        symbol="Δ",
        inputs=[found, goal, middle.reduction],
        source="the spacer methods, at both ends of the measured range",
        bounds=(min(middle.reduction, *grinds), max(middle.reduction, *grinds)),
    )
    return SpacerChange(middle.ring, reduction, found, goal)
