"""A butt weld of full or partial penetration, in line or in a tee: EN 1993-1-8 4.7."""

from ecjoint.calc import (
    ROOT3,
    Calculation,
    Steps,
    all_of,
    any_of,
    at_most,
    choice,
    count,
    given,
    is_given,
    minimum,
    negate,
    non_negative,
    require,
    sqrt,
    when,
)
from ecjoint.formulas import welds
from ecjoint.formulas.quantities import length
from ecjoint.joints.fields import long, optional, required
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import weld_steps
from ecjoint.joints.shared.welds import weld_strength

FIELDS = {
    "form": optional(choice("form", "How the plate meets the other part", "inline", "tee"), "inline"),
    "penetration": required(choice("penetration", "Penetration of the weld", "full", "partial")),
    "tp": required(length("t_p", "Thickness of the plate")),
    "Lw": required(long(length("L_w", "Length of the weld, which is the plate's width"))),
    "a": optional(length("a", "Throat of each partial-penetration weld, as consistently achieved")),
    "weld_sides": optional(count("n", "Sides that a partial-penetration weld is made from", 1, 2), 2),
    "root_gap": optional(non_negative("c_nom", "mm", "Unwelded width in a tee with superimposed fillets")),
    **weld_steps.FIELDS,
}


def calculate(c: Calculation, j: Steps) -> None:
    plate, support = weld_steps.materials(c, j, j.tp)
    c.t = when(j.form == "tee", j.tp, minimum(j.tp, c.ts))
    c.fy_w = minimum(plate.fy, support.fy)
    c.Npl_Rd = welds.fwrd_butt(c.t, j.Lw, c.fy_w, c.gamma_M0)
    c.N_eq = weld_steps.equivalent_force(j.N_Ed, j.M_Ed, j.V_Ed, j.Lw)
    c.check("Weaker part at the weld", "4.7.1", c.N_eq, c.Npl_Rd, "kN")
    q = sqrt((abs(j.N_Ed) + 6e3 * abs(j.M_Ed) / j.Lw) ** 2 + j.V_Ed**2) / (2 * j.Lw)
    c.Fs_Rd = 2 * j.Lw * weld_steps.support_in_shear(c, j, q, j.form == "tee")
    c.Vp_Rd, c.Np_Rd = minimum(c.Npl_Rd / ROOT3, c.Fs_Rd), minimum(c.Npl_Rd, c.Fs_Rd)
    if c.layout(j.penetration == "partial", "penetration", "the kind of weld"):
        weld_strength(c, c, plate, support)
        _partial(c, j)
        c.V_Rd = when(c.as_full == 1, c.Vp_Rd, minimum(c.Vp_Rd, c.Vw_Rd))
        c.N_Rd = when(c.as_full == 1, c.Np_Rd, minimum(c.Np_Rd, c.Nw_Rd))
    else:
        require(
            negate(any_of(is_given(j.a), is_given(j.root_gap))),
            "penetration",
            "is full, so a and root_gap must be blank",
        )
        c.V_Rd, c.N_Rd = c.Vp_Rd, c.Np_Rd
        c.note("The weld is sound over its whole length, as with run-on and run-off pieces.")
    c.cost = welds.weld_cost(j.penetration)
    c.output(V_Rd=c.V_Rd, N_Rd=c.N_Rd, cost=c.cost)
    c.note("The weld metal is at least as strong as the parent metal, and the parts' centre lines meet.")
    c.note("This type has no published check. It is tested against a separate derivation.")


def _partial(c: Calculation, j: Steps) -> None:
    require(is_given(j.a), "a", "is missing")
    c.gap = given(j.root_gap, c.t - j.weld_sides * j.a)
    has_fillets, directional = is_given(j.root_gap), j.weld_method == "directional"
    require(
        any_of(negate(has_fillets), all_of(j.form == "tee", j.weld_sides == 2, c.gap < j.tp)),
        "root_gap",
        "is for a tee that is welded from both sides, and must be less than tp",
    )
    require(any_of(has_fillets, at_most(j.weld_sides * j.a, c.t)), "a", "is deeper than the plate allows")
    require(
        negate(all_of(directional, j.form == "tee")),
        "weld_method",
        "must be simplified in a tee, where the slope of the throat is not known",
    )
    require(j.Lw > 2 * j.a, "Lw", "leaves no effective length")
    c.c_max = welds.tbutt_gap(j.tp)
    c.as_full = when(all_of(has_fillets, 2 * j.a >= j.tp, at_most(c.gap, c.c_max)), 1, 0)
    c.leff = when(j.weld_ends == "full", j.Lw, welds.weld_leff.inline(j.Lw, j.a))
    c.Aw = j.weld_sides * j.a * c.leff
    # A weld from one side lies (t − a)/2 off the force, which bends its throat.
    c.k_e = when(j.weld_sides == 1, 1 + 3 * (c.t - j.a) / j.a, 1)
    c.sigma_perp = 1e3 * c.k_e * (abs(j.N_Ed) + 6e3 * abs(j.M_Ed) / c.leff) / c.Aw
    c.tau_par = 1e3 * abs(j.V_Ed) / c.Aw
    c.tau_w = sqrt(c.sigma_perp**2 + c.tau_par**2)
    c.sigma_w = sqrt(c.sigma_perp**2 + 3 * c.tau_par**2)
    c.f_perp = welds.fwd_normal(c.fu_w, c.gamma_M2)
    simplified = all_of(j.weld_method == "simplified", c.as_full == 0)
    c.check("Weld, simplified method", "4.7.2, 4.5.3.3", c.tau_w, c.fvwd, "N/mm²", simplified)
    weld_steps.check_equivalent_stress(c, directional)
    c.check("Weld, normal stress", "4.5.3.2(6)", c.sigma_perp, c.f_perp, "N/mm²", directional)
    c.Vw_Rd = c.Aw * c.fvwd / 1e3
    c.Nw_Rd = c.Aw * when(directional, c.f_perp, c.fvwd) / c.k_e / 1e3
    weld_steps.least_sizes(c, j, j.tp, c.leff)
    c.note("The tee meets 4.7.3(1), and counts as a weld of full penetration.", c.as_full == 1)
    c.note("The throat is no deeper than tests show that the procedure achieves (4.7.2).")


_PLATE = {"steel": "S355", "tp": 20, "t_support": 20, "Lw": 300, "V_Ed": 200, "M_Ed": 15}
TEMPLATES = {
    "butt-weld": _PLATE | {"penetration": "full", "N_Ed": 1400},
    "butt-weld-partial": _PLATE | {"penetration": "partial", "form": "tee", "a": 7, "N_Ed": 500},
}

TYPE = JointType("butt-weld", FIELDS, calculate, TEMPLATES, weld_steps.CHANGES)
