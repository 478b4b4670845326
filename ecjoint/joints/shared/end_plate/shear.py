"""Vertical shear, and punching: 6.2.2 and Table 3.4."""

from ecjoint.calc import INFINITE, ROOT3, Calculation, Num, Steps, maximum, minimum
from ecjoint.formulas.bolts import beside_tension, fvrd
from ecjoint.joints.shared import bearing, moment_joint
from ecjoint.joints.shared.end_plate.geometry import Geometry, PlateGeometry
from ecjoint.joints.shared.end_plate.welds import web_in_shear

ON_A_RECTANGLE = 1.27
"""Lowers a plate's plastic shear for the bending that goes with it, as SCI P358 does."""


def shear(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    bolt, first_shear_row = g.bolt, len(g.tension_rows)
    c.Fv_Rd = fvrd(bolt.alpha_v, bolt.fub, bolt.As, c.gamma_M2)
    total = _rows(c, j, g, "tension", range(first_shear_row), 0.4 / 1.4)
    if g.shear_rows:
        # An axial tension is carried by the shear rows too.
        share = beside_tension(moment_joint.pull_share(c, j))
        total = total + _rows(c, j, g, "shear", range(first_shear_row, len(g.rows)), share)
    c.V_bolts = total
    web_in_shear(c, j, g)
    # The plate shears on both sides of the web, along its whole height or through the lines of holes.
    c.V_gross = 2 * c.hp * j.tp * g.plate.fy / (ON_A_RECTANGLE * c.gamma_M0) / ROOT3 / 1e3
    c.V_net = 2 * (c.hp - len(g.rows) * bolt.d0) * j.tp * g.plate.fu / c.gamma_M2 / ROOT3 / 1e3
    in_plate = minimum(c.V_gross, c.V_net)
    if g.outline.is_square:
        on_web = abs(j.V_Ed)
        c.V_Rd = minimum(c.V_bolts, in_plate, c.Vw_Rd, c.Vpl_Rd)
    else:
        on_web = c.V_web
        c.V_Rd = minimum(c.V_bolts, in_plate, maximum(minimum(c.Vw_Rd, c.Vpl_Rd) - on_web + abs(j.V_Ed), 0))
    c.check("Bolts in shear and bearing", "6.2.2(2)", abs(j.V_Ed), c.V_bolts, "kN")
    c.check("End plate in shear", "EN 1993-1-1 6.2.6", abs(j.V_Ed), in_plate, "kN")
    c.check("Web weld in shear", "4.5.3.2", on_web, c.Vw_Rd, "kN")
    c.check("Beam web in shear", "EN 1993-1-1 6.2.6", on_web, c.Vpl_Rd, "kN")
    # With prying, no bolt carries more than its share of the resistance that the T-stubs allow it.
    c.Ft_Ed = bolt.Bt_Rd * (c.share_M + moment_joint.pull_share(c, j))
    punching = minimum(bolt.Bp_fc, bolt.Bp_ep) if isinstance(g, Geometry) else bolt.Bp_ep
    c.check("Punching", "Table 3.4", c.Ft_Ed, punching, "kN", applies=c.Nj_Rd > 0)
    c.note("The shear plane passes through the threads, and the holes have normal clearance.")


def _rows(c: Calculation, j: Steps, g: PlateGeometry, name: str, indexes: range, share: Num) -> Num:
    """Every bolt of a kind takes the least bearing resistance of that kind, for shear in either direction."""
    s, first, last = c.row("shear", name), g.rows[indexes[0]], g.rows[indexes[-1]]
    pitches = [row.p for row in g.rows[max(indexes[0] - 1, 0) : min(indexes[-1] + 1, len(g.rows) - 1)]]
    s.bolts = 2 * len(indexes)
    p1 = minimum(*pitches) if pitches else INFINITE
    e1 = minimum(g.tension_flange.overhang + first.y, g.compression_flange.overhang + g.depth - last.y)
    plies = [("Plate", g.plate, j.tp, e1, c.e_ep)]
    if isinstance(g, Geometry):
        plies.append(("Column", g.column, g.column.tf, (last if g.is_sagging else first).e1, c.e_fc))
    s.Fb = minimum(
        *[
            bearing.resistance(c, f"{ply}, {name} rows", steel, t, e1=end, p1=p1, e2=edge, p2=j.w)
            for ply, steel, t, end, edge in plies
        ]
    )
    s.Fv = share * c.Fv_Rd
    s.V = s.bolts * minimum(s.Fv, s.Fb)
    return s.V
