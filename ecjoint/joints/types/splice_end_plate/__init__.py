"""A beam splice of two like end plates bolted together, extended or flush: the end plate with no column."""

from ecjoint.calc import Calculation, Steps, all_of, at_most, minimum, name_of, when
from ecjoint.formulas import stiffness as k
from ecjoint.formulas.moment_joints import t_ductile
from ecjoint.joints.fields import bolt_fields, common_fields, section_fields
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import moment_joint, parts
from ecjoint.joints.shared.end_plate import axial, detailing, moment, shear, stiffness, tension, tying, welds
from ecjoint.joints.shared.end_plate.fields import FACTORS, PLATE_CHANGES, PLATE_FIELDS
from ecjoint.joints.shared.end_plate.geometry import PlateGeometry, across_plate, beam_end, place_rows

FIELDS = {
    **common_fields(*FACTORS, "gamma_Mu"),
    **section_fields("beam"),
    **bolt_fields(),
    **moment_joint.LOADS,
    **PLATE_FIELDS,
    **moment_joint.FRAME_FIELDS,
}

_COMMON = {"beam": "IPE400", "steel": "S275", "bolt_class": "8.8", "w": 100, "bp": 200, "aw": 5, "span": 8}
TEMPLATES = {
    "splice-end-plate": _COMMON
    | {"bolt": "M24", "tp": 20, "top": 90, "bottom": 25, "af": 8, "rows": "-45 60 150", "shear_rows": "340"}
    | {"M_Ed": 200, "V_Ed": 150},
    "splice-end-plate-flush": _COMMON
    | {"bolt": "M20", "tp": 15, "top": 20, "bottom": 20, "af": 7, "rows": "265 345", "shear_rows": "55"}
    | {"M_Ed": -100, "V_Ed": 100},
    "splice-end-plate-apex": _COMMON
    | {"bolt": "M24", "tp": 20, "top": 20, "bottom": 20, "af": 8, "rows": "330 460 540", "shear_rows": "60"}
    | {"slope": -6, "haunch_depth": 200, "haunch_length": 1200, "M_Ed": -220, "V_Ed": 10, "N_Ed": -60},
}


def calculate(c: Calculation, j: Steps) -> None:
    g = moment_resistance(c, j)
    moment.checks(c, j, g)
    initial_stiffness(c, j, g)
    moment_joint.secant_stiffness(c, j, psi=2.7)
    moment_joint.classify(c, j, g.beam, None, g.outline.has_haunch)
    c.t_ductile_ep = t_ductile(g.bolt.d, g.bolt.fub, g.plate.fy)
    in_scope = moment_joint.has_ductility_rules(c, j, g.plate)
    moment_joint.rotation_capacity(
        c, j, all_of(in_scope, *stiffness.bending_governs(c, g, "ep"), j.tp <= c.t_ductile_ep)
    )
    welds.welds(c, j, g)
    c.Nc_Rd = axial.in_compression(c, g)
    axial.with_moment(c, j, g)
    shear.shear(c, j, g)
    detailing.in_plate(c, j, g, j.tp)

    moment_joint.outputs(c)
    moment.row_outputs(c, g)
    tying.tying(c, j, g)
    _advice(c, g)
    c.note("The two beams, and their plates and welds, are mirror images.")
    c.not_checked(
        "The beam away from the splice, and its stability through it.",
        "Slip, fatigue, fire, lamellar tearing, and bending about the minor axis.",
    )


def moment_resistance(c: Calculation, j: Steps) -> PlateGeometry:
    c.gamma_M0, c.gamma_M1, c.gamma_M2 = parts.partial_factors(c, j, *FACTORS)
    beam, shape, plate, bolt = beam_end(c, j)
    across_plate(c, j, beam, bolt)
    c.emin = c.e_ep
    bolt.Bt_Rd = minimum(bolt.Ft_Rd, bolt.Bp_ep)
    g = place_rows(c, j, beam, shape, plate, bolt, PlateGeometry)
    stubs = tension.Stubs({}, tension.plate_side(c, j, g, tension.uses_method_2(c, j)))
    moment.limit_the_rows(c, *moment.beam_limits(c, j, g))
    moment.share_among_rows(c, g, stubs)
    return g


def initial_stiffness(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    stiffness.bolt_spring(c, j, g.bolt, 2 * j.tp)
    stiffness.plate_springs(c, j, g)
    for row in g.tension_rows:
        row.keff = k.keff.body((row.k5, row.k5, c.k10))
    stiffness.equivalent_row(c, g.tension_rows)
    c.Sj_ini = k.sjini(c.zeq, [c.keq])


def _advice(c: Calculation, g: PlateGeometry) -> None:
    plate = c.row("ep", 1)
    in_tension = name_of(
        g.rows[0].Ftr_Rd,
        ("Use larger or stronger bolts", plate.F3),
        ("Use a thicker plate, or move the bolts in", plate.F),
        moment.web_advice(g),
    )
    in_compression = name_of(c.Fc_Rd, ("Use a stronger beam", c.Fc_fb_Rd), *moment.haunch_advice(g))
    c.advice = when(at_most(c.Fc_Rd, c.sum_Ftr), in_compression, in_tension)
    c.output(advice=c.advice)


TYPE = JointType("splice-end-plate", FIELDS, calculate, TEMPLATES, PLATE_CHANGES)
