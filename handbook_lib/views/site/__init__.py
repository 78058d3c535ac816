"""The Sphinx extension that makes the book's site. ``_config.yml`` names it."""

import importlib.util
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from html import escape
from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.errors import ExtensionError

from handbook_lib._base.version import __version__
from handbook_lib.views._calculator import NO_WIDGETS
from handbook_lib.views._notebook import STATIC
from handbook_lib.views.site import (
    _binder,
    _cells,
    _glossary,
    _reference,
    _runtime,
    _search,
    _typography,
)

_MATHJAX = "tex-chtml.js"


def _configure(app: Sphinx, config: Any) -> None:
    os.environ[NO_WIDGETS] = "1"
    config.html_static_path.append(str(STATIC))
    config.templates_path.insert(0, str(Path(__file__).with_name("templates")))
    config.html_favicon = str(STATIC / "icon.svg")
    config.mathjax_path = f"mathjax/{_MATHJAX}"
    config.handbook_binder = _binder.binder_url(Path(app.srcdir))
    # Jupyter Book always loads Thebe, which names a CDN and logs an error on every page.
    for listener in [item for items in app.events.listeners.values() for item in items]:
        thebe = getattr(listener.handler, "__module__", "") == "sphinx_thebe"
        if thebe and listener.handler.__name__ != "st_static_path":
            app.disconnect(listener.id)


def _copy_mathjax(static: Path) -> None:
    spec = importlib.util.find_spec("sphinx-mathjax-offline")
    if spec is None or spec.origin is None:
        raise ExtensionError("The formulas need the package sphinx-mathjax-offline.")
    source = Path(spec.origin).parent / "static" / "mathjax"
    unused = {path.name for path in source.glob("*.js")} - {_MATHJAX}
    shutil.copytree(
        source,
        static / "mathjax",
        ignore=lambda folder, _: unused if Path(folder) == source else (),
        dirs_exist_ok=True,
    )


def _write_front_door(app: Sphinx) -> None:
    """The site's root leads to the first page. Jupyter Book's own has no title, icon or link."""
    first = f"{app.config.root_doc}.html"
    (Path(app.outdir) / "index.html").write_text(
        f'<!doctype html>\n<meta charset="utf-8"><title>{escape(app.config.html_title)}</title>\n'
        '<link rel="icon" href="_static/icon.svg">\n'
        f'<meta http-equiv="refresh" content="0; url={first}">\n'
        f'<a href="{first}">Open the book</a>\n',
        encoding="utf-8",
    )


def _start(app: Sphinx) -> None:
    """Prepare the browser's Python while the notebooks run."""
    if app.builder.format == "html":
        static = Path(app.outdir) / "_static"
        _copy_mathjax(static)
        if app.builder.name == "html":
            _write_front_door(app)
            _search.use_own_page(app)
            pool = ThreadPoolExecutor(1)
            job = pool.submit(_runtime.install, Path(app.outdir).parent / "npm", static / "python")
            app.connect("build-finished", lambda *_: job.result())
            pool.shutdown(wait=False)


def _add_scripts(app: Sphinx, _: str, __: str, context: dict[str, Any], ___: object) -> None:
    body = context.get("body", "")
    if "hb-designer" in body:
        app.add_css_file("designer.css", priority=710)
        app.add_js_file("designer.js", loading_method="defer")
    if "cell_input" in body:
        app.add_js_file("code.js")
    if "hb-exercise" in body:
        app.add_js_file("exercises.js", loading_method="defer")
    if "hb-calculator" in body or "hb-check" in body:
        for script in ("completion.js", "bearing.js", "printing.js", "calculators.js"):
            app.add_js_file(script, loading_method="defer")
    if (
        "hb-ask" in body
    ):  # Sphinx gives the root page MathJax for the formulas of the pages below it
        scripts = context["script_files"]
        scripts[:] = [item for item in scripts if _MATHJAX not in str(item.filename)]
    if "hb-listing" in body:
        app.add_js_file("listing.js", loading_method="defer")


def setup(app: Sphinx) -> dict[str, Any]:
    """Connect the extension to Sphinx."""
    app.add_config_value("handbook_binder", "", "html")
    app.connect("config-inited", _configure)
    app.connect("builder-inited", _start)
    app.connect("source-read", _cells.dress)
    app.connect("source-read", _reference.fill)
    app.connect("doctree-read", _typography.bind_numbers)
    app.connect("doctree-resolved", _glossary.link_terms)
    app.connect("build-finished", _search.index)
    app.connect("html-page-context", _add_scripts, priority=600)
    app.connect("html-page-context", _binder.add_button, priority=600)
    app.add_css_file("handbook.css", priority=700)
    app.add_css_file("site.css", priority=700)
    return {"version": __version__, "parallel_read_safe": True, "parallel_write_safe": True}
