"""How a column base behaves: signs, what can govern, its chart, and what it refuses."""

from itertools import pairwise
from math import hypot, pi, sqrt

import pytest
from pytest import approx

from ecjoint import InputError
from ecjoint.joints.types.column_base import TYPE

UNLOADED = {"N_Ed": 0, "M_Ed": 0, "V_Ed": 0}
NO_FOUNDATION = dict.fromkeys(("foundation_h", "foundation_b", "foundation_depth"))
UNANCHORED = dict.fromkeys(("hef", "anchor_head", "As_split")) | {"foundation_h": 1200, "foundation_b": 1000}


def fixed(**changes):
    return TYPE.joint("B1", TYPE.templates["column-base"] | UNANCHORED | changes)


def pinned(**changes):
    return TYPE.joint("B2", TYPE.templates["column-base-pinned"] | changes)


def test_tension_is_positive_and_the_result_says_so():
    down, up = pinned(V_Ed=0).check(), pinned(N_Ed=1600, V_Ed=0).check()
    assert (down.status, down.axial_sense, down.Ft_Ed) == ("pass", "compression", 0)
    assert (up.status, up.axial_sense) == ("fail", "TENSION (uplift)")
    assert up.N_Rd < down.N_Rd / 4
    assert ["NEGATIVE" in " ".join(each.notes) for each in (down, up)] == [False, True]


@pytest.mark.parametrize(
    ("joint", "warns"),
    [
        (pinned(), False),
        (pinned(anchor_shear="yes", V_Ed=320), False),
        (pinned(anchor_shear="yes", V_Ed=-320.5), True),
        (pinned(N_Ed=0.5, V_Ed=0), True),
        (fixed(M_Ed=84), False),
        (fixed(M_Ed=84.5), True),
    ],
)
def test_anchorage_is_a_warning_only_when_an_anchor_is_loaded(joint, warns):
    assert ["give hef" in each for each in joint.check().warnings] == [True] * warns


def test_the_signs_of_moment_and_shear_do_not_matter():
    assert fixed(M_Ed=-180, V_Ed=-70).check() == fixed().check()


@pytest.mark.parametrize(
    ("make", "changes", "field"),
    [
        (fixed, {"N_Ed": None}, "N_Ed"),
        (fixed, {"hp": 290}, "hp"),
        (fixed, {"bp": 290, "p2": 150}, "bp"),
        (fixed, {"p1": 540}, "p1"),
        (fixed, {"p1": 310}, "p1"),
        (fixed, {"p1": 290}, "p1"),
        (fixed, {"p2": 380}, "p2"),
        (fixed, {"p2": 30}, "p2"),
        (fixed, {"foundation_depth": None}, "foundation_depth"),
        (fixed, {"foundation_h": 500}, "foundation_h"),
        (fixed, {"foundation_b": 390}, "foundation_b"),
        (fixed, {"bolt_class": "10.9", "anchor_shear": "yes"}, "bolt_class"),
        (fixed, {"column_tf": 6}, "column"),
        (fixed, {"hp": 2.5}, "hp"),
        (fixed, {"foundation_depth": 1.2}, "foundation_depth"),
        (fixed, {"Lc": 4000}, "Lc"),
        (fixed, {"fub": 801, "anchor_shear": "yes"}, "bolt_class"),
        (fixed, {"anchor_head": 80}, "hef"),
        (fixed, {"As_split": 400}, "hef"),
        (fixed, {"hef": 59}, "hef"),
        (fixed, {"hef": 800}, "hef"),
        (fixed, {"hef": 400, "anchor_head": 27}, "anchor_head"),
        (fixed, {"hef": 400, **NO_FOUNDATION}, "foundation_h"),
        (pinned, {"p1": 20}, "p1"),
        (pinned, {"p2": 30, "aw": 8}, "p2"),
        (pinned, {"n2": 3, "p2": 100}, "n2"),
    ],
)
def test_refusals(make, changes, field):
    with pytest.raises(InputError) as caught:
        make(**changes).check()
    assert caught.value.field == field


@pytest.mark.parametrize("joint", [fixed(), pinned(), pinned(p1=0), pinned(hp=260)])
def test_the_charts_outline_is_where_the_utilisation_is_one(joint):
    c = joint.changed(UNLOADED).calculate()
    points = [(c.row("chart", number).N, c.row("chart", number).M) for number in range(1, 12)]
    assert points[0] == points[-1]
    assert points == [(N, -M) for N, M in reversed(points)]
    on_outline = [points[0], points[5]]
    on_outline += [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in pairwise(points[:5])]
    for N, M in on_outline:
        checks = joint.changed({"N_Ed": N, "M_Ed": M, "V_Ed": 0}).check().checks
        ratios = [each.utilisation for each in checks if each.clause.startswith(("6.2.6", "6.2.8"))]
        assert max(ratios) == approx(1), (N, M)


def test_uplift_leaves_no_friction_and_anchors_count_only_if_asked():
    assert pinned(N_Ed=50).check().V_Rd == 0
    assert pinned(N_Ed=50).check().status == "fail"
    assert pinned(N_Ed=0, anchor_shear="yes").check().V_Rd == approx(4 * 0.248 * 800 * 245 / 1.25e3)


def test_a_thin_plate_limits_an_anchors_shear_by_bearing():
    c = pinned(N_Ed=0, tp=2, anchor_shear="yes").calculate()
    assert c.Fvb_Rd == approx(2.5 * 430 * 20 * 2 / 1.25e3)


def test_a_single_row_carries_all_the_uplift_and_a_weak_weld_limits_it():
    single = pinned(p1=0, N_Ed=100, V_Ed=0).check()
    assert (single.Ft_Ed, single.N_Rd) == approx((50, 2 * 0.85 * 0.9 * 800 * 245 / 1.25e3))
    assert pinned(aw=3, N_Ed=100).check().N_Rd == approx(2 * 3 * 164 * 430 / (sqrt(2) * 0.85 * 1.25e3))


def test_rows_between_the_flanges_share_their_yield_lines():
    m = 65 - 0.8 * sqrt(2) * 5
    assert pinned().calculate().leff_t == approx(min(pi * m + 100, 2 * m + 0.625 * 110 + 50, 360 / 2))
    assert pinned(hp=600).calculate().leff_t == approx(2 * m + 0.625 * 110 + 50)


def test_anchors_beyond_the_flanges_tips_have_a_longer_arm():
    assert fixed(bp=520, p2=400).calculate().m == approx(hypot(65 - 0.8 * sqrt(2) * 8, 50))


def test_a_thin_plate_prises_its_anchors():
    thin, m = fixed(tp=20, M_Ed=120).calculate(), 65 - 0.8 * sqrt(2) * 8
    assert thin.Ft_Ed == approx((120e3 - 600 * 140.5) / 355.5 / 2 * (1 + m / 130))
    assert thin.k16 == approx(1.6 * 459 / (216 + 30 + 20 + 4 + 11.9))


def test_prying_ends_when_the_anchor_yields_and_not_at_its_design_resistance():
    long_arm = {"hp": 650, "p1": 520, "tp": 38, "N_Ed": 0, "M_Ed": 155, "V_Ed": 0}
    result = fixed(**long_arm).check()
    assert (result.status, result.Ft_Ed) == ("pass", approx(640 * 459 / 1e3))


def test_the_concretes_stiffness_takes_a_spread_of_one_and_a_quarter_plates():
    """Table 6.11, note 1. The plate's edges and the other flange's T-stub still cut it off."""
    per_root_area = 32837 / (1.275 * 210e3)
    for joint, area in (
        (fixed(), (19 + 87.5) * (300 + 87.5)),
        (fixed(**NO_FOUNDATION, plate_steel="S355"), (19 + 87.5) * (300 + 87.5)),
        (pinned(tp=80, column="HEB200", hp=240, bp=260), 120 * 260),
    ):
        assert joint.calculate().k13 == approx(per_root_area * sqrt(area), rel=1e-4)


@pytest.mark.parametrize(
    ("joint", "weld"), [(fixed(af=3), "Flange weld in tension"), (pinned(aw=3), "Web weld")]
)
@pytest.mark.parametrize("N", [-300, 0, 100])
def test_a_moment_resistance_is_never_more_than_the_welds_can_carry(joint, weld, N):
    joint = joint.changed(UNLOADED | {"N_Ed": N})
    result = joint.check()
    assert result.status == "pass"
    assert result.Mj_Rd <= result.MN_Rd + 1e-9
    checks = joint.changed({"M_Ed": result.MN_Rd}).check().checks
    assert {each.name: each.utilisation for each in checks}[weld] == approx(1)


def test_a_small_moment_that_lifts_no_anchor_asks_nothing_of_the_welds():
    assert pinned(aw=3, M_Ed=5).check().status == "pass"


def test_the_bearing_area_stays_on_the_plate_and_never_overlaps():
    assert pinned(tp=80, hp=280, bp=260).calculate().A_eff == approx(280 * 260)
    assert pinned(column="IPE600", hp=620, bp=230, tp=70).calculate().A_eff == approx(620 * 230)
    flush = pinned(hp=240).calculate()
    assert flush.zC == approx(120 - flush.beff_c / 2)


def test_the_concrete_gains_only_from_what_is_given():
    assert fixed(**NO_FOUNDATION).calculate().fjd == approx(2 / 3 * 20)
    assert any("kj = 1" in note for note in fixed(**NO_FOUNDATION).check().notes)
    assert fixed(**NO_FOUNDATION, annex="UK", kj=1.5).calculate().fjd == approx(17)


def test_classes():
    assert [
        fixed(Lc=Lc, braced=braced).check().stiffness_class
        for Lc, braced in ((4, "no"), (4, "yes"), (30, "no"), (None, "no"))
    ] == ["semi-rigid", "rigid", "rigid", "no Lc given"]
    assert (fixed().check().strength_class, pinned().check().strength_class) == ("partial strength", "pinned")


@pytest.mark.parametrize("p1", [0, 100])
def test_a_base_with_its_anchors_between_the_flanges_is_pinned(p1):
    assert pinned(p1=p1, Lc=3, braced="yes").check().stiffness_class == "pinned"


def test_compression_alone_does_not_make_a_base_rigid():
    shut, bent = fixed(M_Ed=0, Lc=10).calculate(), fixed(N_Ed=0, Lc=10).calculate()
    assert shut.Sj_ini > 30 * 0.21 * 251.7e6 / 1e4 > bent.Sj_ini
    assert (shut.Sj_class, shut.stiffness_class) == (approx(bent.Sj_ini), "semi-rigid")
    lifted = fixed(N_Ed=300, M_Ed=100, Lc=10).calculate()
    assert lifted.Sj_class == lifted.Sj_ini < bent.Sj_ini


@pytest.mark.parametrize(("fub", "fyb"), [(500, 300), (380, 240)])
def test_an_anchor_stronger_than_its_class_yields_later(fub, fyb):
    c = pinned(bolt_class="4.6", fub=fub, anchor_shear="yes").calculate()
    assert c.F2_vb_Rd == approx((0.44 - 0.0003 * fyb) * fub * 245 / 1250)


@pytest.mark.parametrize(("annex", "factor", "status"), [("EN", 1, "pass"), ("UK", 0.85, "fail")])
def test_a_small_anchor_in_a_loose_hole_loses_shear(annex, factor, status):
    base = pinned(bolt="M12", bolt_class="5.8", annex=annex, anchor_shear="yes", N_Ed=0, V_Ed=40)
    assert base.calculate().F2_vb_Rd == approx(factor * (0.44 - 0.0003 * 400) * 500 * 84.3 / 1250)
    assert base.check().status == status


def test_weak_concrete_limits_a_base_in_pure_bending():
    result = fixed(**UNLOADED, **NO_FOUNDATION, fck=12, bolt="M36", n2=4, p2=100, af=14, tp=45).check()
    # The plate is thick enough to load its whole half.
    assert result.Mj_Rd == approx(16 / 3 * 280 * 400 * (215 + 140) / 1e6)


@pytest.mark.parametrize(("N", "kern"), [(1000, 215), (-1000, 140.5)])
def test_the_stiffness_changes_its_form_where_a_side_is_unloaded(N, kern):
    centred, within, beyond = (fixed(N_Ed=N, M_Ed=M).calculate() for M in (0, kern - 0.05, kern + 0.05))
    assert within.Sj_ini == centred.Sj_ini != approx(beyond.Sj_ini)
    assert [(each.FC_Ed if N > 0 else each.FT_Ed) for each in (within, beyond)] == approx([0, 50 / 355.5])


def test_an_anchor_far_from_the_root_has_all_of_its_radius():
    assert pinned().calculate().to_root == 21


def test_prying_develops_in_anchors_shorter_than_table_6_2_allows():
    m = 65 - 0.8 * sqrt(2) * 8
    assert fixed().calculate().Lb_star == approx(8.8 * m**3 * 459 / (200 * 35**3))


@pytest.mark.parametrize(
    ("N_Ed", "sense"), [(-0.5, "compression"), (0, "no axial force"), (0.5, "TENSION (uplift)")]
)
def test_the_sense_of_a_small_axial_force(N_Ed, sense):
    assert pinned(N_Ed=N_Ed, V_Ed=0).check().axial_sense == sense


@pytest.mark.parametrize(("M_Ed", "mu"), [(0, 1), (1, 1.5**2.7), (-1, 1.5**2.7)])
def test_only_a_moment_softens_an_overloaded_base(M_Ed, mu):
    """6.3.1(6), with the moment at Mj,Rd."""
    c = fixed(N_Ed=-20_000, M_Ed=M_Ed, V_Ed=0).calculate()
    assert c.Sj_ini / c.Sj == approx(mu)
