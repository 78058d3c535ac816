"""The calculator that reads a code."""

import pytest

from handbook_lib.calculators.designation import CALCULATOR


def test_an_skf_code_gives_the_snfa_form_a_drawing_and_folded_stand_ins():
    outcome = CALCULATOR.run({"designation": "S7014 ACB/HCP4ADBB"})
    assert "HX 70 /S/NS 7CE3 DDM" in outcome.html
    in_view, _, folded = outcome.html.partition("<summary>What could take its place")
    assert (in_view.count("<svg"), folded.count("<svg")) == (1, 1)
    assert "VEX 70" in folded
    assert "VEX 70" not in in_view


def test_another_makers_code_is_explained_with_its_stand_ins():
    answer = CALCULATOR.run({"designation": "B7014-C-T-P4S-UL"}).answer
    assert "FAG B7014-C-T-P4S-UL: 70 mm bore, 15°" in answer.headline
    assert "EX 70 7CE1" in repr(answer)


@pytest.mark.parametrize("code", ["7014 HV Q18 J84", "7014A", "EX80 7CE3 T / EX 75 7CE1 DL"])
def test_unusual_codes_are_answered(code):
    assert CALCULATOR.run({"designation": code}).errors == {}


def test_messages_stand_beside_their_field():
    assert "7014 HV" in CALCULATOR.run({"designation": "7O14 HV"}).errors["designation"]
    assert "already" in CALCULATOR.run({"arrangement": "DF"}).errors["arrangement"]
