"""The clamping force of a set, the torques that give it, and a lock nut."""

from handbook_lib.calculators._bench.entries import amount
from handbook_lib.calculators._set_fields import chosen_set, set_fields
from handbook_lib.calculators.declare import (
    Answer,
    Calculator,
    Chart,
    Choice,
    Entered,
    Heading,
    Number,
    attempt,
    blame,
)
from handbook_lib.catalogue.tables import cite, publications, table
from handbook_lib.errors import NoDataError, number
from handbook_lib.methods import mounting
from handbook_lib.methods.mounting._clamping import flanged, thread_factor
from handbook_lib.result import Result

__all__ = ["CALCULATOR"]

_MORE = "Another thread, thrust or source"
_SOURCES: dict[str, object] = {
    "the bearing's own": None,
    **{cite(name): name for name in publications() if len(table(name, "clamping"))},
}


def _chart(force: Result) -> Chart | None:
    if len(force.inputs) != 4:  # its maker states the force whole
        return None
    least, count, fitting, load = force.inputs
    chart = Chart("What the clamping force is made of", x="Force, N", height=190)
    names = ["holding the rings", "pushing them home", "preload"]
    return chart.bars([*names, "in all"], [least, count * fitting, load, force], highlight="in all")


def _answer(
    designation: Entered,
    arrangement: str,
    preload: str,
    source: str | None,
    thread: float | None,
    count: int | None,
    bolt: float,
    bolts: int,
    thrust: float,
) -> Answer:
    s = chosen_set(designation, arrangement, preload)
    thrust = number("thrust", thrust, "N", at_least=0)
    size = s.bearing.bore if thread is None else thread
    force = attempt(
        "clamping force", mounting.clamping_force, s, preload_bearings=count, source=source
    )
    known = force if isinstance(force, Result) else None
    if known is None and source:
        message = f"{cite(source)} lists no bearing of this kind and size. Choose another."
        raise NoDataError(message, argument="source")
    if known is None:
        torque = attempt("nut torque", mounting.nut_torque, s, thread=thread, source=source)
    else:
        torque = attempt("nut torque", mounting.nut_torque, s, thread=thread, force=known)
    cap = None
    if known is not None and not flanged(s.bearing):
        with blame("bolts"):
            cap = attempt(
                "bolt torque", mounting.end_cap_torque, s, thread=bolt, bolts=bolts, force=known
            )
    headline = f"No torque can be given for the nut of {s.designation}."
    if isinstance(torque, Result):
        headline = f"Tighten the M{size:g} nut to {amount(torque)}."
    chart = None if known is None else _chart(known)
    return Answer(headline, chart, force, torque, cap, _nut(s.bearing.source, size, torque, thrust))


def _nut(source: str, size: float, torque: object, thrust: float) -> list[object]:
    """SNR's nut of that thread, checked for the force of the torque and the thrust together."""
    lever = attempt("", thread_factor, source, "nut", size)
    if not isinstance(torque, Result) or not isinstance(lever, Result):
        return []
    load = Result(
        1000 * torque / lever + thrust,
        "N",
        name="force from the torque, with the thrust",
        formula="1000 · M_nut / r_t + K_a",
        inputs=[
            torque,
            lever,
            Result(thrust, "N", name="thrust", symbol="K_a", source="given"),
        ],
        source="the whole thrust is added, which errs on the safe side",
        basis="derived",
    )
    nut = attempt("SNR lock nut", mounting.lock_nut, size, load=load)
    if not isinstance(nut, mounting.LockNut):
        return [nut]
    screws = (
        f"Tighten it as above, and then its {nut.inserts} locking screws ({nut.locking_screw}) to "
        f"{nut.insert_torque_text}."
    )
    if torque > nut.tightening_torque:
        screws += f" SNR lists only {nut.tightening_torque} for this nut: ask before using more."
    return [Heading(f"SNR's lightest nut for it: {nut.designation}"), screws, nut.check]


CALCULATOR = Calculator(
    "clamping",
    "Clamping force, nut and end cap",
    [
        *set_fields("71810 CD/P4DBA"),
        Choice("source", "Forces from", _SOURCES, hint="For a bearing of the same size")
        .of_the_bearing()
        .folded(_MORE),
        Number("thread", "Nut thread", None, "mm", blank="the bore").of_the_bearing().folded(_MORE),
        Number(
            "count",
            "Bearings to push home",
            None,
            blank="the smaller group",
            integer=True,
            arguments=["preload_bearings"],
        )
        .of_the_bearing()
        .folded(_MORE),
        Choice("bolt", "Cap bolts", {f"M{m}": m for m in (4, 5, 6, 8, 10, 12, 16)}, "M6"),
        Number("bolts", "Number of bolts", 8, slider=(3, 16, 1), integer=True),
        Number("thrust", "Thrust on the nut", 0, "N", slider=(0, 100_000, 1000)).folded(_MORE),
    ],
    _answer,
)
