"""How seats, speed and heat change the diameters of the raceways.

Rings, shaft and housing are Lamé cylinders in plane stress. A ring reaches from its seat to the
bottom of its groove; against the balls, its shoulders count too.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

from handbook_lib.errors import InputError, NoDataError, number
from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.mechanics.contact.materials import Material, steel
from handbook_lib.mechanics.contact.rings import Ring, Rings
from handbook_lib.result import Result, given

__all__ = ["Fits"]

# What the shoulders add to the mean thickness of a ring, in ball diameters.
_SHOULDERS = 0.1


@dataclass(frozen=True, kw_only=True)
class Fits:
    """The seats of a set, as measured at room temperature.

    Interferences are on the diameter in µm; a clearance is negative. ``shaft_bore`` makes the
    shaft hollow and ``housing_diameter`` is the outside of the housing, both in mm; None is a very
    thick housing. A material is a ``Material`` or its name.

    >>> Fits(shaft_interference=4, shaft_bore=35, housing_material="aluminium").shaft_bore
    35.0
    """

    shaft_interference: float = 0
    housing_interference: float = 0
    shaft_bore: float = 0
    housing_diameter: float | None = None
    shaft_material: str | Material = "steel"
    housing_material: str | Material = "steel"

    def __post_init__(self) -> None:
        checked: dict[str, object] = {
            name: number(name, getattr(self, name), "µm", at_least=-1000, at_most=1000)
            for name in ("shaft_interference", "housing_interference")
        }
        checked["shaft_bore"] = number("shaft_bore", self.shaft_bore, "mm", at_least=0)
        if self.housing_diameter is not None:
            checked["housing_diameter"] = number(
                "housing_diameter", self.housing_diameter, "mm", above=0
            )
        for name in ("shaft_material", "housing_material"):
            checked[name] = Material.of(getattr(self, name), argument=name)
        for name, value in checked.items():
            object.__setattr__(self, name, value)


LINE_TO_LINE = Fits()


class Seat(NamedTuple):
    """A ring on its seat, on the diameter and in mm. Speed is in rad/s.

    ``raceway_share`` is the share of an interference that reaches the raceway. Per speed squared,
    ``centrifugal_loss`` is the interference lost and ``centrifugal_growth`` the growth of the free
    ring's raceway. A ``rise`` is the ring's, in K above assembly; ``gain_per_seat_kelvin`` is the
    interference gained when the shaft or housing alone warms.
    """

    interference: float
    raceway_share: float
    gain_per_kelvin: float
    gain_per_seat_kelvin: float = 0.0
    centrifugal_loss: float = 0.0
    centrifugal_growth: float = 0.0

    def warmer(self, excess: float) -> "Seat":
        """The same with the shaft or housing ``excess`` K warmer than the ring."""
        return self._replace(interference=self.interference + self.gain_per_seat_kelvin * excess)

    def remaining(self, rise: float, speed: float = 0.0) -> float:
        """The interference that is left; negative when the ring is loose."""
        return self.interference + self.gain_per_kelvin * rise - self.centrifugal_loss * speed**2

    def clearance_loss(self, rise: float, speed: float = 0.0) -> float:
        """How far the raceway has moved towards the balls, heat in the ring itself aside."""
        by_fit = self.raceway_share * max(self.remaining(rise, speed), 0)
        return by_fit + self.centrifugal_growth * speed**2

    def loose_at(self, rise: float) -> float:
        """The speed at which no interference is left."""
        if (at_rest := self.remaining(rise)) <= 0:
            return 0.0
        return math.sqrt(at_rest / self.centrifugal_loss) if self.centrifugal_loss > 0 else math.inf


def _size(bearing: Geometry, name: str) -> float:
    size: float | None = getattr(bearing, name)
    if size is None:
        raise NoDataError(
            f"The fits need the {name.replace('_', ' ')} of {bearing.designation}. Give {name}=.",
            argument=name,
        )
    return size


def _compliance(material: Material, seat: float, other: float) -> float:
    """The change of the seat diameter per MPa, for a cylinder between ``seat`` and ``other``."""
    ratio = (min(seat, other) / max(seat, other)) ** 2
    poisson = material.poisson_ratio if other > seat else -material.poisson_ratio
    return seat / material.elastic_modulus * ((1 + ratio) / (1 - ratio) + poisson)


def _disc_growth(material: Material, at: float, other: float) -> float:
    """The growth of the diameter ``at`` of a spinning disc, per speed squared."""
    poisson = material.poisson_ratio
    shape = (3 + poisson) * other**2 + (1 - poisson) * at**2
    return material.density * 1e-9 * at * shape / (16 * material.elastic_modulus)


def _across(pressed: float, other: float) -> float:
    """The change of a ring's ``other`` diameter per MPa on the ``pressed`` one."""
    return 2 * pressed**2 * other / (steel().elastic_modulus * abs(other**2 - pressed**2))


def _raceway_share(seat: float, raceway: float, seat_compliance: float) -> float:
    return _across(seat, raceway) / (_compliance(steel(), seat, raceway) + seat_compliance)


def seated_compliance(seat: float, raceway: float, backing: str | Material, other: float) -> float:
    """The change of a raceway's diameter per MPa on it, backed from ``seat`` to ``other``."""
    ring, behind = steel(), _compliance(Material.of(backing), seat, other)
    share = _raceway_share(seat, raceway, behind)
    both = _compliance(ring, seat, raceway) + behind
    return _compliance(ring, raceway, seat) - share**2 * both * raceway / seat


def shaft_seat(bearing: Geometry, fits: Fits) -> Seat:
    """The inner ring on its shaft."""
    return inner_seat(_size(bearing, "bore"), internal(bearing).raceway_diameters[0], fits)


def inner_seat(bore: float, raceway: float, fits: Fits) -> Seat:
    """An inner ring of these diameters on its shaft."""
    if fits.shaft_bore >= bore:
        raise InputError(
            f"shaft_bore is {fits.shaft_bore:g} mm; it must be less than the bearing's bore of "
            f"{bore:g} mm.",
            argument="shaft_bore",
        )
    ring, shaft = steel(), Material.of(fits.shaft_material)
    return Seat(
        fits.shaft_interference / 1e3,
        _raceway_share(bore, raceway, _compliance(shaft, bore, fits.shaft_bore)),
        (shaft.expansion - ring.expansion) * 1e-6 * bore,
        shaft.expansion * 1e-6 * bore,
        _disc_growth(ring, bore, raceway) - _disc_growth(shaft, bore, fits.shaft_bore),
        _disc_growth(ring, raceway, bore),
    )


def housing_seat(bearing: Geometry, fits: Fits) -> Seat:
    """The outer ring in its housing."""
    ring, housing = steel(), Material.of(fits.housing_material)
    unstrained = fits.housing_interference <= 0 and housing.expansion == ring.expansion
    if unstrained and bearing.outside_diameter is None:
        return Seat(0.0, 0.0, 0.0)
    outside = _size(bearing, "outside_diameter")
    return outer_seat(outside, internal(bearing).raceway_diameters[1], fits)


def outer_seat(outside: float, raceway: float, fits: Fits) -> Seat:
    """An outer ring of these diameters in its housing."""
    ring, housing = steel(), Material.of(fits.housing_material)
    wall = fits.housing_diameter or math.inf
    if wall <= outside:
        raise InputError(
            f"housing_diameter is {wall:g} mm; it must be more than the bearing's outside "
            f"diameter of {outside:g} mm.",
            argument="housing_diameter",
        )
    return Seat(
        fits.housing_interference / 1e3,
        _raceway_share(outside, raceway, _compliance(housing, outside, wall)),
        (ring.expansion - housing.expansion) * 1e-6 * outside,
        -housing.expansion * 1e-6 * outside,
    )


def rings(bearing: Geometry, width: float, fits: Fits | None, plays: tuple[float, float]) -> Rings:
    """Both rings with this play on the shaft and in the housing, in mm on the diameter.

    Without ``fits`` a ring stops at its seat, as in the makers' stiffness tables. A ring whose
    size is not known is rigid.
    """
    inner, outer = internal(bearing).raceway_diameters
    land, seats = 2 * _SHOULDERS * bearing.ball_diameter, fits or LINE_TO_LINE
    sides = (
        (bearing.bore, inner + land, seats.shaft_material, seats.shaft_bore),
        (
            bearing.outside_diameter,
            outer - land,
            seats.housing_material,
            seats.housing_diameter or math.inf,
        ),
    )
    found = []
    for (seat, raceway, material, beyond), play in zip(sides, plays, strict=True):
        if seat is None:
            found.append(Ring())
            continue
        # The balls act as a pressure on the raceway. Past the play, the seat pushes back as a fit.
        per_newton = 0.5 / (math.pi * raceway * width)
        free = _compliance(steel(), raceway, seat) * per_newton
        at_seat = _across(raceway, seat) * per_newton
        if fits is None:
            share, seated = free / at_seat, 0.0
        else:
            share = _raceway_share(seat, raceway, _compliance(Material.of(material), seat, beyond))
            seated = free - share * at_seat
        slack = share * max(play, 0) / 2
        found.append(Ring(free, seated, slack) if slack or seated else Ring())
    return Rings(*found)


def loosening_speed(bearings: tuple[Geometry, ...], fits: Fits, rise: float) -> Result:
    """When the first of these inner rings comes loose, ``rise`` K above assembly."""
    seats = (shaft_seat(bearing, fits) for bearing in bearings)
    seat = min(seats, key=lambda item: item.loose_at(rise))
    source = "Lamé's spinning discs"
    remaining = Result(
        1e3 * max(seat.remaining(rise), 0),
        "µm",
        name="interference at rest, at this temperature",
        symbol="I",
        inputs=[given("shaft_interference", fits.shaft_interference, "µm", "I_s")],
        source="thermal expansion",
        basis="derived",
    )
    loss = Result(
        1e3 * seat.centrifugal_loss * (1e4 * math.pi / 30) ** 2,
        "µm",
        name="interference lost at 10 000 r/min",
        symbol="ΔI",
        inputs=[internal(bearings[0]).figures["bore"], *internal(bearings[0]).inputs[1:3]],
        source=source,
    )
    return Result(
        seat.loose_at(rise) * 30 / math.pi,
        "r/min",
        name="speed at which the inner ring comes loose",
        symbol="n_loose",
        formula="10 000 · √(I / ΔI)" if loss > 0 else "",
        inputs=[remaining, loss],
        source=source,
        notes=[] if remaining else ["The inner ring has no interference even at rest."],
    )
