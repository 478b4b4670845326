"""A splice with fillet-welded cover plates. Lengths are those on one side of it."""

from ecjoint.calc import ROOT2, ROOT3, Calculation, Num, Steps, maximum, minimum, require, sqrt, when
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import increases
from ecjoint.joints.fields import common_fields, long, required
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import lap_welds, parts, welds
from ecjoint.joints.shared.spacing import FIT
from ecjoint.joints.shared.splice import covers, member

FIELDS = {
    **common_fields(*lap_welds.FACTORS),
    **member.FIELDS,
    **covers.FIELDS,
    "af": required(length("a_f", "Throat of the flange plates' fillet welds")),
    "lap_flange": required(long(length("L_f", "Lap of a flange plate on one side, welded along both edges"))),
    "end_weld": lap_welds.END_WELD,
    "hp": required(long(length("h_p", "Depth of the web plates"))),
    "aw": required(length("a_w", "Throat of the web plates' fillet welds")),
    "lap_web": required(long(length("L_w", "Lap of a web plate on one side, welded on its three edges"))),
}

_FLANGES = {"bp": 160, "tp": 18, "af": 6, "lap_flange": 250, "end_weld": "yes"}
_WEB = {"hp": 320, "tp_web": 8, "aw": 4, "lap_web": 90}
TEMPLATES = {"splice-welded": {"beam": "IPE450", "steel": "S275", "M_Ed": 270, "V_Ed": 170} | _FLANGES | _WEB}


def calculate(c: Calculation, j: Steps) -> None:
    c.gamma_M0, c.gamma_M1, c.gamma_M2, c.gamma_M2_net = parts.partial_factors(c, j, *lap_welds.FACTORS)
    beam = member.section(c, j)
    plate = covers.plates(c, j)
    lap_welds.require_length("lap_flange", j.lap_flange, j.af)
    lap_welds.require_length("lap_web", j.lap_web, j.aw)
    require(j.hp < c.hw, "hp", "is deeper than the web", j.hp)
    member.design_forces(c, j, beam)
    member.resistances(c, j, member.Alone(*_flange(c, j, beam, plate), *_web(c, j, beam, plate)))
    c.detail(
        "Least thickness of the parts", "4.1(1)", welds.THINNEST, minimum(beam.tw, beam.tf, j.tp, j.tp_web)
    )
    # MSB05 asks bolted plates for h/2 and b. Welded ones must leave room to lay their welds.
    covers.bearing_details(c, j, beam, j.hp, beam.h / 4, 0.8 * beam.b)
    member.same_section(c)
    c.note(lap_welds.UNPUBLISHED)


def _check_welds(c: Calculation, name: str, g: Steps, plies: int, t: Num, tp: Num) -> None:
    """Sets `F_max`. The steel beside a weld must not shear through, under the welds of all its `plies`."""
    weaker = minimum(t * c.row("beam").fu / plies, tp * c.row("plate").fu)
    g.q_parent = weaker / (ROOT3 * c.gamma_M2) / 1e3
    g.F_max = minimum(g.q_Rd, g.q_parent)
    c.check(f"{name} welds", "4.5.3.3", g.F, g.q_Rd, "kN/mm")
    c.check(f"{name} welds: the steel beside them", "4.5.3.3, 2.5", g.F, g.q_parent, "kN/mm")


def _flange(c: Calculation, j: Steps, beam: Steps, plate: Steps) -> tuple[Num, Num]:
    g = c.row("flange_group")
    c.b_lap = minimum(j.bp, beam.b)
    lap_welds.group(g, j.af, j.lap_flange, j.lap_flange, c.b_lap, j.end_weld == "yes")
    lap_welds.resistance(c, g, j.af, beam, plate)
    g.e = c.gap / 2 + j.lap_flange - g.xc
    covers.share_out(g, g.l, c.Ff_Ed, c.Vf_Ed, c.Mf_Ed)
    _check_welds(c, "Flange", g, 1, beam.tf, j.tp)
    g.N_Rd = g.l * g.F_max
    cover = covers.flange_plate(c, j, g.M, c.gap + 4 * j.af, c.b_lap)
    edge = when(j.bp < beam.b, j.tp, when(j.end_weld == "yes", minimum(j.tp, beam.tf), beam.tf))
    lap_welds.detailing(c, g, "Flange welds", j.af, edge, welds.least(j, beam.tf, j.tp))
    c.detail("Ledge for the flange welds", FIT, ROOT2 * j.af, abs(beam.b - j.bp) / 2)
    c.detail("Side welds as long as they are apart", "Shear lag", c.b_lap, g.l1, applies=j.end_weld == "no")
    return minimum(g.N_Rd, c.Nf_Rd, cover.Npl_Rd), minimum(g.N_Rd, c.Nf_Rd, cover.Nb_Rd)


def _web(c: Calculation, j: Steps, beam: Steps, plate: Steps) -> tuple[Num, Num, Num, Num]:
    """The welds are those of one plate, which takes half."""
    g = c.row("web_group")
    lap_welds.group(g, j.aw, j.lap_web, j.lap_web, j.hp, True)
    lap_welds.resistance(c, g, j.aw, beam, plate)
    g.e = c.gap / 2 + j.lap_web - g.xc
    covers.share_out(g, g.l, c.Nw_Ed / 2, c.V_d / 2, c.Mw_Ed / 2)
    _check_welds(c, "Web", g, 2, beam.tw, j.tp_web)
    g.N_Rd = 2 * g.l * g.F_max
    g.M_Rd, g.V_Rd = (2 * g.F_max / sqrt(x**2 + z**2) for x, z in covers.unit_cases(g, g.l))
    cover = covers.web_plates(c, j, j.hp, g.e, c.gap + 4 * j.aw)
    panel = _web_panel(c, j, g.e, cover.M)
    lap_welds.detailing(c, g, "Web welds", j.aw, j.tp_web, welds.least(j, beam.tw, j.tp_web))
    c.detail("Web plates and welds between the roots", FIT, j.hp + 2 * ROOT2 * j.aw, beam.d)
    # The electrode must pass the flange's tip, and meet the plate's edge at 30° or more.
    c.room_to_weld = ((beam.b - beam.tw) / 2 - j.tp_web) / ROOT3
    c.detail("Web welds within reach", FIT, j.hp + 2 * c.room_to_weld, c.hw)
    return (
        minimum(g.N_Rd, cover.Npl_Rd),
        minimum(g.N_Rd, cover.Nb_Rd, panel.N_Rd),
        minimum(g.M_Rd, cover.Mel_Rd, panel.M_Rd),
        minimum(g.V_Rd, cover.Vg_Rd, cover.Vm_Rd, panel.V_Rd),
    )


def _web_panel(c: Calculation, j: Steps, e: Num, moment: Num) -> Steps:
    """Only its edges hold a web plate: it is a strut between its ends, or a plate between its sides."""
    s, epsilon = c.row("web_panel"), c.row("cover").epsilon
    s.L = c.gap + 2 * j.lap_web
    covers.strut(c, s, 2 * j.hp, j.tp_web, s.L)
    s.ratio = j.hp / (j.tp_web * epsilon)
    s.lambda_N = s.ratio / 28.4 / sqrt(4)
    s.rho_N = when(s.lambda_N > 0.673, minimum((s.lambda_N - 0.22) / s.lambda_N**2, 1), 1.0)
    s.lambda_M = s.ratio / 28.4 / sqrt(23.9)
    s.rho_M = when(s.lambda_M > 0.874, minimum((s.lambda_M - 0.11) / s.lambda_M**2, 1), 1.0)
    s.N_Rd = maximum(s.Nb_Rd, s.rho_N * s.Npl_Rd)
    s.M_Rd = maximum(s.Nb_Rd, s.rho_M * s.Npl_Rd) * j.hp / 6e3
    s.V_Rd = 1e3 * s.M_Rd / e
    s.eta = when(j.N_Ed < 0, c.Nw_Ed, 0.0) / s.N_Rd + moment / s.M_Rd
    c.check("Web plates, buckling between the welds", "EN 1993-1-5 4.4", s.eta, 1, "")
    c.detail(
        "Web plates, slenderness in shear",
        "EN 1993-1-1 6.2.6(6)",
        minimum(j.hp, s.L),
        72 * epsilon * j.tp_web,
    )
    return s


CHANGES = (increases(tp=5, tp_web=2, af=1, aw=1, lap_flange=50, lap_web=30),)
TYPE = JointType("splice-welded", FIELDS, calculate, TEMPLATES, CHANGES)
