"""A caller's loads and speed, checked."""

import math
from typing import NamedTuple

import numpy as np

from handbook_lib._base.text import figure
from handbook_lib.errors import InputError
from handbook_lib.mechanics.contact.geometry import Geometry, internal
from handbook_lib.mechanics.contact.hertz import Array
from handbook_lib.result import Result, given

# n·D_pw in mm/min: at this rim speed, about 520 m/s, a steel ring bursts.
_BURSTING = 1e7


class Loading(NamedTuple):
    """``vector`` is in N and N·mm. ``free`` lists the axes that are not held."""

    inputs: tuple[Result, ...]
    vector: Array
    free: list[int]

    @classmethod
    def of(cls, axial: object, radial: object, moment: object, cross_moment: object) -> "Loading":
        """From the arguments of ``solve``."""
        inputs = [
            given("axial", axial, "N", "K_a", name="axial load"),
            given("radial", radial, "N", "K_r", name="radial load", at_least=0),
        ]
        vector, free = np.array([*inputs, 0, 0, 0]), [0, 1, 2]
        for axis, name, value in ((3, "moment", moment), (4, "cross_moment", cross_moment)):
            if value is not None:
                inputs.append(given(name, value, "N·m", "M_y" if axis == 4 else "M_z"))
                vector[axis] = 1e3 * inputs[-1]
                free.append(axis)
        return cls(tuple(inputs), vector, free)

    @property
    def axial(self) -> float:
        """In N."""
        return float(self.inputs[0])

    @property
    def radial(self) -> float:
        """In N."""
        return float(self.inputs[1])


def checked_speed(speed: object, bearing: Geometry) -> Result:
    """The speed of the inner ring in r/min."""
    found = given("speed", speed, "r/min", "n", at_least=0)
    if found * bearing.pitch_diameter > _BURSTING:
        raise InputError(
            f"The speed is {found}; it must be at most "
            f"{figure(_BURSTING / bearing.pitch_diameter, 3)} "
            f"r/min, near which the rings of {bearing.designation} would burst.",
            argument="speed",
        )
    return found


def check_held(bearing: Geometry, loading: Loading) -> None:
    """An angular contact bearing pushes its rings apart under every load but a thrust."""
    if not bearing.contact_angle:
        return
    axial = loading.axial
    if axial < 0:
        raise InputError(
            f"The axial load is {figure(axial)} N, but one angular contact bearing carries axial "
            "load in one direction only. Both directions take a preloaded set.",
            argument="axial",
        )
    if loading.radial and not axial:
        least = loading.radial * math.tan(internal(bearing).angle)
        raise InputError(
            f"Without an axial load, a radial load of {figure(loading.radial)} N pushes the rings "
            "of an angular contact bearing apart. Give an axial load or preload of at least "
            f"{figure(least, 3)} N.",
            argument="axial",
        )
    _check_tipping(bearing, loading)


def _check_tipping(bearing: Geometry, loading: Loading) -> None:
    """Every ball pushes one way, so the thrust can hold a moment only up to its own radius.

    The radial load adds to that moment: it acts at the balls' centre, which lies beside the
    plane of the inner groove's centres.
    """
    offset, radius = internal(bearing).transformation[0, :, 3] * (1, -1)
    in_plane = loading.vector[3] - offset * loading.radial if 3 in loading.free else 0.0
    tipping = math.hypot(in_plane, loading.vector[4])
    if tipping and tipping >= loading.axial * radius:
        raise InputError(
            f"With the tilt left free, the rings tip apart: the loads put "
            f"{figure(tipping / 1e3, 3)} N·m on the inner groove, which takes an axial load "
            f"above {figure(tipping / radius, 3)} N, and there is {loading.axial:g} N. Raise "
            "the axial load, or give no moment: the tilt is then held, as by a stiff shaft.",
            argument="moment",
        )


def cannot_hold(what: str, loading: Loading, speed: Result) -> InputError:
    """The error for loads under which the solver finds no equilibrium."""
    loads = ", ".join(f"{item.name} {item}" for item in loading.inputs)
    return InputError(
        f"No equilibrium was found for {what} under {loads} at {speed}, so it probably cannot hold "
        "them. Lower the load or the speed, or raise the preload."
    )
