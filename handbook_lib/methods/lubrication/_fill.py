"""How much grease goes into one bearing."""

import math

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row, cite, table
from handbook_lib.errors import NoDataError
from handbook_lib.methods import speeds
from handbook_lib.methods._general import general_table
from handbook_lib.methods.lubrication._common import (
    attainable,
    closed,
    first_group_notes,
    given_speed,
    greased_to_order,
    overspeed_notes,
    stated,
    stated_anywhere,
    stated_result,
)
from handbook_lib.result import Result, given

_NAME = "grease for each bearing"


def _calibration(bearing: Bearing) -> Row:
    row = table("standards", "grease_calibration").find(kind=bearing.kind)
    if row is None:
        raise NoDataError(
            f"The free space of {bearing.designation} is not known: the estimate is for "
            "single row bearings, and this unit comes greased."
        )
    return row


def free_space(s: BearingSet) -> Result:
    """An estimate of the room in one open bearing, in cm³: a share of the ring envelope.

    The share is the median of one less mass over steel density over envelope, among the bearings
    with a published fill. It predicts those fills better than each bearing's own mass does, which
    is printed to few figures and depends on the balls. The room includes most of the cage, so it is
    larger than the free space of which a maker fills 30 %.

    >>> from handbook_lib import lookup
    >>> round(free_space(lookup("EX 70 7CE1")), 1)
    35.5
    """
    bearing = as_set(s).bearing
    bore, outside, width = map(bearing.value, ("bore", "outside_diameter", "width"))
    envelope = Result(
        math.pi / 4 * (outside**2 - bore**2) * width / 1000,
        "cm³",
        name="ring envelope",
        symbol="V_e",
        formula="π / 4 · (D² − d²) · B / 1 000",
        inputs=[outside, bore, width],
        source="geometry",
    )
    share = _calibration(bearing).result("free_share", "f_free", "share that is not steel")
    return Result(
        share * envelope,
        "cm³",
        name="free space",
        symbol="V_f",
        formula="f_free · V_e",
        inputs=[share, envelope],
        source=share.source,
        basis="estimate",
    )


def estimated_reference(bearing: Bearing) -> Result:
    """The reference quantity from free space, with its measured error."""
    row = _calibration(bearing)
    share = row.result("fill_share", "f_fill", "share of it that the makers fill")
    space = free_space(BearingSet(bearing))
    cell, miss = row.text, row.number("usual_error") / 100
    notes: list[str] = [
        Remark(
            f"No grease volume is published for {bearing.designation}. This estimate from free "
            f"space stands for {cell('stands_for')}."
        ),
        Remark(
            f"Tried on {cell('count')} published volumes, the estimate errs by up to "
            f"{cell('median_error')} % in half the cases and {cell('usual_error')} % in nine in "
            f"ten; the worst are −{cell('worst_low')} % and +{cell('worst_high')} %."
        ),
    ]
    if not row.number("min_bore") <= bearing.bore <= row.number("max_bore"):
        notes.append(
            f"The estimate was calibrated on bores of {cell('min_bore')} to {cell('max_bore')} mm, "
            "and this one is outside that range."
        )
    return Result(
        share * space,
        "cm³",
        name="reference grease quantity",
        symbol="V_ref",
        formula="f_fill · V_f",
        inputs=[share, space],
        source=row.source,
        notes=notes,
        bounds=(share * space / (1 + miss), share * space / (1 - miss)),
    )


def _reference(bearing: Bearing) -> Result:
    row = record(bearing).entry("grease")
    if row is None:
        return estimated_reference(bearing)
    notes: list[str] = []
    if row.get("fill"):
        notes.append(
            Remark(f"The reference quantity fills {row.text('fill')} % of the free space.")
        )
    if row.get("fill_min"):
        notes.append(
            f"The same table recommends {row.text('fill_min')} to {row.text('fill_max')} cm³, "
            "a fill of 25 to 35 %."
        )
    if tolerance := stated(bearing, "grease_tolerance"):
        notes.append(Remark(f"The tolerance on the volume is ±{tolerance.text('value')} %."))
    return row.result("volume", "V_ref", "reference grease quantity").named(notes=notes)


def _speed_step(steps: list[Row], speed: Result, limit: Result) -> Result:
    """The factor for a share of the limit speed. The middle step includes both its ends."""
    share = Result(
        100 * speed / limit,
        "%",
        name="share of one bearing's grease speed",
        formula="100 · n / n_0",
        inputs=[speed, limit.named(symbol="n_0")],
        source=steps[0].source,
    )
    lowest, *others = steps
    row = lowest
    if round(share, 9) >= lowest.number("to"):
        row = next(row for row in others if round(share, 9) <= (row.get("to") or math.inf))
    return Result(
        row.number("factor"),
        name="factor for speed",
        symbol="f_V",
        inputs=[share],
        source=row.source,
    )


def _lost_graph_notes(bearing: Bearing, speed: Result) -> list[str]:
    if stated(bearing, "grease_factor_graph"):
        opening = (
            f"{bearing.maker} uses less grease as n·dm rises, here "
            f"{figure(speed * bearing.mean_diameter)} mm/min. Its graph is not in this book"
        )
    else:
        opening = "No factor for speed is known for this bearing"
    notes = [f"{opening}, so this is the upper figure."]
    limit = attainable(BearingSet(bearing)) if bearing.kind == "spindle" else None
    if limit is not None:
        step = _speed_step(general_table("grease_speed_factors").rows, speed, limit)
        if step < 1:
            notes.append(
                f"For comparison, SNR would use {figure(step)} of its own volume at "
                f"{figure(step.inputs[0], 2)} % of a bearing's grease speed."
            )
    return notes


def _factory_fill(s: BearingSet) -> Result:
    bearing = s.bearing
    row = stated(bearing, "factory_fill") if closed(bearing) else None
    state = "sealed and greased" if closed(bearing) else "open but greased"
    notes = [f"{s.designation} is {state} at the factory: add none."]
    return Result(
        0,
        "cm³",
        name="grease to add",
        symbol="V",
        source=row.source if row else cite(bearing.source) or "sealed bearing",
        notes=[*notes, row.text("remark")] if row else notes,
    )


def grease_fill(s: BearingSet, speed: float, factor: float | None = None) -> Result:
    """Grease for each bearing, in cm³, at the top ``speed`` in r/min: V = f_V·V_ref.

    SNR's f_V is 1, 0.75 or 0.6 by the share of one bearing's grease speed. SKF and SNFA read it
    from a graph that this book lacks: give it as ``factor``, or get V_ref as the upper figure.
    Other makers print one quantity for all speeds. Where none is published it is estimated from
    ``free_space``. A bearing that is greased at the factory takes none, and the answer is zero.

    >>> from handbook_lib import lookup
    >>> grease_fill(lookup("7016 CV"), 7000)
    7.5 cm³
    >>> grease_fill(lookup("BSA 207 CG"), 3000, factor=0.81)
    3.483 cm³
    """
    s = as_set(s)
    bearing, n = s.bearing, given_speed(speed, turning=False)
    k = None
    if factor is not None:
        k = given("factor", factor, "", "f_V", name="factor for speed", above=0, at_most=2)
    notes = [*overspeed_notes(n, attainable(s)), *first_group_notes(s)]
    if closed(bearing) or greased_to_order(s):
        return _factory_fill(s).named(notes=notes)
    reference = _reference(bearing)
    steps = record(bearing).entries("grease_speed_factors")
    if k is None and steps:
        k = _speed_step(steps, n, speeds.attainable(BearingSet(bearing)))
    if k is None and reference.basis != "estimate" and not stated(bearing, "grease_factor_graph"):
        return reference.named(_NAME, "V", notes=notes)
    if k is None:
        return Result(
            reference,
            "cm³",
            name=f"{_NAME}, at most",
            symbol="V",
            formula="V_ref",
            inputs=[reference],
            source=reference.source,
            notes=[*notes, *_lost_graph_notes(bearing, n)],
        )
    if k > 1:
        notes.append("A factor above 1 is more than the reference quantity: expect it to run hot.")
    return Result(
        k * reference,
        "cm³",
        name=_NAME,
        symbol="V",
        formula="f_V · V_ref",
        inputs=[k, reference],
        source=reference.source,
        notes=notes,
    )


def grease_mass(volume: float, *, density: float | None = None) -> Result:
    """The mass in g of a ``volume`` of grease in cm³, for dosing on a balance.

    ``density`` is in g/cm³. Without it the answer is an estimate at the 0.94 of SKF's screw-drive
    table; greases with other oils or thickeners can be much denser.

    >>> grease_mass(7.5, density=0.9)
    6.75 g
    """
    amount = given("volume", volume, "cm³", "V", at_least=0)
    notes = []
    if density is None:
        rho = stated_result(stated_anywhere("grease_density"), "ρ_L", "grease density")
        notes.append(f"The density is taken as {rho}: check the grease's data sheet.")
    else:
        rho = given("density", density, "g/cm³", "ρ_L", at_least=0.5, at_most=3)
    return Result(
        rho * amount,
        "g",
        name="mass of grease",
        symbol="m_g",
        formula="ρ_L · V",
        inputs=[rho, amount],
        source="definition",
        notes=notes,
        basis="estimate" if density is None else "derived",
    )
