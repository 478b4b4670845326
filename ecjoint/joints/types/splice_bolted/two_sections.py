"""A splice between two sections on one axis: the packs, the division plate, and what both ends can carry."""

from typing import NamedTuple

from ecjoint.calc import (
    ROOT3,
    Calculation,
    Num,
    Steps,
    any_of,
    is_given,
    maximum,
    minimum,
    negate,
    require,
)
from ecjoint.formulas.quantities import length
from ecjoint.formulas.sections import DIMENSIONS
from ecjoint.joints.fields import optional, section_fields
from ecjoint.joints.shared import parts, web_shear
from ecjoint.joints.shared.splice import member
from ecjoint.joints.shared.splice.member import Limits

FIELDS = {
    **section_fields("lower_column"),
    "t_division": optional(length("t_d", "Thickness of a division plate between the two ends")),
}

SHIMS = 3.0
"""In mm: packing up to this only takes up the tolerances of two equal sections."""
IN_LINE = 1.0
"""In mm: flanges of one serial size are this near to being in line, as the tables round their dimensions."""


class Ends(NamedTuple):
    """The worse of the two ends in each respect, so that one side's checks serve for both."""

    ply: Steps
    """Its steel, and `b`, `tf`, `tw`, `d` and `Av`."""
    Af: Num | None
    """None for the member's own, which has its roots."""
    hw: Num
    thickest_web: Num
    r: Num
    packing: Num
    web_packing: Num | None = None
    """None if both ends are of one section."""
    division: Num | None = None
    flange_share: Num | None = None


def differ(c: Calculation, j: Steps) -> bool:
    given = any_of(
        *(is_given(j[f"lower_column{name}"]) for name in ("", *(f"_{each}" for each in DIMENSIONS)))
    )
    return c.layout(given, "lower_column", "whether the two sections differ")


def alike(c: Calculation, j: Steps, beam: Steps) -> Ends:
    for field in ("t_division", "lower_column_steel", "lower_column_fy", "lower_column_fu"):
        require(negate(is_given(j[field])), field, "needs lower_column")
    member.same_section(c)
    c.warn(
        "The packing means that the two sections differ, and only one is checked: give lower_column.",
        j.packing > SHIMS,
    )
    return Ends(beam, None, c.hw, beam.tw, beam.r, j.packing)


def unlike(c: Calculation, j: Steps, beam: Steps) -> Ends:
    lower, s = parts.i_section(c, j, "lower_column"), c.row("both")
    require(lower.h >= beam.h, "lower_column", "must be the deeper section: exchange it with beam")
    s.b, s.tf, s.tw, s.d, s.fy, s.fu = (
        minimum(beam[name], lower[name]) for name in ("b", "tf", "tw", "d", "fy", "fu")
    )
    s.hw = minimum(c.hw, lower.h - 2 * lower.tf)
    s.Af = s.b * s.tf
    s.Av = s.hw * s.tw
    s.k_f = s.Af * s.fy / (beam.b * beam.tf * beam.fy)
    s.step = (lower.h - beam.h) / 2
    s.t_pack = maximum(s.step, j.packing)
    s.t_pack_web = abs(lower.tw - beam.tw) / 2
    division = None
    if c.layout(is_given(j.t_division), "t_division", "whether there is a division plate"):
        require(j.contact == "yes", "t_division", "needs contact = yes")
        division = j.t_division
        c.note(
            "The division plate covers the lower column, is welded to it, and is slotted for the web plates."
        )
    c.note("The two sections are on one axis. What each can carry of the other is from first principles.")
    web, r = maximum(beam.tw, lower.tw), maximum(beam.r, lower.r)
    return Ends(s, s.Af, s.hw, web, r, s.t_pack, s.t_pack_web, division, s.k_f)


def limits(c: Calculation, j: Steps, beam: Steps, ends: Ends) -> Limits:
    """Each part of the upper section passes its stress to no more steel than both sections have."""
    s, lower = ends.ply, c.row("lower_column")
    s.overhang = maximum(s.step + s.tf - lower.tf, 0)
    spread, fy, shares = IN_LINE, s.fy, []
    if ends.division is not None:
        plate = parts.steel(c, j, "plate", ends.division, "t_division", c.row("division"))
        spread, fy = ends.division + IN_LINE, minimum(s.fy, plate.fy)
        # A flange's whole force crowds onto the strip that both sections have. The plate carries, in
        # shear, the part of that strip that stands inside the lower flange.
        s.t_over = maximum(minimum(s.overhang, s.tf), IN_LINE)
        s.rho_d = ends.division * plate.fy * s.Af / (ROOT3 * s.t_over * beam.b * beam.tf * beam.fy)
        c.check("Division plate in shear", "EN 1993-1-1 6.2.6", c.eta_section, s.rho_d, "")
        shares.append(s.rho_d)
    s.rho_f = s.Af * fy / (beam.b * beam.tf * beam.fy)
    s.rho_w = s.Av * fy / (c.Aw * beam.fy)
    s.Vc_Rd = web_shear.resistance(c, lower, runs_on=True)
    c.check("Flanges where the sections meet", "EN 1993-1-1 6.2.4", c.eta_section, s.rho_f, "")
    c.check("Webs where the sections meet", "EN 1993-1-1 6.2.4", c.eta_section, s.rho_w, "")
    c.check("Lower column, shear", "EN 1993-1-1 6.2.6", abs(j.V_Ed), s.Vc_Rd, "kN")
    c.detail(
        "Flange over flange, at 45°: see t_division",
        "MSB05 5.1",
        s.step + s.tf,
        lower.tf + spread,
        applies=j.contact == "yes",
    )
    s.rho = minimum(s.rho_f, s.rho_w, *shares)
    return Limits(s.rho, s.Vc_Rd)
