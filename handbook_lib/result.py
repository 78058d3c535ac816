"""Numbers that explain themselves, and checks made of them."""

import dataclasses
import math
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Literal, Self

from handbook_lib._base.bounds import Follows, Known, Shifts, Spread, combined
from handbook_lib._base.frames import Cells, Tabular
from handbook_lib._base.text import SYMBOL, check_words, figure, quantity, ranged
from handbook_lib._render.working import group_html
from handbook_lib.errors import InputError, instance, number, shown

__all__ = ["Check", "Result"]

Basis = Literal["published", "derived", "estimate"]
_WEAKNESS = {"published": 0, "derived": 1, "estimate": 2}
GIVEN = "given"


class Result(float):
    """A float that knows its unit, formula, inputs, source, notes and basis.

    ``formula`` is plain text in the symbols of ``inputs``. ``basis`` is ``published`` (a table or
    the publisher's formula), ``derived`` (physics or a standard) or ``estimate`` (a calibrated
    approximation). The weakest basis and all notes of the inputs carry through. Arithmetic on a
    Result gives a plain float.

    ``bounds`` makes it an estimate with a range, which carries through the formulas as well.

    >>> pair = Result(1100, "N", name="preload", symbol="G", source="a data sheet")
    >>> load = Result(2.83 * pair, "N", name="lift-off", formula="2.83 · G", inputs=[pair])
    >>> load
    3 113 N
    >>> load.substituted
    '2.83 · 1 100'
    >>> guess = Result(100, "N", symbol="G", bounds=(80, 130))
    >>> Result(2.83 * guess, "N", formula="2.83 · G", inputs=[guess])
    about 280 N (230 to 370)
    """

    __slots__ = (
        "_known",
        "_stated",
        "basis",
        "formula",
        "inputs",
        "name",
        "notes",
        "source",
        "symbol",
        "unit",
    )
    _known: Shifts | None
    _stated: Known | Follows | None
    basis: Basis
    formula: str
    inputs: tuple["Result", ...]
    name: str
    notes: tuple[str, ...]
    source: str
    symbol: str
    unit: str

    def __new__(
        cls,
        value: float,
        unit: str = "",
        *,
        name: str = "",
        symbol: str = "",
        formula: str = "",
        inputs: Iterable["Result"] = (),
        source: str = "",
        notes: Iterable[str] = (),
        basis: Basis = "published",
        bounds: tuple[float, float] | Spread | Follows | Known | None = None,
    ) -> Self:
        self = super().__new__(cls, value)
        self.unit, self.name, self.symbol = unit, name, symbol
        self.formula, self.source = formula, source
        self.inputs = tuple(inputs)
        if bounds is None:
            # An estimate that is restated without its working is still that estimate.
            if isinstance(value, Result) and not formula and Result._shifts(value) != {}:
                bounds, basis = Known(Result._shifts(value)), "estimate"
        elif not isinstance(bounds, Follows):
            bounds, basis = _known(self, bounds), "estimate"
        elif any(Result._shifts(item) != {} for item in bounds.of if item.basis == "estimate"):
            basis = "estimate"
        self._stated = bounds
        gathered = tuple(notes)
        for item in self.inputs:
            gathered += item.notes
            if _WEAKNESS[item.basis] > _WEAKNESS[basis]:
                basis = item.basis
        self.basis = basis
        self.notes = tuple(dict.fromkeys(gathered)) if len(gathered) > 1 else gathered
        return self

    def named(self, name: str = "", symbol: str = "", *, notes: Iterable[str] = ()) -> "Result":
        """The same number and working under another name or symbol, or with more notes."""
        return Result(
            float(self),
            self.unit,
            name=name or self.name,
            symbol=symbol or self.symbol,
            formula=self.formula,
            inputs=self.inputs,
            source=self.source,
            notes=(*notes, *self.notes),
            basis=self.basis,
            bounds=self._stated,
        )

    @property
    def bounds(self) -> tuple[float, float] | None:
        """(low, high), holding nine cases in ten; None unless it rests on a bounded estimate.

        It is None too where a step that has no formula hides the range. The text then says so.
        """
        shifts = self._shifts()
        return combined(float(self), shifts) if shifts else None

    def _shifts(self) -> Shifts | None:
        """What this figure becomes at the ends of each estimate behind it; None if unknown."""
        if self.basis != "estimate":
            return {}
        stated = self._stated
        if isinstance(stated, Known):
            return stated.shifts
        if not hasattr(self, "_known"):
            inputs = stated.of if stated and stated.of else self.inputs
            behind = [own for own in map(Result._shifts, inputs) if own is not None]
            if len(behind) < len(inputs):
                self._known = None
            elif any(behind):
                from handbook_lib._base.formulas import shifted

                self._known = shifted(self, stated, behind)
            else:
                self._known = {}
        return self._known

    @property
    def substituted(self) -> str:
        """The formula with the numbers put in."""
        values = {item.symbol: item for item in self.inputs}

        def put(match: re.Match[str]) -> str:
            item = values.get(match[0])
            if item is None:
                return match[0]
            text = figure(item) + ("°" if item.unit == "°" else "")
            return f"({text})" if item < 0 or "e" in text else text

        return SYMBOL.sub(put, self.formula)

    def steps(self) -> list["Result"]:
        """Every number behind this one, each once, in the order of a hand calculation."""
        found: dict[tuple[str, str, float], Result] = {}

        def visit(result: Result) -> None:
            key = (result.name, result.symbol, float(result))
            if key not in found:
                for item in result.inputs:
                    visit(item)
                found[key] = result

        visit(self)
        return list(found.values())

    def __repr__(self) -> str:
        if self.basis != "estimate" or not math.isfinite(self):
            return quantity(self, self.unit)
        if bounds := self.bounds:
            return ranged(self, self.unit, bounds)
        rough = f"about {quantity(float(f'{self:.2g}'), self.unit)}"
        if self._shifts() is None:
            return f"{rough} (range not known)"
        unmoved = any(item.bounds for item in self.inputs)  # by the estimates that it rests on
        return quantity(self, self.unit) if unmoved else rough

    __str__ = __repr__

    def __getstate__(self) -> tuple[None, dict[str, object]]:
        """A copy takes the range along, and not the function that gave it."""
        state = {name: getattr(self, name) for name in Result.__slots__ if name != "_known"}
        if isinstance(self._stated, Follows):
            state["_stated"] = Known(self._shifts()) if self.basis == "estimate" else None
        return None, state

    def _repr_html_(self) -> str:
        return group_html([self])


def _known(value: Result, bounds: object) -> Known:
    """The ``bounds`` argument, checked. A plain pair is a cause of doubt of its own."""
    if isinstance(bounds, Known):
        return bounds
    if isinstance(bounds, Spread):
        return Known({bounds.cause: (bounds.low, bounds.high)})
    if isinstance(bounds, tuple | list) and len(bounds) == 2:
        low, high = (number("bounds", end, value.unit) for end in bounds)
        if low <= value <= high:
            return Known({(value.name, value.symbol, float(value), low, high): (low, high)})
    raise InputError(
        f"bounds is {shown(bounds)}; it must be (low, high), with {figure(value)} between them.",
        argument="bounds",
    )


def given(
    argument: str,
    value: object,
    unit: str,
    symbol: str,
    *,
    name: str = "",
    above: float | None = None,
    at_least: float | None = None,
    at_most: float | None = None,
) -> Result:
    """A caller's argument, checked, as an input to a Result. A Result keeps its own working."""
    checked = number(argument, value, unit, above=above, at_least=at_least, at_most=at_most)
    if isinstance(value, Result):
        return value.named(symbol=symbol)
    name = name or argument.replace("_", " ")
    return Result(checked, unit, name=name, symbol=symbol, source=GIVEN)


@dataclasses.dataclass(frozen=True)
class Check:
    """A demand held against a limit. It passes when the demand does not exceed the limit.

    The demand is what the job asks (the speed to be run, the life wanted) and the limit is what
    the part offers (the attainable speed, the rating life).

    >>> Check("speed", Result(7000, "r/min"), Result(8750, "r/min"))
    speed: 7 000 r/min needed, 8 750 r/min available, margin +25 %, pass
    """

    name: str
    demand: Result
    limit: Result

    def __post_init__(self) -> None:
        instance("name", self.name, str)
        for side in ("demand", "limit"):
            value = getattr(self, side)
            if not isinstance(value, Result) or math.isnan(value):
                object.__setattr__(self, side, given(side, value, "", ""))

    @property
    def margin(self) -> float:
        """Limit over demand, less one: 0.25 is a quarter in hand. Infinite without a demand."""
        if not self.demand:
            return math.inf if self.passed else -math.inf
        return (self.limit - self.demand) / abs(self.demand)

    @property
    def passed(self) -> bool:
        """Whether the demand is met."""
        return self.demand <= self.limit or math.isclose(self.demand, self.limit)

    @property
    def verdict(self) -> str:
        """``pass`` or ``fail``."""
        return "pass" if self.passed else "fail"

    @property
    def notes(self) -> tuple[str, ...]:
        """The notes of the demand and of the limit, and any doubt about the verdict."""
        doubt = self._doubt()
        own = [f"The check of {self.name} rests on an estimate, and {doubt}."] if doubt else []
        return tuple(dict.fromkeys((*own, *self.demand.notes, *self.limit.notes)))

    def _doubt(self) -> str:
        """What to say where the verdict does not hold over the whole range of an estimate."""
        if "estimate" not in (self.demand.basis, self.limit.basis):
            return ""
        sides = self.limit.named(symbol="a"), self.demand.named(symbol="b")
        if self.demand > 0 and self.limit > 0:
            spare, even = Result(sides[0] / sides[1], formula="a / b", inputs=sides), 1
        else:
            spare, even = Result(sides[0] - sides[1], formula="a − b", inputs=sides), 0
        low, high = spare.bounds or (even, even)
        if self.passed:
            return "may fail within its range" if low < even else ""
        return "may pass within its range" if high > even else ""

    @property
    def margin_text(self) -> str:
        """The margin in per cent, or as a multiple where that reads better."""
        if math.isinf(self.margin):
            return "no demand" if self.passed else "no margin"
        doubt = f" ({doubt})" if (doubt := self._doubt()) else ""
        if self.margin >= 9:
            return f"margin {figure(self.margin + 1, 2)}-fold{doubt}"
        percent = abs(self.margin) * 100
        if "estimate" not in (self.demand.basis, self.limit.basis):
            size = figure(percent, 3)
        elif percent < 1:
            return f"margin under 1 %{doubt}" if self.passed else f"short by under 1 %{doubt}"
        else:
            size = figure(round(percent), 2)
        return f"margin {'+' if self.margin >= 0 else '−'}{size} %{doubt}"

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        asked, offered = check_words(self.limit.unit)
        return (
            f"{self.name}: {self.demand} {asked}, {self.limit} {offered}, "
            f"{self.margin_text}, {self.verdict}"
        )

    def _repr_html_(self) -> str:
        return group_html([self])


class Explained(Tabular):
    """Base of a dataclass that holds several Results, so that it shows their working.

    A subclass overrides ``_headline`` and ``_values``. Other code asks ``headline_of`` and
    ``values_of``.
    """

    def _headline(self) -> str:
        """A sentence to stand above the values."""
        return ""

    def _values(self) -> Iterator[Result | Check]:
        def walk(value: Any) -> Iterator[Result | Check]:
            if isinstance(value, Result | Check):
                yield value
            elif isinstance(value, Explained):
                yield from values_of(value)
            elif isinstance(value, tuple | list):
                for item in value:
                    yield from walk(item)

        return walk([getattr(self, field.name) for field in dataclasses.fields(self)])  # type: ignore[arg-type]

    def _rows(self) -> list[Cells]:
        """One row, so that the answers of a sweep can be joined."""
        return [[(value.name[:1].upper() + value.name[1:], value) for value in self._values()]]

    def _parts_(self) -> tuple[Callable[[], str], Callable[[], Iterator[Result | Check]]]:
        return self._headline, self._values

    def _repr_html_(self) -> str:
        return group_html(list(self._values()), self._headline())


def headline_of(item: Explained) -> str:
    """The sentence that stands above the item's values."""
    return item._parts_()[0]()


def values_of(item: Explained) -> Iterator[Result | Check]:
    """The Results and Checks that the item shows."""
    return item._parts_()[1]()
