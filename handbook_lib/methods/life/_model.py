"""How a life method divides a set into parts, and what load each part carries.

The methods differ in three ways, all read from the publication's data. A method with factors for
pairs rates a symmetrical set as a whole; one with a radial exponent rates single bearings; any
other rates each group. Thrust bearings are rated by direction, each under the whole radial load.

The arithmetic here is on plain floats, so that a long duty cycle is quick. ``_working`` dresses
the same numbers as Results.
"""

import copy
import math
from dataclasses import dataclass, replace
from functools import cache
from typing import Literal

from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.tables import Row, cite, publications, rule, table
from handbook_lib.errors import InputError, NoDataError, choice
from handbook_lib.methods._general import marked
from handbook_lib.methods.life import _factors
from handbook_lib.methods.life._factors import DYNAMIC, STATIC, Factors
from handbook_lib.methods.preload import _amount, _sharing
from handbook_lib.result import Result

Division = Literal["set", "groups", "bearings", "directions"]
_GENERAL_METHOD = "skf"  # ISO 281 with the preload added: the default for a reader's data sheet


@dataclass(frozen=True)
class Part:
    """Bearings that are rated together. ``side`` is 0 or 1 for a group, and None for the set."""

    name: str
    bearing: Bearing
    side: int | None
    count: int
    factors: Factors
    relative_scale: float


@cache
def methods() -> dict[str, list[str]]:
    """The life methods, each with the publications that describe it."""
    found: dict[str, list[str]] = {}
    for source in publications():
        if row := rule(source, "life_method"):
            found.setdefault(row.text("value"), []).append(source)
    return found


def _source(bearing: Bearing, method: str | None, columns: tuple[str, ...]) -> str:
    """The publication whose tables the method uses for this kind of bearing."""
    known, thrust = methods(), bearing.kind != "spindle"

    def covers(source: str) -> bool:
        angles = _factors.printed(source, columns, "single")
        # A support block has an axial rating at any angle, and factors to suit it.
        own = source == bearing.source and bearing.contact_angle in angles
        return own or any((angle > 45) == thrust for angle in angles)

    own = rule(bearing.source, "life_method")
    name = (
        choice("method", method, known)
        if method is not None
        else own.text("value")
        if own
        else _GENERAL_METHOD
    )
    sources = sorted(known[name], key=lambda source: source != bearing.source)
    if method is None:
        sources += known[_GENERAL_METHOD]
    for source in filter(covers, sources):
        return source
    raise InputError(
        f"{name.upper()}'s method does not cover screw-drive bearings such as "
        f"{bearing.designation}. Use the maker's own, or {_GENERAL_METHOD.upper()}'s.",
        argument="method",
    )


class Model:
    """One set under one method, for dynamic or for static loads."""

    def __init__(self, s: BearingSet, method: str | None, *, static: bool = False) -> None:
        self.set, self.static = s, static
        self.columns = STATIC if static else DYNAMIC
        self.source = _source(s.bearing, method, self.columns)
        self.exponent = rule(self.source, "radial_exponent")
        self.omits_preload = rule(self.source, "life_omits_preload") is not None
        self.as_printed = self.omits_preload and method is not None
        unloaded = not s.arrangement.opposed and not _amount.has_preload(s)
        self.preload = None if self.as_printed or unloaded else _amount.acting(s)
        springs = s.spring and _amount.has_preload(s)
        self._spring_force = float(_amount.built_in(s)) if springs and self.as_printed else 0.0
        self.division = self._division()
        self.ratio = _sharing.softness_ratio(s) if s.arrangement.opposed else None
        self.share = self._share()
        self.f0 = self._f0()
        self.parts = self._parts()
        self._spread = s.count ** self.exponent.number("value") if self.exponent else 1.0
        self._share_value = self.share.number("value") if self.share else None
        # Radial stiffness goes as axial stiffness over tan²α.
        one, two = (math.tan(math.radians(b.contact_angle)) for b in (s.bearing, s.opposing))
        self.radial_ratio = (self.ratio or 1.0) * (two / one) ** 2

    @property
    def citation(self) -> str:
        """The section of the method's publication."""
        row = rule(self.source, "life_method")
        return row.source if row else cite(self.source)

    def _division(self) -> Division:
        s = self.set
        if s.bearing.kind != "spindle":
            return "directions"
        if self.exponent:
            return "bearings"
        pairs = _factors.printed(self.source, self.columns, "pair")
        return "set" if pairs and s.arrangement.symmetrical and not s.mixed else "groups"

    def _share(self) -> Row | None:
        """The makers' rule of thumb for the loaded side of a pair, where it applies."""
        s = self.set
        if s.spring or s.mixed or not s.arrangement.symmetrical or self.division == "directions":
            return None
        sources = [self.source, *methods()[_GENERAL_METHOD]]
        return next(filter(None, (rule(source, "axial_share") for source in sources)))

    def _f0(self) -> dict[Bearing, Result]:
        usual = rule(self.source, "usual_f0")
        if usual is None or self.static:
            return {}
        return {
            bearing: (
                row.result("f0", "f_0", "calculation factor")
                if (row := record(bearing).row) and row.text("f0")
                else marked(
                    usual.result("value", "f_0", "calculation factor"), usual.text("remark")
                )
            )
            for bearing in (self.set.bearing, self.set.opposing)
        }

    def _parts(self) -> list[Part]:
        s = self.set
        if self.division == "set":
            return [self._part("the set", s.bearing, None, s.count)]
        parts = [self._part("the first group", s.bearing, 0, s.arrangement.first)]
        if s.arrangement.opposed:
            return [*parts, self._part("the second group", s.opposing, 1, s.arrangement.second)]
        return [replace(parts[0], name="the bearing" if s.count == 1 else "the tandem")]

    def _part(self, name: str, bearing: Bearing, side: int | None, count: int) -> Part:
        if self.division == "directions":
            return Part(name, bearing, side, count, self._thrust_factors(bearing, side), 0.0)
        factors = _factors.factors(
            bearing, self.source, self.columns, "pair" if side is None else "single"
        )
        # A set's table is entered with twice the load on one bearing of its loaded half.
        per_bearing = (
            4 / count if side is None else 1.0 if self.division == "bearings" else 1 / count
        )
        scale = self.f0.get(bearing, 1.0) * per_bearing / bearing.static_rating
        return Part(name, bearing, side, count, factors, scale)

    def set_rating(self, side: int | None, count: int) -> Row | None:
        """The method's row of rating factors for a part, if it has one."""
        ratings = table(self.source, "set_ratings")
        if "group" not in ratings.columns:
            return ratings.find(count=count)
        return ratings.find(
            arrangement=str(self.set.arrangement), group="second" if side else "first"
        )

    def _thrust_factors(self, bearing: Bearing, side: int | None) -> Factors:
        paired = self.set.arrangement.opposed and _factors.printed(
            self.source, self.columns, "pair"
        )
        found = _factors.factors(bearing, self.source, self.columns, "pair" if paired else "single")
        if self.static or bearing.load_factors or bearing.kind == "double":
            return found
        e, x_low, y_low, *high = found.rows[0]
        row = self.set_rating(side, 0)
        if row and row.text("x") and bearing.contact_angle >= _factors.THRUST_FROM:
            low, source = (row.number("x"), row.number("y")), row.source
        elif self.set.arrangement.symmetrical:
            low, source = (x_low, y_low), found.source
        else:
            low, source = (0.0, 0.0), found.source
        return replace(found, rows=((e, *low, *high),), source=source)

    def at_preload(self, preload: float | None = None) -> "Model":
        """The same model with another preload, for the range of an estimated one."""
        other = copy.copy(self)
        other.preload = None if preload is None else Result(preload)
        return other

    def axial_loads(self, axial: float) -> tuple[float, float]:
        """The axial load on the first and on the second group."""
        s, preload = self.set, self.preload
        if preload is None:
            if s.spring:
                # Springs pass no external load to the second group; they only give way.
                _sharing.sprung(self._spring_force, axial, "axial")
                return max(axial, 0.0), 0.0
            return max(axial, 0.0), max(-axial, 0.0)
        if s.spring or self.ratio is None:
            return _sharing.sprung(preload, axial, "axial"), float(preload)
        if self._share_value is None:
            return _sharing.shares(preload, self.ratio, axial)
        size = abs(axial)
        loaded = preload + self._share_value * size if size <= 3 * preload else size
        relieved = max(loaded - size, 0.0)
        return (loaded, relieved) if axial >= 0 else (relieved, loaded)

    def lifts_off(self, axial: float) -> bool:
        """Whether this load leaves one group of a rigidly preloaded set without load."""
        if self.preload is None or self.ratio is None or self.set.spring:
            return False
        return not all(_sharing.shares(self.preload, self.ratio, axial))

    def loads(self, radial: float, axial: float) -> list[tuple[float, float]]:
        """The radial and axial load on each part."""
        first, second = self.axial_loads(axial)
        if self.division == "set":
            return [(radial, max(first, second))]
        if self.division == "bearings":
            each = radial / self._spread
            return [
                (each, load / part.count)
                for part, load in zip(self.parts, (first, second), strict=False)
            ]
        if len(self.parts) == 1:
            return [(radial, first)]
        if self.division == "directions":
            return [(radial if load else 0.0, load) for load in (first, second)]
        weight = self.radial_ratio * first ** (1 / 3)
        share = weight / (weight + second ** (1 / 3))
        return [(radial * share, first), (radial * (1 - share), second)]

    def load_factors(self, part: Part, radial: float, axial: float) -> tuple[float, float, float]:
        """e, X and Y for a part under these loads."""
        e, x_low, y_low, x_high, y_high = part.factors.at(part.relative_scale * axial)
        if axial > e * radial or not radial:
            return e, x_high, y_high
        if not x_low:
            raise NoDataError(
                f"{cite(self.source)} gives no load factors for '{self.set.arrangement}' where the "
                f"axial load is under {e:g} times the radial load. Use an opposed pair or set of "
                "four, or carry the radial load elsewhere.",
                argument="arrangement",
            )
        return e, x_low, y_low

    def equivalent_loads(self, radial: float, axial: float) -> list[float]:
        """The equivalent dynamic load on each part."""
        found = []
        for part, (across, along) in zip(self.parts, self.loads(radial, axial), strict=True):
            _, x, y = self.load_factors(part, across, along)
            found.append(x * across + y * along)
        return found
