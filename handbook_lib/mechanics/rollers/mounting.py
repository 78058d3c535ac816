"""A roller bearing on its seats, and the clearance that speed and heat leave it."""

import math
from typing import NamedTuple

from handbook_lib._base.text import Remark, figure
from handbook_lib.errors import instance, number
from handbook_lib.mechanics.bearing.fits import Fits, inner_seat, outer_seat, seated_compliance
from handbook_lib.mechanics.contact.materials import ball_material, steel
from handbook_lib.mechanics.contact.rollers import RollerGeometry, Slices, raceways
from handbook_lib.result import Result, given

_ON_THE_TAPER = 1.0  # mm: an interference that no speed uses up
_FASTEST = 6e6  # n·dm in mm/min, twice what the best rollers reach


class Running(NamedTuple):
    """A roller bearing under its running conditions. ``clearance`` is in µm."""

    slices: Slices
    speed: Result
    clearance: Result
    inputs: tuple[Result, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def checked_clearance(clearance: object, bearing: RollerGeometry) -> Result:
    """The radial clearance after mounting, on the diameter, in µm."""
    most = 50 + 2 * round(bearing.pitch_diameter)
    name = "radial clearance as mounted"
    return given("clearance", clearance, "µm", "c_m", name=name, at_least=-most, at_most=most)


class MountedRollers(NamedTuple):
    """``clearance`` is as measured after mounting, so it has the fits at rest in it already."""

    bearing: RollerGeometry
    clearance: Result
    fits: Fits | None = None

    def running(
        self, speed: object, difference: Result, rise: Result, *, rigid_rings: bool = False
    ) -> Running:
        """At a speed, with the inner ring ``difference`` K above the outer, and that ``rise`` K."""
        b, fits = self.bearing, instance("fits", self.fits or Fits(), Fits)
        number("speed", speed, "r/min", at_least=0, at_most=round(_FASTEST / b.pitch_diameter))
        turning = given("speed", speed, "r/min", "n")
        omega, (inner, outer) = turning * math.pi / 30, raceways(b)
        shaft, housing = (
            inner_seat(b.bore, inner, fits),
            outer_seat(b.outside_diameter, outer, fits),
        )
        if b.tapered and shaft.interference <= 0:
            shaft = shaft._replace(interference=_ON_THE_TAPER)
        warm = rise + difference
        by_speed = shaft.clearance_loss(warm, omega) - shaft.clearance_loss(warm)
        expansion = steel().expansion * 1e-6
        mismatch = ball_material(b.hybrid).expansion * 1e-6 - expansion
        by_heat = (
            expansion * difference * b.pitch_diameter
            + 2 * mismatch * (rise + difference / 2) * b.roller_diameter
            + (shaft.clearance_loss(warm) - shaft.clearance_loss(0))
            + (housing.clearance_loss(rise) - housing.clearance_loss(0))
        )
        losses = [
            Result(1e3 * loss, "µm", name=name, symbol=symbol, inputs=inputs, source=source)
            for loss, name, symbol, inputs, source in (
                (by_speed, "clearance lost to speed", "Δc_n", [turning], "Lamé's spinning discs"),
                (by_heat, "clearance lost to heat", "Δc_T", [difference, rise], "thermal growth"),
            )
        ]
        clearance = Result(
            self.clearance - sum(losses),
            "µm",
            name="radial clearance in running",
            symbol="c_run",
            formula="c_m − Δc_n − Δc_T",
            inputs=[self.clearance, *losses],
            source="roller model",
            basis="derived",
        )
        warnings: list[str] = []
        notes: list[str] = []
        if shaft.interference > 0 >= shaft.remaining(warm, omega):
            limit = figure(shaft.loose_at(warm) * 30 / math.pi, 3)
            warnings.append(
                f"The inner ring is loose on the shaft from {limit} r/min: it may creep and fret. "
                "Raise the interference."
            )
        if omega and shaft.interference == _ON_THE_TAPER:
            notes.append(
                Remark("The roller bearing's inner ring is taken to stay tight on its taper.")
            )
        elastic = not instance("rigid_rings", rigid_rings, bool)
        slices = Slices(b, clearance / 1e3, float(turning), _yielding(b, fits) if elastic else 0.0)
        return Running(slices, turning, clearance, (clearance,), tuple(notes), tuple(warnings))


def _yielding(b: RollerGeometry, fits: Fits) -> float:
    """How far both raceways give way on the radius, per N spread evenly round them."""
    (inner, outer), wall = raceways(b), fits.housing_diameter or math.inf
    return sum(
        seated_compliance(seat, raceway, material, other) / (2 * math.pi * raceway * b.width)
        for seat, raceway, material, other in (
            (b.bore, inner, fits.shaft_material, fits.shaft_bore),
            (b.outside_diameter, outer, fits.housing_material, wall),
        )
    )
