"""Everyday words reduced to keys, so that "run out", "TIR" and "runnout" all meet "run-out"."""

import re
from collections.abc import Collection
from difflib import get_close_matches
from functools import cache

from handbook_lib.catalogue.tables import table

# One word or set phrase: its own key, and those of the words that it can stand for.
Term = frozenset[str]

_FILLERS = frozenset(
    re.findall(
        r"\w+",
        "a about after all an and any are as at bad be bearing bearings been being but by can "
        "cant come comes do does ever for from get gets getting goes going got has have i if in "
        "is it its just like look looks lot machine make makes making me much my no not of off on "
        "one or our out really run running runs seems since so some spindle than that the them "
        "then there they this to too up very was way we what when which while why will with",
    )
)
_LONGEST_PHRASE, _MOST_WORDS = 3, 40


def _stem(word: str) -> str:
    short = re.sub(r"(?<=\w{3})(er)?(ing|ed|es|ly|y|(?<!s)s)?$", "", word)
    return re.sub(r"(?<=\w{3})e$|(?<=\w\w(\w))\1$", "", short)


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", re.sub("['’.]", "", text.casefold()))


def _key(words: list[str]) -> str:
    """Spaces and hyphens do not count: "back lash" is "backlash"."""
    return _stem("".join(words))


@cache
def _meanings() -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for row in table("diagnosis", "words"):
        for phrase in [row.text("word"), *row.text("also").split(";")]:
            found.setdefault(_key(_words(phrase)), set()).add(_stem(row.text("word")))
    return found


def _mended(word: str, known: Collection[str], last: bool) -> str:
    """The known key that a misspelt word is nearest to. The ``last`` word may be unfinished."""
    key = _stem(word)
    if key in known or len(word) < 4:
        return key
    swaps = (word[:at] + word[at + 1] + word[at] + word[at + 2 :] for at in range(len(word) - 1))
    near = [swap for swap in map(_stem, swaps) if swap in known]
    alike = sorted(other for other in known if other[0] == key[0])
    near = near or [other for other in alike if last and other.startswith(word)]
    # Any looser, and sound words are mended too: "white" into "whine", "side" into "slide".
    near = near or get_close_matches(key, alike if len(word) > 4 else [], 1, 0.85)
    return near[0] if near else key


def terms(text: str, known: Collection[str] = ()) -> list[Term]:
    """The terms of a text. With the ``known`` keys of what is searched, typing slips are mended.

    >>> [sorted(term) for term in terms("The TIR is too high")]
    [['runout', 'tir'], ['high', 'top']]
    """
    words, meanings, found = _words(text)[:_MOST_WORDS], _meanings(), []
    vocabulary = {*known, *meanings}
    while words:
        counts = range(min(_LONGEST_PHRASE, len(words)), 1, -1)
        count = next((n for n in counts if _key(words[:n]) in meanings), 1)
        phrase, words = words[:count], words[count:]
        if count > 1 or phrase[0] not in _FILLERS:
            single = known and count == 1
            key = _mended(phrase[0], vocabulary, not words) if single else _key(phrase)
            found.append(frozenset({key, *meanings.get(key, ())}))
    return list(dict.fromkeys(found))
