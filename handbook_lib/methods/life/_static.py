"""Equivalent static load and safety against denting the raceways."""

from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import publications, table
from handbook_lib.errors import choice
from handbook_lib.methods.life import _working
from handbook_lib.methods.life._model import Model
from handbook_lib.result import Check, Result

_RULE = "static_safety_"


def _weakest(
    s: BearingSet, radial: float, axial: float, method: str | None
) -> tuple[Result, Result]:
    """The static rating and equivalent load of the part with the least safety."""
    model = Model(as_set(s), method, static=True)
    parts = [
        (
            _working.rating(
                model, loaded.part, loaded.part.bearing.value("static_rating"), "static"
            ),
            _working.static_load(model, loaded),
        )
        for loaded in _working.loaded_parts(model, radial, axial)
    ]
    return max(parts, key=lambda part: part[1] / part[0])


def equivalent_static_load(
    s: BearingSet, *, radial: float = 0, axial: float = 0, method: str | None = None
) -> Result:
    """P_0 = X_0·F_r + Y_0·F_a in N, at least F_r, on the part with the least static safety.

    The arguments are those of ``rating_life``.

    >>> from handbook_lib import lookup
    >>> equivalent_static_load(lookup("71810 ACD/P4DBA"), radial=500, axial=1000)
    1 260 N
    """
    return _weakest(s, radial, axial, method)[1]


def static_safety(
    s: BearingSet, *, radial: float = 0, axial: float = 0, method: str | None = None
) -> Result:
    """The static safety s_0 = C_0/P_0 of the weakest part of the set, preload included.

    At 1 the most loaded contact sees 4 200 MPa. The arguments are those of ``rating_life``; a
    force on the second group, as tool release often is, is a negative ``axial``.

    >>> from handbook_lib import lookup
    >>> static_safety(lookup("71810 ACD/P4DBA"), radial=500, axial=1000)
    11.67
    """
    rating, load = _weakest(s, radial, axial, method)
    spindle = as_set(s).bearing.kind == "spindle"
    thrust = spindle and abs(float(axial)) > float(radial) and rating < 3 * load
    return Result(
        rating / load,
        name="static safety",
        symbol="s_0",
        formula="C_0 / P_0",
        inputs=[rating, load],
        source="ISO 76, static safety",
        notes=[
            "Under heavy thrust the contact may run over the shoulder before the raceway dents; "
            "the static safety does not cover that."
        ]
        * thrust,
    )


def static_check(
    s: BearingSet,
    *,
    radial: float = 0,
    axial: float = 0,
    duty: str = "spindle",
    method: str | None = None,
) -> Check:
    """The static safety held against what the makers ask for a ``duty``.

    SNR asks for ``"spindle"`` service and for a ``"brief"`` axial load such as tool release; SNFA
    for ``"regular"`` operation and for ``"frequent"`` static loads.

    >>> from handbook_lib import lookup
    >>> static_check(lookup("7014 HV DB J84"), axial=-15_000, duty="brief").verdict
    'pass'
    """
    rows = {
        row.text("rule").removeprefix(_RULE): row
        for source in reversed(publications())
        for row in table(source, "rules")
        if row.text("rule").startswith(_RULE)
    }
    duty = choice("duty", duty, rows)
    required = rows[duty].result("value", "s_req", f"static safety required ({duty})")
    return Check(
        "static safety", required, static_safety(s, radial=radial, axial=axial, method=method)
    )
