"""The compression zone, and the rows' effective resistances: 6.2.7.2."""

from ecjoint.calc import INFINITE, ROOT2, Calculation, Num, Steps, at_most, maximum, minimum, name_of, when
from ecjoint.calc.operations import ROUNDING
from ecjoint.formulas.moment_joints import mjrd
from ecjoint.formulas.webs import beffcwc
from ecjoint.joints.shared import column_web, moment_joint
from ecjoint.joints.shared.end_plate import inclined
from ecjoint.joints.shared.end_plate.geometry import Geometry, PlateGeometry
from ecjoint.joints.shared.end_plate.tension import Span, Stubs


def compression_zone(c: Calculation, j: Steps, g: Geometry) -> None:
    web_behind_flange(c, j, g, g.compression_side)
    in_beam = beam_limits(c, j, g)
    column_web.panel(c, j, g.column, g.stiffened, g.depth - (g.near.tf + g.far.tf) / 2)
    in_web = ("Column web in compression", g.compression_flange.Fc_wc_Rd)
    limit_the_rows(c, in_web, *in_beam, ("Column web panel in shear", c.F_panel))


def beam_limits(c: Calculation, j: Steps, g: PlateGeometry) -> tuple[tuple[str, Num], ...]:
    """What the beam's end allows the sum of the rows, by name."""
    if g.outline.is_square:
        moment_joint.beam_resistances(c, j, g.beam, j.bp, runs_on=not isinstance(g, Geometry))
    else:
        inclined.beam_resistances(c, j, g)
    return ("Beam flange in compression", c.Fc_fb_Rd), *inclined.haunch_limits(c, g)


def limit_the_rows(c: Calculation, *limits: tuple[str, Num]) -> None:
    c.Fc_Rd = minimum(*[limit for _, limit in limits])
    c.compression_limit = name_of(c.Fc_Rd, *limits)


def web_behind_flange(c: Calculation, j: Steps, g: Geometry, side: str) -> None:
    flange, column, tf = c.row("flange", side), g.column, g.outline.flange(side).tf
    flange.sp = j.tp + minimum(maximum(flange.overhang - ROOT2 * flange.a, 0), j.tp)
    beff = beffcwc(tf, flange.a, column.tf, column.r, flange.sp)
    if side == "top":
        spread = ROOT2 * flange.a + flange.sp - j.tp + 2.5 * (column.tf + column.r)
        beff = column_web.within_column(c, beff, spread)
    flange.beff = beff
    column_web.compression(c, j, column, side, g.stiffened, tf + ROOT2 * flange.a + j.tp)


def share_among_rows(c: Calculation, g: PlateGeometry, stubs: Stubs) -> None:
    """Each row takes the least that its components, its groups and the compression zone leave to it."""
    rows = g.tension_rows
    # taken[first] is the force in the rows from `first` to the last one that has had its share.
    taken: list[Num] = []
    for index, row in enumerate(rows):
        limits = []
        if stubs.column:
            alone, groups = stubs.column[index, index], _groups(stubs.column, index, taken)
            limits.append((alone.mode, alone.F))
            if groups:
                row.group_fc = minimum(*[group.F - used for group, used in groups])
                g.group_limits["fc", index] = row.group_fc
                limits.append(("Column flange, in a group", row.group_fc))
            limits.append(("Column web in tension", alone.F_web))
            if groups:
                row.group_wc = minimum(*[group.F_web - used for group, used in groups])
                limits.append(("Column web, in a group", row.group_wc))
        alone, groups = stubs.plate[index, index], _groups(stubs.plate, index, taken)
        limits.append((alone.mode, alone.F))
        if groups:
            row.group_ep = minimum(*[group.F - used for group, used in groups])
            g.group_limits["ep", index] = row.group_ep
            limits.append(("End plate, in a group", row.group_ep))
        if index or not g.is_extended:
            limits.append(("Beam web in tension", alone.F_web))
        elif g.has_ribbed_row:
            limits.append(("Rib in tension", alone.F_web))
        if groups:
            row.group_wb = minimum(*[group.F_web - used for group, used in groups])
            limits.append(("Beam web, in a group", row.group_wb))
        row.Fc_left = c.Fc_Rd - taken[0] if index else c.Fc_Rd
        limits.append((c.compression_limit, row.Fc_left))
        if index:
            row.triangle = minimum(*[earlier.slope for earlier in rows[:index]]) * row.h
            limits.append(("Triangular limit", row.triangle))
        row.Ftr_Rd = maximum(minimum(*[limit for _, limit in limits]), 0)
        # A hair is added so that a row left with nothing names the same limit in every host.
        row.governs = name_of(row.Ftr_Rd + ROUNDING, *limits)
        if row is not rows[-1]:
            row.slope = when(row.Ftr_Rd > 1.9 * g.bolt.Bt_Rd, row.Ftr_Rd / row.h, INFINITE)
        row.M = row.Ftr_Rd * row.h / 1e3
        taken = [force + row.Ftr_Rd for force in (*taken, 0)]
    c.sum_Ftr = taken[0]
    c.Mj_Rd = mjrd([row.Ftr_Rd for row in rows], [row.h for row in rows])


def _groups(stubs: dict[Span, Steps], last: int, taken: list[Num]) -> list[tuple[Steps, Num]]:
    """Each group that ends at a row, with the force that its other rows have taken."""
    return [(stubs[first, last], used) for first, used in enumerate(taken) if (first, last) in stubs]


def checks(c: Calculation, j: Steps, g: PlateGeometry) -> None:
    c.check("Moment", "6.2.7.2", abs(j.M_Ed), c.Mj_Rd, "kNm")
    # A row in the extension has a longer arm than the flange, so Mj,Rd can exceed the beam's own moment.
    c.check("Beam in bending", "EN 1993-1-1 6.2.8", abs(j.M_Ed), c.Mc_Rd, "kNm")
    if g.outline.haunch:
        inclined.haunch_checks(c, j, g.beam, g.outline.haunch)


def row_outputs(c: Calculation, g: PlateGeometry) -> None:
    top_first = g.tension_rows[::-1] if g.is_sagging else g.tension_rows
    c.output(Ftr_Rd=[row.Ftr_Rd for row in top_first], row_governing=[row.governs for row in top_first])


def advice(c: Calculation, g: Geometry) -> Num:
    """What holds Mj,Rd down first: the compression zone if it is used up, or else the outermost row."""
    column, plate = c.row("fc", 1), c.row("ep", 1)
    in_compression = name_of(
        c.Fc_Rd,
        ("Stiffen the column's web in compression", g.compression_flange.Fc_wc_Rd),
        ("Use a stronger beam", c.Fc_fb_Rd),
        ("Add a web plate, or use a column with more web", c.F_panel),
        *haunch_advice(g),
    )
    in_tension = name_of(
        g.rows[0].Ftr_Rd,
        ("Use larger or stronger bolts", column.F3),
        ("Use a thicker plate, or move the bolts in", plate.F),
        ("Use a thicker column flange, or stiffen it", column.F),
        ("Stiffen the column's web in tension", column.F_web),
        web_advice(g),
    )
    c.advice = when(at_most(c.Fc_Rd, c.sum_Ftr), in_compression, in_tension)
    return c.advice


def haunch_advice(g: PlateGeometry) -> list[tuple[str, Num]]:
    """For when no other part of the compression zone is its limit."""
    return [("Use a longer haunch", INFINITE)] * g.outline.has_haunch


def web_advice(g: PlateGeometry) -> tuple[str, Num]:
    """For when nothing else is the outermost row's limit."""
    return "Use a larger rib" if g.has_ribbed_row else "Use a beam with a thicker web", INFINITE
