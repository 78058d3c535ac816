"""The library's messages in a reader's words: a form has entries, not keywords or functions."""

import re
from collections.abc import Mapping

from handbook_lib._base.text import Remark, figure
from handbook_lib.errors import Question

_ESTIMATE = "Estimate from similar bearings."
_KEYWORD = re.compile(r"\b(\w+)=(?=[ ,.;:)]|$)")
_REFUSAL = re.compile(
    r"^([a-z][\w.]+(?: [a-z]+)?) is ([^;]+); "
    r"(?:it must be a finite number([^,]*?)(?:, in (\S+))?\.(?!\d))?"
)
_PYTHON = re.compile(r"\w=|[a-z_]{4}\(|\b(?:mechanics|methods|design)\.\w|\ba Bearing|BearingSet")


def sentences(text: str) -> list[str]:
    """The text, cut after each full stop."""
    return re.split(r"(?<=[.?]) (?=[A-Z“])", text)


def _refusal(match: re.Match[str], labels: Mapping[str, str]) -> str:
    """The opening of a guard's message, with any bounds as a reader says them."""
    name, value, bounds, unit = match.groups()
    subject = f"“{labels[name]}”" if name in labels else name.replace("_", " ").capitalize()
    if bounds is None:
        return f"{subject} is {value}; "
    value = "out of range" if re.fullmatch("-?(?:inf|nan)|a huge integer", value) else value
    unit = "°" if unit in ("°", "degrees") else f" {unit}" if unit else ""
    words = f"{value}; it must be {bounds.strip() + unit if bounds else 'an ordinary number'}."
    return f"{subject} is " + re.sub(
        r"(?<![\w.])-?\d+(?:\.\d+)?(?:e[+-]\d+)?(?=[ ;]|\.$)", _spaced, words
    )


def _spaced(number: re.Match[str]) -> str:
    return figure(float(number[0]), 6)


def with_labels(message: str, labels: Mapping[str, str]) -> str:
    """The message with the label of its entry in place of each keyword that has one."""
    message = re.sub(
        r"(?:pass|choose with) (\w+)='[^']*'(?: or \1='[^']*')?",
        lambda m: f"set {m[1]}=" if m[1] in labels else m[0],
        message,
    )
    message = _KEYWORD.sub(lambda m: f"“{labels[m[1]]}”" if m[1] in labels else m[0], message)
    message = re.sub(r"^s is ", "This is ", message)
    message = _REFUSAL.sub(lambda m: _refusal(m, labels), message)
    message = re.sub("^[a-z]{3,}(?= )", lambda m: m[0].capitalize(), message)
    return re.sub(
        r"\b[a-z]+[_.][a-z_.]*[a-z]\b",
        lambda m: f"“{labels[m[0]]}”" if m[0] in labels else m[0],
        message,
    )


def in_words(message: str, labels: Mapping[str, str] | None = None) -> str:
    """A keyword becomes the entry that ``labels`` gives for it. Other advice on Python is dropped.

    >>> in_words("It has no class. Give preload= in N; factor= also serves.", {"preload": "Force"})
    'It has no class. Give “Force” in N.'
    >>> in_words("top_speed is -1; it must be a finite number above 0, in r/min.")
    'Top speed is −1; it must be above 0 r/min.'
    """
    kept = []
    for sentence in sentences(with_labels(message, labels or {})):
        clauses = re.split(r"(?=; |, or |, such as )", sentence)
        if not _PYTHON.search(clauses[0]):
            plain = "".join(clause for clause in clauses if not _PYTHON.search(clause))
            kept.append(plain if plain == sentence else plain.rstrip(".") + ".")
    words = " ".join(kept).replace(" at your request", "")
    return Remark(words) if isinstance(message, Remark) else words


def marked_as_estimate(headline: str) -> str:
    """A headline for figures that rest on an estimated bearing."""
    return headline if headline.startswith(_ESTIMATE) else f"{_ESTIMATE} {headline}"


def without_choices(error: Exception) -> str:
    """The message of a question, less what the buttons for its choices say."""
    message, choices = str(error), error.choices if isinstance(error, Question) else ()
    for text, meaning in choices:
        message = message.replace(f" {text}: {meaning}.", "")
        message = re.sub(rf" {re.escape(text)} is a guess at the contact angle\.", "", message)
    if len(choices) > 3:
        return re.sub(r"Did you mean .*?\?", "Which is yours?", message)
    return message
