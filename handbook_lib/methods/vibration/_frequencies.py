"""The frequencies at which the parts of a bearing meet."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from handbook_lib._base.frames import Rows
from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import cite
from handbook_lib.errors import choice, whole
from handbook_lib.methods._cartridges import bearing_inside
from handbook_lib.methods._general import general_source
from handbook_lib.methods.vibration._balls import balls
from handbook_lib.result import Check, Explained, Result, given

_NOMINAL = Remark(
    "The formulas assume pure rolling at one contact angle. Slip, load and speed move the "
    "measured lines, commonly by a per cent or two."
)
# Part: the attribute with its fundamental, and that frequency's usual name.
_PARTS = {
    "shaft": ("shaft", "1X"),
    "cage": ("cage", "FTF"),
    "ball": ("ball_spin", "BSF"),
    "outer ring": ("outer", "BPFO"),
    "inner ring": ("inner", "BPFI"),
}


@dataclass(frozen=True)
class Line:
    """A line of the spectrum: a ``harmonic`` of one ``part``, moved by ``sideband`` spacings.

    ``part`` is shaft, cage, ball, outer ring or inner ring. The harmonics of a ball are those of
    its spin, so that a flaw on it, which strikes both rings, is strongest at the second.
    """

    part: str
    harmonic: int
    sideband: int
    label: str
    frequency: Result


@dataclass(frozen=True)
class DefectFrequencies(Explained):
    """The characteristic frequencies in Hz. ``rotating`` is the ring that turns."""

    shaft: Result
    cage: Result
    ball_spin: Result
    outer: Result
    inner: Result
    rotating: str

    def _values(self) -> Iterator[Result | Check]:
        yield from (self.shaft, self.cage, self.ball_spin, self.outer, self.inner)

    def lines(self, *, harmonics: int = 3, sidebands: int = 2) -> Rows[Line]:
        """The lines that defects can raise, lowest first.

        A flaw that moves through the load zone has ``sidebands`` on either side of each harmonic:
        spaced at the shaft frequency for the rotating ring, and at the cage frequency for a ball.
        A flaw on the standing ring has none. A ball has twice the ``harmonics``, since it strikes
        twice a spin.

        >>> from handbook_lib import lookup
        >>> found = defect_frequencies(lookup("7014 CV"), 6000).lines(harmonics=1, sidebands=1)
        >>> [line.label for line in found if line.part == "inner ring"]
        ['BPFI − 1X', 'BPFI', 'BPFI + 1X']
        """
        harmonics = whole("harmonics", harmonics, at_most=20)
        sidebands = whole("sidebands", sidebands, at_least=0, at_most=10)
        found = [line_of(self, *key) for key in line_keys(self, harmonics, sidebands, harmonics)]
        return Rows(sorted(found, key=lambda line: line.frequency))


def _carrier(found: DefectFrequencies, part: str) -> str | None:
    """The part whose frequency spaces this one's sidebands."""
    return {"ball": "cage", f"{found.rotating} ring": "shaft"}.get(part)


def _of(found: DefectFrequencies, part: str) -> Result:
    frequency: Result = getattr(found, _PARTS[part][0])
    return frequency


def line_frequency(found: DefectFrequencies, part: str, harmonic: int, sideband: int) -> float:
    return harmonic * _of(found, part) + sideband * _of(found, _carrier(found, part) or part)


def line_keys(
    found: DefectFrequencies, harmonics: int, sidebands: int, orders: int
) -> Iterator[tuple[str, int, int]]:
    for part in _PARTS:
        reach = sidebands if _carrier(found, part) else 0
        for harmonic in range(1, {"shaft": orders, "ball": 2 * harmonics}.get(part, harmonics) + 1):
            for sideband in range(-reach, reach + 1):
                if not sideband or line_frequency(found, part, harmonic, sideband) > 0:
                    yield part, harmonic, sideband


def line_of(found: DefectFrequencies, part: str, harmonic: int, sideband: int) -> Line:
    def times(count: int, name: str) -> str:
        short = _PARTS[name][1]
        return f"{count}X" if name == "shaft" else short if count == 1 else f"{count} × {short}"

    base = _of(found, part)
    label, formula, inputs = times(harmonic, part), f"{harmonic} · {base.symbol}", [base]
    if sideband and (carrier := _carrier(found, part)):
        sign = "+" if sideband > 0 else "−"
        label += f" {sign} {times(abs(sideband), carrier)}"
        formula += f" {sign} {abs(sideband)} · {_of(found, carrier).symbol}"
        inputs.append(_of(found, carrier))
    elif harmonic == 1:
        return Line(part, 1, 0, label, base)
    frequency = Result(
        line_frequency(found, part, harmonic, sideband),
        "Hz",
        name=label,
        symbol="f_line",
        formula=formula,
        inputs=inputs,
        source="harmonics and sidebands of a repeated impact",
        basis="derived",
    )
    return Line(part, harmonic, sideband, label, frequency)


def defect_frequencies(
    s: BearingSet | Bearing,
    speed: float,
    *,
    ball_count: int | None = None,
    ball_diameter: float | None = None,
    pitch_diameter: float | None = None,
    contact_angle: float | None = None,
    rotating: str = "inner",
) -> DefectFrequencies:
    """The cage, ball spin and ball-pass frequencies in Hz at a ``speed`` in r/min.

    With f = n/60 and γ = D_w·cos α/D_pw, SNFA's formulas are: cage f·(1 − γ)/2; ball spin
    f·D_pw·(1 − γ²)/(2·D_w); outer ring f·Z·(1 − γ)/2; inner ring f·Z·(1 + γ)/2. If the outer ring
    is ``rotating``, only the cage changes, to f·(1 + γ)/2.

    The balls are the published ones, or those of the same bearing in an older edition. Any other
    bearing needs ``ball_count``, of one row; without ``ball_diameter`` in mm that is estimated from
    the count. Unless given, the pitch diameter is as printed or (d + D)/2, and the angle nominal.

    >>> from handbook_lib import lookup
    >>> found = defect_frequencies(lookup("7014 CV"), 6000)
    >>> found.cage, found.ball_spin, found.outer, found.inner
    (44.04 Hz, 399.2 Hz, 924.8 Hz, 1 175 Hz)
    """
    s = as_set(s)
    bearing = bearing_inside(s.bearing)
    rate = given("speed", speed, "r/min", "n", at_least=0)
    rotating = choice("rotating", rotating, ("inner", "outer"))
    pitch, angle = (
        bearing.value("mean_diameter").named(symbol="D_pw"),
        bearing.value("contact_angle"),
    )
    if (row := record(bearing).row) and row.text("pitch_diameter"):
        pitch = row.result("pitch_diameter", "D_pw")
    if pitch_diameter is not None:
        low, high = bearing.bore, bearing.outside_diameter
        pitch = given("pitch_diameter", pitch_diameter, "mm", "D_pw", above=low, at_most=high)
    if contact_angle is not None:
        angle = given("contact_angle", contact_angle, "°", "α", at_least=0, at_most=90)
    count, ball = balls(bearing, ball_count, ball_diameter, pitch)
    notes: list[str] = [_NOMINAL]
    if bearing is not s.bearing:
        notes.append(Remark(f"These are the lines of the {bearing.designation} in the cartridge."))
    elif bearing.kind in ("double", "cartridge") and pitch_diameter is None:
        notes.append(
            "Give the pitch diameter if you know it. The mean of bore and outside diameter stands "
            "for it here, and is too large where the outer ring is thick."
        )
    if s.mixed:
        notes.append(f"This is for {bearing.designation}; work out {s.opposing.designation} too.")
    source = cite(general_source("vibration"), "vibration and noise")
    f = Result(
        rate / 60,
        "Hz",
        name="shaft (1X)",
        symbol="f",
        formula="n / 60",
        inputs=[rate],
        source="definition",
    )
    gamma = Result(
        ball * math.cos(math.radians(angle)) / pitch,
        name="ball size over pitch diameter, along the radius",
        symbol="γ",
        formula="D_w · cos(α) / D_pw",
        inputs=[ball, angle, pitch],
        source=source,
        notes=notes,
    )

    def hertz(value: float, name: str, symbol: str, formula: str, *more: Result) -> Result:
        inputs = [f, gamma, *more]
        return Result(
            value, "Hz", name=name, symbol=symbol, formula=formula, inputs=inputs, source=source
        )

    cage = hertz(f * (1 - gamma) / 2, "cage (FTF)", "f_FTF", "f · (1 − γ) / 2")
    if rotating == "outer":
        cage = Result(
            f * (1 + gamma) / 2,
            "Hz",
            name=cage.name,
            symbol=cage.symbol,
            formula="f · (1 + γ) / 2",
            inputs=cage.inputs,
            source="pure rolling, the inner ring standing",
            basis="derived",
        )
    spin = f * pitch * (1 - gamma**2) / (2 * ball)
    passing = f * count / 2
    return DefectFrequencies(
        f,
        cage,
        hertz(spin, "ball spin (BSF)", "f_BSF", "f · D_pw · (1 − γ²) / (2 · D_w)", pitch, ball),
        hertz(passing * (1 - gamma), "outer ring (BPFO)", "f_BPFO", "f · Z · (1 − γ) / 2", count),
        hertz(passing * (1 + gamma), "inner ring (BPFI)", "f_BPFI", "f · Z · (1 + γ) / 2", count),
        rotating,
    )
