"""The inside of one bearing: its checked dimensions and the constants that follow from them."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from handbook_lib.errors import InputError, instance, number, whole
from handbook_lib.mechanics.contact.hertz import INNER_OUTER, Array, Hertz, ball_in_groove
from handbook_lib.mechanics.contact.materials import ball_material
from handbook_lib.mechanics.contact.rings import RIGID, Rings
from handbook_lib.mechanics.contact.roots import find_root
from handbook_lib.result import GIVEN, Result

# Attribute: name in the working, symbol, unit, least and most.
_FIGURES = {
    "ball_count": ("number of balls", "Z", "", 3, 500),
    "ball_diameter": ("ball diameter", "D_w", "mm", 0.1, 500),
    "pitch_diameter": ("pitch diameter", "D_pw", "mm", 0.1, 20_000),
    "contact_angle": ("contact angle", "α", "°", 0, 80),
    "inner_conformity": ("inner groove radius over ball diameter", "f_gi", "", 0.501, 0.7),
    "outer_conformity": ("outer groove radius over ball diameter", "f_ge", "", 0.501, 0.7),
}
_OPTIONAL = {
    "bore": ("bore", "d", "mm"),
    "outside_diameter": ("outside diameter", "D", "mm"),
    "width": ("width", "B", "mm"),
    "rating": ("dynamic load rating", "C", "N"),
    "fatigue_limit": ("fatigue load limit", "C_u", "N"),
}
SHOULDERS = ("inner_shoulder", "outer_shoulder", "inner_low_shoulder", "outer_low_shoulder")


@dataclass(frozen=True, kw_only=True, repr=False)
class Geometry:
    """The fields of a ``BallBearing``, which documents them."""

    ball_count: int
    ball_diameter: float
    pitch_diameter: float
    contact_angle: float
    inner_conformity: float = 0.52
    outer_conformity: float = 0.53
    hybrid: bool = False
    bore: float | None = None
    outside_diameter: float | None = None
    width: float | None = None
    inner_shoulder: float | None = None
    outer_shoulder: float | None = None
    inner_low_shoulder: float | None = None
    outer_low_shoulder: float | None = None
    rating: float | None = None
    fatigue_limit: float | None = None
    nitrogen_steel: bool = False
    thrust_only: bool = False
    designation: str = "your bearing"

    def __post_init__(self) -> None:
        known: dict[str, Result] = {}
        for name, (label, symbol, unit, least, most) in _FIGURES.items():
            value = number(name, getattr(self, name), unit, at_least=least, at_most=most)
            known[name] = self._keep(name, value, label, symbol, unit)
        for name, (label, symbol, unit) in _OPTIONAL.items():
            if getattr(self, name) is not None:
                value = number(name, getattr(self, name), unit, above=0)
                known[name] = self._keep(name, value, label, symbol, unit)
        object.__setattr__(self, "ball_count", whole("ball_count", self.ball_count))
        self.__dict__["_known"] = known
        instance("hybrid", self.hybrid, bool)
        instance("nitrogen_steel", self.nitrogen_steel, bool)
        instance("thrust_only", self.thrust_only, bool)
        instance("designation", self.designation, str)
        self._check_room()

    def _keep(self, name: str, value: float, label: str, symbol: str, unit: str) -> Result:
        """The figure as an input to a Result. One that is a Result keeps its source and notes."""
        original = getattr(self, name)
        if isinstance(original, Result):
            return original if original.symbol == symbol else original.named(symbol=symbol)
        object.__setattr__(self, name, value)
        return Result(value, unit, name=label, symbol=symbol, source=GIVEN)

    def _check_room(self) -> None:
        ball, pitch = self.ball_diameter, self.pitch_diameter
        if ball > pitch * min(0.6, math.sin(math.pi / self.ball_count)):
            raise InputError(
                f"{self.ball_count} balls of {ball:g} mm do not fit on a pitch circle of "
                f"{pitch:g} mm. Check the number of balls and the two diameters.",
                argument="ball_count",
            )
        inner, outer = self._internal.raceway_diameters
        bounds = {"bore": (0.0, inner), "outside_diameter": (outer, math.inf)}
        bounds |= dict.fromkeys(SHOULDERS, (inner, outer))
        for name, (low, high) in bounds.items():
            value = getattr(self, name)
            if value is not None and not low < number(name, value, "mm") < high:
                where = {"bore": "inside", "outside_diameter": "outside"}.get(name, "between")
                raise InputError(
                    f"{name} is {value:g} mm; it must lie {where} the raceways, whose diameters "
                    f"are {inner:.4g} and {outer:.4g} mm.",
                    argument=name,
                )

    @cached_property
    def _internal(self) -> "InternalGeometry":
        return InternalGeometry(self, self.__dict__["_known"])


def internal(bearing: Geometry) -> "InternalGeometry":
    """The way from a bearing to its constants, for the library's own use."""
    return bearing._internal  # noqa: SLF001


class InternalGeometry:
    """What follows from a bearing's dimensions, in mm and radians. Pairs are (inner, outer).

    ``groove_offsets`` are (f − 0.5)·D_w, from the centre of an unloaded ball to the centre of
    curvature of each groove, and ``groove_distance`` is their sum, A. ``raceway_diameters`` are at
    the bottom of the grooves. ``figures`` has each dimension as a Result, with its source.
    """

    def __init__(self, bearing: Geometry, figures: dict[str, Result]) -> None:
        ball, pitch = bearing.ball_diameter, bearing.pitch_diameter
        self.figures, self._hybrid = figures, bearing.hybrid
        self._count, self._ball, self._pitch = bearing.ball_count, ball, pitch
        self.angle = math.radians(bearing.contact_angle)
        self.gamma = ball * math.cos(self.angle) / pitch
        self.conformities = np.array([bearing.inner_conformity, bearing.outer_conformity])
        inner = (bearing.inner_conformity - 0.5) * ball
        outer = (bearing.outer_conformity - 0.5) * ball
        self.groove_offsets, self.groove_distance = (inner, outer), inner + outer
        play = 2 * (1 - math.cos(self.angle))
        self.raceway_diameters = pitch - (ball + play * inner), pitch + (ball + play * outer)

    @cached_property
    def inputs(self) -> tuple[Result, ...]:
        """What every answer of the model rests on."""
        material = ball_material(self._hybrid)
        modulus = Result(
            material.elastic_modulus,
            "MPa",
            name=f"elastic modulus of the {material.name} balls",
            symbol="E",
            source="ball model, materials",
        )
        return (*(self.figures[name] for name in _FIGURES), modulus)

    @cached_property
    def unit_contacts(self) -> Hertz:
        """The inner and outer contact under 1 N, at the nominal angle."""
        return ball_in_groove(self._ball, self.gamma * INNER_OUTER, self.conformities, self._hybrid)

    @cached_property
    def compliances(self) -> tuple[float, float]:
        """c in δ = c·Q^(2/3): the approach of each contact under 1 N."""
        inner, outer = self.unit_contacts.approach.tolist()
        return inner, outer

    @property
    def ball_mass(self) -> float:
        """In tonnes, so that mm and seconds give newtons."""
        return ball_material(self._hybrid).density * 1e-9 * math.pi / 6 * self._ball**3

    @cached_property
    def transformation(self) -> Array:
        """(Z, 2, 5): radial and axial travel of the inner groove centre at each ball.

        Columns are the ring's travel along x, y and z and its slopes dy/dx and dz/dx.
        The first ball lies on the y axis.
        """
        azimuth = np.arange(self._count) * (2 * np.pi / self._count)
        around = np.stack([np.cos(azimuth), np.sin(azimuth)], axis=1)
        offset = self.groove_offsets[0]
        matrix = np.zeros((self._count, 2, 5))
        matrix[:, 0, 1:3] = around
        matrix[:, 0, 3:] = offset * math.sin(self.angle) * around
        matrix[:, 1, 0] = 1
        matrix[:, 1, 3:] = -(self._pitch / 2 + offset * math.cos(self.angle)) * around
        return matrix

    def under_thrust(self, load: float, rings: Rings = RIGID) -> tuple[float, float]:
        """Axial travel (mm) and contact angle (rad) at rest under an axial load alone.

        Each ball carries F/(Z·sin α), the rings open under F/tan α, and α is the angle at which
        the groove centres then keep their radial distance.
        """
        if load <= 0:
            return 0.0, self.angle
        free, compliance = self.groove_distance, sum(self.compliances)

        def apart(angle: float) -> float:
            return float(free + compliance * (load / self._count / math.sin(angle)) ** (2 / 3))

        def excess(angle: float) -> float:
            opening = rings.opening(load / math.tan(angle))
            return apart(angle) * math.cos(angle) + opening - free * math.cos(self.angle)

        low = max(self.angle, 1e-9)
        angle = find_root(excess, low, math.pi / 2, 1e-14) if excess(low) > 0 else low
        return apart(angle) * math.sin(angle) - free * math.sin(self.angle), angle
