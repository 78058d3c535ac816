"""Picks a code out of a line with other words in it, or of a code with an unknown element."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from handbook_lib.catalogue.designations import prose, suggestions
from handbook_lib.catalogue.designations.by_size import size_in, which_of_size
from handbook_lib.catalogue.designations.listing import described
from handbook_lib.catalogue.designations.outside import other_type
from handbook_lib.catalogue.designations.rivals import ask, readings, settled, without_brands
from handbook_lib.catalogue.grammar.code import Code, titled
from handbook_lib.catalogue.grammar.common import refuse
from handbook_lib.catalogue.grammar.maker import GENERIC, Maker, all_makers
from handbook_lib.catalogue.grammar.scanner import Grammar, Scan, State
from handbook_lib.errors import Choice, InputError, Question, shown

_PUNCTUATION = re.compile(r"""[()\[\]{}:;"'«»“”#=|*+!?®™]""")
_SHORTEST, _LONGEST_UNKNOWN = 4, 12
# Short words of parts lists, which are no part of a code.
_PLAIN = re.compile(
    r"[0-9.,]+|[^\W\d_]{4,}|[^\x00-\x7f]+|[0-9.,]+(?:[X×][0-9.,]+)*(?:MM)?"
    r"|A|AND|ART|BRG|BY|DE|FOR|FÜR|IN|MIT|MM|NEU|NEW|NO|NR|OEM|OF|OR|PER|POS|REF|SET|THE|TO|TOP|UND",
    re.IGNORECASE,
)
# Chinese and Japanese put no space between a word and a code.
_IDEOGRAPHS = re.compile("[\u3040-\u30ff\u4e00-\u9fff]+")
_BOTH_BLOCKS = re.compile(r"\b([BEF])K ?[/+&-]? ?\1F(?= ?[0-9])", re.IGNORECASE)
_SEALED_OR_OPEN = re.compile(r"\(S\)(?= ?7)", re.IGNORECASE)  # as the heading of a table has it
_READ_AS_OPEN = "(S) stands for both the open and the sealed bearing. This is the open one."

Span = tuple[int, int]


class Found(NamedTuple):
    """A code in a line: the stretches of the line's letters that it was read from."""

    spans: tuple[Span, ...]

    @property
    def length(self) -> int:
        return sum(end - start for start, end in self.spans)

    def text(self, scan: Scan) -> str:
        return " ".join(scan.stretch(*span) for span in self.spans)

    def rest(self, scan: Scan) -> list[str]:
        """What stands before, within and after it."""
        edges = [0, *(edge for span in self.spans for edge in span), len(scan.letters)]
        return [
            scan.stretch(start, end) for start, end in zip(edges[::2], edges[1::2], strict=True)
        ]


def picked_out(line: str) -> Code:
    """The code in a text that no grammar reads whole, with a note on what was left over."""
    text = _IDEOGRAPHS.sub(r" \g<0> ", _BOTH_BLOCKS.sub(r"\1K", line))
    text, either = _SEALED_OR_OPEN.subn(" ", text)
    text, named = without_brands(_PUNCTUATION.sub(" ", text), all_makers())
    scan = prose.scanned(" ".join(text.split()))
    if not scan.letters:
        raise refuse(f"There is no code in {shown(line)}. Type one such as 7014 HV DB J84.")
    makers = named or all_makers()
    everyones = _best(scan, all_makers())
    found = _best(scan, makers) if named else everyones
    _refuse_other_types(scan, everyones)
    if named and everyones and everyones.length > (found.length if found else 0):
        raise _not_of_that_make(Scan(everyones.text(scan)), named)
    if question := suggestions.retyped(scan, makers):
        raise question
    if (size := size_in(line)) and (found is None or found.length < 5):
        raise which_of_size(size)
    if found is None:
        raise suggestions.not_understood(scan, makers)
    part = Scan(found.text(scan))
    d = settled(part, readings(part, makers), named)
    _refuse_a_second_code(scan, found, d)
    _refuse_a_slip(scan, found, d, makers)
    return replace(d, notes=(*d.notes, *[_READ_AS_OPEN] * either, *_left_over(found.rest(scan), d)))


def _not_of_that_make(scan: Scan, named: Sequence[Maker]) -> Question:
    """A code in the form that many makers share may be the named maker's, written loosely."""
    found = readings(scan, all_makers())
    codes = [d for d in found if d.maker == GENERIC]
    if codes and (question := suggestions.mended(scan, named)):
        codes[:0] = [
            readings(Scan(without_brands(text, named)[0]), named)[0] for text, _ in question.choices
        ]
    opening = f"{shown(scan.text)} is not a code of {named[0].name}'s that the book knows."
    return ask(opening, codes or [settled(scan, found, ())], named=True)


def _refuse_other_types(scan: Scan, found: Found | None) -> None:
    words = scan.text.split()
    # Later in a line, a number such as 6205 may be an item's or a speed.
    starts = (
        range(len(words))
        if found is None
        else []
        if found.spans[0][0] == 0 < found.length - 4
        else [0]
    )
    for start in starts:
        rest = " ".join(words[start:])
        if start and words[start - 1].upper() in ("S", "SM", "KH"):  # GMN's spindle bearings
            continue
        if (kind := other_type(rest)) and (found is None or found.length < 6):
            raise refuse(
                f"{shown(rest)} is {kind}, which is outside this book. It covers angular contact "
                "ball bearings for spindles and screw drives, and the cylindrical roller bearings "
                "N10, NN30, NN39, NN49 and NNU49."
            )


def _best(scan: Scan, makers: Sequence[Maker]) -> Found | None:
    """The reading that accounts for most letters, in the fewest pieces."""
    found = {
        item
        for start in _word_starts(scan)
        for one in makers
        for grammar in one.grammars
        for item in _from(scan, grammar, start)
        if item.length >= _SHORTEST
    }
    for item in sorted(found, key=lambda item: (-item.length, len(item.spans), item.spans)):
        with suppress(InputError):
            if readings(Scan(item.text(scan)), makers):
                return item
    return None


def _word_starts(scan: Scan) -> Iterator[int]:
    """Where a code may begin. A short prefix joined on by a dash may change the bearing."""
    yield 0
    last = 0
    for place, gap in scan.gaps.items():
        word = scan.letters[last:place]
        if " " in gap or word == "BRG" or (len(word) >= _SHORTEST and word.isalpha()):
            yield place
        last = place


def _from(scan: Scan, grammar: Grammar, start: int) -> Iterator[Found]:
    for state, _ in grammar.walk(scan, State(position=start)):
        if not (state.tokens and _may_stop(scan, grammar, state)):
            continue
        yield Found(((start, state.position),))
        for resumed in range(state.position + 1, state.position + _LONGEST_UNKNOWN + 1):
            for end, _ in grammar.walk(scan, state._replace(position=resumed)):
                tail = end.tokens[len(state.tokens) :]
                if not (tail and _may_stop(scan, grammar, end)):
                    continue
                # One letter of an unknown suffix may be an element by chance; these are not.
                apart = scan.breaks_at(resumed) and scan.breaks_at(end.position)
                precise = any(token.slot.name == "precision" for token in tail)
                if (apart and end.position - resumed > 1) or (precise and len(tail[0].code) > 1):
                    yield Found(((start, state.position), (resumed, end.position)))


def _may_stop(scan: Scan, grammar: Grammar, state: State) -> bool:
    """Whether the code is whole here, and what follows cannot be the rest of its last element."""
    if not grammar.ahead(state)[1]:
        return False
    if scan.breaks_at(state.position):
        return True
    start = max((gap for gap in scan.gaps if gap < state.position), default=0)
    end = min((gap for gap in scan.gaps if gap > state.position), default=len(scan.letters))
    if scan.letters[start:end].isalpha():  # the H of "hybrid" is no oil hole
        return False
    last, following = state.tokens[-1], scan.letters[state.position]
    # A is 30°, but AC, AD and A5 are 25°.
    open_angle = last.slot.name == "contact angle" and last.code.endswith("A")
    return not (open_angle or (last.code[-1].isdigit() and following.isdigit()))


def _refuse_a_second_code(scan: Scan, found: Found, d: Code) -> None:
    for words in found.rest(scan):
        rest = prose.scanned(words)
        if (second := _best(rest, all_makers())) and second.length >= 5:
            part = Scan(second.text(rest))
            other = readings(part, all_makers())[0]
            if other != d and other.contact_angle is not None:
                raise ask("The line has two codes.", [d, other], named=True)


def _refuse_a_slip(scan: Scan, found: Found, d: Code, makers: Sequence[Maker]) -> None:
    """Ask, if the code and the odd words that touch it are one slip away from a whole code."""
    before, *_, after = (words.split() for words in found.rest(scan))
    start, end = found.spans[0][0], found.spans[-1][1]
    while before and not (_PLAIN.fullmatch(before[-1]) or scan.letters[start - 1] == prose.BLANK):
        start -= len(Scan(before.pop()).letters)
    while after and scan.letters[end] != prose.BLANK:
        if scan.breaks_at(end) and _PLAIN.fullmatch(after[0]):
            break
        end += len(Scan(after.pop(0)).letters)
    if end - start == found.length:
        return
    if question := suggestions.mended(Scan(scan.stretch(start, end)), makers, unless=d):
        if d.contact_angle is None:
            raise question
        certain = f"What is certain is {titled(d)}: {described(d)}."
        rest = Choice(d.text, f"only what is certain: {described(d)}")
        raise Question(f"{question} {certain}", [*question.choices, rest])


def _left_over(rest: list[str], d: Code) -> Iterator[str]:
    pieces = [words for words in rest if words]
    if not pieces:
        return
    note = f"Left over, and not read: {', '.join(map(shown, pieces))}."
    if not all(_PLAIN.fullmatch(word) for words in pieces for word in re.split("[ -]+", words)):
        note += " If that belongs to the code, ask the maker what it changes."
    yield note
    yield from prose.against(" ".join(pieces), d)
