"""The partial-depth end plate: welded to the beam's web alone, and bolted to the support."""

from ecjoint.calc import ROOT2, Calculation, Steps, at_most, maximum, minimum, require
from ecjoint.formulas.beams import vplrd
from ecjoint.formulas.quantities import length
from ecjoint.joints.fields import required, steel_fields
from ecjoint.joints.joint import JointType
from ecjoint.joints.shared import parts, spacing
from ecjoint.joints.shared.simple import (
    axial,
    axial_bolts,
    beam_end,
    bolted_support,
    clearance,
    members,
    modes,
)
from ecjoint.joints.shared.simple.fields import CHANGES, GAUGE, SUPPORT, THROAT, simple_fields
from ecjoint.joints.shared.simple.modes import Mode, Modes
from ecjoint.joints.shared.simple.plies import Ply
from ecjoint.joints.shared.spacing import FIT

WELD_SHARE = 0.8
"""Of the throat for full strength: with so much, SCI P358 takes the welds to outlast the web."""

FIELDS = {
    **simple_fields(required(SUPPORT)),
    **GAUGE,
    "bp": required(length("b_p", "Width of the plate")),
    "tp": required(length("t_p", "Thickness of the plate")),
    "aw": THROAT,
    **steel_fields("plate"),
}

_COMMON = {"steel": "S275", "bolt": "M20", "bolt_class": "8.8", "p1": 70, "e1": 40, "w": 90, "bp": 150}
TEMPLATES = {
    "partial-end-plate": _COMMON
    | {"column": "HEB240", "support": "column-flange", "beam": "IPE400", "n1": 4, "e1b": 90, "tp": 10}
    | {"aw": 5, "V_Ed": 260, "N_tie": 200},
    "partial-end-plate-notched": _COMMON
    | {"column": "IPE600", "support": "beam-web", "beam": "IPE500", "n1": 5, "e1b": 40, "tp": 10, "aw": 5}
    | {"notch_top": 50, "notch_length": 120, "V_Ed": 400},
}


def calculate(c: Calculation, j: Steps) -> None:
    found = Modes()
    members.members(c, j)
    steel, beam = parts.steel(c, j, "plate", j.tp, "tp"), c.row("beam")
    beam_end.rows(c, j)
    require(at_most(j.e1, j.e1b), "e1b", "is less than e1: the plate would stand above the web", j.e1b)
    require(at_most(j.e1, c.he), "n1", "makes the plate reach below the beam's web", j.n1)
    c.e2 = (j.bp - j.w) / 2
    spacing.require_edge("bp", c.row("bolt").d0, c.e2)
    plate = Ply("End plate", "face", steel, j.tp, j.e1, c.e2, copies=2)
    weld = _web_and_welds(c, j, found)
    beam_end.shear_buckling(c, found)
    beam_end.trimmed_section(c, j, j.tp, found)
    if beam_end.is_notched(c, j):
        beam_end.notched_section(c, j, j.tp + j.notch_length, found)
    bolted_support.shear(c, j, plate, found, concentric=c.hp >= 1.36 * j.w)

    between = j.w - beam.tw - 2 * ROOT2 * weld.aw
    bolted_support.tying(c, j, plate, (j.w - beam.tw) / 2 - 0.8 * ROOT2 * weld.aw, between, found)
    modes.check(c, j, found)
    if axial.acts(c, j):
        _with_axial_force(c, j, plate)

    beam_end.detailing(c, j)
    clearance.rules(c, j, j.tp)
    # The beam turns about an end of the plate, whose thickness is all the gap that its flange has.
    c.detail("Gap for the beam to rotate", FIT, beam_end.ROTATION * (maximum(j.e1b, c.he) - j.e1), j.tp)
    spacing.gauge(c, "Gauge", c.row("bolt").d0, j.w)
    spacing.greatest(c, j, minimum(j.tp, c.t2), [j.e1, c.e2], [j.p1, j.w])
    bolted_support.detailing(c, j, plate, between / 2)
    c.detail("Ductility: welds outlast the web", "SCI P358", weld.a_min, weld.aw)
    members.weld_rules(c, j, beam.tw)
    c.output(hp=c.hp, aw=weld.aw)


def _web_and_welds(c: Calculation, j: Steps, found: Modes) -> Steps:
    beam = c.row("beam")
    c.V_web = vplrd(0.9 * c.hp * beam.tw, beam.fy, c.gamma_M0)
    c.N_web = c.hp * beam.tw * beam.fu / c.gamma_Mu / 1e3
    weld = members.fillet_welds(c, j, beam, beam.tw, c.row("plate"), WELD_SHARE)
    weld.V = 2 * weld.aw * weld.leff * weld.fvwd / 1e3
    found.shear += [
        Mode("Beam web in shear at the plate", "EN 1993-1-1 6.2.6", c.V_web),
        Mode("Welds in shear", "4.5.3.3", weld.V),
    ]
    found.tying += [
        Mode("Tying: beam web in tension", "6.2.6.8", c.N_web),
        Mode("Tying: welds", "4.5.3.2", weld.N),
    ]
    return weld


def _with_axial_force(c: Calculation, j: Steps, plate: Ply) -> None:
    """The welds take a push too, as the beam's end need not be cut to bear."""
    weld = c.row("weld")
    N_web = axial.web_section(c, j, c.row("web_axial"), c.row("beam"), c.hp)
    axial.with_shear(c, j, "beam web at the plate", minimum(c.V_web, c.V_bw), N_web)
    axial.with_shear(c, j, "welds", weld.V, weld.N * c.gamma_Mu / c.gamma_M2)
    axial.cut_sections(c, j)
    axial_bolts.in_support(c, j, plate, c.row("stub").m)
    axial.notes(c, j)


TYPE = JointType("partial-end-plate", FIELDS, calculate, TEMPLATES, CHANGES)
