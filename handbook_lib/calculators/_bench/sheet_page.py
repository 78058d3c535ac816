"""The mounting sheet as HTML: a block for a form, or a page that prints on one A4."""

import base64
import re
from dataclasses import dataclass
from html import escape

from handbook_lib._base.version import __version__
from handbook_lib._render.svg import Canvas
from handbook_lib.calculators._bench.entries import Entry, Section, bound
from handbook_lib.catalogue.tables import cite, publications

_STYLE = """
.hb-sheet{--pst-color-background:#fff;--hb-muted:#555;box-sizing:border-box;
max-width:192mm;margin:0 auto;
background:#fff;color:#111;font:8pt/1.2 Arial,"Liberation Sans",Helvetica,sans-serif;
overflow-wrap:anywhere;text-align:left;print-color-adjust:exact}
.hb-sheet.hs-full{font-size:7.4pt}
.hb-sheet .hs-title{font-size:1.9em;font-weight:700}
.hb-sheet .hs-lead{margin:.2em 0;font-size:1.1em}
.hb-sheet .hs-warn{margin:.3em 0;padding:.25em .5em;border:1.5px solid #b00;font-weight:700}
.hb-sheet .hs-columns{margin-top:.4em;columns:2 78mm;column-gap:5mm}
.hb-sheet .hs-head{margin-top:.6em;padding:.15em .4em;background:#dfe6ee;font-weight:700;
break-after:avoid;display:flex;justify-content:space-between}
.hb-sheet .hs-head span{font-weight:400;font-size:.9em}
.hb-sheet .hs-row{display:grid;grid-template-columns:9.5em 1fr auto;column-gap:.5em;
padding:.2em 0 .2em .4em;border-bottom:.5px solid #bbb;break-inside:avoid}
.hb-sheet .hs-note{grid-column:1/-1;font-size:.86em;color:#333}
.hb-sheet .hs-blank{width:7em;min-height:1.6em;border:.5px solid #666;padding:0 .2em;
display:flex;align-items:end;justify-content:end;color:#555;font-size:.86em;align-self:start}
.hb-sheet .hs-grid{display:grid;margin-top:.3em;border:solid #666;border-width:.5px 0 0 .5px;
break-inside:avoid}
.hb-sheet .hs-grid div{min-height:1.35em;padding:.15em .3em;border:solid #666;
border-width:0 .5px .5px 0}
.hb-sheet .hs-figure{margin-top:.4em;break-inside:avoid;text-align:center}
.hb-sheet svg{display:block;margin:0 auto;max-height:33mm;min-width:0!important}
.hb-sheet sup{font-size:.7em;line-height:0;color:#555;font-weight:400}
.hb-sheet .hs-foot{margin-top:.5em;padding-top:.3em;border-top:1px solid #111;font-size:.82em}
@media screen{.hb-sheet{box-sizing:content-box;padding:3mm;border:1px solid #bbb}}
"""
# Beyond this many lines of small print the type is set smaller, to stay on one page.
_FULL = 118
_LINE = 62


@dataclass(frozen=True, repr=False)
class Sheet:
    """A mounting sheet."""

    designation: str
    lead: str
    warnings: list[str]
    drawing: Canvas
    sections: list[Section]
    doubts: list[str]

    def __repr__(self) -> str:
        return f"<mounting sheet for {self.designation}>"

    @property
    def file_name(self) -> str:
        return f"mounting-sheet-{re.sub('[^A-Za-z0-9]+', '-', self.designation).strip('-')}.html"

    def _body(self) -> str:
        sources: list[str] = []
        said = set(self.doubts)
        parts = [
            f'<div class="hs-figure">{self.drawing.svg()}'
            f'<div class="hs-note">{escape(self.drawing.title)}</div></div>'
        ]
        for number, section in enumerate(self.sections, 1):
            hint = "<span>measured</span>" * any(e.blank is not None for e in section.entries)
            rows = "".join(_entry(entry, sources, said) for entry in section.entries)
            head = f'<div class="hs-head">{number}. {escape(section.title)}{hint}</div>'
            parts.append(head + rows + _grid(section.grid))
        entries = [entry for section in self.sections for entry in section.entries]
        lines = sum(1.4 + len(entry.text) // (_LINE // 2) for entry in entries)
        lines += sum(map(len, said)) / _LINE + 1.4 * sum(len(s.grid) for s in self.sections)
        doubts = " ".join(self.doubts)
        names = _grid([["Machine", "", "Spindle or axis", "", "Fitter", "", "Date", ""]])
        return (
            f'<div class="hb-sheet{" hs-full" * (lines > _FULL)}">'
            f'<div class="hs-title">Mounting sheet: {escape(self.designation)}</div>'
            f'<div class="hs-lead">{escape(self.lead)}</div>{names}'
            + "".join(f'<div class="hs-warn">{escape(text)}</div>' for text in self.warnings)
            + f"<div><b>{escape(doubts)}</b></div>" * bool(doubts)
            + f'<div class="hs-columns">{"".join(parts)}</div>'
            f'<div class="hs-foot"><b>Sources.</b> {_sources(sources)} ≈ marks an estimate. The '
            "instructions in the box and the machine's drawing come before this sheet. "
            f"Super-Precision Bearing Handbook {__version__}.</div></div>"
        )

    def page(self) -> str:
        """A whole HTML document that needs no other file."""
        return (
            '<!doctype html>\n<html lang="en-GB"><head><meta charset="utf-8">'
            '<meta name="viewport" content="width=device-width,initial-scale=1">'
            f"<title>Mounting sheet: {escape(self.designation)}</title>"
            f"<style>@page{{size:A4;margin:9mm}}body{{margin:0}}{_STYLE}</style></head>"
            f"<body>{self._body()}</body></html>\n"
        )

    def _repr_html_(self) -> str:
        data = base64.b64encode(self.page().encode()).decode()
        return (
            f'<p><a download="{self.file_name}" href="data:text/html;base64,{data}">'
            "Save this sheet</a>, then open and print it: it fills one A4 page.</p>"
            f"<style>{_STYLE}</style>{self._body()}"
        )


def _entry(entry: Entry, sources: list[str], said: set[str]) -> str:
    text = bound(entry.text)
    text = f"<b>{text}</b>" if entry.strong else text
    if entry.source:
        if entry.source not in sources:
            sources.append(entry.source)
        text += f"<sup>&nbsp;[{sources.index(entry.source) + 1}]</sup>"
    notes = [note for note in entry.cautions if note not in said]
    said.update(notes)
    blank = "" if entry.blank is None else f'<div class="hs-blank">{escape(entry.blank)}</div>'
    small = f'<div class="hs-note">{escape(" ".join(notes))}</div>' if notes else ""
    return (
        f'<div class="hs-row"><div>{escape(entry.label)}</div><div>{text}</div>{blank}{small}</div>'
    )


def _grid(rows: list[list[str]]) -> str:
    if not rows:
        return ""
    cells = "".join(f"<div>{escape(cell)}</div>" for row in rows for cell in row)
    widths = f"repeat({len(rows[0])},1fr)" if len(rows) > 1 else "repeat(4,auto 1fr)"
    return f'<div class="hs-grid" style="grid-template-columns:{widths}">{cells}</div>'


def _sources(sources: list[str]) -> str:
    """The sources by number, gathered under their publications."""
    grouped: dict[str, list[str]] = {}
    for number, source in enumerate(sources, 1):
        source = re.sub(r"^[^;]* none printed; ", "", source)
        source = re.sub(r"[^,;]* copy of the (tables)", r" \1", source)
        title, _, section = source.partition(", ")
        if title not in map(cite, publications()):
            title, section = source, ""
        grouped.setdefault(title, []).append(f"[{number}] {section}".strip())
    return " ".join(
        escape(f"{title[:1].upper()}{title[1:]}: {'; '.join(items)}.")
        for title, items in grouped.items()
    )
