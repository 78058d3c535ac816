"""FAG's codes: spindle bearings and the standard 40° ones as in HR 1, and screw-drive bearings."""

from collections.abc import Iterator, Mapping
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.common import angle, iso_series, of_series
from handbook_lib.catalogue.grammar.maker import Maker, Series
from handbook_lib.catalogue.grammar.scanner import Grammar, Option, Slot, means
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import NoDataError

_SOURCE = "fag-spindle"
_ISO = {"70": "10", "719": "19", "72": "02", "718": "18"}
_STANDARD_ISO = {"70": "10", "72": "02", "73": "03"}
_FAST = ("70", "719")
_VARIANTS = {"seal": "non-contact"}
_MATERIALS: tuple[tuple[str, dict[str, bool]], ...] = (
    ("steel balls", {}),
    ("ceramic balls", {"hybrid": True}),
    ("ceramic balls, nitrogen steel (Cronidur 30) rings", {"hybrid": True, "nitrogen_steel": True}),
)
_POLYAMIDE = means("glass-filled polyamide cage")
_BRASS = means("solid brass cage")
_X_LIFE = Slot("quality", {"XL": means("X-life, FAG's premium grade")})
_JOINED = ("design", "series", "size", "oil holes", "preload")


def _designs(prefixes: tuple[str, str, str], words: str, **fields: str) -> dict[str, Option]:
    """A design's prefixes for steel, for ceramic balls, and for nitrogen steel as well."""
    return {
        code: means(f"{words}; {material}", **flags, **fields)
        for code, (material, flags) in zip(prefixes, _MATERIALS, strict=True)
    }


def _classes(*numbers: int) -> dict[str, Option]:
    return {f"P{n}": means(f"ISO tolerance class {n}", precision=f"P{n}") for n in numbers}


def _matched(most: int = 4) -> dict[str, Option]:
    sets = {row.text("code"): row.text("arrangement") for row in table(_SOURCE, "arrangements")}
    return common.matched({code: drawn for code, drawn in sets.items() if len(drawn) <= most})


def _spindle(family: str, designs: dict[str, Option], series: tuple[str, ...]) -> Grammar:
    angles = {"C": angle(15), "E": angle(25), "D": angle(20)}
    if family != "RS":
        angles["C/E"] = means("15° or 25°: the code leaves the angle open", contact_angle=None)
    fabric = means("laminated fabric or plastic cage, guided by the outer ring")
    doubt = Remark("TRA is not in the FAG keys that the book has. It may be TPA, mistyped.")
    cages = {"T": fabric, "TPA": means(common.PHENOLIC), "TA": means(common.PHENOLIC)}
    cages |= {"TRA": means("a cage, probably of phenolic resin", note=doubt), "MP": _BRASS}
    p4s = means("dimensions to ISO class 4, running accuracy to class 2", precision="P4S")
    slots = (
        Slot("design", designs, required=True),
        Slot("series", {name: iso_series(family + name, _ISO[name]) for name in series}, True),
        common.coded_size(6),
        Slot("contact angle", angles, required=True),
        Slot(
            "oil holes", {"DLR": means("oil holes and O-rings in the outer ring", oil_holes=True)}
        ),
        Slot("seals", common.seals({"2RSD": "non-contact"})),
        Slot("cage", cages),
        Slot("precision", {"P4S": p4s} | _classes(4, 2, 5)),
        Slot("sorting", {"K5": means("bore and outside diameter in a narrower tolerance")}),
        Slot(
            "arrangement",
            lambda: common.universal({1: "U", 2: "DU", 3: "TU", 4: "QU"}) | _matched(),
        ),
        Slot(
            "preload",
            common.classes({"L": "light", "M": "medium", "H": "heavy"}),
            when=common.takes_preload,
        ),
        _X_LIFE,
    )
    return Grammar("FAG", slots)


def _standard() -> Grammar:
    """7204-B-XL-TVP-UO. Without XL or a cage the code is every maker's, and is not read here."""
    grade = "standard bearing, not super-precision"
    names = {name: iso_series(name + "B", size, grade) for name, size in _STANDARD_ISO.items()}
    cages = {"TVP": _POLYAMIDE, "TVH": _POLYAMIDE, "JP": means("sheet steel cage"), "MP": _BRASS}
    pairs = {
        code: means(f"universal bearing; a pair has {state}", universal=True)
        for code, state in (("UA", "a small axial clearance"), ("UO", "no clearance"))
    }
    light = "universal bearing; a pair has a light preload"
    pairs["UL"] = means(light, universal=True, preload="L", level="light")
    slots = (
        Slot("series", names, required=True),
        common.coded_size(),
        Slot("contact angle", {"B": angle(40)}, required=True),
        Slot("quality", {"XL": means("X-life, FAG's premium grade", _own=True)}),
        Slot("seals", common.seals({"2RS": "contact"})),
        Slot("cage", cages, True, lambda fields: "_own" not in fields),
        Slot("cage", cages),
        Slot("precision", _classes(5, 6)),
        Slot("arrangement", pairs),
        Slot("arrangement", lambda: _matched(2)),
    )
    return Grammar("FAG", slots)


def _bsb_sizes() -> dict[str, Option]:
    """Bore and outside diameter, each in three digits or, on later bearings, as they are."""
    return {
        form.format(bore, outside): means(
            f"{bore} mm bore, {outside} mm outside diameter",
            bore=float(bore),
            outside_diameter=float(outside),
        )
        for form in ("{:03d}{:03d}", "{}{}")
        for bore in common.BORES
        for outside in (47, 62, 72, 75, 90, 100, 110, 120, 150)
        if bore >= 15 and 25 <= outside - bore <= 65
    }


def _screw_drives() -> Grammar:
    words = "screw-drive bearing, 60°"
    names = {name: iso_series(name, name[2:], words) for name in ("7602", "7603")}
    names["BSB"] = means(f"{words}, in a size outside ISO 15", series="BSB")
    bores = common.plain_sizes((bore for bore in common.BORES if 12 <= bore <= 130), digits=3)
    slots = (
        Slot("series", names, required=True),
        Slot("size", bores, True, of_series("7602", "7603"), whole=True),
        Slot("size", _bsb_sizes, True, of_series("BSB")),
        Slot("seals", common.seals({"2RS": "contact", "2Z": "shield"})),
        Slot("cage", {"TVP": _POLYAMIDE, "T": _POLYAMIDE}),
        Slot("matching", common.universal({1: "SU"})),
        _X_LIFE,
    )
    return Grammar("FAG", slots, {"contact_angle": 60.0, "universal": True})


def _made_sealed(d: Code) -> bool:
    rows = table(_SOURCE, "products").where(series=d.series, bore=d.bore)
    return any(row.get("sealed_version") for row in rows)


class Fag(Maker):
    name, order, brands = "FAG", 10, "(?:SCHAEFFLER.?)?FAG|SCHAEFFLER"
    series = {
        **{f"B{n}": Series("spindle", iso, _SOURCE, variants=_VARIANTS) for n, iso in _ISO.items()},
        **{f"HS{n}": Series("spindle", _ISO[n], _SOURCE, "", True, _VARIANTS) for n in _FAST},
        **{f"RS{n}": Series("spindle", _ISO[n], high_speed=True) for n in _FAST},
        **{f"{n}B": Series("spindle", iso) for n, iso in _STANDARD_ISO.items()},
        **{name: Series("screw", name[2:]) for name in ("7602", "7603")},
        "BSB": Series("screw"),
    }

    def forms(self) -> tuple[Grammar, ...]:
        small = "high-speed design with small balls"
        fast = _designs(("HS", "HC", "XC"), small)
        fast |= _designs(("HSS", "HCS", "XCS"), f"{small}, sealed", seal="non-contact")
        large = _designs(("B", "HCB", "XCB"), "standard design with large balls")
        return (
            _spindle("B", large, tuple(_ISO)),
            _spindle("HS", fast, _FAST),
            _spindle("RS", _designs(("RS", "HCRS", "XCRS"), "robust high-speed design"), _FAST),
            _standard(),
            _screw_drives(),
        )

    def write(self, d: Code) -> str:
        parts = d.elements()
        if d.bore < 10 and len(parts["series"]) == 3:
            parts["size"] = "/" + parts["size"]
        return "".join(code if name in _JOINED else f"-{code}" for name, code in parts.items())

    def narrow(self, d: Code, rows: list[Row]) -> list[Row]:
        # A reader's own code is believed, but the book itself offers only what is listed.
        typed = "seals" in d.codes or d.codes["design"].endswith("S")
        if d.sealed and not (typed or _made_sealed(d)):
            raise NoDataError(f"FAG's tables do not list {d.text} with seals.")
        return rows

    def figures(self, d: Code, row: Row) -> Mapping[str, Any]:
        return {"mass": None} if d.codes.get("cage") == "MP" else {}

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        cage, precision = ("TPA", "P4") if listed.series == "B718" else ("T", "P4S")
        if not typed.precision:
            yield Remark(f"The code gives no precision; {precision} is assumed.")
        if listed.codes.get("cage", cage) != cage or listed.precision not in (precision, "P2"):
            yield (
                f"The figures are those of the {cage}-{precision} bearing of about 2006. One with "
                "another cage or class may be of an older design, with other balls and a lower "
                "speed."
            )
        if listed.sealed and not _made_sealed(listed):
            yield Remark("FAG's tables list this size only without seals; its figures are used.")
        if listed.hybrid:
            yield Remark(
                "FAG's C for X-life ultra holds its allowance for the nitrogen steel: it is 2.2 "
                "times that of the plain hybrid."
                if listed.nitrogen_steel
                else "FAG rates a hybrid at 0.7 of the steel bearing, where SKF leaves C unchanged."
                " Its calculated life is shorter for that reason alone."
            )


MAKER = Fag()
