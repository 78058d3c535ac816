"""A stepped, hollow shaft on linear springs."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np

from handbook_lib._base.text import Remark
from handbook_lib.errors import InputError, number, shown, whole
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.contact.materials import Material
from handbook_lib.mechanics.spindle.beam import BEAM, Beam, Mass, slices_for, vibrations
from handbook_lib.mechanics.spindle.modes import Rotor, Whirl, whirls_of
from handbook_lib.result import GIVEN, Result, given

__all__ = ["Mode", "Shaft"]

MOST_SECTIONS = 500
MOST_PARTS = 100
MOST_MODES = 20
_LONGEST = 50_000
_LINE_POINTS = 81

# For each entry of a row: name, unit, least and most.
_Field = tuple[str, str, float, float]
_SECTION: tuple[_Field, ...] = (
    ("length", "mm", 1e-3, _LONGEST),
    ("outer diameter", "mm", 0.1, 5000),
    ("inner diameter", "mm", 0, 5000),
)


class Line(NamedTuple):
    """A curve along the shaft: positions from the nose in mm, and the deflection at each."""

    positions: tuple[float, ...]
    deflections: tuple[float, ...]


@dataclass(frozen=True, repr=False)
class Mode:
    """A bending mode: its ``frequency`` in Hz and its shape, scaled to a largest value of 1."""

    frequency: Result
    positions: tuple[float, ...]
    deflections: tuple[float, ...]

    def __repr__(self) -> str:
        return f"<Mode at {self.frequency}>"


def listed(argument: str, items: object, most: int, form: str) -> list[object]:
    """The items of a list that is not too long. ``form`` says what one of them looks like."""
    if isinstance(items, str | bytes | Mapping) or not isinstance(items, Iterable):
        message = f"{argument} is {shown(items)}; it must be a list of {form}."
        raise InputError(message, argument=argument)
    found = list(islice(items, most + 1))
    if len(found) > most:
        raise InputError(f"{argument} has more than {most} entries.", argument=argument)
    return found


def _rows(argument: str, rows: object, most: int, fields: Sequence[_Field]) -> list[list[float]]:
    """Rows of three checked numbers, of which the last is 0 if it is left out."""
    form = f"({', '.join(field[0] for field in fields)})"
    checked = []
    for index, row in enumerate(listed(argument, rows, most, form), 1):
        plain = row.tolist() if isinstance(row, np.ndarray) else row
        if not isinstance(plain, tuple | list) or len(plain) not in (2, 3):
            message = f"Entry {index} of {argument} is {shown(row)}; it must be {form}."
            raise InputError(message, argument=argument)
        try:
            checked.append(
                [
                    number(name, value, unit, at_least=least, at_most=largest)
                    for (name, unit, least, largest), value in zip(
                        fields, (*plain, 0), strict=False
                    )
                ]
            )
        except InputError as error:
            raise InputError(
                f"In entry {index} of {argument}, {error}", argument=argument
            ) from None
    return checked


def beam_of(sections: object, material: str | Material) -> Beam:
    """The beam of a caller's sections, checked."""
    rows = _rows("sections", sections, MOST_SECTIONS, _SECTION)
    for index, (_, outer, inner) in enumerate(rows, 1):
        if inner > 0.99 * outer:
            raise InputError(
                f"In entry {index} of sections, an inner diameter of {inner:g} mm leaves no wall "
                f"within the outer diameter of {outer:g} mm.",
                argument="sections",
            )
    length = sum(row[0] for row in rows)
    if not 1 <= length <= _LONGEST:
        raise InputError(
            f"sections add up to {length:g} mm; a shaft must be 1 mm to 50 m long.",
            argument="sections",
        )
    return Beam(np.array(rows), Material.of(material))


def reach(beam: Beam) -> tuple[float, float]:
    """The range of positions for a load or a mass, which may overhang either end."""
    arm = max(1000.0, beam.length)
    return -arm, beam.length + arm


def masses_of(masses: object, beam: Beam) -> tuple[Mass, ...]:
    """A caller's masses, checked."""
    fields: tuple[_Field, ...] = (
        ("position", "mm", *reach(beam)),
        ("mass", "kg", 0, 1e6),
        ("inertia", "kg·m²", 0, 1e6),
    )
    items = listed("masses", masses, MOST_PARTS, "(position, mass, inertia)")
    return tuple(
        item if isinstance(item, Mass) else Mass(at, mass, diametral=inertia)
        for item, (at, mass, inertia) in zip(
            items, _rows("masses", items, MOST_PARTS, fields), strict=True
        )
    )


def polar_notes(masses: Sequence[Mass]) -> list[str]:
    """What a figure of the turning shaft says of masses without a polar inertia."""
    bare = [f"{mass[0]:g}" for mass in masses if mass[1] and not mass.polar]
    note = Remark(
        f"No polar inertia is given for the mass at {' and '.join(bare)} mm, so forward and "
        "backward whirl lie further apart than this."
    )
    return [note] if bare else []


def beam_inputs(beam: Beam) -> list[Result]:
    """What the working shows of a beam."""
    material = beam.material
    return [
        Result(beam.length, "mm", name="length of the shaft", symbol="l_s", source=GIVEN),
        Result(
            material.elastic_modulus,
            "MPa",
            name=f"elastic modulus of the shaft, {material.name}",
            symbol="E_s",
            source="ball model, materials",
        ),
    ]


def mass_inputs(beam: Beam, masses: Sequence[Mass]) -> list[Result]:
    """What the working shows of the masses."""
    own = Result(
        beam.mass, "kg", name="mass of the shaft", symbol="m_0", source=BEAM, basis="derived"
    )
    found = [own] + [
        Result(mass, "kg", name=f"mass at {at:g} mm", symbol=f"m_{index}", source=GIVEN)
        for index, (at, mass, _) in enumerate(masses, 1)
    ]
    for index, added in enumerate(masses, 1):
        for kind, value in (("diametral", added[2]), ("polar", added.polar)):
            name, symbol = f"{kind} inertia at {added[0]:g} mm", f"J_{kind[0]}{index}"
            found += [Result(value, "kg·m²", name=name, symbol=symbol, source=GIVEN)] * bool(value)
    return found


def line_positions(beam: Beam, marks: Iterable[float]) -> Array:
    """Points enough to draw a smooth line, with one at each mark."""
    return np.unique(np.concatenate([np.linspace(0, beam.length, _LINE_POINTS), list(marks)]))


def frequencies_of(
    hertz: Array, inputs: Sequence[Result], notes: Sequence[str] = ()
) -> tuple[Result, ...]:
    """Frequencies with their working."""
    return tuple(
        Result(
            value,
            "Hz",
            name=f"frequency of bending mode {index}",
            symbol=f"f_{index}",
            inputs=inputs,
            source=f"{BEAM} and rotary inertia",
            notes=notes,
            basis="derived",
        )
        for index, value in enumerate(hertz, 1)
    )


def modes_of(frequencies: Sequence[Result], positions: Array, shapes: Array) -> tuple[Mode, ...]:
    """Modes from their shapes in columns."""
    return tuple(
        Mode(
            frequency,
            tuple(positions.tolist()),
            tuple((shape / shape[np.abs(shape).argmax()]).tolist()),
        )
        for frequency, shape in zip(frequencies, shapes.T, strict=True)
    )


class Shaft:
    """A stepped, hollow Timoshenko beam on springs, with the nose at position 0.

    ``sections`` are up to 500 of (length, outer diameter, inner diameter) in mm, from the nose.
    ``springs`` are (position, radial stiffness in N/µm), with a tilting stiffness in N·m/mrad as a
    third entry if there is one. ``masses`` are (position, kg), with the moment of inertia about a
    diameter in kg·m² as a third, or each is a ``Mass``, which may have a polar inertia. A load or a
    mass beyond either end sits on a rigid arm.

    The deflection is δ = ∫ M·m/(E·I) dx + ∫ V·v/(κ·G·A) dx + Σ R·r/k, with Cowper's κ for a tube,
    and is exact for the beam. Frequencies include shear and rotary inertia, but no damping;
    ``whirl`` adds the gyroscopic moments. A beam is stiffer than a real shaft at an abrupt step.

    >>> shaft = Shaft(sections=[(400, 70, 35)], springs=[(80, 500), (380, 300)])
    >>> round(shaft.nose_deflection(1000), 1)
    7.6
    >>> [round(frequency, -1) for frequency in shaft.natural_frequencies(2)]
    [1170.0, 1700.0]
    """

    def __init__(
        self,
        sections: Iterable[Sequence[float]],
        springs: Iterable[Sequence[float]],
        *,
        masses: Iterable[Sequence[float]] = (),
        material: str | Material = "steel",
    ) -> None:
        self._beam = beam = beam_of(sections, material)
        fields: tuple[_Field, ...] = (
            ("position", "mm", 0, beam.length * (1 + 1e-12)),
            ("radial stiffness", "N/µm", 1e-6, 1e12),
            ("tilting stiffness", "N·m/mrad", 0, 1e12),
        )
        self._springs = np.array(_rows("springs", springs, MOST_PARTS, fields)).reshape(-1, 3)
        self._masses = masses_of(masses, beam)
        at, radial, tilting = self._springs.T
        if not (tilting.any() or (len(at) and np.ptp(at) >= 1e-4 * beam.length)):
            raise InputError(
                "springs must hold the shaft: give two at different positions, or one with a "
                "tilting stiffness.",
                argument="springs",
            )
        with np.errstate(divide="ignore"):
            self._compliance = 1 / np.concatenate([radial * 1e3, tilting * 1e6])

    @property
    def length(self) -> float:
        """The overall length in mm."""
        return self._beam.length

    @property
    def mass(self) -> Result:
        """The mass of the bare shaft in kg."""
        return mass_inputs(self._beam, ())[0]

    def _flexibility(self, points: Array) -> Array:
        return self._beam.bending(self._springs[:, 0], points, self._compliance).flexibility

    def _inputs(self) -> list[Result]:
        return beam_inputs(self._beam) + [
            Result(k, "N/µm", name=f"spring at {at:g} mm", symbol=f"k_{index}", source=GIVEN)
            for index, (at, k, _) in enumerate(self._springs, 1)
        ]

    def _position(self, position: float) -> float:
        least, most = reach(self._beam)
        return number("position", position, "mm", at_least=least, at_most=most)

    def nose_deflection(self, force: float, *, position: float = 0.0) -> Result:
        """The deflection of the nose in µm under a radial ``force`` in N at ``position``."""
        load, at = given("force", force, "N", "F"), self._position(position)
        flexibility = Result(
            self._flexibility(np.array([0.0, at]))[0, 1] * 1e6,
            "µm/kN",
            name="flexibility at the nose" + (f" to a force at {at:g} mm" if at else ""),
            symbol="h_nose",
            inputs=self._inputs(),
            source=BEAM,
            basis="derived",
        )
        return Result(
            load * flexibility / 1000,
            "µm",
            name="deflection of the nose",
            symbol="δ",
            formula="F · h_nose / 1000",
            inputs=(load, flexibility),
            source=BEAM,
        )

    def deflection_line(self, force: float, *, position: float = 0.0) -> Line:
        """``positions`` in mm and ``deflections`` in µm under a radial force in N."""
        force, at = number("force", force, "N"), self._position(position)
        points = line_positions(self._beam, [at, *self._springs[:, 0]])
        line = self._flexibility(points)[: len(points), np.searchsorted(points, at)] * force * 1e3
        return Line(tuple(points.tolist()), tuple(line.tolist()))

    def _vibrations(self, count: int) -> tuple[tuple[Result, ...], Array, Array]:
        count = whole("count", count, at_most=MOST_MODES)
        lumps = self._beam.lumps(slices_for(count), self._masses)
        hertz, forces = vibrations(self._flexibility(lumps.positions), lumps.inertia, count)
        inputs = self._inputs() + mass_inputs(self._beam, self._masses)
        return frequencies_of(hertz, inputs), lumps.positions, forces

    def natural_frequencies(self, count: int = 3) -> tuple[Result, ...]:
        """The lowest bending frequencies in Hz, each once; up to 20."""
        return self._vibrations(count)[0]

    def modes(self, count: int = 3) -> tuple[Mode, ...]:
        """The lowest bending modes, each with its frequency and shape."""
        frequencies, lumps, forces = self._vibrations(count)
        points = line_positions(self._beam, [*self._springs[:, 0], *(m[0] for m in self._masses)])
        flexibility = self._flexibility(np.concatenate([points, lumps]))
        return modes_of(frequencies, points, shapes_of(flexibility, len(points), forces))

    def whirl(self, speed: float, count: int = 2) -> tuple[Whirl, ...]:
        """The forward and backward frequency of the lowest bending modes at ``speed`` r/min."""
        turning = given("speed", speed, "r/min", "n", at_least=0, at_most=1e6)
        count = whole("count", count, at_most=MOST_MODES)
        lumps = self._beam.lumps(slices_for(count), self._masses)
        # The springs are part of the flexibility, so there are no bearings to add.
        none = np.zeros((len(lumps.inertia), 0))
        rotor = Rotor(self._flexibility(lumps.positions), none, lumps, count)
        hertz = rotor.hertz(none.T @ none, turning)
        inputs = [turning, *self._inputs(), *mass_inputs(self._beam, self._masses)]
        return whirls_of(hertz, inputs, polar_notes(self._masses))

    def __repr__(self) -> str:
        return f"<Shaft: {self.length:g} mm, {self.mass}, on {len(self._springs)} springs>"


def shapes_of(flexibility: Array, count: int, forces: Array) -> Array:
    """The deflection of the first ``count`` points under inertia forces at the others."""
    size = len(flexibility) // 2
    return flexibility[:count, np.r_[count:size, size + count : 2 * size]] @ forces
