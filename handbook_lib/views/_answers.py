"""Checks a trainee's answer against a key that does not show the figure."""

import hashlib
import json
import struct
from dataclasses import dataclass
from html import escape
from typing import Literal

from handbook_lib._base.quantities import conversion, dimension_of, parse_quantity
from handbook_lib._base.text import figure, quantity
from handbook_lib._render.working import block_html
from handbook_lib.errors import InputError, instance, number, shown
from handbook_lib.result import Result

# Three-figure working and the makers' rounded factors stay well within this.
TOLERANCE = 0.02
LETTER = "letter"  # the unit of a question of judgement
_NEAR = 0.1
_SEAL = 3  # bytes
_CONFUSED = {
    "force": ("N", "daN", "kN", "lbf"),
    "length": ("µm", "mm", "m", "in", "thou"),
    "stiffness": ("N/µm", "daN/µm", "kN/µm", "N/mm", "N/m"),
    "speed": ("r/min", "r/s", "rad/s"),
    "torque": ("N·m", "N·mm", "daN·m", "daN·mm", "lbf·ft"),
    "time": ("h", "min", "s"),
    "pressure": ("MPa", "GPa", "daN/mm²", "Pa"),
    "angle": ("°", "rad", "mrad"),
    "volume": ("cm³", "mm³"),
    "flow": ("mm³/h", "cm³/h", "mm³/min"),
    "mass": ("kg", "g"),
    "frequency": ("Hz", "kHz"),
    "power": ("W", "kW"),
    "velocity": ("m/s", "m/min", "mm/s", "mm/min"),
}
_SLIPS = {
    10: "daN taken for N, or the reverse",
    60: "minutes taken for seconds or for hours",
    100: "a fraction taken for per cent, or daN for kN",
    1000: "kN taken for N, mm for µm or for m, or daN for N in a cube",
    3600: "seconds taken for hours",
    1e6: "a factor of a million left out, or m taken for µm",
}
# SNFA's and SNR's deflection formulas take daN to the power 2/3.
_DEFLECTION_SLIP = {10 ** (2 / 3): "N put into a 2/3-power formula that takes daN, or the reverse"}


@dataclass(frozen=True)
class Marking:
    """What ``check_answer`` found. It is true only for a right answer."""

    verdict: Literal["right", "wrong", "unit", "unanswered"]
    message: str

    def __bool__(self) -> bool:
        return self.verdict == "right"

    def __repr__(self) -> str:
        return self.message

    def _repr_html_(self) -> str:
        colour = {"right": "pass", "wrong": "fail", "unit": "estimate"}.get(self.verdict, "unit")
        first, stop, rest = escape(self.message).partition(". ")
        return block_html(f'<p><b class="hb-{colour}">{first}{stop}</b>{rest}</p>')


def _masked(content: bytes, seal: bytes) -> bytes:
    return bytes(a ^ b for a, b in zip(content, hashlib.sha256(seal).digest(), strict=False))


def answer_key(answer: Result | str) -> str:
    """The key for ``check_answer``. It hides the figure from the eye, and is no secret."""
    if isinstance(answer, str):
        answer = Result(ord(answer), LETTER)
    content = struct.pack(">f", answer)
    seal = hashlib.sha256(content + answer.unit.encode()).digest()[:_SEAL]
    return (seal + _masked(content, seal)).hex()


def _expected(key: str, unit: str) -> float:
    try:
        raw = bytes.fromhex(key)
        value: float = struct.unpack(">f", _masked(raw[_SEAL:], raw[:_SEAL]))[0]
        if answer_key(Result(value, unit)) == key:
            return value
    except (TypeError, ValueError, struct.error):
        pass
    raise InputError(
        f"key is {shown(key)}, which is not the key of an answer in {unit or 'a plain number'}. "
        "Leave the unit and the key as the course gave them.",
        argument="key",
    )


def _agrees(value: float, expected: float) -> bool:
    rounded = float(f"{expected:.2g}")
    return abs(value - expected) <= max(TOLERANCE * abs(expected), 1e-9) or (
        abs(value - rounded) <= 1e-9 * abs(rounded)
    )


def _unit_slip(value: float, expected: float, unit: str) -> str:
    """The confusion of units that would give ``value``, or ""."""
    for other in _CONFUSED.get(dimension_of(unit) or "", ()):
        size = conversion(other, unit)
        if size and _agrees(value * size, expected):
            large, small = (other, unit) if size > 1 else (unit, other)
            ratio = quantity(max(size, 1 / size), small)
            return f"Your figure looks like {other}, not {unit}: {quantity(1, large)} is {ratio}."
    for factor, cause in (_SLIPS | (_DEFLECTION_SLIP if unit == "µm" else {})).items():
        for scaled, word in ((value / factor, "large"), (value * factor, "small")):
            if _agrees(scaled, expected):
                return f"Your figure is {figure(factor, 3)} times too {word}. Look for {cause}."
    return ""


def _chosen(answer: object, right: str) -> Marking:
    letter = answer.strip("() ").lower() if isinstance(answer, str) else ""
    if len(letter) != 1 or not letter.isalpha():
        return Marking("unanswered", 'Not answered yet. Set answer to your letter, as in "a".')
    if letter == right:
        return Marking("right", f"Right. It is ({right}).")
    return Marking("wrong", f"Wrong. It is not ({letter}).")


def check_answer(answer: object, unit: str, *, key: str) -> Marking:
    """Whether an answer to an exercise is right, wrong, or off by a unit factor.

    ``answer`` is a number in ``unit``, a Result, text such as ``"110 daN"``, or None while the
    exercise is open. It is right within 2 %, or as the book's figure rounded to two significant
    figures. Where ``unit`` is ``"letter"``, it is the letter of an option.
    ``bearing-handbook course`` writes the call, with its ``key``, into each answer cell.

    >>> check_answer(3100, "N", key="653e7f9f2f9bb4")
    Right. The book has 3 113 N.
    >>> check_answer(311, "N", key="653e7f9f2f9bb4")
    Off by a unit factor. Your figure looks like daN, not N: 1 daN is 10 N.
    """
    expected = _expected(key, instance("unit", unit, str))
    if unit == LETTER:
        return _chosen(answer, chr(int(expected)))
    wanted = f"in {unit}" if unit else "as a plain number"
    if answer is None or answer is ...:
        return Marking("unanswered", f"Not answered yet. Set answer to your figure, {wanted}.")
    value = parse_quantity(answer, unit, argument="answer")
    if isinstance(answer, Result):
        size = conversion(answer.unit, unit)
        if size is None:
            return Marking("wrong", f"Wrong. That is in {answer.unit}; the answer is {wanted}.")
        value = number("answer", value * size, unit)
    if _agrees(value, expected):
        return Marking("right", f"Right. The book has {quantity(expected, unit)}.")
    if abs(expected) > 1e-9 and (slip := _unit_slip(value, expected, unit)):
        return Marking("unit", f"Off by a unit factor. {slip}")
    if _agrees(-value, expected):
        hint = "The size is right, but look at the sign."
    elif abs(value - expected) <= _NEAR * abs(expected):
        hint = "You are within 10 %: look for early rounding, or a small factor left out."
    else:
        hint = f"{quantity(value, unit)} is not the answer, nor a usual slip of units."
    return Marking("wrong", f"Wrong. {hint}")


def marked(typed: str, unit: str, key: str) -> str:
    """What the site shows under an answer box: HTML, as JSON."""
    try:
        marking = check_answer(typed, unit, key=key)
    except InputError as error:
        marking = Marking("unanswered", f"Not read. Your {error}")
    return json.dumps(marking._repr_html_())
