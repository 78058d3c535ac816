"""The modified reference life of ISO 16281: the basic one, with film and cleanliness counted."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from handbook_lib._base.text import Remark
from handbook_lib.errors import InputError
from handbook_lib.mechanics.bearing import ratings
from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.methods.life import modification_factor, reliability_factor
from handbook_lib.methods.life._adjusted import contamination, estimated_fatigue_limit
from handbook_lib.methods.lubrication import rated_viscosity
from handbook_lib.result import Result, given

_FATIGUE_ONLY = Remark(
    "This is fatigue alone, with a full supply of lubricant. It does not say that the set runs "
    "cool enough, nor how long its grease lasts."
)


class Service(NamedTuple):
    """The keywords of every ``modified_life``, as the caller gave them."""

    viscosity_ratio: float | None
    viscosity: float | None
    cleanliness: str | float
    reliability: float

    def kappa(self, pitch: Result, speed: Result) -> Result:
        """κ as given, or from the running viscosity."""
        if (self.viscosity is None) == (self.viscosity_ratio is None):
            raise InputError(
                "Give one of viscosity_ratio (κ) and viscosity, that of the oil or base oil at the "
                "running temperature in mm²/s.",
                argument="viscosity_ratio",
            )
        if self.viscosity is None:
            return given("viscosity_ratio", self.viscosity_ratio, "", "κ", above=0)
        actual = given("viscosity", self.viscosity, "mm²/s", "ν", above=0)
        rated = rated_viscosity(pitch, speed)
        return Result(
            actual / rated,
            name="viscosity ratio",
            symbol="κ",
            formula="ν / ν_1",
            inputs=[actual, rated],
            source="ISO 281",
        )


def modified_hours(
    bearing: Geometry, turns: Result, rated: Result, speed: Result, service: Service
) -> Result:
    """L_nmr in hours, from the basic reference life ``turns`` that the rating ``rated`` gives."""
    figures, thrust = internal(bearing).figures, ratings.is_thrust(bearing.contact_angle)
    pitch = figures["pitch_diameter"]
    kappa, clean = service.kappa(pitch, speed), contamination(service.cleanliness, pitch)
    a_1 = reliability_factor(service.reliability)
    name, symbol = "modified reference life", "L_nmr"
    if not math.isfinite(turns):
        return Result(turns, "h", name=name, symbol=symbol, source=turns.source, notes=turns.notes)
    limit = figures.get("fatigue_limit") or estimated_fatigue_limit(
        ratings.rating(bearing, static=True), pitch.named(symbol="d_m"), thrust
    )
    # The range of C_u is the least of the doubts in a life, and must not pass for the life's own.
    limit = Result(
        float(limit),
        "N",
        name=limit.name,
        symbol=limit.symbol,
        source=limit.source,
        notes=limit.notes,
        basis=limit.basis,
    )
    load = Result(
        rated / turns ** (1 / 3),
        "N",
        name="reference load",
        symbol="P_ref",
        formula="C / L_10r^(1/3)",
        inputs=[rated, turns],
        source="ISO 16281",
    )
    ratio = Result(
        clean * limit / load,
        name="fatigue ratio",
        formula="e_C · C_u / P_ref",
        inputs=[clean, limit, load],
        source="ISO 16281",
    )
    factor = modification_factor(kappa, ratio, thrust=thrust)
    return Result(
        a_1 * factor * turns * 1e6 / (60 * speed),
        "h",
        name=name,
        symbol=symbol,
        formula="a_1 · a_ISO · L_10r · 10^6 / (60 · n)",
        inputs=[a_1, factor, turns, speed],
        source="ISO 16281",
        notes=[_FATIGUE_ONLY],
    )


def numbered(lives: Sequence[Result], numbers: Sequence[int]) -> list[Result]:
    """The lives of several bearings, each under its own number."""
    return [
        life.named(f"{life.name} of bearing {number}", f"L_{number}")
        for number, life in zip(numbers, lives, strict=True)
    ]


def unmodified(hours: Result, service: Service) -> Result:
    """The life of a roller bearing, for which the book has no a_ISO, at the reliability asked."""
    a_1 = reliability_factor(service.reliability)
    return Result(
        a_1 * hours,
        "h",
        name="reference life",
        symbol="L_nr",
        formula="a_1 · L_10rh" if math.isfinite(hours) else "",
        inputs=[a_1, hours],
        source="ISO 16281",
        notes=[
            Remark(
                "Film and cleanliness are not counted for the rollers, which keep their basic life."
            )
        ],
    )
