"""A splice with bolted cover plates, bearing or slip-resistant. Bolts are counted on one side of it."""

from collections.abc import Iterator, Mapping
from typing import Any

from ecjoint.calc import INFINITE, Calculation, Steps, count, non_negative, require, when
from ecjoint.formulas.quantities import length
from ecjoint.joints.advice import increases, stronger_bolts
from ecjoint.joints.fields import common_fields, long, optional, required
from ecjoint.joints.joint import Change, JointType
from ecjoint.joints.shared import lap_bolts, spacing
from ecjoint.joints.shared.splice import covers, member
from ecjoint.joints.types.splice_bolted import detailing, two_sections, tying
from ecjoint.joints.types.splice_bolted.bolted_parts import flange_splice, web_splice
from ecjoint.joints.types.splice_bolted.two_sections import Ends

FIELDS = {
    **common_fields(*lap_bolts.FACTORS, "gamma_Mu"),
    **member.FIELDS,
    **tying.FIELDS,
    **two_sections.FIELDS,
    **covers.FIELDS,
    **lap_bolts.FIELDS,
    "nf": required(count("n_f", "Pairs of bolts in a flange, on one side of the splice", 1, 20)),
    "pf": optional(non_negative("p_f", "mm", "Pitch of those pairs"), 0),
    "w": required(long(length("w", "Gauge of the flange's bolts"))),
    "ef": required(length("e_f", "End distance in the flange plate")),
    "efb": required(length("e_f,b", "End distance in the flange")),
    "packing": optional(non_negative("t_pack", "mm", "Thickness of packing under a flange plate"), 0, False),
    "n1": required(count("n_1", "Rows of bolts in the web's depth", 2, 30)),
    "n2": optional(count("n_2", "Lines of bolts in the web, on one side of the splice", 1, 10), 1),
    "p1": required(length("p_1", "Pitch of the web's rows")),
    "p2": optional(non_negative("p_2", "mm", "Spacing of the web's lines"), 0),
    "e1": required(length("e_1", "From the outer rows to the web plates' top and bottom")),
    "e2": required(length("e_2", "From the outer line to the web plates' end")),
    "e2b": required(length("e_2,b", "From the inner line to the end of the web")),
}

_PLATES = {"steel": "S275", "bolt": "M20", "pf": 70, "ef": 40, "efb": 45, "e1": 40, "e2": 40, "e2b": 45}
_BEAM = {"beam": "IPE450", "bp": 190, "tp": 15, "w": 110, "V_Ed": 150}
_WEB = {"tp_web": 8, "n1": 4, "p1": 90, "n2": 2, "p2": 70}
_SLIP = {"bolt_class": "10.9", "category": "C", "surface": "A", "nf": 4, "M_Ed": 220}
_COLUMN = {"beam": "HEB300", "bp": 300, "tp": 12, "w": 150, "tp_web": 8, "n1": 2, "p1": 110}
_BEARING = {"bolt_class": "8.8", "contact": "yes", "M_Ed": 20, "V_Ed": 30, "N_Ed": -1800}
_COLUMN_FLANGES = {"nf": 2, "pf": 160, "ef": 70, "efb": 70}
_STEP = {"beam": "HEB260", "lower_column": "HEB300", "t_division": 20, "bp": 260, "p1": 90, "N_tie": 400}
TEMPLATES = {
    "splice-bolted": _PLATES | _BEAM | _WEB | {"bolt_class": "8.8", "nf": 4, "M_Ed": 240},
    "splice-bolted-slip": _PLATES | _BEAM | _WEB | _SLIP,
    "splice-bolted-column": _PLATES | _COLUMN | _COLUMN_FLANGES | _BEARING,
    "splice-bolted-step": _PLATES | _COLUMN | _COLUMN_FLANGES | _BEARING | _STEP | {"N_Ed": -1400},
}


def calculate(c: Calculation, j: Steps) -> None:
    lap_bolts.partial_factors(c, j)
    beam = member.section(c, j)
    is_stepped = two_sections.differ(c, j)
    ends = (two_sections.unlike if is_stepped else two_sections.alike)(c, j, beam)
    plate = covers.plates(c, j, ends.division)
    bolt, is_preloaded = lap_bolts.bolt_resistances(c, j)
    _geometry(c, j, ends, bolt)
    member.design_forces(c, j, beam, ends.flange_share)
    flange = flange_splice(c, j, ends, plate, is_preloaded)
    web = web_splice(c, j, ends, plate, is_preloaded)
    detailing.spacings(c, j, ends.ply, bolt)
    detailing.room_for_bolts(c, j, ends, bolt)
    detailing.bearing_splice(c, j, beam, bolt)
    most_tension = detailing.preload_and_packing(c, j, beam, bolt, ends.packing)
    limits = two_sections.limits(c, j, beam, ends) if is_stepped else None
    member.resistances(c, j, member.Alone(*flange, *web), most_tension, limits)
    tying.check(c, j, ends.ply, plate)
    c.note(
        "No published example checks the web's splice under moment or shear: it is derived separately.",
        c.M_d + c.V_d > 0,
    )


def _geometry(c: Calculation, j: Steps, ends: Ends, bolt: Steps) -> None:
    c.e_flange = (ends.ply.b - j.w) / 2
    c.e_plate = (j.bp - j.w) / 2
    c.p_joint = 2 * j.efb + c.gap
    c.hp = 2 * j.e1 + (j.n1 - 1) * j.p1
    edges = {"w": c.e_flange, "bp": c.e_plate} | {name: j[name] for name in ("ef", "efb", "e1", "e2", "e2b")}
    for field, distance in edges.items():
        spacing.require_edge(field, bolt.d0, distance)
    spacing.require_apart("w", bolt.d0, j.w)
    require(j.w > bolt.d0 + ends.thickest_web, "w", "puts the holes in the web", j.w)
    for field, number in (("pf", j.nf), ("p1", j.n1), ("p2", j.n2)):
        spacing.require_apart(field, bolt.d0, when(number > 1, j[field], INFINITE))
    require(c.hp < ends.hw, "n1", "with p1 and e1 makes the web plates deeper than the web", j.n1)


def _second_line(inputs: Mapping[str, Any]) -> Iterator[Change]:
    if inputs["n2"] == 1:
        yield f"n2 = 2, p2 = {inputs['p1']:g}", {"n2": 2.0, "p2": inputs["p1"]}


CHANGES = (stronger_bolts, increases(tp=5, tp_web=2, nf=1), _second_line)
TYPE = JointType("splice-bolted", FIELDS, calculate, TEMPLATES, CHANGES)
