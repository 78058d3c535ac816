"""The entries that the two forms of selection share, their search, and its short table."""

from typing import Any

from handbook_lib.calculators._fields import Field
from handbook_lib.calculators.declare import Choice, Number, Table, Upload, UploadedFile
from handbook_lib.catalogue.arrangement import makers
from handbook_lib.design.duty_cycle._reader import _from_bytes, as_understood
from handbook_lib.design.selection import Selection, select
from handbook_lib.design.selection._candidates import _margin_cell, _rounded
from handbook_lib.errors import InputError

Use = tuple[str, tuple[str, ...] | None]
SPINDLES: dict[str, Use] = {
    "spindle, rigid preload": ("spindle", None),
    "spindle, on springs": ("spindle", ("<", "<<")),
}
_MOST_STEPS = 500  # a form cannot show progress, and each step is worked for every set
_MORE = "Size limits, maker, balls, radial stiffness and duty cycle"


def fields(uses: dict[str, Use], *, sliders: bool) -> list[Field]:
    """A search that takes a second has no ``sliders``."""

    def demand(name: str, label: str, value: float, unit: str, *slider: Any) -> Number:
        return Number(name, label, value, unit, slider=slider if sliders else None)

    def most(name: str, label: str, argument: str) -> Number:
        return Number(name, f"{label}, at most", None, "mm", blank="any", arguments=[argument])

    more = [
        most("outside", "Outside diameter", "max_outside_diameter"),
        most("width", "Width of the set", "max_width"),
        Choice("maker", "Maker", {"any": None, **{name: name for name in makers()}}),
        Choice("hybrid", "Balls", {"any": None, "steel": False, "ceramic": True}),
        Number("radial_stiffness", "Radial stiffness wanted", None, "N/µm", blank="any"),
    ]
    return [
        Choice("use", "For", uses),
        Number("bore", "Bore", 70, "mm", blank="any"),
        demand("speed", "Speed", 7000, "r/min", 500, 30_000, 500),
        demand("radial", "Radial load", 1500, "N", 0, 10_000),
        demand("axial", "Axial load", 800, "N", -5000, 10_000),
        Number("life", "Life wanted", 20_000, "h"),
        Number("stiffness", "Axial stiffness wanted", 200, "N/µm", blank="any"),
        Choice("lubrication", "Lubricant", ["grease", "oil"]),
        *(field.folded(_MORE) for field in more),
        Upload(
            "cycle",
            "A duty cycle file, in place of the speed and loads",
            accept=".csv,.tsv,.txt,.xlsx,.ods,.xls",
            arguments=["path", "duty_cycle"],
        ).folded(_MORE),
    ]


def search(
    confirm: int,
    *,
    use: Use,
    outside: float | None,
    width: float | None,
    speed: float,
    radial: float,
    axial: float,
    cycle: UploadedFile | None,
    **demands: Any,
) -> tuple[Selection, str, Table | None]:
    """The sets, the verdict in words, and the duty cycle as it was read if there is one."""
    steps = cycle and _from_bytes(cycle.data, name=cycle.name)
    if steps and len(steps) > _MOST_STEPS:
        message = f"This form takes up to {_MOST_STEPS} steps. Join steps that are alike."
        raise InputError(message, argument="cycle")
    found = select(
        kind=use[0],
        arrangement=use[1],
        max_outside_diameter=outside,
        max_width=width,
        speed=None if steps else speed,
        radial=0 if steps else radial,
        axial=0 if steps else axial,
        duty_cycle=steps or None,
        confirm=confirm,
        **demands,
    )
    if not steps:
        return found, found.summary, None
    verdict = f"{found.summary} The file takes the place of the speed and loads. {steps.assumed}"
    return found, verdict.rstrip(), as_understood(steps, "The file as it was understood", 12)


def leaders(found: Selection, count: int = 2) -> Table:
    """The first choices or the near misses, in a table that is narrow enough for a phone."""
    rows = [
        [
            row[0],
            _rounded(c.stiffness, 3, c.stiffness.basis),
            f"{c.governing.name}, {_margin_cell(c, c.governing.name)}",
        ]
        for c, row in zip(found or found.near_misses, found.table(count).rows, strict=False)
    ]
    caption = "The first choices" if found else "The nearest misses"
    caption += ", with the catalogue's axial stiffness k_a"
    key = "; ≈ marks an estimate" * any("≈" in str(row[-1]) for row in rows)
    return Table(["Set", "k_a", "Least margin"], rows, caption=caption + key)
