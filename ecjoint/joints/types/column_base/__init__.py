"""The unstiffened base plate of an I-section or hollow column, with its anchors and any shear key."""

from collections.abc import Iterator, Mapping
from typing import Any

from ecjoint.calc import Calculation, Steps, when
from ecjoint.joints.advice import increases, stronger_bolts, together
from ecjoint.joints.joint import Change, JointType
from ecjoint.joints.types.column_base import anchorage, compression, key, shear, stiffness, welds
from ecjoint.joints.types.column_base.fields import FIELDS
from ecjoint.joints.types.column_base.geometry import detailing, geometry
from ecjoint.joints.types.column_base.interaction import axial_force_and_moment
from ecjoint.joints.types.column_base.tension import tension_side

_COMMON = {"steel": "S275", "bolt_class": "8.8", "fck": 30, "grout": 30}
TEMPLATES: dict[str, dict[str, Any]] = {
    "column-base": {
        **_COMMON,
        **{"column": "HEB300", "hp": 560, "bp": 400, "tp": 35, "af": 8, "aw": 5},
        **{"bolt": "M27", "p1": 430, "p2": 260},
        **{"foundation_h": 1800, "foundation_b": 1600, "foundation_depth": 800},
        **{"hef": 500, "anchor_head": 80, "As_split": 452},
        **{"N_Ed": -600, "M_Ed": 180, "V_Ed": 70, "Lc": 4},
    },
    "column-base-pinned": {
        **_COMMON,
        **{"column": "HEB240", "hp": 360, "bp": 360, "tp": 25, "af": 5, "aw": 5},
        **{"bolt": "M20", "p1": 100, "p2": 140},
        **{"foundation_h": 900, "foundation_b": 900, "foundation_depth": 600},
        **{"N_Ed": -1600, "M_Ed": 0, "V_Ed": 60},
    },
    "column-base-hollow": {
        **_COMMON,
        **{"tube": "SHS150x150x6.3", "hp": 350, "bp": 250, "tp": 20, "af": 6},
        **{"bolt": "M20", "p1": 250, "p2": 150},
        **{"foundation_h": 1200, "foundation_b": 1200, "foundation_depth": 600},
        **{"hef": 350, "anchor_head": 70, "As_split": 226, "shear_key": "HEB100"},
        **{"N_Ed": 40, "M_Ed": 0, "V_Ed": 30},
    },
}


def calculate(c: Calculation, j: Steps) -> None:
    c.note("N_Ed is positive in TENSION. Give a column's compression as a NEGATIVE number.", j.N_Ed > 0)
    base = geometry(c, j)
    detailing(c, j, base)
    compression.bearing_strength(c, j)
    compression.compression_side(c, j, base)
    tension_side(c, j, base)
    welds.resistances(c, j, base)
    shear.friction(c, j, base)
    if base.has_key:
        key.forces(c, j, base)
    else:
        key.require_none(j)
    axial_force_and_moment(c, j, base)
    welds.checks(c, j, base)
    c.N_Rd = when(c.N > 0, c.Nt_Rd, c.Nc_Rd)
    if base.has_key:
        key.checks(c, j, base)
    shear.shear(c, j, base)
    stiffness.stiffness(c, j, base)
    stiffness.classify(c, j, base)
    c.output(
        axial_sense=c.axial_sense,
        N_Rd=c.N_Rd,
        Mj_Rd=c.Mj_Rd,
        MN_Rd=c.MN_Rd,
        V_Rd=c.V_Rd,
        Ft_Ed=c.Ft_Ed,
        Sj_ini=c.Sj_ini,
        Sj=c.Sj,
        stiffness_class=c.stiffness_class,
        strength_class=c.strength_class,
    )
    anchorage.anchorage(c, j, base)
    c.not_checked(
        "The foundation and its reinforcement, with the transverse tension of EN 1992-1-1 6.7(4).",
        "The column's local and overall buckling.",
        "Bending about the minor axis, torsion, erection, fatigue, fire and rotation capacity.",
    )


def _in_the_foundation(inputs: Mapping[str, Any]) -> Iterator[Change]:
    if inputs["fck"] <= 45:
        yield from increases(fck=5)(inputs)
    yield from increases(hef=50, anchor_head=20, key_depth=20, a_key=2)(inputs)
    if inputs["anchor_shear"] == "no" and inputs["shear_key"] is None:
        yield "anchor_shear = yes, with holes of normal size", {"anchor_shear": "yes"}


CHANGES = (increases(tp=5), stronger_bolts, together(af=2, aw=2), together(hp=50, bp=50), _in_the_foundation)
TYPE = JointType("column-base", FIELDS, calculate, TEMPLATES, CHANGES)
