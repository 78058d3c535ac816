"""The preload of an assembled spindle from a reading on the bench, and what to grind next."""

from collections.abc import Callable

from handbook_lib import BearingSet, InputError, Result
from handbook_lib._base.text import figure
from handbook_lib.calculators._set_fields import chosen_set, set_fields
from handbook_lib.calculators.declare import (
    Answer,
    Calculator,
    Chart,
    Choice,
    Entered,
    Number,
    blame,
)
from handbook_lib.errors import NoDataError
from handbook_lib.methods import preload, screw_drive
from handbook_lib.methods.preload import measured
from handbook_lib.result import given

__all__ = ["CALCULATOR"]

_TESTS = {
    "push and pull": ("Travel from push to pull", "µm"),
    "natural frequency": ("Natural frequency", "Hz"),
    "drag torque": ("Starting torque", "N·mm"),
}
_FITS = (
    "The catalogue's preload is that before mounting. A tight fit and the nut add to it, so a "
    "higher reading may be what the builder meant: find out before you grind it away."
)
_OPEN = "Before you grind, make sure that the rings are clean and that the nut and cap close them."


def _own(s: BearingSet) -> tuple[Result, float]:
    """The set's preload as mounted where its maker says, and that over the built-in one."""
    try:
        return preload.mounted(s), preload.mounted(s) / preload.built_in(s)
    except NoDataError:
        return preload.built_in(s), 1


def _rounded(reading: Result) -> str:
    return str(reading) if reading.bounds else f"about {figure(reading, 2)} {reading.unit}"


def _as_entered(torque: Result) -> Result:
    """A torque in N·mm, the unit of the form's fields."""
    bounds = torque.bounds and (1000 * torque.bounds[0], 1000 * torque.bounds[1])
    return Result(1000 * torque, "N·mm", basis=torque.basis, bounds=bounds)


def _next(s: BearingSet, found: Result, goal: Result, test: str) -> tuple[str, Result | None]:
    """What to do, and the grind if there is one."""
    if test == "drag torque" and not measured.torque_tells(s):
        return "Do not grind on that: on a spindle bearing, measure the travel or frequency.", None
    if s.bearing.kind in ("double", "cartridge"):
        return f"It should have {goal}. It has no spacer to grind: check the nut.", None
    change = measured.regrind(s, found, goal)
    if change is None:
        return f"That range reaches the preload wanted, {goal}, so grind nothing.", None
    low, high = (figure(end, 2) for end in change.reduction.bounds or [change.reduction] * 2)
    return (
        f"To reach {goal}, {low} to {high} µm more comes off the {change.ring} spacer. "
        f"Grind {low} µm, and measure again."
    ), change.reduction


def _chart(
    s: BearingSet,
    test: str,
    expect: Callable[[BearingSet], Result],
    aim: float,
    found: Result | None,
) -> Chart:
    low, high = (found.bounds or (found, found)) if found else (aim, aim)
    chart = Chart(
        "The reading against the preload. Where the curve is flat, a small error is a wide range.",
        x="Preload as mounted, N",
        y=", ".join(_TESTS[test]),
        x_range=(0, None),
        height=260,
    )
    first, last = min(low, aim) / 2, 1.3 * max(high, aim)
    steps = (first * (last / first) ** (step / 11) for step in range(12))
    sets = [measured.as_mounted(s, load) for load in steps]
    chart.line([_own(each)[0] for each in sets], [expect(each) for each in sets], colour="blue")
    if found:
        chart.band(x=(low, high), colour="orange")
        chart.point(found, expect(measured.as_mounted(s, found)), "measured", colour="orange")
    return chart.point(aim, expect(measured.as_mounted(s, aim)), "wanted")


def _answer(
    designation: Entered,
    arrangement: str,
    preload: str,
    test: str,
    load: float,
    travel: float | None,
    mass: float,
    frequency: float | None,
    wanted: float | None,
    housing_mass: float | None,
    torque: float | None,
    drag: float,
    good_travel: float | None,
    good_frequency: float | None,
    gauge_error: float,
    frequency_error: float,
    torque_error: float,
) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    goal = _own(s)[0] if wanted is None else given("wanted", wanted, "N", "G_req", at_least=1)
    if goal > s.bearing.static_rating:
        raise InputError(f"{goal} is more preload than the set could bear.", argument="wanted")
    found, scale = None, 1.0

    def by_tables(trial: BearingSet) -> Result:
        if test == "push and pull":
            return measured.travel(trial, load)
        if test == "natural frequency":
            return measured.frequency(trial, mass, housing_mass=housing_mass)
        return _as_entered(screw_drive.preload_setting(trial, drag=drag / 1000).torque)

    def expect(trial: BearingSet) -> Result:
        value = by_tables(trial)
        return value if scale == 1 else Result(value * scale, value.unit, basis="derived")

    good = {"push and pull": good_travel, "natural frequency": good_frequency}.get(test)
    if good is not None:
        field = "good_travel" if test == "push and pull" else "good_frequency"
        scale = given(
            field, good, "", "", name="good reading", at_least=1, at_most=1e5
        ) / by_tables(s)
    aim = expect(measured.as_mounted(s, goal))
    if test == "push and pull" and travel is not None:
        error = given("gauge_error", gauge_error, "µm", "", at_least=0.01, at_most=1000)
        with blame("travel"):
            found = measured.from_travel(s, load, travel, error=error, good=good)
    elif test == "natural frequency" and frequency is not None:
        error = given("frequency_error", frequency_error, "%", "", at_least=0.01, at_most=50)
        with blame("frequency"):
            found = measured.from_frequency(
                s, frequency, mass, housing_mass=housing_mass, error=error, good=good
            )
    elif test == "drag torque" and torque is not None:
        if torque <= drag:
            raise InputError(
                f"That is no more than the {figure(drag)} N·mm with the nut slack, so it shows no "
                "preload. Check the units, and that the nut is tight.",
                argument="torque",
            )
        found = measured.from_torque(s, torque / 1000, drag=drag / 1000, error=torque_error)
    chart = _chart(s, test, expect, goal, found)
    if found is None:
        return Answer(
            f"At {goal}, {s.designation} should read {_rounded(aim)}. Enter your reading.", chart
        )
    advice, grind = _next(s, found, goal, test)
    fits = wanted is None and good is None and found > goal and _own(s)[1] == 1
    return Answer(
        f"The preload is {found}. {advice}",
        _FITS if fits else None,
        _OPEN if grind is not None and found < goal else None,
        chart,
        found,
        grind,
        f"At {goal} it should read {_rounded(aim)}.",
    )


_TORQUE, _GOOD, _ERRORS = "Drag torque", "Compare with a good spindle", "How good the readings are"

CALCULATOR = Calculator(
    "measured-preload",
    "Measured preload",
    [
        *set_fields("7014 HV DB J84"),
        Choice("test", "Measured by", list(_TESTS), "push and pull"),
        Number("load", "Push, and then pull, with", 1000, "N", hint="About the preload."),
        Number(
            "travel", "Travel from push to pull", 9, "µm", slider=(4, 16, 0.1), blank="not yet"
        ).of_the_bearing(""),
        Number("mass", "Mass that turns", 12, "kg", hint="For the frequency."),
        Number("frequency", "Natural frequency", 680, "Hz", blank="not yet").of_the_bearing(""),
        Number("wanted", "Preload wanted", None, "N", blank="the set's own").of_the_bearing(""),
        Number(
            "housing_mass", "Mass of a housing that hangs free", None, "kg", blank="held fast"
        ).folded("The housing hangs in slings"),
        Number("torque", "Starting torque", None, "N·mm", blank="not yet")
        .of_the_bearing("")
        .folded(_TORQUE),
        Number("drag", "Torque with the nut just slack", 10, "N·mm").folded(_TORQUE),
        Number("good_travel", "Its travel", None, "µm", blank="none")
        .of_the_bearing("")
        .folded(_GOOD),
        Number("good_frequency", "Its frequency", None, "Hz", blank="none")
        .of_the_bearing("")
        .folded(_GOOD),
        Number("gauge_error", "Error of the travel", 0.5, "µm").folded(_ERRORS),
        Number("frequency_error", "Error of the frequency", 1, "%").folded(_ERRORS),
        Number("torque_error", "Error of the torque", 15, "%", arguments=["error"]).folded(_ERRORS),
    ],
    _answer,
)
