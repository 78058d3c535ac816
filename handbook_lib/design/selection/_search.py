"""Holds every set of a range against a job, and ranks those that pass."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from handbook_lib._base.progress import Progress, reporting
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.design.selection._at_speed import HIGH, LOW
from handbook_lib.design.selection._candidates import Selection
from handbook_lib.design.selection._job import LIFE, LIFT_OFF, SPEED, Job, read_job
from handbook_lib.design.selection._range import Range
from handbook_lib.design.selection._screen import screen
from handbook_lib.design.selection._trial import MET, Trial
from handbook_lib.errors import NoDataError, whole

# Speed and lift-off are the bearing's own limits. The other demands hold the reader's reserve.
_RESERVE = 0.1
_LIFE_RESERVE = 0.3  # at speed, for the heat and the bending that a whole spindle adds
USUALLY_CONFIRMED = 2
# Sets beyond those asked for that the ball model tries in their order, and then by their margins.
_IN_ORDER, _BY_MARGIN = 4, 8
_AMPLE = 0.2  # a margin with which the ball model seldom fails a set
_SPEED_DOUBT = 0.04  # of the screen's speed once mounted


def select(
    *,
    bore: float | tuple[float, float] | None = None,
    speed: float | None = None,
    radial: float = 0,
    axial: float = 0,
    duty_cycle: Iterable[Any] | None = None,
    life: float | None = None,
    stiffness: float | None = None,
    static_safety: float | None = None,
    lubrication: str = "grease",
    kind: str = "spindle",
    max_outside_diameter: float | None = None,
    max_width: float | None = None,
    maker: str | Iterable[str] | None = None,
    series: str | Iterable[str] | None = None,
    contact_angle: float | Iterable[float] | None = None,
    arrangement: str | Arrangement | Iterable[str | Arrangement] | None = None,
    hybrid: bool | None = None,
    sealed: bool | None = None,
    standard: bool = False,
    radial_stiffness: float | None = None,
    confirm: int = USUALLY_CONFIRMED,
    at_speed: bool = True,
    progress: Progress | None = None,
) -> Selection:
    """The sets of all makers that meet a job, best first. Units: mm, r/min, N, h and N/µm.

    **The job.** ``radial`` and ``axial`` are the loads on the set at ``speed``. A ``duty_cycle``
    (steps of share, speed, radial and axial load) takes their place; ``speed`` may then name a
    higher top speed. ``life`` is 20 000 h unless given, by SKF's method for every maker.
    ``stiffness`` is the least axial stiffness, as ``stiffness.comparable`` has it, and
    ``radial_stiffness`` the least radial one.
    ``static_safety`` is 3 unless given, and 2 for ``kind="screw"``, which searches screw supports
    and takes a steady axial load to act each way in turn. No set may lift off while it turns.

    **The range.** ``bore`` is one size or (least, greatest), and ``max_width`` is that of the whole
    set. ``maker``, ``series``, ``contact_angle`` and ``arrangement`` take one value or a list.
    Single bearings and tandems are on springs at the preload of their class; they are searched
    when named, or when no rigid set serves. Without ``sealed`` each bearing is as listed, or open
    for oil. Bearings that are not super-precision are searched only with ``standard``, or when
    ``series`` names them. An estimated bearing is never searched.

    **At speed.** A short formula shortens each spindle set's life for its seats and its speed. The
    leaders then run in the ball model until ``confirm`` of them have passed, or too many have
    failed; 0 leaves them all screened only. ``at_speed=False`` goes by the catalogue alone.

    **The order.** Confirmed sets come first, then those whose screened life holds over its range.
    Among them, those with a third of a bearing's balls unloaded come last.
    Back-to-back comes before face-to-face; then fewer bearings; 10 % in hand on speed and
    lift-off, and 30 % on the life at speed, before less; plain steel before nitrogen steel;
    steel balls before ceramic; the smaller outside
    diameter; the lighter preload class; the wider governing margin.
    Where a stiffness is wanted, a set whose published
    stiffness is suspect is no candidate, and is listed under ``doubtful``.

    ``progress`` is called with the fraction done; without it, long work shows a line of its own.

    >>> found = select(bore=70, speed=9000, radial=1500, axial=800, life=20000)
    >>> found[0].set.count, found[0].confirmed
    (2, True)
    """
    job = read_job(
        kind,
        lubrication,
        speed=speed,
        radial=radial,
        axial=axial,
        duty_cycle=duty_cycle,
        hours=life,
        safety=static_safety,
        least_stiffness=stiffness,
        radial_stiffness=radial_stiffness,
        at_speed=at_speed,
    )
    wanted = whole("confirm", int(confirm) if type(confirm) is bool else confirm, at_least=0)
    wanted *= job.at_speed
    scope = Range(
        job.kind,
        job.lubrication,
        bore=bore,
        max_outside_diameter=max_outside_diameter,
        max_width=max_width,
        maker=maker,
        series=series,
        contact_angle=contact_angle,
        arrangement=arrangement,
        hybrid=hybrid,
        sealed=sealed,
        standard=standard,
    )
    with reporting("Selecting", progress) as report:
        trials, unrated = _search(job, scope, report)
        sprung = False
        if not _served(trials, wanted) and job.at_speed and trials and not scope.shapes:
            springs, _ = _search(job, scope.on_springs(), lambda _: None)
            if sprung := _served(springs, wanted):
                trials += springs
        passing = sorted((trial for trial in trials if trial.least >= MET), key=_rank)
        passing.sort(key=_unsure)
        near = [] if any(not trial.doubtful for trial in passing) else _near_misses(trials)
    remark = "" if trials or unrated else scope.why_empty()
    return Selection(job, passing, near, trials, unrated, remark, sprung=sprung)


def _search(job: Job, scope: Range, report: Progress) -> tuple[list[Trial], int]:
    """Every rated set, and the number of the others. Only a set that may pass is finished."""
    products, trials, unrated = scope.products(), [], 0
    for done, product in enumerate(products):
        report(done / len(products))
        figures = screen(product, job.lubrication).figures
        for layout in scope.layouts(product):
            found = figures(layout)
            trial = found and Trial(job, product, layout, found)
            if trial and (trial.least < MET or trial.finish()):
                trials.append(trial)
            else:
                unrated += 1
    return trials, unrated


def _served(trials: list[Trial], wanted: int) -> bool:
    """Confirm up to ``wanted`` of the leaders, and say whether one of them is fit to be first."""
    hopes = [trial for trial in trials if trial.listed and not trial.doubtful]
    passing = sorted((trial for trial in hopes if trial.least >= MET), key=_rank)
    if not wanted:
        return bool(passing)
    leaders = passing[: wanted + _IN_ORDER]
    # The screen may be too hard on a set, so those within its error have a chance as well.
    rest = (
        trial
        for trial in hopes
        if trial not in leaders
        and HIGH * (1 + trial.margins[LIFE]) >= 1
        and trial.margins[SPEED] >= -_SPEED_DOUBT
    )
    safest = sorted(rest, key=lambda t: (t.slack, -min(_safety(t), _AMPLE), _rank(t)))
    good: list[Trial] = []
    for tried, trial in enumerate([*leaders, *safest[:_BY_MARGIN]]):
        sound = sum(not each.slack for each in good)
        if sound >= (wanted if tried < len(leaders) else 1):
            break
        with suppress(NoDataError):  # the model does not know its balls, so it stays screened
            trial.confirm()
            good += [trial] * (trial.least >= MET)
    return any(not trial.slack for trial in good)


def _safety(trial: Trial) -> float:
    """The least margin, with that on life as one on load."""
    margins = trial.margins | {LIFE: (1 + trial.margins[LIFE]) ** (1 / 3) - 1}
    return min(margins.values())


def _unsure(trial: Trial) -> bool:
    """Whether only the screen has passed it, and not with a life that holds over its range."""
    if trial.running or not trial.job.at_speed:
        return False
    return trial.slack or LOW * trial.hours < trial.job.life


def _rank(trial: Trial) -> tuple[float, ...]:
    shape, bearing = trial.layout.arrangement, trial.product.bearing
    tight = min(trial.margins[SPEED], trial.margins[LIFT_OFF]) < _RESERVE + MET
    return (
        trial.running is None,
        trial.slack,
        shape.face_to_face,
        shape.count,
        tight or (trial.job.at_speed and trial.margins[LIFE] < _LIFE_RESERVE),
        bearing.nitrogen_steel,
        bearing.hybrid,
        bearing.outside_diameter,
        trial.layout.level,
        -round(trial.least, 9),
    )


def _near_misses(trials: list[Trial]) -> list[Trial]:
    """For each demand, the set that fails it alone and by least; else the one that fails least."""
    sound = [trial for trial in trials if not trial.doubtful] or [
        t for t in trials if t.least < MET
    ]
    # Finishing can only lower a set's least margin, so most never need it.
    ordered = sorted(sound, key=lambda trial: -round(trial.least, 9))
    alone: dict[str, Trial] = {}
    for trial in ordered:
        name, *others = trial.failures
        if not others and name not in alone and trial.finish() and trial.failures == [name]:
            alone[name] = trial
    if alone:
        return list(alone.values())
    best = None
    for trial in ordered:
        if (best is None or trial.least > best.least) and trial.finish():
            best = trial if best is None or trial.least > best.least else best
    return [best] if best else []
