"""Which of the catalogue's notes stand beside an answer, and which are folded."""

from handbook_lib import lookup
from handbook_lib._base.text import caveats, remarks
from handbook_lib.catalogue.tables import errata, table


def test_only_a_suspect_value_is_a_caveat_among_the_errata():
    used = [erratum for erratum in errata() if erratum.status != "note"]
    assert all(bool(caveats([e.note])) == (e.status == "suspect") for e in used)


def test_a_remark_in_a_table_is_folded_unless_it_is_marked():
    rows = table("skf-screw-drives", "seat_rules").rows
    notes = [row.text("remark") for row in rows if row.text("remark")]
    assert [note[:27] for note in caveats(notes)] == ["SKF's seats are for clamped"]
    assert all("missing from the copy" in note for note in remarks(notes))


def test_an_estimated_bearing_has_one_short_caveat():
    rating = lookup("NTN 7014CDB/GNP4", estimate=True).bearing.value("dynamic_rating")
    (caveat,) = caveats(rating.notes)
    assert "estimated" in caveat
    assert len(caveat) < 120
