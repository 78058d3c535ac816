"""The site's search: a Pagefind index with one record for each section, and the bearings' codes."""

import asyncio
import json
import shutil
from collections.abc import Iterable, Iterator
from html import escape
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

from bs4 import BeautifulSoup, Tag
from pagefind.index import IndexConfig, PagefindIndex
from sphinx.application import Sphinx

from handbook_lib.calculators._completion import printed_codes

# Code, working, long tables and a form's answer repeat a few words so often that they would win.
_UNREAD = (
    "script, style, svg, select, textarea, .headerlink, .cell_input, .math, .hb-working, "
    ".hb-listing, .hb-answer, .hb-status, .hb-check, .hb-fold, .hb-offers, .hb-solution, "
    ".hb-api dd, .hb-api pre, .hb-slides > label, .hb-number, .hb-mark, .toctree-wrapper"
)


class Record(NamedTuple):
    """What one result leads to. ``names`` are its heading and other spellings of it."""

    address: str
    page: str
    names: list[str]
    text: str


def _words(part: Tag) -> str:
    for block in part.select("p, li, td, th, dt, summary, label, figcaption, caption, small"):
        block.append(" ")
    return " ".join(part.get_text().split())


def records(address: str, html: str) -> Iterator[Record]:
    """A page's glossary terms and its sections, each without the sections inside it."""
    article = BeautifulSoup(html, "html.parser").select_one("article.bd-article")
    if article is None or article.h1 is None:
        return
    for part in article.select(_UNREAD):
        part.extract()
    page = _words(article.h1)
    for meaning in article.select("dl.glossary > dd"):
        terms = [term.extract() for term in reversed(meaning.find_previous_siblings("dt"))]
        names = [_words(term) for term in terms]
        yield Record(f"{address}#{terms[0]['id']}", page, names, _words(meaning.extract()))
    for section in reversed(article.select("section[id]")):
        if heading := section.extract().select_one("h1, h2, h3, h4"):
            anchor = "" if heading.name == "h1" else f"#{section['id']}"
            name = _words(heading.extract())
            if text := _words(section):
                yield Record(address + anchor, page, [name], text)


def _as_page(record: Record) -> str:
    about = {"title": ", ".join(record.names), "page": record.page, "address": record.address}
    head = "".join(
        f'<meta data-pagefind-meta="{name}[content]" content="{escape(value)}">'
        for name, value in about.items()
    )
    return f'<html lang="en"><head>{head}</head><body>{escape(record.text)}</body></html>'


async def _write(found: Iterable[Record], folder: Path) -> None:
    """The records go in as one folder, since each call to Pagefind takes a tenth of a second."""
    with TemporaryDirectory() as scratch:
        for number, record in enumerate(found):
            Path(scratch, f"{number}.html").write_text(_as_page(record), encoding="utf-8")
        async with PagefindIndex(config=IndexConfig(output_path=str(folder))) as index:
            await index.add_directory(scratch)


def use_own_page(app: Sphinx) -> None:
    """Sphinx's search page, without Sphinx's index."""
    builder: Any = app.builder
    builder.search = False
    app.config.html_additional_pages["search"] = "search.html"


def index(app: Sphinx, error: Exception | None) -> None:
    """Index the pages as they have been written."""
    if error or app.builder.name != "html":
        return
    site = Path(app.outdir)
    folder = site / "_static" / "search"
    shutil.rmtree(folder, ignore_errors=True)
    pages = (f"{name}.html" for name in sorted(app.env.found_docs))
    found = [r for page in pages for r in records(page, (site / page).read_text(encoding="utf-8"))]
    asyncio.run(_write(found, folder))
    for unused in (*folder.glob("pagefind-*ui.*"), *folder.glob("pagefind-highlight.js")):
        unused.unlink()
    (folder / "codes.json").write_text(json.dumps(printed_codes()), encoding="utf-8")
    spellings = [record.names for record in found if "#term-" in record.address]
    (folder / "spellings.json").write_text(json.dumps(spellings), encoding="utf-8")
