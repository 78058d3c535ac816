"""Codes in sentences of several languages, and words that speak against the code."""

import pytest

from handbook_lib import InputError, decode, lookup
from handbook_lib.errors import Question


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("roulement 7014 CTYN du mandrin", "7014CTYN"),
        ("ROULEMENT 7014 CTYN DU MANDRIN", "7014CTYN"),
        ("roulement SNR 7014 HV du côté broche", "7014 HV"),
        ("FAG B7010-C-T-P4S du nez de broche", "B7010-C-T-P4S"),
        ("roulement 7010 CD/P4A du palier avant", "7010 CD/P4A"),
        ("cuscinetto VEX 45 7CE1 di ricambio", "VEX 45 7CE1"),
        ("cuscinetto 7206 a contatto obliquo", "7206"),
        ("cuscinetto 7205 C di precisione", "7205C"),
        ("cuscinetti 7206 C su mandrino", "7206C"),
        ("rolamento 7205 e porca", "7205"),
        ("Spindellager B7010-C-T-P4S um 180° gedreht", "B7010-C-T-P4S"),
        ("7200 rpm spindle bearing 7008", "7008"),
        ("主轴轴承7014 ACD/P4A", "7014 ACD/P4A"),
        ("BRG-7014-ACD", "7014 ACD"),
        ("BK/BF12", "BK 12"),
        ("7014 ctyn du", "7014CTYNDU"),
        ("7014 CTYN DU mandrin", "7014CTYNDU"),
        ("b7010 c t p4s um spindle bearing", "B7010-C-T-P4S-UM"),
        ("nsk 7204 bw", "7204BW"),
    ],
)
def test_a_word_of_the_sentence_is_no_element_of_the_code(line, code):
    assert decode(line).text.removeprefix("NSK ") == code


@pytest.mark.parametrize(
    ("line", "symbols"),
    [
        ("7204 BECBP face to face", "><"),
        ("2 x B7010-C-T-P4S-UL in X-Anordnung", "><"),
        ("7005C P4 back-to-back pair", "<>"),
        ("7014 HV U J74 (tandem)", "<<"),
    ],
)
def test_an_arrangement_in_words_mounts_the_pair(line, symbols):
    assert str(lookup(line).arrangement) == symbols


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("7014 HV DB J84 face to face", "words speak of a face-to-face pair"),
        ("7008C 25°", "speaks of 25°"),
        ("7005C 25x52x15", "is 25 × 47 × 12 mm"),
        ("7008 CTYNSULP4 V1V", "speaks of seals"),
        ("7205E tapered roller", "says 'tapered roller'"),
        ("SLF B7010C.T.P4S.UL", "names SLF"),
    ],
)
def test_words_against_the_code_are_pointed_out(line, said):
    assert said in " ".join(decode(line).notes)


@pytest.mark.parametrize("line", ["7005C 25x47x12 15°", "7005CDB 25x47x24", "7005C up to 60 °C"])
def test_words_that_agree_draw_no_warning(line):
    assert "The line" not in " ".join(decode(line).notes)


def test_two_short_codes_are_asked_about():
    with pytest.raises(Question, match="two codes"):
        decode("I ordered 7207 B and 7206 B")


@pytest.mark.parametrize(
    ("line", "untrue"),
    [("36206", "BNH"), ("MRC 7207 K", "FBSA"), ("GMN S 6006 X-2Z C TA P4 DUL", "deep groove")],
)
def test_no_far_fetched_answer(line, untrue):
    try:
        said = decode(line).text
    except InputError as error:
        said = str(error)
    assert untrue not in said


def test_ibcs_prefixes_are_ceramic_balls_and_the_high_speed_design():
    d = decode("IBC CBH 71914.E.T.P2H.DBM")
    assert (d.maker, d.bore, d.contact_angle, d.hybrid, d.preload) == ("IBC", 70, 25, True, "M")
    assert d.family.high_speed
    assert lookup(d.text, estimate=True).bearing.outside_diameter == 100


@pytest.mark.parametrize("line", ["7206 C DB m Fett", "7206 C DB m. Fett", "7206 C DB M FETT"])
def test_the_german_for_with_is_no_preload_class(line):
    assert decode(line).preload is None
    assert decode("7206 C DB M").preload == "M"


def test_a_seal_prefix_in_brackets_is_read_as_open_and_says_so():
    d = decode("(S)71910 ACB/HCP4A")
    assert not d.sealed
    assert any("open and the sealed" in note for note in d.notes)
