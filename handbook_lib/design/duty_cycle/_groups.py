"""Like steps of a long cycle merged into a few, for a model that is slow to solve."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from handbook_lib._base.text import Remark, figure
from handbook_lib.design.duty_cycle._reader import Step
from handbook_lib.errors import whole

Floats = NDArray[np.float64]
Members = NDArray[np.intp]
# The extremes may take 14 steps, and the rest need one for each sign of thrust, turning or not.
_SLIGHT = 0.05  # an error of the life that changes no decision
_FEWEST = 18
# Equivalent loads P = X·Fr + Y·|Fa| + F0 + F1·(n/n_max)², with F0 and F1 as parts of the mean
# load: from a bearing that feels one load alone to one that carries mostly its preload.
_FACTORS = ((1.0, 0.0), (0.0, 1.0), (1.0, 1.0))
_PRELOADS = ((0.0, 0.0), (0.5, 0.0), (2.0, 0.0), (0.5, 1.0), (0.5, 3.0))


class Groups(NamedTuple):
    """Steps by the number of the cycle's step that stands for each, and what merging them costs.

    ``error`` is the relative error of the fatigue damage, and ``notes`` states it.
    """

    steps: dict[int, Step]
    error: float = 0.0
    notes: tuple[str, ...] = ()


def _extremes(steps: Floats) -> list[int]:
    """The fastest step, and the heaviest in each sense, both turning and at rest."""
    _, speed, radial, axial = steps.T
    both = radial + abs(axial)
    found = [int(np.lexsort((both, speed))[-1])]
    turning = np.flatnonzero(speed > 0)
    for members in (turning, np.flatnonzero(speed == 0)):
        for size in (radial, axial, -axial, radial + 2 * axial, radial - 2 * axial):
            if members.size and size[members].max() > 0:
                order = np.lexsort((speed[members], both[members], size[members]))
                found.append(int(members[order[-1]]))
    if turning.size:
        found.append(int(turning[np.lexsort((-both[turning], speed[turning]))[0]]))
        found.append(int(np.argmax(speed**2 * both)))
        found.append(int(np.argmax(speed * radial**2)))
    return [*dict.fromkeys(found)]


def _merged(steps: Floats) -> Step:
    """One step with the time and the revolutions of several, and their cubic mean loads."""
    share, speed, radial, axial = steps.T
    time = share if share.any() else np.ones_like(share)
    turns = time * speed if speed.any() else time
    loads = (np.cbrt(np.average(abs(load) ** 3, weights=turns)) for load in (radial, axial))
    mean = min(np.average(speed, weights=time), speed.max())
    across, along = map(float, loads)
    return Step(float(share.sum()), float(mean), across, -along if axial.min() < 0 else along)


def _halves(scaled: Floats, weights: Floats, members: Members) -> tuple[float, list[Members]]:
    """How widely a group is spread, and its two parts across the widest spread."""
    own, weight = scaled[members], weights[members]
    if not weight.any():
        return 0.0, [members]
    centre = np.average(own, axis=0, weights=weight)
    spread = weight @ (own - centre) ** 2
    above = own[:, (axis := int(spread.argmax()))] > centre[axis]
    if above.all() or not above.any():
        return 0.0, [members]
    return float(spread[axis]), [members[~above], members[above]]


def _error(steps: Floats, merged: Floats) -> float:
    """The largest change in Σ q·n·P³ over the ways in which a bearing may feel the loads."""
    errors = [0.0]
    turns = steps[:, 0] * steps[:, 1]
    if not turns.any():
        return 0.0
    mean = np.average(steps[:, 2] + abs(steps[:, 3]), weights=turns)
    top = steps[:, 1].max()
    for (x, y), (fixed, growing) in product(_FACTORS, _PRELOADS):
        exact, near = (
            (q * n) @ (x * fr + y * abs(fa) + mean * (fixed + growing * (n / top) ** 2)) ** 3
            for q, n, fr, fa in (steps.T, merged.T)
        )
        errors += [float(abs(near / exact - 1))] if exact else []
    return max(errors)


def grouped(cycle: Sequence[Step], *, most: int = 32) -> Groups:
    """At most ``most`` steps that do the damage of ``cycle``. Equal steps merge without error.

    The extremes of load and speed stay steps of their own. The others are split again and again
    where the damage is most widely spread, and each group keeps its time and its revolutions.
    """
    most = whole("most", most, at_least=_FEWEST)
    distinct: dict[tuple[float, ...], tuple[int, float]] = {}
    for number, step in enumerate(cycle, 1):
        first, share = distinct.get(step[1:], (number, 0.0))
        distinct[step[1:]] = first, share + step.share
    if len(distinct) <= most:
        return Groups({first: Step(share, *rest) for rest, (first, share) in distinct.items()})
    numbers = [first for first, _ in distinct.values()]
    steps = np.array([(share, *rest) for rest, (_, share) in distinct.items()])
    share, speed, radial, axial = steps.T
    own = _extremes(steps)
    load = radial + abs(axial)
    typical = np.average(load, weights=share * speed + 1e-300) or 1.0
    # The error of a group goes as q·n·P times the variance of P. Speed acts through the preload.
    weights = share * speed * (load + typical)
    scaled = np.column_stack([2 * typical * (speed / (speed.max() or 1)) ** 2, radial, axial])
    rest = np.setdiff1d(np.arange(len(steps)), own)
    kinds = 2 * (speed[rest] > 0) + (axial[rest] < 0)
    groups = [rest[kinds == kind] for kind in np.unique(kinds)]
    splits = [_halves(scaled, weights, members) for members in groups]
    while len(own) + len(groups) < most and any(spread for spread, _ in splits):
        widest = max(range(len(groups)), key=lambda k: splits[k][0])
        del groups[widest]
        for half in splits.pop(widest)[1]:
            groups.append(half)
            splits.append(_halves(scaled, weights, half))
    found = {numbers[k]: Step(*map(float, steps[k])) for k in own}
    found |= {numbers[members[0]]: _merged(steps[members]) for members in groups}
    error = _error(steps, np.array([*found.values()]))
    note = (
        f"The {figure(len(cycle), 7)} steps are solved as {len(found)}: {len(own)} extremes of "
        "load and speed as they are, and groups of like steps, each named by its first. Grouping "
        f"may change the life by about {figure(max(100 * error, 0.1), 2)} %, as estimated by "
        "the cube law over all the steps."
    )
    return Groups(dict(sorted(found.items())), error, (Remark(note) if error < _SLIGHT else note,))
