"""Starting torque from the spin of the balls in their contacts, by NSK's formula."""

import math

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.methods import _pair
from handbook_lib.methods._cartridges import bearing_inside
from handbook_lib.methods.screw_drive._screw import factor
from handbook_lib.result import Result

# Hertz's a / (Q·Dw)^(1/3) times the elliptic integral E(k), for steel on steel in mm and N. The
# grooves are those usual in thrust bearings, 0.535·Dw, and in radial ones, 0.525·Dw.
_CONTACT = {"thrust": 0.054, "radial": 0.061}
_SPIN = Remark(
    "No starting torque is printed for this bearing, so it is worked out by NSK's formula, for "
    "run-in bearings without seals. The range is that of printed torques at 50° to 62°; none were "
    "found for smaller angles."
)


def _balls(bearing: Bearing) -> tuple[Result, Result]:
    """Z and D_w, as published or else by size. The torque changes little with either."""
    if _pair.has_balls(bearing):
        return bearing.value("ball_count"), bearing.value("ball_diameter")
    bore, outside, width = map(bearing.value, ("bore", "outside_diameter", "width"))
    share = 0.275 if bearing.kind == "double" else 0.55
    source = "usual proportions"
    size = Result(
        min(share * width, 0.3 * (outside - bore)),
        "mm",
        name="ball diameter, by size",
        symbol="D_w",
        formula=f"min({share} · B, 0.3 · (D − d))",
        inputs=[width, outside, bore],
        source=source,
        basis="estimate",
    )
    mean = bearing.value("mean_diameter")
    count = Result(
        0.83 * math.pi * mean / size,
        name="number of balls, by size",
        symbol="Z",
        formula="0.83 · π · d_m / D_w",
        inputs=[mean, size],
        source=source,
    )
    return count, size


def group_factor(s: BearingSet) -> Result:
    """The torque of the set over that of one bearing under the set's whole preload."""
    counts = [count for count in _pair.counts(s.arrangement) if count]
    return Result(
        sum(count ** (-1 / 3) for count in counts),
        name=f"factor for {s.arrangement}",
        symbol="f_grp",
        formula=" + ".join(f"{count.symbol}^(−1/3)" for count in counts),
        inputs=counts,
        source=_pair.HERTZ,
        basis="derived",
    )


def spin_torque(s: BearingSet, load: Result) -> Result:
    """The starting torque in N·m under a preload: (3/8)·μ_s·Q·a·E(k)·Z·sin α for each bearing."""
    bearing, load = bearing_inside(s.bearing), load.named(symbol="G")
    (count, size), angle = _balls(bearing), bearing.value("contact_angle")
    ball = Result(
        load / (count * math.sin(math.radians(angle))),
        "N",
        name="load on a ball of one bearing under the whole preload",
        symbol="Q",
        formula="G / (Z · sin(α))",
        inputs=[load, count, angle],
        source="balance of forces",
        basis="derived",
    )
    constant = _CONTACT["thrust" if angle > 45 else "radial"]
    arm = Result(
        constant * (ball * size) ** (1 / 3),
        "mm",
        name="half length of the contact, times its elliptic integral",
        symbol="a_E",
        formula=f"{constant} · (Q · D_w)^(1/3)",
        inputs=[ball, size],
        source="Hertz contact in a usual groove",
    )
    friction, groups, scatter = (
        factor("spin_friction"),
        group_factor(s),
        factor("torque_by_formula"),
    )
    return Result(
        scatter * groups * 3 / 8 * friction * load * arm / 1000,
        "N·m",
        name="starting torque",
        symbol="M_start",
        formula="f_M · f_grp · 3 / 8 · μ_s · G · a_E / 1000",
        inputs=[scatter, groups, friction, load, arm],
        source=friction.source,
        notes=[_SPIN],
    )
