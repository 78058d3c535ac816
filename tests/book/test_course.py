"""The trainee's and the trainer's edition, and the trainer's plans."""

import contextlib
import json
import re
from itertools import groupby, pairwise

import nbformat
import pytest

from handbook_lib import InputError
from handbook_lib.views.editions._copy import shipped
from handbook_lib.views.editions._course import course

BOOK = shipped() / "book"
CHAPTERS = [
    path.name for path in sorted(BOOK.glob("*.ipynb")) if b'"exercise"' in path.read_bytes()
]
every_chapter = pytest.mark.parametrize("name", CHAPTERS)


def tagged(notebook, tag):
    return [cell for cell in notebook.cells if tag in cell.metadata.get("tags", [])]


def both(edition, name):
    return nbformat.read(BOOK / name, 4), nbformat.read(edition / "book" / name, 4)


def code(cells):
    return [cell.source for cell in cells if cell.cell_type == "code"]


def solutions(book):
    """The cells of each solution."""
    runs = groupby(book.cells, lambda cell: cell in tagged(book, "solution"))
    return [list(cells) for solving, cells in runs if solving]


@pytest.fixture(scope="module")
def editions(tmp_path_factory):
    folder = tmp_path_factory.mktemp("a course")
    course(folder)
    return folder


@every_chapter
def test_the_trainee_has_everything_but_the_solutions(editions, name):
    book, trainee = both(editions / "trainee", name)
    nbformat.validate(trainee)
    added = [cell for cell in trainee.cells if cell not in book.cells]
    assert [cell for cell in book.cells if cell not in trainee.cells] == tagged(book, "solution")
    assert added[1:] == tagged(trainee, "answer")
    assert [trainee.cells[trainee.cells.index(c) - 1] for c in added[1:]] == tagged(
        book, "exercise"
    )
    for cell in added[1:]:
        assert cell.outputs == []
        assert not re.search(r"\d", re.sub(r'key="\w+"', "", cell.source))


@every_chapter
def test_answer_cells_run_and_each_solution_passes_its_own_check(editions, name):
    book, trainee = both(editions / "trainee", name)
    for solution, cell in zip(solutions(book), code(tagged(trainee, "answer")), strict=True):
        start, call = cell.rsplit("\n", 1)
        names = {}
        exec(start, names)
        assert eval(call, names).verdict == "unanswered"
        if opening := re.match(r"\*\*\((.)\)", solution[0].source):
            right = [letter for letter in "abcdef" if eval(call, names | {"answer": letter})]
            assert right == [opening[1]]
            continue
        with contextlib.chdir(BOOK):
            exec("\n".join(code([*tagged(book, "setup"), *solution])), names)
        exact = float(names["answer"])
        assert eval(call, names).verdict == "right"
        for value, verdict in [(float(f"{exact:.3g}"), "right"), (exact / 10, "unit")]:
            assert eval(call, names | {"answer": value}).verdict == verdict
        assert not eval(call, names | {"answer": exact * 1.2})


@every_chapter
def test_each_exercise_asks_for_the_unit_that_is_checked(editions, name):
    trainee = nbformat.read(editions / "trainee/book" / name, 4)
    for question, cell in zip(tagged(trainee, "exercise"), tagged(trainee, "answer"), strict=True):
        unit = re.search(r'answer, "(.*?)"', cell.source)[1]
        asked = {"": "number", "°": "in (degrees|°)", "letter": r"- \(b\) "}.get(
            unit, rf"in {re.escape(unit)}[.,]"
        )
        assert re.search(asked, " ".join(question.source.split()))


@every_chapter
def test_the_trainer_has_the_solutions_unfolded(editions, name):
    book, trainer = both(editions / "trainer", name)
    nbformat.validate(trainer)
    contents = [[(c.source, c.get("outputs")) for c in each.cells] for each in (book, trainer)]
    assert contents[0] == contents[1]
    worked = [cell for cell in tagged(trainer, "solution") if cell not in tagged(trainer, "test")]
    assert all("hid" not in json.dumps(cell.metadata) for cell in worked)
    assert f"book/{name}" in (editions / "trainer/answers.md").read_text(encoding="utf-8")
    assert not (editions / "trainee/answers.md").exists()


def own_book(folder, solution, tags=("solution",)):
    cells = [
        nbformat.v4.new_markdown_cell("# Mine"),
        nbformat.v4.new_code_cell("from handbook_lib import Result", metadata={"tags": ["setup"]}),
        nbformat.v4.new_markdown_cell("**Exercise 1.**", metadata={"tags": ["exercise"]}),
        nbformat.v4.new_code_cell(solution, metadata={"tags": list(tags)}),
    ]
    (folder / "book").mkdir(parents=True)
    nbformat.write(nbformat.v4.new_notebook(cells=cells), folder / "book/mine.ipynb")
    for name in ("_config.yml", "_toc.yml"):
        (folder / name).write_text("")
    return folder


def test_a_trainer_s_own_exercise_is_used_and_a_trainee_s_work_is_kept(tmp_path):
    source = own_book(tmp_path / "mine", 'answer = Result(1234, "N", name="my load")')
    course(tmp_path, source=source)
    assert "| 1 234 N | my load |" in (tmp_path / "trainer/answers.md").read_text(encoding="utf-8")
    work = tmp_path / "trainee/book/mine.ipynb"
    work.write_text(work.read_text().replace("answer = None", "answer = 1200"))
    assert course(tmp_path, source=source)[0].kept == ["book/mine.ipynb"]
    assert "answer = 1200" in work.read_text()


@pytest.mark.parametrize(
    ("solution", "tags", "words"),
    [
        ("answer = 5", ["solution"], "exercise 1: the solution must set answer to a Result"),
        ("answer = earlier", ["solution"], "exercise 1: the solution does not run"),
        ("answer = 5", [], "Each exercise needs one"),
    ],
)
def test_a_faulty_exercise_is_named_and_nothing_is_written(tmp_path, solution, tags, words):
    with pytest.raises(InputError, match=words):
        course(tmp_path / "course", source=own_book(tmp_path / "mine", solution, tags))
    assert not (tmp_path / "course").exists()


def test_the_plans_fill_their_days_with_real_sections_and_exercises():
    page = (BOOK / "course/trainer.md").read_text(encoding="utf-8")
    days = re.findall(r"(?m)(?:^\| \d\d:\d\d .*\n)+", page)
    assert len(days) == 5
    for day in days:
        rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in day.splitlines()]
        starts = [int(row[0][:2]) * 60 + int(row[0][3:]) for row in rows]
        assert [b - a for a, b in pairwise([*starts, 17 * 60])] == [int(row[1]) for row in rows]
        for _, _, chapter, teach, exercises in rows:
            link = re.search(r"\(\.\./(.*?\.ipynb)\)", chapter)
            cells = nbformat.read(BOOK / link[1], 4).cells if link else []
            text = "\n".join(cell.source for cell in cells if cell.cell_type == "markdown")
            for section in re.findall(r"\*(.+?)\*", teach):
                assert re.search(rf"(?m)^#+ (\d\. )?{re.escape(section)}", text), section
            for number in re.findall(r"\d+", exercises):
                assert f"**Exercise {number}" in text, (chapter, number)
