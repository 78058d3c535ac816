"""SNR's precision self-locking nuts."""

from collections.abc import Iterator
from dataclasses import dataclass

from handbook_lib.catalogue.bearing import Bearing
from handbook_lib.catalogue.bearing_set import BearingSet, as_set
from handbook_lib.catalogue.tables import Key, Row, cite
from handbook_lib.errors import InputError, NoDataError, choice, number, whole
from handbook_lib.methods._general import general_table
from handbook_lib.methods.mounting._stated import stated
from handbook_lib.result import Check, Explained, Result, given


@dataclass(frozen=True)
class LockNut(Explained):
    """A lock nut, in mm, N and N·m. ``check`` holds the load against 75 % of the breaking load.

    ``loosening_torque`` is what undoes the nut with its inserts still tight.
    """

    designation: str
    thread: float
    pitch: float
    outside_diameter: float
    width: float
    face_diameter: float
    inserts: int
    locking_screw: str
    tightening_torque: Result
    insert_torque_min: Result
    insert_torque_max: Result
    loosening_torque: Result
    breaking_load: Result
    check: Check

    @property
    def insert_torque_text(self) -> str:
        """The torque of the locking screws as the table has it: ``16 to 18 N·m``."""
        low, high = self.insert_torque_min, self.insert_torque_max
        return str(high) if low == high else f"{low:g} to {high}"

    def _headline(self) -> str:
        nut = f"{self.designation} (M{self.thread:g} × {self.pitch:g})"
        if not self.check:
            return f"No such nut carries {self.check.demand}; the strongest is {nut}."
        return (
            f"Tighten {nut} to {self.tightening_torque}, then its {self.inserts} "
            f"locking screws ({self.locking_screw}) to {self.insert_torque_text}."
        )

    def _values(self) -> Iterator[Result | Check]:
        yield from (self.tightening_torque, self.loosening_torque)
        yield self.check if self.check.demand else self.check.limit


def _nuts() -> list[Row]:
    return general_table("lock_nuts").rows


def rows_of(thread: float) -> list[Row]:
    """The nuts with this thread, or a NoDataError that lists the threads."""
    rows = [row for row in _nuts() if row.get("thread") == thread]
    if not rows:
        sizes = sorted({row.number("thread") for row in _nuts()})
        raise NoDataError(
            f"{cite(_nuts()[0].table.source)} has no M{thread:g} lock nut. Its threads run from "
            f"M{sizes[0]:g} to M{sizes[-1]:g}: {', '.join(f'{size:g}' for size in sizes)}.",
            argument="thread",
        )
    return rows


def lock_nut(
    thread: float | BearingSet | Bearing,
    *,
    load: float = 0,
    inserts: int = 2,
    drive: str = "slots",
    section: str | None = None,
    pitch: float | None = None,
) -> LockNut:
    """The lightest SNR lock nut that carries ``load`` in N within 75 % of its breaking load.

    ``thread`` is its diameter in mm, from 8 to 100, or a set, whose bore it then is. ``load`` is
    all that the nut carries: clamping force and external thrust. Four ``inserts`` keep the face
    flatter and lock harder than two. ``drive`` is ``slots`` or ``blind holes``; ``section``,
    ``narrow`` or ``wide``. If no nut is strong enough, the strongest comes with a failed check.

    >>> nut = lock_nut(70, load=20_000)
    >>> nut.designation, nut.tightening_torque, nut.check.limit
    ('B 70', 130 N·m, 351 000 N)
    """
    if isinstance(thread, BearingSet | Bearing):
        thread = as_set(thread).bearing.bore
    size = number("thread", thread, "mm", above=0)
    demand = given("load", load, "N", "F", name="axial load on the nut", at_least=0)
    if whole("inserts", inserts) not in (2, 4):
        raise InputError(f"inserts is {inserts}; it must be 2 or 4.", argument="inserts")
    wanted: dict[str, Key] = {
        "inserts": inserts,
        "drive": choice("drive", drive, ("slots", "blind holes")),
    }
    if section is not None:
        wanted["section"] = choice("section", section, ("narrow", "wide"))
    if pitch is not None:
        wanted["pitch"] = number("pitch", pitch, "mm", above=0)
    rows = rows_of(size)
    for name, value in wanted.items():
        cells = [row.text(name) if isinstance(value, str) else row.number(name) for row in rows]
        if value not in cells:
            made = " or ".join(dict.fromkeys(row.text(name) for row in rows))
            raise NoDataError(
                f"{name} is {value}, but such an M{size:g} nut is listed only with {name} {made}.",
                argument=name,
            )
        rows = [row for row, cell in zip(rows, cells, strict=True) if cell == value]
    nuts = [_nut(row, demand) for row in sorted(rows, key=lambda row: row.number("mass"))]
    return next((nut for nut in nuts if nut.check), max(nuts, key=lambda nut: nut.breaking_load))


def _nut(row: Row, demand: Result) -> LockNut:
    breaking = row.result("breaking_load", "F_strip", "axial load that strips the thread")
    share = stated("nut_load_share", "f_nut", "share of the breaking load allowed")
    allowed = Result(
        share * breaking,
        "N",
        name="highest axial load on the nut",
        symbol="F_nut",
        formula="f_nut · F_strip",
        inputs=[share, breaking],
        source=share.source,
    )
    return LockNut(
        designation=row.text("designation"),
        thread=row.number("thread"),
        pitch=row.number("pitch"),
        outside_diameter=row.number("outside_diameter"),
        width=row.number("width"),
        face_diameter=row.number("face_diameter"),
        inserts=int(row.number("inserts")),
        locking_screw=row.text("locking_screw"),
        tightening_torque=row.result("tightening_torque", "M_nut"),
        insert_torque_min=row.result("insert_torque_min", "M_scr", "locking screw torque, least"),
        insert_torque_max=row.result("insert_torque_max", "M_scr", "locking screw torque, most"),
        loosening_torque=row.result("loosening_torque", "M_off"),
        breaking_load=breaking,
        check=Check("load on the nut", demand, allowed),
    )
