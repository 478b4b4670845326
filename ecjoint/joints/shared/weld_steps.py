"""Inputs and steps that the fillet weld, the butt weld and the weld group share."""

from ecjoint.calc import (
    INFINITE,
    ROOT2,
    ROOT3,
    Calculation,
    Num,
    Steps,
    all_of,
    any_of,
    choice,
    given,
    is_given,
    maximum,
    minimum,
    negate,
    require,
    sqrt,
    when,
)
from ecjoint.formulas import welds as formulas
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import increases, switch
from ecjoint.joints.fields import common_fields, load, optional, steel_fields
from ecjoint.joints.shared import parts, welds
from ecjoint.joints.shared.spacing import FIT

FACTORS = ("gamma_M0", "gamma_M2")

FIELDS = {
    **common_fields(*FACTORS),
    "t_support": optional(length("t_s", "Thickness of the other part; blank is the same as the plate")),
    **steel_fields("plate"),
    **steel_fields("support"),
    "weld_ends": optional(
        choice(
            "ends", "reduced: a free end loses one throat of length; full: it is full size", "reduced", "full"
        ),
        "reduced",
        drawn=False,
    ),
    "weld_method": optional(
        choice("method", "Method of 4.5.3", "simplified", "directional"), "simplified", drawn=False
    ),
    "V_Ed": load("V_Ed", "kN", "Shear force, along the weld or down the group"),
    "N_Ed": load("N_Ed", "kN", "Force along the plate, square to the shear; positive is tension"),
    "M_Ed": load("M_Ed", "kNm", "Moment in the plane of the other two forces"),
}

FULL_STRENGTH = optional(
    choice("full", "Whether the welds must outlast the yielding of the plate", "no", "yes"), "no", drawn=False
)

CHANGES = (increases(a=1, tp=2, t_support=2, Lw=50, hw=50), switch("weld_method", "directional"))


def materials(c: Calculation, j: Steps, tp: Num, thinnest: Num = welds.THINNEST) -> tuple[Steps, Steps]:
    """The steels of the plate and of its support, and the step `ts`."""
    c.gamma_M0, c.gamma_M2 = parts.partial_factors(c, j, *FACTORS)
    c.ts = given(j.t_support, tp)
    plate = parts.steel(c, j, "plate", tp, "tp")
    support = parts.steel(c, j, "support", c.ts, "t_support")
    c.detail("Least thickness of the parts", "4.1(1)", thinnest, minimum(tp, c.ts))
    c.note(
        "t_support is blank: the other part is taken to be as thick as the plate.",
        negate(is_given(j.t_support)),
    )
    c.not_checked(
        "The parts away from the weld, their buckling, and the other part in bending.",
        "Fatigue, fire, brittle fracture and lamellar tearing.",
    )
    return plate, support


def equivalent_force(N: Num, M: Num, V: Num, length: Num) -> Num:
    """The pull that stresses a plate's section as much as these forces do at its edge."""
    return sqrt((abs(N) + 6e3 * abs(M) / length) ** 2 + 3 * V**2)


def support_in_shear(c: Calculation, j: Steps, q: Num, applies: Num = True) -> Num:
    """`q` shears the other part through its thickness, beside a weld. Returns the limit that is known."""
    c.q_s = q
    c.qs_Rd = c.ts * c.row("support").fy / (ROOT3 * c.gamma_M0) / 1e3
    is_known = all_of(applies, is_given(j.t_support))
    c.check("Other part in shear, beside the weld", "EN 1993-1-1 6.2.6", c.q_s, c.qs_Rd, "kN/mm", is_known)
    c.warn(
        "The other part would fail in shear if it were as thin as this one: give t_support.",
        all_of(applies, negate(is_given(j.t_support)), c.q_s > c.qs_Rd),
    )
    c.note(
        "The other part is stiff behind the weld. On an unstiffened flange only the width of 4.10 counts.",
        all_of(j.form == "tee", any_of(j.N_Ed != 0, j.M_Ed != 0)),
    )
    return when(is_known, c.qs_Rd, INFINITE)


def check_equivalent_stress(c: Calculation, applies: Num, reduction: Num = 1) -> None:
    """In a pair of 90° fillets it is at least √3·σ⊥, so the limit on σ⊥ alone cannot govern there."""
    c.f_eq = reduction * formulas.fwd_equivalent(c.fu_w, c.beta_ww, c.gamma_M2)
    c.check("Weld, equivalent stress", "4.5.3.2(6)", c.sigma_w, c.f_eq, "N/mm²", applies)


def by_either_method(c: Calculation, j: Steps, reduction: Num = 1) -> None:
    """The directional check, from `sigma_perp`, `tau_perp` and `q_v`, and `eta` by the joint's own method."""
    directional = j.weld_method == "directional"
    c.tau_par = 1e3 * c.q_v / j.a
    c.sigma_w = formulas.sigma_w(c.sigma_perp, c.tau_perp, c.tau_par)
    check_equivalent_stress(c, directional, reduction)
    c.eta = when(directional, c.sigma_w / c.f_eq, c.q_Ed / c.q_Rd)


def least_sizes(c: Calculation, j: Steps, tp: Num, run: Num) -> None:
    welds.least_throat(c, "Least throat", j.a, least=welds.least(j, tp, c.ts))
    c.detail("Least effective length", "4.5.1(2)", formulas.weld_lmin.inline(j.a), run)


def fillet_sizes(c: Calculation, j: Steps, tp: Num, fillets: Num | None) -> None:
    """After the step `eta`: the throat that the forces need, the cost and, given `fillets`, full strength."""
    require(any_of(j.full_strength == "no", j.form == "tee"), "full_strength", "is for a tee only")
    c.a_req = maximum(c.eta * j.a, welds.least(j, tp, c.ts))
    c.cost = formulas.weld_cost("fillet")
    c.output(a_req=c.a_req, cost=c.cost)
    if fillets is not None:
        fy = c.row("plate").fy
        c.a_fs = formulas.a_full_strength(tp, fy, c.fu_w, c.beta_ww, fillets, c.gamma_M0, c.gamma_M2)
        c.detail("Full-strength throat", "4.9(6)", c.a_fs, j.a, applies=j.full_strength == "yes")
        c.output(a_fs=c.a_fs)
    c.detail("Leg on the plate's edge", FIT, ROOT2 * j.a, tp, applies=j.form == "lap")
    c.note("The fillets have equal legs at 90°, are continuous, and their metal matches the parent's (4.2).")
    c.note("The lap is held against the bending that its own thickness causes.", j.form == "lap")
