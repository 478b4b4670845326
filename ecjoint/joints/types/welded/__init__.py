"""A beam welded to a column's flange, with or without stiffeners and web plates."""

from ecjoint.calc import Calculation, Steps, all_of, any_of, is_given, minimum, require, when
from ecjoint.formulas.welded_joints import phi_cd_welded
from ecjoint.joints.advice import heavier, increases, switch
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import column_web, moment_joint, parts
from ecjoint.joints.types.welded import moment
from ecjoint.joints.types.welded.fields import FACTORS, FIELDS, TEMPLATES
from ecjoint.joints.types.welded.welds import web_in_shear, welds

UNSTIFFENED_ROTATION = 15.0
"""In mrad, 6.4.3(2)."""


def calculate(c: Calculation, j: Steps) -> None:
    c.gamma_M0, c.gamma_M1, c.gamma_M2 = parts.partial_factors(c, j, *FACTORS)
    column, beam = parts.i_section(c, j, "column"), parts.i_section(c, j, "beam")
    is_butt = c.layout(j.flange_weld == "butt", "flange_weld", "the kind of flange weld")
    if not is_butt:
        require(is_given(j.af), "af", "is missing, and the flanges are fillet welded")
    c.ab = 0.0 if is_butt else j.af
    column_web.web(c, j, column)
    stiffened = column_web.stiffeners(c, j, column, beam.tf / 2)
    sides = moment_joint.sides(moment_joint.is_sagging(c, j))

    moment.flanges(c, j, column, beam, stiffened)
    moment.couple(c, j, column, beam, sides, stiffened)
    c.check("Moment", "6.2.7.1(4)", abs(j.M_Ed), c.Mj_Rd, "kNm")
    moment.initial_stiffness(c, j, column, sides, stiffened)
    moment_joint.secant_stiffness(c, j, psi=2.7)
    moment_joint.classify(c, j, beam, column)
    # The beam is one of the components, so 1.2 times its moment can only be asked of the others.
    hinge_in_beam = all_of(
        c.F_column * c.z / 1e3 >= 1.2 * c.Mb_pl_Rd, beam.section_class == 1, beam.b <= column.b
    )
    in_scope = moment_joint.has_ductility_rules(c, j, column)
    by_panel = all_of(in_scope, column_web.panel_governs(c, column, c.F_Rd))
    moment_joint.rotation_capacity(c, j, any_of(by_panel, hinge_in_beam))
    if sides[0] not in stiffened:
        c.phi_Cd = when(in_scope, phi_cd_welded(column.h, beam.h) if stiffened else UNSTIFFENED_ROTATION, 0.0)

    welds(c, j, column, beam, is_butt, len(stiffened) == 2)
    _axial_force(c, j, column, stiffened)
    web_in_shear(c, j, beam)
    c.V_Rd = minimum(c.Vw_Rd, c.Vpl_Rd)
    c.check("Web weld in shear", "4.5.3.2", abs(j.V_Ed), c.Vw_Rd, "kN")
    c.check("Beam web in shear", "EN 1993-1-1 6.2.6", abs(j.V_Ed), c.Vpl_Rd, "kN")
    column_web.detailing(c, j, column)
    moment_joint.least_thickness(c, beam.tw, beam.tf, column.tf)

    moment_joint.outputs(c)
    c.output(beff=c.beff, component=c.component, advice=c.advice)
    c.note("No published example checks this type. Its tests are derived separately from the standard.")
    c.not_checked(
        "The beam and the column away from the joint.",
        "Fatigue, fire, tying, lamellar tearing, and bending about the minor axis.",
    )


def _axial_force(c: Calculation, j: Steps, column: Steps, stiffened: set[str]) -> None:
    """The two flanges share it equally, so the weaker sets the limit."""
    top, bottom = c.row("flange", "top"), c.row("flange", "bottom")
    c.FN_flange = minimum(c.F_flange, c.Fw_Rd, top.Ffc_Rd, bottom.Ffc_Rd)
    in_web = column_web.behind_both_flanges(c, column, stiffened, c.z)
    bare = c.row("patch").length * c.twc_t * column.fy / c.gamma_M0 / 1e3
    c.Nt_web = sum((c.row("stiffener").Ft_Rd for _ in stiffened), bare)
    in_panel = column_web.panel_at_end(c, j)
    c.Nt_Rd = minimum(2 * minimum(c.FN_flange, top.Ft_wc_Rd, bottom.Ft_wc_Rd), c.Nt_web, *in_panel)
    c.Nc_Rd = minimum(2 * minimum(c.FN_flange, top.Fc_wc_Rd, bottom.Fc_wc_Rd), in_web, *in_panel)
    moment_joint.axial_interaction(c, j, c.Nt_Rd, c.Nc_Rd)


CHANGES = (switch("flange_weld", "butt"), increases(af=2, aw=2), *column_web.CHANGES, heavier("beam"))
TYPE = JointType("welded", FIELDS, calculate, TEMPLATES, CHANGES)
