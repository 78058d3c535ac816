"""What goes on a mounting sheet."""

from handbook_lib._base.text import figure
from handbook_lib.calculators._bearing_field import estimated
from handbook_lib.calculators._bench import sections
from handbook_lib.calculators._bench.entries import Section, doubts, guarded
from handbook_lib.calculators._bench.job import Job, is_unit
from handbook_lib.calculators._bench.sheet_page import Sheet
from handbook_lib.calculators._words import marked_as_estimate
from handbook_lib.calculators.figures.mounting import fitting_drawing
from handbook_lib.methods.mounting import handling
from handbook_lib.methods.preload import SpacerChange

_STEPS = {
    "The bearings": sections.bearings,
    "Seats": sections.seats,
    "Spacers": sections.spacers,
    "Grease": sections.lubricant,
    "Fitting and clamping": sections.clamping,
    "Checks after assembly": sections.checks,
    "Running in": sections.running_in,
}


def sheet(job: Job) -> Sheet:
    """The sheet for a job. Where a spacer is ground, all is for the preload after the grind."""
    s, change = job.made, job.change
    bearing = s.bearing
    grind = change.ring if isinstance(change, SpacerChange) and change.reduction else None
    matched = s.count > 1 and bearing.kind == "spindle" and not (s.universal or job.unmatched)
    marked = matched and bool(handling(s, topic="V mark"))  # makers differ in what their V means
    caption = "Upper half; the inside is schematic. Green bars: the thick faces of the outer rings."
    if is_unit(s):
        caption = "The rows inside the unit, schematic; its housing and flange are not drawn."
    size = f"{bearing.bore:g} × {bearing.outside_diameter:g} × {bearing.width:g} mm"
    if bearing.kind == "cartridge":
        size = f"unit for a {bearing.bore:g} mm journal"
    lead = f"{bearing.maker} {size}, {bearing.contact_angle:g}°; {s.arrangement} {s.description}."
    lead = lead.strip()
    if job.speed:
        top = "Top speed" if job.speed_given else "For speeds up to"
        lead += f" {top} {figure(job.speed, 6)} r/min with {job.oil_or_grease}."
    steps: list[Section] = [guarded(title, make, job) for title, make in _STEPS.items()]
    return Sheet(
        s.designation,
        marked_as_estimate(lead) if estimated(s) else lead,
        job.warnings,
        fitting_drawing(s, grind=grind, v_mark=marked, title=caption, height=118),
        steps,
        doubts(s),
    )
