"""A first estimate of a spindle's nose stiffness, and the span that makes the most of it."""

from handbook_lib._base.text import Remark, figure
from handbook_lib.calculators.declare import (
    Answer,
    BearingField,
    Calculator,
    Chart,
    Entered,
    Number,
    blame,
)
from handbook_lib.methods import _overhang, stiffness
from handbook_lib.result import Result

__all__ = ["CALCULATOR"]

_LIMITS = (
    "This is the spindle at rest, in a rigid housing. A real housing makes it softer; fits, speed "
    "and heat can stiffen rigid sets, and so the nose, by a third or more.",
    Remark(
        "The sets have their catalogue stiffness, with the preload that they were built with. The "
        "shaft is a plain tube of the front bearings' bore."
    ),
)
_HAND = Remark(
    "The hand formula puts one spring at the middle of each set. It leaves out the set's "
    "resistance to tilting, so it reads low, most of all for a long back-to-back set."
)


def _words(value: Result) -> str:
    return str(value) if value.basis == "estimate" else f"{figure(value, 3)} {value.unit}"


def _answer(
    front: Entered, rear: Entered, overhang: float, span: float, bore: float, spacer: float
) -> Answer:
    with blame("front"):
        first = front.set()
        ahead = stiffness.radial(first).named("radial stiffness of the front set")
    with blame("rear"):
        second = (rear or front).set()
        behind = stiffness.radial(second).named("radial stiffness of the rear set")
    shaft = _overhang.tube(first.bearing.bore, bore)
    sets = _overhang.places(first, spacer), _overhang.places(second)

    def nose(length: float) -> Result:
        return _overhang.by_load_centres(shaft, overhang, length, sets, (ahead, behind))

    now, hand = nose(span), _overhang.parts(shaft, overhang, span, ahead, behind)
    by_hand = _overhang.best_span(shaft, overhang, ahead, behind)
    touching = sets[0][-1].balls - sets[1][0].balls
    touching += (first.opposing.width + second.bearing.width) / 2
    longest = max(3 * by_hand, span, 2 * touching)
    spans = [touching + (longest - touching) * (step / 30) ** 2 for step in range(31)]
    curve = [nose(each) for each in spans]
    peak, best = max(zip(curve, spans, strict=True))
    where = "with the sets side by side" if best == touching else f"near {figure(best, 2)} mm"

    chart = Chart(
        "The stiffness at the force against the span",
        x="Span, mm",
        y="Stiffness, N/µm",
        y_range=(0, None),
    )
    chart.line(spans, curve, "each bearing at its load centre", colour="ink")
    simple = [_overhang.parts(shaft, overhang, each, ahead, behind).stiffness for each in spans]
    chart.line(spans, simple, "hand formula", width=1.6).point(span, now, "your span")
    short = f"The sets overlap: they need a span of at least {figure(touching, 3)} mm."
    off = hand.stiffness / now - 1
    return Answer(
        f"At the force, the stiffness is {_words(now)}. The best span, {where}, would add "
        f"{100 * max(peak / now - 1, 0):.0f} %. The hand formula reads {100 * abs(off):.0f} % "
        f"{'high' if off > 0 else 'low'}.",
        chart,
        now.named("stiffness at the force, with each bearing at its load centre"),
        hand.stiffness.named("stiffness at the force by the hand formula"),
        *hand[:3],
        by_hand.named("best span by the hand formula"),
        notes=[*[short] * (span < touching), _HAND, *_LIMITS],
    )


CALCULATOR = Calculator(
    "spindle-span",
    "Nose stiffness and best span, at rest",
    [
        BearingField("front", "Front set", "7014 CV DB J84", kinds=["spindle"]),
        BearingField(
            "rear", "Rear set", "7012 CV DB J74", kinds=["spindle"], hint="Empty: as the front."
        ).of_the_example(""),
        Number(
            "overhang",
            "Overhang a",
            100,
            "mm",
            slider=(30, 300),
            hint="From the force to the middle of the front set.",
        ),
        Number("span", "Span b", 350, "mm", slider=(80, 700), hint="Between the sets' middles."),
        Number("bore", "Bore of the shaft", 35, "mm", slider=(0, 60)).of_the_example("0"),
        Number("spacer", "Spacer in the front set", 0, "mm", slider=(0, 100)),
    ],
    _answer,
)
