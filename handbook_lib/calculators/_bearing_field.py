"""The field that names a bearing: by its code, or by the figures of its data sheet."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, Self

from handbook_lib.calculators._fields import Choice, Designation, Field, Number
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.designations.reading import read
from handbook_lib.catalogue.grammar.code import titled
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.tables import ESTIMATES, table
from handbook_lib.errors import InputError, NoDataError

_ASK_FOR_SHEET = "Have the data sheet? Enter its figures"
_NEEDED = {
    "bore": ("Bore d", "mm"),
    "outside_diameter": ("Outside diameter D", "mm"),
    "width": ("Width of one bearing B", "mm"),
    "contact_angle": ("Contact angle", "°"),
    "dynamic_rating": ("Dynamic rating C", "N"),
    "static_rating": ("Static rating C₀", "N"),
}
_OPTIONAL = {
    "pair_preload": ("Preload of a pair", "N"),
    "pair_stiffness": ("Axial stiffness of that pair", "N/µm"),
    "grease_speed": ("Speed with grease", "r/min"),
    "oil_speed": ("Speed with oil", "r/min"),
    "ball_count": ("Number of balls", ""),
    "ball_diameter": ("Diameter of a ball", "mm"),
    "fatigue_limit": ("Fatigue load limit", "N"),
}
MOUNTINGS = {
    "back-to-back pair": "<>",
    "face-to-face pair": "><",
    "one bearing": "<",
    "2 in tandem": "<<",
    "2 + 1 back-to-back": "<<>",
    "2 + 2 back-to-back": "<<>>",
    "3 + 1 back-to-back": "<<<>",
}


def bare(text: str) -> str:
    """A code without its spacing and its case."""
    return "".join(filter(str.isalnum, text)).upper()


def estimated(s: BearingSet) -> bool:
    """Whether the book has no row for the bearing, and has estimated it from others."""
    return ESTIMATES in (s.bearing.source, s.opposing.source)


def spelt_out(s: BearingSet) -> str:
    """One code for a set, with the arrangement and preload that were chosen for it."""
    with suppress(InputError, NoDataError):
        if lookup(s.designation, estimate=True).bearing == s.bearing:
            return s.designation
    return f"{s.bearing.maker} {s.designation}".strip()


class Entered(str):
    """The code as typed. ``sheet`` is the set of a data sheet that stands in its place."""

    sheet: BearingSet | None
    used: BearingSet | None  # the set that was last asked for

    def __new__(cls, code: str, sheet: BearingSet | None = None) -> Self:
        self = super().__new__(cls, sheet.designation if sheet else code)
        self.sheet, self.used = sheet, None
        return self

    def set(
        self,
        *,
        arrangement: str | None = None,
        preload: str | float | None = None,
        spring: bool = False,
    ) -> BearingSet:
        """As ``lookup``, with an estimate where the book has no figures."""
        if self.sheet:
            layout = arrangement or self.sheet.arrangement
            self.used = BearingSet(self.sheet.bearing, layout, preload=preload, spring=spring)
        elif not self:
            raise InputError("Type the code on the bearing's ring.", argument="text")
        else:
            read(str(self))  # refuses a roller bearing
            self.used = lookup(
                str(self), arrangement=arrangement, preload=preload, spring=spring, estimate=True
            )
        return self.used

    @property
    def plain(self) -> bool:
        """Whether the code is of one bearing that is not marked as ground for a preload."""
        if self.sheet:
            return False
        code, _ = read(str(self))
        return code.count == 1 and not (code.universal or code.preload)

    def to_follow(self) -> str:
        """A code for the set that was used: as typed, with what the reader chose for it added."""
        s = self.used
        if s is None or self.sheet:
            return str(self) if s else ""
        force = f" at class {s.preload}" if s.preload_class else f" at {s.preload or 0:g} N"
        tails = ("", f" as {s.arrangement}", force, f" as {s.arrangement}{force}")
        code, _ = read(str(self))
        for text in (str(self), *(t + tail for tail in tails for t in (code.text, titled(code)))):
            with suppress(InputError, NoDataError):
                again = lookup(text, estimate=True)
                if (again.bearing, again.designation) == (s.bearing, s.designation):
                    return text
        return spelt_out(s)


class BearingField(Designation):
    """A code, with the fields of a data sheet folded below. The answer receives an ``Entered``.

    The data sheet takes the code's place as soon as it holds a figure.
    """

    @cached_property
    def sheet(self) -> dict[str, Field]:
        """The fields of the data sheet, by the argument of ``Bearing`` that each stands for."""
        name = self.name
        sheet: dict[str, Field] = {
            key: Number(
                f"{name}.{key}",
                words,
                None,
                unit,
                blank="needed" if key in _NEEDED else "optional",
                integer=key == "ball_count",
            )
            for key, (words, unit) in (_NEEDED | _OPTIONAL).items()
        }
        classes = [row.text("precision") for row in table("standards", "precision_classes")]
        sheet |= {
            "precision": Choice(f"{name}.precision", "Precision", classes, "P4"),
            "hybrid": Choice(f"{name}.hybrid", "Balls", {"steel": False, "ceramic": True}),
            "sealed": Choice(f"{name}.sealed", "Seals", {"open": False, "sealed": True}),
            "mounting": Choice(f"{name}.mounting", "Used as", MOUNTINGS),
        }
        whose = "" if name == "designation" else f" ({self.label.lower()})"
        return {
            key: part.of_the_bearing().folded(_ASK_FOR_SHEET + whose) for key, part in sheet.items()
        }

    def entered(self, code: str, figures: dict[str, Any]) -> Entered:
        """``figures`` are the values of the data sheet's fields, by their keys in ``sheet``."""
        if all(figures[key] is None for key in _NEEDED | _OPTIONAL):
            return Entered(code)
        for key, (words, _) in _NEEDED.items():
            if figures[key] is None:
                raise InputError(
                    f"The data sheet takes the place of the code, and still needs “{words}”.",
                    argument=key,
                )
        mounting = figures.pop("mounting")
        return Entered(code, BearingSet(Bearing(**figures), mounting))

    def changed(self, typed: Mapping[str, object]) -> bool:
        """Whether the entries name another bearing than the example's."""
        sheet = any(str(typed.get(self.sheet[key].name) or "").strip() for key in _NEEDED)
        return sheet or bare(str(typed.get(self.name, self.default))) != bare(self.default)
