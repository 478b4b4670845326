"""Joints under many load cases, all through the array evaluation."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ecjoint.calc.batch import Run, counted_utilisation, run_arrays, take
from ecjoint.calc.steps import PASS_LIMIT
from ecjoint.errors import InputError
from ecjoint.joints.batch import SMALLEST_BATCH, alike, stack
from ecjoint.joints.envelope import numbers_of, single_numbers
from ecjoint.joints.joint import NO_FORCE, Joint
from ecjoint.joints.result import JointResult

Floats = NDArray[np.float64]


class Cases(NamedTuple):
    """One joint's load cases. The forces must be in range. A force that is absent keeps the joint's value."""

    names: Sequence[str]
    forces: Mapping[str, Floats]

    def applied(self, joint: Joint, index: int) -> Joint:
        forces = {name: float(values[index]) for name, values in self.forces.items()}
        blank_loads = tuple(name for name in joint.blank_loads if name not in forces)
        return replace(joint, inputs={**joint.inputs, **forces}, blank_loads=blank_loads)


@dataclass
class CaseResults:
    cases: Cases
    utilisations: Floats
    """NaN for a case that is refused."""
    strengths: Floats
    """The utilisations without the detailing rules, which are mostly the same in every case."""
    governing: list[str | None]
    errors: dict[int, str] = field(default_factory=dict)
    values: dict[str, Floats] = field(default_factory=dict)
    """Each single result in every case, or NaN where a case does not give it."""
    warned: dict[str, NDArray[np.bool_]] = field(default_factory=dict)
    """The cases in which each warning applies."""

    def warnings(self, governing: JointResult, joint: Joint) -> tuple[str, ...]:
        """Those of the governing case, then those of the others. One empty case among many is no slip."""
        texts = (*governing.warnings, *(text for text, cases in self.warned.items() if cases.any()))
        forces = (self.cases.forces.get(name, joint.inputs[name]) for name in joint.type.loads)
        is_loaded = any(np.any(each) for each in forces)
        return tuple(text for text in dict.fromkeys(texts) if not (is_loaded and text == NO_FORCE))

    @property
    def worst(self) -> int:
        """The first case that is refused, or else the one that governs."""
        if self.errors:
            return min(self.errors)
        return int(np.lexsort((-self.strengths, -self.utilisations))[0])

    @property
    def statuses(self) -> list[str]:
        return [
            "pass" if ratio <= PASS_LIMIT else "fail" if ratio == ratio else "error"
            for ratio in self.utilisations.tolist()
        ]


def check_cases(joints: Sequence[Joint], cases: Sequence[Cases], explain: bool = True) -> list[CaseResults]:
    """Each joint under each of its own cases, of which it has at least one.

    Without `explain`, a joint is given up at its first refusal, and its other cases may stay NaN.
    """
    found: dict[int, CaseResults] = {}
    for indexes in _batches(joints, cases):
        results = _on_arrays([joints[at] for at in indexes], [cases[at] for at in indexes])
        found.update(zip(indexes, results, strict=True))
    for index, result in found.items():
        # Only floats say why a case is refused.
        for case in np.flatnonzero(~np.isfinite(result.utilisations)).tolist():
            _on_floats(joints[index], result, case)
            if result.errors and not explain:
                break
    return [found[index] for index in range(len(joints))]


def result_or_refusal(joint: Joint) -> JointResult:
    try:
        return joint.check()
    except InputError as error:
        return JointResult.refused(joint.id, joint.type.name, error)


def _batches(joints: Sequence[Joint], cases: Sequence[Cases]) -> Iterator[list[int]]:
    for indexes in alike(joints):
        by_forces: dict[tuple[str, ...], list[int]] = {}
        for index in indexes:
            by_forces.setdefault(tuple(cases[index].forces), []).append(index)
        yield from by_forces.values()


def _on_arrays(joints: Sequence[Joint], cases: Sequence[Cases]) -> Iterator[CaseResults]:
    counts = [len(each.names) for each in cases]
    size = sum(counts)
    utilisations, strengths = np.full(size, np.nan), np.full(size, np.nan)
    governing = np.full(size, None, dtype=object)
    results: dict[str, Floats] = defaultdict(lambda: np.full(size, np.nan))
    warned: dict[str, NDArray[np.bool_]] = defaultdict(lambda: np.zeros(size, dtype=bool))
    if size >= SMALLEST_BATCH:
        owners = np.repeat(np.arange(len(joints)), counts)
        inputs: dict[str, Any] = {
            name: take(value, owners) for name, value in stack([each.inputs for each in joints]).items()
        }
        inputs |= {name: np.concatenate([each.forces[name] for each in cases]) for name in cases[0].forces}
        for run in run_arrays(joints[0].type.calculate, inputs, size):
            places, record = run.indexes[run.valid], run.calculation.record
            for target, values in zip((utilisations, strengths, governing), _judged(run), strict=True):
                target[places] = values[run.valid]
            for key, value in single_numbers(record.outputs).items():
                results[key][places] = take(value, run.valid)
            for text, applies in record.warnings.items():
                warned[text][places] |= take(applies, run.valid)
    for each, end, count in zip(cases, np.cumsum(counts).tolist(), counts, strict=True):
        part = slice(end - count, end)
        yield CaseResults(
            each,
            utilisations[part],
            strengths[part],
            governing[part].tolist(),
            values={key: every[part] for key, every in results.items()},
            warned={text: every[part] for text, every in warned.items()},
        )


def _judged(run: Run) -> tuple[Floats, Floats, NDArray[Any]]:
    """As `result_of` does: of equal ratios, the first check of resistance that applies governs."""
    comparisons = sorted(run.calculation.record.comparisons, key=lambda each: each.is_detailing)
    ratios = np.empty((len(comparisons), len(run.indexes)))
    for row, each in zip(ratios, comparisons, strict=True):
        row[:] = np.where(each.applies, counted_utilisation(each), -1.0)
    names = np.array([each.name for each in comparisons], dtype=object)
    resistances = ratios[: sum(not each.is_detailing for each in comparisons)]
    return ratios.max(axis=0), resistances.max(axis=0, initial=0.0), names[ratios.argmax(axis=0)]


def _on_floats(joint: Joint, results: CaseResults, case: int) -> None:
    result = result_or_refusal(results.cases.applied(joint, case))
    results.governing[case] = result.governing
    if result.utilisation is None:
        results.utilisations[case] = np.nan
        results.errors[case] = str(result.error)
        return
    results.utilisations[case], count = result.utilisation, len(results.governing)
    for key, value in numbers_of(result).items():
        results.values.setdefault(key, np.full(count, np.nan))[case] = value
    for text in result.warnings:
        results.warned.setdefault(text, np.zeros(count, dtype=bool))[case] = True
    ratios = (check.utilisation for check in result.checks if check not in result.detailing)
    results.strengths[case] = max(ratios, default=0.0)
