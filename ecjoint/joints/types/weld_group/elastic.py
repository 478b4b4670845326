"""Elastic distribution: the force on a unit length of weld grows with its distance from the centroid."""

from ecjoint.calc import ROOT2, Calculation, Steps, is_given, maximum, minimum, sqrt
from ecjoint.formulas import welds
from ecjoint.joints.shared import weld_steps
from ecjoint.joints.types.weld_group.outline import Outline

_L_SHEAR_IGNORED = "L_shear counts only for two lines with a plastic distribution, and is ignored here."


def ignore_shear_length(c: Calculation, j: Steps) -> None:
    c.note(_L_SHEAR_IGNORED, is_given(j.L_shear))


def out_of_plane(c: Calculation, j: Steps, g: Outline) -> None:
    """A tee: N and M pull across the welds, and V runs along those of the sides."""
    depth = g.h if g.is_closed else c.leff
    c.Iy = welds.weld_box_inertia(g.h, g.b, g.r) if g.is_closed else c.leff**3 / 6
    c.l_v = c.l_total * g.h / (g.h + g.b) if g.is_closed else c.l_total
    c.q_n = abs(j.N_Ed) / c.l_total + 1e3 * abs(c.Mw) * depth / (2 * c.Iy)
    c.q_v = abs(j.V_Ed) / c.l_v
    c.q_Ed = sqrt(c.q_n**2 + c.q_v**2)
    c.check("Weld, simplified method", "4.5.3.3", c.q_Ed, c.q_Rd, "kN/mm", j.weld_method == "simplified")

    c.sigma_perp = 1e3 * c.q_n / (ROOT2 * j.a)
    c.tau_perp = c.sigma_perp
    weld_steps.by_either_method(c, j)
    ignore_shear_length(c, j)


def in_plane(c: Calculation, j: Steps, g: Outline) -> None:
    """A lap: the moment twists the group about its centroid."""
    depth = c.leff if g.shape == "lines" else g.h
    if g.shape == "channel":
        c.x_g = c.beff**2 / c.l_total
        c.Ip = g.h**3 / 12 + c.beff * g.h**2 / 2 + 2 * c.beff**3 / 3 - c.l_total * c.x_g**2
        c.Mg = c.Mw - j.V_Ed * c.x_g / 1e3
        at_tips = j.V_Ed / c.l_total + 1e3 * c.Mg * (c.beff - c.x_g) / c.Ip
        at_back = j.V_Ed / c.l_total - 1e3 * c.Mg * c.x_g / c.Ip
        c.q_y = maximum(abs(at_tips), abs(at_back))
        moment = abs(c.Mg)
    else:
        if g.is_closed:
            c.Iy, c.Iz = welds.weld_box_inertia(g.h, g.b, g.r), welds.weld_box_inertia(g.b, g.h, g.r)
        c.Ip = c.Iy + c.Iz if g.is_closed else c.leff**3 / 6 + c.leff * g.b**2 / 2
        moment = abs(c.Mw)
        c.q_y = abs(j.V_Ed) / c.l_total + 1e3 * moment * g.b / (2 * c.Ip)
    c.q_x = abs(j.N_Ed) / c.l_total + 1e3 * moment * depth / (2 * c.Ip)
    at_corner = sqrt(c.q_x**2 + c.q_y**2)
    if g.shape in ("ring", "tube"):
        # A rounded outline stops short of the corner. Both bounds are safe; the second is exact for a ring.
        c.reach = sqrt((g.h / 2 - g.r) ** 2 + (g.b / 2 - g.r) ** 2) + g.r
        c.q_Ed = minimum(at_corner, sqrt(j.V_Ed**2 + j.N_Ed**2) / c.l_total + 1e3 * moment * c.reach / c.Ip)
    else:
        c.q_Ed = at_corner
    c.check("Weld, simplified method", "4.5.3.3", c.q_Ed, c.q_Rd, "kN/mm")
    ignore_shear_length(c, j)
