"""Every chapter has the shape that docs/chapters.md gives."""

import ast
import builtins
import copy
import json
import re
from itertools import pairwise, takewhile
from pathlib import Path

import pytest
from bs4 import BeautifulSoup

from handbook_lib.calculators import names
from handbook_lib.views._exercises import OPTION
from handbook_lib.views.outputs import normalise

BOOK = Path(__file__).resolve().parents[2] / "book"
NOTEBOOKS = sorted(BOOK.glob("*.ipynb"))
PARTS = [
    "In short",
    "The physics",
    "Methods",
    "Worked examples",
    "Calculator",
    "Mistakes that cost",
    "Exercises",
]
# A call, a keyword argument, a name with an underscore, an exception or a library.
PYTHON = re.compile(
    r"\b[a-z_.]{4,}\(\)|\b[a-z_]{3,}=\S|\b[a-z]{3,}_[a-z]{2,}\b|\b[A-Z]\w+Error\b"
    r"|\b(?:BearingSet|DataFrame|pandas|matplotlib|numpy)\b"
)
CORE = ["tolerances", "preload", "stiffness", "life", "lubrication", "mounting", "screw-drives"]

every_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
every_chapter = pytest.mark.parametrize(
    "path",
    [path for path in NOTEBOOKS if path.stem not in ("basics", "start", "damage", "validation")],
    ids=lambda path: path.stem,
)


class Cell:
    def __init__(self, cell):
        self.code = cell["cell_type"] == "code"
        self.text = "".join(cell["source"])
        self.tags = set(cell["metadata"].get("tags", []))
        self.solves = self.code and self.tags & {"solution", "test"} == {"solution"}
        self.outputs = cell.get("outputs", [])
        self.html = "".join("".join(o.get("data", {}).get("text/html", "")) for o in self.outputs)


def cells(path):
    return [Cell(cell) for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]]


def parts(path):
    """By ## heading: its prose, and its code cells."""
    found, part = {}, {"prose": "", "code": []}
    for cell in cells(path):
        if cell.code:
            part["code"].append(cell)
            continue
        for line in re.sub(r"(?s)```.*?```", "", cell.text).splitlines():
            if line.startswith("## "):
                name = re.sub(r":.*|(?<=Mistakes that cost).*", "", line[3:]).strip()
                assert name not in found, f"two parts are headed {name}"
                part = found[name] = {"prose": "", "code": []}
            else:
                part["prose"] += line + "\n"
    return found


def bound_and_used(cell):
    bound, used = set(), set()
    for node in ast.walk(ast.parse(cell.text)):
        if isinstance(node, ast.Name):
            (used if isinstance(node.ctx, ast.Load) else bound).add(node.id)
        elif isinstance(node, ast.alias):
            bound.add((node.asname or node.name).split(".")[0])
        elif isinstance(node, ast.arg):
            bound.add(node.arg)
        elif isinstance(node, ast.FunctionDef | ast.ClassDef | ast.ExceptHandler):
            bound.add(node.name)
    return bound, used


@every_notebook
def test_outputs_are_stored_clean_and_small(path):
    assert path.stat().st_size < 500_000
    stored = json.loads(path.read_text(encoding="utf-8"))
    tidy = copy.deepcopy(stored)
    normalise(tidy)
    assert stored == tidy, "refresh it with python -m handbook_lib.views.outputs"
    assert all(cell["execution_count"] for cell in stored["cells"] if cell["cell_type"] == "code")
    for output in (output for cell in cells(path) for output in cell.outputs):
        assert output["output_type"] != "error"
        assert output.get("name") != "stderr"


@every_notebook
def test_it_opens_with_a_title_and_a_set_up_cell(path):
    assert cells(path)[0].text.startswith("# ")
    first, *others = (cell for cell in cells(path) if cell.code)
    assert "setup" in first.tags
    assert first.text.rstrip().endswith("style()")
    assert not any("setup" in cell.tags for cell in others)


@every_notebook
def test_its_calculators_are_declared_and_stored_with_an_answer(path):
    for cell in cells(path):
        for name in re.findall(r'\bcalculator\("(.*?)"\)', cell.text if cell.code else ""):
            assert name in names()
            assert f'<form data-calculator="{name}"' in cell.html
            assert "hb-headline" in cell.html


@every_chapter
def test_it_has_the_seven_parts_between_its_summary_and_its_exercises(path):
    found = list(parts(path))
    assert set(PARTS) <= set(found)
    assert (found[0], found[-1]) == ("In short", "Exercises")


@every_chapter
def test_the_parts_hold_what_they_promise(path):
    part = parts(path)
    assert any("<svg" in cell.html for cell in part["The physics"]["code"])
    examples = part["Worked examples"]
    assert len(re.findall(r"(?m)^### ", examples["prose"])) >= 3
    assert any(re.search(r"(?m)^\s*assert ", cell.text) for cell in examples["code"])
    forms = [cell for cell in part["Calculator"]["code"] if "data-calculator" in cell.html]
    assert any("<svg" in form.html for form in forms)
    assert sum(cell.solves for cell in part["Exercises"]["code"]) >= 3
    assert any(OPTION.search(cell.text) for cell in cells(path) if "exercise" in cell.tags)


@pytest.mark.parametrize("name", CORE)
def test_a_core_chapter_has_a_study_that_stands_alone(name):
    examples = parts(BOOK / f"{name}.ipynb")["Worked examples"]
    (study,) = (cell for cell in examples["code"] if "study" in cell.tags)
    assert "### A study: " in examples["prose"]
    assert study.tags == {"study"}
    assert all(words in study.text for words in ("import pandas", "pyplot()"))
    assert "test" in examples["code"][examples["code"].index(study) + 1].tags
    setup = next(cell for cell in cells(BOOK / f"{name}.ipynb") if cell.code)
    bound, used = bound_and_used(study)
    assert used - bound - bound_and_used(setup)[0] - set(dir(builtins)) == set()
    assert len(study.outputs) == 1
    assert "currentColor" in study.html
    assert re.search("<figcaption>.+</figcaption>", study.html)
    assert len(study.html) < 40_000


@every_notebook
def test_each_exercise_has_a_solution_that_opens_with_its_reasoning(path):
    found = cells(path)
    asked = [index for index, cell in enumerate(found) if "exercise" in cell.tags]
    for number, index in enumerate(asked, 1):
        question = found[index]
        reasoning, *rest = takewhile(lambda cell: "solution" in cell.tags, found[index + 1 :])
        assert not question.code
        assert question.text.startswith(f"**Exercise {number}")
        assert not re.search(r"(?m)^#+ ", question.text)
        assert not reasoning.code
        assert len(reasoning.text.split()) >= 20
        if options := dict(OPTION.findall(question.text)):
            assert re.match(r"\*\*\((.)\)", reasoning.text)[1] in options
            continue
        (solution,) = (cell for cell in rest if cell.solves)
        assert "answer" in bound_and_used(solution)[0]
        last = ast.parse(solution.text).body[-1]
        assert isinstance(last, ast.Expr)
        assert "answer" in ast.unparse(last)
        assert solution.outputs


@every_notebook
def test_solutions_stand_alone_and_nothing_needs_them(path):
    setup, *others = (cell for cell in cells(path) if cell.code)
    given = bound_and_used(setup)[0] | set(dir(builtins))
    removable = set()
    for cell in others:
        bound, used = bound_and_used(cell)
        if cell.solves:
            assert used - bound - given == set()
        if "solution" in cell.tags:
            removable |= bound - given
        else:
            removable -= bound
            assert used & removable == set()


@every_notebook
def test_asserts_stand_in_cells_of_their_own(path):
    for cell in (cell for cell in cells(path) if cell.code):
        asserts = any(isinstance(node, ast.Assert) for node in ast.walk(ast.parse(cell.text)))
        assert asserts == ("test" in cell.tags), cell.text
        assert not (asserts and cell.outputs)


@every_notebook
def test_what_the_reader_sees_names_no_python(path):
    prose = "\n".join(cell.text for cell in cells(path) if not cell.code)
    shown = BeautifulSoup(
        "".join(c.html for c in cells(path) if "setup" not in c.tags), "html.parser"
    )
    assert [
        span
        for span in re.findall("`(.+?)`", prose)
        if re.search(r"[a-z]{3}[_.(=]|^[a-z_]{4,}$", span)
    ] == []
    assert PYTHON.findall(re.sub(r"\$+[^$]+\$+|\]\(.*?\)", "", prose) + shown.get_text(" ")) == []


@every_notebook
def test_an_aside_opens_with_its_title_and_has_no_heading(path):
    for before, cell in pairwise(cell for cell in cells(path) if "test" not in cell.tags):
        if "aside" in cell.tags:
            assert "aside" in before.tags or re.match(r"\*\*.+\*\*\n\n", cell.text), cell.text
            assert cell.code or not re.search(r"(?m)^#+ ", cell.text)


@every_notebook
def test_no_caveat_stands_in_the_running_text_twice(path):
    """A form, a solution and an aside are each read by themselves, and may repeat one."""
    html = "".join(cell.html for cell in cells(path) if not cell.tags & {"solution", "aside"})
    notes = BeautifulSoup(html, "html.parser").select(":is(.hb-notes, .hb-footnotes) li")
    seen = [note.text for note in notes if not note.find_parent(["form", "details"])]
    assert len(seen) == len(set(seen))
