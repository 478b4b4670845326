"""The result of checking a joint."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from operator import attrgetter
from typing import Any, NamedTuple

from ecjoint.calc.operations import INFINITE, is_infinite
from ecjoint.calc.steps import PASS_LIMIT, Record, utilisation
from ecjoint.errors import InputError


class Check(NamedTuple):
    name: str
    clause: str
    demand: float
    resistance: float
    utilisation: float
    unit: str

    @property
    def passes(self) -> bool:
        return self.utilisation <= PASS_LIMIT


@dataclass(frozen=True)
class JointResult:
    """The results of a joint's type are also attributes: `result.Mj_Rd`."""

    id: str
    type: str
    status: str
    """`pass`, `fail` or `error`."""
    rules: str = ""
    utilisation: float | None = None
    governing: str | None = None
    values: Mapping[str, Any] = field(default_factory=dict)
    checks: tuple[Check, ...] = ()
    """The checks of resistance, and any detailing rule that is broken."""
    detailing: tuple[Check, ...] = ()
    warnings: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    not_checked: tuple[str, ...] = ()
    error: str | None = None

    @classmethod
    def refused(cls, id: str, type: str, error: Exception | str) -> JointResult:
        return cls(id, type, "error", error=str(error))

    def __getattr__(self, name: str) -> Any:
        try:
            return self.__dict__["values"][name]
        except KeyError:
            raise AttributeError(f"the result has no {name!r}") from None

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self.values]

    def as_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "id": self.id,
            "type": self.type,
            "rules": self.rules,
            "status": self.status,
            "error": self.error,
            "utilisation": self.utilisation,
            "governing": self.governing,
            "V_Rd": None,
            **self.values,
            "checks": [check._asdict() for check in self.checks],
            "detailing": [check._asdict() for check in self.detailing],
            "warnings": list(self.warnings),
            "notes": list(self.notes),
            "not_checked": list(self.not_checked),
        }


def result_of(id: str, type: str, rules: str, record: Record, notes: Sequence[str]) -> JointResult:
    checks, detailing, broken = [], [], []
    for name, clause, demand, resistance, unit, applies, is_detailing in record.compared:
        if not applies:
            continue
        if not math.isfinite(demand + resistance):
            raise InputError(name, "has no finite value for these inputs")
        demand, resistance = float(demand), float(resistance)
        ratio = utilisation(demand, resistance)
        ratio = ratio if ratio < INFINITE else INFINITE
        check = tuple.__new__(Check, (name, clause, demand, resistance, ratio, unit))  # Quicker than Check().
        if not is_detailing:
            checks.append(check)
            continue
        detailing.append(check)
        if ratio > PASS_LIMIT:
            broken.append(check)
    checks += broken
    worst = max(checks, key=attrgetter("utilisation"))
    return JointResult(
        id,
        type,
        "pass" if worst.passes else "fail",
        rules,
        worst.utilisation,
        worst.name,
        {key: _reported(value) for key, value in record.outputs.items()},
        tuple(checks),
        tuple(detailing),
        tuple([text for text, applies in record.warnings.items() if applies]),
        (*notes, *[text for text, applies in record.notes.items() if applies]),
        tuple(record.not_checked),
    )


def _reported(value: Any) -> Any:
    """An infinite result, a failure that cannot happen, is None."""
    if isinstance(value, str):
        return value
    if isinstance(value, list):
        return list(map(_reported, value))
    return None if is_infinite(value) else float(value)
