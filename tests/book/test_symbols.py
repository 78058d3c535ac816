"""One symbol has one meaning: the one that data/symbols.csv gives it."""

import json
import re
import unicodedata
from collections import Counter
from html import unescape
from pathlib import Path

import pytest

from handbook_lib._base.text import SYMBOL
from handbook_lib.catalogue.tables import table

BOOK = Path(__file__).resolve().parents[2] / "book"
ROWS = [
    {name: row.text(name) for name in ("symbol", "unit", "meaning")} for row in table("", "symbols")
]
UNITS = {row["symbol"]: row["unit"] for row in ROWS}
GREEK = "alpha beta gamma delta varepsilon epsilon eta theta kappa lambda mu nu xi rho sigma tau varphi phi chi psi omega zeta"  # noqa: E501

every_page = pytest.mark.parametrize(
    "path", [*sorted(BOOK.glob("*.ipynb")), BOOK / "course/formulas.md"], ids=lambda path: path.stem
)


def listed(symbol):
    """The symbol as the table has it. A numeral at its end may only count: G_1, L_s2."""
    return symbol if symbol in UNITS else re.sub(r"_?\d+$", "", symbol)


def greek(match):
    name = match[1].removeprefix("var").replace("ambda", "amda")
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {case} LETTER {name.upper()}")


def symbols_of(latex):
    text = re.sub(rf"(?i)\\({GREEK.replace(' ', '|')})(?![a-z]) ?", greek, latex)
    text = re.sub(r"_\\(max|min|lim)", r"_{\1}", text)
    text = re.sub(
        r"_\{((?:[^{}]|\{[^{}]*\})*)\}",
        lambda m: "_{" + re.sub(r"\\text|\\mathrm|\W", "", m[1]) + "}",
        text,
    )
    text = re.sub(r"\\(text|mathrm|operatorname|begin|end)\{[^{}]*\}|\\[a-zA-Z]+", " ", text)
    found = re.findall(r"Δ?[^\W\d_](?:_\{\w+\}|_\w)?", text)
    return {re.sub("[{}]", "", symbol) for symbol in found}


def cells(path):
    text = path.read_text(encoding="utf-8")
    return json.loads(text)["cells"] if path.suffix == ".ipynb" else [{"source": text}]


def test_no_symbol_is_listed_twice():
    assert [s for s, count in Counter(row["symbol"] for row in ROWS).items() if count > 1] == []
    assert all(SYMBOL.fullmatch(row["symbol"]) and row["meaning"] for row in ROWS)


def test_latex_is_read_as_symbols():
    latex = (
        r"\Delta T + \frac{f_{HC}\,G_1^{2/3}}{\sin\alpha} = F_{L,\text{rev}} + Q_\max \text{ in N}"
    )
    assert symbols_of(latex) == {"ΔT", "f_HC", "G_1", "α", "F_Lrev", "Q_max"}


@every_page
def test_the_formulas_of_the_text_use_listed_symbols(path):
    prose = "\n".join("".join(cell["source"]) for cell in cells(path) if "outputs" not in cell)
    used = {s for latex in re.findall(r"\$+([^$]+)\$+", prose) for s in symbols_of(latex)}
    assert sorted(symbol for symbol in used if listed(symbol) not in UNITS) == []


@every_page
def test_the_working_uses_listed_symbols_in_their_units(path):
    outputs = [o.get("data", {}) for cell in cells(path) for o in cell.get("outputs", [])]
    html = "".join("".join(data.get("text/html", "")) for data in outputs).replace("&nbsp;", " ")
    faults = set()
    for name, symbol, value in re.findall(
        r"<tr><td>([^<]*)</td><td>(\w+(?:<sub>\w+</sub>)?) = (?:(?!</td>).)*?<b>(.*?)</b></td>",
        html,
    ):
        symbol = symbol.replace("<sub>", "_").replace("</sub>", "")
        unit = re.sub(r"^(about )?[−∞\d. ]+(e-?\d+ ?)?| ?\([−\d].* to .*\)$", "", unescape(value))
        unit = re.sub("<sup>(.*?)</sup>", r"^(\1)", unit)
        if SYMBOL.fullmatch(symbol) and UNITS.get(listed(symbol)) != unit:
            faults.add(f"{symbol} [{unit}] {name}")
    assert sorted(faults) == []
