"""What every beam-to-column moment joint shares: the beam's resistances, the curve and the classes."""

from ecjoint.calc import (
    INFINITE,
    Calculation,
    Num,
    Steps,
    all_of,
    choice,
    is_given,
    maximum,
    minimum,
    name_of,
    when,
)
from ecjoint.calc.steps import utilisation
from ecjoint.formulas.beams import fcfbrd, mplrd, mvrd, nplrd
from ecjoint.formulas.moment_joints import BRACED, SPAN, class_stiffness, class_strength
from ecjoint.formulas.sections import section_wply
from ecjoint.formulas.stiffness import mu
from ecjoint.joints.fields import load, optional
from ecjoint.joints.shared import web_shear, welds
from ecjoint.joints.shared.parts import dimensions, in_bending

LOADS = {
    "M_Ed": load("M_Ed", "kNm", "Design moment; positive puts the top flange in tension", is_required=True),
    "V_Ed": load("V_Ed", "kN", "Design shear; positive is downward"),
    "N_Ed": load("N_Ed", "kN", "Design axial force; positive puts the beam in tension"),
}

FRAME_FIELDS = {
    "span": optional(SPAN, drawn=False),
    "braced": optional(BRACED, "no", drawn=False),
    "analysis": optional(
        choice("analysis", "Global analysis; plastic needs rotation capacity", "elastic", "plastic"),
        "elastic",
        drawn=False,
    ),
}

SMALL_AXIAL = 0.05
"""Of the beam's Npl,Rd."""
_CURVE = (0.0, 2 / 3, 0.75, 0.85, 0.93, 1.0)


def is_sagging(c: Calculation, j: Steps) -> bool:
    return c.layout(j.M_Ed < 0, "M_Ed", "the sign of the moment")


def sides(is_sagging: bool) -> tuple[str, str]:
    """The flange in tension, and the one in compression."""
    return ("bottom", "top") if is_sagging else ("top", "bottom")


def beam_section(c: Calculation, beam: Steps, runs_on: bool) -> None:
    in_bending(beam, "beam")
    c.Npl_Rd = nplrd.inline(beam.A, beam.fy, c.gamma_M0)
    c.Vpl_Rd = web_shear.resistance(c, beam, runs_on)


def beam_resistances(c: Calculation, j: Steps, beam: Steps, width: Num, runs_on: bool = False) -> None:
    """Up to `Fc_fb_Rd`. The flange bears over `width`, and any more of it does not count."""
    beam_section(c, beam, runs_on)
    c.Mc_Rd = mvrd(beam.W, beam.h - 2 * beam.tf, beam.tw, beam.fy, abs(j.V_Ed), c.Vpl_Rd, c.gamma_M0)
    c.Fc_fb_whole = fcfbrd(c.Mc_Rd, beam.h, beam.b, beam.tf, beam.fy, c.gamma_M0)
    c.Fc_fb_Rd = c.Fc_fb_whole - maximum(beam.b - width, 0) * beam.tf * beam.fy / c.gamma_M0 / 1e3


def flange_couple(c: Calculation, *limits: tuple[Num, Num, Num]) -> None:
    """`Mj_Rd` of one pair of forces, `z` apart. A limit is a component's name, its remedy and its force."""
    c.F_Rd = minimum(*[force for _, _, force in limits])
    c.component = name_of(c.F_Rd, *[(name, force) for name, _, force in limits])
    c.advice = name_of(c.F_Rd, *[(remedy, force) for _, remedy, force in limits])
    c.Mj_Rd = c.F_Rd * c.z / 1e3


def axial_interaction(c: Calculation, j: Steps, in_tension: Num, in_compression: Num) -> None:
    """6.2.7.1(3), for any force: the 5% of a heavy beam that 6.2.7.1(2) ignores can break a light joint."""
    c.N_limit = SMALL_AXIAL * c.Npl_Rd
    c.Nj_Rd = when(j.N_Ed > 0, in_tension, in_compression)
    c.share_M = abs(j.M_Ed) / minimum(c.Mj_Rd, c.Mc_Rd)
    c.share_N = utilisation(abs(j.N_Ed), c.Nj_Rd)
    c.interaction = c.share_M + c.share_N
    c.check(
        "Moment with axial force",
        "6.2.7.1(3)",
        c.interaction,
        1,
        "",
        applies=all_of(j.N_Ed != 0, c.Nj_Rd > 0),
    )
    c.note(
        "The axial force exceeds 5% of the beam's Npl,Rd, so Sj is outside the scope of 6.3.1(4).",
        abs(j.N_Ed) > c.N_limit,
    )


def pull_share(c: Calculation, j: Steps) -> Num:
    """How much of its resistance to an axial tension the joint is using."""
    return when(j.N_Ed > 0, c.share_N, 0.0)


def least_thickness(c: Calculation, *thicknesses: Num) -> None:
    c.detail("Least thickness of a part", "4.1(1)", welds.THINNEST, minimum(*thicknesses))


def secant_stiffness(c: Calculation, j: Steps, psi: float) -> None:
    """`Sj`, and the moment-rotation curve, from `Mj_Rd` and `Sj_ini`."""
    c.M_used = minimum(abs(j.M_Ed), c.Mj_Rd)
    c.mu = mu(c.M_used, c.Mj_Rd, psi)
    c.Sj = c.Sj_ini / c.mu
    c.phi_Ed = c.M_used / c.Sj * 1e3
    for number, ratio in enumerate(_CURVE, 1):
        point = c.row("curve", number)
        point.ratio = ratio
        point.M = point.ratio * c.Mj_Rd
        point.phi = maximum(1.5 * point.ratio, 1) ** psi * point.M / c.Sj_ini * 1e3


def classify(c: Calculation, j: Steps, beam: Steps, column: Steps | None, has_haunch: bool = False) -> None:
    """By stiffness and by strength. A splice has no column."""
    c.Mb_pl_Rd = mplrd.inline(c.Wpl_h if has_haunch else beam.Wpl, beam.fy, c.gamma_M0)
    if column is None:
        c.M_full = c.Mb_pl_Rd
    else:
        column.Wpl = section_wply(*dimensions(column))
        c.Mc_pl_Rd = mplrd.inline(column.Wpl, column.fy, c.gamma_M0)
        c.M_full = minimum(c.Mb_pl_Rd, when(c.end >= INFINITE, 2, 1) * c.Mc_pl_Rd)
    c.strength_class = class_strength(c.Mj_Rd, c.M_full)
    c.stiffness_class = when(
        is_given(j.span), lambda: class_stiffness(c.Sj_ini, beam.Iy, j.span, j.braced), "no span given"
    )
    c.note("Rigid in an unbraced frame also needs Kb/Kc ≥ 0.1 in every storey, 5.2.2.5.", is_given(j.span))


def weld_moment(c: Calculation, j: Steps) -> None:
    """`weld_factor`: the multiple of Mj,Rd that the welds must resist, 6.2.3(4) and (5)."""
    hinge = minimum(when(j.braced == "yes", 1.4, 1.7), c.Mb_pl_Rd / c.Mj_Rd)
    c.weld_factor = when(j.analysis == "plastic", maximum(hinge, 1), 1.0)


def has_ductility_rules(c: Calculation, j: Steps, *yielding: Steps) -> Num:
    """Whether 6.4.2 and 6.4.3 are valid for these parts' steel and this axial force, 6.4.1(2)."""
    return all_of(*[part.fy <= 355 for part in yielding], abs(j.N_Ed) <= SMALL_AXIAL * c.Npl_Rd)


def rotation_capacity(c: Calculation, j: Steps, is_ductile: Num) -> None:
    """`is_ductile` is the type's own rule of 6.4. A joint much stronger than the beam needs none."""
    c.is_ductile = when(is_ductile, 1, 0)
    c.rotation_capacity = when(
        c.Mj_Rd >= 1.2 * c.Mb_pl_Rd, "not needed", when(c.is_ductile == 1, "sufficient", "not shown")
    )
    c.detail(
        "Rotation capacity, or 1.2 times the beam's moment",
        "6.4.1(3)",
        1.2 * c.Mb_pl_Rd,
        c.Mj_Rd,
        "kNm",
        applies=all_of(j.analysis == "plastic", c.is_ductile == 0),
    )
    c.note(
        "With no moment, the joint may have been taken as a pin. It is not shown to be able to turn as one.",
        all_of(j.M_Ed == 0, c.is_ductile == 0),
    )


def outputs(c: Calculation) -> None:
    c.output(
        Mj_Rd=c.Mj_Rd,
        V_Rd=c.V_Rd,
        Sj_ini=c.Sj_ini,
        Sj=c.Sj,
        stiffness_class=c.stiffness_class,
        strength_class=c.strength_class,
        rotation_capacity=c.rotation_capacity,
    )
