"""A calculator as an HTML form that holds its default answer. The site's script makes it live."""

from collections.abc import Iterable
from html import escape

from handbook_lib._base.text import math_html
from handbook_lib.calculators._fields import Choice, Designation, Field, Number, Text, Upload
from handbook_lib.calculators._offers import PRELOAD
from handbook_lib.calculators.declare import Calculator, Outcome


def label_html(field: Field) -> str:
    """A field's name, with its unit."""
    unit = field.unit if isinstance(field, Number) else ""
    return math_html(field.label) + (f'<span class="hb-unit">, {escape(unit)}</span>' * bool(unit))


def is_wide(field: Field) -> bool:
    """Whether the field takes a whole row."""
    return isinstance(field, Text) and (field.lines > 1 or field.name == PRELOAD)


def _is_long(field: Field) -> bool:
    """Whether half the width of a phone would cut the field's text short."""
    if isinstance(field, Choice):
        return len(field.captions.get(field.default, field.default)) > 13
    return isinstance(field, Designation)


def _control(field: Field) -> str:
    name, value = f'name="{escape(field.name)}"', escape(field.default)
    if isinstance(field, Choice):
        options = "".join(
            f"""<option value="{escape(label)}"{" selected" * (label == field.default)}>"""
            f"{escape(field.captions.get(label, label))}</option>"
            for label in field.options
        )
        return f"<select {name}>{options}</select>"
    if isinstance(field, Upload):
        return f'<input type="file" {name} accept="{escape(field.accept)}">'
    if isinstance(field, Text) and field.lines > 1:
        return f'<textarea {name} rows="{field.lines}" spellcheck="false">\n{value}</textarea>'
    extra = ""
    if isinstance(field, Designation):
        extra = f' data-kinds="{escape(" ".join(field.kinds))}" autocapitalize="characters"'
    elif isinstance(field, Number) and field.blank:
        extra = f' placeholder="{escape(field.blank)}"'
    return f'<input type="text" {name} value="{value}" spellcheck="false"{extra}>'


def _field(field: Field, marks: str, outcome: Outcome) -> str:
    slider = ""
    if isinstance(field, Number) and field.slider:
        low, high, step = (f"{value:.10g}" for value in field.slider)
        slider = (
            f'<input type="range" min="{low}" max="{high}" step="{step}" '
            f'value="{field.default or low}" aria-label="{escape(field.label)}, slider">'
        )
    hint = f'<small class="hb-hint">{escape(field.hint)}</small>' if field.hint else ""
    offers = outcome.offers.get(field.name)
    return (
        f'<div class="hb-field{" hb-wide" * is_wide(field)}{" hb-long" * _is_long(field)}"{marks}>'
        f"<label><span>{label_html(field)}</span>{_control(field)}</label>{slider}{hint}"
        f'<small class="hb-error">{escape(outcome.errors.get(field.name, ""))}</small>'
        f"{offers._repr_html_() if offers else ''}</div>"
    )


def _marks(declared: Calculator) -> dict[str, str]:
    """What the site's script must know of a field: which code it belongs to, and how."""
    marks = dict.fromkeys(declared.defaults, "")
    for code in declared.bearings:
        marks[code.name] += " data-bearing"
        for item in declared.dependants(code):
            marks[item.name] += (
                f' data-of="{escape(code.name)}" data-fresh="{escape(item.fresh or "")}"'
                + " data-stays" * item.stays_if_typed
                + " data-sheet" * (item in code.sheet.values())
            )
    return marks


def by_fold(fields: Iterable[Field]) -> dict[str, list[Field]]:
    """The fields by the words that open them; those in view come under ""."""
    folds: dict[str, list[Field]] = {"": []}
    for field in fields:
        folds.setdefault(field.fold, []).append(field)
    return folds


def form_html(declared: Calculator, outcome: Outcome) -> str:
    """The form, its fields disabled until something can answer them."""
    marks, fields = _marks(declared), ""
    for words, members in by_fold(declared.fields).items():
        html = "".join(_field(item, marks[item.name], outcome) for item in members)
        fold = f'<details class="hb-fold"><summary>{escape(words)}</summary><div>{html}</div>'
        fields += f"{fold}</details>" if words else html
    return (
        f'<form data-calculator="{escape(declared.name)}"{" data-numpy" * declared.needs_numpy} '
        f'id="{escape(declared.name)}-form" '
        'class="hb-calculator tex2jax_ignore mathjax_ignore" autocomplete="off" '
        f'aria-label="{escape(declared.title)}"><p class="hb-title">{escape(declared.title)}</p>'
        f'<fieldset class="hb-fields" disabled>{fields}</fieldset>'
        '<p class="hb-status">This is the answer for the entries shown. '
        "Run the notebook to change them.</p>"
        f'<div class="hb-answer">{outcome.html}</div></form>'
    )
