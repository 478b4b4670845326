"""A rectangular group of bolts at the end of a plate, in any category of Table 3.2."""

from ecjoint.calc import (
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    given,
    is_given,
    minimum,
    negate,
    require,
    sqrt,
    when,
)
from ecjoint.formulas.look_ups import bolt_class
from ecjoint.joints.advice import increases, stronger_bolts
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import bearing, parts
from ecjoint.joints.types.bolt_group import bolts, plate
from ecjoint.joints.types.bolt_group.fields import FACTORS, FIELDS
from ecjoint.joints.types.bolt_group.geometry import Geometry, geometry, is_one_of

_SERVICE = ("V_Ed_ser", "N_Ed_ser", "M_Ed_ser", "Ft_Ed_ser")


def calculate(c: Calculation, j: Steps) -> None:
    def category(condition: Num) -> bool:
        return c.layout(condition, "category", "the category's checks")

    has_shear = category(negate(is_one_of(j.category, "D", "E")))
    has_tension = category(negate(is_one_of(j.category, "A", "B", "C")))
    holds_in_service, holds_to_ultimate = (category(bolts.resists_slip(j, each)) for each in "BC")
    factors = parts.partial_factors(c, j, *FACTORS)
    c.gamma_M0, c.gamma_M1, c.gamma_M2, c.gamma_M2_net, c.gamma_M3, c.gamma_M3_ser = factors
    g = geometry(c, j)
    is_snug = is_one_of(j.category, "A", "D", "A+D")
    require(any_of(is_snug, g.bolt.d <= 36), "bolt", "must be M36 or smaller to be preloaded (EN 14399)")
    require(
        any_of(is_snug, bolt_class(j.bolt_class, "preloadable") == 1),
        "bolt_class",
        "must be 8.8 or 10.9 to be preloaded (3.1.2)",
    )
    if has_tension:
        bolts.tension(c, j, g)
    else:
        require(
            all_of(j.Ft_Ed == 0, given(j.Ft_Ed_ser, 0) == 0),
            "category",
            "must include D or E for a tension in the bolts, as A+D does",
        )
    if not holds_in_service:
        stated = any_of(*(is_given(j[name]) for name in _SERVICE))
        c.note("Service forces count only in category B, and are ignored here.", stated)
    if has_shear:
        bolts.forces(c, j, g, holds_in_service)
        bolts.shear(c, j, g, has_tension)
        bolts.in_bearing(c, j, g)
        plate.section(c, j, g)
        plate.block_tearing(c, j, g)
        if holds_in_service or holds_to_ultimate:
            bolts.slip(c, j, g, holds_in_service)
        else:
            c.note(
                "Slip is checked only in categories B and C.",
                any_of(is_given(j.surface), is_given(j.slip_mu)),
            )
        bolt_limit = c.Fv_left if has_tension else c.Fv_Rd
        _resistance(c, j, g, minimum(bolt_limit, c.Fs_Rd) if holds_to_ultimate else bolt_limit)
        c.output(Fv_Ed=c.Fv_Ed, Fv_Rd=c.Fv_Rd, Fb_Rd=c.Fb_1)
    else:
        require(
            all_of(j.V_Ed == 0, j.N_Ed == 0, j.M_Ed == 0),
            "category",
            "must include A, B or C for V_Ed, N_Ed or M_Ed, which shear the bolts; their tension is Ft_Ed",
        )
    if has_tension:
        bolts.ply_in_bending(c, j, g, has_shear)
        c.output(Ft_Rd=c.Ft_Rd, Bp_Rd=c.Bp_Rd)
    c.note("All plies are flat, with the plate's steel and distances, and the bolts are not countersunk.")
    c.note(
        "Larger holes have no published check. They are tested against a separate derivation.",
        j.hole != "normal",
    )
    c.not_checked("The plies away from the bolts, and their buckling there.", "Fatigue and fire.")


def _resistance(c: Calculation, j: Steps, g: Geometry, bolt_limit: Num) -> None:
    """The main force that the joint resists at the ultimate limit state, with no other in its plane."""
    c.F_bolt = bolt_limit
    if g.is_tie:
        c.F_bolts = minimum(c.n * c.F_bolt, when(c.shares == 1, c.Fgr_Rd, c.n * c.Fb_1))
        c.N_Rd = minimum(c.F_bolts, c.Ns_Rd, c.Neff_Rd)
        c.output(N_Rd=c.N_Rd)
        return
    c.u1 = 1 / c.n + abs(j.z) * c.w1 / 1e3
    c.u2 = abs(j.z) * c.w2 / 1e3
    in_bearing = when(c.shares == 1, c.Fgr_Rd, 1 / bearing.ratio(c.u1, c.Fb_1, c.u2, c.Fb_2))
    c.F_bolts = minimum(c.F_bolt / sqrt(c.u1**2 + c.u2**2), in_bearing)
    c.z_s = plate.greatest_moment(g, j.z, j.z - c.L2 / 2)
    c.V_section = 1 / sqrt((c.z_s / (1e3 * c.Mel_Rd)) ** 2 + 1 / c.Vs_Rd**2)
    c.V_Rd = minimum(c.F_bolts, c.V_section, c.Veff_Rd)
    c.output(V_Rd=c.V_Rd)


_GROUP = {
    "steel": "S275",
    "bolt": "M20",
    "bolt_class": "8.8",
    "n2": 2,
    "p1": 70,
    "p2": 80,
    "e1": 40,
    "e2": 40,
}
_TIE = _GROUP | {"form": "tie", "n1": 3, "V_Ed": 0, "M_Ed": 0}
TEMPLATES = {
    "bolt-group": _GROUP | {"form": "bracket", "n1": 4, "tp": 15, "z": 200, "V_Ed": 180, "M_Ed": 0},
    "bolt-group-splice": _TIE | {
        "category": "B", "surface": "B", "tp": 20, "shear_planes": 2, "t_cover": 10, "N_Ed": 620,
        "N_Ed_ser": 440,
    },
    "bolt-group-tension": _TIE | {
        "category": "C+E", "surface": "A", "bolt_class": "10.9", "tp": 15, "N_Ed": 250, "Ft_Ed": 60,
        "m": 30,
    },
}  # fmt: skip

CHANGES = (stronger_bolts, increases(tp=2, e1=10, e2=10, p1=10, p2=10, n1=1))
TYPE = JointType("bolt-group", FIELDS, calculate, TEMPLATES, CHANGES)
