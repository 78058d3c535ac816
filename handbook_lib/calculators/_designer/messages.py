"""The check's messages, which name a file's keys, in the words of the form."""

import re

from handbook_lib.calculators._designer import words
from handbook_lib.design.files._format import LAYOUTS

_KEYS = {key for layouts in LAYOUTS.values() for layout in layouts for key in layout.keys}
_PLACE = re.compile(r"(\w+)(?:, (entry|step) (\d+))?: ")
_MENTION = re.compile(
    r"""(?P<typed>(?<!\w)'[^']*'(?!\w))
    | (?P<write>\b[Ww]rite\ )?\b(?P<set>[a-z_]+)\ ?=\ ?
        (?P<value>\{[^{}]*\}|"[^"]*"|'[^']*'|[Tt]rue|[Ff]alse|-?\d+(?:\.\d+)?)
    | \[+(?P<table>[a-z_]+)\]+
    | (?P<opening>^[a-z_\d]+)(?=\ (?:is|has|needs|gives|goes|names|must|belongs|add)\b)
    | (?P<key>\b[a-z]+(?:_[a-z\d]+)+\b)""",
    re.VERBOSE,
)
_PHRASES = {
    r"\ba data_sheet\b": "a data sheet",
    r"\bIn entry (\d+) of (section|mass)e?s\b": r"In \2 \1",
    r"^In (supports|loads),": r"Under [\1],",
    r"^(supports|moves) (has|is)\b": r"[\1] \2",
    r"^sections add\b": "The sections add",
    r"^limit is\b": "max_axial_load is",
    r' or "(\w+)"': r" or “\1”",
    r"leave that line out": "leave it empty",
    r"\bthe file gives\b(?! no unit)": "the design gives",
    r"^give either steps or file": "give either steps or a duty cycle file",
}


def split_place(message: str) -> tuple[list[re.Match[str]], str]:
    """The tables and rows that open a message, and the rest of it."""
    places = []
    while (match := _PLACE.match(message)) and match[1] in _KEYS:
        places.append(match)
        message = message[match.end() :]
    return places, message


def _where(places: list[re.Match[str]]) -> str:
    parts = []
    for key, counted, number in (place.groups() for place in places):
        parts += [words.TITLES[key]] if key in words.TITLES else [words.noun(key)] * (not number)
        parts += [f"{'step' if counted == 'step' else words.noun(key)} {number}"] * bool(number)
    return ", ".join(parts)


def in_labels(message: str, *, placed: bool = True) -> str:
    """Each key becomes its entry's label. Unless it is ``placed``, the place is left out.

    >>> in_labels("supports, entry 2: data_sheet: ball_count is 2; it must be at least 3.")
    'Bearings and fits, support 2, data sheet: “Balls in a row” is 2; it must be at least 3.'
    >>> in_labels("Unbalance: give balance_grade under [spindle], or write sleeve = true.")
    'Unbalance: give “Balance grade” under “Shaft”, or set “In a sliding sleeve” to yes.'
    """
    places, text = split_place(message)
    owner = places[-1][1] if places else ""

    def labelled(match: re.Match[str]) -> str:
        if title := words.TITLES.get(match["table"] or ""):
            return f"“{title}”"
        key = match["set"] or match["opening"] or match["key"]
        if key not in _KEYS:
            return match[0]
        label = f"“{words.label(key, owner)}”"
        if not match["set"]:
            return label
        value = {"true": "yes", "false": "no"}.get(match["value"].lower(), match["value"])
        value = re.sub(r"^[\"'](.*)[\"']$", r"“\1”", value)
        if match["write"]:
            return f"{'Set' if match['write'][0] == 'W' else 'set'} {label} to {value}"
        return f"{label} set to {value}"

    for pattern, phrase in _PHRASES.items():
        text = re.sub(pattern, phrase, text)
    text = _MENTION.sub(labelled, text)
    return f"{_where(places)}: {text}" if places and placed else text
