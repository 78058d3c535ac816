"""Which of a set's two spacers to shorten."""

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._profile import profile
from handbook_lib.calculators.figures._section import caption
from handbook_lib.calculators.figures._sets import draw_set
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.methods.preload import spacer_change


def _marked_set(view: Canvas, s: BearingSet, ring: str) -> None:
    """The upper half of a set, with its spacers named and the one to shorten coloured."""
    row = profile(s.bearing)
    left, length = s.arrangement.first * row.width, 0.8 * row.width
    view = view.at(-left - length / 2)
    draw_set(view, s, spacer=length, highlight=ring, both_halves=False, load_line="short")
    for name, radius, side in (("outer", row.outside, "above"), ("inner", row.bore, "below")):
        at = left + length / 2, radius
        if name == ring:
            view.label(at, f"shorten the {name} spacer", side, colour="orange", bold=True)
        else:
            view.label(at, f"leave the {name} spacer", side, colour="grey")


def spacer_to_grind(s: BearingSet, ring: str) -> Canvas:
    """One set, with its "inner" or "outer" spacer marked."""
    title = f"Grind the {ring} spacer. The upper half is shown, with the shaft below it"
    sheet = Canvas(caption(title, profile(s.bearing), profile(s.opposing)), width=460, height=150)
    _marked_set(sheet, s, ring)
    return sheet


def which_spacer(bearing: Bearing) -> Canvas:
    """The four cases: more and less preload, back-to-back and face-to-face."""
    row = profile(bearing)
    sheet = Canvas(
        "Which spacer to shorten. The upper half of each pair is shown, with the shaft below it. "
        "The red load lines spread towards the shaft in a back-to-back pair, and close in a "
        "face-to-face pair.",
        width=560,
        height=600,
    )
    across, height = 1.62 * row.width, row.outside - row.bore
    for line, (symbols, name) in enumerate((("<>", "Back-to-back"), ("><", "Face-to-face"))):
        s, view = BearingSet(bearing, symbols, preload=500), sheet.at(0, -2.6 * height * line)
        view.label((0, row.outside + 0.62 * height), name, "above", bold=True, size=18)
        for x, wanted, words in ((-across, 1000, "more"), (across, 250, "less")):
            _marked_set(view.at(x), s, spacer_change(s, wanted).ring)
            at = x, row.outside + 0.3 * height
            view.label(at, f"For {words} preload", "above", bold=True, size=15)
    return sheet
