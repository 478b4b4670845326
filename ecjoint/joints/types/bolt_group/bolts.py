"""The bolts: their share of the forces (3.12), shear, bearing and tension (Table 3.4), and slip (3.9)."""

from ecjoint.calc import (
    INFINITE,
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    given,
    is_given,
    maximum,
    minimum,
    negate,
    require,
    sqrt,
    when,
)
from ecjoint.formulas import bolt_groups
from ecjoint.formulas.bolts import LOOSE, bprd, ftrd, fvrd, is_small_and_loose
from ecjoint.formulas.effective_lengths import leff_cp
from ecjoint.joints.shared import bearing
from ecjoint.joints.shared.spacing import FIT
from ecjoint.joints.shared.t_stubs import bending_modes
from ecjoint.joints.types.bolt_group.geometry import Geometry, is_one_of, slot


def resists_slip(j: Steps, category: str) -> Num:
    return is_one_of(j.category, category, f"{category}+E")


def tension(c: Calculation, j: Steps, g: Geometry) -> None:
    c.Ft_Rd = ftrd(g.bolt.fub, g.bolt.As, 0.9, c.gamma_M2)
    c.Bp_Rd = bprd(g.bolt.dm, c.t_outer, g.plate.fu, c.gamma_M2)
    c.check("Bolt in tension", "Table 3.4", j.Ft_Ed, c.Ft_Rd, "kN")
    c.check("Punching", "Table 3.4", j.Ft_Ed, c.Bp_Rd, "kN")
    c.note("Ft_Ed includes prying (3.11), and every bolt is taken to carry it.")
    c.note(
        "Plate washers cover the larger holes, so that punching is as in a normal one.", j.hole != "normal"
    )


def ply_in_bending(c: Calculation, j: Steps, g: Geometry, has_shear: bool) -> None:
    """Half a T-stub for each bolt. Its web may run either way, so the lesser spacing and edge count."""
    has_arm = is_given(j.m)
    c.warn("The bolts' tension bends the plies: give m to check them.", all_of(j.Ft_Ed > 0, negate(has_arm)))
    c.e_t = minimum(j.e1, j.e2)
    c.share_t = minimum(2 * c.e_t, c.p1_net, c.p2_net)
    c.leff_t = when(has_arm, lambda: minimum(leff_cp(j.m), c.share_t), c.share_t)
    length = c.leff_t
    if has_shear:
        # The forces in the ply's plane leave a hinge 1 − n² of its moment.
        squared = (abs(j.N_Ed) + 4e3 * c.Ms / c.b) ** 2 + 3 * j.V_Ed**2
        c.hinge_left = maximum(1 - squared / c.Npl_Rd**2, 0.01)
        length = c.hinge_left * c.leff_t

    def half_a_t_stub() -> Num:
        t, fy, pair = c.t_outer, g.plate.fy, 2 * c.Ft_Rd
        return minimum(*bending_modes(length, length, t, fy, j.m, c.e_t, pair, c.gamma_M0)) / 2

    c.FT_Rd = when(has_arm, half_a_t_stub, INFINITE)
    c.check("Ply in bending", "Table 6.2", j.Ft_Ed, c.FT_Rd, "kN", has_arm)
    c.detail("Washer beside the ply's web", FIT, g.bolt.dw / 2, given(j.m, INFINITE), applies=has_arm)


def corner_bolt(c: Calculation, g: Geometry, V: Num, N: Num, M: Num) -> tuple[Num, Num]:
    """The force on the most loaded bolt, in the directions 1 and 2. M is about the group's centre."""
    first, second = g.main_first(N, V)
    return abs(first) / c.n + abs(M) * c.w1, abs(second) / c.n + abs(M) * c.w2


def forces(c: Calculation, j: Steps, g: Geometry, in_service: bool) -> None:
    moments, sideways = [j.M_Ed, j.z], [g.main_first(j.N_Ed, j.V_Ed)[1]]
    if in_service:
        c.V_ser, c.N_ser = given(j.V_Ed_ser, j.V_Ed), given(j.N_Ed_ser, j.N_Ed)
        c.M_ser, c.Ft_ser = given(j.M_Ed_ser, j.M_Ed), given(j.Ft_Ed_ser, j.Ft_Ed)
        # A design force that relieves a service force would stand in on the unsafe side.
        is_relieved = c.M_ser * c.V_ser * j.z < 0
        for name, other in (("V_Ed_ser", j.M_Ed_ser), ("M_Ed_ser", j.V_Ed_ser)):
            is_sound = any_of(is_given(j[name]), negate(all_of(is_given(other), is_relieved)))
            require(is_sound, name, "is missing: M_Ed opposes V_Ed·z, so give both in service")
        moments.append(c.M_ser)
        sideways.append(g.main_first(c.N_ser, c.V_ser)[1])
    is_centred = all_of(*(each == 0 for each in moments))
    require(any_of(c.n > 1, is_centred), "n1", "gives one bolt, which cannot resist a moment")
    c.skew = when(any_of(*(each != 0 for each in moments + sideways)), 1, 0)
    c.Mg = j.M_Ed + j.V_Ed * j.z / 1e3
    c.Ip = bolt_groups.bolt_group_ip(j.n1, c.pitch1, j.n2, c.pitch2)
    c.w1 = when(c.n > 1, lambda: 1e3 * c.L2 / (2 * c.Ip), 0)
    c.w2 = when(c.n > 1, lambda: 1e3 * c.L1 / (2 * c.Ip), 0)
    c.F1, c.F2 = corner_bolt(c, g, j.V_Ed, j.N_Ed, c.Mg)
    c.Fv_Ed = sqrt(c.F1**2 + c.F2**2)
    require(
        any_of(
            resists_slip(j, "C"), negate(any_of(slot(j, "along"), all_of(slot(j, "across"), c.skew == 1)))
        ),
        "hole",
        "is a slot with a force along it, which only category C can carry",
    )
    c.note(
        "The forces are shared elastically, in proportion to the distance from the centre (3.12).",
        c.skew == 1,
    )


def shear(c: Calculation, j: Steps, g: Geometry, has_tension: bool) -> None:
    bolt = g.bolt
    c.Lj = when(c.skew == 1, maximum(c.L1, c.L2), c.L1)
    c.beta_Lf = bolt_groups.beta_lf(c.Lj, bolt.d)
    c.beta_p = bolt_groups.beta_p(bolt.d, j.t_pack)
    through_threads, is_loose = j.threads == "in", is_small_and_loose(bolt.d, bolt.d0)
    # The threads' αv has the factor already if the bolt's usual hole is loose.
    c.beta_h = when(is_loose, when(through_threads, 1, LOOSE), when(j.hole == "normal", 1, LOOSE))
    c.alpha_s = when(through_threads, bolt.alpha_v, 0.6)
    c.A_shear = when(through_threads, bolt.As, bolt.A)
    c.Fv_plane = fvrd(c.alpha_s, bolt.fub, c.A_shear, c.gamma_M2)
    c.Fv_Rd = j.shear_planes * c.beta_Lf * c.beta_p * c.beta_h * c.Fv_plane
    c.check("Bolt in shear", "Table 3.4", c.Fv_Ed, c.Fv_Rd, "kN")
    if has_tension:
        c.eta_vt = c.Fv_Ed / c.Fv_Rd + j.Ft_Ed / (1.4 * c.Ft_Rd)
        c.check("Bolt in shear and tension", "Table 3.4", c.eta_vt, 1, "")
        c.Fv_left = c.Fv_Rd * maximum(1 - j.Ft_Ed / (1.4 * c.Ft_Rd), 0)
    c.note(
        "3.6.1(4) gives Fv,Rd for normal holes only. It is used here with the 0.85 of 3.6.1(5).",
        j.hole != "normal",
    )


def in_bearing(c: Calculation, j: Steps, g: Geometry) -> None:
    c.kh = when(slot(j, "along"), 0.6, lambda: bolt_groups.k_hole(j.hole))

    def resistance(label: str, rows: Num, **distances: Num) -> Num:
        is_single_lap = all_of(j.shear_planes == 1, rows == 1)
        return c.kh * bearing.resistance(
            c, label, g.plate, c.t, is_single_lap=is_single_lap, d0=c.dh, **distances
        )

    c.Fb_end = resistance("Along 1, end bolt", j.n1, e1=c.e1_net, e2=c.e2_net, p2=c.p2_net)
    c.Fb_inner = resistance("Along 1, inner bolt", j.n1, p1=c.p1_net, e2=c.e2_net, p2=c.p2_net)
    c.Fb_1 = minimum(c.Fb_end, c.Fb_inner)
    c.Fb_2 = resistance("Along 2", j.n2, e1=c.e2_net, p1=c.p2_net, e2=c.e1_net, p2=c.p1_net)
    c.eta_b = bearing.ratio(c.F1, c.Fb_1, c.F2, c.Fb_2)

    # Bearing resistances add up only if the holes can stretch before any bolt breaks.
    c.shares = when(all_of(c.skew == 0, j.hole == "normal", j.Ft_Ed == 0), 1, 0)
    c.Fgr_Rd = bolt_groups.fgroup_rd(j.n2, c.Fb_end, c.n - j.n2, c.Fb_inner, c.Fv_Rd)
    main, _ = g.main_first(j.N_Ed, j.V_Ed)
    c.check("Bearing", "Table 3.4", c.eta_b, 1, "", c.shares == 0)
    c.check("Group in shear and bearing", "3.7(1)", abs(main), c.Fgr_Rd, "kN", c.shares == 1)
    # What 3.6.1(5) asks of these bolts in 2 mm of clearance, an oversize hole's 3 mm needs all the more.
    is_loose = all_of(g.bolt.d <= 14, j.hole == "oversize", negate(resists_slip(j, "C")))
    bearing_first = when(c.skew == 1, maximum(c.Fb_1, c.Fb_2), c.Fb_1)
    c.detail("M12 and M14: bearing before shear", "3.6.1(5)", bearing_first, c.Fv_Rd, "kN", is_loose)
    c.note(
        "A single lap with one bolt row needs two washers, hardened for 8.8 and 10.9 (3.6.1(10), (11)).",
        all_of(j.shear_planes == 1, j.n1 == 1),
    )
    c.note(
        "The standard has no bearing resistance along a slot: 0.6 is used, with the bolt at the slot's end.",
        any_of(slot(j, "along"), all_of(slot(j, "across"), c.skew == 1)),
    )


def slip(c: Calculation, j: Steps, g: Geometry, in_service: bool) -> None:
    require(any_of(is_given(j.surface), is_given(j.slip_mu)), "surface", "is missing")
    c.Fp_C = bolt_groups.fp_c(g.bolt.fub, g.bolt.As)
    c.mu = given(j.slip_mu, lambda: bolt_groups.slip_factor(j.surface))
    # A skew force has a part along a slot that lies across the main force.
    along = when(
        j.hole == "short-slot-across", bolt_groups.k_s("short-slot-along"), bolt_groups.k_s("long-slot-along")
    )
    c.ks = when(all_of(slot(j, "across"), c.skew == 1), along, bolt_groups.k_s(j.hole))
    if not in_service:
        c.Fs_Rd = bolt_groups.fsrd(c.ks, j.shear_planes, c.mu, c.Fp_C, j.Ft_Ed, c.gamma_M3)
        c.check("Slip at the ultimate limit state", "3.9", c.Fv_Ed, c.Fs_Rd, "kN")
        c.output(Fs_Rd=c.Fs_Rd)
        return
    c.Mg_ser = c.M_ser + c.V_ser * j.z / 1e3
    c.F1_ser, c.F2_ser = corner_bolt(c, g, c.V_ser, c.N_ser, c.Mg_ser)
    c.Fv_ser = sqrt(c.F1_ser**2 + c.F2_ser**2)
    c.Fs_Rd_ser = bolt_groups.fsrd_ser(c.ks, j.shear_planes, c.mu, c.Fp_C, c.Ft_ser, c.gamma_M3_ser)
    c.check("Slip in service", "3.9", c.Fv_ser, c.Fs_Rd_ser, "kN")
    c.output(Fs_Rd_ser=c.Fs_Rd_ser)
    c.note("A service force that is left blank takes its design value.")
