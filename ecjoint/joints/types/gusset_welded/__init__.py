"""The end of a member of one or two angles or flats, fillet welded to a gusset."""

from ecjoint.calc import ROOT2, ROOT3, Calculation, Num, Steps, maximum, minimum, require, sqrt, when
from ecjoint.formulas.beams import nplrd
from ecjoint.formulas.gussets import shear_lag_flat
from ecjoint.formulas.plates import nurd, veff2rd
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import increases
from ecjoint.joints.fields import common_fields, long, required
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import lap_welds, parts, welds
from ecjoint.joints.shared.gusset import member, plate
from ecjoint.joints.shared.gusset.member import Lapped, Resistance
from ecjoint.joints.shared.spacing import FIT

FIELDS = {
    **common_fields(*lap_welds.FACTORS),
    **member.FIELDS,
    **plate.FIELDS,
    "bp": required(long(length("b_p", "Width of the gusset at the angle's end, centred on its leg"))),
    "aw": required(length("a_w", "Throat of the fillet welds")),
    "L_heel": required(
        long(length("L_h", "Overall length of the weld along the heel, from the angle's end"))
    ),
    "L_toe": required(long(length("L_t", "Overall length of the weld along the toe, from the angle's end"))),
    "end_weld": lap_welds.END_WELD,
}

_SINGLE = {"angle": "L80x80x8", "tp": 10, "bp": 220, "aw": 4, "L_heel": 200, "L_toe": 110, "N_Ed": 200}
_DOUBLE = {"angle": "L100x75x10", "angles": 2, "tp": 15, "bp": 280, "aw": 5, "L_heel": 200, "L_toe": 120}
_FLAT = {"flat": "100x10", "tp": 10, "bp": 200, "aw": 5, "L_heel": 130, "L_toe": 130, "N_Ed": 200}
_GUSSET = {"steel": "S275", "Lg": 60, "a_support": 6}
TEMPLATES = {
    "gusset-welded": _GUSSET | _SINGLE,
    "gusset-welded-double": _GUSSET | _DOUBLE | {"end_weld": "yes", "L_support": 380, "N_Ed": -600},
    "gusset-welded-flat": _GUSSET | _FLAT,
}


def calculate(c: Calculation, j: Steps) -> None:
    c.gamma_M0, c.gamma_M1, c.gamma_M2, c.gamma_M2_net = parts.partial_factors(c, j, *lap_welds.FACTORS)
    lapped = member.angle_or_flat(c, j)
    s, gusset = lapped.s, parts.steel(c, j, "plate", j.tp, "tp")
    require(j.bp > s.joined, "bp", "must be wider than the angle's leg or the flat", j.bp)
    lap_welds.require_length("L_heel", j.L_heel, j.aw)
    lap_welds.require_length("L_toe", j.L_toe, j.aw)

    weld = c.row("weld")
    lap_welds.group(weld, j.aw, j.L_heel, j.L_toe, s.joined, j.end_weld == "yes")
    lap_welds.resistance(c, weld, j.aw, s, gusset)
    c.e = abs(weld.zc - s.centroid)
    c.qx = 1 / weld.l + c.e * weld.kx / 1e3
    c.qz = c.e * weld.kz / 1e3
    c.Nw_Rd = j.angles * weld.q_Rd / sqrt(c.qx**2 + c.qz**2)

    c.margin = (j.bp - s.joined) / 2
    c.b_heel = minimum(weld.l1 / ROOT3, c.margin)
    c.b_toe = minimum(weld.l2 / ROOT3, c.margin)
    c.bw = c.b_heel + s.joined + c.b_toe
    c.e_w = abs(c.bw / 2 - c.b_heel - s.centroid)
    c.b45_heel = minimum(weld.l1, c.margin)
    c.b45 = c.b45_heel + s.joined + minimum(weld.l2, c.margin)
    c.e45 = abs(c.b45 / 2 - c.b45_heel - s.centroid)
    either = [
        ("Welds", "4.5.3.3", c.Nw_Rd),
        plate.whitmore_section(c, j, c.e_w),
        plate.elastic_section(c, j, c.e45),
    ]

    c.Ant = s.joined * j.tp
    c.Anv = (weld.l1 + weld.l2) * j.tp
    c.Neff_g = veff2rd(c.Ant, c.Anv, gusset.fy, gusset.fu, c.gamma_M0, c.gamma_M2_net)
    either.append(("Gusset, block round the welds", "3.10.2(3)", c.Neff_g))
    end_fillet = when(j.end_weld == "yes", ROOT2 * j.aw, 0.0)
    end = plate.lapped_end(c, j, lapped, j.bp, s.joined / 2 - s.centroid, end_fillet)
    if lapped.is_angle:
        c.Npl_Rd = j.angles * nplrd.inline(s.A_joined, s.fy, c.gamma_M0)
        in_tension = [("Angle, effective section", "4.13", c.Npl_Rd)]
        plate.check_member_end(
            c,
            j,
            end,
            either,
            in_tension,
            lambda: [member.angle_in_compression(c, j, s), plate.buckling(c, j)],
        )
    else:
        plate.check_member_end(c, j, end, either, _flat_in_tension(c, j, s), None)

    lap_welds.detailing(c, weld, "Welds", j.aw, square_edge(lapped), welds.least(j, s.t, j.tp))
    c.detail("Least thickness of the parts", "4.1(1)", welds.THINNEST, minimum(j.tp, s.t))
    c.detail("Room on the gusset for the welds", FIT, ROOT2 * j.aw, c.margin)
    c.note(
        "The force acts along the member's centroid. The welds take its moment in the gusset's plane only."
    )
    c.note(lap_welds.UNPUBLISHED)


def square_edge(lapped: Lapped) -> Num:
    """An angle's toe is rounded, which leaves three quarters of it to weld against, or the least fillet."""
    t = lapped.s.t
    return maximum(0.75 * t, minimum(t, 4.5)) if lapped.is_angle else t


def _flat_in_tension(c: Calculation, j: Steps, s: Steps) -> list[Resistance]:
    weld = c.row("weld")
    c.Npl_Rd = j.angles * nplrd.inline(s.A, s.fy, c.gamma_M0)
    c.U = when(j.end_weld == "yes", 1.0, shear_lag_flat(s.joined, (weld.l1 + weld.l2) / 2))
    c.Nu_Rd = j.angles * nurd.inline(c.U * s.A, s.fu, c.gamma_M2_net)
    return [
        ("Flat, gross section", "EN 1993-1-1 6.2.3", c.Npl_Rd),
        ("Flat, section with shear lag", "EN 1993-1-1 6.2.3", c.Nu_Rd),
    ]


CHANGES = (increases(tp=2, a_support=1), member.thicker, increases(aw=1, L_heel=30, L_toe=30, bp=40))
TYPE = JointType("gusset-welded", FIELDS, calculate, TEMPLATES, CHANGES)
