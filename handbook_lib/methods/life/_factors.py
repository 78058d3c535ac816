"""The load factors e, X and Y of a bearing, for any contact angle from 10°."""

import math
from bisect import bisect_right
from dataclasses import dataclass
from functools import cache

from handbook_lib._base.bounds import Follows
from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import NoDataError
from handbook_lib.result import GIVEN, Basis, Result

DYNAMIC = ("e", "x_low", "y_low", "x_high", "y_high")
STATIC = ("x0", "y0")
THRUST_FROM = 60
_RADIAL_UP_TO = 45


@dataclass(frozen=True)
class Factors:
    """Rows of factors against the relative axial load; one row where that does not matter."""

    loads: tuple[float, ...]
    rows: tuple[tuple[float, ...], ...]
    source: str
    basis: Basis = "published"
    notes: tuple[str, ...] = ()

    def at(self, relative_load: float) -> tuple[float, ...]:
        """The factors, interpolated and held at the ends of the table."""
        above = bisect_right(self.loads, relative_load)
        if above in (0, len(self.loads)):
            return self.rows[max(above - 1, 0)]
        low, high = self.loads[above - 1 : above + 1]
        return _between(
            self.rows[above - 1], self.rows[above], (relative_load - low) / (high - low)
        )

    def result(
        self, value: float, symbol: str, name: str, *inputs: Result, bounds: Follows | None = None
    ) -> Result:
        """One factor as a step of the working."""
        return Result(
            value,
            name=name,
            symbol=symbol,
            inputs=inputs,
            source=self.source,
            notes=self.notes,
            basis=self.basis,
            bounds=bounds,
        )


def _between(one: tuple[float, ...], two: tuple[float, ...], share: float) -> tuple[float, ...]:
    return tuple([a + (b - a) * share for a, b in zip(one, two, strict=True)])


@cache
def printed(source: str, columns: tuple[str, ...], rows: str) -> dict[float, Factors]:
    """A publication's factors for ``single`` bearings or ``pair``s, by contact angle."""
    found: dict[float, list[Row]] = {}
    for row in table(source, "load_factors" if columns == DYNAMIC else "static_factors").where(
        rows=rows
    ):
        found.setdefault(row.number("contact_angle"), []).append(row)
    if columns == STATIC:
        # SNR's first row is P0 = Fr, which the floor on P0 already gives.
        found = {angle: lines[-1:] for angle, lines in found.items()}
    return {
        angle: Factors(
            tuple(row.get("relative_load") or 0.0 for row in lines),
            tuple(tuple(row.get(name) or 0.0 for name in columns) for row in lines),
            lines[0].source,
        )
        for angle, lines in found.items()
    }


def factors(bearing: Bearing, source: str, columns: tuple[str, ...], rows: str) -> Factors:
    """The factors of ``source``'s method for this bearing."""
    if bearing.load_factors is None:
        return _by_angle(source, bearing.contact_angle, columns, rows)
    e, x, y, y0 = bearing.load_factors
    if bearing.contact_angle > _RADIAL_UP_TO:
        # An axial rating is that of the loaded row, so a pair needs no other factors.
        own = Factors((0.0,), ((e, 0, 0, x, y),), GIVEN)
        return (
            own if columns == DYNAMIC else _of_thrust_bearing(bearing.contact_angle, STATIC, rows)
        )
    if rows == "single":
        return Factors((0.0,), ((e, 1, 0, x, y) if columns == DYNAMIC else (0.5, y0),), GIVEN)
    # A pair is rated 2^0.7 times one bearing; Y1 makes the two branches meet at Fa/Fr = e.
    x, y = x * 2**0.7, y * 2**0.7
    pair = (e, 1, y + (x - 1) / e, x, y) if columns == DYNAMIC else (1, 2 * y0)
    return Factors((0.0,), (pair,), "your factors, turned into those of a pair", "derived")


@cache
def _by_angle(source: str, angle: float, columns: tuple[str, ...], rows: str) -> Factors:
    known = printed(source, columns, rows)
    if angle in known:
        return known[angle]
    thrust = {a: f for a, f in known.items() if a >= THRUST_FROM}
    known = {
        a: f for a, f in (printed("standards", columns, rows) | known).items() if a not in thrust
    }
    if angle in known:
        return Factors(known[angle].loads, known[angle].rows, known[angle].source, "derived")
    if thrust and THRUST_FROM <= angle <= max(thrust):
        return _borrowed(thrust, max(thrust), angle)
    if 10 <= angle < min(known):
        return _borrowed(known, min(known), angle)
    if angle > _RADIAL_UP_TO:
        return _of_thrust_bearing(angle, columns, rows)
    if angle < min(known):
        raise NoDataError(
            f"This method has no load factors for a contact angle of {angle:g}°. Give e, X, Y and "
            "Y0 from the bearing's data sheet.",
            argument="load_factors",
        )
    low, high = max(a for a in known if a < angle), min(a for a in known if a > angle)
    share = (angle - low) / (high - low)
    return Factors(
        known[low].loads,
        tuple(_between(row, known[high].rows[0], share) for row in known[low].rows),
        f"{known[low].source}; {known[high].source}",
        "derived",
        (
            Remark(
                f"No load factors are published for {angle:g}°; they are interpolated between "
                f"{low:g}° and {high:g}°."
            ),
        ),
    )


def _of_thrust_bearing(angle: float, columns: tuple[str, ...], rows: str) -> Factors:
    """The formulas of ISO 281 and ISO 76. One bearing alone has no factors for Fa/Fr up to e."""
    tangent, sine = math.tan(math.radians(angle)), math.sin(math.radians(angle))
    if columns == STATIC:
        return Factors((0.0,), ((2.3 * tangent, 1),), "ISO 76, thrust ball bearings", "derived")
    e, y = 1.25 * tangent, 10 / 13 * (1 - sine / 3)
    low = (2 * tangent * y, y) if rows == "pair" else (0, 0)
    row = (e, *low, e * (1 - 2 / 3 * sine), 1)
    return Factors((0.0,), (row,), "ISO 281:2007, thrust ball bearings", "derived")


def _borrowed(known: dict[float, Factors], nearest: float, angle: float) -> Factors:
    note = Remark(f"No load factors are published for {angle:g}°; those for {nearest:g}° are used.")
    found = known[nearest]
    return Factors(found.loads, found.rows, found.source, "derived", (note,))
