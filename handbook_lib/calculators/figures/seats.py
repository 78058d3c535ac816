"""Tolerance zones, and the drawing of a bearing's seats with everything that is asked of them."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from handbook_lib._render.display import Missing, attempt
from handbook_lib._render.svg import Canvas, Chart
from handbook_lib.calculators.figures._seat_parts import Seat, draw_housing, draw_shaft, draw_spacer
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import cite, publications
from handbook_lib.errors import choice, instance
from handbook_lib.methods import tolerances
from handbook_lib.methods.tolerances import Abutments, Fit, Limits, SeatForm
from handbook_lib.methods.tolerances._fits import tightness
from handbook_lib.methods.tolerances._limits import signed
from handbook_lib.methods.tolerances._tables import POSITIONS, is_flanged, seat_diameter
from handbook_lib.result import Explained, Result, values_of

__all__ = ["class_zones", "fit_ranges", "fit_zones", "seat_drawing"]

_T = TypeVar("_T")
_SMALL = 14


def _zone(canvas: Canvas, x: float, limits: Limits, tall: float, colour: str, name: str) -> None:
    """One tolerance zone, 44 px wide, with its deviations at its ends."""
    top, bottom = limits.upper * tall, limits.lower * tall
    canvas.rect((x - 22, bottom), (x + 22, top), fill=colour, colour=colour)
    canvas.label((x, top), f"{name}\n{signed(limits.upper)}".strip(), "above", size=_SMALL, gap=2)
    canvas.label((x, bottom), signed(limits.lower), "below", size=_SMALL, gap=2)


def _zero_line(canvas: Canvas, end: float) -> None:
    canvas.line((0, 0), (end, 0), colour="grey").label((0, 0), "nominal\nsize", "left", size=_SMALL)


def fit_zones(fits: Sequence[Fit], title: str = "") -> Canvas:
    """Each ring's tolerance zone beside its seat's, to one scale, with the worst cases below."""
    title = title or "Tolerance zones of ring (blue) and seat (orange), in µm on diameter."
    canvas = Canvas(title, scale=1)
    zones = [limits for fit in fits for limits in (fit.ring, fit.seat)]
    high = max([0.0, *(limits.upper for limits in zones)])
    low = min([0.0, *(limits.lower for limits in zones)])
    tall, pitch = 190 / max(high - low, 10), 200
    _zero_line(canvas, pitch * len(fits))
    for place, fit in enumerate(fits):
        x, shaft = pitch * (place + 0.5), fit.position == "shaft"
        _zone(canvas, x - 34, fit.ring, tall, "blue", "bore" if shaft else "outside")
        _zone(canvas, x + 34, fit.seat, tall, "orange", fit.seat.tolerance_class or "seat")
        foot = low * tall - 26
        canvas.label(
            (x, foot), f"{'Shaft' if shaft else 'Housing'}, Ø{fit.seat.size:g}", "below", bold=True
        )
        span = f"{tightness(fit.loosest)} to\n{tightness(fit.tightest)}"
        canvas.label((x, foot - 19), span, "below", size=_SMALL)
    return canvas


def fit_ranges(fits: Sequence[Fit]) -> Chart:
    """The range of each fit: all that the tolerances allow, and what 99.7 % of assemblies have."""
    chart = Chart(
        "The fits that result. Clearance is to the left of zero and interference to the right.",
        x="Interference, µm",
        height=120 + 50 * len(fits),
    )
    names = ["shaft" if fit.position == "shaft" else "housing" for fit in fits]
    for label, prefix, colour in (("worst case", "", "grey"), ("probable", "probable_", "green")):
        starts, ends = (
            [round(getattr(fit, prefix + end), 1) for fit in fits]
            for end in ("loosest", "tightest")
        )
        chart.bars(names, ends, label, starts=starts, colour=colour)
    return chart.vline(0)


def class_zones(size: float, classes: Sequence[str], chosen: str = "", title: str = "") -> Canvas:
    """ISO 286 classes side by side at one size. The ``chosen`` one stands out."""
    canvas = Canvas(title or f"ISO 286 tolerance zones at {size:g} mm, in µm.", scale=1)
    zones = [tolerances.iso_limits(size, name) for name in classes]
    tall = 190 / (max(z.upper for z in zones) - min(z.lower for z in zones))
    foot = tall * min(z.lower for z in zones)
    pitch = min(80, 520 / len(zones))
    _zero_line(canvas, pitch * len(zones))
    for place, zone in enumerate(zones):
        name = zone.tolerance_class
        colour = "orange" if name == chosen or (not chosen and name.isupper()) else "blue"
        _zone(canvas, pitch * (place + 0.5), zone, tall, colour, "")
        canvas.label((pitch * (place + 0.5), foot), name, "below", bold=True, gap=26)
    return canvas


def seat_drawing(
    s: BearingSet | Bearing,
    position: str = "locating",
    *,
    shaft: Limits | None = None,
    housing: Limits | None = None,
    span: float | None = None,
    heavy: bool | None = None,
    precision: str | None = None,
    source: str | None = None,
) -> Canvas:
    """The shaft, the housing and a spacer, with sizes, datums and the frames of ISO 1101.

    ``shaft`` and ``housing`` replace the recommended diameters. What is unpublished is left off.
    """
    bearing = as_set(s).bearing
    position = choice("position", position, POSITIONS[1:])
    for name, chosen in (("shaft", shaft), ("housing", housing)):
        if chosen is not None:
            instance(name, chosen, Limits, "iso_limits(size, class) makes one.")
    advice = {"precision": precision, "source": source}
    shaft_form, housing_form = (
        _published(tolerances.seat_form, s, part, span=span, **advice) or SeatForm()
        for part in ("shaft", "housing")
    )
    shoulders = _published(tolerances.abutments, s) or Abutments()
    spacers = _published(tolerances.spacer_tolerances, s, **advice)
    if bearing.kind not in ("spindle", "screw"):
        spacers = None
    seats = {
        where: chosen or _published(tolerances.seat, s, where, heavy=heavy, **advice)
        for where, chosen in (("shaft", shaft), (position, housing))
    }
    drawn = [*filter(None, seats.values()), shaft_form, housing_form, shoulders, spacers]
    canvas = Canvas(_caption(bearing, span, bool(shaft or housing), drawn), scale=1)

    def size(where: str, chosen: Limits | None, nominal: float) -> str:
        return _diameter(nominal, seats[where], own=chosen is not None)

    def paired(form: SeatForm) -> bool:
        return bearing.kind == "spindle" or form.coaxiality is not None

    journal = Seat(
        size("shaft", shaft, bearing.bore),
        shaft_form,
        shoulders.shaft_min,
        shoulders.fillet_max,
        paired(shaft_form),
    )
    parts = [partial(draw_shaft, seat=journal)]
    if not record(bearing).entry("blocks"):
        kind = "bolted" if bearing.kind == "cartridge" else position
        # The shoulder of a back-to-back set meets the thin face of an outer ring.
        bore = Seat(
            size(position, housing, seat_diameter(bearing)),
            housing_form,
            shoulders.housing_open_max or shoulders.housing_max,
            # A bolted bearing has one printed fillet, larger than its smaller chamfer: the shaft's.
            None if is_flanged(bearing) else shoulders.small_fillet_max or shoulders.fillet_max,
            paired(housing_form),
        )
        parts.append(partial(draw_housing, seat=bore, kind=kind))
    if spacers:
        parts.append(partial(draw_spacer, spacers=spacers, bore=shoulders.housing_max))
    y = 0.0
    for draw in parts:
        up, down = draw(Canvas("Only to measure the part"))
        draw(canvas.at(0, y - up))
        y -= up + down + 10
    return canvas


def _published(method: Callable[..., _T], *arguments: object, **options: object) -> _T | None:
    found = attempt("", method, *arguments, **options)
    return None if isinstance(found, Missing) else found


def _caption(
    bearing: Bearing, span: float | None, own: bool, drawn: Sequence[Explained | None]
) -> str:
    text = f"Seats for {bearing.designation}, in mm and not to scale."
    if bearing.kind == "spindle":
        text += " The shoulders are for a back-to-back set"
        text += f", and the two seats are {span:g} mm apart." if span else "."
    if own:
        text += " A star marks your choice of class."
    values = [v for item in drawn if item for v in values_of(item) if isinstance(v, Result)]
    others = [
        cite(name)
        for name in publications()
        if name != bearing.source and any(v.source.startswith(cite(name)) for v in values)
    ]
    if others:
        text += f" Some figures are borrowed from {' and '.join(others)}."
    if any(value.basis == "estimate" for value in values):
        text += " ≈ marks an estimate."
    return f"{text} The datums and surfaces are this book's reading of the tables."


def _diameter(size: float, limits: Limits | None, *, own: bool) -> str:
    if limits is None:
        return f"Ø{size:g}\nno limits known"
    upper, lower = (signed(value / 1000) for value in (limits.upper, limits.lower))
    return f"Ø{size:g} {limits.tolerance_class}".strip() + f"{'*' * own}\n{upper}/{lower}"
