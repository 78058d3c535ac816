"""What a code on a ring means, and what can replace the bearing."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from handbook_lib import Bearing, BearingSet, NoDataError, decode, equivalents, lookup
from handbook_lib.calculators._bearing_field import estimated, spelt_out
from handbook_lib.calculators._bench.entries import amount
from handbook_lib.calculators._offers import Offers
from handbook_lib.calculators._words import in_words, marked_as_estimate, without_choices
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Entered,
    Table,
    Text,
    attempt,
    blame,
)
from handbook_lib.calculators.figures import set_drawing
from handbook_lib.catalogue import designations
from handbook_lib.catalogue.grammar.code import titled
from handbook_lib.catalogue.grammar.maker import FIRST, maker
from handbook_lib.errors import InputError, Question
from handbook_lib.methods import preload
from handbook_lib.methods.replacements import Equivalent, Equivalents

__all__ = ["CALCULATOR"]

_CHARTED = 8
_equivalents = lru_cache(maxsize=16)(equivalents)  # most entries leave them as they are
_SIZES = {"Bore": "bore", "Outside diameter": "outside_diameter", "Width": "width"}


@dataclass(frozen=True, repr=False)
class _Folded:
    """A part of the answer that opens under its title."""

    title: str
    part: Answer

    def __repr__(self) -> str:
        return f"{self.title}\n{self.part!r}"

    def _repr_html_(self) -> str:
        inside = f"<summary>{escape(self.title)}</summary>{self.part._repr_html_()}"
        return f'<details class="hb-result" data-key="folded">{inside}</details>'


def _figures(bearing: Bearing) -> list[object]:
    it = "the unit" if bearing.kind in ("double", "cartridge") else "one bearing"
    sizes = [bearing.value(name) for name in _SIZES.values()]
    return [
        Table(list(_SIZES), [sizes], caption=f"Size of {it}"),
        bearing.value("dynamic_rating").named(f"dynamic load rating of {it}"),
        bearing.value("static_rating").named(f"static load rating of {it}"),
    ]


def other_brand(code: designations.Designation, notes: list[str]) -> str | None:
    """The code at the maker's sister brand, in a sentence. Its doubts are added to ``notes``."""
    if code.maker in FIRST and (sister := maker(code.maker).sister):
        with suppress(NoDataError):
            other = code.translate(sister)
            notes += other.notes
            return f"In {other.maker}'s code this is {other.text}."
    return None


def replacements_for(code: designations.Designation | None, s: BearingSet | None) -> Equivalents:
    """The stand-ins for a set, or for a code without figures, or by size for a data sheet."""
    if code is None:
        assert s is not None
        b = s.bearing
        return _equivalents(f"{b.bore:g}x{b.outside_diameter:g}x{b.width:g}")
    return _equivalents(spelt_out(s) if s else titled(code))


def to_order(other: Equivalent) -> str:
    """The code of the whole set, with its maker's name once."""
    quantity, sign, code = other.order.rpartition(" × ")
    return other.order if other.maker in code else f"{quantity}{sign}{other.maker} {code}"


def differences(other: Equivalent) -> str:
    """A stand-in's preload, and how it departs from the reader's bearing."""
    stated = other.preload is None or any("preload" in words for words in other.differences)
    force = [] if stated or other.preload is None else [f"preload {amount(other.preload)}"]
    return "; ".join([*force, *other.differences]) or "no difference in the code"


def headline(code: designations.Designation | None, s: BearingSet | None) -> str:
    """What the bearing is, in one line."""
    it = s.bearing if s else code
    assert it is not None
    angle = f", {it.contact_angle:g}°" if it.contact_angle else ""
    words = f"{titled(code) if code else 'Your data sheet'}: {it.bore:g} mm bore{angle}"
    if s is None:
        return f"{words}."
    words += f", {s.description}."
    return marked_as_estimate(words) if estimated(s) else words


def _replacements(code: designations.Designation | None, s: BearingSet | None) -> object:
    try:
        found = replacements_for(code, s)
    except InputError:  # a mixed set, or a code without an angle
        return None
    if not found:
        return found.remark
    rows = [[to_order(b), differences(b)] for b in found]
    compared = [s.bearing, *found] if s else list(found)
    compared = compared[:_CHARTED]
    chart = Chart("The same space holds different load ratings", x="Dynamic load rating C, kN")
    chart.bars(
        [f"{b.maker} {b.designation}" for b in compared],
        [b.dynamic_rating / 1000 for b in compared],
        highlight=f"{s.bearing.maker} {s.bearing.designation}" if s else "",
    )
    table = Table(["Order", "Preload and differences"], rows)
    title = f"What could take its place: {len(found)} of the same size, angle and ball material"
    return _Folded(title, Answer("", found.remark, table, chart))


def _parts(code: designations.Designation) -> Table:
    return Table(["Code", "Meaning"], [(part.code, part.meaning) for part in code.parts])


def _of_rollers(code: designations.Designation, text: str) -> Answer:
    words = f"{code.text}: a cylindrical roller bearing of {code.bore:g} mm bore."
    try:
        b = lookup(text, estimate=True).bearing
    except NoDataError as error:
        return Answer(words, _parts(code), str(error), notes=code.notes)
    guessed = b.value("dynamic_rating").basis == "estimate"
    headline = marked_as_estimate(words) if guessed else words
    return Answer(headline, _parts(code), _figures(b), notes=b.notes)


def _answer(designation: Entered, arrangement: str) -> Answer:
    with blame("designation"):
        code = None if designation.sheet else decode(str(designation))
    if code is not None and code.kind == "roller":
        return _of_rollers(code, str(designation))
    notes = list(code.notes if code else ())
    s: BearingSet | None = None
    asked = None
    try:
        s = designation.set(arrangement=arrangement or None)
    except (NoDataError, Question) as error:
        asked = Offers("designation", error.choices) if isinstance(error, Question) else None
        data: list[object] = [in_words(without_choices(error)), asked]
    else:
        force = None if s.preload is None else attempt("preload", preload.built_in, s)
        data = [*_figures(s.bearing), force]
        notes += s.notes
    return Answer(
        headline(code, s) + " The book has no figures for it." * (s is None and not asked),
        s and set_drawing(s, both_halves=False, height=200),
        code and _parts(code),
        code and other_brand(code, notes),
        Offers("designation", code.choices) if code and code.choices else None,
        data,
        _replacements(code, s),
        notes=notes,
    )


CALCULATOR = Calculator(
    "designation",
    "Read a designation",
    [
        BearingField("designation", "Code on the ring", "7014HVDBJ74", arguments=["text"]),
        Text(
            "arrangement", "Mounted as", "", hint="Only if the code does not say: DB, DF, DT …"
        ).of_the_bearing(),
    ],
    _answer,
)
