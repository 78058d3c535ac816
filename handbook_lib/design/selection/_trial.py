"""One set held against a job, on plain floats. The load sharing is the life method's own."""

import math
from copy import copy
from dataclasses import replace
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.design.selection import _job
from handbook_lib.design.selection._at_speed import HIGH, LOW, Tightening, section, tightening
from handbook_lib.design.selection._job import Job, Loads
from handbook_lib.design.selection._range import Layout, Product
from handbook_lib.design.selection._rules import speed_as_mounted
from handbook_lib.design.selection._screen import Figures, screen
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.methods import preload, stiffness
from handbook_lib.methods.life import _working
from handbook_lib.methods.life._model import Model
from handbook_lib.result import Result

if TYPE_CHECKING:
    from handbook_lib.design.selection._running import Running

MET = -1e-9  # the least margin that passes, as in a Check
SLACK = 1 / 3  # of a bearing's balls: with so many unloaded, a set is not put first
_ONE_BALL = "one ball in equilibrium, on usual seats"
_SCREENED = Remark(
    "This life is screened, not confirmed: it counts seats and speed by a short formula. The "
    "range holds the ball model's life in nine cases of ten."
)


class _Pattern(NamedTuple):
    """The model of one set, to be refitted to others of its angle and arrangement."""

    model: Model
    rating_factors: list[float]
    load_scale: float


_PATTERNS: dict[tuple[object, ...], _Pattern] = {}


def _load_scale(bearing: Bearing, model: Model) -> float:
    """f_0/C_0, by which the axial load enters the table of load factors."""
    own = record(bearing).get("f0")
    return (own or next(iter(model.f0.values()), 1.0)) / bearing.static_rating


def _margin(demand: float, limit: float) -> float:
    return (limit - demand) / demand if demand else math.inf


def _ratings(model: Model, *, static: bool) -> list[float]:
    """The rating of each part of a set over that of one bearing."""
    column = "static" if static else "dynamic"
    return [float(_working.rating(model, part, Result(1), column)) for part in model.parts]


def _hours(job: Job, model: Model, ratings: list[float], tight: Tightening | None = None) -> float:
    """The life by the catalogue. With ``tight``, ``model.preload`` must be the built-in one."""
    # The share of each part's life that an hour of the cycle uses up.
    damage, running, built = [0.0] * len(ratings), copy(model), model.preload or 0
    for loads, speed in job.rates.items():
        if tight:
            running.preload = built * tight.gain(speed)  # type: ignore[assignment]
        for side, load in enumerate(running.equivalent_loads(*loads)):
            used = 60e-6 * job.turns[loads] * (load / ratings[side]) ** 3
            damage[side] += used * (tight.outer_damage(speed, load / ratings[side]) if tight else 1)
    together = sum(w ** (10 / 9) for w in damage) ** 0.9
    if tight:
        return tight.allowance / (together or 1e-300)
    return 1 / ((together if model.division == "groups" else max(damage)) or math.ulp(1))


def screened_life(s: BearingSet, job: Job, rated: Result) -> Result:
    """The rating life ``rated``, or less where seats and speed shorten it."""
    model, built = Model(s, _job.METHOD, static=False), preload.built_in(s)
    tight = tightening(section(s.bearing), s.arrangement, built, job.speed, spring=s.spring)
    model.preload = built
    ratings = [factor * s.bearing.dynamic_rating for factor in _ratings(model, static=False)]
    hours = max(_hours(job, model, ratings, tight), 1e-6)
    if LOW * hours >= rated:
        return rated
    low, high = (end / rated for end in rated.bounds or (rated, rated))  # of an estimated bearing
    figures = (
        (tight.running, "", "ball load at speed over that as built", "f_Q"),
        (tight.outer - tight.inner, "N", "what centrifugal force adds on the outer ring", "ΔQ"),
    )
    return Result(
        min(hours, float(rated)),
        "h",
        name="life at speed, screened",
        symbol="L_h",
        inputs=[
            rated,
            *(
                Result(value, unit, name=name, symbol=symbol, source=_ONE_BALL, basis="estimate")
                for value, unit, name, symbol in figures
            ),
        ],
        source="the rating life at the running ball loads",
        notes=[_SCREENED],
        bounds=(low * LOW * hours, high * min(HIGH * hours, rated)),
    )


def screened_speed(s: BearingSet, job: Job, rated: Result, known: float | None = None) -> Result:
    """The attainable speed ``rated``, or less where the seats raise the preload."""
    if s.spring:
        return rated
    built = preload.built_in(s)
    tight = tightening(section(s.bearing), s.arrangement, built, job.speed, spring=False)
    name = "preload as mounted, screened"
    mounted = Result(built * tight.mounted, "N", name=name, symbol="G_m", source=_ONE_BALL)
    known = known or speed_as_mounted(s, rated, mounted, job.lubrication)
    if known >= rated * (1 + MET):
        return rated
    return Result(
        float(known),
        "r/min",
        name="attainable speed once mounted, screened",
        symbol="n_max",
        inputs=[rated, mounted],
        source="between the maker's classes of preload",
        basis="estimate",
        bounds=(0.9 * known, min(1.1 * known, float(rated))),
    )


class Trial:
    """``margins`` holds those that are known so far; ``finish`` adds the slow ones.

    ``listed`` says that it passes by the catalogue. ``slack`` says that many of its balls are
    unloaded, as foreseen until ``confirm`` has set ``running``. ``rated`` keeps the catalogue's
    margins, and ``hours`` is the screened life.
    """

    __slots__ = (
        "figures", "finished", "hours", "job", "layout", "least", "listed", "margins", "peak",
        "product", "rated", "running", "slack",
    )  # fmt: skip

    def __init__(self, job: Job, product: Product, layout: Layout, figures: Figures) -> None:
        self.job, self.product, self.layout, self.figures = job, product, layout, figures
        self.finished, self.peak, self.listed, self.slack = False, (0.0, 0.0), False, False
        self.running: Running | None = None
        if layout.arrangement.second:
            lift_off = min(map(_margin, job.lifting_thrusts, figures.lift_off))
        else:
            force = job.unseating(product.bearing.contact_angle)[0]
            lift_off = _margin(force, figures.lift_off[1])
        self.margins = {_job.SPEED: _margin(job.speed, figures.speed), _job.LIFT_OFF: lift_off}
        if job.stiffness is not None:
            self.margins[_job.STIFFNESS] = _margin(job.stiffness, figures.stiffness)
        if figures.axial_limits:
            self.margins[_job.AXIAL_LIMIT] = min(map(_margin, job.thrusts, figures.axial_limits))
        self.least = min(self.margins.values())

    @property
    def doubtful(self) -> bool:
        """Whether a stiffness is wanted and this set's is suspect."""
        return self.figures.suspect and bool(self.job.stiffness or self.job.radial_stiffness)

    @property
    def failures(self) -> list[str]:
        """The demands that it is known not to meet."""
        return [name for name, margin in self.margins.items() if margin < MET]

    def finish(self) -> bool:
        """Add the slow margins. False if the methods cannot rate this set under this load."""
        if not self.finished:
            self.finished, job = True, self.job
            try:
                model, ratings = self._model(static=False)
                life, (safety, peak) = _hours(job, model, ratings), self._safety()
                if job.radial_stiffness:
                    shape, level = self.layout[:2]
                    offered = stiffness.radial(
                        BearingSet(self.product.ordered, shape, preload=level)
                    )
                    self.margins[_job.RADIAL] = _margin(job.radial_stiffness, offered)
            except (InputError, NoDataError):
                return False
            self.margins[_job.LIFE] = _margin(job.life, life)
            self.margins[_job.STATIC] = _margin(job.safety, safety)
            self.rated, self.peak, self.listed = dict(self.margins), peak, not self.failures
            if job.at_speed:
                self._foresee(model, ratings)
            self.least = min(self.margins.values())
        return _job.LIFE in self.margins

    def _foresee(self, model: Model, ratings: list[float]) -> None:
        job, shape, built = self.job, self.layout.arrangement, self.figures.built_in
        tight = tightening(self.product.section, shape, built, job.speed, spring=not shape.opposed)
        model.preload = built  # type: ignore[assignment]
        try:
            self.hours = _hours(job, model, ratings, tight)
        except InputError:
            self.hours = 0
        self.margins[_job.LIFE] = min(self.margins[_job.LIFE], _margin(job.life, self.hours))
        self.slack = any(
            tight.unloaded(shape, built, speed, *loads) >= SLACK
            for loads, speed in job.rates.items()
            if 2 * speed >= job.fastest
        )
        if shape.opposed:
            self.margins[_job.SPEED] = _margin(job.speed, self._speed_at(built * tight.mounted))

    def _speed_at(self, load: float) -> float:
        """The maker's speed at a preload above the built-in one, between its classes."""
        figures = screen(self.product, self.job.lubrication).figures
        others = map(figures, self.product.classes[self.layout.arrangement])
        points = sorted((f.built_in, f.speed) for f in others if f)
        for (low, fast), (high, slow) in pairwise(points):
            if low <= load < high:
                return min(fast + (slow - fast) * (load - low) / (high - low), self.figures.speed)
        return points[-1][1] if load >= points[-1][0] else self.figures.speed

    def confirm(self) -> None:
        """Run it in the ball model, whose margins then stand where they are the smaller."""
        from handbook_lib.design.selection._running import run

        self.running = run(self.product.as_set(self.layout), self.job)
        self.margins = dict(self.rated)
        for check in self.running.checks:
            self.margins[check.name] = min(check.margin, self.margins.get(check.name, math.inf))
        self.least = min(self.margins.values())
        self.slack = self.running.unloaded >= SLACK + MET

    def _model(self, *, static: bool) -> tuple[Model, list[float]]:
        """The life method's model of this set, and the rating of each of its parts."""
        b, shape = self.product.ordered, self.layout.arrangement
        own_f0 = record(b).get("f0") is not None
        # Only the screw drives' tables of factors go by the way that the groups face.
        groups = (shape.first, shape.second) if b.kind == "spindle" else shape
        key = b.source, b.kind, b.contact_angle, own_f0, groups, static
        if key not in _PATTERNS:
            s = BearingSet(b, shape, preload=self.layout.preload)
            model = Model(s, _job.METHOD, static=static)
            _PATTERNS[key] = _Pattern(model, _ratings(model, static=static), _load_scale(b, model))
        pattern = _PATTERNS[key]
        model = copy(pattern.model)
        model.preload = self.figures.preload  # type: ignore[assignment]
        if not static and len(model.parts[0].factors.loads) > 1:
            ratio = _load_scale(b, model) / pattern.load_scale
            model.parts = [replace(p, relative_scale=p.relative_scale * ratio) for p in model.parts]
        rating = b.static_rating if static else b.dynamic_rating
        return model, [factor * rating for factor in pattern.rating_factors]

    def _safety(self) -> tuple[float, Loads]:
        model, ratings = self._model(static=True)
        parts = [(*part.factors.at(0), c) for part, c in zip(model.parts, ratings, strict=True)]
        worst, peak = max(
            (max(x * radial + y * axial, radial) / rating, loads)
            for loads in self.job.turns
            for (x, y, rating), (radial, axial) in zip(parts, model.loads(*loads), strict=True)
        )
        return 1 / (worst or math.ulp(1)), peak
