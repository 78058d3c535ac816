"""The rollers that a bearing's two ratings imply. No maker prints them."""

import math

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.errors import InputError
from handbook_lib.result import Result

_SQUARE = 0.92  # a roller as long as it is thick, less its two chamfers
_FULLEST = 0.8  # the share of the pitch circle that rollers can fill in a cage
_NOTE = Remark(
    "The number and size of the rollers are estimates, worked back from the load ratings by "
    "ISO 76 and ISO 281."
)


def static_rating(rows: int, count: float, diameter: float, length: float, pitch: float) -> float:
    """C_0 of ISO 76 in N."""
    return 44 * (1 - diameter / pitch) * rows * count * length * diameter


def dynamic_rating(rows: int, count: float, diameter: float, length: float, pitch: float) -> float:
    """C of ISO 281 in N, with f_c from the formula behind its table."""
    gamma = diameter / pitch
    rings = (1 + (1.04 * ((1 - gamma) / (1 + gamma)) ** (143 / 108)) ** 4.5) ** (-2 / 9)
    factor = 207.9 * 0.83 * gamma ** (2 / 9) * (1 - gamma) ** (29 / 27) / (1 + gamma) ** 0.25
    size = (rows * length) ** (7 / 9) * count**0.75 * diameter ** (29 / 27)
    return float(1.1 * factor * rings * size)


def _pitch(bearing: RollerBearing, diameter: float) -> float:
    if bearing.raceway_diameter is None:
        return bearing.mean_diameter
    return bearing.raceway_diameter + (diameter if bearing.ribbed_outside else -diameter)


def _of_static_rating(bearing: RollerBearing, diameter: float) -> tuple[float, float]:
    """The count and the length with which rollers of this diameter give C_0."""
    pitch = _pitch(bearing, diameter)
    line = bearing.static_rating / static_rating(bearing.rows, 1, diameter, 1, pitch)
    count = min(line / (_SQUARE * diameter), _FULLEST * math.pi * pitch / diameter)
    return count, line / count


def estimated_rollers(bearing: RollerBearing) -> dict[str, Result]:
    """Count, diameter, length and pitch diameter, by their names in the model."""
    section = (bearing.outside_diameter - bearing.bore) / 2
    low, high = 0.3 * section, 0.6 * section
    for _ in range(30):
        diameter = (low + high) / 2
        count, length = _of_static_rating(bearing, diameter)
        rated = dynamic_rating(bearing.rows, count, diameter, length, _pitch(bearing, diameter))
        low, high = (diameter, high) if rated < bearing.dynamic_rating else (low, diameter)
    diameter = round(diameter, 1)
    count, length = _of_static_rating(bearing, diameter)
    whole = round(count)
    length = round(length * count / max(whole, 1), 1)
    if whole < 5 or length > min(bearing.width / bearing.rows, 2.5 * diameter):
        raise InputError(
            f"No set of rollers that fits into {bearing.designation} has its static rating. Check "
            "the series, and that the ratings are in N.",
            argument="static_rating",
        )
    ratings = [bearing.value("dynamic_rating"), bearing.value("static_rating")]
    return {
        name: Result(
            value,
            unit,
            name=label,
            symbol=symbol,
            inputs=ratings,
            source="roller model, from the ratings",
            notes=[_NOTE],
            basis="estimate",
        )
        for name, value, unit, label, symbol in (
            ("roller_count", whole, "", "rollers in a row", "Z"),
            ("roller_diameter", diameter, "mm", "roller diameter", "D_we"),
            ("roller_length", length, "mm", "effective roller length", "L_we"),
            ("pitch_diameter", _pitch(bearing, diameter), "mm", "pitch diameter", "D_pw"),
        )
    }
