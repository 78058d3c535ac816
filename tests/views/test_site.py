"""The Sphinx extension: Binder buttons, the pinned runtime and the reference pages."""

import json
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import nbformat
import pytest
from bs4 import BeautifulSoup
from sphinx.errors import ExtensionError

import handbook_lib
from handbook_lib.catalogue.tables import errata
from handbook_lib.views.editions._copy import shipped
from handbook_lib.views.editions._course import read_chapter
from handbook_lib.views.site import _runtime
from handbook_lib.views.site._binder import binder_url
from handbook_lib.views.site._cells import dress
from handbook_lib.views.site._reference import PARTS

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def no_repository(monkeypatch):
    for name in ("HANDBOOK_REPOSITORY", "HANDBOOK_REF", "GITHUB_REPOSITORY", "GITHUB_SERVER_URL"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize(
    ("remote", "spec"),
    [
        ("git@github.com:shop/book.git", "gh/shop/book"),
        ("https://name:token@github.com/shop/my.book/", "gh/shop/my.book"),
        ("ssh://git@gitlab.com:22/shop/team/book.git", "gl/shop%2Fteam%2Fbook"),
        ("https://git.example.org/shop/book", "git/https%3A%2F%2Fgit.example.org%2Fshop%2Fbook"),
        ("../book.git", ""),
        ("file:///srv/shop/book", ""),
    ],
)
def test_binder_takes_the_git_remote(tmp_path, remote, spec):
    assert binder_url(tmp_path) == ""
    subprocess.run(["git", "init", "-q"], cwd=tmp_path, check=True)
    assert binder_url(tmp_path) == ""
    subprocess.run(["git", "remote", "add", "origin", remote], cwd=tmp_path, check=True)
    assert binder_url(tmp_path) == (spec and f"https://mybinder.org/v2/{spec}/HEAD")


@pytest.mark.parametrize("repository", ["shop/book", ""])
def test_a_page_has_a_binder_button_only_with_a_repository(tmp_path, repository):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("# Trial")])
    nbformat.write(notebook, tmp_path / "trial.ipynb")
    config = (ROOT / "_config.yml").read_text(encoding="utf-8")
    (tmp_path / "_config.yml").write_text(config.replace(": force", ': "off"'), encoding="utf-8")
    (tmp_path / "_toc.yml").write_text("format: jb-book\nroot: trial\n")
    settings = {"GITHUB_REPOSITORY": repository, "HANDBOOK_REF": "v1", _runtime.SKIP: "1"}
    build = [Path(sys.executable).with_name("jupyter-book"), "build", "-q", tmp_path]
    subprocess.run(build, env=os.environ | settings, check=True)
    page = BeautifulSoup((tmp_path / "_build/html/trial.html").read_bytes(), "html.parser")
    link = "https://mybinder.org/v2/gh/shop/book/v1?urlpath=lab/tree/trial.ipynb"
    assert [a["href"] for a in page.select("a.btn-binder")] == [link] * bool(repository)
    assert ("binder" in str(page).lower().replace(tmp_path.name, "")) == bool(repository)


def test_without_npm_the_site_is_built_with_no_runtime(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    _runtime.install(tmp_path / "npm", tmp_path / "python")
    assert (tmp_path / "python/runtime.json").read_text() == "null"


def test_a_package_with_another_checksum_stops_the_build(tmp_path):
    (tmp_path / f"pyodide-{_runtime.VERSION}.tgz").write_bytes(b"something else")
    with pytest.raises(ExtensionError, match="checksum"):
        _runtime.unpack(tmp_path, tmp_path / "python")


def test_the_product_table_has_every_bearing_in_newtons_with_errata_marked():
    page = BeautifulSoup(PARTS["products"](), "html.parser")
    rows = {row.td.text: [cell.text for cell in row("td")] for row in page.tbody("tr")}
    assert len(page.tbody("tr")) == len(handbook_lib.bearings())
    assert rows["SEA 10 7CE1"][1:7] == ["10", "19", "5", "15", "1 900", "1 250"]  # 190, 125 daN
    marks = {mark["title"] for mark in page.select("a.hb-mark")}
    corrected = [e for e in errata() if (e.file, e.status) == ("products", "corrected")]
    assert {e.note for e in corrected if "rating" in e.column} <= marks
    assert "7200 BEP not super-precision" in rows


@pytest.mark.parametrize(
    ("part", "printed"),
    [
        ("cartridges", ["FBSA 204/DB", "20", "47", "60", "90", "76", "6.6", "44.26"]),
        ("cartridges", ["BSDU 225 DD 270", "25", "52", "80", "120", "102", "9.2", "50.26"]),
        ("ring sizes", ["71800 CD/P4", "10", "19", "5", "15", "SKF", "13.1", "16.1", "12", "17"]),
        ("blocks", ["EK 4", "4", "34", "19", "10"]),
        ("flanged bearings", ["BEAM 012055-2RS", "12", "17", "42", "6.8", "6", "3", "120"]),
        ("lock nuts", ["B 50", "50", "1.5", "2", "85", "8", "10", "132", "351 000", "70"]),
    ],
)
def test_the_parts_page_has_the_printed_figures(part, printed):
    lines = PARTS[part]().replace("<tbody>", "\n").splitlines()
    row = BeautifulSoup(next(line for line in lines if f"<td>{printed[0]}<" in line), "html.parser")
    assert [cell.text for cell in row("td")][: len(printed)] == printed
    headings = "".join(lines).count("</th>")
    assert {line.count("<td>") for line in lines if line.startswith("<tr>")} == {headings}


def test_the_api_page_has_each_public_name_once():
    names = [dt["id"] for dt in BeautifulSoup(PARTS["api"](), "html.parser").select("dt[id]")]
    assert len(names) == len(set(names))
    assert {"handbook_lib.lookup", "handbook_lib.methods.preload.lift_off"} <= set(names)
    assert "handbook_lib.catalogue.bearing.Bearing" not in names


@pytest.mark.parametrize("edition", ["book", "trainer", "trainee"])
def test_solutions_are_folded_but_for_the_trainer_and_asides_for_all(edition):
    chapter = read_chapter(shipped() / "book/speed.ipynb")
    text = json.dumps(chapter.notebook) if edition == "book" else getattr(chapter, edition)()
    source, path = [text], shipped() / "book/speed.ipynb"
    dress(SimpleNamespace(env=SimpleNamespace(doc2path=lambda _: path)), "speed", source)
    page = "".join("".join(cell["source"]) for cell in json.loads(source[0])["cells"])
    count = len(chapter.exercises) * (edition != "trainee")
    assert page.count('<details class="hb-solution"') == page.count("<form") == count
    assert page.count('"hb-solution" open') == count * (edition == "trainer")
    assert page.count('<details class="hb-aside">') == page.count("</details>") - count > 0
