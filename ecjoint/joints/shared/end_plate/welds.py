"""The beam's fillet welds to the plate. They must not be what limits Mj,Rd: 6.2.3(4)."""

from ecjoint.calc import PI, ROOT2, Calculation, Num, Steps, any_of, at_most, maximum, minimum, sqrt, when
from ecjoint.formulas.welds import ftwd
from ecjoint.joints.shared import moment_joint
from ecjoint.joints.shared.end_plate.geometry import PlateGeometry
from ecjoint.joints.shared.welds import least, least_throat, weld_strength

STEEPEST_FILLET = 30
"""In degrees off square: past this, the fillet in the obtuse corner does not count, 4.3.2.1(3)."""


def welds(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    weld_strength(c, c, g.plate, g.beam)
    c.ftwd = ftwd(c.fu_w, c.beta_ww, c.gamma_M2)
    moment_joint.weld_moment(c, j)
    _flanges(c, j, g)
    _web(c, j, g)
    least_throat(c, "Least throat, beam welds", j.af, c.af_bottom, j.aw, least=least(j, j.tp, g.beam.tf))
    c.note("The compression flange is sawn true and bears on the plate, so its weld carries no compression.")


def _flanges(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    for side in (g.tension_side, g.compression_side):
        flange, cut = c.row("flange", side), g.outline.flange(side)
        # The outer fillet is only as large as the plate's overhang has room for.
        room = minimum(flange.a, flange.overhang / ROOT2)
        is_haunch = g.outline.has_haunch and side == "bottom"
        flange.a_outer = (
            when(at_most(cut.angle * 180 / PI, STEEPEST_FILLET), room, 0.0) if is_haunch else room
        )
        inner_length = maximum(c.b_weld - cut.tw - 2 * cut.r, 0)
        square = (flange.a_outer * c.b_weld + flange.a * inner_length) * c.ftwd / 1e3
        flange.Fw_Rd = square if g.outline.is_square else square / cut.skew
    # As in SCI P398, Step 7: the flange draws on two rows inside it, and on any row outside it.
    beside_flange = g.tension_rows[: 2 + g.is_extended]
    # Fillets as strong as the flange, mm for mm, suffice. Over the roots, the web's weld is the inner one.
    near = g.near
    developed = (near.b - near.tw / 2 - near.r) * near.tf * near.fy / c.gamma_M0 / 1e3
    c.Fw_flange = minimum(c.weld_factor * sum(row.Ftr_Rd for row in beside_flange), developed)
    c.detail("Tension flange weld, at Mj,Rd", "6.2.3(4)", c.Fw_flange, g.tension_flange.Fw_Rd, "kN")
    if g.outline.has_haunch:
        # Steeper, the other fillet is in too tight a corner to carry a pull, 4.3.2.1(2).
        angle, is_pulled = g.outline.bottom.angle * 180 / PI, any_of(j.M_Ed < 0, j.N_Ed > 0)
        c.detail("Angle of the haunch's fillets", "4.3.2.1", angle, STEEPEST_FILLET, "°", applies=is_pulled)
    if not g.outline.is_square:
        # Bearing carries nothing along the plate.
        c.Fw_slide = (c.weld_factor * c.sum_Ftr + maximum(-j.N_Ed, 0)) * abs(g.far.tan)
        c.detail("Weld of the sloping flange", "6.2.3(4)", c.Fw_slide, g.compression_flange.Fw_Rd, "kN")


def _web(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    beam = g.beam
    c.qw_Rd = 2 * j.aw * c.ftwd / 1e3
    if g.inner_rows:
        c.q_rows = maximum(*[row.Ftr_Rd / row.leff_ep for row in g.inner_rows])
        c.qw = minimum(c.weld_factor * c.q_rows, beam.tw * beam.fy / c.gamma_M0 / 1e3)
        c.detail("Web weld in tension, at Mj,Rd", "6.2.3(4)", c.qw, c.qw_Rd, "kN/mm")


def web_in_shear(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    """`Vw_Rd`. Beside rows in tension, the welds keep the shear that 4.5.3.2(6) leaves them."""
    length, pull = g.outline.web, moment_joint.pull_share(c, j)
    if g.inner_rows:
        # A plastic hinge reaches Mj,Rd whatever moment is given.
        acting = minimum((c.share_M + pull) * c.q_rows, c.qw)
        c.qw_Ed = when(j.analysis == "plastic", c.qw, acting)
        # The tension spreads at 60° from the last row.
        c.Lt = minimum(maximum(g.inner_rows[-1].y + 0.866 * j.w - g.near.tf - g.near.r, 0), length)
        length = length - c.Lt * (1 - _left_for_shear(c, c.qw_Ed))
    if g.pulled_rows:
        taken = sum(row.leff_Np * (1 - _left_for_shear(c, pull * row.qw_N)) for row in g.pulled_rows)
        # It is 0 with no pull anyway, but saying so lets a sheet fold the axial working away.
        c.L_N = when(j.N_Ed > 0, taken, 0.0)
        length = maximum(length - c.L_N, 0)
    c.Vw_Rd = 2 * j.aw * length * c.fvwd / 1e3


def _left_for_shear(c: Calculation, pull: Num) -> Num:
    return sqrt(maximum(1 - (pull / c.qw_Rd) ** 2, 0))
