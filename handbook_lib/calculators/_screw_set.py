"""The support that a screw calculator's entries name."""

from contextlib import suppress

from handbook_lib._base.text import Remark
from handbook_lib.calculators._bearing_field import Entered
from handbook_lib.calculators._fields import Text
from handbook_lib.calculators._set_fields import typed_preload
from handbook_lib.calculators.declare import Answer
from handbook_lib.catalogue.bearing_set import BearingSet, class_rows
from handbook_lib.errors import NoDataError
from handbook_lib.methods.preload import built_in

_CHOSEN = (
    "The code names no preload, so a standard one is taken. Enter the one that you set with a nut "
    "or a shim: a pair lifts off under 2.8 times its preload."
)
# What matters on a spindle, and is taken for granted of a standard bearing on a screw.
_EXPECTED = ("is a standard bearing", "thermal reference speed", "not ground for pairing")
PRELOAD = Text("preload", "Preload", hint="A class, or a force. Empty: as coded.").of_the_bearing()


def support(
    designation: Entered, arrangement: str | None, preload: str, *, pair: str = "<>"
) -> tuple[BearingSet, list[str]]:
    """The set, and a note if its preload was chosen here. One bearing means a ``pair``."""
    if designation.set(arrangement=arrangement).count == 1:
        arrangement = pair
    s = designation.set(arrangement=arrangement, preload=typed_preload(preload))
    rows = [] if s.preload else class_rows(s.bearing, s.arrangement)
    for row in sorted(rows, key=lambda row: row.text("level") != "light"):
        with suppress(NoDataError):
            # As a force, since a class letter could turn the code into that of another bearing.
            load = float(built_in(s.with_preload(row.text("preload_class"))))
            return designation.set(arrangement=arrangement, preload=round(load)), [_CHOSEN]
    return s, []


def for_a_screw(answer: Answer) -> Answer:
    """The answer with the caveats on standard bearings folded away."""
    answer.notes = tuple(
        Remark(note) if any(words in note for words in _EXPECTED) else note for note in answer.notes
    )
    return answer
