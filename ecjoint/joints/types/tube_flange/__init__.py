"""Two equal hollow sections in tension, spliced by solid flange plates that are bolted together."""

from typing import Any

from ecjoint.calc import (
    INFINITE,
    PI,
    ROOT2,
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    choice,
    count,
    is_given,
    maximum,
    minimum,
    negate,
    require,
    sin,
    sqrt,
    when,
)
from ecjoint.formulas import tube_flanges as flange
from ecjoint.formulas.beams import nplrd
from ecjoint.formulas.bolts import bprd, ftrd
from ecjoint.formulas.effective_lengths import leff_cp, leff_nc
from ecjoint.formulas.hollow_sections import HOLLOW, hollow
from ecjoint.formulas.quantities import length
from ecjoint.formulas.tstub import ft3rd
from ecjoint.formulas.welds import fwrd_transverse
from ecjoint.joints.advice import increases, stronger_bolts
from ecjoint.joints.fields import bolt_fields, common_fields, load, optional, required, steel_fields
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import parts, spacing, welds
from ecjoint.joints.shared.spacing import FIT
from ecjoint.joints.shared.t_stubs import bending_modes

FACTORS = ("gamma_M0", "gamma_M2")

WELD_CAP = 5.0
"""In mm: the least that a butt weld stands out from the wall, or else half of that wall."""

FIELDS = {
    **common_fields(*FACTORS),
    "tube": required(HOLLOW),
    **steel_fields("tube"),
    **bolt_fields(),
    "N_Ed": load("N_Ed", "kN", "Design tension", is_required=True),
    "tp": required(length("t_p", "Thickness of each flange")),
    **steel_fields("plate"),
    "e_face": required(flange.E_FACE),
    "e2": required(flange.EDGE),
    "n_bolts": optional(count("n_b", "Number of bolts round a circular tube", 4, 100)),
    "n1": optional(count("n_1", "Bolts along each side h of a rectangular tube", 0, 20), 0),
    "p1": optional(length("p_1", "Their pitch")),
    "n2": optional(count("n_2", "Bolts along each side b of a rectangular tube", 0, 20), 0),
    "p2": optional(length("p_2", "Their pitch")),
    "weld": optional(choice("weld", "Fillet, or butt weld of full penetration", "fillet", "butt"), "fillet"),
    "aw": optional(length("a_w", "Throat of the fillet weld round the tube")),
    "exposed": spacing.EXPOSED,
}

_COMMON = {"steel": "S355", "bolt": "M20", "bolt_class": "8.8", "tp": 20, "e_face": 40, "e2": 35}
_FOUR_SIDES = {"n1": 2, "p1": 90, "n2": 2, "p2": 90}
TEMPLATES: dict[str, dict[str, Any]] = {
    "tube-flange": _COMMON | {"tube": "CHS168.3x6.3", "n_bolts": 8, "aw": 6, "N_Ed": 600},
    "tube-flange-square": _COMMON | _FOUR_SIDES | {"tube": "SHS150x150x6.3", "aw": 6, "N_Ed": 600},
    "tube-flange-two-sides": _COMMON | {"tube": "RHS200x100x6.3", "n1": 3, "p1": 70, "aw": 5, "N_Ed": 420},
}


def calculate(c: Calculation, j: Steps) -> None:
    require(j.N_Ed >= 0, "N_Ed", "must be a tension, which is positive: compression is not covered", j.N_Ed)
    c.gamma_M0, c.gamma_M2 = parts.partial_factors(c, j, *FACTORS)
    tube = c.row("tube")
    tube.h, tube.b, tube.t, tube.circular, tube.A = (
        hollow(j.tube, name) for name in ("h", "b", "t", "circular", "A")
    )
    parts.steel(c, j, "tube", tube.t, "tube")
    plate = parts.steel(c, j, "plate", j.tp, "tp")
    bolt = parts.bolts(c, j)
    bolt.dm, bolt.dw = parts.bolt_sizes(j, "dm", "dw")
    require(2 * j.e_face > bolt.d0, "e_face", "puts the holes in the tube's wall")
    require(2 * j.e2 > bolt.d0, "e2", "puts the holes over the flange's edge")
    bolt.Ft_Rd = ftrd(bolt.fub, bolt.As, 0.9, c.gamma_M2)
    bolt.Bp_Rd = bprd(bolt.dm, j.tp, plate.fu, c.gamma_M2)

    # A single wall does not clamp the flange as a web does, so the hinge may form inside the tube.
    c.m = j.e_face + tube.t
    c.leff_0 = minimum(leff_cp(c.m), leff_nc(c.m, j.e2))
    is_circular = c.layout(tube.circular == 1, "tube", "whether the tube is circular")
    (_circular if is_circular else _rectangular)(c, j, tube, bolt)

    c.N3_Rd = ft3rd(c.bolts, minimum(bolt.Ft_Rd, bolt.Bp_Rd))
    c.N1_Rd, c.N2_Rd = bending_modes(c.sum_leff, c.sum_leff, j.tp, plate.fy, c.m, j.e2, c.N3_Rd, c.gamma_M0)
    c.Nt_Rd = nplrd.inline(c.l_wall * tube.t, tube.fy, c.gamma_M0)
    modes = [
        ("Flange yields at the bolts", "Table 6.2", c.N1_Rd),
        ("Bolts fail as the flange yields", "Table 6.2", c.N2_Rd),
        ("Bolts in tension, and punching", "Table 3.4", c.N3_Rd),
        ("Tube wall in tension", "6.2.6.8", c.Nt_Rd),
    ]
    if is_circular:
        c.f3 = flange.ring_f3(tube.h, tube.t, j.e_face)
        c.N_ring1 = flange.ring_n1rd(j.tp, plate.fy, c.f3, c.gamma_M0)
        c.N_ring2 = flange.ring_n2rd(c.N3_Rd, c.f3, tube.h, j.e_face, j.e2)
        modes.append(("Flange yields as a ring", flange.RING_MODEL, c.N_ring1))
        modes.append(("Bolts fail with the ring's prying", flange.RING_MODEL, c.N_ring2))
    for name, clause, resistance in modes:
        c.check(name, clause, j.N_Ed, resistance, "kN")
    c.N_least = minimum(*(resistance for _, _, resistance in modes))
    _weld(c, j, tube, plate, bolt)

    spacing.edge(c, "Edge distance in the flange", bolt.d0, j.e2)
    spacing.gauge(c, "Spacing of the bolts", bolt.d0, c.p_min)
    spacing.greatest(c, j, j.tp, [j.e2], [c.p_min if is_circular else c.p_max])
    c.detail("Least thickness of the flange", "4.1(1)", welds.THINNEST, j.tp)
    c.output(N_Rd=c.N_Rd)
    c.note("EN 1993-1-8 has no rule for this joint: its T-stub is adapted, with the hinge inside the tube.")
    c.note("Both tubes are alike and hot-finished, and both flanges are alike and have no central hole.")
    c.not_checked(
        "The tube away from the joint.",
        "Fatigue, preload and the opening of the flanges in service, lamellar tearing, and fire.",
    )


def _circular(c: Calculation, j: Steps, tube: Steps, bolt: Steps) -> None:
    require(is_given(j.n_bolts), "n_bolts", "is missing, and the tube is circular")
    for name in ("n1", "n2"):
        require(j[name] == 0, name, "is for a rectangular tube: give n_bolts")
    c.bolts = j.n_bolts
    c.D_bolts = tube.h + 2 * j.e_face
    c.Dp = c.D_bolts + 2 * j.e2
    c.p_min = c.D_bolts * sin(PI / c.bolts)
    require(c.p_min > bolt.d0, "n_bolts", "makes the holes overlap")
    # The bolts as a group are the ring's matter, so these are the patterns of bolts alone.
    c.sum_leff = c.bolts * c.leff_0 / 2
    c.l_wall = minimum(c.bolts * c.leff_0, tube.A / tube.t)


def _rectangular(c: Calculation, j: Steps, tube: Steps, bolt: Steps) -> None:
    require(negate(is_given(j.n_bolts)), "n_bolts", "is for a circular tube: give n1 and n2")
    require(j.n1 + j.n2 >= 2, "n1", "with n2 must give at least four bolts")
    c.bolts = 2 * (j.n1 + j.n2)
    by_label = {
        label: _side(c, j, label, number, size, bolt.d0)
        for label, number, size in (("h", 1, tube.h), ("b", 2, tube.b))
        if c.layout(j[f"n{number}"] > 0, f"n{number}", "which sides have bolts")
    }
    sides = list(by_label.values())
    c.hp = tube.h + 2 * (j.e2 + when(j.n2 > 0, j.e_face, 0.0))
    c.bp = tube.b + 2 * (j.e2 + when(j.n1 > 0, j.e_face, 0.0))
    # Bolts on neighbouring sides are nearest across the corner.
    corner = [sqrt(sum((j.e_face + side.end) ** 2 for side in sides))] if len(sides) == 2 else []
    c.p_min = minimum(*corner, *(side.p for side in sides))
    across = corner or [(tube.b if "h" in by_label else tube.h) + 2 * j.e_face]
    c.p_max = maximum(*across, *(when(side.n > 1, side.p, 0) for side in sides))
    c.note("A rectangular flange has no published check. It is tested against a separate derivation.")
    # Every bolt takes the least share of any side, so none relies on another's ductility.
    c.sum_leff = c.bolts * minimum(*(side.leff / side.n for side in sides)) / 2
    c.l_wall = minimum(2 * sum(side.spread for side in sides), tube.A / tube.t)


def _side(c: Calculation, j: Steps, label: str, number: int, size: Num, d0: Num) -> Steps:
    s, field = c.row("side", label), f"p{number}"
    bolts, pitch = j[f"n{number}"], j[field]
    require(any_of(bolts == 1, is_given(pitch)), field, "is missing, and the side has several bolts")
    s.n = bolts
    s.p = when(all_of(s.n > 1, is_given(pitch)), pitch, INFINITE)
    span = (s.n - 1) * s.p
    require(s.p > d0, field, "makes the holes overlap")
    require(span <= size, field, "puts bolts beyond the tube's corners")
    s.end = (size - span) / 2
    s.leff = flange.leff_tube_side(s.n, s.p, c.leff_0, size)
    s.spread = (s.n - 1) * minimum(s.p, c.leff_0) + c.leff_0
    return s


def _weld(c: Calculation, j: Steps, tube: Steps, plate: Steps, bolt: Steps) -> None:
    if c.layout(j.weld == "butt", "weld", "the kind of weld"):
        c.Fw_Rd = nplrd.inline(c.l_wall * tube.t, minimum(tube.fy, plate.fy), c.gamma_M0)
        c.check("Weld", "4.7.1", j.N_Ed, c.Fw_Rd, "kN")
        c.detail("Washer beside the weld", FIT, bolt.dw / 2 + maximum(tube.t / 2, WELD_CAP), j.e_face)
        c.note("The butt weld is made from outside alone, so it needs a backing inside the tube.")
    else:
        require(is_given(j.aw), "aw", "is missing, and the weld is a fillet")
        c.fu_w, c.beta_ww = welds.weaker_part(plate, tube)
        c.Fw_Rd = fwrd_transverse(j.aw, c.l_wall, c.fu_w, c.beta_ww, c.gamma_M2)
        c.check("Weld", "4.5.3.2", j.N_Ed, c.Fw_Rd, "kN")
        c.detail("The weld is not the weakest part", "4.9(4), 7.3.1(4)", c.N_least, c.Fw_Rd, "kN")
        welds.least_throat(c, "Least throat", j.aw, least=welds.least(j, j.tp, tube.t))
        c.detail("Washer beside the weld", FIT, bolt.dw / 2 + ROOT2 * j.aw, j.e_face)
        has_bare_side = all_of(tube.circular == 0, j.n1 * j.n2 == 0)
        c.detail("Weld on a side with no bolts", FIT, ROOT2 * j.aw, j.e2, applies=has_bare_side)
    c.N_Rd = minimum(c.N_least, c.Fw_Rd)


CHANGES = (increases(tp=5), stronger_bolts, increases(n_bolts=2, aw=2))
TYPE = JointType("tube-flange", FIELDS, calculate, TEMPLATES, CHANGES)
