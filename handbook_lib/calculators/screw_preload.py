"""Preloading unmatched bearings with a nut or a shim, judged by the starting torque."""

from handbook_lib import BearingSet, Result
from handbook_lib.calculators._screw_set import for_a_screw
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Choice,
    Entered,
    Number,
)
from handbook_lib.methods import preload, screw_drive
from handbook_lib.result import given

__all__ = ["CALCULATOR"]

_SETS = {
    "<> back-to-back pair": "<>",
    ">< face-to-face pair": "><",
    "<<> two against one": "<<>",
    "<<>> two against two": "<<>>",
}
_SHIM = "To set it with a shim"


def _chart(s: BearingSet, drag: float, wanted: float, read: tuple[float, float] | None) -> Chart:
    chart = Chart(
        "Starting torque against preload. The band holds nine in ten of the makers' figures.",
        x="Preload, N",
        y="Starting torque, N·mm",
        y_range=(0, None),
        height=260,
    )
    top = 1.6 * max(wanted, read[0] if read else 0)
    loads = [top * step / 8 for step in range(1, 9)]

    def torque(load: float) -> Result:
        return screw_drive.preload_setting(s.with_preload(load), drag=drag).torque

    torques = [torque(load) for load in loads]
    lows, highs = zip(*(found.bounds or (found, found) for found in torques), strict=True)
    lower, middle, upper = ([1000 * m for m in (drag, *ms)] for ms in (lows, torques, highs))
    chart.area([0, *loads], lower, upper, colour="blue").line([0, *loads], middle, colour="blue")
    chart.point(wanted, 1000 * torque(wanted), "aim")
    return chart.point(read[0], 1000 * read[1], "measured") if read else chart


def _as_entered(torque: Result) -> Result:
    """In the unit of the form's entries and of its chart."""
    return Result(
        1000 * torque,
        "N·mm",
        name=torque.name,
        formula="1000 · M",
        inputs=[torque],
        source=torque.source,
    )


def _pull(torque: Result, radius: float) -> Result:
    arm = given("radius", radius, "mm", "r_pull", name="radius of the cord", above=0)
    return Result(
        1000 * torque / arm,
        "N",
        name="pull on the cord, to aim at",
        symbol="F",
        formula="1000 · M / r_pull",
        inputs=[torque, arm],
        source="definition",
    )


def _answer(
    designation: Entered,
    arrangement: str,
    load: float,
    drag: float,
    torque: float | None,
    radius: float | None,
    pitch: float | None,
    play: float | None,
    gauge_load: float,
) -> Answer:
    s = designation.set()
    if s.bearing.kind not in ("double", "cartridge"):
        s = BearingSet(s.bearing, arrangement, preload=load, notes=s.notes)
    idle = given("drag", drag, "N·mm", "M_d", at_least=0) / 1000
    setting = screw_drive.preload_setting(
        s, drag=idle, pitch=pitch, play=play, gauge_load=gauge_load
    )
    aim = _as_entered(setting.torque)
    headline = f"For {setting.preload} on {s.bearing.designation}, aim at a torque of {aim}."
    found, read, lifts = None, None, None
    if torque is not None:
        measured = given("torque", torque, "N·mm", "M", above=0) / 1000
        found = screw_drive.preload_from_torque(s, measured, drag=idle)
        lifts = preload.lift_off(s.with_preload(found)).named("lift-off load, from the torque")
        headline, read = (
            f"Your torque points to a preload of {found}. {headline}",
            (found, measured),
        )
    answer = Answer(
        headline,
        _chart(s, idle, load, read),
        found,
        lifts,
        aim,
        None if radius is None else _pull(setting.torque, radius),
        setting.travel,
        setting.nut_angle,
        setting.shim,
        preload.lift_off(s).named("lift-off load at the preload wanted"),
    )
    return for_a_screw(answer)


CALCULATOR = Calculator(
    "screw-preload",
    "Preload by nut or shim",
    [
        BearingField("designation", "Bearing", "7204 BEP", kinds=("spindle", "screw")),
        Choice("arrangement", "Arrangement", _SETS),
        Number(
            "load",
            "Preload wanted",
            550,
            "N",
            slider=(50, 3000, 10),
            hint="For a pair, at least the greatest thrust ÷ 2.8.",
            arguments=["preload"],
        ),
        Number("drag", "Torque with the nut just slack", 10, "N·mm", hint="Grease and seals."),
        Number("torque", "Torque measured", None, "N·mm", blank="not yet"),
        Number("radius", "Radius at which a cord pulls", 10, "mm", blank="no cord"),
        Number("pitch", "Pitch of the nut or cap", 1, "mm", blank="no nut"),
        Number("play", "End play with the rings clamped", None, "µm", blank="no shim").folded(
            _SHIM
        ),
        Number("gauge_load", "Push and pull for the end play", 50, "N").folded(_SHIM),
    ],
    _answer,
)
