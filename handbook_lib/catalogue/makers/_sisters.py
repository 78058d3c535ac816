"""One bearing in the codes of SKF and of SNFA, whose ranges SKF took over."""

from dataclasses import replace

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.maker import maker as named
from handbook_lib.catalogue.tables import table
from handbook_lib.errors import NoDataError

# SKF's class and SNFA's.
_SPINDLE_CLASSES = (("A", "L"), ("B", "M"), ("C", "F"))
_SCREW_CLASSES = (("A", "M"), ("B", "F"))
_PRECISIONS = {
    "718": (("P4", "ABEC 7"), ("P2", "ABEC 9")),
    "spindle": (("P4A", "ABEC 7"), ("PA9A", "ABEC 9"), ("P4", "ABEC 7"), ("P2", "ABEC 9")),
    "other": (("", "ABEC 7"), ("PE", "SQ")),
}
# The 718 publication pairs these sets with SNFA codes whose preload is not that of its table 3:
# bore, contact angle and arrangement, then the printed preload and the table's, in N.
_EXAMPLES = {(50, 15, "<<>"): 144.0, (15, 25, "<<<>"): 272.0}


def _across(pairs: tuple[tuple[str, str], ...], value: str, maker: str) -> str | None:
    here = 0 if maker == "SKF" else 1
    return next((pair[1 - here] for pair in pairs if pair[here] == value), None)


def sister(d: Code) -> Code:
    """The Code at the other brand, without its text, or a NoDataError."""
    maker = d.rules.sister
    series = "BSQU" if d.series == "FBSA" and d.count == 4 else d.family.sister
    ours = d.series if d.maker == "SKF" else series
    lacking = _lacking(d, ours) if series else f"series {d.series}"
    precisions = _PRECISIONS.get(ours) or _PRECISIONS.get(d.kind, _PRECISIONS["other"])
    precision = _across(precisions, d.precision, d.maker)
    if precision is None and d.precision:
        lacking = lacking or f"precision {d.precision} in this series"
    if lacking:
        raise NoDataError(f"{d.text} has no {maker} form that the book knows, for its {lacking}.")
    notes: list[str] = []
    at_skf = named("SKF").series[ours]
    if not at_skf.source:
        notes.append(
            f"SKF's {ours[:-1]} {ours[-1]} succeeded SNFA's {at_skf.sister}. "
            "The size is the same; ratings and preloads may not be."
        )
    preload = _preload(d, ours, notes) if isinstance(d.preload, str) else d.preload
    if ours == "718" and d.preload == _EXAMPLES.get(_case(d), 0):
        notes.append(_example_note(d))
    return replace(
        d,
        maker=maker,
        series=series,
        precision=precision or "",
        preload=preload,
        notes=(*d.notes, *notes),
        supplied=d.supplied if d.kind == "spindle" else 1,
        codes={"oil holes": "H1"} if d.oil_holes and ours[-1] in "DE" else {},
    )


def _lacking(d: Code, skf_series: str) -> str:
    """What the other brand's code cannot say about this bearing."""
    successor = skf_series[-1] in "DE" and d.kind == "spindle"
    angles = (15, 18, 25) if skf_series[-1] in "BE" else (15, 25)
    grooved = d.codes.get("oil holes", "").startswith("L")
    faults = {
        "two different bearings": d.opposing is not None,
        "missing or unusual contact angle": d.kind == "spindle" and d.contact_angle not in angles,
        "cage": d.kind == "spindle" and d.codes.get("cage", "CE") != "CE",
        "oil holes": d.oil_holes and (skf_series == "718" or (successor and grooved)),
        "seals": d.sealed and successor,
        "ring steel": d.nitrogen_steel,
        "size": d.kind == "spindle" and d.bore < 10 and not successor,
        "number of bearings": d.kind == "cartridge"
        and d.count not in ((4,) if skf_series == "FBSA-A" else (2, 4)),
    }
    return next((name for name, found in faults.items() if found), "")


def _preload(d: Code, skf_series: str, notes: list[str]) -> str | float | None:
    letter = str(d.preload)
    if d.kind == "spindle" and skf_series.endswith("D"):
        notes.append(
            f"The preload classes do not correspond, so class {letter} is left out "
            "of the other brand's code."
        )
        return None
    if d.kind == "spindle" and d.lopsided:
        if skf_series.endswith("B"):
            notes.append(
                Remark(
                    "SKF's ordering example takes TDL for TBTA, which has 1.35 times a pair's "
                    "preload; its code table gives SNFA's asymmetrical sets in daN only."
                )
            )
        elif letter in "LMF":
            return letter
        elif skf_series == "718":
            newtons = _set_preload(d, letter)
            notes.append(
                Remark(
                    f"SNFA has no letter for class {letter} in this set: {newtons:g} N is the "
                    "preload of a pair (table 3) times the set factor."
                )
            )
            if letter == "A" and _case(d) in _EXAMPLES:
                notes.append(_example_note(d))
            return newtons
        else:
            raise NoDataError(
                f"SNFA writes the preload of {d.text} in daN, and the book does not have it."
            )
    found = _across(_SPINDLE_CLASSES if d.kind == "spindle" else _SCREW_CLASSES, letter, d.maker)
    if found is None:
        raise NoDataError(
            f"Class {letter} of {d.text} has no SKF equivalent and no published value. "
            "Give the preload in N.",
            argument="preload",
        )
    return found


def _case(d: Code) -> tuple[int, int, str]:
    return int(d.bore), int(d.contact_angle or 0), str(d.arrangement)


def _set_preload(d: Code, letter: str) -> float:
    """The preload of an asymmetrical 718 set in class A, B or C, to the nearest newton."""
    bore, degrees, symbols = _case(d)
    pair = table("skf-718", "preload").one(bore=bore, contact_angle=degrees, preload_class=letter)
    factor = table("skf-718", "set_factors").one(
        quantity="preload", first=len(symbols) - 1, second=1, preload_class=letter
    )
    return float(round(pair.number("preload") * factor.number("factor")))


def _example_note(d: Code) -> str:
    return (
        f"SKF's example prints {_EXAMPLES[_case(d)] / 10:g} daN beside class A of this set, but "
        f"its table 3 gives {_set_preload(d, 'A') / 10:g} daN. Ask the maker which was supplied."
    )
