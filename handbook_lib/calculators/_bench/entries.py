"""Lines and sections, as the bench page and the mounting sheet hold them."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from html import escape
from typing import Any

from handbook_lib._base.text import caveats, figure
from handbook_lib._render.display import Missing
from handbook_lib._render.working import notes_html, steps_html
from handbook_lib.calculators._bearing_field import estimated
from handbook_lib.calculators._words import in_words, sentences
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.tables import cite, publications
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.result import Result

UNKNOWN = "not known"
GENERAL = " (general advice)"
# A caveat that speaks of a gap in the sources, or of other makers. Only its advice is for a fitter.
# So too one on too high a speed, of which the job warns at the top.
_OF_THE_SOURCES = re.compile(
    r"\bcopy\b|th(?:is|e) book|\b(?:gives|prints) no\b|\bhas no \w+ table|for comparison"
    r"|other makers|not the maker's|this set attains|\b(?:no|not)\b[^.:]*\b(?:published|printed)",
    re.IGNORECASE,
)
_ADVICE = re.compile(
    r"(?:^|, so )(?:grind|measure|count|leave|never|check|use|add|ask|keep|do not|expect|treat)\b",
    re.IGNORECASE,
)
_NARROW = 0.05  # a range this narrow changes nothing that a fitter does
_DOUBTFUL = "The maker's printed figure is doubtful: see the book's errata."


def cautions(notes: Iterable[str]) -> list[str]:
    """The caveats among the notes, without what they say of the sources."""
    found = []
    for note in map(in_words, caveats(notes)):
        if "is suspect" in note:
            found.append(_DOUBTFUL)
        elif not _OF_THE_SOURCES.search(note):
            found.append(note)
        else:
            clauses = (clause for sentence in sentences(note) for clause in sentence.split(": "))
            advice = (c for c in clauses if _ADVICE.search(c) and not _OF_THE_SOURCES.search(c))
            found += [f"{c[:1].upper()}{c[1:].rstrip('.')}." for c in advice]
    return list(dict.fromkeys(filter(None, found)))


def doubts(s: BearingSet) -> list[str]:
    """The set's own caveats, which come before any figure. The headline tells of an estimate."""
    told = (*s.bearing.notes, *s.opposing.notes) if estimated(s) else ()
    return [in_words(note) for note in caveats(s.notes) if note not in told]


def credit(value: Result, *, worked_out: bool = False) -> str:
    """The source of a figure, so worded that the book's own work is not taken for a maker's."""
    source = value.source
    ours = (
        value.basis == "estimate"
        or worked_out
        or (value.basis == "derived" and value.symbol == "C")
    )
    if not ours or "estimat" in source or not source.startswith(tuple(map(cite, publications()))):
        return source
    return f"{source} ({'estimated' if value.basis == 'estimate' else 'worked out'} from it)"


def bound(text: str) -> str:
    """Plain text as HTML in which a number stays with its unit, and its origin is set small."""
    html = re.sub(r"(?<=\d) (?=\d{3}|N\b|µm|°C|mm|cm³|r/min|%)|(?<=≈) ", "&nbsp;", escape(text))
    return html.replace(GENERAL, f' <small style="font-weight:400">{GENERAL.strip()}</small>')


def amount(value: Result) -> str:
    """A figure as finely as a bench can use it. An estimate has its range, or the mark ≈."""
    if value.bounds:
        low, high = value.bounds
        if high - low > _NARROW * abs(value) or value.unit == "Hz":
            return str(value)
        return f"about {figure(value, 3 if value.unit == 'r/min' else 2)} {value.unit}"
    digits = 4 if value.unit in ("N", "r/min", "Hz", "N/µm") else 3
    if value.unit in ("cm³", "N·m") and value.formula and value < 100:
        digits = 2  # as fine as a syringe or a wrench
    if value.basis == "estimate":
        return f"≈ {figure(value, 2)} {value.unit}".strip()
    return f"{figure(value, digits)} {value.unit}".strip()


@dataclass(frozen=True, repr=False)
class Entry:
    """One line. ``blank`` is the unit of the sheet's box for the measured value.

    ``advice`` always stands beside it. Of the ``notes``, only the cautions do; the page unfolds the
    rest, with the working of ``results``.
    """

    label: str
    text: str
    source: str = ""
    notes: tuple[str, ...] = ()
    blank: str | None = None
    strong: bool = True
    advice: str = ""
    results: tuple[Result, ...] = ()

    @property
    def cautions(self) -> list[str]:
        # Why a figure is not known is said in the fold.
        return [*filter(None, [self.advice]), *cautions(self.notes * (self.text != UNKNOWN))]

    def __repr__(self) -> str:
        return f"{self.label}: {self.text}"

    def html(self, beside: Iterable[str]) -> str:
        """The line on the page, with these cautions in view."""
        shown = list(beside)
        text = bound(self.text)
        line = f"<span>{escape(self.label)}</span>" + (
            f"<b>{text}</b>" if self.strong else f"<span>{text}</span>"
        )
        line += f'<small class="hb-caution">{bound(" ".join(shown))}</small>' * bool(shown)
        more = notes_html(n for n in map(in_words, self.notes) if n and n not in " ".join(shown))
        if self.results:
            more += steps_html(*self.results)
        elif self.source:
            more += f'<p class="hb-key">Source: {escape(self.source)}.</p>'
        if not more:
            return f'<div class="hb-line">{line}</div>'
        key = escape(self.label)
        return (
            f'<details data-key="{key}"><summary class="hb-line">{line}</summary>{more}</details>'
        )

    def _repr_html_(self) -> str:
        return self.html(self.cautions)


def gap(label: str, reason: str, blank: str | None = None) -> Entry:
    """The line for what cannot be given."""
    return Entry(label, UNKNOWN, notes=(reason,), blank=blank, strong=False)


def valued(
    label: str, found: Result | Missing, blank: str | None = None, tail: str = "", **more: Any
) -> Entry:
    """The line for a figure, or for the want of one."""
    if isinstance(found, Missing):
        return gap(label, found.reason, blank)
    text = amount(found) + tail
    return Entry(label, text, credit(found), found.notes, blank, results=(found,), **more)


@dataclass(frozen=True)
class Section:
    """Entries under a title, with their ``answer`` in a line.

    ``grid`` is rows of cells to fill in on the sheet. ``extras`` are shown on the page alone.
    """

    title: str
    answer: str
    entries: list[Entry]
    grid: list[list[str]] = field(default_factory=list)
    extras: list[object] = field(default_factory=list)
    advice: str = ""


def guarded(title: str, make: Callable[..., Section], *arguments: object) -> Section:
    """The section, or why there is none. One part that cannot be given never hides the rest."""
    try:
        return make(title, *arguments)
    except (InputError, NoDataError) as error:
        return Section(title, UNKNOWN, [gap(title, str(error))], advice=in_words(str(error)))
