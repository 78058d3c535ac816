"""The proportions to which a bearing is drawn."""

import math
from dataclasses import dataclass

from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.errors import instance


@dataclass(frozen=True)
class Profile:
    """The section of one row of balls, as radii in mm. For drawing only, never for calculation.

    ``schematic`` says that the ball size is not published and is drawn in a usual proportion.
    """

    width: float
    bore: float
    outside: float
    ball: float
    contact_angle: float
    inner_shoulder: float
    inner_relief: float
    outer_shoulder: float
    outer_relief: float
    schematic: bool

    @property
    def pitch(self) -> float:
        """The radius of the ball centres."""
        return (self.bore + self.outside) / 2

    @property
    def reach(self) -> float:
        """How far along the axis the load centre lies from the ball centres."""
        return self.pitch * math.tan(math.radians(self.contact_angle))


def profile(bearing: Bearing) -> Profile:
    """How a bearing is drawn: published sizes where there are any, usual proportions elsewhere.

    >>> from handbook_lib import lookup
    >>> row = profile(lookup("7014 CV").bearing)
    >>> row.pitch, row.schematic
    (45.0, False)
    """
    instance("bearing", bearing, Bearing, "Use lookup(code).bearing.")
    bore, outside = bearing.bore / 2, bearing.outside_diameter / 2
    width = bearing.width / BearingSet(bearing).count
    if bearing.kind == "cartridge":
        # The published sizes are the housing's, not those of the bearings in it.
        outside = bore + min(0.8 * (outside - bore), 9 + 0.45 * bore)
        width = min(0.8 * width, 0.9 * (outside - bore))
    pitch, steep = (bore + outside) / 2, bearing.contact_angle > 45
    row = (
        record(bearing).entry("dimensions")
        if record(bearing).row and bearing.kind != "cartridge"
        else None
    )

    def printed(column: str) -> float:
        return ((row.get(column) if row else None) or math.inf) / 2

    ball = min(0.29 * (outside - bore), 0.31 * width)
    if bearing.ball_diameter:
        ball = min(bearing.ball_diameter / 2, 0.49 * width, 0.49 * (outside - bore))
    elif not steep and 0 < pitch - printed("inner_shoulder") < 0.6 * ball:
        # High shoulders mean small balls: a spindle bearing's groove is about 0.2 D_w deep.
        ball = max((pitch - printed("inner_shoulder")) / 0.6, 0.6 * ball)

    def land(column: str, outwards: int, usual: float, most: float) -> float:
        """A printed shoulder if it suits the ball that is drawn, else ``usual`` ball radii."""
        depth = (printed(column) - pitch) * outwards / ball
        return pitch + outwards * ball * (depth if 0 < depth <= most else usual)

    high = 0.14 if steep else 0.6
    outer = land("outer_shoulder", 1, high, 0.85)
    relief = land("outer_low_shoulder", 1, min(1.08, (outside - pitch) / ball - 0.01), 1.2)
    if not steep:  # or it would look like a deep groove bearing
        relief = max(relief, pitch + 0.9 * ball)
    inner = land("inner_shoulder", -1, high, 0.85)
    return Profile(
        width=width,
        bore=bore,
        outside=outside,
        ball=ball,
        contact_angle=bearing.contact_angle,
        inner_shoulder=inner,
        inner_relief=land("inner_low_shoulder", -1, 0.93 if steep else (pitch - inner) / ball, 1.2),
        outer_shoulder=min(outer, relief),
        outer_relief=max(outer, relief),
        schematic=not bearing.ball_diameter,
    )
