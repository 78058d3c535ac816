"""Numbers and symbols as the book prints them."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from html import escape

# A symbol is a run of letters and digits with an optional subscript: G, f_HC, C_0, α, Δd_mp.
SYMBOL = re.compile(r"[^\W\d_²³½][^\W_²³½]*(?:_[^\W_²³½]+)?")
_JOINER = "\u2060"
_THOUSANDS = re.compile(r"(?<=\d) (?=\d{3}(?!\d)|%)")


class Remark(str):
    """A note that changes nothing that the reader should do. It is folded with the working.

    Any other note is a caveat, and stands beside the answer.
    """

    __slots__ = ()


def caveats(notes: Iterable[str]) -> list[str]:
    """The notes that stay in view, each once."""
    return [note for note in dict.fromkeys(notes) if not isinstance(note, Remark)]


def remarks(notes: Iterable[str]) -> list[str]:
    """The notes that are folded away, each once."""
    return [note for note in dict.fromkeys(notes) if isinstance(note, Remark)]


@lru_cache(maxsize=4096)
def figure(value: float, digits: int = 4) -> str:
    """A number to four significant figures, thousands spaced: 13 360, 70.2, 0.0931."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "−∞" if value < 0 else "not a number"
    rounded = float(f"{value:.{digits}g}")
    size = abs(rounded)
    if size and not 1e-4 <= size < 1e9:
        mantissa, exponent = f"{size:.{digits - 1}e}".split("e")
        text = f"{float(mantissa):g}e{int(exponent)}"
    else:
        text = f"{size:,.10g}".replace(",", " ")
    return "−" + text if rounded < 0 else text


def quantity(value: float, unit: str) -> str:
    """A number with its unit."""
    return f"{figure(value)}{'' if unit in ('', '°') else ' '}{unit}"


def rough_digits(value: float, bounds: tuple[float, float]) -> int:
    """The significant figures that an estimate deserves: two, or more if its range is narrow."""
    size, width = abs(value), bounds[1] - bounds[0]
    return 2 if size <= 10 * width else 3 if size <= 100 * width else 4


def ranged(value: float, unit: str, bounds: tuple[float, float]) -> str:
    """An estimate with its range.

    >>> ranged(32.65, "N/µm", (28.9, 37.2))
    'about 33 N/µm (29 to 37)'
    """
    digits = rough_digits(value, bounds)
    low, high = (figure(end, digits) for end in bounds)
    return f"about {quantity(float(f'{value:.{digits}g}'), unit)} ({low} to {high})"


def check_words(unit: str) -> tuple[str, str]:
    """What to call the two sides of a check. Nobody needs a stress or a temperature."""
    return ("reached", "allowed") if unit in ("MPa", "°C", "°") else ("needed", "available")


def text_html(text: str) -> str:
    """Plain text as HTML in which a spaced number stays on one line."""
    return _THOUSANDS.sub("&nbsp;", escape(text))


def verbatim(text: str) -> str:
    """A user's name for a label or a caption, so that ``math_html`` keeps its ``_`` and ``^``."""
    return re.sub("[_^]", rf"\g<0>{_JOINER}", text)


def unguarded(text: str) -> str:
    """What ``verbatim`` was given."""
    return text.replace(_JOINER, "")


@lru_cache(maxsize=4096)  # the same symbols and formulas recur in every answer
def math_html(formula: str) -> str:
    """A formula in plain text as HTML, with ``_x`` lowered and ``^x`` or ``^(x)`` raised."""
    text = escape(formula, quote=False)
    text = re.sub(r"_([^\W_²³½]+)", r"<sub>\1</sub>", text)
    text = re.sub(r"\^\(([^()]*)\)", r"<sup>\1</sup>", text)
    text = re.sub(r"\^([−-]?[\w.]+)", r"<sup>\1</sup>", text)
    return _THOUSANDS.sub("&nbsp;", text).replace(_JOINER, "")
