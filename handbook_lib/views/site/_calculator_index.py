"""The index of the calculators, in the order of the book."""

import importlib
import json
import re
from html import escape
from pathlib import Path

from handbook_lib.calculators import find
from handbook_lib.views._exercises import text_of
from handbook_lib.views.site._listing import raw


def _line(name: str, page: str) -> str:
    """The link to a calculator, and what it gives: the first line of its module."""
    module = importlib.import_module(f"handbook_lib.calculators.{name.replace('-', '_')}")
    gives = (module.__doc__ or "").partition("\n")[0]
    link = f'<a href="{escape(page)}.html#{name}-form">{escape(find(name).title)}</a>'
    return f"<dt>{link}</dt><dd>{escape(gives)}</dd>"


def calculator_index(root: Path) -> str:
    """A section for each part of the contents that has calculators."""
    sections = []
    for part in (root / "_toc.yml").read_text(encoding="utf-8").split("caption:")[1:]:
        lines = ""
        for page in re.findall(r"file:\s*book/(\S+)", part):
            if (path := root / "book" / f"{page}.ipynb").is_file():
                code = "".join(map(text_of, json.loads(path.read_bytes())["cells"]))
                names = re.findall(r'\bcalculator\("([\w-]+)"\)', code)
                lines += "".join(_line(name, page) for name in names)
        if lines:
            caption = part.partition("\n")[0].strip()
            sections.append(f"## {caption}\n\n" + raw(f'<dl class="hb-index">{lines}</dl>'))
    return "\n".join(sections)
