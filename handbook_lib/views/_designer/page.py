"""The designer's HTML, and what ``designer.js`` calls. Both ways the data is JSON."""

import base64
import json
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import lru_cache
from html import escape
from typing import Any, NamedTuple

from handbook_lib._base.text import caveats, remarks
from handbook_lib._render.display import Block
from handbook_lib._render.working import block_html
from handbook_lib.calculators._designer.document import Place
from handbook_lib.calculators._designer.draft import Draft
from handbook_lib.calculators._designer.form import Button, Entry, Group, blamed, form_of
from handbook_lib.calculators._designer.messages import in_labels
from handbook_lib.calculators.figures.screw_drive import stiffness_chart
from handbook_lib.design import CheckedDesign
from handbook_lib.design.duty_cycle._reader import as_understood
from handbook_lib.design.files._verdict import behind, checks_table, headline, results_table
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.methods.screw_drive import Axis
from handbook_lib.views.report import report_html

_FIGURES = {"bearings": "Each bearing", "modes": "Mode shapes", "campbell": "Campbell diagram"}
_OPEN = ("deflection", "ball loads", "temperatures", "campbell", "stiffness")
checked = lru_cache(maxsize=1)(Draft.checked)


def _place(place: Place) -> str:
    return json.dumps(place, separators=(",", ":"))


def _html(*items: object) -> str:
    return Block("", *items)._repr_html_()


def label_html(entry: Entry) -> str:
    """An entry's name, with its unit."""
    unit = f'<span class="hb-unit">, {escape(entry.unit)}</span>' * bool(entry.unit)
    return escape(entry.label) + unit


def _entry(entry: Entry) -> str:
    name = f'name="{escape(_place(entry.place))}"'
    control = f'<input type="text" {name} value="{escape(entry.value)}" spellcheck="false">'
    if entry.options:
        options = "".join(
            f'<option value="{escape(word)}"{" selected" * (word == entry.value)}>'
            f"{escape(caption)}</option>"
            for word, caption in entry.options.items()
        )
        control = f"<select {name}>{options}</select>"
    hint = f'<small class="hb-hint">{escape(entry.hint)}</small>' * bool(entry.hint)
    return (
        f'<div class="hb-field" data-key="{escape(str(entry.place[-1]))}">'
        f"<label><span>{label_html(entry)}</span>{control}</label>{hint}</div>"
    )


def _buttons(buttons: list[Button], of: str = "") -> str:
    html = "".join(
        f'<button type="button" data-action="{it.action}" value="{escape(_place(it.place))}" '
        f'aria-label="{escape(f"{it.label} {of.lower()}".strip())}">{escape(it.label)}</button>'
        for it in buttons
    )
    return html and f'<div class="hb-actions">{html}</div>'


def _inside(group: Group) -> str:
    seen, more = (
        "".join(_entry(it) for it in group.entries if it.in_view == view) for view in (True, False)
    )
    html = f'<p class="hb-hint">{escape(group.about)}</p>' * bool(group.about)
    html += seen and f'<div class="hb-entries">{seen}</div>'
    if more:
        html += (
            f'<details class="hb-fold" data-fold="more{escape(_place(group.place))}">'
            f"<summary>More entries</summary><div>{more}</div></details>"
        )
    return html + "".join(map(_group, group.groups)) + _buttons(group.extras)


def _group(group: Group) -> str:
    place, title = escape(_place(group.place)), escape(group.title)
    if len(group.place) == 1:
        first = " open" * (group.place[0] in ("spindle", "axis"))
        return (
            f'<details class="hb-panel" data-fold="{place}" data-place="{place}"{first}>'
            f"<summary>{title}</summary>{_inside(group)}</details>"
        )
    if not group.buttons:
        return f'<div class="hb-rows-{group.place[-1]}" data-place="{place}">{_inside(group)}</div>'
    return (
        f'<div class="hb-row" role="group" aria-label="{title}" data-place="{place}">'
        f"<b>{title}</b>{_buttons(group.buttons, group.title)}{_inside(group)}</div>"
    )


def form_html(draft: Draft) -> str:
    """The entries of a draft."""
    return _inside(form_of(draft.tables))


def drawing_html(draft: Draft) -> str:
    """The section, or "" while the entries do not make one."""
    with suppress(InputError, NoDataError):
        return _html(draft.drawing())
    return ""


def _bound(html: str) -> str:
    """So that no line ends within a figure or a range, or before a unit."""
    gap = r"(?<=\d) (to (?=\d)|(?=\d|%|°C|(W|K|N|h|Hz|mm|µm|MPa|r/min)\b))"
    return re.sub(gap, lambda match: match[0].replace(" ", "\xa0"), html)


def _fold(title: str, html: str, opened: bool = False) -> str:
    return (
        f'<details class="hb-panel" data-fold="{title}"{" open" * opened}>'
        f"<summary>{title}</summary>{html}</details>"
    )


def _listed(title: str, lines: Iterable[str], opened: bool = True) -> str:
    items = "".join(f"<li>{_bound(escape(in_labels(line)))}</li>" for line in lines)
    return items and _fold(title, block_html(f"<ul>{items}</ul>"), opened)


def _results(design: CheckedDesign) -> str:
    found = behind(design)[1]
    figures: dict[str, Callable[[], object]] = found.run.figures() if found.run else {}
    if isinstance(axis := found.model, Axis):
        figures = {"stiffness": lambda: stiffness_chart(axis)}
    missing = [f"Not checked: {name}. {why}" for name, why in design.unchecked]
    html = _listed("Warnings", [*missing, *design.warnings])
    if found.cycle.sources:
        understood = as_understood(found.cycle, ", ".join(file.name for file in found.files), 12)
        html += _fold("The duty cycle, as it was understood", _html(understood), True)
    html += _fold("Checks", _bound(_html(checks_table(design))), True)
    html += _listed("What was not checked", design.omitted)
    html += _listed("Keep in mind", caveats(design.notes))
    for name, draw in figures.items():
        try:
            figure = draw()
        except (InputError, NoDataError) as error:
            figure = f"This cannot be drawn: {in_labels(str(error))}"
        html += _fold(_FIGURES.get(name, name.capitalize()), _html(figure), name in _OPEN)
    html += _fold("Other results", _html(results_table(design)))
    return html + _listed("Notes on the method", remarks(design.notes), opened=False)


class Judgement(NamedTuple):
    """The verdict in a ``word`` and in HTML, with the figures; or a ``fault`` and its entry."""

    word: str
    verdict: str
    results: str = ""
    drawing: str = ""
    fault: str = ""
    place: Place | None = None

    @property
    def beside(self) -> str:
        """The fault without its place, to stand at the entry."""
        return in_labels(self.fault, placed=False)


def judged(draft: Draft) -> Judgement:
    """What ``check_design`` makes of a draft."""

    def box(tone: str, word: str, text: str) -> str:
        said = _bound(escape(in_labels(text)))
        return f'<p class="hb-outcome" data-tone="{tone}"><b>{word}</b> {said}</p>'

    try:
        design = checked(draft)
    except (InputError, NoDataError) as error:
        place = blamed(form_of(draft.tables), str(error), error.argument)
        verdict = box("fail", "no verdict", str(error))
        return Judgement("no verdict", verdict, fault=str(error), place=place)
    word, found = headline(design), behind(design)[1]
    tone = "incomplete" if design.passed and word != "pass" else design.verdict
    drawing = _html(found.drawing()) if found.run else ""
    return Judgement(word, box(tone, word, design.summary), _results(design), drawing)


def _after(draft: Draft, step: dict[str, Any]) -> Draft:
    match step["action"]:
        case "open":
            return draft.opened(step["name"], base64.b64decode(step["data"]))
        case "duty":
            return draft.with_duty(step["name"], base64.b64decode(step["data"]))
        case "text":
            try:
                return draft.retyped(step["text"])
            except InputError as error:
                raise InputError(f"The text was not taken: {error}") from None
        case "link":
            return Draft.linked(step["text"])
        case "restore":
            return Draft.restored(step["draft"])
    return draft.edited(step["action"], tuple(step["place"]), step.get("text", ""))


def designer(request: str, stored: str, step: str = "") -> str:
    """Answer the page: ``edit`` a draft by a step, ``check`` it, or give its report or link."""
    draft = Draft.restored(json.loads(stored))
    reply: dict[str, object]
    try:
        if request == "edit":
            draft = _after(draft, json.loads(step))
            reply = {"draft": draft.stored(), "form": form_html(draft)}
            reply["drawing"] = drawing_html(draft)
        elif request == "check":
            answer = judged(draft)
            reply = answer._asdict() | {"place": answer.place and _place(answer.place)}
            reply["beside"] = answer.beside
        elif request == "report":
            reply = {"html": report_html(checked(draft))}
        else:
            reply = dict(zip(("code", "alone"), draft.link(), strict=True))
    except (InputError, NoDataError) as error:
        reply = {"refused": in_labels(str(error)) if request == "report" else str(error)}
    return json.dumps(reply)
