"""A beam bolted to a column's flange by a top and a seat angle, with or without web cleats."""

from collections.abc import Mapping
from typing import Any

from ecjoint.calc import Calculation, Steps, is_given, negate, require
from ecjoint.catalogue.angles import ANGLES
from ecjoint.joints.advice import increases, next_in, stronger_bolts
from ecjoint.joints.joint import Change, JointType
from ecjoint.joints.shared import column_web, moment_joint
from ecjoint.joints.types.flange_cleats import moment, seat, web_cleats
from ecjoint.joints.types.flange_cleats.fields import FIELDS, TEMPLATES
from ecjoint.joints.types.flange_cleats.geometry import detailing, geometry


def calculate(c: Calculation, j: Steps) -> None:
    g = geometry(c, j)
    moment.moment_resistance(c, j, g)
    c.check("Moment", "6.2.7.1", abs(j.M_Ed), c.Mj_Rd, "kNm")
    moment.initial_stiffness(c, j, g)
    moment_joint.secant_stiffness(c, j, psi=3.1)
    moment_joint.classify(c, j, g.beam, g.column)
    moment.rotation_capacity(c, j, g)
    moment.axial_force(c, j, g)
    has_web_cleats = c.layout(is_given(j.cleat), "cleat", "whether there are web cleats")
    if has_web_cleats:
        web_cleats.shear(c, j, g)
    else:
        require(negate(is_given(j.n1)), "cleat", "is missing, and n1 gives rows for web cleats")
        seat.shear(c, j, g)
    detailing(c, j, g, has_web_cleats)
    column_web.detailing(c, j, g.column)

    moment_joint.outputs(c)
    c.output(Ftr_Rd=[c.F_Rd], component=c.component, advice=c.advice)
    c.note("The shear plane passes through the threads, and the holes have normal clearance.")
    c.note("No published example checks this type. Its tests are derived separately from the standard.")
    c.note("The gap must be no wider on site: the angle's hinge counts on it.", j.gap <= 0.4 * g.plate.t)
    if g.stiffened:
        c.note("The stiffeners stand in line with the angles' legs, and not with the beam's flanges.")
    c.not_checked(
        "The beam and the column away from the joint.",
        "Slip, fatigue, fire, tying, lamellar tearing, and bending about the minor axis.",
    )


def _thicker_angle(inputs: Mapping[str, Any]) -> list[Change]:
    legs = inputs["angle"].rpartition("x")[0]
    return next_in(inputs, "angle", [name for name in ANGLES.rows if name.startswith(f"{legs}x")], ANGLES)


CHANGES = (_thicker_angle, increases(ba=20), stronger_bolts, *column_web.CHANGES)
TYPE = JointType("flange-cleats", FIELDS, calculate, TEMPLATES, CHANGES)
