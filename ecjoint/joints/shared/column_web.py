"""The column's web in any moment joint: its panel, web plates, transverse stiffeners and compression."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from ecjoint.calc import (
    INFINITE,
    ROOT2,
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    at_most,
    choice,
    count,
    given,
    is_given,
    maximum,
    minimum,
    non_negative,
    require,
    sqrt,
    when,
)
from ecjoint.formulas.buckling import CURVES, chi, lambda_bar, nbrd
from ecjoint.formulas.look_ups import section
from ecjoint.formulas.quantities import BETA, length
from ecjoint.formulas.sections import epsilon
from ecjoint.formulas.stiffness import k_1, k_2
from ecjoint.formulas.webs import fcwcrd, kwc, lambda_p, omega, rho, vwpaddrd, vwprd
from ecjoint.formulas.welds import fwrd, fwrd_transverse
from ecjoint.joints.advice import heavier
from ecjoint.joints.fields import optional, steel_fields
from ecjoint.joints.joint import Change
from ecjoint.joints.shared import parts, web_end, welds

FIELDS = {
    "beta": optional(BETA, 1, drawn=False),
    "column_end": optional(
        non_negative("e_col", "mm", "From the beam's top face up to the column's end; blank if it continues")
    ),
    "sigma_com": optional(
        non_negative("σ_com,Ed", "N/mm²", "Longitudinal compression in the column's web"), 0, drawn=False
    ),
    "doubler": optional(non_negative("t_d", "mm", "Thickness of a plate added to the column's web"), 0),
    "doubler_sides": optional(count("n_d", "Web plates on one side of the web, or on both", 1, 2), 1),
    "doubler_weld": optional(choice("weld", "The web plate's long welds", "fillet", "butt"), "fillet", False),
    "stiffeners": optional(
        choice("stiffeners", "Beam flanges that the column is stiffened at", "none", "top", "bottom", "both"),
        "none",
    ),
    "ts": optional(length("t_s", "Thickness of the stiffeners")),
    "bs": optional(length("b_s", "Width of each stiffener; blank to reach the flange's tips")),
    "a_s": optional(length("a_s", "Throat of the stiffeners' fillet welds"), drawn=False),
    **steel_fields("stiffener"),
}

NARROWEST_STIFFENER = 0.75
"""Of the outstand of the column's flange."""
STOCKY_STIFFENER = 14
"""The greatest b/(t·ε) of an outstand of class 3."""


def web(c: Calculation, j: Steps, column: Steps) -> None:
    """The web with any supplementary plate, which spans between the root radii."""
    c.epsilon_c = epsilon(column.fy)
    c.end = given(j.column_end, INFINITE)
    require(j.doubler < (column.b - column.tw) / 2, "doubler", "reaches past the tips of the column's flange")
    # A plate thinner than the web breaks 6.2.6.1(11), and counts for nothing.
    c.plates = when(j.doubler >= column.tw, j.doubler_sides, 0)
    c.Avc = column.Av + when(c.plates > 0, column.d * column.tw, 0)
    c.twc_c = (1 + 0.5 * c.plates) * column.tw
    fillet_welded = when(column.fy <= 355, 1.4, 1.3) * column.tw
    c.twc_t = when(all_of(c.plates > 0, j.doubler_weld == "fillet"), fillet_welded, c.twc_c)
    require(j.sigma_com <= column.fy, "sigma_com", "exceeds the column's yield strength", j.sigma_com)
    c.kwc = kwc(j.sigma_com, column.fy)


def stiffeners(c: Calculation, j: Steps, column: Steps, depth: Num) -> set[str]:
    """The beam flanges, `top` or `bottom`, whose stiffeners count. Any that are too small fail instead.

    `depth` is how far the top stiffeners' centre lies below the beam's top face.
    """
    sides = {
        side
        for side in ("top", "bottom")
        if c.layout(any_of(j.stiffeners == side, j.stiffeners == "both"), "stiffeners", "the stiffeners")
    }
    if not sides:
        return sides
    require(is_given(j.ts), "ts", "is missing, and the joint has stiffeners")
    require(is_given(j.a_s), "a_s", "is missing, and the joint has stiffeners")
    s = parts.steel(c, j, "stiffener", j.ts, "ts")
    outstand = (column.b - column.tw) / 2
    s.b = given(j.bs, outstand)
    require(at_most(s.b, outstand), "bs", "reaches past the tips of the column's flange", s.b)
    s.b_min, s.b_max = NARROWEST_STIFFENER * outstand, STOCKY_STIFFENER * epsilon.inline(s.fy) * j.ts
    c.detail("Stiffeners wide enough to count", "P398 Step 6", s.b_min, s.b)
    c.detail("Stiffeners thick enough to count", "EN 1993-1-1 Table 5.2", s.b, s.b_max)
    welds.least_throat(c, "Least throat, stiffener welds", j.a_s, least=welds.least(j, j.ts, column.tf))
    c.note("The stiffeners are in pairs, over the column's full depth, and fitted to bear on its flange.")
    counts = all_of(at_most(s.b_min, s.b), at_most(s.b, s.b_max))
    if not c.layout(counts, "bs", "whether the stiffeners are large enough to count"):
        return set()
    # Near the column's end, the upper fillets are only as large as there is room for.
    room = maximum(c.end + depth - j.ts / 2, 0) / ROOT2
    s.a = (j.a_s + minimum(j.a_s, room)) / 2 if "top" in sides else j.a_s
    _pair(c, j, column, s)
    return sides


def _pair(c: Calculation, j: Steps, column: Steps, s: Steps) -> None:
    """One pair of full-depth stiffeners: what it adds to the web, and its buckling as a strut."""
    # The corner is cut to clear the root.
    s.b_net = s.b - column.r
    require(s.b_net > 0, "bs", "leaves no stiffener beyond the column's root radius")
    s.fu_w, s.beta_ww = welds.weaker_part(s, column)
    s.N_Rd = 2 * s.b_net * j.ts * s.fy / c.gamma_M0 / 1e3
    s.Fw_web = fwrd(s.a, 4 * column.d, s.fu_w, s.beta_ww, c.gamma_M2)
    s.Fw_flange = fwrd_transverse(s.a, 4 * s.b_net, s.fu_w, s.beta_ww, c.gamma_M2)
    s.Ft_Rd = minimum(s.N_Rd, s.Fw_web, s.Fw_flange)
    # The strut has 15·ε·tw of web on each side, but no more than there is below the column's end.
    strip = 15 * c.epsilon_c * column.tw
    s.A = 2 * s.b * j.ts + (strip + j.ts + minimum(strip, c.end)) * column.tw
    s.i = sqrt((2 * s.b + column.tw) ** 3 * j.ts / (12 * s.A))
    s.slenderness = lambda_bar.inline(column.h - 2 * column.tf, s.i, minimum(s.fy, column.fy))
    s.chi = chi(s.slenderness, CURVES["c"])
    s.Nb_Rd = nbrd.inline(s.chi, s.A, minimum(s.fy, column.fy), c.gamma_M1)


def panel(c: Calculation, j: Steps, column: Steps, stiffened: set[str], ds: Num) -> None:
    """`Vwp_Rd`, and `F_panel`: the flange force that it allows. `ds` is the distance between the flanges."""
    unstiffened = vwprd(column.fy, c.Avc, c.gamma_M0)
    if len(stiffened) == 2:
        s = c.row("stiffener")
        c.Mpl_fc = column.b * column.tf**2 / 4 * column.fy / c.gamma_M0 / 1e6
        c.Mpl_st = 2 * s.b * j.ts**2 / 4 * s.fy / c.gamma_M0 / 1e6
        c.Vwp_add = vwpaddrd(c.Mpl_fc, c.Mpl_st, ds)
        c.Vwp_Rd = unstiffened + c.Vwp_add
    else:
        c.Vwp_Rd = unstiffened
    c.F_panel = when(j.beta > 0, lambda: c.Vwp_Rd / j.beta, INFINITE)


def compression(c: Calculation, j: Steps, column: Steps, side: str, stiffened: set[str], reach: Num) -> None:
    """`Fc_wc_Rd` behind one of the beam's flanges, from its step `beff`.

    The top flange bears on the column as far as `reach` below the beam's top face.
    """
    flange = c.row("flange", side)
    flange.omega = omega(j.beta, flange.beff, c.twc_c, c.Avc)
    flange.lambda_p = lambda_p(flange.beff, column.d, c.twc_c, column.fy)
    flange.rho = rho(flange.lambda_p)
    bare = fcwcrd(flange.omega, c.kwc, flange.rho, flange.beff, c.twc_c, column.fy, c.gamma_M0, c.gamma_M1)
    if side == "top" and c.layout(is_given(j.column_end), "column_end", "whether the column ends"):
        end = c.row("web_end")
        end.F_Rd = web_end.resistance(c, end, column, c.twc_c, c.end + reach, counts_m2=True)
        bare = minimum(bare, c.kwc * end.F_Rd)
    if side in stiffened:
        s = c.row("stiffener")
        flange.Fc_bare = bare
        bearing = flange.Fc_bare + minimum(s.N_Rd, s.Fw_web)
        flange.Fc_wc_Rd = maximum(flange.Fc_bare, minimum(bearing, s.Nb_Rd))
    else:
        flange.Fc_wc_Rd = bare


def behind_both_flanges(c: Calculation, column: Steps, stiffened: set[str], z: Num) -> Num:
    """`Nc_web`: the web as one patch, for the widths behind two flanges that are `z` apart may overlap."""
    s = c.row("patch")
    s.length = minimum(c.row("flange", "top").beff, c.row("flange", "bottom").beff) + z
    s.lambda_p = lambda_p.inline(s.length, column.d, c.twc_c, column.fy)
    s.rho = rho.inline(s.lambda_p)
    bare = c.kwc * s.length * c.twc_c * column.fy * minimum(1 / c.gamma_M0, s.rho / c.gamma_M1) / 1e3
    gains = (c.row("flange", side).Fc_wc_Rd - c.row("flange", side).Fc_bare for side in sorted(stiffened))
    c.Nc_web = sum(gains, bare)
    return c.Nc_web


def panel_at_end(c: Calculation, j: Steps, top_share: Num = 0.5) -> tuple[Num, ...]:
    """A limit on an axial force if the column ends: the top flange's share of it then crosses the panel."""
    if not c.layout(is_given(j.column_end), "column_end", "whether the column ends"):
        return ()
    c.N_panel = c.F_panel / top_share
    return (c.N_panel,)


def within_column(c: Calculation, beff: Num, spread: Num) -> Num:
    """The top flange's effective width, less any of its `spread` upward that is past the column's end."""
    return beff - maximum(spread - c.end, 0)


def springs(c: Calculation, j: Steps, column: Steps, z: Num, flange: Steps, is_stiffened: bool) -> None:
    """`k1`, and `k2` behind the compression `flange`."""
    c.k1 = k_1(c.Avc, j.beta, z)
    c.k2 = INFINITE if is_stiffened else k_2(flange.beff, c.twc_c, column.d)


def panel_governs(c: Calculation, column: Steps, force: Num) -> Num:
    """Whether the panel limits the flange `force`, and so gives the rotation capacity of 6.4.2(1)."""
    return all_of(at_most(c.F_panel, force), column.d / column.tw <= 69 * c.epsilon_c)


def _plates(inputs: Mapping[str, Any]) -> Iterator[Change]:
    if not inputs["doubler"]:
        tw = inputs["column_tw"] or section(inputs["column"], "tw")
        thickness = 5.0 * math.ceil(tw / 5)
        yield f"doubler = {thickness:g}", {"doubler": thickness}
    if inputs["stiffeners"] != "both":
        # An outstand of ten thicknesses is within 14·ε in every grade.
        least = 5.0 * math.ceil((inputs["column_b"] or section(inputs["column"], "b")) / 100)
        ts, a_s = max(inputs["ts"] or 15.0, least), inputs["a_s"] or 6.0
        yield f"stiffeners = both, ts = {ts:g}, a_s = {a_s:g}", {"stiffeners": "both", "ts": ts, "a_s": a_s}


CHANGES = (_plates, heavier("column"))


def detailing(c: Calculation, j: Steps, column: Steps) -> None:
    c.detail("Slenderness of the column web", "6.2.6.1(1)", column.d / column.tw, 69 * c.epsilon_c, "")
    has_plate = j.doubler > 0
    c.detail("Web plate as thick as the web", "6.2.6.1(11)", column.tw, j.doubler, applies=has_plate)
    c.detail(
        "Width of the web plate", "6.2.6.1(13)", column.d, 40 * c.epsilon_c * j.doubler, applies=has_plate
    )
    c.note(
        "The web plate is of the column's steel, reaches the root radii, covers the tension and compression "
        "zones, and is welded all round as 6.2.6.1(12) and 6.2.6.3(8) require.",
        has_plate,
    )
    c.note("kwc = 1: the stress in the column's web is taken as 0.7·fy or less.", j.sigma_com == 0)
    c.note(
        "The column is built up: the welds between its web and its flanges must be as strong as the web.",
        column.r == 0,
    )
    c.warn(
        "The moment exceeds the plastic moment of the column. Check it there, or give a heavier column.",
        j.beta * abs(j.M_Ed) > when(c.end >= INFINITE, 2, 1) * c.Mc_pl_Rd,
    )
    c.note("The column continues past the joint.", c.end >= INFINITE)
    c.note(
        "β = 1, as for one beam. Beams on both sides whose moments turn the same way need up to 2: see beta.",
        j.beta == 1,
    )
