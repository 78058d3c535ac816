"""Radial run-out at the spindle nose from the run-outs of the inner rings."""

import math
from dataclasses import dataclass

from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import NoDataError
from handbook_lib.methods.tolerances._rings import read_rings
from handbook_lib.result import Explained, Result, given

_SOURCE = "a rigid shaft on two eccentric supports"


@dataclass(frozen=True)
class NoseRunout(Explained):
    """Run-out at the nose in µm, as a dial gauge's full swing.

    ``worst``: the front and rear high points opposite, and the shaft's error adding to them.
    ``random``: the root mean square over all ways of turning the rings.
    ``aligned``: the high points in line, and turned against the shaft's error.
    ``aligned_at_most``: the bound on that if the run-outs given are limits and not measurements.
    """

    worst: Result
    random: Result
    aligned: Result
    aligned_at_most: Result


def nose_runout(
    front: BearingSet | Bearing | float,
    rear: BearingSet | Bearing | float,
    *,
    overhang: float,
    span: float,
    shaft: float = 0,
) -> NoseRunout:
    """The radial run-out at ``overhang`` mm ahead of the front bearings, in µm.

    ``front`` and ``rear`` are measured run-outs of the inner rings in µm (for a group with its high
    points in line, their mean), or bearings, for which the limit K_ia is taken. ``span`` is the
    distance between the two positions in mm. ``shaft`` is the run-out of the nose on the bare
    shaft, turned on its two seats. The front ring shows at the nose as u_1·(1 + a/b) and the rear
    ring as u_2·a/b, with the opposite sign. This is the once-a-turn error of a rigid shaft alone.

    >>> found = nose_runout(2, 3, overhang=100, span=400)
    >>> found.worst, found.aligned
    (3.25 µm, 1.75 µm)
    """
    k_front, k_rear = _ring("front", front, "u_1"), _ring("rear", rear, "u_2")
    a = given("overhang", overhang, "mm", "a", at_least=0)
    length = given("span", span, "mm", "b", above=0)
    own = given(
        "shaft", shaft, "µm", "u_s", name="run-out of the nose on the bare shaft", at_least=0
    )

    def step(value: float, name: str, symbol: str, formula: str, *inputs: Result) -> Result:
        return Result(
            value,
            "µm",
            name=name,
            symbol=symbol,
            formula=formula,
            inputs=inputs,
            source=_SOURCE,
            basis="derived",
        )

    lever = a / length
    x = step(
        k_front * (1 + lever),
        "front ring, at the nose",
        "u_f",
        "u_1 · (1 + a / b)",
        k_front,
        a,
        length,
    )
    y = step(k_rear * lever, "rear ring, at the nose", "u_r", "u_2 · a / b", k_rear, a, length)
    parts = (x, y, own)
    return NoseRunout(
        step(x + y + own, "run-out, worst case", "", "u_f + u_r + u_s", *parts),
        step(math.hypot(*parts), "run-out at random (r.m.s.)", "", "√(u_f² + u_r² + u_s²)", *parts),
        step(
            abs(abs(x - y) - own),
            "run-out, high points in line",
            "",
            "abs(abs(u_f − u_r) − u_s)",
            *parts,
        ),
        step(max(parts), "run-out in line, at most", "", "max(u_f, u_r, u_s)", *parts),
    )


def _ring(argument: str, value: object, symbol: str) -> Result:
    if not isinstance(value, BearingSet | Bearing):
        return given(
            argument, value, "µm", symbol, name=f"run-out of the {argument} ring", at_least=0
        )
    try:
        limit = read_rings(as_set(value).bearing, None, only="inner")["K_ia"]
    except NoDataError:
        raise NoDataError(
            f"No radial run-out is published for {value.designation}. Give {argument}= in µm.",
            argument=argument,
        ) from None
    assert isinstance(limit, Result)
    note = (
        "These run-outs are class limits, and real rings are better by unknown amounts. Do not "
        "count on the errors cancelling."
    )
    return limit.named(f"run-out limit of the {argument} ring", symbol, notes=[note])
