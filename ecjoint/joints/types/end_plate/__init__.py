"""The bolted end-plate joint of a beam to a column's flange, extended or flush."""

from ecjoint.calc import INFINITE, Calculation, Steps, all_of, given, require
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import column_web, moment_joint
from ecjoint.joints.shared.end_plate import axial, detailing, moment, shear, stiffness, tying, welds
from ecjoint.joints.shared.end_plate.fields import FIELDS, PLATE_CHANGES
from ecjoint.joints.shared.end_plate.geometry import Geometry, geometry
from ecjoint.joints.shared.end_plate.tension import stiffeners_in_tension, tension_zone
from ecjoint.joints.types.end_plate import resende2009
from ecjoint.joints.types.end_plate.templates import TEMPLATES


def moment_resistance(c: Calculation, j: Steps) -> Geometry:
    g = geometry(c, j)
    groups = tension_zone(c, j, g)
    moment.compression_zone(c, j, g)
    moment.share_among_rows(c, g, groups)
    return g


def calculate(c: Calculation, j: Steps) -> None:
    if c.layout(j.rules == "resende2009", "rules", "the set of rules"):
        is_plain = all_of(j.slope == 0, given(j.haunch_depth, 0.0) == 0, j.rib == "none", j.N_tie == 0)
        require(is_plain, "rules", "of 2009 cover no slope, haunch, rib or tie")
        moment_resistance(c, j)
        resende2009.calculate(c, j)
        return
    g = moment_resistance(c, j)
    moment.checks(c, j, g)
    stiffeners_in_tension(c, g, [row.Ftr_Rd for row in g.tension_rows])
    stiffness.initial_stiffness(c, j, g)
    moment_joint.secant_stiffness(c, j, psi=2.7)
    moment_joint.classify(c, j, g.beam, g.column, g.outline.has_haunch)
    stiffness.rotation_capacity(c, j, g)
    welds.welds(c, j, g)
    axial.axial_force(c, j, g)
    shear.shear(c, j, g)
    detailing.detailing(c, j, g)
    column_web.detailing(c, j, g.column)

    moment_joint.outputs(c)
    moment.row_outputs(c, g)
    tying.tying(c, j, g)
    c.output(advice=moment.advice(c, g))
    if g.outline.has_haunch:
        c.warn(
            "A sloping beam with a haunch is usually at a column's top: give column_end, however large.",
            all_of(j.slope != 0, c.end >= INFINITE),
        )
    c.note("beam_doubler counts only under the 2009 rules, and is ignored here.", j.beam_doubler > 0)
    c.not_checked(
        "The beam and the column away from the joint.",
        "Slip, fatigue, fire, lamellar tearing, and bending about the minor axis.",
    )


TYPE = JointType("end-plate", FIELDS, calculate, TEMPLATES, PLATE_CHANGES + column_web.CHANGES)
