"""The working of a Result as HTML, the same in a notebook, a form and a report.

The markup reads without a style sheet; the ``hb-`` classes are hooks for one.
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from html import escape
from typing import Protocol, cast

from handbook_lib._base.text import caveats, check_words, math_html, quantity, remarks, text_html


class Worked(Protocol):
    """What is shown of a Result."""

    name: str
    symbol: str
    unit: str
    formula: str
    source: str
    notes: tuple[str, ...]

    @property
    def basis(self) -> str: ...
    @property
    def bounds(self) -> tuple[float, float] | None: ...
    @property
    def inputs(self) -> Sequence["Worked"]: ...
    @property
    def substituted(self) -> str: ...
    def steps(self) -> Sequence["Worked"]: ...
    def __float__(self) -> float: ...


class Checked(Protocol):
    """What is shown of a Check."""

    @property
    def name(self) -> str: ...
    @property
    def demand(self) -> Worked: ...
    @property
    def limit(self) -> Worked: ...
    @property
    def verdict(self) -> str: ...
    @property
    def margin_text(self) -> str: ...
    @property
    def notes(self) -> tuple[str, ...]: ...


def sentence_html(text: str) -> str:
    """A name as it opens a line."""
    first = text.split(" ", 1)[0]
    word = first.replace("-", "").rstrip(",:")
    # A leading symbol such as κ, a1 or n·dm keeps its case.
    plain = word.isascii() and word.isalpha() and len(word) > 2
    return escape(text[:1].upper() + text[1:] if plain else text)


def _value(result: Worked | str) -> str:
    """A number and its unit on one line. A range may go to the next."""
    return math_html(str(result)).replace(" ", "&nbsp;").replace("&nbsp;(", " (")


def _basis(result: Worked) -> str:
    basis = "given" if result.source == "given" else result.basis
    return f'<small class="hb-basis hb-{basis}">{basis}</small>'


@lru_cache(maxsize=4096)
def _as_written(formula: str) -> str:
    """``abs(x)`` as |x| and ``sqrt`` as √.

    >>> _as_written("sqrt(abs(a − min(b, c))) · abs((−3))")
    '√(|a − min(b, c)|) · |−3|'
    """
    formula = re.sub(r"\babs\(\(([^()]*)\)\)", r"|\1|", formula)
    return re.sub(r"\babs\(((?:[^()]|\([^()]*\))*)\)", r"|\1|", formula).replace("sqrt(", "√(")


def _step(step: Worked, symbols: list[str]) -> str:
    renamed = len(step.inputs) == 1 and step.formula == step.inputs[0].symbol
    numbers = step.substituted if step.formula and not renamed else ""
    # The working keeps the figures that the next step uses, where no range says how few they are.
    value = str(step) if step.bounds else quantity(float(step), step.unit)
    return _row(step.name, (*symbols, step.formula, numbers), value, step.source)


@lru_cache(maxsize=4096)  # most steps are the same from one answer of a calculator to the next
def _row(name: str, parts: tuple[str, ...], value: str, source: str) -> str:
    shown = [math_html(_as_written(part)) for part in dict.fromkeys(parts) if part]
    equation = " = ".join([*shown, f"<b>{_value(value)}</b>"])
    return f"<tr><td>{escape(name)}</td><td>{equation}</td><td>{escape(source)}</td></tr>"


def steps_html(*results: Worked) -> str:
    """A table of the steps behind the results: name, equation with numbers, source."""
    # One number may enter two formulas under two symbols. It is worked out once.
    rows: dict[tuple[str, str, float], tuple[Worked, list[str]]] = {}
    for step in (step for result in results for step in result.steps()):
        # Twin bearings agree only to rounding error, which differs between machines.
        key = step.name, step.formula, float(f"{step:.9g}")
        rows.setdefault(key, (step, []))[1].append(step.symbol)
    return f'<table class="hb-working">{"".join(_step(*row) for row in rows.values())}</table>'


def notes_html(notes: Iterable[str]) -> str:
    """The notes as a list, each once."""
    items = "".join(f"<li>{text_html(note)}</li>" for note in dict.fromkeys(notes))
    return f'<ul class="hb-notes">{items}</ul>' if items else ""


def remarks_html(notes: Iterable[str]) -> str:
    """The remarks among the notes, to stand inside a fold."""
    return "".join(f'<p class="hb-key">{text_html(note)}</p>' for note in remarks(notes))


def block_html(body: str) -> str:
    """The wrapper of any output. Its ignore classes keep MathJax away from users' text."""
    return f'<div class="hb-results tex2jax_ignore mathjax_ignore">{body}</div>'


def fold_html(item: Worked | Checked, *, unfolded: bool = False) -> str:
    """One line that unfolds into its working and remarks. The caller shows the caveats."""
    if isinstance(item, float):
        item = cast(Worked, item)
        label = f"{sentence_html(item.name)}: " if item.name else ""
        summary = f"{label}<b>{_value(item)}</b> {_basis(item)}"
        working = steps_html(item)
    else:
        item = cast(Checked, item)
        asked, offered = check_words(item.limit.unit)
        summary = (
            f'<b class="hb-verdict hb-{item.verdict}">{item.verdict}</b> '
            f"{sentence_html(item.name)}: "
            f"<b>{_value(item.demand)}</b> {asked}, "
            f"<b>{_value(item.limit)}</b> {offered}, "
            f"{text_html(item.margin_text)}"
        )
        for side in (item.demand, item.limit):
            if side.basis == "estimate":
                summary += f" {_basis(side)}"
                break
        working = steps_html(item.demand, item.limit)
    state, working = " open" * unfolded, working + remarks_html(item.notes)
    return f'<details class="hb-result"{state}><summary>{summary}</summary>{working}</details>'


def group_html(
    items: Sequence[Worked | Checked], headline: str = "", *, unfolded: bool = False
) -> str:
    """Several results or checks, with their caveats gathered below and always in view."""
    head = f'<p class="hb-headline">{text_html(headline)}</p>' if headline else ""
    folds = "".join(fold_html(item, unfolded=unfolded) for item in items)
    return block_html(head + folds + notes_html(caveats(n for item in items for n in item.notes)))
