"""Fills the pages: a line ``% generated: products`` becomes that table."""

import re
from pathlib import Path

from sphinx.application import Sphinx

from handbook_lib.errors import choice
from handbook_lib.views.site import (
    _bench_pages,
    _data_pages,
    _designer_page,
    _library_pages,
    _part_pages,
)
from handbook_lib.views.site._calculator_index import calculator_index

PARTS = {
    "code box": _bench_pages.code_box,
    "picture": _bench_pages.picture,
    "bench": _bench_pages.bench,
    "designer": _designer_page.designer,
    "products": _data_pages.products,
    "ring sizes": _data_pages.ring_sizes,
    "blocks": _part_pages.blocks,
    "cartridges": _part_pages.cartridges,
    "flanged bearings": _part_pages.flanged_bearings,
    "lock nuts": _part_pages.lock_nuts,
    "rollers": _part_pages.rollers,
    "thrust pairs": _part_pages.thrust_pairs,
    "errata": _data_pages.errata_page,
    "catalogues": _data_pages.catalogues,
    "other sources": _data_pages.other_sources,
    "symbols": _library_pages.symbols,
    "units": _library_pages.units,
    "api": _library_pages.api,
}
_MARKER = re.compile(r"(?m)^% generated: (.+?)\s*?$")


def fill(app: Sphinx, _: str, source: list[str]) -> None:
    """Expand the markers of a page as Sphinx reads it, and have it read again at every build."""
    parts = PARTS | {"calculators": lambda: calculator_index(Path(app.srcdir))}
    source[0], count = _MARKER.subn(lambda m: parts[choice("generated", m[1], parts)](), source[0])
    if count:
        app.env.note_reread()
