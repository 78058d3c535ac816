"""From a code to a set: variants, the two editions, universal bearings and the arguments."""

import math
import random
import subprocess
import sys
from contextlib import suppress

import pytest

from handbook_lib import InputError, NoDataError, bearings, decode, lookup
from handbook_lib.catalogue.grammar.maker import all_makers, maker
from handbook_lib.catalogue.grammar.scanner import State, Token


def test_figures_come_from_the_product_table():
    b = lookup("HX70 /S/NS 7CE3 DDM").bearing
    assert (b.bore, b.outside_diameter, b.width, b.dynamic_rating) == (70, 110, 20, 18200)
    assert (b.hybrid, b.sealed, b.source) == (True, True, "skf-high-speed-b")


@pytest.mark.parametrize(
    ("code", "designation", "features"),
    [
        ("VEX 70/NS/H1 9CE1 DDL", "VEX 70 /H1/NS 9CE1", {"hybrid", "oil_holes"}),
        ("CH7009CVDTJ04", "CH 7009 CV", {"hybrid"}),
        ("N 7014 HV U J74", "N 7014 HV", {"hybrid", "nitrogen_steel"}),
        ("MLE 7014 CV U J74S", "MLE 7014 CV", {"sealed"}),
        ("ML 7014 CV L1 U J74S", "ML 7014 CV L1", {"oil_holes"}),
        ("7014 CB/P4ADBA", "7014 CB/P4A", set()),
        ("7014 CB/HCP4ADBAL", "7014 CB/HCP4AL", {"hybrid", "oil_holes"}),
        ("BSA 207 CGA-2RZ", "BSA 207 CG-2RZ", {"sealed"}),
    ],
)
def test_variants_without_a_row_of_their_own(code, designation, features):
    b = lookup(code).bearing
    flags = ("hybrid", "sealed", "oil_holes", "nitrogen_steel")
    assert {name for name in flags if getattr(b, name)} == features
    assert (b.designation, b.mass) == (designation, None)
    assert lookup(b.designation).bearing == b


@pytest.mark.parametrize(
    ("code", "precision"),
    [
        ("EX 70 5CE1", "ABEC 5"),
        ("EX 70 9CE1", "ABEC 9"),
        ("SEA 50 9CE1", "P2"),
        ("71810 CD", "P4"),
        ("HX 70 /S 9CE1", "PA9A"),
        ("7014 CV U J72", "P2"),
        ("BEAS 20/52/Z SQP60", "PE"),
    ],
)
def test_precision(code, precision):
    b = lookup(code).bearing
    assert b.precision == precision
    assert b.mass is not None


def test_a_contact_seal_has_no_published_speed():
    assert lookup("BSA 207 CGA-2RS").bearing.grease_speed is None


def test_two_editions():
    newer, older = lookup("SEA 50 7CE1 DDM"), lookup("71810 CD/P4DBB", source="snfa-general")
    assert (newer.bearing.static_rating, newer.preload) == (7800, "B")
    assert (older.bearing.static_rating, older.preload) == (10000, "M")
    assert "snfa-general" in newer.notes[0]
    assert older.designation == "SEA 50 7CE1 DDM (snfa-general)"
    assert lookup(older.designation, source="skf-718").bearing == newer.bearing
    assert lookup("BSA 207 CGA", source="snfa-general").preload == "M"
    assert lookup("71810 CD/P4TBTA", source="snfa-general").preload == 54


def test_what_only_one_edition_has():
    assert lookup("SEA 50 5CE1").bearing.source == "snfa-general"
    assert lookup("SEA 160 7CE1").notes == ()


def test_a_cartridge_keeps_its_printed_preload():
    s = lookup("BSDU 235 DD 475")
    assert (s.bearing.designation, s.preload) == ("FBSA 207/DB", 4750)
    assert lookup("BSDU 235 DD 475", source="snfa-general").preload == "M"
    assert lookup("BSDU 235 DD 300", source="snfa-general").preload == 3000
    assert lookup("FBSA 207", arrangement="QBC").designation == "FBSA 207/QBC"


def test_a_double_direction_bearing_is_a_pair():
    s = lookup("BEAM 030080-2RS")
    assert (str(s.arrangement), s.preload, s.count) == ("<>", "A", 2)


@pytest.mark.parametrize(
    ("code", "assumed"),
    [("71810 CD/P4DGA", "<>"), ("7014 CV TU J74", "<<>"), ("EX 70 7CE1 4UL", "<<>>")],
)
def test_universal_sets_are_taken_back_to_back_with_a_note(code, assumed):
    s = lookup(code)
    assert (str(s.arrangement), s.universal) == (assumed, True)
    assert f"mounted {assumed} " in s.notes[0]
    assert lookup(code, arrangement=assumed).notes == ()


@pytest.mark.parametrize(
    ("code", "options", "designation", "preload", "universal"),
    [
        ("BSA 207 CGA", {"arrangement": "DB"}, "BSA 207 CGA as DB", "A", True),
        ("BS 235 7P62U", {"arrangement": "TFT", "preload": "F"}, "BSA 207 CGB as QFC", "B", True),
        ("SEA 50 7CE1 UL", {"arrangement": "TD"}, "71810 CDGA/P4 as TBT", "A", True),
        ("SEA 50 7CE1", {"arrangement": "TD", "preload": "L"}, "71810 CD/P4TBTL", "L", False),
        ("71810 CD/P4", {"arrangement": "TFT", "preload": "heavy"}, "71810 CD/P4TFTC", "C", False),
        ("71810 CD/P4DBA", {"preload": 450}, "71810 CD/P4DBG45", 450, False),
        ("71810 CD/P4", {"preload": "b"}, "71810 CD/P4 at class B", "B", False),
        ("7014 HV DB J84", {"preload": 420}, "7014 HV DB JX4 at 420 N", 420, False),
        ("7014 HV Q18 J84", {"arrangement": "<<<"}, "7014 HV Q18 J84 as <<<", "8", False),
        ("EX 70 7CE1 DDL", {"spring": True}, "EX 70 7CE1 DDL, spring-loaded", "L", False),
        ("7014 HV", {}, "7014 HV", None, False),
    ],
)
def test_arguments(code, options, designation, preload, universal):
    s = lookup(code, **options)
    assert (s.designation, s.preload, s.universal) == (designation, preload, universal)
    assert lookup(designation).arrangement == s.arrangement


def test_a_mixed_set():
    s = lookup("EX80 7CE3 T / EX 75 7CE1 DL")
    assert (s.bearing, s.opposing) == (lookup("EX 80 7CE3").bearing, lookup("EX 75 7CE1").bearing)


@pytest.mark.parametrize(
    ("code", "options", "error", "reason"),
    [
        ("VEX 10 7CE3", {}, InputError, "not made.*only as VEX 10 7CE1"),
        ("7007 CB/P4AL", {}, InputError, "start at a bore of 40 mm"),
        ("S7014 CB/P4AL", {}, InputError, "sealed.*no oil holes"),
        ("MLE 7014 CV L1", {}, InputError, "sealed.*no oil holes"),
        ("EX 70 7CE0", {}, NoDataError, "12°"),
        ("7014 FB/P4A", {}, NoDataError, "18°"),
        ("HX 70 7CE2", {}, NoDataError, "18°"),
        ("EX 260 7CE1", {}, NoDataError, "6 to 240 mm.*EX 240 7CE1"),
        ("BEAS 008032-2Z/PE", {}, NoDataError, "does not list"),
        ("BS 235 7P62 DDL", {}, NoDataError, "preload in N"),
        ("7014 HV Q30 J84", {}, NoDataError, "give the arrangement"),
        ("EX 70 7CE1 U 45daN", {"arrangement": "<<>"}, NoDataError, "that of a pair"),
        ("7014 CD/P4ADBA", {}, NoDataError, "nearest bearings are EX 70 7CE1"),
        ("RS7014-E-T-P4S-UL", {}, NoDataError, "nearest bearings are .*7014"),
        ("NSK 7214B", {}, NoDataError, "contact angle of 40°"),
        ("7014 HV DB J84", {"arrangement": "DF"}, InputError, "already arranged"),
        ("7014 HV DU J84", {"arrangement": "<<>"}, InputError, "is 2 bearings"),
        ("FBSA 207/DB", {"arrangement": "QBC"}, InputError, "already arranged"),
        ("BEAS 008032-2Z", {"preload": 500}, InputError, "factory"),
        ("7014 HV", {"source": "skf-718"}, InputError, "snr-machline"),
    ],
)
def test_refusals_give_the_reason(code, options, error, reason):
    with pytest.raises(error, match=reason):
        lookup(code, **options)


@pytest.mark.parametrize("argument", ["arrangement", "preload", "source", "spring"])
@pytest.mark.parametrize("value", ["", "Z", math.nan, math.inf, -1, 0, [], b"A"])
def test_bad_arguments_are_named(argument, value):
    with pytest.raises(InputError) as caught:
        lookup("7014 HV U J84", **{argument: value})
    assert caught.value.argument == argument


def any_code(rng):
    """A random walk through one of the grammars."""
    grammar = rng.choice(rng.choice([*all_makers(), maker("SKF"), maker("SNFA")]).grammars)
    state = State()
    while True:
        ahead, may_end = grammar.ahead(state)
        ahead = [index for index in ahead if grammar.slots[index].entries]
        index = next((index for index in ahead if rng.random() < 0.5), None)
        if index is None and may_end:
            return " ".join(token.code for token in state.tokens)
        index = ahead[-1] if index is None else index
        _, code, option = rng.choice(grammar.slots[index].entries)
        state = state.after(Token(grammar.slots[index], code, option, 0, 0), index)


def test_any_code_with_any_arguments_comes_back_from_its_designation():
    rng = random.Random(3)
    printed, made = [b.designation for b in bearings()], 0
    for _ in range(3000):
        code = any_code(rng) if rng.random() < 0.7 else rng.choice(printed)
        options = {
            "arrangement": rng.choice([None] * 6 + ["<>", "><", "<<", "<<>", ">>><<", "<<<<<"]),
            "preload": rng.choice([None] * 6 + ["light", "M", "B", "8", 450, 123.456]),
            "source": rng.choice([None] * 5 + ["snfa-general"]),
            "spring": rng.random() < 0.1,
        }
        with suppress(InputError):
            d = decode(code)
            assert decode(d.text) == d, code
        try:
            s = lookup(code, **options)
        except (InputError, NoDataError):
            continue
        again, made = lookup(s.designation), made + 1
        for name in ("designation", "bearing", "opposing", "arrangement", "preload", "universal"):
            assert getattr(again, name) == getattr(s, name), (code, options)
        assert (again.spring, decode(s.designation).bore) == (s.spring, s.bearing.bore)
    assert made > 500


def test_a_lookup_reads_one_product_table_and_no_numpy():
    script = """
import sys
opened = []
sys.addaudithook(lambda event, args: event == "open" and opened.append(str(args[0])))
from handbook_lib import lookup
lookup("7014 HV DB J84")
assert sum(name.endswith("products.csv") for name in opened) == 1
assert "numpy" not in sys.modules
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
