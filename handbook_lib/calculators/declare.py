"""Declare a calculator: its fields, and a function from their values to an ``Answer``."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, replace
from html import escape, unescape
from typing import Any

from handbook_lib._render.display import Block, Heading, Missing, Table, attempt
from handbook_lib._render.svg import Canvas, Chart
from handbook_lib._render.working import block_html
from handbook_lib.calculators._bearing_field import BearingField, Entered, estimated
from handbook_lib.calculators._fields import (
    Choice,
    Designation,
    Field,
    Number,
    Text,
    Upload,
    UploadedFile,
)
from handbook_lib.calculators._offers import PRELOAD, Offers, class_offers
from handbook_lib.calculators._words import (
    in_words,
    marked_as_estimate,
    with_labels,
    without_choices,
)
from handbook_lib.errors import InputError, NoDataError, Question, choice

__all__ = [
    "Answer",
    "BearingField",
    "Calculator",
    "Canvas",
    "Chart",
    "Choice",
    "Designation",
    "Entered",
    "Heading",
    "Missing",
    "Number",
    "Outcome",
    "Table",
    "Text",
    "Upload",
    "UploadedFile",
    "attempt",
    "blame",
]

_FOOTNOTE = r'(<li>|<p class="hb-key">)([^<]*\w=[^<]*)(?=</li>|</p>)'
_ABOUT_THE_SET = ("s", "text", "designation", "bearing", "source", "arrangement", "preload")


class Answer(Block):
    """``Answer(headline, *items, notes=(), unfolded=False)``: what a calculator says.

    The headline is the answer in one sentence. Items appear in the order given: Results, Checks,
    objects that hold several, charts, drawings, tables, headings, ``Missing`` values and text.
    Lists are opened and None is dropped. All notes are gathered once, below.
    """

    def _repr_html_(self) -> str:
        def footnote(item: re.Match[str]) -> str:
            return item[1] + (escape(in_words(unescape(item[2]))) or item[2])

        return re.sub(_FOOTNOTE, footnote, super()._repr_html_())


@contextmanager
def blame(name: str) -> Iterator[None]:
    """Show any error that is raised inside beside the field ``name``."""
    try:
        yield
    except (InputError, NoDataError) as error:
        error.argument = name
        raise


@dataclass(frozen=True)
class Outcome:
    """An answer, or messages by the name of their field. The name "" means no one field.

    ``offers`` are entries to choose from, by field. ``code`` names the reader's set in full.
    """

    answer: Answer | None
    errors: Mapping[str, str] = field(default_factory=dict)
    offers: Mapping[str, Offers] = field(default_factory=dict)
    code: str = ""

    @property
    def html(self) -> str:
        """What stands below the fields. An old answer never stays beside new entries."""
        if self.answer is not None:
            return self.answer._repr_html_()
        message = self.errors.get("", "No answer yet: see the message beside the entry.")
        return block_html(f'<p class="hb-refusal">{escape(message)}</p>')


@dataclass(frozen=True)
class Calculator:
    """``answer`` takes one keyword for each field. ``needs_numpy`` marks a user of the models.

    >>> def answer(bore, outside):
    ...     return Answer(f"The mean diameter is {(bore + outside) / 2:g} mm.")
    >>> fields = [Number("bore", "Bore", 70, "mm"), Number("outside", "Outside", 110, "mm")]
    >>> mean = Calculator("mean-diameter", "Mean diameter", fields, answer)
    >>> mean.run({"outside": "10 cm"}).answer
    The mean diameter is 85 mm.
    >>> mean.run({"bore": ""}).errors
    {'bore': 'Enter a number in mm.'}
    """

    name: str
    title: str
    fields: Sequence[Field]
    answer: Callable[..., Answer]
    needs_numpy: bool = field(default=False, kw_only=True)

    def __post_init__(self) -> None:
        sheets = [part for code in self.bearings for part in code.sheet.values()]
        object.__setattr__(self, "fields", list(dict.fromkeys([*self.fields, *sheets])))
        if len(self.defaults) != len(self.fields):
            raise InputError(f"Two fields of {self.name} share a name.", argument="fields")

    @property
    def bearings(self) -> list[BearingField]:
        """The fields that name a bearing. The first is the one that follows the reader."""
        return [item for item in self.fields if isinstance(item, BearingField)]

    @property
    def defaults(self) -> dict[str, str]:
        """What each field holds at first."""
        return {item.name: item.default for item in self.fields}

    def dependants(self, code: BearingField) -> list[Field]:
        """The entries that are reset when ``code`` names another bearing."""
        if code is not self.bearings[0]:
            return list(code.sheet.values())
        others = [part for other in self.bearings[1:] for part in other.sheet.values()]
        return [item for item in self.fields if item.fresh is not None and item not in others]

    def run(self, entries: Mapping[str, object] | None = None) -> Outcome:
        """Answer the entries as typed, by field name.

        A field left out keeps its default, unless that belongs to a bearing that has been replaced.
        """
        typed: dict[str, object] = dict(self.defaults)
        given = {choice("entries", name, typed): entry for name, entry in (entries or {}).items()}
        if self.bearings and self.bearings[0].changed(given):
            typed |= {item.name: item.fresh for item in self.dependants(self.bearings[0])}
        typed |= given
        values: dict[str, Any] = {}
        errors = {}
        for item in self.fields:
            try:
                values[item.name] = item.read(typed[item.name])
            except InputError as error:
                errors[item.name] = in_words(str(error), {item.name: item.label}) or str(error)
        if errors:
            return Outcome(None, errors)
        for code in self.bearings:
            figures = {key: values.pop(part.name) for key, part in code.sheet.items()}
            try:
                values[code.name] = code.entered(values[code.name], figures)
            except InputError as error:
                return self._refusal(error, code.sheet)
        return self._answered(values)

    def _answered(self, values: dict[str, Any]) -> Outcome:
        entered: list[Entered] = [values[code.name] for code in self.bearings]
        sheet = next((code.sheet for code in self.bearings if values[code.name].sheet), {})
        try:
            found = self.answer(**values)
        except (InputError, NoDataError) as error:
            outcome = self._refusal(error, sheet)
        else:
            outcome = Outcome(_for_a_reader(found, self._labels(sheet), entered))
        if not entered:
            return outcome
        s, offers = entered[0].used, dict(outcome.offers)
        if s and any(isinstance(item, Text) and item.name == PRELOAD for item in self.fields):
            offers[PRELOAD] = class_offers(PRELOAD, s)
        return replace(outcome, offers=offers, code=entered[0].to_follow())

    def _labels(self, sheet: Mapping[str, Field]) -> dict[str, str]:
        own = {name: item.label for item in self.fields for name in item.arguments}
        return {key: part.label for key, part in sheet.items()} | own

    def _refusal(self, error: InputError | NoDataError, sheet: Mapping[str, Field]) -> Outcome:
        argument = error.argument or ""
        suspects = [item for item in self.fields if item.name == argument]
        suspects += [item for item in self.fields if argument in item.arguments]
        if (figure := "pair_preload" if argument == "preload" else argument) in sheet:
            suspects.append(sheet[figure])
        if argument in _ABOUT_THE_SET:
            suspects += [item for item in self.fields if isinstance(item, Designation)]
        name = suspects[0].name if suspects else ""
        labels = self._labels(sheet)
        message = in_words(without_choices(error), labels) or with_labels(str(error), labels)
        asked = (
            {name: Offers(name, error.choices, listed=True)}
            if name and isinstance(error, Question)
            else {}
        )
        return Outcome(None, {name: message}, asked)


def _for_a_reader(found: Answer, labels: Mapping[str, str], entered: Sequence[Entered]) -> Answer:
    """The answer without advice on Python, and with a headline that owns up to an estimate."""
    found = copy(found)
    found.notes = tuple(filter(None, (in_words(note, labels) for note in found.notes)))
    found.items = tuple(
        Missing(item.name, in_words(item.reason, labels)) if isinstance(item, Missing) else item
        for item in found.items
    )
    found.headline = re.sub("^your ", "Your ", found.headline)
    if any(code.used and estimated(code.used) for code in entered):
        found.headline = marked_as_estimate(found.headline)
    return found
