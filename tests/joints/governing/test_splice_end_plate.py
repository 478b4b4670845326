"""Every check and rule of the type splice-end-plate, against the derivation in tests/support/derived."""

import pytest

from tests.support import haunched_plates, plain_plates
from tests.support.derived.cases import TOLERANCE, Cases
from tests.support.derived.end_plate import EndPlate
from tests.support.governing import assert_complete, assert_governs

CASES = Cases("splice-end-plate", EndPlate)

GOVERNING = {
    "Beam in bending": {"beam_tf": 8, "beam_b": 100},
    "Beam web in shear": {"V_Ed": 1200, "bolt": "M30"},
    "Bolts in shear and bearing": {"V_Ed": 1200},
    "Edge distance in the plate": {"bp": 140},
    "End distance in the plate": {"top": 75},
    "End plate in shear": plain_plates.THIN_IN_SHEAR,
    "Gauge": {
        "w": 60, "aw": 3, "beam_tw": 5, "beam": "IPE300", "rows": "60", "shear_rows": "240", "dw": 27,
        "M_Ed": 10, "V_Ed": 10,
    },
    "Greatest edge distance, exposed steel": {"bottom": 150, "exposed": "yes"},
    "Greatest spacing, exposed steel": {"tp": 8, "M_Ed": 20, "exposed": "yes"},
    "Least thickness of a part": {"beam_tw": 3.5},
    "Least throat, beam welds": {"af_bottom": 2.5},
    "Moment": {"rows": "130"},
    "Moment with axial force": {"N_Ed": -1500},
    "Pitch": {"beam": "IPE450", "shear_rows": "340 390"},
    "Punching": {"tp": 8},
    "Rotation capacity, or 1.2 times the beam's moment": {"analysis": "plastic"},
    "Rows in axial tension": {"shear_rows": None, "N_Ed": 50, "M_Ed": 5},
    "Tension flange weld, at Mj,Rd": {"gamma_M2": 2},
    "Washer beside the flange welds": {"beam_tf": 40},
    "Washer beside the web weld": {"w": 56},
    "Web weld in shear": {"V_Ed": 500, "aw": 3},
    "Web weld in tension, at Mj,Rd": {"aw": 2},
    **haunched_plates.GOVERNING,
}  # fmt: skip
"""The changes to the template that make each check govern."""

VARIED = [
    *plain_plates.VARIED,
    {"shear_rows": None},
    {"rows": "40 100"},
    {"bottom": 0},
    {"plate_steel": "S235"},
    {"beam_steel": "S235"},
    {"beam_tw": 3.5, "rows": "60 130 200"},
    {"gamma_M0": 1.2, "tp": 3.5},
    {"span": 1, "tp": 3.5},
    {"bolt": "M16", "N_Ed": 600},
    {"aw": 22, "af_bottom": 14},
    {"beam": "IPE450", "rows": "-45 60 390 495", "bottom": 90},
    {"beam": "IPE450", "rows": "60 130 200 270 340 400", "shear_rows": None, "beam_tw": 6},
    {"tp": 10, "beam": "IPE450", "rows": "60 130 200 270 340 400", "shear_rows": None},
    {"V_Ed": 0, "beam": "IPE160", "rows": "-45", "shear_rows": "110 205", "bottom": 90},
    *haunched_plates.VARIED,
]  # fmt: skip
"""Further changes, so that every component, class and term of a minimum has its turn."""


@pytest.mark.parametrize("check", GOVERNING)
def test_it_governs(check):
    assert_governs("splice-end-plate", CASES.case(check, GOVERNING[check]), rel=TOLERANCE)


def test_no_check_is_left_out():
    assert_complete("splice-end-plate", [CASES.case(*each) for each in GOVERNING.items()])


@pytest.mark.parametrize("changes", [*GOVERNING.values(), *VARIED], ids=str)
def test_every_figure(changes):
    CASES.assert_derived(changes)
