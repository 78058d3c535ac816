"""Friction and heat by Palmgren's model, and the oil flow that carries the heat away."""

import math
from dataclasses import dataclass

from handbook_lib._base.bounds import unmeasured
from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import NoDataError, choice
from handbook_lib.methods import _pair, life, preload
from handbook_lib.methods.lubrication._common import (
    attainable,
    given_speed,
    overspeed_notes,
    refuse_oil,
)
from handbook_lib.result import Explained, Result, given

_MODEL = "Palmgren's friction model"
_FACTORS = "Schaeffler catalogue HR 1, standard angular contact ball bearings"
_VISCOUS_FACTOR = {"grease": 1.3, "oil": 1.3, "bath": 2.0}
_CAUTION = (
    "Use Palmgren's figure only to compare designs. It assumes plenty of lubricant: for oil-air "
    "or run-in grease at speed, the chapter on heat gives several times less."
)
_LIMITS = Remark(
    "Palmgren's factors are for standard bearings, run in. They leave out ball spin, centrifugal "
    "force, preload gained as the shaft warms and oil starvation, and none of the catalogues "
    "has a spindle measurement to check them against. The model cannot tell small balls from "
    "large, so expect it to be high for thin sections."
)


@dataclass(frozen=True)
class Friction(Explained):
    """The whole set's frictional ``moment`` in N·m, its two parts, and the ``heat`` in W."""

    heat: Result
    moment: Result
    viscous: Result
    load: Result


@dataclass(frozen=True)
class _Group:
    mark: int
    bearing: Bearing
    count: Result
    axial: Result


def _step(value: float, unit: str, name: str, symbol: str, formula: str, *inputs: Result) -> Result:
    return Result(
        value, unit, name=name, symbol=symbol, formula=formula, inputs=inputs, source=_MODEL
    )


def _viscous(group: _Group, f_0: Result, viscosity: Result, n: Result) -> Result:
    diameter = group.bearing.value("mean_diameter")
    film, term, inputs = (viscosity * n) ** (2 / 3), "(ν · n)^(2/3)", [viscosity, n]
    if viscosity * n < 2000:
        film, term = 160, "160"
    return _step(
        1e-10 * f_0 * film * diameter**3,
        "N·m",
        f"viscous moment of a bearing in group {group.mark}",
        f"M_v{group.mark}",
        f"f_visc · {term} · d_m³ / 10^10",
        f_0,
        diameter,
        *inputs,
    )


def _under_load(group: _Group, radial: Result) -> Result:
    bearing, where = group.bearing, f"a bearing in group {group.mark}"
    total, count = group.axial, group.count
    formula = f"{total.symbol} / {count.symbol}"
    axial = _step(total / count, "N", f"axial load on {where}", "F_a", formula, total, count)
    angle, rating = bearing.value("contact_angle"), bearing.value("static_rating")
    alone = BearingSet(bearing, preload=max(axial, 1e-6))
    found = life.equivalent_static_load(alone, radial=float(radial))
    static = Result(
        found,
        "N",
        name=f"equivalent static load on {where}",
        symbol="P_0",
        inputs=[axial, radial],
        source=found.source,
        notes=["The load is above the static load rating, outside the model's range."]
        * (found > rating),
    )
    f_1 = Result(
        0.001 * (static / rating) ** 0.33,
        name=f"load factor of {where}",
        symbol="f_load",
        formula="0.001 · (P_0 / C_0)^0.33",
        inputs=[static, rating],
        source=_FACTORS,
    )
    load = _step(
        max(0.9 * axial / math.tan(math.radians(angle)) - 0.1 * radial, radial),
        "N",
        f"load that sets the friction of {where}",
        "F_fr",
        "max(0.9 · F_a / tan(α) − 0.1 · F_r, F_r)",
        axial,
        angle,
        radial,
    )
    diameter = bearing.value("mean_diameter")
    return _step(
        f_1 * load * diameter / 1000,
        "N·m",
        f"load moment of {where}",
        f"M_l{group.mark}",
        "f_load · F_fr · d_m / 1 000",
        f_1,
        load,
        diameter,
    )


def _groups(s: BearingSet, axial: Result) -> list[_Group]:
    try:
        shared = preload.load_sharing(s, axial, mounted=True)
    except NoDataError:
        shared = preload.load_sharing(s, axial)
    parts = zip(
        (s.bearing, s.opposing),
        _pair.counts(s.arrangement),
        (shared.first, shared.second),
        strict=True,
    )
    return [_Group(mark, *part) for mark, part in enumerate(parts, 1) if part[1]]


def _total(name: str, symbol: str, terms: list[tuple[Result, Result]], notes: list[str]) -> Result:
    return Result(
        sum(count * moment for count, moment in terms),
        "N·m",
        name=name,
        symbol=symbol,
        formula=" + ".join(f"{count.symbol} · {moment.symbol}" for count, moment in terms),
        inputs=[item for term in terms for item in term],
        source=_MODEL,
        notes=notes,
        basis="estimate",
        bounds=unmeasured(*(item for term in terms for item in term)),
    )


def friction(
    s: BearingSet,
    speed: float,
    *,
    viscosity: float,
    radial: float = 0,
    axial: float = 0,
    lubrication: str = "grease",
) -> Friction:
    """An estimate of a spindle set's frictional moment in N·m and heat in W, by Palmgren's model.

    Each bearing has M = 10⁻⁷·f0·(ν·n)^(2/3)·dm³ + f1·P1·dm in N·mm, with 160 for (ν·n)^(2/3) below
    ν·n = 2 000, f1 = 0.001·(P0/C0)^0.33 and P1 = 0.9·Fa/tan α − 0.1·Fr, at least Fr. f0 is 1.3 for
    ``grease`` or ``oil`` (mist, oil-air) and 2 for a ``bath``. ``viscosity`` is in mm²/s at the
    running temperature. Fa comes from the preload, mounted where known, and the ``axial`` load;
    the ``radial`` load, in N, is shared evenly by the bearings that have not lifted off.

    >>> from handbook_lib import lookup
    >>> round(friction(lookup("7014 HV DB J84"), 7000, viscosity=10).heat, -1)
    300.0
    """
    s = as_set(s)
    n = given_speed(speed, turning=False)
    nu = given("viscosity", viscosity, "mm²/s", "ν", above=0)
    across = given("radial", radial, "N", "K_r", name="radial load", at_least=0)
    along = given("axial", axial, "N", "K_a", name="external axial load")
    lubrication = choice("lubrication", lubrication, _VISCOUS_FACTOR)
    if lubrication != "grease":
        refuse_oil(s)
    if s.bearing.kind != "spindle":
        raise NoDataError(
            f"Palmgren's factors do not cover thrust bearings such as {s.designation}. The makers "
            "publish their friction: see the chapter on screw drives."
        )
    f_0 = Result(
        _VISCOUS_FACTOR[lubrication], name="viscous factor", symbol="f_visc", source=_FACTORS
    )
    groups = _groups(s, along)
    loaded = [group for group in groups if group.axial] or groups
    sharing = Result(
        sum(group.count for group in loaded),
        name="bearings loaded",
        symbol="i",
        source="arrangement",
    )
    each = _step(across / sharing, "N", "radial load on each", "F_r", "K_r / i", across, sharing)
    supply = "grease" if lubrication == "grease" else "oil"
    notes = [_CAUTION, _LIMITS, *overspeed_notes(n, attainable(s, supply), supply)]
    viscous = _total(
        "viscous part", "M_v", [(g.count, _viscous(g, f_0, nu, n)) for g in groups], notes
    )
    load = _total("load part", "M_l", [(g.count, _under_load(g, each)) for g in loaded], notes)
    moment = _step(
        viscous + load, "N·m", "frictional moment of the set", "M", "M_v + M_l", viscous, load
    )
    heat = _step(
        moment * math.tau * n / 60, "W", "heat from the set", "H", "M · 2 · π · n / 60", moment, n
    )
    return Friction(heat, moment, viscous, load)


def cooling_flow(
    heat: float,
    temperature_rise: float,
    *,
    density: float | None = None,
    specific_heat: float | None = None,
) -> Result:
    """The oil flow in l/h that carries off ``heat`` in W while it warms by ``temperature_rise`` K.

    It is 3 600·H/(ρ·c·ΔT). Without ``density`` in g/cm³ and ``specific_heat`` in J/(kg·K) it
    assumes 0.87 and 1 900, as for a light mineral oil. The housing is taken to remove nothing.

    >>> round(cooling_flow(500, 10))
    109
    """
    power = given("heat", heat, "W", "H", at_least=0)
    rise = given("temperature_rise", temperature_rise, "K", "ΔT_oil", above=0)

    def oil(argument: str, value: float | None, usual: float, unit: str, symbol: str) -> Result:
        if value is not None:
            return given(argument, value, unit, symbol, at_least=usual / 3, at_most=usual * 3)
        name = argument.replace("_", " ")
        note = f"The oil's {name} is assumed to be {Result(usual, unit)}."
        return Result(
            usual, unit, name=name, symbol=symbol, source="assumed", notes=[note], basis="estimate"
        )

    rho = oil("density", density, 0.87, "g/cm³", "ρ_L")
    c = oil("specific_heat", specific_heat, 1900, "J/(kg·K)", "c_oil")
    return Result(
        3600 * power / (rho * c * rise),
        "l/h",
        name="oil flow for cooling",
        symbol="q_jet",
        formula="3 600 · H / (ρ_L · c_oil · ΔT_oil)",
        inputs=[power, rho, c, rise],
        source="heat balance",
        basis="derived",
    )
