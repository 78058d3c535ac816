"""Arrangements, bearings, sets and the table loader."""

import pickle
from dataclasses import replace

import pytest

from handbook_lib import Arrangement, Bearing, BearingSet, InputError, NoDataError, bearings
from handbook_lib.catalogue.tables import table

SHEET = {
    "bore": 70,
    "outside_diameter": 110,
    "width": 20,
    "contact_angle": 15,
    "dynamic_rating": 50_000,
    "static_rating": 43_000,
}


@pytest.mark.parametrize(
    ("text", "symbols"),
    [
        ("<>>", "<<>"),
        ("><<", ">><"),
        (">>", "<<"),
        ("db", "<>"),
        ("Q21", "<<>>"),
        ("3TDT", "<<<>>"),
    ],
)
def test_arrangements_are_written_larger_group_first(text, symbols):
    assert str(Arrangement.of(text)) == symbols


def test_tft_needs_its_maker():
    assert [Arrangement.of("TFT", maker=maker).count for maker in ("SKF", "SNFA")] == [3, 4]
    with pytest.raises(InputError, match="give the symbols"):
        Arrangement.of("TFT")


@pytest.mark.parametrize("text", ["<><", "<<<>>>", "", "XX", None, 2])
def test_impossible_arrangements(text):
    with pytest.raises(InputError, match="arrangement"):
        Arrangement.of(text)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("outside_diameter", 60),
        ("width", None),
        ("contact_angle", 90),
        ("dynamic_rating", float("nan")),
        ("static_rating", "43 kN"),
        ("ball_count", 20.5),
        ("ball_diameter", 25),
        ("hybrid", "yes"),
        ("load_factors", (1, 2)),
    ],
)
def test_an_impossible_data_sheet_names_its_fault(name, value):
    with pytest.raises(InputError, match=name):
        Bearing(**SHEET | {name: value})


def test_a_changed_figure_no_longer_cites_the_catalogue():
    printed = bearings(source="snr-machline", series="70", bore=70)[0]
    assert "SNR" in printed.dynamic_rating.source
    assert replace(printed, dynamic_rating=1000).dynamic_rating.source == "given"


def test_a_missing_figure_names_the_argument():
    with pytest.raises(NoDataError, match="no number of balls") as raised:
        Bearing(**SHEET).value("ball_count")
    assert raised.value.argument == "ball_count"


def test_class_letters_follow_the_publication():
    thin = bearings(source="skf-718", bore=50)[0]
    screw = bearings(source="skf-screw-drives", kind="screw")[0]
    assert BearingSet(thin, "<>", preload="m").preload == "B"
    assert BearingSet(thin, "<<>", preload="M").preload == "M"
    assert BearingSet(thin, "<<>", preload="M", universal=True).preload == "B"
    assert BearingSet(screw, "<>", preload="M").preload == "A"
    with pytest.raises(InputError, match=r"A \(light\), B \(medium\), or a number"):
        BearingSet(screw, "<>", preload="C")


def test_a_unit_keeps_the_arrangement_it_is_built_with():
    unit = bearings(kind="double")[0]
    assert str(BearingSet(unit).arrangement) == "<>"
    with pytest.raises(InputError, match="built as"):
        BearingSet(unit, "<<")


def test_tables_convert_units_and_keep_the_printed_cell():
    row = table("snfa-general", "preload").one(
        series="EX", bore=70, contact_angle=15, preload_class="L"
    )
    assert (row.number("preload"), row.printed["preload_daN"]) == (270, "27.0")


def test_a_size_outside_a_table_gives_its_range():
    with pytest.raises(NoDataError, match=r"over 2\.5 mm and up to 180 mm"):
        table("skf-718", "ring_tolerances").band(200, precision="P4", ring="inner")


def test_a_set_survives_pickling():
    s = BearingSet(bearings(source="snr-machline", series="70", bore=70)[0], "<>", preload="8")
    twin = pickle.loads(pickle.dumps(s))
    assert (twin, twin.bearing.value("bore").source) == (s, s.bearing.value("bore").source)
