"""What the assembled set should measure."""

import math
from dataclasses import dataclass

from handbook_lib._base.bounds import Follows
from handbook_lib._base.frames import Rows
from handbook_lib._base.text import figure
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import cite
from handbook_lib.errors import InputError, NoDataError, number
from handbook_lib.methods import preload, screw_drive, stiffness
from handbook_lib.methods._general import bearing_steel, general_source
from handbook_lib.methods.mounting._stated import stated
from handbook_lib.methods.preload._spacers import stiffness_behind
from handbook_lib.result import Result, given

_PRACTICE = "general practice"
# The search covers preloads from a millionth of the built-in one up to the static rating.
_LEAST = 1e-6


def preload_with_spacers(s: BearingSet, difference: float, *, method: str | None = None) -> Result:
    """The built-in preload in N of a set whose spacers are not equally long.

    ``difference`` is the length of the outer spacer less that of the inner one, in µm. A positive
    one raises the preload back-to-back and lowers it face-to-face. This is the inverse of
    ``preload.spacer_change``, whose ``method`` it takes. It is 0 where the set has play.

    >>> from handbook_lib import lookup
    >>> round(preload_with_spacers(lookup("7014 HV DB J84"), -10.66))
    420
    """
    s = as_set(s)
    step = given("difference", difference, "µm", "Δl", name="outer less inner spacer")
    number("difference", difference, "µm", at_least=-1000, at_most=1000)
    initial = preload.built_in(s)
    rising = (step > 0) != s.arrangement.face_to_face

    def grind(target: float) -> Result:
        return preload.spacer_change(s, target, method=method).reduction

    near, far = float(initial), max(s.bearing.static_rating, 2 * initial)
    far = float(far) if rising else _LEAST * near
    if (most := grind(far)) < abs(step):
        if rising:
            raise InputError(
                f"difference is {step}; beyond {figure(most, 3)} µm the preload would pass the "
                "static load rating.",
                argument="difference",
            )
        found = 0.0
        notes = [f"The preload is gone at {figure(most, 3)} µm, so the set has axial play."]
    else:
        while step and abs(far / near - 1) > 1e-5:
            middle = (near * far) ** 0.5
            near, far = (middle, far) if grind(middle) < abs(step) else (near, middle)
        found, notes = near, []
        most = grind(found)
    usual = stiffness_behind(s, method, 1.001 * initial)
    # The spacers shift G^(2/3) by an amount in proportion to the stiffness.
    start = initial ** (2 / 3)
    shift = found ** (2 / 3) - start if found else -start * abs(step) / most
    return Result(
        found,
        "N",
        name="preload with these spacers",
        symbol="G_s",
        inputs=[initial, step],
        source=f"the spacer formula solved for the preload ({most.source})",
        notes=[*notes, *(most.notes if found else ())],
        basis="estimate" if most.basis == "estimate" else "derived",
        bounds=Follows(
            lambda g, k: max(g ** (2 / 3) + shift * k / usual, 0) ** 1.5, (initial, usual)
        ),
    )


def spacer_compression(force: float, *, length: float, bore: float, outside: float) -> Result:
    """How much a clamping ``force`` in N shortens a steel spacer, in µm: δ = 1000·F·l/(E·A).

    The spacer is a plain sleeve, its sizes in mm. Holes and grooves make a real one softer.

    >>> spacer_compression(10_000, length=60, bore=70, outside=80)
    2.425 µm
    """
    load = given("force", force, "N", "F_cl", name="clamping force", at_least=0)
    span = given("length", length, "mm", "l", name="length of the spacer", above=0)
    inner = given("bore", bore, "mm", "d_si", name="bore of the spacer", above=0)
    outer = given("outside", outside, "mm", "d_so", name="its outside diameter", above=float(inner))
    steel = bearing_steel()
    modulus = steel.result("elastic_modulus", "E", "modulus of steel")
    return Result(
        4000 * load * span / (modulus * math.pi * (outer**2 - inner**2)),
        "µm",
        name="shortening of the spacer",
        symbol="δ_sp",
        formula="4000 · F_cl · l / (E · π · (d_so² − d_si²))",
        inputs=[load, span, modulus, outer, inner],
        source="Hooke's law",
        basis="derived",
    )


@dataclass(frozen=True)
class AssemblyCheck:
    """What to measure, and what to expect: in words, with a ``value`` where there is one."""

    name: str
    expected: str
    source: str
    value: Result | None = None


def assembly_checks(s: BearingSet | Bearing, *, greased: bool = True) -> Rows[AssemblyCheck]:
    """The checks that show whether a set went in as designed, in the order of the work.

    The axial test load is about twice the preload, short of lift-off. A check whose figure
    cannot be worked out stays in the list and says so. Leave ``greased`` false for oil.

    >>> from handbook_lib import lookup
    >>> check = assembly_checks(lookup("7014 HV DB J84"))[2]
    >>> check.name, round(check.value, 1)
    ('Axial movement under 2 000 N', 6.5)
    """
    s = as_set(s)
    if not isinstance(greased, bool):
        raise InputError("greased must be True or False.", argument="greased")
    end = "nose" if s.bearing.kind == "spindle" else "journal"
    tightening = cite(general_source("assembly"), "tightening")
    checks = [
        AssemblyCheck("Turning by hand", "smooth, with an even drag", _PRACTICE),
        AssemblyCheck(f"Run-out of the {end}", "the same before and after locking", tightening),
        _movement(s),
    ]
    if s.bearing.kind == "spindle":
        balancing = cite(general_source("assembly"), "balancing")
        checks.append(AssemblyCheck("Balance", "with the bearings on the shaft", balancing))
    else:
        checks.append(_starting(s))
    if greased:
        hot = stated("critical_with_grease", "T", "ring temperature that is critical for grease")
        expected = f"steady; over {hot} is critical for grease"
        checks.append(AssemblyCheck("Ring temperature, run in", expected, hot.source, hot))
    else:
        checks.append(AssemblyCheck("Ring temperature at speed", "steady", _PRACTICE))
    checks.append(AssemblyCheck("Vibration spectrum", "kept as the baseline", _PRACTICE))
    return Rows(checks)


def _movement(s: BearingSet) -> AssemblyCheck:
    if s.spring:
        return AssemblyCheck("Spring-loaded ring", "slides freely and returns", _PRACTICE)
    try:
        load = float(f"{2 * preload.built_in(s):.1g}")
        travel = stiffness.axial_deflection(s, load)
    except NoDataError:
        return AssemblyCheck("Axial movement", "no play; no figure can be worked out", _PRACTICE)
    sense = "" if s.arrangement.symmetrical else " on the larger group"
    return AssemblyCheck(
        f"Axial movement under {figure(load)} N{sense}",
        f"about {figure(travel, 2)} µm from the bearings alone",
        "from the axial stiffness",
        travel,
    )


def _starting(s: BearingSet) -> AssemblyCheck:
    try:
        torque = None if s.mixed else screw_drive.starting_torque(s)
    except NoDataError:
        torque = None
    if torque is None:
        return AssemblyCheck("Starting torque", "not published for this set", _PRACTICE)
    expected = f"about {figure(torque, 2)} N·m, before the fits add to it"
    return AssemblyCheck("Starting torque", expected, torque.source, torque)
