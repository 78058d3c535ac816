"""The symbols and API pages, from the library itself."""

import importlib
import inspect
import pkgutil
import re
from collections.abc import Iterator
from functools import cached_property
from html import escape
from types import ModuleType
from typing import Any

import handbook_lib
from handbook_lib._base.quantities import _SIZES
from handbook_lib._base.text import math_html
from handbook_lib.calculators import figures
from handbook_lib.catalogue.tables import table
from handbook_lib.views.site._listing import Column, listing, raw


def symbols() -> str:
    """The table of symbols."""
    columns = [Column("Symbol"), Column("Meaning"), Column("Unit"), Column("Subject", menu=True)]
    rows = ([math_html(row.text(c.title.lower())) for c in columns] for row in table("", "symbols"))
    return listing("symbols", columns, rows)


def units() -> str:
    """The units that a form or a file may use."""
    lines = ["| Quantity | The book's unit | Also read |", "|---|---|---|"]
    for quantity, sizes in _SIZES.items():
        first, *others = (spellings.split()[0] for spellings in sizes)
        if others:
            lines.append(f"| {quantity} | {first} | {', '.join(others)} |")
    return "\n".join(lines)


def _modules(package: ModuleType) -> Iterator[ModuleType]:
    yield package
    if package is figures:  # its other modules draw for one chapter each
        return
    for found in pkgutil.iter_modules(getattr(package, "__path__", [])):
        if not found.name.startswith("_"):
            yield from _modules(importlib.import_module(f"{package.__name__}.{found.name}"))


def _docstring(item: object) -> str:
    html = ""
    for paragraph in re.split(r"\n\s*\n", inspect.cleandoc(item.__doc__ or "")):
        if re.search(r"(?m)^(>>>|\s{2,}\S)", paragraph):
            html += f"<pre>{escape(paragraph)}</pre>"
        elif paragraph:
            pieces = re.split("``(.*?)``", " ".join(paragraph.split()))
            html += "<p>"
            for index, piece in enumerate(pieces):
                html += f"<code>{escape(piece)}</code>" if index % 2 else _prose(piece)
            html += "</p>"
    return html


def _prose(text: str) -> str:
    # Subscripts belong to symbols such as F_a, and not to names such as ball_count.
    words = re.split(r"(\b[a-z]{3,}_\w+)", text)
    return "".join(escape(w) if i % 2 else math_html(w) for i, w in enumerate(words))


def _signature(item: Any) -> str:
    try:
        signature = inspect.signature(item)
    except (TypeError, ValueError):
        return ""
    parameters = [
        parameter.replace(annotation=parameter.empty)
        for parameter in signature.parameters.values()
        if parameter.name != "self" and not parameter.name.startswith("_")
    ]
    text = str(signature.replace(parameters=parameters, return_annotation=signature.empty))
    return re.sub(r"<[^<>]* at 0x\w+>", "…", text)


def _entry(name: str, item: Any, anchor: str = "") -> str:
    body = _docstring(item)
    if inspect.isclass(item):
        body += "".join(
            _entry(f".{member}", getattr(item, member))
            for member, value in vars(item).items()
            if member[0] != "_"
            and isinstance(value, property | cached_property | classmethod | type(_entry))
        )
    identity = f' id="{anchor}"' if anchor else ""
    signature = escape(_signature(item)) if callable(item) else ""
    return f"<dl><dt{identity}><b>{name}</b>{signature}</dt><dd>{body}</dd></dl>"


def api() -> str:
    """Each public function and class once, under the shortest name that imports it."""
    modules = list(_modules(handbook_lib))
    homes: dict[int, ModuleType] = {}
    for module in sorted(modules, key=lambda module: module.__name__.count(".")):
        for name in getattr(module, "__all__", ()):
            homes.setdefault(id(getattr(module, name)), module)
    layers = ["methods", "mechanics", "design", "calculators", "views"]
    order = {"": -1} | {layer: index for index, layer in enumerate(layers)}
    sections = []
    for module in sorted(modules, key=lambda m: order.get(f"{m.__name__}.".split(".")[1], 9)):
        entries = "".join(
            _entry(name, item, f"{module.__name__}.{name}")
            for name in getattr(module, "__all__", ())
            if callable(item := getattr(module, name)) and homes[id(item)] is module
        )
        if entries:
            title = module.__name__.removeprefix("handbook_lib.")
            html = f'<div class="hb-api mathjax_ignore">{_docstring(module)}{entries}</div>'
            sections.append(f"## {title}\n\n{raw(html)}")
    return "\n".join(sections)
