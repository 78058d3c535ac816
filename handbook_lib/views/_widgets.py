"""A calculator as ipywidgets.

Only ``observe`` and ``HTML`` are used: ``interact`` and ``Output`` can stall a headless run.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from html import escape
from typing import Any
from weakref import WeakSet

import ipywidgets as widgets

from handbook_lib.calculators._bearing_field import BearingField, bare
from handbook_lib.calculators._completion import completions
from handbook_lib.calculators._fields import (
    Choice,
    Designation,
    Field,
    Number,
    Text,
    Upload,
    UploadedFile,
)
from handbook_lib.calculators._offers import Offers
from handbook_lib.calculators.declare import Calculator, Outcome
from handbook_lib.errors import InputError
from handbook_lib.views._form import by_fold, is_wide, label_html


def _control(field: Field) -> Any:
    layout = {"width": "100%", "margin": "0"}
    if isinstance(field, Choice):
        options = [(field.captions.get(label, label), label) for label in field.options]
        return widgets.Dropdown(options=options, value=field.default, layout=layout)
    if isinstance(field, Upload):
        return widgets.FileUpload(accept=field.accept, layout=layout)
    if isinstance(field, Designation):
        codes = completions(field.default, field.kinds)
        return widgets.Combobox(value=field.default, options=codes, layout=layout)
    if isinstance(field, Text) and field.lines > 1:
        return widgets.Textarea(field.default, rows=field.lines, layout=layout)
    blank = field.blank if isinstance(field, Number) else ""
    return widgets.Text(field.default, placeholder=blank or "\u200b", layout=layout)


def _html(markup: str) -> Any:
    return widgets.HTML(markup, layout={"margin": "0"})


def _to_notebooks(markup: str) -> str:
    """Lead an answer's links to the notebooks. A widget cannot reach a heading, so just name it."""
    markup = re.sub(r'<a href="[\w-]+\.html#[\w-]+">(.*?)</a>', r"\1", markup)
    return re.sub(r'href="([\w-]+)\.html"', r'href="\1.ipynb" target="_blank"', markup)


class Entry:
    """One field: its control, its slider if it has one, and room for a message."""

    def __init__(self, field: Field) -> None:
        self.field, self.control, self.message = field, _control(field), _html("")
        self.slider: Any = None
        self._following = False
        parts = [_html(label_html(field)), self.control]
        if isinstance(field, Number) and field.slider:
            low, high, step = field.slider
            self.slider = widgets.FloatSlider(
                float(field.default or low), min=low, max=high, step=step, readout=False
            )
            self.slider.layout.width = "98%"
            self.slider.observe(self._slid, "value")
            parts.append(self.slider)
        self.control.observe(self._typed, "value")
        self.offers = widgets.Box(layout={"flex_flow": "row wrap"})
        self.box = widgets.VBox([*parts, self.message, self.offers])
        self.box.layout.grid_column = "1 / -1" if is_wide(field) else None

    @property
    def value(self) -> object:
        if isinstance(self.field, Upload) and self.control.value:
            file = self.control.value[0]
            return UploadedFile(file["name"], bytes(file["content"]))
        return self.control.value or ""

    def _slid(self, change: Mapping[str, Any]) -> None:
        if not self._following:
            self.control.value = f"{change['new']:.10g}"

    def _typed(self, change: Mapping[str, Any]) -> None:
        if isinstance(self.field, Designation):
            self.control.options = completions(change["new"], self.field.kinds)
        elif self.slider is not None:
            # The slider follows the text, and must not write its own, clamped, value back.
            self._following = True
            with suppress(InputError):
                if (value := self.field.read(change["new"])) is not None:
                    self.slider.value = value
            self._following = False

    def tell(self, error: str) -> None:
        kind, text = ("error", error) if error else ("hint", self.field.hint)
        self.message.value = f'<small class="hb-{kind}">{escape(text)}</small>' if text else ""

    def offer(self, choices: Sequence[tuple[str, str]]) -> None:
        """Show a button for each text that may be entered."""
        old, labels = self.offers.children, [f"{text}  {what}".strip() for text, what in choices]
        if labels == [button.description for button in old]:
            return
        self.offers.children = [
            widgets.Button(description=label, tooltip=label, layout={"width": "auto"})
            for label in labels
        ]
        for button, (text, _) in zip(self.offers.children, choices, strict=True):
            button.on_click(lambda _, text=text: setattr(self.control, "value", text))
        for button in old:
            button.close()


def _grid(entries: Iterable[Entry]) -> Any:
    layout = {
        "grid_template_columns": "repeat(auto-fill, minmax(12rem, 1fr))",
        "grid_gap": "0.4rem 1rem",
    }
    return widgets.GridBox([entry.box for entry in entries], layout=layout).add_class("hb-fields")


def _names(code: BearingField) -> list[str]:
    return [code.name, *(part.name for part in code.sheet.values())]


class Reader:
    """The bearing that follows a reader from panel to panel: its code and its data sheet."""

    def __init__(self) -> None:
        self.bearing: tuple[str, dict[str, str]] | None = None
        self.panels: WeakSet[Panel] = WeakSet()

    def take(self, bearing: tuple[str, dict[str, str]] | None, origin: "Panel | None") -> None:
        if bearing != self.bearing:
            self.bearing = bearing
            for panel in list(self.panels):
                if panel is not origin:
                    panel.follow()


class Panel:
    """The fields of a calculator above its answer."""

    def __init__(
        self, declared: Calculator, outcome: Outcome, reader: Reader | None = None
    ) -> None:
        self.declared, self.reader = declared, reader or Reader()
        self.entries = {field.name: Entry(field) for field in declared.fields}
        self.answer = _html("").add_class("hb-answer")
        self._resetting = False
        self._on_sheet: set[str] = set()
        for entry in self.entries.values():
            entry.control.observe(self._changed, "value")
        parts = [_html(f'<p class="hb-title">{escape(declared.title)}</p>')]
        self.notice, self.back = _html(""), widgets.Button(description="Back to the example")
        self.back.layout = {"width": "fit-content", "display": "none"}
        self.back.on_click(lambda _: self.reader.take(None, None))
        parts += [self.notice, self.back]
        for words, fields in by_fold(declared.fields).items():
            grid = _grid(self.entries[field.name] for field in fields)
            parts.append(widgets.Accordion([grid], titles=[words]) if words else grid)
        self.box = widgets.VBox([*parts, self.answer]).add_class("hb-calculator")
        self._show(outcome)
        self._own = False  # whether the reader has typed a bearing here
        if declared.bearings:
            self.reader.panels.add(self)
            if self.reader.bearing:
                self.follow()

    def follow(self) -> None:
        """Show the reader's bearing, or the example if there is none or it does not suit."""
        if self._own:
            return
        code, bearing = self.declared.bearings[0], self.reader.bearing
        errors = self._enter(code, bearing).errors
        reason = next((errors[name] for name in ("", *_names(code)) if name in errors), "")
        words = ""
        if bearing and reason:
            self._enter(code, None)
            words = f"This is the example, as this calculator cannot take {bearing[0]}. {reason}"
        elif bearing:
            words = f"Showing your bearing: {bearing[0]}."
        self.notice.value = escape(words)
        self.back.layout.display = None if bearing and not reason else "none"

    def _enter(self, code: BearingField, bearing: tuple[str, dict[str, str]] | None) -> Outcome:
        self._resetting = True
        text, sheet = bearing or (code.default, {})
        self.entries[code.name].control.value = text
        self._renew(self.declared.dependants(code), example=bearing is None)
        for key, entry in sheet.items():
            self.entries[code.sheet[key].name].control.value = entry
        figures = (key for key, part in code.sheet.items() if isinstance(part, Number))
        on_sheet = any(sheet.get(key) for key in figures)
        self._on_sheet = self._on_sheet - {code.name} | ({code.name} if on_sheet else set())
        self._resetting = False
        return self._answer()

    def _renew(self, fields: Iterable[Field], *, example: bool = False) -> None:
        for field in fields:
            control = self.entries[field.name].control
            if not field.stays_if_typed or control.value in (field.default, field.fresh):
                control.value = field.default if example else field.fresh

    def _outdated(self, code: BearingField, change: Mapping[str, Any]) -> list[Field]:
        """The entries that belonged to the bearing that this change replaces."""
        dependants, sheet = self.declared.dependants(code), code.sheet.values()
        if change["owner"] is self.entries[code.name].control:
            if bare(change["new"]) != bare(change["old"]):
                self._on_sheet.discard(code.name)
                return dependants
        elif code.name not in self._on_sheet and any(
            change["owner"] is self.entries[part.name].control
            for part in sheet
            if isinstance(part, Number)
        ):
            self._on_sheet.add(code.name)
            return [field for field in dependants if field not in sheet]
        return []

    def _changed(self, change: Mapping[str, Any]) -> None:
        if self._resetting:
            return
        self._resetting = True
        self._renew([f for code in self.declared.bearings for f in self._outdated(code, change)])
        self._resetting = False
        outcome = self._answer()
        for code in self.declared.bearings[:1]:
            if any(change["owner"] is self.entries[name].control for name in _names(code)):
                self._own, self.notice.value, self.back.layout.display = True, "", "none"
            if self._own and outcome.code:
                sheet = {k: self.entries[f.name].control.value for k, f in code.sheet.items()}
                self.reader.take((outcome.code, sheet), self)

    def _answer(self) -> Outcome:
        try:
            outcome = self.declared.run({name: e.value for name, e in self.entries.items()})
        except Exception as error:
            # JupyterLab sends an observer's traceback to its log, which would leave the old
            # answer standing beside the new entries.
            self._show(Outcome(None, {"": f"The calculator failed on these entries: {error!r}"}))
            raise
        self._show(outcome)
        return outcome

    def _show(self, outcome: Outcome) -> None:
        # Buttons inside an answer's HTML cannot reach the kernel, so they stand by their field.
        items = outcome.answer.items if outcome.answer else ()
        offers = {item.field: item for item in items if isinstance(item, Offers)}
        offers |= outcome.offers
        for name, entry in self.entries.items():
            entry.tell(outcome.errors.get(name, ""))
            entry.offer(offers[name].choices if name in offers else ())
        self.answer.value = _to_notebooks(outcome.html)


# One kernel serves one reader.
READER = Reader()
