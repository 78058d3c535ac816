"""A spindle held against its demands, over its duty cycle."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

from handbook_lib._base.progress import Progress
from handbook_lib._base.text import Remark, figure
from handbook_lib.design.duty_cycle._groups import grouped
from handbook_lib.design.files import _spindle_heat as heat
from handbook_lib.design.files._inputs import estimated, sets_warnings
from handbook_lib.design.files._spindle_cycle import Cycle, Peak, lift_off
from handbook_lib.design.files._spindle_figures import Judged
from handbook_lib.design.files._spindle_file import SpindleFile
from handbook_lib.design.files._spindle_ranges import Guessed, Ratios, guessed, ratios, within
from handbook_lib.design.files._spindle_run import Run, Warm, run_of
from handbook_lib.design.files._spindle_seats import seat_checks, seat_warnings, seats_omitted
from handbook_lib.design.files._verdict import Findings, doubtful, without_figures
from handbook_lib.design.selection._rules import pressure_at_rest, pressure_limit
from handbook_lib.errors import InputError
from handbook_lib.mechanics import Material, SpindleState
from handbook_lib.mechanics.spindle.solved_support import SPINDLE
from handbook_lib.result import GIVEN, Check, Result

_MOST_SOLVED = 48  # steps; like steps of a longer cycle are grouped
_GRIPPING = -0.5  # µm: with less preload, idle rollers barely touch
_BENDING_MARGIN, _CRITICAL_MARGIN = 1.5, 1.2
_MIRROR = str.maketrans("<>", "><")
_USUAL_STEEL = Result(
    700,
    "MPa",
    name="tensile strength of the shaft",
    symbol="R_m",
    source="assumed",
    notes=["The shaft is taken to be of a steel of 700 MPa; tensile_strength gives your own."],
)
# By whether it turns: the share of the tensile strength that a nominal stress may reach.
_STRENGTH = {
    True: (0.15, "a fatigue limit of 0.45 R_m, a notch factor of 2 and a safety of 1.5"),
    False: (0.45, "a yield point of about 0.7 R_m and a safety of 1.5"),
}
_HOW_JUDGED = Remark(
    "Heat is an estimate. Each check is judged at the best estimate, and one that may fail within "
    "the range puts the pass in doubt. A measured_temperature under [cooling] narrows the range."
)
_RANGES = (
    "A range shows only the doubt about the heat and about any estimated bearing. The "
    "error of the ball model comes on top."
)
_NEVER = (
    "The life of the grease or the supply of oil, the seals, the lock nuts and the tool interface.",
    "Chatter, a crash, run-out, and the vibration of housing and machine.",
)
# By its description: a state, and whether it rests on the estimate of the heat.
States = dict[str, tuple[SpindleState, bool]]


def _in_step(peak: Peak) -> Result:
    return peak.value.named(f"{peak.value.name}, in step {peak.step}")


def _running_pressure(run: Run, cycle: Cycle, scale: float = 1.0) -> Result:
    idle = run.idle if scale == 1 else run.solve((), run.job.speed, run.warmths(run.top, scale))
    peak = cycle.pressures[True]
    return max(_in_step(peak), idle.pressure.named(f"{peak.value.name}, idling at top speed"))


def _by_heat(run: Run, cycle: Cycle, guess: Guessed) -> tuple[list[Result], Ratios]:
    """The life to go by, the basic and the modified one, with their ranges; and the pressure's."""
    ends: list[tuple[float, float, float]] = []
    for scale in set(heat.heat_ratios(run)) - {1.0}:
        try:
            other = Cycle(run, scale).solve(lambda _: None, whole=False)
            ends.append((*other.lives, _running_pressure(run, other, scale)))
        except InputError:  # at that end, heat crushes the bearings
            ends.append((0.0, 0.0, pressure_limit("static", "p_0")))
    basic, modified, pressures = ([end[index] for end in ends] for index in range(3))
    judged = [min(life, cycle.ceiling or math.inf) for life in modified]
    lives = [
        within(life, ratios(life, *others), guess.life, estimate=not run.given)
        for life, others in zip((cycle.life, *cycle.lives), (judged, basic, modified), strict=True)
    ]
    return lives, ratios(_running_pressure(run, cycle), *pressures)


def _pressure_checks(run: Run, cycle: Cycle, guess: Guessed, pressure: Ratios) -> Iterator[Check]:
    wanted = run.job.wanted
    limit = wanted.get("pressure") or pressure_limit("endurance", "p_lim")
    running = within(_running_pressure(run, cycle), pressure, guess.pressure)
    yield Check("contact pressure", running, limit)
    if (start := heat.warm_up(run)) and not start.runaway:
        states = [start.tightest[index].state for index in heat.rigid(run)]
        for state in states:
            cycle.watch(state, "in the warm-up")
        peak = max(state.pressure for state in states)
        peak = peak.named(f"{peak.name}, in a start from cold straight to top speed")
        yield Check(
            "contact pressure in the warm-up", within(peak, pressure, guess.pressure), limit
        )
    if False in cycle.pressures:
        resting = within(_in_step(cycle.pressures[False]), guess.pressure)
        yield Check("contact pressure at rest", resting, pressure_at_rest())


def _lift_off_checks(run: Run, cycle: Cycle, guess: Guessed) -> Iterator[Check]:
    cycle.watch(run.idle, "idling at top speed")
    found = dict(cycle.lift_offs)
    if run.pulls:
        step = max(run.pulls, key=run.pulls.__getitem__)
        name = next(s.name for s in run.idle.supports if s.support.mounting == "locating")
        force = Result(run.springs, "N", name="force of the springs", symbol="G_run", source=GIVEN)
        # At exactly the springs' force the shaft has already left.
        check = lift_off(name, max(run.pulls[step], force + 1), force, (0, 1), f"in step {step}")
        found[check.name] = check
    for c in found.values():
        thrust = within(c.demand, estimate=bool(run.job.cuts))
        yield Check(c.name, thrust, within(c.limit, guess.preload))


def _stress_checks(job: SpindleFile, cycle: Cycle) -> Iterator[Check | heat.Unchecked]:
    strength = _USUAL_STEEL
    if own := job.shaft.get("tensile_strength"):
        strength = Result(own, "MPa", name=strength.name, symbol="R_m", source=GIVEN)
    elif Material.of(job.shaft.get("material", "steel")) != Material.of("steel"):
        yield "shaft stress", "The shaft is not of steel: give tensile_strength under [spindle]."
        return
    for turning, peak in sorted(cycle.stresses.items(), reverse=True):
        share, why = _STRENGTH[turning]
        allowed = Result(
            share * strength,
            "MPa",
            name="nominal stress allowed",
            symbol="σ_lim",
            formula=f"{share} · R_m",
            inputs=[strength],
            source=f"this handbook's own limit, from {why}",
            basis="derived",
        )
        yield Check("shaft stress" + " at rest" * (not turning), _in_step(peak), allowed)


def _idling(run: Run) -> tuple[States, States]:
    """Cold and warm without loads: at top speed, and at that of the slowest step as well."""

    def states(speed: float, warm: Warm) -> States:
        found, at = {}, "top speed" if speed == run.job.speed else f"{figure(speed)} r/min"
        for word, warmths in (("warm", run.warmths(warm)), ("cold", None)):
            state, when = run.solve((), speed, warmths), f"{word} at {at}"
            if any(s.clearance is not None and s.clearance > _GRIPPING for s in state.supports):
                state = run.solve([run.weight], speed, warmths)
                when += ", resting on the rollers under its own weight"
            found[when] = state, bool(warmths) and not run.given
        return found

    fast = states(run.job.speed, run.top)
    speed, number = min((step.speed, n) for n, step in run.steps.items() if step.speed)
    return fast, fast | (states(speed, run.warm[number]) if speed < run.job.speed else {})


def _least(
    states: States, of: Callable[[SpindleState], Result], unit: str, spread: Ratios
) -> Result:
    """The lowest of a figure among the states. It is 0 where the shaft lies loose."""
    found = []
    for when, (state, estimate) in states.items():
        try:
            own = of(state)
        except InputError:
            own = Result(0, unit, name="the shaft lies loose", source=SPINDLE, basis="derived")
        found.append(within(own.named(f"{own.name}, {when}"), spread, estimate=estimate))
    return min(found)


def _above(speed: Result, margin: float, unit: str) -> Result:
    per_second = unit == "Hz"
    return Result(
        margin * speed / (60 if per_second else 1),
        unit,
        name=f"{'frequency' if per_second else 'critical speed'} wanted",
        formula=f"{margin} · n" + " / 60" * per_second,
        inputs=[speed],
        source="this handbook's own margin over the top speed",
        basis="derived",
    )


def _critical_speed(state: SpindleState) -> Result:
    whirl = state.whirl(1)[0].forward
    return Result(
        60 * whirl,
        "r/min",
        name="speed of the first forward whirl",
        symbol="n_c",
        formula=f"60 · {whirl.symbol}",
        inputs=[whirl],
        source="definition",
    )


def _mode_checks(job: SpindleFile, fast: States, every: States, spread: Ratios) -> Iterator[Check]:
    """A frequency that the file asks for holds at every speed, and a margin at the top one."""

    def check(name: str, key: str, margin: float, of: Callable[[SpindleState], Result]) -> Check:
        least = job.wanted.get(key) or _above(job.speed, margin, "Hz")
        return Check(name, least, _least(every if key in job.wanted else fast, of, "Hz", spread))

    yield check(
        "first bending frequency",
        "frequency",
        _BENDING_MARGIN,
        lambda s: s.natural_frequencies(1)[0],
    )
    lowest = _least(fast, _critical_speed, "r/min", spread)
    yield Check("critical speed", _above(job.speed, _CRITICAL_MARGIN, "r/min"), lowest)
    yield check("axial frequency", "axial_frequency", _CRITICAL_MARGIN, lambda s: s.axial_frequency)


def _unbalance(run: Run) -> list[Result]:
    """The force and the orbit of the unbalance, if the file gives a grade."""
    if grade := run.job.shaft.get("balance_grade"):
        with suppress(InputError):  # a shaft that lies loose fails its other checks
            found = run.idle.unbalance(grade)
            return [found.unbalance, found.force, found.orbit]
    return []


def _slips(job: SpindleFile) -> Iterator[str]:
    """Entries that can be solved, but are seldom what was meant."""
    for name, s, values in zip(job.names, job.spindle.supports, job.supports, strict=True):
        typed = "".join(values.get("arrangement", "").split())
        if typed != s.symbols == typed[::-1].translate(_MIRROR) and not s.reverse:
            yield (
                f"The {name} set is given as {typed}, but is judged as {s.symbols} from the nose. "
                "To turn it round, write reverse = true."
            )
    if job.position > job.spindle.supports[0].position:
        yield (
            f"The duty cycle acts at {job.position:g} mm, behind the face of the {job.names[0]} "
            "set. A tool ahead of the nose has a negative position."
        )
    if not any(step.radial or step.axial for step in job.cycle):
        yield "No step of the duty cycle has a load, so the spindle is judged without a cut."


def _warnings(run: Run, cycle: Cycle) -> Iterator[str]:
    job, idle = run.job, run.idle
    yield from (*sets_warnings(job.sets), *seat_warnings(run), *heat.heat_warnings(run))
    yield from _slips(job)
    for step in run.pulls:
        yield f"Step {step} pulls the shaft off its springs. The other checks leave its thrust out."
    (basic, modified), keys = cycle.lives, "viscosity_at_40, viscosity_at_100 and cleanliness"
    if cycle.life < job.wanted["life"] <= modified:
        yield (
            f"The life is the basic one. With a usual oil and cleanliness the modified life would "
            f"be {figure(modified, 2)} h. It counts once [lubricant] gives {keys}."
        )
    elif cycle.ceiling is not None and basic < job.wanted["life"] <= cycle.life:
        yield (
            f"Warm, the basic life is only about {figure(basic, 2)} h. The life that you want "
            f"needs a clean oil film, which is assumed: give {keys} under [lubricant]."
        )
    yield from job.spindle.warnings
    yield from (f"Idling at top speed. {w}" for w in idle.warnings if w not in run.spindle.warnings)
    always = set(map(without_figures, idle.warnings))
    for kind, (text, steps) in cycle.warnings.items():
        if kind not in always:
            yield f"Step {steps[0]}{f' and {len(steps) - 1} more' * (len(steps) > 1)}{text}"


def _omitted(run: Run) -> Iterator[str]:
    job = run.job
    yield from seats_omitted(run)
    if run.given and heat.rigid(run):
        yield "The warm-up, when a rigid set is tightest: the file gives temperature_difference."
    for name, s in zip(job.names, run.spindle.supports, strict=True):
        if not s.rollers and None in (
            s.model.bearing.inner_shoulder,
            s.model.bearing.outer_shoulder,
        ):
            yield (
                f"Whether a contact ellipse of the {name} set rides over a shoulder: the heights "
                "of its shoulders are not all published."
            )
    if not job.cooling.motor_loss:
        yield "The heat of a built-in motor, if there is one: give motor_loss under [cooling]."
    if missing := [key for key in ("radial_stiffness", "axial_stiffness") if key not in job.wanted]:
        way = "" if missing[1:] else f" {missing[0].removesuffix('_stiffness')}ly"
        yield f"Whether it is stiff enough{way}: give {' and '.join(missing)} under [wanted]."
    if "balance_grade" not in job.shaft:
        yield "Unbalance: give balance_grade under [spindle]."
    else:
        yield "What the unbalance takes from the life."
    if not job.cuts:
        yield "The torque in the shaft. It counts only where a step is given as a cut."
    else:
        yield "The scatter of the cutting forces, and their peaks: the best estimates are used."
    yield from _NEVER


def _unsure(checks: Sequence[Check], codes: Sequence[str]) -> Iterator[heat.Unchecked]:
    if codes and all(checks) and (names := doubtful(checks)):
        yield (
            "the range of the estimated bearings",
            f"Within it these may fail: {'; '.join(names)}. Give {', '.join(codes)} a data_sheet.",
        )


def check_spindle(job: SpindleFile, report: Progress) -> Findings:
    """Every check of docs/design-files.md."""
    groups = grouped(job.cycle, most=_MOST_SOLVED)
    run, guess = run_of(job, groups), guessed(job.sets)
    cycle = Cycle(run).solve(report)
    (fast, every), ((life, *lives), pressure) = _idling(run), _by_heat(run, cycle, guess)
    stiffness = {
        "radial_stiffness": _least(every, lambda s: s.radial_stiffness, "N/µm", guess.stiffness),
        "axial_stiffness": _least(every, lambda s: s.axial_stiffness, "N/µm", guess.stiffness),
    }
    unbalance = _unbalance(run)
    found = [
        *heat.speed_checks(run),
        *heat.temperature_checks(run),
        Check("life", job.wanted["life"], life),
        *_pressure_checks(run, cycle, guess, pressure),
        *_lift_off_checks(run, cycle, guess),
        *cycle.ellipses,
        *seat_checks(run),
        *_stress_checks(job, cycle),
        *(
            Check(key.replace("_", " "), job.wanted[key], least)
            for key, least in stiffness.items()
            if key in job.wanted
        ),
        *_mode_checks(job, fast, every, guess.frequency),
    ]
    if unbalance and "orbit" in job.wanted:
        found.append(Check("orbit of the nose", unbalance[-1], job.wanted["orbit"]))
    checks = [item for item in found if isinstance(item, Check)]
    codes = [b.designation for b in estimated(job.sets)]
    _, step, heaviest = cycle.pressures[True]
    tool, judged = heaviest.deflection(job.position), Judged(run, step, heaviest)
    results = [
        *heat.heat_results(run),
        *stiffness.values(),
        within(tool.named(f"{tool.name}, in step {step}"), estimate=not run.given),
        *unbalance,
        *lives,
        *(within(each, estimate=not run.given) for each in cycle.bearing_lives),
    ]
    return Findings(
        job.spindle,
        tuple(checks),
        (*(item for item in found if isinstance(item, tuple)), *_unsure(checks, codes)),
        tuple(results),
        inputs=job.inputs,
        drawing=lambda: run.spindle.drawing(job.as_drawn(heaviest.loads)),
        details=lambda: list(judged.details()),
        warnings=tuple(dict.fromkeys(_warnings(run, cycle))),
        notes=(*job.cycle.notes, *groups.notes, _RANGES, _HOW_JUDGED),
        files=tuple(filter(None, [job.cycle_file])),
        cycle=job.cycle,
        omitted=tuple(_omitted(run)),
        estimated=tuple(codes),
        remark=heat.heat_remark(run),
        run=judged,
    )
