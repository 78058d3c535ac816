"""From what a machine does to what may be wrong with it."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from handbook_lib._base.frames import Rows
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import instance
from handbook_lib.methods.vibration._wording import terms

# What a word counts for, by the column that has it. The weightiest comes last.
_WEIGHTS = {"cause": 0.4, "words": 0.95, "symptom": 1.0}
# A description opens with its subject, so its first word counts for this much more.
_LEADING = 0.1


@dataclass(frozen=True)
class Symptom:
    """One possible ``cause`` of a ``symptom``, a ``test`` for it, and the ``chapter`` that helps.

    ``source`` is the publication that names the symptom or its cause, or "general practice".
    Every test is general practice.
    """

    symptom: str
    cause: str
    test: str
    chapter: str
    source: str


class Hit(NamedTuple):
    """A row of the table, how many of the reader's terms it has, and how well it fits."""

    row: Row
    matched: int
    score: float


@cache
def _index() -> tuple[list[tuple[Row, dict[str, float]]], dict[str, float]]:
    """Each row's keys with their weights, and how much each key tells: a rare one tells more."""
    rows = []
    for row in table("diagnosis", "symptoms"):
        keys: dict[str, float] = {}
        for column, weight in _WEIGHTS.items():
            for place, term in reversed(list(enumerate(terms(row.text(column))))):
                keys |= dict.fromkeys(term, weight * (1 + _LEADING * (place == 0)))
        rows.append((row, keys))
    counts = Counter(key for _, keys in rows for key in keys)
    return rows, {key: math.log(1 + len(rows) / count) for key, count in counts.items()}


def ranked(words: str) -> list[Hit]:
    """The rows that have any of the words or their like, best first. Ties keep their order."""
    rows, telling = _index()
    wanted, hits = terms(words, telling), []
    for row, keys in rows:
        fits = [[keys[key] * telling[key] for key in term if key in keys] for term in wanted]
        if scores := [max(fit) + 0.2 * (math.fsum(fit) - max(fit)) for fit in fits if fit]:
            hits.append(Hit(row, len(scores), round(sum(scores), 6)))
    return sorted(hits, key=lambda hit: -hit.score)


def symptoms(words: str = "") -> Rows[Symptom]:
    """The table of symptoms, or the rows that fit most of ``words``, the best first.

    Everyday words, either spelling and small slips are understood. A row whose symptom or cause
    has all of the words, letter for letter, is always among them.

    >>> [row.chapter for row in symptoms("chatter")]
    ['stiffness', 'spindle-design']
    >>> symptoms("backlash in the ballscrew")[0].symptom
    'A feed axis loses motion on reversal'
    """
    hits = ranked(instance("words", words, str))
    most = max((hit.matched for hit in hits), default=0)
    rows = [hit.row for hit in hits if hit.matched == most]
    for row in table("diagnosis", "symptoms"):
        text = f"{row.text('symptom')} {row.text('cause')}".casefold()
        if row not in rows and all(word in text for word in words.casefold().split()):
            rows.append(row)
    columns = "symptom", "cause", "test", "chapter", "table"
    return Rows(Symptom(*map(row.text, columns)) for row in rows)
