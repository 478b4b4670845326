"""Shear, by friction and by the anchors (6.2.2), or else by a key."""

from ecjoint.calc import (
    INFINITE,
    ROOT3,
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    maximum,
    minimum,
    negate,
    require,
    sqrt,
    when,
)
from ecjoint.formulas.anchors import ffrd, fvbrd
from ecjoint.formulas.bolts import LOOSE, beside_tension, is_small_and_loose
from ecjoint.joints.shared import bearing
from ecjoint.joints.types.column_base.geometry import Base, web_force


def friction(c: Calculation, j: Steps, base: Base) -> None:
    c.Nc_Ed = maximum(0.0 - j.N_Ed, 0)
    c.Ff_Rd = ffrd(c.Nc_Ed, j.friction)
    if base.has_minor:
        c.cos_V, c.sin_V = abs(j.V_Ed) / c.V, abs(j.V_minor) / c.V
    c.note(
        "Friction counts on N_Ed: check each shear with the least compression that can go with it.",
        base.V != 0,
    )
    c.note("A coefficient of friction above 0.2 must be shown by tests, 6.2.2(6).", j.friction > 0.2)


def once_it_slides(c: Calculation, base: Base) -> Num:
    """The shear on what the concrete holds. EN 1992-4 6.1 gives friction no share beside that."""
    return when(base.V > c.Ff_Rd, base.V, 0.0)


def shear(c: Calculation, j: Steps, base: Base) -> None:
    if base.has_key:
        c.Fv_Rd = maximum(c.Ff_Rd, c.Vk_Rd)
        c.check(
            "Shear, by friction or key", "6.2.2(6)", base.V, c.Fv_Rd, "kN", all_of(base.V > 0, c.Vk_Ed == 0)
        )
    else:
        _with_anchors(c, j, base)
    c.check("Column web in shear", "EN 1993-1-1 6.2.6", web_force(j, base), c.Vpl_Rd, "kN")
    if not base.has_minor:
        c.V_Rd = minimum(c.Fv_Rd, c.Vw_Rd, c.Vpl_Rd)
        return
    by_column = _beside_minor(j, c.Vpl_Rd) if base.is_round else c.Vpl_Rd
    c.V_Rd = minimum(_beside_minor(j, c.Fv_Rd), c.Vw_Rd, by_column)
    if not base.is_round:
        # Up to half of their plastic resistance, the flanges keep all of their strength in bending.
        column = base.column
        area = column.A - column.Av if base.is_hollow else 2 * column.b * column.tf
        c.Vf_Rd = 0.5 * area * column.fy / (ROOT3 * c.gamma_M0) / 1e3
        c.check("Column flanges in shear", "EN 1993-1-1 6.2.8(2)", abs(j.V_minor), c.Vf_Rd, "kN")
    c.note("Shear across the web has no published check. It is tested against a separate derivation.")


def _beside_minor(j: Steps, resultant: Num) -> Num:
    return sqrt(maximum(resultant**2 - j.V_minor**2, 0))


def _with_anchors(c: Calculation, j: Steps, base: Base) -> None:
    bolt, plate, anchors_count = base.bolt, base.plate, j.anchor_shear == "yes"
    require(
        any_of(negate(anchors_count), bolt.fyb <= 640),
        "bolt_class",
        "is too strong for an anchor in shear, whose yield strength may not exceed 640 N/mm², 3.3(1)",
    )
    p1 = when(j.p1 > 0, j.p1, INFINITE)
    weakest = bearing.resistance(c, "Plate", plate, j.tp, e1=c.e1, p1=p1, e2=c.e2, p2=j.p2)
    if base.has_minor:
        across = bearing.resistance(c, "Plate, across", plate, j.tp, e1=c.e2, p1=j.p2, e2=c.e1, p2=p1)
        weakest = minimum(weakest, across)
    c.Fb_Rd = weakest
    # 3.6.1(5) is written for Table 3.4. It is taken for anchors too, which is the safer reading.
    c.beta_h = when(is_small_and_loose(bolt.d, bolt.d0), LOOSE, 1)
    c.F2_vb_Rd = when(anchors_count, lambda: c.beta_h * fvbrd(bolt.fyb, bolt.fub, bolt.As, c.gamma_M2), 0.0)
    c.beside_tension = beside_tension(c.Ft_Ed / bolt.Ft_Rd)
    c.Fvb_Rd = minimum(c.Fb_Rd, c.beside_tension * c.F2_vb_Rd)
    c.Fv_Rd = c.Ff_Rd + c.n1 * j.n2 * c.Fvb_Rd
    c.check("Shear, by friction and anchors", "6.2.2(8)", base.V, c.Fv_Rd, "kN")
    c.note(
        "The anchors carry no shear, as their holes may be oversized, 6.2.2(5): see anchor_shear.",
        all_of(j.anchor_shear == "no", base.V != 0),
    )
    c.note(
        "Anchors in shear have no published check. They are tested against a separate derivation.",
        anchors_count,
    )
    c.note("The anchors carry shear, so their holes are of normal size, 6.2.2(5).", anchors_count)
