"""Initial stiffness (6.3) and rotation capacity (6.4.2)."""

from ecjoint.calc import Calculation, Num, Steps, all_of, any_of, at_most, maximum, minimum
from ecjoint.formulas import stiffness as k
from ecjoint.formulas.look_ups import bolt as bolt_table
from ecjoint.formulas.moment_joints import t_ductile
from ecjoint.joints.shared import column_web, moment_joint
from ecjoint.joints.shared.end_plate.geometry import Geometry, PlateGeometry


def initial_stiffness(c: Calculation, j: Steps, g: Geometry) -> None:
    rows = g.tension_rows
    bolt_spring(c, j, g.bolt, j.tp + g.column.tf)
    column_springs(c, g)
    plate_springs(c, j, g)
    for row in rows:
        row.keff = k.keff.body((row.k3, row.k4, row.k5, c.k10))
    equivalent_row(c, rows)
    column_web.springs(c, j, g.column, c.zeq, g.compression_flange, g.compression_side in g.stiffened)
    c.Sj_ini = k.sjini(c.zeq, [c.k1, c.k2, c.keq])


def bolt_spring(c: Calculation, j: Steps, bolt: Steps, plies: Num) -> None:
    bolt.washer, bolt.head, bolt.nut = (bolt_table(j.bolt, name) for name in ("washer", "head", "nut"))
    c.Lb = plies + 2 * bolt.washer + (bolt.head + bolt.nut) / 2
    c.k10 = k.k_10(bolt.As, c.Lb)


def column_springs(c: Calculation, g: Geometry) -> None:
    for number, row in enumerate(g.tension_rows, 1):
        row.leff_fc = minimum(*g.patterns["fc", number - 1])
        row.k3 = k.k_3(row.leff_fc, c.twc_t, g.column.d)
        row.k4 = k.k_4(row.leff_fc, g.column.tf, c.m_fc)


def plate_springs(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    for number, row in enumerate(g.tension_rows, 1):
        row.leff_ep = minimum(*g.patterns["ep", number - 1])
        is_outer = number == 1 and g.is_extended
        spring = k.k_5(row.leff_ep, j.tp, c.m_tip if is_outer else c.m_ep)
        row.k5 = _with_rib(c, j, spring) if is_outer and g.has_ribbed_row else spring


def _with_rib(c: Calculation, j: Steps, bare: Num) -> Num:
    """A rib that cannot carry its share of the row stiffens it that much less."""
    s, ribbed = c.row("rib"), c.row("ribbed", 1)
    s.k_bare, s.k_whole = bare, k.k_5(ribbed.leff_1, j.tp, s.m)
    s.earned = minimum(s.F_Rd / (s.share * ribbed.F), 1)
    return s.k_bare + s.earned * maximum(s.k_whole - s.k_bare, 0)


def equivalent_row(c: Calculation, rows: list[Steps]) -> None:
    springs, arms = [row.keff for row in rows], [row.h for row in rows]
    c.zeq = k.zeq(springs, arms)
    c.keq = k.keq(springs, arms)


def rotation_capacity(c: Calculation, j: Steps, g: Geometry) -> None:
    c.t_ductile_fc = t_ductile(g.bolt.d, g.bolt.fub, g.column.fy)
    c.t_ductile_ep = t_ductile(g.bolt.d, g.bolt.fub, g.plate.fy)
    by_bending = all_of(
        *bending_governs(c, g, "fc", "ep"), any_of(g.column.tf <= c.t_ductile_fc, j.tp <= c.t_ductile_ep)
    )
    by_panel = column_web.panel_governs(c, g.column, c.sum_Ftr)
    in_scope = moment_joint.has_ductility_rules(c, j, g.column, g.plate)
    moment_joint.rotation_capacity(c, j, all_of(in_scope, any_of(by_panel, by_bending)))


def bending_governs(c: Calculation, g: PlateGeometry, *plies: str) -> list[Num]:
    """For each tension row, whether it is limited by the bending of one of the plies, 6.4.2(2)."""
    for number, row in enumerate(g.tension_rows, 1):
        groups = [g.group_limits[ply, number - 1] for ply in plies if (ply, number - 1) in g.group_limits]
        stubs = (c.row(ply, number) for ply in plies)
        row.F_bending = minimum(*[mode for stub in stubs for mode in (stub.F1, stub.F2)], *groups)
    return [at_most(row.F_bending, row.Ftr_Rd) for row in g.tension_rows]
