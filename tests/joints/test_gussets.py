"""The gussets against a separate derivation from the standard, and their behaviour."""

import math
from functools import partial

import pytest

from ecjoint import InputError, check_joint
from ecjoint.formulas.angles import nurd_angle, nurd_angle_one
from ecjoint.joints import make_joint
from tests.support.laps import (
    advice_for,
    centre,
    checks_of,
    chi_c,
    grid,
    says,
    template,
    weld_line,
    worst_force,
)

NOT_WELDED = {"a_support": None, "welded_edge": "no"}
bolted, welded = (partial(template, name, **NOT_WELDED) for name in ("gusset-bolted", "gusset-welded"))
flat, tube = partial(template, "gusset-bolted", "gusset-bolted-flat"), partial(template, "gusset-tube")
SHEAR = 275 / math.sqrt(3)


def resistances(fields):
    return {name: check.resistance for name, check in checks_of(fields).items()}


def plastic_share(e, b):
    return math.sqrt(1 + (2 * e / b) ** 2) - 2 * e / b


def test_bolted_angle_in_tension_and_compression():
    # L90x90x8 of EN 10056-1: A = 1390 and c = 25.0, to three figures, which sets the tolerance.
    e, width = 50 - 25.0, 2 * 140 * math.tan(math.pi / 6)
    x, z = worst_force(grid(3, 70, 1, 0), 1, 0, e)
    ply = 430 * 20 / 1250
    along, share = 2.5 * 40 / 66, plastic_share(e, width)
    both = {
        "Bolts in shear": 0.6 * 800 * 245 / 1250 / math.hypot(x, z),
        "Bearing on the angle": 8 * ply / math.hypot(x / along, z / 1.5),
        "Bearing on the gusset": 10 * ply / math.hypot(x / along, z / 1.5),
        "Gusset, Whitmore section": share * width * 10 * 0.275,
        "Gusset, elastic section at 45°": 2200 * 0.275 / (1 + 6 * e / 220),
    }
    tension = {
        "Angle, gross section": 1390 * 0.275,
        "Angle, net section": (0.5 + 0.2 * 15 / 55) * (1390 - 22 * 8) * 430 / 1250,
        "Angle, block tearing": 8 * (0.5 * 29 * 430 / 1.25 + 125 * SHEAR) / 1e3,
        "Gusset, net section": share * 0.9 * (width - 22) * 10 * 430 / 1250,
        "Gusset, block tearing": 10 * (0.5 * 49 * 430 / 1.25 + 125 * SHEAR) / 1e3,
    }
    strut = share * chi_c(160, 10, 275) * width * 10 * 0.275
    compression = {
        "Angle in compression": 1390 * 0.275,
        "Gusset, buckling": 1 / (1 / strut + 4.5 / (width * 100 / 6 * 0.275)),
    }
    assert resistances(bolted()) == pytest.approx(both | tension, rel=2e-3)
    assert resistances(bolted(N_Ed=-50)) == pytest.approx(both | compression, rel=2e-3)


def test_welded_angle():
    # L80x80x8 of EN 10056-1: A = 1230 and c = 22.6, to three figures.
    lines = weld_line(0, 0, 192, 0) + weld_line(0, 80, 102, 80) + weld_line(0, 0, 0, 80)
    exact = (
        4
        * 430
        / (math.sqrt(3) * 0.85 * 1250)
        / math.hypot(*worst_force(lines, 1, 0, centre(lines)[1] - 22.6))
    )
    found = resistances(welded(end_weld="yes"))
    # The greatest forces along and across are combined, though they act at different points.
    assert 0.8 * exact < found.pop("Welds") <= exact
    width = 70 + 80 + 102 / math.sqrt(3)
    assert found == pytest.approx(
        {
            "Gusset, Whitmore section": plastic_share(width / 2 - 70 - 22.6, width) * width * 2.75,
            "Gusset, elastic section at 45°": 2200 * 0.275 / (1 + 6 * (40 - 22.6) / 220),
            "Gusset, block round the welds": 10 * (0.5 * 80 * 430 / 1.25 + 294 * SHEAR) / 1e3,
            "Angle, effective section": 1230 * 0.275,
        },
        rel=3e-3,
    )


def test_balanced_welds_carry_their_whole_length():
    c = make_joint(welded()).calculate().row("angle").centroid
    found = resistances(welded(L_heel=8 + 300 * (1 - c / 80), L_toe=8 + 300 * c / 80))
    assert found["Welds"] == pytest.approx(300 * 4 * 430 / (math.sqrt(3) * 0.85 * 1250))


def test_one_bolt_takes_the_single_lap_limit_and_the_toe_formula():
    found = resistances(bolted(n1=1, e1b=70, N_Ed=40))
    assert found["Bearing on the angle"] == pytest.approx(1.5 * 430 * 20 * 8 / 1250)
    assert found["Angle, net section"] == pytest.approx(2 * 29 * 8 * 430 / 1250)


def test_the_short_leg_counts_as_an_equal_angle():
    long, short = (resistances(welded(angle="L150x90x10", leg=leg)) for leg in ("long", "short"))
    assert long["Angle, effective section"] - short["Angle, effective section"] == pytest.approx(600 * 0.275)


def test_slip_in_service_and_at_the_ultimate_load():
    slip = bolted(angles=2, setting_out="bolts", surface="B")
    friction = 3 * 2 * 0.4 * 0.7 * 800 * 0.245
    assert resistances(slip | {"category": "C"})["Slip"] == pytest.approx(friction / 1.25)
    assert resistances(slip | {"category": "B", "service_ratio": 0.7})["Slip"] == pytest.approx(
        friction / 0.77
    )


def test_a_long_joint_is_reduced():
    found = resistances(bolted(n1=8, setting_out="bolts"))
    assert found["Bolts in shear"] == pytest.approx(8 * 94.08 * (1 - 190 / 4000))


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        (bolted(N_Ed=-10, Lg=None), "Lg"),
        (bolted(M_Ed=5), "M_Ed"),
        (bolted(p1=None), "p1"),
        (bolted(n2=2), "p2"),
        (bolted(n1=1, n2=2, p2=55), "n1"),
        (bolted(e2b=75), "e2b"),
        (bolted(e1=10), "e1"),
        (bolted(bp=100), "bp"),
        (bolted(category="C"), "surface"),
        (bolted(category="B", surface="A", bolt_class="4.6"), "bolt_class"),
        (bolted(Lg=1.2), "Lg"),
        (bolted(bp=1.2), "bp"),
        (welded(Lg=2.5), "Lg"),
        (welded(bp=80), "bp"),
        (welded(L_toe=8), "L_toe"),
        (bolted(angle=None), "angle"),
        (bolted(e2b=None), "e2b"),
        (bolted(a_support=5), "a_support"),
        (bolted(category="B", surface="A", service_ratio=0.07), "service_ratio"),
        (flat(angle="L90x90x8"), "flat"),
        (flat(flat="103x10"), "flat"),
        (flat(flat="wide"), "flat"),
        (flat(flat="60x10", n2=2, p2=55, bp=200), "flat"),
        (flat(L_support=1.5), "L_support"),
        (flat(L_support=10, a_support=5), "L_support"),
        (tube(Lw=40), "Lw"),
        (tube(n1=1), "n1"),
        (tube(k_gusset=1), "k_gusset"),
        (tube(b_tongue=100), "b_tongue"),
    ],
)
def test_refusals(fields, field):
    with pytest.raises(InputError) as caught:
        check_joint(fields)
    assert caught.value.field == field


def test_two_lines_of_bolts_in_category_c():
    # L150x150x10 of EN 10056-1: A = 2930, to three figures.
    fields = bolted(angle="L150x150x10", n2=2, p2=55, e2=300, bp=None, setting_out="bolts", annex="UK")
    found = resistances(fields | {"category": "C", "surface": "A"})
    assert found["Angle, net section"] == pytest.approx((0.5 + 0.2 * 15 / 55) * 2490 * 0.41 / 1.1, rel=2e-3)
    assert found["Gusset, net section"] == pytest.approx((55 + 280 / math.sqrt(3) - 44) * 10 * 0.275)
    assert found["Gusset, block tearing"] == pytest.approx(10 * (0.5 * 33 * 410 / 1.1 + 250 * SHEAR) / 1e3)


def test_without_a_free_length_only_tension_is_reported():
    result = check_joint(bolted(Lg=None))
    assert result.values == dict.fromkeys(("N_Rd", "Nt_Rd"), check_joint(bolted()).Nt_Rd)


@pytest.mark.parametrize(
    ("words", "said", "unsaid"),
    [
        ("swaying", welded(N_Ed=-0.5, k_gusset=0.65), welded(N_Ed=-50, k_gusset=1)),
        ("swaying", welded(N_Ed=-50, k_gusset=0.65), welded(N_Ed=0, k_gusset=0.65)),
        ("into line", welded(), welded(angles=2)),
        ("into line", welded(N_Ed=0.5), welded(N_Ed=-0.5)),
        ("along the bolts", bolted(n1=1), bolted(n1=2)),
        ("washers", bolted(n1=1), bolted(n1=1, angles=2)),
        ("washers", bolted(n1=1), bolted(n1=2, angles=2)),
        ("Table 3.8", bolted(angle="L150x150x10", n2=2, p2=55), bolted()),
        ("No published", welded(), bolted()),
        ("No published", flat(), bolted()),
        ("into line", tube(N_Ed=0), tube(N_Ed=-0.5)),
        ("e_support", flat(), flat(e_support=0)),
        ("not welded", bolted(), bolted(welded_edge="yes")),
    ],
)
def test_a_note_comes_only_when_it_matters(words, said, unsaid):
    assert says(said, words)
    assert not says(unsaid, words)


@pytest.mark.parametrize("make", [bolted, welded])
def test_the_result_says_where_the_joint_ends(make):
    assert says(make(), "ends at the gusset's supported edge")
    assert not check_joint(make()).warnings


def test_the_changes_that_are_tried():
    sizes = [{"tp": 12}, {"angle": "L90x90x9"}, {"bolt": "M24"}, {"bolt_class": "10.9"}]
    assert advice_for(bolted()) == [*sizes, {"n1": 4}, {"p1": 80}]
    assert advice_for(bolted(n1=20)) == [*sizes, {"p1": 80}]
    welds = [{"aw": 5}, {"L_heel": 230}, {"L_toe": 140}, {"bp": 260}]
    assert advice_for(welded(angle="L100x75x12")) == [{"tp": 12}, *welds]


def test_germany_asks_for_a_throat_to_match_the_thicker_part():
    (rule,) = [each for each in check_joint(welded(annex="DE", tp=25)).checks if "least throat" in each.name]
    assert (rule.demand, rule.resistance) == (4.5, 4)


@pytest.mark.parametrize(
    ("fields", "field", "refused", "accepted"),
    [
        (bolted(), "e2b", 71, 70.9),
        (bolted(), "bp", 119.9, 120),
        (bolted(Lg=None), "N_Ed", -0.1, 0),
        (bolted(angle="L150x150x10", n2=2, p2=55), "n1", 1, 2),
        (welded(), "bp", 80, 80.1),
        (flat(), "N_Ed", -0.1, 0),
        (flat(), "e2b", 49, 49.5),
        (tube(tube="SHS50x50x5"), "t_tongue", 33, 32.9),
        (flat(flat="200x20", category="C", surface="A", p1=100), "bolt", "M42", "M36"),
    ],
)
def test_a_refusal_begins_at_its_limit(fields, field, refused, accepted):
    with pytest.raises(InputError):
        check_joint(fields | {field: refused})
    assert check_joint(fields | {field: accepted}).checks


def test_the_net_sections_of_an_angle_default_to_the_recommended_factor():
    assert nurd_angle(0.5, 1000, 430) == pytest.approx(0.5 * 430 / 1.25)
    assert nurd_angle_one(40, 22, 8, 430) == pytest.approx(2 * 29 * 8 * 0.43 / 1.25)


@pytest.mark.parametrize(
    ("field", "warned", "settled"),
    [
        ("a_support", bolted(welded_edge=None), bolted(welded_edge=None, a_support=5)),
        ("welded_edge", welded(welded_edge=None, N_Ed=-50), welded(N_Ed=-50)),
        ("k_gusset", welded(N_Ed=-0.5, k_gusset=0.64), welded(N_Ed=-50, k_gusset=0.65)),
        ("k_gusset", welded(N_Ed=-50, k_gusset=0.5), welded(k_gusset=0.5)),
        ("category", bolted(surface="D"), bolted(surface="D", category="B")),
        ("category", bolted(slip_factor=0.3), bolted()),
    ],
)
def test_a_warning_names_the_input_that_settles_it(field, warned, settled):
    (warning,) = check_joint(warned).warnings
    assert field in warning
    assert not check_joint(settled).warnings


@pytest.mark.parametrize("name", ["100 x 10", "FL100x10", "FLT 10x100", "100×10"])
def test_the_spellings_of_a_flat(name):
    assert make_joint(flat(flat=name)).inputs["flat"] == "100x10"


def test_a_thicker_flat_and_a_larger_weld_are_tried():
    assert advice_for(flat())[:3] == [{"tp": 12}, {"a_support": 5}, {"flat": "100x12"}]
    assert advice_for(tube())[:5] == [{"tp": 20}, {"t_tongue": 20}, {"aw": 5}, {"Lw": 180}, {"a_support": 7}]


def test_no_angle_of_the_member_is_worse_than_the_one_taken_if_it_is_blank():
    for e in (0, 15, 40, 150):
        blank = resistances(flat(e_support=e))
        given = [resistances(flat(e_support=e, brace_angle=angle)) for angle in range(10, 91, 10)]
        for name in ("Weld to the support", "Gusset, at its welded edge"):
            least = min(each[name] for each in given)
            assert 0.98 * least < blank[name] <= least * (1 + 1e-12)


@pytest.mark.parametrize(("Lg", "free"), [(80, 80), (None, 40 + 3 * math.sqrt(2) + 10)])
def test_a_long_edge_counts_only_as_far_as_the_force_spreads(Lg, free):
    """Two bolts 70 apart spread to 140 mm. The fillets are 3 mm in S275, and are loaded across."""
    fields = flat(angles=2, annex="EN", plate_fu=430, support_fu=430, a_support=3, L_support=1200, Lg=Lg)
    per_mm = 3 * 0.430 / (0.85 * 1.25 * math.sqrt(2)) * (1.2 - 0.2 * 1200 / 450)
    assert resistances(fields)["Weld to the support"] == pytest.approx(2 * (140 + 2 * free) * per_mm)


def test_a_tongue_gains_nothing_from_width_that_the_tube_cannot_load():
    small = partial(tube, tube="CHS60.3x5", Lw=100, n1=6)
    narrow, wide = (resistances(small(b_tongue=b))["Tongue, sway of the lap"] for b in (170, 420))
    assert wide == narrow


@pytest.mark.parametrize(
    ("text", "noted", "settled"),
    [
        ("brace_angle", tube(), tube(brace_angle=90)),
        ("k_gusset", tube(k_gusset=1.9), tube()),
        ("k_gusset", tube(k_gusset=1.2), tube(k_gusset=1.2, N_Ed=50)),
    ],
)
def test_what_is_taken_on_trust_is_noted(text, noted, settled):
    assert any(text in note for note in check_joint(noted).notes)
    assert not any(text in note for note in check_joint(settled).notes)


@pytest.mark.parametrize(
    ("fields", "field"), [(flat(angle_steel="S235"), "angle_steel"), (welded(flat_fu=400), "flat_fu")]
)
def test_the_steel_of_an_absent_part_is_refused_and_not_ignored(fields, field):
    with pytest.raises(InputError) as caught:
        check_joint(fields)
    assert caught.value.field == field
