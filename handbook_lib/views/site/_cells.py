"""Turns the tags of a chapter's cells into MyST, so that the notebook stays plain Markdown."""

import json
import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

from sphinx.application import Sphinx

from handbook_lib.errors import InputError
from handbook_lib.result import Result
from handbook_lib.views._answers import answer_key
from handbook_lib.views._exercises import OPTION, Cell, exercises, tags_of, text_of
from handbook_lib.views.site._listing import raw

_FENCE = ":" * 8
_TITLE = re.compile(r"\*\*(.+?)\*\*\n\n")
_VERDICT = '<div class="hb-marking" role="status"></div>'


def _markdown(text: str) -> Cell:
    return {"cell_type": "markdown", "metadata": {}, "source": text}


def _asked(text: str, answer: Result | str | None) -> str:
    """An exercise with the means to answer it, which ``exercises.js`` puts to work."""
    if isinstance(answer, str):
        text = OPTION.sub(
            r'- <label><input type="radio" name="option" value="\1"> (\1) \2</label>', text
        )
        text = raw(f'<form class="hb-choose" data-right="{answer}">') + text
        text += "\n\n" + raw(f"{_VERDICT}</form>")
    elif answer is not None:
        unit = escape(answer.unit)
        text += "\n\n" + raw(
            f'<form class="hb-check" data-unit="{unit}" data-key="{answer_key(answer)}" '
            'autocomplete="off" hidden><label>Answer <input type="text" spellcheck="false" '
            f'enterkeyhint="go" required> {unit}</label> <button>Check</button>{_VERDICT}</form>'
        )
    return f"{_FENCE}{{div}} hb-exercise\n\n{text}\n{_FENCE}"


def _folded(cells: list[Cell]) -> Iterator[Cell]:
    """The cells, with each solution and each aside inside a fold."""
    inside = ""
    for cell in cells:
        tags = tags_of(cell)
        kind = next(
            (tag for tag in ("solution", "aside") if tag in tags), inside * ("test" in tags)
        )
        title = _TITLE.match(text_of(cell)) if kind == "aside" else None
        if inside and (kind != inside or title):
            yield _markdown(raw("</details>"))
        if kind and (kind != inside or title):
            words = escape(title[1]) if title else kind.capitalize()
            state = " open" * ("unfolded" in tags)
            yield _markdown(raw(f'<details class="hb-{kind}"{state}><summary>{words}</summary>'))
        inside = kind
        yield cell | {"source": text_of(cell)[title.end() :]} if title else cell
    if inside:
        yield _markdown(raw("</details>"))


def dress(app: Sphinx, name: str, source: list[str]) -> None:
    """Rewrite a notebook as Sphinx reads it. The file is not touched."""
    path = Path(app.env.doc2path(name))
    if path.suffix != ".ipynb":
        return
    notebook = json.loads(source[0])
    try:
        answers = {id(item.question): item.answer for item in exercises(notebook["cells"], path)}
    except InputError:  # as in the trainee's edition, which has no solutions
        answers = {}
    for cell in notebook["cells"]:
        # The page's one switch shows and hides all code.
        cell["metadata"]["tags"] = [
            t for t in tags_of(cell) if t not in ("hide-input", "hide-cell")
        ]
        if "test" in tags_of(cell):
            cell["metadata"]["tags"].append("remove-cell")
        elif "exercise" in tags_of(cell):
            cell["source"] = _asked(text_of(cell), answers.get(id(cell)))
    cells = enumerate(_folded(notebook["cells"]))
    notebook["cells"] = [cell | {"id": cell.get("id", f"fold-{place}")} for place, cell in cells]
    source[0] = json.dumps(notebook)
