"""A chapter's exercises, read from its tagged cells, each with its answer."""

import contextlib
import io
import math
import re
from pathlib import Path
from typing import Any, NamedTuple

from handbook_lib.errors import InputError
from handbook_lib.result import Result
from handbook_lib.views.editions._tools import missing_extra

Cell = dict[str, Any]
OPTION = re.compile(r"(?m)^- \(([a-z])\) (.+)$")


class Exercise(NamedTuple):
    """The cell that asks, and its answer: a figure, or the letter of one of its options."""

    question: Cell
    answer: Result | str


def tags_of(cell: Cell) -> list[str]:
    return list(cell["metadata"].get("tags", []))


def text_of(cell: Cell) -> str:
    return "".join(cell["source"])


def _figure(setup: str, solution: list[Cell], folder: Path, where: str) -> Result:
    """Run a solution as the notebook would. Its stored output has only a few figures, as text."""
    code = [text_of(c) for c in solution if c["cell_type"] == "code" and "test" not in tags_of(c)]
    if len(code) != 1:
        raise InputError(
            f"{where} has {len(code)} code cells tagged solution. Each exercise needs one, "
            "or options to choose from."
        )
    names: dict[str, Any] = {"__name__": "__main__"}
    try:
        with contextlib.chdir(folder), contextlib.redirect_stdout(io.StringIO()):
            exec(f"{setup}\n{code[0]}", names)
    except Exception as error:
        if isinstance(error, ModuleNotFoundError) and error.name in ("matplotlib", "pandas"):
            raise missing_extra(error.name) from error
        message = f"{where}: the solution does not run after the set-up cell alone: {error!r}"
        raise InputError(message) from error
    answer = names.get("answer")
    if not isinstance(answer, Result) or not math.isfinite(answer):
        raise InputError(f"{where}: the solution must set answer to a Result with its unit.")
    return answer


def _letter(question: Cell, solution: list[Cell]) -> str | None:
    """The option with which the solution of a question of judgement opens."""
    opening = re.match(r"\*\*\(([a-z])\)", text_of(solution[0])) if solution else None
    return opening[1] if opening and opening[1] in dict(OPTION.findall(text_of(question))) else None


def exercises(cells: list[Cell], path: Path) -> list[Exercise]:
    """The exercises among the cells of the notebook at ``path``, solved."""
    setup = "\n".join(
        text_of(c) for c in cells if c["cell_type"] == "code" and "setup" in tags_of(c)
    )
    asked: list[tuple[Cell, list[Cell]]] = []
    for cell in cells:
        if "exercise" in tags_of(cell):
            asked.append((cell, []))
        elif "solution" in tags_of(cell):
            if not asked:
                raise InputError(f"{path} has a cell tagged solution before any tagged exercise.")
            asked[-1][1].append(cell)
    return [
        Exercise(
            question,
            _letter(question, solution)
            or _figure(setup, solution, path.parent, f"{path}, exercise {number}"),
        )
        for number, (question, solution) in enumerate(asked, 1)
    ]
