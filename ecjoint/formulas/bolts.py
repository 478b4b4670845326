"""A single bolt: EN 1993-1-8 Table 3.4."""

from ecjoint.calc import (
    INFINITE,
    PI,
    Num,
    Real,
    all_of,
    formula,
    maximum,
    minimum,
    non_negative,
    number,
    positive,
    require,
)
from ecjoint.formulas.quantities import AS, D0, FU, FUB, GAMMA_M2, D, area, force, length

E2 = length("e_2", "Edge distance, across the load")
P2 = length("p_2", "Spacing of the bolt lines, across the load")
LOOSE = 0.85
"""The factor on the shear resistance of a bolt in a loose hole, 3.6.1(5)."""


def beside_tension(used: Num) -> Num:
    """The share of Fv,Rd that Table 3.4 leaves to a bolt which has `used` this share of Ft,Rd."""
    return 1 - minimum(used, 1) / 1.4


def is_small_and_loose(d: Num, d0: Num) -> Num:
    """Whether the bolt is an M12 or M14 whose usual hole has 2 mm of clearance."""
    return all_of(d <= 14, d0 > d + 1)


@formula(
    "F_t,Rd",
    "kN",
    "Table 3.4",
    fub=FUB,
    As=AS,
    k2=number("k_2", "", "0.9, or 0.63 for a countersunk bolt", 0.63, 0.9),
    gamma_M2=GAMMA_M2,
)
def ftrd(fub: Real, As: Real, k2: Real = 0.9, gamma_M2: Real = 1.25) -> Num:
    """Tension resistance of a bolt."""
    return k2 * fub * As / gamma_M2 / 1e3


@formula(
    "F_v,Rd",
    "kN",
    "Table 3.4",
    alpha_v=number(
        "α_v",
        "",
        "0.6, or 0.5 for classes 4.8, 5.8, 6.8 and 10.9 through the threads; times 0.85 under 3.6.1(5)",
        LOOSE * 0.5,
        0.6,
    ),
    fub=FUB,
    A=area("A", "Stress area if the shear plane crosses the threads, or else the gross area"),
    gamma_M2=GAMMA_M2,
)
def fvrd(alpha_v: Real, fub: Real, A: Real, gamma_M2: Real = 1.25) -> Num:
    """Shear resistance of a bolt, for one shear plane."""
    return alpha_v * fub * A / gamma_M2 / 1e3


@formula("k_1", "", "Table 3.4", e2=E2, d0=D0, p2=P2)
def k_1_edge(e2: Real, d0: Real, p2: Real = INFINITE) -> Num:
    """Bearing factor of an edge bolt. Leave out p2 for a single line of bolts."""
    require(2.8 * e2 > 1.7 * d0, "e2", "is too small for the bolt to have any bearing resistance")
    require(1.4 * p2 > 1.7 * d0, "p2", "is too small for the bolt to have any bearing resistance")
    return minimum(2.8 * e2 / d0 - 1.7, 1.4 * p2 / d0 - 1.7, 2.5)


@formula("k_1", "", "Table 3.4", p2=P2, d0=D0)
def k_1_inner(p2: Real, d0: Real) -> Num:
    """Bearing factor of an inner bolt."""
    require(1.4 * p2 > 1.7 * d0, "p2", "is too small for the bolt to have any bearing resistance")
    return minimum(1.4 * p2 / d0 - 1.7, 2.5)


@formula(
    "α_b",
    "",
    "Table 3.4",
    e1=length("e_1", "End distance, along the load; 1E+30 for an inner bolt"),
    d0=D0,
    fub=FUB,
    fu=FU,
    p1=length("p_1", "Pitch, along the load; leave it out for an end bolt"),
)
def alpha_b(e1: Real, d0: Real, fub: Real, fu: Real, p1: Real = INFINITE) -> Num:
    """Bearing factor along the load. With both e1 and p1, the lesser of the end and the inner bolt's."""
    require(2 * e1 > d0, "e1", "puts the hole over the end")
    require(p1 > d0, "p1", "makes the holes overlap")
    return minimum(e1 / (3 * d0), p1 / (3 * d0) - 0.25, fub / fu, 1)


@formula(
    "F_b,Rd",
    "kN",
    "Table 3.4",
    k1=positive("k_1", "", "Bearing factor across the load, from K_1_EDGE or K_1_INNER", 2.5),
    alpha_b=positive("α_b", "", "Bearing factor along the load, from ALPHA_B", 1),
    fu=FU,
    d=D,
    t=length("t", "Thickness of the ply"),
    gamma_M2=GAMMA_M2,
)
def fbrd(k1: Real, alpha_b: Real, fu: Real, d: Real, t: Real, gamma_M2: Real = 1.25) -> Num:
    """Bearing resistance of a bolt in a normal hole."""
    return k1 * alpha_b * fu * d * t / gamma_M2 / 1e3


@formula(
    "B_p,Rd",
    "kN",
    "Table 3.4",
    dm=length("d_m", "Mean of the widths across flats and across points of the head or nut"),
    t=length("t", "Thickness of the ply under the head or nut"),
    fu=FU,
    gamma_M2=GAMMA_M2,
)
def bprd(dm: Real, t: Real, fu: Real, gamma_M2: Real = 1.25) -> Num:
    """Punching shear resistance of a ply under a bolt's head or nut."""
    return 0.6 * PI * dm * t * fu / gamma_M2 / 1e3


@formula(
    "η",
    "",
    "Table 3.4",
    Fv_Ed=non_negative("F_v,Ed", "kN", "Shear force on the bolt"),
    Fv_Rd=force("F_v,Rd", "Shear resistance"),
    Ft_Ed=non_negative("F_t,Ed", "kN", "Tension in the bolt, with prying"),
    Ft_Rd=force("F_t,Rd", "Tension resistance"),
)
def bolt_combined(Fv_Ed: Real, Fv_Rd: Real, Ft_Ed: Real, Ft_Rd: Real) -> Num:
    """Utilisation of a bolt in shear and tension: the interaction, or tension alone if that is greater."""
    return maximum(Fv_Ed / Fv_Rd + Ft_Ed / (1.4 * Ft_Rd), Ft_Ed / Ft_Rd)
