"""What lubricates and cools a spindle, and the one measurement that calibrates its heat."""

from collections.abc import Iterator
from dataclasses import dataclass

from handbook_lib.errors import InputError, choice, instance, number
from handbook_lib.result import GIVEN, Result

__all__ = ["Cooling"]

# mm²/s at 40 and 100 °C: SKF's and GMN's grease for sealed bearings, and a mineral ISO VG 32.
_USUAL_OIL = {"grease": (25.0, 6.0), "oil": (32.0, 5.4)}
_USUAL_AIR = 25.0  # l/min for each bearing
# Field: name in the working, symbol, unit, least and most.
_FIGURES = {
    "ambient": ("temperature of the room and the machine frame", "T_0", "°C", -20, 60),
    "viscosity_at_40": ("viscosity at 40 °C", "ν_40", "mm²/s", 2, 500),
    "viscosity_at_100": ("viscosity at 100 °C", "ν_100", "mm²/s", 1, 100),
    "air_flow": ("air through each bearing", "q_air", "l/min", 0, 1000),
    "jacket": ("temperature of the coolant in the jacket", "T_cool", "°C", 0, 60),
    "motor_loss": ("loss in the motor", "H_motor", "W", 0, 1e5),
    "housing_diameter": ("outside diameter of the housing", "D_h", "mm", 1, 1e4),
    "measured_temperature": ("measured temperature", "T_meas", "°C", 0, 140),
    "measured_speed": ("speed of the measurement", "n_meas", "r/min", 1, 1e6),
}


@dataclass(frozen=True, kw_only=True)
class Cooling:
    """How a set or a spindle is lubricated and cooled, in °C, mm²/s, l/min, W, mm and r/min.

    By default it has run-in grease and a plain housing, clamped in a machine frame at ``ambient``.
    ``still_air`` takes the frame away, as on a bench. ``jacket`` is the temperature of a coolant
    round the whole housing. ``lubrication="oil"`` is oil-air, with ``air_flow`` through each
    bearing, by default 25. Without viscosities, the grease has 25 and 6 mm²/s and the oil is
    ISO VG 32. ``motor_loss`` is that of a built-in motor, and ``housing_diameter`` the outside of
    the housing, by default that of the fits or else 1.5 times the largest bearing.

    ``measured_temperature`` calibrates the friction. It is the steady temperature of the front
    set's warmest ``"outer ring"``, or of the ``"housing"`` over it, as ``measured_on`` says, when
    idling at ``measured_speed`` with this cooling.

    >>> Cooling(lubrication="oil", jacket=22).jacket
    22.0
    """

    lubrication: str = "grease"
    ambient: float = 20
    viscosity_at_40: float | None = None
    viscosity_at_100: float | None = None
    air_flow: float | None = None
    jacket: float | None = None
    still_air: bool = False
    motor_loss: float = 0
    housing_diameter: float | None = None
    measured_temperature: float | None = None
    measured_speed: float | None = None
    measured_on: str = "outer ring"

    def __post_init__(self) -> None:
        checked: dict[str, object] = {
            "lubrication": choice("lubrication", self.lubrication, _USUAL_OIL),
            "measured_on": choice("measured_on", self.measured_on, ("outer ring", "housing")),
            "still_air": instance("still_air", self.still_air, bool),
        }
        for name, (_, _, unit, least, most) in _FIGURES.items():
            if (value := getattr(self, name)) is not None or name in ("ambient", "motor_loss"):
                checked[name] = number(name, value, unit, at_least=least, at_most=most)
        for name, value in checked.items():
            object.__setattr__(self, name, value)
        self._both("viscosity_at_40", "viscosity_at_100")
        self._both("measured_temperature", "measured_speed")
        at_40, at_100 = oil_of(self)
        if not at_40**0.3 < at_100 < 0.8 * at_40:
            raise InputError(
                f"viscosity_at_100 is {at_100:g} mm²/s; an oil of {at_40:g} mm²/s at 40 °C has "
                f"from {at_40**0.3:.2g} to {0.8 * at_40:.2g} there. Read both off its data sheet.",
                argument="viscosity_at_100",
            )

    def _both(self, *names: str) -> None:
        missing = [name for name in names if getattr(self, name) is None]
        if len(missing) == 1:
            raise InputError(
                f"{missing[0]} is missing: give both {names[0]} and {names[1]}, or neither.",
                argument=missing[0],
            )


def oil_of(cooling: Cooling) -> tuple[float, float]:
    """The viscosities of the oil or base oil at 40 and 100 °C."""
    if cooling.viscosity_at_40 is None or cooling.viscosity_at_100 is None:
        return _USUAL_OIL[cooling.lubrication]
    return cooling.viscosity_at_40, cooling.viscosity_at_100


def air_of(cooling: Cooling) -> float:
    """The air that blows through each bearing, l/min."""
    usual = _USUAL_AIR if cooling.lubrication == "oil" else 0.0
    return usual if cooling.air_flow is None else cooling.air_flow


def inputs_of(cooling: Cooling) -> Iterator[Result]:
    """What the working shows of the cooling."""
    at_40, at_100 = oil_of(cooling)
    usual = {"viscosity_at_40": at_40, "viscosity_at_100": at_100, "air_flow": air_of(cooling)}
    for field, (name, symbol, unit, _, _) in _FIGURES.items():
        own = getattr(cooling, field)
        value = usual.get(field) if own is None else own
        if value or (value is not None and unit == "°C"):
            source = "assumed" if own is None else GIVEN
            yield Result(value, unit, name=name, symbol=symbol, source=source)
