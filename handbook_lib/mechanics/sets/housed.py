"""A set by itself, put into a usual shaft and housing for the heat model."""

from collections.abc import Callable, Sequence
from functools import cache

import numpy as np

from handbook_lib._base.text import Remark
from handbook_lib.mechanics.bearing.fits import Fits
from handbook_lib.mechanics.bearing.limits import refuse_crushing
from handbook_lib.mechanics.bearing.loading import Loading
from handbook_lib.mechanics.contact.equilibrium import Equilibrium
from handbook_lib.mechanics.contact.materials import Material
from handbook_lib.mechanics.contact.thrust import Centred
from handbook_lib.mechanics.heat.friction import BallFriction
from handbook_lib.mechanics.heat.layout import Machine, Part, Solved, Station
from handbook_lib.mechanics.heat.warmth import Warmth
from handbook_lib.mechanics.sets.mounting import Mount, SetAssembly, bearing_inputs, mount, width
from handbook_lib.mechanics.sets.solved_set import SetState

# A set's two solvers: for the friction alone, and for the whole state with its working.
Quick = Callable[[Mount, Loading, Equilibrium | None], tuple[Centred, Centred | Equilibrium] | None]
Full = Callable[[Mount, Loading], SetState]

# In bores: the nose's length and thickness, and the shaft behind the set.
_NOSE, _COLLAR, _BEHIND = 1.0, 1.2, 2.0
_USUAL = Remark(
    "The set is taken to stand at the nose of a usual spindle: one bore of shaft ahead of it, and "
    "two bores of shaft and housing behind it to itself."
)
_SCREW = (
    "The heat model is set for spindle bearings in steady running. A screw support starts and "
    "stops, and has a thicker grease and often rubbing seals: go by its maker's friction and speed."
)


class _Solver:
    """A set at the heat model's temperatures. ``order`` is −1 if it counts from the tail.

    Its preload is rounded, so that the constant force of springs gets no range from noise.
    """

    def __init__(self, p: SetAssembly, loading: Loading, quick: Quick, full: Full) -> None:
        self._p, self._quick, self._full = p, quick, full
        self._loadings = {True: loading, False: Loading.of(0, 0, None, None)}
        layout = p.arrangement
        self.order = -1 if layout.face_to_face else 1
        members = [p.bearing] * layout.first + [p.opposing] * layout.second
        self.members, self._friction = members[:: self.order], BallFriction(members)

    def __call__(
        self, speed: float, warmths: Sequence[Warmth], loaded: bool, near: Solved | None = None
    ) -> Solved:
        placed, loading = mount(self._p, speed, warmth=warmths[0]), self._loadings[loaded]
        state = cache(lambda: self._full(placed, loading))
        quick = self._quick(placed, loading, near.found if near else None)
        if quick is None:
            rubs = self._friction.of_states(state().bearings)[:: self.order]
            return Solved(
                rubs, state, lambda: [round(state().preload, 4)], lambda: state().axial_shift
            )
        idle, found = quick
        if isinstance(found, Centred):
            loads = [np.array(ball[:2])[:, None] for ball in found.balls]
            rubs = self._friction.of_thrust(found.balls, speed)
        else:
            every = np.array([found.contacts.inner_load, found.contacts.outer_load])
            loads = [every[:, own] for own in found.balls.slices]
            rubs = self._friction.of_contacts(found.contacts, speed)
        for row, own in zip(placed.rows, loads, strict=True):
            refuse_crushing(row.bearing, own)
        preload = sum(ball.thrust for ball in idle.balls[: self._p.arrangement.first])
        return Solved(
            rubs[:: self.order],
            state,
            lambda: [round(preload, 4)],
            lambda: round(1e3 * idle.position[0], 9),
            None if isinstance(found, Centred) else found,
        )


def in_usual_housing(p: SetAssembly, loading: Loading, quick: Quick, full: Full) -> Machine:
    """The set with its first group's thrust coming from the nose."""
    layout, fits = p.arrangement, p.fits or Fits()
    solver = _Solver(p, loading, quick, full)
    order, members = solver.order, solver.members
    symbols = ("<" * layout.first + ">" * layout.second)[::order]
    bore = Part.of(p.bearing, 0, 0).bore
    edge, parts = _NOSE * bore, []
    for bearing, gap in zip(members, (*p.spacers[::order], 0), strict=True):
        parts.append(Part.of(bearing, edge + width(bearing) / 2, width(bearing)))
        edge += width(bearing) + gap

    return Machine(
        [
            (_NOSE * bore, _COLLAR * bore, fits.shaft_bore),
            (edge + (_BEHIND - _NOSE) * bore, bore, fits.shaft_bore),
        ],
        [Station("", tuple(parts), symbols, p.fits, layout.face_to_face, p.bearing.thrust_only)],
        0,
        Material.of(fits.shaft_material),
        (),
        True,
        solver,
        (*bearing_inputs(p), p.preload, *(load for load in loading.inputs if load)),
        (_USUAL,),
        _SCREW * (p.bearing.contact_angle > 45),
    )
