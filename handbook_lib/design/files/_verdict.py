"""A checked design, and the same as JSON."""

import json
import math
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from handbook_lib._base.frames import Tabular
from handbook_lib._base.version import __version__
from handbook_lib._render.display import Block, Table
from handbook_lib.design.duty_cycle import DutyCycle
from handbook_lib.design.files._format import FORMAT
from handbook_lib.errors import choice
from handbook_lib.result import GIVEN, Check, Result

if TYPE_CHECKING:
    from handbook_lib.design.files._spindle_figures import Judged
    from handbook_lib.mechanics import Spindle
    from handbook_lib.methods.screw_drive import Axis


@dataclass(frozen=True)
class Findings:
    """What the check of one kind of machine finds. Only a report draws the figures.

    ``omitted`` says what was not looked at, ``estimated`` names the bearings without data, and
    ``remark`` is one more sentence for the summary. ``run`` has a spindle's solved states.
    """

    model: "Spindle | Axis"
    checks: tuple[Check, ...]
    unchecked: tuple[tuple[str, str], ...]
    results: tuple[Result, ...]
    inputs: tuple[object, ...]
    drawing: Callable[[], object] = tuple
    details: Callable[[], object] = tuple
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    files: tuple[Path, ...] = ()
    cycle: DutyCycle = field(default_factory=DutyCycle)
    omitted: tuple[str, ...] = ()
    estimated: tuple[str, ...] = ()
    remark: str = ""
    run: "Judged | None" = None


class DesignFile(NamedTuple):
    """Where a design was read from, and the text that was read."""

    path: Path
    text: str


def _listed(names: list[str]) -> str:
    return "; ".join(names) if any("," in name for name in names) else ", ".join(names)


def without_figures(warning: str) -> str:
    """A warning without its figures, by which its repeats in other states are known."""
    where, colon, text = warning.lower().partition(":")
    if not where[-1:].isdigit():
        where, colon, text = "", "", warning.lower()
    return where + colon + re.sub(r"[\d .]+", " ", text)


def doubtful(checks: Iterable[Check]) -> list[str]:
    """The names of the checks that pass, but not over the whole range of an estimate."""
    return [check.name for check in checks if "may fail" in check.margin_text]


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def _number(result: Result) -> dict[str, Any]:
    return {
        "name": result.name,
        "value": _finite(result),
        "unit": result.unit,
        "basis": GIVEN if result.source == GIVEN else result.basis,
        "source": result.source,
    } | ({"bounds": list(map(_finite, result.bounds))} if result.bounds else {})


@dataclass(frozen=True, repr=False)
class CheckedDesign(Tabular):
    """A design file with its checks, as ``check_design`` returns it.

    ``design["life"]`` picks a check by name. ``kind`` is ``spindle`` or ``axis``.
    """

    name: str
    kind: str
    _file: DesignFile
    _found: Findings = field(compare=False)

    @property
    def model(self) -> "Spindle | Axis":
        """The ``Spindle`` or the ``Axis``, for further work."""
        return self._found.model

    @property
    def checks(self) -> tuple[Check, ...]:
        """Every check that could be made."""
        return self._found.checks

    @property
    def unchecked(self) -> tuple[tuple[str, str], ...]:
        """The name of each check that could not be made for want of data, with the reason."""
        return self._found.unchecked

    @property
    def omitted(self) -> tuple[str, ...]:
        """What the check does not look at, in sentences. These do not change the verdict."""
        return self._found.omitted

    @property
    def results(self) -> tuple[Result, ...]:
        """Figures of interest that are held against no demand."""
        return self._found.results

    @property
    def warnings(self) -> tuple[str, ...]:
        """What needs an engineer's attention, although it fails no check."""
        return self._found.warnings

    @property
    def notes(self) -> tuple[str, ...]:
        """The assumptions and errata behind the figures, each once."""
        items: tuple[Check | Result, ...] = (*self.checks, *self.results)
        found = dict.fromkeys([*self._found.notes, *(note for it in items for note in it.notes)])
        said = [without_figures(warning) for warning in self.warnings]
        return tuple(
            note
            for note in found
            if note in self._found.notes or not any(w.endswith(without_figures(note)) for w in said)
        )

    @property
    def verdict(self) -> str:
        """``fail``, else ``incomplete`` if a check could not be made, else ``pass``."""
        return "fail" if not all(self.checks) else "incomplete" if self.unchecked else "pass"

    @property
    def passed(self) -> bool:
        """Whether every check was made and passes."""
        return self.verdict == "pass"

    @property
    def summary(self) -> str:
        """The verdict in words."""
        failed, count = [check.name for check in self.checks if not check], len(self.checks)
        tightest = min(self.checks, key=lambda check: round(check.margin, 9))
        if failed:
            verb = "fails" if len(failed) == 1 else "fail"
            text = f"{len(failed)} of {count} checks {verb}: {_listed(failed)}."
        else:
            opening = (
                f"The {count} checks that could be made"
                if self.unchecked
                else f"All {count} checks"
            )
            text = f"{opening} pass. The tightest is {tightest.name} ({tightest.margin_text})."
        if not failed and (unsure := doubtful(self.checks)):
            text += f" May fail within the range of an estimate: {_listed(unsure)}."
        if self._found.estimated:
            text += f" The figures of {_listed(list(self._found.estimated))} are estimated."
        text += f" {self._found.remark}".rstrip()
        if self.unchecked:
            text += f" Could not be checked: {_listed([name for name, _ in self.unchecked])}."
        if self.warnings:
            text += f" Read the warning{'s' * (len(self.warnings) > 1)}."
        return f"{text} {self._found.cycle.assumed}".rstrip()

    def to_json(self) -> str:
        """The verdict, checks and results as JSON in ASCII. An infinite value is null."""
        checks = [
            {
                "name": check.name,
                "passed": check.passed,
                "may_fail": bool(doubtful([check])),
                "margin": _finite(check.margin),
                "demand": _number(check.demand),
                "limit": _number(check.limit),
            }
            for check in self.checks
        ]
        whole = {
            "format": FORMAT,
            "version": __version__,
            "name": self.name,
            "kind": self.kind,
            "verdict": self.verdict,
            "passed": self.passed,
            "headline": headline(self),
            "summary": self.summary,
            "estimated": self._found.estimated,
            "checks": checks,
            "unchecked": [{"name": name, "reason": reason} for name, reason in self.unchecked],
            "omitted": self.omitted,
            "results": [_number(result) for result in self.results],
            "warnings": self.warnings,
            "notes": self.notes,
        }
        return json.dumps(whole, indent=2, allow_nan=False)

    def _rows(self) -> Iterator[dict[str, object]]:
        for c in self.checks:
            sides = {"Demand": c.demand, "Limit": c.limit, "Margin, %": 100 * c.margin}
            yield {"Check": c.name, **sides, "Verdict": c.verdict, "Notes": c.notes}
        for name, reason in self.unchecked:
            yield {"Check": name, "Verdict": "not checked", "Notes": (reason,)}

    def __getitem__(self, name: str) -> Check:
        named = {check.name: check for check in self.checks}
        return named[choice("name", name, named)]

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return f"{self.name}: {self.summary}"

    def _repr_html_(self) -> str:
        missing = [f"Not checked: {name}. {reason}" for name, reason in self.unchecked]
        warnings = [f"Warning. {warning}" for warning in self.warnings]
        omitted = [f"Not checked. {text}" for text in self.omitted]
        block = Block(repr(self), self.checks, missing, warnings, omitted)
        block.notes = self.notes  # the checks' own notes repeat the warnings
        return block._repr_html_()


def behind(design: CheckedDesign) -> tuple[DesignFile, Findings]:
    """The way from a design to all that a report needs, for the library's own use."""
    return design._file, design._found  # noqa: SLF001


def headline(design: CheckedDesign) -> str:
    """The verdict, which is a plain ``pass`` only if no estimate puts it in doubt."""
    if design.passed and doubtful(design.checks):
        return "pass, with doubt"
    return design.verdict + ", on estimated bearings" * bool(behind(design)[1].estimated)


def without_notes(result: Result) -> Result:
    """A figure for a table whose notes stand elsewhere. It keeps its range."""
    return Result(result, result.unit, source=result.source, basis=result.basis)


def results_table(design: CheckedDesign) -> Table:
    """The figures that are held against no demand."""
    return Table(["Quantity", "Value"], [[it.name, without_notes(it)] for it in design.results])


def checks_table(design: CheckedDesign) -> Table:
    """The checks in short. Their notes stand elsewhere."""
    rows = []
    for check in design.checks:
        sides = without_notes(check.demand), without_notes(check.limit)
        rows.append([check.name, *sides, Check("", *sides)])
    return Table(["Check", "Demand", "Limit", "Verdict and margin"], rows)
