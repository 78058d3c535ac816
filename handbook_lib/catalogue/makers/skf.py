"""SKF's codes: table 15 of the 718 and B design publications, table 6 of that for screw drives.

The D and E designs follow the same system. The book has none of their publications, and knows
the older designs from dealers' lists alone.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import Arrangement, codes
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.common import angle, classes, is_set, of_series
from handbook_lib.catalogue.grammar.maker import Maker, Series, maker
from handbook_lib.catalogue.grammar.scanner import (
    Fields,
    Grammar,
    Option,
    Slot,
    SpecialPreload,
    means,
)
from handbook_lib.catalogue.makers import _skf_standard as standard
from handbook_lib.catalogue.tables import Row

SCREW_DRIVES = "skf-screw-drives"
_B_DESIGN = "skf-high-speed-b"
# The B design has oil holes from this bore in mm, but table 15 prints one smaller with them.
_SMALLEST_WITH_HOLES = 40
_PRINTED_WITH_HOLES = ("70B", 30)
_UNIVERSAL = {2: "DG", 3: "TG", 4: "QG"}
_SEALS = {"2RS": "contact", "2Z": "shield", "2RZ": "low-friction"}
_LEVELS = {"A": "light", "B": "medium", "C": "heavy"}
# The data sheet of S71910 ACD has 80, 160, 320 and 640 N, where SNR and GMN have 120, 370 and 740.
_D_LEVELS = {"A": "extra light", "B": "light", "C": "medium", "D": "heavy"}
_SCREW_LEVELS = {"A": "light", "B": "medium"}
_REDUCED = {"L": "light", "M": "medium", "F": "heavy"}
_ISO = {"718": "18", "719": "19", "70": "10", "72": "02"}
_ANGLES = {15: "C", 18: "F", 25: "AC"}
_PRECISIONS = {
    "P4": "ISO tolerance class 4",
    "P2": "ISO tolerance class 2",
    "P5": "ISO tolerance class 5",
    "P4A": "dimensions to ISO class 4, running accuracy better than that",
    "PA9A": "dimensions and running accuracy to ABEC 9 (ISO class 2) or better",
}
_SEALED = means(common.SEALS["non-contact"], seal="non-contact")
_GROOVED = means("oil holes through the outer ring, with an O-ring on each side", oil_holes=True)
_HOLES = means("oil holes through the outer ring", oil_holes=True)
_BRASS = means("brass cage, guided by the outer ring")
_FABRIC = "laminated fabric cage, as dealers' lists write it"
_OLDER = {name + " older": size for name, size in _ISO.items() if name != "718"}
_SINGLE_DIRECTION = {
    "BSA 2": means("screw-drive bearing, 62°, ISO dimension series 02", series="BSA2"),
    "BSA 3": means("screw-drive bearing, 62°, ISO dimension series 03", series="BSA3"),
    "BSD": means("screw-drive bearing, 62°, in a size outside ISO 15", series="BSD"),
}
DOUBLE_DIRECTION = {
    "BEAS": means("double direction screw-drive bearing, 60°", series="BEAS"),
    "BEAM": means("double direction screw-drive bearing, 60°, for bolt mounting", series="BEAM"),
}
DOUBLE = {"contact_angle": 60.0, "arrangement": Arrangement(1, 1), "count": 2}
CARTRIDGE = {"contact_angle": 62.0, "seal": "laminar", "arrangement": None, "count": None}


def _lopsided(fields: Fields) -> bool:
    layout = fields.get("arrangement")
    return layout is not None and layout.first > layout.second == 1


def _preload(levels: dict[str, str]) -> Slot:
    return SpecialPreload("preload", classes(levels), when=is_set, pattern=r"G([0-9]+)")


def _classes(*names: str) -> dict[str, Option]:
    return {code: means(_PRECISIONS[code], precision=code) for code in names}


def _sets() -> dict[str, Option]:
    return common.matched(codes("SKF")) | common.universal(_UNIVERSAL)


def _shorthand(levels: dict[str, str]) -> tuple[Slot, ...]:
    """Dealers put a universal bearing's class last, with or without its G: 7005CDP4AA."""

    def options(before: str) -> dict[str, Option]:
        return {
            before + code: means(
                f"universal bearing, {level} preload",
                universal=True,
                preload=code,
                note=f"The final {before}{code} is read as dealers' shorthand for G{code}, which "
                "SKF writes before the stroke.",
            )
            for code, level in levels.items()
            # A final D may be the start of DB.
            if before or code != "D"
        }

    return (
        Slot("matching", options("G"), when=lambda fields: fields.get("precision")),
        Slot("matching", options(""), when=lambda f: f.get("precision") in ("P4A", "PA9A")),
    )


def _spindle(
    design: str,
    series: tuple[str, ...],
    words: str,
    precisions: tuple[str, ...],
    *,
    angles: tuple[int, ...] = (15, 25),
    levels: dict[str, str] = _LEVELS,
    prefixes: dict[str, Option] | None = None,
    holes: dict[str, Option] | None = None,
    cages: dict[str, Option] | None = None,
    last: tuple[Slot, ...] = (),
) -> Grammar:
    names = {
        name: common.iso_series(name if name == "718" else name + design, _ISO[name])
        for name in series
    }
    single = {
        f"G{code}": means(f"universal bearing, {level} preload", universal=True, preload=code)
        for code, level in levels.items()
    } | common.universal({1: "G"})
    slots = (
        Slot("prefix", prefixes or {}),
        Slot("series", names, required=True),
        common.coded_size(6 if cages else 10),
        Slot("contact angle", {_ANGLES[a] + design: angle(a, words) for a in angles}, True),
        Slot("matching", single),
        Slot("cage", cages or {}),
        Slot("balls", {"HC": means(common.CERAMIC, hybrid=True)}),
        Slot("precision", _classes(*precisions)),
        *_shorthand(levels),
        Slot("oil holes", holes or {}),
        # Unless a set follows, the DT of 7208 CDT is another maker's tandem, not a cage.
        Slot("arrangement", _sets, True, lambda fields: "_fabric" in fields),
        Slot("arrangement", _sets, when=lambda fields: not fields.get("universal")),
        _preload(levels),
        *last,
    )
    return Grammar("SKF", slots)


def _spindles() -> tuple[Grammar, ...]:
    reduced = {
        code: means(f"reduced {level} preload: the whole set has that of a pair", preload=code)
        for code, level in _REDUCED.items()
    }
    lopsided = (Slot("preload", reduced, when=_lopsided),)
    nitrogen = "high-nitrogen stainless steel rings"
    prefixes = {
        "S": _SEALED,
        "V": means(nitrogen, nitrogen_steel=True),
        "SV": means(f"sealed, {nitrogen}", nitrogen_steel=True, seal="non-contact"),
    }
    holes = {"H": _HOLES, "H1": _HOLES, "L": _GROOVED, "L1": _GROOVED}
    cages = {"TNHA": means("PEEK cage"), "MA": _BRASS}
    newer = ("P4A", "PA9A")
    return (
        _spindle("D", ("718",), "basic design", ("P4", "P2"), last=lopsided),
        _spindle(
            "B",
            ("719", "70"),
            "high-speed B design",
            newer,
            angles=(15, 25, 18),
            prefixes={"S": _SEALED},
            holes={"L": _GROOVED},
            last=(Slot("oil holes", {"L": _GROOVED}),),
        ),
        _spindle(
            "D",
            ("719", "70", "72"),
            "high-capacity D design",
            (*newer, "P4", "P2", "P5"),
            levels=_D_LEVELS,
            prefixes=prefixes,
            holes=holes,
            cages=cages | {"T": means(_FABRIC, _fabric=True)},
        ),
        _spindle(
            "E",
            ("719", "70"),
            "high-speed E design",
            newer,
            angles=(15, 25, 18),
            prefixes=prefixes,
            holes=holes,
            cages=cages,
            last=lopsided,
        ),
    )


def _former() -> Grammar:
    """The series that the B design replaced, from the migration table of its publication."""
    prefixes = {
        "S": _SEALED,
        "C": means(common.CERAMIC, hybrid=True),
        "SC": means(f"sealed, {common.CERAMIC}", hybrid=True, seal="non-contact"),
    }
    names = {name: common.iso_series(name + "DB", _ISO[name]) for name in ("719", "70")}
    note = Remark(
        "Here DB is a former design, replaced by ACB. A set has its DB after the tolerance class."
    )
    angles = {"DB": angle(25, "former design", note=note), "FB": angle(18, "former design")}
    slots = (
        Slot("prefix", prefixes),
        Slot("series", names, required=True),
        common.coded_size(30),
        Slot("contact angle", angles, required=True),
    )
    return Grammar("SKF", slots)


def _older() -> Grammar:
    """Codes without a design letter. Only a cage, or CC, tells them from other makers'."""
    names = {name.split()[0]: common.iso_series(name, size) for name, size in _OLDER.items()}
    words = "older design"
    angles = {"C": angle(15, words), "AC": angle(25, words), "CC": angle(12, words)}
    unknown = Remark(
        "Q6 is not in the SKF keys that the book has. It changes neither size nor angle."
    )
    slots = (
        Slot("series", names, required=True),
        common.coded_size(),
        Slot("contact angle", angles, required=True),
        Slot("cage", {"MA": _BRASS}, True, lambda fields: fields["contact_angle"] == 15),
        Slot(
            "cage",
            {"MA": _BRASS, "T": means(_FABRIC)},
            True,
            lambda fields: fields["contact_angle"] == 25,
        ),
        Slot("precision", _classes("P4A", "PA9A", "P4", "P2", "P5"), required=True),
        Slot("quality", {"Q6": means("a quality grade", note=unknown)}),
        Slot("arrangement", _sets),
        Slot("preload", classes(_LEVELS), when=is_set),
    )
    return Grammar("SKF", slots)


def _screw_drives() -> tuple[Grammar, ...]:
    kinds = _SEALS | {"ZZ": "shield"}
    seal = Slot("seals", common.seals(kinds))
    greased = means("open bearing, greased at the factory")
    grease = Slot("grease", {"GMM": greased, "GMG": greased})
    matchable = means("improved internal design, universally matchable")
    designs = {
        "CG": matchable,
        "GC": matchable,
        "C": means("improved internal design"),
        "G": means("universally matchable"),
    }
    sets = Slot("arrangement", lambda: common.matched(codes("SKF")))
    single = (
        Slot("series", _SINGLE_DIRECTION, required=True),
        replace(common.coded_size(), when=of_series("BSA2", "BSA3")),
        Slot(
            "size",
            lambda: common.listed_sizes(SCREW_DRIVES, ("BSD",), "{}{}"),
            True,
            of_series("BSD"),
        ),
        Slot("design", designs),
        replace(_preload(_SCREW_LEVELS), when=None),
        seal,
        Slot("cage", {"TN9": means("polyamide 66 cage")}),
        grease,
        sets,
        _preload(_SCREW_LEVELS),
        seal,
        grease,
    )
    wider = means("wider diameter tolerance, axial runout to class P5", precision="PE")
    double = (
        Slot("series", DOUBLE_DIRECTION, required=True),
        Slot(
            "size",
            lambda: common.listed_sizes(SCREW_DRIVES, ("BEAS", "BEAM"), "{:03d}{:03d}"),
            True,
        ),
        seal,
        Slot("precision", {"PE": wider}),
    )
    unit = means("flanged cartridge unit of BSA 2 bearings, 62°", series="FBSA")
    cartridge = (
        Slot("series", {"FBSA 2": unit}, required=True),
        common.coded_size(),
        Slot("flange", {"A": means("flange in the other position", series="FBSA-A")}),
        sets,
        _preload(_SCREW_LEVELS),
    )
    return (
        Grammar("SKF", single, {"contact_angle": 62.0, "universal": True}),
        Grammar("SKF", double, DOUBLE),
        Grammar("SKF", cartridge, CARTRIDGE | {"preload": "A"}),
    )


def _thrust_pair() -> Grammar:
    """The BTM bearings: two rows to set beside an NN 30, always sold as a pair."""
    words = "thrust bearing to pair with NN 30, its outer ring undersized"
    precision = means("about ISO class 4, but for the outside diameter", precision="P4C")
    slots = (
        Slot("series", {"BTM": means(words, series="BTM")}, required=True),
        Slot("size", common.plain_sizes(b for b in common.BORES if b >= 50), True, whole=True),
        Slot("contact angle", {"A": common.angle(30), "B": common.angle(40)}, required=True),
        Slot("cage", {"TN9": means("polyamide cage"), "M": means("machined brass cage")}),
        Slot("balls", {"HC": means(common.CERAMIC, hybrid=True)}),
        Slot("precision", {"P4C": precision}),
        Slot("arrangement", common.matched({"DB": "<>"})),
        Slot("preload", common.classes({"A": "light", "B": "heavy"}), when=common.is_set),
    )
    return Grammar("SKF", slots)


def _write_thrust_pair(d: Code) -> str:
    codes = d.elements()
    design = codes.pop("contact angle") + codes.pop("cage", "")
    start = f"{codes.pop('series')} {codes.pop('size')} {design}"
    return "/".join(filter(None, (start, "".join(codes.values()))))


def _write(d: Code) -> str:
    """The code as SKF prints it."""
    preload = f"G{common.in_dan(d.preload)}" if isinstance(d.preload, float) else d.preload or ""
    layout = d.arrangement.code("SKF") if d.arrangement else None
    group = _UNIVERSAL.get(d.supplied) or layout or ""
    each, ordered = ("", group + preload) if group else ("G" + preload if d.universal else "", "")
    size = common.bore_code(d.bore)
    seal = next((f"-{code}" for code, kind in _SEALS.items() if kind == d.seal), "")
    if d.kind == "double":
        precision = f"/{d.precision}" if d.precision else ""
        return f"{d.series} {d.bore:03.0f}{d.outside_diameter:03.0f}{seal}{precision}"
    if d.kind == "cartridge":
        flange = " A" if d.series == "FBSA-A" else ""
        return f"FBSA 2{size}{flange}/{group}{preload if preload != 'A' else ''}".rstrip("/")
    if d.kind == "screw":
        name = f"BSD {d.bore:g}{d.outside_diameter:g}" if d.outside_diameter else ""
        name = name or f"BSA {d.series[-1]}{size}"
        grease = "GMM" if "grease" in d.codes else ""
        return "/".join(filter(None, (f"{name} C{each}{seal}", grease, ordered)))
    return _write_spindle(d, each, ordered)


def _write_spindle(d: Code, each: str, ordered: str) -> str:
    series = d.series.rstrip("BDE")
    design = d.series[len(series) :] or "D"
    size = ("/" if d.bore < 10 and len(series) == 3 else "") + common.bore_code(d.bore)
    if design == "DB":
        return f"{d.codes.get('prefix', '')}{series}{size} {d.codes['contact angle']}"
    prefix = "S" * d.sealed + "V" * d.nitrogen_steel
    name = f"{prefix}{series}{size} {_ANGLES[int(d.contact_angle or 0)]}{design}"
    holes = d.codes.get("oil holes", "L") if d.oil_holes else ""
    rest = ordered + holes if design == "B" else holes + ordered
    rest = "HC" * d.hybrid + d.precision + rest
    return f"{name}{each}{d.codes.get('cage', '')}/{rest}".rstrip("/")


def _too_small_for_holes(d: Code) -> bool:
    return d.oil_holes and d.family.source == _B_DESIGN and d.bore < _SMALLEST_WITH_HOLES


_OPEN, _LOW_FRICTION = {"seal": "", "oil_holes": True}, {"seal": "low-friction"}


class Skf(Maker):
    name, order, brands = "SKF", 1, "SKF(?:.?SNFA)?"
    sister, special = "SNFA", True
    joints = {"contact angle": " ", "precision": "/"}
    series = {
        "718": Series("spindle", "18", "skf-718", "SEA"),
        "719B": Series("spindle", "19", _B_DESIGN, "HB", True, _OPEN),
        "70B": Series("spindle", "10", _B_DESIGN, "HX", True, _OPEN),
        "719D": Series("spindle", "19", "", "SEB"),
        "70D": Series("spindle", "10", "", "EX"),
        "72D": Series("spindle", "02", "", "E200"),
        "719E": Series("spindle", "19", "", "VEB", True),
        "70E": Series("spindle", "10", "", "VEX", True),
        "719DB": Series("spindle", "19", high_speed=True),
        "70DB": Series("spindle", "10", high_speed=True),
        **{name: Series("spindle", size) for name, size in _OLDER.items()},
        **standard.SERIES,
        "BTM": Series("spindle", thrust_only=True),
        "BSA2": Series("screw", "02", SCREW_DRIVES, "BS200", variants=_LOW_FRICTION),
        "BSA3": Series("screw", "03", SCREW_DRIVES, "BS300", variants=_LOW_FRICTION),
        "BSD": Series("screw", "", SCREW_DRIVES, "BS", variants=_LOW_FRICTION),
        "BEAS": Series("double", "", SCREW_DRIVES, "BEAS"),
        "BEAM": Series("double", "", SCREW_DRIVES, "BEAM"),
        "FBSA": Series("cartridge", "", SCREW_DRIVES, "BSDU"),
        "FBSA-A": Series("cartridge", "", SCREW_DRIVES, "BSQU/1"),
    }

    def forms(self) -> tuple[Grammar, ...]:
        others = _former(), _older(), standard.grammar(), _thrust_pair()
        return (*_spindles(), *_screw_drives(), *others)

    def levels(self, d: Code) -> Mapping[str, str]:
        if d.series in (*_OLDER, "BTM") or d.series in standard.SERIES:
            return super().levels(d)
        if d.kind != "spindle":
            return {} if d.kind == "double" else _SCREW_LEVELS
        if d.series.endswith("D"):
            return _D_LEVELS
        return _LEVELS | (_REDUCED if d.lopsided and not d.series.endswith("B") else {})

    def set_code(self, d: Code) -> str | None:
        if d.series == "BTM":
            return super().set_code(d)
        if d.series in standard.SERIES and not standard.has_set_code(d):
            return None
        return d.arrangement.code(self.name) if d.arrangement else None

    def write(self, d: Code) -> str:
        if d.series in standard.SERIES:
            return standard.write(d)
        if d.series == "BTM":
            return _write_thrust_pair(d)
        return super().write(d) if d.series in _OLDER else _write(d)

    def remarks(self, d: Code) -> Iterator[str]:
        if d.series in standard.SERIES:
            yield "This is a standard bearing, not a super-precision one."
        if d.lopsided and d.oil_holes and d.preload is None:
            yield "In this design L means oil holes; it is not the preload class L."

    def sources(self, d: Code) -> Iterable[str]:
        own, sister = d.family.source, d.family.sister
        # A series without data succeeded SNFA's: it is another bearing, with other ratings.
        return filter(None, (own, own and sister and maker("SNFA").series[sister].source))

    def at_sister(self, d: Code) -> Code:
        from handbook_lib.catalogue.makers._sisters import sister

        return sister(d)

    def narrow(self, d: Code, rows: list[Row]) -> list[Row]:
        if d.series in standard.SERIES:
            return standard.narrow(d, rows)
        if _too_small_for_holes(d) and (d.series, d.bore) != _PRINTED_WITH_HOLES:
            raise common.refuse(
                f"{d.text} is not made: oil holes start at a bore of {_SMALLEST_WITH_HOLES} mm."
            )
        if d.kind == "double" and d.sealed:
            return [
                r for r in rows if (r.text("seal"), r.text("precision")) == (d.seal, d.precision)
            ]
        return rows

    def figures(self, d: Code, row: Row) -> Mapping[str, Any]:
        if d.series in standard.SERIES:
            return {"designation": standard.bearing_code(d)}
        # The table's speeds are for open bearings and low-friction seals.
        rubbing = d.kind == "screw" and d.seal == "contact"
        return {"grease_speed": None, "oil_speed": None} if rubbing else {}

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        if listed.series in standard.SERIES:
            yield from standard.notes(listed)
        if listed.series == "BTM":
            yield from common.THRUST_ONLY
            if isinstance(listed.preload, str):
                yield "The book does not have the preload of SKF's classes: give it in N."
        if _too_small_for_holes(listed):
            yield (
                "SKF prints this size with oil holes as an example of its code, but offers them "
                f"only from a bore of {_SMALLEST_WITH_HOLES} mm. Ask whether it is made."
            )


MAKER = Skf()
