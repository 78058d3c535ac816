"""The whole catalogue as one DataFrame."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from handbook_lib._base.frames import Cells, bridge
from handbook_lib.catalogue.arrangement import Arrangement
from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, class_rows
from handbook_lib.catalogue.grammar.code import UNITS
from handbook_lib.catalogue.products import bearings, cells_of
from handbook_lib.errors import NoDataError
from handbook_lib.methods import lubrication, preload, stiffness
from handbook_lib.result import Result

if TYPE_CHECKING:
    from pandas import DataFrame

LEVELS = ("extra light", "light", "medium", "heavy")
_AS = {"standard": "light"}  # SNFA's screw-drive class M, which SKF sells as A
_FIGURES: dict[str, Callable[[BearingSet], Result]] = {
    "preload, N": preload.built_in,
    "stiffness, N/µm": stiffness.axial,
    "comparable stiffness, N/µm": stiffness.comparable,
}


def products(
    *,
    source: str | None = None,
    series: str | None = None,
    kind: str | None = None,
    bore: float | None = None,
) -> "DataFrame":
    """The rows of ``bearings`` as a pandas DataFrame, with the figures of each preload class.

    Ratings and speeds are those of one bearing. Preloads and axial stiffnesses are those of a
    back-to-back pair, or of a unit as it is built. ``Light stiffness`` is on the maker's own
    definition; compare makers by ``Light comparable stiffness``. ``Grease volume`` is for one
    bearing, before any factor for speed. A cell is empty where there is
    no figure, and ``Notes`` has the errata.

    >>> found = products(source="snr-machline", series="70", bore=70).set_index("Designation")
    >>> float(found.loc["7014 HV", "Medium preload, N"])
    1100.0
    """
    rows = map(_cells, bearings(source=source, series=series, kind=kind, bore=bore))
    found: DataFrame = bridge("pandas").frame(rows, (name for name, _ in _cells(None)))
    return found


def _cells(bearing: Bearing | None) -> Cells:
    yield from cells_of(bearing)
    sets = by_level(bearing) if bearing else {}
    yield "Arrangement", next((str(s.arrangement) for s in sets.values()), None)
    for level in LEVELS:
        s, name = sets.get(level), level.capitalize()
        figures = {
            f"{name} {heading}": figure_of(method, s) for heading, method in _FIGURES.items()
        }
        yield f"{name} class", s.preload_class if s and any(figures.values()) else None
        yield from figures.items()
    yield "Grease volume, cm³", grease_volume(bearing) if bearing else None


def figure_of(method: Callable[[BearingSet], Result], s: BearingSet | None) -> Result | None:
    """The method's answer, if there is a set and a figure for it."""
    try:
        return method(s) if s else None
    except NoDataError:
        return None


def grease_volume(bearing: Bearing) -> Result | None:
    """The volume for one bearing before any factor for speed. Zero where it comes greased."""
    return figure_of(lambda s: lubrication.grease_fill(s, 0, factor=1), BearingSet(bearing))


def by_level(bearing: Bearing) -> dict[str, BearingSet]:
    """A back-to-back pair, or a unit as it is built, in each of its preload classes."""
    layout = BearingSet(bearing).arrangement if bearing.kind in UNITS else Arrangement(1, 1)
    return {
        _AS.get(level := row.text("level"), level): BearingSet(
            bearing, layout, preload=row.text("preload_class")
        )
        for row in reversed(class_rows(bearing, layout))
    }
