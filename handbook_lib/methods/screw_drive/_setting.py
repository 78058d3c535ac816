"""Setting the preload of unmatched bearings with a nut or a shim, and judging it by drag torque."""

from dataclasses import dataclass

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import InputError
from handbook_lib.methods import _pair, preload, stiffness
from handbook_lib.methods.screw_drive._friction import printed_start, starting_torque
from handbook_lib.methods.screw_drive._screw import factor
from handbook_lib.methods.screw_drive._spin import spin_torque
from handbook_lib.result import Explained, Result, given

_SOFT_PARTS = (
    "The travel only brings you near the preload. Finish by the torque.",
    Remark(
        "The travel is worked out from the stiffness. SKF's and SNR's spacer tables ask for up to "
        "twice as much, and threads and shoulders give too."
    ),
)
_UNCHECKED = (
    "The drag with the nut just slack is taken as zero. Grease and seals can drag more than a "
    "light preload does: measure it, and enter it."
)


def _adjustable(s: object) -> BearingSet:
    found = as_set(s)
    if found.bearing.kind in ("double", "cartridge"):
        raise InputError(
            f"The preload of {found.designation} is set by its maker, and its nut only clamps it. "
            "To shim a block, give the code of the bearings inside it, such as 7001A.",
            argument="s",
        )
    if found.spring or found.mixed:
        raise InputError(
            f"{found.designation} is not a set of like bearings that face each other rigidly. "
            "Give an arrangement such as '<>' or '><'.",
            argument="arrangement",
        )
    return found


def _torque(s: BearingSet, load: Result) -> Result:
    """The part of the starting torque that grows with the preload."""
    printed = printed_start(s, load)
    if printed is None:
        return spin_torque(s, load)
    scatter = factor("torque_by_maker")
    return Result(
        scatter * printed,
        "N·m",
        name="starting torque of your own bearings",
        symbol="M_start",
        formula="f_M · M_p",
        inputs=[scatter, printed.named(symbol="M_p")],
        source=printed.source,
    )


def _reference(load: float) -> Result:
    return Result(load, "N", name="reference preload", symbol="G_0", source="a round figure")


def _drag(drag: float) -> Result:
    idle = given("drag", drag, "N·m", "M_d", name="drag with the nut just slack", at_least=0)
    return idle.named(notes=[_UNCHECKED] * (not idle))


def preload_from_torque(s: BearingSet, torque: float, *, drag: float = 0) -> Result:
    """The preload in N that a measured starting ``torque`` in N·m points to, with its range.

    ``drag`` is the torque with the nut just slack, from grease and seals. The rest grows as the
    preload to the power 4/3, so G = G_0·((M − M_d)/M_0)^(3/4). M_0 is the maker's starting torque
    where it prints one, and otherwise NSK's formula. Any preload that ``s`` names is ignored.

    >>> from handbook_lib import lookup
    >>> preload_from_torque(lookup("7204 HG1", arrangement="<>"), 0.05, drag=0.01)
    about 580 N (380 to 690)
    """
    s = _adjustable(s)
    measured = given("torque", torque, "N·m", "M", name="measured torque", above=0)
    idle = _drag(drag)
    if measured <= idle:
        raise InputError(
            f"The torque is {measured}, no more than the {idle} with the nut slack, so there is no "
            "preload yet. Tighten further and measure again.",
            argument="torque",
        )
    # A maker's torque is scaled from its nearest class, so the reference is put near the answer.
    rough = 1000 * ((measured - idle) / _torque(s, _reference(1000))) ** 0.75
    start = _reference(float(f"{rough:.1g}"))
    known = _torque(s, start).named(symbol="M_0")
    value = start * ((measured - idle) / known) ** 0.75
    if value > s.count * s.bearing.static_rating:
        raise InputError(
            f"The torque is {measured}, more than any preload that {s.bearing.designation} could "
            "bear would cause. Check its unit, and that nothing rubs.",
            argument="torque",
        )
    return Result(
        value,
        "N",
        name="preload, from the torque",
        symbol="G",
        formula="G_0 · ((M − M_d) / M_0)^(3/4)",
        inputs=[start, measured, idle, known],
        source=known.source,
    )


@dataclass(frozen=True)
class PreloadSetting(Explained):
    """How to give a set its preload. ``travel`` and ``shim`` are in µm, from first touch.

    ``rings`` says between which rings a shim goes. ``nut_angle`` is None without a pitch, and
    ``shim`` without a measured play.
    """

    preload: Result
    torque: Result
    travel: Result
    nut_angle: Result | None
    shim: Result | None
    rings: str

    def _headline(self) -> str:
        return f"For a preload of {self.preload}, aim at a starting torque of {self.torque}."


def _closure(s: BearingSet, load: Result, name: str, symbol: str) -> Result:
    """Both groups' deflection under a load. Each is 1.5 times the load over its own stiffness."""
    load = load.named(symbol="G")
    tangent = stiffness.comparable(s.with_preload(load))
    first, second = _pair.counts(s.arrangement)
    ratio = (first / second) ** (2 / 3)
    scatter = factor("closure")
    groups, formula = [], "f_trav · 6 · G / k_a"
    if ratio != 1:
        groups = [first, second]
        formula = "f_trav · 1.5 · (2 + (i_1 / i_2)^(2/3) + (i_2 / i_1)^(2/3)) · G / k_a"
    return Result(
        scatter * 1.5 * (2 + ratio + 1 / ratio) * load / tangent,
        "µm",
        name=name,
        symbol=symbol,
        formula=formula,
        inputs=[scatter, *groups, load, tangent],
        source=_pair.HERTZ,
    )


def _shim(s: BearingSet, travel: Result, play: float, push: Result, rings: str) -> Result:
    reading = given(
        "play", play, "µm", "δ_play", name="end play on the gauge", at_least=0, at_most=5000
    )
    inputs, formula, value = [reading, travel], "δ_play + δ", reading + travel
    if push:
        give = _closure(s, push, "give of the bearings under the gauge load", "δ_F")
        if reading < give / 2 or value <= give:
            raise InputError(
                f"The play is {reading}, but free bearings would give {give} under {push} each "
                "way. They are preloaded already, or the load was less: judge them by the torque.",
                argument="play",
            )
        inputs, formula, value = [*inputs, give], "δ_play + δ − δ_F", value - give
    return Result(
        value,
        "µm",
        name=f"shim between the {rings} rings",
        symbol="δ_shim",
        formula=formula,
        inputs=inputs,
        source="geometry",
    )


def _second_opinion(s: BearingSet, torque: Result) -> list[str]:
    """Where the maker's own figure is a running friction, doubled, it may be far from this."""
    listed = starting_torque(s)
    if 0.85 < listed / torque < 1.15:
        return []
    return [
        f"The maker's friction points to a starting torque of {listed}. That includes the drag of "
        "the grease, so it is no guide to preload."
    ]


def _too_heavy(s: BearingSet, load: Result) -> list[str]:
    classes = _pair.pair_classes(s.bearing)
    heaviest = preload.built_in(s.with_preload(classes[-1])) if classes else load
    if load <= heaviest * 1.001:
        return []
    return [f"The preload is above the maker's heaviest class, {heaviest}. Check life and speed."]


def preload_setting(
    s: BearingSet,
    *,
    drag: float = 0,
    pitch: float | None = None,
    play: float | None = None,
    gauge_load: float = 0,
) -> PreloadSetting:
    """The starting torque, nut angle and shim that give ``s`` its preload, each with its range.

    From first touch the rings of a pair must close by δ = 6·G/k_a. A nut or cap of ``pitch`` mm
    does that in 360°·δ/P. With the rings clamped and an end ``play`` in µm left, the shim is the
    play plus δ, less what the bearings gave under the ``gauge_load`` in N that moved the shaft each
    way. ``drag`` is the torque in N·m with the nut just slack, and is added to the one to aim at.

    >>> from handbook_lib import lookup
    >>> setting = preload_setting(lookup("7204 HG1", arrangement="<>", preload=400), pitch=1)
    >>> setting.torque, setting.nut_angle
    (about 0.024 N·m (0.019 to 0.044), about 6.3° (5.3 to 13))
    """
    s = _adjustable(s)
    load, idle = preload.built_in(s).named("preload"), _drag(drag)
    own = _torque(s, load)
    torque = Result(
        own + idle,
        "N·m",
        name="starting torque to aim at",
        symbol="M",
        formula="M_start + M_d",
        inputs=[own, idle],
        source=own.source,
        notes=[*_second_opinion(s, own), *_too_heavy(s, load)],
    )
    travel = _closure(s, load, "travel from first touch", "δ").named(notes=_SOFT_PARTS)
    angle = None
    if pitch is not None:
        thread = given(
            "pitch", pitch, "mm", "l_p", name="pitch of the nut", at_least=0.1, at_most=10
        )
        angle = Result(
            0.36 * travel / thread,
            "°",
            name="turn of the nut from first touch",
            symbol="θ_nut",
            formula="360° · δ / (1000 · l_p)",
            inputs=[travel, thread],
            source="geometry",
        )
    rings = "inner" if s.arrangement.face_to_face else "outer"
    push = given("gauge_load", gauge_load, "N", "F", name="load on the gauged shaft", at_least=0)
    shim = None if play is None else _shim(s, travel, play, push, rings)
    return PreloadSetting(load, torque, travel, angle, shim, rings)
