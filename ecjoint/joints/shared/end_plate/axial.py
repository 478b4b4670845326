"""Axial force in the beam: 6.2.7.1(2) and (3)."""

from itertools import pairwise

from ecjoint.calc import Calculation, Num, Steps, all_of, maximum, minimum, when
from ecjoint.formulas import effective_lengths as leff
from ecjoint.formulas.tstub import tstub_ftrd
from ecjoint.formulas.webs import omega
from ecjoint.joints.shared import column_web, moment_joint
from ecjoint.joints.shared.end_plate import inclined
from ecjoint.joints.shared.end_plate.geometry import WELD_TO_HINGE, Geometry, PlateGeometry
from ecjoint.joints.shared.end_plate.moment import web_behind_flange
from ecjoint.joints.shared.end_plate.tension import prying_edge, to_flange


def axial_force(c: Calculation, j: Steps, g: Geometry) -> None:
    web_behind_flange(c, j, g, g.tension_side)
    z = g.outline.level("bottom") - g.outline.level("top")
    in_flanges = in_compression(c, g, *[(c.row("flange", side).Fc_wc_Rd,) for side in ("top", "bottom")])
    in_panel = column_web.panel_at_end(c, j, 0.5 if g.outline.is_square else 1 - c.share_bottom)
    c.Nc_Rd = minimum(in_flanges, column_web.behind_both_flanges(c, g.column, g.stiffened, z), *in_panel)
    with_moment(c, j, g, *in_panel)


def in_compression(
    c: Calculation, g: PlateGeometry, top: tuple[Num, ...] = (), bottom: tuple[Num, ...] = ()
) -> Num:
    """What the two flanges allow. `top` and `bottom` are the limits of whatever they bear on."""
    if g.outline.is_square:
        return 2 * minimum(*top, *bottom, c.Fc_fb_Rd)
    return inclined.in_compression(c, g, top, bottom)


def with_moment(c: Calculation, j: Steps, g: PlateGeometry, *in_support: Num) -> None:
    """The check, from `Nc_Rd`. `in_support` are further limits on a pull."""
    _tension_resistance(c, j, g, *in_support)
    # Rows on one side alone balance no pull. But while the moment keeps the far flange pressed to its
    # support, the pull only adds to the moment about that flange.
    is_pressed = j.N_Ed * c.M_near <= abs(j.M_Ed) * c.N_near
    lever = g.depth - g.far.tf / 2 - g.axis
    c.Nt_M = when(all_of(c.Nt_Rd == 0, is_pressed), c.Mj_Rd * 1e3 / lever, c.Nt_Rd)
    moment_joint.axial_interaction(c, j, c.Nt_M, c.Nc_Rd)
    c.check("Rows in axial tension", "6.2.4", j.N_Ed, c.Nt_M, "kN", applies=j.N_Ed > 0)


def _tension_resistance(c: Calculation, j: Steps, g: PlateGeometry, *in_support: Num) -> None:
    """The greatest pull on the beam's axis that the rows above and below it can balance."""
    first = 1
    # The compression zone may have left nothing to a tension row past the axis, but a pull does load it.
    for row in g.tension_rows[1:]:
        if not c.layout(row.y < g.axis, "rows", "which rows are past the beam's axis"):
            break
        first += 1
    for row in g.rows[:first]:
        row.FN = row.Ftr_Rd
    if g.rows[first:]:
        _further_rows(c, j, g, list(pairwise(g.rows[first - 1 :])))
    for row in g.rows:
        row.arm = g.axis - row.y
    in_haunch = (limit / c.share_bottom for _, limit in inclined.haunch_limits(c, g))
    c.Nt_Rd = minimum(balanced(c, [(row.FN, row.arm) for row in g.rows]), c.Npl_Rd, *in_haunch, *in_support)


def balanced(s: Steps, rows: list[tuple[Num, Num]]) -> Num:
    """The pull of rows, each a resistance and an arm, once the stronger side is scaled down to balance."""
    s.N_near = sum(when(arm > 0, force, 0) for force, arm in rows)
    s.N_far = sum(when(arm > 0, 0, force) for force, arm in rows)
    s.M_near = sum(force * maximum(arm, 0) for force, arm in rows) / 1e3
    s.M_far = sum(force * maximum(-arm, 0) for force, arm in rows) / 1e3
    return when(
        s.M_near > s.M_far,
        lambda: s.N_near * s.M_far / s.M_near + s.N_far,
        lambda: s.N_near + s.N_far * when(s.M_far > 0, lambda: s.M_near / s.M_far, 1.0),
    )


def _further_rows(c: Calculation, j: Steps, g: PlateGeometry, pairs: list[tuple[Steps, Steps]]) -> None:
    """A lower bound: no row takes more length than its pitch from the row before, so no group is weaker."""
    beam, flange = g.beam, g.compression_flange
    if isinstance(g, Geometry):
        for before, row in pairs:
            alone = (leff.leff_cp.body(c.m_fc, row.e1), leff.leff_nc.body(c.m_fc, c.e_fc, row.e1))
            row.leff_N = minimum(*alone, before.p, row.e1 + before.p / 2)
        c.omega_N = omega(j.beta, sum(row.leff_N for _, row in pairs), c.twc_t, c.Avc)
    bolts = 2 * g.bolt.Bt_Rd
    is_beyond = False
    for before, row in pairs:
        if is_beyond:
            row.FN = 0.0
            continue
        is_beyond = c.layout(row.y > g.depth, "shear_rows", "whether a row is past the compression flange")
        if is_beyond:
            mx = row.y - g.depth - WELD_TO_HINGE * flange.a
            ex = g.depth + flange.overhang - row.y
            row.m_N, row.e_N = to_flange(c, j, mx), prying_edge(g, row, ex)
            circular = leff.leff_cp_extension.body(mx, j.w, c.e_ep)
            row.leff_Np = minimum(circular, leff.leff_nc_extension.body(mx, ex, j.w, c.e_ep, j.bp))
            row.FN_beam = minimum(
                flange.Fw_Rd, c.b_weld * g.outline.pulled(g.compression_side) * g.far.fy / c.gamma_M0 / 1e3
            )
        else:
            row.m_N, row.e_N = c.m_ep, c.emin
            row.leff_Np = minimum(leff.leff_cp.body(c.m_ep), leff.leff_nc.body(c.m_ep, c.e_ep), before.p)
            in_web = row.leff_Np * minimum(c.qw_Rd, beam.tw * beam.fy / c.gamma_M0 / 1e3)
            # The far flange is stiff, and may draw the row's force through a weld sized for bearing.
            row.FN_beam = minimum(in_web, flange.Fw_Rd)
        row.FN_ep = tstub_ftrd(
            row.leff_Np, row.leff_Np, j.tp, g.plate.fy, row.m_N, row.e_N, bolts, c.gamma_M0
        )
        in_column = _row_in_column(c, g, row) if isinstance(g, Geometry) else ()
        row.FN = minimum(*in_column, row.FN_ep, row.FN_beam)
        if not is_beyond:
            row.qw_N = row.FN / row.leff_Np
            g.pulled_rows.append(row)


def _row_in_column(c: Calculation, g: Geometry, row: Steps) -> tuple[Num, Num]:
    column, bolts = g.column, 2 * g.bolt.Bt_Rd
    row.FN_fc = tstub_ftrd(row.leff_N, row.leff_N, column.tf, column.fy, c.m_fc, c.emin, bolts, c.gamma_M0)
    row.FN_wc = c.omega_N * row.leff_N * c.twc_t * column.fy / c.gamma_M0 / 1e3
    return row.FN_fc, row.FN_wc
