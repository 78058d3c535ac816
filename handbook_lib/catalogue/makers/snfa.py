"""SNFA's codes: the General Catalogue's bearing identification, and SKF's tables of them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import codes
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.common import angle, iso_series, of_series
from handbook_lib.catalogue.grammar.maker import Maker, Series
from handbook_lib.catalogue.grammar.scanner import (
    Fields,
    Grammar,
    Option,
    Slot,
    SpecialPreload,
    means,
)
from handbook_lib.catalogue.makers import skf
from handbook_lib.catalogue.tables import Row, cite
from handbook_lib.errors import NoDataError

_SOURCE = "snfa-general"
_UNIVERSAL = {1: "U", 2: "DU", 3: "TU", 4: "4U"}
_LEVELS = {"L": "light", "M": "medium", "F": "heavy"}
_SCREW_LEVELS = {"L": "very light", "M": "light (standard)", "F": "medium"}
_SEALS = {"/C": "contact", "/Z": "shield", "/S": "low-friction"}
_ANGLES = {"1": 15, "3": 25, "2": 18, "0": 12}
_PRECISIONS = {"7": "ABEC 7", "9": "ABEC 9", "5": "ABEC 5", "SQ": "SQ"}
_ISO_CLASS = {"7": 4, "9": 2, "5": 5}
_GROUPS = {"T": 2, "3T": 3, "4T": 4}
_GENERAL = {
    "EX": iso_series("EX", "10"),
    "SEA": iso_series("SEA", "18"),
    "SEB": iso_series("SEB", "19"),
    "E 2": iso_series("E200", "02", "series E 200"),
    "E 200/": means("ISO dimension series 02", series="E200", _stroke=True),
    "VEB": iso_series("VEB", "19", "high-speed design"),
    "VEX": iso_series("VEX", "10", "high-speed design"),
    "ED": iso_series("ED", "10", "separable inner ring"),
}
_SHORTHAND = {
    short: means(
        _GENERAL[name].meaning,
        series=name,
        note=Remark(f"{short} is read as dealers' shorthand for {name}."),
    )
    for short, name in (("VX", "VEX"), ("VB", "VEB"))
}
_B_DESIGN = {
    "HB": iso_series("HB", "19", "high-speed design (SKF 719 B)"),
    "HX": iso_series("HX", "10", "high-speed design (SKF 70 B)"),
}
# SKF's 718 publication names sealed versions of all the other spindle series.
_ALWAYS_OPEN = ("SEA", "ED")


def _precisions(*wanted: str) -> dict[str, Option]:
    return {
        code: means(
            f"{_PRECISIONS[code]} (ISO tolerance class {_ISO_CLASS[code]})"
            if code in _ISO_CLASS
            else "special tolerances",
            precision=_PRECISIONS[code],
        )
        for code in wanted
    }


def _preload(levels: dict[str, str]) -> Slot:
    return SpecialPreload(
        "preload", common.classes(levels), when=common.takes_preload, pattern=r"([0-9]+)(?:DAN)?"
    )


def _sets() -> dict[str, Option]:
    return common.matched(codes("SNFA")) | common.universal(_UNIVERSAL)


def _two_digits(fields: Fields) -> bool:
    return fields["series"] == "E200" and "_stroke" not in fields


def _bearing(series: dict[str, Option], *, whole_code: bool) -> tuple[Slot, ...]:
    """The slots of one spindle bearing. Unless ``whole_code``, it may end after the size."""
    sealed = Slot(
        "seals",
        common.seals({"/S": "non-contact"}),
        when=lambda fields: not whole_code and fields["series"] not in _ALWAYS_OPEN,
    )
    balls = Slot("balls", {"/NS": means(common.CERAMIC, hybrid=True)})
    plain = means("oil holes through the outer ring", oil_holes=True)
    grooved = means("oil holes and O-rings in the outer ring", oil_holes=True)
    holes = (
        Slot("oil holes", {"/H1": plain}, when=lambda fields: fields["series"] not in _B_DESIGN),
        Slot("oil holes", {"/GH": grooved}, when=of_series(*_B_DESIGN)),
    )
    cages = {
        material + guide: means(f"{name} cage, guided by the {ring} ring", _cage=True)
        for material, name in (("C", "phenolic resin"), ("P", "polyamide"), ("L", "brass"))
        for guide, ring in (("E", "outer"), ("I", "inner"))
    }
    angles = {code: angle(degrees) for code, degrees in _ANGLES.items()}
    small = common.plain_sizes((bore for bore in common.BORES if bore < 100), digits=2)
    sizes = common.plain_sizes(common.BORES)
    return (
        Slot("series", series, required=True),
        Slot("size", small, True, _two_digits, whole=True),
        Slot("size", sizes, True, lambda fields: not _two_digits(fields), whole=True),
        sealed,
        *holes,
        balls,
        sealed,
        *holes,
        Slot("precision", _precisions(*_PRECISIONS)),
        Slot("cage", cages, True, None if whole_code else lambda fields: "precision" in fields),
        *(() if whole_code else (Slot("cage", cages),)),
        Slot("contact angle", angles, True, lambda fields: "_cage" in fields),
    )


def _spindles() -> tuple[Grammar, ...]:
    plain = (
        *_bearing(_GENERAL | _SHORTHAND | _B_DESIGN, whole_code=False),
        Slot("arrangement", _sets, when=lambda fields: "contact_angle" in fields),
        _preload(_LEVELS),
    )
    # One mixed set is printed, "... T / ... DL". The others follow from reading TD, TF, TDT and
    # 3TD in the same way: the first group, the way they face, the second group.
    groups = {code: means(f"{size} in tandem", _group=size) for code, size in _GROUPS.items()}
    joints = {
        code + tandem: means(
            f"{'2 in tandem' if tandem else 'one bearing'}, {facing} with the first group",
            _group=len(tandem) + 1,
            _face_to_face=code == "F",
        )
        for code, facing in (("D", "back-to-back"), ("F", "face-to-face"))
        for tandem in ("", "T")
    }
    bearing = _bearing(_GENERAL, whole_code=True)
    mixed = (
        *bearing,
        Slot("group", groups),
        *(replace(slot, second=True) for slot in bearing),
        Slot("group", joints, required=True, second=True),
        replace(_preload(_LEVELS), when=None),
    )
    return Grammar("SNFA", plain), Grammar("SNFA", mixed)


def _double_sizes() -> dict[str, Option]:
    sizes = common.listed_sizes(skf.SCREW_DRIVES, ("BEAS", "BEAM"), "{}/{}")
    meaning, fields = sizes["15/45"]
    return sizes | {
        "125/45": means(meaning, **fields, note=Remark("125/45 is a misprint of 15/45."))
    }


def _screw_drives() -> tuple[Grammar, ...]:
    special = means("screw-drive bearing in a size outside ISO 15", series="BS")
    names = {
        "BS 2": means("screw-drive bearing, ISO dimension series 02", series="BS200"),
        "BS 3": means("screw-drive bearing, ISO dimension series 03", series="BS300"),
        "BS": special,
        "BSD": special,  # misprinted so for BS 45/100
    }
    bores = common.plain_sizes(bore for bore in common.BORES if 10 <= bore < 100)
    seal = Slot("seals", common.seals(_SEALS))
    cage = Slot("cage", {"P": means("polyamide 66 cage")})
    single = (
        Slot("series", names, required=True),
        Slot("size", bores, True, of_series("BS200", "BS300"), whole=True),
        Slot(
            "size",
            lambda: common.listed_sizes(skf.SCREW_DRIVES, ("BSD",), "{}/{}"),
            True,
            of_series("BS"),
        ),
        seal,
        Slot("precision", _precisions("7")),
        cage,
        Slot("contact angle", {"62": angle(62)}),
        Slot("arrangement", _sets),
        _preload(_SCREW_LEVELS),
    )
    double = (
        Slot("series", skf.DOUBLE_DIRECTION, required=True),
        Slot("size", _double_sizes, required=True),
        seal,
        Slot("precision", _precisions("7", "SQ")),
        cage,
        Slot("contact angle", {"60": angle(60)}),
    )
    units = {
        "BSDU 2": means("flanged cartridge unit of two BS 2 bearings, 62°", series="BSDU"),
        "BSQU 2": means("flanged cartridge unit of four BS 2 bearings, 62°", series="BSQU"),
    }
    flange = {"/1": means("flange in the other position", series="BSQU/1")}

    def sets(count: int) -> dict[str, Option]:
        return common.matched({c: s for c, s in codes("SNFA").items() if len(s) == count})

    cartridge = (
        Slot("series", units, required=True),
        Slot("size", bores, required=True, whole=True),
        Slot("flange", flange, when=of_series("BSQU")),
        Slot("arrangement", lambda: sets(2), when=of_series("BSDU")),
        Slot("arrangement", lambda: sets(4), when=of_series("BSQU", "BSQU/1")),
        _preload(_SCREW_LEVELS),
    )
    standard = {"precision": "ABEC 7"}
    return (
        Grammar("SNFA", single, standard | {"contact_angle": 62.0, "universal": True}),
        Grammar("SNFA", double, standard | skf.DOUBLE),
        Grammar("SNFA", cartridge, standard | skf.CARTRIDGE | {"preload": "M"}),
    )


def _write(d: Code) -> str:
    """The code as SNFA prints it."""
    preload = d.preload or ""
    if isinstance(preload, float):
        preload = f" {common.in_dan(preload)}" + ("" if d.kind == "cartridge" else "daN")
    layout = d.arrangement
    if d.opposing is not None and layout is not None:
        first = next((f" {code}" for code, size in _GROUPS.items() if size == layout.first), "")
        joint = "DF"[layout.face_to_face] + "T" * (layout.second - 1)
        return f"{_bearing_code(d)}{first} / {_bearing_code(d.opposing)} {joint}{preload}"
    group = _UNIVERSAL[d.supplied] if d.universal else (layout and layout.code("SNFA")) or ""
    if d.kind == "double" or not group:
        return _bearing_code(d)
    if d.kind == "cartridge" and preload == "M":
        preload = ""
    # Without the space, a tandem with heavy preload would read as the triple TF.
    space = " " if group in _GROUPS and preload == "F" else ""
    gap = "" if d.kind == "screw" and group == "U" else " "
    return f"{_bearing_code(d)}{gap}{group}{space}{preload}"


def _bearing_code(d: Code) -> str:
    precision = next((code for code, name in _PRECISIONS.items() if name == d.precision), "")
    if d.kind == "cartridge":
        return f"{d.series[:4]} 2{d.bore:g}{d.series[4:]}"
    if d.kind != "spindle":
        seal = next((code for code, kind in _SEALS.items() if kind == d.seal), "")
        name = f"{d.series} {d.bore:g}/{d.outside_diameter:g}" if d.outside_diameter else ""
        name = name or f"BS {d.series[2]}{d.bore:g}"
        return f"{name}{seal} {precision}P{d.contact_angle:g}"
    name = f"{d.series} {d.bore:g}"
    if d.series == "E200":
        name = f"E 2{d.bore:02.0f}" if d.bore < 100 else f"E 200/{d.bore:g}"
    holes = "/GH" if d.series in _B_DESIGN else "/H1"
    variant = "/S" * d.sealed + holes * d.oil_holes + "/NS" * d.hybrid
    digit = next((code for code, degrees in _ANGLES.items() if degrees == d.contact_angle), "")
    rest = precision + d.codes.get("cage", "CE") + digit if digit else ""
    return " ".join(filter(None, (name, variant, rest)))


_CERAMIC = {"hybrid": True}
_HOLED = _CERAMIC | {"oil_holes": True}


class Snfa(Maker):
    name, order, brands = "SNFA", 2, "SNFA"
    sister, special = "SKF", True
    series = {
        "SEA": Series("spindle", "18", _SOURCE, "718", False, _HOLED),
        "SEB": Series("spindle", "19", _SOURCE, "719D", False, _HOLED),
        "EX": Series("spindle", "10", _SOURCE, "70D", False, _HOLED),
        "E200": Series("spindle", "02", _SOURCE, "72D", False, _HOLED),
        "VEB": Series("spindle", "19", _SOURCE, "719E", True, _HOLED),
        "VEX": Series("spindle", "10", _SOURCE, "70E", True, _HOLED),
        "ED": Series("spindle", "10", _SOURCE, "", True, _HOLED),
        "HB": Series("spindle", "19", "", "719B", True),
        "HX": Series("spindle", "10", "", "70B", True),
        "BS200": Series("screw", "02", _SOURCE, "BSA2"),
        "BS300": Series("screw", "03", "", "BSA3"),
        "BS": Series("screw", "", _SOURCE, "BSD"),
        "BEAS": Series("double", "", "", "BEAS"),
        "BEAM": Series("double", "", "", "BEAM"),
        "BSDU": Series("cartridge", "", _SOURCE, "FBSA"),
        "BSQU": Series("cartridge", "", _SOURCE, "FBSA"),
        "BSQU/1": Series("cartridge", "", _SOURCE, "FBSA-A"),
    }

    def forms(self) -> tuple[Grammar, ...]:
        return (*_spindles(), *_screw_drives())

    def levels(self, d: Code) -> Mapping[str, str]:
        return {} if d.kind == "double" else _LEVELS if d.kind == "spindle" else _SCREW_LEVELS

    def set_code(self, d: Code) -> str | None:
        return d.arrangement.code(self.name) if d.arrangement else None

    def write(self, d: Code) -> str:
        return _write(d)

    def sources(self, d: Code) -> Iterable[str]:
        sister = d.family.sister
        return filter(None, (d.family.source, sister and skf.MAKER.series[sister].source))

    def at_sister(self, d: Code) -> Code:
        return skf.MAKER.at_sister(d)

    def narrow(self, d: Code, rows: list[Row]) -> list[Row]:
        if d.precision == "SQ":
            raise NoDataError(
                f"SQ in {d.text} stands for tolerances agreed with the customer, which the book "
                "does not have. Write 7 in its place for the figures of ABEC 7."
            )
        if d.kind == "spindle" and d.sealed:
            raise NoDataError(
                f"{cite(_SOURCE)} lists no sealed bearings, so it has no figures for {d.text}. "
                f"The open bearing is {_bearing_code(replace(d, seal=''))}."
            )
        return rows

    def figures(self, d: Code, row: Row) -> Mapping[str, Any]:
        return {"designation": _bearing_code(d)} if _other_cage(d) else {}

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        if typed.maker == self.name and not typed.precision:
            yield Remark(f"The code gives no precision; {listed.precision} is assumed.")
        if _other_cage(listed):
            yield "The catalogue's speeds are for the standard phenolic cage (CE)."

    def differences(self, asked: Code, offered: Code) -> Iterator[tuple[float, str]]:
        if offered.series == "ED":
            yield 2, "separable inner ring"


def _other_cage(d: Code) -> bool:
    return d.kind == "spindle" and d.codes.get("cage", "CE") != "CE"


MAKER = Snfa()
