"""The interference or clearance that a ring and a seat make together."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from statistics import NormalDist

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import InputError, NoDataError, choice, instance, number, shown
from handbook_lib.methods._general import bearing_steel
from handbook_lib.methods.tolerances import _seats
from handbook_lib.methods.tolerances._iso import iso_limits
from handbook_lib.methods.tolerances._limits import Limits
from handbook_lib.methods.tolerances._rings import read_rings
from handbook_lib.methods.tolerances._tables import POSITIONS, adviser, part_and_size, precision_of
from handbook_lib.result import GIVEN, Check, Explained, Result, given

_GEOMETRY = "geometry"
_STATISTICS = "sum of two normal distributions"
_ASSUMPTION = Remark(
    "The probable figures take each size as normally distributed about the middle of its "
    "tolerance, with the limits at three standard deviations. "
    "A one-off seat is seldom centred so."
)
# No bearing seat is a millimetre off size, so a larger figure is in the wrong unit.
LARGEST_DEVIATION = 1000


def tightness(interference: float) -> str:
    """An interference in µm in words: 3 µm tight, 2 µm loose, line to line."""
    if round(interference, 1) == 0:
        return "line to line"
    return f"{figure(round(abs(interference), 1))} µm {'tight' if interference > 0 else 'loose'}"


@dataclass(frozen=True, repr=False)
class Fit(Explained):
    """A fit in µm on diameter. Interference is positive and clearance negative.

    ``tightest`` and ``loosest`` are the worst cases. 99.73 % of assemblies lie between the two
    probable figures, and ``interference_share`` per cent of them are tight.
    """

    position: str
    tightest: Result
    loosest: Result
    mean: Result
    probable_tightest: Result
    probable_loosest: Result
    interference_share: Result
    ring: Limits
    seat: Limits

    @property
    def kind(self) -> str:
        """``interference``, ``transition`` or ``clearance``, by the worst cases."""
        if self.tightest <= 0:
            return "clearance"
        return "interference" if self.loosest >= 0 else "transition"

    def __repr__(self) -> str:
        return (
            f"{_seats.SEAT_NAMES[self.position].capitalize()} {self.seat!r}: {self.kind} fit, "
            f"from {tightness(self.loosest)} to {tightness(self.tightest)}"
        )

    def _headline(self) -> str:
        return repr(self)

    def _values(self) -> Iterator[Result | Check]:
        # The deviations of ring and seat are in the working of these.
        yield from (self.tightest, self.loosest, self.mean)
        yield from (self.probable_tightest, self.probable_loosest, self.interference_share)


def fit(
    s: BearingSet | Bearing,
    position: str,
    seat: str | tuple[float, float] | Limits | None = None,
    *,
    ring: tuple[float, float] | None = None,
    temperature_difference: float = 0,
    heavy: bool | None = None,
    precision: str | None = None,
    source: str | None = None,
) -> Fit:
    """The fit of a ring on its seat, worst case and statistical, in µm; interference is positive.

    ``position`` is ``shaft``, ``locating`` or ``floating``. ``seat`` is an ISO 286 class or a pair
    of deviations in µm; by default it is the recommended one, and ``heavy`` and ``source`` are as
    in ``seat()``. ``ring`` is a pair of deviations that replaces the ring's tolerance.

    The worst cases pair the extreme sizes. The probable range is the mean ± √(T_r² + T_s²)/2.
    ``temperature_difference`` is by how many °C the ring is warmer than its seat, both of steel:
    the ring grows by α·d·ΔT, which loosens it on a shaft and tightens it in a housing.

    >>> from handbook_lib import lookup
    >>> fit(lookup("7014 CV"), "shaft", "js4")
    Shaft seat 70 js4 +4/−4 µm: transition fit, from 4 µm loose to 11 µm tight
    """
    bearing = as_set(s).bearing
    position = choice("position", position, POSITIONS)
    on_shaft = position == "shaft"
    _, size = part_and_size(bearing, position)
    warmer = given(
        "temperature_difference", temperature_difference, "°C", "ΔT", at_least=-200, at_most=200
    )
    if seat is None:
        seat = _seats.seat(bearing, position, heavy=heavy, precision=precision, source=source)
    else:
        seat = _seat(seat, size, on_shaft)
        adviser(bearing, source)
        instance("heavy", False if heavy is None else heavy, bool)
    if precision is not None:
        precision_of(bearing, precision)
    limits = _ring(bearing, precision, on_shaft) if ring is None else _pair("ring", ring, size)
    male, hole = (seat, limits) if on_shaft else (limits, seat)
    es, ei = male.upper.named(symbol="es"), male.lower.named(symbol="ei")
    upper, lower = hole.upper.named(symbol="ES"), hole.lower.named(symbol="EI")
    heat = [_growth(bearing, on_shaft, warmer)] if warmer else []
    tail = f" {'−' if on_shaft else '+'} Δd_T" if heat else ""
    shift = sum(heat) * (-1 if on_shaft else 1)
    tightest = _step(
        es - lower + shift, "tightest fit", "I_max", f"es − EI{tail}", [es, lower, *heat]
    )
    loosest = _step(
        ei - upper + shift, "loosest fit", "I_min", f"ei − ES{tail}", [ei, upper, *heat]
    )
    mean = _step(
        (tightest + loosest) / 2, "mean fit", "I_m", "(I_max + I_min) / 2", [tightest, loosest]
    )
    sigma = Result(
        math.hypot(male.tolerance, hole.tolerance) / 6,
        "µm",
        name="standard deviation of the fit",
        symbol="σ_I",
        formula="√((es − ei)² + (ES − EI)²) / 6",
        inputs=(es, ei, upper, lower),
        source=_STATISTICS,
        notes=[_ASSUMPTION],
        basis="derived",
    )
    both = [mean, sigma]
    return Fit(
        position,
        tightest,
        loosest,
        mean,
        _step(mean + 3 * sigma, "probable tightest fit", "", "I_m + 3 · σ_I", both, _STATISTICS),
        _step(mean - 3 * sigma, "probable loosest fit", "", "I_m − 3 · σ_I", both, _STATISTICS),
        Result(
            round(100 * (NormalDist().cdf(mean / sigma) if sigma else float(mean > 0)), 1),
            "%",
            name="share of assemblies that are tight",
            inputs=both,
            source="area of the normal distribution above zero",
            basis="derived",
        ),
        limits,
        seat,
    )


def _step(
    value: float,
    name: str,
    symbol: str,
    formula: str,
    inputs: list[Result],
    source: str = _GEOMETRY,
) -> Result:
    return Result(
        value + 0.0,
        "µm",
        name=name,
        symbol=symbol,
        formula=formula,
        inputs=inputs,
        source=source,
        basis="derived",
    )


def _growth(bearing: Bearing, on_shaft: bool, warmer: Result) -> Result:
    steel = bearing_steel()
    alpha = steel.result("expansion_ppm_per_kelvin", "α_T", "expansion of steel, µm per m and °C")
    diameter = bearing.value("bore" if on_shaft else "outside_diameter")
    return _step(
        alpha * diameter * warmer / 1000,
        "growth of the ring against its seat",
        "Δd_T",
        f"α_T · {diameter.symbol} · ΔT / 1000",
        [alpha, diameter, warmer],
        "thermal expansion",
    )


def _ring(bearing: Bearing, precision: str | None, on_shaft: bool) -> Limits:
    try:
        rings = read_rings(bearing, precision, only="inner" if on_shaft else "outer")
    except NoDataError as error:
        # Here source= picks the seat's publication, so that hint would mislead.
        cause = str(error).split(" Give source=")[0]
        raise NoDataError(
            f"{cause} ring= takes the ring's two deviations in µm.",
            argument="precision" if error.argument == "precision" else "ring",
        ) from None
    return rings.bore if on_shaft else rings.outside_diameter


def _seat(seat: object, size: float, on_shaft: bool) -> Limits:
    if isinstance(seat, str):
        sized = not seat.strip()[:1].isascii() or seat.strip()[:1].isdigit()
        try:
            seat = iso_limits(seat) if sized else iso_limits(size, seat)
        except InputError:
            raise InputError(
                f"The seat is {shown(seat)}; it must be an ISO 286 class, such as "
                f"{'js4' if on_shaft else 'H5'}.",
                argument="seat",
            ) from None
    if not isinstance(seat, Limits):
        return _pair("seat", seat, size)
    if seat.size != size:
        raise InputError(
            f"The seat is for {seat.size:g} mm; the ring is {size:g} mm.", argument="seat"
        )
    if seat.tolerance_class and seat.tolerance_class.islower() != on_shaft:
        wanted = "a shaft takes small letters" if on_shaft else "a housing takes capitals"
        raise InputError(f"The seat is {seat.tolerance_class}, but {wanted}.", argument="seat")
    return seat


def _pair(argument: str, value: object, size: float) -> Limits:
    if not isinstance(value, tuple | list) or len(value) != 2:
        raise InputError(
            f"{argument} is {shown(value)}; it must be two deviations in µm, such as (4, −4).",
            argument=argument,
        )
    low, high = sorted(deviation(argument, item) for item in value)
    return Limits(
        size,
        Result(high, "µm", name=f"{argument}, upper", symbol="Δ_up", source=GIVEN),
        Result(low, "µm", name=f"{argument}, lower", symbol="Δ_low", source=GIVEN),
    )


def deviation(argument: str, value: object) -> float:
    """A deviation from nominal size in µm, checked."""
    return number(argument, value, "µm", at_least=-LARGEST_DEVIATION, at_most=LARGEST_DEVIATION)
