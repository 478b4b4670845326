"""What checking gives for each joint, and its forms as JSON and as a table."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ecjoint.joints.cases import CaseResults
from ecjoint.joints.envelope import Worst, envelope, numbers_of
from ecjoint.joints.joint import Joint
from ecjoint.joints.result import JointResult
from ecjoint.schedule.advising import Advice
from ecjoint.schedule.forces import LoadCases, warnings_of
from ecjoint.schedule.reading import Row

NOT_FOR_DESIGN = "NOT FOR DESIGN"
NO_CASE = "It has no case in the force table, and is checked under the schedule's forces."
REPLACED = "The cases replace the schedule's own forces, which give no greater utilisation."

_FIRST = ("id", "type", "rules", "status", "utilisation", "governing", "case")
_LAST = ("best_change", "utilisation_after_change", "warnings", "error")


@dataclass
class Outcome:
    row: Row
    result: JointResult
    joint: Joint | None = None
    """Under the forces of `result`. A joint that is refused has none."""
    case: str | None = None
    given: LoadCases | None = None
    cases: CaseResults | None = None
    """Of every case in `given`, unless the joint was refused before any could be checked."""
    is_own_case: bool = False
    """Whether `result` is for the schedule's own forces, though there is a force table."""
    advice: Advice | None = None
    cautions: list[str] = field(default_factory=list)
    """What the user should know about this joint's forces."""
    doubts: list[str] = field(default_factory=list)
    """The warnings that its calc sheet keeps from the reading of its schedule."""

    @property
    def is_for_design(self) -> bool:
        return self.result.rules in ("", "EN1993")

    @property
    def warnings(self) -> list[str]:
        rules = [] if self.is_for_design else [f"{NOT_FOR_DESIGN}: the {self.result.rules} rules."]
        own = [each for each in self.result.warnings if self.is_for_design or NOT_FOR_DESIGN not in each]
        cautions = [each for each in self.cautions if each != REPLACED]
        return list(
            dict.fromkeys([*rules, *own, *cautions, *self.doubts, *warnings_of(self.row, self.given)])
        )

    @property
    def forces(self) -> dict[str, Any]:
        return {name: self.joint.inputs[name] for name in self.joint.type.loads} if self.joint else {}

    @property
    def envelope(self) -> dict[str, Worst]:
        """Each result that depends on the forces, at its worst over all the cases."""
        if self.joint is None:
            return {}
        if self.cases and not self.is_own_case:
            return envelope(self.joint.type, self.cases.cases.names, self.cases.values)
        own = numbers_of(self.result)
        names, others = (self.cases.cases.names, self.cases.values) if self.cases else ((), {})
        blank = np.full(len(names), np.nan)
        every = {key: np.append(others.get(key, blank), own.get(key, np.nan)) for key in {**own, **others}}
        return envelope(self.joint.type, [*names, self.case], every)

    def case_rows(self) -> list[dict[str, Any]]:
        """Every case, whether or not it could be checked. A blank force is None."""
        rows, result = self._table_cases(), self.result
        if self.is_own_case:
            verdict = {
                "status": result.status,
                "utilisation": result.utilisation,
                "governing": result.governing,
            }
            rows.append({"case": self.case, **verdict, **self.forces, "error": result.error})
        return rows

    def _table_cases(self) -> list[dict[str, Any]]:
        given, found = self.given, self.cases
        if given is None:
            return []
        count = len(given.names)
        errors = (
            found.errors if found else dict.fromkeys(range(count), self.result.error or "") | given.errors
        )
        columns: dict[str, Sequence[Any]] = {
            "case": given.names,
            "status": found.statuses if found else ["error"] * count,
            "utilisation": _numbers(found.utilisations) if found else [None] * count,
            "governing": found.governing if found else [None] * count,
            **self._case_forces(given),
            "error": [errors.get(index) for index in range(count)],
        }
        if given.remarks:
            columns["remarks"] = [
                _row(given.remarks, texts) for texts in zip(*given.remarks.values(), strict=True)
            ]
        return [_row(columns, values) for values in zip(*columns.values(), strict=True)]

    def _case_forces(self, given: LoadCases) -> dict[str, Sequence[Any]]:
        """As checked, with those that the schedule supplies; for a joint that is refused, as given."""
        if self.cases is None or self.joint is None:
            return {name: _numbers(values) for name, values in given.forces.items()}
        checked = self.cases.cases.forces
        return {
            name: checked[name].tolist() if name in checked else [value] * len(given.names)
            for name, value in self.forces.items()
        }

    def as_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            **self.result.as_dict(),
            **self._extras(),
            "warnings": self.warnings,
            "forces": self.forces,
            "envelope": {key: worst._asdict() for key, worst in self.envelope.items()},
            "cases": self.case_rows(),
            "remarks": self._remarks(),
        }

    def _extras(self) -> dict[str, Any]:
        change, after = self.advice or (None, None)
        return {"case": self.case, "best_change": change, "utilisation_after_change": after}

    def _remarks(self) -> dict[str, Any]:
        return {**self.row.design, **self.row.remarks}

    def _record(self) -> dict[str, Any]:
        verdict = {name: getattr(self.result, name) for name in (*_FIRST[:-1], "error")}
        return verdict | {"rules": self.result.rules or None, "warnings": " ".join(self.warnings) or None}


def _row(names: Mapping[str, Any], values: Sequence[Any]) -> dict[str, Any]:
    return dict(zip(names, values, strict=True))


def _numbers(values: Any) -> list[float | None]:
    return [value if value == value else None for value in values.tolist()]


def results_table(outcomes: Sequence[Outcome], every_case: bool = False) -> tuple[list[str], list[list[Any]]]:
    """A header, and a row a joint or a row a load case. The user's own columns come last."""
    pairs = list(_case_records(outcomes) if every_case else _joint_records(outcomes))
    names = dict.fromkeys(name for outcome in outcomes for name in outcome.forces)
    names |= dict.fromkeys(() if every_case else ("Mj_Rd", "V_Rd", "Sj_ini"))
    names |= dict.fromkeys(name for record, _ in pairs for name in record)
    last = _LAST[2:] if every_case else _LAST
    ours = [*_FIRST, *(name for name in names if name not in _FIRST + _LAST), *last]
    own = dict.fromkeys(name for _, remarks in pairs for name in remarks)
    header = [*ours, *(f"{name} (own)" if name in ours else name for name in own)]
    return header, [[*map(record.get, ours), *map(remarks.get, own)] for record, remarks in pairs]


def _joint_records(outcomes: Sequence[Outcome]) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    for each in outcomes:
        yield {**each.forces, **each.result.values, **each._record(), **each._extras()}, each._remarks()


def _case_records(outcomes: Sequence[Outcome]) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    for each in outcomes:
        joint, remarks = {**each.forces, **each._record(), "case": each.case}, each._remarks()
        cases = each.case_rows()
        for case in cases:
            own = {
                f"{name} (case)" if name in remarks else name: text
                for name, text in case.pop("remarks", {}).items()
            }
            yield joint | case, remarks | own
        if not cases:
            yield joint, remarks
