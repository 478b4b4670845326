"""One or two straight fillet welds between a plate and its support: EN 1993-1-8 4.5."""

from ecjoint.calc import (
    INFINITE,
    ROOT2,
    ROOT3,
    Calculation,
    Steps,
    all_of,
    any_of,
    choice,
    count,
    given,
    is_given,
    maximum,
    minimum,
    negate,
    require,
    sqrt,
    when,
)
from ecjoint.formulas import welds
from ecjoint.formulas.quantities import length
from ecjoint.joints.fields import load, long, optional, required
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import weld_steps
from ecjoint.joints.shared.welds import weld_strength

FIELDS = {
    "form": optional(choice("form", "How the plate meets its support", "tee", "lap", "stiffener"), "tee"),
    "tp": required(length("t_p", "Thickness of the plate")),
    "a": required(welds.THROAT),
    "Lw": required(long(length("L_w", "Overall length of each weld"))),
    "fillets": optional(count("n", "Number of fillets: 1 or 2", 1, 2), 2),
    "Lj": optional(
        long(length("L_j", "Length of a lap along the force, if it is more than Lw")), drawn=False
    ),
    "bp": optional(long(length("b_p", "Width of a lapped plate, across the welds")), drawn=False),
    "full_strength": weld_steps.FULL_STRENGTH,
    **weld_steps.FIELDS,
    "H_Ed": load("H_Ed", "kN", "Force square to the plate, at the welds"),
}


def calculate(c: Calculation, j: Steps) -> None:
    plate, support = weld_steps.materials(c, j, j.tp)
    weld_strength(c, c, plate, support)
    _length(c, j)
    _forces(c, j)
    directional = j.weld_method == "directional"
    c.q_Ed = sqrt(c.q_v**2 + c.q_n**2 + c.q_h**2)
    c.q_Rd = c.beta_Lw * j.a * c.fvwd / 1e3
    c.check("Weld, simplified method", "4.5.3.3", c.q_Ed, c.q_Rd, "kN/mm", j.weld_method == "simplified")

    # The two transverse forces add up to τ⊥ in the worse fillet.
    c.sigma_perp = 1e3 * abs(c.q_n - c.q_h) / (ROOT2 * j.a)
    c.tau_perp = 1e3 * (c.q_n + c.q_h) / (ROOT2 * j.a)
    weld_steps.by_either_method(c, j, c.beta_Lw)

    c.k_e = sqrt(1 + (6 * c.e_V / c.leff) ** 2)
    c.Vw_Rd = j.fillets * c.leff * c.q_Rd / c.k_e
    c.Nw_Rd = when(j.fillets == 2, when(directional, sqrt(1.5), 1) * c.Vw_Rd, 0)
    _parts(c, j, plate, support)
    c.output(V_Rd=c.V_Rd, N_Rd=c.N_Rd, Vw_Rd=c.Vw_Rd, Nw_Rd=c.Nw_Rd)
    weld_steps.least_sizes(c, j, j.tp, c.leff)
    weld_steps.fillet_sizes(c, j, j.tp, j.fillets)
    c.note("The moment is spread elastically along each fillet, and the welds carry any compression.")


def _length(c: Calculation, j: Steps) -> None:
    require(j.Lw > 2 * j.a, "Lw", "leaves no effective length")
    c.leff = when(j.weld_ends == "full", j.Lw, welds.weld_leff.inline(j.Lw, j.a))
    c.lap = when(is_given(j.Lj), lambda: maximum(j.Lj, j.Lw), j.Lw)
    require(any_of(j.form != "lap", c.lap < 900 * j.a), "a", "is too small for so long a lap (4.11)")
    c.beta_Lw = when(
        j.form == "lap",
        lambda: welds.beta_lw_lap(c.lap, j.a),
        when(j.form == "stiffener", welds.beta_lw_stiffener(j.Lw), 1),
    )


def _forces(c: Calculation, j: Steps) -> None:
    require(
        any_of(j.fillets == 2, all_of(j.N_Ed == 0, j.M_Ed == 0, j.H_Ed == 0, j.full_strength == "no")),
        "fillets",
        "must be 2 for a force across the weld, which would bend a single fillet about its root (4.12)",
    )
    require(
        any_of(j.form != "lap", j.H_Ed == 0),
        "H_Ed",
        "must be 0 in a lap, where it would open each fillet at its root (4.12)",
    )
    # A lapped plate's force runs along its middle, and a single fillet lies on its edge.
    c.e_V = when(all_of(j.form == "lap", j.fillets == 1), given(j.bp, 0) / 2, 0.0)
    c.M_w = abs(j.M_Ed) + abs(j.V_Ed) * c.e_V / 1e3
    c.q_v = abs(j.V_Ed) / (j.fillets * c.leff)
    c.q_n = (abs(j.N_Ed) + 6e3 * c.M_w / c.leff) / (j.fillets * c.leff)
    c.q_h = abs(j.H_Ed) / (j.fillets * c.leff)


def _parts(c: Calculation, j: Steps, plate: Steps, support: Steps) -> None:
    """The plate and its support must carry what the welds hand them."""
    is_lap, has_width = j.form == "lap", is_given(j.bp)
    require(any_of(is_lap, negate(has_width)), "bp", "is for a lap only")
    # A lap has a weld on each edge. A tee's two welds load one section, and its support on both sides.
    c.plate_planes, c.support_planes = when(is_lap, j.fillets, 1), when(is_lap, j.fillets, 2)
    # Either part of a lap may be no wider than the welds are long.
    per_mm = when(is_lap, minimum(j.tp * plate.fy, c.ts * support.fy), j.tp * plate.fy)
    c.Npl_Rd = j.Lw * per_mm / c.gamma_M0 / 1e3
    c.V_p = sqrt(j.V_Ed**2 + j.H_Ed**2) / c.plate_planes
    c.N_eq = weld_steps.equivalent_force(j.N_Ed, c.M_w, c.V_p, j.Lw)
    c.check("Plate along the welds", "EN 1993-1-1 6.2.1(5)", c.N_eq, c.Npl_Rd, "kN")

    c.Nb_Rd = when(has_width, lambda: welds.fwrd_butt.inline(j.tp, j.bp, plate.fy, c.gamma_M0), INFINITE)
    c.Nb_eq = weld_steps.equivalent_force(j.V_Ed, j.M_Ed, j.N_Ed, given(j.bp, INFINITE))
    c.check("Plate across the welds", "EN 1993-1-1 6.2.1(5)", c.Nb_eq, c.Nb_Rd, "kN", has_width)
    c.warn(
        "The lapped plate may yield across its width before the welds fail: give bp.",
        all_of(is_lap, any_of(j.V_Ed != 0, j.M_Ed != 0), negate(has_width)),
    )

    q_limit = weld_steps.support_in_shear(c, j, c.q_Ed * j.fillets / c.support_planes)
    c.Fs_Rd = c.support_planes * c.leff * q_limit
    c.Vp_Rd = c.Npl_Rd / sqrt((6 * c.e_V / j.Lw) ** 2 + 3 / c.plate_planes**2)
    c.V_Rd = minimum(c.Vw_Rd, c.Vp_Rd, c.Nb_Rd, c.Fs_Rd / c.k_e)
    c.N_Rd = minimum(c.Nw_Rd, c.Npl_Rd, c.Nb_Rd / ROOT3, c.Fs_Rd)


_PLATE = {"steel": "S275", "tp": 12, "t_support": 15, "a": 5}
TEMPLATES = {
    "fillet-weld": _PLATE | {"Lw": 250, "V_Ed": 220, "N_Ed": 120, "M_Ed": 10, "weld_method": "directional"},
    "fillet-weld-lap": _PLATE | {"form": "lap", "Lw": 200, "bp": 150, "V_Ed": 350, "M_Ed": 0},
}

TYPE = JointType("fillet-weld", FIELDS, calculate, TEMPLATES, weld_steps.CHANGES)
