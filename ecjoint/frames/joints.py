"""A frame's real joints as a schedule's rows: their members, and their checks under every case."""

import math
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ecjoint.calc.batch import run_arrays
from ecjoint.catalogue.angles import ANGLES
from ecjoint.catalogue.hollow import HOLLOW_SECTIONS
from ecjoint.errors import InputError
from ecjoint.frames.analysis import Analysis, Finding
from ecjoint.frames.demands import Demands, demands, is_on_column
from ecjoint.frames.model import PINNED, Frame, table_of
from ecjoint.frames.sites import Site, brace_angle, by_level
from ecjoint.frames.solver import Array, Loading, Structure
from ecjoint.frames.stability import floor_sways
from ecjoint.joints import joint_type, make_joint
from ecjoint.joints.batch import greatest_utilisation
from ecjoint.joints.joint import Joint

_FOUNDATION = ("foundation_h", "foundation_b", "foundation_depth")
"""A base has its own, unless the frame gives them."""

FROM_THE_FRAME = (
    *("annex", "steel", "column", "beam", "angle", "tube", "span", "Lc", "braced", "support", "fck"),
    *("M_Ed", "V_Ed", "V_minor", "N_Ed", "beta", "sigma_com", "brace_angle"),
)
"""The fields of a joint that its frame decides."""

_OF_A_MEMBER = re.compile(r"id|rules|angles|flat|(beam|column|angle|tube)_(h|b|t|tw|tf|r|steel|fy|fu)")
_NO_FORCE = 0.5
"""In kN or kNm. Less than this, in a joint that has no check for it, earns no warning."""


class Governing(NamedTuple):
    joint: Joint
    finding: Finding


def types_at(frame: Frame, site: Site) -> tuple[str, ...]:
    """The types that a joint there may have. A design takes the first."""
    if site.is_base:
        return ("column-base",)
    if site.position != "brace":
        return ("fin-plate",) if frame.joints[site.position] == PINNED else ("end-plate",)
    table = table_of(frame.sections[site.member])
    if table is ANGLES:
        return "gusset-bolted", "gusset-welded"
    return ("gusset-tube",) if table is HOLLOW_SECTIONS else ("splice-bolted", "splice-end-plate")


def type_of(frame: Frame, site: Site) -> str:
    types, given = types_at(frame, site), (frame.detail_at(site) or {}).get("type")
    if given is None:
        return types[0]
    with in_detail(site):
        if (name := joint_type(str(given)).name) not in types:
            raise InputError("type", f"must be {' or '.join(types)} for these joints, not {name}")
    return name


def levels_of(frame: Frame, site: Site) -> list[Site]:
    """An end plate is weaker at the roof, where its column ends."""
    return by_level(site, len(frame.storeys)) if type_of(frame, site) == "end-plate" else [site]


def detailed(frame: Frame) -> list[Site]:
    sites = (site for site in frame.sites.values() if frame.detail_at(site) is not None)
    return [level for site in sites for level in levels_of(frame, site)]


def spans_at(frame: Frame, site: Site) -> list[float]:
    return [frame.bays[bay] for bay in site.bays]


def counts_as_braced(frame: Frame) -> bool:
    """5.2.2.5: the bracing cuts the sway by 80% or more."""
    members = (tuple(frame.sections.items()), tuple(frame.groups.items()), frame.column_axis)
    return bool(frame.braced_bays) and _is_braced(
        frame.bays, frame.storeys, frame.bases, frame.braced_bays, *members
    )


@cache
def _is_braced(
    bays: tuple[float, ...],
    storeys: tuple[float, ...],
    bases: str,
    braced: tuple[int, ...],
    sections: Any,
    groups: Any,
    axis: str,
) -> bool:
    push = np.ones((1, len(storeys), len(bays) + 1))
    loading, rigid = Loading(0 * push[:, :, 1:], push, 0 * push), {"outer": math.inf, "inner": math.inf}
    whole = Frame(bays, storeys, "", dict(sections), bases, {}, groups=dict(groups), column_axis=axis)
    frames = (replace(whole, braced_bays=braced), replace(whole, groups={**whole.groups, "brace": ()}))
    held, free = (floor_sways(Structure(each, rigid), loading)[0, -1] for each in frames)
    return bool(held <= 0.2 * free)


def members_of(frame: Frame, site: Site) -> dict[str, Any]:
    """The joint's fields that do not change from case to case."""
    kind, section = type_of(frame, site), frame.sections[site.member]
    fields: dict[str, Any] = {"id": site.id, "type": kind, "steel": frame.steel, "annex": frame.annex}
    if site.position == "brace":
        known = joint_type(kind).fields
        fields[next(name for name in ("tube", "angle", "beam") if name in known)] = section
        if "brace_angle" in known:
            angle = brace_angle(frame, *site.places[0])
            fields["brace_angle"] = 90 - angle if is_on_column(frame, *site.places[0]) else angle
        return fields
    braced = {"braced": "yes" if counts_as_braced(frame) else "no"}
    if site.is_base:
        foundation = {name: getattr(frame, name) for name in ("fck", *_FOUNDATION) if getattr(frame, name)}
        return fields | {"column": section, "Lc": frame.storeys[0], **braced, **foundation}
    fields |= {"column": frame.sections[site.column], "beam": section}
    if kind == "end-plate":
        return fields | {
            "span": min(spans_at(frame, site)),
            **braced,
            "beta": float(site.position == "outer"),
        }
    is_held = frame.holds_top_flanges and (frame.detail_at(site) or {}).get("restrained") != "no"
    fields |= {"span": max(spans_at(frame, site)), "restrained": "yes" if is_held else "no"}
    if frame.column_axis == "major":
        return fields | {"support": "column-flange", "sides": 1}
    return fields | {"support": "column-web", "sides": 1 if site.position == "outer" else 2}


@contextmanager
def in_detail(site: Site) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(f"detail.{site.detail}.{error.field}", error.cause) from None


def is_own_field(name: str) -> bool:
    return name not in FROM_THE_FRAME and not _OF_A_MEMBER.fullmatch(name)


def with_detail(frame: Frame, site: Site, fields: Mapping[str, Any]) -> Frame:
    return replace(frame, details={site.detail: fields})


def joint_at(frame: Frame, site: Site) -> Joint:
    """The frame's detail on its members, with no forces yet but a tying force of its own.

    Its `column_end` counts at the roof alone. Without one, the column is cut there at the top of the plate.
    """
    detail, members = dict(frame.detail_at(site) or {}), members_of(frame, site)
    with in_detail(site):
        for name in detail:
            if not is_own_field(name):
                raise InputError(name, "cannot be given: the frame decides it")
        kind = joint_type(members["type"])
        if kind.name == "end-plate":
            end = detail.get("column_end", detail.get("top", 0))
            detail["column_end"] = end if site.is_roof else None
        joint = make_joint({**dict.fromkeys(kind.loads, 0.0), **detail, **members})
        if kind.name == "gusset-bolted" and joint.inputs["n1"] < 2:
            raise InputError("n1", "must be at least 2: the angle's buckling, by BB.1.2, relies on it")
        return joint


def carried(joint_fields: Mapping[str, Any], found: Demands) -> Demands:
    """Without the forces that the type has no field for, which `uncarried` names."""
    return found._replace(forces={name: each for name, each in found.forces.items() if name in joint_fields})


def uncarried(joint: Joint, found: Demands) -> dict[str, float]:
    """The greatest of each force that the joint's type has no check for."""
    names = (name for name in found.forces if name[0] in "MVN" and name not in joint.inputs)
    greatest = {name: float(abs(found.forces[name]).max()) for name in names}
    return {name: force for name, force in greatest.items() if force > _NO_FORCE}


class Checked(NamedTuple):
    """Under each demand."""

    whole: Array
    """The joint's utilisation, which is infinite where it is refused."""
    moment: Array
    """That of an end plate's moment resistance alone."""
    warnings: list[str]


def checked(joint: Joint, found: Demands) -> Checked:
    size, forces = len(found.places), carried(joint.inputs, found).forces
    whole, moment, warnings = np.full(size, math.inf), np.zeros(size), []
    for run in run_arrays(joint.type.calculate, {**joint.inputs, **forces}, size):
        valid = run.indexes[run.valid]
        whole[valid] = greatest_utilisation(run.calculation, len(run.indexes))[run.valid]
        said = run.calculation.record.warnings
        warnings += [text for text, applies in said.items() if np.any(applies & run.valid)]
        if joint.type.name == "end-plate":
            moment[valid] = (abs(forces["M_Ed"][run.indexes]) / run.calculation.Mj_Rd)[run.valid]
    return Checked(np.nan_to_num(whole, nan=math.inf, posinf=math.inf), moment, list(dict.fromkeys(warnings)))


def governing(analysis: Analysis, site: Site) -> list[Governing]:
    """The worst joint and case; and again for an end plate's reversed moment, another calculation."""
    joint = joint_at(analysis.frame, site)
    found = carried(joint.inputs, demands(analysis, site))
    ratios = checked(joint, found).whole
    sags = found.forces["M_Ed"] < 0 if joint.type.name == "end-plate" else np.zeros(len(ratios), bool)
    worst = []
    for id, among in ((site.id, ~sags), (f"{site.id}-reversed", sags)):
        if among.any():
            at = int(np.where(among, ratios.round(9), -1).argmax())
            with in_detail(site):
                loaded = Joint(id, joint.type, joint.changed(found.at(at)).inputs)
                check = max(loaded.check().checks, key=lambda each: each.utilisation)
            worst.append(Governing(loaded, Finding(f"{id} joint", *check, *found.places[at])))
    return worst
