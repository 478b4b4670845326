"""The fin plate: welded to a column's flange or web or to a beam's web, and bolted to the beam's web."""

from ecjoint.calc import Calculation, Steps, choice, count, non_negative
from ecjoint.formulas.moment_joints import SPAN
from ecjoint.formulas.quantities import length
from ecjoint.joints.fields import optional, required, steel_fields
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared.simple import axial, modes
from ecjoint.joints.shared.simple.fields import CHANGES, LINES, SUPPORT, THROAT, simple_fields
from ecjoint.joints.types.fin_plate import resende2009, standard

FIELDS = {
    **simple_fields(optional(SUPPORT, "column-web"), rules=("EN1993", "resende2009")),
    "n1": required(count("n_1", "Number of bolt rows", 1, 30)),
    "p1": optional(non_negative("p_1", "mm", "Pitch of the rows, if there are two or more"), 0),
    **LINES,
    "e2": required(length("e_2", "Farther line to the plate's free edge")),
    "tp": required(length("t_p", "Thickness of the plate")),
    "aw": THROAT,
    **steel_fields("plate"),
    "span": optional(SPAN._replace(help="Span of the beam; needed if it is deeper than 640 mm"), drawn=False),
    "restrained": optional(
        choice(
            "restrained", "Whether the beam is restrained laterally; needed for a long plate", "yes", "no"
        ),
        drawn=False,
    ),
}

_COMMON = {"steel": "S275", "bolt": "M20", "bolt_class": "8.8", "p1": 70, "e1": 40, "e2": 50, "e2b": 40}
TEMPLATES = {
    "fin-plate": _COMMON
    | {"column": "HEB240", "support": "column-flange", "beam": "IPE400", "n1": 4, "e1b": 90, "z": 50}
    | {"tp": 10, "aw": 6, "V_Ed": 220, "N_tie": 150},
    "fin-plate-notched": _COMMON
    | {"column": "IPE600", "support": "beam-web", "beam": "IPE500", "n1": 5, "n2": 2, "p2": 60, "e1b": 40}
    | {"z": 80, "tp": 10, "aw": 6, "notch_top": 50, "notch_length": 120, "V_Ed": 330},
}


def calculate(c: Calculation, j: Steps) -> None:
    found = modes.Modes()
    plate = standard.shear(c, j, found)
    if c.layout(j.rules == "resende2009", "rules", "the set of rules"):
        c.V_Rd = modes.least(found.shear)
        resende2009.calculate(c, j)
        return
    standard.tying(c, j, plate, found)
    modes.check(c, j, found)
    if axial.acts(c, j):
        standard.with_axial_force(c, j, plate)
    standard.detailing(c, j, plate)
    c.output(hp=c.hp, bp=c.bp, aw=c.row("weld").aw)


TYPE = JointType("fin-plate", FIELDS, calculate, TEMPLATES, CHANGES)
