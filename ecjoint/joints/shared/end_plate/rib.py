"""A triangular rib on the plate's extension, in line with the beam's web and as high as the extension."""

from ecjoint.calc import (
    ROOT2,
    ROOT3,
    Calculation,
    Num,
    Steps,
    given,
    maximum,
    minimum,
    sqrt,
)
from ecjoint.formulas.welds import ftwd
from ecjoint.joints.shared import parts, welds
from ecjoint.joints.shared.end_plate.geometry import PlateGeometry
from ecjoint.joints.shared.spacing import FIT

USUAL_LENGTH = 2
"""Of the rib's height."""


def resistance(c: Calculation, j: Steps, g: PlateGeometry) -> Num:
    """The pull that the rib can take from row 1 to the beam, from first principles."""
    s, height = parts.steel(c, j, "plate", j.t_rib, "t_rib", c.row("rib")), g.tension_flange.overhang
    s.length = given(j.l_rib, USUAL_LENGTH * height)
    # The pull runs along the sloping edge, and the corner is cut to clear the flange's weld.
    s.h_net = maximum(height - ROOT2 * g.tension_flange.a, 0) / (1 + (height / s.length) ** 2)
    # On the flange the pull is a shear, and its moment bears on the beam's web.
    s.l_net = s.length / sqrt(1 + (4 * g.rows[0].y / s.length) ** 2)
    in_shear = s.l_net * minimum(j.t_rib * s.fy, g.beam.tw * g.beam.fy) / ROOT3
    s.F_Rd = minimum(s.h_net * j.t_rib * s.fy, in_shear) / c.gamma_M0 / 1e3
    s.share = c.mx / (s.m + c.mx)
    c.note("The rib adds no more than it can carry, which is found from first principles.")
    return s.F_Rd


def _welds(c: Calculation, g: PlateGeometry) -> None:
    """They hold the rib's share of the row, inversely as the distances, unless the rib yields first."""
    s, force = c.row("rib"), c.weld_factor * g.rows[0].Ftr_Rd
    welds.weld_strength(c, s, s, g.beam)
    across = ftwd.inline(s.fu_w, s.beta_ww, c.gamma_M2)
    s.Fw_Rd = 2 * s.a * minimum(s.h_net * across, s.l_net * s.fvwd) / 1e3
    s.F_Ed = minimum(maximum(s.share * force, force - c.row("bare", 1).F), s.F_Rd)
    c.detail("Rib's welds, at Mj,Rd", "6.2.3(4)", s.F_Ed, s.Fw_Rd, "kN")


def detailing(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    s = c.row("rib")
    c.detail("Washer beside the rib", FIT, g.bolt.room, (j.w - j.t_rib) / 2 - ROOT2 * s.a)
    c.detail("Least thickness of the rib", "4.1(1)", welds.THINNEST, j.t_rib)
    welds.least_throat(c, "Least throat, rib welds", s.a, least=welds.least(j, j.tp, j.t_rib, g.beam.tf))
    if g.has_ribbed_row:
        _welds(c, g)
