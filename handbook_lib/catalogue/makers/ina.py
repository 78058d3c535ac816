"""INA's codes for double direction screw supports, as Schaeffler HR 1 lists them.

The book's figures for them are those that HIWIN prints under the same codes.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.grammar import common
from handbook_lib.catalogue.grammar.code import Code
from handbook_lib.catalogue.grammar.maker import Maker, Series
from handbook_lib.catalogue.grammar.scanner import Grammar, Option, Scan, Slot, Token, means
from handbook_lib.catalogue.tables import Row, cite
from handbook_lib.errors import NoDataError
from handbook_lib.result import Result

_SOURCE = "hiwin"
_SERIES = {
    "ZKLN": "double direction screw-drive bearing, 60°",
    "ZKLF": "double direction screw-drive bearing, 60°, for bolt mounting",
    "ZKLFA": "double direction screw-drive bearing, 60°, with a flattened flange",
}
_SEALS = {"2RS": "contact", "2Z": "shield"}
# HIWIN prints six sizes of rows both ways, as a plain ZKLFA and as a ZKLN with XL.
_PLAIN_OVER_XL = 0.91


def _size(bore: int, outside: int) -> Option:
    meaning = f"{bore} mm bore, {outside} mm outside diameter"
    return means(meaning, bore=float(bore), outside_diameter=float(outside))


@dataclass(frozen=True, eq=False)
class _Sizes(Slot):
    """Bore and outside diameter run together, whether or not the book has the size."""

    def matches(self, scan: Scan, start: int) -> Iterator[Token]:
        for form in (r"(\d\d)([1-9]\d)", r"(\d\d)([1-9]\d\d)", r"(1\d\d)([1-9]\d\d)"):
            if found := re.compile(form, re.ASCII).match(scan.letters, start):
                bore, outside = int(found[1]), int(found[2])
                ends = re.match(r"2RS|2Z|\D|$", scan.letters[found.end() :])
                if ends and bore in common.BORES and bore + 10 < outside <= 5 * bore + 12:
                    yield Token(self, found[0], _size(bore, outside), start, found.end())


def _older(d: Code, row: Row) -> bool:
    """Whether the code lacks the XL that its row has."""
    return "design" not in d.codes and row.text("designation").endswith("-XL")


class Ina(Maker):
    name, order, brands = "INA", 20, "INA"
    series = {name: Series("double", source=_SOURCE) for name in _SERIES}

    def forms(self) -> tuple[Grammar, ...]:
        wider = means("less stringent tolerances", precision="PE")
        pair = means("matched pair of such bearings: four rows", arrangement=None, count=4)
        design = Slot("design", {"XL": means("X-life design, with a higher dynamic rating")})
        slots = (
            Slot("series", {name: means(_SERIES[name], series=name) for name in _SERIES}, True),
            _Sizes("size", lambda: common.listed_sizes(_SOURCE, (*_SERIES,), "{:02d}{}"), True),
            design,
            Slot("seals", common.seals(_SEALS | {"ZZ": "shield"})),
            Slot("precision", {"PE": wider}),
            Slot("matching", {"2AP": pair}),
            design,
        )
        built = {"contact_angle": 60.0, "arrangement": Arrangement(1, 1), "count": 2}
        return (Grammar("INA", slots, built),)

    def write(self, d: Code) -> str:
        seal = next((f".{code}" for code, kind in _SEALS.items() if kind == d.seal), "")
        endings = d.precision, d.codes.get("matching"), d.codes.get("design")
        name = f"{d.series}{d.bore:02.0f}{d.outside_diameter:.0f}{seal}"
        return "-".join(filter(None, (name, *endings)))

    def narrow(self, d: Code, rows: list[Row]) -> list[Row]:
        if "matching" in d.codes:
            one = self.write(replace(d, codes={k: c for k, c in d.codes.items() if c != "2AP"}))
            raise NoDataError(
                f"{cite(_SOURCE)} gives no figures for a matched pair such as {d.text}. "
                f"Type {one} for one of its two bearings."
            )
        return [row for row in rows if d.seal in ("", row.text("seal"))]

    def figures(self, d: Code, row: Row) -> Mapping[str, Any]:
        found: dict[str, Any] = {"designation": self.write(d), "precision": d.precision}
        if _older(d, row):
            listed = row.result("dynamic_rating", "C_XL", "dynamic load rating of the XL design")
            rating = _PLAIN_OVER_XL * listed
            found["dynamic_rating"] = Result(
                rating,
                "N",
                name="dynamic load rating",
                symbol="C",
                formula=f"{_PLAIN_OVER_XL} · C_XL",
                inputs=[listed],
                source=cite(_SOURCE, "ZKLFA against ZKLN with the same rows"),
                notes=[
                    Remark(
                        f"HIWIN lists this size only as {row.text('designation')}. Its bearings "
                        "without XL have 9 % less dynamic rating, and are otherwise alike."
                    )
                ],
                bounds=(0.9 * listed, float(listed)),
            )
        return found

    def data_notes(self, typed: Code, listed: Code) -> Iterator[str]:
        yield "The figures are HIWIN's for this code, not INA's."
        if listed.series == "ZKLFA" and "design" in listed.codes:
            yield Remark(
                "HIWIN lists this bearing only without XL, so its dynamic rating reads low."
            )
        if listed.precision:
            yield "The figures are those of the standard bearing, not of the PE version."


MAKER = Ina()
