"""Axial force with the shear. No guide has a rule for it, so these steps are from first principles.

They follow the steps for shear and for tying. A part's resistance to a pull is its tying resistance at the
usual strengths and factors, and the shares of its two resistances are added.
"""

from ecjoint.calc import (
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    given,
    is_given,
    maximum,
    minimum,
    negate,
    require,
    sqrt,
    when,
)
from ecjoint.formulas.beams import nplrd
from ecjoint.formulas.buckling import nbrd
from ecjoint.formulas.sections import section_a
from ecjoint.formulas.webs import fcwcrd, kwc, lambda_p, rho
from ecjoint.joints.shared import struts
from ecjoint.joints.shared.simple import beam_end

_LEAST_KWC = 0.7
_BENT_AT_HIGH_STRESS = 0.6
"""What is left of a web's resistance in bending at 0.8·fy, the stress of a heavily loaded column."""


def acts(c: Calculation, j: Steps) -> bool:
    return c.layout(j.N_Ed != 0, "N_Ed", "whether there is an axial force")


def pulls(c: Calculation, j: Steps) -> bool:
    return c.layout(j.N_Ed > 0, "N_Ed", "the sign of the axial force")


def with_shear(c: Calculation, j: Steps, name: str, V_Rd: Num, N_Rd: Num, applies: Num = True) -> None:
    c.check(f"Axial: {name}", "First principles", abs(j.V_Ed) / V_Rd + abs(j.N_Ed) / N_Rd, 1, "", applies)


def at_yield(c: Calculation, tying: Num, steel: Steps) -> Num:
    """A tying resistance that goes with fu/γMu, brought to fy/γM0."""
    return tying * steel.fy * c.gamma_Mu / (steel.fu * c.gamma_M0)


def web_section(c: Calculation, j: Steps, s: Steps, section: Steps, depth: Num, k_wc: Num = 1) -> Num:
    """A web that is loaded in its plane over `depth`. Under a push it buckles as in 6.2.6.2."""
    if pulls(c, j):
        s.N_gross = nplrd.inline(depth * section.tw, section.fy, c.gamma_M0)
        return s.N_gross
    s.lambda_p = lambda_p(depth, section.d, section.tw, section.fy)
    s.rho = rho(s.lambda_p)
    s.N_c = fcwcrd(1, k_wc, s.rho, depth, section.tw, section.fy, c.gamma_M0, c.gamma_M1)
    return s.N_c


def swaying_strip(c: Calculation, s: Steps, area: Num, t: Num, fy: Num, length: Num) -> Num:
    """A flat that is pushed while the beam's end is free to move sideways."""
    s.Lcr = 2 * length
    struts.reduction(s, s.Lcr, t, fy)
    s.N_b = nbrd.inline(s.chi, area, fy, maximum(c.gamma_M0, c.gamma_M1))
    return s.N_b


def cut_sections(c: Calculation, j: Steps, *V_notch: Num) -> None:
    """The force enters at the centre of the bolts, so it bends a section whose centroid is elsewhere.

    `V_notch` are any further resistances to shear of a notched section.
    """
    beam = c.row("beam")
    if beam_end.is_notched(c, j):
        s, notch, both = c.row("notch_axial"), c.row("notch"), beam_end.both_notched(j)
        outstands = when(both, 0.0, (beam_end.flange_width(c, j) - beam.tw) * beam.tf)
        s.A = beam.tw * c.hn + outstands
        s.y = (beam.tw * c.hn**2 + outstands * beam.tf) / (2 * s.A)
        s.e = abs(when(j.notch_top > 0, c.he, j.e1b) + c.L1 / 2 - s.y)
        s.N_gross = nplrd.inline(s.A, beam.fy, c.gamma_M0)
        centred = s.N_gross
        if not pulls(c, j):
            centred = when(both, swaying_strip(c, s, s.A, beam.tw, beam.fy, notch.lever), s.N_gross)
        s.N = 1 / (1 / centred + s.e / (1e3 * notch.Mel))
        with_shear(c, j, "beam at the notch", minimum(notch.V, *V_notch), s.N)
    if beam_end.is_trimmed(c, j):
        s, trim = c.row("trim_axial"), c.row("trim")
        s.A = section_a(beam.h, j.trim_width, beam.tw, beam.tf, beam.r)
        s.e = abs(j.notch_top + j.e1b + c.L1 / 2 - beam.h / 2)
        s.N_gross = nplrd.inline(s.A, beam.fy, c.gamma_M0)
        s.N = 1 / (1 / s.N_gross + s.e / (1e3 * trim.Mel))
        with_shear(c, j, "beam at the trim", trim.V, s.N)


def supporting_web(c: Calculation, j: Steps, V_local: Num, N_web: Num) -> None:
    """As under tying, a like beam opposite takes the force through a supporting beam."""
    s = c.row("support_axial")
    # Stress along the web lowers the moment of its yield lines.
    s.k_web = sqrt(1 - (_own_stress(c, j) / c.row("column").fy) ** 2)
    s.N_web = s.k_web * N_web
    bends = any_of(j.support == "column-web", j.sides == 1)
    with_shear(c, j, "supporting web in bending", V_local, s.N_web, bends)
    weakened = abs(j.V_Ed) / V_local + abs(j.N_Ed) / (_BENT_AT_HIGH_STRESS * s.N_web)
    _ask_for_stress(c, j, all_of(j.support == "column-web", weakened > 1))


def web_behind_flange(c: Calculation, j: Steps, depth: Num) -> None:
    s, column = c.row("support_axial"), c.row("column")
    if pulls(c, j):
        N_Rd = web_section(c, j, s, column, depth)
    else:
        s.kwc = kwc(_own_stress(c, j), column.fy)
        N_Rd = web_section(c, j, s, column, depth, s.kwc)
        _ask_for_stress(c, j, abs(j.N_Ed) > _LEAST_KWC * N_Rd)
    c.check("Axial: column web behind the flange", "6.2.6.2, 6.2.6.3", abs(j.N_Ed), N_Rd, "kN")


def _own_stress(c: Calculation, j: Steps) -> Num:
    stress = given(j.sigma_com, 0.0)
    require(
        stress < c.row("column").fy, "sigma_com", "must be less than the support's yield strength", stress
    )
    return stress


def _ask_for_stress(c: Calculation, j: Steps, could_govern: Num) -> None:
    is_blank = negate(is_given(j.sigma_com))
    c.note("sigma_com is blank, so the support's own stress is taken not to weaken its web.", is_blank)
    c.warn(
        "The column's own stress could make its web fail under N_Ed: give sigma_com.",
        all_of(is_blank, could_govern),
    )


def notes(c: Calculation, j: Steps) -> None:
    c.note("No published rule covers axial force with shear: those checks are from first principles.")
    c.note(
        "N_Ed acts at the centre of the bolts. The beam's own check must include the moment of that offset.",
        abs(j.notch_top + j.e1b + c.L1 / 2 - c.row("beam").h / 2) > 1,
    )
    c.note(
        "A supporting beam that takes N_Ed from one side must be checked for bending sideways and torsion.",
        all_of(j.support == "beam-web", j.sides == 1),
    )
