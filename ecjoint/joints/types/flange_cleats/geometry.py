"""The parts, and where the bolts are. Row 1 is the tension cleat's in the column, and row 2 the other's."""

from ecjoint.calc import (
    INFINITE,
    Calculation,
    Steps,
    any_of,
    at_most,
    maximum,
    minimum,
    require,
    when,
)
from ecjoint.formulas.angles import angle as angle_table
from ecjoint.formulas.bolts import bprd, fvrd
from ecjoint.joints.shared import column_web, moment_joint, parts, spacing
from ecjoint.joints.shared.end_plate import detailing as plate_detailing
from ecjoint.joints.shared.end_plate.geometry import WELD_TO_HINGE, Geometry, across_column, tension_bolt
from ecjoint.joints.shared.end_plate.outline import square
from ecjoint.joints.shared.spacing import FIT
from ecjoint.joints.types.flange_cleats.fields import FACTORS


def geometry(c: Calculation, j: Steps) -> Geometry:
    """The angle takes the place of the end plate."""
    c.gamma_M0, c.gamma_M1, c.gamma_M2, c.gamma_M2_net = parts.partial_factors(c, j, *FACTORS)
    column, beam = parts.i_section(c, j, "column"), parts.i_section(c, j, "beam")
    angle = _angle(c, j)
    bolt = _bolt(c, j, column, angle)
    column_web.web(c, j, column)
    _column_leg(c, j, column, angle, bolt)
    _beam_leg(c, j, beam, angle, bolt)
    stiffened = column_web.stiffeners(c, j, column, -angle.t / 2)
    if stiffened:
        clear = j.gc - (angle.t + j.ts) / 2 > maximum(bolt.d0 / 2, WELD_TO_HINGE * j.a_s)
        require(clear, "gc", "puts the holes in a stiffener or its weld", j.gc)

    is_sagging = moment_joint.is_sagging(c, j)
    depths = [beam.h + j.gc, -j.gc] if is_sagging else [-j.gc, beam.h + j.gc]
    rows = [c.row("row", 1), c.row("row", 2)]
    rows[0].y = -j.gc
    for row, depth in zip(rows, depths, strict=True):
        row.e1 = c.end + depth
    c.z = j.gc + beam.h + angle.t / 2
    flanges = {side: c.row("flange", side) for side in ("top", "bottom")}
    pulled, pushed = moment_joint.sides(is_sagging)
    return Geometry(
        beam=beam,
        outline=square(beam),
        plate=angle,
        bolt=bolt,
        is_sagging=is_sagging,
        is_extended=True,
        tension_side=pulled,
        compression_side=pushed,
        tension_flange=flanges[pulled],
        compression_flange=flanges[pushed],
        rows=rows,
        tension_rows=rows[:1],
        depths=depths,
        column=column,
        stiffened=stiffened,
    )


def _angle(c: Calculation, j: Steps) -> Steps:
    s = c.row("angle")
    s.h, s.b, s.t, s.r = (angle_table(j.angle, name) for name in ("h", "b", "t", "r1"))
    s.leg_b = when(j.long_leg_on == "beam", s.h, s.b)
    s.leg_c = when(j.long_leg_on == "beam", s.b, s.h)
    return parts.steel(c, j, "angle", s.t, "angle")


def _bolt(c: Calculation, j: Steps, column: Steps, angle: Steps) -> Steps:
    bolt = tension_bolt(c, j)
    bolt.Fv_Rd = fvrd(bolt.alpha_v, bolt.fub, bolt.As, c.gamma_M2)
    bolt.Bp_fc = bprd(bolt.dm, column.tf, column.fu, c.gamma_M2)
    bolt.Bp_fa = bprd(bolt.dm, angle.t, angle.fu, c.gamma_M2)
    bolt.Bt_Rd = minimum(bolt.Ft_Rd, bolt.Bp_fc, bolt.Bp_fa)
    return bolt


def _column_leg(c: Calculation, j: Steps, column: Steps, angle: Steps, bolt: Steps) -> None:
    across_column(c, j, column, bolt)
    c.e_fa = (j.ba - j.w) / 2
    c.ex = angle.leg_c - j.gc
    c.emin = minimum(c.e_fc, c.e_fa)
    spacing.require_edge("ba", bolt.d0, c.e_fa)
    spacing.require_edge("gc", bolt.d0, c.ex)
    require(
        j.gc > angle.t + maximum(0.8 * angle.r, bolt.d0 / 2), "gc", "puts the holes in the angle's root", j.gc
    )
    require(at_most(angle.leg_c, c.end), "column_end", "leaves the top angle standing past the column's end")


def _beam_leg(c: Calculation, j: Steps, beam: Steps, angle: Steps, bolt: Steps) -> None:
    require(any_of(j.nb == 1, j.pb > bolt.d0), "pb", "is missing, or makes the holes overlap", j.pb)
    require(j.gb > angle.t + bolt.d0 / 2, "gb", "puts the holes in the angle's root", j.gb)
    spacing.require_apart("wb", bolt.d0, j.wb)
    require(j.wb > bolt.d0 + beam.tw, "wb", "puts the holes in a web", j.wb)
    c.pitch = when(j.nb > 1, j.pb, INFINITE)
    c.Lj = (j.nb - 1) * j.pb
    leg, flange = c.row("lap", "angle"), c.row("lap", "flange")
    leg.t, leg.b, leg.e1 = angle.t, j.ba, angle.leg_b - j.gb - c.Lj
    flange.t, flange.b, flange.e1 = beam.tf, beam.b, j.gb - j.gap
    for ply in (leg, flange):
        ply.e2 = (ply.b - j.wb) / 2
        spacing.require_edge("gb", bolt.d0, ply.e1)
        spacing.require_edge("wb", bolt.d0, ply.e2)


def detailing(c: Calculation, j: Steps, g: Geometry, has_web_cleats: bool) -> None:
    angle, d0, washer = g.plate, g.bolt.d0, g.bolt.room
    leg, flange = c.row("lap", "angle"), c.row("lap", "flange")
    spacing.edge(c, "End distances in the angle", d0, c.ex, leg.e1)
    spacing.edge(c, "Edge distances in the angle", d0, c.e_fa, leg.e2)
    spacing.edge(c, "End and edge distances in the beam's flange", d0, flange.e1, flange.e2)
    spacing.gauge(c, "Gauge", d0, j.w, j.wb)
    spacing.pitch(c, "Pitch on the beam's flange", d0, j.pb, applies=j.nb > 1)
    c.detail("Washer beside the angle's root", FIT, washer, minimum(j.gc, j.gb) - angle.t - 0.8 * angle.r)
    c.detail(
        "Washer beside the beam's root", FIT, washer, maximum((j.wb - g.beam.tw) / 2 - 0.8 * g.beam.r, 0)
    )
    # The bolts that are farther from the heel must go in past the nuts of the others.
    farther = maximum(j.gc, j.gb) - angle.t - washer
    c.detail("Bolts of an angle's two legs clear", FIT, g.bolt.washer + g.bolt.nut, farther)
    thinner = minimum(angle.t, g.beam.tf, g.column.tf)
    moment_joint.least_thickness(c, thinner)
    spacings = [j.w, j.wb, when(j.nb > 1, j.pb, 0), *([j.p1] if has_web_cleats else [])]
    spacing.greatest(c, j, thinner, [c.ex, c.e_fa, leg.e1, flange.e1, minimum(leg.e2, flange.e2)], spacings)
    on_beam = minimum(angle.t, g.beam.tf)
    spacing.greatest_compressed(c, "Greatest pitch on the beam's flange", on_beam, j.pb, applies=j.nb > 1)
    plate_detailing.in_column(c, j, g)
    if g.stiffened:
        in_cleats = (j.e1b + angle.t / 2, c.he + angle.t / 2) if has_web_cleats else ()
        plate_detailing.beside_stiffeners(c, j, g, minimum(j.gc - angle.t / 2, *in_cleats))
