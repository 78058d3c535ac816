"""Load ratings from geometry (ISO 281, ISO 76) and the reference life of ISO 16281."""

import math
from functools import cache

import numpy as np

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.tables import table
from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.mechanics.contact.hertz import INNER_OUTER, Array, ball_in_groove
from handbook_lib.methods._general import general_table
from handbook_lib.result import Result

_STANDARD_GROOVES = (0.52, 0.53)
_THRUST_GROOVES = (0.535, 0.535)
_LIFE = "ISO 16281"


def is_thrust(angle: float) -> bool:
    """Whether a bearing of this contact angle, in degrees, is rated for axial load."""
    return angle > 45


def pressure_limit(name: str) -> float:
    """A limit of contact pressure in MPa: ``static``, ``endurance`` and so on."""
    return _limits()[name]


def least_ball_load(bearing: Geometry) -> float:
    """The ball load, in N, that gives the inner raceway a tenth of the static limit of pressure.

    At speed, centrifugal force keeps a free ball in light touch with the inner raceway. Below
    this load, a thousandth of that at the static rating, it still counts as unloaded.
    """
    return float(
        (0.1 * pressure_limit("static") / internal(bearing).unit_contacts.pressure[0]) ** 3
    )


@cache
def _limits() -> dict[str, float]:
    rows = general_table("pressure_limits")
    return {row.text("limit"): row.number("pressure") for row in rows}


@cache
def _tabulated(column: str) -> tuple[list[float], list[float]]:
    rows = table("model", "rating_factors")
    return [row.number("gamma") for row in rows], [row.number(column) for row in rows]


def _ring_ratio(gamma: float, inner: float, outer: float, thrust: bool) -> float:
    """The capacity of the inner ring over that of the outer ring."""
    grooves = inner / outer * (2 * outer - 1) / (2 * inner - 1)
    return float((1 if thrust else 1.044) * ((1 - gamma) / (1 + gamma)) ** 1.72 * grooves**0.41)


def _fatigue_shape(gamma: float, inner: float, outer: float, thrust: bool) -> float:
    """How Lundberg and Palmgren's capacity depends on the ball size and the grooves."""
    rings = (1 + _ring_ratio(gamma, inner, outer, thrust) ** (10 / 3)) ** -0.3
    size = gamma**0.3 * (1 - gamma) ** 1.39 / (1 + gamma) ** (1 / 3)
    return float(rings * size * (2 * inner / (2 * inner - 1)) ** 0.41)


def _ball_limit(gamma: float, inner: float, outer: float) -> float:
    """The load on a steel ball of 1 mm at the static limit of pressure, N."""
    unit = ball_in_groove(1.0, gamma * INNER_OUTER, np.array([inner, outer]), False)
    return float((pressure_limit("static") / unit.pressure.max()) ** 3)


def dynamic_factor(gamma: float, angle: float, inner: float, outer: float) -> float:
    """ISO 281's f_c. Grooves wider than the standard's lower it; closer ones earn nothing."""
    thrust = is_thrust(angle)
    grooves = _THRUST_GROOVES if thrust else _STANDARD_GROOVES
    standard = _fatigue_shape(gamma, *grooves, thrust)
    shape = min(_fatigue_shape(gamma, inner, outer, thrust), standard)
    if thrust:
        return 98.07 * 0.9 * (1 - math.sin(math.radians(angle)) / 3) * shape
    gammas, factors = _tabulated("fc")
    nearest = min(max(gamma, gammas[0]), gammas[-1])
    at_nearest = _fatigue_shape(nearest, *grooves, thrust)
    return float(np.interp(nearest, gammas, factors)) * shape / at_nearest


def static_factor(gamma: float, angle: float, inner: float, outer: float) -> float:
    """ISO 76's f_0, with the same rule for the grooves."""
    if is_thrust(angle):
        return min(_ball_limit(gamma, inner, outer), _ball_limit(gamma, 0.54, 0.54))
    gammas, factors = _tabulated("f0")
    nearest = min(max(gamma, gammas[0]), gammas[-1])
    scale = 1.0
    if nearest != gamma or (inner, outer) != _STANDARD_GROOVES:
        limit = min(_ball_limit(gamma, inner, outer), _ball_limit(gamma, *_STANDARD_GROOVES))
        scale = limit / _ball_limit(nearest, *_STANDARD_GROOVES)
    return float(np.interp(nearest, gammas, factors)) * scale


def dynamic_per_factor(count: float, ball: float, angle: float) -> float:
    """C over f_c."""
    alpha = math.radians(angle)
    size = ball**1.8 if ball <= 25.4 else 3.647 * ball**1.4
    projection = math.cos(alpha) ** 0.7 * (math.tan(alpha) if is_thrust(angle) else 1)
    return float(1.3 * projection * count ** (2 / 3) * size)


def static_per_factor(count: float, ball: float, angle: float) -> float:
    """C_0 over f_0."""
    alpha = math.radians(angle)
    return count * ball**2 * (math.sin(alpha) if is_thrust(angle) else math.cos(alpha))


def rating(bearing: Geometry, *, static: bool) -> Result:
    """C or C_0 with its working."""
    count, ball, pitch, angle, inner, outer = internal(bearing).inputs[:6]
    gamma = Result(
        internal(bearing).gamma,
        name="ball size on the pitch circle",
        symbol="γ",
        formula="D_w · cos(α) / D_pw",
        inputs=[ball, angle, pitch],
        source="definition",
    )
    thrust, standard = is_thrust(angle), "ISO 76" if static else "ISO 281"
    origin = f"{standard} table, lowered where the grooves are wider than 0.52 and 0.53"
    if thrust:
        origin = "Hertz pressure of 4 200 MPa" if static else "Lundberg and Palmgren's formula"
    factor = Result(
        (static_factor if static else dynamic_factor)(gamma, angle, inner, outer),
        name="rating factor",
        symbol="f_0" if static else "f_c",
        inputs=[gamma, inner, outer],
        source=origin,
        basis="derived",
    )
    if static:
        value = static_per_factor(count, ball, angle)
        formula = f"f_0 · Z · D_w² · {'sin' if thrust else 'cos'}(α)"
    else:
        value = dynamic_per_factor(count, ball, angle)
        size = "D_w^1.8" if ball <= 25.4 else "3.647 · D_w^1.4"
        formula = f"1.3 · f_c · cos(α)^0.7{' · tan(α)' if thrust else ''} · Z^(2/3) · {size}"
    return Result(
        factor * value,
        "N",
        name=f"{'static' if static else 'dynamic'} {'axial ' if thrust else ''}load rating",
        symbol="C_0" if static else "C",
        formula=formula,
        inputs=[factor, count, ball, angle],
        source=standard,
        notes=[Remark("Hybrids are given the rating of steel balls, as in the catalogues.")]
        if bearing.hybrid
        else [],
    )


def equivalent_loads(inner: Array, outer: Array) -> tuple[float, float]:
    """The steady ball loads that tire a turning inner and a standing outer ring alike."""
    return float(np.mean(inner**3) ** (1 / 3)), float(np.mean(outer ** (10 / 3)) ** 0.3)


def reference_life(bearing: Geometry, rated: Result, inner: Result, outer: Result) -> Result:
    """L_10r in 10⁶ revolutions, from the equivalent ball loads of the two rings."""
    name, unit = "reference rating life", "million revolutions"
    count, ball, pitch, angle, inner_groove, outer_groove = internal(bearing).inputs[:6]
    thrust = is_thrust(angle)
    ratio = Result(
        _ring_ratio(internal(bearing).gamma, inner_groove, outer_groove, thrust),
        name="capacity of the inner ring over that of the outer",
        symbol="f_ie",
        inputs=[ball, pitch, angle, inner_groove, outer_groove],
        source=_LIFE,
        basis="derived",
    )
    # The standard's power of 0.7 belongs to the number of rows, which is one, not to the cosine.
    projection = math.sin(internal(bearing).angle) if thrust else math.cos(internal(bearing).angle)
    capacities = [
        Result(
            rated / ((1 if thrust else share) * count * projection) * (1 + ratio**power) ** 0.3,
            "N",
            name=f"ball load rating of the {ring} ring",
            symbol=symbol,
            formula=f"C / ({'Z · sin(α)' if thrust else f'{share} · Z · cos(α)'})"
            f" · (1 + f_ie^({'' if power > 0 else '−'}10/3))^0.3",
            inputs=[rated, count, angle, ratio],
            source=_LIFE,
        )
        for ring, symbol, share, power in (
            ("inner", "Q_ci", 0.407, 10 / 3),
            ("outer", "Q_ce", 0.389, -10 / 3),
        )
    ]
    damage = (inner / capacities[0]) ** (10 / 3) + (outer / capacities[1]) ** (10 / 3)
    return Result(
        damage**-0.9 if damage else math.inf,
        unit,
        name=name,
        symbol="L_10r",
        formula="((Q_ei / Q_ci)^(10/3) + (Q_ee / Q_ce)^(10/3))^(−0.9)" if damage else "",
        inputs=[inner, outer, *capacities],
        source=_LIFE,
        notes=[] if damage else ["No ball carries load, so fatigue sets no limit."],
    )
