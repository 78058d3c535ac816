"""What is going on inside one bearing once its balls have settled."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from handbook_lib._base.text import Remark, figure
from handbook_lib.errors import InputError
from handbook_lib.mechanics.bearing import limits, ratings
from handbook_lib.mechanics.bearing.modified_life import Service, modified_hours
from handbook_lib.mechanics.bearing.stiffness_and_life import (
    LOAD,
    TRAVEL,
    StiffnessAndLife,
    in_book_units,
)
from handbook_lib.mechanics.contact.equilibrium import Equilibrium
from handbook_lib.mechanics.contact.geometry import internal
from handbook_lib.mechanics.contact.hertz import (
    INNER_OUTER,
    Array,
    Hertz,
    ball_in_groove,
    contact_modulus,
)
from handbook_lib.result import Result, given

__all__ = ["BearingState"]

AT_SPEED = Remark(
    "No measured data checks the speed model. It assumes that the balls roll without spin on the "
    "outer raceway and neglects the oil film and the cage."
)


class BearingState(StiffnessAndLife):
    """One bearing in equilibrium, as ``BallBearing.solve`` and ``PreloadedSet.solve`` return it.

    Single figures are Results. Arrays have one entry for each ball, the first on the line of the
    radial load. ``load`` (N, N·m), ``displacement`` (µm, µrad) and ``stiffness_matrix`` follow
    ``axes``; the axial axis points along the thrust that this bearing carries, and moments are
    taken about the centre of the balls. ``warnings`` names what needs an engineer's attention,
    and every Result carries it as notes.
    """

    def __init__(
        self,
        found: Equilibrium,
        index: int,
        conditions: Iterable[Result] = (),
        notes: Iterable[str] = (),
    ) -> None:
        self._found, self._index, self._notes = found, index, tuple(notes)
        self._row, self._balls = found.balls.rows[index], found.balls.slices[index]
        self.bearing, self.speed = self._row.bearing, found.balls.speed
        self._inputs = (*internal(self.bearing).inputs, *conditions)
        contacts, facing = found.contacts, self._row.direction
        self._loads = np.array([contacts.inner_load, contacts.outer_load])[:, self._balls]
        self._angles = np.array([contacts.inner_angle, contacts.outer_angle])[:, self._balls]
        self._opening = float(contacts.stretch.opening[index]) if contacts.stretch else 0.0
        limits.refuse_crushing(self.bearing, self._loads)
        self._mirror = np.array([facing, 1, 1, facing, facing])
        tangent = found.tangent(index) * self._mirror * self._mirror[:, None]
        self.stiffness_matrix = in_book_units(tangent)

    @cached_property
    def load(self) -> Array:
        """The five loads on the inner ring."""
        return np.asarray(self._found.force(self._index) * self._mirror * LOAD)

    @cached_property
    def displacement(self) -> Array:
        """The five travels of the inner ring from where the balls of the free bearing touch."""
        travel: Array = self._found.travel[self._index] * self._mirror
        travel[0] += self._row.axial
        return np.asarray(travel * TRAVEL)

    @property
    def axial_load(self) -> Result:
        """The thrust that this bearing carries, N."""
        return self._result(self.load[0], "N", "axial load on the bearing", "F_a")

    @property
    def radial_load(self) -> Result:
        """The resultant radial load on this bearing, N."""
        value = round(math.hypot(*self.load[1:3]), 9)
        return self._result(value, "N", "radial load on the bearing", "F_r")

    @property
    def moment(self) -> Result:
        """The moment in the plane of the radial load, N·m: given, or needed to hold the tilt."""
        return self._result(round(self.load[3], 12), "N·m", "moment on the bearing", "M")

    @property
    def axial_deflection(self) -> Result:
        """In µm. Negative where a radial load or speed has pushed the rings apart."""
        return self._result(self.displacement[0], "µm", "axial deflection", "δ_a")

    @property
    def radial_deflection(self) -> Result:
        """In µm, along the radial load."""
        return self._result(round(self.displacement[1], 12), "µm", "radial deflection", "δ_r")

    @property
    def tilt(self) -> Result:
        """Of the inner ring against the outer, in the plane of the radial load, mrad."""
        return self._result(round(self.displacement[3] / 1e3, 12), "mrad", "tilt", "ψ")

    @property
    def ring_stretch(self) -> Result:
        """How far the balls have parted the raceways by stretching the rings, µm on Ø."""
        return self._result(2e3 * self._opening, "µm", "clearance won by ring stretch", "Δc_Q")

    @property
    def azimuths(self) -> Array:
        """Where each ball is, in degrees from the radial load."""
        return np.linspace(0, 360, self.bearing.ball_count, endpoint=False)

    @property
    def ball_loads(self) -> Array:
        """The load of each ball on the inner raceway, N."""
        return np.array(self._loads[0])

    @cached_property
    def loaded(self) -> NDArray[np.bool_]:
        """Whether each ball is loaded.

        One that only its centrifugal force keeps in touch with the inner raceway is not, if that is
        at under a tenth of the static limit of pressure or beyond the end of the groove.
        """
        if not self._found.balls.turning:
            return np.asarray(self._loads[0] > 1e-9)
        firm = (self._loads[0] > ratings.least_ball_load(self.bearing)) & ~self._strayed
        return np.asarray(firm | (self._pinched & (self._loads[0] > 1e-9)))

    @cached_property
    def _centres(self) -> Array:
        """(2, Z): the radial and axial distance between the groove centres at each ball, mm."""
        geometry = internal(self.bearing)
        distance, angle = geometry.groove_distance, geometry.angle
        radial, axial = (geometry.transformation @ (self.displacement / TRAVEL)).T
        radial = radial + distance * math.cos(angle) + self._row.radial - self._opening
        axial = axial + distance * math.sin(angle)
        return np.array([radial, np.maximum(axial, 0) if angle else axial])

    @cached_property
    def _pinched(self) -> NDArray[np.bool_]:
        """Whether the rings would press each ball without its centrifugal force."""
        radial, axial = self._centres
        apart = np.hypot(np.maximum(radial, 0), axial)
        return np.asarray(apart > internal(self.bearing).groove_distance)

    @cached_property
    def _strayed(self) -> NDArray[np.bool_]:
        """Free balls opposite a radial load that touch the inner ring past 90°, off its groove."""
        far = self._centres[0] < self._centres[0].mean() - 1e-9
        return np.asarray(far & ~self._pinched & (np.abs(self._angles[0]) > math.pi / 2))

    @property
    def outer_ball_loads(self) -> Array:
        """The load of each ball on the outer raceway, N. At rest it equals ``ball_loads``."""
        return np.array(self._loads[1])

    @property
    def centrifugal_forces(self) -> Array:
        """On each ball, N."""
        return np.array(self._found.contacts.centrifugal[self._balls])

    @property
    def inner_angles(self) -> Array:
        """The contact angle of each ball on the inner raceway, degrees."""
        return np.asarray(np.degrees(self._angles[0]))

    @property
    def outer_angles(self) -> Array:
        """The contact angle of each ball on the outer raceway, degrees."""
        return np.asarray(np.degrees(self._angles[1]))

    @cached_property
    def _unit(self) -> Hertz:
        """Every contact under 1 N, with the curvature at its own angle: (2, Z)."""
        b = self.bearing
        gamma = (b.ball_diameter / b.pitch_diameter * INNER_OUTER)[:, None] * np.cos(self._angles)
        return ball_in_groove(b.ball_diameter, gamma, internal(b).conformities[:, None], b.hybrid)

    @cached_property
    def pressures(self) -> Array:
        """(2, Z): the peak pressure of each inner and outer contact, MPa."""
        return np.asarray(self._unit.pressure * np.cbrt(self._loads))

    @property
    def ellipses(self) -> Array:
        """(2, Z, 2): full length and width of each inner and outer contact ellipse, mm."""
        unit = np.stack([self._unit.semi_major, self._unit.semi_minor], axis=-1)
        return np.asarray(2 * unit * np.cbrt(self._loads)[..., None])

    @property
    def ball_load(self) -> Result:
        """The highest load on the inner raceway, N."""
        return self._result(self._loads[0].max(), "N", "highest ball load", "Q_max")

    @property
    def inner_pressure(self) -> Result:
        """The highest pressure on the inner raceway, MPa."""
        return self._result(self.pressures[0].max(), "MPa", "pressure on the inner raceway", "p_i")

    @property
    def outer_pressure(self) -> Result:
        """The highest pressure on the outer raceway, MPa."""
        return self._result(self.pressures[1].max(), "MPa", "pressure on the outer raceway", "p_e")

    @property
    def spin_to_roll(self) -> Result:
        """The highest ratio of spin to rolling at a loaded inner contact.

        (1 − γ'·cos α_i)·tan(α_i − β) + γ'·sin α_i, with tan β = sin α_e/(cos α_e + γ') and
        γ' = D_w/D_pw.
        """
        inner, outer = self._angles
        ratio = self.bearing.ball_diameter / self.bearing.pitch_diameter
        axis = np.arctan2(np.sin(outer), np.cos(outer) + ratio)
        spin = (1 - ratio * np.cos(inner)) * np.tan(inner - axis) + ratio * np.sin(inner)
        value = np.abs(spin[self.loaded]).max(initial=0.0)
        return self._result(value, "", "spin-to-roll ratio on the inner raceway", "f_sr")

    def film_thickness(
        self, viscosity: float, *, pressure_coefficient: float = 20, density: float = 0.87
    ) -> Result:
        """The thinnest oil film in the bearing, in µm, by Hamrock and Dowson (1977).

        h = 3.63·R_x·U^0.68·G^0.49·W^−0.073·(1 − e^(−0.68·k)). ``viscosity`` is that of the oil or
        base oil when running (mm²/s), ``pressure_coefficient`` its rise with pressure (1/GPa) and
        ``density`` in g/cm³. The contacts are taken as flooded and not heated by shear.
        """
        oil = (
            given("viscosity", viscosity, "mm²/s", "ν", above=0, at_most=1e5),
            given(
                "pressure_coefficient", pressure_coefficient, "GPa⁻¹", "α_p", above=0, at_most=99
            ),
            given("density", density, "g/cm³", "ρ", at_least=0.5, at_most=2.5),
        )
        loaded = self._loads > 0
        if not loaded.any():
            raise InputError("No ball carries load, so there is no film to speak of.")
        b, (inner, outer) = self.bearing, self._angles
        ratio, modulus = b.ball_diameter / b.pitch_diameter, contact_modulus(b.hybrid)
        cage = (1 - ratio * np.cos(inner)) / (1 + np.cos(inner - outer))
        rolling = np.array(
            [(1 - cage) * (1 - ratio * np.cos(inner)), cage * (1 + ratio * np.cos(outer))]
        )
        entrainment = (self.speed * math.pi / 60 * b.pitch_diameter * rolling)[loaded]
        radius = self._unit.rolling_radius[loaded]
        film = (
            3.63
            * radius
            * (oil[0] * oil[2] * 1e-9 * entrainment / (modulus * radius)) ** 0.68
            * (oil[1] * 1e-3 * modulus) ** 0.49
            * (self._loads[loaded] / (modulus * radius**2)) ** -0.073
            * (1 - np.exp(-0.68 * (self._unit.semi_major / self._unit.semi_minor)[loaded]))
        )
        return Result(
            1e3 * film.min(),
            "µm",
            name="least film thickness",
            symbol="h_min",
            inputs=(*self._inputs, *oil),
            source="Hamrock and Dowson (1977), at every contact",
            notes=[
                Remark(
                    "The film formula assumes a flooded contact that shear does not heat. With "
                    "grease or oil-air at high speed the real film is thinner."
                ),
                *self.notes,
            ],
            basis="estimate",
        )

    def reference_life(self, rating: float | None = None) -> Result:
        """The basic reference rating life of ISO 16281, in 10⁶ revolutions of the inner ring.

        ``rating`` is the dynamic load rating of one bearing in N: by default the catalogue's, or
        else that of the geometry. Each raceway is rated with its own loads, so centrifugal force
        counts. Lubrication and cleanliness do not. A bearing without any load has infinite life.
        """
        inner, outer = ratings.equivalent_loads(*self._loads)
        return ratings.reference_life(
            self.bearing,
            self._rated(rating),
            self._result(inner, "N", "equivalent ball load on the inner ring", "Q_ei"),
            self._result(outer, "N", "equivalent ball load on the outer ring", "Q_ee"),
        )

    def _rated(self, rating: float | None = None) -> Result:
        if rating is not None:
            return given("rating", rating, "N", "C", name="dynamic load rating", above=0)
        published = internal(self.bearing).figures.get("rating")
        return published or ratings.rating(self.bearing, static=False)

    def modified_life(
        self,
        *,
        viscosity_ratio: float | None = None,
        viscosity: float | None = None,
        cleanliness: str | float = "normal",
        reliability: float = 90,
    ) -> Result:
        """The modified reference life of ISO 16281 in hours: a_1·a_ISO·L_10r at this speed.

        Give κ as ``viscosity_ratio``, or the running ``viscosity`` of the oil or base oil in mm²/s.
        ``cleanliness`` is a level of ``life.cleanliness_factor`` or e_C itself, and ``reliability``
        is in per cent. a_ISO is taken at the load that would give the basic life, C/L_10r^(1/3).
        """
        service = Service(viscosity_ratio, viscosity, cleanliness, reliability)
        speed = given("speed", self.speed, "r/min", "n", above=0)
        return modified_hours(self.bearing, self.reference_life(), self._rated(), speed, service)

    @cached_property
    def warnings(self) -> tuple[str, ...]:
        """Unloaded balls, pressure above the makers' limits, and ellipses over a shoulder."""
        loose = self.bearing.ball_count - int(self.loaded.sum())
        loads = self._loads * ~self._strayed if self._found.balls.turning else self._loads
        return limits.warnings(self.bearing, loads, self._angles, self._unit, loose)

    @cached_property
    def notes(self) -> tuple[str, ...]:  # type: ignore[override]
        """The warnings and the assumptions that every Result of this state carries."""
        return (*self.warnings, *self._notes, *([AT_SPEED] if self.speed else []))

    def _values(self) -> Iterator[Result]:
        yield from (self.axial_deflection, self.radial_deflection, self.ball_load)
        yield from (self.inner_pressure, self.outer_pressure)
        yield from (self.axial_stiffness, self.radial_stiffness)

    def __repr__(self) -> str:
        return (
            f"<BearingState {self.bearing.designation}: {figure(self.load[0])} N axial, "
            f"{self.radial_load} radial, {figure(self.pressures.max(), 3)} MPa>"
        )
