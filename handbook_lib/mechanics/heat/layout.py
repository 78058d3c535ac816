"""A set or a spindle as the heat model sees it: sizes in mm, from the nose."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, Protocol

from handbook_lib.mechanics.bearing.fits import Fits
from handbook_lib.mechanics.contact.equilibrium import Equilibrium
from handbook_lib.mechanics.contact.geometry import Geometry
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.contact.materials import Material
from handbook_lib.mechanics.heat.warmth import Warmth
from handbook_lib.result import Result


class Part(NamedTuple):
    """One bearing, with its middle at ``position``. A roller's ``length`` is 0 for a ball."""

    position: float
    bore: float
    outside: float
    width: float
    pitch: float
    elements: int
    diameter: float
    hybrid: bool
    length: float = 0.0

    @classmethod
    def of(cls, bearing: Geometry, position: float, width: float) -> "Part":
        """A ball bearing. Where its rings have no size, the section is 1.7 balls high."""
        pitch, ball = bearing.pitch_diameter, bearing.ball_diameter
        bore = bearing.bore or max(pitch - 1.7 * ball, (pitch - ball) / 2)
        outside = bearing.outside_diameter or pitch + 1.7 * ball
        return cls(position, bore, outside, width, pitch, bearing.ball_count, ball, bearing.hybrid)

    @property
    def faces(self) -> tuple[float, float]:
        """Where its front and its back are."""
        return self.position - self.width / 2, self.position + self.width / 2


class Station(NamedTuple):
    """One support, from the nose. Its own arrangement counts from the tail if it is ``mirrored``.

    The outer rings of a ``relieved`` one do not touch the housing's bore.
    """

    name: str
    parts: tuple[Part, ...]
    symbols: str
    fits: Fits | None
    mirrored: bool = False
    relieved: bool = False

    @property
    def faces(self) -> tuple[float, float]:
        """Where its front and its back are."""
        return self.parts[0].faces[0], self.parts[-1].faces[1]


class Rub(NamedTuple):
    """What the loads make of a bearing's friction, before the lubricant is known.

    ``rolling`` is in W for flooded contacts at 1 mm²/s, and grows as the viscosity to the
    ``exponent``. ``sliding`` is in W for a coefficient of friction of 1, ``drag`` in W and
    ``conductance``, from all rolling elements to each ring, in W/K.
    """

    rolling: Array
    sliding: Array
    drag: float
    conductance: Array
    exponent: float
    pitch_diameter: float


class Solved(NamedTuple):
    """The bearings at some temperatures: the friction of each, and the ball model's ``state``.

    ``state_of`` gives that state, which may not have been needed for the friction.
    ``grips`` gives each support's running preload in N, or for rollers their clearance in µm.
    ``shift`` gives how far the locating set has let the idle shaft move towards the tail, in µm.
    ``found`` is where a search at other temperatures may start.
    """

    rubs: Sequence[Rub]
    state_of: Callable[[], Any]
    grips: Callable[[], Sequence[float]]
    shift: Callable[[], float]
    found: Equilibrium | None = None

    @property
    def state(self) -> Any:
        """The ``SetState`` or ``SpindleState``."""
        return self.state_of()


class Solver(Protocol):
    """Takes the speed, each station's temperatures and whether the loads act.

    ``near`` is an answer at other temperatures, to start from. It raises an InputError if the
    bearings cannot run.
    """

    def __call__(
        self, speed: float, warmths: Sequence[Warmth], loaded: bool, near: Solved | None = None, /
    ) -> Solved: ...


class Machine(NamedTuple):
    """``sections`` are length, outside and bore of the shaft, and ``masses`` position and kg.

    The station ``datum`` locates the shaft. With ``cut_off``, the tail is a plane through the
    middle of a longer spindle, which no heat crosses.
    """

    sections: Sequence[tuple[float, float, float]]
    stations: Sequence[Station]
    datum: int
    shaft: Material
    masses: Sequence[tuple[float, float]]
    cut_off: bool
    solve: Solver
    inputs: tuple[Result, ...]
    notes: tuple[str, ...] = ()
    caution: str = ""
