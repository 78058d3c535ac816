"""Keeps a number in prose on one line with its thousands and its unit."""

import re

from docutils import nodes
from sphinx.application import Sphinx

from handbook_lib._base.quantities import _SIZES

_UNITS = {spellings.split()[0] for sizes in _SIZES.values() for spellings in sizes} - {"in"}
_UNIT = "|".join(map(re.escape, sorted(_UNITS)))
_BREAK = re.compile(rf"(?<=\d)[ \n](?=\d{{3}}(?!\d)|(?:{_UNIT})(?!\w))")
_VERBATIM = (nodes.FixedTextElement, nodes.literal, nodes.math, nodes.raw)


def unbroken(text: str) -> str:
    """The text with no-break spaces inside its quantities.

    >>> unbroken("4 200 MPa in 2 hours").replace("\\xa0", "~")
    '4~200~MPa in 2 hours'
    """
    return _BREAK.sub("\xa0", text)


def replace_text(text: nodes.Text, parts: list[nodes.Node]) -> None:
    """Put ``parts`` in its place. It is found by identity: Text nodes that read alike are equal."""
    place = next(i for i, child in enumerate(text.parent.children) if child is text)
    text.parent[place : place + 1] = parts


def bind_numbers(app: Sphinx, doctree: nodes.document) -> None:
    """Apply ``unbroken`` to a page's prose, but not to its code or formulas."""
    for text in list(doctree.findall(nodes.Text)):
        parent = text.parent
        if isinstance(parent.parent, _VERBATIM) or isinstance(parent, _VERBATIM):
            continue
        if (bound := unbroken(text)) != text:
            replace_text(text, [nodes.Text(bound)])
