"""The end plate's inputs, and the changes to them that are tried."""

from ecjoint.calc import choice, count, non_negative, number, series
from ecjoint.formulas.effective_lengths import ALPHA, W
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import increases, stronger_bolts, together
from ecjoint.joints.fields import (
    LONGEST,
    bolt_fields,
    common_fields,
    load,
    long,
    optional,
    required,
    section_fields,
    steel_fields,
)
from ecjoint.joints.shared import column_web, moment_joint, spacing

FACTORS = ("gamma_M0", "gamma_M1", "gamma_M2")

PLATE_FIELDS = {
    "bp": required(long(length("b_p", "Width of the plate"))),
    "tp": required(length("t_p", "Thickness of the plate")),
    "w": required(long(W)),
    "rows": required(series(number("z_t", "mm", "Tension rows: depths below the beam's top face", -LONGEST))),
    "shear_rows": optional(series(number("z_s", "mm", "Rows for shear only, as depths", -LONGEST)), ()),
    "top": optional(non_negative("u_top", "mm", "How far the plate stands above the beam"), 0),
    "bottom": optional(non_negative("u_bottom", "mm", "How far the plate stands below the beam"), 0),
    "af": required(length("a_f", "Throat of the flanges' fillet welds")),
    "af_bottom": optional(length("a_f,bottom", "Overrides the bottom flange's throat")),
    "aw": required(length("a_w", "Throat of the web's fillet welds")),
    "alpha": optional(ALPHA._replace(help="Overrides α of the plate's first inner row"), drawn=False),
    "mode1_method": optional(count("method", "Table 6.2's method for mode 1: 1 or 2", 1, 2), 1, drawn=False),
    "dw": optional(length("d_w", "Overrides the washer's diameter"), drawn=False),
    "exposed": spacing.EXPOSED,
    **steel_fields("plate"),
    "slope": optional(number("slope", "°", "Positive if the beam rises away from the plate", -30, 30), 0),
    "haunch_depth": optional(non_negative("h_h", "mm", "The haunch's depth below the beam, along the plate")),
    "haunch_length": optional(long(length("L_h", "The haunch's length along the beam"))),
    **section_fields("haunch"),
    "rib": optional(choice("rib", "Extensions that have a rib", "none", "top", "bottom", "both"), "none"),
    "t_rib": optional(length("t_r", "Thickness of the rib")),
    "l_rib": optional(long(length("l_r", "The rib's length along the beam; blank for twice its height"))),
    "a_rib": optional(length("a_r", "Throat of the rib's fillet welds; blank for aw"), drawn=False),
    "N_tie": load("N_tie", "kN", "Tying force, which acts alone", low=0),
}

PLATE_CHANGES = (increases(tp=5), stronger_bolts, together(af=2, aw=2))

FIELDS = {
    **common_fields(*FACTORS, "gamma_Mu", rules=("EN1993", "resende2009")),
    **section_fields("column"),
    **section_fields("beam"),
    **bolt_fields(),
    **moment_joint.LOADS,
    **PLATE_FIELDS,
    **column_web.FIELDS,
    "beam_doubler": optional(
        non_negative("t_d,b", "mm", "Thickness of a plate added to the beam's web; 2009 rules only"), 0, False
    ),
    **moment_joint.FRAME_FIELDS,
}
