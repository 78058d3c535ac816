"""The load on every slice of every roller of one bearing, after ISO 16281.

Lengths are in mm and forces in N. The equations are in docs/rollers.md.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from handbook_lib.errors import InputError, instance, number, whole
from handbook_lib.mechanics.contact.hertz import Array, contact_modulus
from handbook_lib.mechanics.contact.materials import ball_material
from handbook_lib.result import GIVEN, Result

SLICES = 30
EXPONENT = 10 / 9
_SPRING = 35_948  # c_L over L_we^(8/9), for steel on steel
_PROFILE = 0.00035
# Attribute: name in the working, symbol, unit.
_FIGURES = {
    "roller_count": ("rollers in a row", "Z", ""),
    "roller_diameter": ("roller diameter", "D_we", "mm"),
    "roller_length": ("effective roller length", "L_we", "mm"),
    "pitch_diameter": ("pitch diameter", "D_pw", "mm"),
    "bore": ("bore", "d", "mm"),
    "outside_diameter": ("outside diameter", "D", "mm"),
    "width": ("width", "B", "mm"),
    "rating": ("dynamic load rating", "C", "N"),
}


@dataclass(frozen=True, kw_only=True, repr=False)
class RollerGeometry:
    """The fields of a ``RollerModel``, which documents them."""

    roller_count: int
    roller_diameter: float
    roller_length: float
    pitch_diameter: float
    bore: float
    outside_diameter: float
    width: float
    rating: float
    rows: int = 1
    crowning: float = 1.0
    hybrid: bool = False
    tapered: bool = True
    designation: str = "your bearing"

    def __post_init__(self) -> None:
        known = {}
        for name, (label, symbol, unit) in _FIGURES.items():
            value = getattr(self, name)
            checked = number(name, value, unit, above=0)
            plain = Result(checked, unit, name=label, symbol=symbol, source=GIVEN)
            known[name] = value if isinstance(value, Result) else plain
            object.__setattr__(self, name, checked)
        self.__dict__["_known"] = known
        count = whole("roller_count", self.roller_count, at_least=5, at_most=200)
        object.__setattr__(self, "roller_count", count)
        object.__setattr__(self, "rows", whole("rows", self.rows, at_most=2))
        number("crowning", self.crowning, at_least=0, at_most=10)
        for name, kind in (("hybrid", bool), ("tapered", bool), ("designation", str)):
            instance(name, getattr(self, name), kind)
        if self.roller_diameter > self.pitch_diameter * math.sin(math.pi / count):
            raise InputError(
                f"{count} rollers of {self.roller_diameter:g} mm do not fit on a pitch circle of "
                f"{self.pitch_diameter:g} mm.",
                argument="roller_count",
            )
        inner, outer = raceways(self)
        longest = min(self.width / self.rows, 2.5 * self.roller_diameter)
        number("roller_length", self.roller_length, "mm", at_least=0.1, at_most=longest)
        number("bore", self.bore, "mm", at_most=0.999 * inner)
        number("outside_diameter", self.outside_diameter, "mm", at_least=1.001 * outer)


def figures(bearing: RollerGeometry) -> dict[str, Result]:
    """Each dimension as a Result, with its source."""
    known: dict[str, Result] = vars(bearing)["_known"]
    return known


def raceways(bearing: RollerGeometry) -> tuple[float, float]:
    """The diameters of the inner and the outer raceway."""
    pitch, roller = bearing.pitch_diameter, bearing.roller_diameter
    return pitch - roller, pitch + roller


class Pressed(NamedTuple):
    """The rollers at one ``travel`` of the inner ring: x, y, z and the slopes dy/dx, dz/dx.

    ``loads`` (rollers, slices) are on the inner raceway, row after row. ``stretch`` is how far
    the two raceways have given way together, on the radius.
    """

    travel: Array
    force: Array
    tangent: Array
    loads: Array
    stretch: float


@lru_cache(maxsize=16)
def _sliced(bearing: RollerGeometry) -> tuple[Array, Array, Array, Array, Array]:
    """Places along a roller and round the ring; travel of some slices and of all; the crowning."""
    count, roller = bearing.roller_count, bearing.roller_diameter
    share = (np.arange(SLICES) + 0.5) / SLICES - 0.5
    positions = share * bearing.roller_length
    profile = -bearing.crowning * _PROFILE * roller * np.log(1 - 4 * share**2)

    # The two rows are staggered by half a pitch, and each sits in the middle of its half.
    row = np.repeat(np.arange(bearing.rows), count)
    azimuths = (np.tile(np.arange(count), bearing.rows) + row / 2) * (2 * np.pi / count)
    along = ((row + 0.5) / bearing.rows - 0.5)[:, None] * bearing.width + positions
    around = np.stack([np.cos(azimuths), np.sin(azimuths)], axis=1)[:, None, :]
    moves = np.zeros((len(row), SLICES, 5))
    moves[:, :, 1:3], moves[:, :, 3:] = around, around * along[:, :, None]
    corners = moves[:: max(count // 4, 1), [0, -1]].reshape(-1, 5)
    found = positions, azimuths, corners, moves.reshape(-1, 5), np.tile(profile, len(row))
    for shared in found:
        shared.flags.writeable = False
    return found


class Slices:
    """One bearing at a ``speed`` in r/min, with a ``clearance`` on the diameter.

    ``yielding`` is how far the rings give way, on the radius, per N of all roller loads together.
    """

    def __init__(
        self, bearing: RollerGeometry, clearance: float, speed: float = 0, yielding: float = 0
    ) -> None:
        self.bearing, self.speed, self._yielding = bearing, speed, yielding
        roller, length = bearing.roller_diameter, bearing.roller_length
        self.positions, self.azimuths, self.corners, self._moves, profile = _sliced(bearing)
        self._last: tuple[Pressed, Array] | None = None  # with the rate of its stretch

        stiffer = (contact_modulus(bearing.hybrid) / contact_modulus(False)) ** EXPONENT
        spring = _SPRING * length ** (8 / 9) * stiffer
        self._spring = spring / SLICES
        mass = ball_material(bearing.hybrid).density * 1e-9 * math.pi / 4 * roller**2 * length
        cage = speed * math.pi / 60 * (1 - roller / bearing.pitch_diameter)
        self.centrifugal: float = mass * cage**2 * bearing.pitch_diameter / 2
        # Its own weight in the spin presses a roller into one of its two contacts.
        sunk = (self.centrifugal / spring) ** (1 / EXPONENT) / 2
        self._gaps = clearance / 2 + sunk + 2 * profile

    def pressed(self, travel: Array) -> Pressed:
        """The loads, and their tangent, with the rings as far stretched as those loads ask."""
        last, stretch = self._last, 0.0
        if last is not None:
            if (travel == last[0].travel).all():
                return last[0]
            # The stretch is convex in the travel, so its tangent stays below it.
            stretch = max(last[0].stretch + float(last[1] @ (travel - last[0].travel)), 0.0)
        approach = self._moves @ travel - self._gaps
        touching = np.flatnonzero(approach > stretch)
        approach, moves = approach[touching], self._moves[touching]
        for _ in range(50):
            left = np.maximum(approach - stretch, 0)
            secant = self._spring * left ** (EXPONENT - 1)
            load, rate = secant * left, EXPONENT * secant
            softer = 1 + self._yielding * rate.sum()
            step = (self._yielding * load.sum() - stretch) / softer
            if step <= 1e-13 * stretch:
                break
            stretch += step
        coupling = rate @ moves
        tangent = (moves.T * rate) @ moves - np.outer(coupling, coupling) * self._yielding / softer
        loads = np.zeros(len(self._gaps))
        loads[touching] = load
        found = Pressed(travel, load @ moves, tangent, loads.reshape(-1, SLICES), stretch)
        self._last = found, coupling * self._yielding / softer
        return found

    def under(self, radial: float, tilt: float) -> Pressed:
        """In equilibrium with a radial load along y, held at a tilt in radians."""
        reach = abs(tilt) * self.bearing.width + abs(float(self._gaps.min())) + 1e-3

        def at(travel: float) -> Pressed:
            return self.pressed(np.array([0, travel, 0, tilt, 0]))

        low, high = -reach, reach
        while at(high).force[1] < radial:
            high *= 2
        travel = high if radial else 0.0
        for _ in range(100):
            found = at(travel)
            excess = found.force[1] - radial
            if abs(excess) <= 1e-11 * (radial + found.loads.sum()):
                break
            low, high = (low, travel) if excess > 0 else (travel, high)
            travel -= excess / max(found.tangent[1, 1], 1e-9)
            travel = travel if low < travel < high else (low + high) / 2
        return found

    def pressures(self, loads: Array) -> Array:
        """Hertz's line pressure in MPa, from ``loads`` of the shape (2, rollers, slices)."""
        b = self.bearing
        radii = b.roller_diameter / 2 * np.array(raceways(b)) / b.pitch_diameter
        per_mm = loads * SLICES / b.roller_length
        return np.asarray(
            np.sqrt(per_mm * contact_modulus(b.hybrid) / (2 * math.pi * radii[:, None, None]))
        )
