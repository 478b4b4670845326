"""The end of a member of one or two angles or flats, bolted to a gusset."""

from ecjoint.calc import (
    Calculation,
    Num,
    Steps,
    any_of,
    choice,
    given,
    is_given,
    maximum,
    require,
    when,
)
from ecjoint.formulas.angles import angle, beta_angle, nurd_angle, nurd_angle_one
from ecjoint.formulas.beams import nplrd
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import increases, stronger_bolts
from ecjoint.joints.fields import common_fields, optional
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import lap_bolts, parts, spacing
from ecjoint.joints.shared.gusset import bolts, member, plate
from ecjoint.joints.shared.gusset.member import Lapped, Resistance
from ecjoint.joints.shared.spacing import FIT

FIELDS = {
    **common_fields(*lap_bolts.FACTORS),
    **member.FIELDS,
    **plate.FIELDS,
    **bolts.FIELDS,
    "e2b": optional(length("e_2,a", "From the nearer line of bolts to the angle's toe; blank for a flat")),
    "setting_out": optional(
        choice("datum", "The member's line that meets the node", "centroid", "bolts"), "centroid", drawn=False
    ),
}

USUAL_BACK_MARK = 0.6
"""Of the leg. Up to there, 3.10.3 is taken to cover the eccentricity of an angle in tension."""

_BRACE = {"steel": "S275", "bolt": "M20", "bolt_class": "8.8", "p1": 70, "e1": 40, "e1b": 40, "Lg": 80}
_SINGLE = {"angle": "L90x90x8", "n1": 3, "e2b": 40, "e2": 60, "tp": 10, "bp": 220, "N_Ed": 150}
_DOUBLE = {"angle": "L100x100x10", "angles": 2, "n1": 4, "e2b": 45, "e2": 70, "tp": 15, "bp": 280}
_PRELOADED = {"bolt_class": "10.9", "category": "C", "surface": "A", "N_Ed": -400}
_FLAT = {"flat": "100x10", "n1": 2, "e2": 60, "tp": 10, "bp": 150, "N_Ed": 130}
TEMPLATES = {
    "gusset-bolted": _BRACE | _SINGLE | {"a_support": 5},
    "gusset-bolted-double": _BRACE | _DOUBLE | _PRELOADED | {"a_support": 6, "L_support": 350},
    "gusset-bolted-flat": _BRACE | _FLAT | {"a_support": 4, "L_support": 200},
}


def calculate(c: Calculation, j: Steps) -> None:
    lap_bolts.partial_factors(c, j)
    lapped = member.angle_or_flat(c, j)
    parts.steel(c, j, "plate", j.tp, "tp")
    _, is_preloaded = lap_bolts.bolt_resistances(c, j)
    bolts.group(c, j)
    (_angle if lapped.is_angle else _flat)(c, j, lapped, is_preloaded)
    bolts.detailing(c, j, lapped)
    c.note("A single lap with one bolt needs washers under head and nut (3.6.1(10)).", j.angles * j.n1 == 1)


def _flat(c: Calculation, j: Steps, flat: Lapped, is_preloaded: bool) -> None:
    bolts.centre_on_flat(c, flat, "flat")
    require(abs(given(j.e2b, c.e2b) - c.e2b) < 1, "e2b", "must be blank for a flat, whose bolts are centred")
    either = bolts.either_sign(c, j, flat, is_preloaded)
    bolts.flat_at_holes(c, j, flat.s)
    end = plate.lapped_end(c, j, flat, c.bp, c.e, j.e1b)
    plate.check_member_end(c, j, end, either, bolts.in_tension(c, j, flat), None)
    c.note("No published example checks a flat. Its tests are derived separately from the standard.")


def _angle(c: Calculation, j: Steps, lapped: Lapped, is_preloaded: bool) -> None:
    s, bolt, group = lapped.s, c.row("bolt"), c.row("group")
    require(is_given(j.e2b), "e2b", "is missing")
    c.e2b = j.e2b
    spacing.require_edge("e2b", bolt.d0, c.e2b)
    c.back_mark = s.joined - c.e2b - group.Lz
    require(c.back_mark > s.t + bolt.d0 / 2, "e2b", "puts a hole in the angle's other leg", c.e2b)
    c.e_bolts = abs(c.back_mark + group.Lz / 2 - s.centroid)
    on_bolts = c.layout(
        any_of(j.setting_out == "bolts", j.n1 == 1), "setting_out", "whether the force acts along the bolts"
    )
    c.e = 0.0 if on_bolts else c.e_bolts
    either = bolts.either_sign(c, j, lapped, is_preloaded)
    _angle_at_holes(c, j, s)
    in_tension = bolts.in_tension(c, j, lapped)
    if on_bolts:
        c.note("The force acts along the bolts: the member takes the moment about its centroid (2.7).")
        s.Wel = when(j.leg == "long", angle(j.angle, "Iy"), angle(j.angle, "Iz")) / (s.joined - s.centroid)
        c.e_tie = 2 * maximum(c.back_mark + group.Lz / 2 - USUAL_BACK_MARK * s.joined, 0)
        c.Ntm_Rd = _with_moment(c, j, s, s.A, c.e_tie)
        in_tension.append(("Angle in tension and bending", "EN 1993-1-1 6.2.1(7)", c.Ntm_Rd))

    def compression() -> list[Resistance]:
        pitch = when(j.n1 > 1, j.p1, 0.0)
        found = [member.angle_in_compression(c, j, s), plate.buckling(c, j, 0.6 * pitch)]
        if on_bolts:
            c.Ncm_Rd = _with_moment(c, j, s, c.Aeff, c.e_bolts)
            found.append(("Angle in compression and bending", "EN 1993-1-1 6.2.1(7)", c.Ncm_Rd))
        return found

    end = plate.lapped_end(c, j, lapped, c.bp, c.e, j.e1b)
    plate.check_member_end(c, j, end, either, in_tension, compression)
    c.detail("Washer beside the angle's root", FIT, bolt.dw / 2, c.back_mark - s.t - 0.8 * s.r1)
    c.note("Published examples check the angle, the bolts and the gusset, but no whole joint.")


def _angle_at_holes(c: Calculation, j: Steps, s: Steps) -> None:
    d0 = c.row("bolt").d0
    c.Anet = s.A_joined - j.n2 * d0 * s.t
    if c.layout(j.n1 == 1, "n1", "whether there is only one bolt"):
        c.Nu_one = nurd_angle_one(c.e2b, d0, s.t, s.fu, c.gamma_M2_net)
    else:
        c.beta_a = beta_angle(j.n1, j.p1, d0)
        c.Nu_one = nurd_angle(c.beta_a, c.Anet, s.fu, c.gamma_M2_net)
    c.note("Table 3.8 is for one line of bolts, and is used for two, with both holes deducted.", j.n2 == 2)


def _with_moment(c: Calculation, j: Steps, s: Steps, area: Num, e: Num) -> Num:
    """The toe yields, as in Steel Buildings in Europe, Single-Storey Part 5, Appendix B."""
    return j.angles * nplrd.inline(area, s.fy, c.gamma_M0) / (1 + e * s.A / s.Wel)


CHANGES = (increases(tp=2, a_support=1), member.thicker, stronger_bolts, increases(n1=1, p1=10))
TYPE = JointType("gusset-bolted", FIELDS, calculate, TEMPLATES, CHANGES)
