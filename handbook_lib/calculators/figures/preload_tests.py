"""The three rigs on which the preload of an assembled spindle is measured."""

from handbook_lib._render.svg import Canvas
from handbook_lib.calculators.figures._callout import LARGE, callout

__all__ = ["drag_rig", "push_rig", "tap_rig"]


def _spindle(title: str) -> Canvas:
    """A spindle with a back-to-back pair at its nose, its housing clamped to a block."""
    view = Canvas(title, scale=2.05)
    view.rect((0, -16), (180, 16), fill="light").rect((-10, -27), (0, 27), fill="light")
    for lower in (False, True):
        half = view.at(flip_y=lower).rect((12, 36), (164, 50), fill="light", hatch="/")
        for x, lean in ((26, 4), (48, -4), (150, 0)):
            half.rect((x - 9, 16), (x + 9, 36), fill="steel").circle((x, 26), 6, fill="silver")
            half.line((x - lean, 16), (x + lean, 36), colour="red" if lean else "none")
    view.centre_line((-14, 0), (184, 0)).rect((26, -66), (150, -50), fill="steel", hatch="x")
    view.label((88, -66), "housing clamped to a heavy block", "below", size=LARGE)
    return view.label((58, 26), "preloaded pair", "right", gap=3, size=LARGE)


def push_rig() -> Canvas:
    """A gauge on the nose, and a force along the axis."""
    view = _spindle("Push and pull. The gauge stands on the housing and reads near the axis.")
    view.rect((16, 50), (32, 57), fill="dark").line(
        (24, 57), (24, 68), (-42, 68), (-42, 20), width=3
    )
    view.line((-30, 7), (-10, 7), width=2).circle((-42, 7), 13, fill="paper")
    view.line((-42, 7), (-48, 15), colour="red", width=1.8)
    view.label((-42, -7), "gauge", "below", size=LARGE)
    view.label((-9, 68), "stand on the housing", "above", size=LARGE)
    view.arrow((182, 0), (222, 0), both=True, colour="red", width=2.4)
    return view.label((203, 4), "push,\nthen pull", "above", colour="red", size=LARGE)


def tap_rig() -> Canvas:
    """A hammer at one end of the shaft, and a sensor at the other."""
    view = _spindle("Natural frequency. A light tap on the axis sets the shaft bouncing.")
    view.rect((-46, -7), (-20, 7), fill="dark").line((-33, -7), (-33, -52), width=5)
    view.arrow((-46, 15), (-18, 15), colour="red", width=2.4)
    view.label((-33, 18), "light tap", "above", colour="red", size=LARGE)
    view.rect((180, -5), (192, 5), fill="orange").label((200, -6), "sensor", "below", size=LARGE)
    view.line((192, 0), (206, 0), (206, 60), colour="orange", width=1.8)
    view.rect((142, 60), (220, 102), fill="paper")
    peak = [(146 + x, 64 + 33 / (1 + ((x - 40) / 2.5) ** 2)) for x in range(71)]
    view.line(*peak, colour="blue", width=1.8)
    return view.label((142, 81), "analyser: read the\nfrequency of the peak", "left", size=LARGE)


def drag_rig() -> Canvas:
    """A thread and a spring balance."""
    view = Canvas("Drag torque, seen from the nose: the pull times the radius.", scale=2.3)
    view.circle((0, 0), 54, fill="light").circle((0, 0), 32, fill="steel").dot((0, 0))
    view.arc((0, 0), 32, 90, 300, colour="orange", width=3)
    view.line((0, 32), (92, 32), colour="orange", width=2.4)
    view.rect((92, 24), (146, 40), fill="paper").spring((92, 32), (146, 32))
    view.arrow((146, 32), (178, 32), colour="red", width=2.4)
    view.label((164, 38), "pull slowly", "above", colour="red", size=LARGE)
    view.label((119, 24), "spring balance", "below", size=LARGE)
    view.label((70, 32), "thread", "above", colour="orange", size=LARGE)
    view.arrow((0, 0), (0, 32), width=1).label((0, 12), "radius", "right", size=LARGE)
    callout(view, (32, -34), (64, -42), "housing")
    callout(view, (16, -14), (64, -18), "shaft")
    return view
