"""Results, tables, figures and text as one block of HTML: a cell's output or a form's answer."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import escape
from numbers import Real
from typing import TypeVar

from handbook_lib._base.frames import Cells, Tabular
from handbook_lib._base.text import Remark, caveats, figure, math_html, quantity, remarks, text_html
from handbook_lib._render.svg import Figure
from handbook_lib._render.working import (
    block_html,
    fold_html,
    notes_html,
    remarks_html,
    sentence_html,
    steps_html,
)
from handbook_lib.errors import InputError, NoDataError, shown
from handbook_lib.result import Check, Explained, Result, headline_of, values_of

_T = TypeVar("_T")


@dataclass(frozen=True)
class Missing:
    """Stands in for one value that cannot honestly be given, and says why."""

    name: str
    reason: str

    def __bool__(self) -> bool:
        return False

    def __repr__(self) -> str:
        return f"{self.name}: not published. {self.reason}"

    def _repr_html_(self) -> str:
        label = f"{sentence_html(self.name)}: " if self.name else ""
        reason = f"<small>{escape(self.reason)}</small>"
        return f'<p class="hb-missing">{label}<b>not published.</b> {reason}</p>'


def attempt(
    name: str, method: Callable[..., _T], /, *args: object, **kwargs: object
) -> _T | Missing:
    """``method(*args, **kwargs)``, or a ``Missing`` (which is false) if it raises NoDataError.

    >>> from handbook_lib import lookup
    >>> attempt("number of balls", lookup("71810 CD/P4").bearing.value, "ball_count").name
    'number of balls'
    """
    try:
        return method(*args, **kwargs)
    except NoDataError as error:
        return Missing(name, str(error))


@dataclass(frozen=True)
class Heading:
    """A small heading between the items of a block."""

    text: str

    def _repr_html_(self) -> str:
        return f'<p class="hb-heading">{escape(self.text)}</p>'


class Table(Tabular):
    """Rows of Results, Checks, Missings, numbers, text and None, under ``headings``.

    A unit that a whole column shares moves into its heading. An estimate has its range or the
    mark ≈, and caveats become footnotes. Headings and the caption take subscripts; cells are plain
    text. With ``working`` the steps behind every Result unfold below.

    >>> Table(["Class", "Preload"], [["A", Result(40, "N")], ["B", Result(120, "N")]])
    Class | Preload
    A | 40 N
    B | 120 N
    """

    def __init__(
        self,
        headings: Iterable[str],
        rows: Iterable[Iterable[object]],
        *,
        caption: str = "",
        working: bool = False,
    ) -> None:
        try:
            self.headings = [str(heading) for heading in headings]
            self.rows = [list(row) for row in rows]
        except TypeError as error:
            message = "A table needs a list of headings and a list of rows, each a list of cells."
            raise InputError(message, argument="rows") from error
        self.caption, self.working = caption, working
        for row in self.rows:
            if len(row) != len(self.headings):
                message = f"A row has {len(row)} cells under {len(self.headings)} headings."
                raise InputError(message, argument="rows")

    @property
    def notes(self) -> list[str]:
        """The footnotes, each once."""
        return list(dict.fromkeys(n for row in self.rows for cell in row for n in _notes(cell)))

    def _rows(self) -> Iterator[Cells]:
        return (zip(self.headings, row, strict=True) for row in self.rows)

    def _headings(self) -> list[str]:
        return self.headings

    def __repr__(self) -> str:
        body = (" | ".join(map(_plain, row)) for row in self.rows)
        return "\n".join([" | ".join(self.headings), *body])

    def _repr_html_(self) -> str:
        return block_html(table_html(self))


def table_html(table: Table) -> str:
    """A table with its footnotes and working, to stand inside a block."""
    notes, head, columns = caveats(table.notes), "", []
    for index, heading in enumerate(table.headings):
        cells = [row[index] for row in table.rows]
        numbers = [cell for cell in cells if _is_number(cell)]
        units = {getattr(cell, "unit", "") for cell in numbers}
        unit = units.pop() if len(units) == 1 else ""
        # A note on every cell is marked once, in the heading.
        common = [n for n in notes if len(cells) > 1 and all(n in _notes(c) for c in cells)]
        align = ' class="hb-number"' if numbers else ""
        head += f"<th{align}>{math_html(heading)}{_marks(common, notes)}"
        head += f"<small>{math_html(unit)}</small></th>" if unit else "</th>"
        columns.append(
            [
                f"<td{align}>{_cell(cell, unit)}"
                f"{_marks([n for n in _notes(cell) if n in notes and n not in common], notes)}</td>"
                for cell in cells
            ]
        )
    body = "".join(f"<tr>{''.join(row)}</tr>" for row in zip(*columns, strict=True))
    caption = f"<caption>{math_html(table.caption)}</caption>" if table.caption else ""
    html = (
        f'<div class="hb-scroll"><table class="hb-table">{caption}'
        f"<thead><tr>{head}</tr></thead><tbody>{body}</tbody></table></div>"
    )
    results = [result for row in table.rows for cell in row for result in _results(cell)]
    if any(_marked(cell) for row in table.rows for cell in row):
        html += '<p class="hb-key">≈ marks an estimate.</p>'
    if notes:
        items = "".join(f"<li>{text_html(note)}</li>" for note in notes)
        html += f'<ol class="hb-footnotes">{items}</ol>'
    steps = steps_html(*results) if table.working and results else ""
    return html + _folded(steps, table.notes)


def _folded(steps: str, notes: Iterable[str]) -> str:
    """The working and the remarks that belong to no one line."""
    body, name = steps + remarks_html(notes), "Working" if steps else "Notes"
    return f'<details class="hb-result"><summary>{name}</summary>{body}</details>' if body else ""


def _is_number(cell: object) -> bool:
    return isinstance(cell, Real) and not isinstance(cell, bool)


def _results(cell: object) -> tuple[Result, ...]:
    if isinstance(cell, Check):
        return cell.demand, cell.limit
    return (cell,) if isinstance(cell, Result) else ()


def _notes(cell: object) -> Sequence[str]:
    if isinstance(cell, Missing):
        return (Remark(cell.reason),)
    return cell.notes if isinstance(cell, Result | Check) else ()


def _marks(wanted: Sequence[str], notes: list[str]) -> str:
    numbers = ",".join(map(str, sorted(notes.index(note) + 1 for note in wanted)))
    return f'<sup class="hb-mark">{numbers})</sup>' if numbers else ""


def _bare(result: Result) -> str:
    """A Result under a heading that has its unit."""
    return str(result).replace(quantity(0, result.unit)[1:], "", 1)


def _marked(cell: object) -> bool:
    """Whether the cell is an estimate that has no range to say so."""
    says_so = isinstance(cell, Result) and cell.bounds
    return not says_so and any(result.basis == "estimate" for result in _results(cell))


def _plain(cell: object, unit: str = "") -> str:
    if cell is None or isinstance(cell, Missing):
        return "–"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, Result):
        return _bare(cell) if unit else str(cell)
    if isinstance(cell, Real):
        return figure(float(cell), 12 if isinstance(cell, int) else 4)
    return str(cell)


def _cell(cell: object, unit: str) -> str:
    rough = "≈ " if _marked(cell) else ""
    if isinstance(cell, Check):
        verdict = f'<b class="hb-verdict hb-{cell.verdict}">{cell.verdict}</b>'
        return f"{verdict} {rough}{cell.margin_text.removeprefix('margin ')}"
    text = escape(_plain(cell, unit))
    text = rough + text.removeprefix("about ") if rough else text
    if isinstance(cell, Result) and cell.source:
        return f'<span title="{escape(cell.source)}">{text}</span>'
    return f"<span>{text}</span>" if _is_number(cell) else text  # a span is not broken


def flatten(items: Iterable[object]) -> Iterator[object]:
    """The items one by one: lists opened, None dropped, an Explained as its headline and values."""
    for item in items:
        if isinstance(item, Explained) and type(item)._repr_html_ is Explained._repr_html_:
            yield from filter(None, [headline_of(item)])
            yield from values_of(item)
        elif isinstance(item, str | Result) or hasattr(item, "_repr_html_"):
            yield item
        elif isinstance(item, list | tuple | Iterator):
            yield from flatten(item)
        elif item is not None:
            raise InputError(
                f"{shown(item)} cannot be shown; give a Result, Check, table, figure or text.",
                argument="items",
            )


class Block:
    """Items in the order given, under a headline, with their notes gathered once below."""

    def __init__(
        self, headline: str, *items: object, notes: Iterable[str] = (), unfolded: bool = False
    ) -> None:
        self.headline, self.items, self.unfolded = headline, tuple(flatten(items)), unfolded
        own = [notes] if isinstance(notes, str) else list(notes)
        carried = [n for item in self.items if isinstance(item, Result | Check) for n in item.notes]
        self.notes = tuple(dict.fromkeys([*own, *carried]))

    @property
    def figures(self) -> list[Figure]:
        """The drawings and charts among the items."""
        return [item for item in self.items if isinstance(item, Figure)]

    @property
    def results(self) -> list[Result]:
        """Every Result among the items, those in checks and tables included."""
        tables = [item for item in self.items if isinstance(item, Table)]
        cells = [*self.items, *(cell for table in tables for row in table.rows for cell in row)]
        return [result for cell in cells for result in _results(cell)]

    def _repr_html_(self) -> str:
        parts = [f'<p class="hb-headline">{text_html(self.headline)}</p>'] if self.headline else []
        placed: list[str] = []
        for item in self.items:
            if isinstance(item, Result | Check):
                parts.append(fold_html(item, unfolded=self.unfolded))
                placed += remarks(item.notes)
            elif isinstance(item, str):
                parts.append(f"<p>{text_html(item)}</p>")
            elif isinstance(item, Table):
                parts.append(table_html(item))
                placed += item.notes
            else:
                parts.append(item._repr_html_())  # type: ignore[attr-defined]
        left = [note for note in self.notes if note not in placed]
        return block_html("".join([*parts, notes_html(caveats(left)), _folded("", left)]))

    def __repr__(self) -> str:
        def line(item: object) -> str:
            if isinstance(item, Result):
                return f"{item.name}: {item}" if item.name else str(item)
            if isinstance(item, Heading):
                return item.text
            # A default repr holds an address, which would differ from run to run.
            return "" if type(item).__repr__ is object.__repr__ else str(item)

        return "\n".join(filter(None, [self.headline, *map(line, self.items)]))
