"""Web cleats between the angles. They carry all the shear, and add nothing to Mj,Rd or to the stiffness."""

from ecjoint.calc import Calculation, Steps, is_given, minimum, require
from ecjoint.formulas.angles import angle
from ecjoint.formulas.moment_joints import t_ductile
from ecjoint.joints.shared import spacing
from ecjoint.joints.shared.end_plate.geometry import Geometry
from ecjoint.joints.shared.simple import beam_end, bolted_support, bolted_web, modes, plies
from ecjoint.joints.shared.simple.cleats import cleats, room_for_bolts
from ecjoint.joints.shared.spacing import FIT

_ONE_LINE_UNNOTCHED = {
    "n2": 1, "p2": 0.0, "notch_top": 0.0, "notch_bottom": 0.0, "notch_length": 0.0,
    "support": "column-flange", "sides": 1,
}  # fmt: skip


def shear(c: Calculation, j: Steps, g: Geometry) -> None:
    """The steps of the type `web-cleats`, on the lines of bolts that the angles have in the column."""
    for name in ("n1", "p1", "e1", "e1b", "e2b"):
        require(is_given(j[name]), name, "is missing, and the joint has web cleats")
    c.z_web = j.gap + j.e2b
    spacing.require_edge("e2b", c.row("bolt").d0, angle(j.cleat, "h") - c.z_web)
    web, found = j.with_inputs(z=c.z_web, **_ONE_LINE_UNNOTCHED), modes.Modes()
    c.t2_share = g.column.tf
    beam_end.rows(c, web)
    bolted_web.lines(c, web)
    on_beam, on_column = cleats(c, web)
    bolted_web.shear(c, web, on_beam, found)
    beam_end.shear_buckling(c, found)
    bolted_support.shear(c, web, on_column, found)
    c.V_Rd = modes.least(found.shear)
    modes.check_each(c, abs(j.V_Ed), found.shear)

    beam_end.detailing(c, web)
    cleat, bolt = c.row("cleat"), g.bolt
    edges = minimum(on_beam.e2, on_column.e2, j.e2b, c.e1_web)
    spacing.edge(c, "Edge distances at the web cleats", bolt.d0, edges)
    to_heel = minimum(c.z_web, (j.w - g.beam.tw) / 2)
    c.detail("Washer beside a web cleat's root", FIT, cleat.t + 0.8 * cleat.r + bolt.room, to_heel)
    room_for_bolts(c, web, bolt.washer + bolt.nut)
    nuts = g.beam.tf + bolt.washer + bolt.nut
    c.detail("Web cleats clear of the flanges' nuts", FIT, nuts + j.e1, minimum(j.e1b, c.he))
    plies.least_thickness(c, on_beam)
    c.t_max_p = t_ductile(bolt.d, bolt.fub, cleat.fy)
    thinner = minimum(cleat.t / c.t_max_p, g.column.tf / c.t_ductile_fc)
    c.detail("Ductility: thin enough to bend", "6.4.2(2)", thinner, 1, "")
    c.note("The web cleats carry all the shear. Their share of the moment and of the stiffness is left out.")
    c.note("SBE is Steel Buildings in Europe, Multi-Storey Steel Buildings, Part 5: Joint Design.")
