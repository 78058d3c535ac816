"""The force that holds a set on its seat, and the torque of the nut or bolts that give it."""

import math
from contextlib import suppress

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row, cite, publications, rule, table
from handbook_lib.errors import InputError, NoDataError, choice, number, whole
from handbook_lib.methods import _general
from handbook_lib.methods._cartridges import bearing_inside
from handbook_lib.methods.preload import built_in
from handbook_lib.methods.preload._amount import has_preload
from handbook_lib.result import GIVEN, Result, given

_SECTION = "fitting and clamping of bearing rings"
_GUIDE = Remark("The makers call this torque a guide, to be verified in service.")
# On the stress area of the thread, about 0.7 of the nominal section, this is 90 % of the
# 640 MPa at which a class 8.8 bolt yields.
_BOLT_STRESS = 400
# Column, symbol, name.
_FORCES = (
    ("min_clamping_force", "F_hold", "least clamping force"),
    ("fitting_force", "F_fit", "fitting force"),
)


def same_size(bearing: Bearing, source: str) -> Bearing | None:
    """A bearing of the same kind and d × D × B for which ``source`` gives clamping forces."""
    others = _general.same_size(bearing_inside(bearing), source)
    return next((other for other in others if record(other).entry("clamping")), None)


def _forces(s: BearingSet, source: str | None, argument: str) -> tuple[list[Result], str]:
    """Both forces, each with a note if it is not the bearing's own, and the formula's source."""
    bearing = bearing_inside(s.bearing)
    notes: list[str] = []
    own = source in (None, bearing.source)
    adviser = source if source and not own else _general.general_source("clamping")
    if own and (row := record(bearing).entry("clamping")):
        if bearing is not s.bearing:
            notes.append(
                Remark(f"The forces are those of the {bearing.designation} inside the cartridge.")
            )
    elif twin := same_size(bearing, adviser):
        row = record(twin).entries("clamping")[0]
        notes.append(
            f"The forces are not the maker's for this bearing: they are from {cite(adviser)}, for "
            f"the {twin.designation} of the same size.{_disagreement(bearing)}"
        )
    elif own and bearing.kind != "cartridge":
        return _by_size(bearing), cite(adviser, _SECTION)
    else:
        supply = "the clamping force" if argument == "force" else "the least and the fitting force"
        raise NoDataError(
            f"{cite(source or bearing.source) or 'The data sheet'} gives no clamping force for "
            f"{s.bearing.designation}. Give {supply} in N.",
            argument=argument,
        )
    forces = [_general.marked(row.result(*cell), *notes) for cell in _FORCES]
    return forces, cite(row.table.source, _SECTION)


def _disagreement(bearing: Bearing) -> str:
    """How far makers' advice differs: in words, not bounds, since a wrench takes one figure."""
    row = table("standards", "size_rules").find(quantity="other_makers_clamping", kind=bearing.kind)
    return (
        f" Other makers ask for {row.text('low')} to {row.text('high')} times as much."
        if row
        else ""
    )


def _by_size(bearing: Bearing) -> list[Result]:
    """The tables' F_hold goes as the area of the bearing's face, and their F_fit as its width."""
    note = (
        "No clamping force is published for a bearing of this size. It is scaled from the tables "
        f"of SKF and SNFA.{_disagreement(bearing)}"
    )
    bore, outside, width = map(bearing.value, ("bore", "outside_diameter", "width"))
    laws = (
        ("f_hold", (outside**2 - bore**2) / 4, "(D² − d²) / 4", [outside, bore]),
        ("f_fit", float(width), "B", [width]),
    )
    forces = []
    for (column, symbol, name), (letter, size, term, inputs) in zip(_FORCES, laws, strict=True):
        factor = _general.size_rule(column, bearing.kind, letter, f"factor for the {name}", note)
        assert factor is not None
        forces.append(
            Result(
                factor * size,
                "N",
                name=name,
                symbol=symbol,
                formula=f"{letter} · {term}",
                inputs=[factor, *inputs],
                source=factor.source,
            )
        )
    return forces


def _preloaded(s: BearingSet, count: int | None) -> Result:
    name = "number of preload bearings"
    if count is not None:
        count = whole("preload_bearings", count, at_least=0, at_most=s.count)
        return given("preload_bearings", count, "", "i_p", name=name)
    note = Remark(
        "The fitting force is counted for the opposing group, which is SNFA's term. SKF's wording "
        "could mean every bearing of the set."
    )
    if not s.arrangement.opposed:
        note = Remark("There is no opposing group, so the nut is taken to push one ring home.")
    second = max(s.arrangement.second, 1)
    return Result(second, name=name, symbol="i_p", source="arrangement", notes=[note])


def _preload(s: BearingSet) -> Result:
    if s.spring and not has_preload(s):
        note = "No preload is named, so none is counted: add the force of the springs."
        return Result(0, "N", name="preload", symbol="G", source="designation", notes=[note])
    load = built_in(s)
    if not load.bounds:
        return load
    note = Remark("The preload is known only as a range, and the nut must hold the top of it.")
    return Result(
        load.bounds[1],
        "N",
        name="greatest likely preload",
        symbol="G",
        source=load.source,
        notes=[note, *load.notes],
        basis="estimate",
    )


def _source(source: object) -> str | None:
    return None if source is None else choice("source", source, publications())


def clamping_force(
    s: BearingSet | Bearing,
    *,
    preload_bearings: int | None = None,
    minimum_force: float | None = None,
    fitting_force: float | None = None,
    source: str | None = None,
) -> Result:
    """The axial force in N that a nut or end cap must exert: F_cl = F_hold + i_p·F_fit + G.

    F_hold is the least clamping force, F_fit the force that pushes one ring along its seat and G
    the set's built-in preload. i_p, ``preload_bearings``, is the size of the opposing group unless
    given. A maker that states the force, or its nut's torque, outright is followed. Where it
    tabulates nothing, F_hold and F_fit are those of SNFA's bearing of the same
    size, or else scaled from its table as an estimate. ``source`` names another publication to take
    them from; ``minimum_force`` and ``fitting_force``, in N, replace them.

    >>> from handbook_lib import lookup
    >>> clamping_force(lookup("71810 CD/P4DBA"))
    3 120 N
    """
    return _force(
        as_set(s), preload_bearings, source, "minimum_force", minimum_force, fitting_force
    )


def _printed_nut(s: BearingSet) -> Row | None:
    """The maker's torque for this bearing's nut, most often with the force that it gives."""
    return record(s.bearing).entry("nut_torques") or record(bearing_inside(s.bearing)).entry(
        "nut_torques"
    )


def _stated_force(s: BearingSet) -> Result | None:
    """The force where the maker states it: outright, as a torque, or from the preload."""
    name, row = "clamping force", _printed_nut(s)
    if row and row.text("clamping_force"):
        return row.result("clamping_force", "F_cl", name)
    if row:
        inputs = [
            row.result("tightening_torque", "M_nut"),
            _factor_of_any_nut(s.bearing.source, s.bearing.bore, None),
        ]
        return Result(
            1000 * inputs[0] / inputs[1],
            "N",
            name=name,
            symbol="F_cl",
            formula="1000 · M_nut / r_t",
            inputs=inputs,
            source=row.source,
            basis="derived",
        )
    row = rule(s.bearing.source, "clamping_over_preload", bearing_inside(s.bearing).kind)
    if row is None or not has_preload(s):
        return None
    inputs = [row.result("value", "f_cl", "clamping force over preload"), _preload(s)]
    return Result(
        math.prod(inputs),
        "N",
        name=name,
        symbol="F_cl",
        formula="f_cl · G",
        inputs=inputs,
        source=row.source,
    )


def _force(
    s: BearingSet,
    count: int | None,
    source: str | None,
    argument: str,
    minimum: float | None = None,
    fitting: float | None = None,
) -> Result:
    source, preloaded = _source(source), _preloaded(s, count)
    plain = source in (None, s.bearing.source) and count is minimum is fitting is None
    if plain and (stated := _stated_force(s)):
        return stated
    notes, forces, origin = [], [], f"SKF and SNFA, {_SECTION}"
    for index, (keyword, value) in enumerate(
        (("minimum_force", minimum), ("fitting_force", fitting))
    ):
        _, symbol, name = _FORCES[index]
        if value is None:
            tabled, origin = _forces(s, source, argument if argument == "force" else keyword)
            forces.append(tabled[index])
        else:
            forces.append(given(keyword, value, "N", symbol, name=name, at_least=0))
    if s.mixed:
        notes.append(f"The forces are those of the first group, {s.bearing.designation}.")
    load = _preload(s)
    return Result(
        forces[0] + preloaded * forces[1] + load,
        "N",
        name="clamping force",
        symbol="F_cl",
        formula="F_hold + i_p · F_fit + G",
        inputs=[forces[0], preloaded, forces[1], load],
        source=origin,
        notes=notes,
        basis="derived" if notes else "published",
    )


def thread_factor(source: str, part: str, thread: float, factor: float | None = None) -> Result:
    """r_t in mm: torque over force. The three publications that tabulate it agree."""
    name = f"factor of an M{thread:g} {part}"
    if factor is not None:
        return given("factor", factor, "mm", "r_t", name=name, above=0)
    own = table(source, "thread_factors").rows
    rows = (
        table(source, "thread_factors") if own else _general.general_table("thread_factors")
    ).where(part=part)
    for row in rows:
        if row.get("thread") == thread:
            note = Remark(f"The thread factor is from {cite(row.table.source)}, for fine threads.")
            notes = [] if own else [note]
            return Result(
                row.number("factor"), "mm", name=name, symbol="r_t", source=row.source, notes=notes
            )
    sizes = [row.text("thread") for row in rows]
    raise NoDataError(
        f"{rows[0].source} has no M{thread:g} {part}. Its threads run from M{sizes[0]} to "
        f"M{sizes[-1]}: {', '.join(sizes)}. Give one of these, or the thread factor in mm.",
        argument="thread",
    )


def _factor_of_any_nut(source: str, thread: float, factor: float | None) -> Result:
    """r_t from the table, or for a thread that it lacks from the curve through it."""
    try:
        return thread_factor(source, "nut", thread, factor)
    except NoDataError:
        note = Remark(
            f"No thread factor is printed for M{thread:g}: it is read off the curve of the others."
        )
    scale = _general.size_rule("nut_factor", "", "f_thr", "constant of the thread factors", note)
    assert scale is not None
    size = Result(thread, "mm", name="thread diameter", symbol="d_t", source="the bearing's bore")
    return Result(
        scale * size**0.94,
        "mm",
        name=f"factor of an M{thread:g} nut",
        symbol="r_t",
        formula="f_thr · d_t^0.94",
        inputs=[scale, size],
        source=scale.source,
    )


def _demand(s: BearingSet, force: float | None, count: int | None, source: str | None) -> Result:
    if force is None:
        return _force(s, count, source, "force")
    for name, value in (("preload_bearings", count), ("source", source)):
        if value is not None:
            raise InputError(f"{name} has no use beside force; give one of them.", argument=name)
    return given("force", force, "N", "F_cl", name="clamping force", above=0)


def nut_torque(
    s: BearingSet | Bearing,
    *,
    thread: float | None = None,
    preload_bearings: int | None = None,
    force: float | None = None,
    factor: float | None = None,
    source: str | None = None,
) -> Result:
    """The tightening torque of the shaft nut in N·m: M = r_t·F_cl/1000.

    F_cl is ``clamping_force``, or ``force`` in N. r_t in mm is tabulated for fine threads from M10
    to M280, or is ``factor``; the ``thread`` is the bore unless given. The torque that belongs to a
    clamping force is always ``nut_torque(s, force=clamping_force(s))``. Without ``force`` or
    ``source`` an SNR set gets the torque of SNR's own nut instead, which takes no account of the
    rings; its note gives the other.

    >>> from handbook_lib import lookup
    >>> nut_torque(lookup("71810 CD/P4DBA")), nut_torque(lookup("7014 HV DB J84"))
    (19.97 N·m, 130 N·m)
    """
    s = as_set(s)
    size = s.bearing.bore if thread is None else number("thread", thread, "mm", above=0)
    adviser = _source(source) or s.bearing.source
    nuts = table(adviser, "lock_nuts").where(thread=size)
    if force is None and nuts:
        for name, value in (("preload_bearings", preload_bearings), ("factor", factor)):
            if value is not None:
                raise InputError(
                    f"{name} has no use here: {cite(adviser)} gives its nut a torque, not a force. "
                    "Give the clamping force as well.",
                    argument=name,
                )
        return _of_the_nut(s, nuts[0])
    demand = _demand(s, force, preload_bearings, source)
    own = factor is None and (adviser, size) == (s.bearing.source, s.bearing.bore)
    if own and (row := _printed_nut(s)) and (stated := _stated_force(s)):
        torque = row.result("tightening_torque", "M_nut", f"torque of the M{size:g} nut")
        if math.isclose(demand, stated):
            return torque
        lever = Result(
            1000 * torque / stated,
            "mm",
            name=f"factor of an M{size:g} nut",
            symbol="r_t",
            formula="1000 · M_nut0 / F_cl0",
            inputs=[torque.named(symbol="M_nut0"), stated.named(symbol="F_cl0")],
            source=row.source,
            basis="derived",
        )
    elif thread is None:
        lever = _factor_of_any_nut(adviser, size, factor)
    else:
        lever = thread_factor(adviser, "nut", size, factor)
    return Result(
        lever * demand / 1000,
        "N·m",
        name=f"torque of the M{size:g} nut",
        symbol="M_nut",
        formula="r_t · F_cl / 1000",
        inputs=[lever, demand],
        source=demand.source if demand.source != GIVEN else f"SKF and SNFA, {_SECTION}",
        notes=[_GUIDE],
    )


def _of_the_nut(s: BearingSet, nut: Row) -> Result:
    thread, source = nut.number("thread"), nut.table.source
    note = (
        f"{cite(source)} gives no clamping force. This is the torque of its own nuts of this "
        "thread, the same for every bearing and preload."
    )
    with suppress(NoDataError):
        force = clamping_force(s)
        needed = _factor_of_any_nut(source, thread, None) * force / 1000
        note += (
            f" The clamping force of {force} that these rings need takes {figure(needed, 2)} N·m."
        )
    return nut.result("tightening_torque", "M_nut", f"torque of the M{thread:g} nut", note=note)


def end_cap_torque(
    s: BearingSet | Bearing,
    *,
    thread: float = 6,
    bolts: int = 8,
    preload_bearings: int | None = None,
    force: float | None = None,
    factor: float | None = None,
    source: str | None = None,
) -> Result:
    """The torque in N·m of each bolt of a cap that clamps the outer rings: M = r_t·F_cl/(1000·i_b).

    r_t is tabulated for a ``thread`` from M4 to M16; the other arguments are as in ``nut_torque``.
    It holds for a cap that bears on the rings alone, with a gap under its flange.

    >>> from handbook_lib import lookup
    >>> end_cap_torque(lookup("71810 CD/P4DBA"), thread=6, bolts=8)
    0.468 N·m
    """
    s = as_set(s)
    size = number("thread", thread, "mm", above=0)
    bolts = whole("bolts", bolts, at_least=3, at_most=100)
    count = given("bolts", bolts, "", "i_b", name="number of bolts")
    if flanged(s.bearing):
        raise InputError(
            f"s is {s.designation}, which is bolted on by its flange and has no end cap.",
            argument="s",
        )
    demand = _demand(s, force, preload_bearings, source)
    lever = thread_factor(_source(source) or s.bearing.source, "bolt", size, factor)
    notes = [_GUIDE, "The bolt torque holds for a cap with a gap under its flange."]
    if (stress := demand / bolts / (math.pi * size**2 / 4)) > _BOLT_STRESS:
        notes.append(
            f"Each bolt carries {figure(stress, 3)} MPa on its nominal section, which is near or "
            "beyond the yield of class 8.8. Use more bolts or larger ones."
        )
    return Result(
        lever * demand / (1000 * count),
        "N·m",
        name=f"torque of each of {bolts} M{size:g} bolts",
        symbol="M_bolt",
        formula="r_t · F_cl / (1000 · i_b)",
        inputs=[lever, demand, count],
        source=demand.source if demand.source != GIVEN else f"SKF and SNFA, {_SECTION}",
        notes=notes,
    )


def flanged(bearing: Bearing) -> bool:
    """Whether the bearing is bolted to the machine instead of sitting under an end cap."""
    row = record(bearing).entry("dimensions")
    return bearing.kind == "cartridge" or bool(row and row.text("bolt_circle"))
