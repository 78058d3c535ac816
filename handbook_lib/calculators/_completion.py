"""Designations that continue what has been typed."""

import re
from collections import Counter
from collections.abc import Collection
from contextlib import suppress
from functools import cache, lru_cache
from itertools import product
from typing import NamedTuple

from handbook_lib.calculators._bearing_field import bare, estimated, spelt_out
from handbook_lib.catalogue.bearing_set import as_set
from handbook_lib.catalogue.grammar.maker import all_makers
from handbook_lib.catalogue.lookup import lookup
from handbook_lib.catalogue.rollers.listing import LISTED, rows_of
from handbook_lib.catalogue.tables import publications, table
from handbook_lib.errors import InputError, NoDataError

_MOST = 12


class _Printed(NamedTuple):
    bare: str
    text: str
    kind: str
    maker: str


@cache
def _printed() -> list[_Printed]:
    found = [
        _Printed(bare(row.text(column)), row.text(column), row.text("kind"), about.text("maker"))
        for column in ("designation", "alias")
        for source, about in publications().items()
        for listing in ("products", "thrust_pairs")
        for row in table(source, listing)
        if row.text(column)
    ]
    for maker in LISTED:
        codes = (row.text("designation") for row in rows_of(maker))
        found += [_Printed(bare(code), code, "roller", maker) for code in codes]
    return sorted(found)


def printed_codes() -> list[str]:
    """Every designation that a table prints."""
    return list(dict.fromkeys(row.text for row in _printed()))


@lru_cache(maxsize=256)
def _sets(designation: str) -> list[str]:
    """The usual sets of a bearing, as its maker writes them."""
    found = []
    with suppress(InputError, NoDataError):
        if as_set(lookup(designation, estimate=True)).count > 1:
            return []
        for symbols, level in product(("<>", "<<>", "<<>>", "><"), ("light", "medium", "heavy")):
            with suppress(InputError, NoDataError):
                s = lookup(designation, arrangement=symbols, preload=level, estimate=True)
                found += [spelt_out(s)] * bool(s.bearing.precision or not estimated(s))
    return [code for code in found if " as " not in code]


def _without_brand(text: str) -> tuple[str, Collection[str]]:
    """The text after a maker's name, and that maker with its sister brand."""
    for maker in all_makers():
        if maker.brands and (name := re.match(rf"\s*(?:{maker.brands})\s", text.upper())):
            return text[name.end() :], (maker.name, maker.sister)
    return text, ()


def _in_turn(rows: list[_Printed]) -> list[str]:
    """The makers take turns, so that one with many variants does not fill the list."""
    seen: Counter[str] = Counter()
    turns = []
    for row in rows:
        seen[row.maker] += 1
        turns.append((seen[row.maker], row))
    return [row.text for _, row in sorted(turns)]


def completions(text: str, kinds: Collection[str] = ()) -> list[str]:
    """Printed designations that begin with ``text``, then those that hold it, however spaced.

    Once a whole bearing has been typed, its sets follow. A maker's name keeps the list to its own.

    >>> completions("snr 7014h")
    ['7014 HV', 'ML 7014 HV']
    >>> completions("7014 hv db")
    ['7014 HV DB J74', '7014 HV DB J84', '7014 HV DB J94']
    """
    code, makers = _without_brand(text[:200])
    typed = bare(code)
    rows = [
        row
        for row in _printed()
        if (not kinds or row.kind in kinds) and (not makers or row.maker in makers)
    ]
    starting = _in_turn([row for row in rows if row.bare.startswith(typed)])
    holding = _in_turn([row for row in rows if typed in row.bare[1:]])
    whole = max((row for row in rows if typed.startswith(row.bare)), default=None)
    sets = []
    if len(starting) < _MOST:
        known = _sets(whole.text) if whole else []
        sets = [code for code in known if bare(code).startswith(typed)]
        if not (sets or starting or holding):  # perhaps a bearing that is only estimated
            sets = _sets(text[:200])
    return list(dict.fromkeys([*starting, *sets[: _MOST // 2], *holding, *sets]))[:_MOST]
