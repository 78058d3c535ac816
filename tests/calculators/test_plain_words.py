"""Whatever is typed, no form speaks of a function, an argument or an exception."""

import re
from html import unescape

import pytest

from handbook_lib.calculators import find, names
from handbook_lib.calculators.declare import Choice, Designation, Number, Text

PYTHON = re.compile(
    r"\w=(?![\d=])|\b[a-z]{3,}_[a-z]{3,}|\b(?!asin|acos|atan)[a-z_]{4,}\((?!s\))|\b[A-Z][a-z]+(?:[A-Z][a-z]+)+\("
    r"|\b(?:None|True|False|nan|NaN|inf|argument|finite|lookup|pandas|numpy|Traceback)\b(?! of)"
    r"|\w+Error\b|\ba Bearing\b|BearingSet|PreloadedSet|\b(?:mechanics|methods|design)\.[a-z]"
    r"|^(?:s|text) is\b"
)
NUMBERS = ["", "abc", "nan", "-1", "0", "0.001", "2.5", "1e6", "1e400", "5 parsec"]
WORDS = ["", "abc", "0", "-5", "X", "heavy", "300", "<><>", "TFT"]
CODES = [
    *("", "abc", "7014", "6205-2RS", "35x62x14", "7014 HV", "7014 HV Q30 J84", "7014 HV DB JX4"),
    *("7014 CV DT at 300 N", "EX 70 7CE1 FFL", "VEX 45 7CE1 4UL", "BS 235 7P62 DDL", "7305 BEP"),
    *("7014 CD/P4ADBA", "S7014 ACB/HCP4ADBB", "HCB7014-C-T-P4S-DUL", "7014CTYNDFLP4", "BK12"),
    *("GMN S 6014 C TA P4 DUV", "2MM9114WI DUL", "NTN 7010DB", "H7005C-2RZ/P4", "BSA 207 CGA"),
    *("BEAM 020068-2RS", "FBSA 207/DB", "ZKLF2068-2RS", "25TAC62B", "100BAR10STYNDBLP4A"),
    *("BTM 70 ATN9/P4CDBA", "NN3020MBKR", "NN 3020 KTN9/SP", "7072 CD/P4A", "7014 HV DB J84 (gmn)"),
]
SHEET = {"bore": "35", "outside_diameter": "62", "width": "14", "contact_angle": "15"}
SHEET |= {"dynamic_rating": "15 kN", "static_rating": "10 kN"}


def python_in(calculator, entries):
    """The sentences of the outcome that a reader would need Python for."""
    outcome = calculator.run(entries)
    html = re.sub(r"(?s)<(style|svg)\b.*?</\1>", "", outcome.html)
    pieces = [*map(unescape, re.split("<[^>]*>", html)), *outcome.errors.values()]
    sentences = (part for piece in pieces for part in re.split(r"(?<=\.) ", piece))
    return {part for part in sentences if PYTHON.search(re.sub("'[^']*'|“nan”", "", part))}


def trials(calculator):
    yield {}
    for field in calculator.fields:
        if isinstance(field, Designation):
            yield from ({field.name: code} for code in CODES)
        elif isinstance(field, Choice):
            yield from ({field.name: label} for label in field.options)
        elif "." not in field.name and isinstance(field, Number | Text):
            typed = NUMBERS if isinstance(field, Number) else WORDS
            yield from ({field.name: entry} for entry in typed)
    for code in calculator.bearings[:1]:
        sheet = {part.name: SHEET[key] for key, part in code.sheet.items() if key in SHEET}
        yield sheet
        for part in code.sheet.values():
            if isinstance(part, Number):
                yield from (sheet | {part.name: entry} for entry in ("0", "2.5", "400"))


@pytest.mark.slow
@pytest.mark.parametrize("name", names())
def test_no_entry_brings_out_python(name):
    calculator = find(name)
    found = {part for entries in trials(calculator) for part in python_in(calculator, entries)}
    assert sorted(found) == []


@pytest.mark.parametrize(
    "words", ["Give preload= in N.", "ball_count is 2.", "Use lookup(code).", "It is None."]
)
def test_the_search_knows_python(words):
    assert PYTHON.search(words)
