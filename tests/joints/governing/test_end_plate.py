"""Every check and rule of the type end-plate, against the derivation in tests/support/derived."""

import pytest

from ecjoint import InputError, check_joint
from tests.support import haunched_plates, plain_plates
from tests.support.derived.cases import TOLERANCE, Cases
from tests.support.derived.end_plate import EndPlate
from tests.support.governing import assert_complete, assert_governs

CASES = Cases("end-plate", EndPlate)

GOVERNING = {
    "Beam in bending": {"beam": "IPE200", "rows": "-35 50", "shear_rows": "150"},
    "Beam web in shear": {"beam_tw": 4},
    "Bolts in shear and bearing": {"V_Ed": 1200},
    "Edge distance in the column flange": {"column_b": 165},
    "Edge distance in the plate": {"bp": 165},
    "End distance in the column": {"column_end": 70},
    "End distance in the plate": {"top": 75},
    "End plate in shear": plain_plates.THIN_IN_SHEAR,
    "Gauge": {
        "w": 60, "aw": 3, "beam_tw": 5, "beam": "IPE300", "rows": "60", "shear_rows": "240", "dw": 27,
        "M_Ed": 10, "V_Ed": 10, "column_r": 5,
    },
    "Greatest edge distance, exposed steel": {"exposed": "yes", "top": 200},
    "Greatest spacing, exposed steel": {"exposed": "yes"},
    "Least thickness of a part": {"M_Ed": 0, "tp": 3.5},
    "Least throat, beam welds": {"af_bottom": 2.5},
    "Least throat, stiffener welds": {"stiffeners": "both", "ts": 25, "a_s": 2},
    "Moment": {"column_tw": 3},
    "Moment with axial force": {"N_Ed": -400},
    "Pitch": {"shear_rows": "340 390"},
    "Punching": {"tp": 3.5},
    "Rotation capacity, or 1.2 times the beam's moment": {"analysis": "plastic", "beta": 0},
    "Rows in axial tension": {"shear_rows": None, "N_Ed": 50, "M_Ed": 5},
    "Slenderness of the column web": {"column_tw": 3, "M_Ed": 50, "stiffeners": "both", "ts": 15, "a_s": 3},
    "Stiffeners thick enough to count": {"stiffeners": "bottom", "ts": 8, "a_s": 6},
    "Stiffeners wide enough to count": {"stiffeners": "both", "ts": 15, "a_s": 3, "bs": 40},
    "Tension flange weld, at Mj,Rd": {"steel": "S355"},
    "Tension stiffeners, at Mj,Rd": {"stiffeners": "both", "ts": 40, "a_s": 2, "column_b": 165},
    "Washer beside the column's root": {"doubler": 30},
    "Washer beside the flange welds": {"af": 20},
    "Washer beside the stiffeners": {"stiffeners": "both", "ts": 40, "a_s": 10},
    "Washer beside the web weld": {"aw": 22},
    "Web plate as thick as the web": {"doubler": 8},
    "Web weld in shear": {"aw": 2, "gamma_M2": 2},
    "Web weld in tension, at Mj,Rd": {"aw": 2},
    "Width of the web plate": {"doubler": 8, "column": "IPE600"},
    **haunched_plates.GOVERNING,
}  # fmt: skip
"""The changes to the template that make each check govern."""

VARIED = [
    *plain_plates.VARIED,
    {"w": 60},
    {"beam_tw": 3.5},
    {"rows": "130"},
    {"column_end": 400},
    {"column_end": 70, "M_Ed": -20},
    {"tp": 6, "span": 1},
    {"af": 2, "af_bottom": 14},
    {"beam_tw": 4, "M_Ed": -1},
    {"steel": "S235", "N_Ed": 600},
    {"column_tw": 3, "column_end": 100},
    {"column_tf": 6, "column_end": 100},
    {"af": 20, "shear_rows": "330 390 490 560", "bottom": 150},
    {"rows": "-90 140", "shear_rows": "340 390", "top": 130},
    {"rows": "60 130 200 270 340 400", "shear_rows": None, "column_r": 5},
    {"rows": "60 130 200 270 340 400", "shear_rows": None, "column_tw": 3},
    {"stiffeners": "both", "ts": 12, "a_s": 6, "column_steel": "S460"},
    {"stiffeners": "top", "ts": 12, "a_s": 3, "column_end": 100},
    {"stiffeners": "both", "ts": 25, "a_s": 3, "stiffener_steel": "S355"},
    {"tp": 40, "stiffeners": "both", "ts": 15, "a_s": 3},
    {"column_end": 0, "rows": "60 110", "stiffeners": "both", "ts": 40, "a_s": 10},
    {"stiffeners": "both", "ts": 40, "a_s": 3, "rows": "60 130 200 270 340 400", "shear_rows": None},
    {"beam_tw": 14, "beam": "IPE160", "rows": "-45 50", "shear_rows": "110 205", "bottom": 90},
    {"stiffeners": "both", "ts": 15, "a_s": 2, "rows": "-45 60 390 495", "shear_rows": None, "bottom": 90},
    {
        "gamma_M0": 1.05, "gamma_M1": 1.15, "gamma_M2": 1.3, "stiffeners": "both", "ts": 15, "a_s": 6,
        "column_end": 100, "sigma_com": 220, "N_Ed": -300,
    },
    {
        "gamma_M0": 1.05, "gamma_M1": 1.15, "gamma_M2": 1.3, "stiffeners": "both", "ts": 15, "a_s": 6,
        "beta": 0, "column": "HEA240", "tp": 30,
    },
    {"stiffeners": "both", "ts": 15, "a_s": 6, "bs": 110, "w": 240, "bp": 320},
    {"column": "I 500x300x7x19x9", "beta": 2, "analysis": "plastic"},
    {"column": "I 500x300x7x19x7", "beta": 2, "analysis": "plastic"},
    {"rows": "60 200 300", "shear_rows": None, "top": 0, "column_end": 0, "M_Ed": -50, "w": 180, "bp": 260},
    # On each side of 60° from the stiffener.
    {"rows": "102 190", "stiffeners": "top", "ts": 15, "a_s": 6, "column_tw": 4},
    {"rows": "103 190", "stiffeners": "top", "ts": 15, "a_s": 6, "column_tw": 4},
    *haunched_plates.VARIED,
    haunched_plates.HAUNCH | {"stiffeners": "both", "ts": 15, "a_s": 6, "column_end": 120, "N_Ed": -200},
    haunched_plates.HAUNCH | {"stiffeners": "both", "ts": 15, "a_s": 6, "M_Ed": -100, "haunch": "IPE600"},
    haunched_plates.RIB | {"column_end": 78, "N_tie": 200, "column": "HEA200"},
    {"rows": "40", "top": 10, "column_end": 0, "N_tie": 200, "M_Ed": -20, "column_tw": 4},
]  # fmt: skip
"""Further changes, so that every component, class and term of a minimum has its turn."""


@pytest.mark.parametrize("check", GOVERNING)
def test_it_governs(check):
    assert_governs("end-plate", CASES.case(check, GOVERNING[check]), rel=TOLERANCE)


def test_no_check_is_left_out():
    assert_complete("end-plate", [CASES.case(*each) for each in GOVERNING.items()])


@pytest.mark.parametrize("changes", [*GOVERNING.values(), *VARIED], ids=str)
def test_every_figure(changes):
    CASES.assert_derived(changes)


def test_a_flange_that_bears_nothing_leaves_the_rows_no_force():
    """The 930 mm of flange beside the plate are worth 8740 kN, and the whole flange only Mc/160 = 8450."""
    squat = {"beam": "I 200x1100x10x40x0", "steel": "S235", "bp": 170, "rows": "-45 100", "shear_rows": None}
    with pytest.raises(InputError, match=r"Mj_Rd.*\(it is 0\)"):
        check_joint(CASES.inputs(squat | {"w": 100, "V_Ed": 0}))


@pytest.mark.parametrize("rows", ["-120 -45", "-120 -45 60"])
def test_two_rows_in_the_extension_are_refused_whatever_follows(rows):
    with pytest.raises(InputError, match="two rows in the extension"):
        check_joint(CASES.inputs({"rows": rows, "shear_rows": None, "top": 165}))
