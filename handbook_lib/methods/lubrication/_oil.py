"""Oil: how much by each method, where to aim it, and how clean it must be."""

import re
from dataclasses import dataclass

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import InputError, NoDataError, instance, shown
from handbook_lib.methods._general import general_table, size_rule
from handbook_lib.methods.lubrication._common import (
    Range,
    first_group_notes,
    refuse_oil,
    stated,
    stated_anywhere,
    stated_result,
)
from handbook_lib.result import Check, Explained, Result, given

_FLOW = "mm³/h"


def _open_set(s: object) -> BearingSet:
    checked = as_set(s)
    refuse_oil(checked)
    return checked


def _from_example(bearing: Bearing, row: Row, name: str) -> Result:
    """A flow that is published for one bearing only, scaled to another by its mean diameter."""
    if row in record(bearing).entries("oil_settings"):
        return row.result("flow", "q_oil", name)
    flow = row.result("flow", "q_oil0", "flow in the published example")
    size = Result(
        (row.number("bore") + row.number("outside_diameter")) / 2,
        "mm",
        name="mean diameter in the published example",
        symbol="d_m0",
        source=row.source,
    )
    diameter = bearing.value("mean_diameter")
    return Result(
        flow * diameter / size,
        _FLOW,
        name=name,
        symbol="q_oil",
        formula="q_oil0 · d_m / d_m0",
        inputs=[flow, diameter, size],
        source=row.source,
        notes=[
            Remark(
                "The flow is published for one bearing only and is scaled here by the mean "
                "diameter, as the oil-air formulas of SKF and SNFA are. Those give about twice "
                "SNR's flow."
            )
        ],
        basis="estimate",
    )


def oil_air_flow(s: BearingSet, *, coefficient: float | None = None) -> Result:
    """Oil for each bearing with oil-air lubrication, in mm³/h: q_oil = q_d·dm.

    q_d is 1.3 at SKF and 1.2 at SNFA, or the ``coefficient`` given. SNR publishes one setting,
    60 mm³/h for a 7016, which is scaled to its other sizes as an estimate. Where a publication has
    neither, SKF's spindle figure stands in as an estimate. It is a starting value for high speed.

    >>> from handbook_lib import lookup
    >>> oil_air_flow(lookup("71810 CD/P4")), oil_air_flow(lookup("EX 70 7CE1"))
    (74.75 mm³/h, 108 mm³/h)
    """
    s = _open_set(s)
    bearing, name, notes = s.bearing, "oil-air flow for each bearing", first_group_notes(s)
    borrowed = False
    if coefficient is not None:
        q = given("coefficient", coefficient, "mm³/(h·mm)", "q_d", above=0)
    elif example := table(bearing.source, "oil_settings").find(method="oil-air"):
        return _from_example(bearing, example, name).named(notes=notes)
    else:
        row = stated_anywhere("oil_air_coefficient", bearing)
        q = stated_result(row, "q_d", "flow for each millimetre of mean diameter", Remark)
        if borrowed := row.table.source != bearing.source:
            notes.append(
                f"No oil-air flow is published for {bearing.designation}: this is the formula for "
                "SKF's spindle bearings."
            )
    diameter = bearing.value("mean_diameter")
    return Result(
        q * diameter,
        _FLOW,
        name=name,
        symbol="q_oil",
        formula="q_d · d_m",
        inputs=[q, diameter],
        source=q.source if coefficient is None else "flow in proportion to size",
        notes=notes,
        basis="estimate" if borrowed else "published" if coefficient is None else "derived",
    )


def oil_air_interval(s: BearingSet, dose: float, *, coefficient: float | None = None) -> Result:
    """Minutes between shots of a metering valve that gives ``dose`` mm³ to one bearing: 60·V/q.

    >>> from handbook_lib import lookup
    >>> oil_air_interval(lookup("7016 CV"), 8)
    8 min
    """
    flow = oil_air_flow(s, coefficient=coefficient)
    shot = given("dose", dose, "mm³", "V_shot", name="oil in one shot", above=0)
    return Result(
        60 * shot / flow,
        "min",
        name="time between shots",
        symbol="t_shot",
        formula="60 · V_shot / q_oil",
        inputs=[shot, flow],
        source="definition",
        basis="derived",
    )


def oil_mist_flow(s: BearingSet) -> Result:
    """Oil for each bearing with mist lubrication, in mm³/h.

    The only published figure is SNR's 50 mm³/h for a 7016. For any other bearing it is scaled by
    the mean diameter, as an estimate; the maker of the mist generator has the last word.

    >>> from handbook_lib import lookup
    >>> oil_mist_flow(lookup("7016 CV"))
    50 mm³/h
    """
    s = _open_set(s)
    example = record(s.bearing).entry("oil_settings", method="mist") or general_table(
        "oil_settings"
    ).one(method="mist")
    flow = _from_example(s.bearing, example, "oil mist flow for each bearing")
    return flow.named(notes=first_group_notes(s))


def oil_jet_flow(s: BearingSet) -> Range:
    """SNFA's range of flow for oil jet lubrication, ``low`` and ``high`` in l/h, by bore to 280 mm.

    The oil is there to cool, so the heat decides where in the range: see ``cooling_flow``.

    >>> from handbook_lib import lookup
    >>> jet = oil_jet_flow(lookup("EX 70 7CE1"))
    >>> jet.low, jet.high
    (15 l/h, 120 l/h)
    """
    bearing = _open_set(s).bearing
    bands = general_table("oil_injection")
    row = bands.band(bearing.bore)
    notes = ["Use ISO VG 10 or VG 15, filtered and cooled, and drains that leave no oil standing."]
    if bands.source != bearing.source:
        notes.append(
            Remark("Only SNFA publishes jet flows; this is its range for a bearing of this bore.")
        )
    low, high = (
        Result(
            row.number(column),
            "l/h",
            name=f"oil jet flow, {end}",
            symbol=symbol,
            source=row.source,
            notes=notes,
            basis="published" if bands.source == bearing.source else "estimate",
        )
        for column, symbol, end in (("flow_min", "q_jet1", "least"), ("flow_max", "q_jet2", "most"))
    )
    return Range(low, high)


@dataclass(frozen=True)
class Nozzle(Explained):
    """Where an oil nozzle points, in mm. A remark gives the maker's own letter for a figure.

    ``diameter`` is that of the circle on which the nozzle lies. ``gap`` is the opening between the
    inner ring and the cage, and ``height`` how far the nozzle is above the inner ring's high
    shoulder; either is None where the publication does not give it.
    """

    diameter: Result
    gap: Result | None
    height: Result | None


def _nozzle_from_sizes(bearing: Bearing, inner_shoulder: object, cage_bore: object) -> Nozzle:
    outside = bearing.outside_diameter
    shoulder = given(
        "inner_shoulder", inner_shoulder, "mm", "d_1", above=bearing.bore, at_most=outside
    )
    cage = given("cage_bore", cage_bore, "mm", "d_c", above=shoulder, at_most=outside)

    def derived(value: float, name: str, symbol: str, formula: str) -> Result:
        return Result(
            value,
            "mm",
            name=name,
            symbol=symbol,
            formula=formula,
            inputs=[shoulder, cage],
            source="the middle of the gap",
            basis="derived",
        )

    return Nozzle(
        derived((shoulder + cage) / 2, "nozzle circle diameter", "d_n", "(d_1 + d_c) / 2"),
        derived((cage - shoulder) / 2, "gap between inner ring and cage", "h_g", "(d_c − d_1) / 2"),
        derived((cage - shoulder) / 4, "height above the shoulder", "h_n", "(d_c − d_1) / 4"),
    )


def _estimated_circle(bearing: Bearing) -> Result:
    measure = "Measure the diameters of the inner ring's shoulder and of the cage's bore"
    silent = f"No nozzle position is published for {bearing.designation}."
    note = f"{silent} This is the makers' usual place. {measure} before drilling."
    share = size_rule(
        "nozzle", bearing.kind, "f_noz", "share of the section under the nozzle", note
    )
    if share is None:
        raise NoDataError(f"{silent} {measure}, and give both in mm.", argument="cage_bore")
    bore, outside = bearing.value("bore"), bearing.value("outside_diameter")
    return Result(
        bore + share * (outside - bore),
        "mm",
        name="nozzle circle diameter",
        symbol="d_n",
        formula="d + f_noz · (D − d)",
        inputs=[share, bore, outside],
        source=share.source,
    )


def nozzle_position(
    s: BearingSet, *, inner_shoulder: float | None = None, cage_bore: float | None = None
) -> Nozzle:
    """Where to aim the oil: between the inner ring and the cage.

    The nozzle circle is SKF's dn, SNFA's P and SNR's D5; the gap is SNFA's S and SNR's E. A
    spindle bearing without a published position gets an estimate. Give the measured diameters
    ``inner_shoulder`` and ``cage_bore`` in mm, and the nozzle goes midway.

    >>> from handbook_lib import lookup
    >>> nozzle = nozzle_position(lookup("EX 70 7CE1"))
    >>> nozzle.diameter, nozzle.gap
    (85.2 mm, 2.8 mm)
    """
    s = _open_set(s)
    bearing = s.bearing
    if inner_shoulder is not None or cage_bore is not None:
        return _nozzle_from_sizes(bearing, inner_shoulder, cage_bore)
    row, letters = record(bearing).entry("nozzles"), stated(bearing, "nozzle_letters")
    if row is None:
        return Nozzle(_estimated_circle(bearing), None, None)
    circle_letter, gap_letter = (letters.text("remark") if letters else ";").split(";")

    def printed(column: str, symbol: str, name: str, letter: str) -> Result:
        note = Remark(f"{bearing.maker} calls the {name} {letter.replace('_', '')}.")
        return row.result(column, symbol, name, note=note if letter not in ("", symbol) else "")

    notes = first_group_notes(s)
    if bearing.oil_holes:
        notes.append("This bearing is fed through its outer ring and needs no side nozzle.")
    circle = printed("nozzle_diameter", "d_n", "nozzle circle diameter", circle_letter)
    gap = height = None
    if row.get("gap") is not None:
        gap = printed("gap", "h_g", "gap between inner ring and cage", gap_letter)
    sizes = record(bearing).entry("dimensions")
    if sizes and (sizes.get("inner_shoulder") or circle) < circle:
        shoulder = sizes.result("inner_shoulder", "d_1", "inner ring shoulder diameter")
        height = Result(
            (circle - shoulder) / 2,
            "mm",
            name="height above the shoulder",
            symbol="h_n",
            formula="(d_n − d_1) / 2",
            inputs=[circle, shoulder],
            source="geometry",
            basis="derived",
        )
    if height is not None and gap is not None and height >= gap:
        notes.append(
            f"As printed, the nozzle is {height} above the shoulder but the gap is only {gap}: "
            "check on the bearing that the jet clears the cage."
        )
    return Nozzle(circle.named(notes=notes), gap, height)


@dataclass(frozen=True)
class Cleanliness(Explained):
    """An oil's counts of fine and coarse particles, held against SNFA's limits."""

    code: str
    limit: str
    fine: Check
    coarse: Check

    @property
    def passed(self) -> bool:
        """Whether both counts are within their limits."""
        return self.fine.passed and self.coarse.passed

    def __bool__(self) -> bool:
        return self.passed

    def _headline(self) -> str:
        verdict = "meets" if self.passed else "is dirtier than"
        return f"ISO 4406 code {self.code} {verdict} the limit of {self.limit}."


def _particles(code: Result) -> Result:
    return Result(
        2**code,
        "per 100 cm³",
        name=f"particles for the {code.name}",
        formula=f"2^{code.symbol}",
        inputs=[code],
        source="each ISO 4406 step doubles the count",
        basis="derived",
    )


def oil_cleanliness(code: str, *, used: bool = False) -> Cleanliness:
    """An ISO 4406 ``code`` against SNFA's limits for fast spindles: 10/7 new, 13/10 once ``used``.

    Of a three-part code such as 15/13/10 the last two numbers count.

    >>> oil_cleanliness("15/13/10").passed, oil_cleanliness("15/13/10", used=True).passed
    (False, True)
    """
    state = "used" if instance("used", used, bool) else "new"
    text = code.replace(" ", "") if isinstance(code, str) else ""
    match = re.fullmatch(r"(?:(?:[0-9]{1,2}|[-*])/)?([0-9]{1,2})/([0-9]{1,2})", text)
    if match is None or not int(match[2]) <= int(match[1]) <= 28:
        raise InputError(
            f"code is {shown(code)}; it must be an ISO 4406 code such as '13/10' or '15/13/10', "
            "with falling numbers of at most 28.",
            argument="code",
        )
    checks, limits = [], []
    for size, written in zip(("fine", "coarse"), match.groups(), strict=True):
        found = given("code", int(written), "", "f_iso", name=f"{size} code of the oil")
        limit = stated_result(
            stated_anywhere(f"cleanliness_{state}_{size}"), "f_iso", f"{size} limit"
        )
        checks.append(Check(f"{size} particles", _particles(found), _particles(limit)))
        limits.append(figure(limit))
    return Cleanliness(text, "/".join(limits), *checks)
