"""The description of a feed axis."""

from dataclasses import dataclass
from typing import NamedTuple

from handbook_lib._base.text import figure
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.errors import InputError, instance, number
from handbook_lib.methods.screw_drive._screw import factor, read_ends
from handbook_lib.methods.screw_drive._supports import as_support
from handbook_lib.result import Result, given


class _Field(NamedTuple):
    name: str
    symbol: str
    unit: str
    bounds: dict[str, float]


_POSITIVE, _NOT_NEGATIVE = {"above": 0.0}, {"at_least": 0.0}
_FIELDS = {
    "root_diameter": _Field("root diameter", "d_r", "mm", {"at_least": 1, "at_most": 500}),
    "lead": _Field("lead", "P_h", "mm", {"at_least": 0.1, "at_most": 500}),
    "length": _Field("length between the ends", "l", "mm", {"at_least": 10, "at_most": 50_000}),
    "stroke": _Field("stroke", "l_st", "mm", _POSITIVE),
    "start": _Field("start of the stroke", "x_0", "mm", _POSITIVE),
    "nut_stiffness": _Field("stiffness of the nut", "k_N", "N/µm", _POSITIVE),
    "housing_stiffness": _Field("stiffness of each housing", "k_H", "N/µm", {"at_least": 1}),
    "pretension": _Field("pre-tension, cold", "F_T", "N", _NOT_NEGATIVE),
    "temperature_rise": _Field("temperature rise", "ΔT_S", "K", {"at_least": 0, "at_most": 200}),
    "mass": _Field("moving mass", "m", "kg", _NOT_NEGATIVE),
    "guide_friction": _Field("friction of the guides", "F_g", "N", _NOT_NEGATIVE),
    "incline": _Field("incline", "θ_x", "°", {"at_least": -90, "at_most": 90}),
    "belt_pull": _Field("belt pull", "K_r", "N", _NOT_NEGATIVE),
}
_OPTIONAL = ("start", "housing_stiffness")


@dataclass(frozen=True, kw_only=True)
class Axis:
    """A rotating ball screw, its supports and what it moves. Sizes in mm, forces in N.

    A support is a block, a unit, or a set of bearings with a contact angle of 25° or more.
    Positions run from the driven end, where ``support`` locates the screw. ``length`` reaches from
    there to the far bearing, or to the tip of a free end. The nut travels ``stroke`` from
    ``start``; without ``start`` the stroke is centred.

    ``ends`` names the driven end first. Only ``fixed-fixed`` locates the far end too, with
    ``far_support`` (the same as ``support`` unless given), and only it can hold a ``pretension``.
    That is the pull in the cold screw; ``temperature_rise`` is how many kelvin warmer than the bed
    the screw runs. At both ends the first, larger group of bearings faces the pull of the screw.
    Tandems are preloaded by the pre-tension alone, and are given as ``<<`` with any class.

    ``nut_stiffness`` includes the nut's bracket and ``housing_stiffness`` is that of each support's
    housing, in N/µm; without it the housings are rigid. ``mass`` is in kg. ``incline`` is in
    degrees, 90 for a slide that hangs from the driven end and −90 for one that stands on it.
    ``belt_pull`` is a radial load on the driven support. ``modulus`` is 206 000 MPa unless given.

    >>> from handbook_lib import lookup
    >>> axis = Axis(root_diameter=34, lead=12, length=1200, stroke=800, ends="fixed-supported",
    ...             support=lookup("BSA 206 CGA", arrangement="DB"), nut_stiffness=900)
    >>> axis.travel
    (200.0, 1000.0)
    """

    root_diameter: float
    lead: float
    length: float
    stroke: float
    ends: str
    support: BearingSet
    nut_stiffness: float
    far_support: BearingSet | None = None
    start: float | None = None
    housing_stiffness: float | None = None
    pretension: float = 0.0
    temperature_rise: float = 0.0
    mass: float = 0.0
    guide_friction: float = 0.0
    incline: float = 0.0
    belt_pull: float = 0.0
    modulus: float | None = None

    def __post_init__(self) -> None:
        for name, field in _FIELDS.items():
            value = getattr(self, name)
            if value is not None or name not in _OPTIONAL:
                checked = number(name, value, field.unit, **field.bounds)
                object.__setattr__(self, name, value if isinstance(value, Result) else checked)
        factor("modulus", self.modulus)
        object.__setattr__(self, "ends", read_ends(self.ends))
        object.__setattr__(self, "support", as_support(self.support, "support"))
        if self.far_support is not None:
            object.__setattr__(self, "far_support", as_support(self.far_support, "far_support"))
        self._check_stroke()
        self._check_supports()

    def _check_stroke(self) -> None:
        near, far = self.travel
        if near < 1 or far > self.length - 1:
            argument = "stroke" if self.start is None or self.stroke >= self.length else "start"
            raise InputError(
                f"With a {argument} of {getattr(self, argument):g} mm the nut would run from "
                f"{figure(near)} to {figure(far)} mm; it must stay between the ends, at 0 and "
                f"{figure(self.length)} mm.",
                argument=argument,
            )

    def _check_supports(self) -> None:
        if self.ends != "fixed-fixed":
            for argument in ("far_support", "pretension"):
                if getattr(self, argument):
                    raise InputError(
                        f"{argument} needs fixed-fixed ends. With {self.ends} ones the far end "
                        "floats and takes no axial load.",
                        argument=argument,
                    )
        for argument, s in zip(("support", "far_support"), self.supports, strict=False):
            if s.arrangement.opposed and s.spring:
                raise InputError(
                    f"{s.designation} is spring-loaded; a screw support must be rigidly preloaded.",
                    argument=argument,
                )
            if not s.arrangement.opposed and not self.pretension:
                raise InputError(
                    f"{s.designation} carries load one way only. Give a set whose bearings oppose "
                    "each other, or fixed-fixed ends and a pre-tension.",
                    argument=argument,
                )

    @property
    def travel(self) -> tuple[float, float]:
        """The nut's nearest and furthest distance from the driven end."""
        near = (self.length - self.stroke) / 2 if self.start is None else float(self.start)
        return near, near + self.stroke

    @property
    def supports(self) -> tuple[BearingSet, ...]:
        """The sets that locate the screw: the driven end's, then the far end's if it has one."""
        if self.ends != "fixed-fixed":
            return (self.support,)
        return self.support, self.far_support or self.support


def require_two_ends(axis: Axis) -> None:
    if axis.ends != "fixed-fixed":
        raise InputError(
            f"axis has '{axis.ends}' ends, which hold no tension; it must be 'fixed-fixed'.",
            argument="axis",
        )


def input_of(axis: Axis, name: str) -> Result:
    """A numeric field as an input to a Result."""
    field = _FIELDS[name]
    return given(name, getattr(axis, name), field.unit, field.symbol, name=field.name)


def nut_distance(axis: Axis, position: float) -> Result:
    """The nut's distance from the driven end, for a position in the stroke."""
    along = given("position", position, "mm", "x_s", at_least=0, at_most=axis.stroke)
    if axis.start is None:
        formula = "(l − l_st) / 2 + x_s"
        inputs = [input_of(axis, "length"), input_of(axis, "stroke")]
    else:
        formula, inputs = "x_0 + x_s", [input_of(axis, "start")]
    return Result(
        axis.travel[0] + along,
        "mm",
        name="nut from the driven end",
        symbol="x",
        formula=formula,
        inputs=[*inputs, along.named("position in the stroke")],
        source="geometry",
    )


def as_axis(axis: object) -> Axis:
    """The first argument of an axis method, checked."""
    return instance("axis", axis, Axis, "screw_drive.Axis(...) describes one.")
