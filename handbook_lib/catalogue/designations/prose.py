"""The words of a line around a code: which are no part of it, and which speak against it."""

import re
from collections.abc import Iterator

from handbook_lib.catalogue.designations.by_size import in_words, size_in
from handbook_lib.catalogue.designations.listing import envelope
from handbook_lib.catalogue.grammar.code import Code, titled
from handbook_lib.catalogue.grammar.maker import GENERIC
from handbook_lib.catalogue.grammar.scanner import Scan

BLANK = "#"  # stands for a letter that no code may take
# Small words that look like elements of a code. They count in lower case before another word,
# unless that is an English noun that may as well follow a whole code. German cuts mit and
# ohne to m and o before a noun.
_SMALL = "a|al|an|at|au|da|de|del|di|do|du|e|el|en|et|i|im|is|it|la|le|su|um|w|y|z|za|zu"
_NOUNS = "bearings?|ball|spindle|angular|super|precision|hybrid|ceramic|sealed|open|matched"
_WORDS = re.compile(
    rf"(?<!\S)(?:{_SMALL})(?= (?!(?i:{_NOUNS})\b)(?:[^\W\d_][^\W\dA-Z_]{{2}}[^\W\d_]|nez|\d+°))"
    r"|(?<!\S)(?:DU(?= (?:MANDRIN|MOTEUR|PALIER|NEZ|C[OÔ]T[EÉ]|TOUR)\b)|D[AI](?= [A-Z]{5})"
    r"|A(?= (?:BILLES|CONTACT OBL|CONTATTO|SFERE)))"
    rf"|(?<!\S)(?:[mo]\.?(?= (?!(?i:{_NOUNS}))[A-Z][a-zäöü]{{2}})|[MO]\.?(?= FETT))"
    r"|(?<!\S)up(?= to )|(?<!\S)[0-9]{4,5} ?(?i:rpm|r/min|1/min|u/min|tr/min)"
)
# What other words of the line may claim, by the attribute of the code that should agree.
_CLAIMS = {
    "hybrid": ("ceramic balls", r"hybrid|[ck][eé]rami|si3n4|керам|гибрид|陶瓷|\b(?:SN24|HQ1)\b"),
    "sealed": ("seals", r"\bsealed|gedichtet|2RS|2RZ|\b(?:V1V|LL[BU]|2Z|ZZ|DDG)\b"),
}
_ANGLE = re.compile(r"\b([1-6][0-9]) ?(?:°(?! ?[CF]\b)|deg|grad\b)", re.IGNORECASE)
_OTHER_TYPE = re.compile(r"taper(?:ed)? roller|kegelrollen|deep groove|rillenkugel", re.IGNORECASE)
_OTHER_MAKERS = re.compile(
    r"\b(?:SLF|UKF|GRW|NKE|ZKL|KINEX|ZVL|MRC|TPI|KBC|URB|FLT|ZEN|STEYR|HIWIN|MISUMI|SYK)\b",
    re.IGNORECASE,
)


def scanned(text: str) -> Scan:
    """The line, with the letters of its small words and speeds blanked."""
    scan = Scan(text)
    blank = {place for word in _WORDS.finditer(text) for place in range(*word.span())}
    letters = zip(scan.places, scan.letters, strict=True)
    scan.letters = "".join(BLANK if place in blank else letter for place, letter in letters)
    return scan


def against(words: str, d: Code) -> Iterator[str]:
    """Notes on what the left-over words say that the code does not."""
    check = "Check the code on the ring."
    for name, (what, pattern) in _CLAIMS.items():
        if not getattr(d, name) and re.search(pattern, words, re.IGNORECASE):
            yield f"The line speaks of {what}, but {d.text} has none. {check}"
    angle = _ANGLE.search(words)
    if angle and d.contact_angle and float(angle[1]) != d.contact_angle:
        yield f"The line speaks of {angle[1]}°, but {d.text} has {d.contact_angle:g}°. {check}"
    size, own = size_in(words), d.kind == "spindle" and envelope(d)
    if (
        size
        and own
        and (size[:2] != (d.bore, own[0]) or size[2] not in (own[1], own[1] * (d.count or 1)))
    ):
        real = in_words((d.bore, *own))
        yield f"The line speaks of {in_words(size)}, but one {d.text} is {real}. {check}"
    if kind := _OTHER_TYPE.search(words):
        yield f"The line says {kind[0]!r}, but {d.text} is an angular contact ball bearing. {check}"
    if (brand := _OTHER_MAKERS.search(words)) and d.maker != GENERIC:
        yield (
            f"The line names {brand[0]}, but the code is read as {titled(d)}. Ratings and "
            "preloads differ between makers: ask yours for a data sheet."
        )
