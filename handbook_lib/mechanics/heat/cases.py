"""The model's best guess for one machine, and the cases at the ends of what it does not know."""

from collections.abc import Callable, Iterator
from functools import cached_property

import numpy as np

from handbook_lib._base.bounds import Follows, Spread
from handbook_lib._base.text import Remark, figure
from handbook_lib.errors import InputError
from handbook_lib.mechanics.heat.balance import CEILING, Balance, Factors, Point, Target
from handbook_lib.mechanics.heat.cooling import Cooling, inputs_of
from handbook_lib.mechanics.heat.layout import Machine
from handbook_lib.mechanics.heat.network import Network
from handbook_lib.result import Result

MODEL = "heat model: friction of every contact in a thermal network"
# One value for each cause of doubt.
Case = tuple[float, ...]
# How many times larger or smaller each figure may be. They are judgements.
_FRICTION, _HOUSING, _SHAFT = 1.6, 1.6, 1.6
_THERMOMETER, _SPEED_LAW = 1.5, 0.3  # K, and in the power of speed
_PLAUSIBLE = 8.0
_UNCHECKED = (
    "No measured spindle checks the heat model, and its range is a judgement. One measured "
    "temperature calibrates it."
)
_CALIBRATED = Remark(
    "The friction is scaled to meet the measured temperature; the range is a judgement."
)
_RUN_IN = Remark(
    "The grease is taken to be run in. A fresh fill has two to five times the friction."
)


def _doubt(name: str, symbol: str, value: float, low: float, high: float, unit: str = "") -> Result:
    spread = Spread(low, high, ("heat", symbol))
    return Result(value, unit, name=name, symbol=symbol, source="assumed", bounds=spread)


class Cases:
    """One machine at one speed. ``best`` is the case that the answers give."""

    def __init__(self, machine: Machine, speed: Result, cooling: Cooling) -> None:
        self.machine, self.speed, self.cooling = machine, speed, cooling
        self.network = Network(machine, cooling, float(speed))
        self.doubts = tuple(self._doubts())
        self.best: Case = tuple(map(float, self.doubts))
        self._steady: dict[Case, Point] = {}
        self._measured: dict[Case, Point] = {}
        self.notes = (
            _UNCHECKED if cooling.measured_speed is None else _CALIBRATED,
            *[_RUN_IN] * (cooling.lubrication == "grease"),
            *machine.notes,
            *[machine.caution] * bool(machine.caution),
        )

    def _doubts(self) -> Iterator[Result]:
        yield _doubt("factor on the housing's cooling", "f_coolh", 1, 1 / _HOUSING, _HOUSING)
        yield _doubt("factor on the shaft's cooling", "f_cools", 1, 1 / _SHAFT, _SHAFT)
        if self.cooling.measured_speed is None:
            yield _doubt("factor on friction", "f_fric", 1, 1 / _FRICTION, _FRICTION)
        else:
            yield _doubt("error of the measurement", "ΔT_err", 0, -_THERMOMETER, _THERMOMETER, "K")
            yield _doubt("error in friction's power of speed", "e_n", 0, -_SPEED_LAW, _SPEED_LAW)

    @property
    def ends(self) -> list[Case]:
        """Each cause of doubt at either end, with the others at their best."""
        return [
            (*self.best[:index], end, *self.best[index + 1 :])
            for index, doubt in enumerate(self.doubts)
            for end in doubt.bounds or ()
        ]

    def balance(self, case: Case, speed: float | None = None) -> Balance:
        """The machine in this case, at its own speed or another."""
        n, measured = float(self.speed) if speed is None else speed, self.cooling.measured_speed
        friction = case[2]
        if measured is not None:
            law = (max(n, measured / 10) / measured) ** case[3]
            friction = max(self._calibrated(case[:3]).factors.friction, 0.01) * law
        network = self.network if speed is None else Network(self.machine, self.cooling, n)
        return Balance(network, n, Factors(friction, *case[:2]))

    def _calibrated(self, case: Case) -> Point:
        """The idle machine as it was measured, with the factor on friction that explains it."""
        if case not in self._measured:
            cooling, best = self.cooling, self._measured.get(self.best[:3])
            speed, measured = cooling.measured_speed or 0, cooling.measured_temperature or 0
            net = Network(self.machine, cooling, speed)
            lumps = net.outer if cooling.measured_on == "outer ring" else net.bores
            aim = Target(lumps[net.members[0]], measured + case[2] - cooling.ambient)
            balance = Balance(net, speed, Factors(1, *case[:2]), loaded=False)
            try:
                found = balance.steady(best, aim=aim)
            except InputError as error:
                raise InputError(
                    f"At the speed of the measurement: {error}", argument="measured_speed"
                ) from None
            if best is None:
                # A state beyond the point of runaway balances too, but no spindle stays in it.
                factors = Factors(max(found.factors.friction, 0))
                again = Balance(net, speed, factors, loaded=False).steady()
                if abs(again.rises[aim.lumps].max() - aim.rise) > _THERMOMETER:
                    found = found._replace(failure="unstable")
                _refuse_implausible(found, measured, speed)
            self._measured[case] = found
        return self._measured[case]

    def steady(self, case: Case) -> Point:
        """The steady state, or with a ``failure`` the last that the bearings reach."""
        if case not in self._steady:
            balance = self.balance(case)
            if case == self.best:
                self._steady[case] = self._judged(balance)
            else:
                self._steady[case] = balance.steady(self.steady(self.best), within=0.04)
        return self._steady[case]

    def _judged(self, balance: Balance) -> Point:
        """Where the quick search finds no steady state, follow the warm-up to its end."""
        try:
            found = balance.steady()
        except InputError as error:
            # Loads that the bearings cannot hold even at rest are the reader's to mend.
            at_rest = next(self.balance(self.best, 0.0).warm_up())
            return at_rest._replace(failure=f"It cannot run at {self.speed}, even cold. {error}")
        if not found.failure:
            return found
        first, *_, last = self.course[0], *self.course
        if last.failure:
            return last._replace(failure=self.why(first, last))
        polished = balance.steady(last)
        return last if polished.failure else polished

    @cached_property
    def course(self) -> list[Point]:
        """The warm-up in the best case."""
        return list(self.balance(self.best).warm_up())

    def why(self, first: Point, last: Point) -> str:
        """What ends a warm-up that fails, in words."""
        return f"{self._cause(first, last)} {self.machine.caution}".strip()

    def _cause(self, first: Point, last: Point) -> str:
        net, at = self.network, f"at {self.speed}"
        index = int(np.argmax(np.maximum(last.rises[net.inner], last.rises[net.elements])))
        station = next(i for i, own in enumerate(net.members) if index < own.stop)
        name = f"The {self.machine.stations[station].name} set".replace("  ", " ")
        cold, hot = (point.solved.rubs[index].sliding.sum() for point in (first, last))
        if hot > 1.4 * cold:
            return (
                f"{name} runs away {at}: heat tightens it, and the tighter it is, the more heat it "
                "makes. Lower the speed or the preload, or preload it by springs."
            )
        if last.failure == "too hot":
            return (
                f"{name} runs away {at}: it makes more heat than can leave below {CEILING:g} °C. "
                "Lower the speed, or cool it better."
            )
        return f"The bearings stop holding the shaft as they warm {at}. {last.failure}"

    def result(
        self, of: Callable[[Case], float], unit: str, name: str, symbol: str, *notes: str
    ) -> Result:
        """A figure whose range is worked out when it is first asked for."""
        return Result(
            float(of(self.best)),
            unit,
            name=name,
            symbol=symbol,
            inputs=self._inputs,
            source=MODEL,
            notes=(*notes, *self.notes),
            basis="estimate",
            bounds=Follows(lambda *case: float(of(case)), self.doubts),
        )

    @cached_property
    def _inputs(self) -> tuple[Result, ...]:
        return (*self.machine.inputs, self.speed, *inputs_of(self.cooling), *self.doubts)


def _refuse_implausible(found: Point, measured: float, speed: float) -> None:
    factor = found.factors.friction
    if factor <= 0:
        why = "room, coolant and motor would give without any friction"
    elif found.failure:
        why = "the bearings cannot reach and stay at"
    elif not 1 / _PLAUSIBLE < factor < _PLAUSIBLE:
        why = f"would need {figure(factor, 2)} times the expected friction"
    else:
        return
    raise InputError(
        f"measured_temperature is {measured:g} °C at {figure(speed)} r/min, which {why}. Check the "
        "speed, the cooling and the motor's loss, and that the grease is run in.",
        argument="measured_temperature",
    )
