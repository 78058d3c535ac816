"""The Bearing of a size, angle and design, with every figure an estimate that has a range."""

import math
from collections.abc import Mapping
from typing import Any

from handbook_lib._base.bounds import Spread
from handbook_lib._base.text import Remark, quantity
from handbook_lib.catalogue.bearing import QUANTITIES, Bearing
from handbook_lib.catalogue.estimates.laws import OF_ONE, Fit, Shape, kind_of
from handbook_lib.catalogue.estimates.rows import Cells, EstimatedTable
from handbook_lib.catalogue.tables import ESTIMATES
from handbook_lib.result import Result

SOURCE = "estimated from all makers' bearings of this size, angle and design"
_HOW = Remark(
    "The estimate is made from all makers' bearings of this size and design, and each range holds "
    "nine cases in ten."
)
_NAMES = QUANTITIES | {"load_centre": ("load centre from the back face", "l_cf", "mm")}
# A bearing with larger balls than most has both ratings high, and so on.
_TOGETHER = {"static_rating": "dynamic_rating", "oil_speed": "grease_speed"}


class _Estimator:
    def __init__(self, shape: Shape, fit: Fit, title: str, notes: Mapping[str, list[str]]) -> None:
        self.shape, self.fit, self.title, self.notes = shape, fit, title, notes
        self.said = (
            f"The book has no data for {title}. It is estimated: enter its data sheet if you can.",
            _HOW,
        )

    def result(self, value: float, ends: tuple[float, ...], cause: str, *label: str) -> Result:
        """``ends`` are logarithms of factors on the value, all of which the range takes in."""
        value = float(f"{value:.3g}")
        low, high = value * math.exp(min(ends)), value * math.exp(max(ends))
        name, symbol, unit = label
        return Result(
            value,
            unit,
            name=name,
            symbol=symbol,
            source=SOURCE,
            notes=self.said,
            bounds=Spread(low, high, (self.title, cause)),
        )

    def figure(self, name: str, at: str | float = "", *label: str) -> Result:
        law = self.fit.laws[name]
        cause = _TOGETHER.get(name, name)
        ends = -law.spread, law.spread, law.stretch
        found = self.result(law(self.shape, at), ends, cause, *(label or _NAMES[name]))
        return found.named(notes=self.notes[name]) if name in self.notes else found

    def fatigue_limit(self, static_rating: Result) -> Result:
        usual, low, high = self.fit.fatigue_ratio
        source = "the usual ratio of Cu to C0"
        ratio = Result(usual, name="Cu/C0", symbol="f_Cu", source=source, bounds=(low, high))
        size = self.shape.mean_diameter
        diameter = Result(size, "mm", name="mean diameter", symbol="d_m", source="definition")
        return Result(
            ratio * static_rating * math.sqrt(min(1, 100 / size)),
            "N",
            name="fatigue load limit",
            symbol="C_u",
            formula="f_Cu · C_0 · √(min(1, 100 / d_m))",
            inputs=[ratio, static_rating, diameter],
            source=source,
        )

    def preload(self, level: str) -> Result:
        return self.figure("preload", level, f"{level} preload of a pair", "G_p", "N")

    def stiffness(self, preloads: list[Result]) -> list[Result]:
        """The stiffness in each class: well known at a given preload, but the preload is not."""
        law, known = self.fit.laws["stiffness"], float(f"{preloads[0]:.1g}")
        name = f"axial stiffness of a pair with steel balls at {quantity(known, 'N')}"
        shared = [
            self.figure("stiffness", known, name, "k_ref", "N/µm"),
            Result(known, "N", name="preload for that stiffness", symbol="G_ref", source="chosen"),
            Result(
                round(math.log2(law(self.shape, 2 * known) / law(self.shape, known)), 3),
                name="exponent of stiffness against preload",
                symbol="e_k",
                source=SOURCE,
                basis="estimate",
            ),
        ]
        return [
            Result(
                shared[0] * (load / known) ** shared[2],
                "N/µm",
                formula="k_ref · (G_p / G_ref)^e_k",
                inputs=[*shared, load],
                source=SOURCE,
            )
            for load in preloads
        ]

    def set_speeds(self, classes: Mapping[str, str]) -> list[Cells]:
        label = "factor for arrangement and preload", "f_s", ""
        return [
            {
                "arrangement": row.arrangement,
                "count": len(row.arrangement),
                "preload_class": name,
                "factor": self.result(
                    row.factor, (-row.spread, min(row.spread, -math.log(row.factor))), "set", *label
                ),
            }
            for name, level in classes.items()
            for row in self.fit.set_speeds
            if row.level == level
        ]


def estimated_bearing(
    shape: Shape,
    fit: Fit,
    classes: Mapping[str, str],
    title: str,
    cautions: Mapping[str, list[str]] | None = None,
    **attributes: Any,
) -> Bearing:
    """The estimate of a bearing whose preload ``classes`` have these levels, lightest first.

    ``title`` names it in notes, and ``cautions`` are further notes by figure. ``attributes`` are
    the Bearing's others, or None for a figure that is not to be estimated.
    """
    made = _Estimator(shape, fit, title, cautions or {})
    kind = kind_of(shape.design)
    figures = {n: made.figure(n) for n in OF_ONE if n in fit.laws and n not in attributes}
    if figures.get("grease_speed", 0) > figures.get("oil_speed", math.inf):
        # The two laws are fitted apart, but no bearing runs faster on grease than on oil.
        oil = figures["oil_speed"]
        figures["grease_speed"] = oil.named(figures["grease_speed"].name)
    figures["fatigue_limit"] = made.fatigue_limit(figures["static_rating"])
    preloads = [made.preload(level) for level in classes.values()]
    tables: dict[str, list[Cells]] = {
        "classes": [
            {"preload_class": name, "kind": kind, "level": level, "pair_class": name}
            for name, level in classes.items()
        ],
        "preload": [
            {"preload_class": name, "preload": load}
            for name, load in zip(classes, preloads, strict=True)
        ],
        "stiffness": [
            {"arrangement": "<>", "preload_class": name, "axial_stiffness": value}
            for name, value in zip(classes, made.stiffness(preloads), strict=True)
        ],
        "set_speed": made.set_speeds(classes),
    }
    origin = "ISO 15" if kind == "spindle" else "the makers' bearings of this size"
    origins = {"bore": "the code", "contact_angle": "the code"}
    sizes = {
        name: Result(getattr(shape, name), QUANTITIES[name][2], source=origins.get(name, origin))
        for name in ("bore", "outside_diameter", "width", "contact_angle")
    }
    product = {"designation": attributes.get("designation", title), "table": SOURCE}
    own = {name: EstimatedTable(name, rows) for name, rows in tables.items()}
    row = EstimatedTable("products", [product | sizes | figures], own).rows[0]
    figures.pop("load_centre", None)
    known: dict[str, Any] = {"hybrid": shape.hybrid, **sizes, **figures, **attributes}
    return Bearing(**known, kind=kind, source=ESTIMATES, notes=made.said, _row=row)
