"""A butt-welded splice, of full penetration (4.7.1) or of partial penetration from both sides (4.7.2)."""

from ecjoint.calc import (
    Calculation,
    Steps,
    at_most,
    choice,
    is_given,
    maximum,
    minimum,
    negate,
    require,
    sqrt,
    when,
)
from ecjoint.formulas.quantities import length
from ecjoint.formulas.welds import fvwd, weld_leff
from ecjoint.joints.advice import heavier, increases
from ecjoint.joints.fields import common_fields, optional, required
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import parts, welds
from ecjoint.joints.shared.lap_welds import UNPUBLISHED
from ecjoint.joints.shared.splice import member
from ecjoint.joints.shared.welds import THINNEST

FACTORS = ("gamma_M0", "gamma_M1", "gamma_M2")

FIELDS = {
    **common_fields(*FACTORS),
    **member.FIELDS,
    "penetration": required(choice("penetration", "Penetration of the welds", "full", "partial")),
    "af": optional(length("a_f", "Throat of a partial weld from each face of a flange")),
    "aw": optional(length("a_w", "Throat of a partial weld from each face of the web")),
}

_BEAM = {"beam": "HEB400", "steel": "S355", "V_Ed": 200}
TEMPLATES = {
    "splice-butt": _BEAM | {"penetration": "full", "M_Ed": 950},
    "splice-butt-partial": _BEAM | {"penetration": "partial", "af": 8, "aw": 5, "M_Ed": 380},
}


def calculate(c: Calculation, j: Steps) -> None:
    c.gamma_M0, c.gamma_M1, c.gamma_M2 = parts.partial_factors(c, j, *FACTORS)
    beam = member.section(c, j)
    c.detail("Least thickness of the parts", "4.1(1)", THINNEST, minimum(beam.tw, beam.tf))
    c.note("The weld metal is at least as strong as the parent metal, and there are no cope holes.")
    member.same_section(c)
    c.note(UNPUBLISHED)
    if c.layout(j.penetration == "partial", "penetration", "the kind of weld"):
        _partial(c, j, beam)
        return
    for name in ("af", "aw"):
        require(negate(is_given(j[name])), name, "must be blank for a weld of full penetration")
    c.Mj_Rd, c.V_Rd, c.N_Rd = c.Mc_Rd, c.Vc_Rd, when(j.N_Ed < 0, c.Neff_Rd, c.Npl_Rd)
    c.output(Mj_Rd=c.Mj_Rd, V_Rd=c.V_Rd, N_Rd=c.N_Rd)
    c.note("The weld is as strong as the member (4.7.1), so it meets the least forces of 6.2.7.1(13).")


def _partial(c: Calculation, j: Steps, beam: Steps) -> None:
    for name, t, run in (("af", beam.tf, beam.b), ("aw", beam.tw, beam.d)):
        throat = j[name]
        require(is_given(throat), name, "is missing")
        require(at_most(2 * throat, t), name, "is deeper than half of the part", throat)
        require(4 * throat <= run, name, "leaves the weld no effective length", throat)
    member.design_forces(c, j, beam)
    c.fvwd = fvwd(beam.fu, beam.beta_w, c.gamma_M2)

    c.l_f = weld_leff(beam.b, j.af)
    # The weld from the inner face stops at the roots, so it is two runs, each with two ends.
    c.A_wf = j.af * (c.l_f + maximum(beam.b - beam.tw - 2 * beam.r - 4 * j.af, 0))
    c.sigma_f = 1e3 * c.Ff_Ed / c.A_wf + 6e6 * c.Mf_Ed / (c.A_wf * c.l_f)
    c.tau_f = sqrt(c.sigma_f**2 + (1e3 * c.Vf_Ed / c.A_wf) ** 2)
    c.check("Flange welds", "4.7.2, 4.5.3.3", c.tau_f, c.fvwd, "N/mm²")

    c.l_w = weld_leff(beam.d, j.aw)
    c.A_ww = 2 * j.aw * c.l_w
    c.sigma_web = 1e3 * c.Nw_Ed / c.A_ww + 6e6 * c.Mw_Ed / (c.A_ww * c.l_w)
    c.tau_web = sqrt(c.sigma_web**2 + (1e3 * c.V_d / c.A_ww) ** 2)
    c.check("Web welds", "4.7.2, 4.5.3.3", c.tau_web, c.fvwd, "N/mm²")

    flange, web = minimum(c.A_wf * c.fvwd / 1e3, c.Nf_Rd), c.A_ww * c.fvwd / 1e3
    member.resistances(c, j, member.Alone(flange, flange, web, web, web * c.l_w / 6e3, web))
    welds.least_throat(c, "Least throat", j.af, j.aw)
    c.note("Each part is welded from both faces (4.12), to a throat that the procedure always achieves.")


CHANGES = (heavier("beam"), increases(af=1, aw=1))
TYPE = JointType("splice-butt", FIELDS, calculate, TEMPLATES, CHANGES)
