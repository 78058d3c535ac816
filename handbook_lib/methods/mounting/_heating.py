"""How hot a bearing or a housing must be to slide together, and how hot it may be."""

from dataclasses import dataclass

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.errors import choice
from handbook_lib.methods._general import bearing_steel, general_table, marked, standing_in
from handbook_lib.methods.lubrication import factory_filled
from handbook_lib.methods.mounting._stated import stated
from handbook_lib.result import Check, Explained, Result, given

# No maker gives a clearance for sliding a hot ring home. This one, in µm for each mm of
# diameter, lets a steel ring of any size cool by 27 °C before it grips.
_CLEARANCE = 0.3
_EXPANSION = "thermal expansion"
_PARTS = {"bearing": "bore", "housing": "outside_diameter"}


@dataclass(frozen=True)
class Heating(Explained):
    """The ``temperature`` to heat ``part`` to, the lower one at which it ``grips``, and a check."""

    part: str
    temperature: Result
    grips: Result
    check: Check

    def _headline(self) -> str:
        if self.temperature <= self.temperature.inputs[0]:
            return "The fit is loose enough to go together cold."
        if self.check.passed:
            return f"Heat the {self.part} to {self.temperature:.0f} °C."
        needed = max(round(self.temperature), self.check.limit + 1)  # never rounded to the limit
        return (
            f"The {self.part} would need {needed:g} °C, above the limit of "
            f"{self.check.limit}. Stay within the limit, and press the ring home or ease the fit."
        )


def part_limits(bearing: Bearing) -> list[Result]:
    """The temperatures that rings, cage, and any seals and factory grease stand for good."""
    closed = factory_filled(BearingSet(bearing))
    parts = ["rings", "cage", "heating for mounting", *["seals", "grease"] * closed]
    rows, notes = record(bearing).entries("temperature_limits"), []
    if not any(row.text("component") == "cage" for row in rows):
        general = general_table("temperature_limits", bearing.kind)
        rows = [*rows, *general.rows]
        notes = [standing_in("temperature limits", general.source) + " Check the cage's material."]
    limits: dict[str, Result] = {}
    for part in parts:
        for row in rows:
            if row.text("component") == part and row.text("availability") != "on request":
                limit = row.result("continuous", f"T_{part.split()[0]}", f"limit of the {part}")
                if row.table.source != bearing.source:
                    limit = marked(limit, *notes)
                limits[part] = min(limits.get(part, limit), limit)
    found = list(limits.values())
    grease = record(bearing).entry("sealed_grease")
    if closed and grease and grease.text("max_temperature"):
        found.append(grease.result("max_temperature", "T_fill", "limit of the factory's grease"))
    return found


def _limits(bearing: Bearing) -> list[Result]:
    found = part_limits(bearing)
    if factory_filled(BearingSet(bearing)):
        cap = stated("sealed_heating_limit", "T_sealed", "limit for heating a sealed bearing")
        if bearing.kind != "double":
            note = Remark(
                f"The {cap} for heating is SKF's figure for its sealed double direction bearings. "
                "No other is published, so this book holds all sealed bearings to it."
            )
            cap = marked(cap, note)
        found.append(cap)
    return found


def heating_limit(s: BearingSet | Bearing, *, grease_limit: float | None = None) -> Result:
    """The highest temperature in °C to which the bearings may be heated for mounting.

    It is the lowest of the publication's limits for rings, standard cage, seals and grease. These
    are limits for continuous running, since few makers give one for heating; SKF allows
    a sealed bearing 80 °C. ``grease_limit`` is that of a grease put into an open bearing.
    Where the publication gives no limit for the cage, the general ones stand in, with a note.

    >>> from handbook_lib import lookup
    >>> [heating_limit(lookup(code)) for code in ("71810 CD/P4", "7014 CV", "BEAS 012042-2Z")]
    [120 °C, 100 °C, 80 °C]
    """
    s = as_set(s)
    limits = min(
        (_limits(bearing) for bearing in (s.bearing, s.opposing)),
        key=min,
    )
    if grease_limit is not None:
        name = "limit of your grease"
        limits.append(given("grease_limit", grease_limit, "°C", "T_own", name=name, above=0))
    lowest = min(limits)
    several = len(limits) > 1
    return Result(
        lowest,
        "°C",
        name=lowest.name,
        symbol="T_max",
        formula=f"min({', '.join(limit.symbol for limit in limits)})" if several else "",
        inputs=limits if several else (),
        source=lowest.source,
        notes=lowest.notes,
        basis=lowest.basis,
    )


def heating(
    s: BearingSet | Bearing,
    interference: float,
    *,
    part: str = "bearing",
    clearance: float | None = None,
    ambient: float = 20,
    expansion: float | None = None,
    limit: float | None = None,
) -> Heating:
    """The temperature in °C that opens an ``interference`` in µm: T = T_0 + 1000·(I + c)/(α·d).

    ``part`` is the ``bearing``, to go on its shaft, or the ``housing``, to take the bearing; the
    other stays at ``ambient``. The ``clearance`` c for sliding home is 0.3 µm a mm of diameter
    unless given. ``expansion`` is α in µm/(m·°C), that of bearing steel unless given. Either
    temperature is held against ``limit``, or ``heating_limit``, as a hot housing heats the bearing.

    >>> from handbook_lib import lookup
    >>> heating(lookup("7014 CV"), 8, clearance=20).temperature
    56.36 °C
    """
    s = as_set(s)
    part = choice("part", part, _PARTS)
    size = s.bearing.value(_PARTS[part])
    # More than a hundredth of the diameter is a slip in the unit.
    most = 10 * float(size)
    tight = given("interference", interference, "µm", "I", at_least=-most, at_most=most)
    room = given("ambient", ambient, "°C", "T_0", name="room temperature", at_least=-50, at_most=60)
    name = "expansion, µm per m and °C"
    if expansion is None:
        steel = bearing_steel()
        alpha = steel.result("expansion_ppm_per_kelvin", "α_T", f"{name}, of bearing steel")
    else:
        alpha = given("expansion", expansion, "", "α_T", name=name, at_least=1, at_most=50)
    if clearance is None:
        gap = Result(
            _CLEARANCE * size,
            "µm",
            name="clearance for sliding home",
            symbol="c_s",
            formula=f"{_CLEARANCE} · {size.symbol}",
            inputs=[size],
            source="this book's allowance",
            notes=[
                Remark(
                    f"The clearance for sliding home, {_CLEARANCE} µm a mm of diameter, is this "
                    "book's allowance: no maker gives one."
                )
            ],
        )
    else:
        gap = given("clearance", clearance, "µm", "c_s", at_least=0, at_most=most)

    def reach(name: str, symbol: str, *growth: Result) -> Result:
        total = " + ".join(item.symbol for item in growth)
        return Result(
            room + 1000 * max(sum(growth), 0) / (alpha * size),
            "°C",
            name=name,
            symbol=symbol,
            formula=f"T_0 + 1000 · max({total}, 0) / (α_T · {size.symbol})",
            inputs=[room, *growth, alpha, size],
            source=_EXPANSION,
            basis="derived",
        )

    if limit is None:
        highest = heating_limit(s)
    else:
        highest = given("limit", limit, "°C", "T_max", name="your limit", above=0, at_most=300)
    temperature = reach(f"temperature of the {part}", "T", tight, gap)
    grips = reach("temperature at which it grips", "T_grip", tight)
    return Heating(part, temperature, grips, Check(highest.name, temperature, highest))
