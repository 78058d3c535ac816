"""The friction of a preloaded support."""

import math
from dataclasses import replace

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import table
from handbook_lib.methods import _pair, preload
from handbook_lib.methods._general import general_table
from handbook_lib.methods.screw_drive._screw import factor
from handbook_lib.methods.screw_drive._spin import group_factor, spin_torque
from handbook_lib.methods.screw_drive._supports import as_support
from handbook_lib.result import Result, given

_NAME = "frictional moment"
_RUNNING, _STARTING = "friction_moment", "starting_torque"
_COLUMNS = {_RUNNING: _NAME, _STARTING: "starting torque"}

_SCALING = Remark(
    "Friction is scaled in proportion to the preload. In SKF's table, twice the preload gives 1.64 "
    "to 2.26 times the friction."
)
_BORROWED = Remark("The starting factor is SKF's; this bearing's maker gives none.")


def _times(moment: Result, scale: Result, name: str = _NAME, symbol: str = "M") -> Result:
    return Result(
        scale * moment,
        "N·m",
        name=name,
        symbol=symbol,
        formula=f"{scale.symbol} · M_0",
        inputs=[scale, moment.named(symbol="M_0")],
        source=scale.source,
    )


def _published(s: BearingSet, column: str) -> Result | None:
    """The moment that the set's publication gives for its class and arrangement, if any."""
    bearing, layout = s.bearing, s.arrangement
    if not s.preload_class or not layout.opposed:
        return None
    rows = record(bearing).entries("friction", preload_class=s.preload_class)
    by_layout = {row.text("arrangement"): row for row in rows if row.text(column)}
    row = by_layout.get(str(layout)) or by_layout.get(str(replace(layout, face_to_face=False)))
    if row is not None:
        moment = row.result(column, "M", _COLUMNS[column])
        seal = record(bearing).text("seal")
        if row.text("seal") not in ("", seal):
            shields = (
                general_table("friction_factors")
                .one(case=seal)
                .result("factor", "f_fr", "factor for shields")
            )
            return _times(moment.named(f"{_NAME} with contact seals"), shields)
        return moment
    scale = table(bearing.source, "set_factors").find(
        quantity="friction", first=layout.first, second=layout.second
    )
    if scale is None or "<>" not in by_layout:
        return None
    pair = by_layout["<>"].result(column, "M", f"{_COLUMNS[column]} of a pair")
    return _times(pair, scale.result("factor", "f_fr", f"factor for {layout}"), _COLUMNS[column])


def _pair_of(s: BearingSet, load: str | float | None) -> BearingSet:
    """A pair of the set's bearings. A unit stays as it is built."""
    unit = s.bearing.kind in ("double", "cartridge")
    return BearingSet(s.bearing, s.arrangement if unit else "<>", preload=load)


def _nearest(s: BearingSet, wanted: float, column: str) -> tuple[Result, Result] | None:
    """The printed moment nearest in load per bearing to a set at ``wanted``, and its preload."""
    if s.bearing.kind not in ("double", "cartridge"):
        wanted /= _pair.preload_factor(s)
    known = []
    for name in dict.fromkeys(
        row.text("preload_class") for row in record(s.bearing).entries("friction")
    ):
        pair = _pair_of(s, name)
        if (found := _published(pair, column)) is not None:
            label = f"{_COLUMNS[column]} of {pair.arrangement} in class {name}"
            known.append((found.named(label), preload.built_in(pair)))
    return min(known, key=lambda item: abs(math.log(item[1] / wanted)), default=None)


def _running(s: BearingSet, pair_moment: float | None) -> Result | None:
    """The frictional moment from a printed or a given one; None where there is neither."""
    if pair_moment is None and (published := _published(s, _RUNNING)) is not None:
        return published
    load = preload.built_in(s).named(symbol="G")
    if pair_moment is not None:
        moment = given("pair_moment", pair_moment, "N·m", "M_0", above=0)
        if s.bearing.pair_preload is not None:
            reference = s.bearing.value("pair_preload")
        else:
            reference = preload.built_in(_pair_of(s, s.preload))
    elif nearest := _nearest(s, load, _RUNNING):
        moment, reference = nearest
    else:
        return None
    opposed = s.arrangement.opposed
    scaled = not (opposed and math.isclose(load, reference))
    return Result(
        moment * load / reference / (1 if opposed else 2),
        "N·m",
        name=_NAME,
        symbol="M",
        formula="M_0 · G / G_0" if opposed else "M_0 · G / (2 · G_0)",
        inputs=[moment.named(symbol="M_0"), load, reference.named("preload for M_0", "G_0")],
        source="friction in proportion to preload",
        notes=[_SCALING] if scaled else [],
        basis="estimate" if scaled else "derived",
    )


def printed_start(s: BearingSet, load: Result) -> Result | None:
    """The maker's starting torque, scaled to the preload ``load``; None where it prints none."""
    published = _published(s, _STARTING)
    if published is not None and math.isclose(load, preload.built_in(s)):
        return published.named(symbol="M_start")
    nearest = _nearest(s, load, _STARTING)
    if nearest is None:
        return None
    moment, reference = nearest
    groups, listed = group_factor(s), group_factor(_pair_of(s, None)).named(symbol="f_grp0")
    return Result(
        moment * groups / listed * (load / reference) ** (4 / 3),
        "N·m",
        name="starting torque",
        symbol="M_start",
        formula="M_0 · f_grp / f_grp0 · (G / G_0)^(4/3)",
        inputs=[
            moment.named(symbol="M_0"),
            groups,
            listed,
            load.named(symbol="G"),
            reference.named("preload for M_0", "G_0"),
        ],
        source=factor("spin_friction").source,
        basis="derived",
    )


def _starting(s: BearingSet) -> Result:
    load = preload.built_in(s)
    torque = printed_start(s, load) or spin_torque(s, load)
    sealed = s.bearing.sealed or s.bearing.kind == "cartridge"
    return torque.named(notes=["The drag of the seals comes on top."] * sealed)


def _starting_factor(s: BearingSet) -> Result:
    row = general_table("friction_factors").one(case="starting")
    own = s.bearing.source == row.table.source
    return Result(
        row.number("factor"),
        name="starting factor",
        symbol="f_start",
        source=row.source,
        notes=[] if own else [_BORROWED],
        basis="published" if own else "estimate",
    )


def friction_moment(s: BearingSet, *, pair_moment: float | None = None) -> Result:
    """The frictional moment of an unmounted set at low speed, in N·m.

    Pairs and units are read from SKF screw drives, table 4, or Cr in the SNFA General Catalogue.
    Sets of 2 + 1, 3 + 1 and 2 + 2 have 1.35, 1.55 and 2 times a pair's, and shields half that of
    contact seals. Any other preload is scaled in proportion, as an estimate; a tandem has half the
    friction of an opposed set. ``pair_moment`` is a data sheet's figure for a pair, at the
    bearing's ``pair_preload``. Without any figure it is half of ``starting_torque``. Fits, speed
    and fresh grease all add to the result.

    >>> from handbook_lib import lookup
    >>> friction_moment(lookup("BSA 207 CGA", arrangement="TBT"))
    0.243 N·m
    """
    s = as_support(s)
    if (running := _running(s, pair_moment)) is not None:
        return running
    start, ratio = _starting(s), _starting_factor(s)
    return Result(
        start / ratio,
        "N·m",
        name=_NAME,
        symbol="M",
        formula="M_start / f_start",
        inputs=[start, ratio],
        source=ratio.source,
    )


def starting_torque(s: BearingSet, *, pair_moment: float | None = None) -> Result:
    """The torque in N·m that sets a preloaded set turning.

    NSK prints it, and it grows as the preload to the power 4/3. Where a maker prints the friction,
    it is twice ``friction_moment``, which is SKF's typical factor. For any other set it is
    estimated from the spin of the balls: (3/8)·μ_s·G·a·E(k) for each bearing, with μ_s = 0.15 and
    a the half length of the contact (NSK Rolling Bearings, preload and starting torque).

    >>> from handbook_lib import lookup
    >>> starting_torque(lookup("BSA 207 CGA", arrangement="DB"))
    0.36 N·m
    """
    s = as_set(s)
    running = _running(s, pair_moment)
    if running is None:
        return _starting(s)
    return _times(running, _starting_factor(s), "starting torque", "M_start")
