"""What to order in place of a bearing set, and how it differs in figures."""

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from typing import Any

from handbook_lib._base.frames import Cells, Tabular
from handbook_lib._base.text import figure
from handbook_lib.catalogue import stand_ins
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, class_rows
from handbook_lib.catalogue.designations import by_size
from handbook_lib.catalogue.designations.listing import envelope, row_in_words
from handbook_lib.catalogue.designations.reading import normalised, read
from handbook_lib.catalogue.designations.writing import in_letters, single, written
from handbook_lib.catalogue.grammar.code import SINGLE, UNITS, Code, html_table, titled
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.products import cells_of, from_row
from handbook_lib.catalogue.rollers.bearing import START
from handbook_lib.catalogue.rollers.listing import roller_of
from handbook_lib.catalogue.stand_ins import Difference, StandIn
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.methods import preload as preloads
from handbook_lib.methods import rollers, speeds, stiffness
from handbook_lib.result import Result

__all__ = ["Equivalent", "Equivalents", "equivalents"]

_CAUTION = (
    "Abutments and spacer widths differ between series. Replace a whole set, never one bearing "
    "of it."
)
_PAIR = Arrangement(1, 1)


@dataclass(frozen=True, kw_only=True, repr=False)
class Equivalent(Bearing):
    """A Bearing offered in place of another. ``differences`` says how it departs from that one.

    ``order`` is the code of the whole set to order, and ``preload`` that set's preload in N. For a
    single universal bearing it is the preload of two of them.
    """

    differences: tuple[str, ...] = ()
    order: str = ""
    preload: Result | None = None


class Equivalents(list[Equivalent], Tabular):
    """Stand-ins, best first, that a notebook shows as a table. ``remark`` goes with them."""

    def __init__(
        self,
        iterable: Iterable[Equivalent] = (),
        /,
        *,
        title: str = "Equivalents",
        remark: str = _CAUTION,
    ) -> None:
        super().__init__(iterable)
        self._title, self.remark = title, remark

    def _rows(self) -> Iterator[Cells]:
        for b in self:
            offer = {"Order": b.order, "Preload, N": b.preload}
            yield [*offer.items(), ("Differences", "; ".join(b.differences)), *cells_of(b)]

    def _headings(self) -> Iterable[str]:
        return ["Order", "Preload, N", "Differences", *dict(cells_of(None))]

    def _repr_html_(self) -> str:
        rows = [
            (
                b.order,
                b.maker,
                str(b.preload or "–"),
                "; ".join(b.differences) or "none in the code",
            )
            for b in self
        ]
        headings = ("Order", "Maker", "Preload", "Differences")
        return html_table(self._title, headings, rows, (self.remark,))


def equivalents(text: str) -> Equivalents | Any:
    """What the book has with the size, contact angle and ball material of a code, best first.

    The code may be any that ``decode`` reads. Each is a single Bearing whose ``order`` is the
    whole set, in the same arrangement and the class that is nearest in N, and whose
    ``differences`` are stated; an angle up to 2° away (17° for 15°) is such a difference, and a
    larger one is left out. A size such as ``35x62x14`` gives every bearing of that size. The list
    is empty where nothing fits. A roller bearing's code gives the roller bearings of its size.

    >>> [b.order for b in equivalents("7014 CV DB J74") if b.maker == "SNFA"][0]
    'EX 70 7CE1 DDL'
    """
    if START.match(normalised(text)):
        return rollers.replacements(roller_of(normalised(text), estimate=True))
    try:
        d, extras = read(text)
    except InputError:
        if size := by_size.size_in(normalised(text)):
            return _of_size(size)
        raise
    if d.opposing is not None:
        raise InputError(
            f"{d.text} has two different bearings. Ask for {single(d).text} and "
            f"{d.opposing.text} in turn.",
            argument="text",
        )
    if d.contact_angle is None and d.kind not in UNITS:
        lookup(text)  # asks for the angle
    own, wanted = stand_ins.listed(d, extras.source), _as_mounted(text)
    ranked = [_replacement(d, wanted, offer) for offer in stand_ins.stand_ins(d, own)]
    offers = [offer for _, offer in sorted(ranked, key=lambda pair: pair[0])]
    sides = " × ".join(f"{side:g}" for side in (d.bore, *(envelope(d) or ())))
    title = f"In place of {titled(d)}, {sides} mm" + (
        f", {d.contact_angle:g}°" if d.contact_angle else ""
    )
    return Equivalents(
        offers, title=title, remark=_remark(wanted) if offers else stand_ins.why_none(d, own)
    )


def _offered(bearing: Bearing, **more: Any) -> Equivalent:
    return Equivalent(
        **{field.name: getattr(bearing, field.name) for field in fields(bearing)}, **more
    )


def _of_size(size: by_size.Size) -> Equivalents:
    offers = [
        _offered(from_row(row), order=row.text("designation"), differences=(row_in_words(row),))
        for row in by_size.rows_of_size(size)
    ]
    remark = "These differ in contact angle and design, and do not replace one another."
    title = f"Bearings of {by_size.in_words(size)}"
    return Equivalents(offers, title=title, remark=remark if offers else by_size.none_of_size(size))


def _as_mounted(text: str) -> BearingSet | None:
    """The set to be replaced, estimated if need be. One universal bearing is taken as a pair."""
    try:
        s = lookup(text, estimate=True)
    except (InputError, NoDataError):
        return None
    return _as_pair(s) if s.count == 1 and s.universal else s


def _as_pair(s: BearingSet) -> BearingSet:
    return BearingSet(s.bearing, _PAIR, preload=s.preload, universal=True)


def _known(method: Callable[[BearingSet], Result], s: BearingSet | None) -> Result | None:
    if s is not None:
        with suppress(InputError, NoDataError):
            return method(s)
    return None


def _remark(wanted: BearingSet | None) -> str:
    load = _known(preloads.built_in, wanted)
    if load is None:
        return f"The preload of yours is not known, so check the class before you order. {_CAUTION}"
    return f"Yours has a preload of {load}. {_CAUTION}"


def _replacement(d: Code, wanted: BearingSet | None, offer: StandIn) -> tuple[float, Equivalent]:
    target = _known(preloads.built_in, wanted)
    order, s = _nearest_set(d, wanted, offer, target)
    load = _known(preloads.built_in, s)
    found = [*offer.differences, *_in_figures(wanted, s, target, load)]
    words = tuple(words for _, words in found)
    return sum(cost for cost, _ in found), _offered(
        offer.bearing, differences=words, order=order, preload=load
    )


def _nearest_set(
    d: Code, wanted: BearingSet | None, offer: StandIn, target: Result | None
) -> tuple[str, BearingSet]:
    """The code to order and its set: in the class nearest in N, or else of the same level."""
    bearing, code = offer.bearing, offer.code
    layout = wanted.arrangement if wanted else d.arrangement or _PAIR
    if code.kind in UNITS:
        layout = BearingSet(bearing).arrangement
    else:
        code = replace(code, arrangement=layout, count=layout.count, universal=False)
        if d.universal or d.count == 1 or code.rules.set_code(code) is None:
            code = replace(code, universal=True, arrangement=SINGLE, count=1)
            layout = _PAIR if layout == SINGLE else layout
    rows = class_rows(bearing, layout, universal=code.universal)
    sets = [
        BearingSet(bearing, layout, preload=row.text("preload_class"), universal=code.universal)
        for row in rows
    ]
    loads = [(s, load) for s in sets if (load := _known(preloads.built_in, s))]
    level = d.rules.levels(d).get(str(d.preload), "light")
    alike = [s for s, row in zip(sets, rows, strict=True) if row.text("level") == level]
    if target and loads:
        s = min(loads, key=lambda pair: abs(math.log(pair[1] / target)))[0]
    elif sets:
        s = (alike or sets)[0]
    else:
        s = BearingSet(bearing, layout, universal=code.universal)
    return _order(d, replace(code, preload=s.preload_class)), s


def _order(d: Code, code: Code) -> str:
    """The set's code. Universal bearings are ordered by number, and mounted as the old ones."""
    if code.kind in UNITS and code.preload == next(iter(code.rules.levels(code)), code.preload):
        return single(code).text
    text = written(code).text
    if not code.universal or d.count in (1, None):
        return text
    mounted = f" as {in_letters(d.arrangement)}" if d.arrangement else ""
    return f"{d.count} × {text}{mounted}"


def _in_figures(
    wanted: BearingSet | None, s: BearingSet, target: Result | None, load: Result | None
) -> Iterator[Difference]:
    if wanted is None:
        return
    yield from _compared("preload", target, load, 1)
    old, new = (one.bearing.value("dynamic_rating") for one in (wanted, s))
    yield from _compared("load rating C", old, new, 1)
    if target and load:
        for name, method in (
            ("axial stiffness", stiffness.comparable),
            ("speed with grease", speeds.attainable),
        ):
            yield from _compared(name, _known(method, wanted), _known(method, s), 0.5)


def _compared(
    name: str, old: Result | None, new: Result | None, weight: float
) -> Iterator[Difference]:
    """One figure beside the old set's. Against an estimate, only a sure difference counts."""
    if not (old and new) or abs(change := new / old - 1) < 0.005:
        return
    way, cost = "higher" if change > 0 else "lower", weight * abs(math.log(new / old))
    rough = new.basis == "estimate"
    value = f"{name} {'about ' * rough}{figure(new, 2 if rough else 3)} {new.unit}"
    if not rough and old.basis != "estimate":
        yield cost, f"{value}, {100 * abs(change):.0f} % {way}"
    else:
        (low, high), (least, most) = old.bounds or (old, old), new.bounds or (new, new)
        yield cost / 2, value + f", probably {way}" * (least > high or most < low)
