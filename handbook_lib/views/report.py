"""The report of a checked design: one printable page of HTML, or text for a console."""

import os
from collections.abc import Iterable
from html import escape
from pathlib import Path

from handbook_lib._base.files import for_a_page, writable, write_file
from handbook_lib._base.text import caveats, remarks
from handbook_lib._base.version import __version__
from handbook_lib._render.display import Block, Table, table_html
from handbook_lib._render.working import block_html, fold_html, steps_html
from handbook_lib.calculators._designer.messages import in_labels
from handbook_lib.calculators.figures.screw_drive import axis_drawing, stiffness_chart
from handbook_lib.design import CheckedDesign
from handbook_lib.design.duty_cycle._reader import as_understood
from handbook_lib.design.files._verdict import behind, checks_table, headline, results_table
from handbook_lib.errors import InputError, instance
from handbook_lib.methods.screw_drive import Axis
from handbook_lib.result import Check, Result
from handbook_lib.views._console import bullets, cell_text, columns, paragraph
from handbook_lib.views._notebook import STATIC

__all__ = ["report_html", "report_text", "write_report"]

_HINT = "check_design(path) makes one."
_KINDS = {"spindle": "Spindle", "axis": "Screw axis"}
_LINES_QUOTED = 300
_BASES = (
    "A published figure is from a maker's table or formula, a derived one from physics or a "
    "standard, and an estimate from a calibrated approximation."
)


def _section(title: str, body: str) -> str:
    return f"<h2>{title}</h2>{block_html(body)}" if body else ""


def _items(items: object) -> str:
    return Block("", items)._repr_html_()


def _list(lines: Iterable[str], opening: str = "<ul>") -> str:
    items = "".join(f"<li>{escape(in_labels(line))}</li>" for line in lines)
    return items and f"{opening}{items}</ul>"


def _attention(design: CheckedDesign) -> str:
    lines = [f"Not checked: {name}. {reason}" for name, reason in design.unchecked]
    return _list([*lines, *design.warnings], '<ul class="attention">')


def _working(items: tuple[Check | Result, ...]) -> str:
    """Each item with its steps. A step that an earlier item has shown is not printed again."""
    parts, seen = [], set()
    for item in items:
        ends = (item.demand, item.limit) if isinstance(item, Check) else (item,)
        line = fold_html(item).partition("<summary>")[2].partition("</summary>")[0]
        rows = [
            f"<tr>{row}" for row in steps_html(*ends).removesuffix("</table>").split("<tr>")[1:]
        ]
        own = {f"<tr><td>{escape(end.name)}</td>" for end in ends}
        fresh = [row for row in rows if row not in seen or row.startswith(tuple(own))]
        seen.update(rows)
        parts.append(f'<h3>{line}</h3><table class="hb-working">{"".join(fresh)}</table>')
    return "".join(parts)


def _estimates(design: CheckedDesign) -> str:
    ends = [*design.results, *(end for c in design.checks for end in (c.demand, c.limit))]
    first = {
        (step.name, str(step)): step.source
        for end in ends
        for step in end.steps()
        if step.basis == "estimate" and not any(it.basis == "estimate" for it in step.inputs)
    }
    if not first:
        return "<p>No figure rests on an estimate.</p>"
    rows = [[*key, source] for key, source in first.items()]
    caption = "Estimates. Every figure that rests on one is marked ≈ or “estimate”."
    return table_html(Table(["Quantity", "Value", "From"], rows, caption=caption))


def _quoted(source: str) -> str:
    lines = source.strip("\n").split("\n")
    more = [f"… and {len(lines) - _LINES_QUOTED} more lines"] * (len(lines) > _LINES_QUOTED)
    return f"<pre>{escape(chr(10).join([*lines[:_LINES_QUOTED], *more]))}</pre>"


def report_html(design: CheckedDesign) -> str:
    """One HTML page that needs no other file and prints on A4.

    It has the verdict, the drawing, the checks and their caveats; then the inputs, each check's
    working and sources, the design file itself, and last the estimates and remarks.
    """
    read, found = behind(instance("design", design, CheckedDesign, _HINT))
    drawing, details = found.drawing(), found.details()
    if isinstance(found.model, Axis):
        drawing, details = axis_drawing(found.model), [stiffness_chart(found.model)]
    files = ", ".join(file.name for file in (read.path, *found.files))
    style = "".join(
        (STATIC / name).read_text(encoding="utf-8") for name in ("handbook.css", "report.css")
    )
    word = headline(design)
    tone = "incomplete" if design.passed and word != "pass" else design.verdict
    body = [
        f"<header><p>{_KINDS[design.kind]} design report</p><h1>{escape(design.name)}</h1>"
        f"<p>From {escape(files)}, by bearing-handbook {__version__}</p></header>",
        f'<p class="verdict {tone}"><b>{word}</b> {escape(in_labels(design.summary))}</p>',
        _attention(design),
        _items([drawing, checks_table(design)]),
        _section("Not checked", _list(design.omitted)),
        _section("Keep in mind", _list(caveats(design.notes))),
        _section("Inputs", f'<div class="inputs">{"".join(map(_items, found.inputs))}</div>'),
        _section("Results", _items([results_table(design), details])),
        _section(
            "The working of each check",
            f"<p>A step is printed where it first occurs. {_BASES}</p>{_working(design.checks)}",
        ),
        _section("The design file", _quoted(read.text)),
        _section("Notes on the method", _estimates(design) + _list(remarks(design.notes))),
        "<footer><p>These are calculated figures. Confirm the choice with the bearing maker, and "
        "test the first machine.</p><p><span>Checked by</span><span>Date</span></p></footer>",
    ]
    return (
        '<!doctype html>\n<html lang="en-GB"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width,initial-scale=1">'
        f"<title>{escape(design.name)}: design report</title><style>{style}</style></head>"
        f"<body>{''.join(body)}</body></html>\n"
    )


def write_report(
    design: CheckedDesign, path: str | os.PathLike[str], *, replace: bool = False
) -> Path:
    """Write ``report_html`` to ``path``, whole or not at all, and return the path.

    An existing file is an InputError unless ``replace`` is set. The design's own files are never
    replaced.
    """
    read, found = behind(instance("design", design, CheckedDesign, _HINT))
    file = writable(path, replace=replace)
    for_a_page(file)
    if file.exists() and any(
        own.exists() and own.samefile(file) for own in (read.path, *found.files)
    ):
        raise InputError(f"{file} is an input of this design; name another file.", argument="path")
    return write_file(file, report_html(design), replace=replace)


def report_text(design: CheckedDesign) -> str:
    """The verdict, the checks, their caveats and last the remarks, as the command prints them."""
    _, found = behind(instance("design", design, CheckedDesign, _HINT))
    understood = []
    if found.cycle.sources:
        table = as_understood(found.cycle, "The duty cycle, as it was understood", 12)
        steps = [[cell_text(cell)[:36] for cell in row] for row in table.rows[1:]]
        sources = paragraph("; ".join(found.cycle.sources), "  Read from: ")
        understood = [table.caption, columns([table.headings, *steps]), sources, ""]
    rows = [["", "Check", "Demand", "Limit", "Margin"]]
    for check in design.checks:
        figures = cell_text(check.demand), cell_text(check.limit)
        margin = check.margin_text.removeprefix("margin ")
        rows.append(["pass" if check else "FAIL", check.name, *figures, margin])
    verdict = headline(design).upper()
    missing = (f"{name}: {reason}" for name, reason in design.unchecked)
    return "\n".join(
        [
            paragraph(design.name),
            paragraph(design.summary, f"{verdict}: "),
            "",
            *understood,
            columns(rows),
            *bullets("Warnings", design.warnings),
            *bullets("Not checked", [*missing, *design.omitted]),
            *bullets("Keep in mind", caveats(design.notes)),
            *bullets("Notes on the method", remarks(design.notes)),
            "",
            f"Verdict: {verdict}",  # the first lines may have scrolled away
        ]
    )
