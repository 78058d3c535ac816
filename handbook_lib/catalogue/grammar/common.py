"""Elements that several makers' codes share."""

from collections.abc import Callable, Iterable, Mapping

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.grammar.scanner import Fields, Option, Slot, means
from handbook_lib.catalogue.tables import table
from handbook_lib.errors import InputError

CERAMIC = "hybrid: silicon nitride balls"
_NO_RADIAL_LOAD = (
    "This bearing takes thrust only: its outer ring is undersized, and a roller bearing beside it "
    "carries the radial load."
)
_RATED_AXIALLY = Remark(
    "The maker rates it axially; C and C0 are the radial ratings that give the same life and "
    "safety."
)
THRUST_ONLY = _NO_RADIAL_LOAD, _RATED_AXIALLY
PHENOLIC = "phenolic resin cage, guided by the outer ring"
SEALS = {
    "non-contact": "non-contact seal on each side, greased for life",
    "low-friction": "low-friction seal on each side, greased for life",
    "contact": "contact seal on each side, greased for life",
    "shield": "steel shield on each side, greased for life",
}
# The bores of ISO 15 in which these bearings are made, in mm.
BORES = (6, 7, 8, 9, 10, 12, 15, 17, *range(20, 111, 5), *range(120, 201, 10), *range(220, 361, 20))
_NUMBERS = {2: "two", 3: "three", 4: "four", 5: "five"}


def refuse(message: str) -> InputError:
    """The error for a code that cannot be right."""
    return InputError(message, argument="text")


def bore_code(bore: float) -> str:
    """The size as ISO codes write it: 00 to 03, then a fifth of the bore."""
    if bore < 10:
        return f"{bore:g}"
    return {10: "00", 12: "01", 15: "02", 17: "03"}.get(int(bore), f"{int(bore) // 5:02d}")


def coded_size(smallest: int = 10) -> Slot:
    """The slot of an ISO bore code."""
    options = {
        bore_code(bore): means(
            f"{bore} mm bore" + (f" ({bore // 5} × 5)" if bore >= 20 else ""), bore=float(bore)
        )
        for bore in BORES
        if bore >= smallest
    }
    return Slot("size", options, required=True, whole=True)


def plain_sizes(bores: Iterable[int], digits: int = 1) -> dict[str, Option]:
    """Sizes written as the bore in mm."""
    return {f"{bore:0{digits}d}": means(f"{bore} mm bore", bore=float(bore)) for bore in bores}


def listed_sizes(source: str, series: tuple[str, ...], form: str) -> dict[str, Option]:
    """A publication's sizes of series that are written as bore and outside diameter."""
    sizes = {
        (int(row.number("bore")), int(row.number("outside_diameter")))
        for row in table(source, "products")
        if row.text("series") in series
    }
    return {
        form.format(bore, outside): means(
            f"{bore} mm bore, {outside} mm outside diameter",
            bore=float(bore),
            outside_diameter=float(outside),
        )
        for bore, outside in sorted(sizes)
    }


def angle(degrees: float, more: str = "", **fields: object) -> Option:
    """A contact angle."""
    meaning = ", ".join(filter(None, (f"{degrees:g}° contact angle", more)))
    return means(meaning, contact_angle=float(degrees), **fields)


def seals(codes: Mapping[str, str]) -> dict[str, Option]:
    """Seals, from each code and its kind."""
    return {code: means(SEALS[kind], seal=kind) for code, kind in codes.items()}


def iso_series(name: str, dimension_series: str, more: str = "") -> Option:
    """A series of spindle bearings."""
    meaning = ", ".join(filter(None, (f"ISO dimension series {dimension_series}", more)))
    return means(meaning, series=name)


def matched(codes: Mapping[str, str]) -> dict[str, Option]:
    """Matched sets, from each code and its symbols."""
    layouts = {code: Arrangement.of(symbols) for code, symbols in codes.items()}
    return {
        code: means(
            f"matched set: {layout.name}, {layout}",
            arrangement=layout,
            count=layout.count,
            universal=False,
        )
        for code, layout in layouts.items()
    }


def universal(codes: Mapping[int, str]) -> dict[str, Option]:
    """Universal bearings, from each number of bearings and its code."""
    return {
        code: means("one universal bearing, to be mounted in any arrangement", universal=True)
        if count == 1
        else means(
            f"set of {_NUMBERS[count]} universal bearings, to be mounted in any arrangement",
            universal=True,
            arrangement=None,
            count=count,
            supplied=count,
        )
        for count, code in codes.items()
    }


def classes(levels: Mapping[str, str]) -> dict[str, Option]:
    """Preload classes, from each letter and its level."""
    return {
        code: means(f"{level} preload", preload=code, level=level) for code, level in levels.items()
    }


def is_set(fields: Fields) -> bool:
    """Whether the code so far is one of several bearings."""
    return bool(fields.get("count", 1) != 1)


def takes_preload(fields: Fields) -> bool:
    """Whether the code so far is one of a set or of a universal bearing."""
    return is_set(fields) or bool(fields.get("universal"))


def of_series(*names: str) -> Callable[[Fields], bool]:
    """A condition that the series is one of these."""
    return lambda fields: fields.get("series") in names


def in_dan(newtons: float) -> str:
    """A preload as codes write it."""
    return f"{newtons / 10:g}"
