"""What is to be designed: a joint's members, forces and targets, and the values that its row fixes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ecjoint.calc import Calculation, Steps
from ecjoint.errors import InputError
from ecjoint.joints import TYPE_NAMES, joint_type
from ecjoint.joints.joint import FORCES, JointType
from ecjoint.joints.shared import parts
from ecjoint.search.targets import Targets, can_aim, is_blank


@dataclass(frozen=True, eq=False)
class Task:
    id: str
    type: JointType
    row: Mapping[str, Any]
    """As the user gave it, less its blanks."""
    stated: Mapping[str, Any]
    """The type's fields among those, in their standard form."""
    cases: tuple[Mapping[str, float], ...]
    """Every force of each case. The greatest moment, or else shear, comes first; those of its sign follow."""
    targets: Targets
    max_utilisation: float = 1.0

    @property
    def missing(self) -> list[str]:
        """The required fields that it leaves blank."""
        return [
            name for name, each in self.type.fields.items() if each.is_required and self.inputs[name] is None
        ]

    @cached_property
    def inputs(self) -> dict[str, Any]:
        """Every field of the type under the first case. Those to be designed may be None."""
        defaults = {name: field.default for name, field in self.type.fields.items()}
        return {**defaults, **self.stated, **self.cases[0]}

    def section(self, part: str) -> Steps:
        """The dimensions and steel of the beam or the column, as the joint's own calculation finds them."""
        if part not in self._sections:
            self._sections[part] = parts.i_section(*self.begin(), part)
        return self._sections[part]

    @cached_property
    def plate_steel(self) -> Steps:
        """The strengths of a thin plate."""
        return parts.steel(*self.begin(), "plate", 10.0, "tp")

    def begin(self) -> tuple[Calculation, Steps]:
        """The arguments with which one of the joint's own steps can be run alone."""
        c, j = Calculation(), Steps.of(self.inputs)
        parts.partial_factors(c, j)
        return c, j

    @cached_property
    def _sections(self) -> dict[str, Steps]:
        return {}


def make_task(fields: Mapping[str, Any], cases: Sequence[Mapping[str, Any]] | None, targets: Targets) -> Task:
    row = {name: value for name, value in fields.items() if not is_blank(value)}
    if "type" not in row:
        raise InputError("type", f"is missing; it is one of {', '.join(TYPE_NAMES)}")
    kind = joint_type(str(row["type"]))
    stated = kind.accept({name: value for name, value in row.items() if name not in ("id", "type")})
    if stated.get("rules", "EN1993") != "EN1993":
        raise InputError(
            "rules", f"{stated['rules']} is not for design: it overstates resistances; use EN1993"
        )
    for name in targets.names:
        if not can_aim(kind):
            field = name if name == "Sj_target" else "target"
            raise InputError(field, f"applies to moment joints, and not to the type {kind.name}")
    if "rigid" in targets.words and "span" not in stated:
        raise InputError("span", "is missing, and the target rigid depends on it")
    if cases is not None and not len(cases):
        raise InputError("cases", "is empty; leave it out to use the joint's own forces")
    forces = [_forces(kind, stated, case) for case in cases or [{}]]
    distinct = list({tuple(case.values()): case for case in forces}.values())
    distinct.sort(key=lambda case: [-abs(case.get(name, 0)) for name in FORCES])
    is_sagging = distinct[0].get("M_Ed", 0) < 0
    distinct.sort(key=lambda case: (case.get("M_Ed", 0) < 0) != is_sagging)
    return Task(str(row.get("id", "")), kind, row, stated, tuple(distinct), targets)


def _forces(kind: JointType, stated: Mapping[str, Any], case: Mapping[str, Any]) -> dict[str, float]:
    """A force that a case leaves blank is the row's."""
    if not isinstance(case, Mapping):
        raise InputError("cases", f"must be a list of mappings of {', '.join(kind.loads)}")
    case = {name: value for name, value in case.items() if name != "case"}
    for name in case:
        if name not in (*kind.loads, *FORCES):
            raise InputError(name, f"is not a force; a case may have {', '.join(kind.loads)}")
    values = {**stated, **kind.accept(case)}
    for name in kind.loads:
        if name not in values and kind.fields[name].is_required:
            raise InputError(name, f"is missing ({kind.fields[name].arg.help})")
    if not any(name in values for name in kind.loads):
        raise InputError(
            kind.loads[0], "is missing, so there is nothing to design for; write 0 if that is so"
        )
    return {name: values.get(name, 0.0) for name in kind.loads}


def fixed_values(tasks: Sequence[Task], names: Sequence[str]) -> dict[str, Any]:
    """The designed fields that are not left blank. What one joint of a group fixes holds for them all."""
    fixed: dict[str, Any] = {}
    for task in tasks:
        for name in names:
            if name in task.stated and fixed.setdefault(name, task.stated[name]) != task.stated[name]:
                raise InputError(name, f"differs within the group at {task.id}, which must share one detail")
    return fixed
