"""The products, ring sizes, errata and sources pages, from ``data/``."""

from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from html import escape

from handbook_lib._base.text import figure
from handbook_lib.catalogue.bearing import Bearing, record
from handbook_lib.catalogue.bearing_set import BearingSet
from handbook_lib.catalogue.products import bearings
from handbook_lib.catalogue.tables import (
    Erratum,
    Row,
    cite,
    errata,
    errata_of,
    publications,
    table,
)
from handbook_lib.methods import preload, stiffness
from handbook_lib.result import Result
from handbook_lib.views._products import LEVELS, by_level, figure_of, grease_volume
from handbook_lib.views.site._listing import Column, listing

_RATINGS, _BALLS, _SHOULDERS = "Ratings and speeds", "Balls and variants", "Shoulders"
_CORNERS, _OIL = "Chamfers and fillets", "Oil nozzles and grooves"
_OTHER, _PRELOAD, _STIFFNESS = "Other ring sizes", "Preload of a pair", "Stiffness of a pair"
# File, column, heading, unit, view. Any figure is shown in the library's unit.
_FIGURES = (
    ("products", "bore", "d", "mm", ""),
    ("products", "outside_diameter", "D", "mm", ""),
    ("products", "width", "B", "mm", ""),
    ("products", "contact_angle", "α", "°", ""),
    ("products", "dynamic_rating", "C", "N", _RATINGS),
    ("products", "static_rating", "C<sub>0</sub>", "N", _RATINGS),
    ("products", "fatigue_limit", "C<sub>u</sub>", "N", _RATINGS),
    ("speeds", "grease_speed", "Grease", "r/min", _RATINGS),
    ("speeds", "oil_speed", "Oil", "r/min", _RATINGS),
    ("products", "extended_rating", "C<sub>e</sub>", "N", _BALLS),
    ("products", "ball_count", "Z", "", _BALLS),
    ("products", "ball_diameter", "D<sub>w</sub>", "mm", _BALLS),
    ("products", "load_centre", "a", "mm", _BALLS),
    ("products", "mass", "Mass", "kg", _BALLS),
    ("dimensions", "inner_shoulder", "Inner ring", "mm", _SHOULDERS),
    ("dimensions", "outer_shoulder", "Outer ring", "mm", _SHOULDERS),
    ("dimensions", "shaft_abutment_min", "Shaft, min", "mm", _SHOULDERS),
    ("dimensions", "housing_abutment_max", "Housing, max", "mm", _SHOULDERS),
    ("dimensions", "housing_abutment_open_max", "At the thin face", "mm", _SHOULDERS),
    ("dimensions", "chamfer", "Chamfer, min", "mm", _CORNERS),
    ("dimensions", "small_chamfer", "Small chamfer, min", "mm", _CORNERS),
    ("dimensions", "fillet_max", "Fillet, max", "mm", _CORNERS),
    ("dimensions", "small_fillet_max", "Small fillet, max", "mm", _CORNERS),
    ("nozzles", "nozzle_diameter", "Nozzle circle", "mm", _OIL),
    ("nozzles", "gap", "Gap", "mm", _OIL),
    ("dimensions", "groove_C1", "C<sub>1</sub>", "mm", _OIL),
    ("dimensions", "groove_C2", "C<sub>2</sub>", "mm", _OIL),
    ("dimensions", "groove_C3", "C<sub>3</sub>", "mm", _OIL),
    ("dimensions", "groove_b", "b", "mm", _OIL),
    ("dimensions", "inner_low_shoulder", "Inner, low side", "mm", _OTHER),
    ("dimensions", "outer_low_shoulder", "Outer, low side", "mm", _OTHER),
    ("dimensions", "outer_ring_D1", "D<sub>1</sub>", "mm", _OTHER),
    ("dimensions", "chamfer_r12", "r<sub>1,2</sub>", "mm", _OTHER),
    ("dimensions", "chamfer_r34", "r<sub>3,4</sub>", "mm", _OTHER),
    ("dimensions", "fillet_ra_max", "r<sub>a</sub>", "mm", _OTHER),
    ("dimensions", "fillet_rb_max", "r<sub>b</sub>", "mm", _OTHER),
)
_MARKS = {"corrected": "*", "suspect": "?", "restored": "†"}


def _anchor(erratum: Erratum) -> str:
    return f"erratum-{errata().index(erratum) + 1}"


def _row(bearing: Bearing, file: str, column: str) -> Row | None:
    """The row that holds a figure. Speeds that are printed per set are given for one bearing."""
    if file in ("dimensions", "nozzles"):
        return record(bearing).entry(file)
    if file == "speeds" and not record(bearing).text(column):
        rows = [row for row in record(bearing).entries(file) if row.get("count") == 1]
        return next((row for row in rows if row.text(column)), None)
    return record(bearing).row


def cell(row: Row | None, column: str) -> str:
    """A figure as HTML, with a link to its erratum if it has one."""
    value = row.get(column) if row else None
    if row is None or value is None:
        return ""
    # A figure with a range is the book's estimate; the mark follows it, so that the column sorts.
    text = figure(value, 7) + "<small> est.</small>" * bool(row.text(f"{column}_low"))
    return text + _marks(e for e in row.errata if e.column == row.table.columns[column].heading)


def _marks(found: Iterable[Erratum]) -> str:
    return "".join(
        f'<a class="hb-mark" href="errata.html#{_anchor(erratum)}" '
        f'title="{escape(erratum.note)}">{_MARKS[erratum.status]}</a>'
        for erratum in found
    )


def _worked(bearing: Bearing, result: Result | None) -> str:
    """A method's figure as HTML: an estimate with its range, any other with its errata."""
    if result is None:
        return ""
    if result.basis == "estimate":
        ends = " to ".join(figure(end, 2) for end in result.bounds or ())
        return f"{figure(result, 2)}<small> est. {ends}</small>"
    own = (e for e in errata_of(bearing.source) if e.status in _MARKS)
    return figure(result) + _marks({e.note: e for e in own if e.note in result.notes}.values())


def _grease(bearing: Bearing) -> str:
    volume = grease_volume(bearing)
    return "greased" if volume is not None and not volume else _worked(bearing, volume)


def _table(
    name: str,
    views: tuple[str, ...],
    more: dict[Column, Callable[[Bearing], str]],
    alike: Callable[[Bearing], object] = id,
) -> str:
    """The figures of these views in their order, and ``more`` cells of HTML.

    Bearings that are ``alike`` and print alike share a row.
    """
    figures = [entry for entry in _FIGURES if entry[-1] in ("", *views)]
    columns = [
        Column("Designation"),
        *(
            Column(title, unit, True, column in ("bore", "contact_angle"), view)
            for _, column, title, unit, view in figures
        ),
        *more,
    ]
    rows: dict[object, list[str]] = {}
    for bearing in bearings():
        cells = [cell(_row(bearing, file, column), column) for file, column, *_ in figures]
        standard = record(bearing).text("grade") == "standard"
        code = escape(bearing.designation) + " <small>not super-precision</small>" * standard
        row = [code, *cells, *(html(bearing) for html in more.values())]
        rows.setdefault((alike(bearing), *cells), row)
    order = sorted(range(len(columns)), key=lambda place: ("", *views).index(columns[place].view))
    in_order = ([row[place] for place in order] for row in rows.values())
    return listing(name, [columns[place] for place in order], in_order)


def products() -> str:
    sets = lru_cache(maxsize=1)(by_level)

    def classes(bearing: Bearing) -> str:
        found = (sets(bearing).get(level) for level in LEVELS)
        return escape(" ".join(s.preload_class or "" for s in found if s))

    def in_class(method: Callable[[BearingSet], Result], level: str, bearing: Bearing) -> str:
        return _worked(bearing, figure_of(method, sets(bearing).get(level)))

    words: dict[Column, Callable[[Bearing], str]] = {
        Column("Balls", menu=True, view=_BALLS): lambda b: "ceramic" if b.hybrid else "steel",
        Column("Seals", menu=True, view=_BALLS): lambda b: record(b).text("seal") or "open",
        Column("Also written", view=_BALLS): lambda b: escape(record(b).text("alias")),
        Column("Series", menu=True, view="Source"): lambda b: escape(b.series),
        Column("Publication", menu=True, view="Source"): lambda b: escape(cite(b.source)),
        Column("Table", view="Source"): lambda b: escape(record(b).text("table")),
    }
    by_class: dict[Column, Callable[[Bearing], str]] = {
        Column(level.capitalize(), unit, True, view=view): partial(in_class, method, level)
        for view, unit, method in (
            (_PRELOAD, "N", preload.built_in),
            (_STIFFNESS, "N/µm", stiffness.axial),
        )
        for level in LEVELS
    }
    grease = Column("Grease volume", "cm³", True, view=_RATINGS)
    more = {grease: _grease, Column("Classes", view=_PRELOAD): classes, **by_class, **words}
    return _table("bearings", (_RATINGS, _PRELOAD, _STIFFNESS, _BALLS, "Source"), more)


def ring_sizes() -> str:
    """Variants of a series that differ only in balls or steel share a row."""
    return _table(
        "sizes",
        (_SHOULDERS, _CORNERS, _OIL, _OTHER),
        {Column("Maker", menu=True): lambda b: escape(b.maker)},
        lambda b: (b.source, b.series),
    )


def _place(erratum: Erratum) -> str:
    def words(heading: str) -> str:
        columns = table(erratum.source, erratum.file).columns
        name = next((name for name, c in columns.items() if c.heading == heading), heading)
        return name.replace("_", " ")

    def named(key: str, value: str) -> str:
        if key == "hybrid":
            return "ceramic balls" if value == "1" else "steel balls"
        return value if key in ("designation", "series") else f"{words(key)} {value}"

    keys = ", ".join(named(key, value) for key, value in erratum.selector.items())
    what = words(erratum.column) or erratum.file.replace("_", " ")
    return escape(f"{what}: {keys}" if keys else what)


def errata_page() -> str:
    columns = [
        Column("Publication", menu=True),
        Column("Status", menu=True),
        Column("Figure, and the evidence"),
        Column("Printed"),
        Column("Used"),
    ]
    rows = [
        [
            escape(cite(erratum.source) or erratum.source),
            escape(erratum.status),
            f'<b id="{_anchor(erratum)}">{_place(erratum)}</b><br>{escape(erratum.evidence)}',
            escape(erratum.printed if erratum.status != "restored" else ""),
            escape(erratum.used or erratum.printed * (erratum.status == "suspect")),
        ]
        for erratum in sorted(errata(), key=lambda erratum: [*_MARKS, "note"].index(erratum.status))
    ]
    return listing("errata", columns, rows)


def _markdown_table(headings: list[str], rows: list[list[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(
        "| " + " | ".join(c.replace("|", "\\|") for c in line) + " |" for line in lines
    )


def _reference(row: Row) -> str:
    about = ", ".join(filter(None, (row.text("title"), row.text("edition"))))
    return f"**{row.text('short_title')}**. {about}"


def catalogues() -> str:
    rows = []
    for name, row in publications().items():
        count = str(len(bearings(source=name)))
        rows.append([f"{_reference(row)} (`{name}`)", row.text("used_for"), count])
    return _markdown_table(["Publication", "Covers", "Bearings"], rows)


def other_sources() -> str:
    rows = [[_reference(row), row.text("used_for")] for row in table("", "sources")]
    return _markdown_table(["Source", "Used for"], rows)
