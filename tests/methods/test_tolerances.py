"""Ring tolerances, seats, fits, form, run-out and matching."""

import cmath
import contextlib
import dataclasses
import itertools
import math
import random
import statistics

import pytest

from handbook_lib import Bearing, InputError, NoDataError, bearings, lookup
from handbook_lib.methods import tolerances as t
from handbook_lib.result import values_of

ALL = {bearing.designation: bearing for bearing in bearings()}
SNR, ML, SNFA = ALL["7014 CV"], ALL["ML 7014 CV"], ALL["EX 70 7CE1"]
SKF_718, SKF_B, BSA = ALL["71810 CD/P4"], ALL["S7014 CB/P4A"], ALL["BSA 207 CG"]
OWN = Bearing(
    bore=70, outside_diameter=110, width=20, contact_angle=15, dynamic_rating=5e4, static_rating=4e4
)


def pair(limits):
    return limits.upper, limits.lower


@pytest.mark.parametrize(
    ("bearing", "precision", "bore", "outside", "runout"),
    [
        (SNFA, "ABEC 5", -9, -10, 5),
        (SNFA, "iso 5", -9, -10, 5),
        (SNFA, None, -7, -8, 4),
        (SNFA, "abec9", -4, -5, 2.5),
        (SNR, None, -7, -8, 2.5),
        (SNR, "P4", -7, -8, 4),
        (SNR, "ABEC 9", -4, -5, 2.5),
        (SKF_718, None, -6, -7, 4),
        (SKF_718, "P2", -2.5, -4, 2.5),
        (SKF_B, None, -7, -8, 2.5),
        (SKF_B, "PA9A", -4, -5, 2.5),
        (OWN, "P4A", -7, -8, 2.5),
        (OWN, "P5", -9, -10, 5),
    ],
)
def test_printed_ring_tolerances(bearing, precision, bore, outside, runout):
    rings = t.ring_tolerances(bearing, precision=precision)
    assert (pair(rings.bore), pair(rings.outside_diameter)) == ((0, bore), (0, outside))
    assert rings["K_ia"] == rings["Kia"] == runout


def test_p4s_is_p4_in_size_and_p2_in_running():
    rings = t.ring_tolerances(SNR)
    assert [rings[name] for name in ("V_dp", "V_Bs", "S_d", "S_D", "K_ea")] == [5, 4, 1.5, 2.5, 5]
    assert t.ring_tolerances(ALL["71914 CV"])["V_dp"] == 7


def test_the_outer_width_follows_the_bore_where_the_publication_says_so():
    assert pair(t.ring_tolerances(SNR)["delta_Cs"]) == (0, -150)
    assert pair(t.ring_tolerances(SKF_718)["delta_Cs"]) == (0, -150)
    assert pair(t.ring_tolerances(SKF_718)["delta_Bs"]) == (0, -120)


def test_screw_drive_rings():
    rings = t.ring_tolerances(BSA)
    assert (rings.bore.lower, rings.outside_diameter.lower, rings["S_ia"]) == (-5, -6, 2.5)
    assert "5 to 10" in t.ring_tolerances(ALL["BEAS 020052-2Z"])["S_ea"].notes[0]
    assert t.ring_tolerances(ALL["BS 235"])["S_ia"] == 2.5
    for unit in ("FBSA 204/DB", "BSDU 220 DD 230"):
        rings = t.ring_tolerances(ALL[unit])
        assert (rings.bore.smallest, rings.outside_diameter.smallest) == (19.996, 59.987)
    with pytest.raises(NoDataError, match="No K_ia"):
        rings = t.ring_tolerances(BSA)["K_ia"]


def test_an_unpublished_class_is_borrowed_with_a_note():
    for bearing, precision in ((SNR, "ABEC 5"), (SKF_B, "P4"), (SNR, "P4A"), (BSA, "P2")):
        assert bearing.designation in t.ring_tolerances(bearing, precision=precision).bore.notes[0]
        with pytest.raises(NoDataError, match="source=") as error:
            t.ring_tolerances(bearing, precision=precision, source=bearing.source)
        assert error.value.argument == "source"
    borrowed = t.ring_tolerances(SNR, precision="ABEC 5", source="snfa-general")
    assert "not the publication of 7014 CV" in borrowed.bore.notes[0]
    with pytest.raises(NoDataError, match="class PE"):
        t.fit(ALL["BEAM 017062-2Z/PE"], "shaft")
    assert t.fit(ALL["BEAM 017062-2Z/PE"], "shaft", ring=(0, -10)).tightest == 10


def test_spread_in_a_set():
    assert t.set_spread(SKF_718) == pytest.approx((6 / 3, 7 / 3))
    assert t.set_spread(BSA) == (5, 6)


@pytest.mark.parametrize(
    ("bearing", "options", "expected"),
    [
        (SNR, {}, [(0, -8), (7, -7), (15, 0)]),
        (SNR, {"heavy": True}, [(4, -4), (2, -13), (15, 0)]),
        (ML, {}, [(4, -4), (2, -13), (15, 0)]),
        (SNR, {"precision": "P2"}, [(0, -5), (5, -5), (13, 3)]),
        (SNFA, {}, [(0, -5), (7, -3), (10, 0)]),
        (SNFA, {"precision": "ABEC 5"}, [(0, -8), (12, -3), (15, 0)]),
        (SKF_718, {}, [(3.5, -3.5), (6.5, -6.5)]),
        (BSA, {}, [(0, -7), (13, 0)]),
        (ALL["BEAM 025075-2RS"], {}, [(0, -6), (19, 0)]),
        (ALL["FBSA 207/DB"], {}, [(0, -7), (22, 0)]),
    ],
)
def test_printed_seats(bearing, options, expected):
    positions = ("shaft", "locating", "floating")[: len(expected)]
    assert [pair(t.seat(bearing, position, **options)) for position in positions] == expected


def test_a_silent_publication_is_not_spoken_for():
    with pytest.raises(NoDataError, match=r"zero interference.*snr-machline"):
        t.seat(SKF_B, "shaft", source=SKF_B.source)
    with pytest.raises(NoDataError, match="js4 and JS5"):
        t.seat(SKF_718, "floating", source=SKF_718.source)
    with pytest.raises(NoDataError, match="in class P2"):
        t.seat(SKF_718, "shaft", precision="P2", source=SKF_718.source)
    with pytest.raises(NoDataError, match="needle roller"):
        t.seat(BSA, "floating")
    borrowed = t.fit(SKF_B, "shaft", source="snr-machline")
    assert any("advice of SNR MachLine" in note for note in borrowed.tightest.notes)


def test_a_label_survives_rounding_but_not_contradiction():
    rounded = t.seat(ALL["7002 CV"], "shaft", heavy=True)
    assert (pair(rounded), rounded.tolerance_class) == ((3, -3), "js4")
    assert any("+2.5/−2.5" in note for note in rounded.notes)
    shifted = t.seat(ALL["EX 50 7CE1"], "shaft")
    assert (pair(shifted), shifted.tolerance_class) == ((0, -5), "")
    assert any("0/−4" in note for note in shifted.notes)


def test_the_ends_of_the_makers_bands():
    on_limit = t.seat(ALL["EX 80 7CE1"], "shaft")
    assert pair(on_limit) == (2, -4)
    assert any("band above" in note for note in on_limit.notes)
    assert pair(t.seat(ALL["7000 CV"], "shaft")) == (0, -5)
    with pytest.raises(NoDataError, match="from 10 mm and up to 250 mm"):
        t.seat(ALL["EX 8 7CE1"], "shaft", source="snr-machline")
    with pytest.raises(NoDataError, match="over 10 mm and up to 80 mm"):
        t.ring_tolerances(ALL["BEAS 008032-2Z"])
    assert t.fit(ALL["SEB 260 7CE1"], "locating").loosest == -30


def test_a_data_sheet_bearing_is_told_what_to_give():
    with pytest.raises(NoDataError) as error:
        t.ring_tolerances(OWN)
    assert error.value.argument == "precision"
    own = dataclasses.replace(OWN, precision="P4")
    assert t.fit(own, "shaft", "js4").tightest == 11
    for call, part in (
        (t.seat, ["shaft"]),
        (t.seat_form, ["housing"]),
        (t.spacer_tolerances, []),
        (t.floating_clearance, []),
        (t.abutments, []),
    ):
        assert call(own, *part)
        assert call(own, *part, source="snr-machline")


def test_worst_case_fits():
    # Bore 69.993 to 70.000 on 69.996 to 70.004; outside 109.992 to 110.000.
    for position, seat, expected in (
        ("shaft", "js4", (-4, 11, "transition")),
        ("shaft", "Ø70 k4", (2, 17, "interference")),
        ("locating", "K5", (-10, 13, "transition")),
        ("floating", (0, 15), (-23, 0, "clearance")),
    ):
        found = t.fit(SNR, position, seat)
        assert (found.loosest, found.tightest, found.kind) == expected


def test_the_statistical_fit_against_sampling():
    rng = random.Random(1)
    fits = [rng.gauss(-4, 8 / 6) - rng.gauss(-3.5, 7 / 6) for _ in range(20_000)]
    found = t.fit(SNR, "shaft")
    assert found.mean == pytest.approx(statistics.fmean(fits), abs=0.05)
    assert found.probable_tightest - found.mean == pytest.approx(3 * statistics.pstdev(fits), 0.02)
    assert found.interference_share == pytest.approx(sum(f > 0 for f in fits) / 200, abs=1)
    assert t.fit(SNR, "shaft", (1, 1), ring=(-2, -2)).interference_share == 100


def test_a_warm_ring_is_looser_on_a_shaft_and_tighter_in_a_housing(check_working):
    for position, change in (("shaft", -11e-3 * 70 * 5), ("floating", 11e-3 * 110 * 5)):
        warm = t.fit(SNR, position, temperature_difference=5)
        assert warm.mean - t.fit(SNR, position).mean == pytest.approx(change)
        check_working(warm.probable_loosest)


def test_printed_form_tolerances():
    def values(*arguments, **options):
        return list(vars(t.seat_form(*arguments, **options)).values())

    assert values(SNFA, "shaft") == [1.5, 1.5, 3, 3, 5, 0.4]
    assert values(SNFA, "housing", precision="ABEC 5") == [3, 3, 6, 6, 10, 0.8]
    assert values(SNR, "housing", span=200) == [None, 3.5, 4, None, 6, None]
    assert values(BSA, "housing") == [None, 3, 5, None, None, None]
    assert values(ALL["FBSA 207/DB"], "housing") == [None, None, 6, None, None, None]
    assert any("0.013" in note for note in t.seat_form(SNR, "shaft").cylindricity.notes)


def test_printed_spacer_tolerances():
    assert list(vars(t.spacer_tolerances(SNR, precision="P2")).values())[:4] == [1, 2, 5, 200]
    assert list(vars(t.spacer_tolerances(SKF_B)).values()) == [2, None, None, None, 45, 60]
    assert t.spacer_tolerances(SNFA).parallelism.basis == "derived"


def test_printed_abutments():
    assert t.abutments(SNR, source=SNR.source).shaft_min is None
    borrowed = t.abutments(SNR, source="snfa-general")
    assert (borrowed.shaft_min, borrowed.inner_ring_shoulder) == (77.5, None)
    assert "EX 70" in borrowed.shaft_min.notes[0]
    assert t.abutments(ALL["BEAS 020052-2Z"]).fillet_max == 0.3


def test_every_size_answers_with_sound_working_or_says_why_not(check_working):
    sizes = {(b.source, b.series, b.bore, b.outside_diameter): b for b in ALL.values()}
    calls = [(t.ring_tolerances,), (t.spacer_tolerances,), (t.abutments,)]
    calls += [
        (t.fit, "shaft"),
        (t.fit, "locating"),
        (t.seat_form, "shaft"),
        (t.seat_form, "housing"),
    ]
    answered = 0
    for bearing, (call, *part) in itertools.product(list(sizes.values())[::3], calls):
        with contextlib.suppress(NoDataError):
            for value in values_of(call(bearing, *part)):
                check_working(value)
            answered += 1
    assert answered > 0.8 * len(calls) * len(sizes) / 3


def test_nose_runout_against_turning_the_rings(check_working):
    rng = random.Random(2)
    for _ in range(20):
        front, rear = rng.uniform(0, 5), rng.uniform(0, 5)
        overhang, span = rng.uniform(0, 400), rng.uniform(50, 500)
        swings = []
        for step in range(36):
            # The shaft's axis is the line through the two displaced bores.
            behind = rear * cmath.exp(2j * math.pi * step / 36)
            swings.append(abs(behind + (front - behind) * (span + overhang) / span))
        found = t.nose_runout(front, rear, overhang=overhang, span=span)
        assert (found.worst, found.aligned) == pytest.approx((max(swings), swings[0]))
        assert found.random == pytest.approx(math.sqrt(statistics.fmean(s**2 for s in swings)))
        limits = t.nose_runout(5, 5, overhang=overhang, span=span, shaft=2)
        actual = t.nose_runout(front, rear, overhang=overhang, span=span, shaft=rng.uniform(0, 2))
        assert actual.aligned <= limits.aligned_at_most
        for value in values_of(actual):
            check_working(value)


def test_nose_runout_takes_the_limit_of_a_bearing():
    found = t.nose_runout(SNFA, SNR, overhang=100, span=400)
    assert found.worst == 4 * 1.25 + 2.5 * 0.25
    assert "class limits" in found.aligned.notes[0]


def test_a_thrust_bearing_has_no_radial_runout_to_take():
    with pytest.raises(NoDataError, match="rear= in µm"):
        t.nose_runout(SNFA, BSA, overhang=100, span=400)


def test_matching_against_trying_every_choice(check_working):
    rng = random.Random(3)
    for _ in range(60):
        seats = [rng.randint(-5, 5) for _ in range(rng.randint(1, 4))]
        rings = [rng.randint(-8, 0) for _ in range(rng.randint(len(seats), 6))]
        target, (part, sign) = rng.randint(-8, 5), rng.choice([("shaft", 1), ("housing", -1)])
        least = min(
            sum((sign * (s - r) - target) ** 2 for s, r in zip(seats, chosen, strict=True))
            for chosen in itertools.permutations(rings, len(seats))
        )
        found = t.match_rings(rings, seats, target=target, part=part)
        assert sum((fit - target) ** 2 for fit in found.interferences) == least
        assert sorted(found.rings + found.spare) == list(range(len(rings)))
        check_working(found.spread)
        check_working(found.miss)


def test_a_mark_entered_without_its_sign_is_pointed_out():
    assert "negative" in t.match_rings([3], [0], target=2).miss.notes[0]


@pytest.mark.parametrize("bad", [math.nan, math.inf, "nonsense", [], {}, -1e9])
@pytest.mark.parametrize(
    ("call", "good"),
    [
        (t.ring_tolerances, {"s": SNR, "precision": "P4", "source": "snr-machline"}),
        (t.set_spread, {"s": SNR, "precision": "P4"}),
        (t.seat, {"s": BSA, "position": "shaft", "heavy": True, "precision": None, "source": None}),
        (t.floating_clearance, {"s": SNR, "precision": None, "source": None}),
        (
            t.fit,
            {
                "s": SNR,
                "position": "shaft",
                "seat": "h4",
                "ring": (0, -7),
                "temperature_difference": 1,
            },
        ),
        (t.fit, {"s": SNR, "position": "shaft", "heavy": None, "precision": None, "source": None}),
        (t.seat_form, {"s": SNR, "part": "shaft", "span": 300, "precision": None, "source": None}),
        (t.spacer_tolerances, {"s": SKF_B, "precision": None, "source": None}),
        (t.abutments, {"s": SNR, "source": None}),
        (t.nose_runout, {"front": 2, "rear": 2, "overhang": 100, "span": 300, "shaft": 0}),
        (t.match_rings, {"rings": [-1], "seats": [0], "target": 1, "part": "shaft"}),
    ],
)
def test_bad_input_is_named(call, good, bad):
    for name in good:
        with pytest.raises(InputError) as error:
            call(**{**good, name: bad})
        assert error.value.argument == name


@pytest.mark.parametrize(
    ("position", "seat", "cause"),
    [("shaft", "H5", "small letters"), ("locating", "k5", "capitals"), ("shaft", "80 h4", "70 mm")],
)
def test_a_seat_for_another_part_is_refused(position, seat, cause):
    with pytest.raises(InputError, match=cause):
        t.fit(SNR, position, seat)


def test_too_few_rings():
    with pytest.raises(InputError, match="each seat needs a ring"):
        t.match_rings([-1], [0, 0], target=1)


def test_a_size_beyond_the_makers_table_gets_anothers_tolerances_with_a_note():
    bore = t.ring_tolerances(lookup("B706-C-T-P4S")).bore
    assert any("not the publication of" in note for note in bore.lower.notes)
