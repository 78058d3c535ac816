"""The calculators of speed and heat say what the reader must act on, and no more than is known."""

import re

import pytest

from handbook_lib.calculators import find


def heat_notes(**entries):
    return " ".join(find("heat").run(entries).answer.notes)


# SNR: 13 000 r/min with grease and 20 000 with oil, times 0.8 for a light pair.
@pytest.mark.parametrize(
    ("entries", "beyond"),
    [
        ({"speed": "10400"}, False),
        ({"speed": "11000"}, True),
        ({"speed": "11000", "lubrication": "oil-air"}, False),
        ({"speed": "8000", "limit": "70"}, True),
    ],
)
def test_a_speed_beyond_the_makers_is_pointed_out_however_cool_it_runs(entries, beyond):
    assert ("attainable speed" in heat_notes(**entries)) == beyond


def test_the_heat_calculator_warns_of_a_ring_that_outgrows_its_fit():
    assert "loose on the shaft" in heat_notes(shaft_interference="2")
    assert "loose on the shaft" not in heat_notes(shaft_interference="10", speed="4000")


def test_the_bars_of_an_estimated_speed_have_two_figures():
    html = find("speed").run({"designation": "7014 CD/P4ADBA"}).html
    labels = re.findall(r"<text[^>]*>(\d[\d\s]+)<", html)
    assert labels
    assert all(len("".join(label.split()).rstrip("0")) <= 2 for label in labels)
