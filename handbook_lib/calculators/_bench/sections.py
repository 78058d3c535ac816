"""The steps of building a set into its machine. A gap in the data is stated in its place."""

from dataclasses import replace

from handbook_lib._base.text import Remark, figure
from handbook_lib._render.display import Missing, attempt
from handbook_lib.calculators._bench.entries import (
    GENERAL,
    UNKNOWN,
    Entry,
    Section,
    amount,
    credit,
    gap,
    valued,
)
from handbook_lib.calculators._bench.job import Job, grind_advice, grind_words, is_unit, unloaded
from handbook_lib.calculators._words import in_words
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.grammar.maker import all_makers
from handbook_lib.catalogue.tables import cite, publications, table
from handbook_lib.methods import lubrication, mounting, preload, screw_drive, tolerances
from handbook_lib.methods._general import general_table
from handbook_lib.methods.lubrication._common import rows_anywhere
from handbook_lib.methods.mounting._clamping import flanged
from handbook_lib.result import Result

_SEATS = {"shaft": "Shaft seat", "locating": "Housing, locating", "floating": "Housing, floating"}
_FORM = {
    "roundness": "roundness",
    "cylindricity": "cylindricity",
    "shoulder_runout": "shoulder run-out",
    "parallelism": "parallelism",
    "roughness": "Ra",
}
_CAP_BOLTS = 8
_UNMATCHED = (
    "That holds for bearings supplied as a set. With single ones, equal spacers give no known "
    "preload: measure the stand-out of each, or load them with springs."
)


def _whose(s: BearingSet, source: str) -> str:
    """The mark of a figure that is not from the bearing's own publication."""
    own = cite(s.bearing.source)
    cited = {title for title in map(cite, publications()) if title in source}
    return "" if own and cited == {own} else GENERAL


def _advice(s: BearingSet, label: str, topic: str) -> list[Entry]:
    return [Entry(label, a.text, a.source, strong=False) for a in mounting.handling(s, topic=topic)]


def preloads(job: Job) -> list[Entry]:
    """The preload before mounting and, where it is known, after."""
    s = job.made
    label = "Spring force" if s.spring else "Preload as made"
    if unloaded(s) or (s.preload is None and s.bearing.pair_preload is None):
        return [Entry(label, "the code names no preload", strong=False)]
    entries = [valued(label, attempt("", preload.built_in, s))]
    if not s.spring and (mounted := attempt("", preload.mounted, job.final)):
        entries.append(valued("Preload mounted", mounted, tail=" with the usual fits"))
    return entries


def bearings(title: str, job: Job) -> Section:
    s, entries = job.made, preloads(job)
    entries.append(valued("Attainable speed", job.limit, tail=job.after_grind))
    entries += _advice(s, "V mark", "V mark") + _advice(s, "High points", "high points")
    names = ["unit"] if is_unit(s) else map(str, range(1, s.count + 1))
    rows = [[name, "", "", ""] for name in names]
    grid = [["Bearing", "Serial no.", "Bore, µm", "Outside, µm"], *rows]
    return Section(title, entries[0].text, entries, grid)


def seats(title: str, job: Job) -> Section:
    s, entries, answer = job.made, [], []
    housed = s.bearing.kind == "cartridge"  # a block that is bolted down has no housing seat
    for position, label in _SEATS.items():
        if position == "floating" and (s.bearing.kind != "spindle" or s.bearing.thrust_only):
            continue
        seat = attempt("", tolerances.seat, s, position)
        if isinstance(seat, Missing):
            entries += [gap(label, seat.reason, "µm")] * (position == "shaft" or not housed)
            continue
        text, ends = f"Ø{seat!r}{_whose(s, seat.upper.source)}", (seat.upper, seat.lower)
        entries.append(Entry(label, text, seat.upper.source, seat.notes, "µm", results=ends))
        if position != "floating":
            answer.append(f"{'shaft' if position == 'shaft' else 'housing'} Ø{seat!r}")
    for part in ("shaft", "housing"):
        label, form = f"{part.capitalize()} form, µm", attempt("", tolerances.seat_form, s, part)
        if isinstance(form, Missing):
            entries += [gap(label, form.reason, "µm")] * (part == "shaft" or not housed)
            continue
        limits = {word: value for name, word in _FORM.items() if (value := getattr(form, name))}
        text = ", ".join(f"{word} {figure(value, 2)}" for word, value in limits.items())
        values = tuple(limits.values())
        notes, source = tuple(n for value in values for n in value.notes), values[0].source
        text += _whose(s, source)
        entries.append(Entry(label, text, source, notes, "µm", strong=False, results=values))
    general = any(entry.text.endswith(GENERAL) for entry in entries if entry.strong)
    return Section(title, "; ".join(answer) + GENERAL * general or UNKNOWN, entries)


def grind(label: str, change: preload.SpacerChange, tail: str = "") -> Entry:
    """The line for one grind."""
    entry = valued(label, change.reduction, "µm", advice=grind_advice(change))
    return replace(entry, text=grind_words(change) + tail)


def spacers(title: str, job: Job) -> Section:
    s, change = job.made, job.change
    if is_unit(s):
        text = "none: the unit is preloaded"
        return Section(title, text, [Entry("Spacers", text, strong=False)])
    if isinstance(change, Missing):
        first = replace(gap("Grind", change.reason, "µm"), advice=in_words(change.reason))
    elif change is not None and change.reduction:
        first = grind("Grind", change, f", for {amount(change.target)}")
    elif s.spring:
        text = "equal between bearings in tandem; springs or other bearings set the preload"
        first = Entry("Lengths", text, blank="µm", strong=False)
    else:
        first = Entry("Lengths", "inner and outer equal, ground together", blank="µm")
    ground, entries = first.label == "Grind", [first]
    if job.unmatched and not s.spring and first.text != UNKNOWN:
        entries[0] = replace(first, advice=f"{_UNMATCHED} {first.advice}".strip())
    limits = attempt("", tolerances.spacer_tolerances, s)
    if isinstance(limits, Missing):
        entries.append(gap("Parallel within", limits.reason, "µm"))
    else:
        whose = _whose(s, limits.parallelism.source)
        entries.append(valued("Parallel within", limits.parallelism, "µm", whose))
        if limits.length_difference:
            tail = " before the grind" * ground + whose
            entries.append(valued("Lengths within", limits.length_difference, None, tail))
    return Section(title, first.text, entries)


def _comes_greased(s: BearingSet) -> bool:
    """Whether the maker greases every bearing of the series, though it is open."""
    b = s.bearing
    families = (one.series.get(b.series) for one in all_makers() if one.name == b.maker)
    return any(family and family.greased for family in families)


def _oil_flow(s: BearingSet) -> Entry:
    """The flow and, where it is not printed for the bearing, the least and most of any maker."""
    flow, advice = attempt("", lubrication.oil_air_flow, s), ""
    if isinstance(flow, Result) and flow.basis == "estimate" and s.bearing.kind == "spindle":
        rules = rows_anywhere("lubrication", rule="oil_air_coefficient")
        rates = [row.number("value") for row in rules] + [
            2 * row.number("flow") / (row.number("bore") + row.number("outside_diameter"))
            for row in rows_anywhere("oil_settings", method="oil-air")
        ]
        low, high = (figure(end(rates) * s.bearing.mean_diameter, 2) for end in (min, max))
        advice = f"Advice on the starting flow for this size runs from {low} to {high} mm³/h."
    return valued("Oil for each bearing", flow, "mm³/h", advice=advice)


def lubricant(title: str, job: Job) -> Section:
    s = job.final
    sealed, entries = lubrication.factory_filled(s), _advice(s, "Washing", "washing")
    if job.lubricant == "oil":
        flow = _oil_flow(s)
        wet = Entry("Before starting", "Wet the bearings with the same oil.", strong=False)
        return Section("Oil-air", f"{flow.text} for each bearing", [flow, wet, *entries])
    if not sealed and _comes_greased(s):
        advice = "Fill only a bearing that has been washed out."
        filled = Entry("Grease", "supplied greased: add none", advice=advice)
        refill = valued(
            "After washing", attempt("", lubrication.grease_fill, s, job.speed or 0), "cm³"
        )
        return Section(title, filled.text, [filled, refill])
    if sealed:
        filled = Entry("Grease", "filled at the factory: add none")
        never = Entry("Washing", "Never wash a sealed bearing.", strong=False)
        return Section(title, filled.text, [filled, *(entries or [never])])
    fill = attempt("", lubrication.grease_fill, s, job.speed or 0)
    greases = [
        Entry("Grease", f"{grease.description} ({grease.use})", grease.source, strong=False)
        for grease in lubrication.grease_choice(s, job.speed or 0)[:2]
    ]
    each = valued("For each bearing", fill, "cm³")
    if isinstance(fill, Result) and fill.name.endswith("at most"):
        least = min(row.number("factor") for row in general_table("grease_speed_factors"))
        advice = f"That is for slow running. Near the speed limit, use about {least:.0%} of it."
        each = replace(each, text=f"up to {each.text}", advice=advice.replace("%", " %"))
    answer = f"{each.text} in each bearing" if isinstance(fill, Result) else UNKNOWN
    return Section(title, answer, [each, *greases, *entries])


def _heat(s: BearingSet) -> Entry:
    fit, limit = attempt("", tolerances.fit, s, "shaft"), attempt("", mounting.heating_limit, s)
    if isinstance(limit, Missing):
        return gap("Heating limit", limit.reason, "°C")
    whose = _whose(s, limit.source)
    if isinstance(fit, Missing):
        return valued("Heat to at most", limit, "°C", whose)
    if fit.tightest <= 0:
        text = f"none needed on this seat; never above {limit}{whose}"
        return Entry("Heating", text, limit.source, limit.notes)
    heat = mounting.heating(s, float(fit.tightest)).temperature
    text = f"{heat:.0f} °C; never above {limit}"
    if heat > limit:
        text = f"{limit} at most, then press the inner ring"
    notes = (
        Remark(f"For the tightest fit, {fit.tightest}, in a room at 20 °C."),
        *heat.notes,
        *limit.notes,
    )
    return Entry(
        "Heat the bearing to", text + whose, limit.source, notes, "°C", results=(heat, limit)
    )


def _cap(s: BearingSet, force: Result) -> Entry:
    threads = (4, 5, 6) if force < 4000 else (6, 8, 10) if force < 40_000 else (10, 12, 16)
    caps = [mounting.end_cap_torque(s, thread=m, bolts=_CAP_BOLTS, force=force) for m in threads]
    rough = "≈ " * (force.basis == "estimate")
    text = ", ".join(
        f"{rough}{figure(cap, 2)} N·m for M{m}" for m, cap in zip(threads, caps, strict=True)
    )
    advice = (
        "Leave a gap under the flange. "
        f"For another number of bolts, multiply by {_CAP_BOLTS} and divide by that number."
    )
    notes = tuple(Remark(note) for cap in caps for note in cap.notes)  # the nut and advice say them
    label = f"Cap, {_CAP_BOLTS} bolts"
    return Entry(label, text, caps[0].source, notes, "N·m", advice=advice, results=tuple(caps))


def _scatter(s: BearingSet, torque: Result, force: Result) -> str:
    """Where nine in ten of the makers' stated figures lie, for a set that has a borrowed one."""
    spans = []
    for quantity, value in (("other_makers_nut_torque", torque), ("other_makers_clamping", force)):
        row = table("standards", "size_rules").find(quantity=quantity, kind=s.bearing.kind)
        if row is None:
            return ""
        low, high = (figure(row.number(end) * value, 2) for end in ("low", "high"))
        spans.append(f"{low} to {high} {value.unit}")
    return (
        f"Most advice for this size is {spans[0]}, or {spans[1]}. "
        "Exceed the figure above only on your maker's word."
    )


def clamping(title: str, job: Job) -> Section:
    s, nut = job.final, f"Nut, M{job.final.bearing.bore:g}"
    loose = unloaded(s) or isinstance(attempt("", preload.built_in, s), Missing)
    force = attempt("", mounting.clamping_force, BearingSet(s.bearing) if loose else s)
    if isinstance(force, Missing):
        own = attempt("", mounting.nut_torque, s)
        entries = [valued(nut, own, "N·m")]
    else:
        whose = _whose(s, force.steps()[0].source)
        torque = attempt("", mounting.nut_torque, s, force=force)
        entries = [valued(nut, torque, "N·m", whose), valued("Clamping force", force, None, whose)]
        if whose and isinstance(torque, Result) and not force.bounds:
            entries[0] = replace(entries[0], advice=_scatter(s, torque, force))
        if force.formula:
            entries[1] = replace(entries[1], source=credit(force, worked_out=True))
        if loose and any(step.symbol == "G" for step in force.steps()):
            advice = "This leaves the preload out. Enter it, and the torque rises."
            entries = [replace(entry, notes=(), advice=advice) for entry in entries]
    if table(s.bearing.source, "lock_nuts").where(thread=s.bearing.bore):
        own_nut = mounting.lock_nut(s)
        text, source = (
            f"{own_nut.insert_torque_text} on a {own_nut.designation}",
            own_nut.tightening_torque.source,
        )
        entries.append(Entry("Locking screws", text, source, blank="N·m", strong=False))
    if flanged(s.bearing):
        if bolts := attempt("", screw_drive.bolts, s):
            assert not isinstance(bolts, Missing)
            text = (
                f"{f'{bolts.count} × ' if bolts.count else ''}M{bolts.thread:g} on Ø{bolts.circle}"
            )
            advice = "Use the torque of the bolt's grade."
            entries.append(
                Entry("Flange bolts", text, bolts.circle.source, (), "N·m", advice=advice)
            )
    elif isinstance(force, Result):
        cap = _cap(s, force)
        entries.append(replace(cap, notes=()) if loose else cap)
    if s.bearing.kind != "cartridge" or not _advice(s, "", "fitting"):
        entries.append(_heat(s))
    entries.append(Entry("Fitting", "Never strike, or press through the balls.", strong=False))
    if is_unit(s):
        entries += _advice(s, "Tightening", "tightening") + _advice(s, "Also", "fitting")
    known = entries[0].text != UNKNOWN
    answer = f"M{s.bearing.bore:g} nut: {entries[0].text}" if known else "not known: ask the maker"
    return Section(title, answer, entries)


def checks(title: str, job: Job) -> Section:
    entries = []
    for check in mounting.assembly_checks(job.final, greased=job.lubricant == "grease"):
        value = check.value
        if unloaded(job.final) and check.name.startswith(("Axial movement", "Starting")):
            continue
        unit = value.unit if value else "µm" if check.name.startswith("Run-out") else ""
        rough = value is not None and value.basis == "estimate"
        text = check.expected.replace("about", "≈") if rough else check.expected
        text = "note it as the baseline" if text.startswith("not published") else text
        notes, results = (value.notes, (value,)) if value else ((), ())
        source = (
            credit(value) if value is not None and value.source == check.source else check.source
        )
        entries.append(Entry(check.name, text, source, notes, unit, False, results=results))
    return Section(title, "drag, run-out, end play and temperature", entries)


def running_in(title: str, job: Job) -> Section:
    speed = job.running_in_speed
    if speed is None:
        text = "needs your top speed"
        return Section(title, text, [Entry("Speeds", text, strong=False)])
    plan = lubrication.running_in(job.final, speed)
    stages, advice = list(plan.speeds), ""
    if job.lubricant == "oil" or not job.speed_given:
        stages = [stage for stage in stages if stage <= speed]
    if job.lubricant == "oil":
        advice = "These are the steps for grease. With oil they only prove the assembly."
    elif not job.speed_given:
        advice = "Stop at your machine's top speed."
    elif stages[-1] > speed:
        advice = "Leave out the last stage if the drive, chuck or tool is not rated for it."
    limit, speeds = plan.temperature_limit, [figure(stage, 6) for stage in stages]
    how = Entry("Method", " ".join(plan.instructions), limit.source, strong=False, advice=advice)
    answer = f"{len(stages)} steps, {speeds[0]} to {speeds[-1]} r/min; stop at {limit}"
    answer += _whose(job.final, limit.source)
    grid = [["Speed, r/min", "Minutes", "Ring, °C", "Room, °C"], *([n, "", "", ""] for n in speeds)]
    steps = Entry("Speeds, r/min", " → ".join(speeds))
    return Section(title, answer, [how], grid, [steps])
