"""A group of fillet welds of one throat, by elastic or by plastic distribution: EN 1993-1-8 4.9."""

from ecjoint.calc import Calculation, Steps, all_of, any_of, choice, maximum, number, require
from ecjoint.formulas import welds
from ecjoint.formulas.hollow_sections import HOLLOW
from ecjoint.formulas.quantities import length
from ecjoint.joints.fields import LONGEST, long, optional, required
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import weld_steps
from ecjoint.joints.shared.welds import THINNEST, weld_strength
from ecjoint.joints.types.weld_group import elastic, part, plastic
from ecjoint.joints.types.weld_group.outline import SHAPES, outline

FIELDS = {
    "form": required(choice("form", "tee: the part stands on its support; lap: it lies on it", "tee", "lap")),
    "weld_shape": required(choice("shape", "Outline of the welds", *SHAPES)),
    "distribution": optional(
        choice("distribution", "How the welds share the forces", "elastic", "plastic"), "elastic"
    ),
    "tube": optional(HOLLOW._replace(help="The hollow section, for the shape tube")),
    "hw": optional(long(length("h_w", "Depth of the group, along the shear; the diameter of a ring"))),
    "bw": optional(long(length("b_w", "Width of the group"))),
    "tp": optional(length("t_p", "Thickness of the part that is welded on")),
    "a": required(welds.THROAT),
    "z": optional(
        long(
            number(
                "z",
                "mm",
                "Lever arm of the shear: from the support, the centre or a channel's back",
                -LONGEST,
            )
        ),
        0,
    ),
    "L_shear": optional(long(length("L_1", "Middle length of two plastic lines that takes the shear"))),
    "full_strength": weld_steps.FULL_STRENGTH,
    **weld_steps.FIELDS,
}


def calculate(c: Calculation, j: Steps) -> None:
    g = outline(c, j)
    # 4.1(1) allows a hollow section's wall to be thinner than a plate.
    thinnest = 2.5 if g.shape == "tube" else THINNEST
    weld_strength(c, c, *weld_steps.materials(c, j, g.t, thinnest))
    if g.is_lap:
        c.lap = maximum(g.h, g.b)
        require(c.lap < 900 * j.a, "a", "is too small for so long a lap (4.11)")
        c.beta_Lw = welds.beta_lw_lap(c.lap, j.a)
        c.q_Rd = c.beta_Lw * j.a * c.fvwd / 1e3
    else:
        c.q_Rd = j.a * c.fvwd / 1e3
    c.Mw = j.M_Ed + j.V_Ed * j.z / 1e3
    is_plastic = c.layout(j.distribution == "plastic", "distribution", "the distribution of forces")
    if is_plastic:
        plastic.distribute(c, j, g)
    elif g.is_lap:
        elastic.in_plane(c, j, g)
    else:
        elastic.out_of_plane(c, j, g)
    if is_plastic or g.is_lap:
        c.eta = c.q_Ed / c.q_Rd
        c.note(
            "The simplified method is used: the directional one is for an elastic tee only.",
            j.weld_method == "directional",
        )
    part.check(c, j, g, is_plastic)
    weld_steps.support_in_shear(c, j, c.q_Ed)
    c.output(q_Ed=c.q_Ed, q_Rd=c.q_Rd)
    weld_steps.least_sizes(c, j, g.t, c.leff if g.shape == "lines" else c.l_total)
    weld_steps.fillet_sizes(c, j, g.t, None if g.is_lap else 1 if g.is_closed else 2)
    if is_plastic:
        plastic.ductility(c, j, g)
    c.note("Each weld is a line at its root, and the welds carry any compression.")
    c.note(
        "An elastic group under shear or moment has no published check. It is tested against a separate sum.",
        all_of(j.distribution == "elastic", any_of(j.V_Ed != 0, c.Mw != 0)),
    )


# The lecture notes take fu from the product standard, as the UK annex does, and full-size welds.
_NOTES = {"annex": "UK", "weld_ends": "full"}
TEMPLATES = {
    "weld-group": {
        "form": "lap", "weld_shape": "channel", "steel": "S275", "hw": 300, "bw": 150, "tp": 12,
        "t_support": 15, "a": 6, "z": 300, "V_Ed": 150, "M_Ed": 0,
    },
    "weld-example-tube": _NOTES | {
        "form": "tee", "weld_shape": "tube", "steel": "S275", "tube": "SHS100x100x5", "a": 6, "N_Ed": 514,
        "t_support": 15, "V_Ed": 0, "M_Ed": 0,
    },
    "weld-example-gusset": _NOTES | {
        "form": "tee", "weld_shape": "lines", "distribution": "plastic", "steel": "S355", "hw": 350, "tp": 10,
        "t_support": 15, "a": 5, "L_shear": 150, "z": 35, "V_Ed": 350, "M_Ed": 12.75,
    },
    "weld-example-cleat": _NOTES | {
        "form": "lap", "weld_shape": "channel", "distribution": "plastic", "steel": "S275", "hw": 375,
        "bw": 90, "tp": 10, "t_support": 11.5, "a": 7, "z": 100, "V_Ed": 520, "M_Ed": 0,
    },
}  # fmt: skip

TYPE = JointType("weld-group", FIELDS, calculate, TEMPLATES, weld_steps.CHANGES)
