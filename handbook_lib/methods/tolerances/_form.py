"""What goes on the drawing besides the diameters: form, spacers, nuts, abutments and fillets."""

from dataclasses import dataclass
from functools import partial

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Row, cite, table
from handbook_lib.errors import NoDataError, choice
from handbook_lib.methods._general import general_sources, marked, same_size, size_rule
from handbook_lib.methods.tolerances._advice import advised, rows_for
from handbook_lib.methods.tolerances._rings import ring_tolerances
from handbook_lib.methods.tolerances._tables import (
    adviser,
    in_band,
    in_class,
    limit_note,
    of_size_class,
    part_and_size,
    remark,
    seat_rule,
    silent,
)
from handbook_lib.result import Explained, Result, given

# A table's word for a characteristic: the attribute, and its name in the working.
_FORM = {
    "circularity": ("roundness", "roundness of the {} seat"),
    "cylindricity": ("cylindricity", "cylindricity of the {} seat"),
    "run-out": ("shoulder_runout", "axial run-out of the {} shoulder"),
    "parallelism": ("parallelism", "parallelism ({})"),
    "concentricity": ("coaxiality", "coaxiality of the two {} seats"),
}
_SPACER = {
    "parallelism": ("parallelism", "parallelism of the spacer faces"),
    "length difference": ("length_difference", "difference in length, inner to outer spacer"),
    "face run-out": ("nut_runout", "axial run-out of the nut face"),
}
# Attribute: column, symbol, name.
_ABUTMENTS = {
    "shaft_min": ("shaft_abutment_min", "d_a", "least shaft shoulder diameter"),
    "housing_max": ("housing_abutment_max", "D_a", "greatest housing shoulder bore"),
    "housing_open_max": (
        "housing_abutment_open_max",
        "D_b",
        "greatest bore at the ring's thin face",
    ),
    "fillet_max": ("fillet_max", "r_a", "greatest fillet radius"),
    "small_fillet_max": ("small_fillet_max", "r_b", "greatest fillet at the ring's thin face"),
    "inner_ring_shoulder": ("inner_shoulder", "d_1", "shoulder diameter of the inner ring"),
    "outer_ring_shoulder": ("outer_shoulder", "D_1", "shoulder bore of the outer ring"),
}


@dataclass(frozen=True)
class SeatForm(Explained):
    """The greatest errors of form of a seat, and its roughness Ra, in µm. None is unpublished."""

    roundness: Result | None = None
    cylindricity: Result | None = None
    shoulder_runout: Result | None = None
    parallelism: Result | None = None
    coaxiality: Result | None = None
    roughness: Result | None = None


@dataclass(frozen=True)
class SpacerTolerances(Explained):
    """Limits for spacers and nut in µm, ``longest`` in mm, hardness in HRC. None is unpublished."""

    parallelism: Result
    length_difference: Result | None = None
    nut_runout: Result | None = None
    longest: Result | None = None
    hardness_min: Result | None = None
    hardness_max: Result | None = None


@dataclass(frozen=True)
class Abutments(Explained):
    """Shoulder diameters and fillet radii in mm. None is unpublished.

    ``housing_open_max`` and ``small_fillet_max`` apply at the thin face of the outer ring.
    The two ring shoulders are the bearing's own diameters, for comparison.
    """

    shaft_min: Result | None = None
    housing_max: Result | None = None
    housing_open_max: Result | None = None
    fillet_max: Result | None = None
    small_fillet_max: Result | None = None
    inner_ring_shoulder: Result | None = None
    outer_ring_shoulder: Result | None = None


def seat_form(
    s: BearingSet | Bearing,
    part: str,
    *,
    span: float | None = None,
    precision: str | None = None,
    source: str | None = None,
) -> SeatForm:
    """The form tolerances and roughness of the ``shaft`` or ``housing`` seat, in µm.

    SNFA gives them as fractions of IT grades; SNR and SKF's screw drive brochure by size. SNR's
    coaxiality is in proportion to ``span``, the distance between the two bearing positions in mm,
    and is None without it. Where the maker gives none the general advice stands in, with a note.

    >>> from handbook_lib import lookup
    >>> bearing = lookup("7014 CV")
    >>> form = seat_form(bearing, "shaft", span=300)
    >>> form.cylindricity, form.shoulder_runout, form.coaxiality
    (2.5 µm, 3 µm, 3.9 µm)
    """
    bearing = as_set(s).bearing
    word = choice("part", part, ("shaft", "housing"))
    length = None if span is None else given("span", span, "mm", "b", above=0)
    found, mark = advised(
        bearing,
        "seat_form",
        "tolerances of form",
        partial(_form, bearing, word, length),
        source,
        precision,
    )
    return SeatForm(**{field: mark(value) for field, value in found.items()})


def _form(
    bearing: Bearing, word: str, length: Result | None, name: str, precision: str | None
) -> dict[str, Result]:
    part, size = part_and_size(bearing, word)
    notes = []

    def tabled(source: str, file: str = "seat_form") -> list[Row]:
        return of_size_class(rows_for(bearing, source, file, part=part), bearing, precision)

    if not (rows := tabled(name)):
        what = f"{word} form tolerances for {bearing.designation}{in_class(bearing, precision)}"
        raise silent(bearing, name, what, tabled)
    found: dict[str, Result] = {}
    for printed in dict.fromkeys(row.text("characteristic") for row in rows):
        row = in_band([row for row in rows if row.text("characteristic") == printed], size)
        if not printed:
            for column, meaning in (("cylindricity", "cylindricity"), ("runout", "run-out")):
                if row.text(column):
                    field, label = _FORM[meaning]
                    found[field] = row.result(column, "t_g", label.format(word))
            continue
        reading = table(name, "seat_form_symbols").find(characteristic=printed)
        field, label = _FORM[reading.text("meaning") if reading else printed]
        if row.text("it_grade"):
            found[field] = _by_grade(row, size, label.format(word))
        elif row.text("tolerance"):
            found[field] = row.result("tolerance", "t_g", label.format(word))
        else:
            rate = row.result("microns_per_span_millimetre", "f_co", "µm for each mm of span")
            if length is None:
                notes.append(f"The coaxiality of the two {word} seats is {rate} µm per mm of span.")
                continue
            found[field] = Result(
                rate * length,
                "µm",
                name=label.format(word),
                symbol="t_g",
                formula="f_co · b",
                inputs=(rate, length),
                source=row.source,
            )
    for row in tabled(name, "seat_roughness"):
        found["roughness"] = row.result("roughness", "Ra", f"roughness of the {word} seat")
    notes += map(Remark, remark(name, "form_reading"))
    return {field: value.named(notes=notes) for field, value in found.items()}


def _by_grade(row: Row, size: float, label: str) -> Result:
    grades = table(row.table.source, "it_grades").where(it_grade=row.number("it_grade"))
    band = in_band(grades, size)
    it = band.result("tolerance", f"IT{row.text('it_grade')}", "standard tolerance")
    share = row.number("fraction")
    return Result(
        share * it,
        "µm",
        name=label,
        symbol="t_g",
        formula=it.symbol if share == 1 else f"{it.symbol} / {1 / share:g}",
        inputs=[it],
        source=row.source,
        notes=limit_note(band, grades, size),
    )


def spacer_tolerances(
    s: BearingSet | Bearing, *, precision: str | None = None, source: str | None = None
) -> SpacerTolerances:
    """What the publication asks of spacers and of the clamping nut's face.

    SNR gives parallelism, length difference and nut run-out by bore; SKF's spindle brochures give
    parallelism and hardness; SNFA refers to the tolerances of the bearing. SNR's stand in where the
    maker gives none.

    >>> from handbook_lib import lookup
    >>> found = spacer_tolerances(lookup("7014 CV"))
    >>> found.parallelism, found.length_difference, found.nut_runout
    (2 µm, 3 µm, 8 µm)
    """
    bearing = as_set(s).bearing
    found, mark = advised(
        bearing,
        "spacer_tolerances",
        "spacer tolerances",
        partial(_spacers, bearing),
        source,
        precision,
    )
    return SpacerTolerances(**{field: mark(value) for field, value in found.items()})


def _spacers(bearing: Bearing, name: str, precision: str | None) -> dict[str, Result]:
    def tabled(source: str) -> list[Row]:
        return of_size_class(table(source, "spacer_tolerances").rows, bearing, precision)

    rows = tabled(name)
    label = _SPACER["parallelism"][1]
    found: dict[str, Result] = {}
    if as_ring := seat_rule(name, "spacer_as_ring_width"):
        width = ring_tolerances(bearing, precision=precision, source=name)["V_Bs"]
        assert isinstance(width, Result)
        found["parallelism"] = Result(
            width,
            "µm",
            name=label,
            formula="V_Bs",
            inputs=[width],
            source=as_ring.source,
            notes=[Remark(as_ring.text("remark"))],
            basis="derived",
        )
    elif not rows:
        raise silent(bearing, name, f"spacer tolerances{in_class(bearing, precision)}", tabled)
    elif rows[0].text("parallelism"):
        row = rows[0]
        note = (
            f"{cite(name)} asks for {row.text('parallelism_best')} to {row.text('parallelism')} µm "
            "at all sizes; the larger is the limit."
        )
        note = Remark(note) if row.text("parallelism_best") else ""
        found["parallelism"] = row.result("parallelism", "t_g", label, note=note)
        for field, word in (("hardness_min", "least"), ("hardness_max", "greatest")):
            if hardness := row.get(f"{field}_hrc"):
                found[field] = Result(hardness, "HRC", name=f"{word} hardness", source=row.source)
    else:
        for printed, (field, label) in _SPACER.items():
            bands = [row for row in rows if row.text("characteristic") == printed]
            found[field] = in_band(bands, bearing.bore).result("tolerance", "t_g", label)
    if longest := seat_rule(name, "longest_spacer"):
        found["longest"] = Result(
            longest.number("value"), "mm", name="longest spacer", source=longest.source
        )
    return found


def abutments(s: BearingSet | Bearing, *, source: str | None = None) -> Abutments:
    """The shoulder diameters and fillet radii that the bearing needs beside it, in mm.

    What the maker does not print is taken from a bearing of the same kind and d × D × B, and a note
    names it; failing that, the two diameters are estimated. ``source`` reads that bearing in one
    publication and no other.

    >>> from handbook_lib import lookup
    >>> found = abutments(lookup("EX 70 7CE1"))
    >>> found.shaft_min, found.housing_max, found.fillet_max
    (77.5 mm, 103 mm, 1.1 mm)
    """
    bearing = as_set(s).bearing
    name, _ = adviser(bearing, source)
    if bearing.kind == "cartridge":
        raise NoDataError(f"No abutments are published for the cartridge {bearing.designation}.")

    if source is not None:
        found = _printed(bearing, name)
        if not found:
            size = f"{bearing.bore:g} × {bearing.outside_diameter:g} × {bearing.width:g} mm"
            what = f"abutments for {bearing.designation} ({size})"
            raise silent(bearing, name, what, partial(_printed, bearing))
        if "shaft_min" not in found:
            note = f"{cite(name)} prints no abutment diameters, only the rings' own shoulders."
            found = {field: value.named(notes=[note]) for field, value in found.items()}
        return Abutments(**found)
    found = _printed(bearing, name)
    for other in general_sources("abutments"):
        if "shaft_min" not in found:
            found = _printed(bearing, other) | found
    found = found if "shaft_min" in found else _by_size(bearing) | found
    if not found:
        raise NoDataError(
            f"No abutments are published for {bearing.designation}. Take them from its data sheet."
        )
    return Abutments(**found)


def _printed(bearing: Bearing, source: str) -> dict[str, Result]:
    """The figures of the bearing, or in another publication those of one of the same size."""
    own = source == bearing.source
    for listed in [bearing] if own else same_size(bearing, source):
        if row := record(listed).entry("dimensions"):
            break
    else:
        return {}
    found = {
        field: row.result(column, symbol, label)
        for field, (column, symbol, label) in _ABUTMENTS.items()
        if row.text(column) and (own or "ring" not in field)
    }
    if fillets := [column for column in ("fillet_ra_max", "fillet_rb_max") if row.text(column)]:
        note: str = Remark(
            "Two fillets are printed without a drawing; the smaller suits both seats."
        )
        found["fillet_max"] = row.result(
            min(fillets, key=row.number),
            *_ABUTMENTS["fillet_max"][1:],
            note=note if len(set(map(row.number, fillets))) > 1 else "",
        )
    note = (
        f"The shoulder sizes are those of {listed.designation} in {cite(source)}, which has the "
        f"same main dimensions. Check them against the rings and seals of {bearing.designation}."
    )
    return found if own else {field: marked(value, note) for field, value in found.items()}


def _by_size(bearing: Bearing) -> dict[str, Result]:
    """The two shoulder diameters, from the share of the section that a shoulder usually covers."""
    note = (
        "No abutments are published for this size: this is the makers' usual shoulder. Check it "
        f"against the rings, chamfers and seals of {bearing.designation}."
    )
    bore, outside = bearing.value("bore"), bearing.value("outside_diameter")
    found = {}
    for field, quantity, start, sign in (
        ("shaft_min", "shaft_abutment", bore, 1),
        ("housing_max", "housing_abutment", outside, -1),
    ):
        if share := size_rule(quantity, bearing.kind, "f_ab", "share of the section covered", note):
            _, symbol, label = _ABUTMENTS[field]
            found[field] = Result(
                start + sign * share * (outside - bore),
                "mm",
                name=label,
                symbol=symbol,
                formula=f"{start.symbol} {'+' if sign > 0 else '−'} f_ab · (D − d)",
                inputs=[share, bore, outside],
                source=share.source,
            )
    return found
