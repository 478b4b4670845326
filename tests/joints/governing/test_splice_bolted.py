"""Each check and rule of `splice-bolted` governs, and each limit of a result does."""

from functools import partial

import pytest

from tests.support.derived import splices
from tests.support.derived.common import FACTORS, TOLERANCE, assert_all_figures, cases
from tests.support.governing import assert_complete, assert_governs
from tests.support.laps import template

beam = partial(template, "splice-bolted", **FACTORS)
column = partial(template, "splice-bolted", "splice-bolted-column", **FACTORS)
step = partial(template, "splice-bolted", "splice-bolted-step", **FACTORS)
_GIRDERS = {"beam": "I 1000x300x20x20x0", "lower_column": "I 1000x300x6x20x0", "t_division": None, "N_tie": 0}
girder = partial(step, **_GIRDERS, N_Ed=0, M_Ed=0, bp=300, n1=10, n2=3, p2=70, tp_web=12)
THIN_WEB_PLATES = beam(
    bolt="M24", V_Ed=1500, M_Ed=0, contact="yes", plate_steel="S355", p1=80, beam="HEB400", e2b=30, tp_web=6
)

GOVERNING = [
    ("Member, bending and axial force", beam(N_Ed=-1200, contact="yes")),
    ("Member, shear", beam(n2=6, p2=45, tp_web=10, V_Ed=900, gamma_M2_net=1.0, beam="I 450x300x8x30x0")),
    ("Flange, gross section", beam(N_Ed=1200, steel="S235", plate_steel="S355", gamma_M2_net=1.0, n2=6)),
    (
        "Flange, gross section in compression",
        beam(M_Ed=1200, bp=400, N_Ed=-300, nf=12, e2b=130, tp_web=25, bolt_class="10.9", bolt="M16"),
    ),
    ("Flange bolts, shear", beam(beam="I 450x300x8x30x0", bolt="M16")),
    ("Flange bolts, bearing on the member", beam(nf=2, bolt="M24", bp=400, w=130)),
    ("Flange bolts, bearing on the plate", beam(plate_steel="S235", N_Ed=-2500, pf=40, bolt="M24")),
    ("Flange plate, tension", beam(minimum_axes=2, gamma_M2_net=1.0, N_Ed=300)),
    ("Flange plate, compression", beam(N_Ed=-600)),
    (
        "Flange plate between its fixings",
        beam(M_Ed=0, w=200, N_Ed=-600, efb=25, minimum_axes=0, tp=3, beam="HEM300", n1=3, bp=260),
    ),
    ("Flange plate's outstand", beam(tp=5, bp=300)),
    ("Flange, net section", beam(M_Ed=600, bp=260, V_Ed=50)),
    (
        "Flange, block tearing",
        beam(V_Ed=0, pf=50, steel="S235", w=130, n2=3, M_Ed=400, bp=600, gamma_M2_net=1.1),
    ),
    ("Flange plate, net section", beam(beam="I 450x300x8x30x0", plate_steel="S235")),
    ("Flange plate, block tearing", beam(minimum_axes=2, bolt="M24", w=130, ef=27, pf=55)),
    ("Web bolts, shear", beam(n2=1, bolt_class="4.6")),
    ("Web bolts, bearing on the member", beam(N_Ed=-2500, plate_steel="S355")),
    ("Web bolts, bearing on the plate", beam(N_Ed=-100, steel="S235", V_Ed=900, e1=35, e2=30)),
    ("Web plates, shear", beam(e2b=35, p1=80, V_Ed=900, n1=5, contact="yes", M_Ed=20)),
    ("Web plates, all forces together", beam(e2b=130)),
    (
        "Web, net section in bending and tension",
        beam(gap=100, steel="S235", n2=4, tp_web=25, N_Ed=600, tp=20),
    ),
    ("Web, net section in shear", beam(V_Ed=1500, bolt="M24", beam="I 450x300x8x30x0")),
    (
        "Web plates, net section in bending and tension",
        beam(beam="I 1000x300x10x20x0", e1=27, n2=4, plate_steel="S355", N_Ed=2000, bolt="M24"),
    ),
    ("Web plates, net section in shear", THIN_WEB_PLATES),
    ("Web, block tearing", beam(N_Ed=2000, p1=60, minimum_axes=0, M_Ed=20, V_Ed=50)),
    ("Web plates, block tearing", beam(N_Ed=2000, M_Ed=0, e1=27)),
    ("End and edge distances, flanges", beam(efb=20)),
    ("End and edge distances, web", beam(e2=25)),
    ("Pitch in the flanges", beam(pf=50, bolt="M24")),
    ("Gauge", beam(M_Ed=0, beam="I 450x190x6x8x0", w=50)),
    ("Spacings in the web", beam(p2=50, surface="A", steel="S355")),
    ("Greatest pitch in compression", beam(pf=220)),
    ("Greatest pitch in compression, web", beam(minimum_axes=0, M_Ed=20, tp_web=3)),
    ("Greatest edge distance, exposed steel", beam(exposed="yes", ef=100)),
    ("Greatest spacing, exposed steel", beam(exposed="yes", tp=4, w=150, bp=260)),
    ("Greatest edge distance in the web, exposed steel", beam(exposed="yes", e2=130)),
    ("Greatest spacing in the web, exposed steel", beam(exposed="yes", M_Ed=50, p1=160, n1=2)),
    ("Least thickness of the parts", beam(V_Ed=0, M_Ed=0, beam="I 300x150x3.5x10x0", w=70, p1=50)),
    ("Washer beside the root", beam(bolt="M24", w=90, beam="HEB400")),
    ("Web plates between the roots", beam(e1=60)),
    ("Flange nuts clear of the web plates", beam(tp_web=40, n1=5, p1=80)),
    ("Flange nuts clear of the web's nuts", beam(e1=27, beam="I 450x300x8x30x0", p1=110)),
    ("Bearing splice: thickness of the flange plates", column(tp=5, pf=60)),
    ("Bearing splice: thickness of the web plates", column(tp_web=6, beam="HEB400")),
    ("Bearing splice: depth of the web plates", column(N_Ed=300, beam="I 1000x300x10x20x0")),
    ("Bearing splice: length of the flange plates", column(nf=1)),
    ("Bearing splice: width of the flange plates", column(bp=220)),
    ("Bearing splice: web bolts as strong as four M20 8.8", column(bolt="M16")),
    ("Bearing splice: net tension without preload", column(N_Ed=1200)),
    ("Greatest packing", beam(V_Ed=0, packing=50)),
    ("Flange bolts, slip", beam(category="C", surface="A")),
    ("Web bolts, slip", beam(category="B", surface="A", n1=3, bolt="M16")),
    (
        "Flanges where the sections meet",
        step(lower_column="I 300x260x20x8x0", t_division=30, pf=100, nf=3, N_Ed=-1800),
    ),
    (
        "Webs where the sections meet",
        step(lower_column="I 300x300x7x20x0", t_division=30, nf=3, N_Ed=-2300, n2=2, p2=70),
    ),
    ("Division plate in shear", step(N_Ed=-2100, n2=2, p2=70)),
    (
        "Lower column, shear",
        girder(V_Ed=900),
    ),
    ("Flange over flange, at 45°: see t_division", step(t_division=None)),
    ("Tying: bolts in shear", step(N_tie=800)),
    ("Tying: bearing", column(N_tie=900, ef=27, bolt_class="10.9")),
    ("Tying: net section", column(N_tie=2300, nf=7, pf=90)),
    ("Tying: block tearing", column(N_tie=2000, nf=4, pf=50, w=100, bolt="M24", bolt_class="10.9")),
]
CASES = cases(splices.bolted, GOVERNING)

# Between them, these make each term of each least value govern.
LIMITS = [
    girder(),
    step(),
    step(plate_steel="S235", beam_steel="S355", lower_column_steel="S355", gamma_Mu=1.2),
    step(lower_column_steel="S235", packing=25),
    step(lower_column="I 262x240x16x19x10", t_division=10),
    step(lower_column="I 300x300x9x39x30", t_division=10, beam_steel="S235"),
    step(lower_column="I 300x200x10x12x0", nf=6, tp=25, n2=3, p2=70, tp_web=12, w=120, gamma_M2_net=1.0),
    step(lower_column="I 300x300x5x19x0", nf=6, tp=25, n2=5, p2=70, tp_web=12, gamma_M2_net=1.0),
    beam(N_tie=500, tp=30),
    column(M_Ed=150, N_permanent=400, packing=30),
    column(M_Ed=-150, V_Ed=-30, N_permanent=900, packing=30),
    beam(category="B", surface="B", service_ratio=0.7, gap=None, N_Ed=-200, minimum_axes=None),
    beam(category="C", surface="A", packing=50),
    beam(n2=6, n1=2),
    beam(gamma_M2_net=1.0, beam="I 450x190x6x8x0", e2b=60),
    beam(tp_web=25, e2b=80, p2=220),
    beam(beam="I 450x190x20x8x0", tp_web=30),
    beam(tp=4, gamma_M2_net=1.0),
    beam(e2=20, n2=1),
    beam(p2=220, w=70, pf=40),
    beam(n2=6, beam="I 450x190x6x8x0", nf=2),
    beam(plate_steel="S355"),
    beam(category="C", surface="A"),
    beam(category="C", surface="A", beam="I 450x190x20x8x0", e1=80),
    beam(w=150),
    beam(gamma_M2=1.0, gamma_M2_net=1.1, tp=20, n2=4),
    beam(bolt="M24", e2=20, tp_web=25),
    beam(n2=6, n1=2, p1=220, tp_web=5),
    beam(plate_steel="S235", p1=110),
    beam(n2=6, n1=2, category="C", e1=25, surface="A"),
    beam(p1=40),
    beam(n2=6, beam="I 450x190x6x8x0"),
    beam(w=150, tp=40),
    beam(steel="S235", beam="I 450x300x8x30x0"),
    beam(tp_web=3, n2=1, gamma_M2=1.0),
    beam(gamma_M2_net=1.0, beam="I 450x190x6x8x0", n2=4),
    beam(n2=6, n1=5, p1=80),
    THIN_WEB_PLATES,
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.check)
def test_governs(case):
    assert_governs("splice-bolted", case, rel=TOLERANCE)
    assert_all_figures(splices.bolted, case.inputs)


def test_no_check_is_left_out():
    assert_complete("splice-bolted", CASES)


@pytest.mark.parametrize("inputs", LIMITS)
def test_results(inputs):
    assert_all_figures(splices.bolted, inputs)
    splices.assert_results(splices.bolted, inputs)


def test_slight_forces():
    splices.assert_slight_forces(splices.bolted, beam())
