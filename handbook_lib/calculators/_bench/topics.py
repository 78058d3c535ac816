"""The topics that the bench page has beyond those of the sheet."""

from dataclasses import replace

from handbook_lib._base.text import caveats, figure
from handbook_lib._render.display import Missing, Table, attempt
from handbook_lib.calculators._bench import sections
from handbook_lib.calculators._bench.entries import UNKNOWN, Entry, Section, amount, doubts, valued
from handbook_lib.calculators._bench.job import Job, is_unit, unloaded
from handbook_lib.calculators._bench.page import Action
from handbook_lib.calculators._offers import Offers, class_offers, classes, roughly
from handbook_lib.calculators._words import in_words
from handbook_lib.calculators.designation import (
    differences,
    other_brand,
    replacements_for,
    to_order,
)
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.designations import Designation
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.methods import preload, speeds, stiffness, vibration
from handbook_lib.result import Result

_FIGURES = {
    "dynamic_rating": "Dynamic rating C",
    "static_rating": "Static rating C₀",
    "fatigue_limit": "Fatigue load limit",
    "ball_count": "Number of balls",
    "ball_diameter": "Ball diameter",
    "mass": "Mass",
}
_LINES = {
    "outer": "Outer ring, BPFO",
    "inner": "Inner ring, BPFI",
    "ball_spin": "Ball spin, BSF",
    "cage": "Cage, FTF",
}


def parts_of(code: Designation | None) -> list[Entry]:
    parts = code.parts if code else ()
    return [Entry(part.code, f"{part.name}: {part.meaning}", strong=False) for part in parts]


def meaning(title: str, code: Designation | None, s: BearingSet | None) -> Section:
    entries, words = parts_of(code), []
    if s is not None:
        b = s.bearing
        size = f"{b.bore:g} × {b.outside_diameter:g} × {b.width:g} mm"
        words.append(f"{b.bore:g} mm journal" if b.kind == "cartridge" else size)
        entries += [valued(label, b.value(n)) for n, label in _FIGURES.items() if getattr(b, n)]
        if b.thrust_only:
            words.append("thrust only")
            entries += [
                valued(f"Axial {kind} rating", axial)
                for kind in ("dynamic", "static")
                for axial in b.value(f"{kind}_rating").inputs[1:]
            ]
    elif code is not None:
        words.append(f"{code.bore:g} mm bore")
    if (it := s.bearing if s else code) is not None:
        words.append("ceramic balls" if it.hybrid else "steel balls")
        words += ["sealed"] if it.sealed else ["open"] * (it.kind != "cartridge")
        taken = s is not None and any("names no precision class" in note for note in s.notes)
        words += [f"{it.precision}{' assumed' * taken}"] * bool(it.precision)
    notes = [note for note in (s.notes if s else ()) if not (code and note in caveats(code.notes))]
    sister = code and other_brand(code, notes)
    said = dict.fromkeys(map(in_words, notes))
    first = [note for note in (doubts(s) if s else ()) if note in said]
    advice = " ".join(first)
    extras: list[object] = [sister, *(note for note in said if note and note not in first)]
    return Section(title, ", ".join(words), entries, extras=extras, advice=advice)


def replacements(title: str, code: Designation | None, s: BearingSet | None) -> Section:
    found = replacements_for(code, s)
    if not found:
        return Section(title, "none in this book", [], extras=[in_words(found.remark)])
    choices = [(to_order(other), differences(other)) for other in found]
    more = f" and {len(choices) - 1} more" * (len(choices) > 1)
    offers = Offers("designation", choices, listed=True)
    return Section(title, choices[0][0] + more, [], extras=[found.remark, offers])


def _in_a_pair(s: BearingSet) -> BearingSet:
    return s if s.arrangement.opposed else BearingSet(s.bearing, "<>", universal=s.universal)


def _cell(found: Result | Missing) -> str:
    return "–" if isinstance(found, Missing) else roughly(found).replace(" ", "\xa0")


def _with_range(found: Result) -> str:
    ends = (figure(end, 2).replace(" ", "\xa0") for end in found.bounds or ())
    return _cell(found) + (f" ({' to '.join(ends)})" if found.bounds else "")


def preload_topic(title: str, job: Job) -> Section:
    s, final, entries = job.made, job.final, sections.preloads(job)
    if unloaded(s):
        ask = Action("Enter a preload in N", "preload")
        return Section(title, "none in the code: it is set on assembly", [], extras=[ask])
    pair, answer = _in_a_pair(s), entries[0].text
    offered, tail = classes(pair), job.after_grind
    rows = [
        [
            f"{name}, {level}",
            _with_range(force),
            _cell(attempt("", stiffness.axial, other)),
            _cell(attempt("", speeds.attainable, other)),
        ]
        for name, (level, other, force) in offered.items()
    ]
    if entries[0].results:
        answer += f", class {s.preload_class}" * bool(s.preload_class) + " from springs" * s.spring
        answer = entries[0].text if is_unit(s) else answer
        entries.append(valued("Axial stiffness", attempt("", stiffness.axial, final), tail=tail))
        radial = valued("Radial stiffness", attempt("", stiffness.radial, final), tail=tail)
        entries += [radial] * (not s.bearing.thrust_only)
        for reverse in () if s.spring else (False,) if s.arrangement.symmetrical else (False, True):
            load = attempt("", preload.lift_off, final, reverse=reverse)
            entries.append(valued("Lift-off load" + ", reversed" * reverse, load, tail=tail))
    elif offered:
        forces = [force for _, _, force in offered.values()]
        ends = dict.fromkeys(figure(f, 2 if f.bounds else 4) for f in (forces[0], forces[-1]))
        about = "about " * (forces[0].basis == "estimate")
        whose = "such a set" if pair is s else "a pair"
        answer = f"no class in the code; {whose} has {about}{' to '.join(ends)} N"
        entries = []
    extras: list[object] = [Action("Enter a preload in N", "preload")] * (not is_unit(s))
    if len(rows) > 1 or (rows and not entries):
        headings = ["Class", "Preload, N", "Axial, N/µm", "Grease, r/min"]
        table = Table(
            headings, rows, caption=f"Preload, stiffness and speed of a {pair.arrangement.name}"
        )
        extras = [table, class_offers("preload", s, "Choose a class:"), *extras]
    return Section(title, answer, entries, extras=extras)


def _class_speeds(s: BearingSet) -> list[Result]:
    limits = (attempt("", speeds.attainable, other) for _, other, _ in classes(s).values())
    return [limit for limit in limits if isinstance(limit, Result)]


def speed(title: str, job: Job) -> Section:
    s, entries, answers = job.final, [], []
    for lubricant, name in (("grease", "grease"), ("oil", "oil-air")):
        if lubricant == "grease" or not (s.bearing.sealed or s.opposing.sealed or is_unit(s)):
            limit = attempt("", speeds.attainable, s, lubricant)
            entries.append(valued(f"With {name}", limit))
            answers += [f"{entries[-1].text} with {name}"] * isinstance(limit, Result)
    advice = ""
    if answers and s.spring:
        advice = "This is for preload by springs. A rigid pair is slower."
    if not answers and s.preload is None and (limits := _class_speeds(s)):
        ends = " to ".join(dict.fromkeys(roughly(end(limits)) for end in (min, max)))
        answers, advice = [f"{ends} r/min with grease"], "Choose the preload class for one figure."
        entries = []
    elif not answers:
        alone = attempt("", speeds.attainable, BearingSet(s.bearing))
        entries.append(valued("One bearing on springs, with grease", alone))
        if isinstance(alone, Result):
            answers = [f"under {amount(alone)}, which one bearing reaches with grease"]
    return Section(
        title, "; ".join(answers) + job.after_grind if answers else UNKNOWN, entries, advice=advice
    )


def other_grinds(s: BearingSet) -> list[Entry]:
    """The grind to each of the set's other classes."""
    if s.spring or is_unit(s) or unloaded(s):
        return []
    found = []
    for name, (level, _, force) in classes(s).items():
        change = attempt("", preload.spacer_change, s, name)
        if isinstance(change, preload.SpacerChange) and change.reduction:
            found.append(sections.grind(f"To {level} ({name}), {amount(force)}", change))
    return found


def spacer(section: Section, job: Job) -> Section:
    """The sheet's section, with the grinds that a reader may choose from."""
    s = job.made
    if s.count == 1 and job.change is None:
        return replace(section, answer="none for one bearing: choose the arrangement of your set")
    if s.spring or is_unit(s):
        return section
    grinds = [] if job.change else other_grinds(s)
    entries = [section.entries[0], *grinds, *section.entries[1:]]
    return replace(section, entries=entries, extras=[Action("Grind for a preload", "target")])


def frequencies(title: str, job: Job, count: int | None, diameter: float | None) -> Section:
    rate = job.speed if job.speed_given and job.speed else 60
    try:
        found = vibration.defect_frequencies(
            job.made, rate, ball_count=count, ball_diameter=diameter
        )
    except (InputError, NoDataError) as error:
        field = error.argument or ""
        if field == "ball_count" and count is None:
            answer, advice = "count the balls of one row", ""
        elif field in ("ball_count", "ball_diameter"):
            answer, advice = (
                "check the balls",
                in_words(str(error), {"ball_diameter": "Ball diameter"}),
            )
        else:
            raise
        ask = Action(f"Enter the {field.replace('_', ' ')}", field)
        return Section(title, answer, [], extras=[ask], advice=advice)
    entries, orders = [], []
    for name, label in _LINES.items():
        line: Result = getattr(found, name)
        ends = [figure(end / found.shaft, 3) for end in line.bounds or ()]
        rough = "≈ " * (line.basis == "estimate")
        orders.append(" to ".join(ends) or rough + figure(line / found.shaft, 4))
        hertz = f"; {amount(line)} at {figure(rate, 6)} r/min" * job.speed_given
        entries.append(replace(valued(label, line), text=f"{orders[-1]} × shaft speed{hertz}"))
    answer = f"outer ring {orders[0]}, inner ring {orders[1]} × shaft speed"
    return Section(title, answer, entries, extras=[Action("Enter your own count", "ball_count")])
