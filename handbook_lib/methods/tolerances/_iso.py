"""ISO 286 limits for the classes that bearing seats use."""

import re

from handbook_lib._base.text import Remark
from handbook_lib.catalogue.tables import Row, table
from handbook_lib.errors import InputError, NoDataError, number, shown, whole
from handbook_lib.methods.tolerances._limits import Limits
from handbook_lib.methods.tolerances._tables import STANDARDS, find_band, in_band
from handbook_lib.result import Result

_LETTERS = ("g", "h", "js", "j", "k", "m")
_GRADES = range(3, 8)
_SOURCE = "ISO 286-1"
# Every fundamental deviation of the standard, to tell a class that is not held from a mistake.
_ISO_LETTERS = re.compile(r"[a-hjkmnpr-vx-z]|cd|ef|fg|js|z[abc]")
_CLASS = re.compile(r"\s*([A-Za-z]{1,2})\s*(01|0|[1-9]|1[0-8])\s*")
_DIMENSION = re.compile(r"\s*[Øø⌀∅Φφ]?\s*([0-9]{1,9}(?:[.,][0-9]{1,9})?)\s*(?:mm\s)?(.*)", re.S)


def standard_tolerance(size: float, grade: int) -> Result:
    """The standard tolerance IT1 to IT7 in µm, for a size over 3 and up to 500 mm (ISO 286-1).

    A size on the limit of two bands belongs to the lower one.

    >>> standard_tolerance(80, 4), standard_tolerance(80.5, 4)
    (8 µm, 10 µm)
    """
    size = number("size", size, "mm", above=0)
    grade = whole("grade", grade, at_least=0, at_most=18)
    rows = table(STANDARDS, "iso286_grades").where(it_grade=grade)
    if not rows:
        raise NoDataError(f"IT{grade} is outside the table, which covers IT1 to IT7.")
    row = in_band(rows, size)
    band = f"over {row.text('over')} up to {row.text('up_to')} mm"
    return row.result("tolerance", f"IT{grade}", f"standard tolerance, {band}")


def iso_limits(size: float | str, tolerance_class: str | None = None) -> Limits:
    """The upper and lower deviation of an ISO 286 class, in µm.

    Shafts g, h, js, k, m and holes G, H, JS, K, M, in grades 3 to 7, with j5 to j7, J6 and J7, for
    sizes over 3 (J: 6) and up to 500 mm. Give the size in mm and the class, or both as one text.
    The letter fixes one limit and the standard tolerance IT the other. js and JS are ±IT/2, not
    rounded. k is zero in grade 3. K and M mirror k and m, raised by Δ = IT(n) − IT(n−1). j and J
    follow no rule and are tabled. Source: ISO 286-1.

    >>> iso_limits(70, "js4")
    70 js4 +4/−4 µm
    >>> iso_limits("Ø110 K5").lower
    −13 µm
    """
    if isinstance(size, str) and tolerance_class is None:
        found = _DIMENSION.fullmatch(size)
        if not found or not found[2].strip():
            raise InputError(
                f"The size is {shown(size)}; write it in mm with its class, such as 70 H6.",
                argument="size",
            )
        size, tolerance_class = float(found[1].replace(",", ".")), found[2]
    nominal = number("size", size, "mm", above=0)
    letter, grade = _read_class(tolerance_class)
    upper, lower = _deviations(nominal, letter, grade)
    return Limits(nominal, upper, lower, f"{letter}{grade}")


def classes_like(size: float, tolerance_class: str) -> list[str]:
    """The shaft or hole classes of this one's grade that are held for a size, loosest first."""
    letter, grade = _read_class(tolerance_class)
    names = [f"{other if letter.islower() else other.upper()}{grade}" for other in _LETTERS]
    return [name for name in names if name[:-1] not in ("j", "J") or find_band(_tabled(name), size)]


def _tabled(name: str) -> list[Row]:
    """The upper deviations of a class that no rule gives."""
    return table(STANDARDS, "iso286_exceptions").where(tolerance_class=name)


def _read_class(text: object) -> tuple[str, int]:
    found = _CLASS.fullmatch(text) if isinstance(text, str) else None
    # Older drawings write the hole JS as Js.
    letter = found[1].replace("Js", "JS") if found else ""
    if not (
        found and _ISO_LETTERS.fullmatch(letter.lower()) and (letter.islower() or letter.isupper())
    ):
        raise InputError(
            f"tolerance_class is {shown(text)}; it must be a letter and a grade, such as js4 "
            "for a shaft or H6 for a hole.",
            argument="tolerance_class",
        )
    grade, ruled = int(found[2]), [other for other in _LETTERS if other != "j"]
    if not (grade in _GRADES if letter.lower() in ruled else _tabled(f"{letter}{grade}")):
        even = "js" if letter.islower() else "JS"
        raise NoDataError(
            f"{letter}{grade} is outside the table, which covers {', '.join(ruled)} and "
            f"{', '.join(ruled).upper()} in grades {_GRADES[0]} to {_GRADES[-1]}, with j5 to j7, "
            "J6 and J7."
            + f" The nearest is {even}{grade}."
            * (letter.lower() == "j" and grade in _GRADES)
        )
    return letter, grade


def _deviations(size: float, letter: str, grade: int) -> tuple[Result, Result]:
    it = standard_tolerance(size, grade)
    name = f"{letter}{grade}"
    high, low = ("es", "ei") if letter.islower() else ("ES", "EI")

    def limit(symbol: str, value: float, formula: str, *inputs: Result, note: str = "") -> Result:
        return Result(
            value + 0.0,
            "µm",
            name=f"{'upper' if symbol == high else 'lower'} deviation of {name}",
            symbol=symbol,
            formula=formula,
            inputs=inputs,
            source=_SOURCE,
            notes=filter(None, [note]),
        )

    def shaft(symbol: str) -> Result:
        row = table(STANDARDS, "iso286_deviations").band(size, letter=letter.lower())
        return row.result("deviation", symbol, f"fundamental deviation of {letter.lower()}")

    if letter in ("js", "JS"):
        odd = grade == 7 and it % 2 == 1
        note = Remark(f"Older tables round {name} down to ±{it // 2:g} µm.") if odd else ""
        return (
            limit(high, it / 2, f"{it.symbol} / 2", it, note=note),
            limit(low, -it / 2, f"−{it.symbol} / 2", it, note=note),
        )
    if letter in ("g", "h", "j", "J", "K", "M"):
        if row := (in_band if letter in "jJ" else find_band)(_tabled(name), size):
            upper = row.result("upper", high, f"upper deviation of {name}")
        elif letter == "h":
            upper = limit(high, 0, "")
        elif letter == "g":
            upper = shaft(high).named(f"upper deviation of {name}")
        else:
            # K3 too starts from the k of grades 4 to 7, although k3 itself is zero.
            mirrored, delta = shaft("ei"), _delta(size, it, grade)
            upper = limit(high, delta - mirrored, "−ei + Δ_IT", mirrored, delta)
        return upper, limit(low, upper - it, f"{high} − {it.symbol}", upper, it)
    if letter == "H" or name == "k3":
        lower = limit(low, 0, "")
    elif letter == "G":
        mirrored = shaft("es")
        lower = limit(low, -mirrored, "−es", mirrored)
    else:
        lower = shaft(low).named(f"lower deviation of {name}")
    return limit(high, lower + it, f"{low} + {it.symbol}", lower, it), lower


def _delta(size: float, it: Result, grade: int) -> Result:
    finer = standard_tolerance(size, grade - 1)
    return Result(
        it - finer,
        "µm",
        name="step from the next finer grade",
        symbol="Δ_IT",
        formula=f"{it.symbol} − {finer.symbol}",
        inputs=(it, finer),
        source=_SOURCE,
    )
