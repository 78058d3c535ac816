"""The form of a design file, derived from the format's own tables of keys."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from handbook_lib.calculators._designer import words
from handbook_lib.calculators._designer.document import Place, inline, is_rows
from handbook_lib.catalogue.tables import table
from handbook_lib.design.files import _format, _toml
from handbook_lib.design.files._check import kind_of
from handbook_lib.design.files._format import Layout
from handbook_lib.errors import InputError
from handbook_lib.mechanics.spindle.parts import MOUNTINGS
from handbook_lib.methods import cutting
from handbook_lib.methods.screw_drive._screw import ENDS
from handbook_lib.methods.speeds import LUBRICANTS

MOST_ROWS = 40
OPTIONS = ("sheet", "decimal", "columns")  # of a duty cycle file


class Entry(NamedTuple):
    """One key. ``options`` are its words with their captions, if it has a fixed few."""

    place: Place
    label: str
    unit: str
    value: str
    hint: str
    options: dict[str, str]
    in_view: bool


class Button(NamedTuple):
    """An ``action`` of ``Draft.edited`` on a place."""

    label: str
    action: str
    place: Place


@dataclass
class Group:
    """One table, or one list of them. ``buttons`` act on it, and ``extras`` add to it."""

    place: Place
    title: str
    about: str = ""
    entries: list[Entry] = field(default_factory=list)
    groups: list["Group"] = field(default_factory=list)
    buttons: list[Button] = field(default_factory=list)
    extras: list[Button] = field(default_factory=list)

    def every_entry(self) -> Iterator[Entry]:
        """Its own and those of the groups inside it."""
        yield from self.entries
        for group in self.groups:
            yield from group.every_entry()


def _layouts(kind: str) -> dict[str, Layout]:
    """By the key that each stands under. A ball bearing's data sheet comes last, so it wins."""
    found = ((re.search(r"(\w+)\]|^in (\w+)$", it.home), it) for it in _format.LAYOUTS[kind][1:])
    return {match[1] or match[2]: layout for match, layout in found if match}


def _is_list(key: str, layout: Layout) -> bool:
    return "[[" in layout.home or key in ("sections", "steps")


def _choices() -> dict[str, tuple[str, ...]]:
    """The words that a key may be. The file's own check has the last word."""
    cuts = (f"{cut}.material" for cut in ("turning", "milling", "drilling"))
    materials = tuple(row.text("material") for row in table("model", "materials"))
    return {
        "lubrication": tuple(LUBRICANTS),
        "mounting": tuple(MOUNTINGS),
        "ends": tuple(ENDS),
        "measured_on": ("outer ring", "housing"),
        **dict.fromkeys(("spindle.material", "housing_material"), materials),
        "belt.kind": tuple(cutting.belts()),
        **dict.fromkeys(cuts, tuple(cutting.materials())),
    }


def value_of(tables: dict[str, Any], place: Place, typed: str) -> object:
    """What was typed, as the file would have it: a number, a list or a flag, and otherwise text."""
    kind = kind_of(tables)
    owner = next((key for key in reversed(place[:-1]) if isinstance(key, str)), "")
    layout = _layouts(kind).get(owner, _format.LAYOUTS[kind][0])
    keys = {**_format.ROLLER_SHEET.keys, **layout.keys}
    if keys.get(str(place[-1])) is not _toml.text and not re.search("[#\n]", typed):
        with suppress(InputError):
            return _toml.parse(f"value = {typed}")["value"]
    return typed


class _Builder:
    def __init__(self, kind: str) -> None:
        self.layouts, self.choices = _layouts(kind), _choices()

    def entry(self, place: Place, owner: str, layout: Layout, values: dict[str, Any]) -> Entry:
        key = str(place[-1])
        kind, value, both = layout.keys.get(key), values.get(key, ""), f"{owner}.{key}"
        shown = value if isinstance(value, str) else inline(value)
        options = {word: word for word in self.choices.get(both, self.choices.get(key, ()))}
        if kind is _toml.flag:
            options = {"true": "yes", "false": "no"}
        if options:
            empty = "(choose)" if key in layout.required else words.EMPTY.get(key, "(default)")
            options = {"": empty} | options
            options.setdefault(shown, shown)
        hint = words.HINTS.get(both, words.HINTS.get(key, ""))
        loaded = any(key in words.DISPLACED.get(other, ()) for other in values)
        usual = bool({key, both} & words.USUAL) and not loaded
        return Entry(
            place,
            words.label(key, owner),
            kind if isinstance(kind, str) else "mm" * (key == "spacer"),
            str(shown),
            "This entry does not belong here: empty it" if kind is None else hint,
            options,
            key in values or key in layout.required or usual,
        )

    def table(self, place: Place, owner: str, layout: Layout, values: dict[str, Any]) -> Group:
        if layout is _format.DATA_SHEET and "series" in values:
            layout = _format.ROLLER_SHEET
        group = Group(place, words.noun(owner).capitalize())
        for key in {**layout.keys, **values}:
            inner = self.layouts.get(key) if layout.keys.get(key) is _toml.raw else None
            here, value = (*place, key), values.get(key)
            if inner and _is_list(key, inner) and is_rows(values.get(key, [])):
                if value or "file" not in values:
                    group.groups.append(self.rows(here, key, inner, value or []))
                else:
                    group.extras.append(Button("Use steps instead", "remove", (*place, "file")))
            elif inner and not _is_list(key, inner) and isinstance(values.get(key, {}), dict):
                if value is not None or not place:
                    group.groups.append(part := self.table(here, key, inner, value or {}))
                    part.buttons = [Button("Remove", "remove", here)] * bool(place)
                elif key not in words.DISPLACED or not values.keys() & words.DISPLACED:
                    group.extras.append(Button(f"Add {words.noun(key)}", "add table", here))
                    if inner is _format.DATA_SHEET and layout is _format.SPINDLE_SUPPORT:
                        group.extras.append(Button("Add roller data sheet", "add rollers", here))
            elif here != ("format",):
                group.entries.append(self.entry(here, owner, layout, values))
        return group

    def rows(self, place: Place, key: str, layout: Layout, rows: list[dict[str, Any]]) -> Group:
        group = Group(place, key.capitalize(), words.ABOUT.get(key, ""))
        for index, values in enumerate(rows[:MOST_ROWS]):
            here = (*place, index)
            row = self.table(here, key, layout, values)
            row.title += f" {index + 1}"
            row.buttons = [Button("Copy", "copy", here), Button("Remove", "remove", here)]
            group.groups.append(row)
        if len(rows) > MOST_ROWS:
            group.about = f"The first {MOST_ROWS} of {len(rows)}. The rest are in the file's text."
        else:
            group.extras = [Button(f"Add {words.noun(key)}", "add row", place)]
        return group


def form_of(tables: dict[str, Any]) -> Group:
    """Every key that the file may have, and any other that it does have."""
    kind = kind_of(tables)
    top = _Builder(kind).table((), "", _format.LAYOUTS[kind][0], tables)
    order = {key: number for number, key in enumerate(words.TITLES)}
    top.groups.sort(key=lambda group: order.get(str(group.place[0]), len(order)))
    for group in top.groups:
        group.title = words.TITLES.get(str(group.place[0]), group.title)
    return top


def blamed(form: Group, message: str, argument: str | None) -> Place | None:
    """The entry that an error is about, from the places that open its message."""
    place: Place = ()
    for part in message.split(": ")[:-1]:
        if not (match := re.fullmatch(r"(\w+)(?:, entry (\d+))?", part)):
            break
        place = (*place, match[1], *([int(match[2]) - 1] if match[2] else []))
    if row := re.match(r"In entry (\d+) of (sections|masses), (?:an? )?(\w+)", message):
        place, argument = (*["spindle"] * (row[2] == "sections"), row[2], int(row[1]) - 1), row[3]
    elif place == ("duty_cycle",):
        argument = next((key for key in OPTIONS if f"{key} = " in message), argument)
    within = [it for it in form.every_entry() if it.place[: len(place)] == place]
    for found in (
        [it for it in within if it.place == (*place, argument)],
        [it for it in within if it.place[-1] == argument],
        [it for it in within if it.value and repr(it.value) in message],
    ):
        if len(found) == 1:
            return found[0].place
    return None
