"""Two lines of bolts into the support, through an end plate or the outstanding legs of two cleats."""

from ecjoint.calc import INFINITE, PI, Calculation, Num, Steps, any_of, given, minimum, require, when
from ecjoint.formulas import look_ups
from ecjoint.formulas.beams import vplrd
from ecjoint.formulas.bolts import bprd, ftrd
from ecjoint.formulas.moment_joints import t_ductile
from ecjoint.formulas.plates import vrd_net
from ecjoint.formulas.simple_joints import nrd_web_tying
from ecjoint.formulas.tstub import tstub_ftrd
from ecjoint.joints.shared import bearing, spacing
from ecjoint.joints.shared.simple import members, plies
from ecjoint.joints.shared.simple.modes import Mode, Modes
from ecjoint.joints.shared.simple.plies import Ply
from ecjoint.joints.shared.spacing import FIT
from ecjoint.joints.shared.t_stubs import bending_modes

BESIDE_PRYING = 0.8
"""The share of Fv,Rd that the guides leave to these bolts, which the beam's rotation also pulls."""


def shear(c: Calculation, j: Steps, plate: Ply, modes: Modes, concentric: Num = False) -> None:
    """`plate` is one cleat's leg or half of the end plate. Its block tears evenly if `concentric`."""
    s, column = c.row("support"), c.row("column")
    spacing.require_apart("w", c.row("bolt").d0, j.w)
    require(j.w > c.row("beam").tw, "w", "must exceed the thickness of the beam's web", j.w)
    require(any_of(j.support != "column-web", j.w < column.d), "w", "is wider than the column's web", j.w)
    s.e = (column.b - j.w) / 2 if members.is_flange(c, j) else INFINITE
    spacing.require_edge("w", c.row("bolt").d0, s.e)
    _bolts(c, j, plate, modes)
    modes.shear += plies.plate_shear(c, j, plate, (j.w - c.row("beam").tw) / 2, concentric)
    _local_shear(c, j, modes)


def _bolts(c: Calculation, j: Steps, plate: Ply, modes: Modes) -> None:
    s, column, e2 = c.row("group"), c.row("column"), c.row("support").e
    s.Fv = BESIDE_PRYING * c.row("bolt").Fv_Rd
    end = bearing.resistance(
        c, "At the support, end bolt", plate.steel, plate.t, e1=j.e1, e2=plate.e2, p2=j.w
    )
    inner = bearing.resistance(
        c, "At the support, inner bolt", plate.steel, plate.t, p1=j.p1, e2=plate.e2, p2=j.w
    )
    support = bearing.resistance(c, "Support", column, c.t2_share, p1=j.p1, e2=e2, p2=j.w)
    s.Fb = minimum(end, inner, support)
    s.V = 2 * j.n1 * minimum(s.Fv, s.Fb)
    modes.shear.append(Mode("Support bolts in shear and bearing", "3.7(1), SCI P358", s.V))


def _local_shear(c: Calculation, j: Steps, modes: Modes) -> None:
    """Down each line of bolts. The support is known to reach only as far as the plate does."""
    s, column, bolt = c.row("support"), c.row("column"), c.row("bolt")
    s.Lv = c.L1 + 2 * minimum(j.e1, j.w / 2, 5 * bolt.d)
    s.V_local = 2 * vplrd(s.Lv * c.t2_share, column.fy, c.gamma_M0)
    s.V_net = 2 * vrd_net((s.Lv - j.n1 * bolt.d0) * c.t2_share, column.fu, c.gamma_M2_net)
    modes.shear.append(Mode("Support in local shear", "SCI P358", minimum(s.V_local, s.V_net)))


def tying(c: Calculation, j: Steps, plate: Ply, m: Num, between: Num, modes: Modes) -> None:
    """The plate as a T-stub at fu. `between` is the gauge less the web and its two fillets."""
    s, bolt, fu = c.row("stub"), c.row("bolt"), plate.steel.fu
    bolt.dm = look_ups.bolt(j.bolt, "dm")
    bolt.dw = given(j.dw, look_ups.bolt(j.bolt, "dw"))
    require(bolt.dw >= bolt.dm, "dw", "is narrower than the nut", bolt.dw)
    s.m = m
    require(minimum(s.m, between) > 0, "w", "puts the bolts in the fillets beside the beam's web", j.w)
    bolts_in_tension(c, j, s, plate, c.gamma_Mu)
    s.p_max = between + bolt.d0
    s.leff = 2 * minimum(j.e1, s.p_max / 2) + (j.n1 - 1) * minimum(j.p1, s.p_max)
    s.emin = minimum(plate.e2, c.row("support").e)
    by_washer = bolt.dw <= 2 * minimum(s.m, s.emin)
    s.F1, s.F2 = bending_modes(s.leff, s.leff, plate.t, fu, s.m, s.emin, s.F3, c.gamma_Mu, bolt.dw, by_washer)
    modes.tying += [
        Mode("Tying: T-stub, mode 1", "Table 6.2", s.F1),
        Mode("Tying: T-stub, mode 2", "Table 6.2", s.F2),
        Mode("Tying: bolts in tension and punching", "Table 3.4", s.F3),
    ]
    if members.is_flange(c, j):
        _flange_in_tying(c, j, modes)
    else:
        _web_in_tying(c, j, modes)


def bolts_in_tension(c: Calculation, j: Steps, s: Steps, plate: Ply, gamma: Num) -> None:
    """`F3`, of all the bolts, which may also punch through the plate or the support."""
    bolt = c.row("bolt")
    s.Ft = ftrd(bolt.fub, bolt.As, 0.9, gamma)
    s.Bp = bprd(bolt.dm, plate.t, plate.steel.fu, gamma)
    s.Bp_c = bprd(bolt.dm, c.t2, c.row("column").fu, gamma)
    s.F3 = 2 * j.n1 * minimum(s.Ft, s.Bp, s.Bp_c)


def _flange_in_tying(c: Calculation, j: Steps, modes: Modes) -> None:
    s, column, stub = c.row("support"), c.row("column"), c.row("stub")
    s.m = (j.w - column.tw) / 2 - 0.8 * column.r
    require(s.m > 0, "w", "puts the bolts in the column's root", j.w)
    s.leff_2 = minimum(j.n1 * (4 * s.m + 1.25 * s.e), 4 * s.m + 1.25 * s.e + c.L1)
    s.leff_1 = minimum(j.n1 * 2 * PI * s.m, 2 * PI * s.m + 2 * c.L1, s.leff_2)
    s.N_flange = tstub_ftrd(s.leff_1, s.leff_2, column.tf, column.fu, s.m, stub.emin, stub.F3, c.gamma_Mu)
    s.N_behind = s.leff_1 * column.tw * column.fu / c.gamma_Mu / 1e3
    modes.tying += [
        Mode("Tying: column flange in bending", "6.2.6.4", s.N_flange),
        Mode("Tying: column web in tension", "6.2.6.3", s.N_behind),
    ]


def _web_in_tying(c: Calculation, j: Steps, modes: Modes) -> None:
    s, column, d0 = c.row("support"), c.row("column"), c.row("bolt").d0
    # A beam's web spans down the rows. The lesser side of the group across the span is on the safe side.
    width = when(j.support == "column-web", j.w, minimum(j.w, c.L1))
    require(width < column.d, "n1", "is more rows than fit in the supporting web", j.n1)
    s.N_web = nrd_web_tying(c.L1 - j.n1 * d0 / 2, width, column.d, column.tw, column.fu, d0, c.gamma_Mu)
    modes.tying += members.web_in_tying(j, s.N_web)


def detailing(c: Calculation, j: Steps, plate: Ply, beside_web: Num) -> None:
    """`beside_web` runs from a bolt to the nearest part of the fillet that a washer cannot sit on."""
    s, column, bolt = c.row("support"), c.row("column"), c.row("bolt")
    spacing.edge(c, "Edge distance at the support", bolt.d0, plate.e2, s.e)
    c.detail("Washer beside the fillet", FIT, bolt.dw / 2, beside_web)
    c.detail("Washers clear of each other", FIT, bolt.dw, j.p1)
    spacing.least_thickness(c, "Least thickness of the support", c.t2)
    plies.least_thickness(c, plate)
    if members.is_flange(c, j):
        c.detail("Washer beside the column's root", FIT, bolt.dw / 2, s.m)
    else:
        width, flat = j.w + 2 * plate.e2, column.d + 0.4 * column.r
        c.detail("Width within the column's web", FIT, width, flat, applies=j.support == "column-web")
    c.t_max_p = t_ductile(bolt.d, bolt.fub, plate.steel.fy)
    c.t_max_c = t_ductile(bolt.d, bolt.fub, column.fy)
    # Only a flange is free to bend in the plate's stead.
    support = when(j.support == "column-flange", c.t2 / c.t_max_c, INFINITE)
    c.detail("Ductility: thin enough to bend", "6.4.2(2)", minimum(plate.t / c.t_max_p, support), 1, "")
    members.support_notes(c, j)
