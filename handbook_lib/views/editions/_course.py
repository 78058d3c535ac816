"""Makes the trainee's and the trainer's edition from the chapters' tagged cells."""

import json
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from handbook_lib.errors import InputError
from handbook_lib.result import Result
from handbook_lib.views._answers import LETTER, answer_key
from handbook_lib.views._exercises import OPTION, Cell, Exercise, exercises, tags_of, text_of
from handbook_lib.views.editions._copy import Layout, book_files, book_folder, lay_out, shipped

_HOW = (
    "Run the notebook down to here. Then work each exercise by hand or with the library, put your "
    "figure or letter in place of `None` and run the cell. A figure within 2 % is right."
)


def _cell(kind: str, name: str, text: str, *tags: str) -> Cell:
    cell = {"cell_type": kind, "id": name, "metadata": {"tags": list(tags)} if tags else {}}
    extra: Cell = {"execution_count": None, "outputs": []} if kind == "code" else {}
    return cell | extra | {"source": text.splitlines(keepends=True)}


def _answer_code(answer: Result | str) -> str:
    if isinstance(answer, str):
        unit, wanted = LETTER, "a letter in quotation marks"
    else:
        unit, wanted = answer.unit, f"in {answer.unit}" if answer.unit else "a plain number"
    return (
        "from handbook_lib.views import check_answer\n\n"
        f"answer = None  # {wanted}\n"
        f'check_answer(answer, "{unit}", key="{answer_key(answer)}")'
    )


@dataclass(frozen=True)
class Chapter:
    """A notebook, and the answer to each of its exercises."""

    notebook: dict[str, Any]
    exercises: list[Exercise]

    @property
    def title(self) -> str:
        """The first heading."""
        return text_of(self.notebook["cells"][0]).partition("\n")[0].lstrip("# ")

    def _with(self, cells: list[Cell]) -> bytes:
        # Saved widget state could hold a solution's output.
        metadata = {k: v for k, v in self.notebook["metadata"].items() if k != "widgets"}
        notebook = self.notebook | {"cells": cells, "metadata": metadata}
        return (json.dumps(notebook, indent=1, sort_keys=True, ensure_ascii=False) + "\n").encode()

    def trainee(self) -> bytes:
        """The notebook with an answer cell in place of each solution."""
        cells, asked = [], enumerate(self.exercises, 1)
        for cell in self.notebook["cells"]:
            if "exercise" in tags_of(cell):
                number, (_, answer) = next(asked)
                cells += [_cell("markdown", "how-to-answer", _HOW)] * (number == 1)
                cells += [cell, _cell("code", f"answer-{number}", _answer_code(answer), "answer")]
            elif "solution" not in tags_of(cell):
                cells.append(cell)
        return self._with(cells)

    def trainer(self) -> bytes:
        """The notebook with its solutions unfolded."""

        def unfolded(cell: Cell) -> Cell:
            tags = [tag for tag in tags_of(cell) if not tag.startswith("hide-")]
            worked = "solution" in tags and "test" not in tags
            return cell | {"metadata": {"tags": [*tags, "unfolded"]}} if worked else cell

        return self._with([unfolded(cell) for cell in self.notebook["cells"]])


def read_chapter(path: Path) -> Chapter:
    """A notebook with its exercises solved."""
    try:
        notebook = json.loads(path.read_bytes())
        return Chapter(notebook, exercises(notebook["cells"], path))
    except InputError:
        raise
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(f"{path} is not a readable notebook: {error!r}") from error


def _answer_sheet(chapters: dict[str, Chapter], contents: str) -> bytes:
    order = re.findall(r"file:\s*(\S+)", contents)
    rank = {f"{name.removesuffix('.ipynb')}.ipynb": place for place, name in enumerate(order)}
    lines = ["# Answers", "", "| Chapter | Exercise | Answer | Of |", "|---|---|---|---|"]
    for name in sorted(chapters, key=lambda name: rank.get(name, len(rank))):
        chapter = chapters[name]
        for number, (question, answer) in enumerate(chapter.exercises, 1):
            title = f"[{chapter.title}](<{name}>)" if number == 1 else ""
            options = dict(OPTION.findall(text_of(question)))
            what = options[answer] if isinstance(answer, str) else answer.name
            lines.append(f"| {title} | {number} | {answer} | {what} |")
    return "\n".join([*lines, ""]).encode()


def course(folder: Path, *, source: Path | None = None) -> list[Layout]:
    """``folder/trainee`` and ``folder/trainer``, from the book or from a copy in ``source``."""
    root = book_folder(shipped() if source is None else source)
    files = book_files(root)
    found = {name: read_chapter(root / name) for name in files if name.endswith(".ipynb")}
    chapters = {name: chapter for name, chapter in found.items() if chapter.exercises}
    trainee = files | {name: chapter.trainee() for name, chapter in chapters.items()}
    trainer = files | {name: chapter.trainer() for name, chapter in chapters.items()}
    trainer["answers.md"] = _answer_sheet(chapters, files["_toc.yml"].decode("utf-8"))
    return [lay_out(trainee, folder / "trainee"), lay_out(trainer, folder / "trainer")]
