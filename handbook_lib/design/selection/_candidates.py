"""What a selection gives back: ranked candidates, a verdict in words, a table and a chart."""

import math
from collections.abc import Iterable, Sequence
from copy import copy
from functools import cached_property
from typing import TYPE_CHECKING, overload

from handbook_lib._base.frames import Cells, Rows, Tabular
from handbook_lib._base.text import Remark, figure
from handbook_lib._render.display import Block, Table
from handbook_lib._render.svg import Chart
from handbook_lib.catalogue.bearing import record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.design.selection import _job
from handbook_lib.design.selection._job import Job
from handbook_lib.design.selection._trial import MET, SLACK, Trial, screened_life, screened_speed
from handbook_lib.errors import InputError, choice, whole
from handbook_lib.methods import speeds, stiffness
from handbook_lib.result import Basis, Check, Result

if TYPE_CHECKING:
    from handbook_lib.design.selection._running import Running

_NO_LIMIT = "No maximum axial load is published for some of these, so it is not checked for them."
_DOUBT = "Its published stiffness is suspect: confirm it with the maker before relying on it."
_SPRINGS = (
    "A single bearing or a tandem is taken to be on springs at the preload of its class. The "
    "bearings that oppose it need a selection of their own."
)
_PULLED_OFF = (
    "No set passes: the negative axial load is more than the springs of any of them hold. Turn "
    "the set round, or preload it rigidly."
)

_USUAL = (
    "A set is confirmed in a usual spindle, without motor or jacket. Check your own as a whole.",
    Remark(
        "In the ball model a set stands at the spindle's nose, with inner rings that just stay "
        "tight and a few µm of play in the housing. Its life is the shortest of the rating life, "
        "the model's basic life cold and its modified life warm."
    ),
)
UNCONFIRMED = (
    "A set that is only screened has not run in the ball model. Its life and speed are estimates, "
    "and its heat, its contact pressure and its stiffness at speed are not checked."
)
_CATALOGUE = (
    "These are the catalogue's figures alone. Seats, speed and heat tighten a rigid set, and its "
    "life may be a small part of this."
)
CONFIRMED, SCREENED = "confirmed", "screened only"
_SHORT = {_job.AXIAL_LIMIT: "Axial limit"}
_CELL = 0.012  # decades; points nearer than this would hide one another in the chart


def _count(number: int) -> str:
    return figure(number, 12)


def _against(check: Check) -> str:
    """Without the range of an estimate, which may take the heat model long to work out."""
    limit, demand = (
        f"about {_rounded(x, 2, 'derived')}" if x.basis == "estimate" else _rounded(x, 3, "derived")
        for x in (check.limit, check.demand)
    )
    close = check.margin > -0.05  # rounding could hide the difference
    if check.name in _job.DEMANDS:
        return f"just under the {demand} needed" if close else f"{limit} where {demand} is needed"
    return f"just over the {limit} allowed" if close else f"{demand} where {limit} is allowed"


def _rounded(value: Result, digits: int, basis: Basis) -> Result:
    return Result(float(f"{value:.{digits}g}"), value.unit, source=value.name, basis=basis)


def as_it_runs(
    s: BearingSet,
    job: Job,
    rated: Iterable[Check],
    running: "Running | None",
    speed: float | None = None,
) -> tuple[Check, ...]:
    """The catalogue's checks, with the ball model's where they are worse, or the screen's."""
    checks = {check.name: check for check in rated}
    if running:
        for check in running.checks:
            known = checks.setdefault(check.name, check)
            checks[check.name] = min(known, check, key=lambda each: each.margin)
    elif job.at_speed:
        life = screened_life(s, job, checks[_job.LIFE].limit)
        checks[_job.LIFE] = Check(_job.LIFE, job.life, life)
        mounted = screened_speed(s, job, checks[_job.SPEED].limit, speed)
        checks[_job.SPEED] = Check(_job.SPEED, job.speed, mounted)
    return tuple(checks.values())


class Candidate:
    """One set with its checks. ``candidate["life"]`` picks a check by name.

    ``lookup(candidate.designation)`` gives ``candidate.set`` again. The checks are made by the
    public methods, with their working, when they are first asked for.
    """

    def __init__(self, trial: Trial) -> None:
        self._trial = trial

    @cached_property
    def set(self) -> BearingSet:
        """The set, ready for any method."""
        return self._trial.product.as_set(self._trial.layout)

    @property
    def designation(self) -> str:
        """The code to order it by."""
        return self.set.designation

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        """Speed, life, static safety, lift-off, and any of stiffness and maximum axial load.

        Where the ball model has run, each is the worse of the catalogue's and the model's, and
        temperature, contact pressure and contact ellipse follow.
        """
        job = self._trial.job
        rated = _job.checks(self.set, job, self._trial.rated, self._trial.peak)
        speed = job.speed * (1 + self._trial.margins[_job.SPEED])
        return as_it_runs(self.set, job, rated, self.running, speed)

    @property
    def running(self) -> "Running | None":
        """What the ball model found: preload, temperature, lives. None if it has not run."""
        return self._trial.running

    @property
    def confirmed(self) -> bool:
        """Whether it has run in the ball model, and passed."""
        return self.running is not None and self._trial.least >= MET

    def confirm(self) -> "Candidate":
        """The same set once it has run in the ball model, whether it passes there or not."""
        if self.running:
            return self
        if self._trial.job.kind != "spindle":
            raise InputError("Only a spindle set is confirmed. check_design checks a screw's axis.")
        trial = copy(self._trial)
        trial.confirm()
        return Candidate(trial)

    @property
    def status(self) -> str:
        """``confirmed``, ``fails in the ball model``, ``screened only`` or ``catalogue only``."""
        if self.running:
            return CONFIRMED if self.confirmed else "fails in the ball model"
        return SCREENED if self._trial.job.at_speed else "catalogue only"

    @property
    def reason(self) -> str:
        """Why it fails, or nothing if it passes."""
        if self.running and self.running.failure:
            return self.running.failure
        failed = sorted((check for check in self.checks if not check), key=lambda c: c.margin)
        return "; ".join(f"{check.name}: {_against(check)}" for check in failed)

    @cached_property
    def rating_life(self) -> Result:
        """The life by the catalogue, in h: at the preload as built, without speed and heat."""
        return _job.rating_life(self.set, self._trial.job)

    @property
    def margins(self) -> dict[str, float]:
        """The margin of each check, by name: 0.25 is a quarter in hand."""
        return {check.name: check.margin for check in self.checks}

    @property
    def governing(self) -> Check:
        """The check with the least margin."""
        return min(self.checks, key=lambda check: round(check.margin, 9))

    @property
    def passed(self) -> bool:
        """Whether it meets every demand."""
        return all(self.checks)

    @cached_property
    def stiffness(self) -> Result:
        """The axial stiffness in N/µm, on the one definition for all makers."""
        return stiffness.comparable(self.set)

    @property
    def suspect(self) -> bool:
        """Whether the errata doubt the published stiffness; its notes say why."""
        return self._trial.figures.suspect

    @property
    def notes(self) -> tuple[str, ...]:
        """What could not be checked, and the notes of what was."""
        unchecked = self._trial.job.kind == "screw" and not self._trial.figures.axial_limits
        own = [_DOUBT] * self._trial.doubtful + [_NO_LIMIT] * unchecked
        return tuple(dict.fromkeys([*own, *(n for check in self.checks for n in check.notes)]))

    def __getitem__(self, name: str) -> Check:
        named = {check.name: check for check in self.checks}
        return named[choice("name", name, named)]

    def _cells_(self) -> Cells:
        s, b = self.set, self.set.bearing
        yield from {"Maker": b.maker, "Designation": self.designation}.items()
        yield from {"Arrangement": s.arrangement, "Bore, mm": b.bore}.items()
        yield from {"Outside diameter, mm": b.outside_diameter, "Width, mm": b.width}.items()
        yield from {"Contact angle, °": b.contact_angle, "Hybrid": b.hybrid}.items()
        yield from {"Comparable stiffness": self.stiffness, "Suspect": self.suspect}.items()
        yield from {"Status": self.status, "Rating life": self.rating_life}.items()
        yield from {"Governs": self.governing.name, "Notes": self.notes}.items()
        yield from ((check.name.capitalize(), check) for check in self.checks)

    def __repr__(self) -> str:
        check = self.governing
        verdict = f"{check.name} governs, {check.margin_text}"
        return f"<Candidate {self.designation}, {self.status}: {verdict}>"

    def _repr_html_(self) -> str:
        headline = f"{self.set.bearing.maker} {self.designation}: {self.set.description}."
        headline += f" {self.status.capitalize()}."
        extra = None if _job.STIFFNESS in self._trial.margins else self.stiffness
        return Block(headline, self.checks, extra, notes=self.notes)._repr_html_()


class Selection(Sequence[Candidate], Tabular):
    """The candidates that pass, best first, as ``select`` returns them. It is false when empty.

    The confirmed ones lead; see ``Candidate.status``. ``dropped`` has the sets that pass by the
    catalogue but fail at speed, those that the ball model tried first, each with its ``reason``.
    ``rated`` is the number of sets that were held against the job. ``unrated`` counts those for
    which the maker publishes no speed factor, preload or load factor. ``doubtful`` has the sets
    that pass, but on a stiffness that the errata mark as suspect. When nothing passes,
    ``near_misses`` has the best set that fails each demand alone, the closest first; if every
    set fails several, it has the one whose worst shortfall is least.
    """

    def __init__(
        self,
        job: Job,
        passing: list[Trial],
        near: list[Trial],
        trials: list[Trial],
        unrated: int,
        remark: str,
        *,
        sprung: bool = False,
    ) -> None:
        self._job, self._trials, self._remark = job, trials, remark
        sound = [trial for trial in passing if not trial.doubtful]
        self._offered, self._candidates = sound + near, tuple(map(Candidate, sound))
        self.doubtful = Rows(Candidate(trial) for trial in passing if trial.doubtful)
        self.near_misses = Rows(map(Candidate, near))
        self.rated, self.unrated, self._sprung = len(trials), unrated, sprung
        lost = (trial for trial in trials if trial.listed and trial.least < MET)
        self.dropped = Rows(map(Candidate, sorted(lost, key=lambda t: (not t.running, -t.least))))

    @overload
    def __getitem__(self, index: int) -> Candidate: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Candidate, ...]: ...
    def __getitem__(self, index: int | slice) -> Candidate | tuple[Candidate, ...]:
        return self._candidates[index]

    def __len__(self) -> int:
        return len(self._candidates)

    def _headings(self) -> Iterable[str]:
        return ["Maker", "Designation"]

    @property
    def summary(self) -> str:
        """The first choice, or the demand that is closest to being met."""
        if self:
            first, check = self[0], self[0].governing
            # Those that the ball model dropped had passed the screen too.
            count = len(self) + sum(bool(candidate.running) for candidate in self.dropped)
            passing = f"{_count(count)} of {_count(self.rated)} sets pass{'es' * (count == 1)}"
            if self._job.at_speed:
                sure = sum(candidate.confirmed for candidate in self)
                passing += " the screen, " + (
                    f"and the ball model confirms {sure}" if sure else "but none is confirmed"
                )
            return (
                f"{'No rigid set was found to serve, so springs are offered. ' * self._sprung}"
                f"{passing}. First is {first.designation}{_springs(first)}, governed by "
                f"{check.name} ({check.margin_text}).{_slack(first)}"
            )
        if self.doubtful:
            return f"{self._shortfall()} {self._doubt()}"
        return self._shortfall()

    def _doubt(self) -> str:
        return (
            f"Set aside, because the published stiffness is suspect: {_count(len(self.doubtful))} "
            f"that would pass, led by {self.doubtful[0].designation}."
        )

    def _shortfall(self) -> str:
        if not self.near_misses:
            springs = [t.figures.preload for t in self._trials if not t.layout.arrangement.opposed]
            if springs and max(springs) < self._job.thrusts[1]:
                return _PULLED_OFF
            return self._remark or "No set in this range can be rated for this job."
        near = self.near_misses[0]
        check, failed = near.governing, [c.name for c in near.checks if not c]
        opening = f"None of {_count(self.rated)} sets passes."
        offer = f"{check.limit} where {check.demand} is needed"
        if check.name not in _job.DEMANDS:
            return f"{opening} Closest is {near.designation}, which fails as it runs: {near.reason}"
        if len(failed) > 1:
            return (
                f"{opening} Easing one demand is not enough. Closest is {near.designation}, which "
                f"fails on {', '.join(failed[:-1])} and {failed[-1]}; its worst is {check.name}, "
                f"with {offer}."
            )
        return (
            f"{opening} The demand closest to being met is {check.name}: {near.designation} meets "
            f"all the others and offers {offer}."
        )

    @property
    def notes(self) -> tuple[str, ...]:
        """What the search assumed and left out."""
        notes, trials = list(self._job.notes), self._offered
        if self.dropped:
            tried = sum(bool(candidate.running) for candidate in self.dropped)
            notes.append(
                Remark(
                    "Dropped, though they pass by the catalogue: "
                    f"{_count(len(self.dropped) - tried)} by the screen of life and speed, and "
                    f"{tried} by the ball model."
                )
            )
        if self._job.at_speed and trials:
            notes += _USUAL * any(trial.running for trial in trials)
            notes += [UNCONFIRMED] * (not all(trial.running for trial in trials))
        elif self._job.kind == "spindle" and trials:
            notes.append(_CATALOGUE)
        if self.unrated:
            notes.append(
                Remark(
                    "Not rated, because the maker publishes no speed factor or other figure for "
                    f"them: {_count(self.unrated)} more sets."
                )
            )
        if self and self.doubtful:
            notes.append(Remark(self._doubt()))
        if self._job.kind == "screw" and not all(t.figures.axial_limits for t in trials):
            notes.append(_NO_LIMIT)
        if not all(trial.layout.arrangement.opposed for trial in trials):
            notes.append(_SPRINGS)
        return tuple(notes)

    def table(self, count: int = 8) -> Table:
        """The first ``count`` candidates, or the near misses, with the margin of each check."""
        listed = (self._candidates or self.near_misses)[: whole("count", count)]
        names = list(dict.fromkeys(check.name for found in listed for check in found.checks))
        names = [name for name in names if name in _job.DEMANDS]
        spindle = self._job.kind == "spindle"
        rows = [
            [
                _label(found, self._job.lubrication),
                str(found.set.arrangement),
                *[found.status] * spindle,
                _rounded(found.stiffness, 3, found.stiffness.basis),
                *(_margin_cell(found, name) for name in names),
                found.governing.name,
            ]
            for found in listed
        ]
        headings = ["Set", "", *["Status"] * spindle, "k_a"]
        headings += [*(_SHORT.get(name, name.capitalize()) for name in names), "Governs"]
        caption = "The first choices" if self else "The nearest misses"
        key = "; ≈ marks an estimate" * any("≈" in str(cell) for row in rows for cell in row)
        caption += f": the catalogue's axial stiffness k_a, and each margin{key}"
        return Table(headings, rows, caption=caption)

    def dropped_table(self, count: int = 8) -> Table:
        """The first ``count`` of ``dropped``, with the life that the catalogue gives them."""
        rows = [
            [
                f"{found.set.bearing.maker} {found.designation}{_springs(found)}",
                f"Dropped by the {'ball model' if found.running else 'screen'}. "
                f"{found.reason[:1].upper()}{found.reason[1:].rstrip('.')}. Its rating life is "
                f"{_rounded(found.rating_life, 3, found.rating_life.basis)}.",
            ]
            for found in self.dropped[: whole("count", count)]
        ]
        caption = f"Dropped at speed: {_count(len(self.dropped))} in all, with {len(rows)} shown"
        return Table(["Set", "Why"], rows, caption=caption)

    def chart(self) -> Chart:
        """Axial stiffness against attainable speed for every rated set."""
        job = self._job
        chart = Chart(
            "Stiffness against speed, by the catalogue: each dot is a set",
            x=f"Attainable speed with {job.lubrication}, r/min",
            y="Axial stiffness, N/µm",
            log_x=True,
            log_y=True,
        )
        groups: dict[tuple[str, str], list[Trial]] = {}
        kinds = [("fails", "grey"), ("passes, stiffness suspect", "orange"), ("passes", "blue")]
        for trial in self._trials:
            kind = kinds[0 if trial.least < MET else 1 if trial.figures.suspect else 2]
            groups.setdefault(kind, []).append(trial)
        for label, colour in filter(groups.__contains__, kinds):
            xs, ys = zip(*_thinned(groups[label, colour]), strict=True)
            chart.scatter(xs, ys, label, colour=colour)
        chart.vline(job.speed, "your speed")
        if job.stiffness is not None:
            chart.hline(job.stiffness, "stiffness wanted")
        for best in self._offered[:1]:
            figures, name = best.figures, Candidate(best).designation
            chart.scatter([figures.speed], [figures.stiffness], name, colour="red")
            chart.point(figures.speed, figures.stiffness, colour="red")
        return chart

    def _block(self) -> Block:
        shown = [self.table(), self.chart()] if self or self.near_misses else []
        dropped = self.dropped_table(4) if self.dropped else None
        return Block(self.summary, shown, dropped, notes=self.notes)

    def __repr__(self) -> str:
        table = [str(self.table())] if self or self.near_misses else []
        table += [str(self.dropped_table(4))] if self.dropped else []
        return "\n".join([self.summary, *table, *self.notes])

    def _repr_html_(self) -> str:
        return self._block()._repr_html_()


def _springs(found: Candidate) -> str:
    return " on springs" * found.set.spring


def _slack(found: Candidate) -> str:
    if not found.running or found.running.unloaded < SLACK + MET:
        return ""
    return (
        f" It runs with {100 * found.running.unloaded:.0f} % of a bearing's balls unloaded, which "
        "may skid; no set was confirmed that does better."
    )


def _margin_cell(found: Candidate, name: str) -> str | None:
    """A margin, marked where it rests on an estimate."""
    margin = found.margins.get(name)
    if margin is None or math.isinf(margin):
        return None
    if "estimate" in (found[name].limit.basis, found[name].demand.basis):
        return f"≈\xa0{_per_cent(float(f'{margin:.2g}'))}"
    return _per_cent(margin)


def _label(found: Candidate, lubrication: str) -> str:
    """The set, and what a reader of the table must know before relying on a row."""
    marks = {
        "stiffness suspect": found.suspect,
        "speed estimated": speeds.attainable(found.set, lubrication).basis == "estimate",
        "nitrogen steel": found.set.bearing.nitrogen_steel,
        "on springs": found.set.spring,
        "balls unloaded": bool(_slack(found)),
        "not super-precision": record(found.set.bearing).text("grade") == "standard",
    }
    name = f"{found.set.bearing.maker} {found.designation}"
    return ", ".join([name, *filter(marks.__getitem__, marks)])


def _per_cent(margin: float) -> str:
    if margin >= 9:
        return f"{figure(margin + 1, 2)}-fold" if margin < 999 else "ample"
    digits = 1 if abs(margin) < 0.03 else 0
    return f"{'+' if margin >= MET else '−'}{abs(margin) * 100:.{digits}f}\xa0%"


def _thinned(trials: Iterable[Trial]) -> list[tuple[float, float]]:
    """One point for each small cell of the chart, in cells that grow until there are few."""
    points, cell = [(t.figures.speed, t.figures.stiffness) for t in trials], _CELL
    while True:
        cells = {(math.log10(x) // cell, math.log10(y) // cell): (x, y) for x, y in points}
        points, cell = list(cells.values()), cell * 1.5
        if len(points) <= 400:
            return points
