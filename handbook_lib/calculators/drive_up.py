"""How far to drive a roller bearing up its taper, and how wide to grind its spacer."""

from handbook_lib.calculators.declare import Answer, Calculator, Chart, Designation, Number, Table
from handbook_lib.calculators.figures.rollers import taper_drawing
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.rollers.bearing import RollerBearing
from handbook_lib.errors import InputError
from handbook_lib.methods import rollers

__all__ = ["CALCULATOR"]

_CHECK = " That rests on an estimated factor: leave 0.01 mm on the spacer, and measure again."
_FINEST = 0.1  # µm; a smaller play was surely typed in mm


def _answer(
    designation: str, measured: float, gap: float | None, clearance: float, **seats: float
) -> Answer:
    b = lookup(designation, estimate=True)
    if not isinstance(b, RollerBearing):
        raise InputError(
            f"{b.designation} is a ball bearing. Type a roller bearing with a tapered bore, such "
            "as NN3020MBKR.",
            argument="bearing",
        )
    if 0 < measured < _FINEST:
        raise InputError(
            "That is less play than a gauge can read. Enter it in µm: 0.005 mm is 5 µm.",
            argument="measured",
        )
    travel = rollers.drive_up(b, measured, clearance, **seats)
    way = "further up" if travel >= 0 else "back down"
    words = f"Move the ring {abs(travel):.3f} mm {way} the taper."
    label, rows, notes = "", [], []
    if gap is not None:
        width = rollers.spacer_width(b, gap, measured, clearance, **seats)
        label, notes = f"{width:.3f} mm", [n for n in width.notes if n.startswith("Measure")]
        words = f"Grind the spacer to {label}. {words}"
        rows = [["Gap as measured", f"{gap:.3f} mm"], ["Less the drive-up", f"{travel:.3f} mm"]]
        rows.append(["Width of the spacer", label])
    factor = rollers.taper_factor(b, seats["shaft_bore"])
    chart = Chart(
        f"Each 0.01 mm of drive-up takes {10 / factor:.2f} µm off the clearance",
        x="Drive-up from where you measured, mm",
        y="Clearance in the housing, µm",
    )
    wanted = [clearance + step for step in (-4, 4 + max(1e3 * travel / factor, 0))]
    chart.line([travel - factor * (it - clearance) / 1e3 for it in wanted], wanted)
    chart.band("preload", y=(None, 0)).point(travel, clearance, "wanted", colour="red")
    return Answer(
        words + _CHECK * (travel.basis == "estimate"),
        chart,
        taper_drawing(b, label, 230),
        Table(["", "Length"], rows) if rows else None,
        travel,
        notes=notes,
    )


CALCULATOR = Calculator(
    "drive-up",
    "Taper drive-up and spacer width",
    [
        Designation(
            "designation",
            "Roller bearing",
            "NN3020MBKR",
            kinds=["roller"],
            arguments=["text", "bearing"],
        ),
        Number("measured", "Play of the free outer ring", 7, "µm", slider=(1, 40)),
        Number("gap", "Gap to the shoulder at that play", 20.55, "mm", blank="not measured"),
        Number("clearance", "Clearance wanted; negative is preload", -2, "µm", slider=(-8, 10)),
        Number("shaft_bore", "Bore of the shaft", 60, "mm"),
        Number(
            "housing_interference",
            "Interference in the housing",
            6.45,
            "µm",
            hint="0 for a sliding fit",
        ),
    ],
    _answer,
)
