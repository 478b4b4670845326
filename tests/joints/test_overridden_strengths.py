"""A strength that is typed in brings the factors of the grade that has it, within the standard's scope."""

import pytest

from ecjoint import InputError
from ecjoint.joints import make_joint
from tests.support.joints import TYPES, templates

WELD = {"type": "fillet-weld", "steel": "S275", "tp": 20, "t_support": 20, "a": 5, "Lw": 200, "V_Ed": 520}
BOLT = {"type": "bolt-group", "form": "tie", "steel": "S275", "bolt": "M20", "bolt_class": "8.8", "n1": 1}
BOLT |= {"e1": 40, "e2": 40, "tp": 15, "N_Ed": 10}


def test_the_strengths_of_s460_weld_as_s460_does():
    strengths = {"plate_fy": 460, "plate_fu": 540, "support_fy": 460, "support_fu": 540}
    result = make_joint(WELD | strengths).check()
    assert result.status == "fail"
    assert result.utilisation == pytest.approx(520e3 / (2 * 5 * 190 * 540 / (3**0.5 * 1.0 * 1.25)))


@pytest.mark.parametrize(
    ("grade", "fy", "fu", "beta_w"),
    [
        ("S235", 235, 360, 0.8),
        ("S235", 236, 360, 0.85),
        ("S235", None, 361, 0.85),
        ("S235", 275, 430, 0.85),
        ("S275", 276, None, 0.9),
        ("S275", 275, 431, 0.9),
        ("S275", 355, 510, 0.9),
        ("S355", 356, None, 1.0),
        ("S355", None, 511, 1.0),
        ("S355", 460, 720, 1.0),
        ("S355", 235, 360, 0.9),
    ],
)
def test_beta_w_is_the_greater_of_the_grades_and_the_strengths(grade, fy, fu, beta_w):
    c = make_joint(WELD | {"steel": grade, "plate_fy": fy, "plate_fu": fu}).calculate()
    assert c.row("plate").beta_w == beta_w


@pytest.mark.parametrize(("strong", "weak"), [("plate", "support"), ("support", "plate")])
def test_the_weaker_part_gives_beta_w_and_a_tie_takes_the_greater(strong, weak):
    c = make_joint(WELD | {f"{strong}_steel": "S355"}).calculate()
    assert (c.fu_w, c.beta_ww) == (430, 0.85)
    c = make_joint(WELD | {f"{strong}_steel": "S355", f"{strong}_fu": 430, f"{weak}_fu": 430}).calculate()
    assert (c.fu_w, c.beta_ww) == (430, 0.9)


@pytest.mark.parametrize("type_name", TYPES)
def test_a_steel_outside_the_standard_is_refused_in_every_type(type_name):
    joint = templates(type_name)[0]
    parts = [name for (name, _), row in joint.calculate().record.rows.items() if "grade" in vars(row)]
    assert parts
    for part in (each for each in parts if f"{each}_fy" in joint.inputs):
        for fy, fu, field in ((461, 600, "fy"), (355, 721, "fu"), (400, 439, "fy")):
            with pytest.raises(InputError) as caught:
                joint.changed({f"{part}_fy": fy, f"{part}_fu": fu}).check()
            assert caught.value.field == f"{part}_{field}"


@pytest.mark.parametrize(("fub", "stress"), [(700, 0.6 * 700), (830, 0.6 * 800), (1040, 0.5 * 1040)])
def test_a_bolt_stronger_than_its_class_shears_as_the_strong_classes_do(fub, stress):
    assert make_joint(BOLT | {"fub": fub}).check().values["Fv_Rd"] == pytest.approx(stress * 245 / 1250)


def test_a_bolt_stronger_than_class_10_9_is_refused():
    with pytest.raises(InputError, match="fub: is above"):
        make_joint(BOLT | {"fub": 1041}).check()


@pytest.mark.parametrize(
    ("more", "d0", "Fv_Rd"),
    [
        ({"annex": "EN"}, 13, 0.6 * 800 * 84.3),
        ({}, 14, 0.85 * 0.6 * 800 * 84.3),
        ({"bolt_class": "10.9"}, 14, 0.85 * 0.5 * 1000 * 84.3),
        ({"hole": "oversize"}, 14, 0.85 * 0.6 * 800 * 84.3),
        ({"threads": "out"}, 14, 0.85 * 0.6 * 800 * 113.097),
        ({"bolt": "M14"}, 16, 0.85 * 0.6 * 800 * 115),
        ({"bolt": "M16"}, 18, 0.6 * 800 * 157),
    ],
)
def test_an_m12_has_a_14_mm_hole_in_the_uk(more, d0, Fv_Rd):
    """The Blue Book prints 27.5 kN for class 8.8."""
    c = make_joint(BOLT | {"annex": "UK", "bolt": "M12"} | more).calculate()
    assert (c.row("bolt").d0, c.Fv_Rd) == pytest.approx((d0, Fv_Rd / 1250), rel=1e-5)
