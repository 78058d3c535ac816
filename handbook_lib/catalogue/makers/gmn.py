"""GMN's codes for spindle bearings: the key on page 20 of its catalogue."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import codes
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.common import angle, iso_series
from handbook_lib.catalogue.grammar.maker import Maker, Series
from handbook_lib.catalogue.grammar.scanner import Fields, Grammar, Option, Slot, means
from handbook_lib.catalogue.tables import Row

_SOURCE = "gmn"
_ISO = {"618": "18", "619": "19", "60": "10", "62": "02"}
_DESIGNS = {
    "S": ("standard spindle bearing", tuple(_ISO)),
    "SM": ("high-speed design with a more open inner raceway", ("619", "60")),
    "KH": ("high-speed design with small balls, sealed as standard", ("619", "60")),
}
# Page 67: the angle that C stands for from a bore in mm, where it is not 15°.
_STEEPER = {"SM619": {35: 17, 60: 19}, "SM60": {75: 17}, "KH619": {0: 17}, "KH60": {0: 17}}
_HOLES = {
    "A": "oil hole in the outer ring, on the open side",
    "AB": "oil hole in the outer ring, on the closed side",
    "L": "oil hole and O-rings in the outer ring, on the open side",
    "LB": "oil hole and O-rings in the outer ring, on the closed side",
    "R": "oil hole and wide groove in the outer ring, on the open side",
    "RB": "oil hole and wide groove in the outer ring, on the closed side",
    "AG": "holes for regreasing in the outer ring, on the open side",
}
_PRECISIONS = {
    "P4": means("ISO tolerance class 4", precision="P4"),
    "P2": means("ISO tolerance class 2", precision="P2"),
    "A7": means("ABEC 7, as P4", precision="ABEC 7"),
    "A9": means("ABEC 9, as P2", precision="ABEC 9"),
    "HG": means("GMN's high precision, finer than P4", precision="HG"),
    "UP": means("GMN's ultra precision, finer than HG", precision="UP"),
}
_CAGES = {
    "TA": means(common.PHENOLIC),
    "TXM": means("PEEK cage that holds the balls, guided by the outer ring"),
    "TB": means("phenolic resin cage, guided by the inner ring"),
    "TAM": means("phenolic resin cage"),
}
_GREASES = {
    "L252": "Lubcon Turmogrease Highspeed L 252",
    "L182": "Lubcon Turmogrease Highspeed L 182",
    "GLY32": "Klüber Asonic GLY 32",
}
_JOINED = ("oil holes", "size", "preload")


def _c_means(degrees: int) -> Callable[[Fields], bool]:
    def holds(fields: Fields) -> bool:
        steps = {0: 15} | _STEEPER.get(fields["series"], {})
        return steps[max(start for start in steps if start <= fields["bore"])] == degrees

    return holds


def _sizes() -> Slot:
    sizes = {code: option for _, code, option in common.coded_size(6).entries}
    return Slot("size", common.plain_sizes([5]) | sizes, required=True, whole=True)


def _grammar(design: str) -> Grammar:
    words, series = _DESIGNS[design]
    sealed = design == "KH"
    materials = {
        "HY": means(common.CERAMIC, hybrid=True),
        "N": means("high-nitrogen stainless steel", nitrogen_steel=True),
    }
    others = {"E": angle(25), "18°": angle(18, "made to order")}
    marks = {
        code: means(f"the thickest wall is marked on {rings}")
        for code, rings in (("R", "both rings"), ("Ri", "the inner ring"), ("Ra", "the outer ring"))
    }
    preloads: dict[str, Option] = common.classes({"L": "light", "M": "medium", "S": "heavy"})
    agreed = "V is a preload agreed with GMN, whose value is not in the code."
    preloads["V"] = means("preload by agreement", preload=None, note=agreed)
    slots = (
        Slot("material", materials),
        Slot("design", {design: means(words)}, required=True),
        Slot("oil holes", {c: means(text, oil_holes=True, seal="") for c, text in _HOLES.items()}),
        Slot("series", {name: iso_series(design + name, _ISO[name]) for name in series}, True),
        _sizes(),
        Slot("seals", common.seals({"2RZ": "non-contact"}) if sealed else {}),
        *(
            Slot("contact angle", {"C": angle(degrees)} | others, True, _c_means(degrees))
            for degrees in (15, 17, 19)
        ),
        Slot("cage", _CAGES),
        Slot("precision", _PRECISIONS),
        Slot("marking", marks),
        Slot(
            "arrangement",
            lambda: (
                common.universal({1: "U", 2: "DU", 3: "TU", 4: "QU"}) | common.matched(codes("GMN"))
            ),
        ),
        Slot("preload", preloads, when=common.takes_preload),
        Slot("grease", {code: means(f"greased with {name}") for code, name in _GREASES.items()}),
        # GMN makes the KH without seals too, but its key has no letter for that.
        Slot("seals", {"open": means("without seals", seal="")} if sealed else {}),
    )
    return Grammar("GMN", slots, {"seal": "non-contact"} if sealed else {})


class Gmn(Maker):
    name, order, brands = "GMN", 12, "GMN"
    series = {
        design + name: Series(
            "spindle",
            _ISO[name],
            _SOURCE,
            high_speed=design != "S",
            variants={"hybrid": True} | ({"seal": ""} if design == "KH" else {}),
        )
        for design, (_, names) in _DESIGNS.items()
        for name in names
    }

    def forms(self) -> tuple[Grammar, ...]:
        return tuple(map(_grammar, _DESIGNS))

    def write(self, d: Code) -> str:
        parts = d.elements()
        if d.bore < 10 and len(parts["series"]) == 3:
            parts["size"] = "/" + parts["size"]
        return "".join(c if name in _JOINED else f" {c}" for name, c in parts.items()).lstrip()

    def remarks(self, d: Code) -> Iterator[str]:
        if d.sealed and "seals" not in d.codes:
            yield (
                "GMN makes the KH both sealed (2RZ) and open. This one is taken as sealed; if it "
                "has no seals, add the word open to the code."
            )

    def figures(self, d: Code, row: Row) -> Mapping[str, Any]:
        if not d.hybrid:
            return {}
        name = "static load rating with ceramic balls"
        return {"static_rating": row.result("hybrid_static_rating", "C_0", name)}

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        if not typed.precision:
            yield Remark(f"The code gives no precision; {listed.precision} is assumed.")
        if listed.codes.get("cage", "TA") != "TA":
            yield "The catalogue's speeds and nozzle positions are for the TA cage."


MAKER = Gmn()
