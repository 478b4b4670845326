"""The tension zone: each row alone and in every group, in the column and in the beam's end."""

from collections.abc import Iterator
from typing import NamedTuple

from ecjoint.calc import (
    INFINITE,
    Calculation,
    Num,
    Steps,
    given,
    maximum,
    minimum,
    name_of,
    require,
    sqrt,
    when,
)
from ecjoint.formulas import effective_lengths as leff
from ecjoint.formulas.beams import ftwbrd
from ecjoint.formulas.webs import ftwcrd, omega
from ecjoint.joints.shared.end_plate import rib
from ecjoint.joints.shared.end_plate.geometry import WELD_TO_HINGE, Geometry, PlateGeometry
from ecjoint.joints.shared.t_stubs import bending_modes

Span = tuple[int, int]
"""The indexes of a group's first and last rows. A row alone is (r, r)."""


class Stubs(NamedTuple):
    """The T-stubs of every row and group, each with `F` in bending and, if it has a web, `F_web`."""

    column: dict[Span, Steps]
    plate: dict[Span, Steps]


class Flange(NamedTuple):
    """The flange of a T-stub: a column's flange, an end plate or a cleat, bending about its web."""

    name: str
    t: Num
    fy: Num
    m: Num
    e: Num
    modes: tuple[str, str, str]


COLUMN_MODES = ("Column flange, mode 1", "Column flange, mode 2", "Bolts, mode 3")
PLATE_MODES = ("End plate, mode 1", "End plate, mode 2", "Bolts, mode 3")
FULL_REACH = 1.33
"""In gauges: how wide a flange or a pair of stiffeners must be to give a row all of α, SCI P398."""


def tension_zone(c: Calculation, j: Steps, g: Geometry) -> Stubs:
    by_method_2 = uses_method_2(c, j)
    return Stubs(column_side(c, j, g, by_method_2, g.near.tf / 2), plate_side(c, j, g, by_method_2))


def uses_method_2(c: Calculation, j: Steps) -> bool:
    return c.layout(j.mode1_method == 2, "mode1_method", "the method for mode 1")


def column_side(
    c: Calculation, j: Steps, g: Geometry, by_method_2: bool, stiffener_y: Num
) -> dict[Span, Steps]:
    ply = Flange("fc", g.column.tf, g.column.fy, c.m_fc, c.e_fc, COLUMN_MODES)
    count, first_inner = len(g.tension_rows), int(g.is_extended)
    is_stiffened = g.tension_side in g.stiffened
    # A stiffener parts the row in the extension from the rest, and no group crosses it.
    runs = [range(first_inner), range(first_inner, count)] if is_stiffened else [range(count)]
    beside = [run[0] for run in runs if run] if is_stiffened else []
    for index in beside:
        lengths, distance = c.row("fc_lengths", index + 1), abs(g.rows[index].y - stiffener_y)
        lengths.m2 = distance - j.ts / 2 - WELD_TO_HINGE * j.a_s
        width = 2 * c.row("stiffener").b + g.column.tw
        lengths.alpha = _alpha(j, ply, lengths, width, distance)
        # The stiffener helps the web only within 60° of the bolts.
        lengths.Fs = when(distance <= 0.866 * j.w, c.row("stiffener").Ft_Rd / len(beside), 0)

    stubs = {}
    for run in runs:
        is_shielded = is_stiffened and not g.is_sagging and run.start == first_inner
        ends = None if is_shielded else "last" if g.is_sagging else "first"
        for span, stub in _effective_lengths(c, g, ply, run, is_stiffened, ends):
            _t_stub(c, g, ply, stub, span, ply.m, c.emin, by_method_2)
            stub.omega = omega(j.beta, stub.leff_1, c.twc_t, c.Avc)
            web = ftwcrd(stub.omega, stub.leff_1, c.twc_t, g.column.fy, c.gamma_M0)
            stub.F_web = web + c.row("fc_lengths", span[0] + 1).Fs if span[0] in beside else web
            stubs[span] = stub
    return stubs


def stiffeners_in_tension(c: Calculation, g: Geometry, forces: list[Num]) -> None:
    """The rows beside the stiffeners share their `forces` with the web, inversely as the distances."""
    if g.tension_side not in g.stiffened:
        return
    s, beside = c.row("stiffener"), enumerate(forces[: 1 + g.is_extended], 1)
    s.Ft_Ed = c.m_fc * sum(force / (c.m_fc + c.row("fc_lengths", row).m2) for row, force in beside)
    c.detail("Tension stiffeners, at Mj,Rd", "P398 Step 6", s.Ft_Ed, s.Ft_Rd, "kN")


def plate_side(c: Calculation, j: Steps, g: PlateGeometry, by_method_2: bool) -> dict[Span, Steps]:
    ply = Flange("ep", j.tp, g.plate.fy, c.m_ep, c.e_ep, PLATE_MODES)
    stubs = {}
    if g.is_extended:
        c.ex = g.tension_flange.overhang + g.rows[0].y
        c.mx = -g.rows[0].y - WELD_TO_HINGE * g.tension_flange.a
        c.m_tip = to_flange(c, j, c.mx)
        if g.has_ribbed_row:
            stubs[0, 0] = _ribbed_row(c, j, g, ply, by_method_2)
        else:
            stubs[0, 0] = outer_row(c, j, g, ply, c.mx, c.m_tip, j.bp, by_method_2)
    run = range(g.is_extended, len(g.tension_rows))
    if run:
        lengths = c.row("ep_lengths", run[0] + 1)
        y = g.rows[run[0]].y
        lengths.m2 = y - g.near.tf - WELD_TO_HINGE * g.tension_flange.a
        to_end = y if g.is_extended else y + g.tension_flange.overhang
        c.alpha = given(j.alpha, _alpha(j, ply, lengths, c.b_weld, to_end))
        lengths.alpha = c.alpha
    for span, stub in _effective_lengths(c, g, ply, run, starts_stiffened=True, column_end=None):
        _t_stub(c, g, ply, stub, span, ply.m, c.emin, by_method_2)
        stub.F_web = ftwbrd(stub.leff_1, g.beam.tw, g.beam.fy, c.gamma_M0)
        stubs[span] = stub
    return stubs


def _alpha(j: Steps, ply: Flange, lengths: Steps, width: Num, to_end: Num) -> Num:
    """α of a row beside a flange or stiffeners `width` wide.

    The gain over a plain row is lost as the width falls to the gauge. Narrower still, the row tends to an
    end row, with `to_end` of ply on that side.
    """
    m, e = ply.m, ply.e
    lengths.alpha_whole = leff.alpha(m, lengths.m2, e)
    lengths.reach = minimum((width / j.w - 1) / (FULL_REACH - 1), 1)
    gain = maximum(lengths.alpha_whole - 4 - 1.25 * e / m, 0)
    at_end = maximum(1 - width / j.w, 0) * maximum(2 * m + 0.625 * e - to_end, 0) / m
    return lengths.alpha_whole - (1 - maximum(lengths.reach, 0)) * gain - at_end


def to_flange(c: Calculation, j: Steps, mx: Num) -> Num:
    """The lever of a bolt in an extension. Past the flange's tip, it runs askew to that tip."""
    return sqrt(mx**2 + (maximum(j.w - c.b_weld, 0) / 2) ** 2)


def outer_row(
    c: Calculation, j: Steps, g: PlateGeometry, ply: Flange, mx: Num, m: Num, width: Num, by_method_2: bool
) -> Steps:
    """The T-stub of row 1 outside the beam, where its ply bends about the flange with a lever `m`."""
    lengths = c.row(f"{ply.name}_lengths", 1)
    lengths.cp = leff.leff_cp_extension(mx, j.w, ply.e)
    lengths.nc = leff.leff_nc_extension(mx, c.ex, j.w, ply.e, width)
    g.patterns[ply.name, 0] = [lengths.cp, lengths.nc]
    stub = _stub(c, ply, (0, 0), lengths.cp, lengths.nc)
    _t_stub(c, g, ply, stub, (0, 0), m, prying_edge(g, g.rows[0], c.ex), by_method_2)
    return stub


def _ribbed_row(c: Calculation, j: Steps, g: PlateGeometry, ply: Flange, by_method_2: bool) -> Steps:
    """Row 1 as an end row beside a stiffener, Table 6.5, with the rib for its web and the flange for that."""
    bare = outer_row(c, j, g, ply._replace(name="bare"), c.mx, c.m_tip, j.bp, by_method_2)
    ribbed, lengths = ply._replace(name="ribbed", m=c.row("rib").m), c.row("ribbed_lengths", 1)
    m, end = ribbed.m, prying_edge(g, g.rows[0], c.ex)
    lengths.m2 = c.mx
    lengths.alpha = _alpha(j, ribbed, lengths, c.b_weld, -g.rows[0].y)
    lengths.cp = leff.leff_cp.body(m, end)
    lengths.nc = _beside_stiffener(lengths.alpha, ribbed) + minimum(2 * m + 0.625 * ply.e, end)
    whole = _stub(c, ribbed, (0, 0), lengths.cp, lengths.nc)
    _t_stub(c, g, ribbed, whole, (0, 0), m, c.emin, by_method_2)
    # A rib that is too far from the bolts to help does not weaken the plate.
    stub, unribbed = c.row("ep", 1), minimum(bare.F1, bare.F2)
    stub.F1, stub.F2, stub.F3 = maximum(whole.F1, unribbed), maximum(whole.F2, unribbed), whole.F3
    stub.F = minimum(stub.F1, stub.F2, stub.F3)
    stub.mode = _mode(ply, stub)
    stub.F_web = bare.F + rib.resistance(c, j, g)
    g.patterns["ep", 0] = g.patterns["bare", 0]
    return stub


def _beside_stiffener(alpha: Num, ply: Flange) -> Num:
    """The part of a row's length that lies on its stiffener's side."""
    length = alpha * ply.m - (2 * ply.m + 0.625 * ply.e)
    require(length > 0, "w", "is too small for so wide a flange or plate: Figure 6.11 does not reach")
    return length


def prying_edge(g: PlateGeometry, row: Steps, ex: Num) -> Num:
    """emin of a row in an extension, which has nothing to pry on past the column's end."""
    return minimum(ex, row.e1) if isinstance(g, Geometry) else ex


def _effective_lengths(
    c: Calculation, g: PlateGeometry, ply: Flange, run: range, starts_stiffened: bool, column_end: str | None
) -> Iterator[tuple[Span, Steps]]:
    """The rows of a run, alone and in groups. `column_end` is the end of a group that faces the column's."""
    m, e = ply.m, ply.e
    table = {index: c.row(f"{ply.name}_lengths", index + 1) for index in run}
    for index, lengths in table.items():
        row, is_first, is_last = g.rows[index], index == run[0], index == run[-1]
        e1 = row.e1 if column_end else INFINITE
        is_stiffened = starts_stiffened and is_first
        lengths.cp = leff.leff_cp.body(m, e1)
        if is_stiffened:
            to_stiffener = _beside_stiffener(lengths.alpha, ply)
            lengths.nc = minimum(lengths.alpha * m, e1 + to_stiffener) if column_end else lengths.alpha * m
        else:
            lengths.nc = leff.leff_nc(m, e, e1) if column_end else leff.leff_nc(m, e)
        patterns = g.patterns[ply.name, index] = [lengths.cp, lengths.nc]
        if not is_last:
            end = e1 if column_end == "first" else INFINITE
            lengths.cp_first = leff.leff_cp_end.body(m, row.p, end)
            if is_stiffened:
                lengths.nc_first = 0.5 * row.p + to_stiffener
            else:
                lengths.nc_first = leff.leff_nc_end.body(m, e, row.p, end)
            patterns += [lengths.cp_first, lengths.nc_first]
        if not is_first:
            before, end = g.rows[index - 1].p, e1 if column_end == "last" else INFINITE
            lengths.cp_last = leff.leff_cp_end.body(m, before, end)
            lengths.nc_last = leff.leff_nc_end.body(m, e, before, end)
            if not is_last:
                lengths.nc_inner = leff.leff_nc_inner.body((before + row.p) / 2)
                lengths.cp_inner = leff.leff_cp_inner.body(lengths.nc_inner)
                patterns.append(lengths.nc_inner)
            patterns += [lengths.cp_last, lengths.nc_last]

    for index, lengths in table.items():
        yield (index, index), _stub(c, ply, (index, index), lengths.cp, lengths.nc)
    for last in run:
        for first in range(last - 1, run[0] - 1, -1):
            cp, nc = table[first].cp_first, table[first].nc_first
            for index in range(first + 1, last):
                cp, nc = cp + table[index].cp_inner, nc + table[index].nc_inner
            yield (
                (first, last),
                _stub(c, ply, (first, last), cp + table[last].cp_last, nc + table[last].nc_last),
            )


def _stub(c: Calculation, ply: Flange, span: Span, circular: Num, non_circular: Num) -> Steps:
    first, last = span[0] + 1, span[1] + 1
    stub = c.row(ply.name, first if first == last else f"{first}–{last}")
    stub.leff_2 = non_circular
    stub.leff_1 = minimum(circular, stub.leff_2)
    return stub


def _t_stub(
    c: Calculation,
    g: PlateGeometry,
    ply: Flange,
    stub: Steps,
    span: Span,
    m: Num,
    emin: Num,
    by_method_2: bool,
) -> None:
    stub.F3 = 2 * (span[1] - span[0] + 1) * g.bolt.Bt_Rd
    stub.F1, stub.F2 = bending_modes(
        stub.leff_1, stub.leff_2, ply.t, ply.fy, m, emin, stub.F3, c.gamma_M0, g.bolt.dw, by_method_2
    )
    stub.F = minimum(stub.F1, stub.F2, stub.F3)
    if span[0] == span[1]:
        stub.mode = _mode(ply, stub)


def _mode(ply: Flange, stub: Steps) -> Num:
    return name_of(stub.F, (ply.modes[0], stub.F1), (ply.modes[1], stub.F2), (ply.modes[2], stub.F3))
