"""The parts, and where the bolts are.

Rows are numbered from the tension side, and `y` is measured inward from the tension flange's outer face, so
that a negative moment is the same calculation upside down.
"""

import dataclasses
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import TypeVar

from ecjoint.calc import (
    ROOT2,
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    given,
    is_given,
    maximum,
    minimum,
    require,
)
from ecjoint.formulas import look_ups
from ecjoint.formulas.bolts import bprd, ftrd
from ecjoint.joints.shared import column_web, moment_joint, parts, spacing
from ecjoint.joints.shared.end_plate.fields import FACTORS
from ecjoint.joints.shared.end_plate.outline import Outline, outline

MOST_TENSION_ROWS = 12
MOST_ROWS = 20
WELD_TO_HINGE = 0.8 * ROOT2
"""A plastic hinge lies this many throats from the face of a fillet-welded part, Figure 6.2."""


@dataclasses.dataclass
class PlateGeometry:
    """The beam's end and its bolts, whatever they are bolted to."""

    beam: Steps
    plate: Steps
    bolt: Steps
    is_sagging: bool
    is_extended: bool
    """True if row 1 is outside the tension flange."""
    tension_side: str
    compression_side: str
    tension_flange: Steps
    compression_flange: Steps
    rows: list[Steps]
    tension_rows: list[Steps]
    depths: list[Num]
    """Of the rows, below the beam's top face."""
    outline: Outline
    ribs: tuple[str, ...] = dataclasses.field(default=(), kw_only=True)
    """The flanges, `top` or `bottom`, that have a rib outside them."""
    patterns: dict[tuple[str, int], list[Num]] = dataclasses.field(default_factory=dict, kw_only=True)
    """By ply and row's index: the row's effective lengths, alone and as part of any group."""
    group_limits: dict[tuple[str, int], Num] = dataclasses.field(default_factory=dict, kw_only=True)
    """By ply and row's index: the force that the bending of its groups leaves to the row."""
    pulled_rows: list[Steps] = dataclasses.field(default_factory=list, kw_only=True)
    """The rows past the axis, or for shear, whose axial tension passes through the web's welds."""

    def __post_init__(self) -> None:
        shape = self.outline
        self.depth: Num = shape.depth
        """Along the plate, between the outer faces of the two flanges that are welded to it."""
        below_top = shape.beam_depth / 2
        self.axis: Num = shape.depth - below_top if self.is_sagging and shape.has_haunch else below_top
        """The `y` of the line on which the axial force acts."""
        self.near, self.far = shape.flange(self.tension_side), shape.flange(self.compression_side)
        """The sections whose flanges are in tension and in compression, for their `b`, `tf` and steel."""

    @property
    def has_ribbed_row(self) -> bool:
        """Whether row 1 stands beside a rib."""
        return self.is_extended and self.tension_side in self.ribs

    @property
    def shear_rows(self) -> list[Steps]:
        return self.rows[len(self.tension_rows) :]

    @property
    def inner_rows(self) -> list[Steps]:
        """The tension rows between the beam's flanges."""
        return self.tension_rows[self.is_extended :]


@dataclasses.dataclass
class Geometry(PlateGeometry):
    column: Steps
    stiffened: set[str]


Kind = TypeVar("Kind", bound=PlateGeometry)


def geometry(c: Calculation, j: Steps) -> Geometry:
    c.gamma_M0, c.gamma_M1, c.gamma_M2 = parts.partial_factors(c, j, *FACTORS)
    column = parts.i_section(c, j, "column")
    beam, shape, plate, bolt = beam_end(c, j)
    across_column(c, j, column, bolt)
    across_plate(c, j, beam, bolt)
    c.emin = minimum(c.e_fc, c.e_ep)
    bolt.Bp_fc = bprd(bolt.dm, column.tf, column.fu, c.gamma_M2)
    # Punching limits the bolt's whole force, prying included, so it enters the T-stubs with Ft,Rd.
    bolt.Bt_Rd = minimum(bolt.Ft_Rd, bolt.Bp_fc, bolt.Bp_ep)

    column_web.web(c, j, column)
    stiffened = column_web.stiffeners(c, j, column, shape.level("top"))
    g = place_rows(c, j, beam, shape, plate, bolt, partial(Geometry, column=column, stiffened=stiffened))
    for field in ("rows", "shear_rows"):
        _require_room_in_column(c, j, field, g)
    for row, depth in zip(g.rows, g.depths, strict=True):
        row.e1 = c.end + depth
    return g


def beam_end(c: Calculation, j: Steps) -> tuple[Steps, Outline, Steps, Steps]:
    """The beam, its outline on the plate, the plate and a bolt."""
    beam = parts.i_section(c, j, "beam")
    shape = outline(c, j, beam)
    plate = parts.steel(c, j, "plate", j.tp, "tp")
    c.hp = j.top + shape.depth + j.bottom
    c.af_bottom = given(j.af_bottom, j.af)
    top, bottom = c.row("flange", "top"), c.row("flange", "bottom")
    top.overhang, top.a = j.top, j.af
    bottom.overhang, bottom.a = j.bottom, c.af_bottom
    c.b_weld = minimum(j.bp, beam.b)
    bolt = tension_bolt(c, j)
    bolt.Bp_ep = bprd(bolt.dm, j.tp, plate.fu, c.gamma_M2)
    return beam, shape, plate, bolt


def tension_bolt(c: Calculation, j: Steps) -> Steps:
    bolt = parts.bolts(c, j)
    bolt.dm = look_ups.bolt(j.bolt, "dm")
    bolt.dw = given(j.dw, look_ups.bolt(j.bolt, "dw"))
    require(bolt.dw > bolt.d0, "dw", "does not cover the hole", bolt.dw)
    # A nut that is wider than its washer must still turn. dm is the mean of its two widths.
    bolt.room = maximum(bolt.dw, 2 * bolt.dm - look_ups.bolt(j.bolt, "s")) / 2
    bolt.Ft_Rd = ftrd(bolt.fub, bolt.As, 0.9, c.gamma_M2)
    return bolt


def across_column(c: Calculation, j: Steps, column: Steps, bolt: Steps) -> None:
    c.e_fc = (column.b - j.w) / 2
    c.m_fc = j.w / 2 - column.tw / 2 - 0.8 * column.r
    spacing.require_edge("w", bolt.d0, c.e_fc)
    spacing.require_apart("w", bolt.d0, j.w)
    require(c.m_fc > 0, "w", "puts the bolts in the column's root, so that m ≤ 0", j.w)
    require(j.w > bolt.d0 + column.tw, "w", "puts the holes in a web", j.w)


def across_plate(c: Calculation, j: Steps, beam: Steps, bolt: Steps) -> None:
    c.e_ep = (j.bp - j.w) / 2
    c.m_ep = j.w / 2 - beam.tw / 2 - WELD_TO_HINGE * j.aw
    spacing.require_edge("bp", bolt.d0, c.e_ep, "is too narrow for the gauge: the holes reach its edges")
    spacing.require_apart("w", bolt.d0, j.w)
    require(c.m_ep > 0, "w", "puts the bolts in the beam's web weld, so that m ≤ 0", j.w)
    require(j.w > bolt.d0 + beam.tw, "w", "puts the holes in a web", j.w)


def place_rows(
    c: Calculation,
    j: Steps,
    beam: Steps,
    shape: Outline,
    plate: Steps,
    bolt: Steps,
    kind: Callable[..., Kind],
) -> Kind:
    is_sagging = moment_joint.is_sagging(c, j)
    for field in ("rows", "shear_rows"):
        _require_room_in_plate(c, j, field, shape, bolt)
    rows, depths, in_tension = _arrange_rows(c, j, shape, bolt, is_sagging)
    is_extended = c.layout(rows[0].y < 0, "rows", "whether a row is in the plate's extension")
    if rows[1:]:
        require(rows[1].y > 0, "rows", "has two rows in the extension, and Table 6.6 covers only one")
    sides = moment_joint.sides(is_sagging)
    near, far = c.row("flange", sides[0]), c.row("flange", sides[1])
    return kind(
        beam, plate, bolt, is_sagging, is_extended, *sides, near, far, rows, rows[:in_tension], depths, shape,
        ribs=_ribs(c, j),
    )  # fmt: skip


def _ribs(c: Calculation, j: Steps) -> tuple[str, ...]:
    sides = tuple(
        side
        for side in ("top", "bottom")
        if c.layout(any_of(j.rib == side, j.rib == "both"), "rib", "the ribs")
    )
    if sides:
        s = c.row("rib")
        require(is_given(j.t_rib), "t_rib", "is missing, and the joint has a rib")
        s.a = given(j.a_rib, j.aw)
        s.m = (j.w - j.t_rib) / 2 - WELD_TO_HINGE * s.a
        require(s.m > 0, "t_rib", "puts the rib or its weld under the bolts", j.t_rib)
    return sides


def _require_room_in_plate(c: Calculation, j: Steps, field: str, shape: Outline, bolt: Steps) -> None:
    depths = j[field]
    if not depths:
        return
    radius = bolt.d0 / 2
    if len(depths) > 1:
        apart = all_of(*[lower - upper > bolt.d0 for upper, lower in pairwise(depths)])
        require(apart, field, "must be listed from the top down, with holes that do not overlap")
    require(depths[0] - radius > -j.top, field, "has a hole at or past the top of the plate: see top")
    require(
        depths[-1] + radius < shape.depth + j.bottom,
        field,
        "has a hole at or past the plate's foot: see bottom",
    )
    flanges = [("beam's top", shape.level("top"), shape.top.tf, j.af)]
    flanges.append(("beam's bottom", shape.middle, shape.top.tf, c.af_bottom))
    if shape.has_haunch:
        flanges.append(("haunch's", shape.level("bottom"), shape.bottom.tf, c.af_bottom))
    for name, centre, thickness, throat in flanges:
        nearest = minimum(*[abs(depth - centre) for depth in depths])
        clear = nearest - thickness / 2 > maximum(radius, WELD_TO_HINGE * throat)
        require(clear, field, f"has a hole in the {name} flange or its weld")


def _require_room_in_column(c: Calculation, j: Steps, field: str, g: Geometry) -> None:
    depths, radius = j[field], g.bolt.d0 / 2
    if not depths:
        return
    require(depths[0] - radius > -c.end, field, "has a hole at or past the column's end: see column_end")
    for side in ("top", "bottom"):
        if side in g.stiffened:
            nearest = minimum(*[abs(depth - g.outline.level(side)) for depth in depths])
            clear = nearest - j.ts / 2 > maximum(radius, WELD_TO_HINGE * j.a_s)
            require(clear, field, f"has a hole in the {side} stiffener or its weld")


def _arrange_rows(
    c: Calculation, j: Steps, shape: Outline, bolt: Steps, is_sagging: bool
) -> tuple[list[Steps], list[Num], int]:
    """Every row from the tension side on, its depth, and how many of them are in tension."""
    require(len(j.rows) + len(j.shear_rows) <= MOST_ROWS, "rows", f"and shear_rows exceed {MOST_ROWS} rows")

    def inward(depth: Num) -> Num:
        return shape.depth - depth if is_sagging else depth

    listed, spare = (list(depths[::-1] if is_sagging else depths) for depths in (j.rows, j.shear_rows))
    meaning = "the order of the tension and shear rows"
    as_listed = not spare or c.layout(inward(spare[0]) > inward(listed[-1]), "shear_rows", meaning)
    depths = []
    while listed and spare and not as_listed:
        is_next = c.layout(inward(spare[0]) > inward(listed[0]), "shear_rows", meaning)
        depths.append((listed if is_next else spare).pop(0))
    depths += listed + spare

    rows = [c.row("row", number) for number in range(1, len(depths) + 1)]
    for row, depth in zip(rows, depths, strict=True):
        row.y = inward(depth)
        row.h = shape.depth - (shape.top if is_sagging else shape.bottom).tf / 2 - row.y
    for row, following in pairwise(rows):
        row.p = following.y - row.y
    if j.shear_rows:
        require(
            minimum(*[row.p for row in rows[:-1]]) > bolt.d0, "shear_rows", "has a hole that overlaps another"
        )

    require(rows[0].h > 0, "rows", "has no row on the tension side of the compression flange")
    in_tension = 1
    # A shear row beyond a tension row is in tension whatever it is called, so then position alone decides.
    for row in rows[1 : len(j.rows)] if as_listed else rows[1:]:
        is_pulled = row.h > 0 if as_listed else row.y < shape.depth / 2
        if not c.layout(is_pulled, "rows", "which rows are in tension"):
            break
        in_tension += 1
    require(in_tension <= MOST_TENSION_ROWS, "rows", f"has more than {MOST_TENSION_ROWS} rows in tension")
    if not as_listed:
        c.note("The rows in the tension half of the beam carry the moment, whichever list they are in.")
    return rows, depths, in_tension
