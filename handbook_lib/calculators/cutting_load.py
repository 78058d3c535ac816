"""The loads on a spindle from the data of a cut, and from the belt that drives it."""

from functools import partial

from handbook_lib.calculators.declare import Answer, Calculator, Chart, Choice, Number
from handbook_lib.errors import number
from handbook_lib.methods import cutting

__all__ = ["CALCULATOR"]

_PROCESSES = ["side milling", "face milling", "turning", "drilling"]
_MORE, _BELT = "Tool angles and wear", "Driven by a belt?"


def _answer(
    process: str,
    material: str,
    diameter: float,
    speed: float,
    feed: float,
    depth: float,
    width: float,
    teeth: int,
    angle: float | None,
    helix: float,
    wear: float | None,
    belt: str,
    pulley: float,
) -> Answer:
    angles = (
        {"point_angle" if process == "drilling" else "entering_angle": angle}
        if angle is not None
        else {}
    )
    usual = {"diameter": diameter, "speed": speed, **angles}
    if process == "drilling":
        work = partial(cutting.drilling, material, wear=wear, **usual)
    elif process == "turning":
        work = partial(cutting.turning, material, depth=depth, wear=wear, **usual)
    else:
        work = partial(
            cutting.milling,
            material,
            teeth=teeth,
            depth=depth,
            width=width,
            helix=helix,
            centred=process == "face milling",
            wear=wear,
            **usual,
        )
    cut, drills = work(feed=feed), process == "drilling"
    main = cut.axial if drills else cut.radial
    chart = Chart(
        "The force grows more slowly than the feed",
        x="Feed, mm a " + ("tooth" if "milling" in process else "turn"),
        y=f"{main.name.capitalize()}, N",
        y_range=(0, None),
    )
    feeds = [min(max(feed * share, 1e-4), 20) for share in (0.2, 0.4, 0.7, 1, 1.5, 2)]
    forces = [c.axial if drills else c.radial for c in (work(feed=each) for each in feeds)]
    lows, highs = zip(*(force.bounds or (force, force) for force in forces), strict=True)
    chart.area(feeds, lows, highs, "range", colour="blue").line(feeds, forces, colour="blue")
    shown = [cut.radial, *[cut.peak] * ("milling" in process), cut.axial, cut.moment]
    shown = [*filter(None, shown), cut.torque, cut.power]
    if belt:
        size = number("pulley", pulley, "mm", at_least=1, at_most=1e4)
        shown.append(cutting.belt_pull(belt, power=cut.power, diameter=size, speed=speed))
    notes = ["A negative axial force pulls the tool out of the nose."] * (cut.axial < 0)
    notes += [
        "A belt is tensioned for the heaviest cut, so enter that one to find its pull."
    ] * bool(belt)
    return Answer(
        f"The {main.name} is {main}, and the cut takes {cut.power}.",
        chart.point(feed, main, "your cut"),
        *shown,
        notes=notes,
    )


CALCULATOR = Calculator(
    "cutting-load",
    "Loads from a cut",
    [
        Choice("process", "Process", _PROCESSES),
        Choice("material", "Work material", cutting.materials(), "low-alloy steel"),
        Number("diameter", "Diameter", 20, "mm", hint="Of the tool, or of the work in turning"),
        Number("speed", "Speed", 3000, "r/min", slider=(100, 24000, 100)),
        Number(
            "feed",
            "Feed",
            0.1,
            "mm",
            slider=(0.02, 0.6, 0.01),
            hint="For each tooth in milling; for each turn otherwise",
        ),
        Number("depth", "Depth of cut", 4, "mm", slider=(0.5, 20, 0.5), hint="Not for drilling"),
        Number("width", "Width of cut", 8, "mm", slider=(1, 100, 1), hint="Milling only"),
        Number("teeth", "Teeth", 4, slider=(1, 12), integer=True, hint="Milling only"),
        Number(
            "angle",
            "Entering or point angle",
            None,
            "°",
            blank="milling 90, turning 75, drilling 140",
            arguments=["entering_angle", "point_angle"],
        ).folded(_MORE),
        Number("helix", "Helix angle", 30, "°", hint="Milling only").folded(_MORE),
        Number("wear", "Factor for wear", None, blank="1.2", hint="1 fresh, 1.5 worn").folded(
            _MORE
        ),
        Choice("belt", "Belt", {"none": ""} | {name: name for name in cutting.belts()}).folded(
            _BELT
        ),
        Number("pulley", "Pulley on the spindle", 125, "mm").folded(_BELT),
    ],
    _answer,
)
