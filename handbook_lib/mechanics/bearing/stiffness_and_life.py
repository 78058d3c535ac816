"""What the state of one bearing and the state of a set have in common."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence

import numpy as np

from handbook_lib.errors import choice
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.result import Explained, Result, given

AXES = ("axial", "radial", "lateral", "tilt", "cross_tilt")
MODEL = "ball model: equilibrium of every ball"
# From mm, rad, N and N·mm to µm, µrad, N and N·m.
TRAVEL = np.array([1e3, 1e3, 1e3, 1e6, 1e6])
LOAD = np.array([1.0, 1.0, 1.0, 1e-3, 1e-3])


def in_book_units(tangent: Array) -> Array:
    """A 5 × 5 tangent in N and N·m over µm and µrad, in which it stays symmetric."""
    return np.asarray(tangent * LOAD[:, None] / TRAVEL)


def solved_result(
    value: float,
    unit: str,
    name: str,
    symbol: str,
    inputs: Iterable[Result],
    notes: Iterable[str],
    source: str = MODEL,
) -> Result:
    """A figure that a solver found: it has no formula, and a zero has no sign."""
    return Result(
        value + 0.0,
        unit,
        name=name,
        symbol=symbol,
        inputs=inputs,
        source=source,
        notes=notes,
        basis="derived",
    )


def chain_life(
    lives: Sequence[Result], name: str, symbol: str, unit: str = "h", notes: Sequence[str] = ()
) -> Result:
    """The life to the first failure of any of several parts."""
    finite = [life for life in lives if math.isfinite(life)]
    terms = " + ".join(f"{life.symbol}^(−10/9)" for life in finite)
    return Result(
        sum(life ** (-10 / 9) for life in finite) ** -0.9 if finite else math.inf,
        unit,
        name=name,
        symbol=symbol,
        formula=f"({terms})^(−0.9)" if finite else "",
        inputs=finite,
        source="ISO 16281, with the bearings as links of a chain",
        notes=[*notes, *(note for life in lives for note in life.notes)],
        basis="derived",
    )


class StiffnessAndLife(Explained, ABC):
    """A state with a stiffness matrix and a life."""

    axes = AXES
    speed: float
    stiffness_matrix: Array
    notes: tuple[str, ...]
    _inputs: tuple[Result, ...]

    def _result(self, value: float, unit: str, name: str, symbol: str) -> Result:
        return solved_result(value, unit, name, symbol, self._inputs, self.notes)

    @abstractmethod
    def reference_life(self, rating: float | None = None) -> Result:
        """In 10⁶ revolutions."""

    def reference_hours(self, rating: float | None = None) -> Result:
        """``reference_life`` in hours at the speed of this state: L·10⁶/(60·n)."""
        turns = self.reference_life(rating)
        speed = given("speed", self.speed, "r/min", "n", above=0)
        return Result(
            turns * 1e6 / (60 * speed),
            "h",
            name=f"{turns.name} in hours",
            symbol="L_10rh",
            formula="L_10r · 10^6 / (60 · n)" if math.isfinite(turns) else "",
            inputs=[turns, speed],
            source=turns.source,
        )

    def stiffness(self, load: str, travel: str) -> Result:
        """One entry of ``stiffness_matrix`` by the names of its axes, with its unit."""
        row, column = (
            AXES.index(choice(argument, axis, AXES))
            for argument, axis in (("load", load), ("travel", travel))
        )
        unit = f"{'N' if row < 3 else 'N·m'}/{'µm' if column < 3 else 'µrad'}"
        name = f"{AXES[row]} load per {AXES[column]} travel".replace("_", " ")
        return self._result(self.stiffness_matrix[row, column], unit, name, "k")

    @property
    def axial_stiffness(self) -> Result:
        """The tangent in N/µm, with the other four axes held."""
        return self._result(self.stiffness_matrix[0, 0], "N/µm", "axial stiffness", "k_a")

    @property
    def radial_stiffness(self) -> Result:
        """The tangent along the radial load in N/µm, with the other four axes held."""
        return self._result(self.stiffness_matrix[1, 1], "N/µm", "radial stiffness", "k_r")

    @property
    def tilting_stiffness(self) -> Result:
        """The tangent about the centre in N·m/mrad, with the other four axes held."""
        value = 1e3 * self.stiffness_matrix[3, 3]
        return self._result(value, "N·m/mrad", "tilting stiffness", "k_ψ")
