"""Reads the CSV tables in ``data/``: units converted, errata applied, sources attached.

A column is known by its name without the unit: ``preload_daN`` is ``preload``, in newtons.
"""

import csv
from collections.abc import Iterator
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from handbook_lib._base.text import Remark, figure
from handbook_lib.errors import NoDataError
from handbook_lib.result import Basis, Result

# Column suffix: the library's unit, and the factor to it.
UNITS = {
    "N_per_um": ("N/µm", 1.0),
    "daN_per_um": ("N/µm", 10.0),
    "um_per_daN23": ("µm/daN^(2/3)", 1.0),
    "Nm_per_mrad": ("N·m/mrad", 1.0),
    "mm2_per_s": ("mm²/s", 1.0),
    "g_per_cm3": ("g/cm³", 1.0),
    "l_per_h": ("l/h", 1.0),
    "mm3_per_h": ("mm³/h", 1.0),
    "N": ("N", 1.0),
    "daN": ("N", 10.0),
    "kN": ("N", 1000.0),
    "mm": ("mm", 1.0),
    "um": ("µm", 1.0),
    "rpm": ("r/min", 1.0),
    "Nm": ("N·m", 1.0),
    "daNmm": ("N·m", 0.01),
    "kg": ("kg", 1.0),
    "g": ("g", 1.0),
    "cm3": ("cm³", 1.0),
    "deg": ("°", 1.0),
    "C": ("°C", 1.0),
    "pct": ("%", 1.0),
    "h": ("h", 1.0),
    "MPa": ("MPa", 1.0),
    "GPa": ("MPa", 1000.0),
    "mPas": ("mPa·s", 1.0),
}
# A table has those of these that it needs to tell its bearings apart.
BEARING_KEYS = (
    "designation",
    "series",
    "kind",
    "bore",
    "outside_diameter",
    "contact_angle",
    "hybrid",
)

ESTIMATES = "estimates"  # the source of a bearing that no publication lists

Key = str | float


class Column(NamedTuple):
    heading: str
    unit: str
    factor: float


class Erratum(NamedTuple):
    """A row of a publication's ``errata.csv``."""

    source: str
    file: str
    row: str
    column: str
    printed: str
    used: str
    status: str
    evidence: str

    @property
    def selector(self) -> dict[str, str]:
        """The cells, by heading, of the rows that this applies to."""
        return {k: v for k, _, v in (part.partition("=") for part in self.row.split(";") if part)}

    @property
    def note(self) -> str:
        """What a Result that uses the cell says. Only a suspect value is a caveat."""
        opening = {
            "corrected": f"Corrected from the printed {self.printed} to {self.used}",
            "suspect": f"The printed {self.printed or 'value'} is suspect but used",
        }.get(self.status, "Restored value")
        words = f"{opening}: {self.evidence}"
        return words if self.status == "suspect" else Remark(words)


def data_folder() -> Path:
    """Where the tables are: inside the package when installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return package / "_data" if (package / "_data").is_dir() else package.parent / "data"


def _read(path: Path) -> list[list[str]]:
    if not path.is_file():
        return [[]]
    with path.open(encoding="utf-8", newline="") as file:
        return [line for line in csv.reader(file) if line]


@cache
def errata_of(source: str) -> tuple[Erratum, ...]:
    """The errata of one publication."""
    return tuple(
        Erratum(source, *line) for line in _read(data_folder() / source / "errata.csv")[1:]
    )


@cache
def errata() -> tuple[Erratum, ...]:
    """All errata."""
    return tuple(erratum for source in publications() for erratum in errata_of(source))


def _column(heading: str) -> tuple[str, Column]:
    for suffix, (unit, factor) in UNITS.items():
        if heading.endswith("_" + suffix):
            return heading[: -len(suffix) - 1], Column(heading, unit, factor)
    return heading, Column(heading, "", 1.0)


def _note(cell: str) -> str:
    """The cell of a remark column. One that opens with ``!`` is a caveat."""
    return cell[1:] if cell.startswith("!") else Remark(cell)


class Row:
    """One row of a table. ``printed`` holds its cells by heading, as in the file."""

    __slots__ = ("_cells", "errata", "printed", "table")

    def __init__(self, table: "Table", printed: dict[str, str]) -> None:
        self.table = table
        self.printed = self._cells = printed
        if table.remarks:
            self._cells = printed | {name: _note(printed[name]) for name in table.remarks}
        self.errata: tuple[Erratum, ...] = ()

    def apply(self, erratum: Erratum) -> None:
        self.errata += (erratum,)
        if erratum.status == "corrected":
            self._cells = {**self._cells, erratum.column: erratum.used}

    def text(self, name: str) -> str:
        """The cell as text, empty where there is none."""
        column = self.table.columns.get(name)
        return self._cells[column.heading] if column else ""

    def get(self, name: str) -> float | None:
        """The cell as a number in the library's unit, or None where there is none."""
        column = self.table.columns.get(name)
        text = column and self._cells[column.heading]
        if not (column and text):
            return None
        return float(text) if column.factor == 1 else round(float(text) * column.factor, 9)

    def number(self, name: str) -> float:
        """The cell as a number in the library's unit."""
        value = self.get(name)
        if value is None:
            raise NoDataError(f"{self.source} gives no {name.replace('_', ' ')} for this case.")
        return value

    def notes(self, name: str) -> list[str]:
        """What the errata say about the cell."""
        heading = self.table.columns[name].heading
        return [erratum.note for erratum in self.errata if erratum.column == heading]

    def result(self, column: str, symbol: str, name: str = "", *, note: str = "") -> Result:
        """The cell as a Result with its source, its errata, and the row's own basis and note.

        A cell with ``_low`` and ``_high`` columns is an estimate, and may have its own ``_remark``.
        """
        value, low = self.number(column), self.get(f"{column}_low")
        basis: Basis = self.text("basis") or "published"  # type: ignore[assignment]
        remarks = self.text(f"{column}_remark"), self.text("remark")
        return Result(
            value,
            self.table.columns[column].unit,
            name=name or column.replace("_", " "),
            symbol=symbol,
            source=cite(self.table.source, self.text(f"{column}_table") or self.text("table")),
            notes=filter(None, (note, *remarks, *self.notes(column))),
            basis=basis,
            bounds=None if low is None else (low, self.number(f"{column}_high")),
        )

    def related(self, name: str) -> "Table":
        """Another table of the same publication."""
        return table(self.table.source, name)

    @property
    def source(self) -> str:
        """Publication and table."""
        return cite(self.table.source, self.text("table"))

    def __repr__(self) -> str:
        return f"Row({self.table.source}/{self.table.name}: {self.printed})"


class Table:
    """One CSV file. A file that a publication does not have is an empty table."""

    def __init__(self, source: str, name: str, *, headings: list[str] | None = None) -> None:
        """With ``headings`` no file is read, and a subclass supplies the rows."""
        self.source, self.name = source, name
        path = data_folder() / source / f"{name}.csv"
        headings, *lines = _read(path) if headings is None else [headings]
        self.columns = dict(map(_column, headings))
        self.remarks = [heading for heading in headings if heading.endswith("remark")]
        self.rows = [Row(self, dict(zip(headings, line, strict=True))) for line in lines]
        self._matching = lru_cache(maxsize=4096)(self._search)
        for erratum in errata_of(source) if name != "publication" else ():
            if erratum.file == name and erratum.status != "note":
                rows = self.rows
                for heading, cell in erratum.selector.items():
                    rows = [row for row in rows if row.printed.get(heading) == cell]
                for row in rows:
                    row.apply(erratum)

    def __reduce__(self) -> tuple[object, tuple[object, ...]]:
        """A copy of a Bearing refers to the same table, and does not carry it along."""
        return table, (self.source, self.name)

    def __iter__(self) -> Iterator[Row]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def _by_bore(self) -> dict[float | None, list[Row]]:
        index: dict[float | None, list[Row]] = {}
        for row in self.rows:
            index.setdefault(row.get("bore"), []).append(row)
        return index

    def where(self, **keys: Key) -> list[Row]:
        """The rows that match. An empty cell matches anything.

        Those of ``BEARING_KEYS`` that the table lacks are passed over; any other unknown column
        is a mistake in the caller.
        """
        return list(self._matching(tuple(keys.items())))

    def _search(self, keys: tuple[tuple[str, Key], ...]) -> list[Row]:
        rows = self.rows
        bore = dict(keys).get("bore")
        if isinstance(bore, float | int) and "bore" in self.columns:
            rows = self._by_bore.get(bore, []) + self._by_bore.get(None, [])
        for name, wanted in keys:
            if name not in self.columns:
                if rows and name not in BEARING_KEYS:
                    raise KeyError(f"{self.source}/{self.name} has no column {name}")
            elif isinstance(wanted, str):
                rows = [row for row in rows if row.text(name) in (wanted, "")]
            else:
                rows = [row for row in rows if row.get(name) in (wanted, None)]
        return rows

    def find(self, **keys: Key) -> Row | None:
        """The matching row that names most of the keys, or None."""
        rows = self.where(**keys)
        if len(rows) < 2:
            return rows[0] if rows else None
        return max(rows, key=lambda row: sum(bool(row.text(name)) for name in keys))

    def one(self, **keys: Key) -> Row:
        """As ``find``, but a NoDataError where there is no row."""
        row = self.find(**keys)
        if row is None:
            case = ", ".join(f"{name.replace('_', ' ')} {value}" for name, value in keys.items())
            what = self.name.replace("_", " ")
            raise NoDataError(f"{cite(self.source)} has no entry under {what} for {case}.")
        return row

    def band(self, size: float, **keys: Key) -> Row:
        """The matching row whose size band holds ``size``, or a NoDataError with the range.

        Bands are ``over`` and ``up_to``, or ``from`` and ``below``.
        """
        closed_above = "up_to" in self.columns
        low, high = ("over", "up_to") if closed_above else ("from", "below")
        bands = [(r.get(low) or 0.0, r.get(high) or float("inf"), r) for r in self.where(**keys)]
        for start, end, row in bands:
            if (start < size <= end) if closed_above else (start <= size < end):
                return row
        if not bands:
            return self.one(**keys)
        start, end = min(band[0] for band in bands), max(band[1] for band in bands)
        raise NoDataError(
            f"{figure(size)} mm is outside {bands[0][2].source}, which covers sizes "
            f"{low} {figure(start)} mm and {high.replace('_', ' ')} {figure(end)} mm."
        )


@cache
def table(source: str, name: str) -> Table:
    """The table ``data/<source>/<name>.csv``. The empty source is ``data/`` itself."""
    return Table(source, name)


@cache
def publications() -> dict[str, Row]:
    """Each maker's publication by its folder. Of two that list a bearing, the earlier is newer."""
    folders = (path.parent.name for path in data_folder().glob("*/publication.csv"))
    rows = [table(name, "publication").rows[0] for name in sorted(folders)]
    return {row.table.source: row for row in sorted(rows, key=lambda row: row.number("order"))}


def cite(source: str, section: str = "") -> str:
    """A publication's short title, with a table or section. Standards are named by the section."""
    row = publications().get(source)
    title = row.text("short_title") if row else "The book's estimate" * (source == ESTIMATES)
    return ", ".join(filter(None, (title, section)))


@cache
def rule(source: str, name: str, kind: str = "") -> Row | None:
    """A factor or convention that a publication states in its text, or None if it is silent.

    ``kind`` is the kind of bearing, where the rule may depend on it. The cell is ``value``.
    """
    rules = table(source, "rules")
    return rules.find(rule=name, kind=kind) if kind else rules.find(rule=name)
