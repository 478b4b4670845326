"""Least spacings (Table 3.3), and room for the washers."""

from ecjoint.calc import ROOT2, Calculation, Num, Steps, is_given, maximum, minimum
from ecjoint.joints.shared import moment_joint, spacing
from ecjoint.joints.shared.end_plate import rib
from ecjoint.joints.shared.end_plate.geometry import Geometry, PlateGeometry
from ecjoint.joints.shared.spacing import FIT

NUT_HEIGHT = 1.5
"""With its washer and the bolt's end, in diameters."""


def detailing(c: Calculation, j: Steps, g: Geometry) -> None:
    in_plate(c, j, g, minimum(j.tp, g.column.tf))
    in_column(c, j, g)
    if g.stiffened:
        sides = ((g.tension_side, c.to_near), (g.compression_side, c.to_far))
        nearest = minimum(*[distance for side, distance in sides if side in g.stiffened])
        beside_stiffeners(c, j, g, nearest)


def in_plate(c: Calculation, j: Steps, g: PlateGeometry, thinner: Num) -> None:
    """`thinner` is the lesser thickness of the two plies."""
    beam, rows, d0, washer = g.beam, g.rows, g.bolt.d0, g.bolt.room
    near, far = g.tension_flange, g.compression_flange
    ends = near.overhang + rows[0].y, far.overhang + g.depth - rows[-1].y
    pitches = [row.p for row in rows[:-1]]
    spacing.edge(c, "Edge distance in the plate", d0, c.e_ep)
    spacing.edge(c, "End distance in the plate", d0, *ends)
    spacing.gauge(c, "Gauge", d0, j.w)
    if pitches:
        spacing.pitch(c, "Pitch", d0, *pitches)
    spacing.greatest(c, j, thinner, [c.e_ep, *ends], [j.w, *pitches])
    moment_joint.least_thickness(c, thinner, beam.tw)

    c.to_near = minimum(*[abs(row.y - g.near.tf / 2) for row in rows])
    c.to_far = minimum(*[abs(row.h) for row in rows])
    beside_flanges = [c.to_near - _taken(g, g.near, near.a), c.to_far - _taken(g, g.far, far.a)]
    web = beam.tw
    if g.outline.has_haunch:
        c.to_middle = minimum(*[abs(depth - g.outline.middle) for depth in g.depths])
        beside_flanges.append(c.to_middle - _taken(g, g.outline.top, c.af_bottom))
        web = g.outline.bottom.tw
    c.detail("Washer beside the flange welds", FIT, washer, minimum(*beside_flanges))
    c.detail("Washer beside the web weld", FIT, washer, (j.w - web) / 2 - ROOT2 * j.aw)
    if g.ribs:
        rib.detailing(c, j, g)


def _taken(g: PlateGeometry, flange: Steps, throat: Num) -> Num:
    """From a flange's centre to the toe of its weld, or as far as it leans over a nut."""
    leg = ROOT2 * throat
    return flange.tf / 2 + (
        leg if g.outline.is_square else maximum(leg, NUT_HEIGHT * g.bolt.d * abs(flange.tan))
    )


def in_column(c: Calculation, j: Steps, g: Geometry) -> None:
    column, d0, top_row = g.column, g.bolt.d0, g.rows[-1] if g.is_sagging else g.rows[0]
    spacing.edge(c, "Edge distance in the column flange", d0, c.e_fc)
    spacing.edge(c, "End distance in the column", d0, top_row.e1, applies=is_given(j.column_end))
    # A washer may ride on the last fifth of the root radius, which lifts it by only 2% of that radius.
    beside_root = (j.w - column.tw) / 2 - maximum(0.8 * column.r, j.doubler)
    c.detail("Washer beside the column's root", FIT, g.bolt.room, beside_root)


def beside_stiffeners(c: Calculation, j: Steps, g: Geometry, nearest: Num) -> None:
    """`nearest` is from a stiffener's centre to the nearest row."""
    c.detail("Washer beside the stiffeners", FIT, g.bolt.room, nearest - j.ts / 2 - ROOT2 * j.a_s)
