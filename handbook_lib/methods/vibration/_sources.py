"""From a peak in a spectrum to the parts that could have raised it."""

from dataclasses import dataclass

from handbook_lib._base.frames import Tabular
from handbook_lib._base.text import Remark, figure
from handbook_lib._render.display import Block, Table
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.errors import number
from handbook_lib.methods.vibration._frequencies import (
    DefectFrequencies,
    Line,
    defect_frequencies,
    line_frequency,
    line_keys,
    line_of,
)
from handbook_lib.result import Result, given

_HARMONICS, _SIDEBANDS, _ORDERS = 4, 2, 24
_CAUSES = {
    "cage": "a worn cage, or balls of unequal size",
    "ball": "a flaw on a ball",
    "outer ring": "a flaw on the outer raceway",
    "inner ring": "a flaw on the inner raceway",
    "shaft": "cutter or gear teeth, motor poles, or looseness",
}
_LOW_ORDERS = {1: "unbalance or run-out", 2: "misalignment, an oval seat, or looseness"}
_HEADINGS = ("Line", "Frequency, Hz", "Peak is off by, %", "Suggests")
_RANKING = Remark(
    "The ranking favours near lines, low harmonics and no sidebands. It is a rule of thumb, not a "
    "probability: confirm a source by its harmonics and at a second speed."
)


@dataclass(frozen=True)
class Match:
    """A line near the peak. ``deviation`` is the peak's distance from it in per cent."""

    line: Line
    deviation: float
    cause: str


@dataclass(frozen=True, repr=False)
class Diagnosis(Tabular):
    """The lines that fit a ``peak``, the likeliest first, and the peak in shaft ``order``.

    ``chance`` is the share, from 0 to 1, of all frequencies within 20 % of the peak that fit some
    line. Near 1, a match says little.
    """

    peak: Result
    order: Result
    matches: tuple[Match, ...]
    chance: float
    frequencies: DefectFrequencies
    notes: tuple[str, ...]

    def __repr__(self) -> str:
        opening = f"{self.peak} is {figure(self.order, 4)} times the shaft frequency"
        if not self.matches:
            return (
                f"{opening} and fits no line of this bearing. Try the other bearings, the belt, "
                "the drive and the natural frequencies."
            )
        best = self.matches[0]
        whole = next((m for m in self.matches if m.line.part == "shaft"), None)
        # A cutter or gear is a commoner source than a flaw, so a whole order is never passed over.
        if whole and whole is not best:
            return (
                f"{opening}. That fits both {whole.line.label} ({whole.cause}) and "
                f"{best.line.label} ({best.cause}). Rule out the first before blaming the bearing."
            )
        return f"{opening}. The best fit is {best.line.label}: {best.cause}."

    def _headings(self) -> list[str]:
        return list(_HEADINGS)

    def _rows(self) -> list[object]:
        rows = [(m.line.label, m.line.frequency, m.deviation, m.cause) for m in self.matches]
        return [zip(self._headings(), row, strict=True) for row in rows]

    def _repr_html_(self) -> str:
        return Block(repr(self), match_table(self), notes=self.notes)._repr_html_()


def match_table(diagnosis: Diagnosis) -> Table | None:
    rows = [
        [m.line.label, float(m.line.frequency), round(m.deviation, 2) + 0.0, m.cause]
        for m in diagnosis.matches
    ]
    return Table(_HEADINGS, rows) if rows else None


def _complexity(part: str, harmonic: int, sideband: int) -> float:
    """How far a line is from being the first that its part would raise, in tolerances."""
    if part == "ball":
        steps = (harmonic - 1) // 2 + harmonic % 2 + 1
    else:
        steps = min(harmonic - 1, 1) if part == "shaft" else harmonic - 1
    return 0.5 * steps + abs(sideband)


def _covered(windows: list[tuple[float, float]], low: float, high: float) -> float:
    total, reached = 0.0, low
    for start, end in sorted(windows):
        total += max(min(end, high) - max(start, reached), 0)
        reached = max(reached, end)
    return total / (high - low)


def likely_sources(
    s: BearingSet | Bearing,
    speed: float,
    peak: float,
    *,
    tolerance: float = 2,
    speed_tolerance: float = 0.3,
    ball_count: int | None = None,
    ball_diameter: float | None = None,
    pitch_diameter: float | None = None,
    contact_angle: float | None = None,
    rotating: str = "inner",
) -> Diagnosis:
    """The likely sources of a ``peak`` in Hz, measured at a ``speed`` in r/min.

    It searches four harmonics of each defect with two sidebands either side, and 24 orders of the
    shaft. A shaft order must lie within ``speed_tolerance`` per cent, the error of the speed and of
    reading the peak. A bearing line, which slip moves too, gets ``tolerance`` if that is larger.
    The other arguments are those of ``defect_frequencies``.

    >>> from handbook_lib import lookup
    >>> likely_sources(lookup("7014 CV"), 6000, 928).matches[0].line.label
    'BPFO'
    """
    number("speed", speed, "r/min", above=0)
    measured = given("peak", peak, "Hz", "f_peak", name="measured peak", above=0)
    exact = number("speed_tolerance", speed_tolerance, "%", above=0, at_most=10)
    loose = max(number("tolerance", tolerance, "%", above=0, at_most=10), exact)
    found = defect_frequencies(
        s,
        speed,
        ball_count=ball_count,
        ball_diameter=ball_diameter,
        pitch_diameter=pitch_diameter,
        contact_angle=contact_angle,
        rotating=rotating,
    )
    ranked, windows = [], []
    for key in line_keys(found, _HARMONICS, _SIDEBANDS, _ORDERS):
        part, harmonic, _ = key
        hertz, allowed = line_frequency(found, *key), exact if part == "shaft" else loose
        windows.append((hertz * (1 - allowed / 100), hertz * (1 + allowed / 100)))
        deviation = 100 * (measured / hertz - 1)
        if abs(deviation) <= allowed:
            cause = _LOW_ORDERS.get(harmonic if part == "shaft" else 0, _CAUSES[part])
            score = abs(deviation) / allowed + _complexity(*key)
            ranked.append((score, Match(line_of(found, *key), deviation, cause)))
    matches = tuple(match for _, match in sorted(ranked, key=lambda pair: pair[0]))
    chance = _covered(windows, 0.8 * measured, 1.2 * measured)
    notes = [*found.outer.notes, *[_RANKING] * (len(matches) > 1)]
    if matches and chance > 0.5:
        notes.append(
            f"The lines are crowded here: {100 * chance:.0f} % of all frequencies near this peak "
            "would fit one of them, so a single peak proves little."
        )
    order = Result(
        measured / found.shaft,
        name="order of the peak",
        symbol="X_peak",
        formula="f_peak / f",
        inputs=[measured, found.shaft],
        source="definition",
    )
    return Diagnosis(measured, order, matches, chance, found, tuple(notes))
