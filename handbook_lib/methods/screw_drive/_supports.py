"""What a support can carry, and how it is held: ratings, axial limit, tilt and bolts."""

import math
from dataclasses import dataclass

from handbook_lib._base.bounds import Follows
from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set, refuse_rollers
from handbook_lib.catalogue.tables import Row, rule
from handbook_lib.errors import InputError, NoDataError, instance, whole
from handbook_lib.methods import stiffness
from handbook_lib.methods._cartridges import bearing_inside
from handbook_lib.methods.life import _working
from handbook_lib.methods.life._model import Model
from handbook_lib.methods.screw_drive._screw import factor
from handbook_lib.result import Check, Explained, Result, given

_LEAST_ANGLE = 25
_THREADS = (3, 4, 5, 6, 8, 10, 12, 16)
_TILT_ERROR = Remark(
    "Pivotal stiffness is estimated from the axial stiffness and the load centres. For the BEAS "
    "and BEAM bearings from 15 mm bore up this gives 0.92 to 1.20 times the published figure."
)
_TILT_SCATTER = Result(
    1,
    name="factor for the error of this method",
    symbol="f_φ",
    source="SKF's double direction bearings",
    bounds=(1 / 1.205, 1 / 0.915),
)


def as_support(s: object, argument: str = "s") -> BearingSet:
    """A set of like bearings that are steep enough to locate a screw, checked."""
    if not isinstance(s, Bearing):
        refuse_rollers(s, argument)
        instance(argument, s, BearingSet, "lookup(designation) makes one.")
    found = as_set(s)
    if found.bearing.contact_angle < _LEAST_ANGLE:
        raise InputError(
            f"{found.designation} is a {found.bearing.contact_angle:g}° spindle "
            f"bearing, too soft under thrust for a screw support. Take one of {_LEAST_ANGLE}° or "
            "more.",
            argument=argument,
        )
    if found.mixed:
        raise InputError(
            f"{found.designation} mixes two bearings; a screw support must be of one.",
            argument=argument,
        )
    return found


def is_block(bearing: Bearing) -> bool:
    """Whether this is a bought block, with a face-to-face pair of small angle inside."""
    return record(bearing).entry("blocks") is not None


def _carrying(s: BearingSet, reverse: bool) -> Result:
    """The number of bearings that carry the load."""
    count = s.arrangement.second if instance("reverse", reverse, bool) else s.arrangement.first
    if not count:
        raise InputError(f"{s.designation} carries load one way only.", argument="reverse")
    name = f"bearings in the {'second' if reverse else 'first'} group"
    return Result(count, name=name, symbol="i", source=f"arrangement {s.arrangement}")


@dataclass(frozen=True)
class SetRatings(Explained):
    """The ratings, in N, of the bearings that carry the load in one direction."""

    dynamic: Result
    static: Result
    fatigue_limit: Result | None


def _as_axial(bearing: Bearing, count: Result, static: bool) -> Result:
    """The thrust that is as hard on ``count`` radial bearings in tandem as their rating."""
    factors = Model(BearingSet(bearing), None, static=static).parts[0].factors
    rating = bearing.value("static_rating" if static else "dynamic_rating")
    axial = factors.result(factors.at(1)[-1], "Y_0" if static else "Y", "axial load factor")
    return Result(
        count ** (1 if static else 0.7) * rating / axial,
        "N",
        name=f"axial {rating.name}",
        symbol="C_0a" if static else "C_a",
        formula="i · C_0 / Y_0" if static else "i^0.7 · C / Y",
        inputs=[count, rating, axial],
        source="ISO 76, under pure thrust" if static else "ISO 281, under pure thrust",
        basis="derived",
    )


def set_ratings(s: BearingSet, *, reverse: bool = False) -> SetRatings:
    """The axial load ratings of a set in one direction.

    Only the i bearings that face the load count: C = i^0.7·C_1, C_0 = i·C_01 and C_u = i·C_u1
    (SKF screw drives, table 5, which rounds i^0.7 to 1.63, 2.16 and 2.64). ``reverse`` takes the
    second, smaller group. Double direction bearings and cartridges are rated as units.
    A bearing of under 45° has radial ratings, which become axial ones as C/Y and C_0/Y_0.
    ``fatigue_limit`` is None where the publication gives none, and for those bearings.

    >>> from handbook_lib import lookup
    >>> triple = lookup("BSA 204 CGA", arrangement="TBT")
    >>> set_ratings(triple).dynamic, set_ratings(triple, reverse=True).dynamic
    (35 860 N, 22 000 N)
    """
    s = as_support(s)
    _carrying(s, reverse)
    if s.bearing.kind == "spindle":
        count = _carrying(s, reverse)
        return SetRatings(
            _as_axial(s.bearing, count, False), _as_axial(s.bearing, count, True), None
        )
    # Ratings do not depend on the preload, so any will do for a set that names none.
    model = Model(s if s.preload else s.with_preload(1), None)

    def rated(attribute: str, column: str) -> Result:
        return _working.rating(model, model.parts[reverse], s.bearing.value(attribute), column)

    return SetRatings(
        rated("dynamic_rating", "dynamic"),
        rated("static_rating", "static"),
        rated("fatigue_limit", "fatigue") if s.bearing.fatigue_limit else None,
    )


def _limit_of_one(bearing: Bearing, row: Row | None) -> Result:
    name, found = "maximum axial load of one bearing", record(bearing)
    if row is not None:
        return row.result("max_axial_load", "F_1", name)
    if found.row and found.text("permissible_axial_load"):
        return found.row.result("permissible_axial_load", "F_1", name)
    if bearing.kind != "spindle":
        raise NoDataError(
            f"{found.publication} gives no maximum axial load for {bearing.designation}. Ask "
            "the maker for it. Pass limit= with the figure for one loaded row.",
            argument="limit",
        )
    share, rating = factor("thrust_limit"), bearing.value("static_rating")
    return Result(
        share * rating,
        "N",
        name=name,
        symbol="F_1",
        formula="f_F · C_0",
        inputs=[share, rating],
        source=share.source,
        notes=[
            Remark(
                f"No axial limit is printed for {bearing.designation}. It depends on the height "
                "of the shoulders, and is estimated from NSK's bearings of 25° and 30°."
            )
        ],
    )


def max_axial_load(s: BearingSet, *, reverse: bool = False, limit: float | None = None) -> Result:
    """The axial load in N that a set should never exceed in one direction.

    Beyond it the contact ellipses run over the raceway shoulders. It is the figure for one loaded
    bearing (SKF screw drives, table 4; La in the SNFA General Catalogue) times the number that
    face the load. For a block it is THK's permissible load. For a bearing of under 45° it is NSK's
    permissible axial load, or an estimate from those. None is printed for double direction
    bearings: HIWIN's are estimated. ``limit`` is the maker's figure for one loaded row.

    >>> from handbook_lib import lookup
    >>> max_axial_load(lookup("BSA 205 CGA", arrangement="DB"))
    18 000 N
    """
    s = as_support(s)
    count, bearing = _carrying(s, reverse), bearing_inside(s.bearing)
    name = "maximum axial load"
    if limit is not None:
        one = given("limit", limit, "N", "F_1", name=f"{name} of one bearing", above=0)
    else:
        rows = {row.text("arrangement"): row for row in record(bearing).entries("axial_limits")}
        if int(count) == 2 and "<<>>" in rows:
            return rows["<<>>"].result("max_axial_load", "F_max", name)
        one = _limit_of_one(bearing, rows.get("<>") or rows.get(""))
    if int(count) == 1:
        return one.named(name, "F_max")
    return Result(
        count * one,
        "N",
        name=name,
        symbol="F_max",
        formula="i · F_1",
        inputs=[count, one],
        source="bearings in tandem share the load equally",
        basis="derived",
    )


def service_limit(s: BearingSet, reverse: bool, limit: float | None) -> Result:
    """``max_axial_load``, or the share of it that the maker permits in service."""
    most, bearing = max_axial_load(s, reverse=reverse, limit=limit), bearing_inside(s.bearing)
    row = rule(bearing.source, "permissible_axial_share", bearing.kind)
    if row is None or limit is not None or bearing.kind == "spindle":
        return most
    share = row.result("value", "f_F", "share permitted in service")
    return Result(
        share * most,
        "N",
        name="permissible axial load",
        symbol="F_p",
        formula="f_F · F_max",
        inputs=[share, most],
        source=share.source,
    )


def axial_load_check(s: BearingSet, load: float, *, limit: float | None = None) -> Check:
    """An axial load in N against ``max_axial_load``. A negative load is on the second group.

    NSK permits 0.7 of the maximum for its screw supports, and the check keeps to that.

    >>> from handbook_lib import lookup
    >>> axial_load_check(lookup("BSA 205 CGA", arrangement="DB"), 22_000)
    maximum axial load: 22 000 N needed, 18 000 N available, margin −18.2 %, fail
    """
    force = given("load", load, "N", "K_a", name="axial load")
    allowed = service_limit(s, force < 0, limit)
    if force < 0:
        force = Result(
            -force,
            "N",
            name="axial load on the second group",
            symbol="F",
            formula="−K_a",
            inputs=[force],
            source="definition",
        )
    return Check("maximum axial load", force, allowed)


def _centre_spread(s: BearingSet) -> Result:
    """The root mean square distance of the load centres from their centre of stiffness."""
    bearing, layout = bearing_inside(s.bearing), s.arrangement
    width, angle = bearing.value("width"), bearing.value("contact_angle")
    if (row := record(bearing).row) and row.text("load_centre"):
        centre = row.result("load_centre", "l_cf", "load centre from the back face")
    else:
        mean = bearing.value("mean_diameter")
        centre = Result(
            (width + mean * math.tan(math.radians(angle))) / 2,
            "mm",
            name="load centre from the back face",
            symbol="l_cf",
            formula="(B + d_m · tan(α)) / 2",
            inputs=[width, mean, angle],
            source="geometry",
            basis="derived",
        )
    nearest = width - centre if layout.face_to_face else centre
    # At one preload, a bearing in a group of i is i^(-1/3) times as stiff as one on its own.
    points = [
        (side * (nearest + place * width), count ** (-1 / 3))
        for side, count in ((-1, layout.first), (1, layout.second))
        for place in range(count)
    ]
    total = sum(weight for _, weight in points)
    middle = sum(z * weight for z, weight in points) / total
    return Result(
        math.sqrt(sum((z - middle) ** 2 * weight for z, weight in points) / total),
        "mm",
        name="distance of the load centres from the pivot",
        symbol="z_c",
        inputs=[centre, width],
        bounds=Follows("B − l_cf" if layout.face_to_face else "l_cf"),
        source=f"root mean square over the bearings of {layout}, weighted by stiffness",
        basis="derived",
    )


def pivotal_stiffness(s: BearingSet) -> Result:
    """The moment in N·m that tilts a preloaded set by one milliradian.

    It is published for double direction bearings (SKF screw drives; HIWIN). For other sets each
    bearing is taken as a radial spring of k_a/(2·tan²α) at its load centre, z from the pivot:
    k_φ = k_a·z²/(2·tan²α). That is an estimate, good to about 20 %.

    >>> from handbook_lib import lookup
    >>> pivotal_stiffness(lookup("BEAM 030080-2RS"))
    300 N·m/mrad
    """
    s = as_support(s)
    if not s.arrangement.opposed or s.spring:
        raise InputError(
            f"{s.designation} is not rigidly preloaded against itself, so it has no pivotal "
            "stiffness of its own. Give an arrangement such as '<>'.",
            argument="s",
        )
    if is_block(s.bearing):
        raise NoDataError(
            f"{record(s.bearing).publication} gives no pivotal stiffness for {s.designation}. Its "
            "bearings are face to face with their load centres close together: take it as a hinge."
        )
    row = record(s.bearing).entry("stiffness") if s.bearing.kind == "double" else None
    if row is not None and s.preload_class:
        return row.result("pivotal_stiffness", "k_φ")
    if s.bearing.kind in ("spindle", "screw") or bearing_inside(s.bearing) is not s.bearing:
        lever = _centre_spread(s)
    else:
        lever = _half_spread(s.bearing)
    axial = stiffness.comparable(s).named(symbol="k_a")
    angle = s.bearing.value("contact_angle")
    # The error is known only for sets like those that it was measured on.
    scatter = [_TILT_SCATTER] * (angle > 45 and not s.arrangement.face_to_face)
    return Result(
        axial * lever**2 / (2000 * math.tan(math.radians(angle)) ** 2),
        "N·m/mrad",
        name="pivotal stiffness",
        symbol="k_φ",
        formula="f_φ · " * len(scatter) + "k_a · z_c² / (2000 · tan(α)²)",
        inputs=[*scatter, axial, lever, angle],
        source="radial springs at the load centres",
        notes=[_TILT_ERROR],
        basis="estimate",
    )


def _half_spread(unit: Bearing) -> Result:
    row = record(unit).entry("dimensions")
    if row is None or not row.text("load_centre_spread"):
        raise NoDataError(
            f"The load centres inside {unit.designation} are not known. Describe it as a set of "
            "single direction bearings, with kind='screw'.",
            argument="kind",
        )
    spread = row.result("load_centre_spread", "l_cc", "distance between the load centres")
    return Result(
        spread / 2,
        "mm",
        name="distance of the load centres from the pivot",
        symbol="z_c",
        formula="l_cc / 2",
        inputs=[spread],
        source="geometry",
    )


@dataclass(frozen=True)
class Bolts(Explained):
    """The bolts of a flanged support. Sizes in mm; None where it is not known."""

    thread: Result
    count: Result | None
    circle: Result
    hole: Result
    load_per_bolt: Result | None


def bolts(s: BearingSet, *, load: float | None = None, count: int | None = None) -> Bolts:
    """The bolts of a flanged bearing, cartridge or block, and each one's share of a load.

    ``load`` is the axial force in N that pulls the flange off the machine wall. The cartridge
    tables give no number of holes, so a load on a cartridge needs ``count``. Neither maker gives
    a bolt grade or a torque: each bolt must clamp with well over its share.

    >>> from handbook_lib import lookup
    >>> fixing = bolts(lookup("BEAM 030080-2RS"), load=9000)
    >>> fixing.thread, fixing.count, fixing.circle, fixing.load_per_bolt
    (6 mm, 6, 63 mm, 1 500 N)
    """
    bearing = as_support(s).bearing
    rows = [record(bearing).entry(name) for name in ("cartridges", "blocks", "dimensions")]
    row = next((row for row in rows if row and row.text("bolt_circle")), None)
    if row is None:
        raise NoDataError(
            f"{record(bearing).publication} gives no bolt holes for {bearing.designation}. Only "
            "flanged bearings, cartridges and FK blocks have a bolt circle."
        )
    hole = row.result("bolt_hole", "d_hole", "bolt hole")
    if row.text("bolt_thread"):
        thread = row.result("bolt_thread", "d_bolt", "bolt thread")
    else:
        thread = Result(
            max(size for size in _THREADS if size + 0.4 <= hole + 1e-9),
            "mm",
            name="bolt thread",
            symbol="d_bolt",
            inputs=[hole],
            source="the largest usual thread that clears the hole",
            basis="derived",
        )
    holes = None
    if row.text("bolt_count"):
        holes = row.result("bolt_count", "i_bolt", "number of bolts")
    if count is not None:
        used = whole("count", count, at_least=2, at_most=int(holes) if holes else 48)
        holes = given("count", used, "", "i_bolt", name="number of bolts")
    share = None
    if load is not None:
        force = given("load", load, "N", "K_a", name="axial load", at_least=0)
        if holes is None:
            raise NoDataError(
                f"{record(bearing).publication} gives no number of bolts for "
                f"{bearing.designation}. Pass count=.",
                argument="count",
            )
        share = Result(
            force / holes,
            "N",
            name="load on each bolt",
            symbol="F_bolt",
            formula="K_a / i_bolt",
            inputs=[force, holes],
            source="equal shares on a rigid flange",
            basis="derived",
        )
    return Bolts(thread, holes, row.result("bolt_circle", "d_circ", "bolt circle"), hole, share)
