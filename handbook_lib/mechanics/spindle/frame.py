"""The coordinates of a spindle, and the linear parts that join them: shaft, housing and springs.

The shaft has a deflection and a slope in two planes at every bearing, and one axial travel at every
set, whose clamped rings and spacers are taken to be rigid along the axis. The rest of the
coordinates move outer rings. Lengths are in mm and forces in N.
"""

import itertools
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from handbook_lib.errors import InputError
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.mechanics.spindle.beam import Beam
from handbook_lib.mechanics.spindle.parts import (
    Load,
    Support,
    direction_cosines,
    placed_bearings,
    sense,
)


def not_held() -> InputError:
    """The error for a shaft that lies loose in its bearings."""
    return InputError(
        "The bearings have lost their preload and do not hold the shaft, so it has no stiffness or "
        "frequency. Check the preload, the clearance of any rollers, and the temperatures."
    )


class Frame:
    """``maps`` turns the coordinates into each bearing's travel.

    ``members`` are the places in it of each support's bearings, and ``balls`` and ``rollers`` those
    of all bearings of either kind.
    """

    def __init__(self, beam: Beam, supports: Sequence[Support]) -> None:
        self.beam = beam
        layouts = [placed_bearings(support) for support in supports]
        self.nodes = np.array([at for layout in layouts for _, at, _ in layout])
        self.middles = np.array([support.middle for support in supports])
        count, ends = len(self.nodes), list(itertools.accumulate(map(len, layouts), initial=0))
        self.members = [range(a, b) for a, b in itertools.pairwise(ends)]
        self.rollers = [m[0] for m, s in zip(self.members, supports, strict=True) if s.rollers]
        self.balls = [index for index in range(count) if index not in self.rollers]
        self.planes = np.arange(4 * count).reshape(2, -1)
        self.along = 4 * count + np.arange(len(supports))

        most = 4 * count + 5 * len(supports)
        maps, self.springs, self.preload = (
            np.zeros((count, 5, most)),
            np.zeros(most),
            np.zeros(most),
        )
        housing, fresh = np.zeros(most), itertools.count(self.along[-1] + 1)
        axial = list(self.along)
        # Tandems alone hold one another, so shaft and housing carry the preload from the start.
        strained = not any(
            s.mounting == "locating" and s.model.arrangement.opposed for s in supports
        )
        for support, members, along in zip(supports, self.members, self.along, strict=True):
            rows = list(members)
            for axis, plane in enumerate(self.planes, 1):
                maps[rows, axis, plane[rows]] = maps[rows, axis + 2, plane[count:][rows]] = 1
                # The outer rings of a thrust pair move sideways together, with nothing behind them.
                if support.housing_stiffness or support.thrust_only:
                    at = next(fresh)
                    maps[rows, axis, at], housing[at] = -1, 1e3 * (support.housing_stiffness or 0)
            if support.rollers:
                continue
            model = support.model
            pull = 0.0 if model.arrangement.opposed else strained * sense(support) * model.preload
            maps[rows, 0, along], self.preload[along] = 1, pull
            if support.mounting == "floating" or support.housing_axial_stiffness:
                axial.append(at := next(fresh))
                maps[rows, 0, at], self.preload[at] = -1, -pull
                housing[at] = 1e3 * (support.housing_axial_stiffness or 0)
            if support.mounting == "spring" or (model.spring and model.arrangement.opposed):
                facing = sense(support) * (-1 if model.arrangement.opposed else 1)
                symbol = "<" if facing > 0 else ">"
                sprung = [row for row, s in zip(rows, support.symbols, strict=True) if s == symbol]
                axial.append(at := next(fresh))
                maps[sprung, 0, at], self.preload[at] = -1, -facing * model.preload
                self.springs[at] = 1e3 * model.spring_rate
        size = next(fresh)
        self.maps, self.preload, self.housing = (
            maps[:, :, :size],
            self.preload[:size],
            housing[:size],
        )
        self.springs, self.axial = self.springs[:size] + self.housing, np.array(axial)
        self.shaft = self.shaft_stiffness(beam, self.nodes, self.middles)
        self.linear = self.shaft + np.diag(self.springs)

    def shaft_stiffness(self, beam: Beam, nodes: Array, middles: Array) -> Array:
        """The stiffness of a shaft with its bearings at these places, in the coordinates."""
        stiffness, none = np.zeros((len(self.springs),) * 2), np.zeros(0)
        bending = beam.bending(nodes, none).stiffness
        for plane in self.planes:
            stiffness[np.ix_(plane, plane)] = bending
        stiffness[np.ix_(self.along, self.along)] = beam.stretching(middles, none).stiffness
        return stiffness

    def nodal(self, loads: Sequence[Load]) -> Array:
        """The loads as forces on the coordinates."""
        vector = np.zeros(len(self.springs))
        if loads:
            across, along = _influences(self, tuple(load.position for load in loads))
            for axis, plane in enumerate(self.planes):
                vector[plane] = in_plane(loads, axis) @ across
            vector[self.along] = np.array([load.axial for load in loads]) @ along
        return vector

    def inverse(self, stiffness: Array) -> Array:
        """The flexibility among the coordinates."""
        # A sleeve round a set without preload is held by nothing, and moves nothing.
        idle = np.diag(np.diag(stiffness) == 0)
        try:
            flexibility: Array = np.linalg.inv(stiffness + idle)
        except np.linalg.LinAlgError:
            flexibility = np.zeros_like(stiffness)
        sideways = np.diag(flexibility)[: len(self.nodes)]
        if not ((sideways > 0) & (sideways < 1)).all():
            raise not_held()
        return flexibility

    def flexibility(self, inverse: Array, points: Array) -> Array:
        """The flexibility among points of the shaft, in the plane at an angle of 0."""
        tied, plane = self.beam.bending(self.nodes, points), self.planes[0]
        carried: Array = tied.influence @ inverse[np.ix_(plane, plane)] @ tied.influence.T
        return tied.flexibility + carried

    def axial_flexibility(self, inverse: Array, points: Array) -> Array:
        """The flexibility among points of the shaft, along its axis."""
        tied = self.beam.stretching(self.middles, points)
        carried: Array = tied.influence @ inverse[np.ix_(self.along, self.along)] @ tied.influence.T
        return tied.flexibility + carried

    def stretched(
        self, stiffness: Array, gap: tuple[float, float], length: float, at: float
    ) -> float:
        """The stiffness at a point in N/µm, were a gap between two sets given another length."""
        start, end = gap

        def moved(positions: Array) -> Array:
            return positions + (np.clip(positions, start, end) - start) * (
                length / (end - start) - 1
            )

        old = self.beam
        cuts = np.unique(np.concatenate([old.ends, np.clip(gap, 0, old.length)]))
        sections = old.sections[np.searchsorted(old.ends, cuts[:-1], side="right") - 1]
        sections[:, 0] = np.diff(moved(cuts))
        beam, nodes = Beam(sections, old.material), moved(self.nodes)
        whole = stiffness - self.shaft + self.shaft_stiffness(beam, nodes, moved(self.middles))
        tied, plane = beam.bending(nodes, moved(np.array([at]))), self.planes[0]
        through = tied.influence[0] @ self.inverse(whole)[np.ix_(plane, plane)] @ tied.influence[0]
        return 1e-3 / float(tied.flexibility[0, 0] + through)


@lru_cache(maxsize=8)
def _influences(frame: Frame, positions: tuple[float, ...]) -> tuple[Array, Array]:
    """How loads at these places reach the coordinates. They stay put from solve to solve."""
    points, beam = np.array(positions), frame.beam
    return beam.bending(frame.nodes, points).influence, beam.stretching(
        frame.middles, points
    ).influence


def in_plane(loads: Sequence[Load], axis: int) -> Array:
    """The forces and then the moments on the slopes, in the plane at 0° or at 90°."""
    forces = [load.radial * direction_cosines(load.angle)[axis] for load in loads]
    return np.array(
        forces + [-1e3 * load.moment * direction_cosines(load.angle)[axis] for load in loads]
    )
