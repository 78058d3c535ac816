"""The screw alone: a steel bar as thick as the root of its thread."""

import math

from handbook_lib._base.text import figure
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import choice
from handbook_lib.result import Result, given

ENDS = ("fixed-free", "supported-supported", "fixed-supported", "fixed-fixed")

# Argument: name in the working, symbol, unit.
_FACTORS = {
    "modulus": ("modulus of elasticity", "E", "MPa"),
    "density": ("density", "ρ_S", "kg/m³"),
    "expansion": ("thermal expansion", "α_S", "µm/(m·K)"),
    "speed_share": ("usable share of the critical speed", "f_use", ""),
    "buckling_share": ("usable share of the buckling load", "f_use", ""),
    "stress_limit": ("permissible stress", "σ_max", "MPa"),
    "spin_friction": ("friction of a spinning ball", "μ_s", ""),
    "torque_by_formula": ("factor for the scatter of torques", "f_M", ""),
    "torque_by_maker": ("factor for the scatter of torques", "f_M", ""),
    "closure": ("factor for the scatter of deflections", "f_trav", ""),
    "thrust_limit": ("permissible thrust over the static rating", "f_F", ""),
}
# At 15 diameters, shear and rotary inertia already take about 2 % off a clamped bar's frequency.
_SLENDER = 15


def factor(name: str, value: float | None = None, *, at_most: float | None = None) -> Result:
    """A property of the steel or a factor: the caller's, or else the usual one."""
    label, symbol, unit = _FACTORS[name]
    if value is not None:
        # A modulus under 1 000 MPa is one given in GPa.
        floor = 1000 if name == "modulus" else 0
        return given(name, value, unit, symbol, name=label, above=floor, at_most=at_most)
    row = table("standards", "screw_factors").one(quantity=name)
    found = row.result("value", symbol, label)
    return Result(found, unit, name=label, symbol=symbol, source=row.source, basis="derived")


def read_ends(ends: object) -> str:
    """One of ``ENDS``, however its two words are joined or ordered."""
    if isinstance(ends, str):
        words = sorted(ends.casefold().replace("-", " ").replace("–", " ").split())
        ends = next((name for name in ENDS if sorted(name.split("-")) == words), ends)
    return choice("ends", ends, ENDS)


def _fixing(ends: str) -> Row:
    return table("standards", "screw_ends").one(ends=read_ends(ends))


def _root(root_diameter: float) -> Result:
    return given("root_diameter", root_diameter, "mm", "d_r", above=0)


def root_area(root_diameter: float) -> Result:
    """The section at the root of the thread, in mm²."""
    root = _root(root_diameter)
    return Result(
        math.pi * root**2 / 4,
        "mm²",
        name="root section",
        symbol="A",
        formula="π · d_r² / 4",
        inputs=[root],
        source="geometry",
        basis="derived",
    )


def critical_speed(
    root_diameter: float,
    length: float,
    ends: str,
    *,
    modulus: float | None = None,
    density: float | None = None,
) -> Result:
    """The speed in r/min at which a length of screw whirls. No safety factor is applied.

    n = (60/2π)·(λ/L)²·√(E·I/(ρ·A)), the first bending frequency of a slender bar, with λ 1.875
    for ``fixed-free``, 3.142 for ``supported-supported``, 3.927 for ``fixed-supported`` and 4.73
    for ``fixed-fixed``. Sizes are in mm; ``length`` is the free span, and the nut counts as a
    fixed end. ``modulus`` is 206 000 MPa and ``density`` 7 850 kg/m³ unless given. The THK general
    catalogue allows 0.8 of the result. It reads high for spans under 15 diameters.

    >>> critical_speed(17.5, 1100, "fixed-supported")
    2 728 r/min
    """
    root, span = _root(root_diameter), given("length", length, "mm", "l", above=0)
    row = _fixing(ends)
    whirl = row.result("whirl_factor", "λ", f"factor for {row.text('ends')} ends")
    elastic, heavy = factor("modulus", modulus), factor("density", density)
    stubby = (
        f"The span is only {figure(span / root, 2)} root diameters long, so the true critical "
        "speed is lower than this slender-bar figure."
    )
    return Result(
        60 / (2 * math.pi) * (whirl / span) ** 2 * root / 4 * math.sqrt(1e12 * elastic / heavy),
        "r/min",
        name="critical speed",
        symbol="n_c",
        formula="60 / (2 · π) · (λ / l)² · d_r / 4 · √(10^12 · E / ρ_S)",
        inputs=[root, span, whirl, elastic, heavy],
        source="first bending mode of a slender bar",
        notes=[stubby] if span < _SLENDER * root else [],
        basis="derived",
    )


def buckling_load(
    root_diameter: float, length: float, ends: str, *, modulus: float | None = None
) -> Result:
    """The compressive load in N at which a length of screw buckles. No safety factor is applied.

    F = η·π²·E·I/L² with I = π·d⁴/64 (Euler), and η 0.25 for ``fixed-free``, 1 for
    ``supported-supported``, 2 for ``fixed-supported`` and 4 for ``fixed-fixed``. Sizes are in mm;
    ``length`` runs from the bearing that takes the thrust to the nut, which counts as a fixed end.
    The THK general catalogue allows 0.5 of the result, and a stress of 147 MPa: a note says when
    the stress is the lower limit.

    >>> buckling_load(17.5, 1100, "fixed-fixed")
    30 940 N
    """
    load, stress = euler_load(root_diameter, length, ends, modulus), factor("stress_limit")
    crushing = stress * root_area(root_diameter)
    stubby = (
        f"This span is limited by stress before it buckles: {stress} in the root section "
        f"is {Result(crushing, 'N')}."
    )
    return load.named(notes=[stubby] if factor("buckling_share") * load > crushing else [])


def euler_load(root_diameter: float, length: float, ends: str, modulus: float | None) -> Result:
    """``buckling_load`` without its note, for a caller that checks the stress itself."""
    root, span = _root(root_diameter), given("length", length, "mm", "l", above=0)
    row = _fixing(ends)
    fixing = row.result("buckling_factor", "η", f"factor for {row.text('ends')} ends")
    elastic = factor("modulus", modulus)
    return Result(
        fixing * math.pi**3 * elastic * root**4 / (64 * span**2),
        "N",
        name="buckling load",
        symbol="F_b",
        formula="η · π³ · E · d_r^4 / (64 · l²)",
        inputs=[fixing, elastic, root, span],
        source="Euler's strut",
        basis="derived",
    )


def screw_stiffness(root_diameter: float, length: float, *, modulus: float | None = None) -> Result:
    """The axial stiffness in N/µm of a length of screw: k = E·A/L, sizes in mm.

    A is the root section, as in the THK general catalogue; the thread adds a little to it.

    >>> screw_stiffness(21.9, 100)
    776 N/µm
    """
    area, elastic = root_area(root_diameter), factor("modulus", modulus)
    span = given("length", length, "mm", "l", above=0)
    return Result(
        elastic * area / (1000 * span),
        "N/µm",
        name="stiffness of the screw",
        symbol="k_S",
        formula="E · A / (1000 · l)",
        inputs=[elastic, area, span],
        source="Hooke's law",
        basis="derived",
    )


def _rise(temperature_rise: float) -> Result:
    return given("temperature_rise", temperature_rise, "K", "ΔT_S", at_least=0, at_most=200)


def thermal_growth(
    length: float, temperature_rise: float, *, expansion: float | None = None
) -> Result:
    """How much a free screw lengthens, in µm: ΔL = α·ΔT·L.

    ``length`` is in mm and ``temperature_rise`` in K above the bed, averaged over the length.
    ``expansion`` is 12 µm/(m·K) unless given.

    >>> thermal_growth(1000, 3)
    36 µm
    """
    span, rise = given("length", length, "mm", "l", above=0), _rise(temperature_rise)
    growth = factor("expansion", expansion)
    return Result(
        growth * rise * span / 1000,
        "µm",
        name="thermal growth",
        symbol="δ_gr",
        formula="α_S · ΔT_S · l / 1000",
        inputs=[growth, rise, span],
        source="thermal expansion",
        basis="derived",
    )


def pretension(
    root_diameter: float,
    temperature_rise: float,
    *,
    modulus: float | None = None,
    expansion: float | None = None,
) -> Result:
    """The pull in N that stretches a screw as much as a temperature rise would: F = E·A·α·ΔT.

    It does not depend on the length. ``root_diameter`` is in mm and ``temperature_rise`` in K
    above the bed; ``modulus`` is 206 000 MPa and ``expansion`` 12 µm/(m·K) unless given. Between
    rigid supports the warm screw is then free of load; ``tension`` allows for real ones.

    >>> pretension(34, 3)
    6 733 N
    """
    area, rise = root_area(root_diameter), _rise(temperature_rise)
    elastic, growth = factor("modulus", modulus), factor("expansion", expansion)
    return Result(
        elastic * area * growth * rise / 1e6,
        "N",
        name="pre-tension",
        symbol="F_T",
        formula="E · A · α_S · ΔT_S / 10^6",
        inputs=[elastic, area, growth, rise],
        source="Hooke's law and thermal expansion",
        basis="derived",
    )
