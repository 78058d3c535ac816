"""Timken's Fafnir codes, from pages D50 to D55 of its products catalogue."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.common import angle
from handbook_lib.catalogue.grammar.maker import Maker, Series
from handbook_lib.catalogue.grammar.scanner import Grammar, Option, Scan, Slot, Token, means
from handbook_lib.catalogue.tables import Row, table

_SOURCE = "timken-fafnir"
_LEVELS = {"X": "extra light", "L": "light", "M": "medium", "H": "heavy"}
# The figures before the bore code: Timken's name, the ISO dimension series, the constructions.
_RANGES = {
    "93": ("ultra-light", "19", ("WI", "HX", "WO")),
    "91": ("extra-light", "10", ("WI", "HX", "WO")),
    "991": ("extra-light, for high speed", "10", ("WN",)),
    "2": ("light", "02", ("WI", "WO")),
    "3": ("medium", "03", ("WI",)),
}
_CONSTRUCTIONS = {
    "WI": "low shoulder on the outer ring",
    "WO": "low shoulder on the inner ring, usually separable",
    "WN": "high-speed design; low shoulder on both rings",
    "HX": "high-speed design; low shoulder on both rings",
}
_WITH_DATA = ("9300WI", "9300HX", "99100WN", "200WI", "300WI")
_CAGES = {
    "CR": "phenolic resin cage",
    "PRB": "moulded nylon cage",
    "PRC": "moulded, reinforced nylon cage",
    **dict.fromkeys(("PRF", "PRG"), "cage of a special high-performance material"),
    "MBR": "machined bronze cage",
    "SR": "machined steel cage",
}
_SPECIAL = means(
    "Timken's number for a specification other than standard",
    note="The book does not know what the specification number changes; it may be the preload.",
)


@dataclass(frozen=True, eq=False)
class _Specification(Slot):
    """A number such as A3188 or FS223."""

    def matches(self, scan: Scan, start: int) -> Iterator[Token]:
        if found := re.compile("(?:A|FS)[0-9]{3,4}[A-Z]?").match(scan.letters, start):
            yield Token(self, found[0], _SPECIAL, start, found.end())


def _ending(levels: str) -> tuple[Slot, ...]:
    return (
        Slot("arrangement", common.universal({1: "SU", 2: "DU", 3: "TU", 4: "QU"})),
        Slot("preload", common.classes({c: _LEVELS[c] for c in levels}), when=common.takes_preload),
    )


def _construction(start: str) -> Slot:
    names = _RANGES[start][2]
    options = {name: means(_CONSTRUCTIONS[name], series=f"{start}00{name}") for name in names}
    return Slot("construction", options, True, lambda fields: fields["_range"] == start)


def _inch_sizes() -> dict[str, Option]:
    return {
        row.text("designation").removeprefix("MM"): means(
            f"inch screw support of {row.number('bore') / 25.4:.4f} in bore, 60° contact angle",
            bore=row.number("bore"),
            outside_diameter=row.number("outside_diameter"),
        )
        for row in table(_SOURCE, "products").where(series="MM-WI")
    }


def _grammars() -> tuple[Grammar, ...]:
    """The forms for spindle bearings, and for metric and inch screw supports."""
    usual = means("running accuracy to ABEC 9 (P2), the rest to ABEC 7 (P4)", precision="ABEC 7/9")
    precisions = {"MM": usual, "MMV": usual, "MMX": means("ABEC 9 (P2)", precision="ABEC 9")}
    ranges = {
        start: means(f"{start}00, {name}: ISO dimension series {iso}", _range=start)
        for start, (name, iso, _) in _RANGES.items()
    }
    works = {f"C{n}": means("Timken's manufacturing code; not a clearance") for n in range(1, 10)}
    last = (_Specification("specification", {}), Slot("manufacture", works))
    sealed = {"VV": means("high-speed seal on each side", seal="non-contact")}
    cage = Slot("cage", {code: means(words) for code, words in _CAGES.items()})
    spindle = (
        Slot("contact angle", {"2": angle(15), "3": angle(25)}, True),
        Slot("precision", precisions, True),
        Slot("balls", {"C": means(common.CERAMIC, hybrid=True)}),
        Slot("series", ranges, True),
        common.coded_size(),
        *map(_construction, _RANGES),
        Slot("seals", sealed, when=common.of_series("9300HX", "9100HX")),
        cage,
        *_ending("XLMH"),
    )
    grade = Slot("precision", {"MM": means("ABEC 7 (P4), with axial run-out to ABEC 9")}, True)
    width = Slot(
        "width",
        {f"{mm}": means(f"{mm} mm wide instead of 15 mm") for mm in (20, 23)},
        when=lambda fields: (fields["bore"], fields["outside_diameter"]) == (40, 90),
    )
    metric = Slot("size", lambda: common.listed_sizes(_SOURCE, ("MM-BS",), "{}BS{}"), True)
    supports = {
        "MM-BS": (grade, metric, width, cage, *_ending("LMH"), width),
        "MM-WI": (grade, Slot("size", _inch_sizes, True), cage, *_ending("LMH")),
    }
    support = {"contact_angle": 60.0, "precision": "ABEC 7"}
    return Grammar("Timken", spindle + last), *(
        Grammar("Timken", slots + last, {**support, "series": series})
        for series, slots in supports.items()
    )


class Timken(Maker):
    name, order, brands = "Timken", 13, "(?:TIMKEN.?|TORRINGTON.?)?FAFNIR|TIMKEN|TORRINGTON"
    joints = {"width": "-", "cage": " ", "arrangement": " ", "manufacture": " "}
    series = {
        f"{start}00{name}": Series(
            "spindle",
            iso,
            _SOURCE if f"{start}00{name}" in _WITH_DATA else "",
            high_speed=name in ("HX", "WN"),
            variants={"seal": "non-contact"} if name == "HX" else {},
        )
        for start, (_, iso, names) in _RANGES.items()
        for name in names
    } | {name: Series("screw", source=_SOURCE, greased=True) for name in ("MM-BS", "MM-WI")}

    def forms(self) -> tuple[Grammar, ...]:
        return _grammars()

    def write(self, d: Code) -> str:
        code, number = super().write(d), d.codes.get("specification")
        return re.sub("( C[1-9])?$", rf" {number}\1", code, count=1) if number else code

    def narrow(self, d: Code, rows: list[Row]) -> list[Row]:
        """MM40BS90 is made in three widths."""
        width = d.codes.get("width", "")
        return [row for row in rows if row.text("designation").partition("-")[2] == width]

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        if listed.kind == "screw":
            yield Remark("Timken supplies its screw supports greased.")
        if listed.sealed:
            yield "The figures are those of the open bearing."


MAKER = Timken()
