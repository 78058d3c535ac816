"""The loads on a spindle from its cut, by Kienzle's law, and from its belt.

Kienzle: an edge that takes a chip b_c wide and h_c thick feels F_c = k_c1.1 · b_c · h_c^(1 − m_c).
Every force is an estimate with a range, for a carbide tool of ordinary rake.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.tables import table
from handbook_lib.errors import InputError, choice, instance, whole
from handbook_lib.result import GIVEN, Explained, Result, given

__all__ = ["Cut", "belt_pull", "belts", "drilling", "materials", "milling", "turning"]

_KIENZLE = "Kienzle's law"
_JUDGED = (
    "The range is a judgement of how alloy, rake and wear scatter; no measured cut checks it. "
    "Prefer your tool maker's figures where you have them."
)
_STRAIGHT = Remark("The teeth are taken as straight and evenly spaced. A helix lowers the peak.")
_CHIPS = (0.05, 1.6)  # mm: the thicknesses for which the constants are commonly tabulated
_STEPS = 120  # in the pitch of one tooth, or in its arc of cut if that is shorter

Work = str | Sequence[float]


@dataclass(frozen=True)
class Cut(Explained):
    """What a cut asks of the spindle: forces in N, moment and torque in N·m, and power in kW.

    ``radial`` is the force for the life, and ``peak`` its highest value in a turn. ``axial`` is
    positive where it pushes into the nose. ``moment`` is that of an axial force off the axis.
    """

    radial: Result
    peak: Result
    axial: Result
    moment: Result
    torque: Result
    power: Result


def materials() -> list[str]:
    """The names of the work materials."""
    return [row.text("material") for row in table("standards", "cutting_materials")]


def belts() -> list[str]:
    """The names of the kinds of belt."""
    return [row.text("belt") for row in table("standards", "belt_factors")]


def _step(value: float, unit: str, name: str, formula: str, *inputs: Result) -> Result:
    symbol, _, formula = formula.partition(" = ")
    source = "geometry and statics of the cut"
    return Result(
        value + 0.0,
        unit,
        name=name,
        symbol=symbol,
        formula=formula,
        inputs=inputs,
        source=source,
        basis="derived",
    )


def _factor(factor: str, name: str, symbol: str) -> Result:
    row = table("standards", "cutting_factors").one(factor=factor)
    bounds = (row.number("low"), row.number("high")) if row.text("low") else None
    return Result(
        row.number("value"),
        name=name,
        symbol=symbol,
        source=row.source,
        notes=[_JUDGED] if bounds else [],
        bounds=bounds,
    )


def _constants(material: Work) -> tuple[Result, Result, list[Result]]:
    """k_c1.1 and m_c, and the scatter that goes with those of a whole class of alloys."""
    force, power = "specific cutting force", "exponent of the chip thickness"
    if isinstance(material, tuple | list) and len(material) == 2:
        return (
            given("material", material[0], "MPa", "k_c11", name=force, at_least=10, at_most=1e4),
            given("material", material[1], "", "m_c", name=power, at_least=0, at_most=0.6),
            [],
        )
    name = choice("material", material, materials())
    row = table("standards", "cutting_materials").one(material=name)
    return (
        Result(
            row.number("unit_force"),
            "MPa",
            name=f"{force}, {name}",
            symbol="k_c11",
            source=row.source,
        ),
        Result(row.number("exponent"), name=power, symbol="m_c", source=row.source),
        [_factor("scatter", "factor for alloy and rake", "f_alloy")],
    )


class _Edge(NamedTuple):
    force: Result
    exponent: Result


def _edge(
    material: Work, depth: Result, feed: Result, angle: Result, wear: float | None, *more: Result
) -> _Edge:
    """The cutting force on one edge, which stands at ``angle`` to its feed."""
    unit, exponent, factors = _constants(material)
    worn = _factor("wear", "factor for wear", "f_wear") if wear is None else wear
    factors += [
        given("wear", worn, "", "f_wear", name="factor for wear", at_least=1, at_most=3),
        *more,
    ]
    sine = math.sin(math.radians(angle))
    width = _step(depth / sine, "mm", "width of the chip", "b_c = a_p / sin(κ_r)", depth, angle)
    thickness = _step(
        feed * sine, "mm", "thickness of the chip", f"h_c = {feed.symbol} · sin(κ_r)", feed, angle
    )
    outside = f"A chip {thickness} thick is outside 0.05 to 1.6 mm, so the law is extrapolated."
    force = Result(
        math.prod(factors) * unit * width * thickness ** (1 - exponent),
        "N",
        name="cutting force on one edge",
        symbol="F_c",
        formula=" · ".join(f.symbol for f in factors) + " · k_c11 · b_c · h_c^(1 − m_c)",
        inputs=(*factors, unit, width, thickness, exponent),
        source=_KIENZLE,
        notes=[] if _CHIPS[0] <= thickness <= _CHIPS[1] else [outside],
    )
    return _Edge(force, exponent)


def _length(argument: str, value: float, symbol: str, name: str, most: float = 1e4) -> Result:
    return given(argument, value, "mm", symbol, name=name, at_least=1e-4, at_most=most)


def _within(argument: str, value: float, symbol: str, most: float, limit: str) -> Result:
    found = _length(argument, value, symbol, f"{argument} of cut")
    if found > most:
        message = f"The {found.name} is {found}; it cannot exceed the {limit}, {most:g} mm."
        raise InputError(message, argument=argument)
    return found


def _entering(angle: float) -> Result:
    return given("entering_angle", angle, "°", "κ_r", at_least=5, at_most=120)


def _thrust_ratio() -> Result:
    return _factor("edge thrust", "force square to the edge, over the cutting force", "f_edge")


def _process() -> Result:
    return _factor("process", "factor for the crowded chip", "f_chip")


def _cut(
    radial: Result, peak: Result, axial: Result, moment: Result, torque: Result, speed: float
) -> Cut:
    turns = given("speed", speed, "r/min", "n", above=0, at_most=1e6)
    power = _step(
        torque * turns * math.pi / 3e4,
        "kW",
        "cutting power",
        "W_c = M_t · π · n / 30000",
        torque,
        turns,
    )
    return Cut(radial, peak, axial, moment, torque, power)


def turning(
    material: Work,
    *,
    diameter: float,
    depth: float,
    feed: float,
    speed: float,
    entering_angle: float = 75,
    wear: float | None = None,
) -> Cut:
    """Turning towards the chuck, at a ``diameter`` and ``depth`` in mm and a ``feed`` in mm a turn.

    ``material`` is a name from ``materials()``, or (k_c1.1 in MPa, m_c). ``speed`` is in r/min.
    ``wear`` is 1 for a fresh edge and up to 1.5 for a worn one; None is 1.2, with that range.
    The tool's nose radius is left out: in a shallow cut it turns axial force into radial.

    >>> cut = turning((2000, 0.25), diameter=100, depth=3, feed=0.4, speed=600, wear=1)
    >>> cut.power
    9.563 kW
    """
    size = _length("diameter", diameter, "D_c", "diameter of the work")
    deep, angle = (
        _within("depth", depth, "a_p", size / 2, "work's radius"),
        _entering(entering_angle),
    )
    force, _ = _edge(material, deep, _length("feed", feed, "s_n", "feed a turn", 20), angle, wear)
    ratio, turn = _thrust_ratio(), math.radians(angle)
    of = (force, ratio, angle)
    radial = _step(
        force * math.hypot(1, ratio * math.cos(turn)),
        "N",
        "radial force",
        "F_cr = F_c · sqrt(1 + (f_edge · cos(κ_r))²)",
        *of,
    )
    axial = _step(
        force * ratio * math.sin(turn), "N", "axial force", "F_ca = F_c · f_edge · sin(κ_r)", *of
    )
    return _cut(
        radial,
        radial.named("peak radial force", "F_peak"),
        axial,
        _step(axial * size / 2000, "N·m", "tilting moment", "M = F_ca · D_c / 2000", axial, size),
        _step(force * size / 2000, "N·m", "torque", "M_t = F_c · D_c / 2000", force, size),
        speed,
    )


def _engagement(teeth: int, start: float, end: float, exponent: float) -> tuple[float, ...]:
    """The teeth's forces through a turn, as multiples of that of a chip as thick as the feed.

    Gives the mean of their sum, and the cubic mean and the peak of their resultant.
    """
    pitch = 2 * math.pi / teeth
    # One tooth enters as the pitch starts, and one goes at ``leaves``; between, all is smooth.
    leaves, total, cubes, peak = (end - start) % pitch, 0.0, 0.0, 0.0
    for low, high in ((0, leaves), (leaves, pitch)):
        step = (high - low) / _STEPS
        for index in range(_STEPS if step > 1e-12 else 0):
            first = start + low + (index + 0.5) * step
            angles = (first + tooth * pitch for tooth in range(math.ceil((end - first) / pitch)))
            forces = [cmath.rect(math.sin(angle) ** (1 - exponent), angle) for angle in angles]
            resultant = abs(sum(forces))
            total += sum(map(abs, forces)) * step / pitch
            cubes, peak = cubes + resultant**3 * step / pitch, max(peak, resultant)
    return total, cubes ** (1 / 3), peak


def milling(
    material: Work,
    *,
    diameter: float,
    teeth: int,
    depth: float,
    width: float,
    feed: float,
    speed: float,
    entering_angle: float = 90,
    helix: float = 0,
    centred: bool = False,
    wear: float | None = None,
) -> Cut:
    """Milling ``depth`` mm along the axis and ``width`` mm across it, at a ``feed`` in mm a tooth.

    The cutter works from one side, or ``centred`` over the work as a face mill does. A ``helix``
    in degrees pulls it out of the nose. The radial force is the cubic mean over a turn, which
    gives the same fatigue life. The rest is as for ``turning``.
    """
    size = _length("diameter", diameter, "D_c", "diameter of the cutter")
    count, angle = whole("teeth", teeth, at_most=200), _entering(entering_angle)
    wide = _within("width", width, "a_e", size, "cutter's diameter")
    twist = given("helix", helix, "°", "λ_c", name="helix angle", at_least=0, at_most=60)
    deep = _length("depth", depth, "a_p", "depth of cut")
    each = _length("feed", feed, "s_z", "feed a tooth", 20)
    force, exponent = _edge(material, deep, each, angle, wear, _process())
    if instance("centred", centred, bool):
        start = math.acos(wide / size)
        end, formula = math.pi - start, "φ_c = 2 · asin(a_e / D_c)"
    else:
        start, end, formula = 0, math.acos(1 - 2 * wide / size), "φ_c = acos(1 − 2 · a_e / D_c)"
    arc = _step(math.degrees(end - start), "°", "arc of cut", formula, wide, size)
    number = Result(count, name="number of teeth", symbol="Z_c", source=GIVEN)
    total, cubic, most = (
        _step(
            value, "", f"{name}, over the force on one edge", symbol, arc, number, exponent
        ).named(notes=[_STRAIGHT])
        for value, name, symbol in zip(
            _engagement(count, start, end, exponent),
            ("mean sum of the teeth's forces", "cubic mean of their resultant", "peak resultant"),
            ("f_teeth", "f_cubic", "f_crest"),
            strict=True,
        )
    )
    ratio, turn = _thrust_ratio(), math.radians(angle)
    tooth = _step(
        force * math.hypot(1, ratio * math.sin(turn)),
        "N",
        "force on one edge, square to the axis",
        "F_tooth = F_c · sqrt(1 + (f_edge · sin(κ_r))²)",
        *(force, ratio, angle),
    )
    pull = _factor("helix pull", "pull of a helix, over its tangent", "f_helix")
    lean = _step(
        round(ratio * math.cos(turn) - pull * math.tan(math.radians(twist)), 12),
        "",
        "axial force on an edge, over its cutting force",
        "f_lean = f_edge · cos(κ_r) − f_helix · tan(λ_c)",
        *(ratio, angle, pull, twist),
    )
    if float(angle) == 90 and not twist:
        lean = _step(0, "", lean.name, "f_lean", angle, twist)
    return _cut(
        _step(cubic * tooth, "N", "radial force", "F_cr = f_cubic · F_tooth", cubic, tooth),
        _step(most * tooth, "N", "peak radial force", "F_peak = f_crest · F_tooth", most, tooth),
        _step(
            lean * total * force,
            "N",
            "axial force",
            "F_ca = f_lean · f_teeth · F_c",
            lean,
            total,
            force,
        ),
        _step(
            abs(lean) * cubic * force * size / 2000,
            "N·m",
            "tilting moment",
            "M = abs(f_lean) · f_cubic · F_c · D_c / 2000",
            *(lean, cubic, force, size),
        ),
        _step(
            total * force * size / 2000,
            "N·m",
            "torque",
            "M_t = f_teeth · F_c · D_c / 2000",
            total,
            force,
            size,
        ),
        speed,
    )


def drilling(
    material: Work,
    *,
    diameter: float,
    feed: float,
    speed: float,
    point_angle: float = 140,
    wear: float | None = None,
) -> Cut:
    """Drilling from solid with two edges, at a ``feed`` in mm a turn; the rest as for ``turning``.

    The edges' radial forces cancel. A wide chisel edge takes the thrust to the top of its range.
    """
    size = _length("diameter", diameter, "D_c", "diameter of the drill")
    turn = _length("feed", feed, "s_n", "feed a turn", 20)
    point = given("point_angle", point_angle, "°", "φ_p", at_least=60, at_most=180)
    angle = _step(point / 2, "°", "entering angle", "κ_r = φ_p / 2", point)
    deep = _step(size / 2, "mm", "depth of cut", "a_p = D_c / 2", size)
    each = _step(turn / 2, "mm", "feed an edge", "s_z = s_n / 2", turn)
    force, _ = _edge(material, deep, each, angle, wear, _process())
    ratio = _factor("drill thrust", "force square to the edge, over the cutting force", "f_edge")
    thrust = 2 * force * ratio * math.sin(math.radians(angle))
    return _cut(
        _step(0, "N", "radial force", "F_cr"),
        _step(0, "N", "peak radial force", "F_peak"),
        _step(
            thrust, "N", "axial force", "F_ca = 2 · F_c · f_edge · sin(κ_r)", force, ratio, angle
        ),
        _step(0, "N·m", "tilting moment", "M"),
        _step(force * size / 2000, "N·m", "torque", "M_t = 2 · F_c · D_c / 4000", force, size),
        speed,
    )


def belt_pull(belt: str, *, power: float, diameter: float, speed: float) -> Result:
    """The pull in N of a belt that brings ``power`` kW to a pulley of ``diameter`` mm.

    ``belt`` is a name from ``belts()``. Give the lowest ``speed`` in r/min at which the full power
    is used: a belt tensioned for that pulls about as hard at every other speed, and when idling.

    >>> belt_pull("V-belt", power=7.5, diameter=125, speed=1500)
    about 1 300 N (1 100 to 1 500)
    """
    name = choice("belt", belt, belts())
    row = table("standards", "belt_factors").one(belt=name)
    low, high = row.number("low"), row.number("high")
    factor = Result(
        (low + high) / 2,
        name=f"factor for a {name}",
        symbol="f_belt",
        source=row.source,
        bounds=(low, high),
    )
    carried = given("power", power, "kW", "W_c", above=0, at_most=1e4)
    size = given(
        "diameter", diameter, "mm", "D_belt", name="diameter of the pulley", at_least=1, at_most=1e4
    )
    turns = given("speed", speed, "r/min", "n", at_least=1e-3, at_most=1e6)
    force = _step(
        6e7 * carried / (math.pi * size * turns),
        "N",
        "force that drives the pulley",
        "F_drive = 6 · 10^7 · W_c / (π · D_belt · n)",
        *(carried, size, turns),
    )
    return Result(
        factor * force,
        "N",
        name="pull of the belt",
        symbol="F_belt",
        formula="f_belt · F_drive",
        inputs=(factor, force),
        source=row.source,
    )
