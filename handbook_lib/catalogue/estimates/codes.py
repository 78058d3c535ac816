"""From a code that no publication lists to its estimated bearing."""

import math

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.designations.writing import single
from handbook_lib.catalogue.estimates.figures import estimated_bearing
from handbook_lib.catalogue.estimates.laws import (
    HIGH_SPEED,
    LARGE_BALL,
    LEVELS,
    OF_ONE,
    SCREW,
    STANDARD,
    Fit,
    Shape,
    known_classes,
    stored,
)
from handbook_lib.catalogue.estimates.thrust import estimated_thrust_bearing
from handbook_lib.catalogue.grammar.code import Code, titled
from handbook_lib.catalogue.tables import ESTIMATES, table
from handbook_lib.errors import NoDataError

_OWN_FIGURES = "Enter the figures of its data sheet instead."
_WITHIN_A_SERIES = 0.12  # nine sizes in ten lie this near their series' own mean, as a logarithm
_ORDINARY = (
    "The speeds are those of the makers' finest bearings. One of an ordinary class, or with a "
    "pressed or polyamide cage, may be much slower: ask its maker."
)


def _is_precise(d: Code) -> bool:
    marks = "P4", "P3", "P2", "PA", "SP", "UP", "HG", "7", "9"  # 7 and 9 as in ABEC 7
    return any(mark in d.precision for mark in marks)


def design_of(d: Code) -> str:
    """Which makers' bearings it is to be compared with."""
    if d.kind == "screw":
        return SCREW
    if d.family.high_speed:
        return HIGH_SPEED
    angle = d.contact_angle or 0
    return STANDARD if angle > 30 or (angle == 30 and not _is_precise(d)) else LARGE_BALL


def _shape(d: Code, name: str) -> Shape:
    if d.kind not in ("spindle", "screw"):
        raise NoDataError(f"{name} is a unit of its own design, which cannot be estimated.")
    if d.contact_angle is None:
        raise NoDataError(
            f"{name} does not give its contact angle, and an estimate needs it. Look on the ring "
            "for letters after the size, such as C (15°), AC (25°), A (30°) or B (40°)."
        )
    design, series = design_of(d), d.family.dimension_series
    sizes = [
        row
        for row in table(ESTIMATES, "sizes").where(bore=d.bore)
        if row.text("dimension_series") == (series or "none")
        and d.outside_diameter in (None, row.get("outside_diameter"))
    ]
    if len(sizes) != 1:
        raise NoDataError(f"The book does not know the size of {name}. {_OWN_FIGURES}")
    outside, width = sizes[0].number("outside_diameter"), sizes[0].number("width")
    shape = Shape(design, d.bore, outside, width, d.contact_angle, d.hybrid)
    reach = table(ESTIMATES, "reach").find(design=design)
    if reach is None:
        raise NoDataError(f"Too few makers publish bearings like {name}. {_OWN_FIGURES}")
    for what, value, unit in (("bore", d.bore, " mm"), ("angle", d.contact_angle, "°")):
        low, high = reach.number(f"least_{what}"), reach.number(f"most_{what}")
        if not low <= value <= high:
            raise NoDataError(
                f"Estimates of this design reach from {low:g} to {high:g}{unit}, and {name} has "
                f"{value:g}{unit}. {_OWN_FIGURES}"
            )
    return shape


def _with_data_sheet(d: Code, design: str) -> tuple[Fit, dict[str, list[str]]]:
    """The fit, with its ranges stretched to hold a data sheet of the code's design, and notes."""
    fit, notes = stored(design), dict[str, list[str]]()
    laws = dict(fit.laws)
    for row in table(ESTIMATES, "data_sheets").where(design=design, maker=d.maker):
        if row.text("stands_for") and d.series not in row.text("stands_for").split():
            continue
        bore, outside, width, angle = map(row.number, Shape._fields[1:5])
        shape = Shape(design, bore, outside, width, angle)
        for name in filter(row.text, OF_ONE):
            ratio = row.number(name) / laws[name](shape)
            stretch = math.log(ratio) + math.copysign(_WITHIN_A_SERIES, ratio - 1)
            if abs(math.log(ratio)) > _WITHIN_A_SERIES:
                laws[name] = laws[name]._replace(stretch=stretch)
                notes[name] = [
                    Remark(
                        f"{row.text('designation')}, of the same design, has "
                        f"{figure(100 * ratio, 2)} % of the {name.replace('_', ' ')} estimated "
                        "for it. The range allows for that."
                    )
                ]
    return fit._replace(laws=laws), notes


def estimated(d: Code) -> Bearing:
    """The estimate of one bearing of the code, or a NoDataError that says why there is none."""
    if d.family.thrust_only:
        return estimated_thrust_bearing(d)
    one = single(d)
    shape = _shape(d, titled(one))
    fit, cautions = _with_data_sheet(d, shape.design)
    fit = fit.of_hybrid(d.maker) if d.hybrid else fit
    if not _is_precise(d) and d.kind == "spindle" and (d.precision or not d.family.source):
        for name in ("grease_speed", "oil_speed"):
            cautions.setdefault(name, []).append(_ORDINARY)
    plain = {level: level for level in LEVELS[1:]}
    # A second class of one level is a reduced preload, of which nothing is known.
    first = {level: name for name, level in reversed(list(d.rules.levels(d).items()))}
    own = {name: level for level, name in first.items()}
    classes = known_classes(fit, own) or known_classes(fit, plain)
    withheld = ["oil_speed"] * d.sealed + ["grease_speed"] * (d.seal == "contact")
    return estimated_bearing(
        shape,
        fit,
        classes,
        titled(one),
        cautions,
        designation=one.text,
        series=d.series,
        sealed=d.sealed,
        oil_holes=d.oil_holes,
        nitrogen_steel=d.nitrogen_steel,
        precision=d.precision,
        **dict.fromkeys(withheld),
    )
