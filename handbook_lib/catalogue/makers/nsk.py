"""NSK's codes, from the keys of its super-precision catalogue and its designation guide."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.common import angle, iso_series, of_series
from handbook_lib.catalogue.grammar.maker import Maker, Series
from handbook_lib.catalogue.grammar.scanner import Fields, Grammar, Option, Slot, means
from handbook_lib.catalogue.makers._conventions import UNKNOWN
from handbook_lib.catalogue.tables import Row, cite, table
from handbook_lib.errors import NoDataError

SOURCE = "nsk-super-precision"
ANGLES = {"C": angle(15), "A5": angle(25), "A": angle(30), "B": angle(40)}
SETS = {
    "DB": "<>",
    "DF": "><",
    "DT": "<<",
    "DBD": "<<>",
    "DFD": ">><",
    "DTD": "<<<",
    "DBB": "<<>>",
    "DFF": ">><<",
    "DBT": "<<<>",
    "DFT": ">>><",
    "DTT": "<<<<",
}
_UNIVERSAL = {1: "SU", 2: "DU", 3: "DUD", 4: "QU"}
_LEVELS = {"EL": "extra light", "L": "light", "M": "medium", "H": "heavy"}
_OLDER_LEVELS = {"C2": "EL", "C7": "L", "C8": "M", "C9": "H"}
_SCREW_LEVELS = {"C9": "light", "C10": "medium"}
_LATER_SCREW_LEVELS = {"H": "heavy"}
_PRECISIONS = {
    "P4": "ISO tolerance class 4",
    "P3": "dimensions to ISO class 4, running accuracy to class 2",
    "P2": "ISO tolerance class 2",
    "P5": "ISO tolerance class 5",
    "P4Y": "ISO class 4, with narrower tolerances on bore and outside diameter",
}
_ABEC = {5: "P5", 7: "P4", 9: "P2"}
_SCREW_PRECISIONS = {
    "PN7A": "NSK's standard for screw supports: ISO class 4, with less axial run-out",
    "PN7B": "as PN7A, with narrower tolerances on bore and outside diameter",
}
_STANDARD = {"79": "19", "70": "10", "72": "02"}
_ROBUST = {"BNR": 18, "BER": 25}
_THRUST = {"BAR10": 30, "BTR10": 40}
_WIDE = ("29", "20")
_SEALED = {"seal": "non-contact"}
# The bores, in mm, in which a variant without a row of its own is offered.
_SEALED_BORES, _CERAMIC_BORES = (30, 100), (10, 100)


def _offsets() -> dict[str, Option]:
    """Special preloads and clearances, which NSK gives as the pair's mean axial play in µm."""
    kinds = {"CP": "special preload", "CA": "special axial clearance, with no preload"}
    return {
        f"{letters}{gap or ''}": means(
            words + (f": {'−' * (letters == 'CP')}{gap} µm as NSK measures a pair" if gap else "")
        )
        for letters, words in kinds.items()
        for gap in range(200)
    }


def _spacers() -> dict[str, Option]:
    return {
        f"+KL{width or ''}": means(
            "supplied with inner and outer spacers" + f", {width} mm wide" * bool(width)
        )
        for width in range(100)
    }


def _greases() -> dict[str, Option]:
    names = {"AS2": "Shell Alvania S2", "MTE": "NSK MTE", "MTS": "NSK MTS", "WPH": "NSK WPH"}
    fills = {"": "", "K": ", about 20 % full", "L": ", 20 to 30 % full", "S": ", 30 to 55 % full"}
    return {
        code + letter: means(f"greased at the factory with {name}{fill}")
        for code, name in names.items()
        for letter, fill in fills.items()
    }


def _precisions(classes: Mapping[str, str]) -> dict[str, Option]:
    return {code: means(words, precision=code) for code, words in classes.items()}


def own_sets() -> dict[str, Option]:
    """NSK's letters for matched sets and for universal bearings."""
    return common.universal(_UNIVERSAL) | common.matched(SETS)


def _spindle_ending(sets: Mapping[str, Option]) -> tuple[Slot, ...]:
    phenolic = means(common.PHENOLIC)
    cages = {
        "TYN": means("polyamide cage, guided by the balls"),
        "TY": means("polyamide cage, the forerunner of TYN"),
        "TR": phenolic,
        "T": phenolic,
    }
    standard_cages = {"T85": means("polyamide 46 cage"), "W": means("pressed steel cage")}
    holes = {
        code: means(
            "oil holes in the outer ring",
            oil_holes=True,
            note=f"{code} is not in NSK's key of 2009: the figures are those without oil holes.",
        )
        for code in ("E34", "E34D")
    }
    levels = common.classes(_LEVELS)
    levels |= {older: levels[letter] for older, letter in _OLDER_LEVELS.items()}
    precisions = _precisions(_PRECISIONS) | {
        f"PA{abec}": means(f"ABEC {abec}", precision=iso) for abec, iso in _ABEC.items()
    }
    return (
        Slot("oil holes", holes),  # dealers write them on either side of the cage
        Slot("cage", cages),
        Slot("cage", standard_cages, when=lambda fields: fields.get("contact_angle") == 40),
        Slot("oil holes", holes),
        Slot("seals", common.seals({"V1V": "non-contact"})),
        Slot("arrangement", sets),
        Slot("preload", levels, when=common.takes_preload),
        Slot("preload", _offsets, when=common.takes_preload),
        Slot("precision", precisions),
        Slot("spacers", _spacers, when=common.is_set),
        Slot("grease", _greases),
    )


def standard_slots(angles: Mapping[str, Option], sets: Mapping[str, Option]) -> tuple[Slot, ...]:
    """The form of the 79, 70 and 72 series."""
    miniature = common.plain_sizes((5, 6, 7, 8))
    return (
        Slot("series", {name: iso_series(name, iso) for name, iso in _STANDARD.items()}, True),
        Slot("size", miniature, when=of_series("70", "72")),
        common.coded_size(),
        Slot("contact angle", angles, required=True),
        Slot("design", {"EA": UNKNOWN}, when=lambda fields: fields["contact_angle"] == 40),
        Slot("balls", {"SN24": means(common.CERAMIC, hybrid=True)}),
        *_spindle_ending(sets),
    )


def _robust_slots() -> tuple[Slot, ...]:
    designs = {}
    for design, degrees in _ROBUST.items():
        for iso in ("10", "19"):
            name, words = design + iso, f"high-speed design, ISO dimension series {iso}"
            designs[name] = angle(degrees, words, series=name)
            designs[f"{name}XE"] = angle(
                degrees,
                f"{words}; Spinshot II, for oil-air: silicon nitride balls, heat-resistant steel "
                "rings, one of them 5 mm wider",
                series=f"{name}XE",
                hybrid=True,
            )
        for iso in _WIDE:
            words = f"high-speed design, wide and sealed, ISO dimension series {iso}"
            designs[design + iso] = angle(degrees, words, series=design + iso, **_SEALED)
    for iso in ("10", "19", "02"):
        words = f"for grinding spindles, ISO dimension series {iso}"
        designs[f"BGR{iso}"] = angle(15, words, series=f"BGR{iso}")
    materials = {
        "S": means("steel balls", hybrid=False),
        "H": means(common.CERAMIC, hybrid=True),
        "X": means("silicon nitride balls, heat-resistant steel rings", hybrid=True),
    }
    return (
        Slot("size", common.plain_sizes(common.BORES), True, whole=True),
        Slot("series", designs, required=True),
        Slot("material", materials, when=lambda fields: not fields["series"].endswith("XE")),
        *_spindle_ending(own_sets()),
    )


def _thrust_slots() -> tuple[Slot, ...]:
    words = "thrust bearing to pair with NN30, its outer ring undersized"
    designs = {name: angle(degrees, words, series=name) for name, degrees in _THRUST.items()}
    materials = {"S": means("steel balls", hybrid=False), "H": means(common.CERAMIC, hybrid=True)}
    precisions = {f"P{n}A": f"ISO class {n}, but for the outside diameter" for n in (4, 2)}
    levels = common.classes({name: _LEVELS[name] for name in ("EL", "L")})
    return (
        Slot("size", common.plain_sizes(common.BORES), True, whole=True),
        Slot("series", designs, required=True),
        Slot("material", materials),
        Slot("cage", {"TYN": means("polyamide cage, guided by the balls")}),
        Slot("arrangement", common.matched({"DB": SETS["DB"]})),
        Slot("preload", levels, when=common.takes_preload),
        Slot("preload", _offsets, when=common.takes_preload),
        Slot("precision", _precisions(precisions)),
    )


def _before_design_c(fields: Fields) -> bool:
    return bool(fields["series"] != "TAC C")


def _machine_tool_slots() -> tuple[Slot, ...]:
    """The TAC bearings for machine tools, which are named by bore and outside diameter."""
    diameters = {
        str(size): means(f"{size} mm outside diameter", outside_diameter=float(size))
        for size in (47, 62, 72, 75, 90, 100, 120)
    }
    designs = {
        "B": means("internal design B", series="TAC"),
        "A": means("internal design A, which B replaced", series="TAC A"),
        "C": means("internal design C, which followed B", series="TAC C"),
    }
    later = {"PN7C": "NSK's class for design C"}
    return (
        Slot(
            "size", common.plain_sizes(b for b in common.BORES if 15 <= b <= 60), True, whole=True
        ),
        Slot("series", {"TAC": angle(60, "ball screw support")}, required=True),
        Slot("outside diameter", diameters, True, whole=True),
        Slot("design", designs, required=True),
        Slot("seals", common.seals({"DDG": "contact"})),
        Slot("arrangement", own_sets()),
        Slot(
            "preload",
            common.classes(_SCREW_LEVELS),
            when=lambda fields: common.takes_preload(fields) and _before_design_c(fields),
        ),
        Slot(
            "preload",
            common.classes(_LATER_SCREW_LEVELS),
            when=lambda fields: common.takes_preload(fields) and not _before_design_c(fields),
        ),
        Slot("precision", _precisions(_SCREW_PRECISIONS | later)),
        Slot("grease", _greases),
    )


def _heavy_ending() -> tuple[Slot, ...]:
    brass = means("machined brass cage")
    return (
        Slot("cage", {"T85": means("polyamide cage"), "M": brass, "MC": brass}),
        Slot("arrangement", own_sets()),
        Slot(
            "preload",
            common.classes({name: _LEVELS[name] for name in ("EL", "M", "H")}),
            when=common.takes_preload,
        ),
        Slot("precision", _precisions({"PN5D": "NSK's standard here: ISO class 5"})),
    )


def _heavy_forms() -> tuple[Grammar, ...]:
    """The TAC bearings for heavy loads. Two sizes outside ISO's plan have a form of their own."""
    words = "ball screw support for heavy loads"
    series = {
        f"TAC{iso}": means(f"{words}, ISO dimension series {iso}", series=f"TAC{iso}")
        for iso in ("02", "03")
    }
    planned = (
        Slot("size", common.plain_sizes(b for b in common.BORES if b >= 15), True, whole=True),
        Slot("series", series, required=True),
        Slot("design", {"A": angle(50), "C": angle(55)}, required=True),
    )
    special = (
        Slot("series", {"TAC": angle(50, words, series="TAC-2")}, required=True),
        Slot("size", common.plain_sizes((35, 45)), True, whole=True),
        Slot("design", {"-2": means("the rings of series 03 in the next larger bore")}, True),
    )
    return tuple(Grammar("NSK", start + _heavy_ending()) for start in (planned, special))


def _unit_form() -> Grammar:
    slots = (
        Slot("series", {"WBK": angle(60, "flanged unit of TAC bearings", series="WBK")}, True),
        Slot("size", common.plain_sizes((17, 20, 25, 30, 35, 40)), True, whole=True),
        Slot("arrangement", common.matched({c: SETS[c] for c in ("DF", "DFD", "DFF")}), True),
        Slot("design", {"-31": means("design number")}),
    )
    return Grammar("NSK", slots, {"seal": "dust"})


def _series() -> dict[str, Series]:
    found = {
        name: Series(
            "spindle", iso, SOURCE, variants={} if name == "72" else _SEALED | {"hybrid": True}
        )
        for name, iso in _STANDARD.items()
    }
    for design in _ROBUST:
        for iso in ("19", "10"):
            found[design + iso] = Series("spindle", iso, SOURCE, "", True, _SEALED)
            found[f"{design}{iso}XE"] = Series("spindle", "", SOURCE, high_speed=True)
        found |= {design + iso: Series("spindle", iso, SOURCE, high_speed=True) for iso in _WIDE}
    for iso in ("19", "10", "02"):
        found[f"BGR{iso}"] = Series("spindle", iso, SOURCE, high_speed=True)
    found |= dict.fromkeys(_THRUST, Series("spindle", "", SOURCE, thrust_only=True))
    return found | {
        "TAC": Series("screw", source=SOURCE),
        "TAC A": Series("screw"),
        "TAC C": Series("screw"),
        "TAC02": Series("screw", "02", SOURCE),
        "TAC03": Series("screw", "03", SOURCE),
        "TAC-2": Series("screw", source=SOURCE),
        "WBK": Series("cartridge", source=SOURCE),
    }


def _offered(d: Code, variant: str, bores: tuple[int, int]) -> None:
    if not bores[0] <= d.bore <= bores[1]:
        raise NoDataError(
            f"{cite(SOURCE)} lists the {d.series} series with {variant} only for bores of "
            f"{bores[0]} to {bores[1]} mm, so it has no figures for {d.text}."
        )


def _beside_the_classes(d: Code) -> str:
    """The measured clearances of the bearing's classes, against which to place a special one."""
    keys: dict[str, Any] = {"series": d.series, "bore": d.bore, "hybrid": d.hybrid}
    rows = table(SOURCE, "preload").where(**keys, contact_angle=d.contact_angle or 0)
    known = ", ".join(
        f"{row.text('preload_class')} ({row.number('preload'):g} N) at "
        f"{row.text('axial_clearance').replace('-', '−')} µm"
        for row in rows
        if row.text("axial_clearance")
    )
    return f" NSK measures its classes as {known}." if known else ""


class Nsk(Maker):
    name, order, brands = "NSK", 11, "NSK"
    series = _series()

    def forms(self) -> tuple[Grammar, ...]:
        slots = standard_slots(ANGLES, own_sets()), _robust_slots(), _machine_tool_slots()
        forms = (*(Grammar("NSK", form) for form in slots), *_heavy_forms(), _unit_form())
        return (*forms, Grammar("NSK", _thrust_slots()))

    def levels(self, d: Code) -> Mapping[str, str]:
        if d.series == "TAC C":
            return _LATER_SCREW_LEVELS
        return _SCREW_LEVELS if d.series in ("TAC", "TAC A") else super().levels(d)

    def write(self, d: Code) -> str:
        wide = d.series[3:] in _WIDE
        return super().write(replace(d, codes={**d.codes, "seals": "V1V"}) if wide else d)

    def remarks(self, d: Code) -> Iterator[str]:
        if d.series.startswith("B") and not d.hybrid and "material" not in d.codes:
            yield "The code has no S, H or X for the material: steel balls (S) are taken."

    def narrow(self, d: Code, rows: list[Row]) -> list[Row]:
        if d.sealed and "seal" in d.family.variants:
            _offered(d, "seals", _SEALED_BORES)
        if d.hybrid and "hybrid" in d.family.variants:
            _offered(d, "ceramic balls", _CERAMIC_BORES)
        if not (d.hybrid and d.series.startswith("B")) or d.series.endswith("XE"):
            return rows
        letter = "X" if d.codes.get("material") == "X" else "H"
        return [row for row in rows if d.series + letter in row.text("designation")]

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        if listed.kind == "spindle" and listed.precision and not typed.precision:
            yield Remark(
                f"The code names no precision class: {listed.precision} is taken for the "
                "tolerances. NSK's figures are for its bearings of class P5 or better."
            )
        if listed.family.thrust_only:
            yield from common.THRUST_ONLY
        if listed.codes.get("cage") == "TYN":
            yield "NSK limits the TYN cage to n·dm = 1 400 000 mm/min."
        if listed.series == "TAC" and listed.preload is None and listed.universal:
            yield "The code names no preload. NSK's standard is class C10; C9 is lighter."
        special = listed.codes.get("preload", "")
        if listed.preload is None and special.startswith("CP"):
            yield (
                f"{special} is a special preload, ordered as a clearance in µm and not as a force."
                f"{_beside_the_classes(listed)} Give the preload in N."
            )
        if listed.preload is None and special.startswith("CA"):
            yield f"With {special} the set has axial clearance, and no preload before mounting."


MAKER = Nsk()
