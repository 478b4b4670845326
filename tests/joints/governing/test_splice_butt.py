"""Each check and rule of `splice-butt` governs, and each limit of a result does."""

from functools import partial

import pytest

from tests.support.derived import splices
from tests.support.derived.common import FACTORS, TOLERANCE, assert_all_figures, cases
from tests.support.governing import assert_complete, assert_governs
from tests.support.laps import template

partial_welds = partial(template, "splice-butt", "splice-butt-partial", **FACTORS)
_STRONG = {"beam": "I 450x300x12x30x0", "steel": "S235", "af": 15, "aw": 6, "gamma_M2": 1.0, "gamma_M0": 1.2}
strong_welds = partial(partial_welds, **_STRONG, M_Ed=200, V_Ed=0, minimum_axes=0)

GOVERNING = [
    (
        "Member, bending and axial force",
        partial_welds(V_Ed=300, contact="yes", N_Ed=-2500, steel="S235", aw=3, beam="I 450x300x8x30x0"),
    ),
    (
        "Member, shear",
        partial_welds(V_Ed=1500, af=4, M_Ed=0, steel="S235", aw=6.5, minimum_axes=0, beam="I 450x190x20x8x0"),
    ),
    ("Flange welds", partial_welds(minimum_axes=2)),
    ("Web welds", partial_welds(V_Ed=1500)),
    ("Least throat", partial_welds(M_Ed=0, aw=2.5, minimum_axes=0)),
    (
        "Least thickness of the parts",
        partial_welds(penetration="full", af=None, aw=None, beam="I 200x100x3.5x8x0", M_Ed=10, V_Ed=10),
    ),
    ("Flange, gross section", strong_welds(N_Ed=3400)),
    ("Flange, gross section in compression", strong_welds(N_Ed=-3400)),
]
CASES = cases(splices.butt, GOVERNING)

# Between them, these make each term of each least value govern.
LIMITS = [
    partial_welds(beam="I 450x190x20x12x0", af=6, M_Ed=200, N_Ed=-1500),
    partial_welds(beam="I 1000x300x10x20x0", steel="S235", V_Ed=800, N_Ed=500),
    partial_welds(),
    partial_welds(aw=2.5, steel="S275", af=4, beam="I 450x190x6x8x0", gamma_M2=1.0),
    partial_welds(aw=10, steel="S235", af=4, beam="I 450x190x20x8x0", gamma_M2=1.0),
    partial_welds(aw=3, steel="S275", af=4, beam="I 450x190x6x8x0", gamma_M2=1.0),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.check)
def test_governs(case):
    assert_governs("splice-butt", case, rel=TOLERANCE)
    assert_all_figures(splices.butt, case.inputs)


def test_no_check_is_left_out():
    assert_complete("splice-butt", CASES)


@pytest.mark.parametrize("inputs", LIMITS)
def test_results(inputs):
    assert_all_figures(splices.butt, inputs)
    splices.assert_results(splices.butt, inputs)


def test_slight_forces():
    splices.assert_slight_forces(splices.butt, partial_welds())
