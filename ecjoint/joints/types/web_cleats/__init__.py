"""Double-angle web cleats, bolted to the beam's web by their long legs and to the support by the others."""

from ecjoint.calc import Calculation, Steps, maximum, minimum
from ecjoint.formulas.angles import ANGLE
from ecjoint.formulas.flange_cleats import m_cleat
from ecjoint.joints.fields import required, steel_fields
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import parts, spacing
from ecjoint.joints.shared.simple import (
    axial,
    axial_bolts,
    beam_end,
    bolted_support,
    bolted_web,
    clearance,
    members,
    modes,
)
from ecjoint.joints.shared.simple.cleats import cleats, room_for_bolts
from ecjoint.joints.shared.simple.fields import CHANGES, GAUGE, LINES, SUPPORT, simple_fields
from ecjoint.joints.shared.spacing import FIT

FIELDS = {
    **simple_fields(required(SUPPORT)),
    **LINES,
    **GAUGE,
    "cleat": required(ANGLE._replace(help="The two angles; their long legs lie on the beam's web")),
    **steel_fields("cleat"),
}

_COMMON = {"steel": "S275", "bolt": "M20", "bolt_class": "8.8", "p1": 70, "e1": 40, "e2b": 40}
TEMPLATES = {
    "web-cleats": _COMMON
    | {"column": "HEB240", "support": "column-flange", "beam": "IPE400", "cleat": "L90x90x10", "n1": 4}
    | {"e1b": 90, "z": 50, "w": 110, "V_Ed": 250, "N_tie": 200},
    "web-cleats-notched": _COMMON
    | {"column": "IPE600", "support": "beam-web", "beam": "IPE500", "cleat": "L150x90x10", "n1": 5, "n2": 2}
    | {"p2": 60, "e1b": 40, "z": 80, "w": 110, "notch_top": 50, "notch_length": 120, "V_Ed": 330},
}


def calculate(c: Calculation, j: Steps) -> None:
    found = modes.Modes()
    members.members(c, j)
    beam_end.rows(c, j)
    bolted_web.lines(c, j)
    on_beam, on_support = cleats(c, j)
    cleat, bolt, tw = c.row("cleat"), c.row("bolt"), c.row("beam").tw
    beam_end.trimmed_section(c, j, c.gh, found)
    bolted_web.shear(c, j, on_beam, found)
    beam_end.shear_buckling(c, found)
    bolted_support.shear(c, j, on_support, found)

    bolted_web.tying(c, j, on_beam, found)
    m = (j.w - tw) / 2 - cleat.t - 0.8 * cleat.r
    bolted_support.tying(c, j, on_support, m, j.w - tw - 2 * cleat.r, found)
    modes.check(c, j, found)
    if axial.acts(c, j):
        axial_bolts.in_web(c, j, on_beam)
        # Across the gap nothing clamps the heels. The guides' shorter arm is for tying alone.
        hinge = m_cleat((j.w - tw) / 2, cleat.t, cleat.r, maximum(c.gh, 0))
        axial_bolts.in_support(c, j, on_support, hinge)
        axial.notes(c, j)

    beam_end.detailing(c, j)
    clearance.rules(c, j, c.gh)
    bolted_web.detailing(c, j, on_beam)
    bolted_support.detailing(c, j, on_support, c.row("stub").m)
    # A washer may ride on the last fifth of the root radius, which lifts it by only 2% of that radius.
    heel = cleat.t + 0.8 * cleat.r + bolt.dw / 2
    c.detail("Washer on the beam's side of the root", FIT, heel, c.zp)
    bolt.washer, bolt.nut = parts.bolt_sizes(j, "washer", "nut")
    room_for_bolts(c, j, bolt.washer + bolt.nut)
    edges = [j.e1, j.e2b, on_beam.e2, on_support.e2]
    spacing.greatest(c, j, minimum(cleat.t, c.t2), edges, [j.p1, c.L2])
    c.output(hp=c.hp)


# A schedule often gives one grade for all its fittings.
TYPE = JointType("web-cleats", FIELDS, calculate, TEMPLATES, CHANGES, {"plate_steel": "cleat_steel"})
