"""Cover plates, bolted or welded: one outside each flange, and one on each side of the web."""

from ecjoint.calc import (
    Calculation,
    Num,
    Steps,
    any_of,
    given,
    is_given,
    maximum,
    non_negative,
    require,
    sqrt,
    when,
)
from ecjoint.formulas.beams import nplrd, vplrd
from ecjoint.formulas.buckling import nbrd
from ecjoint.formulas.plates import vrd_gross
from ecjoint.formulas.quantities import length
from ecjoint.formulas.sections import epsilon
from ecjoint.joints.fields import long, optional, required, steel_fields
from ecjoint.joints.shared import parts, struts

FIELDS = {
    "gap": optional(non_negative("g", "mm", "Gap between the ends: 10 if blank, or 0 with contact")),
    "bp": required(long(length("b_p", "Width of the flange plates"))),
    "tp": required(length("t_p", "Thickness of the flange plates")),
    "tp_web": required(length("t_pw", "Thickness of each of the two web plates")),
    **steel_fields("plate"),
}

BEARING_DETAILS = "MSB05 5.1"
"""Steel Buildings in Europe, Multi-Storey Part 5: the details that keep a bearing splice stiff and robust."""

_TOO_THICK = "is thicker than the annex gives a strength for: give the part's fy and fu"


def plates(c: Calculation, j: Steps, division: Num | None = None) -> Steps:
    """The covers' steel, which takes the strength of the thickest. They span any `division` plate."""
    is_shut = given(j.gap, 0.0) == 0
    require(any_of(j.contact == "no", is_shut), "gap", "must be 0 where the ends are in contact", j.gap)
    c.gap = given(j.gap, when(j.contact == "yes", 0.0, 10.0)) if division is None else division
    require(any_of(j.tp_web <= maximum(j.tp, c.t_max), is_given(j.plate_fy)), "tp_web", _TOO_THICK, j.tp_web)
    return parts.steel(c, j, "plate", maximum(j.tp, j.tp_web), "tp")


def bearing_details(c: Calculation, j: Steps, beam: Steps, hp: Num, least_hp: Num, least_bp: Num) -> None:
    """The least plates where the ends bear, however little force they are given."""
    for name, least, size in (
        ("Bearing splice: thickness of the flange plates", maximum(beam.tf / 2, 10), j.tp),
        ("Bearing splice: thickness of the web plates", beam.tw / 2, j.tp_web),
        ("Bearing splice: depth of the web plates", least_hp, hp),
        ("Bearing splice: width of the flange plates", least_bp, j.bp),
    ):
        c.detail(name, BEARING_DETAILS, least, size, applies=j.contact == "yes")


def share_out(s: Steps, size: Num, along: Num, across: Num, moment: Num) -> None:
    """The greatest forces in a group of `size` bolts or millimetres of weld, whose centre is `s.e` away."""
    s.M = moment + across * s.e / 1e3
    s.Fx = along / size + s.M * s.kx
    s.Fz = across / size + s.M * s.kz
    s.F = sqrt(s.Fx**2 + s.Fz**2)


def unit_cases(s: Steps, size: Num) -> list[tuple[Num, Num]]:
    """Those forces, along and across, under a unit moment and under a unit shear."""
    return [(s.kx, s.kz), (s.e * s.kx / 1e3, 1 / size + s.e * s.kz / 1e3)]


def strut(c: Calculation, s: Steps, width: Num, t: Num, free_length: Num) -> None:
    """A plate buckles between its fixings over 0.6 of their distance: Table 3.3, note 2."""
    fy = c.row("plate").fy
    s.Lcr = 0.6 * free_length
    struts.reduction(s, s.Lcr, t, fy)
    s.A = width * t
    s.Npl_Rd = nplrd.inline(s.A, fy, c.gamma_M0)
    s.Nb_Rd = nbrd.inline(s.chi, s.A, fy, maximum(c.gamma_M0, c.gamma_M1))


def flange_plate(c: Calculation, j: Steps, moment: Num, free_length: Num, between: Num) -> Steps:
    """Its gross section. It is fixed along two lines that are `between` apart."""
    s = c.row("cover")
    strut(c, s, j.bp, j.tp, free_length)
    # A plate's plastic moment is Npl·b/4, so a moment in its plane counts as a force of 4·M/b.
    s.Ft = c.Ft_Ed + 4e3 * moment / j.bp
    s.Fc = c.Fc_Ed + 4e3 * moment / j.bp
    c.check("Flange plate, tension", "EN 1993-1-1 6.2.3", s.Ft, s.Npl_Rd, "kN")
    c.check("Flange plate, compression", "EN 1993-1-1 6.3.1", s.Fc, s.Nb_Rd, "kN")
    s.epsilon = epsilon(c.row("plate").fy)
    table, is_compressed = "EN 1993-1-1 Table 5.2", c.Fc_Ed > 0
    c.detail("Flange plate between its fixings", table, between, 42 * s.epsilon * j.tp, applies=is_compressed)
    c.detail(
        "Flange plate's outstand", table, (j.bp - between) / 2, 14 * s.epsilon * j.tp, applies=is_compressed
    )
    return s


def web_plates(c: Calculation, j: Steps, depth: Num, e: Num, free_length: Num) -> Steps:
    """Their gross section, under the moment at the fixings' centre, `e` away. The steps are for the pair."""
    s, fy = c.row("web_cover"), c.row("plate").fy
    strut(c, s, 2 * depth, j.tp_web, free_length)
    s.Mel_Rd = s.Nb_Rd * depth / 6e3
    s.Vpl_Rd = vplrd.inline(s.A, fy, c.gamma_M0)
    s.Vg_Rd = vrd_gross(depth, 2 * j.tp_web, fy, c.gamma_M0)
    s.M = c.Mw_Ed + c.V_d * e / 1e3
    s.direct = c.Nw_Ed / when(j.N_Ed < 0, s.Nb_Rd, s.Npl_Rd) + s.M / s.Mel_Rd
    s.eta = sqrt(s.direct**2 + (c.V_d / s.Vpl_Rd) ** 2)
    s.Vm_Rd = 1 / sqrt((e / (1e3 * s.Mel_Rd)) ** 2 + 1 / s.Vpl_Rd**2)
    c.check("Web plates, shear", "EN 1993-1-1 6.2.6", c.V_d, s.Vg_Rd, "kN")
    c.check("Web plates, all forces together", "EN 1993-1-1 6.2.1(5)", s.eta, 1, "")
    return s
