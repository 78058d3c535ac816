"""The mounting sheet says what the methods say, and states its gaps in place."""

import base64
import math
import re
from html import unescape

import pytest

from handbook_lib import Bearing, BearingSet, InputError, bearings, lookup
from handbook_lib.calculators import find
from handbook_lib.views.sheet import mounting_sheet

OWN = Bearing(
    bore=70,
    outside_diameter=110,
    width=20,
    contact_angle=15,
    dynamic_rating=5e4,
    static_rating=4e4,
    designation="<script>X 7014</script>",
)


def words(page):
    return " ".join(unescape(re.sub("<[^>]*>", " ", page.split("<body>")[1])).split())


def test_the_figures_of_a_ground_snr_pair():
    text = words(mounting_sheet("7014 HV DB J84", 7000, target=420))
    # SNR's tables: 1 100 N, seats h4 and JS5; its spacer formula: 10.7 µm.
    for expected in ("1 100 N", "Ø70 h4", "Ø110 JS5", "10.7 µm off the outer spacer"):
        assert expected in text
    assert "Never wash" in text


def test_the_one_nut_torque_belongs_to_the_clamping_force():
    text = words(mounting_sheet("71912 CV DU J74", 5000))
    # SNFA's K for M60 is 7.6 mm. SNR's 100 N·m is for its own nut, whatever the rings.
    assert "Nut, M60 38 N·m (general advice)" in text
    assert "Clamping force 5 000 N" in text
    assert "100 N·m" not in text


def test_the_torque_is_for_the_preload_after_grinding():
    # 6.4 · (2 900 + 180 + 1 000) / 1 000
    assert "26 N·m" in words(mounting_sheet("71810 CD/P4DBA", 5000, target=1000))


def test_estimates_and_gaps_stand_in_place():
    assert re.search(
        r"For each bearing up to about \S+ cm³ \(", words(mounting_sheet("EX 70 7CE1 DDL", 5000))
    )
    assert "Nut, M30 about" in words(mounting_sheet("BEAM 030080-2RS", 2000))
    assert "names no preload" in words(mounting_sheet("7014 CV", 5000))


def test_running_in_never_passes_the_attainable_speed():
    text = words(mounting_sheet("7014 HV DB J84", 30_000))
    assert "30 000 r/min is above the attainable speed" in text
    assert re.search(r"8 750 Sources", text)


def test_oil_is_chosen_only_when_grease_will_not_do():
    assert "with grease." in words(mounting_sheet("7016 CV", 7000))
    assert "with oil-air." in words(mounting_sheet("7016 CV", 14_000))


def test_every_series_gets_a_whole_sheet():
    ends = {}
    for bearing in bearings():
        ends.setdefault((bearing.source, bearing.series), []).append(bearing)
    for series in ends.values():
        for bearing in (series[0], series[-1]):
            unit = bearing.kind in ("double", "cartridge")
            s = lookup(
                bearing.designation, source=bearing.source, arrangement=None if unit else "<>"
            )
            page = mounting_sheet(s, 2000)
            assert "7. Running in" in page
            assert not re.search(r"\w=|\bNone\b|\bnan\b|\bcopy\b", words(page)), bearing


def test_a_mixed_set_says_whose_figures_it_shows():
    text = words(mounting_sheet("EX 80 7CE3 / EX 75 7CE1 DL", 5000, target=500))
    assert "are those of EX 80" in text


def test_the_page_stands_alone_and_keeps_text_as_text():
    page = mounting_sheet(BearingSet(OWN, "<>", preload=300), 9000, target=500)
    assert not re.search(r"<script|<link|src=|href=|url\(", page)
    assert OWN.designation in words(page)


def test_the_calculator_offers_the_same_page():
    html = find("mounting-sheet").run({"target": "42 daN"}).html
    saved = base64.b64decode(re.search(r'base64,([^"]+)"', html)[1]).decode()
    assert saved == mounting_sheet("7014 HV DB J84", 7000, target=420)


@pytest.mark.parametrize(
    ("argument", "value"),
    [
        *(("speed", bad) for bad in (0, -1, math.nan, "fast", None)),
        *(("target", bad) for bad in (-1, "Z", math.inf)),
        ("lubrication", "oil"),
        ("lubrication", "water"),
        ("designation", None),
    ],
)
def test_impossible_input_is_refused(argument, value):
    with pytest.raises(InputError) as error:
        mounting_sheet(**{"designation": "S7014 CB/P4ADBA", "speed": 5000, argument: value})
    assert error.value.argument == argument
