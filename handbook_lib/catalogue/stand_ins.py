"""The bearings of the book that fit where another does, and how their codes differ from it."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.designations import code_of
from handbook_lib.catalogue.designations.listing import (
    as_listed,
    bearing_of,
    envelope,
    first_listing,
    sources,
)
from handbook_lib.catalogue.designations.writing import single, written
from handbook_lib.catalogue.grammar.code import UNITS, Code
from handbook_lib.catalogue.tables import Row, cite, publications, table
from handbook_lib.errors import InputError, NoDataError

# 17° may stand in for 15° or 18°, and 60° for 62°, with the difference stated.
_NEAR = 2.0
_FINEST = {"P4": "P2", "P4A": "PA9A", "ABEC 7": "ABEC 9", "P4S": "P2"}

Difference = tuple[float, str]  # in words, with a weight that only serves to order a list


class StandIn(NamedTuple):
    """One bearing that fits, as its own publication lists it."""

    code: Code
    bearing: Bearing
    differences: list[Difference]


def listed(d: Code, source: str | None = None) -> Bearing | None:
    """The bearing itself, where the book has it."""
    found = first_listing(single(d), source or "")
    return bearing_of(*found) if found else None


def _accuracy(precision: str) -> tuple[float, ...] | None:
    """The ISO classes of size and of running accuracy. Lower is finer, so normal counts as 7."""
    row = table("standards", "precision_classes").find(precision=precision)
    return tuple(row.number(name) or 7 for name in ("size_class", "running_class")) if row else None


def stand_ins(d: Code, own: Bearing | None) -> list[StandIn]:
    """Each series' closest bearing with the size, angle and ball material of a code, best first."""
    best: dict[tuple[str, str, float], StandIn] = {}
    for row in _of_its_size(d, own):
        near = abs(row.number("contact_angle") - (d.contact_angle or 0)) <= _NEAR
        if not near or row.text("arrangement") not in ("", str(d.arrangement)):
            continue
        with suppress(InputError, NoDataError):
            code, bearing = _offer(d, row)
            if bearing.hybrid == d.hybrid:
                offer = StandIn(code, bearing, _differences(d, own, code, bearing))
                # The seals of a unit are a choice that its rows alone show.
                variant = bearing.designation if d.kind in UNITS else bearing.series
                key = bearing.source, variant, bearing.contact_angle
                best[key] = min(best.get(key, offer), offer, key=weight)
    itself = own and (own.source, own.designation if d.kind in UNITS else own.series)
    others = (offer for key, offer in best.items() if key != (*(itself or ()), d.contact_angle))
    return sorted(others, key=weight)


def weight(offer: StandIn) -> float:
    return sum(cost for cost, _ in offer.differences)


def why_none(d: Code, own: Bearing | None) -> str:
    """What to say where nothing stands in."""
    rows = [row for row in _of_its_size(d, own) if row.get("contact_angle") != d.contact_angle]
    words = "The book has no other series in this size, contact angle and ball material."
    names = [
        f"{row.text('designation')} ({row.number('contact_angle'):g}°)"
        for row in sorted(
            rows, key=lambda r: abs(r.number("contact_angle") - (d.contact_angle or 0))
        )
        if bool(row.get("hybrid")) == d.hybrid
    ]
    others = f" At other angles, and so not equivalent, it has {', '.join(names[:6])}."
    return words + others * bool(names)


def nearest(d: Code) -> str:
    """A sentence that names the nearest bearings, for a code without data."""
    found = [offer.bearing for offer in stand_ins(d, None)]
    if not found:
        return why_none(d, None)
    names = ", ".join(f"{b.designation} ({b.maker}, {b.contact_angle:g}°)" for b in found[:4])
    return f"The nearest bearings are {names}: one bearing each, of the same size and balls."


def _of_its_size(d: Code, own: Bearing | None) -> list[Row]:
    if d.family.thrust_only:  # these have one size for each bore
        return [
            r for name in publications() for r in table(name, "thrust_pairs").where(bore=d.bore)
        ]
    size = (own.outside_diameter, own.width) if own else envelope(d)
    return [
        row
        for name in publications()
        for row in table(name, "products").where(bore=d.bore, kind=d.kind)
        if size == (row.get("outside_diameter"), row.get("width"))
    ]


def _offer(wanted: Code, row: Row) -> tuple[Code, Bearing]:
    """The variant of a product row that comes closest to the code."""
    code = code_of(f"{publications()[row.table.source].text('maker')} {row.text('designation')}")
    if code.kind in UNITS:
        return code, bearing_of(code, row)
    finest = _accuracy(wanted.precision) == (2, 2)
    precision = code.precision or row.text("precision")
    changes = {
        name: made
        for name, made in code.family.variants.items()
        if bool(made) == bool(getattr(wanted, name))
    }
    for asked in (changes, {name: to for name, to in changes.items() if name != "oil_holes"}):
        with suppress(InputError):
            variant = replace(
                code, precision=_FINEST.get(precision, precision) if finest else precision
            )
            # Reading it back shows what the maker's code can really say.
            code, found = as_listed(
                code_of(f"{code.maker} {written(replace(variant, **asked)).text}")
            )
            return code, bearing_of(code, found)
    return code, bearing_of(code, row)


def _differences(d: Code, own: Bearing | None, code: Code, bearing: Bearing) -> list[Difference]:
    found: list[Difference] = []
    sister = (code.maker, code.series) == (d.rules.sister, d.family.sister)
    edition = (
        (code.maker, code.series) == (d.maker, d.series) and own and own.source != bearing.source
    )
    if sister or edition:
        if bearing.source in sources(d):
            found.append((-2, f"the same bearing as listed in {cite(bearing.source)}"))
        else:
            found.append((-2, f"the {code.maker} series that it succeeded"))
    if record(bearing).text("grade") and not (own and record(own).text("grade")):
        found.append((6, "a standard bearing, not super-precision"))
    if bearing.contact_angle != d.contact_angle:
        found.append((3, f"contact angle {bearing.contact_angle:g}°, not {d.contact_angle:g}°"))
    if code.family.high_speed != d.family.high_speed:
        fast = "high-speed design with smaller balls: faster, but carries less"
        slow = "standard design with larger balls: carries more, but slower"
        found.append((4, fast if code.family.high_speed else slow))
    if bearing.sealed != d.sealed:
        found.append((2.5, "sealed" if bearing.sealed else "open, not sealed"))
    elif code.seal != d.seal:
        found.append((1, f"{code.seal} in place of {d.seal} seals"))
    if d.oil_holes != code.oil_holes:
        found.append((2.5, "no oil holes" if d.oil_holes else "oil holes in the outer ring"))
    elif d.oil_holes:
        found.append((0, "oil holes may lie elsewhere"))
    if d.nitrogen_steel != code.nitrogen_steel:
        steels = ("nitrogen steel", "bearing steel")[:: 1 if code.nitrogen_steel else -1]
        found.append((2, "rings of {}, not {}".format(*steels)))
    found += code.rules.differences(d, code)
    asked, offered = _accuracy(d.precision), _accuracy(code.precision)
    if (asked and offered and asked != offered) or ("PE" in {d.precision} ^ {code.precision}):
        coarser = code.precision == "PE" or bool(asked and offered and offered > asked)
        names = (code.precision or "standard", d.precision or "standard")
        found.append((0.5 if coarser else 0.1, "precision {}, not {}".format(*names)))
    return found
