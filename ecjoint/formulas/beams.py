"""The beam's cross-section at the joint: EN 1993-1-1 6.2, and EN 1993-1-8 6.2.6.7 and 6.2.6.8."""

from ecjoint.calc import (
    ROOT3,
    Num,
    Real,
    Text,
    all_of,
    choice,
    count_true,
    formula,
    maximum,
    minimum,
    non_negative,
    positive,
    require,
    sqrt,
    when,
)
from ecjoint.formulas.quantities import FY, GAMMA_M0, GAMMA_M1, area, force, length
from ecjoint.formulas.sections import DIMENSIONS

MODULUS = positive("W", "mm³", "Plastic modulus for class 1 or 2, elastic for class 3")
WEB_DEPTH = length("h_w", "Depth of the web, between the flanges")

FLANGE_LIMITS, WEB_LIMITS = (9, 10, 14), (72, 83, 124)
"""The greatest c/(t·ε) of classes 1, 2 and 3 in bending, EN 1993-1-1 Table 5.2."""


def slenderness_of_parts(h: Num, b: Num, tw: Num, tf: Num, r: Num, fy: Num) -> tuple[Num, Num]:
    """c/(t·ε) of the flange's outstand and of the web."""
    epsilon = sqrt(235 / fy)
    return (b - tw - 2 * r) / (2 * tf * epsilon), (h - 2 * (tf + r)) / (tw * epsilon)


def class_of_parts(flange: Num, web: Num) -> Num:
    return 1 + maximum(
        count_true(*[flange > limit for limit in FLANGE_LIMITS]),
        count_true(*[web > limit for limit in WEB_LIMITS]),
    )


@formula("class", "", "EN 1993-1-1 Table 5.2", **DIMENSIONS, fy=FY)
def class_bending(h: Real, b: Real, tw: Real, tf: Real, r: Real, fy: Real) -> Num:
    """Class, 1 to 4, of an I-section in pure bending about its major axis."""
    return class_of_parts(*slenderness_of_parts(h, b, tw, tf, r, fy))


@formula("N_pl,Rd", "kN", "EN 1993-1-1 6.2.3", A=area("A", "Gross area"), fy=FY, gamma_M0=GAMMA_M0)
def nplrd(A: Real, fy: Real, gamma_M0: Real = 1.0) -> Num:
    """Plastic resistance of a cross-section to axial force."""
    return A * fy / gamma_M0 / 1e3


@formula("V_pl,Rd", "kN", "EN 1993-1-1 6.2.6", Av=area("A_v", "Shear area"), fy=FY, gamma_M0=GAMMA_M0)
def vplrd(Av: Real, fy: Real, gamma_M0: Real = 1.0) -> Num:
    """Plastic shear resistance of a cross-section."""
    return Av * fy / (ROOT3 * gamma_M0) / 1e3


@formula(
    "V_c,Rd",
    "kN",
    "EN 1993-1-1 6.2.6, EN 1993-1-5 5.2",
    Av=area("A_v", "Shear area"),
    hw=WEB_DEPTH,
    tw=DIMENSIONS["tw"],
    fy=FY,
    end_post=choice("post", "End post, of EN 1993-1-5 Figure 5.1", "non-rigid", "rigid"),
    gamma_M0=GAMMA_M0,
    gamma_M1=GAMMA_M1,
)
def vcrd(
    Av: Real,
    hw: Real,
    tw: Real,
    fy: Real,
    end_post: Text = "non-rigid",
    gamma_M0: Real = 1.0,
    gamma_M1: Real = 1.0,
) -> Num:
    """Shear resistance of a section whose web has no intermediate stiffeners: it yields, or it buckles."""
    slenderness = hw / (86.4 * tw * sqrt(235 / fy))
    # The plastic value caps χw in place of η, so the two meet with no step.
    chi = when(
        all_of(end_post == "rigid", slenderness >= 1.08), 1.37 / (0.7 + slenderness), 0.83 / slenderness
    )
    return minimum(Av / gamma_M0, chi * hw * tw / gamma_M1) * fy / ROOT3 / 1e3


@formula("M_pl,Rd", "kNm", "EN 1993-1-1 6.2.5", W=MODULUS, fy=FY, gamma_M0=GAMMA_M0)
def mplrd(W: Real, fy: Real, gamma_M0: Real = 1.0) -> Num:
    """Moment resistance of a cross-section."""
    return W * fy / gamma_M0 / 1e6


@formula(
    "M_c,Rd",
    "kNm",
    "EN 1993-1-1 6.2.8",
    W=MODULUS,
    hw=WEB_DEPTH,
    tw=DIMENSIONS["tw"],
    fy=FY,
    V_Ed=non_negative("V_Ed", "kN", "Shear force"),
    Vpl_Rd=force("V_pl,Rd", "Plastic shear resistance"),
    gamma_M0=GAMMA_M0,
)
def mvrd(W: Real, hw: Real, tw: Real, fy: Real, V_Ed: Real, Vpl_Rd: Real, gamma_M0: Real = 1.0) -> Num:
    """Moment resistance of an I-section, reduced for shear above half of Vpl,Rd. Check the shear too."""
    require(W > hw**2 * tw / 4, "W", "is less than the modulus of the web alone")
    rho = minimum(maximum(2 * V_Ed / Vpl_Rd - 1, 0), 1) ** 2
    return (W - rho * hw**2 * tw / 4) * fy / gamma_M0 / 1e6


@formula(
    "F_c,fb,Rd",
    "kN",
    "6.2.6.7(1)",
    Mc_Rd=positive("M_c,Rd", "kNm", "Moment resistance of the beam, reduced for shear if need be"),
    h=DIMENSIONS["h"],
    b=DIMENSIONS["b"],
    tf=DIMENSIONS["tf"],
    fy=FY,
    gamma_M0=GAMMA_M0,
)
def fcfbrd(Mc_Rd: Real, h: Real, b: Real, tf: Real, fy: Real, gamma_M0: Real = 1.0) -> Num:
    """Resistance of the beam's flange and web in compression. Past 600 mm deep, the web gives at most 20%."""
    require(h > 2 * tf, "h", "must exceed the thickness of the two flanges")
    whole = Mc_Rd * 1e3 / (h - tf)
    return when(h > 600, minimum(whole, b * tf * fy / gamma_M0 / 0.8 / 1e3), whole)


@formula(
    "F_t,wb,Rd",
    "kN",
    "6.2.6.8(1)",
    beff=length("b_eff,t,wb", "Effective length of the end plate's T-stub, for the row or group"),
    twb=length("t_wb", "Thickness of the beam's web"),
    fy=FY,
    gamma_M0=GAMMA_M0,
)
def ftwbrd(beff: Real, twb: Real, fy: Real, gamma_M0: Real = 1.0) -> Num:
    """Resistance of the beam's web in tension."""
    return beff * twb * fy / gamma_M0 / 1e3
