"""The end of a hollow section: a plate, the tongue, is welded into its slots and bolted to a gusset."""

from ecjoint.calc import ROOT2, Calculation, Num, Steps, all_of, count, minimum
from ecjoint.formulas.bolts import ftrd
from ecjoint.formulas.buckling import nbrd
from ecjoint.formulas.gussets import nbrd_offset, whitmore
from ecjoint.formulas.hollow_sections import HOLLOW
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import increases, stronger_bolts
from ecjoint.joints.fields import common_fields, long, optional, required, steel_fields
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import lap_bolts, lap_welds, parts, struts
from ecjoint.joints.shared.gusset import bolts, member, plate, support
from ecjoint.joints.shared.gusset.member import Lapped, Resistance
from ecjoint.joints.shared.gusset.support import End
from ecjoint.joints.shared.spacing import FIT
from ecjoint.joints.types.gusset_tube import slotted_end

_SWAY = plate.FIELDS["k_gusset"].arg._replace(help="Buckling length over that of both plates", low=1.2)

FIELDS = {
    **common_fields(*lap_bolts.FACTORS),
    "tube": required(HOLLOW),
    **steel_fields("tube"),
    **plate.FIELDS,
    "k_gusset": optional(_SWAY, 2, drawn=False),
    "t_tongue": required(length("t_sp", "Thickness of the tongue, the plate in the tube's slots")),
    "b_tongue": required(long(length("b_sp", "Width of the tongue"))),
    "aw": required(length("a_w", "Throat of the four fillets along the slots")),
    "Lw": required(long(length("L_w", "Overall length of each of them"))),
    "gap": optional(length("g", "Gap between the tube's end and the gusset"), 20),
    **bolts.FIELDS,
    "n1": required(count("n_1", "Bolts in a line, along the member", 2, 20)),
}

_BOLTS = {"bolt": "M16", "bolt_class": "8.8", "n1": 2, "p1": 60, "n2": 2, "p2": 90, "e1": 35, "e1b": 35}
_PLATES = {"steel": "S355", "tp": 15, "e2": 45, "Lg": 80, "a_support": 6, "L_support": 250, "t_tongue": 15}
TEMPLATES = {
    name: _BOLTS | _PLATES | {"tube": tube, "b_tongue": 160, "aw": 4, "Lw": 150, "N_Ed": force}
    for name, tube, force in (
        ("gusset-tube", "CHS114.3x5", -100),
        ("gusset-tube-square", "SHS100x100x5", 220),
    )
}


def calculate(c: Calculation, j: Steps) -> None:
    lap_bolts.partial_factors(c, j)
    parts.steel(c, j, "plate", j.tp, "tp")
    tongue = _tongue(c, j)
    _, is_preloaded = lap_bolts.bolt_resistances(c, j)
    bolts.group(c, j)
    bolts.centre_on_flat(c, tongue, "b_tongue")
    c.e_lap = (j.tp + j.t_tongue) / 2
    either = bolts.either_sign(c, j, tongue, is_preloaded) + slotted_end.resistances(c, j)
    bolts.flat_at_holes(c, j, tongue.s)
    end = End(c.bp, c.e, c.e_lap, j.e1b, tongue.s.centroid)
    plate.check_member_end(c, j, end, either, bolts.in_tension(c, j, tongue), lambda: _compression(c, j))
    bolts.detailing(c, j, tongue)
    slotted_end.detailing(c, j)
    c.detail("Gusset clear of the tube's welds", FIT, ROOT2 * j.aw + 5, j.gap)
    c.note(lap_welds.UNPUBLISHED)
    c.note("The slotted end and the sway of the two plates are from first principles, on the safe side.")
    c.note(
        "A single lap in tension pulls itself into line, so the plates' bending out of plane is left out.",
        j.N_Ed >= 0,
    )
    c.not_checked("The tube's buckling, with the lap's moment at its ends, and the sealing of its end.")


def _tongue(c: Calculation, j: Steps) -> Lapped:
    """It is of the plates' steel, at its own thickness."""
    s = c.row("tongue")
    member.as_flat(s, j.b_tongue, j.t_tongue)
    parts.steel(c, j, "plate", j.t_tongue, "t_tongue", s)
    return Lapped("Tongue", s, 1)


def _compression(c: Calculation, j: Steps) -> list[Resistance]:
    """The two plates sway as one strut. The tube may not hold it, so each takes the whole offset."""
    bolt, group = c.row("bolt"), c.row("group")
    c.L_sway = j.Lg + group.Lx + j.e1 + j.gap
    c.Lcr = j.k_gusset * c.L_sway
    gusset = _sway(c, c.row("sway", "Gusset"), c.row("plate").fy, c.bw, j.tp)
    # The force must spread into the tongue from both of its ends: the bolts, and the tube's welds.
    width = minimum(c.b30, j.b_tongue, whitmore.inline(c.row("tube").h, c.row("weld").l1))
    tongue = _sway(c, c.row("sway", "Tongue"), c.row("tongue").fy, width, j.t_tongue)
    c.note(
        "k_gusset is under 2: the tube must be stiff enough to stop the tongue from turning.",
        all_of(j.k_gusset < 2, j.N_Ed < 0),
    )
    # The lap is held shut by one end row of bolts, which levers on the other.
    bolt.Ft_Rd = ftrd(bolt.fub, bolt.As, 0.9, c.gamma_M2)
    c.ut = c.e_lap / (j.n2 * group.Lx)
    c.Nvt_Rd = 1 / (1 / c.Nv_Rd + c.ut / (1.4 * bolt.Ft_Rd))
    found = [
        ("Gusset, sway of the lap", "EN 1993-1-1 6.3.3", gusset),
        ("Tongue, sway of the lap", "EN 1993-1-1 6.3.3", tongue),
        ("Bolts in shear and tension", "Table 3.4", c.Nvt_Rd),
        slotted_end.in_compression(c, j),
    ]
    if support.is_welded(c, j):
        # Sway adds to the lap's moment, which reaches the gusset's own at the force that folds it.
        c.e_sway = 1e3 * c.row("sway", "Gusset").Mpl_Rd / gusset
        c.Nws_Rd = c.row("edge").Nw_Rd * c.row("edge").k_lap / support.lap_factor(j, c.e_sway)
        found.append(("Weld to the support, with sway", "4.5.3.2(6)", c.Nws_Rd))
    return found


def _sway(c: Calculation, s: Steps, fy: Num, width: Num, t: Num) -> Num:
    s.b = width
    struts.reduction(s, c.Lcr, t, fy)
    s.Nb_Rd = nbrd.inline(s.chi, s.b * t, fy, c.gamma_M1)
    s.Mpl_Rd = s.b * t**2 / 4 * fy / c.gamma_M1 / 1e6
    s.Nbg_Rd = nbrd_offset(s.Nb_Rd, s.Mpl_Rd, c.e_lap)
    return s.Nbg_Rd


CHANGES = (increases(tp=5, t_tongue=5, aw=1, Lw=30, a_support=1), stronger_bolts)
TYPE = JointType("gusset-tube", FIELDS, calculate, TEMPLATES, CHANGES)
