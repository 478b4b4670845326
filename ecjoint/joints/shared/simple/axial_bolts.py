"""Axial force with the shear, in the bolts of the beam's web and of the support, and in their plies."""

from ecjoint.calc import INFINITE, Calculation, Num, Steps, maximum, minimum, sqrt, when
from ecjoint.formulas.bolt_groups import fbrd_single_lap
from ecjoint.formulas.plates import nurd, veff1rd
from ecjoint.formulas.simple_joints import nrd_web_tying
from ecjoint.formulas.tstub import tstub_ftrd
from ecjoint.joints.shared import bearing
from ecjoint.joints.shared.simple import axial, beam_end, bolted_support, bolted_web, members
from ecjoint.joints.shared.simple.plies import Ply
from ecjoint.joints.shared.t_stubs import bending_modes


def in_web(c: Calculation, j: Steps, plate: Ply, *V_plate: Num) -> None:
    """`V_plate` are any further resistances to shear of the plate's gross section."""
    s, web = c.row("bolts_axial"), bolted_web.web_ply(c, j)
    s.F_ver = abs(j.V_Ed) * (1 / c.n + c.alpha_g)
    s.F_hor = abs(j.V_Ed) * c.beta_g
    s.F_N = abs(j.N_Ed) / c.n
    s.F = sqrt(s.F_ver**2 + (s.F_hor + s.F_N) ** 2)
    c.check("Axial: web bolts in shear", "Table 3.4", s.F, plate.times(c.row("bolt").Fv_Rd), "kN")
    for ply in (plate, web):
        _in_bearing(c, ply, single_lap=plate.copies == 1)

    fin, shear = c.row("fin"), c.row("web")
    if beam_end.has_one_row(c, j):
        of_plate, of_web = [fin.V_couple], shear.V_couple
    else:
        of_plate, of_web = [], when(bolted_web.is_long(j, plate.t), c.row("abcd").V, INFINITE)
    V_gross = minimum(fin.V_gross, fin.V_bending, *of_plate, *V_plate)
    N_web = axial.web_section(c, j, c.row("web_axial"), web.steel, bolted_web.web_depth(c, j))
    axial.with_shear(c, j, "beam web, gross section", minimum(shear.V_gross, c.V_bw, of_web), N_web)
    if axial.pulls(c, j):
        s = c.row("fin_axial")
        s.N_gross = plate.times(c.hp * plate.t * plate.steel.fy / c.gamma_M0 / 1e3)
        axial.with_shear(c, j, f"{plate.name.lower()}, gross section", V_gross, s.N_gross)
        _torn(c, j, plate, *of_plate)
        _torn(c, j, web, of_web)
    second_line = [when(j.n2 > 1, c.row("notch").V_line, INFINITE)] if beam_end.is_notched(c, j) else []
    axial.cut_sections(c, j, *second_line)
    if not axial.pulls(c, j):
        axial.with_shear(c, j, f"{plate.name.lower()} in buckling", V_gross, _pushed(c, j, plate))


def _in_bearing(c: Calculation, ply: Ply, single_lap: bool) -> None:
    """The distances to the free edges count under a push too, as the moment V·z still drives a bolt there."""
    s, forces = c.row(f"{ply.scope}_axial"), c.row("bolts_axial")
    vertical, horizontal = (c.row("bearing", f"{ply.name}, {way}").Fb for way in ("vertical", "horizontal"))
    along = forces.F_hor + forces.F_N
    if single_lap:
        limit = fbrd_single_lap.inline(ply.steel.fu, c.row("bolt").d, ply.t, c.gamma_M2)
        s.Fb_N = when(ply.lines == 1, minimum(horizontal, limit), horizontal)
        along = forces.F_hor + forces.F_N * horizontal / s.Fb_N
    s.u_bearing = bearing.ratio(forces.F_ver, ply.times(vertical), along, ply.times(horizontal))
    c.check(f"Axial: {ply.name.lower()} in bearing", "Table 3.4", s.u_bearing, 1, "")


def _torn(c: Calculation, j: Steps, ply: Ply, *V_block: Num) -> None:
    s, shear, tie = c.row(f"{ply.scope}_axial"), c.row(ply.scope), c.row(f"{ply.scope}_tie")
    strengths = (ply.steel.fy, ply.steel.fu, c.gamma_M0, c.gamma_M2_net)
    s.N_net = ply.times(nurd(tie.Anet, ply.steel.fu, c.gamma_M2_net))
    s.N_block_1 = ply.times(veff1rd(tie.Ant_1, 2 * shear.Ant, *strengths))
    s.N_block_2 = ply.times(veff1rd(tie.Ant_2, shear.Ant, *strengths))
    name, N_block = ply.name.lower(), minimum(s.N_block_1, s.N_block_2)
    axial.with_shear(c, j, f"{name}, net section", shear.V_net, s.N_net)
    axial.with_shear(c, j, f"{name} in block tearing", minimum(shear.V_block, *V_block), N_block)


def _pushed(c: Calculation, j: Steps, plate: Ply) -> Num:
    """The plate sways, with any bare web beyond it. A single lap also folds, because of its offset."""
    s, beam, fy, length = c.row("fin_axial"), c.row("beam"), plate.steel.fy, j.z
    notched, both = beam_end.is_notched(c, j), beam_end.both_notched(j)
    if notched:
        length = when(both, c.row("notch").lever, j.z)
    N_b = axial.swaying_strip(c, s, plate.times(c.hp * plate.t), plate.t, fy, length)
    if plate.copies == 2:
        return N_b
    if notched:
        N_b = minimum(N_b, when(both, c.row("notch_axial").N_b, INFINITE))
    s.offset = (plate.t + beam.tw) / 2
    # A hinge forms in the beam's web, and one in the plate only if a flange holds its root.
    s.M_web = minimum(c.hn, 2 * c.hp) * beam.tw**2 * beam.fy / (4 * c.gamma_M0) / 1e6
    s.M_root = when(j.support == "column-flange", c.hp * plate.t**2 * fy / (4 * c.gamma_M0) / 1e6, 0.0)
    s.k = 1 + minimum(maximum(2 * s.slenderness - 0.6, 0), 1.4) * abs(j.N_Ed) / N_b
    s.N_fold = 1 / (1 / N_b + s.k * s.offset / (1e3 * (s.M_web + s.M_root)))
    return s.N_fold


def in_support(c: Calculation, j: Steps, plate: Ply, m: Num) -> None:
    """A pull goes through the T-stub and its bolts. A push bears on the support, along the beam's web.

    `m` runs from a bolt to the T-stub's hinge.
    """
    support, column = c.row("support"), c.row("column")
    V_local = minimum(support.V_local, support.V_net)
    if axial.pulls(c, j):
        _t_stub(c, j, plate, m, V_local)
    elif members.is_flange(c, j):
        axial.web_behind_flange(c, j, c.hp)
    else:
        line = (c.hp, c.row("beam").tw, column.d, column.tw)
        axial.supporting_web(c, j, V_local, nrd_web_tying(*line, column.fy, c.row("bolt").d0, c.gamma_M0))


def _t_stub(c: Calculation, j: Steps, plate: Ply, m: Num, V_local: Num) -> None:
    s, stub, bolt, face = c.row("stub_axial"), c.row("stub"), c.row("bolt"), c.row("face")
    support, column = c.row("support"), c.row("column")
    bolted_support.bolts_in_tension(c, j, s, plate, c.gamma_M2)
    s.m = m
    by_washer = bolt.dw <= 2 * minimum(stub.m, stub.emin)
    s.F1, s.F2 = bending_modes(
        stub.leff, stub.leff, plate.t, plate.steel.fy, s.m, stub.emin, s.F3, c.gamma_M0, bolt.dw, by_washer
    )
    axial.with_shear(c, j, "T-stub in bending", minimum(face.V_gross, face.V_bending), minimum(s.F1, s.F2))
    c.check("Axial: bolts in tension and punching", "Table 3.4", j.N_Ed, s.F3, "kN")
    prying = [s.F2, s.F3]
    if members.is_flange(c, j):
        flange = c.row("support_axial")
        flange.N_flange = tstub_ftrd(
            support.leff_1, support.leff_2, column.tf, column.fy, support.m, stub.emin, s.F3, c.gamma_M0
        )
        prying.append(flange.N_flange)
        axial.with_shear(c, j, "column flange in bending", V_local, flange.N_flange)
        axial.web_behind_flange(c, j, support.leff_1)
    else:
        axial.supporting_web(c, j, V_local, axial.at_yield(c, support.N_web, column))
    # With prying, the bolts reach Ft,Rd no sooner than the pull reaches the least of these.
    V_bolts = 2 * j.n1 * c.row("group").Fv
    axial.with_shear(c, j, "support bolts in shear and tension", V_bolts, 1.4 * minimum(*prying))
