"""SNR's codes, from the symbol system of the MachLine catalogue."""

from collections.abc import Iterator

from handbook_lib.catalogue.arrangement import codes
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.common import angle, iso_series, of_series
from handbook_lib.catalogue.grammar.maker import Maker, Series
from handbook_lib.catalogue.grammar.scanner import Fields, Grammar, Option, Slot, means

_SOURCE = "snr-machline"
_CERAMIC = {"hybrid": True, "nitrogen_steel": True, "oil_holes": True}
_SEALED = _CERAMIC | {"seal": "non-contact"}
_UNIVERSAL = {1: "U", 2: "DU", 3: "TU", 4: "QU"}
_LEVELS = {"7": "light", "8": "medium", "9": "heavy"}
_UNKNOWN_LAYOUT = {
    "Q18": "matched set of one contact angle",
    "Q30": "matched set of two contact angles",
    "Q34": "matched set of two contact angles",
}


def _sets() -> dict[str, Option]:
    unknown = {
        code: means(
            f"{meaning}; the book does not have its layout",
            arrangement=None,
            count=None,
            _layout_code=code,
        )
        for code, meaning in _UNKNOWN_LAYOUT.items()
    }
    return common.matched(codes("SNR")) | common.universal(_UNIVERSAL) | unknown


def _high_speed(fields: Fields) -> bool:
    return "_ml" in fields


def _standard(fields: Fields) -> bool:
    return "_ml" not in fields


def _after_j(fields: Fields) -> bool:
    return "_j" in fields


def _grammars() -> tuple[Grammar, ...]:
    """The form of SNR's codes."""
    small = "high-speed range, with more and smaller balls"
    ranges = {
        "ML": means(small, _ml=True),
        "MLE": means(f"{small}; {common.SEALS['non-contact']}", _ml=True, seal="non-contact"),
    }
    materials = {
        "CH": means(common.CERAMIC, hybrid=True),
        "N": means(
            "nitrogen stainless steel (XD15N) rings and silicon nitride balls",
            hybrid=True,
            nitrogen_steel=True,
        ),
    }
    iso = {"70": "10", "719": "19", "72": "02"}
    standard = {name: iso_series(name, size) for name, size in iso.items()}
    high_speed = {name: iso_series("ML" + name, iso[name]) for name in ("70", "719")}
    holes = means("oil holes in the outer ring", oil_holes=True)
    grease = Slot("grease", {"D": means("greased at the factory")})
    sorting = Slot("sorting", {"R": means("bore and outside diameter in a narrower tolerance")})
    preloads = common.classes(_LEVELS) | {
        "X": means("special preload, whose value is not in the code"),
        "0": means("no preload defined"),
    }
    p4s = means("P4S: dimensions to ISO class 4, running accuracy to class 2", precision="P4S")
    precisions = {"4": p4s, "4S": p4s, "2": means("ISO tolerance class 2", precision="P2")}
    capacity = means(f"high-capacity version; {common.PHENOLIC}")
    slots = (
        Slot("material", materials),  # people type the two prefixes in either order
        Slot("range", ranges),
        Slot("material", materials),
        Slot("series", standard, True, _standard),
        Slot("series", high_speed, True, _high_speed),
        common.coded_size(),
        Slot("contact angle", {"C": angle(15), "H": angle(25)}, True, _standard),
        Slot("contact angle", {"C": angle(17), "H": angle(25)}, True, _high_speed),
        Slot("version", {"G1": capacity}, True, of_series("72")),
        Slot("version", {"V": means(common.PHENOLIC)}, True, _standard),
        # The catalogue's own tables of the ML range leave the V out.
        Slot("version", {"V": means(common.PHENOLIC)}),
        Slot("oil holes", {"L1": holes, "L2": holes}),
        Slot("arrangement", _sets),
        grease,
        sorting,
        Slot("separator", {"J": means("preload and precision follow", _j=True)}),
        Slot("preload", preloads, True, _after_j),
        Slot("precision", precisions, True, _after_j),
        sorting,
        grease,
    )
    return (Grammar("SNR", slots, {"precision": "P4S"}),)


def _write(d: Code) -> str:
    """The code as SNR prints it, with spaces between its elements."""
    series = d.series.removeprefix("ML")
    high_speed = series != d.series
    group = _UNIVERSAL[d.supplied] if d.universal else d.codes.get("layout")
    group = group or (d.arrangement and d.arrangement.code("SNR")) or ""
    preload = d.preload or ("X" if d.codes.get("preload") == "X" else "0")
    precision = "2" if d.precision == "P2" else "4S" if high_speed else "4"
    elements = (
        "ML" + "E" * d.sealed if high_speed else "",
        "N" if d.nitrogen_steel else "CH" * d.hybrid,
        series + common.bore_code(d.bore),
        ("H" if d.contact_angle == 25 else "C") + ("G1" if series == "72" else "V"),
        d.codes.get("oil holes", "L1") if d.oil_holes else "",
        group,
        d.codes.get("grease", ""),
        d.codes.get("sorting", ""),
        f"J{preload}{precision}" if group or preload != "0" or precision == "2" else "",
    )
    return " ".join(filter(None, elements))


class Snr(Maker):
    name, order, brands = "SNR", 3, "(?:NTN.?)?SNR(?:.?MACHLINE)?|MACHLINE"
    bare_class = True
    series = {
        "719": Series("spindle", "19", _SOURCE, variants=_CERAMIC),
        "70": Series("spindle", "10", _SOURCE, variants=_CERAMIC),
        "72": Series("spindle", "02", _SOURCE, variants=_CERAMIC),
        "ML719": Series("spindle", "19", _SOURCE, high_speed=True, variants=_SEALED),
        "ML70": Series("spindle", "10", _SOURCE, high_speed=True, variants=_SEALED),
    }

    def forms(self) -> tuple[Grammar, ...]:
        return _grammars()

    def write(self, d: Code) -> str:
        return _write(d)

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        if listed.codes.get("layout") in ("Q30", "Q34"):
            yield (
                f"{listed.codes['layout']} mixes two contact angles, but all its bearings are "
                f"taken at {listed.contact_angle:g}° here. Ask SNR for the figures of the set."
            )


MAKER = Snr()
