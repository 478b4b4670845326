"""The splices against a separate derivation from the standard, and their behaviour."""

import math
from functools import partial

import pytest

from ecjoint import InputError, check_joint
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

bolted, welded, butt = (partial(template, f"splice-{name}") for name in ("bolted", "welded", "butt"))
column, partly = partial(bolted, "splice-bolted-column"), partial(butt, "splice-butt-partial")

# The IPE450 of the section tables, whose four figures set the tolerance.
A, IY, WPL, AV, HW = 9882, 33740e4, 1702e3, 5085, 420.8
TABLES = 1e-3
WEB_M, WEB_N = HW**3 * 9.4 / 12 / IY, HW * 9.4 / A
ROOT3 = math.sqrt(3)
FRACTURE, SHEAR, FVWD = 430 / 1250, 0.275 / ROOT3, 430 / (ROOT3 * 0.85 * 1250)
stepped = partial(template, "splice-bolted", "splice-bolted-step")


def ratios(fields):
    return {name: check.utilisation for name, check in checks_of(fields).items()}


def flange_forces(M, N):
    bending, axial = (1 - WEB_M) * M * 1e3 / 435.4, (1 - WEB_N) * N / 2
    return bending + axial, bending - axial


def test_bolted_splice_under_all_three_forces():
    (Ft, Fc), Nw, V = flange_forces(240, 100), WEB_N * 100, 150
    M = WEB_M * 240e3 + V * (5 + 45 + 35)
    x, z = worst_force(grid(2, 70, 4, 90), Nw, V, M)
    Fb, Af, holes = 20 * FRACTURE, (A - HW * 9.4) / 2, 22 * 2 * (45 + 135)

    def net(depth, t):
        return (Nw / (depth - 88) + M / (depth**2 / 4 - holes)) / (t * 0.9 * FRACTURE)

    expected = {
        "Member, bending and axial force": 240e3 / (WPL * 0.275),
        "Member, shear": V / (AV * SHEAR),
        "Flange, gross section": Ft / (Af * 0.275),
        "Flange, gross section in compression": Fc / (Af * 0.275),
        "Flange, net section": Ft / (0.9 * (Af - 44 * 14.6) * FRACTURE),
        "Flange, block tearing": Ft / (14.6 * (58 * FRACTURE + 2 * 178 * SHEAR)),
        "Flange plate, net section": Ft / (0.9 * 146 * 15 * FRACTURE),
        "Flange plate, block tearing": Ft / (15 * (58 * FRACTURE + 2 * 173 * SHEAR)),
        "Flange plate, tension": Ft / (190 * 15 * 0.275),
        "Flange plate, compression": Fc / (chi_c(60, 15, 275) * 190 * 15 * 0.275),
        "Flange bolts, shear": Ft / 8 / 94.08,
        "Flange bolts, bearing on the member": Ft / 8 / (2.5 * 45 / 66 * 14.6 * Fb),
        "Flange bolts, bearing on the plate": Ft / 8 / (2.5 * 40 / 66 * 15 * Fb),
        "Web bolts, shear": math.hypot(x, z) / (2 * 94.08),
        "Web bolts, bearing on the member": math.hypot(x / (45 / 66), z) / (2.5 * 9.4 * Fb),
        "Web bolts, bearing on the plate": math.hypot(x, z) / (2.5 * 40 / 66 * 16 * Fb),
        "Web plates, shear": 1.27 * V / (5600 * SHEAR),
        "Web plates, all forces together": math.hypot(Nw + 6 * M / 350 / chi_c(60, 8, 275), ROOT3 * V)
        / (5600 * 0.275),
        "Web, net section in bending and tension": net(HW, 9.4),
        "Web plates, net section in bending and tension": net(350, 16),
        "Web, net section in shear": ROOT3 * V / ((AV - 88 * 9.4) * FRACTURE),
        "Web plates, net section in shear": ROOT3 * V / (262 * 16 * FRACTURE),
        "Web, block tearing": Nw / (9.4 * (204 * FRACTURE + 2 * 82 * SHEAR)),
        "Web plates, block tearing": V / (16 * (0.5 * 77 * FRACTURE + 233 * SHEAR))
        + Nw / (16 * (58 * FRACTURE + 2 * 77 * SHEAR)),
    }
    assert ratios(bolted(N_Ed=100)) == pytest.approx(expected, rel=TABLES)


def test_welded_splice_under_all_three_forces():
    lines = weld_line(0, 0, 82, 0) + weld_line(0, 320, 82, 320) + weld_line(0, 0, 0, 320)
    M = WEB_M * 270e3 + 170 * (95 - centre(lines)[0])
    web = math.hypot(*worst_force(lines, WEB_N * 100 / 2, 170 / 2, M / 2))
    found = ratios(welded(N_Ed=-100))
    assert found["Web welds"] == pytest.approx(web / (4 * FVWD), rel=TABLES)
    assert found["Web welds: the steel beside them"] == pytest.approx(
        2 * web * ROOT3 / (9.4 * FRACTURE), rel=TABLES
    )
    assert found["Flange welds"] == pytest.approx(flange_forces(270, -100)[1] / (636 * 6 * FVWD), rel=TABLES)


@pytest.mark.parametrize(("lap", "as_a_strut"), [(60, True), (200, False)])
def test_a_welded_web_plate_buckles_between_its_welds(lap, as_a_strut):
    fields = welded(hp=360, tp_web=4, aw=3, lap_web=lap, M_Ed=100, V_Ed=0, N_Ed=-900, minimum_axes=0)
    slenderness = 90 / (28.4 * math.sqrt(235 / 275) * 2)
    strut, plate = chi_c(0.6 * (2 * lap + 10), 4, 275), (slenderness - 0.22) / slenderness**2
    assert (strut > plate) == as_a_strut
    # At 97ε it is of class 3 in bending.
    expected = (WEB_N * 900 / max(strut, plate) + 6 * WEB_M * 100e3 / 360) / (2880 * 0.275)
    assert ratios(fields)["Web plates, buckling between the welds"] == pytest.approx(expected, rel=TABLES)


def test_the_compression_flange_cannot_shed_force_to_the_webs_splice():
    fields = welded(M_Ed=400, V_Ed=0, minimum_axes=1, tp=28, lap_flange=400, tp_web=14, aw=5, lap_web=250)
    pulled, pushed = (check_joint(fields | {"N_Ed": N}) for N in (600, -600))
    assert pushed.status == "fail"
    assert pushed.utilisation == pytest.approx(pulled.utilisation)


def test_partial_butt_welds():
    found = ratios(partly(beam="IPE450", steel="S275", af=5, aw=3, M_Ed=120, V_Ed=100, N_Ed=50))
    throats, run = 5 * (180 + 2 * ((190 - 9.4 - 42) / 2 - 10)), 378.8 - 6
    assert found["Flange welds"] == pytest.approx(flange_forces(120, 50)[0] / (throats * FVWD), rel=TABLES)
    direct = WEB_N * 50 + 6 * WEB_M * 120e3 / run
    assert found["Web welds"] == pytest.approx(math.hypot(direct, 100) / (6 * run * FVWD), rel=TABLES)


def test_a_full_butt_weld_is_as_strong_as_the_section():
    full = butt(beam="IPE450", steel="S275")
    result = check_joint(full)
    assert (result.Mj_Rd, result.V_Rd, result.N_Rd) == pytest.approx(
        (468.05, AV * SHEAR, A * 0.275), rel=TABLES
    )
    reduced = 468.05 * 0.6 / (1 - 0.5 * (A - 2 * 190 * 14.6) / A)  # equation 6.36 at n = 0.4
    assert check_joint(full | {"M_Ed": reduced, "N_Ed": 0.4 * A * 0.275}).utilisation == pytest.approx(
        1, rel=TABLES
    )
    sheared = (WPL - 0.25 * HW**2 * 9.4 / 4) * 275e-6  # equation 6.30 at V = 0.75·Vpl
    assert check_joint(full | {"M_Ed": sheared, "V_Ed": 0.75 * AV * SHEAR}).utilisation == pytest.approx(
        1, rel=TABLES
    )


@pytest.mark.parametrize(
    ("changes", "axes"), [({}, 1), ({"N_Ed": 500}, 1), ({"N_Ed": -140}, 2), ({"minimum_axes": 0}, 0)]
)
def test_least_forces(changes, axes):
    c = make_joint(bolted(M_Ed=1, V_Ed=1) | changes).calculate()
    shear = 0.025 * A * 0.275
    major = (0.25 * WPL * 275e-6, shear) if axes else (1, 1)
    minor = (0.25 * 276.4e3 * 275e-6, shear) if axes == 2 else (0, 0)
    assert (c.M_d, c.V_d, c.Mz_d, c.Vy_d) == pytest.approx(major + minor, rel=TABLES)
    notes = check_joint(bolted(M_Ed=1, V_Ed=1) | changes).notes
    assert any(("NOT applied", "major axis only", "both axes")[axes] in note for note in notes)


def test_the_minor_axis_loads_the_flange_bolts_and_plates():
    found, Vy = checks_of(bolted(minimum_axes=2)), 0.025 * A * 0.275 / 2
    M, Ft = 0.25 * 276.4e3 * 0.275 / 2 + Vy * (50 + 105), flange_forces(240, 0)[0]
    worst = math.hypot(*worst_force(grid(4, 70, 2, 110), Ft, Vy, M))
    assert found["Flange bolts, shear"].demand == pytest.approx(worst, rel=TABLES)
    assert found["Flange plate, tension"].demand == pytest.approx(Ft + 4 * M / 190, rel=TABLES)


def test_bearing_ends_leave_a_quarter_of_the_compression_and_all_the_tension():
    c = make_joint(column(M_Ed=0, V_Ed=0)).calculate()
    assert (2 * c.Fc_Ed + c.Nw_Ed, c.V_d, c.Vy_d) == pytest.approx((450, 45, 45))
    c = make_joint(column(M_Ed=0, N_Ed=600)).calculate()
    assert 2 * c.Ft_Ed + c.Nw_Ed == pytest.approx(600)


def test_packing_reduces_the_flange_bolts():
    assert checks_of(bolted(packing=20))["Flange bolts, shear"].resistance == pytest.approx(94.08 * 180 / 220)


@pytest.mark.parametrize("make", [bolted, welded, butt, partly])
def test_the_signs_of_moment_and_shear_do_not_matter(make):
    fields = make(N_Ed=-60)
    assert (
        ratios(fields)
        == ratios(fields | {"M_Ed": -fields["M_Ed"]})
        == ratios(fields | {"V_Ed": -fields["V_Ed"]})
    )


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        (bolted(n1=5), "n1"),
        (bolted(w=170), "w"),
        (bolted(w=28), "w"),
        (bolted(bp=130), "bp"),
        (bolted(pf=None), "pf"),
        (column(gap=5), "gap"),
        (bolted(beam="I 450x190x3x14"), "beam"),
        (welded(hp=430), "hp"),
        (welded(lap_web=8), "lap_web"),
        (partly(af=None), "af"),
        (partly(aw=7), "aw"),
        (butt(af=5), "af"),
        (partly(beam="I 400x40x13x24x0", af=11), "af"),
        (bolted(bp=1.2), "bp"),
        (bolted(w=1.1), "w"),
        (bolted(gap=0.01), "gap"),
        (bolted(packing=0.02), "packing"),
        (bolted(tp_web=90), "tp_web"),
        (bolted(p2=None), "p2"),
        (bolted(N_permanent=-5), "N_permanent"),
        (welded(bp=1.2), "bp"),
        (welded(hp=1.2), "hp"),
        (welded(lap_flange=5400), "lap_flange"),
    ],
)
def test_refusals(fields, field):
    with pytest.raises(InputError) as caught:
        check_joint(fields)
    assert caught.value.field == field


def test_a_slender_web_buckles_in_shear():
    result = check_joint(butt(beam="I 1000x300x8x20x0", steel="S235", M_Ed=100, V_Ed=1000))
    buckled = 1.37 / (0.7 + 120 / 86.4) * 960 * 8 * 0.235 / ROOT3
    assert (result.status, result.governing) == ("fail", "Member, shear")
    assert result.V_Rd == pytest.approx(buckled)


@pytest.mark.parametrize(
    ("changes", "broken"),
    [
        ({}, []),
        ({"tp": 6, "pf": 80, "nf": 3}, ["Bearing splice: thickness of the flange plates"]),
        ({"packing": 100}, ["Greatest packing"]),
    ],
)
def test_a_heavy_column_needs_covers_to_match(changes, broken):
    result = check_joint(column(beam="HEM300", bp=310, tp=20, tp_web=12, efb=80, ef=80) | changes)
    rules = [rule.name for rule in result.detailing if not rule.passes]
    assert rules[-1:] == broken
    assert result.status == ("fail" if broken else "pass")


def test_bearing_ends_give_the_splice_four_times_its_own_compression_up_to_the_members():
    pushed = column(M_Ed=0, V_Ed=0, minimum_axes=0)
    own = check_joint(pushed | {"contact": "no", "gap": 0}).N_Rd
    assert check_joint(pushed).N_Rd == pytest.approx(4 * own)
    strong = pushed | {"nf": 5, "tp": 20, "n2": 2, "p2": 70}
    assert check_joint(strong).N_Rd == pytest.approx(14910 * 0.275, rel=TABLES)  # the tables' HEB300


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        *((make(), None) for make in (bolted, welded, butt, partly, column)),
        (column(M_Ed=60), "N_permanent"),
        (column(M_Ed=60, N_permanent=900), None),
        (column(M_Ed=60, N_Ed=0), "N_permanent"),
        (column(N_Ed=0, N_permanent=1), None),
        (column(N_Ed=-0.5, M_Ed=0), None),
        (column(N_Ed=100, nf=4, tp=20), None),
        (partly(af=3, aw=3, M_Ed=0, V_Ed=0, N_Ed=500, contact="yes"), "N_permanent"),
        (welded(N_Ed=-140, minimum_axes=1), "minimum_axes"),
        (welded(N_Ed=-140, minimum_axes=0, lap_flange=20), "minimum_axes"),
        (welded(N_Ed=-130, minimum_axes=1), None),
        (welded(N_Ed=-140), None),
        (bolted(N_Ed=-140), "category"),
        (bolted(N_Ed=-140, category="B", surface="A"), None),
        (stepped(), None),
        (stepped(packing=25), None),
        (column(M_Ed=60, category="C", surface="A"), None),
        (column(M_Ed=100, category="C", surface="A"), "N_permanent"),
        (column(packing=3), None),
        (column(packing=4), "packing"),
        (bolted(packing=10, N_Ed=-50), "lower_column"),
        (bolted(minimum_axes=0), None),
        (bolted(minimum_axes=0, nf=1, M_Ed=10), "minimum_axes"),
        (bolted(minimum_axes=1, nf=1, M_Ed=10), None),
        (bolted(minimum_axes=0, gap=2000, tp=40, tp_web=20, M_Ed=10, V_Ed=1), "minimum_axes"),
    ],
)
def test_a_warning_names_its_input_and_comes_only_when_it_matters(fields, words):
    assert [words in warning for warning in check_joint(fields).warnings] == [True] * bool(words)


@pytest.mark.parametrize(
    ("words", "said", "unsaid"),
    [
        ("second-order", bolted(N_Ed=-0.5), bolted()),
        ("least moment", bolted(M_Ed=100), bolted()),
        ("least shear", bolted(V_Ed=50), bolted()),
        ("ends bear", column(), bolted()),
        ("NOT applied", bolted(minimum_axes=0), column()),
        ("washers", bolted(nf=1), bolted(nf=2)),
        ("not rigid", bolted(), column()),
        ("not rigid", bolted(), bolted(category="B", surface="A")),
        ("four plies", bolted(packing=4), bolted(packing=3)),
        ("No published", bolted(), bolted(M_Ed=0, V_Ed=0, N_Ed=100, minimum_axes=0)),
    ],
)
def test_a_note_comes_only_when_it_matters(words, said, unsaid):
    assert says(said, words)
    assert not says(unsaid, words)


@pytest.mark.parametrize("make", [welded, butt, partly])
def test_notes_that_always_apply(make):
    assert says(make(), "each for that force alone")
    assert says(make(), "No published example")


def test_the_changes_that_are_tried():
    plates = [{"bolt": "M24"}, {"bolt_class": "10.9"}, {"tp": 20}, {"tp_web": 10}]
    assert advice_for(bolted()) == [*plates, {"nf": 5}]
    assert advice_for(bolted(nf=20, n2=1)) == [*plates, {"n2": 2, "p2": 90}]
    assert advice_for(partly()) == [{"beam": "HEB450"}, {"af": 9}, {"aw": 6}]
    laps = [{"lap_flange": 300}, {"lap_web": 120}]
    assert advice_for(welded()) == [{"tp": 23}, {"tp_web": 10}, {"af": 7}, {"aw": 5}, *laps]


def test_germany_asks_for_throats_to_match_the_thicker_parts():
    rules = check_joint(welded(annex="DE", tp=25, tp_web=16)).detailing
    assert [rule.demand for rule in rules if "least throat" in rule.name] == [4.5, 3.5]


@pytest.mark.parametrize(
    ("fields", "field", "refused", "accepted"),
    [
        (partly(beam="I 400x40x13x24x0"), "af", 10.1, 10),
        (partly(), "af", 12.1, 12),
        (welded(), "lap_flange", 12, 12.1),
        (welded(), "lap_flange", 5400, 5399.9),
        (welded(), "hp", 420.9, 420.7),
        (bolted(), "e1", 75.5, 75.3),
        (bolted(), "w", 31.3, 31.5),
        (column(), "gap", 1, 0),
    ],
)
def test_a_refusal_begins_at_its_limit(fields, field, refused, accepted):
    with pytest.raises(InputError):
        check_joint(fields | {field: refused})
    assert check_joint(fields | {field: accepted}).checks


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        (stepped(lower_column="I 259x300x10x20x0"), "lower_column"),
        (stepped(lower_column=None, lower_column_h=300), "lower_column"),
        (stepped(lower_column=None), "t_division"),
        (column(lower_column_steel="S235"), "lower_column_steel"),
        (column(lower_column_fy=235), "lower_column_fy"),
        (stepped(contact="no"), "t_division"),
        (stepped(gap=20), "gap"),
        (stepped(N_tie=-1), "N_tie"),
    ],
)
def test_two_sections_that_cannot_be_spliced_so_are_refused(fields, field):
    with pytest.raises(InputError) as caught:
        check_joint(fields)
    assert caught.value.field == field


def test_a_lower_column_of_the_same_section_changes_nothing():
    plain, twice = check_joint(column()), check_joint(column(lower_column="HEB300"))
    assert (twice.utilisation, twice.values) == (plain.utilisation, pytest.approx(plain.values))


def test_columns_of_one_serial_size_need_no_division_plate():
    result = check_joint(column(beam="UC254x254x73", lower_column="UC254x254x132", N_Ed=-1200, p1=90))
    assert (result.status, result.warnings) == ("pass", ())


def test_a_token_division_plate_carries_a_token_force():
    result = check_joint(stepped(t_division=1))
    assert result.status == "fail"
    assert result.N_Rd < 0.05 * 11840 * 0.275  # the tables' HEB260


def test_a_division_plate_takes_all_of_a_flange_that_is_thicker_than_the_one_below():
    """The flange of 300 x 20 stands wholly inside the lower one, which is 280 x 12."""
    sections = {"beam": "I 260x300x10x20x0", "lower_column": "I 300x280x10x12x0"}
    found = checks_of(stepped(**sections, t_division=20, beam_fy=275, plate_fy=275))
    assert found["Division plate in shear"].resistance == pytest.approx(280 * 20 / 3**0.5 / (300 * 20))


def test_the_thinner_of_two_flanges_must_not_yield():
    found = checks_of(bolted(beam="I 600x250x12x20x0", lower_column="I 600x250x12x14x0", beam_fy=275))
    for name in ("Flange, gross section", "Flange, gross section in compression"):
        assert found[name].resistance == pytest.approx(250 * 14 * 0.275)


def test_a_weak_lower_column_limits_the_results():
    weak = stepped(lower_column="I 262x260x10x5x0", t_division=None, nf=6, tp=25, n2=3, p2=70)
    assert check_joint(weak).N_Rd == pytest.approx(5 / 17.5 * 11840 * 0.275, rel=TABLES)


def test_the_tying_resistance_is_reported_only_with_a_tying_force():
    assert "N_tie_Rd" not in check_joint(column()).values
    assert check_joint(column(N_tie=0.5)).N_tie_Rd == pytest.approx(8 * 0.6 * 800 * 0.245 / 1.1)


@pytest.mark.parametrize("far", [{"ef": 100}, {"e2": 90}, {"ef": 100, "e2": 90}])
def test_the_note_on_wide_spacing_is_listed_once_for_the_flanges_and_the_web(far):
    close = {"ef": 50, "efb": 50, "w": 160, "pf": 160}
    assert sum("exposed" in note for note in check_joint(column(**close)).notes) == 0
    assert sum("exposed" in note for note in check_joint(column(**close | far)).notes) == 1
