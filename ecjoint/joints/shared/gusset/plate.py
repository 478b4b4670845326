"""The gusset behind a member's end, and the verdict on the whole joint."""

from collections.abc import Callable

from ecjoint.calc import (
    Calculation,
    Num,
    Steps,
    all_of,
    is_given,
    maximum,
    minimum,
    negate,
    number,
    require,
    when,
)
from ecjoint.formulas.beams import nplrd
from ecjoint.formulas.buckling import nbrd
from ecjoint.formulas.gussets import k_eccentric
from ecjoint.formulas.quantities import length
from ecjoint.joints.fields import load, long, optional, required, steel_fields
from ecjoint.joints.shared import struts
from ecjoint.joints.shared.gusset import support
from ecjoint.joints.shared.gusset.member import Lapped, Resistance
from ecjoint.joints.shared.gusset.support import End
from ecjoint.joints.shared.spacing import FIT

FIELDS = {
    "N_Ed": load("N_Ed", "kN", "Design force in the whole member; positive is tension", is_required=True),
    "tp": required(length("t_p", "Thickness of the gusset")),
    "Lg": optional(long(length("L_g", "Free length of the gusset behind the joint; needed for compression"))),
    "k_gusset": optional(
        number("k_g", "", "Buckling length of the gusset over Lg: 2 if the member can sway", 0.5, 2.5),
        2,
        drawn=False,
    ),
    **steel_fields("plate"),
    **support.FIELDS,
}


def whitmore_section(c: Calculation, j: Steps, offset: Num) -> Resistance:
    """The width `c.bw` yields under a force that is `offset` from its middle."""
    c.ke = k_eccentric(offset, c.bw)
    c.Ng_Rd = c.ke * nplrd.inline(c.bw * j.tp, c.row("plate").fy, c.gamma_M0)
    return "Gusset, Whitmore section", "EN 1993-1-1 6.2.9.1", c.Ng_Rd


def elastic_section(c: Calculation, j: Steps, offset: Num) -> Resistance:
    """The edge of the width `c.b45` yields: Steel Buildings in Europe, Single-Storey Part 5, Appendix B."""
    c.Nel_Rd = nplrd.inline(c.b45 * j.tp, c.row("plate").fy, c.gamma_M0) / (1 + 6 * offset / c.b45)
    return "Gusset, elastic section at 45°", "EN 1993-1-1 6.2.1(7)", c.Nel_Rd


def lapped_end(c: Calculation, j: Steps, member: Lapped, bp: Num, offset: Num, overhang: Num) -> End:
    """One angle or flat laps the gusset off its plane. The gusset's two ends share that moment."""
    s = member.s
    c.e_lap = when(member.number == 1, (j.tp + s.t) / 4, 0.0)
    c.note(
        "A single lap in tension pulls itself into line, so the plates' bending out of plane is left out.",
        all_of(member.number == 1, j.N_Ed >= 0),
    )
    c.not_checked("The member's buckling, its bending along its length, and the battens between two angles.")
    return End(bp, offset, c.e_lap, overhang, s.joined - s.centroid)


def buckling(c: Calculation, j: Steps, least_Lcr: Num = 0) -> Resistance:
    plate = c.row("plate")
    c.Lcr = maximum(j.k_gusset * j.Lg, least_Lcr)
    struts.reduction(c, c.Lcr, j.tp, plate.fy)
    c.Nb_Rd = c.ke * nbrd.inline(c.chi, c.bw * j.tp, plate.fy, c.gamma_M1)
    c.Mg_Rd = c.bw * j.tp**2 / 6 * plate.fy / c.gamma_M1 / 1e6
    c.Nbg_Rd = 1 / (1 / c.Nb_Rd + c.e_lap / (1e3 * c.Mg_Rd))
    c.note(
        "k_gusset is under 1: something other than this gusset must stop the member's end from swaying.",
        all_of(j.k_gusset < 1, j.N_Ed < 0),
    )
    c.warn(
        "k_gusset is under 0.65, which needs both ends of the gusset to be perfectly fixed.",
        all_of(j.k_gusset < 0.65, j.N_Ed < 0),
    )
    return "Gusset, buckling", "EN 1993-1-1 6.3.1", c.Nbg_Rd


def check_member_end(
    c: Calculation,
    j: Steps,
    end: End,
    either: list[Resistance],
    in_tension: list[Resistance],
    compression: Callable[[], list[Resistance]] | None,
) -> None:
    """Every check, for the sign of N_Ed, and the results. A tie has no `compression`, which needs Lg."""
    force, is_tension = abs(j.N_Ed), j.N_Ed >= 0
    either = either + support.weld(c, j, end)
    for name, clause, resistance in either:
        c.check(name, clause, force, resistance, "kN")
    for name, clause, resistance in in_tension:
        c.check(name, clause, force, resistance, "kN", is_tension)
    c.Nt_Rd = minimum(*(resistance for *_, resistance in either + in_tension))
    has_length = c.layout(is_given(j.Lg), "Lg", "whether compression is checked")
    if has_length:
        c.Lg_min = support.least_free_length(j, end.overhang, end.reach)
        c.detail("Member's end clear of the support", FIT, c.Lg_min, j.Lg)
        c.note(
            "The member's end has room for a square edge. An oblique one needs more: see brace_angle.",
            negate(is_given(j.brace_angle)),
        )
    if has_length and compression:
        in_compression = compression()
        for name, clause, resistance in in_compression:
            c.check(name, clause, force, resistance, "kN", j.N_Ed < 0)
        c.Nc_Rd = minimum(*(resistance for *_, resistance in either + in_compression))
        c.N_Rd = when(is_tension, c.Nt_Rd, c.Nc_Rd)
        c.output(N_Rd=c.N_Rd, Nt_Rd=c.Nt_Rd, Nc_Rd=c.Nc_Rd)
    else:
        require(is_tension, "Lg", "is missing, and the gusset's buckling needs it")
        c.N_Rd = c.Nt_Rd
        c.output(N_Rd=c.N_Rd, Nt_Rd=c.Nt_Rd)
    c.note("The gusset is at least bp wide as far as its supported edge.")
    c.not_checked(
        "The support, and the forces of any other member on the gusset.", "Fatigue, fire and seismic design."
    )
