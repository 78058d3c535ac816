"""Which ring goes on which seat, from the deviations marked on the rings."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from handbook_lib.errors import InputError, choice, shown
from handbook_lib.methods.tolerances._fits import deviation, tightness
from handbook_lib.methods.tolerances._limits import signed
from handbook_lib.result import GIVEN, Explained, Result

_MOST = 1000
_SOURCE = "geometry"


@dataclass(frozen=True, repr=False)
class Matching(Explained):
    """Rings chosen for seats. ``rings[n]`` is the place in the stock of the ring for seat ``n``.

    Places count from 0, as Python does; the working counts rings and seats from 1.
    ``interferences`` are in µm, seat by seat; ``spread`` is their range, and ``miss`` the greatest
    distance of any from the target. ``spare`` are the places of the rings left over.
    """

    rings: tuple[int, ...]
    interferences: tuple[Result, ...]
    spread: Result
    miss: Result
    spare: tuple[int, ...]

    def __repr__(self) -> str:
        pairs = zip(self.rings, self.interferences, strict=True)
        return "; ".join(
            f"seat {place}: ring {ring + 1}, {tightness(fit)}"
            for place, (ring, fit) in enumerate(pairs, 1)
        )


def match_rings(
    rings: Iterable[float], seats: Iterable[float], *, target: float, part: str = "shaft"
) -> Matching:
    """Choose a ring from stock for each seat, so that the fits come closest to ``target``.

    ``rings`` are the deviations marked on the rings (bores for ``part="shaft"``, outside diameters
    for ``"housing"``) and ``seats`` the measured deviations of the seats, all in µm from nominal.
    ``target`` is the interference wanted; a clearance is negative. The choice is the one with the
    least sum of squared misses. Choose only universal bearings so: a matched set stays whole.

    >>> match_rings([-1, -5, -3], [0, -2], target=3)
    seat 1: ring 3, 3 µm tight; seat 2: ring 2, 3 µm tight
    """
    marks, measured = _deviations("rings", rings), _deviations("seats", seats)
    sign = 1 if choice("part", part, ("shaft", "housing")) == "shaft" else -1
    aim = Result(
        deviation("target", target), "µm", name="interference wanted", symbol="I_req", source=GIVEN
    )
    if len(marks) < len(measured):
        raise InputError(
            f"Too few rings are given for {len(measured)} seats: each seat needs a ring.",
            argument="rings",
        )
    chosen = _nearest(marks, [seat - sign * aim for seat in measured])
    notes = []
    if max(marks) > 0:
        notes.append(
            f"A ring is entered as {signed(max(marks))} µm, but rings are never over nominal size. "
            "If the mark has no sign, enter it as negative."
        )
    fits = tuple(
        Result(
            sign * (measured[place] - marks[ring]) + 0.0,
            "µm",
            name=f"interference of ring {ring + 1} at seat {place + 1}",
            symbol=f"I_{place + 1}",
            formula="Δ_seat − Δ_ring" if sign > 0 else "Δ_ring − Δ_seat",
            inputs=(
                Result(
                    measured[place], "µm", name=f"seat {place + 1}", symbol="Δ_seat", source=GIVEN
                ),
                Result(marks[ring], "µm", name=f"ring {ring + 1}", symbol="Δ_ring", source=GIVEN),
            ),
            source=_SOURCE,
            notes=notes,
            basis="derived",
        )
        for place, ring in enumerate(chosen)
    )
    tightest, loosest = max(fits), min(fits)
    furthest = max(fits, key=lambda fit: abs(fit - aim))
    spread = Result(
        tightest - loosest,
        "µm",
        name="difference between the fits",
        formula=f"{tightest.symbol} − {loosest.symbol}",
        inputs=(tightest, loosest),
        source=_SOURCE,
    )
    miss = Result(
        abs(furthest - aim),
        "µm",
        name="greatest miss of the target",
        formula=f"abs({furthest.symbol} − I_req)",
        inputs=(furthest, aim),
        source=_SOURCE,
    )
    return Matching(chosen, fits, spread, miss, tuple(sorted({*range(len(marks))} - {*chosen})))


def _deviations(argument: str, values: object) -> list[float]:
    items = []
    if isinstance(values, Iterable) and not isinstance(values, str | bytes | Mapping | set):
        items = [item for item, _ in zip(values, range(_MOST + 1), strict=False)]
    if not 0 < len(items) <= _MOST:
        raise InputError(
            f"{argument} is {shown(values)}; it must be a list of 1 to {_MOST} deviations in µm.",
            argument=argument,
        )
    return [deviation(argument, item) for item in items]


def _nearest(stock: list[float], ideal: list[float]) -> tuple[int, ...]:
    """For each ideal size a different item of stock, with the least sum of squared differences.

    With a convex cost the best pairing keeps both lists in order, so it is enough to decide which
    items to pass over: ``cost[n][m]`` is the least for n wanted from the first m in stock.
    """
    have = sorted(range(len(stock)), key=stock.__getitem__)
    want = sorted(range(len(ideal)), key=ideal.__getitem__)
    cost = [[0.0] * (len(have) + 1)]
    for place in want:
        line = [math.inf]
        for count, ring in enumerate(have):
            line.append(min(line[-1], cost[-1][count] + (stock[ring] - ideal[place]) ** 2))
        cost.append(line)
    chosen, count = [0] * len(want), len(have)
    for rank in range(len(want), 0, -1):
        while cost[rank][count] == cost[rank][count - 1]:
            count -= 1
        count -= 1
        chosen[want[rank - 1]] = have[count]
    return tuple(chosen)
