"""Whose figures the bench page and its sheet show, and which doubts stay in view."""

import re
from html import unescape

import pytest

from handbook_lib.calculators import find
from handbook_lib.calculators._bench.entries import Entry
from handbook_lib.calculators._bench.page import Topic


def items(code):
    return find("bench").run({"designation": code}).answer.items


def sheet(code):
    return unescape(re.sub("<[^>]*>", " ", items(code)[-1].page())).replace("\xa0", " ")


def line(code, label):
    return next(i for i in items(code) if isinstance(i, Entry) and i.label == label)


def topic(code, title):
    return next(i for i in items(code) if isinstance(i, Topic) and i.text == title)


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("7014 CD/P4ADBA/VQ999", "Left over"),
        ("VEX 45 7CE1 DDL XQ77", "Left over"),
        ("7208C", "Other makers write it alike"),
        ("7005CDBLP4 ceramic", "speaks of ceramic balls"),
        ("BK12", "Other makers sell blocks"),
        ("EX 70 7CE1 FFL", "treat it as too high"),
        ("GMN S 6014 C TA P4 DUL", "asks for interference on the shaft"),
        ("BK12", "drag of the seals comes on top"),
        ("ZKLF2068-2RS-PE", "HIWIN's for this code, not INA's"),
        ("7014 CD/P4ADBA", "Estimate from similar bearings"),
    ],
)
def test_a_doubt_is_printed_on_the_sheet(code, said):
    assert said in sheet(code)


@pytest.mark.parametrize(
    "code", ["B7014-C-T-P4S-DBM", "2MMV9308HXVVDUL", "BSA 207 CGA", "BK12", "NTN 7014CDB/GNP4"]
)
def test_the_sheet_does_not_speak_of_copies(code):
    assert not re.search("copy|this book|prints no|Other makers ask|about about", sheet(code))


def test_the_books_own_work_is_not_credited_to_a_maker():
    assert "worked out" in line("ZKLF2068-2RS", "Clamping force").source
    assert "estimated" in line("25TAC62BDFC10PN7A", "Static rating C₀").source
    assert line("7208C", "Clamping force").source.endswith("table 1.1")


def test_another_makers_advice_is_marked():
    for label in ("Clamping force", "Parallel within"):
        assert line("B7014-C-T-P4S-DBM", label).text.endswith("(general advice)")
    assert "general" not in line("7014 HV DB J84", "Parallel within").text


def test_a_borrowed_torque_has_the_range_of_the_makers_who_state_one():
    """NSK asks 166 N·m and 14 700 N of its own 7014."""
    advice = line("7014 HV DB J84", "Nut, M70").advice
    ends = re.search(r"size is (.+) to (.+) N·m, or (.+) to (.+) N\.", advice).groups()
    least, most, weakest, strongest = (float(end.replace(" ", "")) for end in ends)
    assert least < 166 < most
    assert weakest < 14_700 < strongest
    assert "Most advice" not in sheet("7014CDBLP4") + sheet("BSA 207 CGA")


def test_a_borrowed_oil_flow_has_the_span_of_the_makers():
    """At a mean diameter of 90 mm: SNR's 60 mm³/h at 102.5 mm, and SKF's 1.3 for each mm."""
    entries = {"designation": "B7014-C-T-P4S-DBM", "lubrication": "oil-air"}
    assert "from 53 to 120 mm³/h" in find("mounting-sheet").run(entries).html


def test_timkens_screw_supports_come_greased():
    assert topic("MM30BS62DUH", "Grease").answer == "supplied greased: add none"


def test_the_summary_claims_no_more_than_the_code_says():
    assert topic("7208C", "The code").answer.endswith("P4 assumed")
    assert "open" not in topic("BK12", "The code").answer
    assert "not INA's" in topic("ZKLF2068-2RS", "The code").advice


@pytest.mark.parametrize("code", ["7207 BECBP", "7207 BEP as DB"])
def test_a_pair_without_preload_is_not_given_that_of_its_stiffness(code):
    """SKF's class CB has clearance; 630 N is the top of class GB, where the stiffness holds."""
    assert topic(code, "Preload").answer.startswith("none")
    assert "630" not in sheet(code)
    assert not any(isinstance(i, Entry) and "µm off" in i.text for i in items(code))


def test_a_grind_is_never_infinite():
    assert not any(isinstance(i, Entry) and "∞" in i.text for i in items("7207 BEGCP"))


def test_timkens_reduced_rating_is_not_shown_as_printed():
    assert "worked out" in line("MM30BS62DUH", "Dynamic rating C").source
