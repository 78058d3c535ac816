"""Puts the bearings of a set in their places, pressed together by preload, fits, speed and heat."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from handbook_lib._base.text import Remark, figure
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.errors import instance
from handbook_lib.mechanics.bearing.ball_bearing import BallBearing
from handbook_lib.mechanics.bearing.fits import LINE_TO_LINE, Fits, housing_seat, rings, shaft_seat
from handbook_lib.mechanics.bearing.loading import checked_speed
from handbook_lib.mechanics.contact.balls import Row
from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.mechanics.contact.materials import ball_material, steel
from handbook_lib.mechanics.contact.rings import RIGID, Rings
from handbook_lib.mechanics.heat.warmth import Warmth
from handbook_lib.result import Result, given


@dataclass(frozen=True, init=False)
class SetAssembly:
    """The fields of a ``PreloadedSet``, which documents them."""

    bearing: BallBearing
    arrangement: Arrangement
    preload: Result
    spring: bool
    opposing: BallBearing
    spacers: tuple[float, ...]
    spring_rate: float
    fits: Fits | None


class Mount(NamedTuple):
    """A set under its running conditions, with the bearings in the order of its symbols.

    ``positions`` are those of the balls from the middle of the set, in mm. ``sprung`` marks the
    bearings whose outer rings slide on the springs. ``sense`` is the direction, ±1 along x, of the
    thrust that the first group carries. ``clearance_loss`` is that of the first bearing, on the
    diameter in mm.
    """

    rows: tuple[Row, ...]
    positions: tuple[float, ...]
    sprung: tuple[bool, ...]
    sense: int
    speed: Result
    clearance_loss: float
    inputs: tuple[Result, ...]
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def temperatures(difference: object, rise: object) -> tuple[Result, Result]:
    """The inner ring above the outer, and the outer ring above room temperature, checked."""
    return (
        given(
            "temperature_difference",
            difference,
            "K",
            "ΔT_i",
            name="inner ring warmer than outer by",
            at_least=-200,
            at_most=200,
        ),
        given(
            "temperature_rise",
            rise,
            "K",
            "ΔT_e",
            name="outer ring warmer than at assembly by",
            at_least=-200,
            at_most=300,
        ),
    )


def bearing_inputs(p: SetAssembly) -> tuple[Result, ...]:
    """What the working shows of the bearings."""
    if p.opposing == p.bearing:
        return internal(p.bearing).inputs
    second = (item.named(f"{item.name}, second group") for item in internal(p.opposing).inputs)
    return (*internal(p.bearing).inputs, *second)


def width(bearing: Geometry) -> float:
    """The width in mm. Spindle bearings are about two balls wide."""
    return bearing.width or 2 * bearing.ball_diameter


def mount(
    p: SetAssembly,
    speed: object = 0,
    temperature_difference: object = 0,
    temperature_rise: object = 0,
    *,
    ring_growth: bool = True,
    rigid_rings: bool = False,
    warmth: Warmth | None = None,
    mirrored: bool = False,
) -> Mount:
    """The set as it runs. ``mirrored`` turns it end for end, first group towards +x.

    ``warmth`` gives each part its own temperature; the two temperatures then only show in the
    working.
    """
    turning = checked_speed(speed, p.bearing)
    difference, rise = temperatures(temperature_difference, temperature_rise)
    omega = turning * math.pi / 30 if instance("ring_growth", ring_growth, bool) else 0.0
    elastic = not instance("rigid_rings", rigid_rings, bool)
    parts = Warmth.of(difference, rise) if warmth is None else instance("warmth", warmth, Warmth)
    layout, flip = p.arrangement, -1 if mirrored else 1
    sense = -flip if layout.face_to_face else flip
    members = [(p.bearing, sense, layout.first)] * layout.first
    members += [(p.opposing, -sense, layout.second)] * layout.second

    edge, positions, widths = 0.0, [], [width(bearing) for bearing, _, _ in members]
    for wide, gap in zip(widths, (*p.spacers, 0.0), strict=True):
        positions.append(edge + wide / 2)
        edge += wide + gap
    positions = [flip * (position - edge / 2) for position in positions]

    expansion, stack = steel().expansion * 1e-6, parts.stack(widths, p.spacers)
    rows, losses, warnings = [], [], []
    for index, (bearing, direction, count) in enumerate(members):
        inner, balls, outer, *_ = here = parts.at(index)
        loss, seated, warning = _seated(bearing, p.fits, here, omega)
        loss += expansion * (inner - outer) * bearing.pitch_diameter
        # Balls that are as warm as the rings and of their steel change nothing.
        strain = ball_material(bearing.hybrid).expansion * 1e-6 * balls
        ball_growth = (strain - expansion * (inner + outer) / 2) * bearing.ball_diameter
        angle = internal(bearing).angle
        # The maker grinds it on free rings. Without fits, the preload is the mounted one.
        axial = stand_out(bearing, p.preload / count, elastic and p.fits is not None)
        axial += ball_growth * math.sin(angle) + direction * flip * expansion * stack[index]
        radial = loss / 2 + ball_growth * math.cos(angle)
        rows.append(Row(bearing, direction, axial, radial, seated if elastic else RIGID))
        losses.append(loss)
        warnings += warning

    sprung = [p.spring and (row.direction != sense or not layout.opposed) for row in rows]
    inputs = [p.preload, turning, *(item for item in (difference, rise) if item)]
    notes = _notes(p, bool(turning), bool(omega), bool(difference) and warmth is None)
    if turning or difference or warmth or p.fits:
        notes += (Remark(_ring_note(p, elastic)),)
    return Mount(
        tuple(rows),
        tuple(positions),
        tuple(sprung),
        sense,
        turning,
        losses[0],
        (*inputs, *_assembly_inputs(p)),
        notes,
        tuple(dict.fromkeys(warnings)),
    )


@lru_cache(maxsize=256)
def stand_out(bearing: Geometry, thrust: float, free: bool) -> float:
    """The axial travel in mm under a thrust at rest, with the rings ``free`` or held rigid."""
    stretching = rings(bearing, width(bearing), None, (math.inf, math.inf)) if free else RIGID
    return internal(bearing).under_thrust(thrust, stretching)[0]


def _seated(
    bearing: Geometry, fits: Fits | None, warmth: Sequence[float], omega: float
) -> tuple[float, Rings, list[str]]:
    """The clearance that seats and ring growth take, the rings on those seats, and any warning."""
    (inner, _, outer, shaft, housing), seats = warmth, fits or LINE_TO_LINE
    bore = housing_seat(bearing, seats).warmer(housing - outer)
    loss, shaft_play, warnings = bore.clearance_loss(outer), 0.0, []
    if bearing.bore is not None:
        journal = shaft_seat(bearing, seats).warmer(shaft - inner)
        loss += journal.clearance_loss(inner, omega)
        shaft_play = -journal.remaining(inner, omega)
        if seats.shaft_interference > 0 and shaft_play >= 0:
            # A ring's lead over its shaft changes with the speed, so it names no limit.
            limit = f"from {figure(journal.loose_at(inner) * 30 / math.pi, 3)} r/min"
            when = limit if shaft == inner else "at this speed and temperature"
            warnings.append(
                f"The inner ring is loose on the shaft {when}: it may creep and fret. "
                "Raise the interference."
            )
    plays = shaft_play, -bore.remaining(outer)
    return loss, rings(bearing, width(bearing), fits, plays), warnings


def _ring_note(p: SetAssembly, elastic: bool) -> str:
    if not elastic:
        return "The rings are taken to be rigid under the ball loads."
    if p.bearing.bore is None or p.bearing.outside_diameter is None:
        return "A ring whose bore or outside diameter is not given is taken to be rigid."
    if p.fits is None:
        return (
            "No fits are given, so the preload is taken as that after mounting, on seats "
            "that neither yield nor have play. Play in the housing lets the outer ring stretch, "
            "which eases a rigid preload at speed."
        )
    return (
        "The preload is that of the free rings, as the maker grinds them. Each ring stretches "
        "under the balls, alone until it meets its seat and then with it."
    )


def _assembly_inputs(p: SetAssembly) -> list[Result]:
    """Those figures of the spacers, springs and seats that are not zero."""
    figures = [
        ("spacer", sum(p.spacers), "mm", "l_spacers"),
        ("spring_rate", p.spring_rate, "N/µm", "k_spring"),
    ]
    if p.fits is not None:
        figures += [
            ("shaft_interference", p.fits.shaft_interference, "µm", "I_s"),
            ("housing_interference", p.fits.housing_interference, "µm", "I_h"),
            ("shaft_bore", p.fits.shaft_bore, "mm", "d_s"),
            ("housing_diameter", p.fits.housing_diameter or 0, "mm", "D_h"),
        ]
    return [given(*item) for item in figures if item[1]]


def _notes(p: SetAssembly, turning: bool, growing: bool, warm: bool) -> tuple[str, ...]:
    notes = []
    if turning and not growing:
        notes.append("The centrifugal growth of the inner ring is left out.")
    elif turning and p.bearing.bore is None:
        notes.append(
            "The centrifugal growth of the inner ring is left out, because its bore is not given."
        )
    elif turning and p.fits is None:
        notes.append(
            Remark("No fits are given, so the inner ring starts line to line and grows freely.")
        )
    if warm and p.arrangement.count > 1:
        notes.append(
            Remark(
                "Shaft and inner spacers are taken to be as warm as the inner rings, housing and "
                "outer spacers as the outer rings, and the balls midway."
            )
        )
    if p.bearing.width is None and p.arrangement.count > 1:
        notes.append(
            Remark(
                "No width is given, so each bearing is taken as two balls wide. That affects only "
                "tilting and the effect of heat."
            )
        )
    return tuple(notes)
