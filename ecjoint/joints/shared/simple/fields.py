"""The inputs that the simple joints share, and the changes to them that are tried."""

from ecjoint.calc import choice, count, non_negative, number
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import heavier, increases, stronger_bolts
from ecjoint.joints.fields import (
    LONGEST,
    Field,
    bolt_fields,
    common_fields,
    load,
    long,
    optional,
    required,
    section_fields,
)
from ecjoint.joints.shared import spacing

FACTORS = ("gamma_M0", "gamma_M1", "gamma_M2", "gamma_M2_net", "gamma_Mu")

SUPPORT = choice("support", "The face of `column` that is joined", "column-flange", "column-web", "beam-web")

ROWS = {
    "n1": required(count("n_1", "Number of bolt rows", 2, 30)),
    "p1": required(length("p_1", "Pitch of the rows")),
    "e1": required(length("e_1", "First and last row to the ends of the plate or cleat")),
    "e1b": required(length("e_1,b", "First row to the beam's top, or to its notch")),
}

LINES = {
    "n2": optional(count("n_2", "Number of bolt lines through the beam's web", 1, 2), 1),
    "p2": optional(non_negative("p_2", "mm", "Spacing of the lines, if there are two"), 0),
    "e2b": required(length("e_2,b", "Nearer line to the beam's end")),
    "z": required(length("z", "Support's face to the centre of the bolts in the beam's web")),
}

GAUGE = {
    "w": required(length("w", "Gauge of the bolts in the support")),
    "dw": optional(length("d_w", "Overrides the washer's diameter"), drawn=False),
}

NOTCHES = {
    "notch_top": optional(non_negative("d_nt", "mm", "Depth of the notch in the beam's top"), 0),
    "notch_bottom": optional(non_negative("d_nb", "mm", "Depth of the notch in the beam's bottom"), 0),
    "notch_length": optional(
        long(non_negative("l_n", "mm", "Length of the notches, from the beam's end")), 0
    ),
}

TRIMS = {
    "trim_width": optional(non_negative("b_t", "mm", "Width to which the beam's flanges are trimmed"), 0),
    "trim_length": optional(long(non_negative("l_t", "mm", "Length of the trims, from the beam's end")), 0),
}

THROAT = optional(length("a", "Throat of the two fillet welds; blank sizes them for full strength"))

CHANGES = (increases(n1=1, p1=10, tp=2, aw=2), stronger_bolts, heavier("beam"), heavier("column"))


def simple_fields(support: Field, rules: tuple[str, ...] = ("EN1993",)) -> dict[str, Field]:
    return {
        **common_fields(*FACTORS, rules=rules),
        **section_fields("column"),
        **section_fields("beam"),
        **bolt_fields(),
        "V_Ed": load("V_Ed", "kN", "Shear force; positive is downward"),
        "N_Ed": load("N_Ed", "kN", "Axial force that acts with the shear; positive is tension"),
        "N_tie": load("N_tie", "kN", "Tying force, which acts alone", low=0),
        "sigma_com": optional(
            non_negative(
                "σ_com,Ed", "N/mm²", "Compression along the support's web, which weakens it under N_Ed"
            ),
            drawn=False,
        ),
        "support": support,
        "sides": optional(count("n_s", "2 if a like beam joins the other side of a web", 1, 2), 1),
        **ROWS,
        **NOTCHES,
        **TRIMS,
        "drop": optional(number("d_s", "mm", "A supporting beam's top down to the beam's top", -LONGEST), 0),
        "exposed": spacing.EXPOSED,
    }
