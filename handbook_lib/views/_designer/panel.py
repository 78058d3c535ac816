"""The designer as ipywidgets, from the same form and with the same answer as the page."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any

import ipywidgets as widgets

from handbook_lib._base.files import write_file
from handbook_lib.calculators._designer.document import Place
from handbook_lib.calculators._designer.draft import Draft
from handbook_lib.calculators._designer.form import Button, Entry, Group, form_of
from handbook_lib.calculators._designer.messages import in_labels
from handbook_lib.errors import InputError, NoDataError
from handbook_lib.views._designer import page
from handbook_lib.views._designer.examples import examples
from handbook_lib.views._notebook import STATIC
from handbook_lib.views.report import report_html

_WRAP = {"flex_flow": "row wrap", "overflow": "visible"}


def _button(label: str, act: Callable[[], object]) -> Any:
    button = widgets.Button(description=label, layout={"width": "auto"})
    button.on_click(lambda _: act())
    return button


def _close(widget: Any) -> None:
    for child in getattr(widget, "children", ()):
        _close(child)
    widget.close()


class Panel:
    """``box`` is the widget, and ``draft`` the design as it stands. Files go into ``folder``."""

    def __init__(self, draft: Draft, folder: Path) -> None:
        self.draft, self.folder = draft, folder
        self.controls: dict[Place, Any] = {}
        self._notes: dict[Place, tuple[Any, str]] = {}
        self._earlier: list[Draft] = []
        self.said, self.verdict, self.drawing, self.results = (widgets.HTML() for _ in range(4))
        self.form = widgets.VBox(layout={"flex": "1 1 22rem", "min_width": "0"})
        self.source = widgets.Textarea(rows=20, layout={"width": "98%"})
        self._text = widgets.VBox(
            [self.source, self._edit("Use this text", lambda it: it.retyped(self.source.value))]
        )
        self._parts: Any = None
        shipped = examples()
        example = widgets.Dropdown(options=list(shipped), layout={"width": "14rem"})
        self.tools = [
            self._upload("Open", ".toml", Draft.opened),
            _button("Save", lambda: self._write(".toml", lambda: self.draft.text)),
            self._upload("Add duty cycle file", ".csv,.tsv,.txt,.xlsx", Draft.with_duty),
            _button("Write report", lambda: self._write(".html", self._report)),
            _button("Undo", self._undo),
            example,
            self._edit("Load example", lambda _: shipped[example.value]),
        ]
        sheets = ((STATIC / name).read_text("utf-8") for name in ("handbook.css", "designer.css"))
        answer = widgets.VBox(
            [self.verdict, self.drawing, self.results],
            layout={"flex": "2 1 30rem", "min_width": "0"},
        )
        self.box = widgets.VBox(
            [
                widgets.HTML(f"<style>{''.join(sheets)}</style>"),
                widgets.Box(self.tools, layout=_WRAP),
                self.said,
                widgets.Box([self.form, answer], layout=_WRAP | {"grid_gap": "1rem"}),
            ]
        )
        self.box.add_class("hb-calculator").add_class("hb-designer").add_class("mathjax_ignore")
        self.box.add_class("tex2jax_ignore")
        self._show(rebuild=True)

    def _edit(self, label: str, edit: Callable[[Draft], Draft]) -> Any:
        return _button(label, lambda: self.change(edit))

    def _upload(self, label: str, accept: str, take: Callable[[Draft, str, bytes], Draft]) -> Any:
        upload = widgets.FileUpload(description=label, accept=accept, layout={"width": "auto"})

        def taken(change: dict[str, Any]) -> None:
            if files := change["new"]:
                self.change(lambda it: take(it, files[0]["name"], bytes(files[0]["content"])))
                upload.value = ()

        upload.observe(taken, "value")
        return upload

    def _say(self, text: str, refused: bool = False) -> None:
        self.said.value = f'<span class="{"hb-refusal" * refused}">{escape(text)}</span>'

    def change(self, edit: Callable[[Draft], Draft], rebuild: bool = True) -> None:
        """Go on to the edited draft, or say why not."""
        try:
            draft = edit(self.draft)
        except (InputError, NoDataError) as error:
            self._say(f"{error} Your design is as it was.", True)
            return
        self._earlier.append(self.draft)
        self.draft = draft
        self._show(rebuild)

    def _undo(self) -> None:
        if self._earlier:
            self.draft = self._earlier.pop()
            self._show(rebuild=True)

    def _report(self) -> str:
        return report_html(page.checked(self.draft))

    def _write(self, suffix: str, content: Callable[[], str]) -> None:
        """Under the first name that is free, so that no file is ever replaced."""
        stem = Path(self.draft.name).stem
        names = (f"{stem}{f'-{number}' * (number > 1)}{suffix}" for number in range(1, 10**6))
        file = next(self.folder / name for name in names if not (self.folder / name).exists())
        try:
            write_file(file, content(), replace=False)
        except (InputError, NoDataError) as error:
            self._say(f"Nothing was written. {in_labels(str(error))}", True)
            return
        duty = self.draft.wanted_file if suffix == ".toml" else ""
        missing = bool(duty) and not (self.folder / duty).exists()
        self._say(f"Written to {file}." + f" Put {duty} beside it." * missing)

    def _entry(self, entry: Entry) -> Any:
        layout = {"width": "100%", "margin": "0"}
        if entry.options:
            options = [(caption, word) for word, caption in entry.options.items()]
            control = widgets.Dropdown(options=options, value=entry.value, layout=layout)
        else:
            control = widgets.Text(entry.value, continuous_update=False, layout=layout)
        control.observe(
            lambda typed: self.change(
                lambda it: it.edited("set", entry.place, typed["new"]), False
            ),
            "value",
        )
        self.controls[entry.place] = control
        self._notes[entry.place] = (note := widgets.HTML()), entry.hint
        width = {"sections": "5.5rem"}.get(str(entry.place[1:2] and entry.place[1]), "9.5rem")
        label = widgets.HTML(f"<small>{page.label_html(entry)}</small>")
        return widgets.VBox([label, control, note], layout={"width": width, "margin": "0 4px"})

    def _press(self, button: Button) -> Any:
        return self._edit(button.label, lambda it: it.edited(button.action, button.place))

    def _group(self, group: Group) -> Iterator[Any]:
        if group.buttons:
            title = widgets.HTML(f"<b>{escape(group.title)}</b>")
            yield widgets.Box([title, *map(self._press, group.buttons)], layout=_WRAP)
        if group.about:
            yield widgets.HTML(f'<small class="hb-hint">{escape(group.about)}</small>')
        for view in (True, False):
            if entries := [self._entry(it) for it in group.entries if it.in_view == view]:
                box = widgets.Box(entries, layout=_WRAP)
                yield box if view else widgets.Accordion([box], titles=["More entries"])
        for inner in group.groups if group.place else ():
            yield from self._group(inner)
        yield widgets.Box([*map(self._press, group.extras)], layout=_WRAP)

    def _rebuild(self) -> None:
        old, opened = self.form.children, 0
        top = form_of(self.draft.tables)
        self.controls, self._notes = {}, {}
        if self._parts is not None:
            opened, self._parts.children = self._parts.selected_index, self._parts.children[:-1]
        self._parts = widgets.Accordion(
            [*(widgets.VBox([*self._group(group)]) for group in top.groups), self._text],
            titles=[*(group.title for group in top.groups), "The file as text"],
        )
        with suppress(TypeError):
            self._parts.selected_index = min(opened, len(top.groups))
        self.form.children = [*self._group(top), self._parts]
        for widget in old:
            _close(widget)

    def _show(self, rebuild: bool) -> None:
        self._say("Checking…")
        self.source.value, self.verdict.value, self.results.value = self.draft.text, "", ""
        if rebuild:
            self._rebuild()
        self.drawing.value = page.drawing_html(self.draft)
        answer = page.judged(self.draft)
        self.verdict.value, self.results.value = answer.verdict, answer.results
        self.drawing.value = answer.drawing or self.drawing.value
        for place, (note, hint) in self._notes.items():
            kind, text = ("error", answer.beside) if place == answer.place else ("hint", hint)
            note.value = f'<small class="hb-{kind}">{escape(text)}</small>' * bool(text)
        self._say("Press Enter or leave an entry to check the design.")
