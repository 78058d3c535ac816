"""From a designation to a bearing set with its catalogue data."""

from dataclasses import replace
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.designations.listing import as_listed, bearing_of, is_listed, sources
from handbook_lib.catalogue.designations.mounting import arranged
from handbook_lib.catalogue.designations.reading import normalised, read
from handbook_lib.catalogue.designations.writing import NO_CATALOGUE, written
from handbook_lib.catalogue.grammar.code import UNITS, Code, titled
from handbook_lib.catalogue.rollers.bearing import START
from handbook_lib.catalogue.tables import ESTIMATES, Row, cite, publications
from handbook_lib.errors import InputError, NoDataError, choice, instance, number

__all__ = ["lookup"]

# How a set of universal bearings is taken to be mounted when nothing says otherwise.
_USUAL = {2: "<>", 3: "<<>", 4: "<<>>", 5: "<<<>>"}


def lookup(
    text: str,
    *,
    arrangement: str | Arrangement | None = None,
    preload: str | float | None = None,
    source: str | None = None,
    spring: bool = False,
    estimate: bool = False,
) -> BearingSet | Any:
    """The bearing or set that a code names. A single bearing is a set of one.

    The code of a cylindrical roller bearing gives a ``RollerBearing``, which is no set.

    ``arrangement`` (symbols or a maker's code) mounts single or universal bearings as a set.
    ``preload`` replaces the code's: a class, ``light``, ``medium``, ``heavy``, or that of the whole
    set in N. ``spring`` says that springs hold it. A bearing that two publications list gets the
    newer data unless ``source`` names the other. The set's ``designation`` spells all of this, so
    looking it up gives the same set again.

    A code that cannot be read or is not made raises an InputError. One without data in the book
    raises a NoDataError that names the nearest bearings, unless ``estimate`` allows a bearing
    estimated from all makers' bearings of its size, angle and design.

    >>> lookup("7014 HV DB J84")
    <BearingSet 7014 HV DB J84: <>, class 8>
    >>> lookup("hx70 /s/ns 7ce3 ddm").designation
    'S7014 ACB/HCP4ADBB'
    >>> lookup("BSA 207 CGA", arrangement="DB").designation
    'BSA 207 CGA as DB'
    >>> lookup("NN3020MBKR")
    <RollerBearing NN3020MBKR: 100 × 150 × 37 mm>
    """
    if START.match(line := normalised(text)):
        of_sets: dict[str, object] = {"arrangement": arrangement, "preload": preload}
        return _roller(
            line, of_sets | {"spring": spring or None}, source, instance("estimate", estimate, bool)
        )
    typed, extras = read(text)
    spring = instance("spring", spring, bool) or extras.spring
    source = extras.source if source is None else choice("source", source, publications())
    preload = extras.preload if preload is None else preload
    arrangement = extras.arrangement if arrangement is None else arrangement
    d = typed if arrangement is None else arranged(typed, arrangement)
    d, preload = _with_preload(d, preload)
    instance("estimate", estimate, bool)
    listed, bearing = _bearing(d, source, estimate=estimate)
    layout, second = _layout(listed), listed.opposing
    s = BearingSet(
        bearing,
        layout,
        preload=_preload(listed, bearing, layout) if preload is None else preload,
        universal=listed.universal,
        spring=spring,
        opposing=None if second is None else _opposing(second, estimate=estimate),
    )
    name = _name(listed, s)
    if spring and layout.opposed:
        name += ", spring-loaded"
    if source == bearing.source and _find(listed, None)[1] is not record(bearing).row:
        name += f" ({source})"
    estimated = [note for b in (bearing, s.opposing) if not b.maker for note in b.notes]
    said = (note for note in listed.notes if not (estimated and note == NO_CATALOGUE))
    notes = (*dict.fromkeys(estimated), *said, *_notes(d, listed, s, chosen=source is not None))
    return BearingSet(
        bearing,
        layout,
        preload=s.preload,
        universal=s.universal,
        spring=spring,
        opposing=s.opposing,
        designation=name,
        notes=notes,
    )


def _roller(line: str, of_sets: dict[str, object], source: str | None, estimate: bool) -> object:
    from handbook_lib.catalogue.rollers.listing import NSK, roller_of

    found = roller_of(line, estimate=estimate)
    of_sets["source"] = None if (source, found.maker) == (NSK, "NSK") else source
    for name, value in of_sets.items():
        if value is not None:
            raise InputError(
                f"{found.designation} is a cylindrical roller bearing, so it takes no {name}. It "
                "stands alone, and is set by its radial clearance.",
                argument=name,
            )
    return found


def _with_preload(d: Code, preload: str | float | None) -> tuple[Code, str | float | None]:
    """Put a class of the code's own maker into the code, to be translated with it.

    Any other preload is returned, to be read by the publication that has the data.
    """
    if preload is None:
        return d, None
    if not isinstance(preload, str):
        number("preload", preload, "N", above=0)
    elif (letter := preload.strip().upper()) in d.rules.levels(d):
        return replace(d, preload=letter), None
    elif not d.family.sister:
        # A level may change the code, as heavy turns 7305 BECBP into 7305 BEGCP.
        for letter, level in d.rules.levels(d).items():
            if level == preload.strip().lower():
                return replace(d, preload=letter), None
    if d.kind == "double" and not isinstance(preload, str):
        raise InputError(f"The preload of {d.text} is set at the factory.", argument="preload")
    return replace(d, preload=None), preload


def _bearing(d: Code, source: str | None, *, estimate: bool) -> tuple[Code, Bearing]:
    """The code as it is listed and its published bearing, or else, if allowed, an estimate."""
    if d.contact_angle is None and d.kind not in UNITS and not sources(d):
        from handbook_lib.catalogue.designations.suggestions import which_angle

        raise which_angle(d)
    if not estimate or source is not None or sources(d):
        try:
            listed, row = _find(d, source)
            return listed, bearing_of(listed, row)
        except NoDataError:
            if not estimate or source is not None or d.kind in UNITS:
                raise
    from handbook_lib.catalogue.estimates.codes import estimated

    return d, estimated(d)


def _opposing(d: Code, *, estimate: bool) -> Bearing:
    if estimate and not is_listed(d):
        return _bearing(d, None, estimate=True)[1]
    return bearing_of(*as_listed(d))


def _find(d: Code, source: str | None) -> tuple[Code, Row]:
    """The code as the publication writes it, and its row: in ``source``, or else the newest."""
    possible = sources(d)
    if not possible:
        from handbook_lib.catalogue.stand_ins import nearest

        doubts = "".join(f"{note} " for note in d.notes if note != NO_CATALOGUE)
        raise NoDataError(f"The book has no data for {titled(d)}. {doubts}{nearest(d)}")
    if source is not None and source not in possible:
        names = " and ".join(f"{cite(name)} ({name})" for name in possible)
        raise InputError(
            f"{cite(source)} does not list {d.text}. It is listed in {names}.", argument="source"
        )
    failures: list[Exception] = []
    for name in [source] if source else possible:
        try:
            return as_listed(d, name)
        except (InputError, NoDataError) as failure:
            # The publication of the code's own brand gives the more useful reason.
            failures.insert(0 if name == d.family.source else len(failures), failure)
    raise failures[0]


def _layout(d: Code) -> Arrangement:
    if d.arrangement is not None:
        return d.arrangement
    if d.count is None:
        raise NoDataError(
            f"The book does not have the layout of {d.codes['layout']} in {d.text}. Read it from "
            "the V on the outer rings and give the arrangement, as in “… as <<>”.",
            argument="arrangement",
        )
    return Arrangement.of(_USUAL[d.count])


def _preload(d: Code, bearing: Bearing, layout: Arrangement) -> str | float | None:
    """The preload that the code gives the set."""
    classes = record(bearing).table("classes").where(kind=d.kind)
    if bearing.thrust_only and not classes and isinstance(d.preload, str):
        return None
    if isinstance(d.preload, str) and not any(
        row.text("preload_class") == d.preload for row in classes
    ):
        raise NoDataError(
            f"{cite(bearing.source)} gives no preload for class {d.preload} of {d.text}. "
            "Give the preload in N.",
            argument="preload",
        )
    if isinstance(d.preload, float) and d.universal and layout.count > 2:
        raise NoDataError(
            f"The special preload in {d.text} is that of a pair. Give the preload of the "
            "whole set in N.",
            argument="preload",
        )
    if d.kind in ("double", "cartridge"):
        # SNFA's cartridge codes end in their standard preload.
        ending = bearing.designation.rpartition(" ")[2]
        if d.preload is None or (ending.isdigit() and d.preload == 10 * int(ending)):
            return classes[0].text("preload_class")
    return d.preload


def _name(d: Code, s: BearingSet) -> str:
    if s.preload_class and d.kind == "cartridge" and s.bearing.designation[-1].isdigit():
        return s.bearing.designation
    preload = float(s.preload) if isinstance(s.preload, float) else s.preload
    if preload is None and s.bearing.thrust_only:
        preload = d.preload
    return written(replace(d, preload=preload)).text


def _notes(typed: Code, d: Code, s: BearingSet, *, chosen: bool) -> list[str]:
    notes = []
    if s.bearing.source == ESTIMATES and (listing := sources(d)):
        notes.append(f"{cite(listing[0])} does not list it: confirm that it is made.")
    older = typed.family.source
    if not chosen and older not in ("", s.bearing.source) and is_listed(typed, source=older):
        notes.append(
            Remark(
                f"These are SKF's newer figures. For those of the {cite(older)}, add “({older})” "
                "to the code."
            )
        )
    if d.arrangement is None:
        notes.append(
            f"Universal bearings, taken to be mounted {s.arrangement} ({s.arrangement.name})."
        )
    for rules in dict.fromkeys((typed.rules, d.rules)):
        notes += rules.data_notes(typed, d)
    if d.codes.get("preload") == "X" and s.preload is None:
        notes.append(
            "X is a special preload whose value is not in the code; give the preload in N."
        )
    return notes
