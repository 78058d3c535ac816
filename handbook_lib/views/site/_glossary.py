"""Links the first use of each of the glossary's terms on a page to its meaning."""

import re
from typing import NamedTuple

from docutils import nodes
from sphinx.application import Sphinx

from handbook_lib.views.site._typography import replace_text

_GLOSSARY = "book/reference/glossary"
_UNLINKED = (
    nodes.Titular, nodes.reference, nodes.FixedTextElement, nodes.literal, nodes.math, nodes.raw,
    nodes.thead, nodes.strong,
)  # fmt: skip


class _Term(NamedTuple):
    anchor: str
    meaning: str


def _key(text: str) -> str:
    return " ".join(text.lower().split())


def _terms(glossary: nodes.document) -> dict[str, _Term]:
    """By spelling: where the term stands, and the first sentence of its meaning."""
    found: dict[str, _Term] = {}
    for item in glossary.findall(nodes.definition_list_item):
        spellings = list(item.findall(nodes.term))
        meaning = re.split(r"(?<=\.)\s+(?=[A-Z])", item[-1].astext())[0]
        term = _Term(spellings[0]["ids"][0], " ".join(meaning.split()))
        found |= {_key(spelling.astext()): term for spelling in spellings}
    return found


def _is_prose(text: nodes.Text) -> bool:
    """Not a heading, a link or code, nor an option that a tap should choose."""
    parent: nodes.Element | None = text.parent
    while parent is not None:
        if isinstance(parent, _UNLINKED) or "hb-exercise" in parent.get("classes", []):
            return False
        parent = parent.parent
    return True


def link_terms(app: Sphinx, doctree: nodes.document, name: str) -> None:
    """A page does not link the terms of its own title."""
    if name == _GLOSSARY or _GLOSSARY not in app.env.found_docs:
        return
    terms = _terms(app.env.get_doctree(_GLOSSARY))
    longest_first = (re.escape(s).replace(r"\ ", r"\s+") for s in sorted(terms, key=len)[::-1])
    pattern = re.compile(rf"(?i)(?<![\w-])({'|'.join(longest_first)})s?(?![\w-])")
    linked = {terms[_key(found)] for found in pattern.findall(app.env.titles[name].astext())}
    page = app.builder.get_relative_uri(name, _GLOSSARY)
    for text in list(filter(_is_prose, doctree.findall(nodes.Text))):
        parts: list[nodes.Node] = []
        done = 0
        for match in pattern.finditer(text):
            if (term := terms[_key(match[1])]) not in linked:
                linked.add(term)
                link = nodes.reference(
                    "", match[0], internal=True, classes=["hb-term"],
                    refuri=f"{page}#{term.anchor}", reftitle=term.meaning,
                )  # fmt: skip
                parts += nodes.Text(text[done : match.start()]), link
                done = match.end()
        if parts:
            replace_text(text, [*parts, nodes.Text(text[done:])])
