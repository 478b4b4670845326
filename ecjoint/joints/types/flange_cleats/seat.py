"""With no web cleats, the angle that the shear presses the beam on carries all of it: 6.2.2(3)."""

from ecjoint.calc import Calculation, Steps, all_of, maximum, minimum, when
from ecjoint.formulas.beams import vplrd
from ecjoint.formulas.bolts import beside_tension
from ecjoint.joints.shared import bearing, moment_joint, web_end
from ecjoint.joints.shared.end_plate.geometry import Geometry


def shear(c: Calculation, j: Steps, g: Geometry) -> None:
    angle, beam, bolt, V_Ed = g.plate, g.beam, g.bolt, abs(j.V_Ed)
    is_lifted = j.V_Ed > 0 if g.is_sagging else j.V_Ed < 0
    c.share_seat = when(is_lifted, c.share_M, 0.0) + moment_joint.pull_share(c, j)
    c.Fv = beside_tension(c.share_seat) * bolt.Fv_Rd
    top_row = g.rows[g.is_sagging]
    in_seat = bearing.resistance(c, "Seat", angle, angle.t, e1=c.ex, e2=c.e_fa, p2=j.w, is_single_lap=True)
    in_column = bearing.resistance(
        c, "Column", g.column, g.column.tf, e1=top_row.e1, e2=c.e_fc, p2=j.w, is_single_lap=True
    )
    c.V_seat = 2 * minimum(c.Fv, in_seat, in_column)
    c.V_angle = vplrd(minimum(j.ba, beam.b) * angle.t, angle.fy, c.gamma_M0)
    stiff_bearing = maximum(2 * angle.t + 0.6 * angle.r - j.gap, 0)
    c.V_web = web_end.resistance(c, c.row("patch"), beam, beam.tw, stiff_bearing, counts_m2=False)
    c.V_Rd = minimum(c.V_seat, c.V_angle, c.V_web, c.Vpl_Rd)
    c.web_use = V_Ed / c.V_web + 0.8 * (abs(j.M_Ed) / c.Mc_Rd + abs(j.N_Ed) / c.Npl_Rd)
    c.check("Seat's bolts in shear and bearing", "6.2.2(3)", V_Ed, c.V_seat, "kN")
    c.check("Seat's leg in shear", "EN 1993-1-1 6.2.6", V_Ed, c.V_angle, "kN")
    c.check("Beam web on the seat", "EN 1993-1-5 6.2", V_Ed, c.V_web, "kN")
    c.check("Beam web on the seat, with bending", "EN 1993-1-5 7.2", c.web_use, 1.4, "")
    c.check("Beam web in shear", "EN 1993-1-1 6.2.6", V_Ed, c.Vpl_Rd, "kN")
    c.detail("Gap no wider than the seat is thick", "6.2.2(3)", j.gap, angle.t, applies=j.V_Ed != 0)
    c.note(
        "The angle that carries the shear is in tension, which 6.2.2(3) does not cover: its bolts keep only "
        "the shear that Table 3.4 leaves.",
        all_of(c.share_seat > 0, j.V_Ed != 0),
    )
